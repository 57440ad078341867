//! Asks a display what it is: first which protocol it speaks, and then its labels in that one.

use std::time::Duration;

use super::talk::Doing;
use super::{Display, Manner};
use crate::error::{Error, Result};
use crate::family::Family;
use crate::frame::{PROTOCOLS, Protocol, RECOGNISED};
use crate::link::Wire;
use crate::setting::kind::label;
use crate::words::hex;

pub(super) const DETECTING: Doing = ("detect", "the family");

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

/// How long each of `count` probes in other protocols is waited for, after the first protocol has
/// cost `timeouts`. Together they take less than that again.
pub(crate) fn share(timeout: Duration, timeouts: u32, count: usize) -> Duration {
    timeout.min(timeout * timeouts * 9 / 10 / count.max(1) as u32)
}

impl Display {
    /// Asks for its labels.
    pub async fn identify(&self) -> Result<Identity> {
        let link = self.link()?;
        self.identify_on(&mut *link.hold().await, DETECTING).await
    }

    /// The protocols that it may speak, in the order to try them.
    pub(crate) fn candidates(&self, wire: &Wire) -> Result<Vec<&'static dyn Protocol>> {
        let settled = self.link()?.named_protocol().or(wire.spoken());
        let answers = |protocol: &&dyn Protocol| {
            self.id() != protocol.traits().broadcast || self.options().expect_reply
        };
        let open: Vec<_> = PROTOCOLS.iter().copied().filter(answers).collect();
        Ok(settled.or(open.is_empty().then_some(PROTOCOLS[0])).map_or(open, |only| vec![only]))
    }

    pub(super) async fn identify_on(&self, wire: &mut Wire, doing: Doing<'_>) -> Result<Identity> {
        let candidates = self.candidates(wire)?;
        let silence = match self.labels_in(candidates[0], wire, doing).await {
            Err(silence @ Error::NoReply { .. }) if candidates.len() > 1 => silence,
            outcome => return outcome,
        };
        // A display on a serial line may still be inside the frames of the first, so ask twice.
        let others: Vec<_> =
            candidates[1..].iter().chain(&candidates[1..]).chain(RECOGNISED).collect();
        let options = self.options();
        let tries =
            if matches!(self.1, Manner::Patient | Manner::Plain) { options.retries + 1 } else { 1 };
        let wait = share(options.timeout, tries + 1, others.len());
        for &protocol in others {
            match self.glancing(wait).ping_on(protocol, wire).await {
                Ok(_) => return self.labels_in(protocol, wire, doing).await,
                Err(Error::NoReply { .. }) => {}
                Err(_) => break,
            }
        }
        Err(silence)
    }

    async fn labels_in(
        &self,
        protocol: &'static dyn Protocol,
        wire: &mut Wire,
        doing: Doing<'_>,
    ) -> Result<Identity> {
        let (stand_in, traits) = (Family::stand_in(protocol), protocol.traits());
        let (mut model, mut answers) = (None, Vec::new());
        let mut family = Family::of_label(protocol, "");
        for ask in traits.labels {
            let words =
                match self.talk(wire, stand_in, doing).read(ask).await.map(|data| label(&data)) {
                    Ok(text) if !text.is_empty() => {
                        family = Family::of_label(protocol, &text);
                        format!("says {:?}", model.insert(text))
                    }
                    Ok(_) | Err(Error::BadReply { .. }) => "is empty".into(),
                    Err(Error::Refused { .. }) => "is refused".into(),
                    Err(silence @ Error::NoReply { .. }) => {
                        match self.ping_on(protocol, wire).await {
                            // Its other labels would be silent too.
                            Ok(Some(false)) => break,
                            Ok(_) => "is not answered".into(),
                            Err(_) => return Err(silence),
                        }
                    }
                    Err(error) => return Err(error),
                };
            answers.push(format!("{} {words}", hex(ask)));
            if family.is_some() && model.is_some() {
                break;
            }
        }
        // If standby hides the version, each command that depends on it asks again.
        let version = self.brief().talk(wire, stand_in, doing).version().await.ok().flatten();
        let unsupported = protocol.unsupported(version);
        let family = family.filter(|_| unsupported.is_none());
        let family = family.map(|family| family.with_tiling_base(self.options().tiling_base));
        Ok(Identity { family, model, unsupported, answers })
    }

    /// Succeeds if anything answers one read of the power state within `wait`, even with a refusal.
    pub(crate) async fn ping(&self, protocol: &'static dyn Protocol, wait: Duration) -> Result<()> {
        let link = self.link()?;
        self.glancing(wait).ping_on(protocol, &mut *link.hold().await).await.map(drop)
    }

    async fn ping_on(
        &self,
        protocol: &'static dyn Protocol,
        wire: &mut Wire,
    ) -> Result<Option<bool>> {
        match self.brief().talk(wire, Family::stand_in(protocol), ("read", "power")).is_on().await {
            Err(Error::Refused { .. } | Error::BadReply { .. }) => Ok(None),
            on => on.map(Some),
        }
    }
}
