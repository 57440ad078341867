//! Fits a job to a family: parses, converts and checks each of its items, or skips it. No I/O.

use super::spec::{Given, Job, Need, Skip, Task, Wish};
use crate::codec::batch;
use crate::device::queue::Purpose;
use crate::family::Family;
use crate::fault::{Fault, Kind, Result};
use crate::setting::action::Effect;
use crate::setting::kind::Kind as Holds;
use crate::setting::{Action, Setting, Value};
use crate::words::{keyword, python_only};

/// A job in one family's terms.
#[derive(Default)]
pub(crate) struct Checked<'a> {
    pub reads: Vec<&'a str>,
    pub values: Vec<(&'static str, Value)>,
    /// The levels to step, each by so much, and the switches to toggle.
    pub moves: Vec<(&'static Setting, Option<i64>)>,
    pub calls: Vec<(&'static Action, Vec<u8>)>,
    pub skipped: Vec<(String, String)>,
    /// What the family cannot take, by name. With any of these nothing is written.
    pub faults: Vec<(String, Fault)>,
}

/// One thing in a job that can be skipped by itself.
#[derive(Clone, Copy)]
enum Item<'a> {
    Read(&'a str),
    Write(&'a Wish),
    Call(&'a str, &'a [Wish]),
}

impl Task {
    fn items(&self) -> Vec<Item<'_>> {
        match self {
            Self::Survey(names) => names.iter().map(|name| Item::Read(name)).collect(),
            Self::Plan(wishes) | Self::Write(wishes) => wishes.iter().map(Item::Write).collect(),
            Self::Act(action, calls) => calls.iter().map(|call| Item::Call(action, call)).collect(),
            _ => Vec::new(),
        }
    }
}

impl<'a> Item<'a> {
    fn name(self) -> String {
        match self {
            Self::Call(_, [Wish { name, given: Given::Text(key), .. }]) if name == "key" => {
                key.clone()
            }
            Self::Call(_, [Wish { name, given: Given::Value(key), .. }]) if name == "key" => {
                key.to_string()
            }
            Self::Read(name) | Self::Call(name, _) => name.into(),
            Self::Write(wish) => wish.name.clone(),
        }
    }

    /// Adds itself to `checked`, if `family` takes it.
    fn add(self, family: &'static Family, checked: &mut Checked<'a>) -> Result<()> {
        match self {
            Self::Read(name) => checked.reads.push(family.require(name).map(|_| name)?),
            Self::Write(Wish { name, given, .. }) => {
                let setting = family.require(name)?;
                let unfit = |rule| Err(Fault::bad_value(setting.name, rule, None));
                match (given, setting.writer().map(|_| setting.kind)?) {
                    (Given::Value(value), _) => checked
                        .values
                        .push((setting.name, setting.checked(value).map(|_| value.clone())?)),
                    (Given::Text(text), _) => {
                        checked.values.push((setting.name, setting.parsed(text)?))
                    }
                    (Given::Step(by), Holds::Number(_)) => checked.moves.push((setting, Some(*by))),
                    (Given::Step(_), _) => return unfit("is no level, so it takes no steps"),
                    (Given::Toggle, Holds::Switch { .. }) => checked.moves.push((setting, None)),
                    (Given::Toggle, _) => return unfit("is no switch, so it cannot be toggled"),
                }
            }
            Self::Call(name, arguments) => {
                let action = family.require_action(name)?;
                let argument = |Wish { name, given, .. }: &'a Wish| match given {
                    Given::Value(value) => (name.as_str(), value.clone()),
                    Given::Text(text) => (name.as_str(), action.parse(name, text)),
                    Given::Step(_) | Given::Toggle => (name.as_str(), Value::None),
                };
                checked.calls.push((
                    action,
                    action.payload(&Vec::from_iter(arguments.iter().map(argument)))?,
                ));
            }
        }
        Ok(())
    }

    /// Why it is a mistake rather than something that one make lacks: no family at all takes it.
    fn mistake(self) -> Option<Fault> {
        let faults =
            Family::all().iter().map(|family| self.add(family, &mut Checked::default()).err());
        let faults: Vec<_> = faults.collect::<Option<_>>()?;
        let invalid = faults.iter().find(|fault| fault.is_invalid()).cloned();
        invalid.map(suits_no_family).or(faults.into_iter().next())
    }
}

fn suits_no_family(example: Fault) -> Fault {
    example.with(|parts| parts.kind = Kind::SuitsNoFamily)
}

/// A wish for `family` that was saved from `old`, or why it has no meaning there. A level keeps its
/// place in its range. A number with a unit is a measure, and stays.
fn converted(wish: &Wish, old: &Family, family: &Family) -> Result<Wish, String> {
    let (Given::Text(text), Some(new)) = (&wish.given, family.find(&wish.name)) else {
        return Ok(wish.clone());
    };
    let was = old.find(&wish.name);
    if was.is_some_and(|was| !was.choices().is_empty()) && text.to_lowercase().contains("0x") {
        return Err(format!("{text} has a code of another family"));
    }
    if let Some((mode, choice, _)) = new.only_under.filter(|(mode, ..)| old.find(mode).is_none()) {
        return Err(format!("{} holds only while {mode} is {choice}", wish.name));
    }
    match (
        was.filter(|was| was.unit().is_none()).map(|was| was.kind),
        new.kind,
        text.trim().parse::<i32>(),
    ) {
        (Some(Holds::Number(from)), Holds::Number(to), Ok(level)) => {
            let (span, steps) = (from.max - from.min, (to.max - to.min) / to.step);
            let nearest = (2 * (i64::from(level) - from.min) * steps + span).div_euclid(2 * span);
            Ok(Wish {
                given: Given::Text((to.min + to.step * nearest).to_string()),
                ..wish.clone()
            })
        }
        _ => Ok(wish.clone()),
    }
}

impl Job {
    pub(crate) fn check(&self, family: &'static Family) -> Checked<'_> {
        let own = self.by_family.iter().find(|(key, _)| key == family.key());
        let old = self.convert_from.filter(|old| old.key() != family.key());
        let (mut checked, skips) = (Checked::default(), self.skip == Skip::Yes || old.is_some());
        for item in own.map_or(&self.task, |(_, task)| task).items() {
            let added = match (item, old) {
                (Item::Write(wish), Some(old)) => match converted(wish, old, family) {
                    Ok(wish) => {
                        let mut own = Checked::default();
                        Item::Write(&wish)
                            .add(family, &mut own)
                            .map(|()| checked.values.extend(own.values))
                    }
                    Err(why) => {
                        checked.skipped.push((item.name(), why));
                        continue;
                    }
                },
                _ => item.add(family, &mut checked),
            };
            let Err(mut fault) = added else { continue };
            let need = if let Item::Write(wish) = item { wish.need } else { Need::Required };
            let may_skip = skips || need == Need::IfFitting;
            let mistake = (may_skip || self.skip == Skip::Offer).then(|| item.mistake());
            match mistake {
                Some(None) if may_skip => checked.skipped.push((item.name(), fault.headline(None))),
                _ if need != Need::Required && !fault.is_invalid() => {
                    checked.skipped.push((item.name(), fault.headline(None)));
                }
                _ => {
                    match mistake {
                        Some(None) => fault.remarks.push(offer_to_skip()),
                        Some(Some(mistake)) if may_skip && !fault.is_invalid() => fault = mistake,
                        _ => {}
                    }
                    checked.faults.push((item.name(), fault));
                }
            }
        }
        let keeps = self.verify || matches!(self.task, Task::Plan(_));
        let together = if keeps { batch::check_state } else { batch::check };
        while let Some(fault) = together(family, &checked.values).err() {
            let name = fault.setting.unwrap_or_default();
            if old.is_none() || checked.values.extract_if(.., |(own, _)| *own == name).count() == 0
            {
                checked.faults.push((name.into(), fault));
                break;
            }
            checked.skipped.push((name.into(), fault.headline(None)));
        }
        checked
    }

    /// The job as the first family that takes it has it, for a display whose own is not known.
    pub(super) fn check_any(&self) -> Option<Checked<'_>> {
        Family::all()
            .iter()
            .map(|family| self.check(family))
            .find(|checked| checked.faults.is_empty())
    }

    /// Why the job is wrong for all of `families`, in which `None` may be any, if it is.
    #[cfg(feature = "python")]
    pub(crate) fn misfit(&self, families: &[Option<&'static Family>]) -> Option<Fault> {
        if self.skip == Skip::Yes {
            return self.task.items().into_iter().find_map(Item::mistake);
        }
        let known: Option<Vec<_>> = families.iter().copied().collect();
        let (is_open, possible) =
            (known.is_none(), known.unwrap_or(Family::all().iter().collect()));
        let first_fault = |family| Some(self.check(family).faults.into_iter().next()?.1);
        let faults: Vec<_> = possible.into_iter().map(first_fault).collect::<Option<_>>()?;
        let invalid = faults.into_iter().find(|fault| fault.is_invalid())?;
        Some(if is_open { suits_no_family(invalid) } else { invalid })
    }

    /// What the job is to its queue. Bad values count as no power-off, and so end no other job.
    pub(super) fn purpose(&self, checked: Option<&Checked>) -> Purpose {
        let shuts_down = |checked: &Checked| {
            checked.power() == Some(false)
                || checked.calls.iter().any(|(a, _)| a.effect == Effect::ShutDown)
        };
        match self.task {
            Task::Write(_) | Task::Act(..) if checked.is_some_and(shuts_down) => Purpose::PowerOff,
            Task::Write(_) | Task::Act(..) | Task::Blink | Task::Send(..) => Purpose::Write,
            Task::WaitUntilOn(_) => Purpose::Watch,
            _ if self.is_poll => Purpose::Poll,
            // A wake packet too may pass a job that is waiting for the very display that it wakes.
            _ => Purpose::Read,
        }
    }
}

/// The advice for a wish that only some families take.
pub(crate) fn offer_to_skip() -> String {
    format!(
        "To do what each display can, give {}{}",
        keyword("skip_unsupported"),
        python_only("True")
    )
}

impl Checked<'_> {
    /// The power that it asks for.
    pub(super) fn power(&self) -> Option<bool> {
        let power = self.values.iter().find(|(name, _)| *name == "power");
        power.map(|(_, value)| *value == Value::Bool(true))
    }

    pub(super) fn toggles_power(&self) -> bool {
        self.moves.iter().any(|(setting, _)| setting.is_power())
    }
}
