//! Writing settings, actions and raw commands.

use super::conversation::Conversation;
use super::identify::Wanted;
use super::place::{Effort, Turn};
use super::power::Switch;
use crate::codec::batch::{self, Body, Step};
use crate::device::Busy;
use crate::device::queue::Wait;
use crate::error::{Error, Result};
use crate::family::Family;
use crate::link::{Mode, Wire};
use crate::process::lock;
use crate::protocol::{Direction, Frame, PROTOCOLS, Protocol};
use crate::setting::action::Effect;
use crate::setting::glossary::Stage;
use crate::setting::{Action, Value};
use crate::words::join;

fn step_mode(step: &Step<'_>) -> Mode {
    if step.not_idempotent { Mode::Once } else { Mode::Write }
}

/// The silence after a restart is no reason to look for a fault, though a dead display gives the same.
fn restarting(mut error: Error) -> Error {
    if let Error::NoReply { may_have_happened: true, advice, .. } = &mut error {
        *advice = "after it was sent. A restart drops the link, so this does not mean that it \
                   failed. Give the display time to start, and do not send it again blindly"
            .into();
    }
    error
}

/// Whether `steps[at]` goes on with a setting that takes several writes.
fn continues(steps: &[Step<'_>], at: usize) -> bool {
    (1..steps.len()).contains(&at) && steps[at - 1].settings[0].name == steps[at].settings[0].name
}

/// Adds to the error of a call that was superseded before its first write that all `values` are left.
pub(super) fn unbegun(error: Error, values: &[(&str, Value)]) -> Error {
    let Error::Superseded { .. } = error else { return error };
    let declared = |name| Family::all().iter().find_map(|family| family.setting(name).ok());
    let names = values.iter().filter_map(|(name, _)| declared(name)).map(|setting| setting.name);
    error.with(|details| {
        details.unwritten = names.filter(|name| !details.written.contains(name)).collect();
    })
}

/// An action, and its payload for each list of arguments.
pub(super) fn action_payloads<'a>(
    family: &'a Family,
    name: &str,
    calls: &[Vec<(&str, Value)>],
) -> Result<(&'a Action, Vec<Vec<u8>>)> {
    let action = family.action(name)?;
    Ok((action, calls.iter().map(|arguments| action.payload(arguments)).collect::<Result<_>>()?))
}

/// Adds what was and was not written to the error of `steps[at]`.
pub(super) fn stopped(mut error: Error, steps: &[Step<'_>], at: usize) -> Error {
    let names = |steps: &[Step<'_>]| {
        let mut names: Vec<_> = steps.iter().flat_map(|s| &s.settings).map(|s| s.name).collect();
        names.dedup();
        names
    };
    let (failed, unwritten) = (names(&steps[at..=at]), names(&steps[at..]));
    let mut written = names(&steps[..at]);
    written.retain(|name| !failed.contains(name));
    let is_partial = continues(steps, at);
    let (touched, undone) =
        unwritten.split_at(if is_partial || error.may_have_happened() { failed.len() } else { 0 });
    if is_partial || written.len() + unwritten.len() > failed.len() {
        let fate = if is_partial { "Partly written" } else { "Unconfirmed" };
        let lists = [("Written", &written[..]), (fate, touched), ("Not written", undone)];
        for (heading, names) in lists.into_iter().filter(|(_, names)| !names.is_empty()) {
            error = error.remark(&format!("{heading}: {}", join(names, ", ")));
        }
    }
    let error = if is_partial { error.having_happened() } else { error };
    error.with(|details| (details.written, details.unwritten) = (written, unwritten))
}

impl Conversation<'_> {
    /// Sends a write that may restart the display. It is repeated only after a read has shown the need.
    async fn write_and_let_restart(&mut self, payload: &[u8]) -> Result<()> {
        let (turn, answer) = (self.turn, self.send(payload, Mode::Once, true).await);
        if answer.as_ref().err().is_none_or(Error::may_have_happened) {
            turn.link().owners().note_busy(turn.target(), Busy::Restarts, turn.options.warm_up);
        }
        match answer? {
            echo if payload.ends_with(&echo) => Ok(()),
            echo => Err(turn
                .bad_reply(self.doing, payload[0], &echo, "that is another value".into())
                .having_happened()),
        }
    }
}

