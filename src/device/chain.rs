//! The displays of one link, and the rules between them: turns, broadcasts and power-offs.
//!
//! A job keeps its turn to its end, and at most one works on a display at a time. Unless there is
//! a broadcast, a change in one display's queue costs nothing for the length of the chain.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use tokio::sync::Notify;
use tokio::time::Instant;

use super::known::{Detected, Device};
use super::power::{self, Event, Limits};
use super::queue::{Entry, Purpose, Queue, State, Target, Ticket, Wait};
use super::retry::ExpectedFailures;
use crate::setting::Busy;

#[derive(Debug, Default)]
pub(crate) struct Chain {
    /// Sorted by ID.
    devices: Vec<(u8, Device)>,
    /// Has the queue of broadcasts, and stands for the IDs that only those have reached.
    others: Device,
    /// The power-offs that wait for displays further along the chain.
    behind_far_end: BTreeMap<(Target, Ticket), Waker>,
    /// Tells the polls that a write has come.
    new_write: Option<Arc<Notify>>,
}

impl Chain {
    fn position(&self, id: u8) -> Result<usize, usize> {
        self.devices.binary_search_by_key(&id, |(id, _)| *id)
    }

    pub(crate) fn device(&mut self, target: Target) -> &mut Device {
        let Some(id) = target else { return &mut self.others };
        let at = self.position(id).unwrap_or_else(|at| {
            // Most links have one display, and there may be thousands of them.
            self.devices.reserve_exact(usize::from(self.devices.is_empty()));
            self.devices.insert(at, (id, Device::like(&self.others)));
            at
        });
        &mut self.devices[at].1
    }

    /// The displays that a request to `target` reaches, and the one that has the broadcasts.
    fn reached(&self, target: Target) -> impl Iterator<Item = &Device> {
        let own = |id| self.position(id).map_or(&[][..], |at| &self.devices[at..=at]);
        let devices = target.map_or(&self.devices[..], own);
        devices.iter().map(|(_, device)| device).chain([&self.others])
    }

    fn change(&mut self, target: Target, change: impl Fn(&mut Device)) {
        change(self.device(target));
        self.devices.iter_mut().take_while(|_| target.is_none()).for_each(|(_, d)| change(d));
    }

    pub(crate) fn note(&mut self, target: Target, event: Event, limits: Limits) {
        self.change(target, |device| device.note(event, limits));
    }

    pub(crate) fn note_busy(&mut self, target: Target, busy: Busy, time: Duration) {
        self.change(target, |device| {
            device.busy.retain(|(other, _)| *other != busy);
            device.busy.push((busy, Instant::now() + time));
        });
    }

    /// What may fail in a request about `setting`, if `starts` accepts the states that count.
    pub(crate) fn expected_failures(
        &mut self,
        target: Target,
        setting: &str,
        limits: Limits,
        starts: fn(power::State) -> bool,
    ) -> ExpectedFailures {
        let restarts = |device: &Device| device.is(|busy| busy == Busy::Restarts);
        let own = self.device(target);
        if starts(own.power.state()) && own.power.is_starting(limits) || restarts(own) {
            return ExpectedFailures::ALL;
        }
        let silence = own.is(|busy| busy == Busy::Deaf);
        ExpectedFailures {
            silence,
            refusal: own.is(|busy| matches!(busy, Busy::Refuses(name) if name == setting)),
            busy: silence || own.is_briefly_busy(limits.power_wait),
            closed_port: silence,
        }
    }

    /// Whether any display is starting. The chain's port may be that one's, and closed meanwhile.
    pub(crate) fn has_starter(&self, limits: Limits) -> bool {
        self.reached(None).any(|d| d.power.is_starting(limits) || d.is(|b| b == Busy::Restarts))
    }

    /// Forgets what the displays are, as the link's next user may find others there. Says whether
    /// anything that we did within `time` still bears on them.
    pub(crate) fn retire(&mut self, time: Duration) -> bool {
        self.change(None, |device| device.detected = Detected::default());
        self.reached(None).any(|device| device.power.has_news(time) || device.is(|_| true))
    }

