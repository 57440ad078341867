//! Looks for a display elsewhere: on the other protocols' ports, and under the IDs that makers set.

use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use futures_util::stream::{FuturesUnordered, StreamExt};
use tokio::sync::oneshot;
use tokio::time::timeout;

use super::probe_order::DETECTING;
use crate::device::power::Event;
use crate::fault::{Fault, Kind, Result, Subject};
use crate::link::{Failure, Link, Narrator, Peer, Request};
use crate::protocol::{Direction, Frame, PROTOCOLS, Protocol};
use crate::session::{Port, Session};
use crate::transport::{Address, Blocked};

/// How long the present port has to itself. It wins if a host has displays on several.
const HEAD_START: Duration = Duration::from_millis(100);

/// Where a search ended.
pub(super) enum Found<T> {
    Here(T),
    /// The display has moved to another port, whose link this keeps open meanwhile.
    Moved(Link),
}

impl Narrator for Address {
    fn address(&self) -> String {
        self.to_string()
    }

    fn narrate(&self, _: Direction, _: &Frame, _: &Frame) -> String {
        "detection".into()
    }
}

impl Session<'_> {
    /// Whether `id` answers one read of its power within `wait`, even with a refusal.
    async fn knock(
        self,
        (link, address): (&Link, &Address),
        protocol: &'static dyn Protocol,
        id: u8,
        wait: Duration,
    ) -> Result<bool> {
        let once = Peer::once(id, protocol, self.options().timeout, self.options().gap);
        let peer = Peer { timeout: wait, ..once };
        let probe = protocol.power_probe(id);
        let request = Request::probe(peer, &probe, self.display.secret(), address);
        match self.lock(link).await.exchange(&request).await {
            Err(Failure::Blocked(Blocked(obstacle, advice))) => {
                let fault = self.display.fault(Kind::Unreachable(obstacle), DETECTING, "");
                Err(self.located(fault, address).advise(advice))
            }
            outcome => Ok(outcome.is_ok()),
        }
    }

    fn located(self, fault: Fault, address: &Address) -> Fault {
        let subject = Subject { address: address.to_string(), id: self.display.id };
        fault.with(|parts| parts.subject = Some(subject))
    }

    fn factory_id(self) -> Option<Option<u8>> {
        self.device(|device| device.detected.factory_id)
    }

    /// Adds to the `silence` of ID 1 that a display answers under an ID that its maker set. Only
    /// reads go there, and the search is made once.
    pub(super) async fn name_factory_id(
        self,
        place: (&Link, &Address),
        protocols: &[&'static dyn Protocol],
        silence: Fault,
    ) -> Fault {
        let ids = protocols.iter().flat_map(|p| p.profile().factory_ids.iter().map(|id| (*p, *id)));
        let ids: Vec<_> = ids.collect();
        if self.display.id != 1
            || ids.is_empty()
            || !silence.is_silence()
            || silence.was_not_asked()
        {
            return silence;
        }
        if self.factory_id().is_none() {
            let mut found = None;
            for (protocol, id) in ids {
                if let Ok(true) = self.knock(place, protocol, id, self.options().timeout / 4).await
                {
                    found = Some(id);
                    break;
                }
            }
            self.device(|device| *device.detected.factory_id.get_or_insert(found));
        }
        match self.factory_id().flatten() {
            Some(id) => silence.remark(format!(
                "ID {id} answers there, which is a factory setting: use {id}@{}, or give the \
                 display ID 1 in its menu",
                place.1
            )),
            None => silence,
        }
    }

    /// The link at one of the display's ports, if it answers there in a protocol that has that port.
    async fn try_port(self, (address, endpoint): &Port) -> Result<Link> {
        let (link, display) = (Link::claim(endpoint, None)?, self.display);
        let fits = |p: &&dyn Protocol| address.is_port_of(*p) && display.would_answer(*p);
        let owners: Vec<_> = PROTOCOLS.iter().copied().filter(fits).collect();
        for &protocol in owners.repeat(2.min(display.options.retries as usize + 1)).iter() {
            let wait = display.options.timeout_in(protocol);
            if self.knock((&link, address), protocol, display.id, wait).await? {
                return Ok(link);
            }
        }
        let silence =
            self.located(display.silence(DETECTING, "on any of the usual ports"), address);
        let silence = silence.advise("Check the monitor ID in its menu");
        Err(self.name_factory_id((&link, address), &owners, silence).await)
    }

    /// Does `here` and, while that meets an outage, tries all the other ports at once.
    pub(super) async fn search_ports<T: Send>(
        self,
        here: impl Future<Output = Result<T>> + Send,
    ) -> Result<Found<T>> {
        let (present, (running, ended)) = (self.display.address(), oneshot::channel::<()>());
        let start = timeout(HEAD_START, ended).map(drop).shared();
        let mut tries = FuturesUnordered::<BoxFuture<_>>::new();
        tries.push(Box::pin(async move {
            let _running = running;
            (0, present, here.await.map(Found::Here))
        }));
        for (at, port) in
            self.display.ports().iter().enumerate().filter(|(_, port)| port.0 != *present)
        {
            let start = start.clone();
            tries.push(Box::pin(async move {
                start.await;
                (at, &port.0, self.try_port(port).await.map(Found::Moved))
            }));
        }
        // A port that opens tells more than one that does not, and the present one than another.
        let mut failures = Vec::new();
        while let Some((at, address, outcome)) = tries.next().await {
            match outcome {
                Ok(found) => {
                    drop(tries);
                    return self.move_to(address).await.map(|()| found);
                }
                Err(fault) if fault.is_outage() && fault.is_transient() => {
                    let is_closed = fault.is_unreachable() && !fault.was_not_asked();
                    let has_hint = self.factory_id().flatten().is_some();
                    failures.push(((is_closed, (address == present) == has_hint, at), fault));
                }
                Err(fault) if address == present || fault.is_outage() => return Err(fault),
                Err(_) => {}
            }
        }
        let best = failures.into_iter().min_by_key(|(rank, _)| *rank).map(|(_, fault)| fault);
        Err(best.unwrap_or_else(|| self.display.silence(DETECTING, "on any port")))
    }

    pub(super) async fn move_to(self, address: &Address) -> Result<()> {
        let was_woken = self.is_starting();
        if self.display.move_to(address) {
            self.display.link()?;
            self.slot.await_turn(DETECTING).await?;
            // The wake packet went to the host, and so to the display at whichever port.
            if was_woken {
                self.note(Event::Woken);
            }
        }
        Ok(())
    }

    /// Looks into the outage that a job is about to end with. The display may have been replaced
    /// by one on another port, or may have another ID.
    pub(crate) async fn explain(self, fault: Fault) -> Fault {
        let Some(family) =
            self.display.family().filter(|_| fault.is_outage() && !fault.was_not_asked())
        else {
            return fault;
        };
        if self.display.has_other_ports() && fault.is_transient() && !fault.may_have_happened {
            let here = std::future::ready(Err::<(), _>(fault.clone()));
            let Ok(_moved) = self.search_ports(here).await else { return fault };
            let link = self.slot.link();
            let confirmed =
                self.on(&mut *self.lock(&link).await, family, DETECTING).confirm().await;
            return confirmed.err().unwrap_or(fault);
        }
        let link = self.slot.link();
        // Where any display has answered, its IDs have been set.
        if self.display.named.is_none()
            || self.factory_id().is_none() && link.lock().await.spoken().is_some()
        {
            return fault;
        }
        self.name_factory_id((&link, self.display.address()), &[family.protocol()], fault).await
    }
}
