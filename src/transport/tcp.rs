//! A TCP connection that leaves nothing behind in the kernel when it is given up.

use std::io::{self, ErrorKind, Read};
use std::net::SocketAddr;
use std::pin::Pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::task::{Context, Poll, ready};
use std::time::Duration;

use futures_util::stream::{FuturesUnordered, StreamExt};
use socket2::{SockRef, TcpKeepalive};
use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::net::{TcpStream, lookup_host};

use super::blocked::{Blocked, tcp_fault};
use super::budget::Permit;
use crate::fault::Obstacle;

/// How long one of a host's addresses is tried alone, before the next is tried beside it.
const HEAD_START: Duration = Duration::from_millis(250);
/// Finds a peer that has gone, and keeps a firewall from forgetting an idle connection.
const KEEPALIVE: TcpKeepalive =
    TcpKeepalive::new().with_time(Duration::from_secs(15)).with_interval(Duration::from_secs(5));

pub(crate) struct Tcp {
    pub stream: TcpStream,
    /// Something has been sent that may not have arrived.
    in_flight: AtomicBool,
    _permit: Permit,
}

impl Tcp {
    pub(crate) async fn connect(host: &str, port: u16, _permit: Permit) -> Result<Self, Blocked> {
        let missing = || {
            let advice = "no such host. Check its spelling, or use the IP address";
            Blocked(Obstacle::Missing, advice.into())
        };
        let addresses: Vec<_> = lookup_host((host, port)).await.map_err(|_| missing())?.collect();
        let stream = first_to_answer(&addresses).await.map_err(tcp_fault)?;
        let socket = SockRef::from(&stream);
        socket.set_tcp_nodelay(true).map_err(tcp_fault)?;
        let _ = socket.set_tcp_keepalive(&KEEPALIVE);
        // After an orderly close the kernel goes on resending, and a write that has failed could
        // land after a later one. Set now, this also holds if the process is killed.
        socket.set_linger(Some(Duration::ZERO)).map_err(tcp_fault)?;
        Ok(Self { stream, in_flight: false.into(), _permit })
    }

    pub(crate) fn set_in_flight(&self, in_flight: bool) {
        self.in_flight.store(in_flight, Relaxed);
    }

    /// Whether the peer's system has acknowledged all that was sent. Only Linux tells.
    pub(crate) fn is_delivered(&self) -> bool {
        #[cfg(target_os = "linux")]
        {
            let (socket, mut waiting) = (std::os::fd::AsRawFd::as_raw_fd(&self.stream), 0);
            // SAFETY: the socket is open, and this request writes one int.
            unsafe { libc::ioctl(socket, libc::TIOCOUTQ, &raw mut waiting) };
            waiting == 0
        }
        #[cfg(not(target_os = "linux"))]
        true
    }
}

/// A connection's bytes, for a login to build its stream on.
pub(crate) struct Lent(pub Arc<Tcp>);

impl AsyncRead for Lent {
    fn poll_read(
        self: Pin<&mut Self>,
        context: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        let stream = &self.0.stream;
        // The system knows of bytes that tokio has not noticed yet.
        let mut read = (&*SockRef::from(stream)).read(buffer.initialize_unfilled());
        while would_block(&read) {
            ready!(stream.poll_read_ready(context))?;
            read = stream.try_read(buffer.initialize_unfilled());
        }
        Poll::Ready(read.map(|count| buffer.advance(count)))
    }
}

impl AsyncWrite for Lent {
    fn poll_write(
        self: Pin<&mut Self>,
        context: &mut Context<'_>,
        bytes: &[u8],
    ) -> Poll<io::Result<usize>> {
        loop {
            ready!(self.0.stream.poll_write_ready(context))?;
            let written = self.0.stream.try_write(bytes);
            if !would_block(&written) {
                return Poll::Ready(written);
            }
        }
    }

    fn poll_flush(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<io::Result<()>> {
        Poll::Ready(Ok(()))
    }

    /// The connection ends when it is dropped.
    fn poll_shutdown(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<io::Result<()>> {
        Poll::Ready(Ok(()))
    }
}

fn would_block(outcome: &io::Result<usize>) -> bool {
    outcome.as_ref().is_err_and(|error| error.kind() == ErrorKind::WouldBlock)
}

async fn first_to_answer(mut addresses: &[SocketAddr]) -> io::Result<TcpStream> {
    let (mut attempts, mut failure) = (FuturesUnordered::new(), ErrorKind::HostUnreachable.into());
    loop {
        attempts.extend(addresses.split_off_first().map(TcpStream::connect));
        tokio::select! {
            Some(outcome) = attempts.next() => match outcome {
                Ok(stream) => return Ok(stream),
                Err(error) => failure = error,
            },
            () = tokio::time::sleep(HEAD_START), if !addresses.is_empty() => {}
            else => return Err(failure),
        }
    }
}

/// A forked child holds a copy of the descriptor, so closing ours alone would end nothing.
impl Drop for Tcp {
    fn drop(&mut self) {
        let socket = SockRef::from(&self.stream);
        if self.in_flight.load(Relaxed) {
            #[cfg(target_os = "linux")]
            let _ = rustix::net::connect_unspec(&self.stream);
        } else {
            let _ = socket.set_linger(None);
            let _ = socket.shutdown(std::net::Shutdown::Write);
        }
    }
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;

    #[tokio::test]
    async fn a_second_address_is_tried_when_the_first_drops_packets() {
        let listen = |backlog| {
            let socket = tokio::net::TcpSocket::new_v4().unwrap();
            socket.bind(([127, 0, 0, 1], 0).into()).unwrap();
            socket.listen(backlog).unwrap()
        };
        let listeners = [listen(0), listen(1)];
        let [deaf, live] = listeners.each_ref().map(|listener| listener.local_addr().unwrap());
        // With the one place in the queue taken, the kernel ignores further handshakes.
        let _queued = TcpStream::connect(deaf).await.unwrap();
        assert_eq!(first_to_answer(&[deaf, live]).await.unwrap().peer_addr().unwrap(), live);
    }

    #[tokio::test]
    async fn keepalive_is_on() {
        let listener = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
        let port = listener.local_addr().unwrap().port();
        let tcp = Tcp::connect("127.0.0.1", port, Permit::acquire().await).await.unwrap();
        assert!(SockRef::from(&tcp.stream).keepalive().unwrap());
    }
}
