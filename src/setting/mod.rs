//! The vocabulary of a family's table: kinds of value, and how a field maps to bytes.

pub(crate) mod action;
pub(crate) mod choices;
pub(crate) mod clock;
pub(crate) mod glossary;
pub(crate) mod kind;
mod parse;
pub(crate) mod row;
mod scalar;
pub(crate) mod schedule;
pub(crate) mod tiling;
mod value;

pub use action::Action;
pub use tiling::{FrameCompensation, Tiling};
pub use value::{Schedule, Value};

use crate::error::{Error, Result};
use clock::{Clock, DATE_WIDTH};
use glossary::Term;
use kind::Kind;
use value::must_be;

/// One setting of one family.
#[derive(Debug, Clone)]
pub struct Setting {
    pub(crate) name: &'static str,
    /// The family's class name, for errors.
    pub(crate) owner: &'static str,
    pub(crate) term: Term,
    pub(crate) kind: Kind,
    /// The payloads that read it. The data of their replies, end to end, is its record.
    pub(crate) reads: Vec<Vec<u8>>,
    /// Where it starts in the record.
    pub(crate) at: usize,
    /// What the record's first byte must be for the rest to mean what the table says.
    pub(crate) marker: Option<u8>,
    pub(crate) write: Option<Write>,
    /// The read code and offset of another record's byte that holds the same value.
    pub(crate) mirror: Option<(u8, usize)>,
    /// Reads show what was written only while that other setting has that choice.
    pub(crate) only_under: Option<(&'static str, &'static str)>,
    /// Backups of version 0.1 hold it under any choice, so a file that does is no error.
    pub(crate) was_always_saved: bool,
    pub(crate) inferred: bool,
    pub(crate) note: Option<&'static str>,
}

/// How a setting is written.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Write {
    /// By itself, between fixed bytes.
    Alone { code: u8, before: &'static [u8], after: &'static [u8] },
    /// With the rest of its record, which is this wide if its fields and zeros make it whole.
    Packed { code: u8, width: Option<usize> },
}

impl Write {
    pub(crate) fn code(self) -> u8 {
        let (Self::Alone { code, .. } | Self::Packed { code, .. }) = self;
        code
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
        self.kind.allowed()
    }

    /// How its values map to bytes, in Markdown.
    pub fn codes(&self) -> String {
        self.kind.codes()
    }

