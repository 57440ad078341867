//! Probes in one protocol, and records all that comes back.

use std::time::Duration;

use tokio::time::{Instant, sleep, timeout_at};

use super::evidence::{Evidence, Heard};
use crate::link::{Peer, Request, Wire};
use crate::protocol::{Direction, Frame};
use crate::session::Handle;
use crate::transport::Blocked;
use crate::words::hex;

/// The manuals give a display 500 ms.
pub(super) const REPLY_TIME: Duration = Duration::from_millis(600);
/// Before each try. A peer with one client may need a moment to see that our last connection has gone.
pub(super) const PAUSES: [Duration; 3] =
    [Duration::ZERO, Duration::from_millis(200), Duration::from_millis(600)];
const GREETING: Duration = Duration::from_millis(100);
/// Between probes of other IDs. A reply names its ID, so none has to be waited for.
const PACE: Duration = Duration::from_millis(150);
const QUIET: Duration = Duration::from_millis(1500);
const MOST_BYTES: usize = 4096;

pub(super) struct Listener<'a> {
    pub wire: &'a mut Wire,
    pub seen: &'a mut Evidence,
    /// How long a slow display is waited for.
    pub longest_wait: Duration,
    pub step: &'a (dyn Fn() + Sync),
    pub opened: Instant,
}

pub(super) fn request<'a>(display: &'a Handle, probe: &'a Frame) -> Request<'a> {
    let once = Peer::once(probe.id, display.protocol(), display.timeout(), Duration::ZERO);
    Request::probe(Peer { retries: 2, ..once }, probe, display.secret(), display.address())
}

impl Listener<'_> {
    pub(super) async fn run(mut self) -> Result<(), Blocked> {
        let display = self.seen.display.clone();
        let probe = display.protocol().power_probe(display.id);
        let (request, mut was_greeted) = (request(&display, &probe), false);
        for pause in PAUSES {
            sleep(pause).await;
            let rounds = vec![self.wire.open_tap(&request).await?];
            (self.seen.heard, self.opened) = (Heard { rounds, ..Heard::default() }, Instant::now());
            self.record(self.opened + GREETING, false).await;
            // The greeting of a secured mode may come before the first probe, or after it.
            let mut is_greeted =
                self.wire.missed_greeting(&request, &self.seen.heard.rounds[0], was_greeted)?;
            if !is_greeted {
                self.listen().await;
                is_greeted = self.wire.missed_greeting(
                    &request,
                    &self.seen.heard.rounds.concat(),
                    was_greeted,
                )?;
            }
            self.wire.hang_up();
            was_greeted |= is_greeted;
            if !is_greeted && !self.seen.hung_up() {
                break;
            }
        }
        Ok(())
    }

    async fn listen(&mut self) {
        self.ask(true).await;
        if self.seen.heard.delay.is_none() {
            // The first request may have been lost, and what is noise will come again.
            self.ask(false).await;
        }
        let (seen, rounds) = (&*self.seen, &self.seen.heard.rounds);
        let is_odd = |r: &Vec<u8>| seen.strays(r) > 0 || seen.is_doubled(r) || seen.is_garbled(r);
        let has_glitch = !seen.junk_in(&rounds[1]).is_empty() && seen.banner().is_none();
        let has_old_reply = !seen.frames(&rounds[0], Direction::Reply).is_empty();
        if rounds.iter().any(is_odd) || has_glitch || has_old_reply {
            // An old reply or a glitch happens once. A duplicate ID or a second controller recurs.
            self.ask(false).await;
            self.ask(false).await;
            self.seen.heard.rounds.push(Vec::new());
            self.record(Instant::now() + QUIET, false).await;
            self.seen.heard.unprompted = self.seen.heard.rounds.pop().unwrap_or_default();
        }
    }

    /// One probe of the display. While the first is overdue, the other IDs are probed.
    async fn ask(&mut self, is_first: bool) {
        let (id, broadcast, start) = (self.seen.display.id, self.seen.broadcast(), Instant::now());
        self.seen.heard.rounds.push(Vec::new());
        self.send(id).await;
        let wait = self.seen.timeout() + self.seen.heard.delay.unwrap_or_default();
        self.record(start + wait, true).await;
        if is_first {
            for other in self.seen.other_ids.clone() {
                // Any ID may answer the broadcast ID, so probes of the two kinds are never mixed.
                if !self.is_answered() && ![id, other].contains(&broadcast) {
                    self.send(other).await;
                    self.record(Instant::now() + PACE, true).await;
                    (self.step)();
                }
            }
            self.record((start + self.longest_wait).max(Instant::now() + REPLY_TIME), true).await;
        }
        if self.is_answered() {
            self.seen.heard.delay.get_or_insert(start.elapsed());
            // A second display with this ID may be slower than the first.
            self.record((start + REPLY_TIME).max(Instant::now() + PACE), false).await;
        }
    }

    fn is_answered(&self) -> bool {
        let round = self.seen.heard.rounds.last();
        round.is_some_and(|bytes| !self.seen.answers(bytes, self.seen.display.id).is_empty())
    }

    /// Probes `id`, after any spacer that the link asks for.
    async fn send(&mut self, id: u8) {
        let Evidence { display, heard, .. } = self.seen;
        while let Some((protocol, next)) = self.wire.guard.next_probe(display.protocol(), &[id]) {
            let probe = protocol.power_probe(next);
            let mut request = request(display, &probe);
            request.peer.protocol = protocol;
            heard.asked.push(next);
            let is_sent = heard.ended.is_none() && self.wire.send_probe(&request).await;
            if !is_sent || (protocol, next) == (display.protocol(), id) {
                return;
            }
        }
    }

    /// Adds to the last round until the deadline, or `until_answered`.
    async fn record(&mut self, deadline: Instant, until_answered: bool) {
        while self.seen.heard.ended.is_none()
            && Instant::now() < deadline
            && !(until_answered && self.is_answered())
            && let Ok(read) = timeout_at(deadline, self.wire.overhear()).await
        {
            let Evidence { display, heard, .. } = self.seen;
            let (Ok(bytes), Some(round)) = (read, heard.rounds.last_mut()) else {
                heard.ended = Some(self.opened.elapsed());
                return;
            };
            log::debug!(target: "panelwire", "{} <- {}", display.address(), hex(&bytes));
            heard.bytes_lost |= bytes.is_empty();
            round.extend(bytes);
            round.drain(..round.len().saturating_sub(MOST_BYTES));
        }
    }
}
