//! The words in which a family's table is written.

use std::ops::RangeInclusive;
use std::time::Duration;

use super::action::Action;
pub(crate) use super::action::{Busy, Effect, Part};
pub(crate) use super::definition::{Kept, Leeway};
use super::definition::{Reader, Setting, Test, Write};
use super::evidence::Evidence;
pub(crate) use super::evidence::{DIGEST, DOC, DRIVER, INFERRED, SEEN, USED};
use super::glossary;
pub(crate) use super::kind::choices::Codes;
use super::kind::clock::Clock;
pub(crate) use super::kind::clock::Layout;
use super::kind::schedule::Page;
pub(crate) use super::kind::schedule::Tags;
pub(crate) use super::kind::tiling::{Grid, Wall};
pub(crate) use super::kind::{Choice, Kind, List, Number};
pub(crate) use super::quirk::Quirk;
pub(crate) use super::value::Value;

/// How long a display of any family may hear nothing after a new source. Owners report 4 s.
const NEW_SOURCE: (Busy, Duration) = (Busy::Deaf, Duration::from_secs(8));

/// What reads a setting.
pub(crate) struct Get<C = u8>(pub C);
/// What comes before the value in a write of a setting, or before the data of an action.
pub(crate) struct Set<C = u8>(pub C);

/// A code, or a code and the bytes after it that also name the command.
pub(crate) trait Command: Copy {
    fn bytes(self) -> Vec<u8>;
}

impl Command for u8 {
    fn bytes(self) -> Vec<u8> {
        vec![self]
    }
}

impl<const N: usize> Command for [u8; N] {
    fn bytes(self) -> Vec<u8> {
        self.into()
    }
}

pub(crate) const ON_OFF: Kind = Kind::Switch { off: 0x00, on: 0x01 };
pub(crate) const PERCENT: Kind = number(0..=100);
pub(crate) const TEXT: Kind = Kind::Text;

pub(crate) const fn number(range: RangeInclusive<i64>) -> Kind {
    Kind::Number(Number::new(range))
}

pub(crate) const fn choice(codes: Codes) -> Kind {
    bits(0xFF, codes)
}

/// A choice that takes only the bits of `mask`.
pub(crate) const fn bits(mask: u8, codes: Codes) -> Kind {
    Kind::Choice(Choice { codes, mask, optional: false, takes_ff: true })
}

/// An input with the same code in reads and writes.
pub(crate) const fn input(codes: Codes) -> Kind {
    Kind::Choice(Choice { codes, mask: 0xFF, optional: true, takes_ff: true })
}

/// One line of a table: a setting, a record of several, or an action.
#[derive(Default)]
pub(crate) struct Row {
    pub settings: Vec<Setting>,
    pub actions: Vec<Action>,
}

/// A setting that can only be read, by the payload `ask`.
pub(crate) fn reading(name: &'static str, ask: &[u8], kind: Kind) -> Row {
    let setting = Setting {
        name,
        row_name: name,
        owner: "",
        term: glossary::term(name),
        kind,
        reads: vec![ask.into()],
        pieces: Vec::new(),
        at: 0,
        marker: None,
        may_be_absent: false,
        reader: None,
        write: None,
        busy: (name == "source").then_some(NEW_SOURCE),
        follows: Vec::new(),
        second_codes: Vec::new(),
        fallback: None,
        only_under: None,
        kept: if matches!(name, "power" | "clock") { Kept::Never } else { Kept::Always },
        quirk: &(),
        since: None,
        evidence: 0,
        note: None,
        if_refused: None,
    };
    Row::of([setting])
}

/// A setting with commands of its own.
pub(crate) fn setting(
    name: &'static str,
    Get(get): Get<impl Command>,
    Set(set): Set<impl Command>,
    kind: Kind,
) -> Row {
    let write = Write::Alone { command: set.bytes().leak(), after: &[] };
    reading(name, &get.bytes(), kind).each(|setting| setting.write = Some(write))
}

