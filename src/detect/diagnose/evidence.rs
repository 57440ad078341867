//! What was heard in one protocol, and the facts that follow from it. No I/O.

use std::sync::Arc;
use std::time::Duration;

use crate::codec::{Explained, decode};
use crate::family::Family;
use crate::fault::Fault;
use crate::protocol::Direction::{self, Reply, Request};
use crate::protocol::{Asked, Candidate, Expects, Frame, Meaning, Protocol};
use crate::session::Handle;
use crate::transport::Address;

pub(super) struct Evidence {
    /// The display at the port that was tried, with no family named.
    pub display: Arc<Handle>,
    /// The first family of the protocol, whose table tells requests from replies.
    pub family: &'static Family,
    pub other_ids: Vec<u8>,
    /// Why the link would not open.
    pub fault: Option<Fault>,
    pub heard: Heard,
}

#[derive(Default)]
pub(super) struct Heard {
    /// What came before the first probe, and then after each probe of the display's ID.
    pub rounds: Vec<Vec<u8>>,
    /// What came later, while nothing was asked.
    pub unprompted: Vec<u8>,
    pub asked: Vec<u8>,
    /// How long the display's answer took, if there was one.
    pub delay: Option<Duration>,
    /// When the peer ended the connection, counted from its start.
    pub ended: Option<Duration>,
    /// Another reader took bytes from the port.
    pub bytes_lost: bool,
}

