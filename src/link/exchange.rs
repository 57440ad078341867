//! One request and its answer: sends what its `RetryPlan` chooses, and tells it what came back.

use std::time::Duration;

use tokio::time::Instant;

use super::ledger::{CAPACITY, Owed};
use super::request::{Mode, Peer, Request};
use super::retry_plan::{Debt, Goal, Next, Outcome, RetryPlan};
use super::stale::{Check, Flush};
use super::wire::{GRACE, Heard, Wire};
use crate::fault::Obstacle;
use crate::protocol::Frame;
use crate::transport::Blocked;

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
    /// Whether the peer ended that connection at once, as it does while another client has it.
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
        let is_ruled_out =
            |wire: &Self| request.secret.is_some() && wire.greeting.rules_out(protocol);
        if is_ruled_out(self) {
            return Err(Failure::Unanswered(Attempt::default()));
        }
        self.speak(protocol);
        // `send` would withhold it too, but only once the ledger has it as owed.
        if self.withholds(request, request.frame) {
            return Err(Failure::Unanswered(Attempt::default()));
        }
        let probes = protocol.probes().map(|probe| protocol.key_of(probe));
        let mut exchange = self.ledger.begin(id);
        let goal = Goal::of(
            request.mode,
            protocol.key(request.frame.code, &request.frame.data) == probes[0],
        );
        let mut plan = RetryPlan::new(goal, retries, self.ledger.count(id));
        let (mut check, mut was_greeted) = (Check::Due, false);
        let (mut attempt, first_connection) = (Attempt::default(), self.opened);
        // Each step that is no miss takes something off the ledger, so this bound is generous.
        for _ in 0..4 * CAPACITY as u32 + retries {
            if let Err(blocked) = self.prepare(request).await {
                if is_ruled_out(self) {
                    break;
                }
                let is_first_read = request.mode == Mode::Read && attempt.misses == 0;
                let is_denied = blocked.0 == Obstacle::Secured && request.mode == Mode::Read;
                attempt.turned_away = self.turned_away.is_some();
                if (!attempt.sent || is_first_read || is_denied) && !attempt.turned_away {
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
                _ => (plan.next(debt), request.peer.wait(request.mode)),
            };
            let is_last_resort = next == Next::RequestAfterSilence;
            if is_last_resort {
                Box::pin(self.hear_out(request)).await;
            }
            let next = if is_last_resort { Next::Request } else { next };
            let is_write = next == Next::Request && request.mode != Mode::Read;
            let outcome = if is_write && check == Check::Due && self.expects_stale() {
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
                match self.step(request, next, wait, exchange, &mut plan, heard).await {
                    Heard::Answer(frame) if !self.expects_stale() => {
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
                            && !self.expects_stale() =>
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
                (exchange, plan) = (self.ledger.begin(id), RetryPlan::new(goal, retries, 0));
                (attempt, check, was_greeted) = (Attempt::default(), Check::Due, true);
                continue;
            }
            plan.record(next, outcome);
            if plan.misses() > attempt.misses && outcome == Outcome::Silence {
                self.note_silence(exchange, self.opened == first_connection && plan.is_last_try());
            }
            (attempt.sent, attempt.misses) = (plan.was_sent(), plan.misses());
            attempt.is_alive |= plan.has_contact() || outcome == Outcome::Ambiguous;
            attempt.broke = matches!(outcome, Outcome::Broken { .. });
            attempt.turned_away = attempt.broke && self.turned_away.is_some();
            if plan.is_over() {
                break;
            }
        }
        Err(Failure::Unanswered(attempt))
    }

    fn accept(&mut self, answer: Frame) -> Frame {
        self.answered = self.last_use.map(|(when, _)| when);
        self.note_no_stale();
        answer
    }

    /// Sends the request or a probe, and waits for its reply.
    async fn step(
        &mut self,
        request: &Request<'_>,
        next: Next,
        wait: Duration,
        exchange: u64,
        plan: &mut RetryPlan,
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
        plan.note_sent(next);
        let grace = if plan.has_contact() && mode == Mode::Read { Duration::ZERO } else { GRACE };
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

/// Exchanges for a diagnosis, whose evidence is all that `exchange` hides. They bypass the ledger.
#[cfg(any(test, feature = "python"))]
impl Wire {
    /// Opens a new connection, and gives the bytes that its handshake has read.
    pub(crate) async fn open_tap(&mut self, request: &Request<'_>) -> Result<Vec<u8>, Blocked> {
        self.speak(request.peer.protocol);
        self.hang_up();
        self.connect(request, false).await?;
        Ok(self.connection.as_ref().map(|opened| opened.heard.clone()).unwrap_or_default())
    }

    /// Sends a probe, and says whether it went out.
    pub(crate) async fn send_probe(&mut self, request: &Request<'_>) -> bool {
        self.send(request, request.frame).await.is_ok()
    }

    /// The next bytes, whatever they are. There are none if another process took them first.
    pub(crate) async fn overhear(&mut self) -> Result<Vec<u8>, crate::transport::Broken> {
        let connection = self.connection.as_mut().ok_or(crate::transport::Broken)?;
        connection.overhear().await
    }
}
