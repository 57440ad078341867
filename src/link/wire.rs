//! One frame out and its reply back.

use std::time::Duration;

use tokio::time::{Instant, sleep_until};

use super::ledger::{Ledger, Owed};
use super::pacing::{Beat, Pacing};
use super::probe_guard::ProbeGuard;
use super::request::{Mode, Request};
use super::retry_plan::Outcome;
use crate::protocol::{Direction, Expects, FIRST_GUESS, Frame, Protocol};
use crate::transport::{Broken, Connection, Endpoint, GreetingSeen, Stream};
use crate::words::hex;

/// How often a link warns of replies that it did not ask for.
const WARNINGS_APART: Duration = Duration::from_secs(60);
/// After this long without an answer, the displays may have been replaced by another make.
const SETTLED_FOR: Duration = Duration::from_secs(60);

/// A peer that ends a new connection within this time, without a reply, has turned us away.
const AT_ONCE: Duration = Duration::from_secs(1);
/// How long a late reply's follower is waited for, before asking something else instead.
pub(super) const GRACE: Duration = Duration::from_millis(100);

/// What is known of the stale frames on a link, which `stale.rs` flushes out.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stale {
    None,
    Possible,
    /// One has come, and more may follow.
    Seen,
}

/// How a wait for a reply ended.
pub(super) enum Heard {
    /// The answer to the exchange's own request.
    Answer(Frame),
    /// What may be that, or the answer to an earlier one like it.
    Lookalike(Frame),
    Other(Outcome),
}

/// The state of a link, which one caller holds at a time.
pub(crate) struct Wire {
    pub(super) endpoint: Endpoint,
    pub(super) connection: Option<Connection>,
    /// It outlives connections: a serial gateway delivers late replies to the next one.
    pub(super) ledger: Ledger,
    pub(super) stale: Stale,
    /// The ledgers of the other protocols that detection has tried.
    set_aside: Vec<Ledger>,
    /// When a request in the present protocol was last answered.
    pub(super) answered: Option<Instant>,
    /// The number of its latest connection.
    pub(super) opened: u64,
    /// When the last frame was sent or awaited, and the pause that its display needs.
    pub(super) last_use: Option<(Instant, Duration)>,
    pub(super) pacing: Pacing,
    pub(crate) guard: ProbeGuard,
    /// When the displays will have carried out the last broadcast.
    pub(super) quiet_until: Option<Instant>,
    /// If the link is shared with other programs: how long a late reply is waited for before that.
    pub(super) shared_after: Option<Duration>,
    /// Since when we have had the link without a break.
    pub(super) held_since: Instant,
    /// Whether the peer last closed a connection after one reply.
    pub(super) hangs_up: bool,
    /// How long the last connection lasted, if the peer turned it away.
    pub(super) turned_away: Option<Duration>,
    /// Whether the peer kept the latest connection while we waited to be turned away again.
    pub(crate) keeps_idle_clients: bool,
    /// When we last closed one.
    pub(super) left: Option<Instant>,
    /// When the port first and last refused a connection, since it last took one.
    pub(super) refusing: Option<(Instant, Instant)>,
    pub(super) greeting: GreetingSeen,
    /// What the peer had said on the last connection that it closed before any reply.
    pub(super) last_words: Vec<u8>,
    pub(crate) symptoms: Symptoms,
}

/// What the replies on a link have shown, apart from their answers.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Symptoms {
    /// One came after its wait was over.
    pub slow: bool,
    /// When we last warned of one that nobody here asked for.
    pub crowded: Option<Instant>,
}