    fn queue(&mut self, target: Target) -> &mut Queue {
        &mut self.device(target).queue
    }

    pub(crate) fn join(&mut self, entry: Entry) {
        let target = entry.ticket.target;
        self.new_write.iter().filter(|_| entry.purpose.writes()).for_each(|n| n.notify_waiters());
        self.queue(target).insert(entry);
        self.advance(target);
    }

    pub(crate) fn leave(&mut self, ticket: Ticket) -> Option<Entry> {
        let entry = self.queue(ticket.target).remove(ticket)?;
        self.advance(ticket.target);
        // Only the one that is furthest along can have become free: the rest wait for that one too.
        self.behind_far_end.remove(&(ticket.target, ticket));
        self.behind_far_end.values().next_back().into_iter().for_each(Waker::wake_by_ref);
        Some(entry)
    }

    pub(crate) fn entry(&mut self, ticket: Ticket) -> Option<&mut Entry> {
        self.queue(ticket.target).get_mut(ticket)
    }

    pub(crate) fn wait(&mut self, ticket: Ticket, wait: Wait) {
        self.entry(ticket).into_iter().for_each(|entry| entry.state = State::Waiting(wait));
        self.advance(ticket.target);
    }

    /// Notes that a job has turned out to be a power-off, as a toggle may.
    pub(crate) fn declare_power_off(&mut self, ticket: Ticket) {
        self.entry(ticket).into_iter().for_each(|entry| entry.purpose = Purpose::PowerOff);
        self.advance(ticket.target);
    }

    /// Is ready once the job has its turn, for the first time or after a wait. Gives false if a
    /// later power-off has ended the job, or a newer write has replaced it.
    pub(crate) fn poll_turn(&mut self, ticket: Ticket, context: &Context<'_>) -> Poll<bool> {
        if let Some(entry) = self.entry(ticket).filter(|e| matches!(e.state, State::Waiting(_))) {
            entry.state = State::Queued;
            self.advance(ticket.target);
        }
        match self.entry(ticket) {
            None => Poll::Ready(false),
            Some(Entry { state: State::Working, superseded, .. }) => Poll::Ready(!*superseded),
            Some(entry) => {
                entry.waker = Some(context.waker().clone());
                Poll::Pending
            }
        }
    }

    /// Is ready once a later power-off has ended the job.
    pub(crate) fn poll_superseded(&mut self, ticket: Ticket, context: &Context<'_>) -> Poll<()> {
        let Some(entry) = self.entry(ticket).filter(|e| !e.superseded) else {
            return Poll::Ready(());
        };
        entry.waker = Some(context.waker().clone());
        Poll::Pending
    }

    /// Is ready once a power-off need not wait for displays further along the chain, whose port may
    /// go with its own display. Those count that are in the same call, or have been told to go off.
    pub(crate) fn poll_far_end(&mut self, ticket: Ticket, context: &Context<'_>) -> Poll<()> {
        let is_pending = |entry: &Entry| {
            entry.ticket.call == ticket.call
                || (entry.has_begun || entry.ticket < ticket) && entry.purpose == Purpose::PowerOff
        };
        let further =
            &self.devices[self.devices.partition_point(|(id, _)| Some(*id) <= ticket.target)..];
        // They may stand behind a broadcast, which itself waits for this job.
        if !self.others.queue.entries.is_empty()
            || !further.iter().flat_map(|(_, device)| &device.queue.entries).any(is_pending)
        {
            return Poll::Ready(());
        }
        self.behind_far_end.insert((ticket.target, ticket), context.waker().clone());
        Poll::Pending
    }

