//! Turns values into the fewest writes, in a safe order.

use crate::family::Family;
use crate::fault::{Fault, Result};
use crate::setting::glossary::Stage;
use crate::setting::kind::Kind;
use crate::setting::{Leeway, Setting, Value, Write};
use crate::words::join;

const GIVE_ONE: &str = ": give one of them";

/// A setting, and a value that has been checked for it.
pub(crate) type Wanted<'a> = (&'a Setting, Value);

/// All the frames that write one setting, or the one frame that several settings share.
#[derive(Clone)]
pub(crate) struct WriteGroup<'a> {
    pub settings: Vec<&'a Setting>,
    pub frames: Vec<Body>,
    /// The value of its first setting.
    pub value: Value,
}

#[derive(Clone)]
pub(crate) enum Body {
    Ready(Vec<u8>),
    /// Read the record, put in these bytes for each of the group's settings, and write it back.
    Patch(Vec<Vec<u8>>),
    /// Read the record, and fit this payload to it.
    Fit(Vec<u8>),
}

impl WriteGroup<'_> {
    pub(crate) fn names(&self) -> String {
        join(self.settings.iter().map(|setting| setting.name), ", ")
    }

    /// Adds to a refusal what the table says may help.
    pub(crate) fn advise(&self, fault: Fault) -> Fault {
        match &self.settings[..] {
            [Setting { if_refused: Some(cure), .. }] if fault.is_refusal() => fault.remark(*cure),
            _ => fault,
        }
    }

    /// Whether its value may be `now`, which moves on while the display is waited for.
    pub(crate) fn is_timely(&self) -> bool {
        matches!(self.settings[0].kind, Kind::Clock(_))
    }

    /// The payload of `body` as of this moment, if it sets the time of day. A date that is written by itself
    /// stays as planned, and so then does a time that has passed midnight.
    pub(crate) fn afresh(&self, body: &Body) -> Option<Vec<u8>> {
        let (setting, Body::Ready(planned)) = (self.settings[0], body) else { return None };
        let fresh = self.is_timely().then(|| setting.payloads(&self.value).ok()?.pop())??;
        match setting.piece(planned) {
            Some(piece) if piece.start == 0 || fresh < *planned => None,
            _ => Some(fresh),
        }
    }

    /// The payload of `body`, if that can be told without reading from the display.
    pub(crate) fn blind(&self, body: &Body, family: &Family) -> Option<Vec<u8>> {
        match (body, self.settings[0].write) {
            (Body::Fit(_), _) if self.settings[0].keeps_bytes(&self.value) => None,
            (Body::Ready(payload) | Body::Fit(payload), _) => Some(payload.clone()),
            (Body::Patch(given), Some(Write::Packed { width: Some(width), .. }))
                if self.fields(family).count() == given.len() =>
            {
                self.patched(vec![0; width], given).ok()
            }
            _ => None,
        }
    }

    /// The payload that writes `record` back with `fields` changed, or the setting it has no room for.
    /// The width that was read is kept: real displays report the volume in one byte or in two.
    pub(crate) fn patched(&self, mut record: Vec<u8>, fields: &[Vec<u8>]) -> Result<Vec<u8>, &str> {
        for (setting, bytes) in self.settings.iter().zip(fields) {
            setting.patch(&mut record, bytes).ok_or(setting.name)?;
        }
        Ok([self.settings[0].write.map_or(&[][..], Write::command), &record].concat())
    }

    /// Every setting that is written in the same record as the group's.
    fn fields<'f>(&self, family: &'f Family) -> impl Iterator<Item = &'f Setting> {
        family.settings().iter().filter(|other| self.settings[0].is_packed_with(other))
    }

    /// Why this group cannot be written without a reply.
    pub(crate) fn why_it_reads(&self, family: &Family) -> String {
        let (names, owner) = (self.names(), family.name());
        let Some(Write::Packed { width: Some(_), .. }) = self.settings[0].write else {
            let others = "other bytes, which have to be read from the display first";
            return format!("{owner} writes {names} in a record with {others}");
        };
        let is_missing = |name: &&str| self.settings.iter().all(|given| given.row_name != *name);
        let missing = join(self.fields(family).map(Setting::name).filter(is_missing), ", ");
        format!("{owner} writes {names} in one record with {missing}: give a value for each")
    }
}

