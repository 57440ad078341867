//! What owners have seen their displays do, and a simulated one does on request.

use std::time::Duration;

use tokio::time::Instant;

use super::panel::Panel;
use crate::protocol::{Frame, Reason, Verdict};
use crate::setting::Value;

const DEAFNESS: Duration = Duration::from_secs(4);
const MUTE_LOCK: Duration = Duration::from_secs(2);
const POWER_LAG: Duration = Duration::from_secs(3);
const BREATH: Duration = Duration::from_millis(600);
const APPS: [&str; 6] =
    ["browser", "media_player", "pdf_player", "custom", "magicinfo", "magicinfo_s"];
const PICTURE: [&str; 5] = ["brightness", "contrast", "saturation", "sharpness", "hue"];

/// Something awkward that some real displays do. One about a setting that the family lacks has no
/// effect, and nor has one about connections on a pty.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Habit {
    /// It acknowledges a new source, and then hears nothing for 4 s.
    DeafAfterSource,
    /// A write of the volume unmutes it, and for 2 s it refuses a write of the mute.
    VolumeUnmutes,
    /// It refuses a write of the aspect while it is tiled.
    TilingLocksAspect,
    /// It refuses reads and writes of the picture's levels while one of its apps is the source.
    AppsLockPicture,
    /// It refuses the first write of each change of power.
    RefusesPowerOnce,
    /// It acknowledges a change of power at once, and makes it 3 s later. The last one counts.
    SlowPower,
    /// A power-off switches it on if it is off, or about to be.
    SecondOffWakes,
    /// In standby its mute reads as on.
    MutedInStandby,
    /// Replies that were still to come when a connection closed come on the next.
    KeepsReplies,
    /// The chain's port is closed while the display with the lowest ID starts.
    PortRestarts,
    /// The chain's port is closed while the display with the lowest ID is off.
    PortLeaves,
    /// It refuses a request that comes within 600 ms of the last.
    NeedsPauses,
    /// Each write of a wall's size or position starts it again, where the family's table says so.
    TilingRestarts,
}

/// A set of habits.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Habits(u32);

impl Habits {
    pub(super) fn has(self, habit: Habit) -> bool {
        self.0 & 1 << habit as u32 != 0
    }
}

impl FromIterator<Habit> for Habits {
    fn from_iter<T: IntoIterator<Item = Habit>>(habits: T) -> Self {
        Self(habits.into_iter().fold(0, |set, habit| set | 1 << habit as u32))
    }
}

/// What earlier requests have left behind in a display with habits.
#[derive(Default)]
pub(super) struct Aftermath {
    deaf_until: Option<Instant>,
    hurried_until: Option<Instant>,
    mute_locked_until: Option<Instant>,
    /// The power that it refused last, and will take when asked again.
    refused_power: Option<bool>,
    /// When the power that it has acknowledged will show.
    turns_at: Option<Instant>,
}

fn is_ahead(moment: Option<Instant>) -> bool {
    moment.is_some_and(|moment| Instant::now() < moment)
}

impl Panel {
    pub(super) fn is_deaf(&self) -> bool {
        is_ahead(self.aftermath.deaf_until)
    }

    /// Takes note of a request, and says whether it came too soon after the last.
    pub(super) fn is_hurried(&mut self, habits: Habits) -> bool {
        habits.has(Habit::NeedsPauses)
            && is_ahead(self.aftermath.hurried_until.replace(Instant::now() + BREATH))
    }

    pub(super) fn is_turning(&self) -> bool {
        self.aftermath.turns_at.is_some()
    }

    /// Whether it is on, once any change that it has acknowledged has been made.
    pub(super) fn will_be_on(&self) -> bool {
        self.is_off() == self.is_turning()
    }

    /// Makes a slow change of power whose time has come.
    pub(super) fn catch_up(&mut self) {
        if let Some(due) = self.aftermath.turns_at.take_if(|due| *due <= Instant::now()) {
            self.switch(self.is_off(), due);
        }
    }

    /// Switches it on as a wake packet does.
    pub(super) fn wake(&mut self) {
        self.aftermath.turns_at = None;
        self.switch(true, Instant::now());
    }

    /// Answers a request that it heeds.
    pub(super) fn heed(&mut self, request: &Frame, habits: Habits) -> Option<Frame> {
        if habits.0 == 0 {
            return self.carry_out(request);
        }
        if let Some(on) = self.power_asked(request) {
            return Some(self.take_power(request, on, habits));
        }
        if self.is_locked(request, habits) {
            return Some(self.refuse(request, Reason::NotNow));
        }
        if habits.has(Habit::MutedInStandby) && self.is_off() && self.reads(request, "mute") {
            let muted = self.report_with("mute", true)?;
            return Some(self.reply(request, Verdict::Report(&muted)));
        }
        let source = self.named("source");
        let reply = self.carry_out(request);
        if habits.has(Habit::DeafAfterSource) && self.named("source") != source {
            self.aftermath.deaf_until = Some(Instant::now() + DEAFNESS);
        }
        if habits.has(Habit::TilingRestarts) && self.may_restart_after(request) {
            self.started = Some(Instant::now());
        }
        if habits.has(Habit::VolumeUnmutes)
            && self.writes(request, "volume")
            && reply == Some(self.acknowledge(request))
        {
            self.flip("mute", false);
            self.aftermath.mute_locked_until = Some(Instant::now() + MUTE_LOCK);
        }
        reply
    }

    fn take_power(&mut self, request: &Frame, on: bool, habits: Habits) -> Frame {
        let on = on || habits.has(Habit::SecondOffWakes) && !self.will_be_on();
        if on == self.will_be_on() {
            return self.acknowledge(request);
        }
        if habits.has(Habit::RefusesPowerOnce)
            && self.aftermath.refused_power.replace(on) != Some(on)
        {
            return self.refuse(request, Reason::NotNow);
        }
        // A change that undoes one still to be made leaves nothing to do.
        if self.aftermath.turns_at.take().is_none() {
            let lag = if habits.has(Habit::SlowPower) { POWER_LAG } else { Duration::ZERO };
            self.aftermath.turns_at = Some(Instant::now() + lag);
            self.catch_up();
        }
        self.aftermath.refused_power = None;
        self.acknowledge(request)
    }

    /// Whether another setting, or a recent write, makes it refuse `request`.
    fn is_locked(&self, request: &Frame, habits: Habits) -> bool {
        let is_tiled = || {
            self.named("tiling_enabled") == Some(true.into())
                || matches!(self.named("tiling"), Some(Value::Tiling(_)))
        };
        let runs_app =
            || self.named("source").is_some_and(|now| APPS.iter().any(|&app| now == app.into()));
        let is_about = |name: &&str| self.reads(request, name) || self.writes(request, name);
        is_ahead(self.aftermath.mute_locked_until) && self.writes(request, "mute")
            || habits.has(Habit::TilingLocksAspect) && self.writes(request, "aspect") && is_tiled()
            || habits.has(Habit::AppsLockPicture) && PICTURE.iter().any(is_about) && runs_app()
    }
}
