//! Hears a peer's greeting, and lets its protocol log in. A secret goes to no peer without one.

use std::collections::HashMap;
use std::net::SocketAddr;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;

use tokio::io::AsyncReadExt;
use tokio::time::{Instant, timeout_at};

use super::blocked::{Blocked, tcp_fault};
use super::connection::Connection;
use super::secrets::Standing;
use super::stream::Stream;
use super::tcp::{Lent, Tcp};
use crate::fault::Obstacle;
use crate::process::{PerProcess, lock};
use crate::protocol::{Greeting, Login, LoginTry, PROTOCOLS, Protocol};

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
pub(crate) enum GreetingSeen {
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

impl GreetingSeen {
    /// Makes a connection of a new stream, logging in if the peer asks and there is a secret.
    pub(crate) async fn handshake(
        &mut self,
        stream: Stream,
        spoken: &'static dyn Protocol,
        secret: Option<&str>,
        patience: Duration,
    ) -> Result<Connection, Blocked> {
        let (mut tcp, secret) = match (stream, secret) {
            (Stream::Tcp(tcp), Some(secret)) => (tcp, secret.to_owned()),
            (stream, _) => return Ok(Connection::new(stream, spoken)),
        };
        let address = tcp.stream.peer_addr().map_err(tcp_fault)?;
        let was_plain = plain_peers().get(&address).is_some_and(|when| when.elapsed() < REMEMBERED);
        let wait = match self {
            Self::Greeted(..) => patience,
            Self::Unknown if !was_plain => FIRST_WAIT,
            _ => return Ok(Connection::new(Stream::Tcp(tcp), spoken)),
        };
        let heard = first_bytes(&mut tcp, wait.min(patience), patience).await;
        let Some((protocol, login)) = greeter(&heard, Greeting::Whole) else {
            *self = Self::Plain;
            plain_peers().insert(address, Instant::now());
            return Ok(Connection::new(Stream::Tcp(tcp), spoken).having_heard(&heard));
        };
        *self = Self::Greeted(protocol, Instant::now());
        plain_peers().remove(&address);
        if *protocol != *spoken {
            return Err(Blocked(Obstacle::Secured, login.advice()));
        }
        let mut standing = Standing::of(address, &secret).await;
        standing.check()?;
        // The login is a task of its own, so that its verdict is heard even if the call is cancelled.
        let logging_in = tokio::spawn(async move {
            let tcp = Arc::new(tcp);
            let stream = Box::new(Lent(tcp.clone()));
            let stream = login.log_in(LoginTry { stream, secret: &secret, patience }).await;
            let stream = stream.map_err(|denied| standing.note_denied(denied))?;
            *standing = Standing::Accepted;
            Ok(Connection::new(Stream::LoggedIn(tcp, stream), spoken))
        });
        logging_in.await.map_err(|lost| Blocked(Obstacle::Other, lost.to_string()))?
    }

    /// Whether the peer has only just greeted in another protocol than `spoken`.
    pub(crate) fn rules_out(self, spoken: &'static dyn Protocol) -> bool {
        matches!(self, Self::Greeted(protocol, when) if *protocol != *spoken && when.elapsed() < FRESH)
    }

    /// Takes note if the bytes that were `heard` are a greeting, and gives the login that it asks for.
    pub(crate) fn recognise(&mut self, heard: &[u8]) -> Option<&'static dyn Login> {
        let (protocol, login) = greeter(heard, Greeting::Whole)?;
        *self = Self::Greeted(protocol, Instant::now());
        Some(login)
    }
}
