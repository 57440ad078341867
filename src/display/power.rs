//! Switching on and off, which displays do slowly and may not acknowledge.
//!
//! `owner::power` keeps the state and `owner::switching` decides each step. This does their I/O.

use std::sync::atomic::Ordering::Relaxed;

use tokio::time::Instant;

use super::conversation::{Conversation, Doing};
use super::place::Turn;
use crate::device::power::{Event, Limits, Power, State, Verdict};
use crate::device::queue::Wait;
use crate::device::switching::{Look, Next, Outcome, Switching, Tries};
use crate::display::stagger::Stagger;
use crate::error::{Error, Result};
use crate::family::Family;
use crate::link::{Mode, Pacer};
use crate::process::lock;
use crate::transport::Address;

const SWITCHING: Doing = ("set", "power");

/// A change of power that is asked for.
#[derive(Clone, Copy)]
pub(super) struct Switch<'a> {
    pub on: bool,
    /// It is done when it shows, and not when it is acknowledged.
    pub verify: bool,
    /// Holds the write back until the last moment.
    pub pacer: Option<&'a Pacer>,
}

impl Switch<'_> {
    pub(super) fn to(on: bool) -> Self {
        Self { on, verify: false, pacer: None }
    }
}

/// What a read of the power means, and why it failed if it did.
pub(super) struct Seen {
    pub verdict: Verdict,
    trouble: Option<Error>,
}

impl Seen {
    pub(super) fn of(verdict: Verdict) -> Self {
        Self { verdict, trouble: None }
    }
}

/// What [`Turn::switch`] found and did.
pub(super) struct Switched {
    pub was: Option<bool>,
    pub has_changed: bool,
}

