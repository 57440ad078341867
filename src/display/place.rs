//! A call's place in its display's queue, and its turn.

use std::future::poll_fn;
use std::ops::Deref;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use futures_util::FutureExt;
use tokio::runtime::Handle;
use tokio::time::{Instant, timeout};

use super::conversation::Doing;
use super::{Display, Inner};
use crate::codec::batch::Step;
use crate::device::queue::{Purpose, Queue, Ticket, Wait};
use crate::error::{Error, Result};
use crate::link::Link;
use crate::process::lock;

/// A place in the queue, until it is dropped.
pub(crate) struct Place {
    display: Display,
    link: Mutex<Arc<Link>>,
    ticket: Ticket,
    /// The call's last exchange got no answer.
    pub(super) silent: AtomicBool,
    /// When the call last sent a wake packet.
    pub(super) woken: Mutex<Option<Instant>>,
    owed: Mutex<Option<Box<Owed>>>,
}

/// The writes that have to be made even if their call is cancelled, and where they can run.
type Owed = (Vec<Step<'static>>, Handle);

/// A call that has its turn. Only this can talk to the display.
#[derive(Clone, Copy)]
pub(super) struct Turn<'a> {
    pub place: &'a Place,
    pub effort: Effort,
    /// What the call counts as doing, while it waits for the display.
    pub wait: Wait,
    /// It makes the first of a setting's several writes.
    pub begins_pieces: bool,
}

/// How hard a call tries.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Effort {
    /// It waits for a display that has a reason to fail, as when it is starting.
    Patient,
    /// It has its retries, and no more.
    Plain,
    /// One try, of one timeout.
    Brief,
    /// One try, of this long. Opening the connection may still get its retries.
    Glance { wait: Duration, may_dial_again: bool },
}

impl Display {
    /// Takes a place, and waits for its turn.
    pub(super) async fn enter(&self, purpose: Purpose, doing: Doing<'_>) -> Result<Place> {
        let place = self.join(purpose, None)?;
        if !place.queue(|queue| queue.has_turn(place.ticket)) {
            let turn = Box::pin(place.await_turn(doing));
            // A power-off never expires: late is better than on all night.
            match self.inner.expiry.get().filter(|_| purpose == Purpose::Write) {
                None => turn.await?,
                Some(&time) => Box::pin(timeout(time, turn)).await.map_err(|_| {
                    let why = format!(
                        "in {} s, for earlier calls waited. Nothing was sent",
                        time.as_secs_f64()
                    );
                    self.inner.silence(doing, why)
                })??,
            }
        }
        Ok(place)
    }

    /// Keeps a place under a fleet's `number`, for the first call on [`Display::reserved_as`].
    pub(crate) fn reserve(&self, number: u64) -> Result<Place> {
        self.reserved_as(number).join(Purpose::Reservation, Some(number))
    }

    pub(crate) fn reserved_as(&self, number: u64) -> Self {
        Self { inner: self.inner.clone(), reserved: Some(number) }
    }

    fn join(&self, purpose: Purpose, number: Option<u64>) -> Result<Place> {
        let link = self.link()?;
        let ticket = link.owners().queue.join(self.inner.target(), purpose, self.reserved, number);
        Ok(Place::new(self, link, ticket))
    }

    /// Whether a call on it is held up by something other than the link.
    pub(crate) fn is_held_up(&self) -> bool {
        self.link().is_ok_and(|link| link.owners().queue.is_held_up(self.inner.target()))
    }

    /// Whether a call is waiting for it to start or to answer.
    #[cfg(feature = "python")]
    pub(crate) fn is_awaited(&self) -> bool {
        let link = self.inner.link.load();
        let mut link = link.iter().filter(|link| link.is_ours());
        link.any(|link| link.owners().queue.is_awaited(self.inner.target()))
    }
}

impl Place {
    fn new(display: &Display, link: Arc<Link>, ticket: Ticket) -> Self {
        let (silent, woken, owed) = Default::default();
        Self { display: display.clone(), link: link.into(), ticket, silent, woken, owed }
    }

