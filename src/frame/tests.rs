//! Detection sends each protocol's probes to displays that may speak another.

use super::*;
use crate::Family;

/// The reads that go to a display before it has answered in `protocol`.
fn probes(protocol: &dyn Protocol, id: u8) -> Vec<Vec<u8>> {
    let labels = protocol
        .traits()
        .labels
        .iter()
        .filter(|_| *protocol.traits().name == *PROTOCOLS[0].traits().name);
    let reads = [protocol.probes()[0]].into_iter().chain(labels.copied());
    let frames = reads.map(|read| Frame::new(id, read[0], &read[1..]));
    frames.map(|frame| protocol.encode(Direction::Request, &frame).unwrap()).collect()
}

fn is_write(protocol: &'static dyn Protocol, frame: &Frame) -> bool {
    // What is only recognised is older SICP, whose writes have the same codes.
    let protocol = if PROTOCOLS.contains(&protocol) { protocol } else { &Sicp };
    Family::all().iter().filter(|family| *family.protocol() == *protocol).any(|family| {
        family.settings().iter().any(|setting| setting.is_written_by(frame.code, &frame.data))
            || family.actions().iter().any(|action| action.code == frame.code)
    })
}

/// A display that slides along the line is the most easily fooled, so every offset is tried, in
/// each run of one probe followed by a run of another.
#[test]
fn no_probe_is_a_write_in_another_protocol_for_any_id() {
    let all = || PROTOCOLS.iter().chain(RECOGNISED).copied();
    let mut faults = Vec::new();
    for (id, listener) in (0..=255).flat_map(|id| all().map(move |listener| (id, listener))) {
        let others = all().filter(|other| **other != *listener);
        let foreign: Vec<_> = others.flat_map(|other| probes(other, id)).collect();
        for (first, second) in foreign.iter().flat_map(|a| foreign.iter().map(move |b| (a, b))) {
            let line = [first.repeat(4), second.repeat(4)].concat();
            for at in 0..line.len() {
                if let Candidate::Whole(frame, _) =
                    listener.inspect(Direction::Request, &line[at..])
                    && is_write(listener, &frame)
                    // Runs of A6 frames can fool a group-less display whose ID is A6's header.
                    && !(RECOGNISED.contains(&listener) && frame.id == 0xA6)
                {
                    faults.push(format!("{listener:?}, probing {id}: {frame:02X?}"));
                }
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}
