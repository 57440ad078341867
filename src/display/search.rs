//! Looks for a display elsewhere: on the other protocols' ports, and under the IDs that makers set.

use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use futures_util::stream::{FuturesUnordered, StreamExt};
use tokio::sync::oneshot;
use tokio::time::timeout;

use super::Inner;
use super::identify::DETECTING;
use super::place::Turn;
use super::probing::may_ask;
use crate::error::{Call, Error, Result};
use crate::link::{Failure, Link, Mode, Narrator, Peer, Request};
use crate::protocol::{Direction, Frame, PROTOCOLS, Protocol};
use crate::transport::Address;
use crate::transport::Blocked;
use crate::transport::Endpoint;

/// How long the present port has to itself. It wins if a host has displays on several.
const HEAD_START: Duration = Duration::from_millis(100);

pub(super) type Port = (Address, Endpoint);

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

impl Inner {
    /// Its host's ports that some protocol has, the one that it was given first.
    fn ports(&self) -> &[Port] {
        self.ports.get_or_init(|| {
            let mut ports = vec![(self.address.clone(), self.endpoint.clone())];
            for protocol in PROTOCOLS {
                let address = self.address.at_port(protocol.profile().port);
                if let Address::Tcp { host, port } = address.clone()
                    && ports.iter().all(|(known, _)| *known != address)
                {
                    ports.push((address, Endpoint::Tcp { host, port }));
                }
            }
            ports.into()
        })
    }

    pub(super) fn has_other_ports(&self) -> bool {
        self.named.is_none() && self.options.any_port && matches!(self.address, Address::Tcp { .. })
    }

    /// Whether `id` answers one read of its power within `wait`, even with a refusal. It is not asked
    /// if that would complete a write.
    async fn knock(
        &self,
        (link, address): (&Link, &Address),
        protocol: &'static dyn Protocol,
        id: u8,
        wait: Duration,
    ) -> Result<bool> {
        let (read, gap, patience) = (protocol.probes()[0], self.options.gap, self.options.timeout);
        let power_wait = Duration::ZERO;
        let request = Request {
            peer: Peer { id, protocol, timeout: wait, patience, retries: 0, gap, power_wait },
            frame: &Frame::carrying(id, read),
            secret: self.secret(),
            mode: Mode::Read,
            narrator: address,
            pacer: None,
            on_send: &|| (),
            only_on: None,
            new_id: None,
        };
        let mut wire = link.lock().await;
        if !may_ask(&wire.unanswered, protocol, id, read) {
            return Ok(false);
        }
        match wire.exchange(&request).await {
            Err(Failure::Blocked(Blocked(obstacle, advice))) => {
                Err(Error::Unreachable { call: self.call_at(address), obstacle, advice })
            }
            outcome => Ok(outcome.is_ok()),
        }
    }

    fn call_at(&self, address: &Address) -> Call {
        Call { address: address.to_string(), ..self.call(DETECTING) }
    }

