//! Compares a display with what it should be, and writes only the differences.
//!
//! Each write is read back, since an acknowledgement proves little: an iiyama's schedules needed
//! that (Sol-IoTiv/symcon-iiyama-lan).

use std::time::Duration;

use jiff::SignedDuration;
use tokio::time::Instant;

use super::conversation::Doing;
use super::place::Turn;
use super::power::{Switch, Switched};
use super::write::{stopped, unbegun};
use crate::codec::batch;
use crate::device::power::Verdict;
use crate::device::queue::Wait;
use crate::display::stagger::Stagger;
use crate::error::parts::{advice, on_family, part};
use crate::error::{Error, Result};
use crate::family::Family;
use crate::setting::clock::moment;
use crate::setting::glossary::Stage;
use crate::setting::kind::Kind;
use crate::setting::timer::Timer;
use crate::setting::{Setting, Value};

const CONFIRMING: Doing = ("confirm", "what was written");
/// Clocks this close agree: some keep no seconds, and all run on while they are compared.
const CLOCK_TOLERANCE: SignedDuration = SignedDuration::from_secs(90);
/// How late a new source may read back.
const SOURCE_LAG: Duration = Duration::from_secs(6);

/// A setting that differs from what is wanted.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Change {
    /// The setting's name.
    pub setting: &'static str,
    /// Its value before, unless that could not be read.
    pub current: Option<Value>,
    /// The value that it should have.
    pub wanted: Value,
}

/// What differs on a display, or what was changed on it.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Changes {
    /// The differences, in the order of writing.
    pub changes: Vec<Change>,
    /// The settings that could not be compared, written or confirmed.
    pub errors: Vec<(String, Error)>,
}

type Wanted<'a> = (&'a Setting, Value);

fn agrees(setting: &Setting, current: &Value, wanted: &Value) -> bool {
    match (setting.kind, moment(current), moment(wanted)) {
        (Kind::Clock(_), Some(current), Some(wanted)) => {
            current.duration_since(wanted).abs() <= CLOCK_TOLERANCE
        }
        (Kind::Timer(_), ..) => Timer::agrees(current, wanted),
        // The places that were given no value are filled, or kept.
        (Kind::List(list), ..) => match (current, wanted) {
            (Value::List(now), Value::List(given)) => {
                now.strip_prefix(&given[..]).is_some_and(|rest| {
                    rest.iter().all(|item| !list.pads || list.item.encode(item) == Some(vec![0]))
                })
            }
            _ => false,
        },
        _ => current == wanted || setting.substitute_for(wanted).as_ref() == Some(current),
    }
}

/// Checks values that a display should keep, which is stricter than checking one write.
pub(crate) fn check_state<'a>(
    family: &'a Family,
    values: &[(&str, Value)],
) -> Result<Vec<Wanted<'a>>> {
    let wanted = batch::check(family, values)?;
    if batch::tiling_pair(&wanted) == Some((true, false)) {
        return Err(Error::InvalidValue(
            part("setting", "tiling")
                + " has a layout, but tiling_enabled is off: give one of them",
        ));
    }
    if let Some((setting, value)) = wanted
        .iter()
        .find(|(s, value)| s.not_idempotent.is_some_and(|choice| *value == choice.into()))
    {
        return Err(Error::InvalidValue(format!(
            "{}={value} is a step, and no state to keep",
            part("setting", setting.name)
        )));
    }
    match wanted.iter().find_map(|(setting, _)| {
        out_of_mode(setting, &wanted).filter(|_| !setting.was_always_saved)
    }) {
        Some(why) => Err(Error::InvalidValue(why)),
        None => Ok(wanted),
    }
}

