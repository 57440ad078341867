//! What can go wrong, each as a sentence that says what to try.

use std::fmt;

use crate::words::hex;

/// The result of any call in this crate.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a call failed.
#[derive(Debug, Clone, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A wrong value, address or option. Nothing was sent.
    #[error("{0}")]
    InvalidValue(String),

    /// The family lacks that setting or action. Nothing was sent.
    #[error("{0}")]
    Unsupported(String),

    /// Detection found a display whose labels match no family.
    #[error("{0}")]
    UnknownModel(String),

    /// The port or host cannot be opened.
    #[error("cannot open {} to {} on ID {}: {advice}", .call.address, .call.doing, .call.id)]
    #[non_exhaustive]
    Unreachable {
        /// What was being done.
        call: Call,
        /// The cause, for programs.
        obstacle: Obstacle,
        /// The cause and its cure, for people.
        advice: String,
    },

    /// Silence, or the link broke in the middle of an exchange.
    #[error("no reply from {call} to \"{}\" {advice}", .call.doing)]
    #[non_exhaustive]
    NoReply {
        /// What was being done.
        call: Call,
        /// Whether a write went out, which the display may have carried out.
        may_have_happened: bool,
        /// The first bytes that arrived in place of a reply.
        heard: Vec<u8>,
        /// How long we waited and what to check.
        advice: String,
    },

    /// The display said no.
    #[error("{call} refused \"{}\": {} (status {status:02X})", .call.doing, status_meaning(*.status))]
    #[non_exhaustive]
    Refused {
        /// What was being done.
        call: Call,
        /// The display's status byte.
        status: u8,
    },

    /// A well-formed reply that makes no sense.
    #[error(
        "{call} answered \"{}\" with {}: {why}. Check that the family matches the model",
        .call.doing, hex(.reply)
    )]
    #[non_exhaustive]
    BadReply {
        /// What was being done.
        call: Call,
        /// The reply's code and data.
        reply: Vec<u8>,
        /// What is wrong with it.
        why: String,
    },

    /// The display acknowledged a write, yet reads back another value.
    #[error("{0}")]
    Mismatch(String),
}

impl Error {
    /// Whether the display as a whole is not answering, rather than one setting failing.
    pub fn is_outage(&self) -> bool {
        matches!(self, Self::Unreachable { .. } | Self::NoReply { .. })
    }
}

/// The display that a failed call addressed, and what the call was doing.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Call {
    /// The port or host.
    pub address: String,
    /// The monitor ID.
    pub id: u8,
    /// Such as `read volume`.
    pub doing: String,
}

impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ID {} on {}", self.id, self.address)
    }
}

/// Why a port or host cannot be opened.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstacle {
    /// No such serial port or host name.
    Missing,
    /// Another program holds the serial port.
    Busy,
    /// The user may not open it.
    Permission,
    /// The host is there, but nothing listens on the port.
    Refused,
    /// The host does not answer.
    Timeout,
    /// Anything else.
    Other,
}

/// Describes the byte: the manuals swap the words NACK and NAV against their own examples.
pub(crate) fn status_meaning(status: u8) -> &'static str {
    match status {
        0x00 => "done",
        0x01 => "the value is above its limit; try a lower one",
        0x02 => "the value is below its limit; try a higher one",
        0x03 => "unknown command, or not allowed now; check that it is on and the family is right",
        0x04 => "parse error or unknown parameter; this model may lack that value",
        _ => "a status that no manual lists",
    }
}
