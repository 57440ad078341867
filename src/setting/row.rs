//! The words in which a family's table is written.

use std::ops::RangeInclusive;
use std::time::Duration;

use super::action::Busy;
pub(crate) use super::action::{Effect, Part};
pub(crate) use super::choices::Codes;
use super::clock::Clock;
pub(crate) use super::clock::Layout;
pub(crate) use super::evidence::{DIGEST, DOC, DRIVER, SEEN, USED};
use super::evidence::{Evidence, Since};
pub(crate) use super::kind::{Choice, Kind, List, Number};
use super::schedule::Page;
pub(crate) use super::schedule::Tags;
pub(crate) use super::tiling::{Grid, Wall};
use super::timer::Timer;
pub(crate) use super::value::Value;
pub(crate) use super::writes::Recast;
use super::{Action, Hindrance, NEW_SOURCE, Setting, Write, glossary};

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
        owner: "",
        term: glossary::term(name),
        kind,
        reads: vec![ask.into()],
        pieces: Vec::new(),
        is_sealed_by_first: false,
        lead: &[],
        prelude: None,
        dozes_when: None,
        ends_when: None,
        is_stale_when: None,
        at: 0,
        marker: None,
        write: None,
        recast: None,
        restarts_after: &[],
        mirror: None,
        only_under: None,
        holds_alone: false,
        was_always_saved: false,
        may_be_absent: false,
        reader: None,
        not_idempotent: None,
        busy: (name == "source").then_some(NEW_SOURCE),
        hindrances: Vec::new(),
        is_false_in_standby: false,
        second_codes: Vec::new(),
        fallback: None,
        substitute: None,
        unsaved_code: None,
        is_backed_up: !matches!(name, "power" | "clock"),
        is_lost_by_restore: false,
        since: None,
        evidence: 0,
        inferred: false,
        note: None,
        if_refused: None,
        row_name: name,
    };
    Row { settings: vec![setting], ..Row::default() }
}

/// A setting with commands of its own.
pub(crate) fn setting(
    name: &'static str,
    Get(get): Get<impl Command>,
    set: Set<impl Command>,
    kind: Kind,
) -> Row {
    reading(name, &get.bytes(), kind).written_by(set)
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
    Row { settings: fields.collect(), ..Row::default() }
        .each(|field| field.write = Some(Write::Packed { command, width }))
}

/// A clock in one record, with seconds.
pub(crate) fn clock(get: Get, set: Set, first_year: i16) -> Row {
    clock_as(get, set, first_year, Layout::Seconds)
}

/// A clock in one record, in another layout.
pub(crate) fn clock_as(
    get: Get<impl Command>,
    set: Set<impl Command>,
    first_year: i16,
    layout: Layout,
) -> Row {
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
    in_pieces(
        "clock",
        &[(date.0, date.1, split), (time.0, time.1, width - split)],
        Kind::Clock(clock),
    )
    .each(|setting| {
        // Midnight may have passed between the date and the time.
        setting.is_stale_when = Some(|time| time.starts_with(&[0, 0]));
        setting.note = (width - split == 2).then_some("It keeps no seconds.");
    })
}

/// A setting whose read and write start with a selector, which the report repeats.
pub(crate) fn selected(
    name: &'static str,
    Get(get): Get,
    Set(set): Set,
    selector: &'static [u8; 1],
    kind: Kind,
) -> Row {
    let read = reading(name, &[get, selector[0]], kind).reported_after(selector[0]);
    read.written_by(Set([set, selector[0]]))
}

const PAGES: [&str; 7] = [
    "schedule_1",
    "schedule_2",
    "schedule_3",
    "schedule_4",
    "schedule_5",
    "schedule_6",
    "schedule_7",
];

/// Seven timers in 12-hour time, each read and written by a code of its own.
pub(crate) fn timers(codes: [u8; 7], sources: Codes) -> Row {
    let pages = codes.into_iter().zip(PAGES).flat_map(|(code, name)| {
        setting(name, Get(code), Set(code), Kind::Timer(Timer { sources })).settings
    });
    Row { settings: pages.collect(), ..Row::default() }
}

/// The seven pages of the timer.
pub(crate) fn schedules(Get(get): Get, Set(set): Set, sources: Codes, tags: Tags) -> Row {
    let pages = (1..).zip(PAGES).flat_map(|(number, name)| {
        reading(name, &[get, number], Kind::Schedule(Page { number, sources, tags }))
            .written_by(Set(set))
            .settings
    });
    Row { settings: pages.collect(), ..Row::default() }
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
        inferred: false,
    };
    Row { actions: vec![action], ..Row::default() }
}

impl Row {
    fn each(mut self, change: impl FnMut(&mut Setting)) -> Self {
        self.settings.iter_mut().for_each(change);
        self
    }

