//! Opens, replaces and closes a wire's connection, with the pauses that real peers need.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use tokio::time::{Instant, sleep, sleep_until, timeout_at};

use super::ledger::Ledger;
use super::request::{Mode, Request};
use super::wire::{Stale, Wire};
use crate::fault::Obstacle;
use crate::transport::{Blocked, Stream};

/// How long a peer is given to hang up after a reply, before a frame that cannot be sent again.
const HANG_UP: Duration = Duration::from_millis(50);
/// The least time that a peer with one client is given to turn a new connection away.
const TURN_AWAY: Duration = Duration::from_millis(100);
/// How long a peer is given to hang up, if it is known to do so late.
const LATE_HANG_UP: Duration = Duration::from_millis(500);
/// How long a peer with one client is given to listen again, when we were that client.
const RELISTEN: Duration = Duration::from_secs(2);
/// The pause between knocks at a port that is taken.
const KNOCK: Duration = Duration::from_millis(50);
/// Refusals that are further apart than this begin a new spell.
const SPELLS_APART: Duration = Duration::from_millis(300);
/// How long a link that is shared with other programs is kept without a break.
const LONGEST_HOLD: Duration = Duration::from_secs(2);
/// The length of that break, in which another program knocks at least once.
const BREAK: Duration = Duration::from_millis(250);
/// How long a shared link stays open after its last exchange, as more tend to follow.
pub(super) const LINGER: Duration = Duration::from_millis(100);

impl Wire {
    /// Leaves the connection open, quiet for long enough, and with nothing unread.
    pub(super) async fn prepare(&mut self, request: &Request<'_>) -> Result<(), Blocked> {
        self.rest().await;
        let min_gap = request.peer.protocol.profile().min_gap;
        if !min_gap.is_zero()
            && let Some(ready) =
                self.pacing.ready_at(request.peer.id, min_gap, request.mode == Mode::Once)
        {
            sleep_until(ready).await;
        }
        // A frame sent into a closing connection is lost, and some may not be sent again.
        let wary = !request.mode.repeats() && self.endpoint.is_tcp();
        if let Some((used, gap)) = self.last_use {
            let gap = gap.max(request.peer.gap);
            if !gap.is_zero() {
                sleep_until(used + gap).await;
            }
            let wait = if self.hangs_up { Some(LATE_HANG_UP) } else { wary.then_some(HANG_UP) };
            if let Some((connection, wait)) =
                self.connection.as_mut().filter(|c| c.replies == 1).zip(wait)
            {
                let _ = timeout_at(used + wait, connection.fill()).await;
            }
        }
        self.catch_up(request).await;
        if self.connection.is_none() {
            Box::pin(self.connect(request, wary)).await?;
        }
        Ok(())
    }

    /// Opens a connection, and knocks again at a port that may soon be free.
    pub(super) async fn connect(
        &mut self,
        request: &Request<'_>,
        wary: bool,
    ) -> Result<(), Blocked> {
        let start = Instant::now();
        loop {
            let Err(blocked) = self.try_to_connect(request, wary).await else { return Ok(()) };
            let may_clear = match blocked.0 {
                Obstacle::Refused => {
                    self.left.is_some_and(|when| when.elapsed() < RELISTEN)
                        || request.peer.retries > 0 && self.note_refusal() < request.peer.patience
                }
                Obstacle::Busy => start.elapsed() < request.peer.held_wait,
                _ => false,
            };
            if !may_clear {
                return Err(blocked);
            }
            sleep(KNOCK).await;
        }
    }

    /// How long the port has been refusing. Some do while another program has their one connection,
    /// which looks like a port that is closed for good. So a chain's displays share one wait.
    fn note_refusal(&mut self) -> Duration {
        let spell = self.refusing.filter(|(_, last)| last.elapsed() < SPELLS_APART);
        let now = Instant::now();
        now - self.refusing.insert((spell.map_or(now, |(first, _)| first), now)).0
    }

