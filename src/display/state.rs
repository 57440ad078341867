//! Whether a display is on, starting or in standby.

use std::time::Duration;

use tokio::time::{Instant, timeout};

use super::Display;
use super::conversation::Doing;
use super::place::Turn;
use crate::device::power::Event;
use crate::device::queue::Purpose;
use crate::error::{Error, Result};
use crate::link::LONGEST_WAIT;

const WAITING: Doing = ("wait", "until on");

/// What a display that answers is doing. One that does not is unreachable, which is an error.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum State {
    On,
    /// It says that it is on, but takes nothing else yet.
    Starting,
    /// It says that it is off, or refuses to say.
    Standby,
}

impl Display {
    /// Asks twice a second until the display says that it is on and has finished starting, through
    /// outages and refusals. One that is on when the time runs out has not failed.
    pub async fn wait_until_on(&self, patience: Duration) -> Result<()> {
        let mut last = Err("it has not answered".to_string());
        let watch = async {
            let place = self.enter(Purpose::Watch, WAITING).await?;
            place.turn().watch(&mut last).await
        };
        let outcome = timeout(patience.min(LONGEST_WAIT), watch).await;
        outcome.unwrap_or_else(|_| {
            let time = patience.as_secs_f64();
            last.map_err(|last| self.inner.silence(WAITING, format!("in {time} s: {last}")))
        })
    }
}

impl Turn<'_> {
    /// Looks until it is on, and keeps in `last` why it is not.
    async fn watch(self, last: &mut Result<(), String>) -> Result<()> {
        if self.is_broadcast() {
            // That ID may be an ordinary one in its protocol.
            self.detect().await?;
            self.needs_reply(|| "cannot wait for power".into())?;
        }
        let (mut looks_down, mut up_since) = (0, None);
        loop {
            *last = match self.state().await {
                Ok(_) if self.power().is_going_off(self.limits()) => Err("it is going off".into()),
                Ok(State::On | State::Starting) if looks_down > 1 && !self.is_starting() => {
                    // It has only just come on, whoever did that.
                    self.note(Event::Woken);
                    looks_down = 0;
                    continue;
                }
                Ok(State::On) => return Ok(()),
                Ok(State::Starting) => Ok(()),
                Ok(State::Standby) => Err("it says that it is off".into()),
                Err(error @ (Error::InvalidValue(_) | Error::UnknownModel(_))) => {
                    return Err(error);
                }
                Err(error) => Err(error.to_string()),
            };
            if last.is_err() {
                (looks_down, up_since) = (looks_down + 1, None);
            } else if up_since.get_or_insert_with(Instant::now).elapsed() >= self.options.warm_up {
                return Ok(());
            } else {
                looks_down = 0;
            }
            self.pause(WAITING).await?;
        }
    }

    /// Takes one look.
    async fn state(self) -> Result<State> {
        let turn = self.brief();
        let Some(family) = turn.family_unless_hidden().await? else {
            let on = turn.is_on(self.generic_table()).await;
            return Ok(if matches!(on, Ok(true)) { State::Starting } else { State::Standby });
        };
        match turn.is_on(family).await {
            Ok(true) if turn.readiness(family).await.is_ok() => Ok(State::On),
            Ok(true) => Ok(State::Starting),
            Ok(false) | Err(Error::Refused { .. }) => Ok(State::Standby),
            // One that has been replaced is found by the next look.
            Err(error) if self.has_other_ports() => Err(Box::pin(turn.explain(error)).await),
            Err(error) => Err(error),
        }
    }

    /// Takes one look, and if it is on, reads those of `names` that it has, with one try each. A
    /// silent display is in "assumed standby" after our power-off, and "awaited" while it starts.
    #[cfg(feature = "python")]
    pub(super) async fn look(self, names: &[&str]) -> Result<(&'static str, super::Status)> {
        use crate::device::power::{self, Verdict};

        let (seen, power) = (self.state().await, self.power());
        let is_awaited = power.state == power::State::TurningOn && self.is_starting();
        let state = match seen {
            Err(error) if !error.may_be_standby() => return Err(error),
            Err(_) if power.verdict(None) == Verdict::AssumedOff => "assumed standby",
            Err(_) if is_awaited => "awaited",
            Err(error) => return Err(error),
            Ok(State::Standby) if is_awaited => "starting",
            Ok(State::Standby) => "standby",
            Ok(_) if power.verdict(Some(true)) == Verdict::TurningOff => "standby",
            // One read that was lost or refused is no reason to think so.
            Ok(State::Starting) if self.is_starting() || self.family().is_none() => "starting",
            Ok(_) => "on",
        };
        let Some(family) = self.family().filter(|_| state == "on") else {
            return Ok((state, super::Status::default()));
        };
        let own: Vec<_> =
            names.iter().copied().filter(|name| family.setting(name).is_ok()).collect();
        Ok((state, self.brief().survey(&own).await?))
    }
}
