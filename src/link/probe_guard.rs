//! Keeps probes from joining into a write. No I/O.
//!
//! Each probe is a read in its own protocol. But a display that speaks another may join the bytes
//! of several, and take them for a write. So a wire withholds a probe that would complete one.

use crate::family::Family;
use crate::protocol::{Direction, Frame, PROTOCOLS, Protocol};

/// Longer than any frame that probes could make by chance.
const LOOK_BACK: usize = 64;
/// Every protocol has the IDs from 1 to this, and the highest are the least used.
const LAST_SPACER: u8 = 100;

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

    /// Whether these `probes` can go next, one after the other, without completing a write.
    pub(crate) fn allows(&self, protocol: &dyn Protocol, probes: &[Frame]) -> bool {
        let bytes = probes.iter().filter_map(|probe| protocol.encode(Direction::Request, probe));
        let line: Vec<u8> = self.0.iter().copied().chain(bytes.flatten()).collect();
        writes_in(&line, self.0.len()).is_empty()
    }

    /// The ID whose power to ask next: the first of `wanted` that is allowed, or else a spacer,
    /// whose probe breaks the write up.
    pub(crate) fn next_id(&self, protocol: &dyn Protocol, wanted: &[u8]) -> Option<u8> {
        let spacers = || (1..=LAST_SPACER).rev();
        // A write can also end in the first bytes of whichever probe comes next.
        let leads_on = |ids: &[u8]| {
            spacers().any(|next| {
                let probes = ids.iter().chain([&next]).map(|id| protocol.power_probe(*id));
                self.allows(protocol, &Vec::from_iter(probes))
            })
        };
        let allowed = wanted.iter().copied().find(|id| leads_on(&[*id]));
        allowed.or_else(|| spacers().find(|one| wanted.iter().any(|id| leads_on(&[*one, *id]))))
    }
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
