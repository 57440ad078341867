//! One request and its answer: sends what `course` chooses, and tells it what came back.

use std::time::Duration;

use super::course::{Course, Debt, Goal, Next, Outcome};
use super::ledger::{CAPACITY, Expects, Owed};
use super::request::{Mode, POWER_WAIT, Peer, Request};
use super::transport::Blocked;
use super::wire::{Heard, Wire};
use crate::frame::Frame;

/// How long a late reply's follower is waited for, before asking something else instead.
const GRACE: Duration = Duration::from_millis(100);
/// Nothing says when a broadcast is done, so it gets the time that the manuals allow for a reply.
const BROADCAST_PAUSE: Duration = Duration::from_millis(500);

#[derive(Debug)]
pub(crate) enum Failure {
    Blocked(Blocked),
    Unanswered(Attempt),
}

/// How an exchange went that got no answer.
#[derive(Debug, Default)]
pub(crate) struct Attempt {
    /// Whether the request itself went out, and not only probes.
    pub sent: bool,
    /// How many frames were waited for in vain.
    pub misses: u32,
    /// Whether the last miss was a lost connection.
    pub broke: bool,
    /// The first bytes that came in place of a reply.
    pub heard: Vec<u8>,
}

impl Wire {
    /// Sends a frame that nobody should answer.
    pub(crate) async fn broadcast(&mut self, request: &Request<'_>) -> Result<(), Failure> {
        self.prepare(request).await.map_err(Failure::Blocked)?;
        if request.mode == Mode::Once {
            // A raw command may be a read, and a stray answer to it would be a report.
            self.ledger.note(Owed {
                id: 0,
                expects: Expects::Status(request.frame.code),
                exchange: None,
            });
        }
        self.ledger.note_broadcast();
        let broken = |_| Failure::Unanswered(Attempt { broke: true, ..Attempt::default() });
        self.keep_quiet(match request.mode {
            Mode::Power { .. } => POWER_WAIT,
            _ => BROADCAST_PAUSE,
        });
        self.send(request, request.frame).await.map_err(broken)
    }

    /// Sends a request and returns its own reply, never another's.
    pub(crate) async fn exchange(&mut self, request: &Request<'_>) -> Result<Frame, Failure> {
        let Peer { id, framing, retries, .. } = request.peer;
        let probes = framing.probes();
        let exchange = self.ledger.begin(id);
        let goal = Goal::of(request.mode, request.frame.code == probes[0][0]);
        let mut course = Course::new(goal, retries, self.ledger.owed_by(id).count());
        let mut attempt = Attempt::default();
        // Each step that is no miss takes something off the ledger, so this bound is generous.
        for _ in 0..4 * CAPACITY as u32 + retries {
            if let Err(blocked) = self.prepare(request).await {
                if !attempt.sent || request.mode == Mode::Read && attempt.misses == 0 {
                    return Err(Failure::Blocked(blocked));
                }
                attempt.broke = true;
                break;
            }
            let debt = Debt::of(self.ledger.owed_by(id), exchange, probes.map(|probe| probe[0]));
            let next = course.next(debt);
            let outcome = match self.step(request, next, exchange, &mut course).await {
                Heard::Answer(frame) => return Ok(frame),
                Heard::Other(outcome) => outcome,
            };
            course.record(next, outcome);
            if course.misses() > attempt.misses && outcome == Outcome::Silence {
                if let Some(connection) = self.connection.as_ref().filter(|c| !c.heard.is_empty()) {
                    attempt.heard.clone_from(&connection.heard);
                }
                self.note_silence(exchange);
            }
            (attempt.sent, attempt.misses) = (course.was_sent(), course.misses());
            attempt.broke = matches!(outcome, Outcome::Broken { .. });
            if course.is_over() {
                break;
            }
        }
        Err(Failure::Unanswered(attempt))
    }

    /// Sends the request or a probe, and waits for its reply.
    async fn step(
        &mut self,
        request: &Request<'_>,
        next: Next,
        exchange: u64,
        course: &mut Course,
    ) -> Heard {
        let Peer { id, framing, .. } = request.peer;
        let probe;
        let (frame, mode) = match next {
            Next::Request => (request.frame, request.mode),
            Next::Probe(which) => {
                let payload = framing.probes()[which as usize];
                probe = Frame::new(id, payload[0], &payload[1..]);
                (&probe, Mode::Read)
            }
        };
        let expects = if mode == Mode::Read { Expects::Report } else { Expects::Status };
        let exchange = (next == Next::Request).then_some(exchange);
        let ours = Owed { id, expects: expects(frame.code), exchange };
        if let (Some(pacer), Next::Request) = (request.pacer, next) {
            pacer.turn().await;
        }
        self.ledger.note(ours);
        if let Err(broken) = self.send(request, frame).await {
            return Heard::Other(broken);
        }
        course.note_sent(next);
        let grace = if course.has_contact() && mode == Mode::Read { Duration::ZERO } else { GRACE };
        self.listen(request, frame, ours, request.peer.wait(mode), grace).await
    }
}