impl Turn<'_> {
    pub(super) fn limits(self) -> Limits {
        Limits { warm_up: self.options.warm_up, power_wait: self.protocol().profile().power_wait }
    }

    pub(super) fn power(self) -> Power {
        self.link().owners().power(self.target())
    }

    pub(super) fn set_power(self, power: Power) {
        self.link().owners().set_power(self.target(), power);
    }

    pub(super) fn note(self, event: Event) {
        self.link().owners().note(self.target(), event, self.limits());
    }

    pub(super) fn is_starting(self) -> bool {
        self.power().is_starting(self.limits())
    }

    /// What it says of its power.
    pub(super) async fn is_on(self, family: &Family) -> Result<bool> {
        let link = self.link();
        self.converse(&mut *link.lock().await, family, ("read", "power")).is_on().await
    }

    pub(super) async fn see(self, family: &Family) -> Seen {
        let reading = self.is_on(family).await;
        let verdict = match &reading {
            Ok(on) => self.power().verdict(Some(*on)),
            Err(error) if error.may_be_standby() => self.power().verdict(None),
            Err(_) => Verdict::Unknown,
        };
        Seen { verdict, trouble: reading.err() }
    }

    /// Turns the power over from where it is heading, and gives the new state.
    pub(super) async fn toggle_power(self, family: &Family) -> Result<bool> {
        let look = |turn: Self| async move {
            match turn.see(family).await {
                Seen { verdict: Verdict::Unknown, trouble: Some(error) } => Err(error),
                seen => Ok(seen),
            }
        };
        let doing = ("toggle", "power");
        let mut seen = self.persist(doing, Mode::Read, look).await?;
        // Where it is heading is only a guess, until the change shows or has had its time.
        while self.power().is_guess(seen.verdict) {
            self.pause(doing).await?;
            seen = self.persist(doing, Mode::Read, look).await?;
        }
        let on = seen.verdict.heading() != Some(true);
        self.switch(family, Switch::to(on), Some(seen)).await.map(|_| on)
    }

    /// Brings about a change of power, starting from what was just `seen` if anything was.
    pub(super) async fn switch(
        self,
        family: &Family,
        switch: Switch<'_>,
        seen: Option<Seen>,
    ) -> Result<Switched> {
        match self.run_course(family, switch, seen).await {
            Err(error) => Err(Box::pin(self.explain(error)).await),
            switched => switched,
        }
    }

    async fn run_course(
        self,
        family: &Family,
        switch: Switch<'_>,
        seen: Option<Seen>,
    ) -> Result<Switched> {
        let Switch { on, verify, .. } = switch;
        let was_on_for_detection = self.on_for_detection.swap(false, Relaxed) && self.is_starting();
        if self.is_broadcast() {
            self.broadcast_power(family, switch).await?;
            return Ok(Switched { was: None, has_changed: true });
        }
        // A LAN port may belong to the first display of the chain, and go off with it.
        if !on && !matches!(self.address(), Address::Serial(_)) {
            self.let_far_end_go_first(self.options.warm_up.max(self.limits().power_wait)).await?;
        }
        let (before, limits) = (self.power(), self.limits());
        let mut seen = match seen {
            Some(seen) => seen,
            None if on && !verify || self.is_excused(on, None) => self.brief().see(family).await,
            None => self.plain().see(family).await,
        };
        let was = seen.verdict.heading().filter(|_| seen.trouble.is_none());
        // An "on" may be stale, and a power-on does no harm.
        let insists = on && (before.is_going_off(limits) || !verify && !was_on_for_detection);
        // A display that has yet to come on may acknowledge a power-off, and drop it.
        let is_early = !on && seen.verdict != Verdict::On && self.is_excused(on, None);
        let verify = verify || is_early;
        let tries = Tries {
            unanswered: self.options.retries + 1,
            refused: family.protocol().profile().power_tries,
            ignored: if is_early { 3 } else { 1 },
        };
        let (mut course, mut failure) = (Switching::new(on, tries, limits), None::<Error>);
        loop {
            if on && seen.trouble.as_ref().is_some_and(Error::is_outage) {
                self.rouse().await?;
            } else if !on && course.last().is_none() {
                self.presume_on(family, &mut seen).await;
            }
            let trouble = seen.trouble.as_ref();
            let look = Look {
                verdict: seen.verdict,
                excused: self.is_excused(on, trouble.or(failure.as_ref())),
                port_closed: matches!(trouble, Some(Error::Unreachable { .. })),
            };
            let next = match course.next(look, Instant::now()) {
                Next::Done if insists && course.last().is_none() => Next::Send,
                next => next,
            };
            match next {
                Next::Done => break,
                Next::GiveUp => return Err(self.not_switched(on, course.last(), failure, seen)),
                Next::Wait => {
                    let turn = if on { self } else { self.waiting_for(Wait::Change) };
                    turn.pause(SWITCHING).await.map_err(|error| match course.last() {
                        Some(Outcome::Acknowledged) => error.having_happened(),
                        _ => error.after(failure.clone()),
                    })?;
                }
                Next::Send => {
                    // One that is silent may be dead, and must not hold its chain up for long.
                    let is_silent = matches!(trouble, Some(Error::NoReply { .. }));
                    let turn = if is_silent { self.brief() } else { self.plain() };
                    let written = turn.write_power(family, switch).await;
                    let outcome = outcome_of(&written);
                    course.record(outcome, Instant::now());
                    if look.excused && written.as_ref().is_err_and(Error::is_busy) {
                        course.pardon(Instant::now());
                    }
                    failure = written.err().map(|error| error.after(failure.take()));
                    let is_final = |error: &mut Error| {
                        !error.is_transient()
                            || outcome == Outcome::Unsent && !self.is_excused(on, Some(error))
                    };
                    if let Some(error) = failure.take_if(is_final) {
                        return Err(if on { self.not_roused(error) } else { error });
                    } else if failure.is_none() && !verify {
                        break;
                    } else if failure.is_some() && is_silent && self.is_excused(on, None) {
                        // Another look so soon would only keep its neighbours waiting.
                        continue;
                    }
                }
            }
            let is_doubtful = !on && !self.is_excused(on, None) && failure.is_some();
            seen = if is_doubtful { self.plain() } else { self.brief() }.see(family).await;
        }
        if !on {
            self.note(Event::KeptOff);
        }
        Ok(match on && was_on_for_detection {
            true => Switched { was: Some(false), has_changed: true },
            false => Switched { was, has_changed: course.last().is_some() },
        })
    }

    pub(super) async fn power_on_staggered(self, stagger: &Stagger) -> Result<()> {
        let (values, pacer) = ([("power", true.into())], Some(&stagger.writes));
        if stagger.is_spaced() {
            self.wait_for(SWITCHING, stagger.starts.turn()).await?;
        }
        let family = self.detect_for(&values, pacer).await?;
        self.switch(family, Switch { pacer, ..Switch::to(true) }, None).await.map(drop)
    }

    /// Whether it has a reason not to take this change yet, having last failed with `error`.
    fn is_excused(self, on: bool, error: Option<&Error>) -> bool {
        // A power-on that nothing answered is no reason to keep a power-off waiting.
        let starts = if on { State::may_start } else { State::surely_starts };
        let excuses = self.link().owners().excuses(self.target(), "power", self.limits(), starts);
        error.map_or(excuses.silence, |error| excuses.cover(error))
            || on && self.power().is_stopping(self.limits()) && !error.is_some_and(Error::is_outage)
    }

    /// Takes a display for on that keeps failing to say so, but is awake enough to show it.
    async fn presume_on(self, family: &Family, seen: &mut Seen) {
        let is_awake = match seen.trouble {
            Some(Error::BadReply { .. }) => true,
            Some(Error::Refused { .. }) => self.plain().readiness(family).await.is_ok(),
            _ => false,
        };
        if !is_awake {
            return;
        }
        // Some answer every read in standby, so one failed read of the power proves nothing.
        for _ in 0..=self.options.retries {
            *seen = self.plain().see(family).await;
            if !matches!(seen.trouble, Some(Error::BadReply { .. } | Error::Refused { .. })) {
                return;
            }
        }
        self.note(Event::Read(Some(true)));
        *seen = Seen::of(self.power().verdict(Some(true)));
    }

    fn not_switched(
        self,
        on: bool,
        last: Option<Outcome>,
        failure: Option<Error>,
        seen: Seen,
    ) -> Error {
        if last == Some(Outcome::Acknowledged) {
            // It has had its time, so the calls that follow need not wait for it again.
            self.set_power(Power::default());
        }
        match (failure, seen.trouble, last) {
            (Some(error), ..) if on && lock(&self.place.woken).is_some() => {
                self.too_slow(self.not_roused(error))
            }
            (Some(error), ..) if on => self.not_roused(error),
            (Some(error), ..) => error,
            (None, Some(error), None) => error.remark(
                "Power-off was not sent: it may be in standby, from which that can wake it",
            ),
            (None, Some(error), Some(_)) => {
                error.having_happened().remark("It had acknowledged the change of power")
            }
            (None, None, _) => {
                self.mismatch(self.generic_table().power(), &on.into(), Some(&(!on).into()))
            }
        }
    }

    async fn write_power(
        self,
        family: &Family,
        Switch { on, pacer, .. }: Switch<'_>,
    ) -> Result<()> {
        let (link, payload) = (self.link(), family.power().payloads(&on.into())?.concat());
        let mut wire = link.lock().await;
        let mut conversation =
            Conversation { pacer, ..self.converse(&mut wire, family, SWITCHING) };
        conversation.write(&payload, Mode::Power { on }).await
    }

    async fn broadcast_power(self, family: &Family, switch: Switch<'_>) -> Result<()> {
        let mode = Mode::Power { on: switch.on };
        let attempt = |_| self.plain().write_power(family, switch);
        match switch.on {
            true => self.persist_waking(SWITCHING, mode, attempt).await,
            false => self.persist(SWITCHING, mode, attempt).await,
        }
    }
}

fn outcome_of(written: &Result<()>) -> Outcome {
    match written {
        Ok(()) => Outcome::Acknowledged,
        Err(Error::Refused { .. }) => Outcome::Refused,
        Err(error) if error.may_have_happened() => Outcome::Unanswered,
        Err(_) => Outcome::Unsent,
    }
}
