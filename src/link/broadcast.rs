//! A frame to every display. Nothing answers it, so the link itself has to show that it left.
//!
//! On TCP it gets a new connection, which must stay up for a while after it. On Linux the peer's
//! system must also have acknowledged it. A serial port must have drained.

use std::time::Duration;

use tokio::time::Instant;

use super::exchange::{Attempt, Failure};
use super::ledger::Owed;
use super::request::{Mode, Request};
use super::wire::Wire;
use crate::protocol::Direction;
use crate::transport::Stream;

/// How long a TCP peer is watched for hanging up, before the frame and after it.
const WATCH: [Duration; 2] = [Duration::from_millis(50), Duration::from_millis(300)];
const DRAIN_STEP: Duration = Duration::from_millis(10);

impl Wire {
    pub(crate) async fn broadcast(&mut self, request: &Request<'_>) -> Result<(), Failure> {
        self.speak(request.peer.protocol);
        let mut attempt = Attempt { broke: true, ..Attempt::default() };
        let mut was_greeted = false;
        while attempt.misses <= request.peer.retries && (!attempt.sent || request.mode.repeats()) {
            self.rest().await;
            // Only a new connection is known not to be half open.
            if self.endpoint.is_tcp() {
                self.hang_up();
            }
            match self.prepare(request).await {
                Err(blocked) if !attempt.sent && self.turned_away.is_none() => {
                    return Err(Failure::Blocked(blocked));
                }
                Err(_) => break,
                Ok(()) if self.endpoint.is_tcp() && !self.stays_up(request, WATCH[0]).await => {}
                Ok(()) => {
                    let heard = self.connection.as_ref().map(|connection| connection.heard.clone());
                    let missed =
                        self.missed_greeting(request, &heard.unwrap_or_default(), was_greeted);
                    if missed.map_err(Failure::Blocked)? {
                        was_greeted = true;
                        continue;
                    }
                    attempt.sent = true;
                    if self.send_to_all(request).await {
                        return Ok(());
                    }
                }
            }
            attempt.misses += 1;
        }
        attempt.turned_away = self.turned_away.is_some();
        Err(Failure::Unanswered(attempt))
    }

    /// Sends it once, and says whether it is known to have left.
    async fn send_to_all(&mut self, request: &Request<'_>) -> bool {
        let protocol = request.peer.protocol;
        // A raw command may be a read, and a stray answer to it would name it. So would any, in
        // some protocols.
        if request.mode == Mode::Once || protocol.profile().names_acks {
            self.ledger
                .note(Owed::aside(request.peer.id, Mode::Once.expects(protocol, request.frame)));
        }
        self.ledger.note_broadcast();
        let is_power = matches!(request.mode, Mode::Power { .. });
        let profile = protocol.profile();
        self.keep_quiet(if is_power { profile.power_wait } else { profile.command_wait });
        if self.send(request, request.frame).await.is_err() {
            return false;
        }
        let bytes = request.peer.protocol.encode(Direction::Request, request.frame);
        let mut wait = match self.connection.as_ref().map(|connection| &connection.stream) {
            Some(Stream::Serial(port)) => port.time_for(bytes.map_or(0, |bytes| bytes.len())),
            Some(Stream::Tcp(_) | Stream::LoggedIn(..)) => WATCH[1],
            _ => Duration::ZERO,
        };
        let deadline = Instant::now() + wait + request.peer.timeout;
        while self.stays_up(request, wait).await && Instant::now() < deadline {
            if let Some(connection) = self.connection.as_mut().filter(|c| c.stream.is_drained()) {
                connection.stream.set_in_flight(false);
                return true;
            }
            wait = DRAIN_STEP;
        }
        self.hang_up();
        false
    }
}
