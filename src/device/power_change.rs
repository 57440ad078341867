//! One change of power, as named states: when to look, wake, send, wait or give up. No I/O.

use std::time::Duration;

use tokio::time::Instant;

use super::power::{Limits, Reading, Verdict};
use super::retry::ExpectedFailures;

/// How often a wake packet or an unanswered change is sent again, while it shows no effect.
pub(crate) const REPEAT: Duration = Duration::from_secs(3);
/// The pause before a refused change is sent again.
const AFTER_REFUSAL: Duration = Duration::from_secs(2);
/// The pause before a change that could not be sent is tried again.
const AFTER_BLOCK: Duration = Duration::from_millis(500);
/// How many power-offs a display gets that has yet to come on, and may acknowledge and drop them.
const TRIES_WHILE_STARTING: u32 = 3;

/// What the driver is to do next. A `brief` request gets one try.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Step {
    Look {
        brief: bool,
    },
    Wake,
    /// Read something other than the power.
    CheckAwake,
    Send {
        brief: bool,
    },
    Pause,
    Done,
    GiveUp,
}

/// How the last step ended.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Report {
    Saw(Look),
    IsAwake(bool),
    Sent(Delivery),
    /// The change begins, or a wake packet or a pause is over.
    Ready,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Look {
    pub reading: Reading,
    pub verdict: Verdict,
}

/// How one write of the change ended, with its failure.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Delivery {
    Acknowledged,
    Unanswered(Reading),
    Refused(Reading),
    Unsent(Reading),
}

/// What the display's `Device` knows at this moment.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Facts {
    pub now: Instant,
    pub expected: ExpectedFailures,
    /// Our power-off has yet to show.
    pub is_going_off: bool,
    /// Our power-off is so recent that the display may not take a power-on yet.
    pub is_stopping: bool,
}

/// When the change is done.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    Acknowledged,
    Shown,
    /// A power-on that shows after it was sent: an "on" before that may be stale.
    SentAndShown,
    /// A power-off that shows, on a display that is starting and may drop it.
    ShownWhileStarting,
}

#[derive(Debug, Clone, Copy)]
enum State {
    New,
    Looking,
    Waking(Look),
    /// It refuses to tell its power, and is asked something else.
    Checking(Look),
    /// It is awake, but fails to tell its power. It gets so many more looks.
    Doubting(u32),
    Sending(Look),
    Pausing,
}

#[derive(Debug)]
pub(crate) struct PowerChange {
    on: bool,
    goal: Goal,
    state: State,
    retries: u32,
    /// How many writes a display gets that refuses them.
    tries_if_refused: u32,
    limits: Limits,
    /// When the first write went out, and how many have.
    sent: Option<(Instant, u32)>,
    last: Option<(Delivery, Instant)>,
}

impl Delivery {
    fn failure(self) -> Option<Reading> {
        match self {
            Self::Acknowledged => None,
            Self::Unanswered(why) | Self::Refused(why) | Self::Unsent(why) => Some(why),
        }
    }
}

impl Look {
    fn failure(self) -> Option<Reading> {
        Some(self.reading)
            .filter(|_| matches!(self.verdict, Verdict::Unknown | Verdict::AssumedOff))
    }

    fn is_unclear(self) -> bool {
        matches!(self.reading, Reading::Refused | Reading::Garbled)
    }
}

impl PowerChange {
    pub(crate) fn new(
        on: bool,
        goal: Goal,
        retries: u32,
        tries_if_refused: u32,
        limits: Limits,
    ) -> Self {
        Self {
            on,
            goal,
            state: State::New,
            retries,
            tries_if_refused,
            limits,
            sent: None,
            last: None,
        }
    }

    /// How the last write ended, if there was one.
    pub(crate) fn last(&self) -> Option<Delivery> {
        self.last.map(|(delivery, _)| delivery)
    }

    pub(crate) fn next(&mut self, report: Report, facts: Facts) -> Step {
        use {Report::*, State::*};
        if let (New, true, Goal::Shown) = (self.state, self.on && facts.is_going_off, self.goal) {
            self.goal = Goal::SentAndShown;
        }
        let (state, step) = match (self.state, report) {
            (New, Ready) => {
                let brief = self.on && self.goal == Goal::Acknowledged || self.expects(None, facts);
                (Looking, Step::Look { brief })
            }
            (Doubting(0), Saw(look)) if look.is_unclear() => {
                let verdict = if facts.is_going_off { Verdict::TurningOff } else { Verdict::On };
                self.decide(Look { verdict, ..look }, facts)
            }
            (Doubting(left), Saw(look)) if look.is_unclear() => {
                (Doubting(left - 1), Step::Look { brief: false })
            }
            (Checking(_), IsAwake(true)) => (Doubting(self.retries), Step::Look { brief: false }),
            (Waking(look) | Checking(look), _) | (Doubting(_), Saw(look)) => {
                self.decide(look, facts)
            }
            (_, Saw(look)) => self.consider(look, facts),
            (Sending(look), Sent(delivery)) => self.after_write(look, delivery, facts),
            _ => self.look_again(facts),
        };
        self.state = state;
        step
    }

    /// Whether the display has a reason not to take this change yet, having failed like this.
    fn expects(&self, failure: Option<Reading>, facts: Facts) -> bool {
        failure.map_or(facts.expected.silence, |failure| facts.expected.include(failure))
            || self.on && facts.is_stopping && failure.is_none_or(Reading::is_answer)
    }

    fn failure(&self) -> Option<Reading> {
        self.last().and_then(Delivery::failure)
    }

