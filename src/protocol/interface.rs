//! The interface of a protocol: everything that differs between wire protocols, which have a file each.

use std::borrow::Cow;
use std::time::Duration;

use super::frame::Reason;
use super::login::Login;
use super::simulated::Simulated;
use super::{Candidate, Direction, Frame, Framing};
use crate::words::hex;

/// How long most displays are given to reply.
/// The A6 manuals say 500 ms, but most drivers for real displays wait 1 to 7 s.
pub(crate) const USUAL_TIMEOUT: Duration = Duration::from_secs(1);

/// The plain facts of a protocol.
#[derive(Debug)]
pub(crate) struct Profile {
    pub name: &'static str,
    pub port: u16,
    /// Its frames are text, but for a few marks.
    pub is_textual: bool,
    /// Its manuals print a frame as that text, with the ID after the command: `kf 01 14`.
    #[cfg_attr(not(feature = "python"), expect(dead_code))]
    pub is_printed_as_text: bool,
    /// The ID that every display obeys, and none answers.
    pub broadcast: u8,
    pub highest_id: u8,
    /// The IDs other than 1 that its displays may come with.
    pub factory_ids: &'static [u8],
    /// The harmless reads that may name the model, in the order to try them.
    pub labels: &'static [&'static [u8]],
    /// The first of those may go to a display that has yet to answer in this protocol.
    pub probes_by_label: bool,
    /// The read that gives the protocol's version, if commands depend on that.
    pub version: Option<&'static [u8]>,
    /// How long a reply is waited for, unless the user says.
    pub timeout: Duration,
    /// The pause between requests that its older models need.
    pub min_gap: Duration,
    /// How long a change of power may take.
    pub power_wait: Duration,
    /// How many tries a refused change of power earns, while a read shows the old state.
    pub power_tries: u32,
    /// How long any other command may take, where no reply says when it is done.
    pub command_wait: Duration,
    /// Silence can last until the connection is opened again.
    pub reconnects: bool,
    /// Replies that an earlier program left uncollected come on the next TCP connection.
    pub keeps_replies: bool,
    /// Every acknowledgement names its command.
    pub names_acks: bool,
    /// Its displays lack many commands, and may meet those with silence.
    pub ignores_unknown: bool,
    /// A record's width differs from model to model, so every write of one reads it first.
    pub widths_vary: bool,
}

impl Profile {
    /// What holds for a protocol that says nothing else.
    pub(super) const fn new(name: &'static str, port: u16) -> Self {
        Self {
            name,
            port,
            is_textual: false,
            is_printed_as_text: false,
            broadcast: 0,
            highest_id: u8::MAX,
            factory_ids: &[],
            labels: &[],
            probes_by_label: true,
            version: None,
            timeout: USUAL_TIMEOUT,
            min_gap: Duration::ZERO,
            power_wait: Duration::from_secs(10),
            power_tries: 1,
            command_wait: Duration::from_millis(500),
            reconnects: false,
            keeps_replies: false,
            names_acks: false,
            ignores_unknown: false,
            widths_vary: false,
        }
    }

    pub(crate) fn is_slow(&self) -> bool {
        self.timeout > USUAL_TIMEOUT
    }
}

/// A command, as its protocol tells one from another: a code, and up to three bytes that follow it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Key {
    pub code: u8,
    rest: [u8; 3],
    length: u8,
}

impl Key {
    pub(crate) fn new(code: u8, rest: &[u8]) -> Self {
        let length = rest.len().min(3) as u8;
        Self { code, rest: std::array::from_fn(|at| rest.get(at).copied().unwrap_or(0)), length }
    }

    /// The bytes after the code, such as a sub-code.
    pub(crate) fn rest(&self) -> &[u8] {
        &self.rest[..self.length.into()]
    }
}

/// What a request can be answered with.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Expects {
    /// A report of this command, or a refusal.
    Report(Key),
    /// The outcome of this command; with its first bytes of data, if it sets a value.
    Status(Key, Option<[Option<u8>; 3]>),
    /// Any number of outcomes that name no command, from a display that answers broadcasts.
    Strays,
}

/// The request that a reply is to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Asked {
    Read(Key),
    Write,
    /// A user's own command, which may be either.
    Raw(Key),
}

