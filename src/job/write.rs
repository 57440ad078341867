//! Writing: power-on first, then the values, then steps and toggles, and power-off last. A display
//! in standby may refuse the rest.

use super::check::Checked;
use super::spec::{Change, Outcome};
use crate::codec::batch;
use crate::device::power_change::Goal;
use crate::family::Family;
use crate::fault::{Fault, Kind, Result};
use crate::session::{Seen, Session};
use crate::setting::kind::Kind as Holds;
use crate::setting::{Setting, Value};

type Values = Vec<(&'static str, Value)>;

enum Part {
    /// With a look that has just been taken, and whether detection has already switched it on.
    Power(bool, Option<Seen>, bool),
    /// The steps and toggles are read first, and then written with the values.
    Settings(Values, Vec<(&'static Setting, Option<i64>)>),
}

/// Whether the write of either has to wait for that of the other, as the mute's for the volume's.
fn are_tied(one: &Setting, other: &Setting) -> bool {
    let follows = |a: &Setting, b: &Setting| a.follows.iter().any(|(name, _)| *name == b.row_name);
    follows(one, other) || follows(other, one)
}

impl Session<'_> {
    /// Without `verify` it stops at the first fault. With it, only at one that ends the call.
    pub(super) async fn write(
        self,
        family: &'static Family,
        checked: Checked<'_>,
        verify: bool,
        was_switched_on: bool,
        outcome: &mut Outcome,
    ) -> Result<()> {
        self.check_broadcast(family, &checked, verify)?;
        let (on, mut seen) = match checked.toggles_power() {
            true if was_switched_on => (Some(true), None),
            true => self.opposite_power(family).await.map(|(on, seen)| (Some(on), Some(seen)))?,
            false => (checked.power(), None),
        };
        let ordered =
            batch::check(family, &checked.values)?.into_iter().map(|(setting, _)| setting);
        let moves = checked.moves.iter().copied().filter(|(setting, _)| !setting.is_power());
        let rest =
            ordered.filter(|setting| !setting.is_power()).chain(moves.clone().map(|(s, _)| s));
        let mut names: Vec<_> = rest.clone().map(Setting::name).collect();
        let values: Values =
            checked.values.iter().filter(|(name, _)| *name != "power").cloned().collect();
        let (tied, moves): (Vec<_>, Vec<_>) =
            moves.partition(|(own, _)| rest.clone().any(|other| are_tied(own, other)));
        let together =
            (values.len() + tied.len() > 0).then(|| (names[0], Part::Settings(values, tied)));
        let alone = moves.into_iter().map(|own| (own.0.name, Part::Settings(vec![], vec![own])));
        let mut parts = Vec::from_iter(together.into_iter().chain(alone));
        if let Some(on) = on {
            seen.take_if(|_| !on && !parts.is_empty());
            names.insert(if on { 0 } else { names.len() }, "power");
            parts.insert(
                if on { 0 } else { parts.len() },
                ("power", Part::Power(on, seen, was_switched_on)),
            );
        }
        let mut failure = None;
        for (name, part) in parts {
            match self.write_part(family, part, verify, outcome).await {
                Err(fault) if verify => outcome.errors.push((name.into(), fault)),
                Err(fault) if fault.failed.0.is_empty() => {
                    failure = Some(fault.with(|parts| parts.failed = (vec![name], false)));
                }
                written => failure = written.err(),
            }
            if failure.is_some() || outcome.ends_call() {
                break;
            }
        }
        let is_written = |name: &&str| {
            if verify { outcome.has_change(name) } else { outcome.get(name).is_some() }
        };
        let (written, unwritten): (Vec<_>, Vec<_>) = names.into_iter().partition(is_written);
        let superseded = outcome
            .errors
            .iter_mut()
            .map(|(_, fault)| fault)
            .filter(|f| f.kind == Kind::Superseded);
        for fault in superseded.chain(&mut failure) {
            (fault.written, fault.unwritten) = (written.clone(), unwritten.clone());
        }
        failure.map_or(Ok(()), Err)
    }

    /// Fails, before anything is sent, if a broadcast would need a reply.
    fn check_broadcast(self, family: &Family, checked: &Checked, verify: bool) -> Result<()> {
        let needs_reply = |why: String| self.display.needs_reply(|| why);
        if !self.display.is_broadcast() {
            return Ok(());
        } else if let Some((setting, _)) = checked.moves.first() {
            return needs_reply(format!("cannot change {} without reading it", setting.name));
        } else if verify {
            return needs_reply("cannot read settings".into());
        }
        for group in batch::plan(family, &checked.values)? {
            if group.frames.iter().any(|body| group.blind(body, family).is_none()) {
                needs_reply(group.why_it_reads(family))?;
            } else if group.settings[0].since.is_some() {
                needs_reply(format!(
                    "cannot set {} without asking for the version",
                    group.names()
                ))?;
            }
        }
        Ok(())
    }

    async fn write_part(
        self,
        family: &'static Family,
        part: Part,
        verify: bool,
        outcome: &mut Outcome,
    ) -> Result<()> {
        let (mut values, moves) = match part {
            Part::Power(on, seen, was_switched_on) => {
                let goal = if verify { Goal::Shown } else { Goal::Acknowledged };
                let mut current = was_switched_on.then_some(Some(false));
                if verify || !was_switched_on {
                    let switched = Box::pin(self.switch(family, on, goal, seen)).await?;
                    current = current.or(switched.has_changed.then_some(switched.was));
                }
                let change = |was: Option<bool>| Change {
                    setting: "power",
                    current: was.map(Value::Bool),
                    wanted: on.into(),
                };
                outcome.changes.extend(current.filter(|_| verify).map(change));
                outcome.values.push(("power", on.into()));
                return Ok(());
            }
            Part::Settings(values, moves) => (values, moves),
        };
        for (setting, by) in moves {
            let (now, new) = self.moved(family, setting, by).await?;
            // The write names the new value, so it counts once however often it is sent.
            if now == new { &mut outcome.values } else { &mut values }.push((setting.name, new));
        }
        if verify {
            return Box::pin(self.apply(family, values, outcome)).await;
        }
        let mut left = values;
        for group in batch::plan(family, &left)? {
            self.write_group(family, &group).await?;
            let is_in_group =
                |(name, _): &mut (&str, _)| group.settings.iter().any(|s| s.name == *name);
            outcome.values.extend(left.extract_if(.., is_in_group));
        }
        // These needed no write of their own.
        outcome.values.extend(left);
        Ok(())
    }

    /// A setting's value now, and after a step `by` so much or else a toggle.
    async fn moved(
        self,
        family: &Family,
        setting: &Setting,
        by: Option<i64>,
    ) -> Result<(Value, Value)> {
        self.let_start(family, ("change", setting.name)).await?;
        let now = self.read(family, setting).await?;
        let new = match (setting.kind, &now, by) {
            (Holds::Number(number), Value::Int(now), Some(by)) => number.moved(*now, by).into(),
            (_, Value::Bool(on), None) => (!on).into(),
            _ => {
                let rule = format!("is {now}, so give it a value first");
                return Err(self.display.blame(Fault::bad_value(setting.name, &rule, None)));
            }
        };
        Ok((now, new))
    }
}
