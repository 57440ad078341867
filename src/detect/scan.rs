//! Finds the displays on a chain or a network.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use futures_util::future::join_all;
use futures_util::stream::{self, StreamExt};

use super::identify::{Identity, Wanted};
use super::probe_order::{DETECTING, glance};
use crate::device::queue::Purpose;
use crate::fault::{Kind, Obstacle, Result};
use crate::protocol::{PROTOCOLS, Protocol};
use crate::session::{Handle, Options, QueueSlot};
use crate::transport::Address;

/// How long an ID is waited for in each protocol but the first, in hundredths of the timeout.
const SHARE: u32 = 45;

/// Each unanswered host takes a place in the kernel's ARP table.
const HOSTS_AT_ONCE: usize = 512;

/// A display that answered a scan.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Found {
    /// Where it is.
    pub address: Address,
    /// Its monitor ID.
    pub id: u8,
    /// What it says it is, unless it fell silent again.
    pub identity: Option<Identity>,
}

/// Finds which of `ids` answer at each address, with harmless reads only.
///
/// Addresses are tried side by side. Each gives its displays, or the reason it cannot be opened.
/// `progress` is told how many more IDs have been dealt with.
pub async fn scan(
    addresses: &[Address],
    ids: &[u8],
    options: &Options,
    progress: impl Fn(usize),
) -> Vec<crate::error::Result<Vec<Found>>> {
    let targets: Vec<_> = addresses.iter().map(|address| (address.clone(), false)).collect();
    let found = scan_targets(&targets, ids, false, options, progress).await;
    found.into_iter().map(|found| Ok(found?)).collect()
}

/// A scan in which each address says whether it leaves the port to the protocol. With `also_zero`,
/// ID 0 is tried too where that is an ordinary one, since such displays often come with it.
pub(crate) async fn scan_targets(
    targets: &[(Address, bool)],
    ids: &[u8],
    also_zero: bool,
    options: &Options,
    progress: impl Fn(usize),
) -> Vec<Result<Vec<Found>>> {
    let progress = &progress;
    let host = |(index, (address, any_port)): (usize, (Address, bool))| async move {
        let options = Options { expect_reply: true, any_port, ..options.clone() };
        let left = AtomicUsize::new(ids.len());
        let step = || {
            if left.fetch_update(Relaxed, Relaxed, |left| left.checked_sub(1)).is_ok() {
                progress(1);
            }
        };
        let mut places = vec![address];
        for protocol in PROTOCOLS.iter().filter(|_| any_port) {
            let place = places[0].at_port(protocol.profile().port);
            places.extend((!places.contains(&place)).then_some(place));
        }
        let chains = places.into_iter().map(|place| {
            let options = &options;
            let display = move |id| Handle::new(None, place.clone(), id, options.clone());
            scan_chain(display, ids, also_zero, step)
        });
        // A port that opens counts for more than one that does not.
        let found =
            join_all(chains).await.into_iter().reduce(|first, other| match (first, other) {
                (Ok(first), other) => Ok([first, other.unwrap_or_default()].concat()),
                (Err(error), other) => other.map_err(|_| error),
            });
        progress(left.load(Relaxed));
        (index, found.unwrap_or(Ok(Vec::new())))
    };
    let mut results: Vec<_> = stream::iter(targets.iter().cloned().enumerate())
        .map(host)
        .buffer_unordered(HOSTS_AT_ONCE)
        .collect()
        .await;
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, found)| found).collect()
}

/// How long one ID is waited for. After the last, a slow reply to any is still heard.
fn wait(options: &Options, protocol: &dyn Protocol, is_likely: bool, is_last: bool) -> Duration {
    match (is_likely, is_last) {
        (true, _) => options.timeout_in(protocol),
        (_, true) => glance(options, protocol, SHARE),
        _ => options.timeout * SHARE / 100,
    }
}

/// Scans the link on which `display` makes one for an ID.
pub(crate) async fn scan_chain(
    display: impl Fn(u8) -> Result<Arc<Handle>>,
    ids: &[u8],
    also_zero: bool,
    step: impl Fn(),
) -> Result<Vec<Found>> {
    let first = display(1)?;
    let (link, address, options) = (first.link()?, first.address(), &first.options);
    let was_closed = link.needs_descriptor();
    let candidates = first.candidates(&link, &*link.lock().await);
    let ids_in = |protocol: &dyn Protocol| {
        let zero = also_zero && protocol.profile().factory_ids.contains(&0) && !ids.contains(&0);
        let possible = ids.iter().copied().filter(|id| *id <= protocol.profile().highest_id);
        Vec::from_iter(zero.then_some(0).into_iter().chain(possible))
    };
    let (mut found, mut pings) = (Vec::<Found>::new(), 0);
    // One link carries one protocol, so the others are tried only if the first finds nothing.
    let mut passes: VecDeque<_> =
        candidates.iter().enumerate().map(|(place, &protocol)| (protocol, place == 0)).collect();
    while let Some((protocol, is_likely)) = passes.pop_front() {
        let wanted = ids_in(protocol);
        link.lock().await.symptoms.slow = false;
        let mut left = wanted.clone();
        left.retain(|id| found.iter().all(|known| known.id != *id));
        // Each ID may need a spacer before it.
        for _ in 0..2 * left.len() {
            let Some((asked_in, id)) = link.lock().await.guard.next_probe(protocol, &left) else {
                break;
            };
            let is_spacer = *asked_in != *protocol || !left.contains(&id);
            left.retain(|other| is_spacer || *other != id);
            let slot = QueueSlot::join(&display(id)?, Purpose::Read, None, None)?;
            slot.await_turn(DETECTING).await?;
            let wait = wait(options, protocol, is_likely, left.is_empty());
            match slot.session().ping(asked_in, wait).await {
                Ok(()) if is_spacer => {}
                Ok(()) => {
                    let identity = slot.session().identify(Wanted::Label, |_, _| ()).await.ok();
                    found.push(Found { address: address.clone(), id, identity });
                    found.sort_by_key(|known| wanted.iter().position(|id| *id == known.id));
                }
                Err(error) if error.is_silence() => {}
                Err(error) if found.is_empty() && (is_likely || !error.is_transient()) => {
                    // Among many addresses an error is passed over, but this one is a display.
                    if error.kind == Kind::Unreachable(Obstacle::Secured) {
                        log::warn!(target: "panelwire", "{error}");
                    }
                    return Err(error);
                }
                Err(error) => {
                    log::warn!(target: "panelwire", "the scan of {address} ended early: {error}");
                    return Ok(found);
                }
            }
            pings += usize::from(!is_spacer);
            if !is_spacer && pings % candidates.len() == 0 {
                step();
            }
        }
        // In a slow protocol the short waits only show whether anything is there.
        let has_stirred = !found.is_empty() || link.lock().await.symptoms.slow;
        if has_stirred && !is_likely && protocol.profile().is_slow() {
            passes.push_front((protocol, true));
        } else if !found.is_empty() {
            break;
        }
    }
    // Other displays may share the link, and would keep every scanned connection open.
    if was_closed {
        link.hang_up().await;
    }
    Ok(found)
}
