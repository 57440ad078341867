//! Wake-on-LAN.

use std::fmt;
use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};
use std::str::FromStr;
use std::time::Duration;

use tokio::net::{UdpSocket, lookup_host};

use crate::error::{Error, Result};
use crate::words::hex;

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
                "mac must be six bytes in hex, like 00:11:22:AA:BB:CC, not {text:?}"
            ))),
        }
    }
}

impl fmt::Display for Mac {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&hex(&self.0).replace(' ', ":"))
    }
}

/// Where to send the packet for a display at `host`: a broadcast, unless it is on this computer.
pub(crate) fn default_destination(host: Option<&str>) -> &str {
    let local =
        |host: &&str| *host == "localhost" || host.parse().is_ok_and(|ip: IpAddr| ip.is_loopback());
    host.filter(local).unwrap_or("255.255.255.255")
}

pub(crate) async fn wake(mac: Mac, host: &str, port: u16) -> io::Result<()> {
    let mut found: Vec<_> = lookup_host((host, port)).await?.collect();
    found.sort_by_key(|address| address.is_ipv6());
    let destination = *found.first().ok_or(io::ErrorKind::NotFound)?;
    let any: IpAddr = if destination.is_ipv4() {
        Ipv4Addr::UNSPECIFIED.into()
    } else {
        Ipv6Addr::UNSPECIFIED.into()
    };
    let socket = UdpSocket::bind((any, 0)).await?;
    socket.set_broadcast(true)?;
    let packet = [vec![0xFF; 6], mac.0.repeat(16)].concat();
    for count in 0..PACKETS {
        if count > 0 {
            tokio::time::sleep(SPACING).await;
        }
        socket.send_to(&packet, destination).await?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::default_destination;

    #[test]
    fn the_default_is_a_broadcast_except_on_this_computer() {
        assert_eq!(default_destination(Some("192.0.2.7")), "255.255.255.255");
        assert_eq!(default_destination(None), "255.255.255.255");
        assert_eq!(default_destination(Some("127.0.0.5")), "127.0.0.5");
        assert_eq!(default_destination(Some("::1")), "::1");
    }
}
