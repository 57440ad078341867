//! The order of the probes that go to a display whose protocol is unknown. No I/O.
//!
//! Each probe is a read in its own protocol. But a display that speaks another may join the bytes
//! of several, and take them for a write, so their order matters.

use std::time::Duration;

use crate::family::Family;
use crate::link::Address;
use crate::protocol::{Direction, Frame, PROTOCOLS, Protocol, RECOGNISED};

pub(crate) struct Probe {
    pub protocol: &'static dyn Protocol,
    pub read: &'static [u8],
    pub wait: Duration,
}

/// How long each of `count` probes in unlikely protocols is waited for, after the likely one has
/// cost `timeouts`. Together they take less than that again.
pub(crate) fn share(timeout: Duration, timeouts: u32, count: usize) -> Duration {
    timeout.min(timeout * timeouts * 9 / 10 / count.max(1) as u32)
}

/// The probes of one detection among `protocols`, the likeliest first. Each gets one before any gets
/// a second, as a probe may be lost, or meet a display that is still inside a frame of another.
pub(super) fn detection(
    protocols: &[&'static dyn Protocol],
    address: &Address,
    timeout: Duration,
    retries: u32,
) -> Vec<Probe> {
    let [first, others @ ..] = protocols else { return Vec::new() };
    let glance = share(timeout, retries + 2, 2 * (PROTOCOLS.len() - 1) + RECOGNISED.len());
    let power = |&protocol: &&'static dyn Protocol| {
        let is_likely = retries > 0 && (protocol == *first || address.is_port_of(protocol));
        Probe {
            protocol,
            read: protocol.probes()[0],
            wait: if is_likely { timeout } else { glance },
        }
    };
    // A label also names the family, but standby may hide it.
    let label = || Probe { read: first.traits().labels[0], wait: timeout, ..power(first) };
    let probes = [label()].into_iter().chain(others.iter().chain(protocols).map(power));
    probes.chain((retries > 1).then(label)).chain(RECOGNISED.iter().map(power)).collect()
}

/// The IDs of a scan in `protocol`, in an order in which their probes make no write, after the
/// bytes that are on the `line` already. An ID may come twice, where only that breaks a write up.
pub(crate) fn scan_order(protocol: &dyn Protocol, ids: &[u8], line: &mut Vec<u8>) -> Vec<u8> {
    let (mut left, mut order) = (ids.to_vec(), Vec::new());
    let probe = |id: u8| {
        let read = protocol.probes()[0];
        protocol
            .encode(Direction::Request, &Frame::new(id, read[0], &read[1..]))
            .unwrap_or_default()
    };
    while !left.is_empty() {
        // A write can also end in the first bytes of whichever probe comes next.
        let tail = &line[line.len().saturating_sub(LOOK_BACK)..];
        let is_harmless = |id: &u8| {
            left.iter().chain(ids).any(|next| {
                let joined = [tail, &probe(*id), &probe(*next)].concat();
                writes_in(&joined, tail.len()).is_empty()
            })
        };
        let id = match left.iter().position(is_harmless) {
            Some(at) => left.remove(at),
            None if order.len() < 2 * ids.len() => {
                ids.iter().copied().find(is_harmless).unwrap_or_else(|| left.remove(0))
            }
            None => left.remove(0),
        };
        line.extend(probe(id));
        order.push(id);
    }
    order
}

/// Longer than any frame that probes could make by chance.
const LOOK_BACK: usize = 64;

/// The writes that end after byte `from` of `line`, each with its protocol's name. They are those
/// of a display that is easily fooled: it joins bytes across pauses, and tries every offset that is
/// not inside one of its own probes.
fn writes_in(line: &[u8], from: usize) -> Vec<(&'static str, Frame)> {
    let mut writes = Vec::new();
    for protocol in PROTOCOLS {
        let families = || Family::all().iter().filter(|family| family.protocol() == *protocol);
        let is_write = |frame: &Frame| {
            families().any(|family| {
                family.settings().iter().any(|s| s.is_written_by(frame.code, &frame.data))
                    || family.actions().iter().any(|action| action.code == frame.code)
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
            writes.extend(new.map(|(frame, _)| (protocol.traits().name, frame)));
            at += 1;
        }
    }
    writes
}

#[cfg(test)]
mod tests;
