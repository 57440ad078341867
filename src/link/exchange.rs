//! One request and its answer: sends what `course` chooses, and tells it what came back.

use std::time::Duration;

use super::blocked::Blocked;
use super::course::{Course, Debt, Goal, Next, Outcome};
use super::ledger::{CAPACITY, Owed};
use super::request::{Mode, Peer, Request};
use super::wire::{Heard, Wire};
use crate::error::Obstacle;
use crate::frame::{Frame, PROTOCOLS};

/// How long a late reply's follower is waited for, before asking something else instead.
const GRACE: Duration = Duration::from_millis(100);

#[derive(Debug)]
pub(crate) enum Failure {
    Blocked(Blocked),
    Unanswered(Attempt),
    /// The connection is no longer the one that the request was meant for.
    Reconnected(Attempt),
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
    /// Whether that connection had never carried a reply.
    pub turned_away: bool,
    /// The first bytes that came in place of a reply.
    pub heard: Vec<u8>,
}

impl Wire {
    /// Sends a request and returns its own reply, never another's.
    pub(crate) async fn exchange(&mut self, request: &Request<'_>) -> Result<Frame, Failure> {
        let Peer { id, protocol, retries, .. } = request.peer;
        self.speak(protocol);
        let probes = protocol.probes();
        let exchange = self.ledger.begin(id);
        let goal = Goal::of(request.mode, request.frame.code == probes[0][0]);
        let mut course = Course::new(goal, retries, self.ledger.owed_by(id).count());
        let (mut attempt, first_connection) = (Attempt::default(), self.opened);
        // Each step that is no miss takes something off the ledger, so this bound is generous.
        for _ in 0..4 * CAPACITY as u32 + retries {
            if let Err(blocked) = self.prepare(request).await {
                if !attempt.sent || request.mode == Mode::Read && attempt.misses == 0 {
                    return Err(Failure::Blocked(blocked));
                }
                attempt.broke = true;
                break;
            }
            if request.only_on.is_some_and(|connection| connection != self.opened) {
                return Err(Failure::Reconnected(attempt));
            }
            let debt = Debt::of(self.ledger.owed_by(id), exchange, probes.map(|probe| probe[0]));
            let next = course.next(debt);
            let outcome =
                match self.step(request, next, exchange, &mut course, &mut attempt.heard).await {
                    Heard::Answer(frame) => {
                        self.answered = self.last_use.map(|(when, _)| when);
                        return Ok(frame);
                    }
                    Heard::Other(outcome) => outcome,
                };
            self.check_secured(&attempt.heard)?;
            course.record(next, outcome);
            if course.misses() > attempt.misses && outcome == Outcome::Silence {
                self.note_silence(
                    exchange,
                    self.opened == first_connection && course.is_last_try(),
                );
            }
            (attempt.sent, attempt.misses) = (course.was_sent(), course.misses());
            attempt.broke = matches!(outcome, Outcome::Broken { .. });
            attempt.turned_away = outcome == Outcome::Broken { had_replied: false };
            if course.is_over() {
                break;
            }
        }
        Err(Failure::Unanswered(attempt))
    }

    /// Fails if what was `heard` in place of a reply shows that none will come.
    pub(super) fn check_secured(&mut self, heard: &[u8]) -> Result<(), Failure> {
        let Some(why) = PROTOCOLS.iter().find_map(|protocol| protocol.secured_mode(heard)) else {
            return Ok(());
        };
        self.hang_up();
        Err(Failure::Blocked(Blocked(Obstacle::Secured, why.into())))
    }

    /// Sends the request or a probe, and waits for its reply.
    async fn step(
        &mut self,
        request: &Request<'_>,
        next: Next,
        exchange: u64,
        course: &mut Course,
        other_bytes: &mut Vec<u8>,
    ) -> Heard {
        let Peer { id, protocol, .. } = request.peer;
        let probe;
        let (frame, mode) = match next {
            Next::Request => (request.frame, request.mode),
            Next::Probe(which) => {
                let payload = protocol.probes()[which as usize];
                probe = Frame::new(id, payload[0], &payload[1..]);
                (&probe, Mode::Read)
            }
        };
        let exchange = (next == Next::Request).then_some(exchange);
        let ours = Owed {
            id,
            new_id: request.new_id.filter(|_| exchange.is_some()),
            expects: mode.expects(frame),
            exchange,
        };
        if let (Some(pacer), Next::Request) = (request.pacer, next) {
            pacer.turn().await;
        }
        self.ledger.note(ours);
        if let Err(broken) = self.send(request, frame).await {
            return Heard::Other(broken);
        }
        course.note_sent(next);
        let grace = if course.has_contact() && mode == Mode::Read { Duration::ZERO } else { GRACE };
        self.listen(request, frame, ours, request.peer.wait(mode), grace, other_bytes).await
    }
}
