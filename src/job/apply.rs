//! Compares a display with what it should be, and writes only the differences.
//!
//! Each write is read back, since an acknowledgement proves little: an iiyama's schedules needed
//! that (Sol-IoTiv/symcon-iiyama-lan).

use std::time::Duration;

use tokio::time::Instant;

use super::spec::{Change, Outcome};
use crate::codec::batch::{self, Wanted};
use crate::device::power::{Reading, Verdict};
use crate::device::queue::Wait;
use crate::family::Family;
use crate::fault::{self, Fault, Result};
use crate::session::{Doing, Session};
use crate::setting::{Kept, Value};

const CONFIRMING: Doing = ("confirm", "what was written");
/// How late a new source may read back.
const SOURCE_LAG: Duration = Duration::from_secs(6);

impl Change {
    /// Whether its reading proves a difference. With no signal, or no code for it, the input cannot
    /// be confirmed either way, and nor can a value that standby falsifies.
    fn is_certain(&self, family: &Family) -> bool {
        match self.current {
            Some(Value::None) => self.setting != "source",
            None => !family.find(self.setting).is_some_and(|own| own.kept == Kept::WhileOn),
            Some(_) => true,
        }
    }
}

impl Outcome {
    fn fail(&mut self, name: &str, fault: Fault) {
        self.changes.retain(|change| change.setting != name);
        if !self.has_failed(name) {
            self.errors.push((name.into(), fault));
        }
    }
}

