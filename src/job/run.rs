//! Takes a job through its display's queue, and does its task.

use std::collections::BTreeSet;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use futures_util::future::{Either, select};
use tokio::sync::oneshot;
use tokio::time::timeout;

use super::barrier::Barrier;
use super::check::Checked;
use super::spec::{Answer, Job, Outcome, Task};
use crate::detect::Wanted;
use crate::device::Chain;
use crate::device::power::Reading;
use crate::device::queue::{Purpose, Replaceable, Written};
use crate::family::Family;
use crate::fault::{Kind, Result};
use crate::link::LONGEST_WAIT;
use crate::session::{Doing, Handle, Member, QueueSlot, Session};

/// How many writes may stand before one that has a deadline.
const MOST_PENDING: usize = 50;
/// How long a poll waits for other jobs on its link, if its display answers and if it does not.
const POLL_GIVES_WAY: [Duration; 2] = [Duration::from_secs(1), Duration::from_secs(3)];

tokio::task_local! {
    /// Is set while a fleet starts the work for one of its displays.
    pub(super) static MEMBER: Member;
}

impl Job {
    fn doing(&self) -> Doing<'_> {
        match &self.task {
            Task::Detect | Task::Identify => ("detect", "the family"),
            Task::Get(names) if names.len() == 1 => ("read", &names[0]),
            Task::WaitUntilOn(_) => ("wait", "until on"),
            Task::Write(_) => (if self.verify { "apply" } else { "set" }, "values"),
            Task::Act(action, _) => (action, ""),
            Task::Blink => ("blink", "the picture"),
            Task::Send(..) => ("send", "a command"),
            Task::Wake(..) => ("wake", "it"),
            _ => ("read", "settings"),
        }
    }

    fn is_only_about_power(&self) -> bool {
        match &self.task {
            Task::Get(names) | Task::Survey(names) => names == &["power"],
            Task::Plan(wishes) | Task::Write(wishes) => {
                matches!(&wishes[..], [only] if only.name == "power")
            }
            _ => false,
        }
    }

    /// What lets a newer write replace this one, and where the outcome of that would arrive.
    fn replaceable(&self) -> Option<(Box<Replaceable>, oneshot::Receiver<Written>)> {
        let (Task::Write(wishes), true) = (&self.task, self.replaces) else { return None };
        let settings = BTreeSet::from_iter(wishes.iter().map(|wish| wish.name.clone()));
        let (own, newer) = oneshot::channel();
        // A change of power is no slider, and an off is what ends the wait for an on.
        (!settings.contains("power"))
            .then(|| (Replaceable { settings, listeners: vec![own] }.into(), newer))
    }

    /// The fault that keeps every frame of a checked job back. A read goes on without that setting.
    fn obstacle(&self, display: &Handle, checked: &Checked) -> Result<()> {
        match checked.faults.first().filter(|_| !matches!(self.task, Task::Survey(_))) {
            Some((_, fault)) => Err(display.blame(fault.clone())),
            None => Ok(()),
        }
    }
}

/// Runs `job` to its end. It has its place in the queue from the moment at which this is first polled.
pub(crate) async fn run(display: &Arc<Handle>, job: &Job) -> Outcome {
    if job.is_poll {
        Box::pin(poll(display, job)).await
    } else {
        run_with(display, job, None).await
    }
}

/// Runs a job that gives way: it waits for the others on its link, and starts again if a write comes.
async fn poll(display: &Arc<Handle>, job: &Job) -> Outcome {
    let mut was_interrupted = false;
    loop {
        let link = match display.link() {
            Ok(link) => link,
            Err(fault) => return fault.into(),
        };
        let answers =
            link.chain().device(display.target()).last_reading.is_some_and(Reading::is_answer);
        // A silent display would cost a command a timeout for each of its requests.
        link.give_way(POLL_GIVES_WAY[usize::from(!answers)]).await;
        // Writes must not starve the polls, but nor may a silent display hold a write up.
        if std::mem::replace(&mut was_interrupted, true) && answers {
            return run_with(display, job, None).await;
        }
        let new_write = link.chain().new_write();
        let (interrupted, work) = (pin!(new_write.notified()), pin!(run_with(display, job, None)));
        if let Either::Left((outcome, _)) = select(work, interrupted).await {
            return outcome;
        }
    }
}

