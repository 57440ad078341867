//! How to reach a display, and how patient to be.

use std::time::Duration;

use crate::family::Family;
use crate::fault::{Fault, Result};
use crate::link::LONGEST_WAIT;
use crate::protocol::{Protocol, SecuredPin, USUAL_TIMEOUT};
use crate::transport::Mac;
use crate::transport::host_and_port;
use crate::transport::wake::WAKE_PORT;
use crate::words::option;

pub(crate) const MOST_RETRIES: u32 = 100;

/// How to reach a display. Start from `Options::default()` and change what differs.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// How long to wait for each reply. Default 1 s, which NEC and LG displays get twice of. Any
    /// other value, and any from [`Options::with_timeout`], holds for every make.
    pub timeout: Duration,
    /// How often to repeat a read or an absolute write that got no reply. Default 2.
    pub retries: u32,
    /// The rate of a serial port. Default 9600.
    pub baudrate: u32,
    /// A pause between exchanges, for displays that need one. Default none.
    pub gap: Duration,
    /// The display's hardware address, for Wake-on-LAN.
    pub mac: Option<Mac>,
    /// Where Wake-on-LAN packets go, as `host` or `host:port`. Default a broadcast to port 9.
    pub wake_to: Option<String>,
    /// Treat the broadcast ID as one display that answers, rather than as a broadcast.
    /// Some installations have such a display at ID 0.
    pub expect_reply: bool,
    /// How long a display may take to start, after a wake packet or our own power-on. Default 60 s.
    pub warm_up: Duration,
    /// The base in which a native SICP display counts a wall's size: 15, the default, or 5.
    pub tiling_base: u8,
    /// Exchange a wall's columns and rows on the wire, on makes whose sources disagree on them.
    pub tiling_swapped: bool,
    /// The PIN for a Samsung in secured mode. It goes only to a display that greets as one.
    pub secured_pin: Option<SecuredPin>,
    /// The address named no port, so each protocol is looked for on its own.
    pub(crate) any_port: bool,
    /// While `timeout` is this, it is nobody's choice, and a slow protocol gets longer.
    pub(crate) default_timeout: Option<Duration>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            timeout: USUAL_TIMEOUT,
            retries: 2,
            baudrate: 9600,
            gap: Duration::ZERO,
            mac: None,
            wake_to: None,
            expect_reply: false,
            warm_up: Duration::from_secs(60),
            tiling_base: 15,
            tiling_swapped: false,
            secured_pin: None,
            any_port: false,
            default_timeout: Some(USUAL_TIMEOUT),
        }
    }
}

impl Options {
    /// The same options with this timeout, whatever the display's make.
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { timeout, default_timeout: None, ..self }
    }

    /// Whether nobody has chosen the timeout.
    pub(crate) fn timeout_is_default(&self) -> bool {
        self.default_timeout == Some(self.timeout)
    }

    /// How long a reply in `protocol` is waited for.
    pub(crate) fn timeout_in(&self, protocol: &dyn Protocol) -> Duration {
        let profile = protocol.profile();
        match profile.is_slow() && self.timeout_is_default() {
            true => self.timeout.mul_f64(profile.timeout.div_duration_f64(USUAL_TIMEOUT)),
            false => self.timeout,
        }
    }

    /// `family`'s table, with the layout of tilings that these options ask for.
    pub(crate) fn table_of(&self, family: &'static Family) -> &'static Family {
        let family = family.with_tiling_base(self.tiling_base);
        if self.tiling_swapped { family.with_tiling_swapped() } else { family }
    }

    pub(super) fn check(&self) -> Result<()> {
        let longest = LONGEST_WAIT.as_secs();
        let (name, rule) = if self.timeout.is_zero() || self.timeout.max(self.gap) > LONGEST_WAIT {
            ("timeout", format!("above 0, and timeout and gap at most {longest} s"))
        } else if self.warm_up > LONGEST_WAIT {
            ("warm_up", format!("at most {longest} s"))
        } else if !matches!(self.tiling_base, 5 | 15) {
            ("tiling_base", format!("15 or 5, not {}", self.tiling_base))
        } else if self.retries > MOST_RETRIES {
            ("retries", format!("0..{MOST_RETRIES}, not {}", self.retries))
        } else if self.baudrate == 0 {
            ("baudrate", "above 0".into())
        } else {
            return self
                .wake_to
                .as_deref()
                .map_or(Ok(()), |text| wake_destination(text, WAKE_PORT).map(drop));
        };
        Err(Fault::invalid(format!("{} must be {rule}", option(name))))
    }
}

pub(super) fn wake_destination(text: &str, port: u16) -> Result<(String, u16)> {
    host_and_port(text.trim(), port)
        .map_err(|why| Fault::invalid(format!("cannot send Wake-on-LAN to {text:?}: {why}")))
}
