//! Wake-on-LAN.

use std::fmt;
use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::str::FromStr;
use std::time::Duration;

use tokio::net::{UdpSocket, lookup_host};

use super::budget::Permit;
use crate::error::{Error, Result};
use crate::words::{hex, option};

pub(crate) const WAKE_PORT: u16 = 9;
/// Nothing acknowledges the packet, and a sleeping network card can miss one.
const PACKETS: usize = 3;
const SPACING: Duration = Duration::from_millis(50);

/// A network card's hardware address.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Mac([u8; 6]);

impl FromStr for Mac {
    type Err = Error;

    /// Takes colons, hyphens, spaces, Cisco's dots or nothing between the digits.
    fn from_str(text: &str) -> Result<Self> {
        let groups: Vec<_> = text.trim().split([':', '-', '.', ' ']).collect();
        // arp on macOS drops each byte's leading zero.
        let pad = |group: &&str| {
            if groups.len() == 6 && group.len() == 1 {
                format!("0{group}")
            } else {
                (*group).into()
            }
        };
        let digits: String = groups.iter().map(pad).collect();
        let well_formed = digits.len() == 12 && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
        match u64::from_str_radix(&digits, 16).map(u64::to_be_bytes) {
            Ok([_, _, bytes @ ..]) if well_formed => Ok(Self(bytes)),
            _ => Err(Error::InvalidValue(format!(
                "{} must be six bytes in hex, like 00:11:22:AA:BB:CC, not {text:?}",
                option("mac")
            ))),
        }
    }
}

impl fmt::Display for Mac {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&hex(&self.0).replace(' ', ":"))
    }
}

/// Whether `bytes` are a wake packet, for any card.
pub(crate) fn is_wake_packet(bytes: &[u8]) -> bool {
    let mac = bytes.get(6..).and_then(<[u8]>::first_chunk);
    mac.is_some_and(|mac| bytes.starts_with(&Mac(*mac).packet()))
}

impl Mac {
    fn packet(self) -> Vec<u8> {
        [vec![0xFF; 6], self.0.repeat(16)].concat()
    }
}

/// Where packets go, and from which of this computer's addresses.
#[derive(Debug, PartialEq, Eq)]
struct Route {
    from: IpAddr,
    to: Vec<SocketAddr>,
}

async fn resolve(host: &str, port: u16) -> io::Result<SocketAddr> {
    let found = lookup_host((host, port)).await?.min_by_key(SocketAddr::is_ipv6);
    Ok(found.ok_or(io::ErrorKind::NotFound)?)
}

/// The address from which this computer reaches `peer`. Connecting a UDP socket sends nothing.
fn source_for(peer: SocketAddr) -> io::Result<IpAddr> {
    let socket = std::net::UdpSocket::bind((Ipv4Addr::UNSPECIFIED, 0))?;
    socket.connect(peer)?;
    Ok(socket.local_addr()?.ip())
}

/// Wakes `mac` by the route that [`Route::choose`] gives for the other arguments.
pub(crate) async fn send_wake_packets(
    mac: Mac,
    host: Option<&str>,
    port: u16,
    display: Option<(&str, u16)>,
) -> io::Result<()> {
    let _permit = Permit::acquire().await;
    Route::choose(host, port, display).await?.wake(mac).await
}

impl Route {
    /// To `host` if there is one, or else a broadcast, for a display at the host and port `display`.
    async fn choose(
        host: Option<&str>,
        port: u16,
        display: Option<(&str, u16)>,
    ) -> io::Result<Self> {
        // A sleeping display's name may not resolve.
        let display = async { resolve(display?.0, display?.1).await.ok() };
        let (to, display) = match host {
            Some(host) => (resolve(host, port).await?, None),
            None => ((Ipv4Addr::BROADCAST, port).into(), display.await),
        };
        Ok(match display {
            // Only a simulator is there, and it listens under its own port's number.
            Some(own) if own.ip().is_loopback() => {
                Self { from: own.ip(), to: vec![(own.ip(), port).into(), own] }
            }
            _ => {
                let any = if to.is_ipv4() {
                    Ipv4Addr::UNSPECIFIED.into()
                } else {
                    Ipv6Addr::UNSPECIFIED.into()
                };
                // A broadcast leaves by the interface of the address that it is sent from.
                Self {
                    from: display.and_then(|at| source_for(at).ok()).unwrap_or(any),
                    to: vec![to],
                }
            }
        })
    }

    async fn wake(&self, mac: Mac) -> io::Result<()> {
        let socket = UdpSocket::bind((self.from, 0)).await?;
        socket.set_broadcast(true)?;
        for count in 0..PACKETS {
            if count > 0 {
                tokio::time::sleep(SPACING).await;
            }
            for to in &self.to {
                socket.send_to(&mac.packet(), to).await?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    async fn route(host: Option<&str>, display: Option<(&str, u16)>) -> String {
        let Route { from, to } = Route::choose(host, 9, display).await.unwrap();
        format!("{from} to {to:?}")
    }

    #[tokio::test]
    async fn the_default_is_a_broadcast_except_on_this_computer() {
        assert_eq!(route(None, None).await, "0.0.0.0 to [255.255.255.255:9]");
        assert_eq!(route(None, Some(("::1", 7))).await, "::1 to [[::1]:9, [::1]:7]");
        let own = Some(("127.0.0.1", 7));
        assert_eq!(route(None, own).await, "127.0.0.1 to [127.0.0.1:9, 127.0.0.1:7]");
        assert_eq!(route(Some("127.0.0.2"), own).await, "0.0.0.0 to [127.0.0.2:9]");
    }
}