    pub(super) fn turn(&self) -> Turn<'_> {
        Turn { place: self, effort: Effort::Patient, wait: Wait::Start, begins_pieces: false }
    }

    pub(super) fn finish_if_cancelled(&self, steps: &[Step<'static>]) {
        *lock(&self.owed) = (!steps.is_empty()).then(|| (steps.into(), Handle::current()).into());
    }

    /// Makes the writes that a cancelled call owes, in its turn.
    async fn finish(self, steps: Vec<Step<'static>>) -> Result<()> {
        self.await_turn(("finish", "a cancelled call")).await?;
        let turn = self.turn().plain().waiting_for(Wait::Hidden);
        let family = turn.detect().await?;
        for at in 0..steps.len() {
            turn.perform(family, &steps, at).await?;
        }
        Ok(())
    }

    fn queue<T>(&self, with: impl FnOnce(&mut Queue) -> T) -> T {
        with(&mut lock(&self.link).owners().queue)
    }

    pub(super) async fn await_turn(&self, doing: Doing<'_>) -> Result<()> {
        loop {
            let turn = poll_fn(|context| self.queue(|queue| queue.poll_turn(self.ticket, context)));
            if turn.await.is_err() {
                return Err(Error::Superseded { call: self.display.inner.call(doing) });
            }
            if !self.follow()? {
                return Ok(());
            }
        }
    }

    /// Moves to the queue of the display's present link, and says whether that is another one.
    pub(crate) fn follow(&self) -> Result<bool> {
        let new = self.display.link()?;
        if new.identity() == lock(&self.link).identity() {
            return Ok(false);
        }
        if let Some(entry) = self.queue(|queue| queue.leave(self.ticket)) {
            new.owners().queue.adopt(entry);
        }
        *lock(&self.link) = new;
        Ok(true)
    }

    /// Lets others know what the call is waiting for. Its turn has to be awaited again.
    pub(crate) fn step_back(&self, wait: Wait) {
        self.queue(|queue| queue.wait(self.ticket, wait));
    }

    /// Ends when a later power-off ends the call, or when `is_over` holds.
    async fn interruption(&self, is_over: impl Fn(&Queue) -> bool) {
        poll_fn(|context| self.queue(|queue| queue.poll_wait(self.ticket, context, &is_over))).await
    }
}

impl Drop for Place {
    fn drop(&mut self) {
        // After a fork, its lock may be held by a thread that is gone.
        if !lock(&self.link).is_ours() {
            return;
        }
        if let Some((steps, runtime)) = lock(&self.owed).take().map(|owed| *owed) {
            let heir = Self::new(&self.display, lock(&self.link).clone(), self.ticket);
            runtime.spawn(heir.finish(steps).boxed());
            return;
        }
        self.queue(|queue| {
            if self.silent.load(Relaxed) {
                queue.note_outage(self.ticket);
            }
            queue.leave(self.ticket)
        });
    }
}

impl Deref for Turn<'_> {
    type Target = Inner;

    fn deref(&self) -> &Inner {
        &self.place.display.inner
    }
}

impl std::fmt::Display for Turn<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.place.display.fmt(f)
    }
}

impl Turn<'_> {
    pub(super) fn link(self) -> Arc<Link> {
        lock(&self.place.link).clone()
    }

    pub(super) fn trying(self, effort: Effort) -> Self {
        Self { effort, ..self }
    }

    /// No more than its retries.
    pub(super) fn plain(self) -> Self {
        if self.effort == Effort::Patient { self.trying(Effort::Plain) } else { self }
    }

    /// No more than one try.
    pub(super) fn brief(self) -> Self {
        if let Effort::Glance { .. } = self.effort { self } else { self.trying(Effort::Brief) }
    }

    pub(super) fn waiting_for(self, wait: Wait) -> Self {
        // A setting that is half written stays hidden, whatever else is waited for.
        if self.wait == Wait::Start { Self { wait, ..self } } else { self }
    }

    /// Waits for `event`. Reads may pass meanwhile, and a power-off may end the call.
    pub(super) async fn wait_for(self, doing: Doing<'_>, event: impl Future) -> Result<()> {
        self.place.step_back(self.wait);
        let interruption = std::pin::pin!(self.place.interruption(|_| false));
        futures_util::future::select(std::pin::pin!(event), interruption).await;
        self.place.await_turn(doing).await
    }

    /// Lets the displays further along the chain go off first, for `limit` at most.
    pub(super) async fn let_far_end_go_first(self, limit: Duration) -> Result<()> {
        let (ticket, target) = (self.place.ticket, self.target());
        let is_free = |queue: &Queue| !queue.far_end_is_pending(ticket, target);
        self.place.queue(|queue| queue.declare_power_off(ticket));
        if self.place.queue(|queue| is_free(queue)) {
            return Ok(());
        }
        self.place.step_back(Wait::Change);
        let _ = timeout(limit, self.place.interruption(is_free)).await;
        self.place.await_turn(("set", "power")).await
    }
}
