//! Whether a display is on, starting or in standby, and the patience that a starting one gets.
//!
//! Every call that may meet a starting display goes through [`Display::patiently`].

use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use tokio::time::{sleep, timeout};

use super::{Display, Manner};
use crate::error::{Error, Result};
use crate::family::Family;
use crate::link::{LONGEST_WAIT, Switch};

/// The pause between looks at a display that is starting.
const POLL: Duration = Duration::from_millis(500);
/// How much longer a look holds back for others who are using the link, and in what steps.
const GIVE_WAY: (u32, Duration) = (100, Duration::from_millis(50));

/// What a display that answers is doing. One that does not is unreachable, which is an error.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum State {
    On,
    /// It says that it is on, but takes nothing else yet.
    Starting,
    /// It says that it is off, or refuses to say.
    Standby,
}

/// Counts as one call that waits for a display, until it is dropped.
pub(super) struct Waiting<'a>(&'a Display);

impl Drop for Waiting<'_> {
    fn drop(&mut self) {
        self.0.0.waiting.fetch_sub(1, Relaxed);
    }
}

impl Display {
    /// Asks twice a second until the display says that it is on and has finished starting, through
    /// outages and refusals. One that is on when the time runs out has not failed.
    pub async fn wait_until_on(&self, patience: Duration) -> Result<()> {
        if self.is_broadcast() {
            // That ID may be an ordinary one in its protocol.
            self.detect().await?;
            self.needs_reply(|| "cannot wait for power".into())?;
        }
        let mut last = Err("it has not answered".to_string());
        let poll = async {
            let (mut waiting, mut was_down) = (None, false);
            loop {
                let state = self.state().await;
                let is_up = matches!(state, Ok(State::On | State::Starting));
                let unforeseen = matches!(state, Ok(State::Starting)) && waiting.is_none();
                // It has only just come on, whoever did that.
                if is_up && was_down || unforeseen && !self.is_starting() {
                    self.note_switch(true);
                }
                was_down = !is_up;
                last = match state {
                    Ok(State::On) => return Ok(()),
                    Ok(State::Starting) if !self.is_starting() => return Ok(()),
                    Ok(State::Starting) => Ok(()),
                    Ok(State::Standby) => Err("it says that it is off".into()),
                    Err(error @ (Error::InvalidValue(_) | Error::UnknownModel(_))) => {
                        return Err(error);
                    }
                    Err(error) => Err(error.to_string()),
                };
                waiting.get_or_insert_with(|| self.waiting());
                self.pause().await;
            }
        };
        let outcome = timeout(patience.min(LONGEST_WAIT), poll).await;
        outcome.unwrap_or_else(|_| {
            let time = patience.as_secs_f64();
            last.map_err(|last| self.silence(("wait", "until on"), format!("in {time} s: {last}")))
        })
    }

    /// Takes one look.
    pub(crate) async fn state(&self) -> Result<State> {
        let display = self.brief();
        let Some(family) = display.family_unless_hidden().await? else {
            let on = display.is_on(Family::asleep()).await;
            return Ok(if matches!(on, Ok(true)) { State::Starting } else { State::Standby });
        };
        match display.is_on(family).await {
            Ok(true) if display.is_ready(family).await => Ok(State::On),
            Ok(true) => Ok(State::Starting),
            Ok(false) | Err(Error::Refused { .. }) => Ok(State::Standby),
            Err(error) => Err(error),
        }
    }

    /// Takes one look, and if it is on, reads those of `names` that it has, with one try each.
    #[cfg(feature = "python")]
    pub(crate) async fn look(&self, names: &[&str]) -> Result<(State, super::Status)> {
        let state = self.state().await?;
        let Some(family) = self.family().filter(|_| state == State::On) else {
            return Ok((state, super::Status::default()));
        };
        let own: Vec<_> =
            names.iter().copied().filter(|name| family.setting(name).is_ok()).collect();
        Ok((state, self.brief().survey(&own).await?))
    }

    /// What it says of its power.
    pub(super) async fn is_on(&self, family: &Family) -> Result<bool> {
        let link = self.link()?;
        self.talk(&mut *link.hold().await, family, ("read", "power")).is_on().await
    }

    /// Whether it answers for its input, which is among the last things that a display gets ready.
    pub(super) async fn is_ready(&self, family: &Family) -> bool {
        self.readiness(family).await.is_ok()
    }

    async fn readiness(&self, family: &Family) -> Result<()> {
        let (link, source) = (self.link()?, family.setting("source")?);
        self.talk(&mut *link.hold().await, family, ("read", "source"))
            .record(source)
            .await
            .map(drop)
    }

    /// Waits for a display that we have switched on to be ready, or for its time to run out.
    pub(super) async fn let_start(&self, family: &Family) {
        if self.is_starting() && !self.is_broadcast() {
            let ready = self.patiently(|display| async move { display.readiness(family).await });
            let _ = Box::pin(ready).await;
        }
    }

    /// Makes `attempt` and, while the display is starting, repeats it after refusals and silence.
    pub(super) async fn patiently<T, F: Future<Output = Result<T>>>(
        &self,
        attempt: impl Fn(Self) -> F,
    ) -> Result<T> {
        self.patiently_while(Error::may_pass, attempt).await
    }

    /// The same, after the errors that `may_repeat` allows.
    pub(super) async fn patiently_while<T, F: Future<Output = Result<T>>>(
        &self,
        may_repeat: fn(&Error) -> bool,
        attempt: impl Fn(Self) -> F,
    ) -> Result<T> {
        let mut waiting = None;
        loop {
            // Single tries leave the link free for others. The last attempt is an ordinary one.
            let starting = self.1 == Manner::Patient && self.is_starting();
            match attempt(if starting { self.brief() } else { self.plain() }).await {
                Err(error) if starting && may_repeat(&error) => {}
                Err(error) if waiting.is_some() => return Err(self.too_slow(error)),
                outcome => return outcome,
            }
            waiting.get_or_insert_with(|| self.waiting());
            Box::pin(self.pause()).await;
        }
    }

    /// Adds to an error that the display's time to start has run out.
    pub(super) fn too_slow(&self, error: Error) -> Error {
        let time = self.options().warm_up.as_secs_f64();
        error.remark(&format!("It was given {time} s to start; a longer warm-up allows more"))
    }

    /// Whether we switched it on or woke it less than `warm_up` ago.
    pub(super) fn is_starting(&self) -> bool {
        self.last_switch().is_some_and(|last| last.on && last.at.elapsed() < self.options().warm_up)
    }

    pub(super) fn last_switch(&self) -> Option<Switch> {
        self.link().ok()?.last_switch(self.id())
    }

    pub(super) fn note_switch(&self, on: bool) {
        if let Ok(link) = self.link() {
            link.note_switch((!self.is_broadcast()).then_some(self.id()), on);
        }
    }

    /// The pause between looks. A look at a silent display is costly, so it gives way to others.
    pub(super) async fn pause(&self) {
        sleep(POLL).await;
        let (Ok(link), (times, step)) = (self.link(), GIVE_WAY) else { return };
        for _ in (0..times).take_while(|_| self.0.silent.load(Relaxed) && link.is_busy()) {
            sleep(step).await;
        }
    }

    pub(super) fn waiting(&self) -> Waiting<'_> {
        self.0.waiting.fetch_add(1, Relaxed);
        Waiting(self)
    }

    /// Whether a call is waiting for it, rather than talking to it.
    pub(crate) fn is_awaited(&self) -> bool {
        self.0.waiting.load(Relaxed) > 0
    }
}