    async fn try_to_connect(&mut self, request: &Request<'_>, wary: bool) -> Result<(), Blocked> {
        let peer = request.peer;
        let stream =
            self.endpoint.open(peer.patience).await.inspect_err(|_| self.turned_away = None)?;
        self.last_words.clear();
        self.refusing = None;
        let entered = self.greeting.handshake(stream, peer.protocol, request.secret, peer.patience);
        self.connection = Some(entered.await.inspect_err(|_| self.left = Some(Instant::now()))?);
        // Where every request has a connection of its own, only the first is checked.
        if peer.protocol.profile().keeps_replies && self.endpoint.is_tcp() && !self.hangs_up {
            self.stale = self.stale.max(Stale::Possible);
        }
        static CONNECTIONS: AtomicU64 = AtomicU64::new(1);
        self.opened = CONNECTIONS.fetch_add(1, Relaxed);
        if self.last_use.is_none_or(|(used, _)| used.elapsed() >= BREAK) {
            self.held_since = Instant::now();
        }
        // A peer with one client takes a second connection, and then ends it.
        self.keeps_idle_clients = self.turned_away.is_some();
        let watch = match self.turned_away.take() {
            Some(lasted) => (2 * lasted).clamp(TURN_AWAY, LATE_HANG_UP),
            None if wary => TURN_AWAY,
            None => return Ok(()),
        };
        if self.stays_up(request, watch).await {
            return Ok(());
        }
        self.keeps_idle_clients = false;
        if self.missed_greeting(request, &self.last_words.clone(), false)? {
            return Box::pin(self.try_to_connect(request, false)).await;
        }
        Err(Blocked(Obstacle::Busy, "it hung up at once".into()))
    }

    /// Whether what was `heard` in place of a reply is a greeting. If so, the peer has taken no
    /// frame, and the next connection logs in. It is a failure without a secret, or if it happens `again`.
    pub(crate) fn missed_greeting(
        &mut self,
        request: &Request<'_>,
        heard: &[u8],
        again: bool,
    ) -> Result<bool, Blocked> {
        let Some(login) = self.greeting.recognise(heard) else { return Ok(false) };
        self.hang_up();
        (self.ledger, self.turned_away) = (Ledger::new(request.peer.protocol), None);
        let advice = match request.secret {
            _ if !self.endpoint.is_tcp() => {
                "it is in secured mode, which panelwire speaks only over LAN".into()
            }
            None => login.advice(),
            Some(_) if again => {
                "it is in secured mode, and greets too late. Try a longer timeout".into()
            }
            Some(_) => return Ok(true),
        };
        Err(Blocked(Obstacle::Secured, advice))
    }

    /// Listens for this long, and says whether the connection is still there.
    pub(super) async fn stays_up(&mut self, request: &Request<'_>, time: Duration) -> bool {
        let deadline = Instant::now() + time;
        while let Some(connection) = self.connection.as_mut().filter(|_| Instant::now() < deadline)
        {
            if let Ok(Err(_)) = timeout_at(deadline, connection.fill()).await {
                self.lose_connection();
            }
            self.catch_up(request).await;
        }
        self.connection.is_some()
    }

    /// Closes the connection, which the next request opens again.
    pub(crate) fn hang_up(&mut self) {
        if self.connection.take().is_some() {
            self.left = Some(Instant::now());
        }
    }

    /// When a shared link may be left to another program, which would take a late reply for its own.
    fn free_at(&self) -> Option<Instant> {
        let (late, (used, _)) = (self.shared_after?, self.last_use?);
        let free = used + if self.ledger.awaits_reply() { late } else { Duration::ZERO };
        Some(free.max(self.quiet_until.unwrap_or(free)))
    }

    /// Leaves a shared link to other programs for a moment, if we have kept it for long. The time
    /// before `since` does not count.
    pub(crate) async fn take_a_break(&mut self, since: Option<Instant>) {
        let since = self.held_since.max(since.unwrap_or(self.held_since));
        let is_due = self.connection.is_some() && since.elapsed() >= LONGEST_HOLD;
        if let Some(free) = self.free_at().filter(|_| is_due) {
            sleep_until(free).await;
            self.hang_up();
            sleep(BREAK).await;
        }
    }

    /// Closes a shared link that has fallen idle, and a port whose adapter has gone: while that is
    /// open, a replugged one gets another name.
    pub(super) fn close_if_unused(&mut self) {
        if self.free_at().is_some_and(|free| Instant::now() >= free + LINGER) {
            self.hang_up();
        }
        self.connection
            .take_if(|c| matches!(&c.stream, Stream::Serial(port) if port.is_unplugged()));
    }
}
