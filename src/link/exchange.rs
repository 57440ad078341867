//! One request and its answer: sends what `course` chooses, and tells it what came back.

use std::time::Duration;

use tokio::time::Instant;

use super::blocked::Blocked;
use super::course::{Course, Debt, Goal, Next, Outcome};
use super::ledger::{CAPACITY, Owed};
use super::leftovers::{Check, Flush};
use super::request::{Mode, Peer, Request};
use super::wire::{Heard, Wire};
use crate::error::Obstacle;
use crate::protocol::Frame;

/// How long a late reply's follower is waited for, before asking something else instead.
pub(super) const GRACE: Duration = Duration::from_millis(100);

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
    /// Whether the display answered anything, even if that could not be told from an old reply.
    pub is_alive: bool,
    /// The first bytes that came in place of a reply.
    pub heard: Vec<u8>,
}

impl Wire {
    /// Sends a request and returns its own reply, never another's.
    pub(crate) async fn exchange(&mut self, request: &Request<'_>) -> Result<Frame, Failure> {
        let Peer { id, protocol, retries, .. } = request.peer;
        if self.is_ruled_out(request) {
            return Err(Failure::Unanswered(Attempt::default()));
        }
        self.speak(protocol);
        let probes = protocol.probes().map(|probe| protocol.key_of(probe));
        let mut exchange = self.ledger.begin(id);
        let goal = Goal::of(
            request.mode,
            protocol.key(request.frame.code, &request.frame.data) == probes[0],
        );
        let mut course = Course::new(goal, retries, self.ledger.count(id));
        let (mut check, mut was_greeted) = (Check::Due, false);
        let (mut attempt, first_connection) = (Attempt::default(), self.opened);
        // Each step that is no miss takes something off the ledger, so this bound is generous.
        for _ in 0..4 * CAPACITY as u32 + retries {
            if let Err(blocked) = self.prepare(request).await {
                if self.is_ruled_out(request) {
                    break;
                }
                let is_first_read = request.mode == Mode::Read && attempt.misses == 0;
                let is_denied = blocked.0 == Obstacle::Secured && request.mode == Mode::Read;
                if !attempt.sent || is_first_read || is_denied {
                    return Err(Failure::Blocked(blocked));
                }
                attempt.broke = true;
                break;
            }
            if request.only_on.is_some_and(|connection| connection != self.opened) {
                return Err(Failure::Reconnected(attempt));
            }
            let debt = Debt::of(self.ledger.owed_by(id), exchange, probes);
            let (next, wait) = match check {
                Check::Made(flush) => {
                    check = Check::Over;
                    (Next::Request, self.wait_after(flush, request))
                }
                _ => (course.next(debt), request.peer.wait(request.mode)),
            };
            let is_last_resort = next == Next::RequestAfterSilence;
            if is_last_resort {
                Box::pin(self.hear_out(request)).await;
            }
            let next = if is_last_resort { Next::Request } else { next };
            let is_write = next == Next::Request && request.mode != Mode::Read;
            let outcome = if is_write && check == Check::Due && self.expects_leftovers() {
                let flush = Box::pin(self.flush_before(request)).await;
                check = Check::Made(flush);
                let Flush::Failed(outcome) = flush else { continue };
                let last_words = std::mem::take(&mut self.last_words);
                attempt.heard = self.connection.as_ref().map_or(last_words, |c| c.heard.clone());
                // Only power-on goes out whatever the line is like.
                if goal != Goal::PowerOn {
                    check = Check::Due;
                }
                outcome
            } else {
                let (start, heard) = (Instant::now(), &mut attempt.heard);
                match self.step(request, next, wait, exchange, &mut course, heard).await {
                    Heard::Answer(frame) if !self.expects_leftovers() => {
                        return Ok(self.accept(frame));
                    }
                    Heard::Answer(frame) => {
                        match Box::pin(self.verify(request, start.elapsed(), &mut check)).await {
                            Ok(()) => return Ok(self.accept(frame)),
                            Err(outcome) => outcome,
                        }
                    }
                    // A display that answers only the power read has no way to show that it is up
                    // to date, other than the silence before this report.
                    Heard::Lookalike(frame)
                        if is_last_resort
                            && goal == Goal::ReadPower
                            && protocol.names_command(&frame)
                            && !self.expects_leftovers() =>
                    {
                        return Ok(self.accept(frame));
                    }
                    Heard::Lookalike(_) => Outcome::Ambiguous,
                    Heard::Other(outcome) => outcome,
                }
            };
            if self
                .missed_greeting(request, &attempt.heard, was_greeted)
                .map_err(Failure::Blocked)?
            {
                (exchange, course) = (self.ledger.begin(id), Course::new(goal, retries, 0));
                (attempt, check, was_greeted) = (Attempt::default(), Check::Due, true);
                continue;
            }
            course.record(next, outcome);
            if course.misses() > attempt.misses && outcome == Outcome::Silence {
                self.note_silence(
                    exchange,
                    self.opened == first_connection && course.is_last_try(),
                );
            }
            (attempt.sent, attempt.misses) = (course.was_sent(), course.misses());
            attempt.is_alive |= course.has_contact() || outcome == Outcome::Ambiguous;
            attempt.broke = matches!(outcome, Outcome::Broken { .. });
            attempt.turned_away = outcome == Outcome::Broken { had_replied: false };
            if course.is_over() {
                break;
            }
        }
        Err(Failure::Unanswered(attempt))
    }

    fn accept(&mut self, answer: Frame) -> Frame {
        self.answered = self.last_use.map(|(when, _)| when);
        self.unanswered = Vec::new();
        self.note_no_leftovers();
        answer
    }

    /// Sends the request or a probe, and waits for its reply.
    async fn step(
        &mut self,
        request: &Request<'_>,
        next: Next,
        wait: Duration,
        exchange: u64,
        course: &mut Course,
        other_bytes: &mut Vec<u8>,
    ) -> Heard {
        let Peer { id, timeout, .. } = request.peer;
        let probe;
        let (frame, mode, wait) = match next {
            Next::Probe(which) => {
                probe = which.frame(request.peer);
                (&probe, Mode::Read, timeout)
            }
            _ => (request.frame, request.mode, wait),
        };
        let exchange = (next == Next::Request).then_some(exchange);
        let ours = Owed {
            id,
            new_id: request.new_id.filter(|_| exchange.is_some()),
            expects: mode.expects(request.peer.protocol, frame),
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
        let heard = self.listen(request, frame, ours, wait, grace, other_bytes).await;
        // A wait that was cut short for a dead display must not fail a slow one.
        let is_alive = self.connection.as_ref().is_some_and(|connection| connection.replies > 0);
        if wait < request.peer.wait(mode)
            && is_alive
            && matches!(heard, Heard::Other(Outcome::Silence))
        {
            return Box::pin(self.listen(request, frame, ours, timeout, grace, other_bytes)).await;
        }
        heard
    }
}