impl Evidence {
    pub(super) fn protocol(&self) -> &'static dyn Protocol {
        self.family.protocol()
    }

    pub(super) fn broadcast(&self) -> u8 {
        self.protocol().profile().broadcast
    }

    pub(super) fn timeout(&self) -> Duration {
        self.display.options.timeout_in(self.protocol())
    }

    pub(super) fn is_serial(&self) -> bool {
        matches!(self.display.address(), Address::Serial(_))
    }

    pub(super) fn recordings(&self) -> impl Iterator<Item = &Vec<u8>> {
        self.heard.rounds.iter().chain([&self.heard.unprompted])
    }

    fn parts(&self, bytes: &[u8]) -> Vec<Explained> {
        let mut parts = decode(self.family, bytes);
        // In a protocol without a header, a stretch of a banner can pass for a frame.
        for part in parts.iter_mut().filter(|_| !self.protocol().profile().is_textual) {
            if part.bytes.iter().all(|byte| is_legible(char::from(*byte))) {
                (part.route, part.problem) = (None, Some("it is text".into()));
            }
        }
        parts
    }

    pub(super) fn frames(&self, bytes: &[u8], way: Direction) -> Vec<Frame> {
        let frame = |part: Explained| match self.protocol().inspect(way, &part.bytes) {
            Candidate::Whole(frame, _) if part.route?.0 == way => Some(frame),
            _ => None,
        };
        self.parts(bytes).into_iter().filter_map(frame).collect()
    }

    pub(super) fn junk_in(&self, bytes: &[u8]) -> Vec<u8> {
        let faulty = self.parts(bytes).into_iter().filter(|part| part.problem.is_some());
        faulty.flat_map(|part| part.bytes).collect()
    }

    pub(super) fn junk(&self) -> Vec<u8> {
        self.recordings().flat_map(|bytes| self.junk_in(bytes)).collect()
    }

    /// The replies that a probe of `id` could have caused. Any ID may answer the broadcast ID.
    pub(super) fn answers(&self, bytes: &[u8], id: u8) -> Vec<Frame> {
        let (protocol, mut replies) = (self.protocol(), self.frames(bytes, Reply));
        replies.retain(|reply| {
            let reports = |read| protocol.can_answer(Expects::Report(protocol.key_of(read)), reply);
            let is_to_another = self.family.reads().into_iter().any(reports)
                || matches!(protocol.meaning(reply, Asked::Write), Meaning::Done(_));
            [self.broadcast(), reply.id].contains(&id)
                && (reports(protocol.probes()[0]) || !is_to_another)
        });
        replies
    }

    /// How many replies no probe of ours explains.
    pub(super) fn strays(&self, bytes: &[u8]) -> usize {
        let ours: Vec<_> =
            self.heard.asked.iter().flat_map(|id| self.answers(bytes, *id)).collect();
        self.frames(bytes, Reply).iter().filter(|reply| !ours.contains(reply)).count()
    }

    pub(super) fn is_doubled(&self, bytes: &[u8]) -> bool {
        let answers = self.answers(bytes, self.display.id);
        answers.iter().enumerate().any(|(at, one)| answers[..at].iter().any(|o| o.id == one.id))
    }

    /// Whether the junk was once a reply: damaged, cut short, or shuffled with others.
    pub(super) fn is_garbled(&self, bytes: &[u8]) -> bool {
        let (id, junk) = (self.display.id, self.junk_in(bytes));
        let unshuffled = |step| self.parts(&Vec::from_iter(junk.iter().copied().step_by(step)));
        let mut routes = (1..=3).flat_map(unshuffled).filter_map(|part| part.route);
        let answers = self.answers(bytes, id);
        let mut whole = answers.iter().filter_map(|reply| self.protocol().encode(Reply, reply));
        routes.any(|(way, from)| way == Reply && [self.broadcast(), from].contains(&id))
            || whole.any(|reply| junk.windows(3).any(|start| reply.starts_with(start)))
    }

    /// Whether several probes met this. Once may be a glitch, or a late reply to an earlier client.
    pub(super) fn recurs(&self, symptom: fn(&Self, &[u8]) -> bool) -> bool {
        self.heard.rounds.iter().skip(1).filter(|bytes| symptom(self, bytes)).count() > 1
    }

    pub(super) fn others_heard(&self) -> Vec<u8> {
        let answered =
            |id| self.heard.rounds.iter().skip(1).any(|r| !self.answers(r, id).is_empty());
        self.other_ids
            .iter()
            .copied()
            .filter(|&id| id != self.broadcast() && answered(id))
            .collect()
    }

    /// Whether the probes were answered, which settles the protocol.
    pub(super) fn is_understood(&self) -> bool {
        // For the broadcast ID, a garbled reply may name any ID, so it cannot be told from noise.
        let is_garbled = self.recurs(Self::is_garbled) && self.display.id != self.broadcast();
        self.heard.delay.is_some() || !self.others_heard().is_empty() || is_garbled
    }

    /// Whether the peer accepted, and soon hung up without an answer.
    pub(super) fn hung_up(&self) -> bool {
        self.heard.delay.is_none() && self.heard.ended.is_some_and(|after| after.as_secs() < 2)
    }

    /// What a network peer says once, on connecting. Noise comes again with the next probe.
    pub(super) fn opening(&self) -> Vec<u8> {
        match self.heard.rounds.iter().skip(2).any(|bytes| !self.junk_in(bytes).is_empty()) {
            _ if self.is_serial() => Vec::new(),
            true => self.junk_in(&self.heard.rounds[0]),
            false => self.junk(),
        }
    }

    pub(super) fn banner(&self) -> Option<String> {
        let opening = String::from_utf8_lossy(&self.opening()).into_owned();
        let text = Vec::from_iter(opening.split_whitespace()).join(" ");
        let legible = text.chars().filter(|letter| is_legible(*letter)).count();
        (5 * legible > 4 * text.chars().count()).then(|| text.chars().take(80).collect())
    }

    /// Whether another controller's frames passed. Early replies may just be old.
    pub(super) fn has_foreign_frames(&self) -> bool {
        let Heard { rounds, unprompted, asked, .. } = &self.heard;
        let is_ours = |f: Frame| asked.contains(&f.id) && f == self.protocol().power_probe(f.id);
        // Of two displays with one ID, the slower may answer after the last round.
        self.frames(unprompted, Reply).len() > self.recurs(Self::is_doubled).into()
            || !self.recordings().flat_map(|bytes| self.frames(bytes, Request)).all(is_ours)
            || rounds.iter().skip(2).any(|bytes| self.strays(bytes) > 0)
    }
}

fn is_legible(letter: char) -> bool {
    letter.is_whitespace() || !letter.is_control() && letter != char::REPLACEMENT_CHARACTER
}
