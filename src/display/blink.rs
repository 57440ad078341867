//! Blinks a display's picture, so that someone can tell which one it is.

use std::time::Duration;

use tokio::runtime::Handle;
use tokio::time::sleep;

use super::Display;
use super::conversation::Doing;
use super::place::{Place, Turn};
use crate::error::{Error, Result};
use crate::family::Family;
use crate::owner::queue::{Purpose, Wait};
use crate::setting::Value;
use crate::setting::kind::Kind;

const BLINKING: Doing = ("blink", "the picture");
const BLINKS: usize = 3;
const HALF_A_BLINK: Duration = Duration::from_millis(400);
/// What makes a picture blink, best first.
const BLINKERS: [&str; 3] = ["backlight", "brightness", "screen_mute"];

type Reading = (&'static str, Value);

/// Puts the usual value back if it is dropped, and keeps the call's turn until that is done.
struct Blinking(Option<(Place, Reading)>, Handle);

impl Drop for Blinking {
    fn drop(&mut self) {
        if let Some((place, usual)) = self.0.take().filter(|(place, _)| place.is_ours()) {
            self.1.spawn(async move {
                place.await_turn(BLINKING).await?;
                place.turn().waiting_for(Wait::Blink).set_many(&[usual]).await
            });
        }
    }
}

impl Display {
    pub(crate) async fn blink(&self) -> Result<()> {
        let place = self.enter(Purpose::Write, BLINKING).await?;
        let (usual, other) = place.turn().two_looks().await?;
        let mut blinking = Blinking(None, Handle::current());
        let (place, usual) = &*blinking.0.insert((place, usual));
        let turn = place.turn().waiting_for(Wait::Blink);
        let blinks = async {
            for value in [&other, usual].into_iter().cycle().take(2 * BLINKS - 1) {
                turn.set_many(std::slice::from_ref(value)).await?;
                turn.wait_for(BLINKING, sleep(HALF_A_BLINK)).await?;
            }
            Ok(())
        };
        let outcome = blinks.await;
        let restored = turn.set_many(std::slice::from_ref(usual)).await;
        blinking.0 = None;
        restored.and(outcome)
    }
}

impl Turn<'_> {
    /// A setting's present value, and the one that looks least like it.
    async fn two_looks(self) -> Result<(Reading, Reading)> {
        let family = self.detect().await?;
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
