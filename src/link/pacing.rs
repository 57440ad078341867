//! Pauses: those that a display needs between requests, and those that keep links apart.

use std::time::Duration;

use tokio::sync::Mutex;
use tokio::time::{Instant, sleep_until};

/// The longest wait that can be asked for, which keeps sums of times from overflowing.
pub(crate) const LONGEST_WAIT: Duration = Duration::from_secs(86_400);
/// The pause after a display has said that it is busy.
const AFTER_BUSY: Duration = Duration::from_secs(1);
/// How long a display keeps getting pauses. A start or a night in standby is no sign of an old model.
const REMEMBERED: Duration = Duration::from_secs(600);

/// The last thing that passed between us and a display.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Beat {
    /// A request that has not been answered.
    Sent,
    Answered,
    Busy,
}

#[derive(Debug)]
struct Pulse {
    id: u8,
    last: (Beat, Instant),
    /// When it was last busy or silent.
    strained: Option<Instant>,
}

/// The pauses that the displays of a link need, learnt from how they answer.
#[derive(Debug, Default)]
pub(super) struct Pacing(Vec<Pulse>);

impl Pacing {
    pub(super) fn note(&mut self, id: u8, beat: Beat, now: Instant) {
        let Some(pulse) = self.0.iter_mut().find(|pulse| pulse.id == id) else {
            let strained = (beat == Beat::Busy).then_some(now);
            return self.0.push(Pulse { id, last: (beat, now), strained });
        };
        if beat == Beat::Busy {
            pulse.strained = Some(now);
        }
        pulse.last = (beat, now);
    }

    /// Notes that a request had all its time, which one that was cancelled has not.
    pub(super) fn note_silence(&mut self, id: u8, now: Instant) {
        self.0.iter_mut().filter(|pulse| pulse.id == id).for_each(|p| p.strained = Some(now));
    }

    /// When `id` may be sent the next request. One that cannot be repeated always gets the `min_gap`.
    pub(super) fn ready_at(&self, id: u8, min_gap: Duration, is_once: bool) -> Option<Instant> {
        let Pulse { last: (beat, at), strained, .. } =
            self.0.iter().find(|pulse| pulse.id == id)?;
        let is_strained = strained.is_some_and(|since| *at - since < REMEMBERED);
        match beat {
            Beat::Busy => Some(*at + AFTER_BUSY),
            Beat::Answered if !(is_strained || is_once) => None,
            Beat::Answered | Beat::Sent => Some(*at + min_gap),
        }
    }
}

/// Keeps events on different links apart in time.
pub(crate) struct Pacer {
    spacing: Duration,
    last: Mutex<Option<Instant>>,
}

impl Pacer {
    pub(crate) fn new(spacing: Duration) -> Self {
        Self { spacing: spacing.min(LONGEST_WAIT), last: Mutex::new(None) }
    }

    /// Returns at least the spacing after it last did.
    pub(crate) async fn turn(&self) {
        let mut last = self.last.lock().await;
        if let Some(last) = last.filter(|_| !self.spacing.is_zero()) {
            sleep_until(last + self.spacing).await;
        }
        *last = Some(Instant::now());
    }
}

#[cfg(test)]
mod tests {
    use super::Beat::*;
    use super::*;

    #[test]
    fn a_display_gets_pauses_once_it_has_been_busy_or_silent() {
        let start = Instant::now();
        let at = |ms| start + Duration::from_millis(ms);
        for (beats, is_once, ready) in [
            (&[][..], true, None),
            (&[(Sent, 0), (Answered, 150)], false, None),
            (&[(Sent, 0), (Answered, 150)], true, Some(800)),
            (&[(Sent, 0), (Busy, 150)], false, Some(1150)),
            (&[(Sent, 0), (Busy, 150), (Sent, 1150), (Answered, 1300)], false, Some(1950)),
            (&[(Sent, 0)], false, Some(650)),
            (&[(Sent, 0), (Sent, 2000), (Answered, 2150)], false, None),
            (&[(Sent, 0), (Busy, 0), (Sent, 600_000), (Answered, 600_150)], false, None),
        ] {
            let mut pacing = Pacing::default();
            beats.iter().for_each(|&(beat, ms)| pacing.note(1, beat, at(ms)));
            let ready_at = |id| pacing.ready_at(id, Duration::from_millis(650), is_once);
            assert_eq!((ready_at(1), ready_at(2)), (ready.map(at), None), "{beats:?}");
        }
        let mut pacing = Pacing::default();
        pacing.note(1, Sent, at(0));
        pacing.note_silence(1, at(2000));
        pacing.note(1, Answered, at(2150));
        assert_eq!(pacing.ready_at(1, Duration::from_millis(650), false), Some(at(2800)));
    }
}
