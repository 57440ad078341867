//! Whether a display is on, starting or in standby.

use std::time::Duration;

use tokio::time::{Instant, timeout_at};

use super::spec::{Outcome, State};
use crate::device::power::{self, Event, Limits, Reading, Verdict};
use crate::fault::{Kind, Obstacle, Result, Silence};
use crate::link::LONGEST_WAIT;
use crate::session::{Doing, Seen, Session};

const WAITING: Doing = ("wait", "until on");

impl Session<'_> {
    /// Looks until the display is on and ready, for `patience` from when the job was given. Each
    /// display of a chain gets a look, and one that is on when the time runs out has not failed.
    pub(super) async fn wait_until_on(self, patience: Duration) -> Result<()> {
        let one_look = Instant::now() + self.display.timeout().min(patience);
        let deadline = one_look.max(self.slot.joined + patience.min(LONGEST_WAIT));
        let mut last = Err("it has not answered".to_string());
        timeout_at(deadline, self.watch(&mut last)).await.unwrap_or_else(|_| {
            let time = patience.as_secs_f64();
            last.map_err(|last| self.display.silence(WAITING, format!("in {time} s: {last}")))
        })
    }

    /// Looks until the display is on, and keeps in `last` why it is not.
    async fn watch(self, last: &mut Result<(), String>) -> Result<()> {
        if self.display.is_broadcast() {
            // That ID may be an ordinary one in its protocol.
            self.detect().await?;
            self.display.needs_reply(|| "cannot wait for power".into())?;
        }
        let (mut looks_down, mut up_since) = (0, None);
        loop {
            let (seen, readiness) = self.glimpse().await;
            *last = match (seen.reading, seen.fault) {
                (_, Some(fault)) if fault.is_invalid() || fault.kind == Kind::UnknownModel => {
                    return Err(fault);
                }
                (_, Some(fault)) => Err(fault.to_string()),
                _ if self.power().is_going_off(self.limits()) => Err("it is going off".into()),
                (Reading::On, _) => {
                    if looks_down > 1 && !self.is_starting() {
                        self.note(Event::CameOn);
                    }
                    if readiness == Reading::On {
                        return Ok(());
                    }
                    Ok(())
                }
                _ => Err("it says that it is off".into()),
            };
            if last.is_err() {
                (looks_down, up_since) = (looks_down + 1, None);
            } else if up_since.get_or_insert_with(Instant::now).elapsed() >= self.options().warm_up
            {
                return Ok(());
            } else {
                looks_down = 0;
            }
            self.pause(WAITING).await?;
        }
    }

    /// Reads the power with one try. If that is on, also gives what a read of the input brings:
    /// `On` for an answer.
    async fn glimpse(self) -> (Seen, Reading) {
        let session = self.brief();
        let family = match session.family_unless_hidden().await {
            Ok(family) => family,
            Err(fault) => return (self.seen(Err(fault)), Reading::NotAsked),
        };
        let mut seen = session.see(family.unwrap_or(self.display.generic_table())).await;
        // One that has been replaced is found by the next look.
        if let Some(fault) = seen.fault.take_if(|_| self.display.has_other_ports()) {
            seen = self.seen(Err(Box::pin(session.explain(fault)).await));
        }
        let readiness = match family.filter(|_| seen.reading == Reading::On) {
            Some(family) => {
                session.readiness(family).await.map_or_else(|f| Reading::of(&f), |()| Reading::On)
            }
            None => Reading::NotAsked,
        };
        (seen, readiness)
    }

    /// Whether a "busy" has a reason, or has lasted no longer than a start may. After that it is failing.
    fn may_be_busy(self) -> bool {
        let Limits { warm_up, power_wait } = self.limits();
        self.may_be_deaf() || self.device(|device| device.is_briefly_busy(warm_up.max(power_wait)))
    }

    /// Finds the display's state, and if it is on, reads those of `names` that it has.
    pub(super) async fn look(self, names: &[String], outcome: &mut Outcome) -> Result<State> {
        let answered = self.device(|device| device.last_reading).map(Reading::is_answer);
        let mut glimpse = self.glimpse().await;
        let is_doubtful = match glimpse.0.fault.as_ref().map(|fault| fault.kind) {
            // One lost reply is no outage.
            Some(Kind::NoReply(how)) => how != Silence::TurnedAway && answered != Some(false),
            // Nor is a port that refuses us while a script has it, which a full try waits for.
            Some(Kind::Unreachable(Obstacle::Refused)) if answered == Some(true) => {
                self.plain().see(self.display.generic_table()).await.reading != Reading::PortClosed
            }
            _ => false,
        };
        if is_doubtful {
            glimpse = self.glimpse().await;
        }
        let (Seen { reading, verdict, fault }, readiness) = glimpse;
        let is_awaited = self.power().state() == power::State::TurningOn && self.is_starting();
        let state = match (verdict, fault) {
            (Verdict::AssumedOff, _) if reading.is_answer() => State::Standby,
            (Verdict::AssumedOff, _) => State::AssumedStandby,
            (_, Some(fault)) => match reading {
                Reading::Busy if self.may_be_busy() => State::Busy,
                Reading::Refused if self.is_starting() && fault.is_refusal() => State::Starting,
                Reading::Silent | Reading::PortClosed if is_awaited => State::Awaited,
                Reading::Silent if self.is_deaf() => State::Busy,
                _ => return Err(fault),
            },
            (Verdict::TurningOn, _) if is_awaited => State::Starting,
            (Verdict::On | Verdict::Unsettled { on: true }, _) => match readiness {
                Reading::On => State::On,
                // One read that was lost or refused is no reason to think that it is starting.
                _ if self.is_starting() || self.display.family().is_none() => State::Starting,
                Reading::Busy => State::Busy,
                _ => State::On,
            },
            _ => State::Standby,
        };
        if let Some(family) = self.display.family().filter(|_| state == State::On) {
            let own = names.iter().map(String::as_str).filter(|name| family.find(name).is_some());
            self.brief().survey(family, &Vec::from_iter(own), outcome).await?;
        }
        // Readings that were cut short say nothing of the settings that they lack.
        let unasked = outcome.errors.iter().find(|(_, fault)| fault.was_not_asked());
        unasked.map_or(Ok(state), |(_, fault)| Err(fault.clone()))
    }
}
