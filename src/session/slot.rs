//! A job's place in its display's queue, and what the job has done so far.

use std::future::poll_fn;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;

use tokio::sync::OwnedMutexGuard;
use tokio::time::Instant;

use super::handle::{Doing, Handle};
use super::owed::Debt;
use crate::codec::batch::WriteGroup;
use crate::device::Chain;
use crate::device::queue::{Entry, Purpose, Replaceable, Ticket, Wait};
use crate::fault::{Kind, Result};
use crate::link::{Link, Pacer};
use crate::process::lock;

/// What the jobs of one fleet's call on one link have in common.
#[derive(Clone)]
pub(crate) struct Member {
    /// The number under which they stand in their queues.
    pub call: u64,
    /// On a chain they work in turn, and the one that has this is working.
    pub baton: Option<Arc<tokio::sync::Mutex<()>>>,
}

/// Spaces out the moments at which displays are switched on.
pub(crate) struct Stagger {
    /// For starting on a display, which may wake it.
    pub(super) starts: Pacer,
    /// For the writes, which a slow connection or detection could otherwise bring together.
    pub(super) writes: Pacer,
}

impl Stagger {
    pub(crate) fn of(spacing: Duration) -> Option<Arc<Self>> {
        let pacer = || Pacer::new(spacing);
        (!spacing.is_zero()).then(|| Self { starts: pacer(), writes: pacer() }.into())
    }
}

/// A place in the queue, until it is dropped.
pub(crate) struct QueueSlot {
    pub display: Arc<Handle>,
    pub purpose: Purpose,
    pub stagger: Option<Arc<Stagger>>,
    pub joined: Instant,
    pub(super) ticket: Ticket,
    link: Mutex<Arc<Link>>,
    notes: Mutex<Notes>,
}

#[derive(Default)]
pub(super) struct Notes {
    baton: Option<OwnedMutexGuard<()>>,
    /// The job's last exchange got no answer.
    pub silent: bool,
    /// The job has had its start in the stagger.
    pub has_started: bool,
    /// When the job last sent a wake packet.
    pub woken: Option<Instant>,
    pub owed: Option<Box<Owed>>,
}

/// Writes that have to be made even if their job is cancelled, once its first frame has gone out.
pub(super) struct Owed {
    pub rest: WriteGroup<'static>,
    /// How the job waits while it makes them.
    pub wait: Wait,
    /// Is there from when the first frame goes out.
    pub debt: Option<Debt>,
    /// Hands a cancelled job's place to a task that makes them. That task itself has none.
    pub bequeath: Option<Box<dyn FnOnce(QueueSlot) + Send>>,
}

impl QueueSlot {
    pub(crate) fn join(
        display: &Arc<Handle>,
        purpose: Purpose,
        call: Option<u64>,
        replaceable: Option<Box<Replaceable>>,
    ) -> Result<Self> {
        let (link, ticket) = (display.link()?, Ticket::new(display.target(), call));
        link.chain().join(Entry::new(ticket, purpose, replaceable));
        let (display, link, notes) = (display.clone(), link.into(), Mutex::default());
        Ok(Self { display, purpose, stagger: None, joined: Instant::now(), ticket, link, notes })
    }

    pub(crate) fn link(&self) -> Arc<Link> {
        lock(&self.link).clone()
    }

    pub(crate) fn chain<T>(&self, with: impl FnOnce(&mut Chain, Ticket) -> T) -> T {
        with(&mut lock(&self.link).chain(), self.ticket)
    }

    pub(super) fn notes(&self) -> MutexGuard<'_, Notes> {
        lock(&self.notes)
    }

    /// Whether the job's last exchange got no answer.
    pub(crate) fn is_silent(&self) -> bool {
        self.notes().silent
    }

    pub(super) fn is_half_written(&self) -> bool {
        self.notes().owed.as_ref().is_some_and(|owed| owed.debt.is_some())
    }

    /// Waits for the job's turn, on the display's present link.
    pub(crate) async fn await_turn(&self, doing: Doing<'_>) -> Result<()> {
        loop {
            if !poll_fn(|context| self.chain(|chain, own| chain.poll_turn(own, context))).await {
                return Err(self.display.fault(Kind::Superseded, doing, ""));
            }
            // A display that has been closed meanwhile must not claim its link again for good.
            let new = if self.display.is_closed() { self.link() } else { self.display.link()? };
            if new.identity() == lock(&self.link).identity() {
                return Ok(());
            }
            self.notes().baton = None;
            self.chain(Chain::leave).into_iter().for_each(|entry| new.chain().join(entry));
            *lock(&self.link) = new;
        }
    }

    /// Waits until the displays before it on its chain are done, or are waiting themselves.
    pub(crate) async fn take_baton(&self, baton: Arc<tokio::sync::Mutex<()>>) {
        let baton = baton.lock_owned().await;
        self.notes().baton = Some(baton);
    }

    /// Lets others know what the job is waiting for. Its turn has to be awaited again.
    pub(crate) fn step_back(&self, wait: Wait) {
        self.notes().baton = None;
        self.chain(|chain, own| chain.wait(own, wait));
    }
}

impl Drop for QueueSlot {
    fn drop(&mut self) {
        // After a fork, its locks may be held by a thread that is gone.
        if !lock(&self.link).is_ours() {
            return std::mem::forget(std::mem::take(&mut self.notes));
        }
        let mut owed = self.notes().owed.take().filter(|owed| owed.debt.is_some());
        match owed.as_mut().and_then(|owed| owed.bequeath.take()) {
            Some(bequeath) => bequeath(Self {
                display: self.display.clone(),
                stagger: None,
                link: self.link().into(),
                notes: Notes { owed, ..Notes::default() }.into(),
                ..*self
            }),
            None => drop(self.chain(Chain::leave)),
        }
    }
}
