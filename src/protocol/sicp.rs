//! Native Philips SICP: `size id group code data… xor`, both ways.
//!
//! Nothing marks a frame's start or direction, and any whole frame XORs to 0. So our own echo, and
//! a run of reports read from the wrong offset, can both pass for frames.
//!
//! A reply must therefore also have an awaited ID and code. An awaited frame wins over one that
//! only passes its checksum, and our echo is dropped.
//!
//! `05 01 00 19 1D` reads the power, and `06 01 01 19 02 1D` answers it. A write, or a refused
//! read, is answered with code `00` and a status. Requests have group `00`, and a reply's group is
//! never compared.

use super::frame::Reason;
use super::interface::{Asked, Expects, Key, Meaning, Profile, Protocol, checked, xor};
use super::simulated::{Highest, Simulated, Verdict};
use super::{Candidate, Direction, Frame, Framing};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Sicp;

/// The layout before version 1.86, which lacks the group byte.
#[derive(Debug, Clone, Copy)]
pub(super) struct Groupless;

const GROUPED: Profile = Profile {
    labels: &[&[0xA1, 0x00], &[0xA2, 0x01]],
    version: Some(&[0xA2, 0x00]),
    // A display can stay silent until its connection is reopened, so each timeout opens a new one.
    reconnects: true,
    keeps_replies: true,
    // Models lack many commands, and meet some with silence. So a status tries each read once, and
    // marks a silent one as ignored without failing the display.
    ignores_unknown: true,
    widths_vary: true,
    ..Profile::new("SICP", 5000)
};

/// A grouped display takes this for group 162 and the unassigned code 01, whatever its ID. It
/// could take the group-less read of the power for a write.
const GROUPLESS_PROBE: &[u8] = &[0xA2, 0x01];

const STATUS: u8 = 0x00;
const ACK: u8 = 0x06;
const NACK: u8 = 0x15;
const NAV: u8 = 0x18;
/// The one write that is acknowledged under its own code.
const UPGRADE: u8 = 0x20;
/// The documents say 40, but a label of 36 characters makes 41.
const LONGEST: usize = 41;
/// Before this version the same codes mean other things: "unlock" locks the keypad.
const OLDEST: u16 = 188;

/// `size`, then `head`, the code, the data and the checksum.
fn encode(head: &[u8], frame: &Frame) -> Option<Vec<u8>> {
    let size = Some(head.len() + frame.data.len() + 3).filter(|size| *size <= LONGEST)?;
    let mut bytes = [&[size as u8], head, &[frame.code], &frame.data].concat();
    bytes.push(xor(&bytes));
    Some(bytes)
}

/// Looks for a frame whose code is at `code_at`.
fn inspect(direction: Direction, bytes: &[u8], code_at: usize) -> Candidate {
    let Some(size) = bytes.first().map(|&size| usize::from(size)) else {
        return Candidate::Partial(None);
    };
    let is_reply = direction == Direction::Reply;
    let least = code_at + 2 + usize::from(is_reply);
    let is_junk = match bytes.get(code_at) {
        _ if !(least..=LONGEST).contains(&size) => true,
        _ if is_reply && bytes.get(1) == Some(&0) => true,
        Some(&STATUS) if is_reply => {
            size != least || bytes.get(code_at + 1).is_some_and(|s| ![ACK, NACK, NAV].contains(s))
        }
        _ => false,
    };
    if is_junk {
        return Candidate::Junk;
    }
    let Some([body @ .., checksum]) = bytes.get(..size) else {
        return Candidate::Partial(bytes.get(1).copied());
    };
    checked(Frame::new(body[1], body[code_at], &body[code_at + 1..]), body, *checksum, xor(body))
}

impl Framing for Sicp {
    /// Any other group than 0 would address that whole group. Real displays answer with 1.
    fn encode(&self, direction: Direction, frame: &Frame) -> Option<Vec<u8>> {
        encode(&[frame.id, u8::from(direction == Direction::Reply)], frame)
    }

    fn inspect(&self, direction: Direction, bytes: &[u8]) -> Candidate {
        match bytes.get(2) {
            Some(1..) if direction == Direction::Request => Candidate::Junk,
            _ => inspect(direction, bytes, 3),
        }
    }

    fn probes(&self) -> [&'static [u8]; 2] {
        [&[0x19], &[0xA2, 0x00]]
    }

    fn has_header(&self) -> bool {
        false
    }

    /// A display keeps to one group.
    fn could_follow(&self, cut: &[u8], next: &[u8]) -> bool {
        next.get(1) != cut.get(1) || next.get(2).is_none_or(|group| Some(group) == cut.get(2))
    }
}

