//! Samsung MDC. Request `AA code id len data… sum`, reply `AA FF id len 41|4E code data… sum`.
//!
//! A write has the code of the read, and its answer looks exactly like a report.
//!
//! `41` is done, and `4E` is refused, with an error byte for its data. `sum` is the low byte of the
//! total of all bytes after `AA`. `AA 11 00 00 11` reads the power of ID 0, and `AA FF 00 03 41 11
//! 00 54` answers it.

use super::frame::Reason;
use super::interface::{Asked, Expects, Key, Meaning, Profile, Protocol, checked};
use super::login::{Gate, Login};
use super::mdc_secured::Secured;
use super::simulated::{Highest, Simulated, Verdict};
use super::{Candidate, Direction, Frame, Framing};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Mdc;

static PROFILE: Profile = Profile {
    broadcast: 0xFE,
    // Older models show 0 in their menu, and answer as 255.
    factory_ids: &[0, 255],
    labels: &[&[0x8A]],
    // Samsung's own document asks for these.
    power_tries: 3,
    keeps_replies: true,
    names_acks: true,
    ..Profile::new("MDC", 1515)
};

const HEADER: u8 = 0xAA;
/// The code of every reply.
const REPLY: u8 = 0xFF;
const DONE: u8 = 0x41;
const REFUSED: u8 = 0x4E;
/// The commands whose values are inputs: the source, and the failover.
const OF_INPUTS: [(u8, &[u8]); 2] = [(0x14, &[]), (0xCA, &[0x82])];
/// The codes whose first byte of data is a sub-code, which the answer repeats.
const SUB_CODED: [u8; 7] = [0x1B, 0x1C, 0x21, 0xC6, 0xC7, 0xC8, 0xCA];
/// The commands that carry a URL, which may hold a token: the launcher's, and MagicInfo's.
const OF_URLS: [(u8, u8); 2] = [(0xC7, 0x82), (0x1C, 0x82)];

/// Other codes under which an input may be reported or acknowledged, each with its plain one: HDMI
/// in PC mode, DVI with video, and the newer MagicInfo.
pub(crate) const INPUT_ALIASES: [(u8, u8); 6] =
    [(0x22, 0x21), (0x24, 0x23), (0x32, 0x31), (0x34, 0x33), (0x1F, 0x18), (0x60, 0x20)];

fn plain_input(code: u8) -> u8 {
    INPUT_ALIASES.iter().find(|(alias, _)| *alias == code).map_or(code, |(_, plain)| *plain)
}

fn sum(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum.wrapping_add(*byte))
}

impl Framing for Mdc {
    fn encode(&self, _: Direction, frame: &Frame) -> Option<Vec<u8>> {
        let length = u8::try_from(frame.data.len()).ok()?;
        let mut bytes = Vec::with_capacity(frame.data.len() + 5);
        bytes.extend([HEADER, frame.code, frame.id, length]);
        bytes.extend(&frame.data);
        bytes.push(sum(&bytes[1..]));
        Some(bytes)
    }

    fn inspect(&self, direction: Direction, bytes: &[u8]) -> Candidate {
        let is_reply = direction == Direction::Reply;
        let fits = bytes.iter().take(5).enumerate().all(|(at, &byte)| match at {
            0 => byte == HEADER,
            1 => (byte == REPLY) == is_reply,
            3 if is_reply => byte >= 2,
            4 if is_reply => matches!(byte, DONE | REFUSED),
            _ => true,
        });
        if !fits {
            return Candidate::Junk;
        }
        let whole = bytes.get(3).and_then(|&length| bytes.get(..usize::from(length) + 5));
        let Some([body @ .., checksum]) = whole else {
            return Candidate::Partial(bytes.get(2).copied());
        };
        checked(Frame::new(body[2], body[1], &body[4..]), body, *checksum, sum(&body[1..]))
    }

    fn probes(&self) -> [&'static [u8]; 2] {
        [&[0x11], &[0x0B]]
    }
}

impl Protocol for Mdc {
    fn profile(&self) -> &'static Profile {
        &PROFILE
    }

    fn key(&self, code: u8, data: &[u8]) -> Key {
        Key::new(code, data.get(..1).filter(|_| SUB_CODED.contains(&code)).unwrap_or_default())
    }

    fn masked(&self, frame: &Frame) -> Option<Frame> {
        let mut frame = frame.clone();
        let (code, sub_code, url) = match (frame.code, &mut frame.data[..]) {
            (REPLY, [DONE, code, sub_code, url @ ..]) => (*code, *sub_code, url),
            (code, [sub_code, url @ ..]) => (code, *sub_code, url),
            _ => return None,
        };
        url.iter_mut().filter(|byte| !matches!(byte, 0x00 | 0xFF)).for_each(|byte| *byte = b'X');
        OF_URLS.contains(&(code, sub_code)).then_some(frame)
    }

    fn can_answer(&self, expects: Expects, reply: &Frame) -> bool {
        match (expects, &reply.data[..]) {
            // With another value, it is a report from before the write.
            (Expects::Status(key, Some(written)), [DONE, own, values @ ..]) => {
                let has_inputs = OF_INPUTS.contains(&(key.code, key.rest()));
                let plain = |byte: u8| if has_inputs { plain_input(byte) } else { byte };
                let mut pairs = values.iter().zip(written.into_iter().flatten());
                *own == key.code && pairs.all(|(value, written)| plain(*value) == plain(written))
            }
            (Expects::Report(key) | Expects::Status(key, _), [outcome, own, values @ ..]) => {
                *own == key.code && (*outcome == REFUSED || values.starts_with(key.rest()))
            }
            _ => false,
        }
    }

    fn meaning<'a>(&self, reply: &'a Frame, asked: Asked) -> Meaning<'a> {
        let to_write = asked == Asked::Write;
        match &reply.data[..] {
            [DONE, _, values @ ..] if to_write => Meaning::Done(values.into()),
            [DONE, _, values @ ..] => Meaning::Report(values.into()),
            [REFUSED, _, error, ..] => Meaning::Refused(*error),
            _ => Meaning::Senseless("it is a refusal with no error byte"),
        }
    }

    /// The error byte has no published meaning, and varies by model.
    /// Refusals are common in standby, during a start and under `MagicInfo`, so none is taken to
    /// mean "unsupported".
    fn refusal(&self, _: u8) -> (Reason, &'static str) {
        let words = "this model may lack it, or not take it now: as in standby, while it starts, \
                     or with MagicInfo on show";
        (Reason::NotNow, words)
    }

    fn login(&self) -> Option<&'static dyn Login> {
        Some(&Secured)
    }
}

impl Simulated for Mdc {
    fn gate(&self) -> Option<&'static dyn Gate> {
        Some(&Secured)
    }

    fn status(&self, _: Reason) -> u8 {
        0x01
    }

    fn reply(&self, request: &Frame, verdict: Verdict<'_>, _: Highest<'_>) -> Frame {
        let (outcome, values) = match &verdict {
            Verdict::Report(values) => (DONE, *values),
            Verdict::Done(_) => (DONE, &request.data[..request.data.len().min(253)]),
            Verdict::Refused(error) => (REFUSED, std::slice::from_ref(error)),
        };
        Frame::new(request.id, REPLY, &[&[outcome, request.code], values].concat())
    }
}
