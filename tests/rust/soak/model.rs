//! What one display's calls may return and leave behind, if they run one by one in their order.

use panelwire::Value;

pub type Values = Vec<(&'static str, Value)>;

#[derive(Debug, Clone)]
pub enum Call {
    Get(&'static str),
    Set(Values),
    Apply(Values),
    /// Of a level from 0 to 100.
    Step(&'static str, i64),
    Toggle(&'static str),
    Press,
    /// No call of ours, but a second controller's write.
    Meddle(Values),
}

impl Call {
    pub fn values(&self) -> &[(&'static str, Value)] {
        match self {
            Self::Set(values) | Self::Apply(values) | Self::Meddle(values) => values,
            _ => &[],
        }
    }

    /// Whether it may leave a display off that was on.
    pub fn may_switch_off(&self) -> bool {
        self.effect("power", &true.into()) == Some(false.into())
    }

    /// What it makes of the setting `name`, which holds `old`, unless it leaves that alone.
    pub fn effect(&self, name: &str, old: &Value) -> Option<Value> {
        match (self, old) {
            (Self::Step(own, by), Value::Int(old)) if *own == name => {
                Some((old + by).clamp(0, 100).into())
            }
            (Self::Toggle(own), Value::Bool(old)) if *own == name => Some((!old).into()),
            _ => self.values().iter().find(|(own, _)| *own == name).map(|(_, new)| new.clone()),
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum Outcome {
    Unfinished,
    /// An error or a cancellation: each of its writes was made once, or not at all.
    Unsure,
    /// With the value that a read, a step or a toggle returned.
    Done(Option<Value>),
}

/// A call in its display's queue.
#[derive(Debug)]
pub struct Entry {
    pub call: Call,
    pub outcome: Outcome,
    /// The first place that was unfinished when it began. A read may pass the calls from there on.
    pub oldest_ahead: usize,
    /// What it may have found because of a second controller, whatever the calls before it left.
    pub meddled: Values,
    /// Its error, if it had one.
    pub error: Option<String>,
}

impl Entry {
    pub fn new(call: Call, outcome: Outcome, oldest_ahead: usize) -> Self {
        Self { call, outcome, oldest_ahead, meddled: Vec::new(), error: None }
    }

    fn meddled_with<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Value> {
        self.meddled.iter().filter(move |(own, _)| *own == name).map(|(_, value)| value)
    }

    /// Holds a write that has just returned success against what the display `held` then.
    pub fn check_done(
        &self,
        (name, value): &(&str, Value),
        held: Option<&Value>,
    ) -> Option<Breach> {
        let mut explained = self.meddled_with(name).chain([value]);
        (!explained.any(|value| Some(value) == held)).then_some(Breach::FalseDone)
    }
}

/// What a change of power could know of a second controller's last one, from least to most.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Sight {
    /// That came during the call, or had yet to show when the call began.
    Overtaken,
    /// The display may have said nothing since, or only refused. Standby does the same.
    Mute,
    /// There was none, or the display has shown it, or would have to anyone who asked.
    Clear,
}

/// Holds a change of power that has just returned success against where the display is heading.
/// A busy display and a held link are no excuse: neither is a sign of standby.
pub fn check_power(wanted: bool, will_be_on: bool, sight: Sight) -> Option<Breach> {
    match (wanted, will_be_on, sight) {
        (false, true, Sight::Clear) => Some(Breach::FalseOff),
        (true, false, Sight::Clear | Sight::Mute) => Some(Breach::FalseDone),
        _ => None,
    }
}

/// The places of the calls that had no reason to fail, on a display that was on and ready, and on a
/// sound wire with at most a short busy spell or hold. After a power-off the display may refuse
/// anything, and a power-off may end the calls that wait before it.
pub fn needless_failures(queue: &[Entry]) -> Vec<usize> {
    let first_off = queue.iter().position(|entry| entry.call.may_switch_off());
    let is_excused = |place: usize, error: &str| {
        first_off.is_some_and(|off| off < place)
            || error == SUPERSEDED && queue[place + 1..].iter().any(|e| e.call.may_switch_off())
    };
    let errors = queue.iter().enumerate().filter_map(|(at, e)| Some((at, e.error.as_ref()?)));
    errors.filter(|(at, error)| !is_excused(*at, error)).map(|(at, _)| at).collect()
}

/// Stands for the error of a call that a later power-off ended.
pub const SUPERSEDED: &str = "superseded";

/// Holds the power-offs that reached a display that was off against those of a second controller,
/// each of which can come between one look at the power and the write that rests on it.
pub fn count_second_offs(count: u64, meddled_offs: u64) -> Option<Breach> {
    (count > meddled_offs).then_some(Breach::SecondOff)
}

/// How a setting differs from one that takes a single write and shows it at once.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Nature {
    Plain,
    /// A call that stops part-way may leave it half written.
    InPieces,
    /// A read may show an earlier value.
    Lagging,
}

/// What no run of the calls, one by one, can explain.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Breach {
    /// A read gave a value that was stale, from a later call, or from nowhere.
    WrongValue,
    /// A read gave a mixture of two values of a setting in pieces.
    HalfWritten,
    /// A display held a mix of two gains, and the write that left it did not say so.
    UnreportedMix,
    /// A step or a toggle started from another value than the calls before it left.
    WrongStep,
    /// A call returned, and the display did not hold what it wrote.
    FalseDone,
    /// A power-off returned, and the display stayed on.
    FalseOff,
    /// A call failed that had met nothing worse than a short busy spell or hold.
    Impatient,
    /// The calls left another value than the last of them should have.
    WrongEnd,
    DoubledKey,
    /// A power-off reached a display that was off, or about to be.
    SecondOff,
    /// A call never returned.
    Hang,
}

/// The values that a setting may hold.
#[derive(Clone)]
enum Possible {
    OneOf(Vec<Value>),
    Any,
}

impl Possible {
    fn allows(&self, value: &Value) -> bool {
        match self {
            Self::OneOf(values) => values.contains(value),
            Self::Any => true,
        }
    }

    /// What `call` makes of each. Only an absolute write mends a setting that may hold anything.
    fn effects(&self, call: &Call, name: &str) -> Vec<Value> {
        match self {
            Self::OneOf(values) => values.iter().filter_map(|old| call.effect(name, old)).collect(),
            Self::Any => call.effect(name, &Value::None).into_iter().collect(),
        }
    }
}

/// Follows the setting `name` through `queue`, from its value before to its value after. A value
/// is `None` if its bytes make no sense.
pub fn follow(
    (name, nature): (&str, Nature),
    [before, after]: [&Option<Value>; 2],
    queue: &[Entry],
) -> Vec<Breach> {
    let mut breaches = Vec::new();
    let mut now = before.clone().map_or(Possible::Any, |value| Possible::OneOf(vec![value]));
    // What it could hold before each call that wrote it, with that call's place.
    let mut past: Vec<(usize, Possible)> = Vec::new();
    for (place, entry @ Entry { call, outcome, oldest_ahead, .. }) in queue.iter().enumerate() {
        if let Possible::OneOf(values) = &mut now {
            values.extend(entry.meddled_with(name).cloned());
        }
        if let (Call::Get(own), Outcome::Done(Some(read))) = (call, outcome)
            && *own == name
        {
            let from = if nature == Nature::Lagging { 0 } else { *oldest_ahead };
            let passed = past.iter().filter(|(at, _)| *at >= from).map(|(_, then)| then);
            if !passed.chain([&now]).any(|possible| possible.allows(read)) {
                let writes_it =
                    |entry: &Entry| entry.call.effect(name, read).as_ref() == Some(read);
                let is_whole = before.as_ref() == Some(read) || queue.iter().any(writes_it);
                let is_half = nature == Nature::InPieces && !is_whole;
                breaches.push(if is_half { Breach::HalfWritten } else { Breach::WrongValue });
            }
        }
        let mut effects = now.effects(call, name);
        if effects.is_empty() {
            continue;
        }
        let next = match (outcome, &now) {
            (Outcome::Done(None), _) => Possible::OneOf(vec![effects.swap_remove(0)]),
            (Outcome::Done(Some(new)), _) => {
                breaches.extend((!effects.contains(new)).then_some(Breach::WrongStep));
                Possible::OneOf(vec![new.clone()])
            }
            (_, Possible::OneOf(old)) if nature != Nature::InPieces => {
                effects.retain(|new| !old.contains(new));
                Possible::OneOf([&old[..], &effects].concat())
            }
            _ => Possible::Any,
        };
        past.push((place, std::mem::replace(&mut now, next)));
    }
    let ends_well = after.as_ref().map_or(matches!(now, Possible::Any), |end| now.allows(end));
    breaches.extend((!ends_well).then_some(Breach::WrongEnd));
    breaches
}

/// Holds the number of keys that a display acted on against the calls that pressed them.
pub fn count_keys(pressed: u64, queue: &[Entry]) -> Option<Breach> {
    let presses = || queue.iter().filter(|entry| matches!(entry.call, Call::Press));
    let done = presses().filter(|entry| entry.outcome == Outcome::Done(None));
    if pressed > presses().count() as u64 {
        Some(Breach::DoubledKey)
    } else {
        (pressed < done.count() as u64).then_some(Breach::FalseDone)
    }
}

/// The model has to object to each kind of fault, or its silence proves nothing.
pub fn check_itself() {
    use Breach::*;
    use Nature::{InPieces, Lagging, Plain};
    use Outcome::{Done, Unsure};

    let entry = Entry::new;
    let set = |new: u8, outcome| entry(Call::Set(vec![("x", new.into())]), outcome, 0);
    let step = |outcome| entry(Call::Step("x", 1), outcome, 0);
    let read = |got: u8, ahead| entry(Call::Get("x"), Done(Some(got.into())), ahead);
    let meddle = |new: u8, outcome| entry(Call::Meddle(vec![("x", new.into())]), outcome, 0);
    let during = |new: u8, entry| Entry { meddled: vec![("x", new.into())], ..entry };
    let cases: [(_, Vec<Entry>, u8, &[Breach]); 17] = [
        (Plain, vec![meddle(7, Done(None)), read(0, 1)], 7, &[WrongValue]),
        (Plain, vec![meddle(7, Done(None)), step(Done(Some(1.into())))], 1, &[WrongStep]),
        (Plain, vec![meddle(7, Done(None)), set(0, Done(None))], 7, &[WrongEnd]),
        (Plain, vec![during(7, read(7, 0)), meddle(7, Unsure)], 7, &[]),
        (Plain, vec![read(7, 0), meddle(7, Unsure)], 7, &[WrongValue]),
        (Plain, vec![during(7, set(5, Done(None))), meddle(7, Unsure)], 0, &[WrongEnd]),
        (Plain, vec![set(80, Done(None)), set(5, Done(None))], 80, &[WrongEnd]),
        (Plain, vec![set(80, Done(None)), set(5, Unsure)], 80, &[]),
        (Plain, vec![set(5, Done(None)), read(0, 0)], 5, &[]),
        (Plain, vec![set(5, Done(None)), read(0, 1)], 5, &[WrongValue]),
        (Lagging, vec![set(5, Done(None)), read(0, 1)], 5, &[]),
        (Plain, vec![read(5, 0), set(5, Done(None))], 5, &[WrongValue]),
        (InPieces, vec![set(5, Done(None)), read(3, 0)], 5, &[HalfWritten]),
        (InPieces, vec![set(5, Unsure), read(3, 1)], 3, &[]),
        (Plain, vec![set(5, Done(None)), step(Done(Some(1.into())))], 1, &[WrongStep]),
        (Plain, vec![step(Unsure)], 1, &[]),
        (Plain, vec![step(Unsure)], 2, &[WrongEnd]),
    ];
    for (nature, queue, end, expected) in cases {
        let found = follow(("x", nature), [&Some(0.into()), &Some(end.into())], &queue);
        assert_eq!(found, expected, "{queue:?}");
    }
    let keys = [entry(Call::Press, Done(None), 0), entry(Call::Press, Unsure, 0)];
    let found = [0, 1, 2, 3].map(|pressed| count_keys(pressed, &keys));
    assert_eq!(found, [Some(FalseDone), None, None, Some(DoubledKey)]);

    let write = during(7, set(5, Done(None)));
    let found = [0, 5, 7].map(|held| write.check_done(&("x", 5.into()), Some(&held.into())));
    assert_eq!(found, [Some(FalseDone), None, None]);

    let sights = [Sight::Overtaken, Sight::Mute, Sight::Clear];
    assert_eq!(sights.map(|s| check_power(false, true, s)), [None, None, Some(FalseOff)]);
    assert_eq!(
        sights.map(|s| check_power(true, false, s)),
        [None, Some(FalseDone), Some(FalseDone)]
    );
    assert_eq!(sights.map(|s| check_power(false, false, s)), [None; 3]);
    assert_eq!([1, 2].map(|count| count_second_offs(count, 1)), [None, Some(SecondOff)]);

    let failed = |error: &str, entry| Entry { error: Some(error.into()), ..entry };
    let off = || entry(Call::Set(vec![("power", false.into())]), Unsure, 0);
    let cases: [(Vec<Entry>, &[usize]); 5] = [
        (vec![step(Unsure), failed("busy", step(Unsure))], &[1]),
        (vec![failed("busy", off()), failed("refused", step(Unsure))], &[0]),
        (vec![failed("busy", step(Unsure)), off()], &[0]),
        (vec![failed(SUPERSEDED, step(Unsure)), off()], &[]),
        (vec![failed(SUPERSEDED, step(Unsure))], &[0]),
    ];
    for (queue, expected) in cases {
        assert_eq!(needless_failures(&queue), expected, "{queue:?}");
    }
    crate::gain::check_itself();
}
