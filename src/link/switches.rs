//! When we last switched each display of a link on or off.
//!
//! It is kept with the link, so that it belongs to the display and not to one object or call.

use std::time::Duration;

use tokio::time::Instant;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Switch {
    pub on: bool,
    pub at: Instant,
}

/// The latest for each ID, oldest first. `None` stands for every ID.
#[derive(Debug, Default)]
pub(super) struct Switches(Vec<(Option<u8>, Switch)>);

impl Switches {
    pub(super) fn note(&mut self, id: Option<u8>, on: bool) {
        self.0.retain(|(other, _)| id.is_some() && *other != id);
        self.0.push((id, Switch { on, at: Instant::now() }));
    }

    pub(super) fn last(&self, id: u8) -> Option<Switch> {
        let found = self.0.iter().rfind(|(other, _)| other.is_none_or(|other| other == id));
        found.map(|(_, switch)| *switch)
    }

    pub(super) fn any_within(&self, time: Duration) -> bool {
        self.0.last().is_some_and(|(_, switch)| switch.at.elapsed() < time)
    }
}
