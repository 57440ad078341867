//! LG. Request `kf 01 14` and a carriage return, reply `f 01 OK14x`. There is no checksum.
//!
//! A request's code is its first letter, and its data the second letter and the bytes that its
//! digits spell. A reply's code is its one letter, and its data the text from `OK` or `NG` on.
//! With no checksum, the shape is all that can show damage, so it is held to strictly.
//!
//! Data of `FF` reads, so no value is written as that.

use std::time::Duration;

use super::frame::Reason;
use super::interface::{Asked, Expects, Key, Meaning, Profile, Protocol};
use super::interface::{from_digits, to_digits};
use super::simulated::{Highest, Simulated, Verdict};
use super::{Candidate, Direction, Frame, Framing};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Lg;

static PROFILE: Profile = Profile {
    is_textual: true,
    is_printed_as_text: true,
    labels: &[b"fv\xFF"],
    probes_by_label: false,
    timeout: Duration::from_secs(2),
    names_acks: true,
    ignores_unknown: true,
    ..Profile::new("LG", 9761)
};

/// It ends a reply, and is also the letter that some start with.
const END: u8 = b'x';
/// The most characters that follow the ID.
const LONGEST: usize = 200;
/// The commands whose first byte of data is a selector, which an `OK` repeats.
const SELECTING: [[u8; 2]; 2] = [*b"sv", *b"sn"];
/// The commands that report plain text: the serial number and the firmware.
const OF_TEXT: [[u8; 2]; 2] = [*b"fy", *b"fz"];
/// The source may be acknowledged under its socket's other code.
const SOURCE: [u8; 2] = *b"xb";
/// The letter of the hours, whose count has any number of digits.
const COUNT: u8 = b'l';

fn letters(key: Key) -> [u8; 2] {
    [key.code, key.rest().first().copied().unwrap_or_default()]
}

/// The bytes that any number of hex digits spell.
fn number(digits: &[u8]) -> Option<Vec<u8>> {
    from_digits(&[&b"0"[..digits.len() % 2], digits].concat())
}

/// The ID that follows `count` letters and a space, and what follows that ID's own space.
fn head(bytes: &[u8], count: usize) -> Result<(u8, &[u8]), Candidate> {
    let starts = bytes.iter().take(count + 1).enumerate().all(|(at, byte)| match at < count {
        true => byte.is_ascii_lowercase(),
        false => *byte == b' ',
    });
    let rest = bytes.get(count + 1..).unwrap_or_default();
    let (digits, rest) =
        rest.split_at(rest.iter().take(4).take_while(|d| d.is_ascii_hexdigit()).count());
    match (digits.len(), rest) {
        _ if !starts => Err(Candidate::Junk),
        (..=3, []) => Err(Candidate::Partial(None)),
        (1..=3, [b' ', rest @ ..]) => match number(digits).as_deref() {
            Some(&([id] | [0, id])) => Ok((id, rest)),
            _ => Err(Candidate::Junk),
        },
        _ => Err(Candidate::Junk),
    }
}

/// The bytes before `end`, if `fits` takes each of them at its place.
fn line(
    id: u8,
    bytes: &[u8],
    end: u8,
    fits: impl Fn(usize, u8) -> bool,
) -> Result<&[u8], Candidate> {
    let size = bytes.iter().enumerate().take_while(|&(at, &byte)| byte != end && fits(at, byte));
    match bytes.split_at(size.take(LONGEST).count()) {
        (_, []) => Err(Candidate::Partial(Some(id))),
        (line, [last, ..]) if *last == end => Ok(line),
        _ => Err(Candidate::Junk),
    }
}

fn request(bytes: &[u8]) -> Result<Candidate, Candidate> {
    let (id, rest) = head(bytes, 2)?;
    let fits = |at, byte: u8| if at % 3 == 2 { byte == b' ' } else { byte.is_ascii_hexdigit() };
    let text = line(id, rest, b'\r', fits)?;
    let digits: Vec<u8> = text.iter().copied().filter(|byte| *byte != b' ').collect();
    let data = from_digits(&digits).filter(|data| !data.is_empty()).ok_or(Candidate::Junk)?;
    let frame = Frame::new(id, bytes[0], &[&bytes[1..2], &data].concat());
    Ok(Candidate::Whole(frame, bytes.len() - rest.len() + text.len() + 1))
}

fn reply(bytes: &[u8]) -> Result<Candidate, Candidate> {
    let (id, rest) = head(bytes, 1)?;
    let may_be_text = OF_TEXT.iter().any(|command| command[1] == bytes[0]);
    let text = line(id, rest, END, |at, byte| match at {
        0 | 1 => b"OK".starts_with(&rest[..=at]) || b"NG".starts_with(&rest[..=at]),
        _ => {
            if may_be_text {
                byte.is_ascii_graphic()
            } else {
                byte.is_ascii_hexdigit()
            }
        }
    })?;
    match text {
        [b'O', b'K', _, ..] if text.len() % 2 == 0 || may_be_text || bytes[0] == COUNT => {}
        [b'N', b'G', ..] => {}
        _ => return Err(Candidate::Junk),
    }
    Ok(Candidate::Whole(Frame::new(id, bytes[0], text), bytes.len() - rest.len() + text.len() + 1))
}

