//! Writing settings, actions and raw commands.

use super::Display;
use super::talk::Talk;
use crate::codec::batch::{self, Body, Step};
use crate::error::{Error, Result};
use crate::family::Family;
use crate::frame::{Direction, Frame};
use crate::link::{Mode, Wire};
use crate::setting::Value;
use crate::setting::action::Effect;
use crate::setting::glossary::Stage;
use crate::words::join;

fn step_mode(step: &Step<'_>) -> Mode {
    if step.counts_twice { Mode::Once } else { Mode::Write }
}

/// After which errors a starting display may be sent such a request again.
pub(super) fn may_repeat(mode: Mode) -> fn(&Error) -> bool {
    if mode.repeats() {
        Error::may_pass
    } else {
        |error| error.may_pass() && !error.may_have_happened()
    }
}

/// Adds what was and was not written to the error of `steps[at]`.
fn stopped(mut error: Error, steps: &[Step<'_>], at: usize) -> Error {
    let names = |steps: &[Step<'_>]| {
        let mut names: Vec<_> = steps.iter().flat_map(|s| &s.settings).map(|s| s.name).collect();
        names.dedup();
        names
    };
    let (failed, unwritten) = (names(&steps[at..=at]), names(&steps[at..]));
    let mut written = names(&steps[..at]);
    written.retain(|name| !failed.contains(name));
    let (doubtful, undone) =
        unwritten.split_at(if error.may_have_happened() { failed.len() } else { 0 });
    if written.len() + unwritten.len() > failed.len() {
        let lists = [("Written", &written[..]), ("Unconfirmed", doubtful), ("Not written", undone)];
        for (heading, names) in lists.into_iter().filter(|(_, names)| !names.is_empty()) {
            error = error.remark(&format!("{heading}: {}", join(names, ", ")));
        }
    }
    if let Some(sequel) = error.sequel() {
        (sequel.written, sequel.unwritten) = (written, unwritten);
    }
    error
}

impl Display {
    /// Writes one setting.
    pub async fn set(&self, name: &str, value: impl Into<Value>) -> Result<()> {
        self.set_many(&[(name, value.into())]).await
    }

    /// Checks every value, then writes them: power-on first, then source and modes, then levels,
    /// and power-off last. Stops at the first write that fails, and lists what was written.
    pub async fn set_many(&self, values: &[(&str, Value)]) -> Result<()> {
        let family = self.detect_for(values, None).await?;
        let steps = batch::plan(family, values).map_err(|error| self.blame(error))?;
        for step in steps.iter().filter(|_| self.is_broadcast()) {
            if step.blind(family).is_none() {
                self.needs_reply(|| step.why_it_reads(family))?;
            } else if step.settings[0].since.is_some() {
                self.needs_reply(|| {
                    format!("cannot set {} without asking for the version", step.names())
                })?;
            }
        }
        for (at, step) in steps.iter().enumerate() {
            self.perform(family, step).await.map_err(|error| stopped(error, &steps, at))?;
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
        let protocol = self.link()?.named_protocol().unwrap_or(self.protocol());
        if protocol.encode(Direction::Request, &frame).is_none() {
            return Err(self.blame(Error::InvalidValue(format!(
                "{} bytes of data do not fit in a frame",
                data.len()
            ))));
        }
        let (link, name) = (self.link()?, format!("{code:02X}"));
        self.talk(&mut *link.hold().await, Family::stand_in(protocol), ("send", &name))
            .send(&frame.payload(), Mode::Once, false)
            .await
    }

    /// Does an action once for each list of arguments, having checked them all.
    pub(crate) async fn act_each(&self, name: &str, calls: &[Vec<(&str, Value)>]) -> Result<()> {
        let family = self.detect().await?;
        let action = family.action(name).map_err(|error| self.blame(error))?;
        let payloads: Result<Vec<_>> =
            calls.iter().map(|arguments| action.payload(arguments)).collect();
        let mode = match action.effect {
            Effect::Limits | Effect::Source => Mode::Write,
            Effect::Step | Effect::Reset => Mode::Once,
            Effect::Regroup | Effect::Renumber => {
                self.needs_reply(|| format!("{name} is for one display at a time"))?;
                Mode::Once
            }
            Effect::ShutDown => Mode::Power { on: false },
        };
        let payloads = payloads.map_err(|error| self.blame(error))?;
        // What counts twice is best not sent to a display that is deaf yet.
        self.let_start(family).await;
        for (done, payload) in payloads.iter().enumerate() {
            // Whoever tries again has to know that the earlier keys went out.
            let after = if done == 0 {
                String::new()
            } else {
                format!("key {}, after {done} done", done + 1)
            };
            let (link, doing) = (&self.link()?, (name, after.as_str()));
            let write = |_| async move {
                let mut wire = link.hold().await;
                let new_id = payload.get(1).copied().filter(|_| action.effect == Effect::Renumber);
                let mut talk = Talk { new_id, ..self.talk(&mut wire, family, doing) };
                let payload = talk.adapted(payload, action.since).await?;
                talk.write(&payload, mode).await
            };
            self.patiently_while(may_repeat(mode), write).await?;
        }
        Ok(())
    }

    pub(super) async fn perform(&self, family: &Family, step: &Step<'_>) -> Result<()> {
        if let Stage::PowerOn | Stage::PowerOff = step.stage {
            return Box::pin(self.set_power(family, step.stage == Stage::PowerOn, None)).await;
        }
        let write = |display: Self| async move {
            display.write_step(&mut *display.link()?.hold().await, family, step).await
        };
        if step.counts_twice {
            self.let_start(family).await;
        }
        self.patiently_while(may_repeat(step_mode(step)), write).await
    }

    pub(super) async fn write_step(
        &self,
        wire: &mut Wire,
        family: &Family,
        step: &Step<'_>,
    ) -> Result<()> {
        let (first, names) = (step.settings[0], step.names());
        let reading = ("read before setting", names.as_str());
        let too_short = |record: &[u8], name: &str| {
            let why = format!("it is too short to hold {name}");
            self.bad_reply(reading, first.reads[0][0], record, why)
        };
        let payload = match (&step.body, self.is_broadcast().then(|| step.blind(family)).flatten())
        {
            (_, Some(payload)) => payload,
            (Body::Ready(payload), _) => payload.clone(),
            (Body::Patch { code, fields }, _) => {
                let record = self.talk(wire, family, reading).record(first).await?;
                batch::patched(*code, record.clone(), &step.settings, fields)
                    .map_err(|name| too_short(&record, name))?
            }
            (Body::Cut(payload), _) => {
                let record = self.talk(wire, family, reading).record(first).await?;
                let (kept, lost) = payload.split_at(payload.len().min(1 + record.len()));
                if record.len() < first.kind.width() || lost.iter().any(|&byte| byte != 0) {
                    return Err(too_short(&record, "a page with that tag"));
                }
                kept.into()
            }
        };
        let mut talk = self.talk(wire, family, ("set", &names));
        let payload = talk.adapted(&payload, first.since).await?;
        match (talk.write(&payload, step_mode(step)).await, first.alternative(&payload)) {
            (Err(Error::Refused { .. }), Some(other)) => talk.write(&other, Mode::Write).await,
            (outcome, _) => outcome,
        }
    }
}
