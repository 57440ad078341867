//! One frame out and its reply back, on a connection that opens and reopens as needed.

use std::time::Duration;

use tokio::time::{Instant, sleep_until, timeout_at};

use super::connection::{Broken, Connection};
use super::course::Outcome;
use super::ledger::{Ledger, Owed};
use super::request::Request;
use super::transport::{Blocked, Endpoint};
use crate::error::Obstacle;
use crate::frame::{Direction, Frame};
use crate::words::hex;

/// How long a peer that hangs up after each reply is given to do so.
const HANG_UP: Duration = Duration::from_millis(50);

/// How long a gateway that takes one client may need to listen again after we left it.
const RELISTEN: Duration = Duration::from_secs(2);

/// How a wait for a reply ended.
pub(super) enum Heard {
    /// The answer to the exchange's own request.
    Answer(Frame),
    Other(Outcome),
}

/// The state of a link, which one caller holds at a time.
pub(crate) struct Wire {
    pub(super) endpoint: Endpoint,
    pub(super) connection: Option<Connection>,
    /// It outlives connections: a serial gateway delivers late replies to the next one.
    pub(super) ledger: Ledger,
    /// When the last frame was sent or awaited, and the pause that its display needs.
    last_use: Option<(Instant, Duration)>,
    /// When the displays will have carried out the last broadcast.
    quiet_until: Option<Instant>,
    /// Whether the peer last closed a connection after one reply.
    hangs_up: bool,
    /// When we last closed a connection in order to open another.
    replaced: Option<Instant>,
}

impl Wire {
    pub(super) fn new(endpoint: Endpoint) -> Self {
        Self {
            endpoint,
            connection: None,
            ledger: Ledger::default(),
            last_use: None,
            quiet_until: None,
            hangs_up: false,
            replaced: None,
        }
    }

    /// Leaves the connection open, quiet for long enough, and with nothing unread.
    pub(super) async fn prepare(&mut self, request: &Request<'_>) -> Result<(), Blocked> {
        self.rest().await;
        if let Some((used, gap)) = self.last_use {
            let gap = gap.max(request.peer.gap);
            if !gap.is_zero() {
                sleep_until(used + gap).await;
            }
            // A frame sent into a closing connection is lost, and some may not be sent again.
            let wary = self.hangs_up
                || !request.mode.repeats() && matches!(self.endpoint, Endpoint::Tcp { .. });
            if let Some(connection) = self.connection.as_mut().filter(|c| wary && c.replies == 1) {
                let _ = timeout_at(used + HANG_UP, connection.fill()).await;
            }
        }
        if let Some((late, up)) = self.connection.as_mut().map(Connection::backlog) {
            for frame in late {
                self.ledger.credit(&frame);
                trace(request, Direction::Reply, &frame, None);
            }
            if !up {
                self.lose_connection();
            }
        }
        while self.connection.is_none() {
            let patience = request.peer.timeout * (request.peer.retries + 1);
            match Box::pin(self.endpoint.open(patience)).await {
                Ok(stream) => {
                    self.connection = Some(Connection::new(stream, request.peer.framing));
                    self.replaced = None;
                }
                Err(Blocked(Obstacle::Refused, _))
                    if self.replaced.is_some_and(|when| when.elapsed() < RELISTEN) =>
                {
                    tokio::time::sleep(HANG_UP).await;
                }
                Err(blocked) => return Err(blocked),
            }
        }
        Ok(())
    }

    /// Holds the next frame back for this long.
    pub(super) fn keep_quiet(&mut self, time: Duration) {
        self.quiet_until = Some(Instant::now() + time);
    }

    /// Waits until the next frame may follow the last broadcast.
    pub(crate) async fn rest(&mut self) {
        if let Some(until) = self.quiet_until {
            sleep_until(until).await;
            self.quiet_until = None;
        }
    }

    /// Closes the connection, which the next request opens again.
    pub(crate) fn hang_up(&mut self) {
        if self.connection.take().is_some() {
            self.replaced = Some(Instant::now());
        }
    }