/// Settings that share their commands, each with its offset. A write sends all of them.
pub(crate) fn record(
    Get(get): Get<impl Command>,
    Set(set): Set<impl Command>,
    fields: &[(usize, &'static str, Kind)],
) -> Row {
    let command = &*set.bytes().leak();
    let width = fields.iter().map(|(at, _, kind)| at + kind.width()).max();
    let fields = fields
        .iter()
        .flat_map(|&(at, name, kind)| reading(name, &get.bytes(), kind).at(at).settings);
    Row::of(fields).each(|field| field.write = Some(Write::Packed { command, width }))
}

/// A clock in one record.
pub(crate) fn clock<C: Command>(get: Get<C>, set: Set<C>, first_year: i16, layout: Layout) -> Row {
    setting("clock", get, set, Kind::Clock(Clock { first_year, layout }))
}

/// A setting that takes several commands, each with the width of its data, in the order to read.
pub(crate) fn in_pieces<G: Command, S: Command>(
    name: &'static str,
    pieces: &[(Get<G>, Set<S>, usize)],
    kind: Kind,
) -> Row {
    setting(name, Get(pieces[0].0.0), Set(pieces[0].1.0), kind).each(|setting| {
        setting.reads = pieces.iter().map(|(get, ..)| get.0.bytes()).collect();
        setting.pieces =
            pieces.iter().map(|(_, set, width)| (&*set.0.bytes().leak(), *width)).collect();
    })
}

/// A clock with commands for the date, and others for the time.
pub(crate) fn date_and_time<G: Command, S: Command>(
    date: (Get<G>, Set<S>),
    time: (Get<G>, Set<S>),
    first_year: i16,
    layout: Layout,
) -> Row {
    let clock = Clock { first_year, layout };
    let (split, width) = (clock.date_width(), clock.width());
    let pieces = [(date.0, date.1, split), (time.0, time.1, width - split)];
    let note = (width - split == 2).then_some("It keeps no seconds.");
    in_pieces("clock", &pieces, Kind::Clock(clock)).each(|setting| setting.note = note)
}

/// A setting whose read and write start with a selector, which the report repeats.
pub(crate) fn selected(
    name: &'static str,
    Get(get): Get,
    Set(set): Set,
    selector: &'static [u8; 1],
    kind: Kind,
) -> Row {
    setting(name, Get([get, selector[0]]), Set([set, selector[0]]), kind)
        .reported_after(selector[0])
}

/// The seven pages of the on/off timer, each made from its name and its number from 1.
pub(crate) fn pages(page: impl Fn(&'static str, u8) -> Row) -> Row {
    Row::of((1..=7).flat_map(|number| page(format!("schedule_{number}").leak(), number).settings))
}

/// Pages that share their commands.
pub(crate) fn schedules(Get(get): Get, Set(set): Set, sources: Codes, tags: Tags) -> Row {
    pages(|name, number| {
        setting(name, Get([get, number]), Set(set), Kind::Schedule(Page { number, sources, tags }))
    })
}

pub(crate) fn action(
    name: &'static str,
    Set(set): Set<impl Command>,
    effect: Effect,
    parts: &[Part],
) -> Row {
    let action = Action {
        name,
        owner: "",
        command: set.bytes().leak(),
        parts: parts.into(),
        effect,
        busy: (effect == Effect::Source).then_some(NEW_SOURCE),
        since: None,
        evidence: 0,
    };
    Row { actions: vec![action], ..Row::default() }
}

impl Row {
    pub(crate) fn of(settings: impl IntoIterator<Item = Setting>) -> Self {
        Self { settings: Vec::from_iter(settings), actions: Vec::new() }
    }

    /// Changes each of its settings. A family makes the words that only it needs from this.
    pub(crate) fn each(mut self, change: impl FnMut(&mut Setting)) -> Self {
        self.settings.iter_mut().for_each(change);
        self
    }

    /// The value is at this offset in the report.
    pub(crate) fn at(self, offset: usize) -> Self {
        self.each(|setting| setting.at = offset)
    }

    /// The report starts with this byte, and the value follows.
    pub(crate) fn reported_after(self, marker: u8) -> Self {
        self.at(1).each(|setting| setting.marker = Some(marker))
    }

    /// A write has these fixed bytes after the value.
    pub(crate) fn then(self, after: &'static [u8]) -> Self {
        let alone = |write: Write| Write::Alone { command: write.command(), after };
        self.each(|setting| setting.write = setting.write.map(alone))
    }

    /// The record is this wide, if that is known, and the bytes that no field takes are zeros.
    pub(crate) fn padded_to(self, width: impl Into<Option<usize>>) -> Self {
        let width = width.into();
        let packed = |write: Write| Write::Packed { command: write.command(), width };
        self.each(|field| field.write = field.write.map(packed))
    }

    /// The record has bytes of value that no field takes, so every write reads it first.
    pub(crate) fn always_read_first(self) -> Self {
        self.padded_to(None)
    }

    /// Reads show what was written only while `other` is `choice`.
    pub(crate) fn only_under(self, other: &'static str, choice: &'static str, but: Leeway) -> Self {
        self.each(|setting| setting.only_under = Some((other, choice, but)))
    }

    /// A model that lacks it reports `FF`, or ends its report before it.
    pub(crate) fn may_be_absent(self) -> Self {
        self.each(|setting| setting.may_be_absent = true)
    }

    /// Its report is read like this.
    pub(crate) fn read_as(self, reader: Reader) -> Self {
        self.each(|setting| setting.reader = Some(reader))
    }

    pub(crate) fn quirk(self, quirk: &'static dyn Quirk) -> Self {
        self.each(|setting| setting.quirk = quirk)
    }

    /// What the display does after a write, and for how many seconds.
    pub(crate) fn busy(mut self, busy: Busy, seconds: u64) -> Self {
        let busy = Some((busy, Duration::from_secs(seconds)));
        self.actions.iter_mut().for_each(|action| action.busy = busy);
        self.each(|setting| setting.busy = busy)
    }

    /// A write of `other` undoes this setting, which is therefore written later.
    pub(crate) fn undone_by(self, other: &'static str) -> Self {
        self.follows(other, |_| true)
    }

    /// The setting is written after a value of `other` that `unblocks` it. To be written before
    /// any other value, it needs an earlier stage than `other`, or the same and an earlier row.
    pub(crate) fn follows(self, other: &'static str, unblocks: Test) -> Self {
        self.each(|setting| setting.follows.push((other, unblocks)))
    }

    /// If the code `first` is refused, `second` is written.
    pub(crate) fn after_refusal_of(self, first: u8, second: u8) -> Self {
        self.each(|setting| setting.second_codes.push((first, second)))
    }

    pub(crate) fn kept(self, kept: Kept) -> Self {
        self.each(|setting| setting.kept = kept)
    }

    /// What stands behind it, besides what the heading says of every row.
    pub(crate) fn by(mut self, evidence: Evidence) -> Self {
        self.actions.iter_mut().for_each(|action| action.evidence = evidence);
        self.each(|setting| setting.evidence = evidence)
    }

    /// What may help if a write of only one of its settings is refused.
    pub(crate) fn if_refused(self, advice: &'static str) -> Self {
        self.each(|setting| setting.if_refused = Some(advice))
    }

    /// A remark for the docstring and the reference page.
    pub(crate) fn note(self, note: &'static str) -> Self {
        self.each(|setting| setting.note = Some(note))
    }
}
