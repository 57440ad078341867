//! Takes a job through its display's queue, and does its task.

use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use futures_util::future::{Either, select};
use tokio::sync::{oneshot, watch};
use tokio::time::timeout;

use super::check::Checked;
use super::spec::{Answer, Job, Outcome, Task};
use crate::detect::Wanted;
use crate::device::Chain;
use crate::device::power::Reading;
use crate::device::queue::{Purpose, Replaceable, Wait};
use crate::family::Family;
use crate::fault::{Fault, Kind, Result};
use crate::link::LONGEST_WAIT;
use crate::session::{Doing, Handle, Member, QueueSlot, Session};

/// How many writes may stand before one that has a deadline.
const MOST_PENDING: usize = 50;
/// How long a poll waits for other jobs on its link, if its display answers and if it does not.
const POLL_GIVES_WAY: [Duration; 2] = [Duration::from_secs(1), Duration::from_secs(3)];
/// After this long at a barrier, some display is being waited for. The others then count as waiting
/// too: reads pass them, and a power-off ends them.
const SLOW_BARRIER: Duration = Duration::from_secs(2);

tokio::task_local! {
    /// Is set while a fleet starts the work for one of its displays.
    pub(super) static MEMBER: Member;
}

/// How far the check of a whole fleet has come.
#[derive(Default)]
pub(super) struct Checking {
    pub unchecked: usize,
    /// The first fault that stops them all, and its display's index.
    pub rejection: Option<(usize, Fault)>,
}

/// One display's part in a fleet's "check all, then write".
pub(super) struct Barrier<'a> {
    pub all: &'a watch::Sender<Checking>,
    pub index: usize,
    pub stops_all: fn(&Fault) -> bool,
    /// The others are waiting for this one's check.
    pub is_awaited: bool,
}

impl Barrier<'_> {
    fn arrive(&mut self, faults: &[(String, Fault)]) {
        let is_awaited = std::mem::take(&mut self.is_awaited);
        let stopper = faults.iter().find(|(_, fault)| (self.stops_all)(fault));
        self.all.send_if_modified(|all| {
            all.unchecked -= usize::from(is_awaited);
            all.rejection =
                all.rejection.take().or(stopper.map(|(_, fault)| (self.index, fault.clone())));
            is_awaited && all.unchecked == 0
        });
    }

    /// Waits for the checks of the others, and says whether the fleet may go on.
    async fn pass(&self, session: Session<'_>, doing: Doing<'_>) -> Result<bool> {
        let is_open = || self.all.borrow().unchecked == 0;
        let opened =
            || async { drop(self.all.subscribe().wait_for(|all| all.unchecked == 0).await) };
        if !is_open() {
            let briefly = timeout(SLOW_BARRIER, opened());
            Session { wait: Wait::Barrier, ..session }.wait_for(doing, briefly).await?;
        }
        if !is_open() {
            session.wait_for(doing, opened()).await?;
        }
        Ok(self.all.borrow().rejection.is_none())
    }
}

impl Drop for Barrier<'_> {
    fn drop(&mut self) {
        self.arrive(&[]);
    }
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
    let mut outcome = Outcome::default();
    outcome.failure = take_turn(display, job, barrier, &mut outcome).await.err();
    if let (Task::Write(wishes), Some(fault)) = (&job.task, &mut outcome.failure)
        && fault.kind == Kind::Superseded
        && fault.unwritten.is_empty()
    {
        let declared = |name| Family::all().iter().find_map(|family| Some(family.find(name)?.name));
        let names = wishes.iter().filter_map(|wish| declared(&wish.name));
        fault.unwritten = names.filter(|name| !fault.written.contains(name)).collect();
    }
    outcome
}

