//! Finds a display's family with harmless reads. The same byte is a read on one family and a
//! write on another, so nothing else is sent and nothing is guessed.

use std::sync::atomic::Ordering::Relaxed;

use super::identify::{DETECTING, Identity, Wanted};
use super::place::Turn;
use super::power::{Seen, Switch};
use crate::codec::batch;
use crate::error::parts::{advice, part};
use crate::error::{Error, Result};
use crate::family::Family;
use crate::link::{Mode, Pacer, Wire};
use crate::setting::Value;
use crate::words::join;

fn name_it() -> String {
    format!("name it with {}--family or a site file's family column", part("python", "family=, "))
}

impl Turn<'_> {
    /// Its family, detected now unless it is known.
    pub(super) async fn detect(self) -> Result<&'static Family> {
        if let Some(family) = self.family() {
            return Ok(family);
        }
        Box::pin(self.persist(DETECTING, Mode::Read, |turn| async move {
            match turn.family_unless_hidden().await? {
                Some(family) => Ok(family),
                None => Err(turn.hidden(turn.is_on(self.generic_table()).await.ok())),
            }
        }))
        .await
    }

    /// Its family, or `None` if it answers but gives no label at all, as in standby.
    pub(super) async fn family_unless_hidden(self) -> Result<Option<&'static Family>> {
        if let Some(family) = self.family() {
            return Ok(Some(family));
        }
        let note = |found: &Identity, wire: &Wire| {
            found.family.into_iter().for_each(|family| self.note_family(family, wire));
        };
        let identity = self.identify(Wanted::Family, note).await.map_err(|error| match error {
            Error::NoReply { .. } => error
                .remark(&format!("Standby can hide its family: to switch it on, {}", name_it())),
            other => other,
        })?;
        match identity.family {
            Some(family) => Ok(Some(family)),
            None if identity.unsupported.is_some() => Err(Error::UnknownModel(format!(
                "{} is {}, which panelwire cannot control{}",
                self.subject(),
                identity.unsupported.unwrap_or_default(),
                identity.model.map_or(String::new(), |label| format!(". Its label is {label:?}"))
            ))),
            None if identity.model.is_none() => Ok(None),
            None => Err(Error::UnknownModel(format!(
                "{} is no model that panelwire knows: {}. {} {} ({})",
                self.subject(),
                join(&identity.answers, " and "),
                advice("If a family's manual fits it,"),
                name_it(),
                Family::keys()
            ))),
        }
    }

    /// The error for a display that gives no label, and says this of its power.
    fn hidden(self, on: Option<bool>) -> Error {
        let (why, cure) = match on {
            Some(false) => ("is in standby, which hides its family", "Switch it on, or"),
            Some(true) => (
                "gives no label, so its family is unknown",
                "If it is not just starting or in standby,",
            ),
            None => {
                ("refuses everything, as in standby, which hides its family", "To switch it on,")
            }
        };
        let cure = advice(format_args!("{cure} {} ({})", name_it(), Family::keys()));
        Error::UnknownModel(format!("{} {why}. {cure}", self.subject()))
    }

    /// The table for a call about `names`. Power alone needs no family, if the display is off.
    pub(super) async fn family_for(self, names: &[&str]) -> Result<&'static Family> {
        match self.detect().await {
            Err(Error::UnknownModel(_))
                if names == ["power"] && Box::pin(self.says_off()).await =>
            {
                Ok(self.generic_table())
            }
            found => found,
        }
    }

    async fn says_off(self) -> bool {
        matches!(self.is_on(self.generic_table()).await, Ok(false))
    }

    /// The table for writing `values`. If they switch the display on, that may have to come first.
    pub(super) async fn detect_for(
        self,
        values: &[(&str, Value)],
        pacer: Option<&Pacer>,
    ) -> Result<&'static Family> {
        let could_suit = || Family::all().iter().any(|family| batch::check(family, values).is_ok());
        match self.family() {
            Some(family) => Ok(family),
            None if values == [("power", false.into())] => self.family_for(&["power"]).await,
            None if values.contains(&("power", true.into())) && could_suit() => {
                Box::pin(self.start_and_detect(pacer)).await
            }
            None => self.detect().await,
        }
    }

    async fn start_and_detect(self, pacer: Option<&Pacer>) -> Result<&'static Family> {
        // Its family, or `None` if it says that it is off and hides that.
        let look = |turn: Self| async move {
            match turn.family_unless_hidden().await? {
                None => match turn.is_on(self.generic_table()).await {
                    Ok(false) => Ok(None),
                    on => Err(self.hidden(on.ok())),
                },
                family => Ok(family),
            }
        };
        if let Some(family) = self.persist_waking(DETECTING, Mode::Read, look).await? {
            return Ok(family);
        }
        let seen = Seen::of(self.power().verdict(Some(false)));
        self.switch(self.generic_table(), Switch { pacer, ..Switch::to(true) }, Some(seen)).await?;
        self.on_for_detection.store(true, Relaxed);
        let switched = |error: Error| {
            error
                .remark("It was switched on to detect it")
                .with(|details| details.written = vec!["power"])
        };
        self.detect().await.map_err(switched)
    }
}
