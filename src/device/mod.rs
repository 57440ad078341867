//! The owners of a link's displays: whose turn it is, and what each display is doing. No I/O.
//!
//! They are kept with the link, so every object in the process that names a display shares them.

pub(crate) mod power;
pub(crate) mod queue;
pub(crate) mod switching;

use std::time::Duration;

use tokio::time::Instant;

use power::{Event, Limits, Power, State};
use queue::Queue;

/// One display of a link by its ID, or with `None` all of them, as a broadcast is.
pub(crate) type Target = Option<u8>;

/// What a display does for a while after one of its settings is written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Busy {
    /// It hears nothing, or says that it is busy.
    Deaf,
    /// It may be starting again.
    Restarts,
    /// It refuses this setting.
    Refuses(&'static str),
}

/// The failures that a display has a reason for just now, so that they are worth another try.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Excuses {
    pub silence: bool,
    pub refusal: bool,
    pub closed_port: bool,
}

impl Excuses {
    pub(crate) const ALL: Self = Self { silence: true, refusal: true, closed_port: true };
}

/// What is known of one display.
#[derive(Debug, Clone, Default)]
struct Known {
    power: Power,
    /// Each way in which it is busy, and until when.
    busy: Vec<(Busy, Instant)>,
}

impl Known {
    fn is(&self, wanted: impl Fn(Busy) -> bool) -> bool {
        self.busy.iter().any(|(busy, until)| wanted(*busy) && Instant::now() < *until)
    }
}

#[derive(Debug, Default)]
pub(crate) struct Owners {
    pub queue: Queue,
    displays: Vec<(u8, Known)>,
    /// Stands for the IDs that only broadcasts have reached.
    others: Known,
}

impl Owners {
    fn known(&self, target: Target) -> &Known {
        let own = self.displays.iter().find(|(id, _)| Some(*id) == target);
        own.map_or(&self.others, |(_, known)| known)
    }

    fn all(&self) -> impl Iterator<Item = &Known> {
        self.displays.iter().map(|(_, known)| known).chain([&self.others])
    }

    fn change(&mut self, target: Target, change: impl Fn(&mut Known)) {
        match target {
            None => change(&mut self.others),
            Some(id) if self.displays.iter().all(|(known, _)| *known != id) => {
                self.displays.reserve_exact(1);
                self.displays.push((id, self.others.clone()));
            }
            Some(_) => {}
        }
        let meant = self.displays.iter_mut().filter(|(id, _)| target.is_none_or(|own| own == *id));
        meant.for_each(|(_, known)| change(known));
    }

    pub(crate) fn power(&self, target: Target) -> Power {
        self.known(target).power
    }

    pub(crate) fn set_power(&mut self, target: Target, power: Power) {
        self.change(target, |known| known.power = power);
    }

    pub(crate) fn note(&mut self, target: Target, event: Event, limits: Limits) {
        self.change(target, |known| {
            known.power = known.power.after(event, limits, Instant::now());
            if known.power.state == State::SwitchedOff {
                known.busy.retain(|(busy, _)| *busy != Busy::Restarts);
            }
        });
    }

    pub(crate) fn note_busy(&mut self, target: Target, busy: Busy, time: Duration) {
        self.change(target, |known| {
            known.busy.retain(|(other, _)| *other != busy);
            known.busy.push((busy, Instant::now() + time));
        });
    }

    /// What is excused in a request about `setting`, if `starting` accepts the states that count.
    pub(crate) fn excuses(
        &self,
        target: Target,
        setting: &str,
        limits: Limits,
        starting: fn(State) -> bool,
    ) -> Excuses {
        let own = self.known(target);
        let starts = |known: &Known| starting(known.power.state) && known.power.is_starting(limits);
        if starts(own) || own.is(|busy| busy == Busy::Restarts) {
            return Excuses::ALL;
        }
        let silence = own.is(|busy| busy == Busy::Deaf);
        Excuses {
            silence,
            refusal: own.is(|busy| matches!(busy, Busy::Refuses(name) if name == setting)),
            // A chain's port may belong to its first display, which closes it while it starts.
            closed_port: silence
                || self.all().any(|known| {
                    known.power.is_starting(limits) || known.is(|busy| busy == Busy::Restarts)
                }),
        }
    }

    /// Whether anything that we did within `time` still bears on a display.
    pub(crate) fn has_news(&self, time: Duration) -> bool {
        self.all().any(|known| {
            known.power.state == State::SwitchedOff
                || known.power.was_switched_within(time)
                || known.is(|_| true)
        })
    }
}