async fn take_turn(
    display: &Arc<Handle>,
    job: &Job,
    barrier: Option<Barrier<'_>>,
    outcome: &mut Outcome,
) -> Result<()> {
    let (member, known) = (MEMBER.try_with(Member::clone).ok(), display.family());
    let checked = match known {
        Some(_) if matches!(job.task, Task::Detect) => return Ok(()),
        Some(family) => Some(job.check(family)),
        None => job.check_any(),
    };
    checked.iter().try_for_each(|checked| job.obstacle(display, checked))?;
    let purpose = job.purpose(checked.as_ref());
    let (replaceable, newer) = match &job.task {
        // A change of power is no slider, and an off is what ends the wait for an on.
        Task::Write(wishes) if job.replaces && wishes.iter().all(|wish| wish.name != "power") => {
            let mut settings: Vec<_> = wishes.iter().map(|wish| wish.name.clone()).collect();
            settings.sort();
            let (own, newer) = oneshot::channel();
            (Some(Box::new(Replaceable { settings, listeners: vec![own] })), Some(newer))
        }
        _ => (None, None),
    };
    let mut slot = QueueSlot::join(display, purpose, member.as_ref().map(|m| m.call), replaceable)?;
    slot.stagger = job.stagger.clone();
    if let Some(limit) =
        job.deadline.or(job.replaces.then_some(LONGEST_WAIT)).filter(|_| purpose.writes())
    {
        let result = Box::pin(admit(&slot, job.doing(), limit)).await;
        if let Some(newer) = newer.filter(|_| slot.chain(|chain, own| chain.entry(own).is_none()))
            && let Ok(written) = newer.await
        {
            outcome.answer = Answer::Replaced;
            return written.map(|values| outcome.values = values);
        }
        result.inspect_err(|fault| tell_replaced(&slot, || Err(fault.clone())))?;
    }
    let work = async {
        if member.is_some() {
            // The whole fleet takes its places before any of it works.
            tokio::task::yield_now().await;
        }
        match job.task {
            Task::WaitUntilOn(time) => Box::pin(turn_within(&slot, job.doing(), time)).await?,
            _ => slot.await_turn(job.doing()).await?,
        }
        if let Some(baton) = member.and_then(|member| member.baton) {
            Box::pin(slot.take_baton(baton)).await;
        }
        slot.session().work(job, known, checked, barrier, outcome).await
    };
    outcome.failure = work.await.err();
    Box::pin(slot.session().end(outcome)).await;
    outcome.failure.take().map_or(Ok(()), Err)
}

/// Waits for the turn of a write that has a deadline.
async fn admit(slot: &QueueSlot, doing: Doing<'_>, limit: Duration) -> Result<()> {
    let (display, is_power_off) = (&slot.display, slot.purpose == Purpose::PowerOff);
    // The last place in a queue is kept for a power-off, which ends what the others wait for.
    if slot.chain(|chain, _| chain.backlog(display.target()))
        > MOST_PENDING + usize::from(is_power_off)
    {
        return Err(display.fault(
            Kind::QueueFull,
            doing,
            format!("has {MOST_PENDING} commands under way"),
        ));
    }
    turn_within(slot, doing, if is_power_off { LONGEST_WAIT } else { limit }).await
}

async fn turn_within(slot: &QueueSlot, doing: Doing<'_>, limit: Duration) -> Result<()> {
    timeout(limit.min(LONGEST_WAIT), slot.await_turn(doing)).await.unwrap_or_else(|_| {
        let detail = format!("in {} s, for earlier calls waited", limit.as_secs_f64());
        Err(slot.display.silence(doing, detail).remark("Nothing was sent"))
    })
}

/// Gives the jobs that this one has replaced its outcome.
fn tell_replaced(slot: &QueueSlot, written: impl Fn() -> crate::device::queue::Written) {
    let replaceable = slot.chain(|chain, own| chain.entry(own)?.replaceable.take());
    replaceable
        .into_iter()
        .flat_map(|own| own.listeners)
        .for_each(|older| drop(older.send(written())));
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
                let faults = checked.faults.into_iter();
                self.survey(family, &checked.reads, outcome).await?;
                outcome
                    .errors
                    .extend(faults.map(|(name, fault)| (name, self.display.blame(fault))));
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
        let table = match () {
            () if switches_on => None,
            () if toggles => {
                Some(self.table_for_power().await?).filter(|table| !table.is_generic())
            }
            () if job.is_only_about_power() => Some(self.table_for_power().await?),
            () => Some(self.detect().await?),
        };
        match table {
            Some(table) => Ok((table, false)),
            None => self.start_and_detect().await,
        }
    }

    /// Lets the jobs that have to do with this one know how it has ended.
    async fn end(self, outcome: &Outcome) {
        let (slot, display) = (self.slot, self.display);
        tell_replaced(slot, || outcome.fault().cloned().map_or(Ok(outcome.values.clone()), Err));
        // The jobs behind one whose display is down are waiting for it too, so a power-off ends them.
        let is_superseded = outcome.fault().is_some_and(|fault| fault.kind == Kind::Superseded);
        if slot.is_silent()
            && !is_superseded
            && slot.chain(|chain, own| chain.power_off_behind(own)).is_some()
            && !outcome.fault().is_some_and(|fault| fault.was_not_asked())
            && self.is_gone(display.generic_table()).await
        {
            slot.chain(Chain::supersede);
        }
        // The next program would know nothing of the pause that a broadcast needs.
        if self.shares_link() && display.is_broadcast() {
            slot.link().lock().await.rest().await;
        }
    }
}
