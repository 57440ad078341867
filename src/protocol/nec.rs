//! NEC and Sharp. Request `01 30 address 30 type len len 02 body… 03 check 0D`; a reply has the
//! address and the second `30` the other way round.
//!
//! A frame's code is its type. A request's data is what the hex digits of its body spell. A reply's
//! is its body as it came, since that may be plain text. The check byte can be any of the markers,
//! so a frame ends where its length says.
//!
//! The body is hex in upper case, and `check` is the XOR of all between the first byte and itself.
//! The address is the ID plus `40`, or `2A` for the broadcast.

use std::time::Duration;

use super::frame::Reason;
use super::interface::{Asked, Expects, Key, Meaning, Profile, Protocol};
use super::interface::{from_digits, to_digits, xor};
use super::simulated::{Highest, Simulated, Verdict};
use super::{Candidate, Direction, Frame, Framing};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Nec;

static PROFILE: Profile = Profile {
    is_textual: true,
    highest_id: 100,
    labels: &[MODEL],
    probes_by_label: false,
    timeout: Duration::from_secs(2),
    // The manuals ask for over 600 ms.
    min_gap: Duration::from_millis(650),
    power_wait: Duration::from_secs(15),
    command_wait: Duration::from_millis(650),
    names_acks: true,
    ..Profile::new("NEC", 7142)
};

/// The types of request. That of a reply is the next letter.
pub(crate) const COMMAND: u8 = b'A';
pub(crate) const GET: u8 = b'C';
pub(crate) const SET: u8 = b'E';

pub(crate) const POWER: &[u8] = &[COMMAND, 0x01, 0xD6];
pub(crate) const MODEL: &[u8] = &[COMMAND, 0xC2, 0x17];

const START: u8 = 0x01;
const BODY_START: u8 = 0x02;
const BODY_END: u8 = 0x03;
const END: u8 = 0x0D;
const CONTROLLER: u8 = b'0';
const EVERYONE: u8 = b'*';
/// An ID's address is this much more.
const ADDRESSES: u8 = 0x40;
/// The bytes up to the body's start marker.
const HEAD: usize = 7;

const DONE: u8 = 0x00;
const REFUSED: u8 = 0x01;
/// The whole body of the reply that can answer anything.
const BUSY: u8 = 0xBE;

fn id_at(address: u8) -> Option<u8> {
    let id = address.wrapping_sub(ADDRESSES);
    if address == EVERYONE { Some(0) } else { (1..=PROFILE.highest_id).contains(&id).then_some(id) }
}

/// The bytes that a body spells, as far as it is hex.
fn leading_bytes(body: &[u8]) -> Vec<u8> {
    let digits = body.iter().take_while(|digit| digit.is_ascii_hexdigit()).count();
    from_digits(&body[..digits & !1]).unwrap_or_default()
}

/// The command that the body of a "B" reply is to, its result, and where its data starts.
fn answered(body: &[u8]) -> Option<(Key, u8, usize)> {
    let (command, result, start): (&[u8], _, _) = match *body {
        [0x02, result, 0xD6, ..] => (&POWER[1..], result, 6),
        [0xA1, ..] => (&[0xB1], DONE, 1),
        [0xC3, 0x12, result, ..] => (&[0xC2, 0x12], result, 3),
        [0xC3, code @ (0x10 | 0x11 | 0x16 | 0x17), ..] => (&[0xC2, code], DONE, 2),
        [0xCB, 0x02, result, ..] => (&[0xCA, 0x02], result, 4),
        // Old models acknowledge a key as they do the power.
        [result, 0xC2, code @ (0x03 | 0x10), ..] => (&[0xC2, code], result, 3),
        _ => return None,
    };
    Some((Key::new(COMMAND, command), result, start))
}

/// Whether `answered` knows the reply to this command.
fn is_known(key: Key) -> bool {
    matches!(
        key.rest(),
        [0x01, 0xD6] | [0xB1] | [0xC2, 0x03 | 0x10..=0x12 | 0x16 | 0x17] | [0xCA, 2]
    )
}

