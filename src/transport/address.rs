//! Where a display is: a host, a serial port, or a private simulation.

use std::fmt;
use std::net::{IpAddr, Ipv6Addr};
use std::str::FromStr;

use crate::error::{Error, Result};
use crate::protocol::Protocol;

/// The TCP port on which most displays listen, and which an address means if it names none.
pub const DEFAULT_PORT: u16 = 5000;

/// Where a display is. The spelling alone decides: a host is never retried as a serial port.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Address {
    /// `host`, `host:port`, `[::1]:5000`, `tcp://…` or `socket://…`.
    Tcp {
        /// A name in lower case, or an IP address.
        host: String,
        /// The TCP port.
        port: u16,
    },
    /// `/dev/ttyUSB0`, `./link-to-a-port` or `COM3`.
    Serial(String),
    /// `sim://`, or `sim://pn` with a family's key.
    Sim(String),
}

fn is_com(text: &str) -> bool {
    text.get(..3).is_some_and(|start| start.eq_ignore_ascii_case("com"))
        && text.len() > 3
        && text.bytes().skip(3).all(|byte| byte.is_ascii_digit())
}

fn is_serial(text: &str) -> bool {
    let has_drive =
        matches!(text.as_bytes(), [drive, b':', b'\\', ..] if drive.is_ascii_alphabetic());
    is_com(text)
        || has_drive
        || ["/", "./", "../", r"\\.\"].iter().any(|start| text.starts_with(start))
}

/// Splits `host`, `host:port` or `[v6]:port`, or says what is wrong.
pub(crate) fn host_and_port(text: &str, default_port: u16) -> Result<(String, u16), &'static str> {
    let v6 = |host: &str| {
        let (ip, zone) = host.split_once('%').map_or((host, None), |(ip, zone)| (ip, Some(zone)));
        let ip = ip.parse::<Ipv6Addr>().ok()?;
        match zone {
            None => Some(ip.to_string()),
            Some(zone) => is_name(zone).then(|| format!("{ip}%{zone}")),
        }
    };
    let (host, port) = if let Some(rest) = text.strip_prefix('[') {
        let (host, rest) = rest.split_once(']').ok_or("the [ is not closed")?;
        let port = (!rest.is_empty()).then(|| rest.strip_prefix(':').unwrap_or_default());
        (v6(host).ok_or("that is no IPv6 address")?, port)
    } else if let Some(host) = v6(text) {
        (host, None)
    } else {
        let (host, port) =
            text.split_once(':').map_or((text, None), |(host, port)| (host, Some(port)));
        if !is_name(host) {
            return Err("that is no host name");
        }
        // The resolver would read 10.1 as 10.0.0.1, and 010 as 8: some other device.
        if host.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
            && host.parse::<IpAddr>().is_err()
        {
            return Err("an IP address is four numbers of 0..255, without leading zeros");
        }
        (host.to_ascii_lowercase(), port)
    };
    let port = port.map_or(Some(default_port), |port| port.parse().ok().filter(|port| *port != 0));
    Ok((host, port.ok_or("the port must be 1..65535")?))
}

fn is_name(text: &str) -> bool {
    (1..=253).contains(&text.len())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b".-_".contains(&byte))
}

fn parse(text: &str, default_port: u16) -> Result<Address, &'static str> {
    let tcp =
        |text| host_and_port(text, default_port).map(|(host, port)| Address::Tcp { host, port });
    if text.chars().any(char::is_control) {
        return Err("it holds a control character");
    }
    if let Some(port) = text.strip_suffix(':').filter(|port| is_com(port)) {
        return Ok(Address::Serial(port.into()));
    }
    if is_serial(text) {
        return Ok(Address::Serial(text.into()));
    }
    // No host is called so, and a name server would only be slow to say it.
    let is_numbered = |start| text.strip_prefix(start).is_some_and(|n| n.parse::<u16>().is_ok());
    if ["ttyUSB", "ttyACM", "ttyAMA", "ttyS"].into_iter().any(is_numbered)
        || text.starts_with("dev/")
    {
        return Err("a serial port starts with /dev/");
    }
    let Some((scheme, rest)) = text.split_once("://") else { return tcp(text) };
    match scheme.to_ascii_lowercase().as_str() {
        "tcp" | "socket" => tcp(rest.strip_suffix('/').unwrap_or(rest)),
        "sim" => Ok(Address::Sim(rest.into())),
        _ => Err("the schemes are tcp, socket and sim"),
    }
}

impl FromStr for Address {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text, DEFAULT_PORT)
    }
}

impl Address {
    /// Whether `text` is a host that leaves the port to the protocol.
    #[cfg(feature = "python")]
    pub(crate) fn names_no_port(text: &str) -> bool {
        parse(text.trim(), 1) != parse(text.trim(), 2)
    }

    /// The same host at `port`.
    pub(crate) fn at_port(&self, port: u16) -> Self {
        match self {
            Self::Tcp { host, .. } => Self::Tcp { host: host.clone(), port },
            other => other.clone(),
        }
    }

    pub(crate) fn is_port_of(&self, protocol: &dyn Protocol) -> bool {
        matches!(self, Self::Tcp { port, .. } if *port == protocol.profile().port)
    }

    pub(crate) fn parse(text: &str, default_port: u16) -> Result<Self> {
        parse(text.trim(), default_port).map_err(|why| {
            Error::InvalidValue(format!(
                "address {text:?} is not valid: {why}. Use host, host:port, /dev/ttyUSB0, COM3 or sim://"
            ))
        })
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Tcp { host, port } if host.contains(':') => write!(f, "[{host}]:{port}"),
            Self::Tcp { host, port } => write!(f, "{host}:{port}"),
            Self::Serial(path) => f.write_str(path),
            Self::Sim(family) => write!(f, "sim://{family}"),
        }
    }
}
