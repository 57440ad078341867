//! The kinds of value, and how each maps to bytes.

pub(crate) mod choices;
pub(crate) mod clock;
mod parse;
mod scalar;
pub(crate) mod schedule;
pub(crate) mod tiling;
pub(crate) mod timer;

use std::ops::RangeInclusive;

use self::choices::Codes;
use self::clock::Clock;
use self::scalar::switch;
use self::schedule::{Page, Tags};
use self::tiling::{Grid, Tiling};
use self::timer::Timer;
use crate::setting::value::{Schedule, Value};
use crate::words::{hex, join};

/// What a setting holds.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Kind {
    /// On or off, with the code of each.
    Switch {
        off: u8,
        on: u8,
    },
    Number(Number),
    /// One of a few numbers, each with a code.
    Steps(&'static [(i64, u8)]),
    /// Sixteen bits, high byte first.
    Counter,
    Choice(Choice),
    /// An input that has one code in a report and several other bytes in a write.
    Input {
        reported: Codes,
        selected: &'static [(&'static str, &'static [u8])],
    },
    /// Three of a one-byte kind.
    Triple(&'static Kind),
    /// Three of a number: the least, the most, and one between them.
    Limits(&'static Kind),
    List(List),
    Text,
    /// ASCII text of at most this length that can be written. It may hold a token, so no error quotes it.
    Url(usize),
    Clock(Clock),
    Tiling(Grid),
    Schedule(Page),
    /// A schedule too, in a record that holds more than one can say.
    Timer(Timer),
}

/// A number in the menu, which is `(byte - zero) * step`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Number {
    pub min: i64,
    pub max: i64,
    pub step: i64,
    /// What one count of the byte is worth, where that is not a step.
    pub per_byte: Option<i64>,
    pub zero: i64,
    /// Codes beyond the range that have a name.
    pub named: Codes,
    /// The codes below this are on another scale, which some models have. They read as unknown.
    pub unknown_below: u8,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Choice {
    pub codes: Codes,
    /// The bits of the byte that hold the code.
    pub mask: u8,
    /// Whether a report of `NO_INPUT` means none.
    pub optional: bool,
    /// Whether `FF` may be written as an unknown code.
    pub takes_ff: bool,
}

/// As many of a one-byte kind as the model has.
#[derive(Debug, Clone, Copy)]
pub(crate) struct List {
    pub item: &'static Kind,
    pub least: usize,
    pub most: usize,
    /// A report starts with their number.
    pub counted: bool,
    /// A write fills the places that it has no value for with zeros, rather than keeping them.
    pub pads: bool,
    /// Each code is a place in the report, and is in the list if that byte is 1.
    pub flagged: bool,
}

impl List {
    pub(crate) const fn new(item: &'static Kind, count: RangeInclusive<usize>) -> Self {
        let (least, most) = (*count.start(), *count.end());
        Self { item, least, most, counted: false, pads: false, flagged: false }
    }

    /// The places of a flagged list.
    pub(crate) fn places(self) -> impl Iterator<Item = u8> {
        let codes = if let Kind::Choice(choice) = self.item { choice.codes } else { &[] };
        codes.iter().map(|(_, place)| *place)
    }
}

const NO_INPUT: u8 = 0xFF;

impl Number {
    pub(crate) const fn new(range: RangeInclusive<i64>) -> Self {
        Self {
            min: *range.start(),
            max: *range.end(),
            step: 1,
            per_byte: None,
            zero: 0,
            named: &[],
            unknown_below: 0,
        }
    }

    fn byte(self, number: i64) -> Option<u8> {
        let legal = (self.min..=self.max).contains(&number) && number % self.step == 0;
        let byte =
            legal.then(|| (number / self.per_byte.unwrap_or(self.step) + self.zero) as u8)?;
        self.named.iter().all(|(_, code)| *code != byte).then_some(byte)
    }

    fn numbers(self) -> impl DoubleEndedIterator<Item = i64> {
        (self.min..=self.max).filter(move |number| self.byte(*number).is_some())
    }

    /// The code of the allowed number nearest to that share of the range. Of two, it is the higher.
    fn at_percent(self, share: f64) -> Option<u8> {
        let off =
            |n: &i64| (((n - self.min) * 100) as f64 - (self.max - self.min) as f64 * share).abs();
        let nearest = self.numbers().rev().min_by(|a, b| off(a).total_cmp(&off(b)))?;
        self.byte(nearest).filter(|_| (0.0..=100.0).contains(&share))
    }

    /// The first allowed number that is at least `by` away from `from`, or else the last one.
    pub(crate) fn moved(self, from: i64, by: i64) -> i64 {
        let goal = from.saturating_add(by);
        let mut allowed = self.numbers();
        match by.signum() {
            1 => allowed.find(|number| *number >= goal).unwrap_or(self.max.max(from)),
            -1 => allowed.rfind(|number| *number <= goal).unwrap_or(self.min.min(from)),
            _ => from,
        }
    }

    fn allowed(self) -> String {
        let steps =
            if self.step == 1 { String::new() } else { format!(" in steps of {}", self.step) };
        let named = join(self.named.iter().map(|(name, _)| format!(", or {name}")), "");
        let taken =
            (self.min..=self.max).step_by(self.step as usize).filter(|n| self.byte(*n).is_none());
        let but = join(taken.map(|number| format!(" except {number}")), "");
        format!("{}..{}{steps}{but}{named}", self.min, self.max)
    }
}

impl Kind {
    /// The fewest bytes that hold a value in a report.
    pub(crate) fn width(&self) -> usize {
        match self {
            Self::Counter => 2,
            Self::Triple(_) | Self::Limits(_) => 3,
            Self::Tiling(grid) => grid.width(),
            Self::Clock(clock) => clock.width(),
            Self::Schedule(Page { tags: Tags::Optional, .. }) => 7,
            Self::Schedule(_) => 8,
            Self::Timer(_) => timer::NARROW,
            _ => 1,
        }
    }

    /// The bits that this kind takes up in each of its bytes.
    pub(crate) fn mask(&self) -> u8 {
        match self {
            Self::Choice(choice) => choice.mask,
            _ => 0xFF,
        }
    }

    /// The bytes that write `value`, or `None` if it is not allowed.
    pub(crate) fn encode(&self, value: &Value) -> Option<Vec<u8>> {
        let byte = match (self, value) {
            (Self::Switch { off, on }, Value::Bool(state)) => *if *state { on } else { off },
            (Self::Number(number), Value::Int(n)) => number.byte(*n)?,
            (Self::Number(number), Value::Percent(share)) => number.at_percent(*share)?,
            (Self::Number(number), Value::Unknown(code)) if *code < number.unknown_below => *code,
            (Self::Choice(Choice { takes_ff: false, .. }), Value::Unknown(0xFF)) => return None,
            (Self::Number(number), name) => choices::look_up(number.named, name)?,
            (Self::Steps(steps), Value::Int(n)) => steps.iter().find(|(step, _)| step == n)?.1,
            (Self::Steps(_) | Self::Choice(_), Value::Unknown(code))
                if code & !self.mask() == 0 =>
            {
                *code
            }
            (Self::Choice(choice), name) => choices::look_up(choice.codes, name)?,
            (Self::Input { selected, .. }, name) => {
                return choices::look_up(selected, name).map(Vec::from);
            }
            (Self::Triple(item), Value::List(items)) if items.len() == 3 => {
                return items.iter().map(|value| Some(item.encode(value)?[0])).collect();
            }
            (Self::Limits(item), _) => {
                let bytes = Self::Triple(item).encode(value)?;
                return (bytes[0] <= bytes[2] && bytes[2] <= bytes[1]).then_some(bytes);
            }
            (Self::List(list), Value::List(items))
                if (list.least..=list.most).contains(&items.len()) =>
            {
                let count = list.counted.then_some(Some(items.len() as u8));
                let bytes = items.iter().map(|value| Some(list.item.encode(value)?[0]));
                return count.into_iter().chain(bytes).collect();
            }
            (Self::Url(most), Value::Text(text)) => {
                let is_plain = text.bytes().all(|byte| (b' '..=b'~').contains(&byte));
                let fits = (1..=*most).contains(&text.len()) && text.trim() == text;
                return (is_plain && fits).then(|| text.clone().into_bytes());
            }
            (Self::Clock(clock), value) => return clock.encode(value),
            (Self::Tiling(grid), Value::Tiling(tiling)) => return grid.encode(tiling),
            (Self::Schedule(page), Value::Schedule(schedule)) => return page.encode(schedule),
            (Self::Timer(timer), Value::Schedule(schedule)) => return timer.encode(schedule),
            _ => return None,
        };
        Some(vec![byte])
    }

    /// The bytes that report `value`, which must be allowed.
    pub(crate) fn report(&self, value: &Value) -> Option<Vec<u8>> {
        match (self, value) {
            (Self::Input { reported, .. }, _) => {
                Some(vec![choices::look_up(reported, value).unwrap_or(NO_INPUT)])
            }
            (Self::Counter, Value::Int(n)) => Some(u16::try_from(*n).ok()?.to_be_bytes().into()),
            (Self::Text, Value::Text(text)) => Some(text.clone().into_bytes()),
            _ => self.encode(value),
        }
    }

    /// The value at the start of `bytes`, or why there is none. Later bytes are ignored.
    ///
    /// Reads are tolerant: a display with the Philips A6 table reported a sharpness of 50, and
    /// refused the reads that it lacked with `00 03` (gl0wa/philips-sicp-esphome-component).
    pub(crate) fn decode(&self, bytes: &[u8]) -> Result<Value, String> {
        if matches!(self, Self::Url(_)) && bytes.is_empty() {
            return Ok("".into());
        }
        let field = bytes.get(..self.width()).ok_or("it is too short")?;
        let byte = field[0];
        Ok(match self {
            Self::Switch { off, on } => switch(byte, *off, *on)?.into(),
            Self::Number(number) if byte < number.unknown_below => Value::Unknown(byte),
            Self::Number(number) => match choices::named(number.named, byte) {
                Value::Unknown(_) => ((i64::from(byte) - number.zero)
                    * number.per_byte.unwrap_or(number.step))
                .into(),
                name => name,
            },
            Self::Steps(steps) => {
                let found = steps.iter().find(|(_, code)| *code == byte);
                found.map_or(Value::Unknown(byte), |(step, _)| (*step).into())
            }
            Self::Counter if bytes[2..].iter().any(|&extra| extra != 0) => {
                return Err("it is too long for a count of two bytes".into());
            }
            Self::Counter => i64::from(u16::from_be_bytes([byte, field[1]])).into(),
            Self::Choice(Choice { optional: true, .. }) | Self::Input { .. }
                if byte == NO_INPUT =>
            {
                Value::None
            }
            Self::Choice(choice) => choices::named(choice.codes, byte & choice.mask),
            Self::Input { reported, .. } => choices::named(reported, byte),
            Self::Triple(item) | Self::Limits(item) => item.decode_each(field)?,
            Self::List(List { item, counted: true, .. }) => {
                item.decode_each(bytes.get(1..=byte.into()).ok_or("it is too short")?)?
            }
            Self::List(list) if list.flagged => {
                let set = list.places().filter(|place| bytes.get(usize::from(*place)) == Some(&1));
                list.item.decode_each(&set.collect::<Vec<_>>())?
            }
            Self::List(list) => list.item.decode_each(&bytes[..bytes.len().min(list.most)])?,
            Self::Text | Self::Url(_) => label(bytes).into(),
            Self::Clock(clock) => clock.decode(field)?,
            Self::Timer(timer) => timer.decode(bytes)?.ok_or(timer::SPLIT_DAYS)?.into(),
            Self::Tiling(grid) => grid.decode(field)?.map_or(Value::None, Value::Tiling),
            Self::Schedule(page) => {
                page.decode(std::array::from_fn(|at| bytes.get(at).copied().unwrap_or(0)))?
            }
        })
    }

    /// The input that a write's data selects and the width of its code, if that is no report's.
    pub(crate) fn selected_by(&self, data: &[u8]) -> Option<(Value, usize)> {
        let Self::Input { selected, .. } = self else { return None };
        let (name, code) = selected.iter().find(|(_, code)| data.starts_with(code))?;
        Some(((*name).into(), code.len()))
    }

    fn decode_each(&self, bytes: &[u8]) -> Result<Value, String> {
        bytes.chunks(1).map(|byte| self.decode(byte)).collect::<Result<_, _>>().map(Value::List)
    }

    /// Whether a write of `wanted` would leave `current` as it is.
    pub(crate) fn agrees(&self, current: &Value, wanted: &Value) -> bool {
        match (self, current, wanted) {
            (Self::Clock(_), ..) => clock::agrees(current, wanted),
            // A timer that is given no source keeps its own.
            (Self::Timer(_), Value::Schedule(now), Value::Schedule(page))
                if *page.source == Value::None =>
            {
                Schedule { source: page.source.clone(), ..now.clone() } == *page
            }
            // The places that were given no value are filled, or kept.
            (Self::List(list), Value::List(now), Value::List(given)) => {
                let is_filler = |item| !list.pads || list.item.encode(item) == Some(vec![0]);
                now.strip_prefix(&given[..]).is_some_and(|rest| rest.iter().all(is_filler))
            }
            _ => current == wanted,
        }
    }

    /// The highest code of the byte at this place in a value.
    pub(crate) fn highest(&self, at: usize) -> Option<u8> {
        match self {
            Self::Switch { off, on } => Some(*off.max(on)),
            Self::Number(number) => number.byte(number.max),
            Self::Choice(choice) => choice.codes.iter().map(|(_, code)| *code).max(),
            Self::Triple(item) => item.highest(0),
            Self::Tiling(grid) => grid.highest(at),
            _ => None,
        }
    }

    /// The kind of each of its values, if it holds several.
    pub(crate) fn item(&self) -> Option<&'static Kind> {
        match *self {
            Self::Triple(item) | Self::Limits(item) | Self::List(List { item, .. }) => Some(item),
            _ => None,
        }
    }

    /// Completes the sentence "volume must be …".
    pub(crate) fn allowed(&self) -> String {
        match self {
            Self::Switch { .. } => "on or off".into(),
            Self::Number(number) => number.allowed(),
            Self::Steps(steps) => {
                format!("one of {}", join(steps.iter().map(|(step, _)| step), ", "))
            }
            Self::Counter => format!("0..{}", u16::MAX),
            Self::Choice(_) | Self::Input { .. } => format!("one of {}", join(self.names(), ", ")),
            Self::Triple(item) => format!("three values, each {}", item.allowed()),
            Self::Limits(item) => format!(
                "a minimum, a maximum and a switch-on value between them, each {}",
                item.allowed()
            ),
            Self::List(List { item, least, most, .. }) => {
                let count =
                    if least == most { most.to_string() } else { format!("{least}..{most}") };
                format!("a list of {count} values, each {}", item.allowed())
            }
            Self::Url(most) => format!("text of 1..{most} ASCII characters"),
            Self::Text => "text".into(),
            Self::Clock(clock) => clock.allowed(),
            Self::Tiling(grid) => grid.allowed(),
            Self::Schedule(page) => page.allowed(),
            Self::Timer(timer) => timer.allowed(),
        }
    }

    /// The names of the choices that a value may be, or hold.
    pub(crate) fn names(&self) -> Vec<&'static str> {
        match self {
            Self::Number(number) => choices::names(number.named),
            Self::Choice(choice) => choices::names(choice.codes),
            Self::Input { selected, .. } => choices::names(selected),
            Self::Triple(item) | Self::List(List { item, .. }) => item.names(),
            Self::Schedule(Page { sources, .. }) | Self::Timer(Timer { sources }) => {
                choices::names(sources)
            }
            _ => Vec::new(),
        }
    }

    /// How values map to bytes, in Markdown.
    pub(crate) fn codes(&self) -> String {
        match self {
            Self::Switch { off, on } => choices::listing(&[("off", *off), ("on", *on)]),
            Self::Number(n) => {
                let ends = [n.min, n.max].map(|end| n.byte(end).unwrap_or_default());
                let named =
                    join(n.named.chunks(1).map(|one| format!(", {}", choices::listing(one))), "");
                format!("{}..{} is `{:02X}`..`{:02X}`{named}", n.min, n.max, ends[0], ends[1])
            }
            Self::Steps(steps) => choices::listing(steps),
            Self::Counter => "two bytes, high first".into(),
            Self::Choice(Choice { codes, mask: 0xFF, .. }) => choices::listing(codes),
            Self::Choice(Choice { codes, mask, .. }) => {
                format!("under mask `{mask:02X}`: {}", choices::listing(codes))
            }
            Self::Input { reported, selected } => {
                let each = selected.iter().map(|(name, bytes)| format!("{name} `{}`", hex(bytes)));
                format!(
                    "written as {}; reported as {}",
                    join(each, ", "),
                    choices::listing(reported)
                )
            }
            Self::Triple(item) | Self::Limits(item) => format!("three bytes: {}", item.codes()),
            Self::List(list) if list.flagged => format!("`01` at an offset: {}", list.item.codes()),
            Self::List(list) => {
                let count = if list.counted { "their number, then " } else { "" };
                format!("{count}a byte each: {}", list.item.codes())
            }
            Self::Text | Self::Url(_) => "ASCII".into(),
            Self::Clock(clock) => clock.codes().into(),
            Self::Tiling(grid) => grid.codes(),
            Self::Timer(timer) => {
                format!("{}. Sources: {}", Timer::CODES, choices::listing(timer.sources))
            }
            Self::Schedule(page) => format!(
                "enabled (a write has the page in the high nibble), start hour and minute, end hour \
                 and minute (`18 3C` for none), source, days (bit 0 weekly, bits 1-7 Monday to \
                 Sunday), tag. Sources: none `00`, {}",
                choices::listing(page.sources)
            ),
        }
    }

    /// A legal value, for the reference pages and as a simulated display's first state.
    pub(crate) fn example(&self) -> Value {
        let hour = |hour| Some(jiff::civil::time(hour, 30, 0, 0));
        let choice = || {
            let names = self.names();
            Value::from(*names.iter().find(|name| **name == "hdmi1").unwrap_or(&names[0]))
        };
        match self {
            Self::Switch { .. } => true.into(),
            Self::Number(number) => {
                ((number.min + number.max) / 2 / number.step * number.step).into()
            }
            Self::Steps(steps) => steps[0].0.into(),
            Self::Counter => 1200.into(),
            Self::Choice(_) | Self::Input { .. } => choice(),
            Self::Triple(item) | Self::Limits(item) => Value::List(vec![item.example(); 3]),
            Self::List(list) if list.flagged => Value::List(vec![list.item.example()]),
            Self::List(list) => Value::List(vec![list.item.example(); list.most.min(3)]),
            Self::Url(_) => "http://example.com:7001".into(),
            Self::Text => "SIM00000000001".into(),
            Self::Clock(_) => jiff::civil::datetime(2026, 1, 30, 18, 45, 0, 0).into(),
            Self::Tiling(_) => Tiling::new(3, 2, 4).into(),
            Self::Schedule(_) | Self::Timer(_) => {
                let days = std::array::from_fn(|day| day < 5);
                Schedule { days, ..Schedule::new(hour(7), hour(19), choice()) }.into()
            }
        }
    }
}

/// Text without NULs or padding. Erased flash pads with FF.
pub(crate) fn label(bytes: &[u8]) -> String {
    let bytes: Vec<u8> =
        bytes.iter().copied().filter(|byte| !matches!(byte, 0x00 | 0xFF)).collect();
    // Some displays put the byte that chose the label before it.
    String::from_utf8_lossy(&bytes).trim_start_matches(['\x01', '\x02']).trim().into()
}
