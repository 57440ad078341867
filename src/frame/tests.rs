//! Detection sends each protocol's probes to displays that may speak another.

use super::*;

/// Each read that detection, scans and the link may send.
fn probes(protocol: &dyn Protocol, id: u8) -> Vec<Vec<u8>> {
    let traits = protocol.traits();
    let reads =
        protocol.probes().into_iter().chain(traits.labels.iter().copied()).chain(traits.version);
    let frames = reads.map(|read| Frame::new(id, read[0], &read[1..]));
    frames.map(|frame| protocol.encode(Direction::Request, &frame).unwrap()).collect()
}

/// A display that slides along the line is the most easily fooled, so every offset is tried: in
/// runs of one probe, and of any two in turn, also across the change from one protocol to the next.
#[test]
fn no_probe_is_a_write_in_another_protocol_for_any_id() {
    let all = || PROTOCOLS.iter().chain(RECOGNISED).copied();
    for id in 0..=255 {
        for listener in PROTOCOLS.iter().copied() {
            // Other reads than the first go only to a display that has answered it.
            let others = all().filter(|other| **other != *listener);
            let foreign: Vec<_> = others
                .flat_map(|other| {
                    probes(other, id).into_iter().take(if *other == *PROTOCOLS[0] { 4 } else { 1 })
                })
                .collect();
            for (first, second) in foreign.iter().flat_map(|a| foreign.iter().map(move |b| (a, b)))
            {
                for line in [
                    [first.repeat(3), second.repeat(2)].concat(),
                    [&first[..], second].concat().repeat(3),
                ] {
                    for at in 0..line.len() {
                        if let Candidate::Whole(frame, _) =
                            listener.inspect(Direction::Request, &line[at..])
                        {
                            let is_write = |family: &crate::Family| {
                                family
                                    .settings()
                                    .iter()
                                    .any(|s| s.is_written_by(frame.code, &frame.data))
                                    || family
                                        .actions()
                                        .iter()
                                        .any(|action| action.code == frame.code)
                            };
                            let mut families =
                                crate::Family::all().iter().filter(|f| *f.protocol() == *listener);
                            assert!(
                                !families.any(is_write),
                                "{listener:?} takes {line:02X?} at {at} for {frame:02X?}"
                            );
                        }
                    }
                }
            }
        }
    }
}

#[test]
fn no_probe_is_a_write_to_a_group_less_display() {
    for id in 0..=255 {
        for probe in PROTOCOLS.iter().flat_map(|protocol| probes(*protocol, id)) {
            let line = probe.repeat(3);
            for at in 0..line.len() {
                if let Candidate::Whole(frame, _) =
                    RECOGNISED[0].inspect(Direction::Request, &line[at..])
                {
                    // No command has the code 00, and ID 166 is A6's own header.
                    assert!(
                        frame.code == 0 || frame.id == 0xA6,
                        "{line:02X?} at {at} is {frame:02X?}"
                    );
                }
            }
        }
    }
}
