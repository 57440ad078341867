//! The replies that displays may still owe.
//!
//! A frame does not say which request it answers, but a display answers in order. So each frame
//! is credited to the *earliest* unanswered request that could have caused it, and the requests
//! before that one are written off. The ledger can thus overstate what is owed, never understate
//! it: a frame credited to the present exchange cannot belong to an earlier one.

use crate::frame::{Frame, GENERIC};

/// How many unanswered requests are remembered for one display. The oldest is forgotten first.
pub(super) const CAPACITY: usize = 32;

/// What a request can be answered with.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Expects {
    /// A report under this code, or a refusal.
    Report(u8),
    /// A status, generic or under this code.
    Status(u8),
    /// Any number of generic statuses, from a display that answers broadcasts.
    Strays,
}

impl Expects {
    pub(super) fn is_met_by(self, frame: &Frame) -> bool {
        match self {
            Self::Report(code) if frame.code != code => {
                frame.code == GENERIC && frame.data.first() != Some(&0)
            }
            Self::Report(_) => true,
            Self::Status(code) => frame.code == code || frame.code == GENERIC,
            Self::Strays => frame.code == GENERIC,
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Owed {
    pub id: u8,
    pub expects: Expects,
    /// The exchange whose own request this is, or `None` for a probe.
    pub exchange: Option<u64>,
}

#[derive(Debug, Default)]
pub(super) struct Ledger {
    owed: Vec<Owed>,
    /// The IDs that have had an exchange since the last frame to ID 0, if there was one.
    since_broadcast: Option<Vec<u8>>,
    exchanges: u64,
}

impl Ledger {
    /// Starts an exchange with `id`, and numbers it.
    pub(super) fn begin(&mut self, id: u8) -> u64 {
        if let Some(seen) = self.since_broadcast.as_mut().filter(|seen| !seen.contains(&id)) {
            seen.push(id);
            let inherited: Vec<_> = self.owed_by(0).filter(|_| id != 0).collect();
            let strays = Owed { id, expects: Expects::Strays, exchange: None };
            inherited.into_iter().chain([strays]).for_each(|owed| self.push(Owed { id, ..owed }));
        }
        self.exchanges += 1;
        self.exchanges
    }

    /// Notes a request that is about to be sent.
    pub(super) fn note(&mut self, owed: Owed) {
        if owed.id == 0 {
            self.since_broadcast = Some(vec![0]);
        }
        self.push(owed);
    }

    /// Notes a frame to every display, which some answer although they should not.
    pub(super) fn note_broadcast(&mut self) {
        self.since_broadcast = Some(Vec::new());
    }

    /// Credits `frame` to a request, and returns that request.
    pub(super) fn credit(&mut self, frame: &Frame) -> Option<Owed> {
        let earliest =
            |id| self.owed.iter().position(|owed| owed.id == id && owed.expects.is_met_by(frame));
        // A display at ID 0 may answer under any ID.
        let at = earliest(frame.id).or_else(|| earliest(0))?;
        let found = self.owed[at];
        let keep_from = if found.expects == Expects::Strays { at } else { at + 1 };
        let mut index = 0..;
        self.owed.retain(|owed| index.next() >= Some(keep_from) || owed.id != found.id);
        Some(found)
    }

    pub(super) fn owed_by(&self, id: u8) -> impl Iterator<Item = Owed> + Clone + '_ {
        self.owed.iter().copied().filter(move |owed| owed.id == id)
    }

    /// Whether a frame from `id` may be on its way.
    pub(super) fn awaits(&self, id: u8) -> bool {
        self.owed.iter().any(|owed| owed.id == id || owed.id == 0)
    }

    /// Whether a request is still unanswered.
    pub(super) fn awaits_reply(&self) -> bool {
        self.owed.iter().any(|owed| owed.expects != Expects::Strays)
    }

    /// Whether a frame that fits no request may yet be our doing: a wrong answer to one, or an
    /// answer to a broadcast.
    pub(super) fn excuses(&self, frame: &Frame) -> bool {
        frame.code == GENERIC && (self.awaits(frame.id) || self.since_broadcast.is_some())
    }

    /// Whether nothing at all may still come, not even an answer to a broadcast.
    pub(super) fn is_empty(&self) -> bool {
        self.owed.is_empty() && self.since_broadcast.is_none()
    }

    fn push(&mut self, owed: Owed) {
        if self.owed_by(owed.id).count() >= CAPACITY
            && let Some(oldest) = self.owed.iter().position(|old| old.id == owed.id)
        {
            self.owed.remove(oldest);
        }
        self.owed.push(owed);
    }
}