    /// The first power-off of the same display that stands behind `ticket`.
    pub(crate) fn power_off_behind(&self, ticket: Ticket) -> Option<Ticket> {
        let own = ticket.target.into_iter().flat_map(|id| self.reached(Some(id)).take(1));
        let entries = own.chain([&self.others]).flat_map(|device| &device.queue.entries);
        let offs =
            entries.filter(|entry| entry.purpose == Purpose::PowerOff && entry.ticket > ticket);
        offs.map(|entry| entry.ticket).min()
    }

    /// If a power-off follows a job whose display gives no answer, ends that job and those that it
    /// holds up.
    pub(crate) fn supersede(&mut self, ticket: Ticket) {
        let Some(off) = self.power_off_behind(ticket) else { return };
        let is_watch = self.entry(ticket).is_some_and(|entry| entry.purpose == Purpose::Watch);
        let ends = |own| own == ticket || !is_watch && (ticket..off).contains(&own);
        for entry in self.queue(ticket.target).entries.iter_mut().filter(|e| ends(e.ticket)) {
            entry.superseded = true;
            entry.wake();
        }
    }

    /// Acts on a change among the jobs for `target`.
    fn advance(&mut self, target: Target) {
        let waiting = self.reached(target).flat_map(|device| device.queue.begun());
        let waiting = waiting.filter(|entry| entry.waits_for_display() && !entry.superseded);
        for ticket in Vec::from_iter(waiting.map(|entry| entry.ticket)) {
            self.supersede(ticket);
        }
        let every = self.devices.iter().take_while(|_| target.is_none()).map(|(id, _)| Some(*id));
        let broadcast = (!self.others.queue.entries.is_empty()).then_some(None);
        for target in Vec::from_iter(every).into_iter().chain(target.map(Some)).chain(broadcast) {
            if let Some(ticket) = self.next_for(target) {
                self.queue(target).give_turn(ticket);
            }
        }
    }

    /// The job for `target` that may work now.
    fn next_for(&self, target: Target) -> Option<Ticket> {
        let queues = || self.reached(target).map(|device| &device.queue);
        let begun = || queues().flat_map(Queue::begun);
        if begun().any(Entry::is_exclusive) {
            return None;
        }
        // A write that has begun stays first, even if an older ticket comes from another thread.
        let writer = begun().filter(|entry| entry.purpose.writes()).min_by_key(|e| e.ticket);
        let heads = queues().filter_map(|queue| queue.entries.iter().find(|e| !e.stands_aside()));
        let first = writer.or_else(|| heads.min_by_key(|entry| entry.ticket))?;
        let is_ready =
            |entry: &&Entry| entry.state == State::Queued && entry.ticket.target == target;
        let State::Waiting(wait) = first.state else {
            return Some(first).filter(is_ready).map(|entry| entry.ticket);
        };
        // A fleet may name one display twice, and the barrier waits for both.
        let passes = |entry: &&Entry| {
            entry.ticket.call == first.ticket.call
                || !entry.purpose.writes() && wait != Wait::Barrier
        };
        queues().flat_map(|queue| &queue.entries).filter(is_ready).find(passes).map(|e| e.ticket)
    }

    /// Whether a job that someone is waiting for is using the link, or is about to.
    pub(crate) fn is_in_use(&self) -> bool {
        let mut begun = self.reached(None).flat_map(|device| device.queue.begun());
        begun.any(|entry| entry.state == State::Working && entry.purpose != Purpose::Poll)
    }

    /// What is told each time that a write joins any of the queues.
    pub(crate) fn new_write(&mut self) -> Arc<Notify> {
        self.new_write.get_or_insert_default().clone()
    }

    /// How many writes for `target` have yet to end.
    pub(crate) fn backlog(&mut self, target: Target) -> usize {
        self.queue(target).entries.iter().filter(|entry| entry.purpose.writes()).count()
    }

    /// Whether a job is waiting for `target` to start or to answer.
    #[cfg(feature = "python")]
    pub(crate) fn is_awaited(&mut self, target: Target) -> bool {
        self.queue(target).begun().any(Entry::waits_for_display)
    }
}

#[cfg(test)]
mod tests;