    /// Adds to the `silence` of ID 1 that a display answers under an ID that its maker set. Only
    /// reads go there, and the search is made once.
    pub(super) async fn name_factory_id(
        &self,
        place: (&Link, &Address),
        protocols: &[&'static dyn Protocol],
        silence: Error,
    ) -> Error {
        let ids = protocols.iter().flat_map(|p| p.profile().factory_ids.iter().map(|id| (*p, *id)));
        let ids: Vec<_> = ids.collect();
        if self.id != 1 || ids.is_empty() || !matches!(silence, Error::NoReply { .. }) {
            return silence;
        }
        if self.factory_id.get().is_none() {
            let mut found = None;
            for (protocol, id) in ids {
                if let Ok(true) = self.knock(place, protocol, id, self.options.timeout / 4).await {
                    found = Some(id);
                    break;
                }
            }
            self.factory_id.get_or_init(|| found);
        }
        match self.factory_id.get().copied().flatten() {
            Some(id) => silence.remark(&format!(
                "ID {id} answers there, which is a factory setting: use {id}@{}, or give the \
                 display ID 1 in its menu",
                place.1
            )),
            None => silence,
        }
    }

    /// Its link at one of its ports, if it answers there in a protocol that has that port.
    async fn try_port(&self, (address, endpoint): &Port) -> Result<Link> {
        let link = Link::claim(endpoint, None)?;
        let fits = |p: &&dyn Protocol| address.is_port_of(*p) && self.would_answer(*p);
        let owners: Vec<_> = PROTOCOLS.iter().copied().filter(fits).collect();
        for &protocol in owners.repeat(2.min(self.options.retries as usize + 1)).iter() {
            if self
                .knock((&link, address), protocol, self.id, self.options.timeout_in(protocol))
                .await?
            {
                return Ok(link);
            }
        }
        let advice = "on any of the usual ports. Check the monitor ID in its menu".into();
        let (call, heard) = (self.call_at(address), Vec::new());
        let silence = Error::NoReply { call, may_have_happened: false, heard, advice };
        Err(self.name_factory_id((&link, address), &owners, silence).await)
    }
}

impl Turn<'_> {
    /// Does `here` and, while that meets an outage, tries all the other ports at once.
    pub(super) async fn search_ports<T: Send>(
        self,
        here: impl Future<Output = Result<T>> + Send,
    ) -> Result<Found<T>> {
        let (present, (running, ended)) = (self.port.load(Relaxed), oneshot::channel::<()>());
        let start = timeout(HEAD_START, ended).map(drop).shared();
        let mut tries = FuturesUnordered::<BoxFuture<_>>::new();
        tries.push(Box::pin(async move {
            let _running = running;
            (present, here.await.map(Found::Here))
        }));
        for (at, port) in self.ports().iter().enumerate().filter(|(at, _)| *at != present) {
            let (inner, start): (&Inner, _) = (&self, start.clone());
            tries.push(Box::pin(async move {
                start.await;
                (at, inner.try_port(port).await.map(Found::Moved))
            }));
        }
        // A port that opens tells more than one that does not, and the present one than another.
        let mut failures = Vec::new();
        while let Some((at, outcome)) = tries.next().await {
            match outcome {
                Ok(found) => {
                    drop(tries);
                    return self.move_to(at).await.map(|()| found);
                }
                Err(error) if error.is_outage() && error.is_transient() => {
                    let is_closed = matches!(error, Error::Unreachable { .. });
                    let has_hint = self.factory_id.get().is_some_and(Option::is_some);
                    failures.push(((is_closed, (at == present) == has_hint, at), error));
                }
                Err(error) if at == present || error.is_outage() => return Err(error),
                Err(_) => {}
            }
        }
        let best = failures.into_iter().min_by_key(|(rank, _)| *rank).map(|(_, error)| error);
        Err(best.unwrap_or_else(|| self.silence(DETECTING, "on any port".into())))
    }

    async fn move_to(self, port: usize) -> Result<()> {
        let starting = self.is_starting().then(|| self.power());
        if self.port.swap(port, Relaxed) != port {
            self.link.store(None);
            self.place.await_turn(DETECTING).await?;
            starting.into_iter().for_each(|power| self.set_power(power));
        }
        Ok(())
    }

    /// Looks into the outage that a call is about to end with. The display may have been replaced
    /// by one on another port, or may have another ID.
    pub(super) async fn explain(self, error: Error) -> Error {
        let is_clean = error.is_outage() && error.is_transient() && !error.may_have_happened();
        match self.family() {
            Some(family) if is_clean && self.has_other_ports() => {
                let here = std::future::ready(Err::<(), _>(error.clone()));
                let Ok(_moved) = self.search_ports(here).await else { return error };
                let link = self.link();
                let confirmed =
                    self.converse(&mut *link.lock().await, family, DETECTING).confirm().await;
                confirmed.err().unwrap_or(error)
            }
            Some(family) if error.is_outage() && self.named.is_some() => {
                let link = self.link();
                // Where any display has answered, its IDs have been set.
                if self.factory_id.get().is_none() && link.lock().await.spoken().is_some() {
                    return error;
                }
                self.name_factory_id((&link, self.address()), &[family.protocol()], error).await
            }
            _ => error,
        }
    }
}
