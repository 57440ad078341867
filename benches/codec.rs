//! The cost of the codec, with no I/O.

use std::hint::black_box;

use criterion::Criterion;
use panelwire::frame::{A6, Decoder, Direction};
use panelwire::{Family, codec};

const VOLUME_50: [u8; 9] = [0x21, 0x01, 0x00, 0x00, 0x04, 0x01, 0x45, 0x32, 0x52];

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    let hx = Family::named("hx").unwrap();
    criterion.bench_function("check and encode a write", |bench| {
        bench.iter(|| codec::encode(hx, 1, black_box(&[("volume", 20.into())])))
    });
    let noisy = [&[0x21, 0x55, 0xA6, 0x0D].repeat(64)[..], &VOLUME_50].concat();
    for (name, bytes) in
        [("decode a reply", &VOLUME_50[..]), ("decode a reply after 256 bytes of junk", &noisy)]
    {
        let mut decoder = Decoder::new(&A6, Direction::Reply);
        criterion.bench_function(name, |bench| {
            bench.iter(|| {
                decoder.push(black_box(bytes));
                decoder.next_frame().unwrap()
            })
        });
    }
}