impl Turn<'_> {
    pub(super) async fn set_many(self, values: &[(&str, Value)]) -> Result<()> {
        let family = self.detect_for(values, None).await.map_err(|error| unbegun(error, values))?;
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
        for at in 0..steps.len() {
            self.perform(family, &steps, at).await.map_err(|error| stopped(error, &steps, at))?;
        }
        Ok(())
    }

    pub(super) async fn send(self, code: u8, data: &[u8]) -> Result<Vec<u8>> {
        let frame = Frame::new(self.id, code, data);
        let protocol = self.protocol_for(&frame).await?;
        if protocol.encode(Direction::Request, &frame).is_none() {
            return Err(self.blame(Error::InvalidValue(protocol.why_unfit(&frame))));
        }
        let (link, name) = (self.link(), format!("{code:02X}"));
        self.converse(&mut *link.lock().await, Family::generic_table(protocol), ("send", &name))
            .send(&frame.payload(), Mode::Once, false)
            .await
    }

    /// The protocol to send a raw `frame` in, which is asked for if need be. The family may stay unknown.
    async fn protocol_for(self, frame: &Frame) -> Result<&'static dyn Protocol> {
        let is_known = self.family().is_some() || lock(&self.heard_in).is_some();
        let could_fit = PROTOCOLS.iter().any(|p| p.encode(Direction::Request, frame).is_some());
        if !(is_known || self.is_broadcast()) && could_fit && self.link().named_protocol().is_none()
        {
            match self.plain().identify(Wanted::Family, |_, _| ()).await {
                // Standby may hide it from everything but this very command.
                Ok(_) | Err(Error::NoReply { .. }) => {}
                Err(error) => return Err(error),
            }
        }
        Ok(self.link().named_protocol().unwrap_or(self.protocol()))
    }

    pub(super) async fn act_each(self, name: &str, calls: &[Vec<(&str, Value)>]) -> Result<()> {
        let family = self.detect().await?;
        let (action, payloads) =
            action_payloads(family, name, calls).map_err(|error| self.blame(error))?;
        let mode = match action.effect {
            Effect::Limits | Effect::Source => Mode::Write,
            Effect::Step | Effect::Reset => Mode::Once,
            Effect::Regroup | Effect::Renumber | Effect::Restart => {
                self.needs_reply(|| format!("{name} is for one display at a time"))?;
                Mode::Once
            }
            Effect::ShutDown => Mode::Power { on: false },
        };
        // What counts twice is best not sent to a display that is deaf yet.
        if !mode.repeats() {
            self.let_start(family, (name, "")).await?;
        }
        for (done, payload) in payloads.iter().enumerate() {
            // Whoever tries again has to know that the earlier keys went out.
            let after = if done == 0 {
                String::new()
            } else {
                format!("key {}, after {done} done", done + 1)
            };
            let (link, doing) = (&self.link(), (name, after.as_str()));
            let write = |_| async move {
                let mut wire = link.lock().await;
                let new_id = payload.get(1).copied().filter(|_| action.effect == Effect::Renumber);
                let mut conversation =
                    Conversation { new_id, ..self.converse(&mut wire, family, doing) };
                let payload = conversation.adapted(payload, action.since).await?;
                let outcome = conversation.write(&payload, mode).await;
                if action.effect == Effect::Restart { outcome.map_err(restarting) } else { outcome }
            };
            self.persist(doing, mode, write).await?;
        }
        self.allow_for(action.busy).await;
        Ok(())
    }

    /// Makes `steps[at]`.
    pub(super) async fn perform(
        self,
        family: &Family,
        steps: &[Step<'static>],
        at: usize,
    ) -> Result<()> {
        let step = &steps[at];
        if let Stage::PowerOn | Stage::PowerOff = step.stage {
            let switch = Switch::to(step.stage == Stage::PowerOn);
            return Box::pin(self.switch(family, switch, None)).await.map(drop);
        }
        let turn = match continues(steps, at) {
            true => self.waiting_for(Wait::MidSetting),
            false => Self { begins_pieces: continues(steps, at + 1), ..self },
        };
        let doing = ("set", step.settings[0].name);
        if step.not_idempotent {
            turn.let_start(family, doing).await?;
        }
        // Half a setting is worse than either whole, so a cancelled call still finishes it.
        let end = (at + 1..).find(|&next| next == steps.len() || !continues(steps, next));
        let rest = &steps[at..end.unwrap_or(at)];
        let is_split = self.wait != Wait::Hidden && (continues(steps, at) || rest.len() > 1);
        let write = |turn: Self| async move {
            if !step.settings[0].restarts_after.is_empty()
                && Box::pin(turn.holds(family, step)).await?
            {
                return Ok(());
            }
            let link = turn.link();
            let mut wire = link.lock().await;
            if is_split {
                self.place.finish_if_cancelled(rest);
            }
            let written = turn.write_step(&mut wire, family, step).await;
            if is_split && written.is_err() && !continues(steps, at) {
                self.place.finish_if_cancelled(&[]);
            }
            written
        };
        let written = turn.persist(doing, step_mode(step), write).await;
        let written = written.map_err(|error| step.advise(error));
        if is_split && (written.is_err() || rest.len() == 1) {
            self.place.finish_if_cancelled(&[]);
        }
        written?;
        self.allow_for(step.settings.iter().find_map(|setting| setting.busy)).await;
        Ok(())
    }

    /// Whether the display already has what `step` writes. One that will not say has not.
    async fn holds(self, family: &Family, step: &Step<'_>) -> Result<bool> {
        let (setting, Body::Ready(payload) | Body::Fit(payload)) = (step.settings[0], &step.body)
        else {
            return Ok(false);
        };
        if self.is_broadcast() {
            return Ok(false);
        }
        let mut record = self.record(family, setting).await;
        if record.is_err() && self.may_be_deaf() {
            // Only a display that is ready can show that it lacks the read.
            self.readiness(family).await?;
            record = self.trying(Effort::Plain).record(family, setting).await;
        }
        match record {
            Ok(record) => {
                let held = setting.decode(&record).ok().and_then(|now| setting.payloads(&now).ok());
                Ok(held.is_some_and(|payloads| payloads.contains(payload)))
            }
            Err(error) => match self.judge_silence(family, setting.name, error).await {
                error @ Error::Mismatch(_) => Err(error),
                error if error.ends_call() => Err(error),
                _ => Ok(false),
            },
        }
    }

    /// Takes note of what a write makes the display do.
    async fn allow_for(self, habit: Option<(Busy, std::time::Duration)>) {
        let Some((busy, time)) = habit else { return };
        let link = self.link();
        link.owners().note_busy(self.target(), busy, time);
        // After a broadcast no refusal would show that the next one came too soon.
        if self.is_broadcast() && !self.protocol().profile().min_gap.is_zero() {
            link.lock().await.keep_quiet(time);
        }
    }

    async fn write_step(self, wire: &mut Wire, family: &Family, step: &Step<'_>) -> Result<()> {
        let (first, names) = (step.settings[0], step.names());
        let reading = ("read before setting", names.as_str());
        let unfit =
            |record: &[u8], why: String| self.bad_reply(reading, first.reads[0][0], record, why);
        let known = step.afresh().or_else(|| self.is_broadcast().then(|| step.blind(family))?);
        let payload = match (&step.body, known) {
            (_, Some(payload)) => payload,
            (Body::Ready(payload), _) => payload.clone(),
            (Body::Patch { command, fields }, _) => {
                let record = self.converse(wire, family, reading).record(first).await?;
                let fresh = step.is_timely().then(|| Vec::from_iter(first.encode(&step.value)));
                batch::patched(
                    command,
                    record.clone(),
                    &step.settings,
                    fresh.as_ref().unwrap_or(fields),
                )
                .map_err(|name| unfit(&record, format!("it is too short to hold {name}")))?
            }
            (Body::Fit(payload), _) => {
                let record = self.converse(wire, family, reading).record(first).await?;
                first.fit(payload, &record).map_err(|why| unfit(&record, why))?
            }
        };
        let is_level = first.is_level();
        let mut conversation =
            Conversation { is_level, ..self.converse(wire, family, ("set", &names)) };
        let payload = conversation.adapted(&payload, first.since).await?;
        if first.restarts_after.iter().any(|command| payload.starts_with(command)) {
            return Box::pin(conversation.write_and_let_restart(&payload)).await;
        }
        let outcome = conversation.write(&payload, step_mode(step)).await;
        match (outcome, first.alternative(&payload, &step.value)) {
            (Err(refusal @ Error::Refused { .. }), Some(other)) if !refusal.is_busy() => {
                let outcome = conversation.write(&other, Mode::Write).await;
                let is_in_doubt = refusal.may_have_happened();
                outcome.map_err(|error| if is_in_doubt { error.having_happened() } else { error })
            }
            (outcome, _) => outcome,
        }
    }
}
