//! The public error, which a fault becomes at the edge of the crate.

use std::fmt;

use crate::fault::{Fault, Kind, Obstacle};

/// The result of any call in this crate.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a call failed.
#[derive(Debug, Clone, thiserror::Error)]
#[error("{}", self.message())]
#[non_exhaustive]
pub enum Error {
    /// A wrong value, address or option. Nothing was sent.
    InvalidValue(String),

    /// The family lacks that setting or action. Nothing was sent.
    Unsupported(String),

    /// Detection found a display whose labels match no family.
    UnknownModel(String),

    /// The port or host cannot be opened.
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
    #[non_exhaustive]
    Refused {
        /// What was being done.
        call: Call,
        /// The display's status byte.
        status: u8,
        /// What that byte means in its protocol.
        advice: &'static str,
    },

    /// A well-formed reply that makes no sense.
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
    Mismatch(String),

    /// A later power-off ended the call, while that waited for the display to start or to answer.
    #[non_exhaustive]
    Superseded {
        /// What was being done.
        call: Call,
    },
}

impl Error {
    fn message(&self) -> &str {
        match self {
            Self::InvalidValue(text)
            | Self::Unsupported(text)
            | Self::UnknownModel(text)
            | Self::Mismatch(text) => text,
            Self::Unreachable { call, .. }
            | Self::NoReply { call, .. }
            | Self::Refused { call, .. }
            | Self::BadReply { call, .. }
            | Self::Superseded { call } => &call.rest.message,
        }
    }

    /// Whether the display as a whole is not answering, rather than one setting failing.
    pub fn is_outage(&self) -> bool {
        matches!(self, Self::Unreachable { call, .. } | Self::NoReply { call, .. } if call.rest.is_outage)
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        let (message, subject) = (fault.to_string(), fault.subject.clone().unwrap_or_default());
        let call = Call {
            address: subject.address,
            id: subject.id,
            doing: fault.doing.clone(),
            rest: Rest { message: message.clone(), is_outage: fault.is_outage() }.into(),
        };
        let (bytes, detail) = (fault.bytes.clone(), fault.detail.clone());
        match fault.kind {
            Kind::InvalidValue | Kind::SuitsNoFamily | Kind::LinkConflict => {
                Self::InvalidValue(message)
            }
            Kind::Unsupported | Kind::Lacking | Kind::ReadOnly => Self::Unsupported(message),
            Kind::UnknownModel => Self::UnknownModel(message),
            Kind::Mismatch | Kind::Replaced => Self::Mismatch(message),
            Kind::Unreachable(obstacle) => {
                Self::Unreachable { call, obstacle, advice: fault.advice.clone() }
            }
            Kind::NoReply(_) | Kind::QueueFull => Self::NoReply {
                call,
                may_have_happened: fault.may_have_happened,
                heard: bytes,
                advice: [vec![detail], fault.sentences()].concat().join(". "),
            },
            Kind::Refused(status, advice, _) => Self::Refused { call, status, advice },
            Kind::BadReply => Self::BadReply { call, reply: bytes, why: detail },
            Kind::Superseded => Self::Superseded { call },
        }
    }
}

/// The public parsers fail only with a plain sentence about a wrong value.
impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::invalid(error.message())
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
    rest: Box<Rest>,
}

/// What an error needs besides its public fields. It is boxed to keep every `Result` small.
#[derive(Debug, Clone, PartialEq, Eq)]
struct Rest {
    message: String,
    is_outage: bool,
}

impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ID {} on {}", self.id, self.address)
    }
}