impl Framing for Lg {
    /// A request's digits are in upper case: in lower case, probes come closer to SICP's writes.
    fn encode(&self, direction: Direction, frame: &Frame) -> Option<Vec<u8>> {
        if direction == Direction::Reply {
            let id = to_digits(&[frame.id]).to_ascii_lowercase();
            return Some([&[frame.code, b' '], &id[..], b" ", &frame.data, &[END]].concat());
        }
        let (&second, data) = frame.data.split_first()?;
        let mut bytes = vec![frame.code, second];
        let fits =
            bytes.iter().all(u8::is_ascii_lowercase) && (1..=LONGEST / 3).contains(&data.len());
        for pair in to_digits(&[&[frame.id], data].concat()).chunks(2) {
            bytes.extend([b' ', pair[0], pair[1]]);
        }
        bytes.push(b'\r');
        fits.then_some(bytes)
    }

    fn inspect(&self, direction: Direction, bytes: &[u8]) -> Candidate {
        let found = if direction == Direction::Request { request(bytes) } else { reply(bytes) };
        found.unwrap_or_else(|other| other)
    }

    /// No other command of the table is answered with `f`.
    fn probes(&self) -> [&'static [u8]; 2] {
        [b"ka\xFF", b"kf\xFF"]
    }
}

impl Protocol for Lg {
    fn profile(&self) -> &'static Profile {
        &PROFILE
    }

    fn key(&self, code: u8, data: &[u8]) -> Key {
        let selects = data.first().is_some_and(|&second| SELECTING.contains(&[code, second]));
        Key::new(code, &data[..data.len().min(1 + usize::from(selects))])
    }

    /// A reply has only the second letter. That to a write repeats the data, which shows that the
    /// request arrived undamaged.
    fn can_answer(&self, expects: Expects, reply: &Frame) -> bool {
        let (key, written) = match expects {
            Expects::Report(key) => (key, None),
            Expects::Status(key, written) => (key, written.filter(|_| letters(key) != SOURCE)),
            Expects::Strays => return false,
        };
        let repeated = match written {
            Some([_, data @ ..]) => data.into_iter().flatten().collect(),
            None => key.rest().get(1..).unwrap_or_default().to_vec(),
        };
        let repeats =
            |digits: &[u8]| digits.to_ascii_uppercase().starts_with(&to_digits(&repeated));
        reply.code == letters(key)[1] && reply.data.strip_prefix(b"OK").is_none_or(repeats)
    }

    fn meaning<'a>(&self, reply: &'a Frame, asked: Asked) -> Meaning<'a> {
        let (outcome, text) = reply.data.split_at(reply.data.len().min(2));
        match (asked, number(text)) {
            (_, bytes) if outcome != b"OK" => {
                Meaning::Refused(bytes.and_then(|bytes| bytes.first().copied()).unwrap_or(0))
            }
            (Asked::Read(key) | Asked::Raw(key), _) if OF_TEXT.contains(&letters(key)) => {
                Meaning::Report(text.into())
            }
            (Asked::Write, Some(bytes)) => Meaning::Done(bytes.into()),
            (_, Some(bytes)) if text.len() % 2 == 0 || reply.code == COUNT => {
                Meaning::Report(bytes.into())
            }
            _ => Meaning::Senseless("that is not hex"),
        }
    }

    /// What follows `NG` differs from model to model.
    fn refusal(&self, _: u8) -> (Reason, &'static str) {
        let words = "NG: this model may lack it, or not take it now: as in standby, while it starts, \
                     or while its player runs";
        (Reason::NotNow, words)
    }

    fn spell(&self, payload: &[u8]) -> String {
        let (letters, data) = payload.split_at(payload.len().min(2));
        format!("{} {}", letters.escape_ascii(), crate::words::hex(data)).trim_end().into()
    }

    fn why_unfit(&self, _: &Frame) -> String {
        format!("an LG command is two lower-case letters, and 1..{} bytes of data", LONGEST / 3)
    }
}

impl Simulated for Lg {
    fn status(&self, _: Reason) -> u8 {
        0x00
    }

    fn reply(&self, request: &Frame, verdict: Verdict<'_>, _: Highest<'_>) -> Frame {
        let command = letters(self.key(request.code, &request.data));
        let digits = |bytes: &[u8]| to_digits(bytes).to_ascii_lowercase();
        let (outcome, text) = match verdict {
            Verdict::Report(text) if OF_TEXT.contains(&command) => (b"OK", text.into()),
            Verdict::Report(data) => (b"OK", digits(data)),
            Verdict::Done(_) => (b"OK", digits(request.data.get(1..).unwrap_or_default())),
            Verdict::Refused(status) => (b"NG", digits(&[status])),
        };
        Frame::new(request.id, command[1], &[&outcome[..], &text].concat())
    }
}
