//! Any bytes in any chunks: the buffer stays bounded, and every frame found was really there.
#![no_main]

use panelwire::frame::{A6, Decoder, Direction, Framing};
use panelwire::{Family, codec};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [size, family, bytes @ ..] = input else { return };
    for direction in [Direction::Request, Direction::Reply] {
        let mut decoder = Decoder::new(&A6, direction);
        for chunk in bytes.chunks(usize::from(*size) + 1) {
            decoder.push(chunk);
            while let Some(frame) = decoder.next_frame() {
                let again = A6.encode(direction, &frame).unwrap();
                assert!(bytes.windows(again.len()).any(|window| window == again));
            }
            assert!(decoder.buffered() < 2 * 261);
        }
    }
    let parts = codec::decode(&Family::all()[usize::from(*family) % Family::all().len()], bytes);
    assert_eq!(parts.into_iter().flat_map(|part| part.bytes).collect::<Vec<_>>(), bytes);
});