/// What a reply says.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Meaning<'a> {
    Report(Cow<'a, [u8]>),
    Done(Cow<'a, [u8]>),
    /// Acknowledged, with a maximum that the value is above. For a level, that is this refusal.
    Beyond(u8),
    Refused(u8),
    Senseless(&'static str),
}

pub(crate) trait Protocol: Framing + Simulated {
    fn profile(&self) -> &'static Profile;

    /// What tells the command of a request with this code and data from every other.
    fn key(&self, code: u8, _data: &[u8]) -> Key {
        Key::new(code, &[])
    }

    /// Whether `reply` could be the answer to a request, leaving aside its ID.
    fn can_answer(&self, expects: Expects, reply: &Frame) -> bool;

    /// Whether a reply says anything of the command that it is to.
    fn names_command(&self, _reply: &Frame) -> bool {
        true
    }

    fn meaning<'a>(&self, reply: &'a Frame, asked: Asked) -> Meaning<'a>;

    /// Whether a reply is the refusal that means [`Reason::Busy`].
    fn is_busy(&self, _reply: &Frame) -> bool {
        false
    }

    /// A code and its data, as the protocol's manuals write them.
    fn spell(&self, payload: &[u8]) -> String {
        hex(payload)
    }

    /// Why `frame` cannot be encoded as a request.
    fn why_unfit(&self, frame: &Frame) -> String {
        format!("{} bytes of data do not fit in a frame", frame.data.len())
    }

    /// What a refusal's status byte may mean, and the words for that.
    fn refusal(&self, status: u8) -> (Reason, &'static str);

    /// `frame` with its secret blotted out, if its command may carry one. Traces and dumps show this.
    fn masked(&self, _frame: &Frame) -> Option<Frame> {
        None
    }

    /// Whether `bytes` could begin such an answer from an ID that `is_from` accepts.
    fn may_begin(&self, bytes: &[u8], is_from: &dyn Fn(u8) -> bool, _: Expects) -> bool {
        match self.inspect(Direction::Reply, bytes) {
            Candidate::Partial(id) => id.is_some_and(is_from),
            Candidate::Whole(frame, _) => is_from(frame.id),
            _ => false,
        }
    }

    /// The requests that a display could take the start of `bytes` for, each with its length.
    fn overhears(&self, bytes: &[u8]) -> Vec<(Frame, usize)> {
        match self.inspect(Direction::Request, bytes) {
            Candidate::Whole(frame, length) => vec![(frame, length)],
            _ => Vec::new(),
        }
    }

    /// How to log in to those of its displays that greet a new connection.
    fn login(&self) -> Option<&'static dyn Login> {
        None
    }

    /// What a display of this version, in hundredths, is if panelwire cannot control it.
    fn unsupported(&self, _version: Option<u16>) -> Option<&'static str> {
        None
    }
}

impl dyn Protocol + '_ {
    /// The read of the power, which every display of this protocol answers.
    pub(crate) fn power_probe(&self, id: u8) -> Frame {
        Frame::carrying(id, self.probes()[0])
    }

    /// The key of a code with its data.
    pub(crate) fn key_of(&self, payload: &[u8]) -> Key {
        self.key(payload[0], &payload[1..])
    }
}

impl PartialEq for dyn Protocol {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.profile(), other.profile())
    }
}

pub(super) fn xor(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum ^ byte)
}

/// Two upper-case digits for each byte.
pub(super) fn to_digits(bytes: &[u8]) -> Vec<u8> {
    let digit = |nibble: u8| b"0123456789ABCDEF"[usize::from(nibble)];
    bytes.iter().flat_map(|byte| [digit(byte >> 4), digit(byte & 15)]).collect()
}

/// The bytes that pairs of hex digits spell, in either case.
pub(super) fn from_digits(digits: &[u8]) -> Option<Vec<u8>> {
    let nibble = |digit: &u8| char::from(*digit).to_digit(16).map(|nibble| nibble as u8);
    digits.chunks(2).map(|pair| Some(nibble(&pair[0])? << 4 | nibble(pair.get(1)?)?)).collect()
}

/// `frame`, whose bytes are `body` and a checksum that is `given` and should be `right`.
pub(super) fn checked(frame: Frame, body: &[u8], given: u8, right: u8) -> Candidate {
    if given == right {
        Candidate::Whole(frame, body.len() + 1)
    } else {
        Candidate::Corrupt(frame, body.len() + 1, right)
    }
}
