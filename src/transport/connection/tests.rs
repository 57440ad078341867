use std::io::Write;
use std::net::{TcpListener, TcpStream};

use super::*;
use crate::protocol::PROTOCOLS;
use crate::transport::Endpoint;

const PATIENCE: Duration = Duration::from_secs(20);
/// A6: the volume of display 1 is 7.
const REPORT: [u8; 9] = [0x21, 0x01, 0x00, 0x00, 0x04, 0x01, 0x45, 0x07, 0x67];

async fn pair() -> (Connection, TcpStream) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = listener.local_addr().unwrap().port();
    let stream = Endpoint::Tcp { host: "127.0.0.1".into(), port }.open(PATIENCE).await;
    (Connection::new(stream.ok().unwrap(), PROTOCOLS[0]), listener.accept().unwrap().0)
}

async fn drained(connection: &mut Connection) -> usize {
    let mut frames = 0;
    let quiet = connection.drain(Duration::ZERO, PATIENCE, |_| frames += 1).await;
    assert_eq!(quiet.ok(), Some(true));
    frames
}

/// Blocks the runtime's only thread until bytes have arrived, so that tokio cannot learn of them.
fn arrive_unnoticed(connection: &Connection) {
    let Stream::Tcp(tcp) = &connection.stream else { unreachable!() };
    let socket = socket2::SockRef::from(&tcp.stream);
    while socket.peek(&mut [std::mem::MaybeUninit::uninit()]).is_err() {
        std::thread::yield_now();
    }
}

#[tokio::test]
async fn a_frame_that_the_runtime_has_not_noticed_is_drained() {
    let (mut connection, mut peer) = pair().await;
    assert_eq!(drained(&mut connection).await, 0);
    peer.write_all(&REPORT).unwrap();
    arrive_unnoticed(&connection);
    assert_eq!(drained(&mut connection).await, 1);
}

#[tokio::test]
async fn a_long_backlog_is_drained_whole() {
    let (mut connection, mut peer) = pair().await;
    peer.write_all(&REPORT.repeat(3000)).unwrap();
    arrive_unnoticed(&connection);
    assert_eq!(drained(&mut connection).await, 3000);
    assert!(connection.had_backlog());
}
