//! Blinks a display's picture, so that someone can tell which one it is.

use std::time::Duration;

use tokio::time::sleep;

use super::Display;
use super::conversation::Doing;
use super::place::Turn;
use crate::codec::batch;
use crate::device::queue::{Purpose, Wait};
use crate::error::{Error, Result};
use crate::family::Family;
use crate::setting::Value;
use crate::setting::kind::Kind;

const BLINKING: Doing = ("blink", "the picture");
const BLINKS: usize = 3;
const HALF_A_BLINK: Duration = Duration::from_millis(400);
/// What makes a picture blink, best first.
const BLINKERS: [&str; 3] = ["backlight", "brightness", "screen_mute"];

type Reading = (&'static str, Value);

impl Display {
    pub(crate) async fn blink(&self) -> Result<()> {
        let place = self.enter(Purpose::Write, BLINKING).await?;
        let family = place.turn().detect().await?;
        let (usual, other) = place.turn().two_looks(family).await?;
        let (turn, usual) = (place.turn().waiting_for(Wait::Hidden), &usual);
        place.finish_if_cancelled(&batch::plan(family, std::slice::from_ref(usual))?);
        let blinks = async {
            for value in [&other, usual].into_iter().cycle().take(2 * BLINKS - 1) {
                turn.set_many(std::slice::from_ref(value)).await?;
                turn.wait_for(BLINKING, sleep(HALF_A_BLINK)).await?;
            }
            Ok(())
        };
        let outcome = blinks.await;
        let restored = turn.set_many(std::slice::from_ref(usual)).await;
        place.finish_if_cancelled(&[]);
        restored.and(outcome)
    }
}

impl Turn<'_> {
    /// A setting's present value, and the one that looks least like it.
    async fn two_looks(self, family: &Family) -> Result<(Reading, Reading)> {
        let mut failure = None;
        for name in BLINKERS.into_iter().filter(|name| family.setting(name).is_ok()) {
            match self.get(name).await {
                Ok(usual) => match opposite(family, name, &usual) {
                    Some(other) => return Ok(((name, usual), (name, other))),
                    None => continue,
                },
                Err(error) => match self.judge_silence(family, name, error).await {
                    error if error.ends_call() => return Err(error),
                    error => failure = failure.or(Some(error)),
                },
            }
        }
        let lack = || format!("{}@{} has nothing to blink with", self.id, self.address());
        Err(failure.unwrap_or_else(|| Error::Unsupported(lack())))
    }
}

fn opposite(family: &Family, name: &str, value: &Value) -> Option<Value> {
    match (family.setting(name).ok()?.kind, value) {
        (_, Value::Bool(on)) => Some((!on).into()),
        (Kind::Number(number), &Value::Int(now)) => {
            let [low, high] = [i32::MIN, i32::MAX].map(|far| number.moved(now, far.into()));
            Some(if now - low > high - now { low } else { high }.into())
        }
        _ => None,
    }
}
