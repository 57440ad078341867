//! What is known of a display's power, from what we sent and what was heard. No I/O.

use std::time::Duration;

use tokio::time::Instant;

use crate::fault::{Fault, Kind, Obstacle, Silence};

/// What a read of the power brought. The failures also say how any other request failed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reading {
    On,
    Off,
    /// It says that it is on its way to on.
    #[cfg_attr(not(test), expect(dead_code, reason = "no family reports this state yet"))]
    Warming,
    /// It says that it is on its way to off.
    #[cfg_attr(not(test), expect(dead_code, reason = "no family reports this state yet"))]
    Cooling,
    /// It saves power for want of a signal. That reads as off, and is not.
    Dozing,
    Busy,
    Refused,
    /// Its answer makes no sense.
    Garbled,
    Silent,
    PortClosed,
    /// There is no such port or host, we may not open it, or it hangs up on every request.
    NoLink,
    /// Another program holds the link, or we are short of files.
    NotAsked,
    /// A failure that has nothing to do with power, and that waiting does not mend.
    Failed,
}

impl Reading {
    pub(crate) fn of(fault: &Fault) -> Self {
        match fault.kind {
            _ if fault.was_not_asked() => Self::NotAsked,
            Kind::BadReply => Self::Garbled,
            _ if !fault.is_transient() => Self::Failed,
            _ if fault.is_busy() => Self::Busy,
            Kind::Unreachable(Obstacle::Missing | Obstacle::Permission)
            | Kind::NoReply(Silence::HungUp) => Self::NoLink,
            Kind::Unreachable(_) | Kind::NoReply(Silence::LinkBroke) => Self::PortClosed,
            Kind::NoReply(_) => Self::Silent,
            _ => Self::Refused,
        }
    }

    /// Whether the display said anything.
    pub(crate) fn is_answer(self) -> bool {
        !matches!(
            self,
            Self::Silent | Self::PortClosed | Self::NoLink | Self::NotAsked | Self::Failed
        )
    }

