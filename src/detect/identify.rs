//! Asks a display what it is: first which protocol it speaks, and then its labels in that one.

use std::time::Duration;

use super::ports::Found;
use super::probe_order::{DETECTING, Probe, detection, next_allowed};
use crate::device::power::Reading;
use crate::family::Family;
use crate::fault::{Kind, Result};
use crate::link::{Link, Wire};
use crate::protocol::{PROTOCOLS, Protocol};
use crate::session::{Doing, Effort, Handle, Session};
use crate::setting::kind::label;

const READING_POWER: Doing = ("read", "power");

/// What a display says it is.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Identity {
    /// The family, if a label names a known model.
    pub family: Option<&'static Family>,
    /// The last label that it gave.
    pub model: Option<String>,
    /// What it is, if that is known and cannot be controlled.
    pub(crate) unsupported: Option<&'static str>,
    pub(super) answers: Vec<String>,
}

/// How much is to be found out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    /// No label is read where the protocol has only one family.
    Family,
    Label,
}

impl Session<'_> {
    /// Asks for its labels, and shows them to `then` while the link is still held.
    pub(crate) async fn identify(
        self,
        wanted: Wanted,
        then: impl Fn(&Identity, &Wire) + Sync,
    ) -> Result<Identity> {
        let here = || async {
            let link = self.slot.link();
            let mut wire = self.lock(&link).await;
            let protocols = self.display.candidates(&link, &wire);
            let found = self
                .identify_on(&mut wire, DETECTING, wanted)
                .await
                .inspect(|found| then(found, &wire));
            let is_settled = wire.spoken().is_some();
            drop(wire);
            match found {
                Err(fault) if !is_settled => Err(self
                    .name_factory_id((&link, self.display.address()), &protocols, fault)
                    .await),
                found => found,
            }
        };
        let found = match self.display.has_other_ports() {
            true => self.search_ports(here()).await,
            false => here().await.map(Found::Here),
        };
        match found {
            Ok(Found::Here(identity)) => Ok(identity),
            Ok(Found::Moved(_open)) => here().await,
            // Nothing has shown that its ID is an ordinary one.
            Err(fault) if fault.is_outage() && fault.is_transient() => {
                self.display.needs_reply(|| "cannot detect the family".into()).and(Err(fault))
            }
            Err(fault) => Err(fault),
        }
    }

    pub(super) async fn identify_on(
        self,
        wire: &mut Wire,
        doing: Doing<'_>,
        wanted: Wanted,
    ) -> Result<Identity> {
        let protocols = self.display.candidates(&self.slot.link(), wire);
        if let [only] = protocols[..] {
            if !only.profile().probes_by_label {
                self.ping_on(only, wire, doing).await?;
            }
            return self.labels_in(only, wire, doing, wanted, None).await;
        }
        let is_patient = matches!(self.effort, Effort::Patient | Effort::Plain);
        let retries = if is_patient { self.options().retries } else { 0 };
        let mut silence = None;
        let mut probes = detection(&protocols, self.display.address(), self.options(), retries);
        while let Some(Probe { protocol, read, wait }) =
            next_allowed(&mut probes, self.display.id, &wire.guard)
        {
            let session = self.trying(Effort::Glance { wait, may_dial_again: is_patient });
            match session.on(wire, Family::generic_table(protocol), doing).read(read).await {
                Err(fault) if fault.is_silence() => silence = silence.or(Some(fault)),
                Err(fault) if fault.is_unreachable() => {
                    return Err(silence.filter(|_| fault.is_transient()).unwrap_or(fault));
                }
                answer => {
                    let label =
                        (protocol.profile().labels.first() == Some(&read)).then_some(answer);
                    return self.labels_in(protocol, wire, doing, wanted, label).await;
                }
            }
        }
        Err(silence.unwrap_or_else(|| self.display.silence(doing, "in any protocol")))
    }

    /// Reads its labels, but for the `first` if that has been answered already.
    async fn labels_in(
        self,
        protocol: &'static dyn Protocol,
        wire: &mut Wire,
        doing: Doing<'_>,
        wanted: Wanted,
        mut first: Option<Result<Vec<u8>>>,
    ) -> Result<Identity> {
        let (generic_table, profile) = (Family::generic_table(protocol), protocol.profile());
        let (mut model, mut answers) = (None, Vec::new());
        let mut family = Family::of_label(protocol, "");
        // Where the answer to the power has settled the family, some models ignore the label.
        let is_settled = !profile.probes_by_label && family.is_some();
        let session = if is_settled { self.brief() } else { self };
        for ask in profile.labels.iter().filter(|_| !is_settled || wanted == Wanted::Label) {
            let answer = match first.take() {
                Some(answer) => answer,
                None => session.on(wire, generic_table, doing).read(ask).await,
            };
            let words = match answer.map(|data| label(&data)) {
                Ok(text) if !text.is_empty() => {
                    family = Family::of_label(protocol, &text);
                    format!("says {:?}", model.insert(text))
                }
                Ok(_) => "is empty".into(),
                Err(fault) if fault.kind == Kind::BadReply => "is empty".into(),
                Err(fault) if fault.is_refusal() => "is refused".into(),
                Err(fault) if fault.is_silence() && is_settled => "is not answered".into(),
                Err(silence) if silence.is_silence() => {
                    match self.brief().ping_on(protocol, wire, READING_POWER).await {
                        // Its other labels would be silent too.
                        Ok(Reading::Off) => break,
                        Ok(_) => "is not answered".into(),
                        Err(_) => return Err(silence),
                    }
                }
                Err(fault) => return Err(fault),
            };
            answers.push(format!("{} {words}", protocol.spell(ask)));
            if family.is_some() && model.is_some() {
                break;
            }
        }
        // If standby hides the version, each command that depends on it asks again.
        let version = self.brief().on(wire, generic_table, doing).version().await.ok().flatten();
        let unsupported = protocol.unsupported(version);
        if self.display.family().is_none() {
            self.display.note_found(unsupported.is_none().then_some(generic_table));
        }
        let family = family.filter(|_| unsupported.is_none());
        let family = family.map(|family| self.options().table_of(family));
        Ok(Identity { family, model, unsupported, answers })
    }

    /// Succeeds if anything answers one read of the power within `wait`, even with a refusal.
    pub(super) async fn ping(self, protocol: &'static dyn Protocol, wait: Duration) -> Result<()> {
        let (link, session) =
            (self.slot.link(), self.trying(Effort::Glance { wait, may_dial_again: false }));
        session.ping_on(protocol, &mut *session.lock(&link).await, READING_POWER).await.map(drop)
    }

    async fn ping_on(
        self,
        protocol: &'static dyn Protocol,
        wire: &mut Wire,
        doing: Doing<'_>,
    ) -> Result<Reading> {
        let read = self.on(wire, Family::generic_table(protocol), doing).read_power().await;
        read.or_else(|fault| Some(Reading::of(&fault)).filter(|r| r.is_answer()).ok_or(fault))
    }
}

impl Handle {
    /// Whether a display with its ID answers in `protocol`.
    pub(super) fn would_answer(&self, protocol: &dyn Protocol) -> bool {
        self.id <= protocol.profile().highest_id && !self.is_broadcast_in(protocol)
    }

    /// The protocols that it may speak at its present address, in the order to try them.
    pub(super) fn candidates(&self, link: &Link, wire: &Wire) -> Vec<&'static dyn Protocol> {
        if let Some(settled) = link.named_protocol().or(wire.spoken()) {
            return vec![settled];
        }
        // A host that was given no port is asked in each protocol on that protocol's own.
        let is_here = |p: &dyn Protocol| !self.has_other_ports() || self.address().is_port_of(p);
        let mut open = PROTOCOLS.to_vec();
        open.retain(|protocol| is_here(*protocol) && self.would_answer(*protocol));
        let known = self.known_table().map(Family::protocol);
        open.sort_by_key(|p| (Some(*p) != known, !self.address().is_port_of(*p)));
        open
    }
}
