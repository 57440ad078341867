//! Traces a half-written colour gain to the write that left it, and to what that write reported.
//!
//! Gain number `n` is `(n, n + 1, n + 2)`. Red is written first, so the red of a mix names its write.

use std::cell::RefCell;

use panelwire::sim::SimulatedChain;
use panelwire::{Error, Value};

use crate::model::Breach;

pub const GAIN: &str = "color_gain";
/// How many numbers there are before they repeat.
pub const COUNT: u8 = 250;

pub fn numbered(number: u8) -> Value {
    [number, number + 1, number + 2].into()
}

fn parts(gain: &Value) -> [u8; 3] {
    gain.clone().try_into().unwrap()
}

/// What the caller of a write was told.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Told {
    /// "Partly written" in its error, or a warning after its cancellation.
    HalfWritten,
    /// Nothing, since it was cancelled.
    Nothing,
    /// Only that a frame went unanswered.
    NoReply,
    /// Success, or some other error.
    Other,
}

impl Told {
    pub fn by(error: Option<&Error>) -> Self {
        let says = |words| error.is_some_and(|error| error.to_string().contains(words));
        match error {
            _ if says("Partly written: color_gain") => Self::HalfWritten,
            _ if says("may have happened") || says("Unconfirmed: color_gain") => Self::NoReply,
            Some(Error::NoReply { .. }) => Self::NoReply,
            _ => Self::Other,
        }
    }

    pub fn breach(self) -> Option<Breach> {
        (self != Self::HalfWritten).then_some(Breach::UnreportedMix)
    }
}

/// The writes of one display's gain.
pub struct Gains {
    /// The gain that it started with, which is whole though it has no number.
    first: Option<Value>,
    /// By red.
    told: [Told; 256],
}

impl Gains {
    pub fn new(first: Option<Value>) -> Self {
        Self { first, told: [Told::Other; 256] }
    }

    pub fn note(&mut self, gain: &Value, told: Told) {
        self.told[usize::from(parts(gain)[0])] = told;
    }

    /// Takes note of a warning that came while the display `held` this. It speaks only for a
    /// cancelled write: one that changed nothing must not excuse an earlier one that returned.
    pub fn note_warning(&mut self, held: &Value) {
        if self.told[usize::from(parts(held)[0])] == Told::Nothing {
            self.note(held, Told::HalfWritten);
        }
    }

    /// If `gain` is a mix, what the write that left it reported.
    pub fn trace(&self, gain: &Value) -> Option<Told> {
        let [red, ..] = parts(gain);
        let is_whole = self.first.as_ref() == Some(gain) || red < COUNT && *gain == numbered(red);
        (!is_whole).then(|| self.told[usize::from(red)])
    }
}

thread_local! {
    static WATCHED: RefCell<Option<SimulatedChain>> = const { RefCell::new(None) };
    static WARNINGS: RefCell<Vec<(u8, Value)>> = const { RefCell::new(Vec::new()) };
}

struct Listener;

impl log::Log for Listener {
    fn enabled(&self, _: &log::Metadata<'_>) -> bool {
        true
    }

    fn log(&self, record: &log::Record<'_>) {
        let text = record.args().to_string();
        let Some(rest) = text.strip_prefix("color_gain is left half written on ID ") else {
            return;
        };
        let id = rest.split(' ').next().unwrap().parse().unwrap();
        let held = WATCHED.with_borrow(|chain| chain.as_ref()?.value(id, GAIN));
        WARNINGS.with_borrow_mut(|warnings| warnings.extend(held.map(|held| (id, held))));
    }

    fn flush(&self) {}
}

/// Listens for warnings of half-written gains on `chain`, in place of any other.
pub fn watch(chain: &SimulatedChain) {
    // Only the first call sets the logger.
    let _ = log::set_logger(&Listener);
    log::set_max_level(log::LevelFilter::Warn);
    WATCHED.set(Some(chain.clone()));
}

/// The ID of each warning since the last call, and the gain that its display held then.
pub fn take_warnings() -> Vec<(u8, Value)> {
    WARNINGS.take()
}

pub fn check_itself() {
    let (mut gains, mix) = (Gains::new(Some([9, 9, 9].into())), Value::from([20, 11, 12]));
    let breach = |gains: &Gains, gain: &Value| gains.trace(gain).and_then(Told::breach);
    assert_eq!([numbered(20), [9, 9, 9].into()].map(|gain| gains.trace(&gain)), [None; 2]);
    // Another write's report is no excuse.
    gains.note(&numbered(10), Told::HalfWritten);
    for (told, after_warning) in [
        (Told::Other, Some(Breach::UnreportedMix)),
        (Told::NoReply, Some(Breach::UnreportedMix)),
        (Told::Nothing, None),
    ] {
        gains.note(&numbered(20), told);
        assert_eq!(breach(&gains, &mix), Some(Breach::UnreportedMix));
        gains.note_warning(&mix);
        assert_eq!(breach(&gains, &mix), after_warning);
    }
}