    /// Whether a display in standby may fail like this.
    fn may_be_standby(self) -> bool {
        matches!(self, Self::Silent | Self::PortClosed | Self::Refused)
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum State {
    #[default]
    Unknown,
    On,
    /// Power-on went out, and was not acknowledged. It may be starting, or dead.
    OnSent,
    /// It was switched on from standby, acknowledged that or was woken, and has not said "on" yet.
    TurningOn,
    /// An unacknowledged power-on followed our power-off before that showed. Either may prevail.
    TurningBack,
    /// It has just come on, and may refuse or ignore the rest.
    Starting,
    /// Power-off went out, and was not acknowledged, or a sign of life has followed.
    OffSent,
    /// It acknowledged power-off, and has not said "off" yet.
    TurningOff,
    /// In standby by our own power-off, so its silence is assumed to be standby too.
    SwitchedOff,
    /// In standby by its own word.
    Standby,
    /// It reads as off, but a signal wakes it.
    Dozing,
    /// Its power key was pressed, which may take it either way.
    Toggled,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Event {
    /// A change of power, or the key for one, is going out.
    Sent {
        on: bool,
    },
    Acknowledged {
        on: bool,
    },
    /// It refused the change that was just sent.
    Declined,
    /// A wake packet or a broadcast power-on, which nothing acknowledges.
    Woken,
    /// The key that turns the power over is going out.
    Toggled,
    Heard(Reading),
    /// It answered something, though that could not be told from a late reply.
    Stirred,
    /// It took a write.
    TookWrite,
    /// It says "on", and several looks just before found it off or away.
    CameOn,
    /// A power-on has had all its tries and all its time.
    GaveUp,
}

/// What a reading means, in the light of our own last command.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Verdict {
    On,
    Off,
    /// Neither on nor off, so both have to be sent.
    Dozing,
    /// It says so, or says "off", which our power-on has made stale.
    TurningOn,
    /// It says so, or says "on", which our power-off has made stale.
    TurningOff,
    /// We switched it off, and it says nothing.
    AssumedOff,
    /// It says "on" or "off", which its power key may have made stale.
    Unsettled {
        on: bool,
    },
    Unknown,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Limits {
    /// How long a display may take to start.
    pub warm_up: Duration,
    /// How long a change of power may take to show, and how long a display may be busy.
    pub power_wait: Duration,
}

#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Power {
    phase: Phase,
    /// The phase before the last change was sent, which holds again if that is declined.
    before: Phase,
}

#[derive(Debug, Clone, Copy, Default)]
struct Phase {
    state: State,
    /// When the change that led to the state began.
    since: Option<Instant>,
    /// When the display last seemed to be in standby.
    seen_off: Option<Instant>,
    /// Nothing acknowledged our last change, so it may never happen.
    unanswered: bool,
}

impl State {
    /// Whether the display may be starting.
    pub(crate) fn may_start(self) -> bool {
        self == Self::OnSent || self.surely_starts()
    }

    /// Whether more than our own unanswered request says so.
    pub(crate) fn surely_starts(self) -> bool {
        matches!(self, Self::TurningOn | Self::TurningBack | Self::Starting)
    }
}

impl Verdict {
    /// The power that the display has, or is heading for.
    pub(crate) fn heading(self) -> Option<bool> {
        match self {
            Self::On | Self::TurningOn => Some(true),
            Self::Off | Self::Dozing | Self::TurningOff | Self::AssumedOff => Some(false),
            Self::Unsettled { on } => Some(on),
            Self::Unknown => None,
        }
    }
}

impl Phase {
    fn began_within(self, time: Duration, now: Instant) -> bool {
        self.since.is_some_and(|since| now.duration_since(since) < time)
    }

    /// Its state, once each change has had its time.
    fn aged(self, Limits { warm_up, power_wait }: Limits, now: Instant) -> State {
        use State::*;
        let (time, then) = match self.state {
            TurningBack if self.began_within(warm_up, now) => (power_wait, TurningOn),
            OnSent | TurningOn => (warm_up.max(power_wait), Unknown),
            Starting => (warm_up, On),
            OffSent | TurningBack | Toggled => (power_wait, Unknown),
            TurningOff => (power_wait, SwitchedOff),
            lasting => return lasting,
        };
        if self.began_within(time, now) { self.state } else { then }
    }

    fn after(self, event: Event, limits: Limits, now: Instant) -> Self {
        use {Event::*, State::*};
        let stay = |state| Self { state, ..self };
        let unanswered = !matches!(event, Acknowledged { .. });
        let begin = |state| Self { state, since: Some(now), seen_off: None, unanswered };
        let off = |state| Self { state, seen_off: Some(now), ..self };
        match (self.aged(limits, now), event) {
            // Only a display that may have been off is given time to start.
            (state @ (On | Starting), Sent { on: true } | Acknowledged { on: true }) => stay(state),
            (state @ (OnSent | TurningOn), Sent { on: true }) => stay(state),
            (OffSent | TurningOff, Sent { on: true } | Woken) => begin(TurningBack),
            (TurningBack, Sent { on: true } | Woken) => stay(TurningBack),
            // One that was in standby is no dead address, even if it does not acknowledge.
            (SwitchedOff | Standby | Dozing, Sent { on: true }) => begin(TurningOn),
            (_, Sent { on: true }) => begin(OnSent),
            (_, Acknowledged { on: true } | Woken) | (OnSent, Stirred) => begin(TurningOn),
            (_, Sent { on: false }) => begin(OffSent),
            (_, Acknowledged { on: false }) => begin(TurningOff),
            (_, Event::Toggled) => begin(State::Toggled),
            (_, CameOn) => begin(Starting),
            (_, GaveUp) => Self::default(),

            // A sign of life ends the assumption of standby.
            (TurningOff, TookWrite | Heard(Reading::Busy)) => stay(OffSent),
            (SwitchedOff, TookWrite | Heard(Reading::Busy)) => stay(Unknown),

            (state @ State::Toggled, Heard(_)) => stay(state),
            (state @ (OnSent | TurningOn), Heard(Reading::Warming)) => stay(state),
            (_, Heard(Reading::Warming)) => begin(TurningOn),
            (state @ (OffSent | TurningOff | TurningBack), Heard(Reading::Cooling)) => stay(state),
            (_, Heard(Reading::Cooling)) => begin(OffSent),

            (OnSent | TurningOn | Starting, Heard(Reading::On | Reading::Dozing)) => stay(Starting),
            (
                state @ (OffSent | TurningOff | TurningBack),
                Heard(Reading::On | Reading::Dozing),
            ) => stay(state),
            // Someone else switched it on, and no earlier than our last look.
            (SwitchedOff | Standby | Dozing, Heard(Reading::On)) => {
                Self { state: Starting, since: self.seen_off, seen_off: None, ..self }
            }
            (Unknown | On, Heard(Reading::On)) => stay(On),
            (_, Heard(Reading::Dozing)) => Self { since: None, ..off(Dozing) },

            (state @ (OnSent | TurningOn), Heard(Reading::Off)) => stay(state),
            (TurningBack, Heard(Reading::Off)) => stay(TurningOn),
            (OffSent | TurningOff | SwitchedOff, Heard(Reading::Off)) => off(SwitchedOff),
            (_, Heard(Reading::Off)) => Self { since: None, ..off(Standby) },

            (On, Heard(reading)) if reading.may_be_standby() => stay(Unknown),
            (SwitchedOff, Heard(reading)) if reading.may_be_standby() => off(SwitchedOff),
            (state, Heard(_) | Stirred | TookWrite | Declined) => stay(state),
        }
    }
}

impl Power {
    pub(crate) fn state(self) -> State {
        self.phase.state
    }

    pub(crate) fn after(self, event: Event, limits: Limits, now: Instant) -> Self {
        let phase = if event == Event::Declined { self.before } else { self.phase };
        let is_sent = matches!(event, Event::Sent { .. } | Event::Toggled);
        Self {
            phase: phase.after(event, limits, now),
            before: if is_sent { phase } else { self.before },
        }
    }

    /// What a reading means that has just been noted.
    pub(crate) fn verdict(self, reading: Reading) -> Verdict {
        use State::*;
        match (reading, self.state()) {
            (Reading::On | Reading::Off | Reading::Dozing, Toggled) => {
                Verdict::Unsettled { on: reading == Reading::On }
            }
            (Reading::On | Reading::Dozing, OffSent | TurningOff | TurningBack)
            | (Reading::Cooling, _) => Verdict::TurningOff,
            (Reading::Off, OnSent | TurningOn) | (Reading::Warming, _) => Verdict::TurningOn,
            (Reading::On, _) => Verdict::On,
            (Reading::Dozing, _) => Verdict::Dozing,
            (Reading::Off, _) => Verdict::Off,
            (_, TurningOff | SwitchedOff) if reading.may_be_standby() => Verdict::AssumedOff,
            _ => Verdict::Unknown,
        }
    }

    /// Whether `verdict` counts on a change that nothing acknowledged.
    pub(crate) fn is_guess(self, verdict: Verdict) -> bool {
        use Verdict::{TurningOff, TurningOn, Unsettled};
        self.phase.unanswered && matches!(verdict, TurningOn | TurningOff | Unsettled { .. })
    }

    pub(crate) fn is_starting(self, limits: Limits) -> bool {
        self.state().may_start() && self.phase.began_within(limits.warm_up, Instant::now())
    }

    /// Whether our power-off has yet to show, so that an "on" means nothing.
    pub(crate) fn is_going_off(self, limits: Limits) -> bool {
        use State::*;
        matches!(self.phase.aged(limits, Instant::now()), OffSent | TurningOff | TurningBack)
    }

    /// Whether our power-off is so recent that the display may not take a power-on yet.
    pub(crate) fn is_stopping(self, limits: Limits) -> bool {
        matches!(self.state(), State::OffSent | State::TurningOff | State::SwitchedOff)
            && self.phase.began_within(limits.power_wait, Instant::now())
    }

    /// Whether anything that we did within `time` still bears on the display.
    pub(super) fn has_news(self, time: Duration) -> bool {
        self.state() == State::SwitchedOff || self.phase.began_within(time, Instant::now())
    }
}

#[cfg(test)]
mod tests;