impl Session<'_> {
    pub(super) async fn plan(
        self,
        family: &Family,
        values: &[(&str, Value)],
        outcome: &mut Outcome,
    ) -> Result<()> {
        let Outcome { mut changes, errors, .. } =
            self.compare(family, &self.wanted(family, values)?).await?;
        // Standby falsifies a switch to "on". If that is wanted, nothing shows a difference.
        changes.retain(|c| c.current.is_some() || c.wanted != true.into() || c.is_certain(family));
        (outcome.changes, outcome.errors) = (changes, errors);
        Ok(())
    }

    /// Writes those of `values` that differ, among which is no power.
    pub(super) async fn apply(
        self,
        family: &'static Family,
        values: Vec<(&'static str, Value)>,
        outcome: &mut Outcome,
    ) -> Result<()> {
        let wanted = self.wanted(family, &values)?;
        let done = self.converge(family, &wanted).await?;
        let holds = |name: &str| {
            wanted.iter().any(|(setting, _)| setting.name == name)
                && !done.has_failed(name)
                && (done.has_change(name) || !done.ends_call())
        };
        outcome.values.extend(values.into_iter().filter(|(name, _)| holds(name)));
        outcome.changes.extend(done.changes);
        outcome.errors.extend(done.errors);
        Ok(())
    }

    fn wanted<'a>(self, family: &'a Family, values: &[(&str, Value)]) -> Result<Vec<Wanted<'a>>> {
        let (all, display) = (batch::check(family, values)?, self.display.subject());
        let warn =
            |why: &Fault| log::warn!(target: "panelwire", "{why}, so it is left alone ({display})");
        let holds =
            |(setting, _): &&Wanted| batch::out_of_mode(setting, &all).inspect(warn).is_none();
        Ok(all.iter().filter(holds).cloned().collect())
    }

    /// The differences from what is `wanted`, and the settings that cannot be compared.
    async fn compare(self, family: &Family, wanted: &[Wanted<'_>]) -> Result<Outcome> {
        let (mut read, names) =
            (Outcome::default(), Vec::from_iter(wanted.iter().map(|(s, _)| s.name)));
        self.survey_with(self, family, &names, &mut read).await?;
        // Our own last command may have made the reading of the power stale.
        let last = self.device(|device| device.last_reading).unwrap_or(Reading::NotAsked);
        let verdict = self.power().verdict(last);
        for (_, value) in read.values.iter_mut().filter(|(name, _)| *name == "power") {
            *value = verdict.heading().map_or(value.clone(), Value::Bool);
        }
        self.drop_false_readings(family, &mut read).await;
        // A value that makes no sense, such as a clock that was never set, is mended by a write.
        read.errors.retain(|(_, fault)| fault.kind != fault::Kind::BadReply);
        let changes = wanted.iter().filter_map(|(setting, wanted)| {
            let current = read.get(setting.name).cloned();
            let differs = match &current {
                Some(_) if setting.is_power() && verdict == Verdict::Dozing => true,
                Some(now) => !setting.agrees(now, wanted),
                None => !read.has_failed(setting.name),
            };
            differs.then(|| Change { setting: setting.name, current, wanted: wanted.clone() })
        });
        Ok(Outcome { changes: changes.collect(), errors: read.errors, ..Outcome::default() })
    }

    /// Writes what differs, until `wanted` holds or a write has had no effect.
    async fn converge(self, family: &'static Family, wanted: &[Wanted<'_>]) -> Result<Outcome> {
        let (mut done, mut found) = (Outcome::default(), self.compare(family, wanted).await?);
        // A new mode may reset a level that was right before. Each round adds a setting to
        // `done`, so this ends.
        loop {
            let ends_call = found.ends_call();
            // What cannot be read under one source may be readable under the next.
            let source_first = found.has_change("source")
                && !(done.has_change("source") || ends_call)
                && found.errors.iter().any(|(_, fault)| fault.is_transient() || fault.is_ignored());
            if source_first {
                found.errors.clear();
                while found.changes.pop_if(|change| change.setting != "source").is_some() {}
            }
            found.errors.retain(|(name, _)| !done.has_failed(name));
            done.errors.extend(found.errors);
            found.changes.retain(|change| !done.has_failed(change.setting));
            let (ignored, fresh): (Vec<_>, Vec<_>) =
                found.changes.into_iter().partition(|change| done.has_change(change.setting));
            for change in ignored.into_iter().filter(|change| change.is_certain(family)) {
                let setting = family.require(change.setting)?;
                let fault = self.mismatch(setting, &change.wanted, change.current.as_ref());
                done.fail(setting.name, fault);
            }
            if fresh.is_empty() || ends_call {
                return Ok(done);
            }
            // A piece may be acknowledged and dropped, so its setting is hidden until it reads back.
            let is_in_pieces =
                |c: &Change| family.find(c.setting).is_some_and(|s| !s.pieces.is_empty());
            let session = match fresh.iter().chain(&done.changes).any(is_in_pieces) {
                true => self.waiting_for(Wait::MidSetting),
                false => self,
            };
            session.write_changes(family, fresh, &mut done).await?;
            let sound: Vec<_> =
                wanted.iter().filter(|(s, _)| !done.has_failed(s.name)).cloned().collect();
            if sound.is_empty() || done.ends_call() {
                return Ok(done);
            }
            let awaits_readings = source_first && done.has_change("source");
            found = session.read_back(family, &sound, &done, awaits_readings).await.unwrap_or_else(
                |fault| {
                    let unconfirmed =
                        done.changes.iter().map(|change| (change.setting.into(), fault.clone()));
                    Outcome { errors: unconfirmed.collect(), ..Outcome::default() }
                },
            );
        }
    }

    /// Writes `changes`, and adds each to `done` as a change or an error.
    async fn write_changes(
        self,
        family: &'static Family,
        changes: Vec<Change>,
        done: &mut Outcome,
    ) -> Result<()> {
        let values: Vec<_> = changes.iter().map(|c| (c.setting, c.wanted.clone())).collect();
        let groups = batch::plan(family, &values)?;
        done.changes.extend(changes);
        for (at, group) in groups.iter().enumerate() {
            let Err(fault) = self.write_group(family, group).await else { continue };
            let fault = self.judge_silence(family, fault).await;
            let lost = if fault.ends_call() { &groups[at..] } else { &groups[at..=at] };
            for setting in lost.iter().flat_map(|group| &group.settings) {
                done.fail(setting.name, fault.clone());
            }
            if fault.ends_call() {
                break;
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
        written: &Outcome,
        awaits_readings: bool,
    ) -> Result<Outcome> {
        let mut since = Instant::now();
        loop {
            let found = self.compare(family, wanted).await?;
            let late = found
                .changes
                .iter()
                .filter(|c| written.has_change(c.setting) && c.is_certain(family));
            let late: Vec<_> = late.map(|change| (change.setting, change.wanted.clone())).collect();
            let awaits_source = late.iter().any(|(name, _)| *name == "source")
                || awaits_readings && found.errors.iter().any(|(_, fault)| fault.is_refusal());
            if awaits_source && since.elapsed() < SOURCE_LAG {
                self.waiting_for(Wait::Change).pause(CONFIRMING).await?;
            } else if !late.is_empty() && self.is_starting() {
                self.pause(CONFIRMING).await?;
                for group in batch::plan(family, &late)? {
                    // Whatever else goes wrong shows in the next comparison.
                    match self.write_group(family, &group).await {
                        Err(fault) if fault.kind == fault::Kind::Superseded => return Err(fault),
                        _ => {}
                    }
                }
                since = Instant::now();
            } else {
                return Ok(found);
            }
        }
    }
}