impl Protocol for Sicp {
    fn profile(&self) -> &'static Profile {
        static PROFILE: Profile = GROUPED;
        &PROFILE
    }

    /// A display may be in any group, or so old that it has none. Nothing can shield such an old
    /// one if its ID is another protocol's header.
    /// At ID 166 (`A6`) or 170 (`AA`), one that joins bytes across pauses could take a run of
    /// foreign probes for a write.
    fn overhears(&self, bytes: &[u8]) -> Vec<(Frame, usize)> {
        let layouts =
            [3, 2].into_iter().filter(|at| *at == 3 || !matches!(bytes.get(1), Some(0xA6 | 0xAA)));
        let whole = |code_at| match inspect(Direction::Request, bytes, code_at) {
            Candidate::Whole(frame, length) => Some((frame, length)),
            _ => None,
        };
        layouts.filter_map(whole).collect()
    }

    fn can_answer(&self, expects: Expects, reply: &Frame) -> bool {
        // These reads have a selector and their reports are longer, so this is an echo.
        let is_echo = matches!((reply.code, &reply.data[..]), (0x0F | 0x5B | 0xA1 | 0xA2, [..8]));
        match expects {
            Expects::Report(_) if reply.code == STATUS => reply.data != [ACK],
            _ if reply.code == STATUS => true,
            Expects::Report(Key { code, .. }) | Expects::Status(Key { code, .. }, None) => {
                reply.code == code && !is_echo
            }
            Expects::Status(Key { code, .. }, Some(_)) => reply.code == code && code == UPGRADE,
            Expects::Strays => false,
        }
    }

    fn names_command(&self, reply: &Frame) -> bool {
        reply.code != STATUS
    }

    fn meaning<'a>(&self, reply: &'a Frame, asked: Asked) -> Meaning<'a> {
        let to_write = asked == Asked::Write;
        match (reply.code, &reply.data[..]) {
            (STATUS | UPGRADE, [ACK]) => Meaning::Done(reply.data[..].into()),
            (STATUS, [status]) => Meaning::Refused(*status),
            _ if to_write => Meaning::Senseless("that is no acknowledgement"),
            _ => Meaning::Report(reply.data[..].into()),
        }
    }

    /// The documents disagree on which is which, and real displays use both for "unsupported".
    /// So neither is retried.
    fn refusal(&self, status: u8) -> (Reason, &'static str) {
        let words = match status {
            NACK => "NACK: this model may lack the command, or the frame was damaged",
            _ => "NAV: unsupported, a wrong value, or not now; check that it is on, and its input",
        };
        (Reason::NotNow, words)
    }

    fn may_begin(&self, bytes: &[u8], is_from: &dyn Fn(u8) -> bool, expects: Expects) -> bool {
        let names = |code| matches!(expects, Expects::Report(Key { code: own, .. }) | Expects::Status(Key { code: own, .. }, _) if own == code);
        bytes.get(1).is_some_and(|&id| is_from(id))
            && bytes.get(3).is_none_or(|&code| code == STATUS || names(code))
    }

    fn unsupported(&self, version: Option<u16>) -> Option<&'static str> {
        version.filter(|version| *version < OLDEST).map(|_| "a Philips with SICP before 1.88")
    }
}

impl Simulated for Sicp {
    fn status(&self, reason: Reason) -> u8 {
        if reason == Reason::Damaged { NACK } else { NAV }
    }

    fn reply(
        &self,
        &Frame { id, code, .. }: &Frame,
        verdict: Verdict<'_>,
        _: Highest<'_>,
    ) -> Frame {
        match verdict {
            Verdict::Report(data) => Frame::new(id, code, data),
            Verdict::Done(_) => Frame::new(id, STATUS, &[ACK]),
            Verdict::Refused(NACK) => Frame::new(id, STATUS, &[NACK]),
            Verdict::Refused(_) => Frame::new(id, STATUS, &[NAV]),
        }
    }
}

impl Framing for Groupless {
    fn encode(&self, _: Direction, frame: &Frame) -> Option<Vec<u8>> {
        encode(&[frame.id], frame)
    }

    fn inspect(&self, direction: Direction, bytes: &[u8]) -> Candidate {
        inspect(direction, bytes, 2)
    }

    fn probes(&self) -> [&'static [u8]; 2] {
        [GROUPLESS_PROBE; 2]
    }

    fn has_header(&self) -> bool {
        false
    }
}

impl Protocol for Groupless {
    fn profile(&self) -> &'static Profile {
        static PROFILE: Profile = Profile {
            name: "group-less SICP",
            labels: &[GROUPLESS_PROBE],
            version: None,
            // It has only the one probe, and is never controlled.
            keeps_replies: false,
            ..GROUPED
        };
        &PROFILE
    }

    fn can_answer(&self, expects: Expects, reply: &Frame) -> bool {
        // It may take the probe for anything, so any status will do.
        reply.code == STATUS || Sicp.can_answer(expects, reply)
    }

    fn names_command(&self, reply: &Frame) -> bool {
        Sicp.names_command(reply)
    }

    fn meaning<'a>(&self, reply: &'a Frame, asked: Asked) -> Meaning<'a> {
        match Sicp.meaning(reply, asked) {
            Meaning::Done(_) => Meaning::Senseless("that is no label"),
            other => other,
        }
    }

    fn refusal(&self, status: u8) -> (Reason, &'static str) {
        Sicp.refusal(status)
    }

    fn unsupported(&self, _: Option<u16>) -> Option<&'static str> {
        Some(
            "a Philips with SICP that has no group byte (before 1.86, or with its group set to off)",
        )
    }
}

impl Simulated for Groupless {
    fn status(&self, reason: Reason) -> u8 {
        Sicp.status(reason)
    }

    fn reply(&self, request: &Frame, verdict: Verdict<'_>, highest: Highest<'_>) -> Frame {
        Sicp.reply(request, verdict, highest)
    }
}
