//! The vocabulary of a family's table: kinds of value, and how a field maps to bytes.

pub(crate) mod action;
pub(crate) mod choices;
pub(crate) mod clock;
pub(crate) mod evidence;
pub(crate) mod glossary;
pub(crate) mod kind;
mod parse;
pub(crate) mod row;
mod scalar;
pub(crate) mod schedule;
pub(crate) mod tiling;
pub(crate) mod timer;
mod value;
mod writes;
mod wrong;

pub use action::Action;
pub(crate) use action::Busy;
pub use tiling::{FrameCompensation, Tiling};
pub use value::{Schedule, Value};
pub(crate) use writes::{Recast, Write};

use std::time::Duration;

use crate::fault::{self, Fault, Result};
use crate::words::{hex, join};
use evidence::{Evidence, Since};
use glossary::Term;
use kind::{Kind, List};
use wrong::{must_be, unfit};

/// What a model reports for a field that it lacks.
const ABSENT: u8 = 0xFF;

/// How long a display of any family may hear nothing after a new source. Owners report 4 s.
pub(crate) const NEW_SOURCE: (Busy, Duration) = (Busy::Deaf, Duration::from_secs(8));

type Test = fn(&[u8]) -> bool;
type Reader = fn(&[u8]) -> Option<Value>;

/// One setting of one family.
#[derive(Debug, Clone)]
pub struct Setting {
    pub(crate) name: &'static str,
    /// The name of its row, which differs from `name` only under another name.
    pub(crate) row_name: &'static str,
    /// The family's class name, for errors.
    pub(crate) owner: &'static str,
    pub(crate) term: Term,
    pub(crate) kind: Kind,
    /// The payloads that read it. The data of their replies, end to end, is its record.
    pub(crate) reads: Vec<Vec<u8>>,
    /// Where that takes several commands: for each read, the command that writes it and its width.
    pub(crate) pieces: Vec<(&'static [u8], usize)>,
    /// The first piece puts the others into force, so it is written last.
    pub(crate) is_sealed_by_first: bool,
    /// What each report starts with, which is no part of the record.
    pub(crate) lead: &'static [u8],
    /// A write that chooses what its read reports. Nothing may come between the two.
    pub(crate) prelude: Option<&'static [u8]>,
    /// Whether a power that reads as off is only a doze, from which a signal wakes the display.
    pub(crate) dozes_when: Option<Test>,
    /// Whether the pieces read so far say it all, so that the rest count as zeros.
    pub(crate) ends_when: Option<Test>,
    /// Whether the last piece shows that the first may have changed since it was read.
    pub(crate) is_stale_when: Option<Test>,
    /// Where it starts in the record.
    pub(crate) at: usize,
    /// What the record's first byte must be for the rest to mean what the table says.
    pub(crate) marker: Option<u8>,
    pub(crate) write: Option<Write>,
    /// How the write of its first report is laid out, if that is not like the report.
    pub(crate) recast: Option<Recast>,
    /// The commands that may restart the display. It is written only where it differs.
    pub(crate) restarts_after: &'static [&'static [u8]],
    /// The read code and offset of another record's byte that holds the same value.
    pub(crate) mirror: Option<(u8, usize)>,
    /// Reads show what was written only while that other setting has that choice.
    pub(crate) only_under: Option<(&'static str, &'static str)>,
    /// It also holds on a display that refuses or lacks that other setting.
    pub(crate) holds_alone: bool,
    /// Backups of version 0.1 hold it under any choice, so a file that does is no error.
    pub(crate) was_always_saved: bool,
    /// It reads as none on a model that lacks it, which reports `FF` or leaves it out.
    pub(crate) may_be_absent: bool,
    /// Reads its bytes in place of its kind, where a report is not laid out like a write.
    pub(crate) reader: Option<Reader>,
    /// A choice that counts if it is written twice, and is no state to restore.
    pub(crate) not_idempotent: Option<&'static str>,
    /// What a write of it makes the display do, and for how long.
    pub(crate) busy: Option<(Busy, Duration)>,
    /// Other settings whose writes bear on it, which decides their order in one call.
    pub(crate) hindrances: Vec<Hindrance>,
    /// In standby it may read as on, whatever it is.
    pub(crate) is_false_in_standby: bool,
    /// Codes, each with the one to write if it is refused.
    pub(crate) second_codes: Vec<(u8, u8)>,
    /// The same setting under a second command, for a display that refuses the first.
    pub(crate) fallback: Option<Box<Setting>>,
    /// A choice, and the one that does its job on a display that refuses it.
    pub(crate) substitute: Option<(&'static str, &'static str)>,
    pub(crate) is_backed_up: bool,
    /// A code with no name that a backup leaves out.
    pub(crate) unsaved_code: Option<u8>,
    /// It can only be read and a restore sets it to 0, so a backup tells of any other value.
    pub(crate) is_lost_by_restore: bool,
    pub(crate) since: Option<Since>,
    pub(crate) evidence: Evidence,
    pub(crate) inferred: bool,
    pub(crate) note: Option<&'static str>,
    /// What may help if a write of it alone is refused.
    pub(crate) if_refused: Option<&'static str>,
}

