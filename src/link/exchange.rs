//! One request and its answer: what to send next, and when to give up.

use std::time::Duration;

use super::ledger::{CAPACITY, Expects, Owed};
use super::pacer::Pacer;
use super::transport::Blocked;
use super::wire::{Heard, Wire};
use crate::frame::{Direction, Frame, Framing};

/// How long a late reply's follower is waited for, before asking something else instead.
const GRACE: Duration = Duration::from_millis(100);
/// Some displays acknowledge a change of power only when it is complete.
pub(crate) const POWER_WAIT: Duration = Duration::from_secs(10);

/// The longest wait that can be asked for, which keeps sums of times from overflowing.
pub(crate) const LONGEST_WAIT: Duration = Duration::from_secs(86_400);

/// The display that a request is for, and how patient to be with it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Peer {
    pub id: u8,
    pub framing: &'static dyn Framing,
    pub timeout: Duration,
    pub retries: u32,
    pub gap: Duration,
}

/// What a request does, which decides whether it may be sent twice.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    Read,
    /// An absolute write.
    Write,
    /// Anything that counts if it is done twice.
    Once,
    /// A change of power: sent once, and given `POWER_WAIT`.
    Power {
        on: bool,
    },
}

impl Mode {
    pub(crate) fn repeats(self) -> bool {
        matches!(self, Self::Read | Self::Write)
    }

    /// How long its reply is waited for.
    pub(crate) fn wait(self, timeout: Duration) -> Duration {
        if matches!(self, Self::Power { .. }) { timeout.max(POWER_WAIT) } else { timeout }
    }
}

/// Puts frames into words for the trace, which the link cannot do by itself.
pub(crate) trait Narrator: Sync {
    fn address(&self) -> String;
    fn narrate(&self, direction: Direction, frame: &Frame, asked: &Frame) -> String;
}

pub(crate) struct Request<'a> {
    pub peer: Peer,
    pub frame: &'a Frame,
    pub mode: Mode,
    pub narrator: &'a dyn Narrator,
    /// Is waited for at the last moment, after connecting and any probes.
    pub pacer: Option<&'a Pacer>,
}

#[derive(Debug)]
pub(crate) enum Failure {
    Blocked(Blocked),
    Unanswered(Attempt),
}

/// How an exchange has gone so far.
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
    /// The display has been heard from.
    alive: bool,
    /// It does not answer the second probe, as may be in standby.
    second_probe_mute: bool,
    /// The request got a reply that could not be told from a late one.
    confused: bool,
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
        self.send(request, request.frame).await.map_err(broken)
    }

    /// Sends a request and returns its own reply, never another's.
    pub(crate) async fn exchange(&mut self, request: &Request<'_>) -> Result<Frame, Failure> {
        let Peer { id, timeout, retries, .. } = request.peer;
        let exchange = self.ledger.begin(id);
        let mut attempt = Attempt::default();
        // More ambiguous replies than this clear nothing: the display refuses every probe.
        let mut spare_replies = 2 * self.ledger.owed_by(id).count() as u32 + 2 * retries + 4;
        // Each step that is no miss takes something off the ledger, so this bound is generous.
        for _ in 0..4 * CAPACITY as u32 + retries {
            if let Err(blocked) = self.prepare(request).await {
                let mid_exchange =
                    attempt.sent && (request.mode != Mode::Read || attempt.misses > 0);
                attempt.broke = true;
                return Err(if mid_exchange {
                    Failure::Unanswered(attempt)
                } else {
                    Failure::Blocked(blocked)
                });
            }
            let probe = self
                .next_probe(request, exchange, &attempt)
                .map(|probe| Frame::new(id, probe[0], &probe[1..]));
            let frame = probe.as_ref().unwrap_or(request.frame);
            let mode = if probe.is_some() { Mode::Read } else { request.mode };
            let expects = if mode == Mode::Read {
                Expects::Report(frame.code)
            } else {
                Expects::Status(frame.code)
            };
            let ours = Owed { id, expects, exchange: probe.is_none().then_some(exchange) };
            if let (Some(pacer), None) = (request.pacer, &probe) {
                pacer.turn().await;
            }
            self.ledger.note(ours);
            let heard = match self.send(request, frame).await {
                Ok(()) => {
                    attempt.sent |= probe.is_none();
                    let grace =
                        if attempt.alive && mode == Mode::Read { Duration::ZERO } else { GRACE };
                    self.listen(request, frame, ours, mode.wait(timeout), grace).await
                }
                Err(broken) => broken,
            };
            let second_probe =
                probe.is_some_and(|probe| probe.code != request.peer.framing.probes()[0][0]);
            attempt.broke = matches!(heard, Heard::Broken { .. });
            match heard {
                Heard::Answer(frame) => return Ok(frame),
                Heard::Probe => attempt.alive = true,
                Heard::Ambiguous => {
                    attempt.alive = true;
                    attempt.confused |= ours.exchange.is_some();
                    spare_replies = spare_replies.saturating_sub(1);
                    attempt.misses += u32::from(mode != Mode::Read || spare_replies == 0);
                }
                Heard::Silence if second_probe => attempt.second_probe_mute = true,
                Heard::Silence => {
                    attempt.misses += 1;
                    if let Some(connection) =
                        self.connection.as_ref().filter(|c| !c.heard.is_empty())
                    {
                        attempt.heard.clone_from(&connection.heard);
                    }
                    self.note_silence(exchange);
                }
                // A peer may close a connection that has done its work; that is no fault.
                Heard::Broken { worn } => attempt.misses += u32::from(!worn),
            }
            let spent = attempt.sent && !request.mode.repeats();
            let must_try =
                request.mode == Mode::Power { on: true } && !attempt.sent && attempt.misses <= 1;
            if spent || attempt.misses > retries && !must_try {
                break;
            }
        }
        Err(Failure::Unanswered(attempt))
    }

    /// The harmless read to send first, if a late reply could pass for the request's.
    fn next_probe(
        &self,
        request: &Request<'_>,
        exchange: u64,
        attempt: &Attempt,
    ) -> Option<&'static [u8]> {
        let [power, second] = request.peer.framing.probes();
        let owed = || self.ledger.owed_by(request.peer.id);
        let others = || owed().filter(|owed| owed.exchange != Some(exchange));
        let only = |expects| others().all(|owed| owed.expects == expects);
        others().next()?;

        let is_read = request.mode == Mode::Read;
        let is_power_read = is_read && request.frame.code == power[0];
        // Only a refusal could be mistaken here, and a read can simply be asked again.
        let bold = is_read && !attempt.confused;
        let safe = bold && only(Expects::Strays)
            || attempt.alive
                && !is_power_read
                && only(Expects::Report(power[0]))
                && (bold || attempt.second_probe_mute);
        // A display in deep standby may heed nothing but power-on. A later read confirms it.
        let waking = request.mode == Mode::Power { on: true } && attempt.misses > 0;
        if safe || waking {
            return None;
        }
        // A reply clears the ledger up to the first request like it, so ask what stands latest.
        // While there is silence, keep to one probe: a ledger of mixed ones is slow to clear.
        let first = |probe: &[u8]| {
            owed().position(|owed| owed.expects == Expects::Report(probe[0])).unwrap_or(usize::MAX)
        };
        if attempt.alive && !attempt.second_probe_mute && first(second) > first(power) {
            return Some(second);
        }
        (!is_power_read).then_some(power)
    }
}
