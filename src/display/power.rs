//! Switching on and off, which displays do slowly and may not acknowledge.

use std::sync::atomic::Ordering::Relaxed;

use tokio::time::Instant;

use super::Display;
use super::talk::Talk;
use super::wake::REPEAT;
use crate::error::{Error, Result};
use crate::family::Family;
use crate::link::{Mode, Pacer};

impl Display {
    /// Switches it on, with the write itself held back until `pacer` allows it.
    pub(crate) async fn power_on_paced(&self, pacer: &Pacer) -> Result<()> {
        let family = self.detect_for(&[("power", true.into())], Some(pacer)).await?;
        self.set_power(family, true, Some(pacer)).await
    }

    pub(super) async fn set_power(
        &self,
        family: &Family,
        on: bool,
        pacer: Option<&Pacer>,
    ) -> Result<()> {
        if self.is_broadcast() {
            self.broadcast_power(family, on, pacer).await
        } else if !on {
            self.switch_off(family).await
        } else if self.was_switched_on_for_detection() {
            Ok(())
        } else {
            self.switch_on(family, pacer, self.brief().is_on(family).await).await
        }
    }

    /// Whether detection has just done what the caller is about to. It says so once.
    pub(super) fn was_switched_on_for_detection(&self) -> bool {
        self.0.on_for_detection.swap(false, Relaxed) && self.is_starting()
    }

    pub(super) async fn write_power(
        &self,
        family: &Family,
        on: bool,
        pacer: Option<&Pacer>,
    ) -> Result<()> {
        let (link, payload) = (self.link()?, family.power().payloads(&on.into())?.concat());
        let mut wire = link.hold().await;
        let mut talk = Talk { pacer, ..self.talk(&mut wire, family, ("set", "power")) };
        talk.write(&payload, Mode::Power { on }).await
    }

    async fn broadcast_power(
        &self,
        family: &Family,
        on: bool,
        pacer: Option<&Pacer>,
    ) -> Result<()> {
        let mut woken = None;
        loop {
            match self.write_power(family, on, pacer).await {
                Err(error @ Error::Unreachable { .. }) if on => {
                    self.rouse(&mut woken).await?;
                    if woken.is_none() || !self.is_starting() {
                        return Err(self.not_roused(error));
                    }
                }
                outcome => return outcome.map(|()| self.note_switch(on)),
            }
            let _waiting = self.waiting();
            self.pause().await;
        }
    }

    /// Whether our last command was this one, so lately that the display may not show it yet.
    fn is_turning(&self, on: bool) -> bool {
        self.last_switch().is_some_and(|last| {
            last.on == on && last.at.elapsed() < self.protocol().traits().power_wait
        })
    }

    /// Sends power-on, which is safe to repeat, until it is acknowledged or shows. What was `seen`
    /// of the power just before decides whether the display then gets its time to start.
    pub(super) async fn switch_on(
        &self,
        family: &Family,
        pacer: Option<&Pacer>,
        mut seen: Result<bool>,
    ) -> Result<()> {
        let was_on = matches!(seen, Ok(true)) && !self.is_turning(false);
        let _waiting = (!was_on).then(|| self.waiting());
        let (mut woken, mut sent) = (None, Vec::<Instant>::new());
        let mut failure: Option<Error> = None;
        loop {
            if seen.as_ref().is_err_and(Error::is_outage) {
                self.rouse(&mut woken).await?;
            }
            let due = sent.last().is_none_or(|last| last.elapsed() >= REPEAT);
            let closed = failure.is_some() && matches!(seen, Err(Error::Unreachable { .. }));
            if due && !closed {
                // One that is silent may be dead, and must not hold its chain up for long.
                let silent = matches!(seen, Err(Error::NoReply { .. }));
                let display = if silent { self.brief() } else { self.plain() };
                let Err(error) = display.write_power(family, true, pacer).await else { break };
                let refused = matches!(error, Error::Refused { .. });
                let excused = self.is_starting() || self.is_turning(false);
                if !error.may_pass() || refused && (was_on || !excused) {
                    return Err(error);
                }
                if error.may_have_happened() && !was_on && sent.is_empty() {
                    self.note_switch(true);
                }
                sent.extend((refused || error.may_have_happened()).then(Instant::now));
                failure = Some(error);
            }
            let unconfirmed = failure.as_ref().is_some_and(Error::may_have_happened);
            if unconfirmed || self.is_starting() || self.is_turning(false) {
                self.pause().await;
                seen = self.brief().is_on(family).await;
            }
            if unconfirmed && matches!(seen, Ok(true)) {
                break;
            }
            let lost = unconfirmed && seen.is_ok() && sent.len() <= self.options().retries as usize;
            if !(lost || self.is_starting() || self.is_turning(false)) {
                return failure.map_or(Ok(()), |error| Err(self.not_roused(error)));
            }
        }
        if !was_on {
            self.note_switch(true);
        }
        Ok(())
    }