    /// The names of its choices, if it has any.
    pub fn choices(&self) -> Vec<&'static str> {
        self.kind.names()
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
    pub fn parse(&self, text: &str) -> Result<Value> {
        self.writer()?;
        let value = self.kind.parse(text).and_then(|value| self.check(&value).ok());
        value.ok_or_else(|| {
            let example = match self.kind {
                Kind::Triple(_) | Kind::Clock(_) | Kind::Tiling(_) | Kind::Schedule(_) => {
                    format!(". It is spelt like {}", self.kind.example())
                }
                Kind::Number(_)
                    if text.trim().starts_with('+')
                        && self.parse(&text.trim()[1..].replace('+', "")).is_ok() =>
                {
                    ". Give the value itself, without a plus sign".into()
                }
                _ => String::new(),
            };
            Error::InvalidValue(format!("{}{example}", self.wrong(&text.trim().into())))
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
    pub fn check(&self, value: &Value) -> Result<Value> {
        self.writer()?;
        let same = match (self.kind, value) {
            (Kind::Tiling(_), Value::None) => Some(Value::None),
            (Kind::Clock(_), _) => self.kind.encode(value).map(|_| value.clone()),
            (Kind::Input { .. }, Value::Text(text)) => {
                choices::resolve(text, self.choices()).map(Value::from)
            }
            // The code that reads as "no input" selects none.
            _ => self
                .kind
                .encode(value)
                .and_then(|bytes| self.kind.decode(&bytes).ok())
                .filter(|v| *v != Value::None),
        };
        same.ok_or_else(|| self.wrong(value))
    }

    /// The value in `record`, or why there is none.
    pub(crate) fn decode(&self, record: &[u8]) -> Result<Value, String> {
        let record = self.without_selector(record);
        let value = self.kind.decode(record.get(self.at..).unwrap_or_default())?;
        match (self.marker, self.kind) {
            (Some(marker), Kind::Triple(_)) if record[0] != marker => {
                Err("these are not inputs".into())
            }
            // A smartcard channel, whose number would pass for an input's code.
            (Some(marker), _) if record[0] != marker && value != Value::None => {
                Ok(Value::Unknown(record[0]))
            }
            _ => Ok(value),
        }
    }

    /// Some displays put the byte that chose a two-byte report before it.
    fn without_selector<'a>(&self, record: &'a [u8]) -> &'a [u8] {
        match (&self.reads[0][..], record) {
            ([_, selector], [first, rest @ ..])
                if first == selector && rest.len() >= 2 && self.at + self.kind.width() == 2 =>
            {
                rest
            }
            _ => record,
        }
    }

    /// Puts `bytes` in this setting's place in `record`. Fails if the record ends before that.
    pub(crate) fn patch(&self, record: &mut [u8], bytes: &[u8]) -> Option<()> {
        let mask = self.kind.mask();
        let field = record.get_mut(self.at..self.at + bytes.len())?;
        field.iter_mut().zip(bytes).for_each(|(old, new)| *old = *old & !mask | new);
        Some(())
    }

    pub(crate) fn encode(&self, value: &Value) -> Result<Vec<u8>> {
        self.kind.encode(value).ok_or_else(|| self.wrong(value))
    }

    /// The payloads that write `value` to a setting that is written by itself.
    pub(crate) fn payloads(&self, value: &Value) -> Result<Vec<Vec<u8>>> {
        let Write::Alone { code, before, after } = self.writer()? else { return Ok(Vec::new()) };
        if let (Kind::Tiling(grid), Value::None) = (self.kind, value) {
            return Ok(vec![grid.off.into()]);
        }
        let mut bytes = self.encode(value)?;
        match self.kind {
            Kind::Clock(Clock { time_codes: Some((_, set_time)), .. }) => {
                let (date, time) = bytes.split_at(DATE_WIDTH);
                return Ok(vec![[&[code], date].concat(), [&[set_time], time].concat()]);
            }
            Kind::Schedule(page) => bytes[0] |= page.number << 4,
            _ => {}
        }
        Ok(vec![[&[code], before, &bytes, after].concat()])
    }

    /// Whether a write with this code and data concerns this setting.
    pub(crate) fn is_written_by(&self, code: u8, data: &[u8]) -> bool {
        let own = self.write.is_some_and(|write| write.code() == code);
        match self.kind {
            Kind::Clock(Clock { time_codes: Some((_, set_time)), .. }) => own || code == set_time,
            Kind::Schedule(page) => {
                own && data.first().is_some_and(|byte| byte >> 4 == page.number)
            }
            _ => own,
        }
    }

    /// Changes `record` as a write with this code and data does: the inverse of `payloads`.
    /// Fails if the data is too short or selects nothing.
    pub(crate) fn absorb(&self, record: &mut [u8], code: u8, data: &[u8]) -> Option<()> {
        let (own_code, skip) = match self.write? {
            Write::Alone { code, before, .. } => (code, before.len()),
            Write::Packed { code, .. } => (code, self.at),
        };
        let data = data.get(skip..)?;
        let mut bytes = match self.kind {
            Kind::Input { .. } => self.kind.report(&self.selected_by(data)?)?,
            Kind::Clock(Clock { time_codes: Some(_), .. }) => {
                let (date, time) = record.split_at_checked(DATE_WIDTH)?;
                if code == own_code {
                    [data.get(..DATE_WIDTH)?, time]
                } else {
                    [date, data.get(..2)?]
                }
                .concat()
            }
            Kind::Tiling(grid) => grid.merge(*data.first_chunk()?, *record.first_chunk()?).into(),
            kind => data.get(..kind.width())?.iter().map(|byte| byte & kind.mask()).collect(),
        };
        if let Kind::Schedule(_) = self.kind {
            bytes[0] &= 0x0F;
        }
        self.patch(record, &bytes)
    }

    /// The input that a write's data selects, where writes have codes of their own.
    pub(crate) fn selected_by(&self, data: &[u8]) -> Option<Value> {
        let Kind::Input { selected, .. } = self.kind else { return None };
        selected.iter().find(|(_, bytes)| data.starts_with(bytes)).map(|(name, _)| (*name).into())
    }

    pub(crate) fn writer(&self) -> Result<Write> {
        self.write.ok_or_else(|| {
            Error::Unsupported(format!("{} is read-only on {}", self.name, self.owner))
        })
    }

    fn wrong(&self, value: &Value) -> Error {
        must_be(self.name, &self.allowed(), self.owner, value)
    }
}
