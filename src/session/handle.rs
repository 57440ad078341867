//! What names a display: its address, ID and options. What is known of it is in its `Device`.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use arc_swap::ArcSwapOption;

use super::options::Options;
use crate::codec::explain;
use crate::device::queue::Target;
use crate::family::Family;
use crate::fault::{Fault, Kind, Result, Silence, Subject};
use crate::link::{Link, Narrator};
use crate::protocol::{Direction, FIRST_GUESS, Frame, PROTOCOLS, Protocol, SecuredPin};
use crate::sim::SimulatedChain;
use crate::transport::{Address, Endpoint};
use crate::words::option;

/// The family that a bare `sim://` simulates when none is given.
const DEFAULT_SIMULATION: &str = "hx";

/// What a job is doing, as a verb and its object: `("read", "volume")`.
pub(crate) type Doing<'a> = (&'a str, &'a str);

pub(crate) type Port = (Address, Endpoint);

pub(crate) struct Handle {
    pub named: Option<&'static Family>,
    /// The family that its user was last told of, or the generic table of the protocol that it has
    /// answered in. This outlasts `close` and `fork`, and is confirmed before it is relied on.
    found: ArcSwapOption<&'static Family>,
    pub id: u8,
    pub options: Options,
    given: Port,
    /// The places where detection has looked for it, and the index of the present one.
    ports: OnceLock<Box<[Port]>>,
    port: AtomicUsize,
    link: ArcSwapOption<Link>,
}

impl Handle {
    pub(crate) fn new(
        family: Option<&'static Family>,
        address: Address,
        id: u8,
        options: Options,
    ) -> Result<Arc<Self>> {
        let mut protocol = None;
        let endpoint = match &address {
            Address::Tcp { host, port } => Endpoint::Tcp { host: host.clone(), port: *port },
            Address::Serial(path) => {
                Endpoint::Serial { path: path.clone(), baudrate: options.baudrate }
            }
            Address::Sim(key) => {
                let usual = family.map_or(DEFAULT_SIMULATION, Family::key);
                let simulated = Family::named(if key.is_empty() { usual } else { key })?;
                simulated.check_id(id)?;
                protocol = Some(simulated.protocol());
                SimulatedChain::new(simulated, [id]).endpoint()
            }
        };
        let handle = Self::at(family, (address, endpoint), id, options)?;
        handle.note_found(protocol.map(Family::generic_table));
        Ok(handle)
    }

    pub(crate) fn at(
        family: Option<&'static Family>,
        given: Port,
        id: u8,
        options: Options,
    ) -> Result<Arc<Self>> {
        options.check()?;
        family.map_or(Ok(()), |family| family.check_id(id))?;
        let link =
            ArcSwapOption::from_pointee(Link::claim(&given.1, family.map(Family::protocol))?);
        let named = family.map(|family| options.table_of(family));
        let (found, ports, port) = Default::default();
        Ok(Arc::new(Self { named, found, id, options, given, ports, port, link }))
    }

