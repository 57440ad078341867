//! Switching on and off, which displays do slowly and may not acknowledge.
//!
//! `device::power` keeps the state and `device::power_change` decides each step. This does their I/O.

use tokio::time::Instant;

use super::handle::Doing;
use super::locked_link::LockedLink;
use super::turn::Session;
use crate::device::power::{Event, Limits, Power, Reading, State, Verdict};
use crate::device::power_change::{Delivery, Facts, Goal, Look, PowerChange, Report, Step};
use crate::device::queue::Wait;
use crate::family::Family;
use crate::fault::{Fault, Kind, Result};
use crate::link::Mode;
use crate::setting::kind::Kind as Holds;
use crate::setting::{Setting, Value};
use crate::transport::Address;

const SWITCHING: Doing = ("set", "power");

/// One read of the power: what was heard, what that means, and why it failed if it did.
pub(crate) struct Seen {
    pub reading: Reading,
    pub verdict: Verdict,
    pub fault: Option<Fault>,
}

/// What a change of power found and did.
pub(crate) struct Switched {
    pub was: Option<bool>,
    pub has_changed: bool,
}

impl Session<'_> {
    pub(crate) fn limits(self) -> Limits {
        let power_wait = self.display.protocol().profile().power_wait;
        Limits { warm_up: self.options().warm_up, power_wait }
    }

    pub(crate) fn power(self) -> Power {
        self.slot.chain(|chain, _| chain.device(self.display.target()).power)
    }

    pub(crate) fn note(self, event: Event) {
        self.slot.chain(|chain, _| chain.note(self.display.target(), event, self.limits()));
    }

    pub(crate) fn is_starting(self) -> bool {
        self.power().is_starting(self.limits())
    }

    /// Reads the power.
    pub(crate) async fn see(self, family: &Family) -> Seen {
        let link = self.slot.link();
        self.seen(
            self.on(&mut *self.lock(&link).await, family, ("read", "power")).read_power().await,
        )
    }

    /// What a read means that has just been noted.
    pub(crate) fn seen(self, read: Result<Reading>) -> Seen {
        let reading = read.as_ref().map_or_else(Reading::of, |reading| *reading);
        Seen { reading, verdict: self.power().verdict(reading), fault: read.err() }
    }

    /// The opposite of where the power is heading, and the look that showed it.
    pub(crate) async fn opposite_power(self, family: &Family) -> Result<(bool, Seen)> {
        let look = |session: Self| async move {
            match session.see(family).await {
                Seen { verdict: Verdict::Unknown, fault: Some(fault), .. } => Err(fault),
                seen => Ok(seen),
            }
        };
        let doing = ("toggle", "power");
        loop {
            let seen = self.with_retries(doing, Mode::Read, look).await?;
            // Where it is heading is only a guess, until the change shows or has had its time.
            if !self.power().is_guess(seen.verdict) {
                return Ok((seen.verdict.heading() != Some(true), seen));
            }
            self.pause(doing).await?;
        }
    }

    /// Brings about a change of power, starting from what was just `seen` if anything was.
    pub(crate) async fn switch(
        self,
        family: &Family,
        on: bool,
        goal: Goal,
        seen: Option<Seen>,
    ) -> Result<Switched> {
        if self.display.is_broadcast() {
            let (mode, attempt) = (Mode::Power { on }, |_| self.plain().write_power(family, on));
            match on {
                true => self.with_retries_waking(SWITCHING, mode, attempt).await?,
                false => self.with_retries(SWITCHING, mode, attempt).await?,
            }
            return Ok(Switched { was: None, has_changed: true });
        }
        // A LAN port may belong to the first display of the chain, and go off with it.
        if !on && !matches!(self.display.address(), Address::Serial(_)) {
            self.let_far_end_go_first(self.options().warm_up.max(self.limits().power_wait)).await?;
        }
        match self.drive_power_change(family, on, goal, seen).await {
            Err(fault) => Err(Box::pin(self.explain(fault)).await),
            switched => switched,
        }
    }

    async fn drive_power_change(
        self,
        family: &Family,
        on: bool,
        goal: Goal,
        mut seen: Option<Seen>,
    ) -> Result<Switched> {
        let tries_if_refused = family.protocol().profile().power_tries;
        let mut change =
            PowerChange::new(on, goal, self.options().retries, tries_if_refused, self.limits());
        let (mut report, mut was) = (Report::Ready, None);
        let (mut look_fault, mut write_fault) = (None::<Fault>, None::<Fault>);
        let trying = |brief| if brief { self.brief() } else { self.plain() };
        loop {
            let last_fault = look_fault.as_ref().or(write_fault.as_ref());
            report = match change.next(report, self.facts(on, last_fault)) {
                Step::Look { brief } => {
                    let Seen { reading, verdict, fault } = match seen.take() {
                        Some(seen) => seen,
                        None => trying(brief).see(family).await,
                    };
                    was.get_or_insert(verdict.heading().filter(|_| fault.is_none()));
                    look_fault = fault;
                    Report::Saw(Look { reading, verdict })
                }
                Step::Wake => self.send_wake_packet().await.map(|()| Report::Ready)?,
                Step::CheckAwake => Report::IsAwake(self.plain().readiness(family).await.is_ok()),
                Step::Send { brief } => {
                    let written = trying(brief).write_power(family, on).await;
                    let delivery = delivery_of(&written);
                    write_fault = written.err().map(|fault| fault.after(write_fault.take()));
                    Report::Sent(delivery)
                }
                Step::Pause => {
                    let session = if on { self } else { self.waiting_for(Wait::Change) };
                    session.pause(SWITCHING).await.map_err(|fault| match change.last() {
                        Some(Delivery::Acknowledged) => fault.having_happened(),
                        _ => fault.after(write_fault.clone()),
                    })?;
                    Report::Ready
                }
                Step::Done => {
                    return Ok(Switched {
                        was: was.flatten(),
                        has_changed: change.last().is_some(),
                    });
                }
                Step::GiveUp => {
                    return Err(self.give_up(on, change.last(), write_fault, look_fault));
                }
            };
        }
    }

    fn facts(self, on: bool, fault: Option<&Fault>) -> Facts {
        // A power-on that nothing answered is no reason to keep a power-off waiting.
        let starts = if on { State::may_start } else { State::surely_starts };
        Facts {
            now: Instant::now(),
            expected: self.expected("power", starts, fault),
            is_going_off: self.power().is_going_off(self.limits()),
            is_stopping: self.power().is_stopping(self.limits()),
        }
    }

    /// Notes that a change has failed, and gives the fault from its last write and its last look.
    fn give_up(
        self,
        on: bool,
        last: Option<Delivery>,
        write: Option<Fault>,
        look: Option<Fault>,
    ) -> Fault {
        let was_asked = !write.as_ref().is_some_and(|fault| fault.was_not_asked());
        if on && was_asked || last == Some(Delivery::Acknowledged) {
            self.note(Event::GaveUp);
        }
        match (write, look, last) {
            (Some(fault), ..) if on && self.slot.notes().woken.is_some() => {
                self.too_slow(self.not_woken(fault))
            }
            (Some(fault), ..) if on => self.not_woken(fault),
            (Some(fault), ..) => fault,
            (None, Some(fault), None) if fault.was_not_asked() || fault.is_busy() => {
                fault.remark("Power-off was not sent")
            }
            (None, Some(fault), None) => fault.remark(
                "Power-off was not sent: it may be in standby, from which that can wake it",
            ),
            (None, Some(fault), Some(_)) => {
                fault.having_happened().remark("It had acknowledged the change of power")
            }
            (None, None, _) => {
                self.mismatch(self.display.generic_table().power(), &on.into(), Some(&(!on).into()))
            }
        }
    }

    async fn write_power(self, family: &Family, on: bool) -> Result<()> {
        let payload = family.power().payloads(&on.into())?.concat();
        if on {
            self.await_start().await?;
        }
        let link = self.slot.link();
        let mut wire = self.lock(&link).await;
        self.on(&mut wire, family, SWITCHING).change_power(&payload, on).await
    }

    /// The fault of a write that was acknowledged, and does not show.
    pub(crate) fn mismatch(
        self,
        setting: &Setting,
        wanted: &Value,
        current: Option<&Value>,
    ) -> Fault {
        let (wanted, current) = match (setting.kind, current) {
            (Holds::Url(_), _) => ("(hidden)".into(), "another URL".into()),
            (_, None) => (setting.spell(wanted), "nothing that makes sense".into()),
            (_, Some(now)) => (setting.spell(wanted), setting.spell(now)),
        };
        let detail = format!("acknowledged {}={wanted}, but reads back {current}", setting.name);
        let fault = self.display.blame(Fault::new(Kind::Mismatch, detail));
        fault.advise("Another setting or the present input may override it")
    }
}

impl LockedLink<'_> {
    /// Sends the `payload` of a change of power, and notes what becomes of it.
    pub(crate) async fn change_power(&mut self, payload: &[u8], on: bool) -> Result<()> {
        self.switches = Some(Event::Sent { on });
        self.write(payload, Mode::Power { on }).await?;
        if !self.session.display.is_broadcast() {
            self.session.note(Event::Acknowledged { on });
        }
        Ok(())
    }
}

fn delivery_of(written: &Result<()>) -> Delivery {
    match written {
        Ok(()) => Delivery::Acknowledged,
        Err(fault) if fault.is_refusal() => Delivery::Refused(Reading::of(fault)),
        Err(fault) if fault.may_have_happened => Delivery::Unanswered(Reading::of(fault)),
        Err(fault) => Delivery::Unsent(Reading::of(fault)),
    }
}