impl Framing for Nec {
    fn encode(&self, direction: Direction, frame: &Frame) -> Option<Vec<u8>> {
        let address = if frame.id == 0 { EVERYONE } else { frame.id.wrapping_add(ADDRESSES) };
        id_at(address).filter(|id| *id == frame.id)?;
        let (route, body) = match (direction, frame.code) {
            (Direction::Request, COMMAND | GET | SET) => {
                ([address, CONTROLLER], to_digits(&frame.data))
            }
            (Direction::Request, _) => return None,
            (Direction::Reply, _) => ([CONTROLLER, address], frame.data.clone()),
        };
        let length = to_digits(&[u8::try_from(body.len() + 2).ok()?]);
        let head = [START, b'0', route[0], route[1], frame.code, length[0], length[1], BODY_START];
        let mut bytes = [&head[..], &body, &[BODY_END]].concat();
        bytes.extend([xor(&bytes[1..]), END]);
        Some(bytes)
    }

    fn inspect(&self, direction: Direction, bytes: &[u8]) -> Candidate {
        let is_reply = u8::from(direction == Direction::Reply);
        let address_at = 2 + usize::from(is_reply);
        let length = bytes.get(5..HEAD).and_then(from_digits).map(|length| usize::from(length[0]));
        let check_at = HEAD + length.unwrap_or(usize::from(u8::MAX));
        let fits = bytes.iter().take(check_at + 2).enumerate().all(|(at, &byte)| match at {
            0 => byte == START,
            _ if at == address_at => id_at(byte).is_some(),
            1..4 => byte == CONTROLLER,
            4 => matches!(byte.wrapping_sub(is_reply), COMMAND | GET | SET),
            5 | 6 => byte.is_ascii_hexdigit(),
            HEAD => byte == BODY_START && check_at > HEAD + 1,
            _ if at == check_at - 1 => byte == BODY_END,
            _ if at == check_at => true,
            _ if at > check_at => byte == END,
            _ => !matches!(byte, START..=BODY_END),
        });
        if !fits {
            return Candidate::Junk;
        }
        let id = bytes.get(address_at).and_then(|&address| id_at(address));
        let (Some(id), Some(&[check, _])) = (id, bytes.get(check_at..check_at + 2)) else {
            return Candidate::Partial(id);
        };
        let body = &bytes[HEAD + 1..check_at - 1];
        let Some(data) = (if is_reply == 1 { Some(body.into()) } else { from_digits(body) }) else {
            return Candidate::Junk;
        };
        match (Frame { id, code: bytes[4], data }, xor(&bytes[1..check_at])) {
            (frame, right) if right == check => Candidate::Whole(frame, check_at + 2),
            (frame, right) => Candidate::Corrupt(frame, check_at + 2, right),
        }
    }

    fn probes(&self) -> [&'static [u8]; 2] {
        [POWER, MODEL]
    }

    fn trailer(&self) -> usize {
        1
    }
}

