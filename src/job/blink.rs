//! Blinks a display's picture, so that someone can tell which one it is.

use std::time::Duration;

use tokio::time::sleep;

use crate::codec::batch::{self, WriteGroup};
use crate::device::queue::Wait;
use crate::family::Family;
use crate::fault::{Fault, Kind, Result};
use crate::session::Session;
use crate::setting::kind::Kind as Holds;
use crate::setting::{Setting, Value};

const BLINKS: usize = 3;
const HALF_A_BLINK: Duration = Duration::from_millis(400);
/// What makes a picture blink, best first.
const BLINKERS: [&str; 3] = ["backlight", "brightness", "screen_mute"];

impl Session<'_> {
    pub(super) async fn blink(self, family: &'static Family) -> Result<()> {
        let ([usual, other], session) =
            (self.two_looks(family).await?, self.waiting_for(Wait::Hidden));
        session.owe(usual.clone());
        let blinks = async {
            for look in [&other, &usual].into_iter().cycle().take(2 * BLINKS - 1) {
                session.write_group(family, look).await?;
                session.wait_for(("blink", "the picture"), sleep(HALF_A_BLINK)).await?;
            }
            Ok(())
        };
        let blinked = blinks.await;
        let restored = session.write_group(family, &usual).await;
        session.settle();
        restored.and(blinked)
    }

    /// The writes of a setting's present value, and of the one that looks least like it.
    async fn two_looks(self, family: &'static Family) -> Result<[WriteGroup<'static>; 2]> {
        let mut failure = None;
        for setting in BLINKERS.into_iter().filter_map(|name| family.find(name)) {
            let write =
                |value| batch::plan(family, &[(setting.name, value)]).map(|mut one| one.remove(0));
            match self.read(family, setting).await {
                Ok(usual) => match opposite(setting, &usual) {
                    Some(other) => return Ok([write(usual)?, write(other)?]),
                    None => continue,
                },
                Err(fault) => match self.judge_silence(family, fault).await {
                    fault if fault.ends_call() => return Err(fault),
                    fault => failure = failure.or(Some(fault)),
                },
            }
        }
        let lack = || Fault::new(Kind::Unsupported, "the display has nothing to blink with");
        Err(failure.unwrap_or_else(|| self.display.blame(lack())))
    }
}

fn opposite(setting: &Setting, value: &Value) -> Option<Value> {
    match (setting.kind, value) {
        (_, Value::Bool(on)) => Some((!on).into()),
        (Holds::Number(number), &Value::Int(now)) => {
            let [low, high] = [i32::MIN, i32::MAX].map(|far| number.moved(now, far.into()));
            Some(if now - low > high - now { low } else { high }.into())
        }
        _ => None,
    }
}
