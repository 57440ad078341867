//! Compares a display with what it should be, and writes only the differences.

use std::time::Duration;

use jiff::SignedDuration;
use tokio::time::Instant;

use super::Display;
use crate::codec::batch;
use crate::error::{Error, Result};
use crate::family::Family;
use crate::setting::clock::moment;
use crate::setting::glossary::Stage;
use crate::setting::kind::Kind;
use crate::setting::{Setting, Value};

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
        // The places that were given no value are filled, or kept.
        (Kind::List(list), ..) => match (current, wanted) {
            (Value::List(now), Value::List(given)) => {
                now.strip_prefix(&given[..]).is_some_and(|rest| {
                    rest.iter().all(|item| !list.pads || list.item.encode(item) == Some(vec![0]))
                })
            }
            _ => false,
        },
        _ => current == wanted,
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
            "tiling has a layout, but tiling_enabled is off: give one of them".into(),
        ));
    }
    if let Some((setting, value)) = wanted
        .iter()
        .find(|(s, value)| s.counts_twice.is_some_and(|choice| *value == choice.into()))
    {
        return Err(Error::InvalidValue(format!(
            "{}={value} is a step, and no state to keep",
            setting.name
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
        || format!("{} holds only while {other} is {choice} on {}", setting.name, setting.owner),
    )
}

impl Change {
    /// With no signal, or no code for it, the input cannot be confirmed either way.
    fn is_certain(&self) -> bool {
        !(self.setting == "source" && self.current == Some(Value::None))
    }

    /// How long after its write it may take to show.
    fn lag(&self, family: &Family) -> Duration {
        match self.setting {
            "power" => family.protocol().traits().power_wait,
            "source" => SOURCE_LAG,
            _ => Duration::ZERO,
        }
    }
}

impl Changes {
    fn is_outage(&self) -> bool {
        self.errors.iter().any(|(_, error)| error.is_outage())
    }

    fn has_failed(&self, name: &str) -> bool {
        self.errors.iter().any(|(failed, _)| failed == name)
    }

    fn lists(&self, name: &str) -> bool {
        self.changes.iter().any(|change| change.setting == name)
    }
}

impl Display {
    /// Reads the settings in `values`, and returns those that differ. Writes nothing.
    pub async fn plan(&self, values: &[(&str, Value)]) -> Result<Changes> {
        let names: Vec<_> = values.iter().map(|(name, _)| *name).collect();
        let family = self.family_for(&names).await?;
        let wanted = self.wanted(family, values)?;
        self.compare(&wanted).await
    }

    /// Writes the values that differ, and reads them back: a display may acknowledge what it
    /// then ignores. Returns what it changed.
    pub async fn apply(&self, values: &[(&str, Value)]) -> Result<Changes> {
        let family = self.detect_for(values, None).await?;
        let wanted = self.wanted(family, values)?;
        // In standby a display may refuse the rest, so power is settled apart from it.
        let phase = |(setting, value): &Wanted| batch::stage(setting, value);
        let is_power = |wanted: &Wanted| matches!(phase(wanted), Stage::PowerOn | Stage::PowerOff);
        let mut done = Changes::default();
        for group in wanted.chunk_by(|a, b| !is_power(a) && !is_power(b)) {
            let outcome = match phase(&group[0]) {
                Stage::PowerOn => self.settle_power_on(family, group).await,
                _ => async { self.settle(family, group, self.compare(group).await?).await }.await,
            };
            match outcome {
                Ok(part) => {
                    done.changes.extend(part.changes);
                    done.errors.extend(part.errors);
                }
                Err(error) => done.errors.push((group[0].0.name.into(), error)),
            }
            if done.is_outage() {
                break;
            }
        }
        Ok(done)
    }

    fn wanted<'a>(&self, family: &'a Family, values: &[(&str, Value)]) -> Result<Vec<Wanted<'a>>> {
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

    async fn compare(&self, wanted: &[Wanted<'_>]) -> Result<Changes> {
        let status = self
            .survey_before(
                &wanted.iter().map(|(setting, _)| setting.name).collect::<Vec<_>>(),
                true,
            )
            .await?;
        // A value that makes no sense, such as a clock that was never set, is mended by a write.
        let (senseless, errors): (Vec<_>, _) =
            status.errors.iter().cloned().partition(|(_, e)| matches!(e, Error::BadReply { .. }));
        let changes = wanted.iter().filter_map(|(setting, wanted)| {
            let current = status.get(setting.name);
            let differs = current
                .map_or(senseless.iter().any(|(name, _)| name == setting.name), |now| {
                    !agrees(setting, now, wanted)
                });
            differs.then(|| Change {
                setting: setting.name,
                current: current.cloned(),
                wanted: wanted.clone(),
            })
        });
        Ok(Changes { changes: changes.collect(), errors })
    }

    /// A display that is off may refuse to say so, be silent, or be off the network.
    async fn settle_power_on(&self, family: &Family, power: &[Wanted<'_>]) -> Result<Changes> {
        let detected = self.was_switched_on_for_detection();
        let seen = if detected { Ok(false) } else { self.plain().is_on(family).await };
        if matches!(seen, Ok(true)) {
            return Ok(Changes::default());
        }
        let current = seen.as_ref().ok().map(|&on| on.into());
        let change = Change { setting: "power", current, wanted: true.into() };
        let done = Changes { changes: vec![change], errors: Vec::new() };
        if !detected {
            self.switch_on(family, None, seen).await?;
        }
        let found = self.read_back(family, power, &done).await;
        match found.changes.first() {
            Some(change) => Err(self.mismatch(family.power(), change)),
            None => Ok(Changes { errors: found.errors, ..done }),
        }
    }

    /// Writes what was `found` to differ, until `wanted` holds or a write has had no effect.
    async fn settle(
        &self,
        family: &Family,
        wanted: &[Wanted<'_>],
        mut found: Changes,
    ) -> Result<Changes> {
        let mut done = Changes::default();
        // A new mode may reset a level that was right before. Each round adds a setting to
        // `done`, so this ends.
        loop {
            let outage = found.is_outage();
            done.errors.extend(
                found
                    .errors
                    .into_iter()
                    .filter(|(name, _)| !done.has_failed(name))
                    .collect::<Vec<_>>(),
            );
            found.changes.retain(|change| !done.has_failed(change.setting));
            let (ignored, fresh): (Vec<_>, Vec<_>) =
                found.changes.into_iter().partition(|change| done.lists(change.setting));
            for change in ignored {
                if change.is_certain() {
                    done.changes.retain(|other| other.setting != change.setting);
                    done.errors.push((
                        change.setting.into(),
                        self.mismatch(family.setting(change.setting)?, &change),
                    ));
                }
            }
            if fresh.is_empty() || outage {
                return Ok(done);
            }
            let values: Vec<_> =
                fresh.iter().map(|change| (change.setting, change.wanted.clone())).collect();
            let steps = batch::plan(family, &values)?;
            done.changes.extend(fresh);
            for (at, step) in steps.iter().enumerate() {
                let Err(error) = self.perform(family, step).await else { continue };
                let error = self.judge_silence(family, step.settings[0].name, error).await;
                let lost = if error.is_outage() { &steps[at..] } else { &steps[at..=at] };
                for setting in lost.iter().flat_map(|step| &step.settings) {
                    done.changes.retain(|change| change.setting != setting.name);
                    done.errors.push((setting.name.into(), error.clone()));
                }
                if error.is_outage() {
                    return Ok(done);
                }
            }
            let sound: Vec<_> =
                wanted.iter().filter(|(s, _)| !done.has_failed(s.name)).cloned().collect();
            if sound.is_empty() {
                return Ok(done);
            }
            found = self.read_back(family, &sound, &done).await;
        }
    }

    /// Like `compare`, but gives what was `written` time to show. A starting display may
    /// acknowledge a write and drop it, so it is sent that again.
    async fn read_back(
        &self,
        family: &Family,
        wanted: &[Wanted<'_>],
        written: &Changes,
    ) -> Changes {
        let off = batch::stage(wanted[0].0, &wanted[0].1) == Stage::PowerOff;
        let (mut since, mut waiting) = (Instant::now(), None);
        loop {
            let found = match self.compare(wanted).await {
                // It acknowledged, and then stopped answering or left the network, as many do.
                Err(_) if off => return Changes::default(),
                Ok(found) if off && !found.errors.is_empty() => return Changes::default(),
                Ok(found) => found,
                Err(error) => {
                    let unconfirmed = |c: &Change| (c.setting.into(), error.clone());
                    let errors = written.changes.iter().map(unconfirmed).collect();
                    return Changes { changes: Vec::new(), errors };
                }
            };
            let late =
                || found.changes.iter().filter(|c| written.lists(c.setting) && c.is_certain());
            let Some(lag) = late().map(|change| change.lag(family)).max() else { return found };
            let overdue = since.elapsed() >= lag;
            if overdue && !self.is_starting() {
                return found;
            }
            waiting.get_or_insert_with(|| self.waiting());
            self.pause().await;
            if overdue {
                let again: Vec<_> = late().map(|c| (c.setting, c.wanted.clone())).collect();
                for step in batch::plan(family, &again).unwrap_or_default() {
                    // Whatever goes wrong shows in the next comparison.
                    let _ = match step.stage {
                        Stage::PowerOn => self.brief().write_power(family, true, None).await,
                        _ => self.perform(family, &step).await,
                    };
                }
                since = Instant::now();
            }
        }
    }

    fn mismatch(&self, setting: &Setting, change: &Change) -> Error {
        let current = change
            .current
            .as_ref()
            .map_or("nothing that makes sense".into(), |value| setting.spell(value));
        Error::Mismatch(format!(
            "{self} acknowledged {}={}, but reads back {current}. Another setting or the present input may override it",
            setting.name,
            setting.spell(&change.wanted)
        ))
    }
}
