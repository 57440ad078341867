//! One display: turns names into the fewest exchanges.
//!
//! `calls` has the calls that users make. Each waits for its [`place::Turn`], on which the other
//! files build.

mod adjust;
mod backup;
#[cfg(feature = "python")]
mod blink;
mod calls;
mod confirm;
mod conversation;
mod detect;
mod identify;
pub(crate) mod options;
mod patience;
mod place;
mod power;
pub(crate) mod probing;
mod read;
pub(crate) mod reconcile;
mod search;
pub(crate) mod stagger;
mod state;
#[cfg(test)]
mod tests;
mod version;
mod wake;
mod write;

use std::fmt;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock};

use arc_swap::ArcSwapOption;

use confirm::Detected;
pub use identify::Identity;
pub use options::Options;
pub(crate) use place::Place;
pub use read::Status;
pub use reconcile::{Change, Changes};
use version::Version;

use crate::device::Target;
use crate::error::parts::part;
use crate::error::{Error, Result};
use crate::family::Family;
use crate::link::Link;
use crate::process::lock;
use crate::protocol::{FIRST_GUESS, Protocol};
use crate::sim::SimulatedChain;
use crate::transport::Address;
use crate::transport::Endpoint;

/// The family that a bare `sim://` simulates when none is given.
const DEFAULT_SIMULATION: &str = "hx";

/// One display. Clones are the same display, and displays at one address share one link.
///
/// Its methods need a tokio runtime with I/O and time enabled. Each is safe to cancel. Calls on one
/// display take effect in the order in which they were first polled, whichever object they are on.
#[derive(Clone)]
pub struct Display {
    inner: Arc<Inner>,
    /// The number under which a fleet keeps a place for its next call.
    reserved: Option<u64>,
}

struct Inner {
    named: Option<&'static Family>,
    detected: ArcSwapOption<Detected>,
    /// The protocol that it last answered in, which serves while its family is unknown.
    heard_in: Mutex<Option<&'static dyn Protocol>>,
    version: ArcSwapOption<Version>,
    address: Address,
    id: u8,
    options: Options,
    endpoint: Endpoint,
    /// The places where detection has looked for it, and the index of the present one.
    ports: OnceLock<Box<[search::Port]>>,
    port: AtomicUsize,
    /// The other ID that answered when its own did not, once that has been looked into.
    factory_id: OnceLock<Option<u8>>,
    link: ArcSwapOption<Link>,
    /// How long a write may wait for its turn, if there is a limit.
    expiry: OnceLock<std::time::Duration>,
    /// Detection had to switch it on, which the write that follows has yet to report.
    on_for_detection: AtomicBool,
}

impl Display {
    /// A display of a known family, with default options. Sends nothing.
    pub fn new(family: &str, address: &str, id: u8) -> Result<Self> {
        let family = Family::named(family)?;
        let address = Address::parse(address, family.protocol().profile().port)?;
        Self::with_options(Some(family), address, id, Options::default())
    }

    /// A display with every choice spelt out. Sends nothing: without a family, the first call
    /// that needs one detects it.
    pub fn with_options(
        family: Option<&'static Family>,
        address: Address,
        id: u8,
        options: Options,
    ) -> Result<Self> {
        let mut heard_in = None;
        let endpoint = match &address {
            Address::Tcp { host, port } => Endpoint::Tcp { host: host.clone(), port: *port },
            Address::Serial(path) => {
                Endpoint::Serial { path: path.clone(), baudrate: options.baudrate }
            }
            Address::Sim(key) => {
                let key = if key.is_empty() {
                    family.map_or(DEFAULT_SIMULATION, Family::key)
                } else {
                    key
                };
                let simulated = Family::named(key)?;
                simulated.check_id(id)?;
                heard_in = Some(simulated.protocol());
                SimulatedChain::new(simulated, [id]).endpoint()
            }
        };
        let display = Self::assemble(family, address, id, options, endpoint)?;
        *lock(&display.inner.heard_in) = heard_in;
        Ok(display)
    }

    /// A display on a simulated chain, reached through memory. It works on tokio's paused clock.
    pub fn simulated(chain: &SimulatedChain, id: u8, options: Options) -> Result<Self> {
        Self::assemble(
            Some(chain.family()),
            Address::Sim(String::new()),
            id,
            options,
            chain.endpoint(),
        )
    }

