//! The calls that can be made on a display. Each takes a place in its queue when it starts, and
//! keeps its turn to its end.

use super::identify::Wanted;
use super::write::{action_payloads, unbegun};
use super::{Changes, Display, Identity, Status};
use crate::codec::batch;
use crate::device::queue::Purpose::{self, PowerOff, Read, Write};
use crate::display::stagger::Stagger;
use crate::error::Result;
use crate::family::Family;
use crate::protocol::Protocol;
use crate::setting::Value;
use crate::setting::action::Effect;
use crate::setting::glossary::Stage;

impl Display {
    /// Its family, detected now unless it is known.
    pub async fn detect(&self) -> Result<&'static Family> {
        match self.family() {
            Some(family) => Ok(family),
            None => self.enter(Read, ("detect", "the family")).await?.turn().detect().await,
        }
    }

    /// Asks for its labels.
    pub async fn identify(&self) -> Result<Identity> {
        self.enter(Read, ("detect", "the family"))
            .await?
            .turn()
            .identify(Wanted::Label, |_, _| ())
            .await
    }

    /// Reads one setting.
    pub async fn get(&self, name: &str) -> Result<Value> {
        self.enter(Read, ("read", name)).await?.turn().get(name).await
    }

    /// Reads several settings, each record once. Fails at the first that cannot be read.
    pub async fn get_many(&self, names: &[&str]) -> Result<Vec<(&'static str, Value)>> {
        self.enter(Read, ("read", "settings")).await?.turn().get_many(names).await
    }

    /// Reads every setting, as [`Display::survey`] does.
    pub async fn status(&self) -> Result<Status> {
        self.enter(Read, ("read", "settings")).await?.turn().status().await
    }

    /// Reads what it can of `names`, each record once, and notes the errors of the rest.
    ///
    /// After a silence it asks for the power state, and sends no more if that is silent too. It
    /// fails as a whole only if the link cannot be opened, the family cannot be detected, or a
    /// power-off ends its wait.
    pub async fn survey(&self, names: &[&str]) -> Result<Status> {
        self.enter(Read, ("read", "settings")).await?.turn().survey(names).await
    }

    /// The reply to each of the family's reads, as code and data, or `None` for silence.
    pub async fn dump(&self) -> Result<Vec<(Vec<u8>, Option<Vec<u8>>)>> {
        self.enter(Read, ("read", "settings")).await?.turn().dump().await
    }

    /// Reads every setting that a later `apply` can restore. Passing states such as power, and the
    /// clock, are left out.
    pub async fn backup(&self) -> Result<Status> {
        self.enter(Read, ("read", "settings")).await?.turn().backup().await
    }

    /// Reads the settings in `values`, and returns those that differ. Writes nothing.
    pub async fn plan(&self, values: &[(&str, Value)]) -> Result<Changes> {
        self.enter(Read, ("read", "settings")).await?.turn().plan(values).await
    }

    /// Writes one setting.
    pub async fn set(&self, name: &str, value: impl Into<Value>) -> Result<()> {
        self.set_many(&[(name, value.into())]).await
    }

    /// Checks every value, then writes them: power-on first, then source and modes, then levels,
    /// and power-off last. Stops at the first write that fails, and lists what was written.
    pub async fn set_many(&self, values: &[(&str, Value)]) -> Result<()> {
        let place = self.enter(self.purpose_of(values)?, ("set", "values")).await;
        place.map_err(|error| unbegun(error, values))?.turn().set_many(values).await
    }

    /// Writes the values that differ, and reads them back: a display may acknowledge what it
    /// then ignores. Returns what it changed.
    pub async fn apply(&self, values: &[(&str, Value)]) -> Result<Changes> {
        self.apply_staggered(values, None).await
    }

    /// Like `apply`, but a power-on waits until `stagger` allows it.
    pub(crate) async fn apply_staggered(
        &self,
        values: &[(&str, Value)],
        stagger: Option<&Stagger>,
    ) -> Result<Changes> {
        if let Some(family) = self.family() {
            super::reconcile::check_state(family, values).map_err(|e| self.inner.blame(e))?;
        }
        let place = self.enter(self.purpose_of(values)?, ("apply", "values")).await;
        place.map_err(|error| unbegun(error, values))?.turn().apply(values, stagger).await
    }

    /// Moves a level by `by`, as far as the end of its range, and returns the new value.
    /// No other call gets between the read and the write.
    pub async fn step(&self, name: &str, by: i64) -> Result<Value> {
        self.adjust(name, Some(by), false).await
    }

    /// Turns a switch over, and returns the new value. No other call gets between the read and the
    /// write.
    pub async fn toggle(&self, name: &str) -> Result<Value> {
        self.adjust(name, None, false).await
    }

    /// Steps `by` so much, or without that toggles. With `verify` it reads the new value back.
    pub(crate) async fn adjust(&self, name: &str, by: Option<i64>, verify: bool) -> Result<Value> {
        let place = self.enter(Write, (if by.is_some() { "step" } else { "toggle" }, name)).await?;
        let turn = place.turn();
        let new = match by {
            Some(by) => turn.step(name, by).await?,
            None => turn.toggle(name).await?,
        };
        if verify
            && let Some((_, error)) = turn.apply(&[(name, new.clone())], None).await?.errors.pop()
        {
            return Err(error);
        }
        Ok(new)
    }

    /// Presses keys of the remote control, in order. All are checked first, and none is sent twice.
    pub async fn press(&self, keys: &[&str]) -> Result<()> {
        let presses: Vec<_> = keys.iter().map(|&key| vec![("key", key.into())]).collect();
        self.act_each("press", &presses).await
    }

    /// Does one of the family's actions.
    pub async fn act(&self, name: &str, arguments: &[(&str, Value)]) -> Result<()> {
        self.act_each(name, &[arguments.into()]).await
    }

    /// Does an action once for each list of arguments, having checked them all.
    pub(crate) async fn act_each(&self, name: &str, calls: &[Vec<(&str, Value)>]) -> Result<()> {
        let checked = self.family().map(|family| action_payloads(family, name, calls)).transpose();
        let purpose = match checked.map_err(|error| self.inner.blame(error))? {
            Some((action, _)) if action.effect == Effect::ShutDown => PowerOff,
            _ => Write,
        };
        self.enter(purpose, (name, "")).await?.turn().act_each(name, calls).await
    }

    /// Sends a raw command once, and returns the data of its reply. A broadcast returns none.
    pub async fn send(&self, code: u8, data: &[u8]) -> Result<Vec<u8>> {
        self.enter(Write, ("send", "a command")).await?.turn().send(code, data).await
    }

    /// Sends Wake-on-LAN packets for the `mac` in the options. `address` and `port` override
    /// `wake_to`. Nothing acknowledges them, so the display then gets its `warm_up` in any case.
    pub async fn wake(&self, address: Option<&str>, port: Option<u16>) -> Result<()> {
        // It may pass a call that is waiting for the very display that it wakes.
        self.enter(Read, ("wake", "it")).await?.turn().wake(address, port).await
    }

    /// Switches it on when `stagger` allows that, and then writes the rest of `values`.
    pub(crate) async fn set_staggered(
        &self,
        values: &[(&str, Value)],
        stagger: &Stagger,
    ) -> Result<()> {
        let place =
            self.enter(Write, ("set", "power")).await.map_err(|error| unbegun(error, values))?;
        place.turn().power_on_staggered(stagger).await.map_err(|error| unbegun(error, values))?;
        let rest: Vec<_> = values.iter().filter(|(name, _)| *name != "power").cloned().collect();
        let written = place.turn().set_many(&rest).await;
        written.map_err(|error| error.with(|details| details.written.insert(0, "power")))
    }

    /// Succeeds if anything answers one read of the power state within `wait`, even with a refusal.
    pub(crate) async fn ping(
        &self,
        protocol: &'static dyn Protocol,
        wait: std::time::Duration,
    ) -> Result<()> {
        self.enter(Read, ("read", "power")).await?.turn().ping(protocol, wait).await
    }

    /// What a write of `values` is to its queue. Bad values fail here, and so end no other call.
    fn purpose_of(&self, values: &[(&str, Value)]) -> Result<Purpose> {
        let checked = match self.family() {
            Some(family) => batch::check(family, values).map_err(|e| self.inner.blame(e))?,
            None => {
                let mut all = Family::all().iter();
                all.find_map(|family| batch::check(family, values).ok()).unwrap_or_default()
            }
        };
        let mut stages = checked.iter().map(|(setting, value)| batch::stage(setting, value));
        Ok(if stages.any(|stage| stage == Stage::PowerOff) { PowerOff } else { Write })
    }
}

#[cfg(feature = "python")]
impl Display {
    /// From now on a write fails, with nothing sent, if its turn has not come within `time`.
    pub(crate) fn expire_commands(&self, time: std::time::Duration) {
        self.inner.expiry.get_or_init(|| time);
    }

    /// Its state, and if it is on, what it has of `names`, with one try each.
    pub(crate) async fn look(&self, names: &[&str]) -> Result<(&'static str, Status)> {
        self.enter(Read, ("read", "power")).await?.turn().look(names).await
    }

    /// The table for writing `values`. If they switch the display on, that may have to come first.
    pub(crate) async fn detect_for(&self, values: &[(&str, Value)], pacer: &Stagger) -> Result<()> {
        if self.family().is_none() {
            let purpose = if values.is_empty() { Read } else { self.purpose_of(values)? };
            let place = self.enter(purpose, ("detect", "the family")).await?;
            place.turn().detect_for(values, Some(&pacer.writes)).await?;
        }
        Ok(())
    }

    /// Ends when a read could be made, and so after a blink that was cut short has been put back.
    pub(crate) async fn settle(&self) -> Result<()> {
        self.enter(Read, ("wait for", "earlier calls")).await.map(drop)
    }
}
