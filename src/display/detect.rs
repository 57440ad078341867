//! Finds a display's family with harmless reads. The same byte is a read on one family and a
//! write on another, so nothing else is sent and nothing is guessed.

use super::Display;
use crate::error::{Error, Result};
use crate::family::Family;
use crate::setting::Value;
use crate::setting::kind::Kind;
use crate::words::{hex, join};

/// The reads that name the model: the first on most families, the second on the rest.
const LABELS: [&[u8]; 2] = [&[0xA2, 0x01], &[0xA1, 0x00]];

/// What a display says it is.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Identity {
    /// The family, if a label names a known model.
    pub family: Option<&'static Family>,
    /// The last label that it gave.
    pub model: Option<String>,
    answers: Vec<String>,
}

impl Display {
    /// Its family, detected now unless it is known.
    pub async fn detect(&self) -> Result<&'static Family> {
        if let Some(family) = self.family() {
            return Ok(family);
        }
        let identity = Box::pin(self.identify()).await?;
        let family = identity.family.ok_or_else(|| {
            Error::UnknownModel(format!(
                "{self} is no model that panelwire knows: {}. If a family's manual fits it, name that with family= ({})",
                join(&identity.answers, " and "),
                Family::keys()
            ))
        })?;
        Ok(self.0.family.get_or_init(|| family))
    }

    /// Like `detect`, but wakes a display that is off the network if `values` switch it on.
    pub(crate) async fn detect_for(&self, values: &[(&str, Value)]) -> Result<&'static Family> {
        if self.family().is_none() && values.contains(&("power", Value::Bool(true))) {
            return Box::pin(self.waking(|| self.detect())).await;
        }
        self.detect().await
    }

    /// Asks for its labels.
    pub async fn identify(&self) -> Result<Identity> {
        let mut identity = Identity { family: None, model: None, answers: Vec::new() };
        let link = self.link()?;
        for ask in LABELS {
            let answer =
                self.talk(&mut *link.hold().await, ("detect", "the family")).read(ask).await;
            let words = match answer.map(|data| Kind::Text.decode(&data)) {
                Ok(Ok(Value::Text(label))) if !label.is_empty() => {
                    identity.family = Family::of_model(&label);
                    format!("says {:?}", identity.model.insert(label))
                }
                Ok(_) | Err(Error::BadReply { .. }) => "is empty".into(),
                Err(Error::Refused { .. }) => "is refused".into(),
                Err(Error::NoReply { .. }) if self.ping().await.is_ok() => "is not answered".into(),
                Err(error) => return Err(error),
            };
            identity.answers.push(format!("{} {words}", hex(ask)));
            if identity.family.is_some() {
                break;
            }
        }
        Ok(identity)
    }

    /// Succeeds if anything answers one read of the power state, even with a refusal.
    pub(crate) async fn ping(&self) -> Result<()> {
        let (link, [power, _]) = (self.link()?, self.peer().framing.probes());
        match self.talk(&mut *link.hold().await, ("read", "power")).briefly().read(power).await {
            Ok(_) | Err(Error::Refused { .. } | Error::BadReply { .. }) => Ok(()),
            Err(error) => Err(error),
        }
    }
}