    /// Its family's table, or else the generic one of its protocol, if even that is known.
    pub(crate) fn known_table(&self) -> Option<&'static Family> {
        self.named.or_else(|| self.found.load().as_deref().copied())
    }

    pub(crate) fn family(&self) -> Option<&'static Family> {
        self.known_table().filter(|table| !table.is_generic())
    }

    pub(crate) fn protocol(&self) -> &'static dyn Protocol {
        self.known_table().map_or(FIRST_GUESS, Family::protocol)
    }

    /// What all the families of its protocol share, for when standby hides which it is.
    pub(crate) fn generic_table(&self) -> &'static Family {
        Family::generic_table(self.protocol())
    }

    pub(crate) fn note_found(&self, table: Option<&'static Family>) {
        self.found.store(table.map(|table| self.options.table_of(table).into()));
    }

    fn port(&self) -> &Port {
        self.ports.get().map_or(&self.given, |ports| &ports[self.port.load(Relaxed)])
    }

    pub(crate) fn address(&self) -> &Address {
        &self.port().0
    }

    pub(super) fn endpoint(&self) -> &Endpoint {
        &self.port().1
    }

    /// Whether its address leaves the port to a protocol that is still to be detected.
    pub(crate) fn has_other_ports(&self) -> bool {
        self.named.is_none() && self.options.any_port && matches!(self.given.0, Address::Tcp { .. })
    }

    /// Its host's ports that some protocol has, the one that it was given first.
    pub(crate) fn ports(&self) -> &[Port] {
        self.ports.get_or_init(|| {
            let mut ports = vec![self.given.clone()];
            for protocol in PROTOCOLS.iter().filter(|_| self.has_other_ports()) {
                let address = self.given.0.at_port(protocol.profile().port);
                if let Address::Tcp { host, port } = address.clone()
                    && ports.iter().all(|(known, _)| *known != address)
                {
                    ports.push((address, Endpoint::Tcp { host, port }));
                }
            }
            ports.into()
        })
    }

    /// Changes to another of its `ports`, and says whether `address` is another.
    pub(crate) fn move_to(&self, address: &Address) -> bool {
        let at = self.ports().iter().position(|(known, _)| known == address);
        let has_moved = at.is_some_and(|at| self.port.swap(at, Relaxed) != at);
        if has_moved {
            self.close();
        }
        has_moved
    }

    pub(crate) fn link(&self) -> Result<Arc<Link>> {
        if let Some(link) = self.link.load_full().filter(|link| link.is_current()) {
            return Ok(link);
        }
        let link = Arc::new(Link::claim(self.endpoint(), self.named.map(Family::protocol))?);
        self.link.store(Some(link.clone()));
        Ok(link)
    }

    pub(super) fn is_closed(&self) -> bool {
        self.link.load().is_none()
    }

    pub(crate) fn close(&self) {
        self.link.store(None);
    }

    /// Whether a job is waiting for it to start or to answer.
    #[cfg(feature = "python")]
    pub(crate) fn is_awaited(&self) -> bool {
        let link = self.link.load();
        link.iter().any(|link| link.is_ours() && link.chain().is_awaited(self.target()))
    }

    /// How long a reply is waited for, in the protocol that it is thought to speak.
    pub(crate) fn timeout(&self) -> std::time::Duration {
        self.options.timeout_in(self.protocol())
    }

    /// Whether a frame to its ID in `protocol` goes to every display, and so gets no answer.
    pub(crate) fn is_broadcast_in(&self, protocol: &dyn Protocol) -> bool {
        self.id == protocol.profile().broadcast && !self.options.expect_reply
    }

    pub(crate) fn is_broadcast(&self) -> bool {
        self.is_broadcast_in(self.protocol())
    }

    pub(crate) fn target(&self) -> Target {
        (!self.is_broadcast()).then_some(self.id)
    }

    /// What to log in with, unless it is named as a family that never asks.
    pub(crate) fn secret(&self) -> Option<&str> {
        let may_ask = self.named.is_none_or(|family| family.protocol().login().is_some());
        self.options.secured_pin.as_ref().filter(|_| may_ask).map(SecuredPin::reveal)
    }

    pub(crate) fn subject(&self) -> Subject {
        Subject { address: self.address().to_string(), id: self.id }
    }

    /// Names this display in a fault that a check has found.
    pub(crate) fn blame(&self, fault: Fault) -> Fault {
        fault.with(|parts| parts.subject = Some(self.subject()))
    }

    pub(crate) fn fault(
        &self,
        kind: Kind,
        (verb, object): Doing,
        detail: impl Into<String>,
    ) -> Fault {
        let fault = self.blame(Fault::new(kind, detail));
        fault.with(|parts| parts.doing = format!("{verb} {object}").trim().into())
    }

    pub(crate) fn silence(&self, doing: Doing, detail: impl Into<String>) -> Fault {
        self.fault(Kind::NoReply(Silence::Total), doing, detail)
    }

    pub(crate) fn bad_reply(&self, doing: Doing, code: u8, data: &[u8], why: String) -> Fault {
        let fault = self.fault(Kind::BadReply, doing, why);
        let fault = fault.with(|parts| parts.bytes = [&[code], data].concat());
        fault.advise("Check that the family matches the model")
    }

    /// Fails for a broadcast, which nothing answers.
    pub(crate) fn needs_reply(&self, why: impl FnOnce() -> String) -> Result<()> {
        if self.is_broadcast() { Err(self.no_reply_to_expect(why())) } else { Ok(()) }
    }

    pub(super) fn no_reply_to_expect(&self, why: String) -> Fault {
        let cure = "is a broadcast, which nothing answers; if one display does, use";
        self.blame(Fault::invalid(why)).advise(format!(
            "ID {} {cure} {}",
            self.id,
            option("expect_reply")
        ))
    }
}

impl Narrator for Handle {
    fn address(&self) -> String {
        self.address().to_string()
    }

    fn narrate(&self, direction: Direction, frame: &Frame, asked: &Frame) -> String {
        match self.family() {
            Some(family) => explain::describe(family, direction, frame, Some(asked)),
            None => "detection".into(),
        }
    }
}
