//! Keeps probes from joining into a write. No I/O.
//!
//! Each probe is a read in its own protocol. But a display that speaks another may join the bytes
//! of several, and take them for a write. So a wire withholds a probe that would complete one.

use crate::family::Family;
use crate::protocol::{Direction, Frame, PROTOCOLS, Protocol};

/// Longer than any frame that probes could make by chance.
const LOOK_BACK: usize = 64;
/// IDs that every protocol has, and few displays.
const SPACERS: [u8; 5] = [100, 99, 98, 97, 96];

/// The last bytes that were sent since any answer, which a display may still be gathering.
#[derive(Default)]
pub(crate) struct ProbeGuard(Vec<u8>);

impl ProbeGuard {
    pub(super) fn note_sent(&mut self, bytes: &[u8]) {
        self.0.extend(bytes);
        self.0.drain(..self.0.len().saturating_sub(LOOK_BACK));
    }

    pub(super) fn note_answer(&mut self) {
        self.0.clear();
    }

    /// Whether `probe` can go next without completing a write.
    pub(crate) fn allows(&self, protocol: &dyn Protocol, probe: &Frame) -> bool {
        self.is_harmless(&[&encode(protocol, probe)])
    }

    /// Whose power to ask next: that of the first `wanted` ID that is allowed, or else of a spacer,
    /// whose probe breaks the write up. If any probe of `protocol` would complete the write, the
    /// spacer is in another.
    pub(crate) fn next_probe(
        &self,
        protocol: &'static dyn Protocol,
        wanted: &[u8],
    ) -> Option<(&'static dyn Protocol, u8)> {
        let probe = |protocol: &dyn Protocol, id| encode(protocol, &protocol.power_probe(id));
        // A write can also end in the first bytes of whichever probe comes next.
        let first_allowed = |spacer: &[u8]| {
            let leads_on = |id, next| {
                self.is_harmless(&[spacer, &probe(protocol, id), &probe(protocol, next)])
            };
            wanted.iter().copied().find(|&id| SPACERS.iter().any(|&next| leads_on(id, next)))
        };
        let protocols = [protocol].into_iter().chain(PROTOCOLS.iter().copied());
        let mut spacers = protocols.flat_map(|own| SPACERS.map(|id| (own, id)));
        let allowed = first_allowed(&[]).map(|id| (protocol, id));
        allowed.or_else(|| spacers.find(|&(own, id)| first_allowed(&probe(own, id)).is_some()))
    }

    fn is_harmless(&self, next: &[&[u8]]) -> bool {
        writes_in(&[&self.0[..], &next.concat()].concat(), self.0.len()).is_empty()
    }
}

fn encode(protocol: &dyn Protocol, probe: &Frame) -> Vec<u8> {
    protocol.encode(Direction::Request, probe).unwrap_or_default()
}

/// The writes that end after byte `from` of `line`, each with its protocol's name. They are those
/// of a display that is easily fooled: it joins bytes across pauses, and tries every offset that is
/// not inside one of its own probes.
pub(crate) fn writes_in(line: &[u8], from: usize) -> Vec<(&'static str, Frame)> {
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