/// How another setting gets in the way of one.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Hindrance {
    /// Every write of it undoes this one.
    UndoneBy(&'static str),
    /// While it is on, this one is refused.
    BlockedBy(&'static str),
    /// While it has one of these choices, this one is refused.
    BlockedUnder(&'static str, &'static [&'static str]),
}

impl Hindrance {
    /// Whether that write has to come before the hindered one.
    pub(crate) fn goes_first(self, name: &str, value: &Value) -> bool {
        match self {
            Self::UndoneBy(other) => other == name,
            Self::BlockedUnder(other, choices) => {
                other == name && choices.iter().all(|choice| *value != Value::from(*choice))
            }
            Self::BlockedBy(other) => {
                other == name && matches!(value, Value::None | Value::Bool(false))
            }
        }
    }
}

impl Setting {
    /// Its name, which is the same in every family.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What it means, in a sentence.
    pub fn summary(&self) -> &'static str {
        self.term.summary
    }

    /// The unit of its numbers.
    pub fn unit(&self) -> Option<&'static str> {
        self.term.unit
    }

    /// Its range or choices, in words.
    pub fn allowed(&self) -> String {
        match self.kind {
            Kind::Choice(_) => format!("one of {}", join(self.choices(), ", ")),
            kind => kind.allowed(),
        }
    }

    /// How its values map to bytes, in Markdown.
    pub fn codes(&self) -> String {
        // Its note says how it is counted.
        if let (Kind::Number(_) | Kind::Counter, Some(_), None) =
            (self.kind, self.reader, self.write)
        {
            return String::new();
        }
        let Some(other) = &self.fallback else { return self.kind.codes() };
        format!(
            "{}; after a refusal, by `{}`: {}",
            self.kind.codes(),
            hex(&other.reads[0]),
            other.codes()
        )
    }

    /// The names of its choices, if it has any.
    pub fn choices(&self) -> Vec<&'static str> {
        let names: Vec<_> =
            self.forms().flat_map(|form| form.kind.names()).map(|name| (name, ())).collect();
        choices::names(&names)
    }

    /// Itself, and then its fallback.
    pub(crate) fn forms(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |form| form.fallback.as_deref())
    }

    /// The first of its forms that can write `value`, or else itself.
    pub(crate) fn form_for(&self, value: &Value) -> &Self {
        self.forms().find(|form| form.kind.encode(value).is_some()).unwrap_or(self)
    }

    /// Whether it can be written. Every setting can be read.
    pub fn is_writable(&self) -> bool {
        self.write.is_some()
    }

    /// Whether its bytes are taken from sibling families, because its own manual omits them.
    pub fn is_inferred(&self) -> bool {
        self.inferred
    }

    /// What is peculiar about it in this family.
    pub fn note(&self) -> Option<&'static str> {
        self.note
    }

    /// The value that `text` spells, if it can be written.
    pub fn parse(&self, text: &str) -> crate::error::Result<Value> {
        Ok(self.parsed(text)?)
    }

    pub(crate) fn parsed(&self, text: &str) -> Result<Value> {
        self.writer()?;
        let value = self.kind.parse(text).and_then(|value| self.checked(&value).ok());
        value.ok_or_else(|| {
            let example = match self.kind {
                Kind::Url(_) => return self.wrong(&text.into()),
                Kind::Triple(_)
                | Kind::Limits(_)
                | Kind::List(_)
                | Kind::Clock(_)
                | Kind::Tiling(_)
                | Kind::Schedule(_)
                | Kind::Timer(_) => Some(format!("It is spelt like {}", self.kind.example())),
                Kind::Number(_)
                    if text.trim().starts_with('+')
                        && self.parsed(&text.trim()[1..].replace('+', "")).is_ok() =>
                {
                    Some("Give the value itself, without a plus sign".into())
                }
                Kind::Number(_) if text.trim().ends_with('%') => {
                    Some("A share of that range is 0% to 100%".into())
                }
                _ => None,
            };
            must_be(self.name, &self.allowed(), self.owner, &text.trim().into())
                .advise(example.unwrap_or_default())
        })
    }

    /// The text spelling of `value`.
    pub fn spell(&self, value: &Value) -> String {
        match (self.kind, value) {
            (Kind::Tiling(_), Value::None) => "off".into(),
            _ => value.to_string(),
        }
    }

    /// Checks that `value` can be written, and returns it as a read would give it.
    pub fn check(&self, value: &Value) -> crate::error::Result<Value> {
        Ok(self.checked(value)?)
    }

    pub(crate) fn checked(&self, value: &Value) -> Result<Value> {
        self.writer()?;
        let kind = self.form_for(value).kind;
        let same = match (kind, value) {
            (Kind::Tiling(_), Value::None) => Some(Value::None),
            (Kind::Clock(_), _) => kind.encode(value).map(|_| value.clone()),
            (Kind::Input { .. }, Value::Text(text)) => {
                choices::resolve(text, self.choices()).map(Value::from)
            }
            // The code that reads as "no input" selects none.
            _ => kind
                .encode(value)
                .and_then(|bytes| kind.decode(&bytes).ok())
                .filter(|v| *v != Value::None),
        };
        same.ok_or_else(|| self.wrong(value))
    }

    /// The value in `record`, or why there is none.
    pub(crate) fn decode(&self, record: &[u8]) -> Result<Value, String> {
        let record = self.without_selector(record);
        let field = record.get(self.at..).unwrap_or_default();
        let value = match self.reader {
            Some(reader) => reader(field).ok_or("it is too short, or holds no such value")?,
            _ if self.may_be_absent
                && field.first().map_or(self.at > 0, |byte| *byte == ABSENT) =>
            {
                return Ok(Value::None);
            }
            None => self.kind.decode(field)?,
        };
        match (self.marker, self.kind) {
            (Some(_), _) if record.is_empty() => Err("it is too short".into()),
            (Some(marker), Kind::Triple(_) | Kind::List(_)) if record[0] != marker => {
                Err("these are not inputs".into())
            }
            (Some(marker), Kind::Number(_) | Kind::Switch { .. }) if record[0] != marker => {
                Err("it is about another item".into())
            }
            // A smartcard channel, whose number would pass for an input's code.
            (Some(marker), _) if record[0] != marker && value != Value::None => {
                Ok(Value::Unknown(record[0]))
            }
            _ => Ok(value),
        }
    }

    /// The part of a `report` that belongs to the record, or why there is none.
    pub(crate) fn without_lead<'a>(&self, report: &'a [u8]) -> Result<&'a [u8], String> {
        report.strip_prefix(self.lead).ok_or_else(|| "the value is too large for it".into())
    }

    pub(crate) fn is_power(&self) -> bool {
        self.term.stage == glossary::Stage::PowerOn
    }

    /// Whether it holds numbers in a range, which may end earlier on some models.
    pub(crate) fn is_level(&self) -> bool {
        matches!(self.kind, Kind::Number(_) | Kind::Triple(_) | Kind::Tiling(_))
    }

    /// Some displays put the byte that chose a two-byte report before it.
    fn without_selector<'a>(&self, record: &'a [u8]) -> &'a [u8] {
        match (&self.reads[0][..], record) {
            ([_, selector], [first, rest @ ..])
                if first == selector
                    && self.marker.is_none()
                    && rest.len() >= 2
                    && self.at + self.kind.width() == 2 =>
            {
                rest
            }
            _ => record,
        }
    }

    /// Puts `bytes` in this setting's place in `record`. Fails if the record ends before that.
    pub(crate) fn patch(&self, record: &mut [u8], bytes: &[u8]) -> Option<()> {
        if let Kind::List(list @ List { flagged: true, .. }) = self.kind {
            for place in list.places() {
                if let Some(flag) = record.get_mut(self.at + usize::from(place)) {
                    *flag = if bytes.contains(&place) { 1 } else { *flag & !1 };
                }
            }
            return Some(());
        }
        let mask = self.kind.mask();
        let field = record.get_mut(self.at..self.at + bytes.len())?;
        field.iter_mut().zip(bytes).for_each(|(old, new)| *old = *old & !mask | new);
        if let Kind::List(List { pads: true, .. }) = self.kind {
            record[self.at + bytes.len()..].fill(0);
        }
        Some(())
    }

    pub(crate) fn encode(&self, value: &Value) -> Result<Vec<u8>> {
        self.kind.encode(value).ok_or_else(|| self.wrong(value))
    }

    pub(crate) fn writer(&self) -> Result<Write> {
        self.write.ok_or_else(|| {
            let fault = Fault::bad_value(self.name, "is read-only", Some(self.owner));
            fault.with(|parts| parts.kind = fault::Kind::ReadOnly)
        })
    }

    pub(crate) fn wrong(&self, value: &Value) -> Fault {
        match (self.kind, &self.fallback) {
            (Kind::Choice(_), Some(_)) => must_be(self.name, &self.allowed(), self.owner, value),
            _ => unfit(self.name, &self.kind, self.owner, value),
        }
    }
}