impl Protocol for Nec {
    fn profile(&self) -> &'static Profile {
        &PROFILE
    }

    fn key(&self, code: u8, data: &[u8]) -> Key {
        Key::new(code, &data[..data.len().min(2)])
    }

    fn can_answer(&self, expects: Expects, reply: &Frame) -> bool {
        match expects {
            _ if self.is_busy(reply) => true,
            Expects::Report(key) | Expects::Status(key, _) if reply.code == key.code + 1 => {
                let body = leading_bytes(&reply.data);
                match (key.code, answered(&body)) {
                    (COMMAND, Some((command, ..))) => command == key,
                    (COMMAND, None) => !is_known(key),
                    _ => body.get(1..3) == Some(key.rest()),
                }
            }
            _ => false,
        }
    }

    fn names_command(&self, reply: &Frame) -> bool {
        !self.is_busy(reply)
    }

    fn is_busy(&self, reply: &Frame) -> bool {
        reply.code == COMMAND + 1 && reply.data == b"BE"
    }

    fn meaning<'a>(&self, reply: &'a Frame, asked: Asked) -> Meaning<'a> {
        let body = leading_bytes(&reply.data);
        let (result, start) = match answered(&body) {
            _ if self.is_busy(reply) => (BUSY, 0),
            _ if reply.code != COMMAND + 1 => (body.first().copied().unwrap_or(DONE), 6),
            Some((_, result, start)) => (result, start),
            None => (DONE, 0),
        };
        // What follows the hex digits is plain text.
        let plain_from = |at: usize| reply.data.get(2 * at..).unwrap_or_default();
        let data = body.get(start..).unwrap_or_default();
        match (asked, &body[..]) {
            _ if result != DONE => Meaning::Refused(result),
            (Asked::Raw(_), [0xCB, 0x02, _, _, ..]) => {
                Meaning::Report([&body[..start], plain_from(start)].concat().into())
            }
            (Asked::Raw(_), _) => Meaning::Report([&body, plain_from(body.len())].concat().into()),
            _ if reply.code != COMMAND + 1 && body.len() != 8 => {
                Meaning::Senseless("that is no maximum and value")
            }
            // The value is the one that was asked for, and not the one in force.
            (Asked::Write, _) if reply.code == SET + 1 && data > &body[4..6] => {
                Meaning::Beyond(DONE)
            }
            (Asked::Write, _) => Meaning::Done(data.to_vec().into()),
            (_, [0xCB, 0x02, ..]) => Meaning::Report(plain_from(start).into()),
            (_, [0xC3, 0x16 | 0x17, ..]) => {
                Meaning::Report(data.iter().copied().take_while(|letter| *letter != 0).collect())
            }
            _ => Meaning::Report(data.to_vec().into()),
        }
    }

    fn refusal(&self, status: u8) -> (Reason, &'static str) {
        match status {
            DONE => {
                (Reason::TooHigh, "the value is above its limit on this model; try a lower one")
            }
            BUSY => (Reason::Busy, "it is busy, lacks the command, or got a damaged request"),
            _ => (
                Reason::NotNow,
                "this model lacks it, or does not take it now; check that it is on",
            ),
        }
    }

    fn spell(&self, payload: &[u8]) -> String {
        let text = [&payload[..1], b" ", &to_digits(&payload[1..])].concat();
        text.escape_ascii().to_string().trim_end().into()
    }

    fn why_unfit(&self, _: &Frame) -> String {
        "an NEC command is the type A, C or E (41, 43 or 45), and at most 126 bytes of data".into()
    }
}

impl Simulated for Nec {
    fn status(&self, reason: Reason) -> u8 {
        match reason {
            Reason::TooHigh => DONE,
            Reason::Damaged | Reason::Busy => BUSY,
            Reason::TooLow | Reason::NotNow | Reason::BadValue => REFUSED,
        }
    }

    fn reply(&self, request: &Frame, verdict: Verdict<'_>, highest: Highest<'_>) -> Frame {
        let (result, report) = match verdict {
            Verdict::Report(data) => (DONE, data),
            Verdict::Done(_) => (DONE, &[][..]),
            Verdict::Refused(DONE) if request.code != SET => (REFUSED, &[][..]),
            Verdict::Refused(result) => (result, &[][..]),
        };
        let (given, mut text) = (&request.data[..], &[][..]);
        let value = if result == DONE { report } else { &[0, 0] };
        let body = match (request.code, given, result) {
            (.., BUSY) => None,
            (GET | SET, &[page, code, ref written @ ..], _) => {
                let [high, low] = highest().map_or(u16::MAX, u16::from).to_be_bytes();
                let value = if request.code == GET { value } else { written };
                Some([&[result, page, code, 0, high, low], value].concat())
            }
            (COMMAND, [0x01, 0xD6], _) => Some([&[0x02, result, 0xD6, 0, 0, 4], value].concat()),
            (COMMAND, [0xC2, 0x03, ..], _) => Some([&[result], given].concat()),
            (COMMAND, [0xC2, 0x12, clock @ ..], _) => Some([&[0xC3, 0x12, result], clock].concat()),
            (COMMAND, [0xCA, 0x02, ..], _) => {
                text = report;
                Some(vec![0xCB, 0x02, result, 0])
            }
            // The other replies have no room for a result.
            (COMMAND, [0xC2, 0x10, high, low, ..], DONE) => Some(vec![0xC3, 0x10, *high, *low]),
            // The clock's record lacks the seventh field, summer time, which is always off here.
            (COMMAND, [0xC2, 0x11], DONE) if report.len() == 6 => {
                Some([&[0xC3, 0x11], report, &[0]].concat())
            }
            (COMMAND, [0xC2, code], DONE) => Some([&[0xC3, *code], report].concat()),
            (COMMAND, [0xB1], DONE) => Some([&[0xA1], report].concat()),
            _ => None,
        };
        match body {
            Some(body) => {
                Frame::new(request.id, request.code + 1, &[&to_digits(&body), text].concat())
            }
            None => Frame::new(request.id, COMMAND + 1, b"BE"),
        }
    }
}