    /// A second power-off has woken a display, so one is sent only after a read that allows it.
    async fn switch_off(&self, family: &Family) -> Result<()> {
        let unsent = |error: Error| {
            error
                .remark("Power-off was not sent: it may be in standby, from which that can wake it")
        };
        let mut unanswered = None;
        for _ in 0..=self.options().retries {
            match (self.settled_power(family).await, unanswered) {
                (Ok(false), _) => return Ok(()),
                (Ok(true), _) | (Err(Error::BadReply { .. }), None) => {}
                (Err(_), Some(error)) => return Err(error),
                (Err(Error::Refused { .. }), _) if self.is_ready(family).await => {}
                (Err(error), _) => return Err(unsent(error)),
            }
            let start = Instant::now();
            let write = |_| self.write_power(family, false, None);
            let refused = |error: &Error| error.may_pass() && !error.may_have_happened();
            unanswered = match self.patiently_while(refused, write).await {
                Err(error) if !error.may_have_happened() => return Err(error),
                outcome => outcome.err(),
            };
            // If a hang-up cut the wait short, the display still gets its time to change.
            if unanswered.is_none() || start.elapsed() < self.protocol().traits().power_wait {
                self.note_switch(false);
            }
            if unanswered.is_none() {
                return Ok(());
            }
        }
        match self.settled_power(family).await {
            Ok(false) => Ok(()),
            _ => unanswered.map_or(Ok(()), Err),
        }
    }

    /// Reads the power and writes its opposite with the link held, and gives what was written.
    pub(super) async fn toggle_power(&self, family: &Family) -> Result<bool> {
        if family.is_stand_in() {
            // Standby hides its family, so it is off, and detection has to follow the write.
            return self.set("power", true).await.map(|()| true);
        }
        let attempt = |display: Self| async move {
            let link = display.link()?;
            let mut wire = link.hold().await;
            let on = !display.talk(&mut wire, family, ("read", "power")).is_on().await?;
            if display.is_turning(on) {
                return Ok(None);
            }
            let payload = family.power().payloads(&on.into())?.concat();
            let mut talk = display.talk(&mut wire, family, ("set", "power"));
            let written = talk.write(&payload, Mode::Power { on }).await;
            if written.as_ref().map_or_else(Error::may_have_happened, |()| true) {
                display.note_switch(on);
            }
            Ok(Some((on, written)))
        };
        loop {
            match self.patiently(attempt).await? {
                Some((on, Err(error))) if error.may_pass() => {
                    return self.set_power(family, on, None).await.map(|()| on);
                }
                Some((on, written)) => return written.map(|()| on),
                None => self.settled_power(family).await.map(drop)?,
            }
        }
    }

    /// Its power, once a change that we asked for has had its time to show.
    pub(super) async fn settled_power(&self, family: &Family) -> Result<bool> {
        let mut waiting = None;
        loop {
            let on = self.patiently(|display| async move { display.is_on(family).await }).await?;
            if !self.is_turning(!on) {
                return Ok(on);
            }
            waiting.get_or_insert_with(|| self.waiting());
            self.pause().await;
        }
    }
}
