//! The jobs on one display, in the order in which they were given.

use std::collections::{BTreeSet, VecDeque};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::task::Waker;

use tokio::sync::oneshot;

use crate::fault::Result;
use crate::setting::Value;

/// One display of a link by its ID, or with `None` all of them, as a broadcast is.
pub(crate) type Target = Option<u8>;

/// A place in the order of jobs. All queues sort by it, so that fleets, which hold places on several
/// displays, cannot block each other for good.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Ticket {
    /// The members of a fleet's call share its number.
    pub(super) call: u64,
    serial: u64,
    pub(super) target: Target,
}

/// A number that is later than every one before it.
pub(crate) fn next_number() -> u64 {
    static LAST: AtomicU64 = AtomicU64::new(0);
    LAST.fetch_add(1, Relaxed)
}

impl Ticket {
    /// A place under a fleet's number, or else at the end.
    pub(crate) fn new(target: Target, call: Option<u64>) -> Self {
        let serial = next_number();
        Self { call: call.unwrap_or(serial), serial, target }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// May pass a job that is only waiting.
    Read,
    /// A read that nobody is waiting for, so that it gives way to every other job on the link.
    Poll,
    /// A read that waits for what another job may do, and so holds up none while it waits.
    Watch,
    Write,
    /// A write that ends the earlier jobs which wait for the display.
    PowerOff,
}

impl Purpose {
    pub(crate) fn writes(self) -> bool {
        matches!(self, Self::Write | Self::PowerOff)
    }
}

/// What a job waits for, when it has had its turn and is not talking.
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
    /// For the rest of its fleet to be checked. No other call passes it meanwhile.
    Barrier,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum State {
    Queued,
    Working,
    Waiting(Wait),
}

/// The values that a write has left in place, or why it failed.
pub(crate) type Written = Result<Vec<(&'static str, Value)>>;

/// What lets a newer write of the same settings take the place of one that has not begun.
#[derive(Debug)]
pub(crate) struct Replaceable {
    pub settings: BTreeSet<String>,
    /// Those who wait for its outcome: its own job, and the jobs that it has replaced.
    pub listeners: Vec<oneshot::Sender<Written>>,
}

#[derive(Debug)]
pub(crate) struct Entry {
    pub(super) ticket: Ticket,
    pub(super) purpose: Purpose,
    pub(super) state: State,
    pub(super) has_begun: bool,
    /// A later power-off has ended the job.
    pub(super) superseded: bool,
    pub(super) waker: Option<Waker>,
    pub replaceable: Option<Box<Replaceable>>,
}

impl Entry {
    pub(crate) fn new(
        ticket: Ticket,
        purpose: Purpose,
        replaceable: Option<Box<Replaceable>>,
    ) -> Self {
        let (has_begun, superseded, waker) = Default::default();
        Self { ticket, purpose, state: State::Queued, has_begun, superseded, waker, replaceable }
    }

    /// Whether no other job may touch the display.
    pub(super) fn is_exclusive(&self) -> bool {
        matches!(self.state, State::Working | State::Waiting(Wait::MidSetting | Wait::Hidden))
    }

    /// Whether the jobs behind it need not mind it.
    pub(super) fn stands_aside(&self) -> bool {
        self.purpose == Purpose::Watch && matches!(self.state, State::Waiting(_))
    }

    pub(super) fn waits_for_display(&self) -> bool {
        matches!(self.state, State::Waiting(Wait::Start | Wait::MidSetting))
    }

    pub(super) fn wake(&mut self) {
        self.waker.take().into_iter().for_each(Waker::wake);
    }
}

#[derive(Debug, Default)]
pub(super) struct Queue {
    /// Sorted by ticket.
    pub entries: VecDeque<Entry>,
    /// How many have had a turn. They stand near the front, so a search for them is short.
    begun: usize,
}

impl Queue {
    pub(super) fn insert(&mut self, mut entry: Entry) {
        (entry.state, entry.has_begun) = (State::Queued, false);
        if let Some(newer) = &mut entry.replaceable {
            newer.listeners.extend(self.replace(&newer.settings).into_iter().flatten());
        }
        if self.entries.capacity() == 0 {
            // Most displays have one caller, and there may be thousands of them.
            self.entries.reserve_exact(1);
        }
        self.entries.insert(self.entries.partition_point(|e| e.ticket < entry.ticket), entry);
    }

    /// Takes out the last write of `settings`, if it has not begun and only such writes follow it.
    fn replace(&mut self, settings: &BTreeSet<String>) -> Option<Vec<oneshot::Sender<Written>>> {
        let writes = self.entries.iter().rev().filter(|entry| entry.purpose.writes());
        let older = writes
            .map_while(|e| Some((e.ticket, e.replaceable.as_ref().filter(|_| !e.has_begun)?)))
            .find(|(_, older)| older.settings == *settings)?;
        let mut older = self.remove(older.0)?;
        older.wake();
        Some(older.replaceable?.listeners)
    }

    fn position(&self, ticket: Ticket) -> Option<usize> {
        self.entries.binary_search_by_key(&ticket, |entry| entry.ticket).ok()
    }

    pub(super) fn get_mut(&mut self, ticket: Ticket) -> Option<&mut Entry> {
        self.position(ticket).map(|at| &mut self.entries[at])
    }

    pub(super) fn remove(&mut self, ticket: Ticket) -> Option<Entry> {
        let entry = self.entries.remove(self.position(ticket)?)?;
        self.begun -= usize::from(entry.has_begun);
        Some(entry)
    }

    pub(super) fn give_turn(&mut self, ticket: Ticket) {
        let Some(entry) = self.get_mut(ticket) else { return };
        let is_first = !std::mem::replace(&mut entry.has_begun, true);
        entry.state = State::Working;
        entry.wake();
        self.begun += usize::from(is_first);
    }

    pub(super) fn begun(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(|entry| entry.has_begun).take(self.begun)
    }
}
