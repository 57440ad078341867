//! A simulated chain's TCP port, which is closed while the chain is off the network.

use std::io;
use std::net::SocketAddr;
use std::time::Duration;

use tokio::net::{TcpListener, TcpSocket, TcpStream, UdpSocket};
use tokio::time::sleep;

use super::chain::SimulatedChain;
use super::serve::serve;
use super::standby::Standby;
use crate::protocol::SecuredPin;
use crate::transport::wake::is_wake_packet;

const PAUSE: Duration = Duration::from_millis(10);
const BACKLOG: u32 = 4096;

fn bind(address: SocketAddr) -> io::Result<TcpSocket> {
    let socket = if address.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
    // Lets a simulator restart on its port. On Windows it would let two share one.
    socket.set_reuseaddr(cfg!(unix))?;
    socket.bind(address)?;
    Ok(socket)
}

/// Opens the port, and gives its address and the work of serving it. A chain that can leave the
/// network takes wake packets, for any MAC address, on the UDP port of the same number.
pub(super) fn listen(
    chain: SimulatedChain,
    address: SocketAddr,
    baudrate: Option<u32>,
    pin: Option<SecuredPin>,
) -> io::Result<(SocketAddr, impl Future<Output = ()>)> {
    let listener = bind(address)?.listen(BACKLOG)?;
    let address = listener.local_addr()?;
    let card = (chain.standby() == Standby::Offline).then(|| {
        let card = std::net::UdpSocket::bind(address)?;
        card.set_nonblocking(true)?;
        UdpSocket::from_std(card)
    });
    let card = card.transpose()?;
    Ok((address, async move {
        tokio::spawn(take_wake_packets(chain.clone(), card));
        let mut listener = listener;
        loop {
            accept(&chain, listener, baudrate, pin.as_ref()).await;
            listener = listen_again(&chain, address).await;
        }
    }))
}

/// Takes clients until the chain leaves the network.
async fn accept(
    chain: &SimulatedChain,
    listener: TcpListener,
    baudrate: Option<u32>,
    pin: Option<&SecuredPin>,
) {
    while !chain.is_offline() {
        tokio::select! {
            () = chain.left.notified() => {}
            () = sleep(PAUSE), if chain.is_turning() => {}
            client = listener.accept() => match client {
                Ok((stream, _)) => {
                    let _ = stream.set_nodelay(true);
                    tokio::spawn(admit(chain.clone(), stream, baudrate, pin.cloned()));
                }
                // Out of descriptors, most likely: wait for a client to leave.
                Err(_) => sleep(PAUSE).await,
            },
        }
    }
}

/// Serves a client, once it has logged in if there is a `pin`.
async fn admit(
    chain: SimulatedChain,
    client: TcpStream,
    baudrate: Option<u32>,
    pin: Option<SecuredPin>,
) {
    let Some((gate, pin)) = chain.family().protocol().gate().zip(pin) else {
        return serve(chain, client, baudrate, true).await;
    };
    if let Some(client) = gate.admit(Box::new(client), pin.reveal()).await {
        serve(chain, client, baudrate, true).await;
    }
}

async fn listen_again(chain: &SimulatedChain, address: SocketAddr) -> TcpListener {
    loop {
        // A port that is bound but not listening refuses clients, and is given to no one else.
        let held = bind(address);
        while chain.is_offline() {
            sleep(PAUSE).await;
        }
        match held.and_then(|socket| socket.listen(BACKLOG)) {
            Ok(listener) => return listener,
            Err(_) => sleep(PAUSE).await,
        }
    }
}

async fn take_wake_packets(chain: SimulatedChain, card: Option<UdpSocket>) {
    let Some(card) = card else { return };
    let mut packet = [0; 256];
    loop {
        match card.recv(&mut packet).await {
            Ok(size) if is_wake_packet(&packet[..size]) => chain.wake(),
            Ok(_) => {}
            Err(_) => sleep(PAUSE).await,
        }
    }
}
