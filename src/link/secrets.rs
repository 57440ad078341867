//! What became of each secret that this process sent. Wrong ones can lock a display.

use std::collections::HashMap;
use std::net::SocketAddr;
use std::sync::Mutex;

use super::blocked::Blocked;
use crate::error::Obstacle;
use crate::process::{PerProcess, lock};
use crate::protocol::Denied;

/// How often a secret that has never been accepted may go without a verdict.
const UNJUDGED: u8 = 2;
const NO_VERDICT: &str = "it gave no verdict on the PIN";

#[derive(Clone, Copy)]
enum Standing {
    Unjudged(u8),
    Accepted,
    Refused(&'static str),
}

/// A secret at one peer, under whichever name that was reached.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Secret(pub SocketAddr, pub String);

impl Secret {
    fn with<T>(&self, change: impl FnOnce(&mut Standing) -> T) -> T {
        static SENT: PerProcess<Mutex<HashMap<Secret, Standing>>> = PerProcess::new();
        let mut sent = lock(SENT.get_or_init(Mutex::default));
        change(sent.entry(self.clone()).or_insert(Standing::Unjudged(0)))
    }

    /// Fails if it may not be sent.
    pub(super) fn check(&self) -> Result<(), Blocked> {
        match self.with(|standing| *standing) {
            Standing::Refused(why) => Err(withheld(why)),
            Standing::Unjudged(UNJUDGED..) => Err(withheld(NO_VERDICT)),
            _ => Ok(()),
        }
    }

    /// Counts it as it goes out, since the login may then be cancelled.
    pub(super) fn note_sent(&self) {
        self.with(|standing| {
            if let Standing::Unjudged(count) = standing {
                *count = count.saturating_add(1);
            }
        });
    }

    pub(super) fn note_accepted(&self) {
        self.with(|standing| *standing = Standing::Accepted);
    }

    pub(super) fn note_denied(&self, denied: Denied) -> Blocked {
        let is_proven = self.with(|standing| matches!(standing, Standing::Accepted));
        let why = match denied {
            Denied::Interrupted(why) => return Blocked(Obstacle::Other, why),
            Denied::Unfit(why) => return Blocked(Obstacle::Secured, why),
            Denied::Silence | Denied::HungUp if is_proven => {
                return Blocked(Obstacle::Other, NO_VERDICT.into());
            }
            Denied::Silence => {
                return self.check().err().unwrap_or(Blocked(Obstacle::Secured, NO_VERDICT.into()));
            }
            // A reset can overtake a refusal.
            Denied::HungUp => "it hung up on the PIN",
            Denied::Refused(why) => why,
        };
        self.with(|standing| *standing = Standing::Refused(why));
        withheld(why)
    }
}

fn withheld(why: &str) -> Blocked {
    let advice = format!(
        "it is in secured mode, and {why}. Wrong PINs can lock it, so this one is not sent there \
         again until the program restarts. Check the PIN in its menu"
    );
    Blocked(Obstacle::Secured, advice)
}
