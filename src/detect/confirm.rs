//! Makes sure that a detected family is still the display's. Displays get replaced, and the
//! frame that unlocks one family locks another.
//!
//! A detected family is confirmed by its label after a silence, on each new connection, and when its
//! `Proof` is old. If it has changed, that job fails and sends nothing, and the next uses the new
//! family. A named family is trusted.

use super::identify::Wanted;
use crate::device::Proof;
use crate::family::Family;
use crate::fault::{Fault, Kind, Result};
use crate::link::Wire;
use crate::session::{LockedLink, Session};

impl Session<'_> {
    /// Notes the family that the labels have just shown on `wire`.
    pub(super) fn note_family(self, family: Option<&'static Family>, wire: &Wire) {
        let proof = Some(Proof::on(wire.connection_number()));
        self.device(|device| device.detected.family = family.map(|family| (family, proof)));
        self.display.note_found(family);
    }
}

impl LockedLink<'_> {
    /// Whether a frame of this table rests on a detection.
    pub(crate) fn rests_on_detection(&self) -> bool {
        self.session.display.named.is_none() && !self.family.is_generic()
    }

    /// Whether that detection still holds, as long as the connection does.
    pub(crate) fn is_proven(&self) -> bool {
        matches!(self.session.device(|device| device.detected.family), Some((family, Some(proof)))
            if family.key() == self.family.key() && proof.holds_on(self.wire.connection_number()))
    }

    /// Reads the labels again, and fails unless they name the same family.
    pub(crate) async fn confirm(&mut self) -> Result<()> {
        let (session, old) = (self.session, self.family.name());
        let identity = Box::pin(session.identify_on(self.wire, self.doing, Wanted::Family)).await?;
        let label = identity.model.or(identity.unsupported.map(Into::into));
        let name = identity.family.map(|family| family.name().into());
        let Some(now) = name.or(label.map(|label| format!("{label:?}"))) else {
            let detail = format!("gives no label, as in standby, so it may no longer be a {old}");
            let fault = session.display.blame(Fault::new(Kind::UnknownModel, detail));
            return Err(fault.advise("Nothing was sent. Switch it on, or name its family"));
        };
        session.note_family(identity.family, self.wire);
        if now == old {
            return Ok(());
        }
        let fault = Fault::new(Kind::Replaced, format!("was a {old}, but is now a {now}"));
        Err(session
            .display
            .blame(fault)
            .advise("Nothing was sent; check the values, and try again"))
    }
}
