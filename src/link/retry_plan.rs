//! The retries of one exchange: what to send next, and when to give up. No I/O and no clock.
//!
//! After more unanswered requests than the ledger's `CAPACITY`, a display that answers nothing but
//! the power read cannot show that it has caught up. Each read then costs about 70 probes, and its
//! report is believed once the display has been silent for a timeout. This ends when it answers the
//! other probe, or the count of what it owes is used up.

use super::ledger::{CAPACITY, Owed};
use super::request::{Mode, Peer};
use crate::protocol::{Expects, Frame, Key};

/// What the request is, as far as its retries depend on that.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Goal {
    Read,
    /// A read that is also the first probe.
    ReadPower,
    /// May be sent again.
    Write,
    /// May not.
    Once,
    /// May not either, but goes out even to a display that answers no probe.
    PowerOn,
}

/// The two harmless reads, in the order in which a framing lists them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Probe {
    Power,
    Label,
}

/// The late replies that could pass for the request's.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Debt {
    None,
    /// Only statuses in answer to a broadcast.
    Strays,
    /// Only answers to power reads. The probe is the one whose reply would clear most.
    PowerReports(Probe),
    /// Anything else.
    Mixed(Probe),
}

/// What to send.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Next {
    Request,
    Probe(Probe),
    /// The request, once the display has fallen silent: more is owed than probes could use up.
    RequestAfterSilence,
}

/// How a step ended that did not bring the answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Outcome {
    /// A probe was answered: nothing older is owed.
    Cleared,
    /// A frame came that may be ours, but may also answer an earlier request.
    Ambiguous,
    Silence,
    /// The connection broke, and whether it had carried a reply before this request.
    Broken {
        had_replied: bool,
    },
}

/// What this exchange has shown of the display.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Contact {
    Unheard,
    Answers,
    /// It answers, but not the label probe, as may be in standby.
    AnswersNoLabel,
}

/// How far the request itself has come.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Progress {
    Unsent,
    Sent,
    /// It got a reply that could not be told from a late one.
    Confused,
}

#[derive(Debug, Clone)]
pub(super) struct RetryPlan {
    goal: Goal,
    contact: Contact,
    progress: Progress,
    retries: u32,
    /// How many frames were waited for in vain.
    misses: u32,
    /// More ambiguous replies than this clear nothing: the display refuses every probe.
    spare_replies: u32,
    /// Whether more was owed at the start than those replies can make up for.
    is_deep_in_debt: bool,
}

impl Probe {
    pub(super) fn frame(self, peer: Peer) -> Frame {
        Frame::carrying(peer.id, peer.protocol.probes()[self as usize])
    }
}

impl Goal {
    pub(super) fn of(mode: Mode, is_about_power: bool) -> Self {
        match mode {
            Mode::Read if is_about_power => Self::ReadPower,
            Mode::Read => Self::Read,
            Mode::Write => Self::Write,
            Mode::Power { on: true } => Self::PowerOn,
            Mode::Once | Mode::Power { on: false } => Self::Once,
        }
    }

    fn is_read(self) -> bool {
        matches!(self, Self::Read | Self::ReadPower)
    }
}

impl Debt {
    /// Sums up what a display owes, apart from replies to `exchange`'s own request.
    pub(super) fn of(
        owed: impl Iterator<Item = Owed> + Clone,
        exchange: u64,
        [power, label]: [Key; 2],
    ) -> Self {
        let others = || owed.clone().filter(|owed| owed.exchange != Some(exchange));
        let only = |expects| others().all(|owed| owed.expects == expects);
        // A reply clears the ledger up to the first request like it, so ask what stands latest.
        let first = |key| {
            owed.clone().position(|o| o.expects == Expects::Report(key)).unwrap_or(usize::MAX)
        };
        let best = || if first(label) > first(power) { Probe::Label } else { Probe::Power };
        match others().next() {
            None => Self::None,
            Some(_) if only(Expects::Strays) => Self::Strays,
            Some(_) if only(Expects::Report(power)) => Self::PowerReports(best()),
            Some(_) => Self::Mixed(best()),
        }
    }
}