/// Why `setting` cannot be kept, if `wanted` selects a mode that it does not hold under.
fn out_of_mode(setting: &Setting, wanted: &[Wanted<'_>]) -> Option<String> {
    let (other, choice) = setting.only_under?;
    wanted.iter().any(|(given, value)| given.name == other && *value != Value::from(choice)).then(
        || {
            let (name, family) = (part("setting", setting.name), on_family(setting.owner));
            format!("{name} holds only while {other} is {choice}{family}")
        },
    )
}

impl Change {
    /// Whether its reading proves a difference. With no signal, or no code for it, the input cannot
    /// be confirmed either way, and nor can a value that standby falsifies.
    fn is_certain(&self, family: &Family) -> bool {
        match self.current {
            Some(Value::None) => self.setting != "source",
            None => !family.setting(self.setting).is_ok_and(|setting| setting.is_false_in_standby),
            Some(_) => true,
        }
    }
}

impl Changes {
    fn ends_call(&self) -> bool {
        self.errors.iter().any(|(_, error)| error.ends_call())
    }

    fn has_failed(&self, name: &str) -> bool {
        self.errors.iter().any(|(failed, _)| failed == name)
    }

    fn fail(&mut self, name: &str, error: Error) {
        self.changes.retain(|change| change.setting != name);
        if !self.has_failed(name) {
            self.errors.push((name.into(), error));
        }
    }

    fn lists(&self, name: &str) -> bool {
        self.changes.iter().any(|change| change.setting == name)
    }
}

impl Turn<'_> {
    pub(super) async fn plan(self, values: &[(&str, Value)]) -> Result<Changes> {
        let names: Vec<_> = values.iter().map(|(name, _)| *name).collect();
        let family = self.family_for(&names).await?;
        let wanted = self.wanted(family, values)?;
        let mut found = self.compare(family, &wanted).await?;
        // Standby falsifies a switch to "on". If that is wanted, nothing shows a difference.
        let is_moot =
            |c: &Change| c.current.is_none() && c.wanted == true.into() && !c.is_certain(family);
        found.changes.retain(|change| !is_moot(change));
        Ok(found)
    }

    pub(super) async fn apply(
        self,
        values: &[(&str, Value)],
        stagger: Option<&Stagger>,
    ) -> Result<Changes> {
        let family = self.detect_for(values, None).await.map_err(|error| unbegun(error, values))?;
        let wanted = self.wanted(family, values)?;
        // In standby a display may refuse the rest, so power is settled apart from it.
        let phase = |(setting, value): &Wanted| batch::stage(setting, value);
        let is_power = |wanted: &Wanted| matches!(phase(wanted), Stage::PowerOn | Stage::PowerOff);
        let mut done = Changes::default();
        for group in wanted.chunk_by(|a, b| !is_power(a) && !is_power(b)) {
            let outcome = match phase(&group[0]) {
                Stage::PowerOn => self.settle_power(family, true, stagger).await,
                Stage::PowerOff => self.settle_power(family, false, None).await,
                _ => self.settle(family, group).await,
            };
            match outcome {
                Ok(part) => {
                    done.changes.extend(part.changes);
                    done.errors.extend(part.errors);
                }
                Err(error) => done.errors.push((group[0].0.name.into(), error)),
            }
            if done.ends_call() {
                break;
            }
        }
        let written: Vec<_> = done.changes.iter().map(|change| change.setting).collect();
        let left = wanted.iter().map(|(setting, _)| setting.name);
        let left: Vec<_> = left.filter(|name| !written.contains(name)).collect();
        for (_, error) in &mut done.errors {
            if matches!(error, Error::Superseded { .. })
                && let Some(details) = error.details()
            {
                (details.written, details.unwritten) = (written.clone(), left.clone());
            }
        }
        Ok(done)
    }

    fn wanted<'a>(self, family: &'a Family, values: &[(&str, Value)]) -> Result<Vec<Wanted<'a>>> {
        let all = check_state(family, values).map_err(|error| self.blame(error))?;
        let holds = |(setting, _): &&Wanted| {
            let why = out_of_mode(setting, &all);
            why.inspect(
                |why| log::warn!(target: "panelwire", "{why}, so it is left alone ({self})"),
            )
            .is_none()
        };
        Ok(all.iter().filter(holds).cloned().collect())
    }

    async fn compare(self, family: &Family, wanted: &[Wanted<'_>]) -> Result<Changes> {
        let mut status = self
            .survey_before(
                &wanted.iter().map(|(setting, _)| setting.name).collect::<Vec<_>>(),
                true,
            )
            .await?;
        let dozes = status.get("power") == Some(&false.into())
            && self.power().verdict(Some(false)) == Verdict::Dozing;
        for (_, value) in status.values.iter_mut().filter(|(name, _)| *name == "power") {
            // Our own last command may have made it stale.
            *value =
                (self.power().verdict(Some(*value == true.into())).heading() == Some(true)).into();
        }
        self.drop_false_readings(family, &mut status).await;
        // A value that makes no sense, such as a clock that was never set, is mended by a write.
        status.errors.retain(|(_, error)| !matches!(error, Error::BadReply { .. }));
        let changes = wanted.iter().filter_map(|(setting, wanted)| {
            let current = status.get(setting.name);
            let differs = match current {
                Some(_) if setting.name == "power" && dozes => true,
                Some(now) => !agrees(setting, now, wanted),
                None => status.errors.iter().all(|(name, _)| name != setting.name),
            };
            differs.then(|| Change {
                setting: setting.name,
                current: current.cloned(),
                wanted: wanted.clone(),
            })
        });
        Ok(Changes { changes: changes.collect(), errors: status.errors })
    }

    async fn settle_power(
        self,
        family: &'static Family,
        on: bool,
        stagger: Option<&Stagger>,
    ) -> Result<Changes> {
        let pacer = stagger.map(|stagger| &stagger.writes);
        let switch = Switch { verify: true, pacer, ..Switch::to(on) };
        self.needs_reply(|| "cannot read settings".into())?;
        // A wake packet starts one display and a write another, so both wait in the same line.
        let mut seen = None;
        if let Some(stagger) = stagger.filter(|stagger| stagger.is_spaced())
            && seen.insert(self.plain().see(family).await).verdict != Verdict::On
        {
            self.wait_for(("set", "power"), stagger.starts.turn()).await?;
        }
        let Switched { was, has_changed } = self.switch(family, switch, seen).await?;
        let change = Change { setting: "power", current: was.map(Value::Bool), wanted: on.into() };
        Ok(Changes { changes: Vec::from_iter(has_changed.then_some(change)), errors: Vec::new() })
    }

    /// Writes what differs, until `wanted` holds or a write has had no effect.
    async fn settle(self, family: &'static Family, wanted: &[Wanted<'_>]) -> Result<Changes> {
        let (mut done, mut found) = (Changes::default(), self.compare(family, wanted).await?);
        // A new mode may reset a level that was right before. Each round adds a setting to
        // `done`, so this ends.
        loop {
            let ends_call = found.ends_call();
            // What cannot be read under one source may be readable under the next.
            let source_first = found.lists("source")
                && !(done.lists("source") || ends_call)
                && found.errors.iter().any(|(_, error)| error.is_transient() || error.is_ignored());
            if source_first {
                found.errors.clear();
                while found.changes.pop_if(|change| change.setting != "source").is_some() {}
            }
            found.errors.retain(|(name, _)| !done.has_failed(name));
            done.errors.extend(found.errors);
            found.changes.retain(|change| !done.has_failed(change.setting));
            let (ignored, fresh): (Vec<_>, Vec<_>) =
                found.changes.into_iter().partition(|change| done.lists(change.setting));
            for change in ignored.into_iter().filter(|change| change.is_certain(family)) {
                let setting = family.setting(change.setting)?;
                done.fail(
                    setting.name,
                    self.mismatch(setting, &change.wanted, change.current.as_ref()),
                );
            }
            if fresh.is_empty() || ends_call {
                return Ok(done);
            }
            // A piece may be acknowledged and dropped, so its setting is hidden until it reads back.
            let is_in_pieces =
                |c: &Change| family.setting(c.setting).is_ok_and(|s| !s.pieces.is_empty());
            let turn = match fresh.iter().chain(&done.changes).any(is_in_pieces) {
                true => self.waiting_for(Wait::MidSetting),
                false => self,
            };
            turn.write_changes(family, fresh, &mut done).await?;
            let sound: Vec<_> =
                wanted.iter().filter(|(s, _)| !done.has_failed(s.name)).cloned().collect();
            if sound.is_empty() || done.ends_call() {
                return Ok(done);
            }
            let awaits_readings = source_first && done.lists("source");
            found = match turn.read_back(family, &sound, &done, awaits_readings).await {
                Ok(found) => found,
                Err(error) => {
                    let unconfirmed = |change: &Change| (change.setting.into(), error.clone());
                    Changes {
                        changes: Vec::new(),
                        errors: done.changes.iter().map(unconfirmed).collect(),
                    }
                }
            };
        }
    }

    /// Writes `changes`, and adds each to `done` as a change or an error.
    async fn write_changes(
        self,
        family: &'static Family,
        changes: Vec<Change>,
        done: &mut Changes,
    ) -> Result<()> {
        let values: Vec<_> = changes.iter().map(|c| (c.setting, c.wanted.clone())).collect();
        let steps = batch::plan(family, &values)?;
        done.changes.extend(changes);
        for (at, step) in steps.iter().enumerate() {
            let name = step.settings[0].name;
            if done.has_failed(name) {
                continue;
            }
            let Err(error) = self.perform(family, &steps, at).await else { continue };
            let error = self.judge_silence(family, name, error).await;
            // Of a setting that takes several writes, the error has to tell those that were made.
            let first = steps.iter().position(|step| step.settings[0].name == name).unwrap_or(at);
            let error =
                if first < at { stopped(error, &steps[first..=at], at - first) } else { error };
            let lost = if error.ends_call() { &steps[at..] } else { &steps[at..=at] };
            for setting in lost.iter().flat_map(|step| &step.settings) {
                done.fail(setting.name, error.clone());
            }
        }
        Ok(())
    }

    /// Like `compare`, but gives what was `written` time to show, and if it `awaits_readings`, what
    /// is refused time to become readable. A starting display may acknowledge a write and drop it,
    /// so it is sent that again.
    async fn read_back(
        self,
        family: &'static Family,
        wanted: &[Wanted<'_>],
        written: &Changes,
        awaits_readings: bool,
    ) -> Result<Changes> {
        let mut since = Instant::now();
        loop {
            let found = self.compare(family, wanted).await?;
            let late =
                found.changes.iter().filter(|c| written.lists(c.setting) && c.is_certain(family));
            let late: Vec<_> = late.map(|change| (change.setting, change.wanted.clone())).collect();
            let is_refused = |(_, error): &(_, Error)| matches!(error, Error::Refused { .. });
            let awaits_source = late.iter().any(|(name, _)| *name == "source")
                || awaits_readings && found.errors.iter().any(is_refused);
            if awaits_source && since.elapsed() < SOURCE_LAG {
                self.waiting_for(Wait::Change).pause(CONFIRMING).await?;
            } else if !late.is_empty() && self.is_starting() {
                self.pause(CONFIRMING).await?;
                let steps = batch::plan(family, &late)?;
                for at in 0..steps.len() {
                    // Whatever else goes wrong shows in the next comparison.
                    if let Err(error @ Error::Superseded { .. }) =
                        self.perform(family, &steps, at).await
                    {
                        return Err(error);
                    }
                }
                since = Instant::now();
            } else {
                return Ok(found);
            }
        }
    }

    pub(super) fn mismatch(
        self,
        setting: &Setting,
        wanted: &Value,
        current: Option<&Value>,
    ) -> Error {
        let (wanted, current) = match (setting.kind, current) {
            (Kind::Url(_), _) => ("(hidden)".into(), "another URL".into()),
            (_, None) => (setting.spell(wanted), "nothing that makes sense".into()),
            (_, Some(now)) => (setting.spell(wanted), setting.spell(now)),
        };
        Error::Mismatch(format!(
            "{} acknowledged {}={wanted}, but reads back {current}. {}",
            self.subject(),
            setting.name,
            advice("Another setting or the present input may override it")
        ))
    }
}
