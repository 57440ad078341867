//! Actions, keys, raw commands, and blinking the picture.

use std::time::Duration;

use tokio::time::sleep;

use crate::codec::batch::{self, WriteGroup};
use crate::detect::Wanted;
use crate::device::power::Event;
use crate::device::queue::Wait;
use crate::family::Family;
use crate::fault::{Fault, Kind, Result};
use crate::link::Mode;
use crate::protocol::{Direction, Frame, PROTOCOLS, Protocol};
use crate::session::{LockedLink, Session};
use crate::setting::action::Effect;
use crate::setting::kind::Kind as Holds;
use crate::setting::{Action, Setting, Value};

const BLINKS: usize = 3;
const HALF_A_BLINK: Duration = Duration::from_millis(400);
/// What makes a picture blink, best first.
const BLINKERS: [&str; 3] = ["backlight", "brightness", "screen_mute"];

/// The silence after a restart is no reason to look for a fault, though a dead display gives the same.
fn restarting(mut fault: Fault) -> Fault {
    if !(fault.is_silence() && fault.may_have_happened) {
        return fault;
    }
    (fault.detail, fault.was_sent) = ("after it was sent".into(), None);
    fault.observations =
        vec!["A restart drops the link, so this does not mean that it failed".into()];
    fault.advise("Give the display time to start, and do not send it again blindly")
}

/// What `payload` does to the power, if it presses a key for that.
fn power_key(action: &Action, payload: &[u8]) -> Option<Event> {
    let (_, key) = action.arguments(payload)?.into_iter().find(|(name, _)| *name == "key")?;
    match key.to_string().as_str() {
        "power" => Some(Event::Toggled),
        "power_on" => Some(Event::Sent { on: true }),
        "power_off" => Some(Event::Sent { on: false }),
        _ => None,
    }
}

impl Session<'_> {
    pub(super) async fn act(self, family: &Family, calls: &[(&Action, Vec<u8>)]) -> Result<()> {
        let Some((action, _)) = calls.first() else { return Ok(()) };
        let mode = match action.effect {
            Effect::Limits | Effect::Source => Mode::Write,
            Effect::Step | Effect::Reset => Mode::Once,
            Effect::Regroup | Effect::Renumber | Effect::Restart => {
                self.display
                    .needs_reply(|| format!("{} is for one display at a time", action.name))?;
                Mode::Once
            }
            Effect::ShutDown => Mode::Power { on: false },
        };
        // What counts twice is best not sent to a display that is deaf yet.
        if !mode.repeats() {
            self.let_start(family, (action.name, "")).await?;
        }
        for (done, (_, payload)) in calls.iter().enumerate() {
            // Whoever tries again has to know that the earlier keys went out.
            let after = if done == 0 {
                String::new()
            } else {
                format!("key {}, after {done} done", done + 1)
            };
            let doing = (action.name, after.as_str());
            let write = |_| async move {
                let link = self.slot.link();
                let mut wire = self.lock(&link).await;
                let new_id = payload.get(1).copied().filter(|_| action.effect == Effect::Renumber);
                let mut link = LockedLink { new_id, ..self.on(&mut wire, family, doing) };
                let adapted = link.adapted(payload, action.since).await?;
                link.switches = power_key(action, payload);
                match action.effect {
                    Effect::ShutDown => link.change_power(&adapted, false).await,
                    Effect::Restart => link.write(&adapted, mode).await.map_err(restarting),
                    _ => link.write(&adapted, mode).await,
                }
            };
            self.with_retries(doing, mode, write).await?;
        }
        if action.effect != Effect::ShutDown {
            self.allow_for(action.busy).await;
        }
        Ok(())
    }

    pub(super) async fn send_raw(self, code: u8, data: &[u8]) -> Result<Vec<u8>> {
        let frame = Frame::new(self.display.id, code, data);
        let protocol = self.protocol_for(&frame).await?;
        if protocol.encode(Direction::Request, &frame).is_none() {
            return Err(self.display.blame(Fault::invalid(protocol.why_unfit(&frame))));
        }
        let (link, name, table) =
            (self.slot.link(), format!("{code:02X}"), Family::generic_table(protocol));
        let mut wire = self.lock(&link).await;
        let reply = self
            .on(&mut wire, table, ("send", &name))
            .send(&frame.payload(), Mode::Once, false)
            .await?;
        self.allow_for(None).await;
        Ok(reply)
    }

    /// The protocol to send a raw `frame` in, which is asked for if need be. The family may stay unknown.
    async fn protocol_for(self, frame: &Frame) -> Result<&'static dyn Protocol> {
        let (display, named) = (self.display, self.slot.link().named_protocol());
        let could_fit = PROTOCOLS.iter().any(|p| p.encode(Direction::Request, frame).is_some());
        if display.known_table().is_none()
            && !display.is_broadcast()
            && could_fit
            && named.is_none()
        {
            match self.plain().identify(Wanted::Family, |_, _| ()).await {
                // Standby may hide it from everything but this very command.
                Err(fault) if !fault.is_silence() => return Err(fault),
                _ => {}
            }
        }
        Ok(self.slot.link().named_protocol().unwrap_or(display.protocol()))
    }

    /// Blinks the picture, so that someone can tell which display this is.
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
        let was_changed = session.settle().is_some();
        let left =
            format!("It may be left blinked: set {} to {} again", usual.names(), usual.value);
        restored
            .map_err(|e| if was_changed { e.having_happened().remark(left) } else { e })
            .and(blinked)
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