    /// Sends `frame` on a prepared connection. `Err` means that it did not go out whole.
    pub(super) async fn send(
        &mut self,
        request: &Request<'_>,
        frame: &Frame,
    ) -> Result<(), Outcome> {
        let peer = request.peer;
        let bytes = peer.framing.encode(Direction::Request, frame);
        let (Some(connection), Some(bytes)) = (&mut self.connection, bytes) else {
            return Err(Outcome::Broken { worn: false });
        };
        let (now, worn) = (Instant::now(), connection.replies > 0);
        self.last_use = Some((now, peer.gap));
        trace(request, Direction::Request, frame, Some(frame));
        let sent = connection.send(peer.framing, &bytes, now + peer.timeout).await;
        sent.map_err(|_| {
            self.lose_connection();
            Outcome::Broken { worn }
        })
    }

    /// Waits for the reply to `asked`, which the ledger has as `ours`. After a frame that may be
    /// it, waits only `grace` more for one that surely is.
    pub(super) async fn listen(
        &mut self,
        request: &Request<'_>,
        asked: &Frame,
        ours: Owed,
        wait: Duration,
        grace: Duration,
    ) -> Heard {
        let mut deadline = Instant::now() + wait;
        let latest = deadline + grace;
        let worn = self.connection.as_ref().is_some_and(|connection| connection.replies > 0);
        let mut heard = Heard::Other(Outcome::Silence);
        while let Some(connection) = &mut self.connection {
            let frame = match connection.receive(&self.ledger, deadline).await {
                Ok(Some(frame)) => frame,
                Ok(None) => break,
                Err(Broken) => {
                    self.lose_connection();
                    if matches!(heard, Heard::Other(Outcome::Silence)) {
                        heard = Heard::Other(Outcome::Broken { worn });
                    }
                    break;
                }
            };
            self.hangs_up &= connection.replies < 2;
            let credited = self.ledger.credit(&frame);
            let own = ours.exchange.is_some()
                && credited.is_some_and(|owed| owed.exchange == ours.exchange);
            let fits = (ours.id == 0 || ours.id == frame.id) && ours.expects.is_met_by(&frame);
            let cleared = fits && self.ledger.owed_by(ours.id).next().is_none();
            trace(request, Direction::Reply, &frame, (own || cleared).then_some(asked));
            if own || cleared {
                heard = if own { Heard::Answer(frame) } else { Heard::Other(Outcome::Cleared) };
                break;
            }
            if fits {
                heard = Heard::Other(Outcome::Ambiguous);
                deadline = latest.min(Instant::now() + grace);
            }
            if Instant::now() >= deadline {
                break;
            }
        }
        self.last_use = Some((Instant::now(), request.peer.gap));
        heard
    }

    /// A connection that stays silent through two exchanges may be dead at the far end only.
    pub(super) fn note_silence(&mut self, exchange: u64) {
        let since = self
            .connection
            .as_mut()
            .map(|connection| *connection.silent_since.get_or_insert(exchange));
        if since != Some(exchange) && matches!(self.endpoint, Endpoint::Tcp { .. }) {
            self.hang_up();
        }
    }

    fn lose_connection(&mut self) {
        self.hangs_up |= self.connection.take().is_some_and(|connection| connection.replies == 1);
    }
}

/// Logs a frame. `asked` is the request that it is or answers; without one, it is being skipped.
fn trace(request: &Request<'_>, direction: Direction, frame: &Frame, asked: Option<&Frame>) {
    if log::log_enabled!(target: "panelwire", log::Level::Debug) {
        let bytes = hex(&request.peer.framing.encode(direction, frame).unwrap_or_default());
        let arrow = if direction == Direction::Request { "->" } else { "<-" };
        let meaning = match asked {
            Some(asked) => request.narrator.narrate(direction, frame, asked),
            None => "skipped: late, or not ours".into(),
        };
        log::debug!(target: "panelwire", "{} {arrow} {bytes}  {meaning}", request.narrator.address());
    }
}