/// Checks every value, and returns each with its setting, in the order of writing.
pub(crate) fn check<'a>(family: &'a Family, values: &[(&str, Value)]) -> Result<Vec<Wanted<'a>>> {
    let mut checked: Vec<Wanted> = Vec::new();
    for (name, value) in values {
        let setting = family.require(name)?;
        if let Some((other, _)) = checked.iter().find(|(s, _)| s.row_name == setting.row_name) {
            return Err(match other.name {
                other if other == *name => Fault::bad_value(other, "is given twice", None),
                other => Fault::bad_value(
                    other,
                    &format!("and {name} are one setting"),
                    Some(family.name()),
                )
                .with(|parts| (parts.setting, parts.given) = (Some(setting.name), GIVE_ONE.into())),
            });
        }
        checked.push((setting, setting.checked(value)?));
    }
    if tiling_pair(&checked) == Some((false, true)) {
        let rule = format!("is off, but tiling_enabled is on{GIVE_ONE}");
        return Err(Fault::bad_value("tiling", &rule, None));
    }
    checked.sort_by_key(|(setting, value)| {
        (stage(setting, value), family.settings().iter().position(|s| s.name == setting.row_name))
    });
    for at in (0..checked.len()).rev() {
        let follows = &checked[at].0.follows;
        let goes_first = |(other, value): &Wanted| {
            follows.iter().any(|(name, unblocks)| *name == other.row_name && unblocks(value))
        };
        if let Some(last) = checked[at..].iter().rposition(goes_first) {
            checked[at..=at + last].rotate_left(1);
        }
    }
    Ok(checked)
}

/// Whether `tiling` and `tiling_enabled` each ask for tiling, if both are given.
fn tiling_pair(values: &[Wanted]) -> Option<(bool, bool)> {
    let given =
        |name| values.iter().find(|(setting, _)| setting.name == name).map(|(_, value)| value);
    Some((*given("tiling")? != Value::None, *given("tiling_enabled")? == Value::Bool(true)))
}

fn stage(setting: &Setting, value: &Value) -> Stage {
    match (setting.term.stage, value) {
        (Stage::PowerOn, Value::Bool(false)) => Stage::PowerOff,
        (stage, _) => stage,
    }
}

/// Checks values that a display should keep, which is stricter than checking one write.
pub(crate) fn check_state<'a>(
    family: &'a Family,
    values: &[(&str, Value)],
) -> Result<Vec<Wanted<'a>>> {
    let wanted = check(family, values)?;
    if tiling_pair(&wanted) == Some((true, false)) {
        let rule = format!("has a layout, but tiling_enabled is off{GIVE_ONE}");
        return Err(Fault::bad_value("tiling", &rule, None));
    }
    for (setting, value) in &wanted {
        if setting.is_step(value) {
            let fault =
                Fault::invalid(format!("{}={value} is a step, and no state to keep", setting.name));
            return Err(fault.with(|parts| parts.setting = Some(setting.name)));
        }
        if !matches!(setting.only_under, Some((.., Leeway::InFiles))) {
            out_of_mode(setting, &wanted).map_or(Ok(()), Err)?;
        }
    }
    Ok(wanted)
}

/// Why `setting` cannot be kept, if `wanted` selects a mode that it does not hold under.
pub(crate) fn out_of_mode(setting: &Setting, wanted: &[Wanted]) -> Option<Fault> {
    let (other, choice, _) = setting.only_under?;
    let rule = format!("holds only while {other} is {choice}");
    let is_out = wanted.iter().any(|(given, value)| given.name == other && *value != choice.into());
    is_out.then(|| Fault::bad_value(setting.name, &rule, Some(setting.owner)))
}

/// Checks every value, and returns the writes that set them.
pub(crate) fn plan<'a>(
    family: &'a Family,
    values: &[(&str, Value)],
) -> Result<Vec<WriteGroup<'a>>> {
    let mut checked = check(family, values)?;
    if tiling_pair(&checked).is_some_and(|(tiling, enabled)| tiling == enabled) {
        checked.retain(|(setting, _)| setting.name != "tiling_enabled");
    }
    let mut groups: Vec<WriteGroup> = Vec::new();
    for (setting, value) in checked {
        let setting = setting.form_for(&value);
        let frames = if setting.packed_at().is_some() {
            let bytes = setting.encode(&value)?;
            if let Some(group) = groups.iter_mut().find(|g| setting.is_packed_with(g.settings[0]))
                && let [Body::Patch(fields)] = &mut group.frames[..]
            {
                group.settings.push(setting);
                fields.push(bytes);
                continue;
            }
            vec![Body::Patch(vec![bytes])]
        } else {
            let body = if setting.is_fitted(&value) { Body::Fit } else { Body::Ready };
            setting.payloads(&value)?.into_iter().map(body).collect()
        };
        groups.push(WriteGroup { settings: vec![setting], frames, value });
    }
    for group in groups.iter_mut().filter(|_| !family.protocol().profile().widths_vary) {
        if let [body @ Body::Patch(_)] = &group.frames[..]
            && let Some(payload) = group.blind(body, family)
        {
            group.frames = vec![Body::Ready(payload)];
        }
    }
    Ok(groups)
}
