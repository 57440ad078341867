//! The replies that displays may still owe.
//!
//! A frame does not say which request it answers, but a display answers in order. So each frame
//! is credited to the *earliest* unanswered request that could have caused it, and the requests
//! before that one are written off. The ledger can thus overstate what is owed, never understate
//! it: a frame credited to the present exchange cannot belong to an earlier one.
//!
//! Nothing is forgotten. To bound its memory, old requests lose their order and keep their count.

use crate::protocol::{Expects, Frame, Protocol};

/// How many runs are kept for one display. Beyond that, neighbours are merged.
pub(super) const CAPACITY: usize = 32;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Owed {
    pub id: u8,
    /// The ID that the request gives the display, under which it may answer too.
    pub new_id: Option<u8>,
    pub expects: Expects,
    /// The exchange whose own request this is, or `None` for a probe.
    pub exchange: Option<u64>,
}

/// Requests in a row to one display. Their order is forgotten: each may be of any of the kinds.
#[derive(Debug)]
struct Run {
    id: u8,
    kinds: Vec<Owed>,
    count: u64,
}

#[derive(Debug)]
pub(super) struct Ledger {
    pub protocol: &'static dyn Protocol,
    runs: Vec<Run>,
    /// The IDs that have had an exchange since the last frame to the broadcast ID, if there was one.
    since_broadcast: Option<Vec<u8>>,
    /// What that frame can be answered with, by each display that does.
    to_broadcast: Option<Expects>,
    exchanges: u64,
}

impl Owed {
    /// What answers nobody's exchange: a probe's reply, or one to a broadcast.
    pub(super) fn aside(id: u8, expects: Expects) -> Self {
        Self { id, new_id: None, expects, exchange: None }
    }

    /// Without what is particular to one request, so that there are only so many kinds.
    fn kind(self) -> Self {
        let expects = match self.expects {
            Expects::Status(code, _) => Expects::Status(code, None),
            other => other,
        };
        Self { expects, exchange: None, ..self }
    }
}

impl Run {
    /// Its kinds that `other` lacks.
    fn beyond<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = Owed> + 'a {
        let kinds = self.kinds.iter().map(|owed| owed.kind());
        kinds.filter(|kind| other.kinds.iter().all(|owed| owed.kind() != *kind))
    }

    fn absorb(&mut self, other: &Self) {
        let kinds = self.kinds.iter().map(|owed| owed.kind());
        self.kinds = kinds.chain(other.beyond(self)).collect();
        self.count += other.count;
    }
}

impl Ledger {
    pub(super) fn new(protocol: &'static dyn Protocol) -> Self {
        Self { protocol, runs: Vec::new(), since_broadcast: None, to_broadcast: None, exchanges: 0 }
    }

    fn everyone(&self) -> u8 {
        self.protocol.profile().broadcast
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
            let to_all = self.runs.iter().filter(|run| run.id == everyone && id != everyone);
            let inherit = |run: &Run| {
                let kinds = run.kinds.iter().map(|&owed| Owed { id, ..owed }).collect();
                Run { id, kinds, count: run.count }
            };
            let strays = Run { id, kinds: vec![Owed::aside(id, Expects::Strays)], count: 1 };
            let runs: Vec<_> = to_all.map(inherit).chain([strays]).collect();
            runs.into_iter().for_each(|run| self.push(run));
        }
        self.exchanges += 1;
        self.exchanges
    }

    /// Notes a request that is about to be sent.
    pub(super) fn note(&mut self, owed: Owed) {
        if owed.id == self.everyone() {
            (self.since_broadcast, self.to_broadcast) = (Some(vec![owed.id]), Some(owed.expects));
        }
        self.push(Run { id: owed.id, kinds: vec![owed], count: 1 });
    }

    /// Notes a frame to every display, which some answer although they should not.
    pub(super) fn note_broadcast(&mut self) {
        self.since_broadcast = Some(Vec::new());
    }

    /// Credits `frame` to a request, and returns that request.
    pub(super) fn credit(&mut self, frame: &Frame) -> Option<Owed> {
        let earliest = |exactly: bool| {
            let runs = self.runs.iter().enumerate();
            runs.filter(|(_, run)| (run.id == frame.id) == exactly).find_map(|(at, run)| {
                let fitting = run.kinds.iter().filter(|owed| self.fits(owed, frame));
                Some((at, *fitting.max_by_key(|owed| owed.expects == Expects::Strays)?))
            })
        };
        let (at, found) = earliest(true).or_else(|| earliest(false))?;
        self.runs[at].count -= u64::from(found.expects != Expects::Strays);
        let keep_from = at + usize::from(self.runs[at].count == 0);
        let mut index = 0..;
        self.runs.retain(|run| index.next() >= Some(keep_from) || run.id != found.id);
        Some(found)
    }

    fn owed(&self) -> impl Iterator<Item = &Owed> + Clone {
        self.runs.iter().flat_map(|run| &run.kinds)
    }

    /// What `id` may owe, oldest first. One item can stand for many requests.
    pub(super) fn owed_by(&self, id: u8) -> impl Iterator<Item = Owed> + Clone + '_ {
        self.owed().copied().filter(move |owed| owed.id == id)
    }

    /// How many replies `id` may owe.
    pub(super) fn count(&self, id: u8) -> u64 {
        self.runs.iter().filter(|run| run.id == id).map(|run| run.count).sum()
    }

    /// Whether `bytes` could begin a frame that is on its way.
    pub(super) fn awaits(&self, bytes: &[u8]) -> bool {
        let begins = |owed: &Owed| {
            self.protocol.may_begin(bytes, &|id| self.is_from(owed, id), owed.expects)
        };
        self.owed().any(begins)
    }

    /// Whether a request is still unanswered.
    pub(super) fn awaits_reply(&self) -> bool {
        self.owed().any(|owed| owed.expects != Expects::Strays)
    }

    /// Whether a frame that fits no request may yet be our doing: a wrong answer to one, or an
    /// answer to a broadcast.
    pub(super) fn excuses(&self, frame: &Frame) -> bool {
        self.to_broadcast.is_some_and(|expects| self.protocol.can_answer(expects, frame))
            || !self.protocol.names_command(frame)
                && (self.owed().any(|owed| self.is_from(owed, frame.id))
                    || self.since_broadcast.is_some())
    }

    /// Whether nothing at all may still come, not even an answer to a broadcast.
    pub(super) fn is_empty(&self) -> bool {
        self.runs.is_empty() && self.since_broadcast.is_none()
    }

    fn push(&mut self, run: Run) {
        let own = || (0..self.runs.len()).filter(|&at| self.runs[at].id == run.id);
        // Merging the most alike keeps the order of unlike ones, which is what lets a probe clear them.
        let unlikeness = |&(first, second): &(usize, usize)| {
            let (first, second) = (&self.runs[first], &self.runs[second]);
            first.beyond(second).count() + second.beyond(first).count()
        };
        if own().count() >= CAPACITY
            && let Some((first, second)) = own().zip(own().skip(1)).min_by_key(unlikeness)
        {
            let second = self.runs.remove(second);
            self.runs[first].absorb(&second);
        }
        self.runs.push(run);
    }
}

#[cfg(test)]
mod tests;
