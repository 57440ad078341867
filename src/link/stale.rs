//! Stale frames, which the ledger knows nothing of, but that were sent before our request: replies that an
//! earlier program never collected, and the rest of a long backlog.
//!
//! They all come before the reply to any probe of ours. A write waits for one. A read goes first and
//! is checked by one, so a peer that is silent in this protocol hears nothing more than the read.
//!
//! They are expected on a new TCP connection where the protocol `keeps_replies`, after an unasked
//! reply, and after a backlog. The probe is about something other than the request:
//!
//! - It follows a read. Unless its reply is the very next frame, the read is asked again. A silent
//!   display gets no probe.
//! - It goes before anything else, whose answer counts only if no frame follows within `GRACE`. If
//!   the probe is ignored the request goes out all the same, and the two share one timeout.
//!
//! Stale frames pass if they mimic the check itself: an answer to the read and, after a pause, one to
//! the probe; or an answer to a write with `GRACE` of silence behind it.

use std::time::Duration;

use tokio::time::Instant;

use super::ledger::Owed;
use super::request::{Mode, Peer, Request};
use super::retry_plan::{Outcome, Probe};
use super::wire::{GRACE, Stale, Wire};
use crate::protocol::{Expects, Frame};
use crate::transport::{Broken, Connection};

/// This many bytes in one wait show that a backlog is still flowing.
const FLOWING: usize = 64;

/// What a probe for stale frames showed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Flush {
    /// There were none.
    Clean,
    /// There were some, and they have ended.
    Flushed,
    /// It was not answered, and the line is quiet.
    Ignored,
    /// They may still be coming, or the connection broke.
    Failed(Outcome),
}

/// What an exchange has done about stale frames.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Check {
    Due,
    /// A probe has just been out, and the request is next whatever that left owed.
    Made(Flush),
    Over,
}

impl Wire {
    /// Whether the next frame may be stale.
    pub(super) fn expects_stale(&self) -> bool {
        self.stale != Stale::None || self.connection.as_ref().is_some_and(Connection::had_backlog)
    }

    pub(super) fn note_no_stale(&mut self) {
        self.stale = Stale::None;
        self.connection.iter_mut().for_each(|connection| connection.unclaimed = 0);
    }

    /// Clears the line for a write.
    pub(super) async fn flush_before(&mut self, request: &Request<'_>) -> Flush {
        let flush = self.flush(request, request.peer.timeout / 2).await;
        // The peer may be about to hang up after that reply, and would take the request with it.
        let may_close = self.connection.as_ref().is_some_and(|connection| connection.replies == 1);
        if may_close && flush == Flush::Clean && !request.mode.repeats() && self.endpoint.is_tcp() {
            self.hang_up();
        }
        flush
    }

    /// Succeeds if an answer that `took` this long was not stale.
    pub(super) async fn verify(
        &mut self,
        request: &Request<'_>,
        took: Duration,
        check: &mut Check,
    ) -> Result<(), Outcome> {
        let Peer { id, timeout, .. } = request.peer;
        let doubt = if request.mode != Mode::Read {
            if self.ends_here(request).await {
                return Ok(());
            }
            *check = Check::Due;
            self.stale = Stale::Seen;
            Outcome::Ambiguous
        } else if self.prepare(request).await.is_err() {
            Outcome::Broken { had_replied: true }
        } else {
            match self.flush(request, timeout.min(timeout / 2 + took)).await {
                Flush::Clean => return Ok(()),
                Flush::Failed(Outcome::Silence) => Outcome::Silence,
                flush => {
                    *check = Check::Made(flush);
                    if flush == Flush::Ignored {
                        self.note_no_stale();
                    }
                    return Err(Outcome::Cleared);
                }
            }
        };
        // The true reply may be still to come.
        self.ledger
            .note(Owed::aside(id, request.mode.expects(request.peer.protocol, request.frame)));
        Err(doubt)
    }