    pub(crate) fn written_by(self, Set(set): Set<impl Command>) -> Self {
        let command = &*set.bytes().leak();
        self.each(|setting| setting.write = Some(Write::Alone { command, after: &[] }))
    }

    /// The value is at this offset in the report.
    pub(crate) fn at(self, offset: usize) -> Self {
        self.each(|setting| setting.at = offset)
    }

    /// The report starts with this byte, and the value follows.
    pub(crate) fn reported_after(self, marker: u8) -> Self {
        self.at(1).each(|setting| setting.marker = Some(marker))
    }

    /// The record's read, report and write have this byte after the code.
    pub(crate) fn under(self, selector: u8) -> Self {
        self.always_read_first().each(|field| {
            field.reads[0].push(selector);
            (field.at, field.marker) = (field.at + 1, Some(selector));
        })
    }

    /// A write has these fixed bytes before and after the value.
    pub(crate) fn written_between(self, before: &'static [u8], after: &'static [u8]) -> Self {
        self.each(|setting| {
            let command = |write: Write| &*[write.command(), before].concat().leak();
            setting.write =
                setting.write.map(|write| Write::Alone { command: command(write), after })
        })
    }

    /// A write has these fixed bytes after the value.
    pub(crate) fn then(self, after: &'static [u8]) -> Self {
        self.written_between(&[], after)
    }

    /// The record is this wide, and the bytes that no field takes are reserved zeros.
    pub(crate) fn padded_to(self, width: usize) -> Self {
        self.with_width(Some(width))
    }

    /// The record has bytes of value that no field takes, so every write reads it first.
    pub(crate) fn always_read_first(self) -> Self {
        self.with_width(None)
    }

    fn with_width(self, width: Option<usize>) -> Self {
        self.each(|field| {
            field.write = field.write.map(|write| Write::Packed { command: write.command(), width })
        })
    }

    /// Another record holds the same value, at this offset.
    pub(crate) fn also_in(self, Get(get): Get, offset: usize) -> Self {
        self.each(|setting| setting.mirror = Some((get, offset)))
    }

    /// Reads show what was written only while `other` is `choice`.
    pub(crate) fn only_under(self, other: &'static str, choice: &'static str) -> Self {
        self.each(|setting| setting.only_under = Some((other, choice)))
    }

    /// They also show it on a display that refuses or lacks that other setting.
    pub(crate) fn or_alone(self) -> Self {
        self.each(|setting| setting.holds_alone = true)
    }

    /// Released backups hold it under any choice.
    /// In a file that selects another choice it is left alone, with a warning.
    pub(crate) fn was_always_saved(self) -> Self {
        self.each(|setting| setting.was_always_saved = true)
    }

    /// A model that lacks it reports `FF`, or ends its report before it.
    pub(crate) fn may_be_absent(self) -> Self {
        self.each(|setting| setting.may_be_absent = true)
    }

    /// Its report is read like this.
    pub(crate) fn read_as(self, reader: fn(&[u8]) -> Option<Value>) -> Self {
        self.each(|setting| setting.reader = Some(reader))
    }

    /// Writing this choice twice differs from writing it once.
    pub(crate) fn not_idempotent(self, choice: &'static str) -> Self {
        self.each(|setting| setting.not_idempotent = Some(choice))
    }

    /// Its other pieces are not read if `is_complete` holds for the first.
    pub(crate) fn ends_when(self, is_complete: fn(&[u8]) -> bool) -> Self {
        self.each(|setting| setting.ends_when = Some(is_complete))
    }

    /// Its first piece puts the others into force, so it is read first and written last.
    pub(crate) fn sealed_by_first(self) -> Self {
        self.each(|setting| setting.is_sealed_by_first = true)
    }

    /// Each of its reports starts with these bytes, which are no part of the value.
    pub(crate) fn led_by(self, lead: &'static [u8]) -> Self {
        self.each(|setting| setting.lead = lead)
    }

    /// Each read follows this write, which chooses what is reported.
    pub(crate) fn read_after(self, prelude: &'static [u8]) -> Self {
        self.each(|setting| setting.prelude = Some(prelude))
    }

    /// Its first command is written in another layout than it is reported in.
    pub(crate) fn recast(self, recast: Recast) -> Self {
        self.each(|setting| setting.recast = Some(recast))
    }

    /// With such a report the display is not on, but a signal wakes it. So it is not off either.
    pub(crate) fn dozes_when(self, dozes: fn(&[u8]) -> bool) -> Self {
        self.each(|setting| setting.dozes_when = Some(dozes))
    }