impl Symptoms {
    /// Takes note of a frame that is no answer to the present request.
    fn skip(
        &mut self,
        request: &Request<'_>,
        ledger: &Ledger,
        stale: &mut Stale,
        frame: &Frame,
        to: Option<Owed>,
    ) {
        trace(request, Direction::Reply, frame, None);
        self.slow |= to.is_some_and(|owed| owed.expects != Expects::Strays);
        if to.is_none() && *stale != Stale::None {
            *stale = Stale::Seen;
            return;
        }
        let unasked = to.is_none() && !ledger.excuses(frame);
        if unasked && self.crowded.is_none_or(|when| when.elapsed() > WARNINGS_APART) {
            self.crowded = Some(Instant::now());
            log::warn!(
                target: "panelwire",
                "ID {} on {} sent a reply that this program did not ask for. If another controller \
                 shares the link, or two displays one ID, values read from it cannot be trusted",
                frame.id,
                request.narrator.address()
            );
        }
    }
}

impl Wire {
    pub(super) fn new(endpoint: Endpoint) -> Self {
        Self {
            endpoint,
            connection: None,
            ledger: Ledger::new(FIRST_GUESS),
            stale: Stale::None,
            set_aside: Vec::new(),
            answered: None,
            opened: 0,
            last_use: None,
            pacing: Pacing::default(),
            guard: ProbeGuard::default(),
            quiet_until: None,
            hangs_up: false,
            turned_away: None,
            keeps_idle_clients: false,
            left: None,
            refusing: None,
            shared_after: None,
            held_since: Instant::now(),
            greeting: GreetingSeen::Unknown,
            last_words: Vec::new(),
            symptoms: Symptoms::default(),
        }
    }

    /// Changes to `protocol`. A display may be stuck in the frames of another, so that takes a new
    /// connection; on a serial line, the silence before it has to do.
    pub(super) fn speak(&mut self, protocol: &'static dyn Protocol) {
        if *self.ledger.protocol == *protocol {
            return;
        }
        let kept = self.set_aside.iter().position(|ledger| *ledger.protocol == *protocol);
        let ledger =
            kept.map_or_else(|| Ledger::new(protocol), |at| self.set_aside.swap_remove(at));
        self.set_aside.push(std::mem::replace(&mut self.ledger, ledger));
        (self.answered, self.stale) = (None, Stale::None);
        if !matches!(self.endpoint, Endpoint::Serial { .. }) {
            self.hang_up();
        }
    }

