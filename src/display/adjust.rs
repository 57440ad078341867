//! Changes that start from the present value.

use super::place::Turn;
use crate::error::{Error, Result};
use crate::family::Family;
use crate::setting::kind::Kind;
use crate::setting::{Setting, Value};

impl Turn<'_> {
    pub(super) async fn step(self, name: &str, by: i64) -> Result<Value> {
        let family = self.detect().await?;
        let setting = self.adjustable(family, name)?;
        let Kind::Number(number) = setting.kind else {
            return Err(self
                .blame(Error::InvalidValue(format!("{name} is no level, so it takes no steps"))));
        };
        let change = |now: &Value| match now {
            Value::Int(now) => Some(number.moved(*now, by).into()),
            _ => None,
        };
        self.adjust(family, setting, change).await
    }

    pub(super) async fn toggle(self, name: &str) -> Result<Value> {
        let family = self.family_for(&[name]).await?;
        let setting = self.adjustable(family, name)?;
        if !matches!(setting.kind, Kind::Switch { .. }) {
            return Err(self.blame(Error::InvalidValue(format!(
                "{name} is no switch, so it cannot be toggled"
            ))));
        }
        if name == "power" && family.is_generic() {
            // Standby hides its family, so it is off, and detection has to follow the write.
            return self.set_many(&[(name, true.into())]).await.map(|()| true.into());
        } else if name == "power" {
            return self.toggle_power(family).await.map(Value::Bool);
        }
        let change = |now: &Value| match now {
            Value::Bool(on) => Some((!on).into()),
            _ => None,
        };
        self.adjust(family, setting, change).await
    }

    fn adjustable<'a>(self, family: &'a Family, name: &str) -> Result<&'a Setting> {
        let setting = family.setting(name).and_then(|setting| setting.writer().map(|_| setting));
        let setting = setting.map_err(|error| self.blame(error))?;
        self.needs_reply(|| format!("cannot change {name} without reading it"))?;
        Ok(setting)
    }

    async fn adjust(
        self,
        family: &Family,
        setting: &Setting,
        change: impl Fn(&Value) -> Option<Value>,
    ) -> Result<Value> {
        let name = setting.name;
        self.let_start(family, ("change", name)).await?;
        let now = self.get(name).await?;
        let new = change(&now).ok_or_else(|| {
            self.blame(Error::InvalidValue(format!("{name} is {now}, so give it a value first")))
        })?;
        // The write names the new value, so it counts once however often it is sent.
        if new != now {
            self.set_many(&[(name, new.clone())]).await?;
        }
        Ok(new)
    }
}
