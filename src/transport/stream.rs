//! The far ends that a link can have, and the streams that lead to them.

use std::io::{self, ErrorKind, Read};
use std::sync::Arc;
use std::time::Duration;

use futures_util::FutureExt;
use socket2::SockRef;
use tokio::io::{AsyncReadExt, AsyncWriteExt, DuplexStream};
use tokio::task::unconstrained;

use super::blocked::{Blocked, tcp_fault};
use super::budget::{Permit, is_out_of_files};
use super::serial::Serial;
use super::tcp::Tcp;
use crate::fault::Obstacle;
use crate::protocol::Io;

/// The far end of a link.
#[derive(Clone)]
pub(crate) enum Endpoint {
    Tcp {
        host: String,
        port: u16,
    },
    Serial {
        path: String,
        baudrate: u32,
    },
    /// A peer in this process, and a number that tells it from others.
    Memory(u64, Arc<dyn InMemory>),
}

/// A peer in this process.
pub(crate) trait InMemory: Send + Sync {
    /// A new connection, unless it is off the network.
    fn connect(&self) -> Option<DuplexStream>;

    /// Stands for a wake packet.
    fn wake(&self);
}

pub(crate) enum Stream {
    Tcp(Tcp),
    /// A connection, and the stream that a login has made of it.
    LoggedIn(Arc<Tcp>, Box<dyn Io>),
    Serial(Box<Serial>),
    Memory(DuplexStream),
}

impl Stream {
    pub(crate) fn io(&mut self) -> &mut dyn Io {
        match self {
            Self::Tcp(tcp) => &mut tcp.stream,
            Self::LoggedIn(_, stream) => stream,
            Self::Serial(serial) => &mut serial.port,
            Self::Memory(stream) => stream,
        }
    }

    /// Reads what has arrived, without waiting. It asks the system, because tokio only knows what
    /// had arrived when it last polled for events.
    pub(crate) fn read_now(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Tcp(tcp) => (&*SockRef::from(&tcp.stream)).read(bytes),
            Self::Serial(serial) => serial.port.try_read(bytes),
            Self::Memory(_) | Self::LoggedIn(..) => unconstrained(self.io().read(bytes))
                .now_or_never()
                .unwrap_or(Err(ErrorKind::WouldBlock.into())),
        }
    }

    /// Notes whether something has been sent that may not have arrived.
    pub(crate) fn set_in_flight(&mut self, in_flight: bool) {
        match self {
            Self::Tcp(tcp) => tcp.set_in_flight(in_flight),
            Self::LoggedIn(tcp, _) => tcp.set_in_flight(in_flight),
            Self::Serial(_) | Self::Memory(_) => {}
        }
    }

    /// Hands the system what a login's stream holds back. The others hold nothing.
    pub(crate) async fn flush(&mut self) -> io::Result<()> {
        if let Self::LoggedIn(_, stream) = self { stream.flush().await } else { Ok(()) }
    }

    /// Whether all that was written has left, as far as the system tells.
    pub(crate) fn is_drained(&self) -> bool {
        match self {
            Self::Tcp(tcp) => tcp.is_delivered(),
            Self::LoggedIn(tcp, _) => tcp.is_delivered(),
            Self::Serial(serial) => serial.is_drained(),
            Self::Memory(_) => true,
        }
    }
}

impl Endpoint {
    pub(crate) fn is_tcp(&self) -> bool {
        matches!(self, Self::Tcp { .. })
    }

    pub(crate) async fn open(&self, patience: Duration) -> Result<Stream, Blocked> {
        let fault = |kind: ErrorKind| tcp_fault(kind.into());
        let opened = match self {
            Self::Tcp { host, port } => {
                let connecting = Tcp::connect(host, *port, Permit::acquire().await);
                let connected = tokio::time::timeout(patience, connecting).await;
                connected.map_err(|_| fault(ErrorKind::TimedOut))?.map(Stream::Tcp)
            }
            Self::Serial { path, baudrate } => {
                Serial::open(path, *baudrate, Permit::acquire().await)
                    .map(|port| Stream::Serial(port.into()))
            }
            Self::Memory(_, peer) => {
                let refused = || fault(ErrorKind::ConnectionRefused);
                return peer.connect().map(Stream::Memory).ok_or_else(refused);
            }
        };
        opened.map_err(|blocked| match blocked.0 {
            Obstacle::Other | Obstacle::Missing if is_out_of_files() => Blocked(
                Obstacle::Busy,
                "this program has too many open files. Raise its limit, as with ulimit -n".into(),
            ),
            _ => blocked,
        })
    }
}
