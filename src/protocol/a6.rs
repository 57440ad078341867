//! Request `A6 id 00 00 00 len 01 code data… xor`, reply `21 id 00 00 len 01 code data… xor`.
//!
//! `len` counts from the `01` to the checksum, and `xor` covers every byte before it. There is no
//! end marker: `21` and `0D` occur inside frames. A display ignores other IDs, and carries out ID 0
//! without answering.
//!
//! A read is answered under its own code, or refused with `00 status`. A write is acknowledged with
//! `00 status` or `code status`, and either is taken from any family. Status `00` is "done", which
//! never answers a read; `refusal` has the others. The replies to `0F`, `A1`, `A2` and `5B` do not
//! repeat which item was asked for, so only their order tells them apart.

use super::frame::Reason;
use super::interface::{Asked, Expects, Key, Meaning, Profile, Protocol, checked, xor};
use super::simulated::{Highest, Simulated, Verdict};
use super::{Candidate, Direction, Frame, Framing};

/// The framing of AG Neovo, iiyama and older Philips displays, named after its first byte.
#[derive(Debug, Clone, Copy)]
pub struct A6;

static PROFILE: Profile = Profile {
    // The first names the model on most families, the second on the rest.
    labels: &[&[0xA2, 0x01], &[0xA1, 0x00]],
    // PN's manual gives 5 to 6 s, and an iiyama takes no source for 8 s.
    power_wait: std::time::Duration::from_secs(10),
    ..Profile::new("A6", 5000)
};

/// The code of the acknowledgement that names no command.
const GENERIC: u8 = 0x00;
const DONE: u8 = 0x00;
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
        checked(frame, body, *checksum, xor(body))
    }

    fn probes(&self) -> [&'static [u8]; 2] {
        [&[0x19], &[0xA2, 0x01]]
    }
}

impl Protocol for A6 {
    fn profile(&self) -> &'static Profile {
        &PROFILE
    }

    fn can_answer(&self, expects: Expects, reply: &Frame) -> bool {
        match expects {
            Expects::Report(Key { code, .. }) | Expects::Status(Key { code, .. }, _)
                if reply.code == code =>
            {
                true
            }
            Expects::Report(_) => reply.code == GENERIC && reply.data.first() != Some(&DONE),
            Expects::Status(..) | Expects::Strays => reply.code == GENERIC,
        }
    }

    fn names_command(&self, reply: &Frame) -> bool {
        reply.code != GENERIC
    }

    fn meaning<'a>(&self, reply: &'a Frame, asked: Asked) -> Meaning<'a> {
        let to_write = asked == Asked::Write;
        match reply.data.first() {
            _ if !to_write && reply.code != GENERIC => Meaning::Report(reply.data[..].into()),
            Some(&DONE) => Meaning::Done(reply.data[..].into()),
            Some(&status) => Meaning::Refused(status),
            None => Meaning::Senseless("it has no status byte"),
        }
    }

    /// Describes the byte: the manuals swap the words NACK and NAV against their own examples.
    fn refusal(&self, status: u8) -> (Reason, &'static str) {
        match status {
            0x01 => (Reason::TooHigh, "the value is above its limit; try a lower one"),
            0x02 => (Reason::TooLow, "the value is below its limit; try a higher one"),
            0x03 => (
                Reason::NotNow,
                "unknown command, or not allowed now; check that it is on and the family is right",
            ),
            0x04 => (
                Reason::Damaged,
                "parse error or unknown parameter; this model may lack that value",
            ),
            _ => (Reason::NotNow, "a status that no manual lists"),
        }
    }
}

impl Simulated for A6 {
    fn status(&self, reason: Reason) -> u8 {
        match reason {
            Reason::TooHigh => 0x01,
            Reason::TooLow => 0x02,
            Reason::NotNow | Reason::Busy => 0x03,
            Reason::BadValue | Reason::Damaged => 0x04,
        }
    }

    fn reply(
        &self,
        &Frame { id, code, .. }: &Frame,
        verdict: Verdict<'_>,
        _: Highest<'_>,
    ) -> Frame {
        match verdict {
            Verdict::Report(data) => Frame::new(id, code, data),
            Verdict::Done(echo) => Frame::new(id, if echo { code } else { GENERIC }, &[DONE]),
            Verdict::Refused(status) => Frame::new(id, GENERIC, &[status]),
        }
    }
}
