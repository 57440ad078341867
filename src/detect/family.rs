//! Finds a display's family with harmless reads. The same byte is a read on one family and a
//! write on another, so nothing else is sent and nothing is guessed.

use super::identify::{Identity, Wanted};
use super::probe_order::DETECTING;
use crate::device::power::Reading;
use crate::device::power_change::Goal;
use crate::family::Family;
use crate::fault::{Fault, Kind, Result};
use crate::link::{Link, Mode, Wire};
use crate::session::{Seen, Session};
use crate::words::{join, python_only};

fn name_it() -> String {
    format!("name it with {}--family or a site file's family column", python_only("family=, "))
}

impl Session<'_> {
    /// The display's family, detected now unless it is known.
    pub(crate) async fn detect(self) -> Result<&'static Family> {
        if let Some(family) = self.display.family() {
            return Ok(family);
        }
        Box::pin(self.with_retries(DETECTING, Mode::Read, |session| async move {
            match session.family_unless_hidden().await? {
                Some(family) => Ok(family),
                None => Err(session.hidden(session.see(self.display.generic_table()).await)),
            }
        }))
        .await
    }

    /// The display's family, or `None` if it answers but gives no label at all, as in standby.
    pub(crate) async fn family_unless_hidden(self) -> Result<Option<&'static Family>> {
        if let Some(family) = self.display.family() {
            return Ok(Some(family));
        }
        let note = |found: &Identity, wire: &Wire| {
            found.family.into_iter().for_each(|family| self.note_family(Some(family), wire));
        };
        let identity = self.identify(Wanted::Family, note).await;
        let is_hidden = match &identity {
            Ok(found) => {
                found.family.is_none() && found.model.is_none() && found.unsupported.is_none()
            }
            Err(fault) => fault.is_outage() && fault.is_transient(),
        };
        if is_hidden && let Some(family) = self.recall_family().await? {
            return Ok(Some(family));
        }
        let identity =
            identity.map_err(|fault| match fault.is_silence() && !fault.was_not_asked() {
                true => fault
                    .remark(format!("Standby can hide its family: to switch it on, {}", name_it())),
                false => fault,
            })?;
        let unknown = |detail| self.display.blame(Fault::new(Kind::UnknownModel, detail));
        match (identity.family, identity.unsupported, identity.model) {
            (Some(family), ..) => Ok(Some(family)),
            (None, Some(kind), model) => {
                let label = model.map(|label| format!("Its label is {label:?}"));
                let fault = unknown(format!("is {kind}, which panelwire cannot control"));
                Err(fault.with(|parts| parts.observations.extend(label)))
            }
            (None, None, None) => Ok(None),
            (None, None, Some(_)) => {
                let answers = join(&identity.answers, " and ");
                let cure =
                    format!("If a family's manual fits it, {} ({})", name_it(), Family::keys());
                Err(unknown(format!("is no model that panelwire knows: {answers}")).advise(cure))
            }
        }
    }

    /// The family that another object in this process has detected, at any of the display's ports.
    async fn recall_family(self) -> Result<Option<&'static Family>> {
        for (address, endpoint) in self.display.ports() {
            let known = Link::claim(endpoint, None).ok();
            let known =
                known.and_then(|link| link.chain().device(Some(self.display.id)).detected.family);
            if let Some((family, _)) = known {
                self.move_to(address).await?;
                self.display.note_found(Family::named(family.key()).ok());
                return Ok(self.display.family());
            }
        }
        Ok(None)
    }

    /// The fault of a display that gives no label, and whose power has been `seen`.
    fn hidden(self, seen: Seen) -> Fault {
        let (why, cure) = match (seen.reading, seen.fault) {
            (Reading::Busy | Reading::NotAsked, Some(fault)) => return fault,
            (Reading::On, _) => (
                "gives no label, so its family is unknown",
                "If it is not just starting or in standby,",
            ),
            (_, None) => ("is in standby, which hides its family", "Switch it on, or"),
            _ => ("refuses everything, as in standby, which hides its family", "To switch it on,"),
        };
        let fault = self.display.blame(Fault::new(Kind::UnknownModel, why));
        fault.advise(format!("{cure} {} ({})", name_it(), Family::keys()))
    }

    /// The table for a job that is about the power alone, which needs no family if that is off.
    pub(crate) async fn table_for_power(self) -> Result<&'static Family> {
        match self.detect().await {
            Err(fault) if fault.kind == Kind::UnknownModel => {
                let table = self.display.generic_table();
                if Box::pin(self.see(table)).await.reading == Reading::Off {
                    Ok(table)
                } else {
                    Err(fault)
                }
            }
            found => found,
        }
    }

    /// The family of a display that is to be switched on, and whether that had to come first.
    pub(crate) async fn start_and_detect(self) -> Result<(&'static Family, bool)> {
        // The family, or else the look which shows that standby hides it.
        let look = |session: Self| async move {
            match session.family_unless_hidden().await? {
                Some(family) => Ok(Ok(family)),
                None => match session.see(self.display.generic_table()).await {
                    seen @ Seen { reading: Reading::Off, .. } => Ok(Err(seen)),
                    seen => Err(self.hidden(seen)),
                },
            }
        };
        let seen = match self.with_retries_waking(DETECTING, Mode::Read, look).await? {
            Ok(family) => return Ok((family, false)),
            Err(seen) => seen,
        };
        self.switch(self.display.generic_table(), true, Goal::Acknowledged, Some(seen)).await?;
        let family = self.detect().await.map_err(|fault| {
            fault
                .remark("It was switched on to detect it")
                .with(|parts| parts.written = vec!["power"])
        });
        Ok((family?, true))
    }
}
