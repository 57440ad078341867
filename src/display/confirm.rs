//! Makes sure that a detected family is still the display's. Displays get replaced, and the
//! frame that unlocks one family locks another.
//!
//! A detected family is confirmed by its label after a silence, on each new connection, and after
//! `TRUSTED_FOR`. If it has changed, that call fails with a mismatch and sends nothing, and the
//! next uses the new family. A named family is trusted.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use tokio::time::Instant;

use super::conversation::Conversation;
use super::identify::Wanted;
use super::place::Turn;
use crate::error::parts::{advice, part};
use crate::error::{Error, Result};
use crate::family::Family;
use crate::link::Wire;

/// A display on a serial line can be swapped between two calls, with no outage to show for it.
const TRUSTED_FOR: Duration = Duration::from_secs(300);

pub(super) struct Detected {
    pub family: &'static Family,
    /// Unless there has been an outage since.
    proof: Option<Proof>,
}

/// The connection on which a label was read, and when.
#[derive(Clone, Copy)]
pub(super) struct Proof(u64, Instant);

impl Proof {
    pub(super) fn on(wire: &Wire) -> Self {
        Self(wire.connection_number(), Instant::now())
    }

    pub(super) fn holds(self, wire: &Wire) -> bool {
        self.0 == wire.connection_number() && self.1.elapsed() < TRUSTED_FOR
    }
}

impl Turn<'_> {
    pub(super) fn note_family(self, family: &'static Family, wire: &Wire) {
        let proof = Some(Proof::on(wire));
        self.detected.store(Some(Arc::new(Detected { family, proof })));
    }

    pub(super) fn note_silence(self, silent: bool) {
        self.place.silent.store(silent, Relaxed);
        if silent {
            self.version.store(None);
        }
        if silent && let Some(known) = &*self.detected.load() {
            self.detected.store(Some(Arc::new(Detected { family: known.family, proof: None })));
        }
    }
}

impl Conversation<'_> {
    /// Whether a frame of this conversation's family rests on a detection.
    pub(super) fn rests_on_detection(&self) -> bool {
        self.turn.named.is_none() && !self.family.is_generic()
    }

    /// Whether that detection still holds, as long as the connection does.
    pub(super) fn is_proven(&self) -> bool {
        self.turn.detected.load().as_ref().is_some_and(|known| {
            std::ptr::eq(known.family, self.family)
                && known.proof.is_some_and(|proof| proof.holds(self.wire))
        })
    }

    /// Reads the labels again, and fails unless they name the same family.
    pub(super) async fn confirm(&mut self) -> Result<()> {
        let (turn, old) = (self.turn, self.family);
        let identity = Box::pin(turn.identify_on(self.wire, self.doing, Wanted::Family)).await?;
        let now = match (identity.family, identity.model.or(identity.unsupported.map(Into::into))) {
            (Some(family), _) => {
                turn.note_family(family, self.wire);
                if std::ptr::eq(family, old) {
                    return Ok(());
                }
                family.name().into()
            }
            (None, Some(label)) => {
                turn.detected.store(None);
                format!("{label:?}")
            }
            (None, None) => {
                return Err(Error::UnknownModel(format!(
                    "{} gives no label, as in standby, so it may no longer be a {}. {}",
                    turn.subject(),
                    old.name(),
                    advice("Nothing was sent. Switch it on, or name its family")
                )));
            }
        };
        Err(Error::Mismatch(format!(
            "{} was a {}, but is now a {}. {}",
            turn.subject(),
            old.name(),
            part("replacement", now),
            advice("Nothing was sent; check the values, and try again")
        )))
    }
}