pub(super) async fn run_with(
    display: &Arc<Handle>,
    job: &Job,
    barrier: Option<Barrier<'_>>,
) -> Outcome {
    let (member, known) = (MEMBER.try_with(Member::clone).ok(), display.family());
    let checked = match known {
        Some(_) if matches!(job.task, Task::Detect) => return Outcome::default(),
        Some(family) => Some(job.check(family)),
        None => job.check_any(),
    };
    let (replaceable, newer) = job.replaceable().unzip();
    let (purpose, call) =
        (job.purpose(checked.as_ref()), member.as_ref().map(|member| member.call));
    let is_sound = checked.iter().try_for_each(|checked| job.obstacle(display, checked));
    let mut slot =
        match is_sound.and_then(|()| QueueSlot::join(display, purpose, call, replaceable)) {
            Ok(slot) => slot,
            Err(fault) => return fault.into(),
        };
    slot.stagger = job.stagger.clone();
    let mut outcome = Outcome::default();
    let work = async {
        take_turn(&slot, job, member).await?;
        slot.session().work(job, known, checked, barrier, &mut outcome).await
    };
    let failure = work.await.err();
    if let Some(newer) = newer.filter(|_| slot.chain(|chain, own| chain.entry(own).is_none()))
        && let Ok(written) = newer.await
    {
        let shared = written.map_or_else(Outcome::from, |values| Outcome { values, ..outcome });
        return Outcome { answer: Answer::Replaced, ..shared };
    }
    outcome.failure = failure;
    slot.session().end(job, &mut outcome).await;
    outcome
}

/// Waits for the job's turn on its display, and in a fleet for its turn on the chain.
async fn take_turn(slot: &QueueSlot, job: &Job, member: Option<Member>) -> Result<()> {
    let (display, doing, is_power_off) =
        (&slot.display, job.doing(), slot.purpose == Purpose::PowerOff);
    if member.is_some() {
        // The whole fleet takes its places before any of it works.
        tokio::task::yield_now().await;
    }
    // The last place in a queue is kept for a power-off, which ends what the others wait for.
    let most = MOST_PENDING + usize::from(is_power_off);
    if job.deadline.is_some() && slot.chain(|chain, _| chain.backlog(display.target())) > most {
        let detail = format!("has {MOST_PENDING} commands under way");
        return Err(display.fault(Kind::QueueFull, doing, detail));
    }
    let limit = if let Task::WaitUntilOn(time) = job.task { Some(time) } else { job.deadline };
    match limit.filter(|_| !is_power_off).map(|limit| limit.min(LONGEST_WAIT)) {
        None => slot.await_turn(doing).await?,
        Some(limit) => Box::pin(timeout(limit, slot.await_turn(doing))).await.map_err(|_| {
            let detail = format!("in {} s, for earlier calls waited", limit.as_secs_f64());
            display.silence(doing, detail).remark("Nothing was sent")
        })??,
    }
    if let Some(baton) = member.and_then(|member| member.baton) {
        Box::pin(slot.take_baton(baton)).await;
    }
    Ok(())
}

