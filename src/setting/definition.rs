//! A setting, as its row defines it, and how its values are checked and read.

use std::time::Duration;

use super::action::Busy;
use super::evidence::{Evidence, INFERRED, Since};
use super::glossary::{Stage, Term};
use super::kind::{Kind, List, choices};
use super::quirk::Quirk;
use super::value::Value;
use super::wrong::{must_be, unfit};
use crate::fault::{self, Fault, Result};
use crate::words::{hex, join};

/// What a model reports for a field that it lacks.
const ABSENT: u8 = 0xFF;

pub(crate) type Reader = fn(&[u8]) -> Option<Value>;
pub(crate) type Test = fn(&Value) -> bool;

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
    /// Where it starts in the record.
    pub(crate) at: usize,
    /// What the record's first byte must be for the rest to mean what the table says.
    pub(crate) marker: Option<u8>,
    /// The setting reads as none on a model that lacks it, which reports `FF` or leaves it out.
    pub(crate) may_be_absent: bool,
    /// Reads its bytes in place of its kind, where a report is not laid out like a write.
    pub(crate) reader: Option<Reader>,
    pub(crate) write: Option<Write>,
    /// What a write of it makes the display do, and for how long.
    pub(crate) busy: Option<(Busy, Duration)>,
    /// Other settings that one call writes before this one, if their value passes the test.
    pub(crate) follows: Vec<(&'static str, Test)>,
    /// Codes, each with the one to write if it is refused.
    pub(crate) second_codes: Vec<(u8, u8)>,
    /// The same setting under a second command, for a display that refuses the first.
    pub(crate) fallback: Option<Box<Setting>>,
    /// Reads show what was written only while that other setting has that choice.
    pub(crate) only_under: Option<(&'static str, &'static str, Leeway)>,
    pub(crate) kept: Kept,
    pub(crate) quirk: &'static dyn Quirk,
    pub(crate) since: Option<Since>,
    pub(crate) evidence: Evidence,
    pub(crate) note: Option<&'static str>,
    /// What may help if a write of it alone is refused.
    pub(crate) if_refused: Option<&'static str>,
}

/// How a setting is written. A command is a code, and any fixed bytes that come before the value.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Write {
    /// By itself, and then fixed bytes.
    Alone { command: &'static [u8], after: &'static [u8] },
    /// With the rest of its record, which is this wide if its fields and zeros make it whole.
    Packed { command: &'static [u8], width: Option<usize> },
}

impl Write {
    pub(crate) fn command(self) -> &'static [u8] {
        let (Self::Alone { command, .. } | Self::Packed { command, .. }) = self;
        command
    }
}

/// When a reading is state that a backup keeps.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kept {
    Always,
    Never,
    /// In standby the switch may read as on, whatever it is.
    WhileOn,
    /// Except at this code, which has no name.
    UnlessCode(u8),
    /// Except at this choice, which is a step: written twice, it counts twice.
    UnlessStep(&'static str),
    /// The setting is read-only and a restore sets it to 0, so a backup tells of any other value.
    Lost,
}

/// The exception to a setting's holding only under one choice of another.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Leeway {
    None,
    /// The setting also holds on a display that refuses or lacks the other.
    Alone,
    /// A file may have the setting under any choice, as some backups do. That earns only a warning.
    InFiles,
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
        // A family's own way of counting is told in the row's note.
        let is_count = matches!(self.kind, Kind::Number(_) | Kind::Counter);
        if is_count && self.reader.is_some() && !self.is_writable() {
            return String::new();
        }
        let Some(other) = &self.fallback else { return self.kind.codes() };
        let read = hex(&other.reads[0]);
        format!("{}; after a refusal, by `{read}`: {}", self.kind.codes(), other.codes())
    }

    /// The names of its choices, if it has any.
    pub fn choices(&self) -> Vec<&'static str> {
        choices::unique(self.forms().flat_map(|form| form.kind.names()))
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
        self.evidence & INFERRED != 0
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
            let plain = text.trim().strip_prefix('+').map(|rest| rest.replace('+', ""));
            let advice = match self.kind {
                Kind::Url(_) => return self.wrong(&text.into()),
                Kind::Number(_) if plain.is_some_and(|plain| self.parsed(&plain).is_ok()) => {
                    "Give the value itself, without a plus sign".into()
                }
                Kind::Number(_) if text.trim().ends_with('%') => {
                    "A share of that range is 0% to 100%".into()
                }
                Kind::Switch { .. } | Kind::Number(_) | Kind::Steps(_) => String::new(),
                Kind::Choice(_) | Kind::Input { .. } | Kind::Counter | Kind::Text => String::new(),
                kind => format!("It is spelt like {}", kind.example()),
            };
            must_be(self.name, &self.allowed(), self.owner, &text.trim().into()).advise(advice)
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
        report.strip_prefix(self.quirk.lead()).ok_or_else(|| "the value is too large for it".into())
    }

    pub(crate) fn is_power(&self) -> bool {
        self.term.stage == Stage::PowerOn
    }

    pub(crate) fn is_backed_up(&self) -> bool {
        self.is_writable() && self.kept != Kept::Never
    }

    /// Whether writing `value` twice differs from writing it once.
    pub(crate) fn is_step(&self, value: &Value) -> bool {
        matches!(self.kept, Kept::UnlessStep(choice) if *value == choice.into())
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