impl RetryPlan {
    pub(super) fn new(goal: Goal, retries: u32, owed: u64) -> Self {
        let (contact, progress) = (Contact::Unheard, Progress::Unsent);
        let is_deep_in_debt = owed > CAPACITY as u64;
        let spare_replies = 2 * owed.min(CAPACITY as u64) as u32 + 2 * retries + 4;
        Self { goal, contact, progress, retries, misses: 0, spare_replies, is_deep_in_debt }
    }

    /// The request, unless a late reply could pass for its own: then a probe to flush that out.
    pub(super) fn next(&self, debt: Debt) -> Next {
        use {Contact::*, Debt::*, Goal::*};
        // Only a refusal could be mistaken for such a read's, and it can simply be asked again.
        let bold = self.goal.is_read() && self.progress != Progress::Confused;
        match (self.goal, debt, self.contact) {
            (_, None, _) => Next::Request,
            _ if self.is_deep_in_debt && self.spare_replies <= 1 => Next::RequestAfterSilence,
            (_, Strays, _) if bold => Next::Request,
            (Read, PowerReports(_), Answers) if bold => Next::Request,
            (Read | Write | Once | PowerOn, PowerReports(_), AnswersNoLabel) => Next::Request,
            // A display in deep standby may heed nothing but power-on. A later read confirms it.
            (PowerOn, PowerReports(_), Unheard) => Next::Request,
            (PowerOn, ..) if self.misses > 0 => Next::Request,
            (_, PowerReports(Probe::Label) | Mixed(Probe::Label), Answers) => {
                Next::Probe(Probe::Label)
            }
            // While there is silence, keep to one probe: a ledger of mixed ones is slow to clear.
            (ReadPower, ..) => Next::Request,
            _ => Next::Probe(Probe::Power),
        }
    }

    /// Notes that a frame went out whole.
    pub(super) fn note_sent(&mut self, sent: Next) {
        if (sent, self.progress) == (Next::Request, Progress::Unsent) {
            self.progress = Progress::Sent;
        }
    }

    pub(super) fn record(&mut self, sent: Next, outcome: Outcome) {
        if matches!(outcome, Outcome::Cleared | Outcome::Ambiguous) && !self.has_contact() {
            self.contact = Contact::Answers;
        }
        let missed = match (sent, outcome) {
            (_, Outcome::Cleared) => false,
            (_, Outcome::Ambiguous) => {
                self.spare_replies = self.spare_replies.saturating_sub(1);
                if sent == Next::Request {
                    self.progress = Progress::Confused;
                }
                sent == Next::Request && !self.goal.is_read() || self.spare_replies == 0
            }
            (Next::Probe(Probe::Label), Outcome::Silence) => {
                self.contact = Contact::AnswersNoLabel;
                false
            }
            (_, Outcome::Silence) => true,
            // A peer may close a connection that has done its work; that is no fault.
            (_, Outcome::Broken { had_replied }) => !had_replied,
        };
        self.misses += u32::from(missed);
    }

    /// Whether to give up.
    pub(super) fn is_over(&self) -> bool {
        match (self.goal, self.was_sent()) {
            (Goal::Once | Goal::PowerOn, true) => true,
            (Goal::PowerOn, false) => self.misses > self.retries.max(1),
            _ => self.misses > self.retries,
        }
    }

    pub(super) fn is_last_try(&self) -> bool {
        self.misses == self.retries && !self.is_over()
    }

    pub(super) fn was_sent(&self) -> bool {
        self.progress != Progress::Unsent
    }

    pub(super) fn has_contact(&self) -> bool {
        self.contact != Contact::Unheard
    }

    pub(super) fn misses(&self) -> u32 {
        self.misses
    }
}

#[cfg(test)]
mod tests;
