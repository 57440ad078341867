//! The order of the probes that go to a display whose protocol is unknown. No I/O.

use std::time::Duration;

use crate::link::ProbeGuard;
use crate::protocol::{Frame, Protocol, RECOGNISED};
use crate::session::{Doing, Options};
use crate::transport::Address;

pub(super) const DETECTING: Doing = ("detect", "the family");

pub(crate) struct Probe {
    pub protocol: &'static dyn Protocol,
    pub read: &'static [u8],
    pub wait: Duration,
}

/// An NEC can take 0.6 s.
const SLOW_REPLY: Duration = Duration::from_millis(720);

/// How long a probe in an unlikely protocol is waited for: this share of a timeout in hundredths,
/// and long enough for a slow one.
pub(crate) fn glance(options: &Options, protocol: &dyn Protocol, share: u32) -> Duration {
    let least = if protocol.profile().is_slow() { SLOW_REPLY } else { Duration::ZERO };
    (options.timeout * share / 100).max(least).min(options.timeout_in(protocol))
}

/// The probes of one detection among `protocols`, the likeliest first. Each gets one before any gets
/// a second, as a probe may be lost, or meet a display that is still inside a frame of another.
pub(super) fn detection(
    protocols: &[&'static dyn Protocol],
    address: &Address,
    options: &Options,
    retries: u32,
) -> Vec<Probe> {
    let [first, others @ ..] = protocols else { return Vec::new() };
    let power = |&protocol: &&'static dyn Protocol| {
        let is_likely = retries > 0 && (protocol == *first || address.is_port_of(protocol));
        let share = if is_likely { 100 } else { 18 * (retries + 2) };
        Probe { protocol, read: protocol.probes()[0], wait: glance(options, protocol, share) }
    };
    // A label also names the family, but standby may hide it.
    let label = first.profile().labels.first().copied().filter(|_| first.profile().probes_by_label);
    let opening = |read| Probe { read, wait: options.timeout_in(*first), ..power(first) };
    let again = protocols.iter().filter(|protocol| retries > 0 || !protocol.profile().is_slow());
    let probes = [opening(label.unwrap_or(first.probes()[0]))].into_iter();
    let probes = probes.chain(others.iter().chain(again).map(power));
    let last = label.filter(|_| retries > 1).map(opening);
    probes.chain(last).chain(RECOGNISED.iter().map(power)).collect()
}

/// Takes the first of `probes` that the link's `guard` allows.
pub(super) fn next_allowed(probes: &mut Vec<Probe>, id: u8, guard: &ProbeGuard) -> Option<Probe> {
    // While a reply is owed, the link sends the read of the power in place of another.
    let at = probes.iter().position(|&Probe { protocol, read, .. }| {
        [read, protocol.probes()[0]]
            .iter()
            .all(|read| guard.allows(protocol, &Frame::carrying(id, read)))
    })?;
    Some(probes.remove(at))
}

#[cfg(test)]
mod tests;
