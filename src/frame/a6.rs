//! Request `A6 id 00 00 00 len 01 code data… xor`, reply `21 id 00 00 len 01 code data… xor`.

use super::{Candidate, Direction, Frame, Framing};

/// The framing of AG Neovo, iiyama and older Philips displays, named after its first byte.
#[derive(Debug, Clone, Copy)]
pub struct A6;

const CONTROL: u8 = 0x01;
/// The length byte counts the control byte, the code and the checksum besides the data.
const OVERHEAD: usize = 3;

/// The first byte, and where the length byte lies. Zeros fill the space after the ID.
fn layout(direction: Direction) -> (u8, usize) {
    match direction {
        Direction::Request => (0xA6, 5),
        Direction::Reply => (0x21, 4),
    }
}

fn xor(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum ^ byte)
}

impl Framing for A6 {
    fn encode(&self, direction: Direction, frame: &Frame) -> Option<Vec<u8>> {
        let (header, length_at) = layout(direction);
        let length = u8::try_from(frame.data.len() + OVERHEAD).ok()?;
        let mut bytes = Vec::with_capacity(length_at + 1 + usize::from(length));
        bytes.extend([header, frame.id]);
        bytes.resize(length_at, 0);
        bytes.extend([length, CONTROL, frame.code]);
        bytes.extend(&frame.data);
        bytes.push(xor(&bytes));
        Some(bytes)
    }

    fn inspect(&self, direction: Direction, bytes: &[u8]) -> Candidate {
        let (header, length_at) = layout(direction);
        let fits = bytes.iter().take(length_at + 2).enumerate().all(|(at, &byte)| match at {
            0 => byte == header,
            1 => true,
            _ if at < length_at => byte == 0,
            _ if at == length_at => usize::from(byte) >= OVERHEAD,
            _ => byte == CONTROL,
        });
        if !fits {
            return Candidate::Junk;
        }
        let size = bytes.get(length_at).map(|&length| length_at + 1 + usize::from(length));
        let Some([body @ .., checksum]) = size.and_then(|size| bytes.get(..size)) else {
            return Candidate::Partial(bytes.get(1).copied());
        };
        let frame = Frame::new(body[1], body[length_at + 2], &body[length_at + 3..]);
        match xor(body) {
            right if right == *checksum => Candidate::Whole(frame, body.len() + 1),
            right => Candidate::Corrupt(frame, body.len() + 1, right),
        }
    }

    fn probes(&self) -> [&'static [u8]; 2] {
        [&[0x19], &[0xA2, 0x01]]
    }
}
