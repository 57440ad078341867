//! Reads a display's settings in a form that can be applied again.

use super::Status;
use super::place::Turn;
use crate::error::{Error, Result};
use crate::family::Family;
use crate::setting::{Setting, Value};

/// Whether `value` is one to restore. An empty text cannot be written.
fn is_state(setting: &Setting, value: &Value) -> bool {
    setting.not_idempotent.is_none_or(|choice| *value != choice.into())
        && setting.unsaved_code.is_none_or(|code| *value != Value::Unknown(code))
        && *value != "".into()
}

/// Whether what was `read` shows the mode that `setting` holds under.
fn holds(setting: &Setting, read: &Status) -> bool {
    let Some((other, choice)) = setting.only_under else { return true };
    let is_refusal =
        |(name, error): &(String, _)| name == other && matches!(error, Error::Refused { .. });
    match read.get(other) {
        Some(Value::None) => setting.holds_alone,
        Some(mode) => *mode == choice.into(),
        None => setting.holds_alone && read.errors.iter().any(is_refusal),
    }
}

impl Turn<'_> {
    pub(super) async fn backup(self) -> Result<Status> {
        let family = self.detect().await?;
        let kept = family
            .settings()
            .iter()
            .filter(|s| s.is_writable() && s.is_backed_up || s.is_lost_by_restore);
        let mut read = self.survey(&kept.map(Setting::name).collect::<Vec<_>>()).await?;
        self.drop_false_readings(family, &mut read).await;
        let mut backup = Status { values: Vec::new(), errors: read.errors.clone() };
        backup.errors.retain(|(name, error)| {
            error.is_outage() || !family.setting(name).is_ok_and(|s| s.is_lost_by_restore)
        });
        for (name, value) in &read.values {
            let setting = family.setting(name)?;
            if setting.is_lost_by_restore {
                if let Value::Int(number @ 1..) = value {
                    let why = format!("{name} is {number}, which a backup cannot restore");
                    backup.errors.push(((*name).into(), Error::Unsupported(why)));
                }
            } else if is_state(setting, value) && holds(setting, &read) {
                match setting.check(value) {
                    Ok(value) => backup.values.push((name, value)),
                    Err(error) => backup.errors.push(((*name).into(), self.blame(error))),
                }
            }
        }
        // The two are read apart on some families, and a file may not contradict itself.
        if backup.get("tiling").is_some_and(|tiling| {
            backup.get("tiling_enabled") != Some(&(*tiling != Value::None).into())
        }) {
            backup.values.retain(|(name, _)| *name != "tiling_enabled");
        }
        Ok(backup)
    }

    /// Takes out of `status` what cannot be trusted in standby, unless the display is on.
    pub(super) async fn drop_false_readings(self, family: &Family, status: &mut Status) {
        let is_doubtful =
            |(name, _): &(&str, _)| family.setting(name).is_ok_and(|s| s.is_false_in_standby);
        if status.values.iter().any(is_doubtful)
            && !matches!(self.plain().is_on(family).await, Ok(true))
        {
            status.values.retain(|reading| !is_doubtful(reading));
        }
    }
}
