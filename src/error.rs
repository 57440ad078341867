//! What can go wrong, each as a sentence that says what to try.

pub(crate) mod parts;

use std::fmt;

use self::parts::{part, unmarked};
use crate::words::hex;

pub(crate) const WAS_SENT: &str = " The command was sent, and may have happened.";

/// The result of any call in this crate.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a call failed.
#[derive(Debug, Clone, thiserror::Error)]
#[error("{}", unmarked(&self.marked()))]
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
    /// The whole message, with the marks of its [parts].
    pub(crate) fn marked(&self) -> String {
        let (call, said) = match self {
            Self::InvalidValue(text)
            | Self::Unsupported(text)
            | Self::UnknownModel(text)
            | Self::Mismatch(text) => return text.clone(),
            Self::Unreachable { call, advice, .. } => {
                let (link, advice) = (part("link", &call.address), parts::advice(advice));
                let id = part("where", format_args!(" on ID {}", call.id));
                (call, format!("cannot open {link} to {}{id}: {advice}", call.doing))
            }
            Self::NoReply { call, advice, .. } => {
                (call, format!("no reply from {} to \"{}\" {advice}", call.display(), call.doing))
            }
            Self::Refused { call, status, advice } => {
                let (display, doing) = (call.display(), &call.doing);
                (call, format!("{display} refused \"{doing}\": {advice} (status {status:02X})"))
            }
            Self::BadReply { call, reply, why } => {
                let (display, doing, reply) = (call.display(), &call.doing, hex(reply));
                let advice = parts::advice("Check that the family matches the model");
                (call, format!("{display} answered \"{doing}\" with {reply}: {why}. {advice}"))
            }
            Self::Superseded { call } => {
                let (display, doing) = (call.display(), &call.doing);
                (call, format!("a later power-off of {display} ended the wait to \"{doing}\""))
            }
        };
        said + call.remarks()
    }

    /// Whether the display as a whole is not answering, rather than one setting failing.
    pub fn is_outage(&self) -> bool {
        matches!(self, Self::Unreachable { .. } | Self::NoReply { .. }) && !self.is_ignored()
    }

    /// Whether it is the silence of a display that answers other requests.
    pub(crate) fn is_ignored(&self) -> bool {
        self.has(|details| details.ignored)
    }

    /// Whether the rest of its call is not worth trying.
    pub(crate) fn ends_call(&self) -> bool {
        self.is_outage() || matches!(self, Self::Superseded { .. })
    }

    /// Whether the connection could not be opened, or broke.
    pub(crate) fn is_closed_port(&self) -> bool {
        matches!(self, Self::Unreachable { .. }) || self.has(|details| details.link_broke)
    }

    fn has(&self, detail: fn(&Details) -> bool) -> bool {
        match self {
            Self::Unreachable { call, .. }
            | Self::NoReply { call, .. }
            | Self::Refused { call, .. }
            | Self::BadReply { call, .. }
            | Self::Superseded { call } => call.details.as_deref().is_some_and(detail),
            _ => false,
        }
    }

    /// Marks a silence as that of a display which answers other requests.
    pub(crate) fn ignored(mut self) -> Self {
        if let Self::NoReply { call, advice, .. } = &mut self {
            let details = call.details.get_or_insert_default();
            let seen = details.seen.as_ref().unwrap_or(advice);
            let cause = parts::advice("It answers other requests, so this model may lack that one");
            *advice = format!("{seen} {cause}");
            details.ignored = true;
        }
        self
    }

    /// Whether a display that is starting, or in standby, may fail like this.
    pub(crate) fn is_transient(&self) -> bool {
        match self {
            Self::Refused { .. } => !self.has(|details| details.is_final),
            Self::Unreachable { obstacle: Obstacle::Secured, .. } => false,
            other => other.is_outage() || matches!(other, Self::UnknownModel(_)),
        }
    }

    /// Whether standby could explain it, as it cannot a port that is taken or unplugged.
    pub(crate) fn may_be_standby(&self) -> bool {
        use Obstacle::{Busy, Missing, Permission};
        self.is_transient()
            && !matches!(self, Self::Unreachable { obstacle: Busy | Permission | Missing, .. })
    }

    /// Whether the display said that it takes no request just now, which is as good as silence.
    pub(crate) fn is_busy(&self) -> bool {
        self.has(|details| details.is_busy)
    }

    pub(crate) fn may_have_happened(&self) -> bool {
        matches!(self, Self::NoReply { may_have_happened: true, .. })
            || self.has(|details| details.may_have_happened)
    }

    /// The same error, of a call that has changed something or may have.
    pub(crate) fn having_happened(mut self) -> Self {
        if let Self::NoReply { may_have_happened, .. } = &mut self {
            *may_have_happened = true;
        }
        self.with(|details| details.may_have_happened = true)
    }

    /// The same error, of a write that only served a read.
    pub(crate) fn having_changed_nothing(mut self) -> Self {
        if let Self::NoReply { may_have_happened, advice, .. } = &mut self {
            (*may_have_happened, *advice) = (false, advice.replace(WAS_SENT, ""));
        }
        self.with(|details| details.may_have_happened = false)
    }

    /// The error of a write that was tried again, after an `earlier` failure.
    pub(crate) fn after(self, earlier: Option<Self>) -> Self {
        match earlier.filter(|earlier| earlier.may_have_happened() && !self.may_have_happened()) {
            None => self,
            Some(earlier) if self.is_outage() => earlier,
            Some(_) => self.after_unanswered_try(),
        }
    }

    pub(crate) fn after_unanswered_try(self) -> Self {
        self.having_happened().remark("An earlier try was sent, and may have happened")
    }

    pub(crate) fn with(mut self, change: impl FnOnce(&mut Details)) -> Self {
        self.details().map(change);
        self
    }

    /// What has been added to it since it arose, if it is about one exchange.
    pub(crate) fn details(&mut self) -> Option<&mut Details> {
        match self {
            Self::Unreachable { call, .. }
            | Self::NoReply { call, .. }
            | Self::Refused { call, .. }
            | Self::BadReply { call, .. }
            | Self::Superseded { call } => Some(call.details.get_or_insert_default()),
            _ => None,
        }
    }

    /// The same error with one more sentence.
    pub(crate) fn remark(mut self, sentence: &str) -> Self {
        let text = match &mut self {
            Self::InvalidValue(text)
            | Self::Unsupported(text)
            | Self::UnknownModel(text)
            | Self::Mismatch(text) => Some(text),
            other => other.details().map(|details| &mut details.remarks),
        };
        text.into_iter().for_each(|text| text.extend([". ", sentence]));
        self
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
    pub(crate) details: Option<Box<Details>>,
}

/// What the callers of a failed exchange know about it.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Details {
    remarks: String,
    ignored: bool,
    may_have_happened: bool,
    pub link_broke: bool,
    /// What a silence was like, without the advice on it.
    pub seen: Option<String>,
    /// The display refused the value itself, which waiting does not mend.
    pub is_final: bool,
    pub is_busy: bool,
    /// The settings that were written before it.
    pub written: Vec<&'static str>,
    /// Those that were not, or not surely.
    pub unwritten: Vec<&'static str>,
}

impl Call {
    fn display(&self) -> String {
        part("display", self)
    }

    fn remarks(&self) -> &str {
        self.details.as_ref().map_or("", |details| &details.remarks)
    }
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
    /// The peer demands encryption or a password.
    Secured,
}
