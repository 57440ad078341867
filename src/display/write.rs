//! Writing settings, actions and raw commands.

use super::Display;
use crate::codec::batch::{self, Body, Step};
use crate::error::{Error, Result};
use crate::frame::{Direction, Frame};
use crate::link::Mode;
use crate::setting::Value;
use crate::setting::action::Effect;
use crate::setting::glossary::Stage;

impl Display {
    /// Writes one setting.
    pub async fn set(&self, name: &str, value: impl Into<Value>) -> Result<()> {
        self.set_many(&[(name, value.into())]).await
    }

    /// Checks every value, then writes them: power-on first, then source and modes, then levels,
    /// and power-off last. Stops at the first write that fails.
    pub async fn set_many(&self, values: &[(&str, Value)]) -> Result<()> {
        let family = self.detect_for(values).await?;
        let steps = batch::plan(family, values).map_err(|error| self.blame(error))?;
        for step in steps.iter().filter(|step| matches!(step.body, Body::Patch { .. })) {
            self.needs_reply(|| step.why_it_reads(family))?;
        }
        for step in &steps {
            self.perform(step).await?;
        }
        Ok(())
    }

    /// Presses keys of the remote control, in order. All are checked first, and none is sent twice.
    pub async fn press(&self, keys: &[&str]) -> Result<()> {
        let presses: Vec<_> = keys.iter().map(|&key| vec![("key", key.into())]).collect();
        self.act_each("press", &presses).await
    }

    /// Does one of the family's actions.
    pub async fn act(&self, name: &str, arguments: &[(&str, Value)]) -> Result<()> {
        self.act_each(name, &[arguments.into()]).await
    }

    /// Sends a raw command once, and returns the data of its reply. A broadcast returns none.
    pub async fn send(&self, code: u8, data: &[u8]) -> Result<Vec<u8>> {
        let frame = Frame::new(self.id(), code, data);
        if self.peer().framing.encode(Direction::Request, &frame).is_none() {
            return Err(self.blame(Error::InvalidValue(format!(
                "{} bytes of data do not fit in a frame",
                data.len()
            ))));
        }
        let (link, name) = (self.link()?, format!("{code:02X}"));
        let reply = self
            .talk(&mut *link.hold().await, ("send", &name))
            .send(&frame.payload(), Mode::Once)
            .await?;
        Ok(reply.map(|reply| reply.data).unwrap_or_default())
    }

    /// Does an action once for each list of arguments, having checked them all.
    pub(crate) async fn act_each(&self, name: &str, calls: &[Vec<(&str, Value)>]) -> Result<()> {
        let action = self.detect().await?.action(name).map_err(|error| self.blame(error))?;
        let payloads: Result<Vec<_>> =
            calls.iter().map(|arguments| action.payload(arguments)).collect();
        let mode = match action.effect {
            Effect::Limits | Effect::Source => Mode::Write,
            Effect::Step | Effect::Reset => Mode::Once,
            Effect::ShutDown => Mode::Power { on: false },
        };
        let link = self.link()?;
        for (done, payload) in payloads.map_err(|error| self.blame(error))?.iter().enumerate() {
            // Whoever tries again has to know that the earlier keys went out.
            let after = if done == 0 {
                String::new()
            } else {
                format!("key {}, after {done} done", done + 1)
            };
            self.talk(&mut *link.hold().await, (name, &after)).write(payload, mode).await?;
        }
        Ok(())
    }

    pub(super) async fn perform(&self, step: &Step<'_>) -> Result<()> {
        let first = step.settings[0];
        if let Stage::PowerOn | Stage::PowerOff = step.stage {
            return Box::pin(self.set_power(first, step.stage == Stage::PowerOn, None)).await;
        }
        let (link, names) = (self.link()?, step.names());
        let mut wire = link.hold().await;
        let payload = match &step.body {
            Body::Ready(payload) => payload.clone(),
            Body::Patch { code, fields } => {
                let doing = ("read before setting", names.as_str());
                let record = self.talk(&mut wire, doing).record(first).await?;
                batch::patched(*code, record.clone(), &step.settings, fields).map_err(|name| {
                    self.bad_reply(
                        doing,
                        first.reads[0][0],
                        &record,
                        format!("it is too short to hold {name}"),
                    )
                })?
            }
        };
        self.talk(&mut wire, ("set", &names)).write(&payload, Mode::Write).await
    }
}
