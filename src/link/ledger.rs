//! The replies that displays may still owe.
//!
//! A frame does not say which request it answers, but a display answers in order. So each frame
//! is credited to the *earliest* unanswered request that could have caused it, and the requests
//! before that one are written off. The ledger can thus overstate what is owed, never understate
//! it: a frame credited to the present exchange cannot belong to an earlier one.

use crate::frame::{Expects, Frame, Protocol};

/// How many unanswered requests are remembered for one display. The oldest is forgotten first.
pub(super) const CAPACITY: usize = 32;

#[derive(Debug, Clone, Copy)]
pub(super) struct Owed {
    pub id: u8,
    /// The ID that the request gives the display, under which it may answer too.
    pub new_id: Option<u8>,
    pub expects: Expects,
    /// The exchange whose own request this is, or `None` for a probe.
    pub exchange: Option<u64>,
}

#[derive(Debug)]
pub(super) struct Ledger {
    pub protocol: &'static dyn Protocol,
    owed: Vec<Owed>,
    /// The IDs that have had an exchange since the last frame to the broadcast ID, if there was one.
    since_broadcast: Option<Vec<u8>>,
    exchanges: u64,
}

impl Owed {
    /// What answers nobody's exchange: a probe's reply, or one to a broadcast.
    pub(super) fn aside(id: u8, expects: Expects) -> Self {
        Self { id, new_id: None, expects, exchange: None }
    }
}

impl Ledger {
    pub(super) fn new(protocol: &'static dyn Protocol) -> Self {
        Self { protocol, owed: Vec::new(), since_broadcast: None, exchanges: 0 }
    }

    fn everyone(&self) -> u8 {
        self.protocol.traits().broadcast
    }

    /// A display that answers the broadcast ID may do so under any.
    fn is_from(&self, owed: &Owed, id: u8) -> bool {
        owed.id == id || owed.new_id == Some(id) || owed.id == self.everyone()
    }

    /// Whether `frame` could be the answer to `owed`.
    pub(super) fn fits(&self, owed: &Owed, frame: &Frame) -> bool {
        self.is_from(owed, frame.id) && self.protocol.can_answer(owed.expects, frame)
    }

    /// Starts an exchange with `id`, and numbers it.
    pub(super) fn begin(&mut self, id: u8) -> u64 {
        let everyone = self.everyone();
        if let Some(seen) = self.since_broadcast.as_mut().filter(|seen| !seen.contains(&id)) {
            seen.push(id);
            let inherited: Vec<_> = self.owed_by(everyone).filter(|_| id != everyone).collect();
            let strays = Owed::aside(id, Expects::Strays);
            inherited.into_iter().chain([strays]).for_each(|owed| self.push(Owed { id, ..owed }));
        }
        self.exchanges += 1;
        self.exchanges
    }

    /// Notes a request that is about to be sent.
    pub(super) fn note(&mut self, owed: Owed) {
        if owed.id == self.everyone() {
            self.since_broadcast = Some(vec![owed.id]);
        }
        self.push(owed);
    }

    /// Notes a frame to every display, which some answer although they should not.
    pub(super) fn note_broadcast(&mut self) {
        self.since_broadcast = Some(Vec::new());
    }

    /// Credits `frame` to a request, and returns that request.
    pub(super) fn credit(&mut self, frame: &Frame) -> Option<Owed> {
        let earliest = |exactly: bool| {
            self.owed
                .iter()
                .position(|owed| (owed.id == frame.id) == exactly && self.fits(owed, frame))
        };
        let at = earliest(true).or_else(|| earliest(false))?;
        let found = self.owed[at];
        let keep_from = if found.expects == Expects::Strays { at } else { at + 1 };
        let mut index = 0..;
        self.owed.retain(|owed| index.next() >= Some(keep_from) || owed.id != found.id);
        Some(found)
    }

    pub(super) fn owed_by(&self, id: u8) -> impl Iterator<Item = Owed> + Clone + '_ {
        self.owed.iter().copied().filter(move |owed| owed.id == id)
    }

    /// Whether `bytes` could begin a frame that is on its way.
    pub(super) fn awaits(&self, bytes: &[u8]) -> bool {
        let begins = |owed: &Owed| {
            self.protocol.may_begin(bytes, &|id| self.is_from(owed, id), owed.expects)
        };
        self.owed.iter().any(begins)
    }

    /// Whether a request is still unanswered.
    pub(super) fn awaits_reply(&self) -> bool {
        self.owed.iter().any(|owed| owed.expects != Expects::Strays)
    }

    /// Whether a frame that fits no request may yet be our doing: a wrong answer to one, or an
    /// answer to a broadcast.
    pub(super) fn excuses(&self, frame: &Frame) -> bool {
        self.protocol.subject(frame).is_none()
            && (self.owed.iter().any(|owed| self.is_from(owed, frame.id))
                || self.since_broadcast.is_some())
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
