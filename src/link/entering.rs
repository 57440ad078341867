//! Hears a peer's greeting, and lets its protocol log in. A secret goes to no peer without one.

use std::collections::HashMap;
use std::net::SocketAddr;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;

use tokio::io::AsyncReadExt;
use tokio::time::{Instant, timeout_at};

use super::blocked::{Blocked, tcp_fault};
use super::connection::Connection;
use super::ledger::Ledger;
use super::request::Request;
use super::secrets::Secret;
use super::tcp::{Lent, Tcp};
use super::transport::Stream;
use super::wire::Wire;
use crate::error::Obstacle;
use crate::process::{PerProcess, lock};
use crate::protocol::{Entry, Greeting, Login, PROTOCOLS, Protocol};

/// How long a link's first connection waits for a greeting. A later one costs a second connection.
const FIRST_WAIT: Duration = Duration::from_millis(200);
/// For how long a greeting rules out the other protocols, without another look.
const FRESH: Duration = Duration::from_secs(5);
/// For how long a new link trusts what an earlier one found.
const REMEMBERED: Duration = Duration::from_secs(60);

/// When each peer last gave no greeting, for a program that opens and closes a display in a loop.
fn plain_peers() -> MutexGuard<'static, HashMap<SocketAddr, Instant>> {
    static PEERS: PerProcess<Mutex<HashMap<SocketAddr, Instant>>> = PerProcess::new();
    lock(PEERS.get_or_init(Mutex::default))
}

type Greeter = (&'static dyn Protocol, &'static dyn Login);

/// What the peer did when it was last connected to.
#[derive(Clone, Copy)]
pub(super) enum Manner {
    Unknown,
    Plain,
    Greeted(&'static dyn Protocol, Instant),
}

/// The protocol for which `heard` is this much of a greeting.
fn greeter(heard: &[u8], extent: Greeting) -> Option<Greeter> {
    let mut logins = PROTOCOLS.iter().filter_map(|protocol| Some((*protocol, protocol.login()?)));
    logins.find(|(_, login)| login.greeting(heard) == extent)
}

/// Reads while the bytes may be a greeting. It has `wait` to begin, and `patience` to end.
async fn first_bytes(tcp: &mut Tcp, wait: Duration, patience: Duration) -> Vec<u8> {
    let (start, mut heard) = (Instant::now(), Vec::with_capacity(64));
    while greeter(&heard, Greeting::Begun).is_some() {
        let deadline = start + if heard.is_empty() { wait } else { patience };
        let Ok(Ok(1..)) = timeout_at(deadline, tcp.stream.read_buf(&mut heard)).await else {
            break;
        };
    }
    heard
}

impl Wire {
    /// Makes a connection of a new stream, logging in if the peer asks and there is a secret.
    pub(super) async fn enter(
        &mut self,
        stream: Stream,
        request: &Request<'_>,
    ) -> Result<Connection, Blocked> {
        let (spoken, patience) = (request.peer.protocol, request.peer.patience);
        let (mut tcp, secret) = match (stream, request.secret) {
            (Stream::Tcp(tcp), Some(secret)) => (tcp, secret),
            (stream, _) => return Ok(Connection::new(stream, spoken)),
        };
        let address = tcp.stream.peer_addr().map_err(tcp_fault)?;
        let was_plain = plain_peers().get(&address).is_some_and(|when| when.elapsed() < REMEMBERED);
        let wait = match self.manner {
            Manner::Greeted(..) => patience,
            Manner::Unknown if !was_plain => FIRST_WAIT,
            _ => return Ok(Connection::new(Stream::Tcp(tcp), spoken)),
        };
        let heard = first_bytes(&mut tcp, wait.min(patience), patience).await;
        let Some((protocol, login)) = greeter(&heard, Greeting::Whole) else {
            self.manner = Manner::Plain;
            plain_peers().insert(address, Instant::now());
            return Ok(Connection::new(Stream::Tcp(tcp), spoken).having_heard(&heard));
        };
        self.manner = Manner::Greeted(protocol, Instant::now());
        plain_peers().remove(&address);
        let known = Secret(address, secret.into());
        // Every way out but the last closes the connection.
        self.left = Some(Instant::now());
        if *protocol != *spoken {
            return Err(Blocked(Obstacle::Secured, login.advice()));
        }
        known.check()?;
        let tcp = Arc::new(tcp);
        let (stream, on_send) = (Box::new(Lent(tcp.clone())), &|| known.note_sent());
        let entered = login.log_in(Entry { stream, secret, patience, on_send }).await;
        let stream = entered.map_err(|denied| known.note_denied(denied))?;
        known.note_accepted();
        self.left = None;
        Ok(Connection::new(Stream::Entered(tcp, stream), spoken))
    }

    /// Whether detection can pass over this request's protocol, as the peer greets in another.
    pub(super) fn is_ruled_out(&self, request: &Request<'_>) -> bool {
        request.secret.is_some()
            && matches!(self.manner, Manner::Greeted(protocol, when)
                if *protocol != *request.peer.protocol && when.elapsed() < FRESH)
    }

    /// Whether what was `heard` in place of a reply is a greeting. If so, the peer has taken no
    /// frame, and the next connection logs in. It is a failure without a secret, or if it happens `again`.
    pub(super) fn missed_greeting(
        &mut self,
        request: &Request<'_>,
        heard: &[u8],
        again: bool,
    ) -> Result<bool, Blocked> {
        let Some((protocol, login)) = greeter(heard, Greeting::Whole) else { return Ok(false) };
        self.hang_up();
        (self.manner, self.turned_away) = (Manner::Greeted(protocol, Instant::now()), None);
        self.ledger = Ledger::new(request.peer.protocol);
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
}
