//! What is known of one display.

use std::time::Duration;

use tokio::time::Instant;

use super::power::{Event, Limits, Power, Reading, State};
use super::queue::Queue;
use crate::family::Family;
use crate::setting::Busy;

/// A display on a serial line can be swapped between two calls, with no outage to show for it.
const TRUSTED_FOR: Duration = Duration::from_secs(300);
/// A "busy" that comes this long after the last one begins a new spell.
const SPELLS_APART: Duration = Duration::from_secs(120);

/// One display: an ID on a link.
#[derive(Debug, Default)]
pub(crate) struct Device {
    pub(super) queue: Queue,
    pub power: Power,
    /// What the last read of its power brought.
    pub last_reading: Option<Reading>,
    /// Each way in which our own writes keep it busy, and until when.
    pub(super) busy: Vec<(Busy, Instant)>,
    /// When it first and last said "busy" of its power, unless it has answered since.
    busy_spell: Option<(Instant, Instant)>,
    pub detected: Detected,
}

/// What detection has found. A silence takes the proofs away, as the display may be replaced.
#[derive(Debug, Default)]
pub(crate) struct Detected {
    pub family: Option<(&'static Family, Option<Proof>)>,
    /// Its protocol's version in hundredths, if its label makes sense.
    pub version: Option<(Option<u16>, Proof)>,
    /// The other ID that answered when its own did not, once that has been looked into.
    pub factory_id: Option<Option<u8>>,
}

/// The connection on which a label was read, and when.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Proof(u64, Instant);

impl Proof {
    pub(crate) fn on(connection: u64) -> Self {
        Self(connection, Instant::now())
    }

    pub(crate) fn holds_on(self, connection: u64) -> bool {
        self.0 == connection && self.1.elapsed() < TRUSTED_FOR
    }
}

impl Detected {
    pub(crate) fn doubt(&mut self) {
        (self.family, self.version) = (self.family.map(|(family, _)| (family, None)), None);
    }
}

impl Device {
    /// A display that is named for the first time, and so far has had only the broadcasts.
    pub(super) fn like(others: &Self) -> Self {
        Self { power: others.power, busy: others.busy.clone(), ..Self::default() }
    }

    pub(super) fn note(&mut self, event: Event, limits: Limits) {
        let now = Instant::now();
        self.power = self.power.after(event, limits, now);
        if self.power.state() == State::SwitchedOff {
            self.busy.retain(|(busy, _)| *busy != Busy::Restarts);
        }
        let Event::Heard(reading) = event else { return };
        if reading == Reading::Busy {
            let spell = self.busy_spell.filter(|(_, last)| now - *last < SPELLS_APART);
            self.busy_spell = Some((spell.map_or(now, |(first, _)| first), now));
        } else if reading.is_answer() {
            self.end_busy_spell();
        }
        self.last_reading = Some(reading).filter(|r| *r != Reading::NotAsked).or(self.last_reading);
    }

    pub(crate) fn end_busy_spell(&mut self) {
        self.busy_spell = None;
    }

    /// Whether it has been saying "busy" for less than `time`, whoever made it so.
    pub(crate) fn is_briefly_busy(&self, time: Duration) -> bool {
        self.busy_spell.is_some_and(|(first, _)| first.elapsed() < time)
    }

    pub(super) fn is(&self, wanted: impl Fn(Busy) -> bool) -> bool {
        self.busy.iter().any(|(busy, until)| wanted(*busy) && Instant::now() < *until)
    }
}
