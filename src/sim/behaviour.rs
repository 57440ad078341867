//! How a simulated display's power and habits bear on the requests that reach it.

use std::time::Duration;

use tokio::time::Instant;

use super::habit::{Habit, Habits};
use super::panel::Panel;
use super::standby::{Conduct, Reception};
use crate::protocol::{Frame, Reason, Verdict};
use crate::setting::Value;

const DEAFNESS: Duration = Duration::from_secs(4);
const MUTE_LOCK: Duration = Duration::from_secs(2);
const POWER_LAG: Duration = Duration::from_secs(3);
const BREATH: Duration = Duration::from_millis(600);
const APPS: [&str; 6] =
    ["browser", "media_player", "pdf_player", "custom", "magicinfo", "magicinfo_s"];
const PICTURE: [&str; 5] = ["brightness", "contrast", "saturation", "sharpness", "hue"];

fn is_ahead(moment: Option<Instant>) -> bool {
    moment.is_some_and(|moment| Instant::now() < moment)
}

impl Panel {
    pub(super) fn is_starting(&self, conduct: Conduct) -> bool {
        conduct.is_starting(self.started) && !self.is_off()
    }

    pub(super) fn reception(&self, request: &Frame, conduct: Conduct) -> Reception {
        if is_ahead(self.aftermath.deaf_until) {
            return Reception::Unheard;
        }
        let off = self.is_off();
        if !off && !conduct.is_starting(self.started) {
            return Reception::Heeded;
        }
        let about_power = self.reads(request, "power") || self.writes(request, "power");
        let wakes = |on| on || conduct.habits.has(Habit::SecondOffWakes);
        conduct.reception(off, about_power, self.power_asked(request).is_some_and(wakes))
    }

    /// Carries out a request if it is awake enough, and returns the reply.
    pub(super) fn respond(&mut self, request: &Frame, conduct: Conduct) -> Option<Frame> {
        let was_off = self.is_off();
        let reply = match self.reception(request, conduct) {
            Reception::Heeded if self.is_hurried(conduct.habits) => {
                Some(self.refuse(request, Reason::Busy))
            }
            Reception::Heeded => self.heed(request, conduct.habits),
            Reception::Refused if was_off => Some(self.refuse(request, Reason::NotNow)),
            Reception::Refused => Some(self.refuse(request, Reason::Busy)),
            Reception::Unheard => None,
        };
        if was_off && !self.is_off() {
            self.started = Some(Instant::now());
        }
        reply
    }

    /// Takes note of a request, and says whether it came too soon after the last.
    fn is_hurried(&mut self, habits: Habits) -> bool {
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
    fn heed(&mut self, request: &Frame, habits: Habits) -> Option<Frame> {
        if habits == Habits::default() {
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
        let is_on = |name| matches!(self.named(name), Some(Value::Bool(true) | Value::Tiling(_)));
        let is_tiled = || is_on("tiling_enabled") || is_on("tiling");
        let runs_app =
            || self.named("source").is_some_and(|now| APPS.iter().any(|&app| now == app.into()));
        let is_about = |name: &&str| self.reads(request, name) || self.writes(request, name);
        is_ahead(self.aftermath.mute_locked_until) && self.writes(request, "mute")
            || habits.has(Habit::TilingLocksAspect) && self.writes(request, "aspect") && is_tiled()
            || habits.has(Habit::AppsLockPicture) && PICTURE.iter().any(is_about) && runs_app()
    }
}
