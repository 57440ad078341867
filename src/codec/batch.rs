//! Turns values into the fewest writes, in a safe order.

use crate::error::parts::{on_family, part};
use crate::error::{Error, Result};
use crate::family::Family;
use crate::setting::glossary::Stage;
use crate::setting::kind::Kind;
use crate::setting::{Setting, Value, Write};
use crate::words::join;

/// One write.
#[derive(Clone)]
pub(crate) struct Step<'a> {
    pub settings: Vec<&'a Setting>,
    pub stage: Stage,
    pub body: Body,
    /// The value of its first setting.
    pub value: Value,
    /// It must not be sent twice.
    pub not_idempotent: bool,
}

#[derive(Clone)]
pub(crate) enum Body {
    Ready(Vec<u8>),
    /// Read the record, put in these bytes for each of the step's settings, and write it back.
    Patch {
        command: &'static [u8],
        fields: Vec<Vec<u8>>,
    },
    /// Read the record, and fit this payload to it.
    Fit(Vec<u8>),
}

impl Step<'_> {
    pub(crate) fn names(&self) -> String {
        join(self.settings.iter().map(|setting| setting.name), ", ")
    }

    /// Adds to a refusal what the table says may help.
    pub(crate) fn advise(&self, error: Error) -> Error {
        match (&error, &self.settings[..]) {
            (Error::Refused { .. }, [Setting { if_refused: Some(cure), .. }]) => error.remark(cure),
            _ => error,
        }
    }

    /// Whether its value may be `now`, which moves on while the display is waited for.
    pub(crate) fn is_timely(&self) -> bool {
        matches!(self.settings[0].kind, Kind::Clock(_))
    }

    /// Its payload as of this moment, if it sets the time of day. A date that is written by itself
    /// stays as planned, and so then does a time that has passed midnight.
    pub(crate) fn afresh(&self) -> Option<Vec<u8>> {
        let (setting, Body::Ready(planned)) = (self.settings[0], &self.body) else { return None };
        let fresh = self.is_timely().then(|| setting.payloads(&self.value).ok()?.pop())??;
        match setting.piece(planned) {
            Some(piece) if piece.start == 0 || fresh < *planned => None,
            _ => Some(fresh),
        }
    }

    /// Its payload, if that can be told without reading from the display.
    pub(crate) fn blind(&self, family: &Family) -> Option<Vec<u8>> {
        match (&self.body, self.settings[0].write) {
            (Body::Fit(_), _) if self.settings[0].keeps_bytes(&self.value) => None,
            (Body::Ready(payload) | Body::Fit(payload), _) => Some(payload.clone()),
            (
                Body::Patch { fields: given, .. },
                Some(Write::Packed { command, width: Some(width) }),
            ) if fields(family, command).count() == given.len() => {
                patched(command, vec![0; width], &self.settings, given).ok()
            }
            _ => None,
        }
    }

    /// Why this step cannot be made without a reply.
    pub(crate) fn why_it_reads(&self, family: &Family) -> String {
        let (names, owner) = (self.names(), family.name());
        match self.settings[0].write {
            Some(Write::Packed { command, width: Some(_) }) => {
                let missing = fields(family, command)
                    .map(Setting::name)
                    .filter(|name| self.settings.iter().all(|s| s.row_name != *name));
                format!(
                    "{owner} writes {names} in one record with {}: give a value for each",
                    join(missing, ", ")
                )
            }
            _ => format!(
                "{owner} writes {names} in a record with other bytes, which have to be read from the display first"
            ),
        }
    }
}

fn fields<'a>(family: &'a Family, command: &'a [u8]) -> impl Iterator<Item = &'a Setting> {
    let is_field = move |setting: &&Setting| matches!(setting.write, Some(Write::Packed { command: own, .. }) if own == command);
    family.settings().iter().filter(is_field)
}

