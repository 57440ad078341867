//! Asks a display what it is: first which protocol it speaks, and then its labels in that one.

use std::time::Duration;

use super::conversation::Doing;
use super::place::{Effort, Turn};
use super::{Display, Inner};
use crate::error::{Error, Result};
use crate::family::Family;
use crate::link::{Link, Wire};
use crate::process::lock;
use crate::protocol::{PROTOCOLS, Protocol, RECOGNISED};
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

impl Turn<'_> {
    /// Asks for its labels, and shows them to `then` while the link is still held.
    pub(super) async fn identify(self, then: impl Fn(&Identity, &Wire)) -> Result<Identity> {
        let here = || async {
            let link = self.link();
            let mut wire = link.hold().await;
            self.identify_on(&mut wire, DETECTING).await.inspect(|found| then(found, &wire))
        };
        let outage = match here().await {
            Err(error) if error.is_outage() && error.is_transient() => error,
            outcome => return outcome,
        };
        for protocol in self.protocols_elsewhere() {
            let address = self.address().at_port(protocol.traits().port);
            let stand_in = Some(Family::stand_in(protocol));
            let Ok(there) = Display::with_options(stand_in, address, self.id, self.options.clone())
            else {
                continue;
            };
            let probe = self.place.unqueued_at(&there)?;
            let mut answer = probe.turn().ping(protocol, self.glance()).await;
            if matches!(answer, Err(Error::NoReply { .. })) {
                answer = probe.turn().ping(protocol, self.glance()).await;
            }
            drop(probe);
            match answer {
                Ok(()) => {
                    self.move_to(&there).await?;
                    return here().await;
                }
                Err(error) if !error.is_transient() => return Err(error),
                Err(_) => {}
            }
        }
        // Nothing has shown that its ID is an ordinary one.
        self.needs_reply(|| "cannot detect the family".into()).and(Err(outage))
    }

    async fn move_to(self, there: &Display) -> Result<()> {
        let starting = self.is_starting().then(|| self.power());
        self.moved.get_or_init(|| (there.address().clone(), there.inner.endpoint().clone()).into());
        self.link.store(None);
        self.place.await_turn(DETECTING).await?;
        starting.into_iter().for_each(|power| self.set_power(power));
        Ok(())
    }

    /// How long each probe after the first protocol's is waited for.
    fn glance(self) -> Duration {
        let options = &self.options;
        let tries = if matches!(self.effort, Effort::Patient | Effort::Plain) {
            options.retries + 1
        } else {
            1
        };
        share(options.timeout, tries + 1, 2 * (PROTOCOLS.len() - 1) + RECOGNISED.len())
    }

    pub(super) async fn identify_on(self, wire: &mut Wire, doing: Doing<'_>) -> Result<Identity> {
        let candidates = self.candidates(&self.link(), wire);
        let Some((&first, others)) = candidates.split_first() else {
            return Err(self.silence(doing, "in any protocol".into()));
        };
        let silence = match self.labels_in(first, wire, doing).await {
            Err(silence @ Error::NoReply { .. }) if !others.is_empty() => silence,
            outcome => return outcome,
        };
        // On a serial line a probe may meet a display that is still inside the frames of another
        // protocol, and on any link it may be lost, so each goes out twice.
        for &protocol in others.iter().chain(others).chain(RECOGNISED) {
            match self.trying(Effort::Glance(self.glance())).ping_on(protocol, wire).await {
                Ok(_) => return self.labels_in(protocol, wire, doing).await,
                Err(Error::NoReply { .. }) => {}
                Err(_) => break,
            }
        }
        Err(silence)
    }

    async fn labels_in(
        self,
        protocol: &'static dyn Protocol,
        wire: &mut Wire,
        doing: Doing<'_>,
    ) -> Result<Identity> {
        let (stand_in, traits) = (Family::stand_in(protocol), protocol.traits());
        let (mut model, mut answers) = (None, Vec::new());
        let mut family = Family::of_label(protocol, "");
        for ask in traits.labels {
            let words =
                match self.converse(wire, stand_in, doing).read(ask).await.map(|data| label(&data))
                {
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
        let version = self.brief().converse(wire, stand_in, doing).version().await.ok().flatten();
        let unsupported = protocol.unsupported(version);
        *lock(&self.heard_in) = unsupported.is_none().then_some(protocol);
        let family = family.filter(|_| unsupported.is_none());
        let family = family.map(|family| family.with_tiling_base(self.options.tiling_base));
        Ok(Identity { family, model, unsupported, answers })
    }

    pub(super) async fn ping(self, protocol: &'static dyn Protocol, wait: Duration) -> Result<()> {
        let link = self.link();
        self.trying(Effort::Glance(wait)).ping_on(protocol, &mut *link.hold().await).await.map(drop)
    }

    async fn ping_on(
        self,
        protocol: &'static dyn Protocol,
        wire: &mut Wire,
    ) -> Result<Option<bool>> {
        match self
            .brief()
            .converse(wire, Family::stand_in(protocol), ("read", "power"))
            .is_on()
            .await
        {
            Err(Error::Refused { .. } | Error::BadReply { .. }) => Ok(None),
            on => on.map(Some),
        }
    }
}

impl Inner {
    /// Whether `protocol` is to be looked for on a port of its own.
    fn is_elsewhere(&self, protocol: &dyn Protocol) -> bool {
        self.options.any_port && *self.address() != self.address().at_port(protocol.traits().port)
    }

    /// Whether a display with its ID answers in `protocol`.
    fn would_answer(&self, protocol: &dyn Protocol) -> bool {
        self.id != protocol.traits().broadcast || self.options.expect_reply
    }

    fn protocols_elsewhere(&self) -> Vec<&'static dyn Protocol> {
        let is_free = self.family().is_none() && self.moved.get().is_none();
        let fits = |p: &&dyn Protocol| is_free && self.is_elsewhere(*p) && self.would_answer(*p);
        PROTOCOLS.iter().copied().filter(fits).collect()
    }

    /// The protocols that it may speak at its present address, in the order to try them.
    fn candidates(&self, link: &Link, wire: &Wire) -> Vec<&'static dyn Protocol> {
        if let Some(settled) = link.named_protocol().or(wire.spoken()) {
            return vec![settled];
        }
        let fits = |p: &&dyn Protocol| !self.is_elsewhere(*p) && self.would_answer(*p);
        let mut open: Vec<_> = PROTOCOLS.iter().copied().filter(fits).collect();
        open.sort_by_key(|protocol| **protocol != *self.protocol());
        open
    }
}

impl Display {
    /// The protocols that it may speak at its present address, in the order to try them.
    pub(crate) async fn candidates(&self) -> Result<Vec<&'static dyn Protocol>> {
        let link = self.link()?;
        Ok(self.inner.candidates(&link, &*link.hold().await))
    }
}