    fn assemble(
        family: Option<&'static Family>,
        address: Address,
        id: u8,
        options: Options,
        endpoint: Endpoint,
    ) -> Result<Self> {
        options.check()?;
        family.map_or(Ok(()), |family| family.check_id(id))?;
        let link =
            ArcSwapOption::from_pointee(Link::claim(&endpoint, family.map(Family::protocol))?);
        let family = family.map(|family| options.table_of(family));
        let (ports, port, factory_id, detected, heard_in, version, on_for_detection) =
            Default::default();
        let inner = Inner {
            named: family,
            detected,
            heard_in,
            version,
            ports,
            port,
            factory_id,
            address,
            id,
            options,
            endpoint,
            link,
            expiry: OnceLock::new(),
            on_for_detection,
        };
        Ok(Self { inner: inner.into(), reserved: None })
    }

    /// Its family, unless that is still to be detected.
    pub fn family(&self) -> Option<&'static Family> {
        self.inner.family()
    }

    /// Where it is.
    pub fn address(&self) -> &Address {
        self.inner.address()
    }

    /// Its monitor ID.
    pub fn id(&self) -> u8 {
        self.inner.id
    }

    /// How it is reached.
    pub fn options(&self) -> &Options {
        &self.inner.options
    }

    /// Lets go of the link, which closes with its last user. The next call takes it again.
    pub fn close(&self) {
        self.inner.link.store(None);
    }

    /// How long a reply is waited for, in the protocol that it is thought to speak.
    #[cfg(feature = "python")]
    pub(crate) fn timeout(&self) -> std::time::Duration {
        self.inner.options.timeout_in(self.inner.protocol())
    }

    /// Its family's table, or as much of that as is known.
    #[cfg(feature = "python")]
    pub(crate) fn table(&self) -> &'static Family {
        self.family().unwrap_or_else(|| self.inner.generic_table())
    }

    pub(crate) fn link(&self) -> Result<Arc<Link>> {
        let inner = &self.inner;
        if let Some(link) = inner.link.load_full().filter(|link| link.is_current()) {
            return Ok(link);
        }
        let link = Arc::new(Link::claim(inner.endpoint(), inner.named.map(Family::protocol))?);
        inner.link.store(Some(link.clone()));
        Ok(link)
    }
}

impl Inner {
    fn family(&self) -> Option<&'static Family> {
        self.named.or_else(|| self.detected.load().as_ref().map(|detected| detected.family))
    }

    fn address(&self) -> &Address {
        self.ports.get().map_or(&self.address, |ports| &ports[self.port.load(Relaxed)].0)
    }

    fn endpoint(&self) -> &Endpoint {
        self.ports.get().map_or(&self.endpoint, |ports| &ports[self.port.load(Relaxed)].1)
    }

    fn is_broadcast(&self) -> bool {
        self.id == self.protocol().profile().broadcast && !self.options.expect_reply
    }

    fn target(&self) -> Target {
        (!self.is_broadcast()).then_some(self.id)
    }

    fn protocol(&self) -> &'static dyn Protocol {
        self.family().map_or_else(|| lock(&self.heard_in).unwrap_or(FIRST_GUESS), Family::protocol)
    }

    /// What all the families of its protocol share, for when standby hides which it is.
    fn generic_table(&self) -> &'static Family {
        Family::generic_table(self.protocol())
    }

    /// Names this display in an error that a check raised before anything was sent.
    fn blame(&self, error: Error) -> Error {
        let place = part("where", format_args!(" ({self})"));
        match error {
            Error::InvalidValue(why) => Error::InvalidValue(why + &place),
            Error::Unsupported(why) => Error::Unsupported(why + &place),
            other => other,
        }
    }

    /// This display, as the subject of an error's sentence.
    fn subject(&self) -> String {
        part("display", self)
    }
}

impl fmt::Display for Inner {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ID {} on {}", self.id, self.address())
    }
}

impl fmt::Display for Display {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.inner.fmt(f)
    }
}

impl fmt::Debug for Display {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}({self})", self.family().map_or("Display", Family::name))
    }
}
