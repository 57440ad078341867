//! Many displays at once.

use std::collections::HashMap;
use std::future::poll_fn;
use std::pin::pin;
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll};
use std::time::Duration;

use futures_util::stream::{self, FuturesUnordered, StreamExt};

use crate::device::queue::next_number;
use crate::display::stagger::Stagger;
use crate::display::{Display, Place};
use crate::error::Result;
use crate::link::Link;
use crate::process::lock;

/// The most links in use at once, however many files may be open.
const MOST_AT_ONCE: usize = 4096;

/// Displays that are worked on together. Links run side by side, the displays of a chain in turn
/// (but they wait together), and one's failure never stops the others.
#[derive(Debug, Clone, Default)]
pub struct Fleet {
    displays: Vec<Display>,
}

impl FromIterator<Display> for Fleet {
    fn from_iter<T: IntoIterator<Item = Display>>(displays: T) -> Self {
        Self { displays: displays.into_iter().collect() }
    }
}

/// The displays on one link, by index. One whose link cannot be claimed is a chain by itself.
pub(crate) type Chain = (Option<Arc<Link>>, Vec<usize>);

/// A place in the queue of each of a fleet's displays, under one number.
/// All queues sort by that number, so two fleets cannot wait for each other.
pub(crate) struct Reservations {
    pub number: u64,
    pub places: Mutex<Vec<Option<Place>>>,
}

impl Fleet {
    /// Its displays, in the order of the results.
    pub fn displays(&self) -> &[Display] {
        &self.displays
    }

    /// Does `work` on each display, given with its index, and returns the results in that order.
    ///
    /// The call that `work` starts with has its place in that display's queue from the moment at
    /// which this is first polled.
    ///
    /// Connections stay open afterwards, unless there are too many for the open-file limit.
    pub async fn each<T, F: Future<Output = T>>(
        &self,
        work: impl Fn(usize, Display) -> F,
    ) -> Vec<T> {
        self.each_reserved(&self.reserve(None), work).await
    }

    /// Takes a place on each display: under `number`, or else at the end of its queue.
    pub(crate) fn reserve(&self, number: Option<u64>) -> Reservations {
        let number = number.unwrap_or_else(next_number);
        let places = self.displays.iter().map(|display| display.reserve(number).ok());
        Reservations { number, places: Mutex::new(places.collect()) }
    }

    pub(crate) async fn each_reserved<T, F: Future<Output = T>>(
        &self,
        reservations: &Reservations,
        work: impl Fn(usize, Display) -> F,
    ) -> Vec<T> {
        // Its first call has taken the place over by the end of the work's first step. Any other
        // call that it makes on the display would wait for that place for good.
        let work = &work;
        let work = |index: usize| async move {
            let mut place = lock(&reservations.places)[index].take();
            let mut work = pin!(work(index, self.displays[index].reserved_as(reservations.number)));
            let step = |context: &mut Context<'_>| {
                let step = work.as_mut().poll(context);
                drop(place.take());
                step
            };
            (index, poll_fn(step).await)
        };
        let chains = self.chains();
        let closed = chains
            .iter()
            .filter(|(link, _)| link.as_ref().is_some_and(|link| link.needs_descriptor()))
            .count();
        let spare = if closed == 0 { usize::MAX } else { spare_descriptors() };
        let keep_open = closed <= spare;
        let work = &work;
        let run = |(link, members): Chain| async move {
            let opens = !keep_open && link.as_ref().is_some_and(|link| link.needs_descriptor());
            let results = self.in_turn(&members, work).await;
            if let Some(link) = link.filter(|_| opens) {
                link.hang_up().await;
            }
            results
        };
        let mut results: Vec<_> = stream::iter(chains)
            .map(|chain| within_budget(run(chain)))
            .buffer_unordered(spare.min(MOST_AT_ONCE))
            .concat()
            .await;
        results.sort_by_key(|(index, _)| *index);
        results.into_iter().map(|(_, result)| result).collect()
    }

    /// Works through a chain. A display that is waiting, as when it starts, lets the next begin.
    async fn in_turn<T, F: Future<Output = (usize, T)>>(
        &self,
        members: &[usize],
        start: impl Fn(usize) -> F,
    ) -> Vec<(usize, T)> {
        if let [only] = *members {
            return vec![start(only).await];
        }
        let (mut results, mut running) = (Vec::new(), FuturesUnordered::new());
        for &index in members {
            running.push(Box::pin(start(index)));
            poll_fn(|context| {
                while let Poll::Ready(Some(result)) = running.poll_next_unpin(context) {
                    let is_own = result.0 == index;
                    results.push(result);
                    if is_own {
                        return Poll::Ready(());
                    }
                }
                if self.displays[index].is_held_up() { Poll::Ready(()) } else { Poll::Pending }
            })
            .await;
        }
        results.extend(running.collect::<Vec<_>>().await);
        results
    }

    /// Switches each display on, at least `stagger` after the one before, to spare the breaker.
    pub async fn power_on(&self, stagger: Duration) -> Vec<Result<()>> {
        let stagger = Stagger::new(stagger);
        let (stagger, on) = (&stagger, &[("power", true.into())]);
        self.each(|_, display| async move { display.set_staggered(on, stagger).await }).await
    }

    pub(crate) fn chains(&self) -> Vec<Chain> {
        let mut chains: Vec<Chain> = Vec::with_capacity(self.displays.len());
        let mut places = HashMap::with_capacity(self.displays.len());
        for (index, display) in self.displays.iter().enumerate() {
            let link = display.link().ok();
            let place = link.as_ref().map_or(chains.len(), |link| {
                *places.entry(link.identity()).or_insert(chains.len())
            });
            if place == chains.len() {
                chains.push((link, Vec::new()));
            }
            chains[place].1.push(index);
        }
        chains
    }
}

/// Once a task has used up its budget, tokio lets none of its futures progress, and wakes them only
/// later. A set of futures would then poll them all in vain. It stops at those that wake at once.
fn within_budget<F: Future>(work: F) -> impl Future<Output = F::Output> {
    let mut work = Box::pin(work);
    poll_fn(move |context| {
        if !tokio::task::coop::has_budget_remaining() {
            context.waker().wake_by_ref();
            return Poll::Pending;
        }
        work.as_mut().poll(context)
    })
}

/// How many more files a fleet may open, leaving some for the rest of the program.
pub(crate) fn spare_descriptors() -> usize {
    #[cfg(unix)]
    if let Some(limit) = rustix::process::getrlimit(rustix::process::Resource::Nofile).current {
        let limit = usize::try_from(limit).unwrap_or(usize::MAX);
        let free =
            limit.saturating_sub(std::fs::read_dir("/dev/fd").map_or(limit / 2, Iterator::count));
        return (free - (free * 2 / 3).min(1024)).max(1);
    }
    usize::MAX
}
