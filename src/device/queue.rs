//! The calls on a link's displays, in the order in which they were made.
//!
//! A call keeps its turn to its end, and at most one works on a display at a time. Tickets give all
//! queues one order, so calls that hold places on several displays cannot block each other for good.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::task::{Context, Poll, Waker};

use super::Target;

/// A place in the order of calls.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Ticket {
    /// The members of a fleet's call share its number.
    pub call: u64,
    /// A reservation stands behind the calls that are made on the strength of it.
    is_reservation: bool,
    serial: u64,
}

/// A number that is later than every one before it.
pub(crate) fn next_number() -> u64 {
    static LAST: AtomicU64 = AtomicU64::new(0);
    LAST.fetch_add(1, Relaxed)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// May pass a call that is only waiting.
    Read,
    /// A read that waits for what another call may do, and so holds up none while it waits.
    Watch,
    Write,
    /// A write that ends the earlier calls which wait for the display.
    PowerOff,
    /// Keeps a place for a call that a fleet has yet to make.
    Reservation,
}

/// What a call waits for, when it has had its turn and is not talking.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wait {
    /// For the display to start or to answer.
    Start,
    /// For that too, with a setting half written, which no read may see.
    MidSetting,
    /// For a change to show, or for a neighbour.
    Change,
    /// With a value in place that no read may see and no power-off may leave, as in a blink.
    Hidden,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum State {
    Reserved,
    Queued,
    Working,
    Waiting(Wait),
}

/// A later power-off has ended the call.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Superseded;

#[derive(Debug)]
pub(crate) struct Entry {
    ticket: Ticket,
    target: Target,
    purpose: Purpose,
    state: State,
    has_begun: bool,
    superseded: bool,
    waker: Option<Waker>,
}

impl Entry {
    fn overlaps(&self, target: Target) -> bool {
        self.target == target || self.target.is_none() || target.is_none()
    }

    fn only_reads(&self) -> bool {
        matches!(self.purpose, Purpose::Read | Purpose::Watch)
    }

    /// Whether no other call may touch the display.
    fn is_exclusive(&self) -> bool {
        matches!(self.state, State::Working | State::Waiting(Wait::MidSetting | Wait::Hidden))
    }

    /// Whether the calls behind it need not mind it.
    fn stands_aside(&self) -> bool {
        match self.purpose {
            Purpose::Watch => matches!(self.state, State::Waiting(_)),
            Purpose::Reservation => self.superseded,
            _ => false,
        }
    }

    fn waits_for_display(&self) -> bool {
        matches!(self.state, State::Waiting(Wait::Start | Wait::MidSetting))
    }

    fn wake(&mut self) {
        self.waker.take().into_iter().for_each(Waker::wake);
    }
}

/// Sorted by ticket.
#[derive(Debug, Default)]
pub(crate) struct Queue(VecDeque<Entry>);

impl Queue {
    /// Takes a place: at the reservation with the number `reserved` if that is still there, and
    /// otherwise under the number `call`, or else at the end.
    pub(crate) fn join(
        &mut self,
        target: Target,
        purpose: Purpose,
        reserved: Option<u64>,
        call: Option<u64>,
    ) -> Ticket {
        let reservation = reserved.and_then(|number| {
            let is_it = |e: &&Entry| e.ticket.call == number && e.purpose == Purpose::Reservation;
            self.0.iter().filter(is_it).find(|entry| entry.target == target)
        });
        let (serial, is_reservation) = (next_number(), purpose == Purpose::Reservation);
        let call = reservation.map(|entry| entry.ticket.call).or(call).unwrap_or(serial);
        let ticket = Ticket { call, is_reservation, serial };
        self.insert(Entry {
            ticket,
            target,
            purpose,
            state: if is_reservation { State::Reserved } else { State::Queued },
            has_begun: false,
            superseded: reservation.is_some_and(|entry| entry.superseded),
            waker: None,
        });
        ticket
    }

    /// Takes over an entry that has left another link's queue. It has to wait for its turn again.
    pub(crate) fn adopt(&mut self, entry: Entry) {
        let state = if entry.ticket.is_reservation { entry.state } else { State::Queued };
        self.insert(Entry { state, has_begun: false, ..entry });
    }

    fn insert(&mut self, entry: Entry) {
        let (at, target) = (self.0.partition_point(|e| e.ticket < entry.ticket), entry.target);
        if self.0.capacity() == 0 {
            // Most links have one display and one caller, and there may be thousands of them.
            self.0.reserve_exact(2);
        }
        self.0.insert(at, entry);
        self.advance(target);
    }

    pub(crate) fn leave(&mut self, ticket: Ticket) -> Option<Entry> {
        let entry = self.0.remove(self.position(ticket)?)?;
        self.advance(entry.target);
        // One of these may have waited for it, as for the far end of a chain.
        let waiting = self.0.iter_mut().filter(|e| e.state == State::Waiting(Wait::Change));
        waiting.for_each(Entry::wake);
        Some(entry)
    }

    fn position(&self, ticket: Ticket) -> Option<usize> {
        self.0.binary_search_by_key(&ticket, |entry| entry.ticket).ok()
    }

    fn change(&mut self, ticket: Ticket, change: impl FnOnce(&mut Entry)) {
        if let Some(at) = self.position(ticket) {
            change(&mut self.0[at]);
            self.advance(self.0[at].target);
        }
    }

    pub(crate) fn wait(&mut self, ticket: Ticket, wait: Wait) {
        self.change(ticket, |entry| entry.state = State::Waiting(wait));
    }

    /// Notes that a call has turned out to be a power-off, as a toggle may.
    pub(crate) fn declare_power_off(&mut self, ticket: Ticket) {
        self.change(ticket, |entry| entry.purpose = Purpose::PowerOff);
    }

