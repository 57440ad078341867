//! Changes that start from the present value.

use super::Display;
use super::write::may_repeat;
use crate::codec::batch;
use crate::error::{Error, Result};
use crate::family::Family;
use crate::link::Mode;
use crate::setting::kind::Kind;
use crate::setting::{Setting, Value};

impl Display {
    /// Moves a level by `by`, as far as the end of its range, and returns the new value.
    /// No other call gets between the read and the write.
    pub async fn step(&self, name: &str, by: i64) -> Result<Value> {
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

    /// Turns a switch over, and returns the new value. No other call gets between the read and the
    /// write.
    pub async fn toggle(&self, name: &str) -> Result<Value> {
        let family = self.family_for(&[name]).await?;
        let setting = self.adjustable(family, name)?;
        if !matches!(setting.kind, Kind::Switch { .. }) {
            return Err(self.blame(Error::InvalidValue(format!(
                "{name} is no switch, so it cannot be toggled"
            ))));
        }
        if name == "power" {
            return self.toggle_power(family).await.map(Value::Bool);
        }
        let change = |now: &Value| match now {
            Value::Bool(on) => Some((!on).into()),
            _ => None,
        };
        self.adjust(family, setting, change).await
    }

    fn adjustable<'a>(&self, family: &'a Family, name: &str) -> Result<&'a Setting> {
        let setting = family.setting(name).and_then(|setting| setting.writer().map(|_| setting));
        let setting = setting.map_err(|error| self.blame(error))?;
        self.needs_reply(|| format!("cannot change {name} without reading it"))?;
        Ok(setting)
    }

    async fn adjust(
        &self,
        family: &Family,
        setting: &Setting,
        change: impl Fn(&Value) -> Option<Value> + Copy,
    ) -> Result<Value> {
        let name = setting.name;
        let work = |display: Self| async move {
            let link = display.link()?;
            let mut wire = link.hold().await;
            let record = display.talk(&mut wire, family, ("read", name)).record(setting).await?;
            let now = display.decode(setting, &record)?;
            let new = change(&now).ok_or_else(|| {
                display.blame(Error::InvalidValue(format!(
                    "{name} is {now}, so give it a value first"
                )))
            })?;
            if new != now {
                for step in batch::plan(family, &[(name, new.clone())])? {
                    display.write_step(&mut wire, family, &step).await?;
                }
            }
            Ok(new)
        };
        self.let_start(family).await;
        // Starting over after a write that may have happened would change it twice.
        self.patiently_while(may_repeat(Mode::Once), work).await
    }
}
