//! Opens, replaces and closes a wire's connection, with the pauses that real peers need.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use tokio::time::{Instant, sleep, sleep_until, timeout_at};

use super::blocked::Blocked;
use super::leftovers::Leftovers;
use super::request::{Mode, Request};
use super::transport::Stream;
use super::wire::Wire;
use crate::error::Obstacle;

/// How long a peer is given to hang up, before something is sent that cannot be sent again.
const HANG_UP: Duration = Duration::from_millis(50);
/// How long a peer is given to hang up, if it is known to do so after each reply.
const LATE_HANG_UP: Duration = Duration::from_millis(500);
/// How long a peer that takes one client may need to free its slot, for each retry.
const SLOT: Duration = Duration::from_millis(300);
/// How long such a peer is given in all, when it was we who had the slot.
const RELISTEN: Duration = Duration::from_secs(2);
/// The pause between knocks at a port that is taken.
const KNOCK: Duration = Duration::from_millis(40);

impl Wire {
    /// Leaves the connection open, quiet for long enough, and with nothing unread.
    pub(super) async fn prepare(&mut self, request: &Request<'_>) -> Result<(), Blocked> {
        self.rest().await;
        let breather = request.peer.protocol.traits().breather;
        if !breather.is_zero()
            && let Some(ready) =
                self.tempo.ready_at(request.peer.id, breather, request.mode == Mode::Once)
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
        while self.connection.is_none() {
            Box::pin(self.open(request)).await?;
            if wary && self.has_just_left() {
                self.stays_up(request, HANG_UP).await;
            }
        }
        Ok(())
    }

    async fn open(&mut self, request: &Request<'_>) -> Result<(), Blocked> {
        let peer = request.peer;
        if let Some(when) = self.turned_away.take() {
            sleep_until(when + SLOT).await;
        }
        let (start, patience) = (Instant::now(), peer.patience);
        let stream = loop {
            let blocked = match self.endpoint.open(patience).await {
                Ok(stream) => break stream,
                Err(blocked) => blocked,
            };
            let may_clear = match blocked.0 {
                Obstacle::Refused => {
                    self.has_just_left() || start.elapsed() < SLOT * peer.retries.min(2)
                }
                // Another program may let go of a serial port, as `watch` does between its rounds.
                // It gets twice the time of all tries.
                Obstacle::Busy => start.elapsed() < 2 * patience,
                _ => false,
            };
            if !may_clear {
                return Err(blocked);
            }
            sleep(KNOCK).await;
        };
        self.last_words.clear();
        self.connection = Some(self.enter(stream, request).await?);
        // Where every request has a connection of its own, only the first is checked.
        if peer.protocol.traits().keeps_replies && self.endpoint.is_tcp() && !self.hangs_up {
            self.leftovers = self.leftovers.max(Leftovers::Possible);
        }
        static CONNECTIONS: AtomicU64 = AtomicU64::new(1);
        self.opened = CONNECTIONS.fetch_add(1, Relaxed);
        Ok(())
    }

    fn has_just_left(&self) -> bool {
        self.left.is_some_and(|when| when.elapsed() < RELISTEN)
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

    /// Hangs up once what is owed has come or has had `patience`: the next user may be another
    /// program, which would take it for its own.
    #[cfg_attr(not(feature = "python"), expect(dead_code))]
    pub(crate) async fn let_go(&mut self, patience: Duration) {
        self.rest().await;
        let deadline = Instant::now() + patience;
        while let Some(connection) = &mut self.connection
            && self.ledger.awaits_reply()
            && Instant::now() < deadline
            && let Ok(Some(frame)) = connection.receive(&self.ledger, deadline).await
        {
            self.ledger.credit(&frame);
        }
        self.hang_up();
    }

    /// Closes a port whose adapter has gone. While it is open, a replugged one gets another name.
    pub(super) fn drop_if_unplugged(&mut self) {
        self.connection
            .take_if(|c| matches!(&c.stream, Stream::Serial(port) if port.is_unplugged()));
    }
}