    pub(crate) fn has_turn(&self, ticket: Ticket) -> bool {
        let entry = self.position(ticket).map(|at| &self.0[at]);
        entry.is_some_and(|entry| entry.state == State::Working && !entry.superseded)
    }

    /// Is ready once the call has its turn, for the first time or after a wait.
    pub(crate) fn poll_turn(
        &mut self,
        ticket: Ticket,
        context: &Context<'_>,
    ) -> Poll<Result<(), Superseded>> {
        let Some(at) = self.position(ticket) else { return Poll::Ready(Ok(())) };
        if let State::Waiting(_) = self.0[at].state {
            self.change(ticket, |entry| entry.state = State::Queued);
        }
        let entry = &mut self.0[at];
        if entry.state == State::Working {
            return Poll::Ready(if entry.superseded { Err(Superseded) } else { Ok(()) });
        }
        entry.waker = Some(context.waker().clone());
        Poll::Pending
    }

    /// Is ready once the call is superseded, or `is_over` holds. Only a departure checks that anew.
    pub(crate) fn poll_wait(
        &mut self,
        ticket: Ticket,
        context: &Context<'_>,
        is_over: impl Fn(&Self) -> bool,
    ) -> Poll<()> {
        let Some(at) = self.position(ticket) else { return Poll::Pending };
        if self.0[at].superseded || is_over(self) {
            return Poll::Ready(());
        }
        self.0[at].waker = Some(context.waker().clone());
        Poll::Pending
    }

    /// Notes that the display gave a call no answer, so that those behind it are waiting for one.
    pub(crate) fn note_outage(&mut self, ticket: Ticket) {
        self.position(ticket).into_iter().for_each(|at| self.supersede(at));
    }

    /// If a power-off follows the call `at`, ends that call and those that it holds up.
    fn supersede(&mut self, at: usize) {
        let Entry { target, purpose, .. } = self.0[at];
        let is_off = |entry: &Entry| {
            entry.purpose == Purpose::PowerOff && (entry.target == target || entry.target.is_none())
        };
        let Some(between) = self.0.range(at + 1..).position(is_off) else { return };
        let last = if purpose == Purpose::Watch { at } else { at + between };
        for entry in self.0.range_mut(at..=last).filter(|entry| entry.target == target) {
            entry.superseded = true;
            entry.wake();
        }
    }

    /// Acts on a change among the calls for `target`.
    fn advance(&mut self, target: Target) {
        let (mut has_broadcast, mut others) = (false, Vec::new());
        for at in 0..self.0.len() {
            let entry = &self.0[at];
            has_broadcast |= entry.target.is_none();
            if target.is_none() && !others.contains(&entry.target) {
                others.push(entry.target);
            }
            if entry.waits_for_display() && !entry.superseded {
                self.supersede(at);
            }
        }
        for target in others.into_iter().chain([target]).chain(has_broadcast.then_some(None)) {
            if let Some(at) = self.next_for(target) {
                let entry = &mut self.0[at];
                (entry.state, entry.has_begun) = (State::Working, true);
                entry.wake();
            }
        }
    }

    /// The call for `target` that may work now.
    fn next_for(&self, target: Target) -> Option<usize> {
        let rivals = || {
            let all = self.0.iter().enumerate();
            all.filter(move |(_, entry)| entry.overlaps(target) && !entry.stands_aside())
        };
        if rivals().any(|(_, entry)| entry.is_exclusive()) {
            return None;
        }
        // A write that has begun stays first, even if an older ticket comes from another thread.
        let begun = rivals().find(|(_, entry)| entry.has_begun && !entry.only_reads());
        let (at, first) = begun.or_else(|| rivals().next())?;
        let is_ready = |entry: &Entry| entry.state == State::Queued && entry.target == target;
        match first.state {
            State::Waiting(_) => {
                rivals().find(|(_, entry)| is_ready(entry) && entry.only_reads()).map(|(at, _)| at)
            }
            _ => is_ready(first).then_some(at),
        }
    }

    /// Whether a power-off has to wait for displays further along the chain, whose port may go with
    /// its own display. Those count that are in the same fleet's call, or have been told to go off.
    pub(crate) fn far_end_is_pending(&self, ticket: Ticket, target: Target) -> bool {
        let is_pending = |entry: &Entry| {
            entry.ticket.call == ticket.call
                || (entry.has_begun || entry.ticket < ticket) && entry.purpose == Purpose::PowerOff
        };
        // They may stand behind a broadcast, which itself waits for this call.
        self.0.iter().all(|entry| entry.target.is_some())
            && self.0.iter().any(|entry| entry.target > target && is_pending(entry))
    }

    /// Whether a call on another display than `target` is using the link, or is about to.
    pub(crate) fn others_are_active(&self, target: Target) -> bool {
        let is_active = |entry: &Entry| matches!(entry.state, State::Reserved | State::Working);
        self.0.iter().any(|entry| entry.target != target && is_active(entry))
    }

    /// Whether a call on `target` is held up by something other than the link.
    pub(crate) fn is_held_up(&self, target: Target) -> bool {
        let is_held = |entry: &Entry| matches!(entry.state, State::Queued | State::Waiting(_));
        self.0.iter().any(|entry| entry.target == target && is_held(entry))
    }

    /// Whether a call is waiting for `target` to start or to answer.
    #[cfg(feature = "python")]
    pub(crate) fn is_awaited(&self, target: Target) -> bool {
        let calls = || self.0.iter().filter(|entry| !entry.ticket.is_reservation);
        calls().any(|entry| entry.target == target && entry.waits_for_display())
    }
}

#[cfg(test)]
mod tests;
