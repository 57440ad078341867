//! Opens sockets and serial ports, and says why one will not open.

use std::io::{self, ErrorKind};
use std::sync::Arc;
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncWrite, DuplexStream};
use tokio::net::{TcpStream, lookup_host};
use tokio_serial::SerialStream;

use crate::error::Obstacle;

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

/// Why an endpoint will not open, and what to try.
#[derive(Debug)]
pub(crate) struct Blocked(pub Obstacle, pub String);

pub(super) trait Io: AsyncRead + AsyncWrite + Unpin {}
impl<T: AsyncRead + AsyncWrite + Unpin> Io for T {}

pub(super) enum Stream {
    Tcp(TcpStream),
    Serial(Box<SerialStream>),
    Memory(DuplexStream),
}

impl Stream {
    pub(super) fn io(&mut self) -> &mut (dyn Io + Send) {
        match self {
            Self::Tcp(stream) => stream,
            Self::Serial(stream) => stream,
            Self::Memory(stream) => stream,
        }
    }
}

/// A forked child holds a copy of the descriptor, so closing ours alone would leave the
/// connection up and the port locked.
#[cfg(unix)]
impl Drop for Stream {
    fn drop(&mut self) {
        let _ = match self {
            Self::Tcp(stream) => rustix::net::shutdown(stream, rustix::net::Shutdown::Write),
            Self::Serial(port) => {
                rustix::fs::flock(descriptor(port), rustix::fs::FlockOperation::Unlock)
            }
            Self::Memory(_) => Ok(()),
        };
    }
}

#[cfg(unix)]
pub(crate) fn descriptor(port: &SerialStream) -> std::os::fd::BorrowedFd<'_> {
    // SAFETY: the port owns the descriptor, and outlives the borrow.
    unsafe { std::os::fd::BorrowedFd::borrow_raw(std::os::fd::AsRawFd::as_raw_fd(port)) }
}

impl Endpoint {
    pub(super) async fn open(&self, patience: Duration) -> Result<Stream, Blocked> {
        match self {
            Self::Tcp { host, port } => {
                match tokio::time::timeout(patience, connect(host, *port)).await {
                    Ok(stream) => stream.map(Stream::Tcp),
                    Err(_) => Err(tcp_fault(ErrorKind::TimedOut.into())),
                }
            }
            Self::Serial { path, baudrate } => SerialStream::open(&port_settings(path, *baudrate))
                .map(|port| Stream::Serial(port.into()))
                .map_err(|error| serial_fault(path, &error)),
            Self::Memory(_, peer) => peer
                .connect()
                .map(Stream::Memory)
                .ok_or_else(|| tcp_fault(ErrorKind::ConnectionRefused.into())),
        }
    }
}

fn port_settings(path: &str, baudrate: u32) -> serialport::SerialPortBuilder {
    // A pty on macOS refuses to have its rate set, which serialport skips for a rate of 0.
    let is_mac_pty = cfg!(target_os = "macos") && path.starts_with("/dev/ttys");
    // tokio-serial adds the prefix on Windows, even to a name that has it.
    serialport::new(path.trim_start_matches(r"\\.\"), if is_mac_pty { 0 } else { baudrate })
}

async fn connect(host: &str, port: u16) -> Result<TcpStream, Blocked> {
    let addresses: Vec<_> = lookup_host((host, port))
        .await
        .map_err(|_| {
            Blocked(
                Obstacle::Missing,
                "no such host. Check its spelling, or use the IP address".into(),
            )
        })?
        .collect();
    let stream = TcpStream::connect(&addresses[..]).await.map_err(tcp_fault)?;
    stream.set_nodelay(true).map_err(tcp_fault)?;
    Ok(stream)
}

fn tcp_fault(error: io::Error) -> Blocked {
    let (obstacle, advice) = match error.kind() {
        ErrorKind::ConnectionRefused => (
            Obstacle::Refused,
            "connection refused. Check the port, that the display's menu has control set to LAN, \
             and that no other controller is connected",
        ),
        ErrorKind::TimedOut | ErrorKind::HostUnreachable | ErrorKind::NetworkUnreachable => (
            Obstacle::Timeout,
            "the host does not answer. Check the address and the cable; many displays leave the \
             network in standby",
        ),
        ErrorKind::PermissionDenied => {
            (Obstacle::Permission, "no permission. Check this computer's firewall")
        }
        _ => return Blocked(Obstacle::Other, error.to_string()),
    };
    Blocked(obstacle, advice.into())
}

fn serial_fault(path: &str, error: &serialport::Error) -> Blocked {
    use serialport::ErrorKind::{Io, NoDevice};
    // On Unix NoDevice means locked. On Windows it means missing or locked, so see if it is listed.
    let listed = || {
        super::ports::serial_ports()
            .iter()
            .any(|port| path.to_uppercase().ends_with(&port.device.to_uppercase()))
    };
    let (obstacle, advice) = match error.kind() {
        NoDevice if cfg!(unix) || listed() => {
            (Obstacle::Busy, "the port is busy. Close the other program that has it open")
        }
        NoDevice | Io(ErrorKind::NotFound) => (
            Obstacle::Missing,
            "no such port. Check that the adapter is plugged in; `panelwire ports` lists them",
        ),
        Io(ErrorKind::PermissionDenied) => (
            Obstacle::Permission,
            "no permission. On Linux, join the port's group (often dialout) and log in again",
        ),
        _ => {
            return Blocked(
                Obstacle::Other,
                format!("{error}. Check that it is a serial port, and the baud rate"),
            );
        }
    };
    Blocked(obstacle, advice.into())
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_windows_prefix_is_not_doubled() {
        assert_eq!(super::port_settings(r"\\.\COM10", 9600), serialport::new("COM10", 9600));
    }
}
