//! A job that has its turn: how hard it tries, and how it waits.

use std::future::poll_fn;
use std::pin::pin;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use futures_util::future::select;
use tokio::time::{sleep, timeout};

use super::handle::{Doing, Handle};
use super::options::Options;
use super::slot::QueueSlot;
use crate::device::queue::{Purpose, Wait};
use crate::device::{Chain, Device};
use crate::fault::Result;
use crate::link::{Link, WireGuard};

/// Whether this process leaves each link to other programs whenever it can. A poll always does.
pub(crate) static SHARES_LINKS: AtomicBool = AtomicBool::new(false);

/// The pause between looks at a display.
const POLL: Duration = Duration::from_millis(500);
/// How much longer a look at a silent display holds back for others who are using the link.
const GIVE_WAY: Duration = Duration::from_secs(5);
const GIVE_WAY_STEP: Duration = Duration::from_millis(50);

/// A job that has its turn. Only this can talk to the display.
#[derive(Clone, Copy)]
pub(crate) struct Session<'a> {
    pub slot: &'a QueueSlot,
    pub display: &'a Handle,
    pub effort: Effort,
    /// What the job counts as doing, while it waits for the display.
    pub wait: Wait,
}

/// How hard a job tries.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effort {
    /// It waits for a display that has a reason to fail, as when it is starting.
    Patient,
    /// It has its retries, and no more.
    Plain,
    /// One try, of one timeout.
    Brief,
    /// One try, of this long. Opening the connection may still get its retries.
    Glance { wait: Duration, may_dial_again: bool },
}

impl QueueSlot {
    pub(crate) fn session(&self) -> Session<'_> {
        Session { slot: self, display: &self.display, effort: Effort::Patient, wait: Wait::Start }
    }
}

impl Link {
    /// Waits while a job that someone is waiting for uses the link, for `limit` at most.
    pub(crate) async fn give_way(&self, limit: Duration) {
        let steps = limit.div_duration_f32(GIVE_WAY_STEP) as u32;
        for _ in (0..steps).take_while(|_| self.chain().is_in_use()) {
            sleep(GIVE_WAY_STEP).await;
        }
    }
}

impl<'a> Session<'a> {
    pub(crate) fn options(self) -> &'a Options {
        &self.display.options
    }

    /// Works on what is known of the display under its own ID, even if that may be a broadcast.
    pub(crate) fn device<T>(self, with: impl FnOnce(&mut Device) -> T) -> T {
        self.slot.chain(|chain, _| with(chain.device(Some(self.display.id))))
    }

    pub(crate) fn trying(self, effort: Effort) -> Self {
        Self { effort, ..self }
    }

    /// No more than its retries.
    pub(crate) fn plain(self) -> Self {
        if self.effort == Effort::Patient { self.trying(Effort::Plain) } else { self }
    }

    /// No more than one try.
    pub(crate) fn brief(self) -> Self {
        if let Effort::Glance { .. } = self.effort { self } else { self.trying(Effort::Brief) }
    }

    pub(crate) fn waiting_for(self, wait: Wait) -> Self {
        // A setting that is hidden stays so, whatever else is waited for.
        if self.wait == Wait::Start { Self { wait, ..self } } else { self }
    }

    pub(crate) fn shares_link(self) -> bool {
        self.slot.purpose == Purpose::Poll || SHARES_LINKS.load(Relaxed)
    }

    /// Locks `link`, which is the job's own, so that nothing comes between the next exchanges.
    pub(crate) async fn lock(self, link: &Link) -> WireGuard<'_> {
        let shared_after = self.shares_link().then(|| self.display.timeout());
        let mut wire = link.lock_to_talk(shared_after).await;
        let is_glance = matches!(self.effort, Effort::Glance { .. });
        if shared_after.is_some() && !is_glance && !self.slot.is_half_written() {
            // A command does not pay for the time that the polls before it have had.
            let since = (self.slot.purpose != Purpose::Poll).then_some(self.slot.joined);
            Box::pin(wire.take_a_break(since)).await;
        }
        wire
    }

    /// Waits for `event`. Reads may pass meanwhile, and a power-off may end the job.
    pub(crate) async fn wait_for(self, doing: Doing<'_>, event: impl Future) -> Result<()> {
        let is_mid_setting = self.wait != Wait::Hidden && self.slot.is_half_written();
        self.slot.step_back(if is_mid_setting { Wait::MidSetting } else { self.wait });
        let superseded =
            poll_fn(|context| self.slot.chain(|chain, own| chain.poll_superseded(own, context)));
        select(pin!(event), pin!(superseded)).await;
        self.slot.await_turn(doing).await
    }

    /// The pause between looks. A look at a silent display is costly, so it gives way to others.
    pub(crate) async fn pause(self, doing: Doing<'_>) -> Result<()> {
        let pause = async {
            sleep(POLL).await;
            if self.slot.is_silent() {
                self.slot.link().give_way(GIVE_WAY).await;
            }
        };
        self.wait_for(doing, pause).await
    }

    /// Waits for the display's moment in the job's stagger, unless it has had that.
    pub(crate) async fn await_start(self) -> Result<()> {
        let is_first = !std::mem::replace(&mut self.slot.notes().has_started, true);
        match self.slot.stagger.as_ref().filter(|_| is_first) {
            Some(stagger) => self.wait_for(("set", "power"), stagger.starts.turn()).await,
            None => Ok(()),
        }
    }

    /// Lets the displays further along the chain go off first, for `limit` at most.
    pub(super) async fn let_far_end_go_first(self, limit: Duration) -> Result<()> {
        self.slot.chain(Chain::declare_power_off);
        let mut has_stepped_back = false;
        let is_free = poll_fn(|context| {
            let is_free = self.slot.chain(|chain, own| chain.poll_far_end(own, context));
            if is_free.is_pending() && !std::mem::replace(&mut has_stepped_back, true) {
                self.slot.step_back(Wait::Change);
            }
            is_free
        });
        let _ = timeout(limit, is_free).await;
        self.slot.await_turn(("set", "power")).await
    }
}
