//! Finds the displays on a chain or a network.

use futures_util::stream::{self, StreamExt};

use crate::display::identify::share;
use crate::display::{Display, Identity, Options};
use crate::error::{Error, Result};
use crate::fleet::spare_descriptors;
use crate::link::Address;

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
) -> Vec<Result<Vec<Found>>> {
    let progress = &progress;
    let chain = |(index, address): (usize, Address)| async move {
        let mut left = ids.len();
        let found = scan_chain(address, ids, options, || {
            left -= 1;
            progress(1);
        });
        let found = found.await;
        progress(left);
        (index, found)
    };
    // Each unanswered host takes a place in the kernel's ARP table.
    let at_once = spare_descriptors().min(512);
    let mut results: Vec<_> = stream::iter(addresses.iter().cloned().enumerate())
        .map(chain)
        .buffer_unordered(at_once)
        .collect()
        .await;
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, found)| found).collect()
}

async fn scan_chain(
    address: Address,
    ids: &[u8],
    options: &Options,
    mut step: impl FnMut(),
) -> Result<Vec<Found>> {
    let options = Options { expect_reply: true, ..options.clone() };
    let display = |id| Display::with_options(None, address.clone(), id, options.clone());
    let link = display(1)?.link()?;
    let was_closed = link.needs_descriptor();
    let candidates = display(1)?.candidates(&*link.hold().await)?;
    let (mut found, mut pings) = (Vec::new(), 0);
    // One link carries one protocol, so the others are tried only if the first finds nothing.
    for (place, &protocol) in candidates.iter().enumerate() {
        let shared = share(options.timeout, 1, candidates.len() - 1);
        for &id in ids {
            let display = display(id)?;
            match display.ping(protocol, if place == 0 { options.timeout } else { shared }).await {
                Ok(()) => {
                    let identity = display.identify().await.ok();
                    found.push(Found { address: address.clone(), id, identity });
                }
                Err(Error::NoReply { .. }) => {}
                Err(error) if found.is_empty() => {
                    return if place == 0 { Err(error) } else { Ok(found) };
                }
                Err(error) => {
                    log::warn!(target: "panelwire", "the scan of {address} ended early: {error}");
                    break;
                }
            }
            pings += 1;
            if pings % candidates.len() == 0 {
                step();
            }
        }
        if !found.is_empty() {
            break;
        }
    }
    // Other displays may share the link, and would keep every scanned connection open.
    if was_closed {
        link.hang_up().await;
    }
    Ok(found)
}
