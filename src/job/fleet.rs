//! Work on many displays at once. Links run side by side, and the displays of a chain in turn.

use std::collections::HashMap;
use std::future::poll_fn;
use std::sync::Arc;
use std::task::{Context, Poll, Waker};

use futures_util::future::{join_all, maybe_done};
use tokio::sync::watch;

use super::barrier::{Barrier, Checking};
use super::run::{MEMBER, run_with};
use super::spec::{Job, Outcome};
use crate::device::queue::next_number;
use crate::family::Family;
use crate::fault::Fault;
use crate::session::{Handle, Member};

/// For each link, the indices of the displays on it. A link that cannot be claimed goes by its address.
pub(crate) fn chains<'a>(displays: impl IntoIterator<Item = &'a Arc<Handle>>) -> Vec<Vec<usize>> {
    let (mut chains, mut places) = (Vec::<Vec<usize>>::new(), HashMap::new());
    for (index, display) in displays.into_iter().enumerate() {
        let link = display.link().map(|link| link.identity()).map_err(|_| display.address());
        let place = *places.entry(link).or_insert(chains.len());
        chains.resize_with(chains.len().max(place + 1), Vec::new);
        chains[place].push(index);
    }
    chains
}

/// Does `work` for each index of `chains`, and gives the results in the order of the indices. The
/// job that each starts with has its place in its queue from when this is first polled.
pub(crate) async fn each<F: Future>(
    chains: Vec<Vec<usize>>,
    work: impl Fn(usize) -> F,
) -> Vec<F::Output> {
    let (call, mut batons) = (next_number(), vec![None; chains.iter().map(Vec::len).sum()]);
    for chain in chains.iter().filter(|chain| chain.len() > 1) {
        let baton = Some(Arc::default());
        chain.iter().for_each(|&index| batons[index].clone_from(&baton));
    }
    let start = |(index, baton)| {
        let mut work = Box::pin(maybe_done(work(index)));
        let first_step = || work.as_mut().poll(&mut Context::from_waker(Waker::noop()));
        let _ = MEMBER.sync_scope(Member { call, baton }, first_step);
        poll_fn(move |context| {
            // Once a task has used up its budget, tokio lets none of its futures progress, and wakes
            // them only later. A set of futures would poll them all in vain, but stops at those that
            // wake at once.
            if !tokio::task::coop::has_budget_remaining() {
                context.waker().wake_by_ref();
            } else if work.as_mut().poll(context).is_ready()
                && let Some(output) = work.as_mut().take_output()
            {
                return Poll::Ready(output);
            }
            Poll::Pending
        })
    };
    let started = join_all(Vec::from_iter(batons.into_iter().enumerate().map(start)));
    // Long work belongs on the runtime's own thread, and not on the caller's.
    tokio::task::yield_now().await;
    started.await
}

/// Runs a job on each display, and tells `progress` of each that ends.
///
/// With `stops_all`, nothing is written until every job has been checked for its display's family.
/// The first such fault then comes back in place of the outcomes, with that display's index.
#[cfg_attr(not(feature = "python"), allow(dead_code))]
pub(crate) async fn run_all(
    jobs: &[(Arc<Handle>, Arc<Job>)],
    stops_all: Option<fn(&Fault) -> bool>,
    progress: impl Fn(),
) -> Result<Vec<Outcome>, (usize, Fault)> {
    let mut awaited = vec![false; jobs.len()];
    for (index, (display, job)) in jobs.iter().enumerate() {
        let Some(stops_all) = stops_all else { break };
        let stopper =
            |family| job.check(family).faults.into_iter().find(|(_, fault)| stops_all(fault));
        match display.family() {
            Some(family) => stopper(family).map_or(Ok(()), |(_, fault)| Err((index, fault)))?,
            // One that any family would take need not be waited for, and it may be dead.
            None => awaited[index] = Family::all().iter().any(|family| stopper(family).is_some()),
        }
    }
    let unchecked = awaited.iter().filter(|is_awaited| **is_awaited).count();
    let all = &watch::Sender::new(Checking { unchecked, rejection: None });
    let work = async |index: usize| {
        let is_awaited = awaited[index];
        let barrier = stops_all.map(|stops_all| Barrier { all, index, stops_all, is_awaited });
        let outcome = run_with(&jobs[index].0, &jobs[index].1, barrier).await;
        progress();
        outcome
    };
    let outcomes = each(chains(jobs.iter().map(|(display, _)| display)), |index| work(index)).await;
    all.send_replace(Checking::default()).rejection.map_or(Ok(outcomes), Err)
}