/// Checks every value, and returns each with its setting, in the order of writing.
pub(crate) fn check<'a>(
    family: &'a Family,
    values: &[(&str, Value)],
) -> Result<Vec<(&'a Setting, Value)>> {
    let mut checked: Vec<(&Setting, Value)> = Vec::new();
    for (name, value) in values {
        let setting = family.setting(name)?;
        if let Some((other, _)) = checked.iter().find(|(s, _)| s.row_name == setting.row_name) {
            return Err(Error::InvalidValue(match other.name {
                other if other == *name => format!("{name} is given twice"),
                other => format!(
                    "{other} and {} are one setting{}: give one of them",
                    part("setting", name),
                    on_family(family.name())
                ),
            }));
        }
        checked.push((setting, setting.check(value)?));
    }
    if tiling_pair(&checked) == Some((false, true)) {
        return Err(Error::InvalidValue(
            part("setting", "tiling") + " is off, but tiling_enabled is on: give one of them",
        ));
    }
    checked.sort_by_key(|(setting, value)| {
        (stage(setting, value), family.settings().iter().position(|s| s.name == setting.row_name))
    });
    for at in (0..checked.len()).rev() {
        let hindrances = &checked[at].0.hindrances;
        let goes_first = |(other, value): &(&Setting, Value)| {
            hindrances.iter().any(|hindrance| hindrance.goes_first(other.row_name, value))
        };
        if let Some(last) = checked[at..].iter().rposition(goes_first) {
            checked[at..=at + last].rotate_left(1);
        }
    }
    Ok(checked)
}

/// Whether `tiling` and `tiling_enabled` each ask for tiling, if both are given.
pub(crate) fn tiling_pair(values: &[(&Setting, Value)]) -> Option<(bool, bool)> {
    let given =
        |name| values.iter().find(|(setting, _)| setting.name == name).map(|(_, value)| value);
    Some((*given("tiling")? != Value::None, *given("tiling_enabled")? == Value::Bool(true)))
}

pub(crate) fn stage(setting: &Setting, value: &Value) -> Stage {
    match (setting.term.stage, value) {
        (Stage::PowerOn, Value::Bool(false)) => Stage::PowerOff,
        (stage, _) => stage,
    }
}

/// Checks every value, and returns the writes that set them.
pub(crate) fn plan<'a>(family: &'a Family, values: &[(&str, Value)]) -> Result<Vec<Step<'a>>> {
    let mut checked = check(family, values)?;
    if tiling_pair(&checked).is_some_and(|(tiling, enabled)| tiling == enabled) {
        checked.retain(|(setting, _)| setting.name != "tiling_enabled");
    }
    let mut steps: Vec<Step> = Vec::new();
    for (setting, value) in checked {
        let setting = setting.form_for(&value);
        let not_idempotent = setting.not_idempotent.is_some_and(|choice| value == choice.into());
        let step = |body| Step {
            settings: vec![setting],
            stage: stage(setting, &value),
            body,
            value: value.clone(),
            not_idempotent,
        };
        let Write::Packed { command, .. } = setting.writer()? else {
            let body = if setting.is_fitted(&value) { Body::Fit } else { Body::Ready };
            steps.extend(setting.payloads(&value)?.into_iter().map(body).map(step));
            continue;
        };
        let bytes = setting.encode(&value)?;
        match steps
            .iter_mut()
            .find(|step| matches!(step.body, Body::Patch { command: own, .. } if own == command))
        {
            Some(Step { settings, body: Body::Patch { fields, .. }, .. }) => {
                settings.push(setting);
                fields.push(bytes);
            }
            _ => steps.push(step(Body::Patch { command, fields: vec![bytes] })),
        }
    }
    for step in steps.iter_mut().filter(|_| !family.protocol().profile().widths_vary) {
        if let (Body::Patch { .. }, Some(payload)) = (&step.body, step.blind(family)) {
            step.body = Body::Ready(payload);
        }
    }
    Ok(steps)
}

/// The payload that writes `record` back with `fields` changed, or the setting it has no room for.
/// It keeps the width that was read: real displays report the volume in one byte or in two.
pub(crate) fn patched(
    command: &[u8],
    mut record: Vec<u8>,
    settings: &[&Setting],
    fields: &[Vec<u8>],
) -> Result<Vec<u8>, &'static str> {
    for (setting, bytes) in settings.iter().zip(fields) {
        setting.patch(&mut record, bytes).ok_or(setting.name)?;
    }
    Ok([command, &record].concat())
}
