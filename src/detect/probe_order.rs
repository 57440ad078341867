//! The order of the probes that go to a display whose protocol is unknown. No I/O.
//!
//! Each probe is a read in its own protocol. But a display that speaks another may join the bytes
//! of several, and take them for a write, so their order matters.

use std::time::Duration;

use crate::family::Family;
use crate::link::LOOK_BACK;
use crate::protocol::{Direction, Frame, PROTOCOLS, Protocol, RECOGNISED};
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

/// The IDs of a scan in `protocol`, in an order in which their probes make no write, after the
/// bytes that are on the `line` already. An ID may come twice, where only that breaks a write up.
pub(crate) fn scan_order(protocol: &dyn Protocol, ids: &[u8], line: &mut Vec<u8>) -> Vec<u8> {
    let (mut left, mut order) = (ids.to_vec(), Vec::new());
    let probe = |id: u8| bytes(protocol, id, protocol.probes()[0]);
    while !left.is_empty() {
        // A write can also end in the first bytes of whichever probe comes next.
        let tail = &line[line.len().saturating_sub(LOOK_BACK)..];
        let is_safe = |id: &u8| {
            left.iter().chain(ids).any(|next| {
                let joined = [tail, &probe(*id), &probe(*next)].concat();
                writes_in(&joined, tail.len()).is_empty()
            })
        };
        let id = match left.iter().position(is_safe) {
            Some(at) => left.remove(at),
            None if order.len() < 2 * ids.len() => {
                ids.iter().copied().find(is_safe).unwrap_or_else(|| left.remove(0))
            }
            None => left.remove(0),
        };
        line.extend(probe(id));
        order.push(id);
    }
    order
}

/// Takes the first of `probes` that makes no write, after the bytes that are on the `line` already.
pub(super) fn next_harmless(probes: &mut Vec<Probe>, id: u8, line: &[u8]) -> Option<Probe> {
    // While a reply is owed, the link sends the read of the power in place of another.
    let at = probes.iter().position(|&Probe { protocol, read, .. }| {
        [read, protocol.probes()[0]].iter().all(|read| may_ask(line, protocol, id, read))
    })?;
    Some(probes.remove(at))
}

/// Whether `id` can be sent `read` after `line`, without completing a write.
pub(super) fn may_ask(line: &[u8], protocol: &dyn Protocol, id: u8, read: &[u8]) -> bool {
    is_harmless(line, &bytes(protocol, id, read))
}

/// Whether sending `next` after `line` completes no write, in any protocol.
pub(crate) fn is_harmless(line: &[u8], next: &[u8]) -> bool {
    let tail = &line[line.len().saturating_sub(LOOK_BACK)..];
    line.is_empty() || writes_in(&[tail, next].concat(), tail.len()).is_empty()
}

fn bytes(protocol: &dyn Protocol, id: u8, read: &[u8]) -> Vec<u8> {
    protocol.encode(Direction::Request, &Frame::carrying(id, read)).unwrap_or_default()
}

/// The writes that end after byte `from` of `line`, each with its protocol's name. They are those
/// of a display that is easily fooled: it joins bytes across pauses, and tries every offset that is
/// not inside one of its own probes.
fn writes_in(line: &[u8], from: usize) -> Vec<(&'static str, Frame)> {
    let mut writes = Vec::new();
    for protocol in PROTOCOLS {
        let families = || Family::all().iter().filter(|family| family.protocol() == *protocol);
        let is_write = |frame: &Frame| {
            let payload = frame.payload();
            families().any(|family| {
                family.settings().iter().any(|setting| setting.is_written_by(&payload))
                    || family.actions().iter().any(|action| payload.starts_with(action.command))
            })
        };
        let mut at = 0;
        while at < line.len() {
            let heard = protocol.overhears(&line[at..]);
            if let Some((_, length)) =
                heard.iter().find(|(f, _)| f.payload() == protocol.probes()[0])
            {
                at += length;
                continue;
            }
            let new =
                heard.into_iter().filter(|(frame, length)| at + length > from && is_write(frame));
            writes.extend(new.map(|(frame, _)| (protocol.profile().name, frame)));
            at += 1;
        }
    }
    writes
}

#[cfg(test)]
mod tests;
