//! Writes all the frames of one setting. Half a setting is worse than either whole, so once it has
//! begun it is finished, even after its job is cancelled, or else reported as half written.

use std::time::Duration;

use futures_util::FutureExt;

use super::locked_link::LockedLink;
use super::owed::Debt;
use super::slot::{Owed, QueueSlot};
use super::turn::{Effort, Session};
use crate::codec::batch::{Body, WriteGroup};
use crate::device::power::Event;
use crate::device::queue::Wait;
use crate::family::Family;
use crate::fault::{Kind, Result};
use crate::link::{Mode, Wire};
use crate::setting::Busy;

impl QueueSlot {
    /// Makes the writes that a cancelled job owes, in its turn and with the patience of any write.
    async fn finish(self) {
        let owed = self.notes().owed.as_ref().map(|owed| (owed.rest.clone(), owed.wait));
        let Some((rest, wait)) = owed else { return };
        let finished = async {
            self.await_turn(("finish", &rest.names())).await?;
            let session = self.session().waiting_for(wait);
            session.write_frames(session.detect().await?, &rest, |_| ()).await
        };
        if let (Err(fault), Some(debt)) = (finished.await, self.session().settle()) {
            debt.write_off(fault);
        }
    }
}

impl Session<'_> {
    /// Owes the frames of `rest`, from the moment at which the job next sends a write.
    pub(crate) fn owe(self, rest: WriteGroup<'static>) {
        let (runtime, debt) = (tokio::runtime::Handle::current(), self.settle());
        let bequeath = Box::new(move |heir: QueueSlot| drop(runtime.spawn(heir.finish().boxed())));
        self.slot.notes().owed =
            Some(Owed { rest, wait: self.wait, debt, bequeath: Some(bequeath) }.into());
    }

    pub(super) fn note_write_sent(self) {
        if let Some(owed) = self.slot.notes().owed.as_mut().filter(|owed| owed.debt.is_none()) {
            let (names, display) = (owed.rest.names(), self.display.subject());
            let left =
                if owed.wait == Wait::Hidden { "was not put back" } else { "is left half written" };
            owed.debt = Some(Debt::new(format!("{names} {left} on {display}")));
        }
    }

    /// Owes nothing any more, and gives the debt if there was one.
    pub(crate) fn settle(self) -> Option<Debt> {
        self.slot.notes().owed.take()?.debt
    }

    pub(crate) async fn write_group(
        self,
        family: &Family,
        group: &WriteGroup<'static>,
    ) -> Result<()> {
        let is_split = group.frames.len() > 1;
        let owe_from = |at: usize| {
            if is_split {
                self.owe(WriteGroup { frames: group.frames[at..].into(), ..group.clone() });
            }
        };
        let written = self.write_frames(family, group, owe_from).await;
        let is_partial = is_split && self.settle().is_some();
        written.map_err(|mut fault| {
            fault.unwritten = group.settings.iter().map(|setting| setting.name).collect();
            fault.failed = (fault.unwritten.clone(), is_partial);
            fault.may_have_happened |= is_partial;
            group.advise(fault)
        })
    }

    /// Writes each frame in turn, having told `before` its index.
    async fn write_frames(
        self,
        family: &Family,
        group: &WriteGroup<'_>,
        before: impl Fn(usize),
    ) -> Result<()> {
        let (doing, mode) = (("set", group.settings[0].name), mode_of(group));
        if !mode.repeats() {
            self.let_start(family, doing).await?;
        }
        for (at, body) in group.frames.iter().enumerate() {
            before(at);
            self.with_retries(doing, mode, |session| session.try_frame(family, group, body))
                .await?;
            self.allow_for(group.settings.iter().find_map(|setting| setting.busy)).await;
        }
        Ok(())
    }

    async fn try_frame(self, family: &Family, group: &WriteGroup<'_>, body: &Body) -> Result<()> {
        let may_restart = !group.settings[0].quirk.restarts_after().is_empty();
        if may_restart && Box::pin(self.holds(family, group, body)).await? {
            return Ok(());
        }
        let (link, had_begun) = (self.slot.link(), self.slot.is_half_written());
        let written = self.write_frame(&mut *self.lock(&link).await, family, group, body).await;
        if !had_begun && written.as_ref().is_err_and(|fault| !fault.may_have_happened) {
            self.slot.notes().owed.iter_mut().for_each(|owed| owed.debt = None);
        }
        written
    }

    /// Whether the display already has what `body` writes. One that will not say has not.
    async fn holds(self, family: &Family, group: &WriteGroup<'_>, body: &Body) -> Result<bool> {
        let (setting, Body::Ready(payload) | Body::Fit(payload), false) =
            (group.settings[0], body, self.display.is_broadcast())
        else {
            return Ok(false);
        };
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
            Err(fault) => match self.judge_silence(family, fault).await {
                fault if fault.ends_call() || fault.kind == Kind::Replaced => Err(fault),
                _ => Ok(false),
            },
        }
    }

    /// Takes note of a write that has been made, and of what it makes the display do.
    pub(crate) async fn allow_for(self, habit: Option<(Busy, Duration)>) {
        let (link, target) = (self.slot.link(), self.display.target());
        if target.is_some() {
            self.note(Event::TookWrite);
        }
        let Some((busy, time)) = habit else { return };
        link.chain().note_busy(target, busy, time);
        // After a broadcast no refusal would show that the next one came too soon.
        if target.is_none() && !self.display.protocol().profile().min_gap.is_zero() {
            link.lock().await.keep_quiet(time);
        }
    }

    async fn write_frame(
        self,
        wire: &mut Wire,
        family: &Family,
        group: &WriteGroup<'_>,
        body: &Body,
    ) -> Result<()> {
        let (first, names) = (group.settings[0], group.names());
        let reading = ("read before setting", names.as_str());
        let unfit = |record: &[u8], why: String| {
            self.display.bad_reply(reading, first.reads[0][0], record, why)
        };
        let blind = || self.display.is_broadcast().then(|| group.blind(body, family))?;
        let payload = match (body, group.afresh(body).or_else(blind)) {
            (_, Some(payload)) => payload,
            (Body::Ready(payload), _) => payload.clone(),
            (Body::Patch(fields), _) => {
                let record = self.on(wire, family, reading).record(first).await?;
                let fresh = group.is_timely().then(|| Vec::from_iter(first.encode(&group.value)));
                let payload = group.patched(record.clone(), fresh.as_ref().unwrap_or(fields));
                payload.map_err(|name| unfit(&record, format!("it is too short to hold {name}")))?
            }
            (Body::Fit(payload), _) => {
                let record = self.on(wire, family, reading).record(first).await?;
                first.fit(payload, &record).map_err(|why| unfit(&record, why))?
            }
        };
        let mut link =
            LockedLink { is_level: first.is_level(), ..self.on(wire, family, ("set", &names)) };
        let payload = link.adapted(&payload, first.since).await?;
        if first.quirk.restarts_after().iter().any(|command| payload.starts_with(command)) {
            return Box::pin(link.write_and_let_restart(&payload)).await;
        }
        let outcome = link.write(&payload, mode_of(group)).await;
        match (outcome, first.alternative(&payload, &group.value)) {
            (Err(refusal), Some(other)) if refusal.is_refusal() && !refusal.is_busy() => {
                let outcome = link.write(&other, Mode::Write).await;
                outcome.map_err(|fault| {
                    fault.with(|parts| parts.may_have_happened |= refusal.may_have_happened)
                })
            }
            (outcome, _) => outcome,
        }
    }
}

fn mode_of(group: &WriteGroup<'_>) -> Mode {
    if group.settings[0].is_step(&group.value) { Mode::Once } else { Mode::Write }
}

impl LockedLink<'_> {
    /// Sends a write that may restart the display. It is repeated only after a read has shown the need.
    async fn write_and_let_restart(&mut self, payload: &[u8]) -> Result<()> {
        let (Session { slot, display, .. }, doing) = (self.session, self.doing);
        // Noted first, since the job may be cancelled while the restart keeps the answer back.
        let restart =
            |time| slot.chain(|chain, _| chain.note_busy(display.target(), Busy::Restarts, time));
        restart(display.options.warm_up);
        match self.send(payload, Mode::Once, true).await {
            Ok(echo) if payload.ends_with(&echo) => Ok(()),
            Ok(echo) => {
                let why = "that is another value".into();
                Err(display.bad_reply(doing, payload[0], &echo, why).having_happened())
            }
            Err(fault) => {
                if !fault.may_have_happened {
                    restart(Duration::ZERO);
                }
                Err(fault)
            }
        }
    }
}
