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

/// What a listener may hear of the other protocols while `id` is looked for: a run of one probe
/// and a run of another, and the rounds of a whole detection. MDC probes take turns with the rest,
/// and must not come in runs: a few IDs would then make a long SICP write of them.
fn lines(listener: &'static dyn Protocol, id: u8) -> Vec<Vec<u8>> {
    let foreign = |protocol: &&'static dyn Protocol| **protocol != *listener;
    let run = |protocol: &'static dyn Protocol| {
        let times = if protocol.traits().name == "MDC" { 1 } else { 4 };
        probes(protocol, id).into_iter().map(move |probe| probe.repeat(times))
    };
    let all = PROTOCOLS.iter().chain(RECOGNISED).copied();
    let runs: Vec<_> = all.filter(foreign).flat_map(run).collect();
    let round = PROTOCOLS.iter().chain(&PROTOCOLS[1..]).chain(RECOGNISED);
    let round: Vec<_> = round.flat_map(|protocol| probes(*protocol, id).swap_remove(0)).collect();
    let pairs = runs.iter().flat_map(|a| runs.iter().map(move |b| [&a[..], b].concat()));
    pairs.chain([round.repeat(2)]).collect()
}

/// A display that slides along the line is the most easily fooled, so every offset is tried.
#[test]
fn probes_make_no_write_in_another_protocol_but_for_three_known_ids() {
    let all = || PROTOCOLS.iter().chain(RECOGNISED).copied();
    let mut faults = Vec::new();
    for (id, listener) in (0..=255).flat_map(|id| all().map(move |listener| (id, listener))) {
        for line in lines(listener, id) {
            for at in 0..line.len() {
                if let Candidate::Whole(frame, _) =
                    listener.inspect(Direction::Request, &line[at..])
                    && !probes(listener, id).iter().any(|probe| line[at..].starts_with(probe))
                    && is_write(listener, &frame)
                    // A group-less display can be fooled if its ID is another protocol's header.
                    && !(RECOGNISED.contains(&listener) && matches!(frame.id, 0xA6 | 0xAA))
                {
                    faults.push(format!("{listener:?} {} while probing {id}", frame.id));
                }
            }
        }
    }
    faults.dedup();
    // By chance, the checksum holds over several probes here. The display would have to join them
    // across the pauses, take a write with 12 or more bytes of data, and for SICP have missed its own.
    let known =
        ["Sicp 13 while probing 13", "Groupless 5 while probing 17", "Sicp 155 while probing 155"];
    assert_eq!(faults, known);
}
