//! Finds out why a display does not answer: `listen` collects `evidence` in each protocol, scans
//! look elsewhere, and `findings` names the cause.

mod evidence;
mod findings;
mod holders;
mod listen;

use std::sync::Arc;
use std::time::Duration;

use tokio::time::{Instant, sleep};

use self::evidence::{Evidence, Heard};
use self::findings::{Finding, about_answer, access_fault, cannot_open, cause_of_silence, model};
use self::findings::{shared_port, slowness, traffic_fault};
use self::listen::{Listener, PAUSES, REPLY_TIME, request};
use super::identify::Wanted;
use super::probe_order::DETECTING;
use super::scan::{Found, scan_chain};
use crate::device::queue::Purpose;
use crate::family::Family;
use crate::fault::{Fault, Kind, Obstacle, Result};
use crate::protocol::{PROTOCOLS, Protocol};
use crate::session::{Handle, Options, QueueSlot};
use crate::transport::{Address, Blocked, Endpoint};
use crate::words::join;

const RATES: [u32; 7] = [9600, 115_200, 19_200, 38_400, 57_600, 4800, 2400];
/// How long a slow display is waited for, unless the timeout is longer.
const LONGEST_WAIT: Duration = Duration::from_secs(6);
/// A serial line has no new connection, so only quiet lets a display drop half a frame.
const BETWEEN_PROTOCOLS: Duration = Duration::from_millis(300);

pub(crate) struct Diagnosis<'a> {
    /// It must be closed, so that its link is free for other protocols and rates.
    pub display: &'a Handle,
    /// Its address as its user gave it.
    pub spelt: &'a str,
    /// The other IDs to try.
    pub ids: &'a [u8],
    /// Is called as each of those is tried, in each protocol.
    pub step: &'a (dyn Fn() + Sync),
}

fn is_secured(fault: &Fault) -> bool {
    fault.kind == Kind::Unreachable(Obstacle::Secured)
}

