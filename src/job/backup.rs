//! Reads a display's settings in a form that can be applied again.

use super::spec::Outcome;
use crate::device::power::Reading;
use crate::family::Family;
use crate::fault::{Fault, Kind, Result};
use crate::session::Session;
use crate::setting::{Kept, Leeway, Setting, Value};

/// Whether `value` is one to restore. An empty text cannot be written.
fn is_state(setting: &Setting, value: &Value) -> bool {
    match value {
        Value::Unknown(code) => setting.kept != Kept::UnlessCode(*code),
        _ => !setting.is_step(value) && *value != "".into(),
    }
}

/// Whether what was `read` shows the mode that `setting` holds under.
fn holds(setting: &Setting, read: &Outcome) -> bool {
    let Some((other, choice, leeway)) = setting.only_under else { return true };
    let is_refusal = |(name, fault): &(String, Fault)| name == other && fault.is_refusal();
    match read.get(other) {
        Some(Value::None) => leeway == Leeway::Alone,
        Some(mode) => *mode == choice.into(),
        None => leeway == Leeway::Alone && read.errors.iter().any(is_refusal),
    }
}

impl Session<'_> {
    pub(super) async fn backup(self, family: &Family, backup: &mut Outcome) -> Result<()> {
        let kept = family.settings().iter().filter(|s| s.is_backed_up() || s.kept == Kept::Lost);
        let mut read = Outcome::default();
        self.survey(family, &Vec::from_iter(kept.map(Setting::name)), &mut read).await?;
        self.drop_false_readings(family, &mut read).await;
        backup.errors.clone_from(&read.errors);
        backup.errors.retain(|(name, fault)| {
            fault.is_outage() || !family.find(name).is_some_and(|s| s.kept == Kept::Lost)
        });
        for (name, value) in &read.values {
            let setting = family.require(name)?;
            if setting.kept == Kept::Lost {
                if let Value::Int(number @ 1..) = value {
                    let why = format!("{name} is {number}, which a backup cannot restore");
                    backup.errors.push(((*name).into(), Fault::new(Kind::Unsupported, why)));
                }
            } else if is_state(setting, value) && holds(setting, &read) {
                match setting.checked(value) {
                    Ok(value) => backup.values.push((name, value)),
                    Err(fault) => backup.errors.push(((*name).into(), self.display.blame(fault))),
                }
            }
        }
        // The two are read apart on some families, and a file may not contradict itself.
        if backup.get("tiling").is_some_and(|tiling| {
            backup.get("tiling_enabled") != Some(&(*tiling != Value::None).into())
        }) {
            backup.values.retain(|(name, _)| *name != "tiling_enabled");
        }
        Ok(())
    }

    /// Takes out of `status` what cannot be trusted in standby, unless the display is on.
    pub(super) async fn drop_false_readings(self, family: &Family, status: &mut Outcome) {
        let is_doubtful =
            |(name, _): &(&str, _)| family.find(name).is_some_and(|s| s.kept == Kept::WhileOn);
        if status.values.iter().any(is_doubtful)
            && self.plain().see(family).await.reading != Reading::On
        {
            status.values.retain(|reading| !is_doubtful(reading));
        }
    }
}
