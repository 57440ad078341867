//! What became of each secret that this process sent. Wrong ones can lock a display.

use std::collections::HashMap;
use std::net::SocketAddr;
use std::sync::{Arc, Mutex};

use tokio::sync::OwnedMutexGuard;

use super::blocked::Blocked;
use crate::fault::Obstacle;
use crate::process::{PerProcess, lock};
use crate::protocol::Denied;

/// How often a secret that has never been accepted may go without a verdict.
const UNJUDGED: u8 = 2;
const NO_VERDICT: &str = "it gave no verdict on the PIN";

/// What a peer has made of one secret.
#[derive(Clone, Copy)]
pub(super) enum Standing {
    Unjudged(u8),
    Accepted,
    Refused(&'static str),
}

impl Standing {
    /// The standing of `secret` at `peer`, once any login that is under way has its verdict.
    pub(super) async fn of(peer: SocketAddr, secret: &str) -> OwnedMutexGuard<Self> {
        type Standings = HashMap<(SocketAddr, String), Arc<tokio::sync::Mutex<Standing>>>;
        static SENT: PerProcess<Mutex<Standings>> = PerProcess::new();
        let standing = lock(SENT.get_or_init(Mutex::default))
            .entry((peer, secret.into()))
            .or_insert_with(|| Arc::new(Self::Unjudged(0).into()))
            .clone();
        standing.lock_owned().await
    }

    /// Fails if the secret may not be sent.
    pub(super) fn check(self) -> Result<(), Blocked> {
        match self {
            Self::Refused(why) => Err(withheld(why)),
            Self::Unjudged(UNJUDGED..) => Err(withheld(NO_VERDICT)),
            _ => Ok(()),
        }
    }

    pub(super) fn note_denied(&mut self, denied: Denied) -> Blocked {
        *self = match (denied, *self) {
            (Denied::Interrupted(why), _) => return Blocked(Obstacle::Other, why),
            (Denied::Unfit(why), _) => return Blocked(Obstacle::Secured, why),
            (Denied::Silence | Denied::HungUp, Self::Accepted) => {
                return Blocked(Obstacle::Other, NO_VERDICT.into());
            }
            (Denied::Silence, Self::Unjudged(count)) => Self::Unjudged(count + 1),
            // A reset can overtake a refusal.
            (Denied::HungUp, _) => Self::Refused("it hung up on the PIN"),
            (Denied::Refused(why), _) | (_, Self::Refused(why)) => Self::Refused(why),
        };
        self.check().err().unwrap_or(Blocked(Obstacle::Secured, NO_VERDICT.into()))
    }
}

fn withheld(why: &str) -> Blocked {
    let advice = format!(
        "it is in secured mode, and {why}. Wrong PINs can lock it, so this one is not sent there \
         again until the program restarts. Check the PIN in its menu"
    );
    Blocked(Obstacle::Secured, advice)
}