impl Diagnosis<'_> {
    pub(crate) async fn run(self) -> Finding {
        let holders = match self.display.address() {
            Address::Serial(port) => holders::holders(port).join(", "),
            _ => String::new(),
        };
        self.find_cause(&holders).await.unwrap_or_else(|fault| cannot_open(&fault, &holders))
    }

    async fn find_cause(&self, holders: &str) -> Result<Finding> {
        if !holders.is_empty() {
            let display = self.handle(
                self.display.address(),
                self.display.protocol(),
                1,
                &self.display.options,
            )?;
            let probe = display.protocol().power_probe(1);
            let opened = display.link()?.lock().await.open_tap(&request(&display, &probe)).await;
            return opened
                .map(|_| shared_port(holders))
                .map_err(|blocked| self.unreachable(blocked));
        }
        let seen = self.find_protocol().await?;
        if let Some(finding) =
            access_fault(&seen).or_else(|| traffic_fault(&seen)).or_else(|| slowness(&seen))
        {
            return Ok(finding);
        }
        if seen.heard.delay.is_none() {
            return Ok(self
                .look_elsewhere(&seen)
                .await?
                .unwrap_or_else(|| cause_of_silence(&seen)));
        }
        let found = self.ask_models(&seen, &[self.display.id], seen.timeout()).await?;
        let identity = found.first().and_then(|found| found.identity.as_ref());
        let unsupported = match identity.and_then(|identity| identity.family) {
            None => self.ask_if_unsupported(&seen, seen.timeout()).await?,
            Some(_) => None,
        };
        Ok(unsupported.unwrap_or_else(|| about_answer(&seen, identity, self.display.family())))
    }

    fn unreachable(&self, Blocked(obstacle, advice): Blocked) -> Fault {
        self.display.fault(Kind::Unreachable(obstacle), DETECTING, "").advise(advice)
    }

    /// A display of no family, that is asked in `protocol` first and has one try.
    fn handle(
        &self,
        address: &Address,
        protocol: &'static dyn Protocol,
        id: u8,
        options: &Options,
    ) -> Result<Arc<Handle>> {
        let options =
            Options { retries: 0, expect_reply: true, any_port: false, ..options.clone() };
        let handle = match &self.display.ports()[0] {
            own @ (_, Endpoint::Memory(..)) => Handle::at(None, own.clone(), id, options),
            _ => Handle::new(None, address.clone(), id, options),
        };
        handle.inspect(|handle| handle.note_found(Some(Family::generic_table(protocol))))
    }

    /// Listens in each protocol, the likeliest first, until one is understood.
    async fn find_protocol(&self) -> Result<Evidence> {
        let (given, named) = (self.display.address(), self.display.family().map(Family::protocol));
        let place = |family: &'static Family| match self.display.options.any_port {
            true => (family, given.at_port(family.protocol().profile().port)),
            false => (family, given.clone()),
        };
        let families = PROTOCOLS.iter().filter(|own| self.display.id <= own.profile().highest_id);
        let families =
            families.filter_map(|own| Family::all().iter().find(|f| f.protocol() == *own));
        let mut left: Vec<_> = families.map(place).collect();
        let is_given = |own| !self.display.options.any_port && given.is_port_of(own);
        left.sort_by_key(|(family, _)| {
            (Some(family.protocol()) != named, !is_given(family.protocol()))
        });
        let mut tried = Vec::<Evidence>::new();
        while !left.is_empty() {
            let (family, address) = left.remove(0);
            let seen = self.listen(family, &address, tried.is_empty()).await?;
            if seen.fault.as_ref().is_some_and(is_secured) {
                // Only the protocol that greeted can log in.
                let login = left.iter().find(|(family, _)| family.protocol().login().is_some());
                return match login.filter(|_| seen.display.secret().is_some()) {
                    Some((family, _)) => self.listen(family, &address, true).await,
                    None => Ok(seen),
                };
            }
            // Interference counts only in the first protocol: in later ones, junk may pass for frames.
            if seen.is_understood() || tried.is_empty() && traffic_fault(&seen).is_some() {
                return Ok(seen);
            }
            if seen.fault.is_some() {
                left.retain(|(_, other)| *other != address);
            } else if tried.is_empty() && !seen.hung_up() && seen.junk().is_empty() {
                // One quick probe in each protocol may spare the long search in the wrong ones.
                let found = self
                    .scan(&seen, &[self.display.id], REPLY_TIME, None)
                    .await
                    .unwrap_or_default();
                let heard = found
                    .iter()
                    .find_map(|one| one.identity.as_ref()?.family)
                    .map(Family::protocol);
                left.sort_by_key(|(family, _)| Some(family.protocol()) != heard);
            }
            tried.push(seen);
            sleep(BETWEEN_PROTOCOLS).await;
        }
        Ok(tried.swap_remove(tried.iter().position(|seen| seen.fault.is_none()).unwrap_or(0)))
    }

    async fn listen(
        &self,
        family: &'static Family,
        address: &Address,
        is_first: bool,
    ) -> Result<Evidence> {
        let (id, profile) = (self.display.id, family.protocol().profile());
        let display = self.handle(address, family.protocol(), id, &self.display.options)?;
        let asked = self.ids.iter().filter(|id| !profile.factory_ids.contains(id));
        let mut other_ids = Vec::from_iter(profile.factory_ids.iter().chain(asked).copied());
        other_ids.retain(|other| *other != id && *other <= profile.highest_id);
        // The later protocols share their wait, or each would add as much to a silent address.
        let shares = if is_first { 1 } else { PROTOCOLS.len() as u32 };
        let (link, longest_wait) = (display.link()?, display.timeout().max(LONGEST_WAIT / shares));
        let mut seen =
            Evidence { display, family, other_ids, fault: None, heard: Heard::default() };
        let (wire, opened) = (&mut *link.lock().await, Instant::now());
        let listened =
            Listener { wire, seen: &mut seen, longest_wait, step: self.step, opened }.run().await;
        Ok(Evidence { fault: listened.err().map(|blocked| self.unreachable(blocked)), ..seen })
    }

    /// Scans the link that was `seen`. A port that does not open again is a finding, and no silence.
    async fn scan(
        &self,
        seen: &Evidence,
        ids: &[u8],
        wait: Duration,
        rate: Option<u32>,
    ) -> Result<Vec<Found>> {
        let options = self.display.options.clone().with_timeout(wait);
        let options = Options { baudrate: rate.unwrap_or(options.baudrate), ..options };
        let display = |id| self.handle(seen.display.address(), seen.protocol(), id, &options);
        scan_chain(display, ids, false, || ()).await.or_else(|fault| match fault.kind {
            Kind::Unreachable(Obstacle::Secured | Obstacle::Busy) => Err(fault),
            _ => Ok(Vec::new()),
        })
    }

    /// Asks IDs that have answered what they are.
    async fn ask_models(&self, seen: &Evidence, ids: &[u8], wait: Duration) -> Result<Vec<Found>> {
        let mut found = Ok(Vec::new());
        for pause in PAUSES {
            if !found.as_ref().is_ok_and(|found| !found.is_empty()) {
                sleep(pause).await;
                found = self.scan(seen, ids, wait, None).await;
            }
        }
        found
    }

    /// Detection also recognises some dialects that no family speaks, which our probes miss.
    async fn ask_if_unsupported(&self, seen: &Evidence, wait: Duration) -> Result<Option<Finding>> {
        let options = self.display.options.clone().with_timeout(wait);
        let display =
            self.handle(seen.display.address(), seen.protocol(), self.display.id, &options)?;
        let slot = QueueSlot::join(&display, Purpose::Read, None, None)?;
        slot.await_turn(DETECTING).await?;
        let found = slot.session().identify(Wanted::Family, |_, _| ()).await;
        let advice = |kind| format!("It answers, but is {kind}, which panelwire cannot control.");
        Ok(found.ok().and_then(|found| Some(("unsupported", advice(found.unsupported?)))))
    }

    /// Looks under other IDs, for other dialects, and then at other rates, until something answers.
    async fn look_elsewhere(&self, seen: &Evidence) -> Result<Option<Finding>> {
        let (id, wait, heard) =
            (self.display.id, seen.timeout().min(REPLY_TIME), seen.others_heard());
        let (address, broadcast) = (seen.display.address(), seen.broadcast());
        let at =
            if address == self.display.address() { self.spelt.into() } else { address.to_string() };
        let mut found = match heard.is_empty() {
            false => self.ask_models(seen, &heard, seen.timeout().max(LONGEST_WAIT)).await?,
            true if id == broadcast => self.scan(seen, &seen.other_ids, wait, None).await?,
            true => Vec::new(),
        };
        if found.is_empty() {
            found.extend(heard.iter().map(|&id| Found {
                address: address.clone(),
                id,
                identity: None,
            }));
        }
        let or_menu = "the monitor ID in the display's menu";
        if found.is_empty() {
            found = self.scan(seen, &[broadcast], wait, None).await?;
            // In another protocol, that ID may be an ordinary one.
            let family = found.first().map(|one| one.identity.as_ref().and_then(|own| own.family));
            if family.is_some_and(|f| {
                f.unwrap_or(seen.family).protocol().profile().broadcast == broadcast
            }) {
                let cure = format!("Use {broadcast}@{at} --expect-reply, or look up {or_menu}");
                return Ok(Some((
                    "other_id",
                    format!("Something answers ID {broadcast}. {cure}."),
                )));
            }
        }
        if let Some(first) = found.first() {
            let each = found
                .iter()
                .map(|one| format!("ID {} is {}", one.id, model(one.identity.as_ref())));
            let (listed, cure) =
                (join(each, ", "), format!("Use {}@{at}, or change {or_menu}", first.id));
            return Ok(Some(("other_id", format!("ID {id} is silent, but {listed}. {cure}."))));
        }
        let unsupported = self.ask_if_unsupported(seen, wait).await?;
        if unsupported.is_some() || !seen.is_serial() {
            return Ok(unsupported);
        }
        // All users of a port must have one rate.
        seen.display.close();
        let ids = if id == 1 { vec![1] } else { vec![id, 1] };
        for rate in RATES.into_iter().filter(|rate| *rate != self.display.options.baudrate) {
            if let Some(Found { id, .. }) = self.scan(seen, &ids, wait, Some(rate)).await?.first() {
                let advice = format!("ID {id} answers at {rate} baud. Use --baudrate {rate}.");
                return Ok(Some(("other_baudrate", advice)));
            }
        }
        Ok(None)
    }
}