    /// The protocol in which a display has lately answered here.
    pub(crate) fn spoken(&self) -> Option<&'static dyn Protocol> {
        self.answered.filter(|when| when.elapsed() < SETTLED_FOR).map(|_| self.ledger.protocol)
    }

    /// Whether nothing at all may still come.
    pub(super) fn is_clear(&self) -> bool {
        self.ledger.is_empty() && self.set_aside.iter().all(Ledger::is_empty)
    }

    /// Tells the present connection from every other, of this link or an earlier one.
    pub(crate) fn connection_number(&self) -> u64 {
        self.opened
    }

    /// Deals with all that has arrived since the last exchange, the connection's end included.
    pub(super) async fn catch_up(&mut self, request: &Request<'_>) {
        let Self { connection: Some(connection), ledger, stale, symptoms, .. } = self else {
            return;
        };
        let mut unasked = false;
        let old = |frame: Frame| {
            let credited = ledger.credit(&frame);
            unasked |= frame.id == request.peer.id && credited.is_none() && !ledger.excuses(&frame);
            symptoms.skip(request, ledger, stale, &frame, credited);
        };
        let drained = connection.drain(Duration::ZERO, request.peer.timeout, old).await;
        if unasked {
            self.stale = Stale::Seen;
        }
        if drained.is_err() {
            self.lose_connection();
        }
    }

    /// Credits a frame that is no answer to the present request, but may be to `probe`.
    pub(super) fn pass_over(
        &mut self,
        request: &Request<'_>,
        frame: &Frame,
        probe: Option<&Frame>,
    ) {
        let credited = self.ledger.credit(frame);
        match probe {
            Some(_) => trace(request, Direction::Reply, frame, probe),
            None => self.symptoms.skip(request, &self.ledger, &mut self.stale, frame, credited),
        }
    }

    /// Takes the replies that a display is catching up on, until it has sent none for a timeout.
    pub(super) async fn hear_out(&mut self, request: &Request<'_>) {
        let mut deadline = Instant::now() + request.peer.timeout;
        while let Some(connection) = &mut self.connection
            && let owed @ 1.. = self.ledger.count(request.peer.id)
            && Instant::now() < deadline
            && let Ok(Some(frame)) =
                connection.receive(|bytes| self.ledger.awaits(bytes), deadline).await
        {
            connection.claim(&frame);
            self.pass_over(request, &frame, None);
            if self.ledger.count(request.peer.id) < owed {
                deadline = Instant::now() + request.peer.timeout;
            }
        }
    }

    /// Holds the next frame back for this long.
    pub(crate) fn keep_quiet(&mut self, time: Duration) {
        self.quiet_until = Some(Instant::now() + time);
    }

    /// Waits until the next frame may follow the last broadcast.
    pub(crate) async fn rest(&mut self) {
        if let Some(until) = self.quiet_until {
            sleep_until(until).await;
            self.quiet_until = None;
        }
    }

    /// Whether `frame` is a probe that would complete a write, and so may not be sent.
    pub(super) fn withholds(&self, request: &Request<'_>, frame: &Frame) -> bool {
        let is_probe = request.is_guess && request.mode == Mode::Read && self.spoken().is_none();
        is_probe && !self.guard.allows(request.peer.protocol, frame)
    }

    /// Sends `frame` on a prepared connection. `Err` means that it did not go out whole.
    pub(super) async fn send(
        &mut self,
        request: &Request<'_>,
        frame: &Frame,
    ) -> Result<(), Outcome> {
        if self.withholds(request, frame) {
            return Err(Outcome::Silence);
        }
        let peer = request.peer;
        let bytes = peer.protocol.encode(Direction::Request, frame);
        let (Some(connection), Some(bytes)) = (&mut self.connection, bytes) else {
            return Err(Outcome::Broken { had_replied: false });
        };
        let (now, had_replied) = (Instant::now(), connection.replies > 0);
        self.last_use = Some((now, peer.gap));
        beat(&mut self.pacing, peer.protocol, peer.id, || Beat::Sent);
        if self.answered.is_none_or(|when| now - when >= SETTLED_FOR) {
            self.guard.note_sent(&bytes);
        }
        trace(request, Direction::Request, frame, Some(frame));
        if std::ptr::eq(frame, request.frame) {
            (request.on_send)();
        }
        let sent = connection.send(peer.protocol, frame, &bytes, now + peer.timeout).await;
        sent.map_err(|_| {
            self.lose_connection();
            Outcome::Broken { had_replied }
        })
    }

    /// Waits for the reply to `asked`, which the ledger has as `ours`. After a frame that may be
    /// it, waits only `grace` more for one that surely is. `other_bytes` gets what came in its place.
    pub(super) async fn listen(
        &mut self,
        request: &Request<'_>,
        asked: &Frame,
        ours: Owed,
        wait: Duration,
        grace: Duration,
        other_bytes: &mut Vec<u8>,
    ) -> Heard {
        let mut deadline = Instant::now() + wait;
        let latest = deadline + grace;
        let had_replied = self.connection.as_ref().is_some_and(|connection| connection.replies > 0);
        let mut heard = Heard::Other(Outcome::Silence);
        while let Some(connection) = &mut self.connection {
            let frame = match connection.receive(|bytes| self.ledger.awaits(bytes), deadline).await
            {
                Ok(Some(frame)) => frame,
                Ok(None) => break,
                Err(Broken) => {
                    keep_heard(connection, other_bytes);
                    self.lose_connection();
                    if matches!(heard, Heard::Other(Outcome::Silence)) {
                        heard = Heard::Other(Outcome::Broken { had_replied });
                    }
                    break;
                }
            };
            self.hangs_up &= connection.replies < 2;
            let protocol = request.peer.protocol;
            let answer = || if protocol.is_busy(&frame) { Beat::Busy } else { Beat::Answered };
            if ours.id == frame.id || ours.id == protocol.profile().broadcast {
                beat(&mut self.pacing, protocol, ours.id, answer);
            }
            let credited = self.ledger.credit(&frame);
            if credited.is_some() {
                connection.claim(&frame);
            }
            let own = ours.exchange.is_some()
                && credited.is_some_and(|owed| owed.exchange == ours.exchange);
            let fits = self.ledger.fits(&ours, &frame);
            let cleared = fits && self.ledger.owed_by(ours.id).next().is_none();
            if own || fits {
                self.guard.note_answer();
            }
            if own || cleared {
                connection.stream.set_in_flight(false);
                trace(request, Direction::Reply, &frame, Some(asked));
                heard = if own { Heard::Answer(frame) } else { Heard::Other(Outcome::Cleared) };
                break;
            }
            if !fits {
                self.symptoms.skip(request, &self.ledger, &mut self.stale, &frame, credited);
            } else {
                trace(request, Direction::Reply, &frame, None);
                heard = Heard::Lookalike(frame);
                deadline = latest.min(Instant::now() + grace);
            }
            if Instant::now() >= deadline {
                break;
            }
        }
        if let (Some(connection), Heard::Other(Outcome::Silence)) = (&self.connection, &heard) {
            keep_heard(connection, other_bytes);
            self.pacing.note_silence(ours.id, Instant::now());
        }
        self.last_use = Some((Instant::now(), request.peer.gap));
        heard
    }

    /// Replaces a connection that may be dead at the far end only: one that stays silent through
    /// two exchanges, or through all but the last try if it `is_old`.
    pub(super) fn note_silence(&mut self, exchange: u64, is_old: bool) {
        let Some(connection) =
            self.connection.as_mut().filter(|c| !matches!(c.stream, Stream::Serial(_)))
        else {
            return;
        };
        let since = *connection.silent_since.get_or_insert(exchange);
        let may_be_wedged = self.ledger.protocol.profile().reconnects;
        if since != exchange || (is_old || may_be_wedged) && connection.heard.is_empty() {
            self.hang_up();
        }
    }

    pub(super) fn lose_connection(&mut self) {
        let Some(connection) = self.connection.take() else { return };
        match connection.replies {
            0 => {
                let can_be_taken = !matches!(connection.stream, Stream::Serial(_));
                self.turned_away = Some(connection.opened.elapsed())
                    .filter(|time| can_be_taken && *time < AT_ONCE);
                self.last_words = connection.heard;
            }
            1 => self.hangs_up = true,
            _ => {}
        }
    }
}

