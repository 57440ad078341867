//! Asks a display for its protocol's version, before commands whose bytes depend on that.

use std::sync::Arc;

use super::confirm::Proof;
use super::conversation::Conversation;
use crate::error::{Error, Result};
use crate::setting::evidence::{Since, spell_version, version_in};
use crate::setting::kind::label;

pub(super) struct Version {
    /// In hundredths, if its label makes sense.
    number: Option<u16>,
    proof: Proof,
}

impl Conversation<'_> {
    pub(super) fn note_if_version(&self, read: &[u8], data: &[u8]) {
        if self.family.protocol().profile().version == Some(read) {
            let version = Version { number: version_in(&label(data)), proof: Proof::on(self.wire) };
            self.turn.version.store(Some(Arc::new(version)));
        }
    }

    pub(super) async fn version(&mut self) -> Result<Option<u16>> {
        let Some(read) = self.family.protocol().profile().version else { return Ok(None) };
        let known = || self.turn.version.load_full();
        if !known().is_some_and(|version| version.proof.holds(self.wire)) {
            let (verb, object) = self.doing;
            self.turn
                .needs_reply(|| format!("cannot {verb} {object} without asking for the version"))?;
            Box::pin(self.read(read)).await?;
        }
        Ok(self.turn.version.load_full().and_then(|version| version.number))
    }

    /// The byte that this display leaves out after the code of `payload`, if it does. Fails if
    /// the display is too old for the command.
    pub(super) async fn implied(
        &mut self,
        payload: &[u8],
        since: Option<Since>,
    ) -> Result<Option<u8>> {
        let Some(since) = since else { return Ok(None) };
        match self.version().await? {
            Some(version) if version >= since.version => Ok(None),
            Some(_) if since.implied.is_some() && payload.get(1) == since.implied.as_ref() => {
                Ok(since.implied)
            }
            version => Err(self.turn.blame(Error::Unsupported(format!(
                "cannot {}: that needs {} {} or later, and this display has {}. Nothing was sent",
                self.turn.call(self.doing).doing,
                self.family.protocol().profile().name,
                spell_version(since.version),
                version.map_or("no version that can be read".into(), spell_version)
            )))),
        }
    }

    /// `payload` in the form that this display's version takes.
    pub(super) async fn adapted(
        &mut self,
        payload: &[u8],
        since: Option<Since>,
    ) -> Result<Vec<u8>> {
        let skip = usize::from(self.implied(payload, since).await?.is_some());
        Ok([&payload[..1], &payload[1 + skip..]].concat())
    }
}
