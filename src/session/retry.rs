//! Trying again while a display has a reason to fail, as when it starts.

use super::handle::Doing;
use super::turn::{Effort, Session};
use crate::device::power::{Reading, State};
use crate::device::queue::Wait;
use crate::device::{Device, ExpectedFailures};
use crate::family::Family;
use crate::fault::{Fault, Kind, Result};
use crate::link::Mode;

impl Session<'_> {
    /// Makes `attempt`, and repeats it while its failure is expected and its `mode` allows that.
    pub(crate) async fn with_retries<T, F: Future<Output = Result<T>>>(
        self,
        doing: Doing<'_>,
        mode: Mode,
        attempt: impl Fn(Self) -> F,
    ) -> Result<T> {
        if self.effort != Effort::Patient {
            return attempt(self).await;
        }
        let expected = |fault: Option<&Fault>| self.expected(doing.1, State::may_start, fault);
        let (mut earlier, mut was_starting) = (None::<Fault>, false);
        loop {
            let before = expected(earlier.as_ref());
            // Single tries leave the link free for others. The last attempt is an ordinary one.
            let fault =
                match attempt(if before.silence { self.brief() } else { self.plain() }).await {
                    Ok(value) => {
                        earlier.inspect(|_| self.device(Device::end_busy_spell));
                        return Ok(value);
                    }
                    Err(fault) => fault,
                };
            let failure = Reading::of(&fault);
            let mut is_expected =
                before.include(failure) || expected(Some(&fault)).include(failure);
            if fault.is_busy() && !is_expected && earlier.is_none() {
                // "Busy" also answers a command that it lacks, so the power has to show which it is.
                // If that answers, the display may only just have become free.
                Box::pin(self.brief().see(self.display.generic_table())).await;
                is_expected = true;
            }
            let is_safe = mode.repeats() || !fault.may_have_happened;
            let fault = fault.after(earlier);
            if !(is_expected && is_safe) {
                let fault = Box::pin(self.explain(fault)).await;
                return Err(if was_starting && !is_expected {
                    self.too_slow(fault)
                } else {
                    fault
                });
            }
            was_starting |= self.is_starting();
            let is_only_busy = !(fault.is_outage() || was_starting);
            let session = if is_only_busy { self.waiting_for(Wait::Change) } else { self };
            if let Err(superseded) = Box::pin(session.pause(doing)).await {
                return Err(superseded.after(Some(fault)));
            }
            earlier = Some(fault);
        }
    }

    /// The failures that are expected in a request about `setting`, which last ended in `fault`.
    pub(super) fn expected(
        self,
        setting: &str,
        starts: fn(State) -> bool,
        fault: Option<&Fault>,
    ) -> ExpectedFailures {
        let (target, limits) = (self.display.target(), self.limits());
        self.slot.chain(|chain, _| {
            let mut expected = chain.expected_failures(target, setting, limits, starts);
            expected.closed_port |=
                fault.is_some_and(|f| f.is_outage()) && chain.has_starter(limits);
            expected
        })
    }

    /// Whether the caller is about to ask again anyway, or wants any answer at all.
    pub(super) fn is_glance(self) -> bool {
        matches!(self.effort, Effort::Glance { .. })
            || self.effort == Effort::Brief && self.may_be_deaf()
    }

    /// Whether the display has a reason not to answer just now.
    pub(crate) fn may_be_deaf(self) -> bool {
        self.expected("", State::may_start, None).silence
    }

    /// Whether one of our own writes, such as a new source, may keep the display from answering.
    pub(crate) fn is_deaf(self) -> bool {
        self.expected("", |_| false, None).silence
    }

    /// Waits for a display that may be deaf to be ready, or for its time to run out.
    pub(crate) async fn let_start(self, family: &Family, doing: Doing<'_>) -> Result<()> {
        if self.effort != Effort::Patient || !self.may_be_deaf() || self.display.is_broadcast() {
            return Ok(());
        }
        let ready = self.with_retries(doing, Mode::Read, |session| session.readiness(family));
        Box::pin(ready)
            .await
            .or_else(|fault| if fault.kind == Kind::Superseded { Err(fault) } else { Ok(()) })
    }

    /// Reads the input, which is among the last things that a display gets ready.
    pub(crate) async fn readiness(self, family: &Family) -> Result<()> {
        self.record(family, family.require("source")?).await.map(drop)
    }

    /// Adds to a fault that the display's time to start has run out.
    pub(super) fn too_slow(self, fault: Fault) -> Fault {
        let time = self.options().warm_up.as_secs_f64();
        fault.remark(format!("It was given {time} s to start; a longer warm-up allows more"))
    }

    /// Tells a display that is gone from one that only ignores the request that ended in `fault`.
    pub(crate) async fn judge_silence(self, family: &Family, fault: Fault) -> Fault {
        let is_open = fault.is_silence() && !fault.is_ignored() && !fault.was_not_asked();
        if is_open && !self.is_gone(family).await { fault.ignored() } else { fault }
    }

    pub(crate) async fn is_gone(self, family: &Family) -> bool {
        // After a single try, one more lost reply must not condemn the rest.
        let effort = if matches!(self.effort, Effort::Patient | Effort::Plain) {
            Effort::Brief
        } else {
            Effort::Plain
        };
        self.trying(effort).see(family).await.fault.is_some_and(|fault| fault.is_outage())
    }
}
