//! What went wrong, in parts. Logic reads the parts, and each message is made from them at the edge.

use std::fmt;
use std::ops::{Deref, DerefMut};

use crate::words::{hex, join};

pub(crate) type Result<T, E = Fault> = std::result::Result<T, E>;

/// Why a call failed. It becomes the public `Error`, or one of Python's exceptions.
#[derive(Debug, Clone)]
pub(crate) struct Fault(Box<Parts>);

#[derive(Debug, Clone, Default)]
pub(crate) struct Parts {
    pub kind: Kind,
    pub subject: Option<Subject>,
    /// What was being done, such as `read volume`.
    pub doing: String,
    /// What happened, in words that fit the sentence of its kind.
    pub detail: String,
    /// The family whose limit the detail gives, or that lacks something.
    pub family: Option<&'static str>,
    /// What follows the family: the value that was given instead.
    pub given: String,
    /// The setting whose value is wrong.
    pub setting: Option<&'static str>,
    /// What else was seen, in sentences.
    pub observations: Vec<String>,
    /// What to try.
    pub advice: String,
    /// What the callers of a failed exchange know about it, in sentences.
    pub remarks: Vec<String>,
    /// A reply that makes no sense, or the bytes that came in place of one.
    pub bytes: Vec<u8>,
    /// Whether the write that got no reply went out.
    pub was_sent: Option<bool>,
    pub may_have_happened: bool,
    /// Standby explains this failure, and others of the same call.
    pub in_standby: bool,
    /// The settings that were written before the failure.
    pub written: Vec<&'static str>,
    /// The settings whose write failed, and whether some of its frames may have been taken.
    pub failed: (Vec<&'static str>, bool),
    /// The settings that were not written, or not surely.
    pub unwritten: Vec<&'static str>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Kind {
    #[default]
    InvalidValue,
    /// No family takes the value, and the detail is one family's reason.
    SuitsNoFamily,
    /// Another user of the link has given it another protocol or baud rate.
    LinkConflict,
    Unsupported,
    /// The family has no such setting or action.
    Lacking,
    ReadOnly,
    UnknownModel,
    Unreachable(Obstacle),
    NoReply(Silence),
    /// The status byte, what it means in its protocol, and whether waiting may help.
    Refused(u8, &'static str, Refusal),
    BadReply,
    Mismatch,
    /// A display of another family has taken its place.
    Replaced,
    Superseded,
    QueueFull,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Silence {
    Total,
    LinkBroke,
    /// The peer hung up at once, as one does whose only connection another program has.
    TurnedAway,
    /// The peer keeps a connection until it is sent a request, and then hangs up.
    HungUp,
    /// The display answers other requests.
    Ignored,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Refusal {
    NotNow,
    /// The display takes no request at all just now.
    Busy,
    /// The value itself is refused, which waiting does not mend.
    Final,
}

/// Why a port or host cannot be opened.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstacle {
    /// No such serial port or host name.
    Missing,
    /// Another program holds the port, or this one has too many open files.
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

/// The display that a fault is about.
#[derive(Debug, Clone, Default)]
pub(crate) struct Subject {
    pub address: String,
    pub id: u8,
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ID {} on {}", self.id, self.address)
    }
}

impl Deref for Fault {
    type Target = Parts;

    fn deref(&self) -> &Parts {
        &self.0
    }
}

impl DerefMut for Fault {
    fn deref_mut(&mut self) -> &mut Parts {
        &mut self.0
    }
}

impl Fault {
    pub(crate) fn new(kind: Kind, detail: impl Into<String>) -> Self {
        Self(Box::new(Parts { kind, detail: detail.into(), ..Parts::default() }))
    }

    pub(crate) fn invalid(detail: impl Into<String>) -> Self {
        Self::new(Kind::InvalidValue, detail)
    }

    /// A value of `setting` that breaks a `rule` of `family`, or of all if that is `None`.
    pub(crate) fn bad_value(
        setting: &'static str,
        rule: &str,
        family: Option<&'static str>,
    ) -> Self {
        let fault = Self::invalid(format!("{setting} {rule}"));
        fault.with(|parts| (parts.setting, parts.family) = (Some(setting), family))
    }

    pub(crate) fn with(mut self, change: impl FnOnce(&mut Parts)) -> Self {
        change(&mut self);
        self
    }

    pub(crate) fn advise(self, advice: impl Into<String>) -> Self {
        self.with(|parts| parts.advice = advice.into())
    }

    pub(crate) fn remark(self, sentence: impl Into<String>) -> Self {
        self.with(|parts| parts.remarks.push(sentence.into()))
    }

    /// The same silence, of a display that answers other requests.
    pub(crate) fn ignored(self) -> Self {
        self.with(|parts| parts.kind = Kind::NoReply(Silence::Ignored))
            .advise("It answers other requests, so this model may lack that one")
    }

    pub(crate) fn having_happened(self) -> Self {
        self.with(|parts| parts.may_have_happened = true)
    }

    /// The fault of a write that was tried again, after an `earlier` failure.
    pub(crate) fn after(self, earlier: Option<Self>) -> Self {
        match earlier.filter(|earlier| earlier.may_have_happened && !self.may_have_happened) {
            None => self,
            Some(earlier) if self.is_outage() => earlier,
            Some(_) => self.after_unanswered_try(),
        }
    }

    pub(crate) fn after_unanswered_try(self) -> Self {
        self.having_happened().remark("An earlier try was sent, and may have happened")
    }
}

impl Parts {
    pub(crate) fn is_invalid(&self) -> bool {
        matches!(self.kind, Kind::InvalidValue | Kind::SuitsNoFamily | Kind::LinkConflict)
    }

    pub(crate) fn is_silence(&self) -> bool {
        matches!(self.kind, Kind::NoReply(_))
    }

    pub(crate) fn is_ignored(&self) -> bool {
        self.kind == Kind::NoReply(Silence::Ignored)
    }

    pub(crate) fn is_unreachable(&self) -> bool {
        matches!(self.kind, Kind::Unreachable(_))
    }

    pub(crate) fn is_refusal(&self) -> bool {
        matches!(self.kind, Kind::Refused(..))
    }

    pub(crate) fn is_busy(&self) -> bool {
        matches!(self.kind, Kind::Refused(.., Refusal::Busy))
    }

    /// Whether the display as a whole is not answering, rather than one setting failing.
    pub(crate) fn is_outage(&self) -> bool {
        self.is_unreachable() || self.is_silence() && !self.is_ignored()
    }

    /// Whether something on our side of the display kept the request from it.
    pub(crate) fn was_not_asked(&self) -> bool {
        use Kind::{LinkConflict, NoReply, Unreachable};
        matches!(
            self.kind,
            Unreachable(Obstacle::Busy) | NoReply(Silence::TurnedAway) | LinkConflict
        )
    }

    /// Whether the rest of its call is not worth trying.
    pub(crate) fn ends_call(&self) -> bool {
        self.is_outage() || self.kind == Kind::Superseded
    }

    /// Whether a display that is starting, or in standby, may fail like this.
    pub(crate) fn is_transient(&self) -> bool {
        match self.kind {
            Kind::Refused(.., refusal) => refusal != Refusal::Final,
            Kind::Unreachable(obstacle) => obstacle != Obstacle::Secured,
            kind => self.is_outage() || kind == Kind::UnknownModel,
        }
    }

    /// The first sentence of the message, which names `subject` or else says "the display".
    pub(crate) fn headline(&self, subject: Option<&Subject>) -> String {
        let Self { doing, detail, given, .. } = self;
        let who = subject.map_or("the display".into(), Subject::to_string);
        let family = self.family.unwrap_or_default();
        match self.kind {
            _ if self.in_standby => {
                format!("{who} is in standby, where some settings cannot be read")
            }
            Kind::SuitsNoFamily => {
                format!("no family takes that value. For instance, {detail}{given}")
            }
            Kind::Lacking => format!("{family} has {detail}"),
            Kind::InvalidValue | Kind::LinkConflict | Kind::Unsupported | Kind::ReadOnly => {
                format!("{detail}{}{family}{given}", if family.is_empty() { "" } else { " on " })
            }
            Kind::UnknownModel | Kind::Mismatch | Kind::Replaced | Kind::QueueFull => {
                format!("{who} {detail}")
            }
            Kind::Unreachable(_) => match subject {
                Some(Subject { address, id }) => {
                    format!("cannot open {address} to {doing} on ID {id}")
                }
                None => format!("cannot open the link to {doing}"),
            },
            Kind::NoReply(_) => format!("no reply from {who} to \"{doing}\" {detail}"),
            Kind::Refused(status, meaning, _) => {
                format!("{who} refused \"{doing}\": {meaning} (status {status:02X})")
            }
            Kind::BadReply => {
                format!("{who} answered \"{doing}\" with {}: {detail}", hex(&self.bytes))
            }
            Kind::Superseded => format!("a later power-off of {who} ended the wait to \"{doing}\""),
        }
    }

    /// The sentences that follow the headline.
    pub(crate) fn sentences(&self) -> Vec<String> {
        if self.in_standby {
            return vec!["Switch it on, and try again".into()];
        }
        let fate = self.was_sent.map(|was_sent| match was_sent {
            true => "The command was sent, and may have happened".into(),
            false => "The command was not sent".into(),
        });
        let advice = Some(&self.advice).filter(|advice| !advice.is_empty());
        let said = self.observations.iter().chain(advice).chain(&self.remarks).cloned();
        fate.into_iter().chain(said).chain(self.progress()).collect()
    }

    /// How far a write of several settings or frames has come.
    fn progress(&self) -> Vec<String> {
        let (failed, is_partial) = (&self.failed.0, self.failed.1);
        if !is_partial && self.written.len() + self.unwritten.len() <= failed.len().max(1) {
            return Vec::new();
        }
        let is_touched = |name: &&str| self.may_have_happened && failed.contains(name);
        let (touched, left) = self.unwritten.iter().copied().partition(is_touched);
        let fate = if is_partial { "Partly written" } else { "Unconfirmed" };
        let lists = [("Written", &self.written), (fate, &touched), ("Not written", &left)];
        let lists = lists.into_iter().filter(|(_, names)| !names.is_empty());
        lists.map(|(heading, names)| format!("{heading}: {}", join(names, ", "))).collect()
    }

    /// The whole message, which names `subject` or else no display.
    pub(crate) fn message(&self, subject: Option<&Subject>) -> String {
        let mut parts = [vec![self.headline(subject)], self.sentences()].concat();
        // A check's own words name no display, so its name follows them, ahead of any remark.
        let is_check = matches!(self.kind, Kind::Unsupported | Kind::Lacking | Kind::ReadOnly);
        if let Some(subject) = subject.filter(|_| is_check || self.is_invalid()) {
            parts[usize::from(!self.advice.is_empty())] += &format!(" ({subject})");
        }
        let mut colon = self.is_unreachable() && !self.in_standby;
        let add = |text: String, sentence: String| {
            let stop = if text.ends_with('?') { " " } else { ". " };
            text + if std::mem::take(&mut colon) { ": " } else { stop } + &sentence
        };
        parts.into_iter().reduce(add).unwrap_or_default()
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(self.subject.as_ref()))
    }
}