    /// These commands may restart the display, so it is read first, and only what differs is written.
    pub(crate) fn restarts_after(self, commands: &'static [&'static [u8]]) -> Self {
        self.each(|setting| setting.restarts_after = commands)
    }

    /// For this many seconds after it, the display may be silent or say that it is busy.
    pub(crate) fn then_deaf(mut self, seconds: u64) -> Self {
        let busy = Some((Busy::Deaf, Duration::from_secs(seconds)));
        self.actions.iter_mut().for_each(|action| action.busy = busy);
        self.each(|setting| setting.busy = busy)
    }

    /// For this many seconds after a write of it, the display refuses `other`.
    pub(crate) fn then_refuses(self, other: &'static str, seconds: u64) -> Self {
        let busy = (Busy::Refuses(other), Duration::from_secs(seconds));
        self.each(|setting| setting.busy = Some(busy))
    }

    /// A write of `other` undoes it, so it is written later.
    pub(crate) fn undone_by(self, other: &'static str) -> Self {
        self.each(|setting| setting.hindrances.push(Hindrance::UndoneBy(other)))
    }

    /// It is refused while `other` is on, so it is written after that goes off. Its row has to
    /// stand before the other's, so that it is written before that comes on.
    pub(crate) fn blocked_by(self, other: &'static str) -> Self {
        self.each(|setting| setting.hindrances.push(Hindrance::BlockedBy(other)))
    }

    /// Like `blocked_by`, while `other` has one of these choices. Both need the same stage.
    pub(crate) fn blocked_under(
        self,
        other: &'static str,
        choices: &'static [&'static str],
    ) -> Self {
        self.each(|setting| setting.hindrances.push(Hindrance::BlockedUnder(other, choices)))
    }

    /// In standby it may read as on whatever it is, so a backup made then leaves it out.
    pub(crate) fn false_in_standby(self) -> Self {
        self.each(|setting| setting.is_false_in_standby = true)
    }

    /// A choice with several codes is written with each in turn, until one is taken.
    pub(crate) fn tries_each_code(self) -> Self {
        self.each(|setting| {
            let Kind::Choice(Choice { codes, .. }) = setting.kind else { return };
            let second = |(at, &(name, code))| {
                codes
                    .iter()
                    .skip(at + 1)
                    .find(|(other, _)| *other == name)
                    .map(|next| (code, next.1))
            };
            setting.second_codes = codes.iter().enumerate().filter_map(second).collect();
        })
    }

    /// If the code `first` is refused, `second` is written.
    pub(crate) fn after_refusal_of(self, first: u8, second: u8) -> Self {
        self.each(|setting| setting.second_codes.push((first, second)))
    }

    /// After a refusal, it is read or written as `other`: a row of the same name, written by one
    /// command of its own. A choice that only `other` has goes straight to that.
    pub(crate) fn or_else(self, mut other: Self) -> Self {
        self.each(|setting| setting.fallback = other.settings.pop().map(Box::new))
    }

    /// If `choice` is refused, `other` is written, and counts as it when read back.
    pub(crate) fn substitutes(self, choice: &'static str, other: &'static str) -> Self {
        self.each(|setting| setting.substitute = Some((choice, other)))
    }

    /// A backup leaves it out while it has this code, which has no name.
    pub(crate) fn not_backed_up_at(self, code: u8) -> Self {
        self.each(|setting| setting.unsaved_code = Some(code))
    }

    pub(crate) fn not_backed_up(self) -> Self {
        self.each(|setting| setting.is_backed_up = false)
    }

    /// It can only be read, and a restore sets it to 0.
    pub(crate) fn lost_by_restore(self) -> Self {
        self.each(|setting| setting.is_lost_by_restore = true)
    }

    /// Its bytes mean something else before this version, in hundredths, so that is asked first.
    pub(crate) fn since(self, version: u16) -> Self {
        self.with_since(Since { version, implied: None })
    }

    /// Before this version it has no first byte of data, and means `implied`.
    pub(crate) fn first_byte_since(self, version: u16, implied: u8) -> Self {
        self.with_since(Since { version, implied: Some(implied) })
    }

    fn with_since(mut self, since: Since) -> Self {
        self.actions.iter_mut().for_each(|action| action.since = Some(since));
        self.each(|setting| setting.since = Some(since))
    }

    /// What stands behind it, besides what the heading says of every row.
    pub(crate) fn by(mut self, evidence: Evidence) -> Self {
        self.actions.iter_mut().for_each(|action| action.evidence = evidence);
        self.each(|setting| setting.evidence = evidence)
    }

    /// The family's own documents do not give these bytes.
    pub(crate) fn inferred(mut self) -> Self {
        self.actions.iter_mut().for_each(|action| action.inferred = true);
        self.each(|setting| setting.inferred = true)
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