impl Session<'_> {
    /// Does the job's task. It was `checked` for the family that was `known`, or else for any.
    async fn work(
        self,
        job: &Job,
        known: Option<&'static Family>,
        checked: Option<Checked<'_>>,
        barrier: Option<Barrier<'_>>,
        outcome: &mut Outcome,
    ) -> Result<()> {
        if let (Task::Get(names), Some(family)) = (&job.task, self.display.family()) {
            return self.get(family, names, outcome).await;
        }
        Box::pin(async move {
            outcome.answer = match &job.task {
                Task::Identify => {
                    Answer::Identity(self.identify(Wanted::Label, |_, _| ()).await?.into())
                }
                Task::Look(names) => Answer::State(self.look(names, outcome).await?),
                Task::WaitUntilOn(patience) => return self.wait_until_on(*patience).await,
                Task::Send(code, data) => Answer::Data(self.send_raw(*code, data).await?),
                Task::Wake(address, port) => return self.wake(address.as_deref(), *port).await,
                _ => return self.work_in_family(job, known, checked, barrier, outcome).await,
            };
            Ok(())
        })
        .await
    }

    async fn work_in_family(
        self,
        job: &Job,
        known: Option<&'static Family>,
        likely: Option<Checked<'_>>,
        barrier: Option<Barrier<'_>>,
        outcome: &mut Outcome,
    ) -> Result<()> {
        let (family, was_switched_on) = self.table_for(job, likely.as_ref()).await?;
        let is_same = known.is_some_and(|known| std::ptr::eq(known, family));
        let mut checked = likely.filter(|_| is_same).unwrap_or_else(|| job.check(family));
        if let Some(mut barrier) = barrier {
            barrier.arrive(&checked.faults);
            if !barrier.pass(self, job.doing()).await? {
                return Ok(());
            }
        }
        job.obstacle(self.display, &checked)?;
        outcome.skipped = std::mem::take(&mut checked.skipped);
        match &job.task {
            Task::Get(names) => self.get(family, names, outcome).await?,
            Task::Survey(_) => {
                self.survey(family, &checked.reads, outcome).await?;
                let blame = |(name, fault)| (name, self.display.blame(fault));
                outcome.errors.extend(checked.faults.into_iter().map(blame));
            }
            Task::Status => self.status(family, outcome).await?,
            Task::Backup => self.backup(family, outcome).await?,
            Task::Dump => outcome.answer = Answer::Replies(self.dump(family).await?),
            Task::Plan(_) => self.plan(family, &checked.values, outcome).await?,
            Task::Write(_) => {
                self.write(family, checked, job.verify, was_switched_on, outcome).await?
            }
            Task::Act(..) => self.act(family, &checked.calls).await?,
            Task::Blink => self.blink(family).await?,
            _ => {}
        }
        Ok(())
    }

    /// The table for a job, and whether the display had to be switched on to show its family.
    async fn table_for(
        self,
        job: &Job,
        likely: Option<&Checked<'_>>,
    ) -> Result<(&'static Family, bool)> {
        let likely = likely.filter(|_| matches!(job.task, Task::Write(_)));
        let switches_on = likely.and_then(Checked::power) == Some(true);
        if switches_on && !job.verify {
            // A stagger keeps the fleet's order, unless it is for those alone that turn out to be off.
            self.await_start().await?;
        }
        if let Some(family) = self.display.family() {
            return Ok((family, false));
        }
        let toggles = likely.is_some_and(Checked::toggles_power);
        if !switches_on {
            let is_about_power = toggles || job.is_only_about_power();
            let table =
                if is_about_power { self.table_for_power().await? } else { self.detect().await? };
            // Standby hides its family, so a toggle switches it on.
            if !(toggles && table.is_generic()) {
                return Ok((table, false));
            }
        }
        self.start_and_detect().await
    }

    /// Lets the jobs that have to do with this one know how it has ended.
    async fn end(self, job: &Job, outcome: &mut Outcome) {
        let (slot, display) = (self.slot, self.display);
        if let (Task::Write(wishes), Some(fault)) = (&job.task, &mut outcome.failure)
            && fault.kind == Kind::Superseded
            && fault.unwritten.is_empty()
        {
            let declared = |name| Family::all().iter().find_map(|own| Some(own.find(name)?.name));
            let names = wishes.iter().filter_map(|wish| declared(&wish.name));
            fault.unwritten = names.filter(|name| !fault.written.contains(name)).collect();
        }
        let replaced =
            job.replaces.then(|| slot.chain(|chain, own| chain.entry(own)?.replaceable.take()));
        for older in replaced.flatten().into_iter().flat_map(|own| own.listeners) {
            let _ = older.send(outcome.fault().cloned().map_or(Ok(outcome.values.clone()), Err));
        }
        // The jobs behind one whose display is down are waiting for it too, so a power-off ends them.
        if outcome.fault().is_some_and(|fault| fault.is_outage() && !fault.was_not_asked())
            && slot.is_silent()
            && slot.chain(|chain, own| chain.power_off_behind(own)).is_some()
            && Box::pin(self.is_gone(display.generic_table())).await
        {
            slot.chain(Chain::supersede);
        }
        // The next program would know nothing of the pause that a broadcast needs.
        if self.shares_link() && display.is_broadcast() {
            Box::pin(async { slot.link().lock().await.rest().await }).await;
        }
    }
}
