//! The pauses that a display needs between requests, learnt from how it answers. No I/O.

use std::time::Duration;

use tokio::time::Instant;

/// The pause after a display has said that it is busy.
const AFTER_BUSY: Duration = Duration::from_secs(1);
/// How long a display keeps getting pauses. A start or a night in standby is no sign of an old model.
const REMEMBERED: Duration = Duration::from_secs(600);

/// The last thing that passed between us and a display.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Beat {
    /// A request, which counts as met with silence until something is heard.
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

#[derive(Debug, Default)]
pub(super) struct Tempo(Vec<Pulse>);

impl Tempo {
    pub(super) fn note(&mut self, id: u8, beat: Beat, now: Instant) {
        let Some(pulse) = self.0.iter_mut().find(|pulse| pulse.id == id) else {
            let strained = (beat == Beat::Busy).then_some(now);
            return self.0.push(Pulse { id, last: (beat, now), strained });
        };
        if matches!((pulse.last.0, beat), (_, Beat::Busy) | (Beat::Sent, Beat::Sent)) {
            pulse.strained = Some(now);
        }
        pulse.last = (beat, now);
    }

    /// When `id` may be sent the next request. One that cannot be repeated always gets the `breather`.
    pub(super) fn ready_at(&self, id: u8, breather: Duration, is_once: bool) -> Option<Instant> {
        let Pulse { last: (beat, at), strained, .. } =
            self.0.iter().find(|pulse| pulse.id == id)?;
        let is_strained = strained.is_some_and(|since| *at - since < REMEMBERED);
        match beat {
            Beat::Busy => Some(*at + AFTER_BUSY),
            Beat::Answered if !(is_strained || is_once) => None,
            Beat::Answered | Beat::Sent => Some(*at + breather),
        }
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
            (&[(Sent, 0), (Sent, 2000), (Answered, 2150)], false, Some(2800)),
            (&[(Sent, 0), (Busy, 0), (Sent, 600_000), (Answered, 600_150)], false, None),
        ] {
            let mut tempo = Tempo::default();
            beats.iter().for_each(|&(beat, ms)| tempo.note(1, beat, at(ms)));
            let ready_at = |id| tempo.ready_at(id, Duration::from_millis(650), is_once);
            assert_eq!((ready_at(1), ready_at(2)), (ready.map(at), None), "{beats:?}");
        }
    }
}