    fn look_again(&self, facts: Facts) -> (State, Step) {
        let is_doubtful = !self.on && self.failure().is_some() && !self.expects(None, facts);
        (State::Looking, Step::Look { brief: !is_doubtful })
    }

    /// Does what a look calls for before it can be acted on.
    fn consider(&mut self, look: Look, facts: Facts) -> (State, Step) {
        let is_unsent_off = !self.on && self.last.is_none();
        if is_unsent_off && look.verdict != Verdict::On && self.expects(None, facts) {
            self.goal = Goal::ShownWhileStarting;
        }
        match look.reading {
            reading if self.on && !reading.is_answer() => (State::Waking(look), Step::Wake),
            // Some answer every read in standby, so one failed read of the power proves nothing.
            Reading::Garbled if is_unsent_off => {
                (State::Doubting(self.retries), Step::Look { brief: false })
            }
            Reading::Refused if is_unsent_off => (State::Checking(look), Step::CheckAwake),
            _ => self.decide(look, facts),
        }
    }

    fn decide(&self, look: Look, facts: Facts) -> (State, Step) {
        use Verdict::*;
        let is_expected = self.expects(look.failure().or(self.failure()), facts);
        // One that is silent may be dead, and must not hold its chain up for long.
        let send = Step::Send { brief: look.reading == Reading::Silent };
        let step = match (self.on, look.verdict, self.last) {
            // An "on" may be stale, and a power-on does no harm.
            (true, On, None) if self.goal != Goal::Shown => send,
            (true, On, _) | (false, Off | AssumedOff, _) => Step::Done,
            // Only a signal takes it further, as a new source may bring.
            (true, Dozing, Some((Delivery::Acknowledged, _))) => Step::Done,
            // A display that is on its way may drop a power-on, and a second power-off can wake one.
            // An iiyama did (Sol-IoTiv/symcon-iiyama-lan), so the state is read before each.
            (_, TurningOff | Unsettled { .. }, _) | (false, TurningOn, _) => Step::Pause,
            (false, Unknown, _) if is_expected => Step::Pause,
            (false, Unknown, _) => Step::GiveUp,
            (_, _, None) => send,
            (_, _, Some(last)) => {
                self.instead_of_repeat(look, last, is_expected, facts.now).unwrap_or(send)
            }
        };
        (if step == send { State::Sending(look) } else { State::Pausing }, step)
    }

    /// What to do in place of sending the change again, unless that is right.
    fn instead_of_repeat(
        &self,
        look: Look,
        (delivery, at): (Delivery, Instant),
        is_expected: bool,
        now: Instant,
    ) -> Option<Step> {
        let (tries, pause) = match delivery {
            Delivery::Acknowledged if now - at < self.limits.power_wait => {
                return Some(Step::Pause);
            }
            Delivery::Acknowledged if self.goal == Goal::ShownWhileStarting => {
                (TRIES_WHILE_STARTING, Duration::ZERO)
            }
            Delivery::Acknowledged => (1, Duration::ZERO),
            Delivery::Unanswered(_) if self.on => (self.retries + 1, REPEAT),
            // The verdict has already waited for a power-off to show.
            Delivery::Unanswered(_) => (self.retries + 1, Duration::ZERO),
            Delivery::Refused(Reading::Busy) if !self.on => {
                (self.tries_if_refused + 1, AFTER_BLOCK)
            }
            Delivery::Refused(_) => (self.tries_if_refused, AFTER_REFUSAL),
            Delivery::Unsent(_) => (0, AFTER_BLOCK),
        };
        let count = self.sent.map_or(0, |(_, count)| count);
        let answers = !matches!(look.verdict, Verdict::Unknown | Verdict::AssumedOff);
        if !(is_expected && self.has_time(now) || answers && count < tries) {
            return Some(Step::GiveUp);
        }
        let is_closed = !look.reading.is_answer() && look.reading != Reading::Silent;
        (is_closed || now - at < pause).then_some(Step::Pause)
    }

    /// Each write makes failures expected anew, so the change has to end by a clock of its own.
    fn has_time(&self, now: Instant) -> bool {
        let longest = self.limits.warm_up.max(self.limits.power_wait);
        self.sent.is_none_or(|(first, _)| now - first < longest)
    }

    fn after_write(&mut self, look: Look, delivery: Delivery, facts: Facts) -> (State, Step) {
        let is_expected = delivery.failure().is_some_and(|why| self.expects(Some(why), facts));
        // A try does not count against a display that had a reason to be busy.
        let is_free =
            delivery == Delivery::Refused(Reading::Busy) && is_expected && self.has_time(facts.now);
        self.last = Some((delivery, facts.now));
        if !matches!(delivery, Delivery::Unsent(_)) {
            self.sent.get_or_insert((facts.now, 0)).1 += u32::from(!is_free);
        }
        match (delivery, delivery.failure()) {
            (Delivery::Acknowledged, _) if self.goal == Goal::Acknowledged => {
                (State::Pausing, Step::Done)
            }
            (_, Some(Reading::Failed | Reading::Garbled)) => (State::Pausing, Step::GiveUp),
            (Delivery::Unsent(_), _) if !is_expected => (State::Pausing, Step::GiveUp),
            // Another look so soon would only keep its neighbours waiting.
            (_, Some(_)) if look.reading == Reading::Silent && self.expects(None, facts) => {
                self.consider(look, facts)
            }
            _ => self.look_again(facts),
        }
    }
}

#[cfg(test)]
mod tests;
