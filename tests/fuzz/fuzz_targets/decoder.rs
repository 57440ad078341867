//! Any bytes in any chunks, in any family's protocol: the buffer stays bounded, and every frame
//! found was really there.
#![no_main]

use panelwire::frame::{Candidate, Decoder, Direction};
use panelwire::{Family, codec};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [size, family, bytes @ ..] = input else { return };
    let family = &Family::all()[usize::from(*family) % Family::all().len()];
    for direction in [Direction::Request, Direction::Reply] {
        let mut decoder = Decoder::new(family.framing(), direction);
        for chunk in bytes.chunks(usize::from(*size) + 1) {
            decoder.push(chunk);
            while let Some(frame) = decoder.next_frame() {
                let is_at = |at| {
                    let there = family.framing().inspect(direction, &bytes[at..]);
                    matches!(there, Candidate::Whole(there, _) if there == frame)
                };
                assert!((0..bytes.len()).any(is_at));
            }
            assert!(decoder.buffered() < 2 * 261);
        }
    }
    let parts = codec::decode(family, bytes);
    assert_eq!(parts.into_iter().flat_map(|part| part.bytes).collect::<Vec<_>>(), bytes);
});
