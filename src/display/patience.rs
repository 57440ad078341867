//! Trying again while a display has a reason to fail, as when it starts.

use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use tokio::time::sleep;

use super::conversation::Doing;
use super::place::{Effort, Turn};
use crate::device::Excuses;
use crate::device::power::State;
use crate::device::queue::Wait;
use crate::error::{Error, Result};
use crate::family::Family;
use crate::link::Mode;

/// The pause between looks at a display.
const POLL: Duration = Duration::from_millis(500);
/// How much longer a look holds back for others who are using the link, and in what steps.
const GIVE_WAY: (u32, Duration) = (100, Duration::from_millis(50));

impl Excuses {
    pub(super) fn cover(self, error: &Error) -> bool {
        let excused =
            if error.is_outage() || error.is_busy() { self.silence } else { self.refusal };
        error.is_transient() && (excused || self.closed_port && error.is_closed_port())
    }
}

impl Turn<'_> {
    /// Makes `attempt`, and repeats it while its failure is excused and its `mode` allows that.
    pub(super) async fn persist<T, F: Future<Output = Result<T>>>(
        self,
        doing: Doing<'_>,
        mode: Mode,
        attempt: impl Fn(Self) -> F,
    ) -> Result<T> {
        let (mut earlier, mut was_starting) = (None, false);
        loop {
            let before = self.excuses(doing.1);
            // Single tries leave the link free for others. The last attempt is an ordinary one.
            let error =
                match attempt(if before.silence { self.brief() } else { self.plain() }).await {
                    Ok(value) => return Ok(value),
                    Err(error) => error,
                };
            let is_excused = before.cover(&error) || self.excuses(doing.1).cover(&error);
            let is_safe = mode.repeats() || !error.may_have_happened();
            let error = error.after(earlier);
            if !(is_excused && is_safe) {
                let error = match self.effort {
                    Effort::Patient => Box::pin(self.explain(error)).await,
                    _ => error,
                };
                return Err(if was_starting && !is_excused { self.too_slow(error) } else { error });
            }
            was_starting |= self.is_starting();
            let only_busy = !(error.is_outage() || was_starting);
            let turn = if self.begins_pieces && error.may_have_happened() {
                self.waiting_for(Wait::MidSetting)
            } else if only_busy {
                self.waiting_for(Wait::Change)
            } else {
                self
            };
            if let Err(superseded) = Box::pin(turn.pause(doing)).await {
                return Err(superseded.after(Some(error)));
            }
            earlier = Some(error);
        }
    }

    /// Whether its caller is about to ask again anyway, or wants any answer at all.
    pub(super) fn is_glance(self) -> bool {
        matches!(self.effort, Effort::Glance { .. })
            || self.effort == Effort::Brief && self.may_be_deaf()
    }

    /// Whether it has a reason not to answer just now.
    pub(super) fn may_be_deaf(self) -> bool {
        self.trying(Effort::Patient).excuses("").silence
    }

    fn excuses(self, setting: &str) -> Excuses {
        if self.effort != Effort::Patient {
            return Excuses::default();
        }
        self.link().owners().excuses(self.target(), setting, self.limits(), State::may_start)
    }

    /// The pause between looks. A look at a silent display is costly, so it gives way to others.
    pub(super) async fn pause(self, doing: Doing<'_>) -> Result<()> {
        let (link, (times, step)) = (self.link(), GIVE_WAY);
        let gives_way = || {
            self.place.silent.load(Relaxed) && link.owners().queue.others_are_active(self.target())
        };
        let pause = async {
            sleep(POLL).await;
            for _ in (0..times).take_while(|_| gives_way()) {
                sleep(step).await;
            }
        };
        self.wait_for(doing, pause).await
    }

    /// Waits for a display that may be deaf to be ready, or for its time to run out.
    pub(super) async fn let_start(self, family: &Family, doing: Doing<'_>) -> Result<()> {
        if !self.excuses("").silence || self.is_broadcast() {
            return Ok(());
        }
        match Box::pin(self.persist(doing, Mode::Read, |turn| turn.readiness(family))).await {
            Err(error @ Error::Superseded { .. }) => Err(error),
            _ => Ok(()),
        }
    }

    /// Reads its input, which is among the last things that a display gets ready.
    pub(super) async fn readiness(self, family: &Family) -> Result<()> {
        self.record(family, family.setting("source")?).await.map(drop)
    }

    /// Adds to an error that the display's time to start has run out.
    pub(super) fn too_slow(self, error: Error) -> Error {
        let time = self.options.warm_up.as_secs_f64();
        error.remark(&format!("It was given {time} s to start; a longer warm-up allows more"))
    }
}