/// Only a protocol that has a min_gap needs its pacing kept.
fn beat(pacing: &mut Pacing, protocol: &dyn Protocol, id: u8, beat: impl Fn() -> Beat) {
    if !protocol.profile().min_gap.is_zero() {
        pacing.note(id, beat(), Instant::now());
    }
}

fn keep_heard(connection: &Connection, bytes: &mut Vec<u8>) {
    if !connection.heard.is_empty() {
        bytes.clone_from(&connection.heard);
    }
}

/// Logs a frame. `asked` is the request that it is or answers; without one, it is being skipped.
fn trace(request: &Request<'_>, direction: Direction, frame: &Frame, asked: Option<&Frame>) {
    if log::log_enabled!(target: "panelwire", log::Level::Debug) {
        let masked = request.peer.protocol.masked(frame);
        let frame = masked.as_ref().unwrap_or(frame);
        let bytes = hex(&request.peer.protocol.encode(direction, frame).unwrap_or_default());
        let arrow = if direction == Direction::Request { "->" } else { "<-" };
        let meaning = match asked {
            Some(asked) => request.narrator.narrate(direction, frame, asked),
            None => "skipped: late, or not ours".into(),
        };
        log::debug!(target: "panelwire", "{} {arrow} {bytes}  {meaning}", request.narrator.address());
    }
}
