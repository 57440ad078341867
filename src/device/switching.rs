//! The course of one change of power: when to send it, wait, or give up. No I/O.

use std::time::Duration;

use tokio::time::Instant;

use super::power::{Limits, Verdict};

/// How often a wake packet or an unanswered change is sent again, while it shows no effect.
pub(crate) const REPEAT: Duration = Duration::from_secs(3);
/// The pause before a refused change is sent again.
const AFTER_REFUSAL: Duration = Duration::from_secs(2);
/// The pause before a change that could not be sent is tried again.
const AFTER_BLOCK: Duration = Duration::from_millis(500);

/// How one write of the change ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Outcome {
    Acknowledged,
    Unanswered,
    Refused,
    Unsent,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Next {
    Send,
    Wait,
    Done,
    GiveUp,
}

/// What is true of the display at one look.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Look {
    pub verdict: Verdict,
    /// It has a reason to fail just now, as when it is starting.
    pub excused: bool,
    pub port_closed: bool,
}

/// How many writes a display gets that answers, and has no excuse, by how the last one ended.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Tries {
    pub unanswered: u32,
    pub refused: u32,
    /// It acknowledged the write, and still shows the old state.
    pub ignored: u32,
}

#[derive(Debug)]
pub(crate) struct Switching {
    on: bool,
    tries: Tries,
    limits: Limits,
    /// When the first write went out, and how many have.
    sent: Option<(Instant, u32)>,
    last: Option<(Outcome, Instant)>,
}

impl Switching {
    pub(crate) fn new(on: bool, tries: Tries, limits: Limits) -> Self {
        Self { on, tries, limits, sent: None, last: None }
    }

    pub(crate) fn next(&self, look: Look, now: Instant) -> Next {
        use Verdict::*;
        match (self.on, look.verdict, self.last) {
            (true, On, _) | (false, Off | AssumedOff, _) => Next::Done,
            // Only a signal takes it further, as a new source may bring.
            (true, Dozing, Some((Outcome::Acknowledged, _))) => Next::Done,
            // A display that is on its way may drop a power-on, and a second power-off can wake one.
            // An iiyama did (Sol-IoTiv/symcon-iiyama-lan), so the state is read before each.
            (_, TurningOff, _) | (false, TurningOn, _) => Next::Wait,
            (false, Unknown, _) if look.excused => Next::Wait,
            (false, Unknown, _) => Next::GiveUp,
            (_, _, None) => Next::Send,
            (_, _, Some((outcome, at))) => self.repeat(look, outcome, now - at, now),
        }
    }

    fn repeat(&self, look: Look, outcome: Outcome, ago: Duration, now: Instant) -> Next {
        let Limits { warm_up, power_wait } = self.limits;
        let (tries, pause) = match outcome {
            Outcome::Acknowledged if ago < power_wait => return Next::Wait,
            Outcome::Acknowledged => (self.tries.ignored, Duration::ZERO),
            Outcome::Unanswered if self.on => (self.tries.unanswered, REPEAT),
            // The verdict has already waited for a power-off to show.
            Outcome::Unanswered => (self.tries.unanswered, Duration::ZERO),
            Outcome::Refused => (self.tries.refused, AFTER_REFUSAL),
            Outcome::Unsent => (0, AFTER_BLOCK),
        };
        let (first, count) = self.sent.unwrap_or((now, 0));
        // Each write renews the excuse, so that has to end by our own clock.
        let excused = look.excused && now - first < warm_up.max(power_wait);
        let answers = !matches!(look.verdict, Verdict::Unknown | Verdict::AssumedOff);
        if !(excused || answers && count < tries) {
            Next::GiveUp
        } else if look.port_closed || ago < pause {
            Next::Wait
        } else {
            Next::Send
        }
    }

    pub(crate) fn record(&mut self, outcome: Outcome, now: Instant) {
        self.last = Some((outcome, now));
        if outcome != Outcome::Unsent {
            self.sent.get_or_insert((now, 0)).1 += 1;
        }
    }

    /// Takes back the try that was just refused, since the display had a reason.
    pub(crate) fn pardon(&mut self, now: Instant) {
        let longest = self.limits.warm_up.max(self.limits.power_wait);
        if let Some((_, count)) = self.sent.as_mut().filter(|(first, _)| now - *first < longest) {
            *count -= 1;
        }
    }

    pub(crate) fn last(&self) -> Option<Outcome> {
        self.last.map(|(outcome, _)| outcome)
    }
}

#[cfg(test)]
mod tests;