    /// Readies the request that follows a probe, and says how long to wait for its answer.
    pub(super) fn wait_after(&mut self, flush: Flush, request: &Request<'_>) -> Duration {
        self.stale = match (self.stale, request.mode) {
            (Stale::Seen, _) => Stale::Seen,
            (_, Mode::Read) => Stale::None,
            // What passed for the probe's reply may itself have been stale.
            _ => Stale::Possible,
        };
        // A dead display must cost a write no more than it would without the probe.
        let is_unheard = flush == Flush::Ignored && request.mode != Mode::Read;
        let spent = if is_unheard { request.peer.timeout / 2 } else { Duration::ZERO };
        request.peer.wait(request.mode) - spent
    }

    /// Sends a probe about something other than `request`, and skips all that comes before its
    /// reply. A display that says nothing at all is waited for no longer than `wait`.
    async fn flush(&mut self, request: &Request<'_>, wait: Duration) -> Flush {
        let (peer, protocol) = (request.peer, request.peer.protocol);
        // A label is the less likely to be left over, but standby may ignore it and hold up a write.
        // A read has been answered by now, so detection never sends a label to another protocol.
        let probes = match request.mode {
            Mode::Read => [Probe::Label, Probe::Power],
            _ => [Probe::Power, Probe::Label],
        };
        let [first, second] = probes.map(|probe| probe.frame(peer));
        let key = |frame: &Frame| protocol.key(frame.code, &frame.data);
        let probe = if key(&first) == key(request.frame) { second } else { first };
        let ours = Owed::aside(peer.id, Expects::Report(key(&probe)));
        self.stale = self.stale.max(Stale::Possible);
        let had_backlog = self.connection.as_ref().is_some_and(Connection::had_backlog);
        self.ledger.note(ours);
        if let Err(broken) = self.send(request, &probe).await {
            return Flush::Failed(broken);
        }
        let start = Instant::now();
        let (mut deadline, mut answered) = (start + wait, false);
        while let Some(connection) = &mut self.connection {
            if start.elapsed() > peer.timeout + wait + 2 * GRACE {
                return Flush::Failed(Outcome::Silence);
            }
            let (had_replied, unclaimed) = (connection.replies > 0, connection.unclaimed);
            let frame = match connection.receive(|bytes| self.ledger.awaits(bytes), deadline).await
            {
                Ok(Some(frame)) => frame,
                Ok(None) if connection.unclaimed - unclaimed >= FLOWING => {
                    deadline = Instant::now() + GRACE;
                    continue;
                }
                Ok(None) if answered => break,
                Ok(None) => return Flush::Ignored,
                Err(Broken) => {
                    self.lose_connection();
                    if answered {
                        break;
                    }
                    return Flush::Failed(Outcome::Broken { had_replied });
                }
            };
            let is_reply = self.ledger.fits(&ours, &frame);
            self.pass_over(request, &frame, is_reply.then_some(&probe));
            if frame.id != peer.id && !is_reply {
                continue;
            }
            if answered || !is_reply {
                self.stale = Stale::Seen;
            }
            answered |= is_reply;
            // Among stale frames one may look like the reply, as may any refusal that names no command.
            if self.stale != Stale::Seen && !had_backlog && protocol.names_command(&frame) {
                break;
            }
            deadline = if answered { Instant::now() + GRACE } else { start + peer.timeout };
        }
        self.connection.iter_mut().for_each(|connection| connection.stream.set_in_flight(false));
        self.last_use = Some((Instant::now(), peer.gap));
        let flush = if self.stale == Stale::Seen { Flush::Flushed } else { Flush::Clean };
        self.note_no_stale();
        flush
    }

    /// Whether the line falls quiet with no further frame, so that the last one ended all there was.
    async fn ends_here(&mut self, request: &Request<'_>) -> bool {
        let Some(connection) = &mut self.connection else { return true };
        let mut followed = false;
        let quiet = connection.drain(GRACE, request.peer.timeout, |_| followed = true).await;
        if quiet.is_err() {
            self.lose_connection();
        }
        !followed && quiet.unwrap_or(true)
    }
}
