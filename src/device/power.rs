//! What is known of a display's power, from what we sent and what it said. No I/O.

use std::time::Duration;

use tokio::time::Instant;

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
    /// Power-off went out, and was not acknowledged.
    OffSent,
    /// It acknowledged power-off, and has not said "off" yet.
    TurningOff,
    /// In standby because we wanted that, so its silence is assumed to be standby too.
    SwitchedOff,
    /// In standby by its own word.
    Standby,
    /// It reads as off, but a signal wakes it.
    Dozing,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Event {
    Sent {
        on: bool,
    },
    Acknowledged {
        on: bool,
    },
    /// A wake packet or a broadcast power-on, which nothing acknowledges.
    Woken,
    /// What it says of its power, or `None` if it is silent or refuses to say.
    Read(Option<bool>),
    /// It says that it saves power for want of a signal. That reads as off, and is not.
    Dozes,
    /// A power-off found nothing left to do.
    KeptOff,
}

/// What a reading means, in the light of our own last command.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Verdict {
    On,
    Off,
    /// Neither on nor off, so both have to be sent.
    Dozing,
    /// It says "off", which our power-on has made stale.
    TurningOn,
    /// It says "on", which our power-off has made stale.
    TurningOff,
    /// We switched it off, and it says nothing.
    AssumedOff,
    Unknown,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Limits {
    /// How long a display may take to start.
    pub warm_up: Duration,
    /// How long a change of power may take to show.
    pub power_wait: Duration,
}

#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Power {
    pub state: State,
    /// When the change that led to the state began.
    since: Option<Instant>,
    /// When it last seemed to be in standby.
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
            Self::Unknown => None,
        }
    }
}

impl Power {
    fn began_within(self, time: Duration, now: Instant) -> bool {
        self.since.is_some_and(|since| now.duration_since(since) < time)
    }

    /// Its state, once each change has had its time.
    fn aged(self, Limits { warm_up, power_wait }: Limits, now: Instant) -> State {
        use State::*;
        let (time, then) = match self.state {
            TurningBack if self.began_within(warm_up, now) => (power_wait, TurningOn),
            TurningBack => (power_wait, Unknown),
            OnSent | TurningOn => (warm_up.max(power_wait), Unknown),
            Starting => (warm_up, On),
            OffSent => (power_wait, Unknown),
            TurningOff => (power_wait, SwitchedOff),
            lasting => return lasting,
        };
        if self.began_within(time, now) { self.state } else { then }
    }

    pub(crate) fn after(self, event: Event, limits: Limits, now: Instant) -> Self {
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
            (_, Acknowledged { on: true } | Woken) => begin(TurningOn),
            (_, Sent { on: false }) => begin(OffSent),
            (_, Acknowledged { on: false }) => begin(TurningOff),

            (OnSent | TurningOn | Starting, Read(Some(true))) => stay(Starting),
            (state @ (OffSent | TurningOff | TurningBack), Read(Some(true))) => stay(state),
            // Someone else switched it on, and no earlier than our last look.
            (SwitchedOff | Standby | Dozing, Read(Some(true))) => {
                Self { state: Starting, since: self.seen_off, seen_off: None, ..self }
            }
            (Unknown | On, Read(Some(true))) => stay(On),

            (state @ (OnSent | TurningOn), Read(Some(false))) => stay(state),
            (TurningBack, Read(Some(false))) => stay(TurningOn),
            (OnSent | TurningOn | Starting, Dozes) => stay(Starting),
            (state @ (OffSent | TurningOff | TurningBack), Dozes) => stay(state),
            (_, Dozes) => Self { since: None, ..off(Dozing) },
            (OffSent | TurningOff | SwitchedOff, Read(Some(false))) => off(SwitchedOff),
            (Unknown | On | Starting | Standby | Dozing, Read(Some(false))) => {
                Self { since: None, ..off(Standby) }
            }

            (On, Read(None)) => stay(Unknown),
            (SwitchedOff, Read(None)) | (Standby, KeptOff) => off(SwitchedOff),
            (state, Read(None) | KeptOff) => stay(state),
        }
    }

    /// What a reading means that has just been noted.
    pub(crate) fn verdict(self, reading: Option<bool>) -> Verdict {
        use State::*;
        match (reading, self.state) {
            (Some(true), OffSent | TurningOff | TurningBack) => Verdict::TurningOff,
            (Some(true), _) => Verdict::On,
            (Some(false), OnSent | TurningOn) => Verdict::TurningOn,
            // Only a doze leaves these states as they are.
            (Some(false), OffSent | TurningOff | TurningBack) => Verdict::TurningOff,
            (Some(false), Dozing | Starting) => Verdict::Dozing,
            (Some(false), _) => Verdict::Off,
            (None, TurningOff | SwitchedOff) => Verdict::AssumedOff,
            (None, _) => Verdict::Unknown,
        }
    }

    /// Whether `verdict` counts on a change that nothing acknowledged.
    pub(crate) fn is_guess(self, verdict: Verdict) -> bool {
        self.unanswered && matches!(verdict, Verdict::TurningOn | Verdict::TurningOff)
    }

    pub(crate) fn is_starting(self, limits: Limits) -> bool {
        self.state.may_start() && self.began_within(limits.warm_up, Instant::now())
    }

    /// Whether our power-off has yet to show, so that an "on" means nothing.
    pub(crate) fn is_going_off(self, limits: Limits) -> bool {
        use State::*;
        matches!(self.aged(limits, Instant::now()), OffSent | TurningOff | TurningBack)
    }

    /// Whether our power-off is so recent that the display may not take a power-on yet.
    pub(crate) fn is_stopping(self, limits: Limits) -> bool {
        matches!(self.state, State::OffSent | State::TurningOff | State::SwitchedOff)
            && self.began_within(limits.power_wait, Instant::now())
    }

    pub(super) fn was_switched_within(self, time: Duration) -> bool {
        self.began_within(time, Instant::now())
    }
}

#[cfg(test)]
mod tests;
