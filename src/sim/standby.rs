//! What a simulated display does in standby, and while it starts.

use std::time::Duration;

use tokio::time::Instant;

use super::habit::Habits;

/// What a simulated display does in standby. Real ones do each of these.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Standby {
    /// It answers everything.
    #[default]
    Answers,
    /// It refuses all but its power commands.
    Refuses,
    /// It heeds nothing but power-on, and hears nothing while it starts.
    Silent,
    /// It is silent, and once the whole chain is off, its port is closed until a wake packet comes.
    Offline,
}

/// What becomes of a request.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Reception {
    Heeded,
    Refused,
    Unheard,
}

/// How the displays of a chain have been told to behave.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Conduct {
    pub standby: Standby,
    pub warm_up: Duration,
    pub habits: Habits,
}

impl Conduct {
    /// Whether something that was switched on then is still starting.
    pub(super) fn is_starting(self, since: Option<Instant>) -> bool {
        since.is_some_and(|since| since.elapsed() < self.warm_up)
    }

    /// How a display that is off, or else starting, takes a request.
    pub(super) fn reception(self, off: bool, about_power: bool, switches_on: bool) -> Reception {
        match self.standby {
            Standby::Answers if off => Reception::Heeded,
            Standby::Answers | Standby::Refuses if about_power => Reception::Heeded,
            Standby::Answers | Standby::Refuses => Reception::Refused,
            Standby::Silent | Standby::Offline if off && switches_on => Reception::Heeded,
            Standby::Silent | Standby::Offline => Reception::Unheard,
        }
    }
}
