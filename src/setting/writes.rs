//! The commands that write a setting: from a value to payloads, and from a payload to a record.

use std::ops::Range;

use super::kind::Kind;
use super::schedule::{Page, Tags};
use super::timer::Timer;
use super::{Setting, Value};
use crate::fault::Result;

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

/// A command whose write is laid out unlike its report.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Recast {
    /// The data that brings about a report that starts like this, or why that is not enough.
    pub write: fn(&[u8]) -> Result<Vec<u8>, &'static str>,
    /// Changes a report as a write of this data does.
    pub absorb: fn(&[u8], &mut [u8]) -> Option<()>,
}

impl Setting {
    /// The payloads that write `value` to a setting that is written by itself.
    pub(crate) fn payloads(&self, value: &Value) -> Result<Vec<Vec<u8>>> {
        let Write::Alone { command, after } = self.writer()? else { return Ok(Vec::new()) };
        if let (Kind::Tiling(grid), Value::None) = (self.kind, value) {
            return Ok(vec![grid.off.into()]);
        }
        let mut bytes = self.encode(value)?;
        if let Kind::Schedule(page) = self.kind {
            bytes[0] |= page.number << 4;
        }
        let first = |bytes: &[u8]| {
            let recast = self.recast.and_then(|recast| (recast.write)(bytes).ok());
            [command, recast.as_deref().unwrap_or(bytes), after].concat()
        };
        let piece = |(command, range): (&[u8], Range<usize>)| match range.start {
            0 => first(&bytes[range]),
            _ => [command, &bytes[range]].concat(),
        };
        let mut payloads: Vec<_> = self.places().map(piece).collect();
        if payloads.is_empty() {
            payloads.push(first(&bytes));
        }
        payloads.rotate_left(self.is_sealed_by_first.into());
        Ok(payloads)
    }

    /// The write to try if `payload`, which writes `value`, is refused: by its fallback, its
    /// substitute, or the same choice under its second code.
    pub(crate) fn alternative(&self, payload: &[u8], value: &Value) -> Option<Vec<u8>> {
        if let Some(other) = &self.fallback {
            return other.payloads(value).ok()?.pop();
        }
        if let Some(substitute) = self.substitute_for(value) {
            return self.payloads(&substitute).ok()?.pop();
        }
        let (code, command) = payload.split_last()?;
        let (_, second) = self.second_codes.iter().find(|(first, _)| first == code)?;
        Some([command, &[*second]].concat())
    }

    /// The choice that is as good as `value`, on a display that refuses that.
    pub(crate) fn substitute_for(&self, value: &Value) -> Option<Value> {
        self.substitute
            .filter(|(choice, _)| *value == Value::from(*choice))
            .map(|(_, other)| other.into())
    }

    /// Whether a write of `value` has to be fitted to the record that the display reports.
    pub(crate) fn is_fitted(&self, value: &Value) -> bool {
        matches!(self.kind, Kind::Schedule(Page { tags: Tags::Optional, .. }))
            || self.keeps_bytes(value)
    }

    /// Whether such a write also takes bytes from that record, and so cannot be sent without it.
    pub(crate) fn keeps_bytes(&self, value: &Value) -> bool {
        let falls_short = |Recast { write, .. }| {
            self.kind.encode(value).is_some_and(|bytes| write(&bytes).is_err())
        };
        matches!(self.kind, Kind::Timer(_)) || self.recast.is_some_and(falls_short)
    }

    /// `payload` as a display that reports `record` takes it, or why it does not.
    pub(crate) fn fit(&self, payload: &[u8], record: &[u8]) -> Result<Vec<u8>, String> {
        let (command, data) = payload.split_at(self.write.map_or(1, |own| own.command().len()));
        let (kept, lost) = data.split_at(data.len().min(record.len()));
        let data = match (self.kind, self.recast) {
            (Kind::Timer(_), _) => Timer::fit(data, record)?,
            (_, Some(Recast { write, .. })) => write(&[kept, &record[kept.len()..]].concat())?,
            _ if record.len() < self.kind.width() || lost.iter().any(|&byte| byte != 0) => {
                return Err("it is too short to hold a page with that tag".into());
            }
            _ => kept.into(),
        };
        Ok([command, &data].concat())
    }

    /// For each piece, the command that writes it and where it lies in the record.
    pub(crate) fn places(&self) -> impl Iterator<Item = (&'static [u8], Range<usize>)> {
        self.pieces.iter().scan(0, |end, &(command, width)| {
            *end += width;
            Some((command, *end - width..*end))
        })
    }

    /// Where in its record the piece lies that `payload` reads or writes.
    pub(crate) fn piece(&self, payload: &[u8]) -> Option<Range<usize>> {
        let mut pieces = self.places().zip(&self.reads);
        let found =
            pieces.find(|((write, _), read)| *read == payload || payload.starts_with(write));
        found.map(|((_, range), _)| range)
    }

    /// Each command that writes it, or a piece of it.
    pub(crate) fn commands(&self) -> impl Iterator<Item = &'static [u8]> {
        let later = self.pieces.iter().skip(1).map(|(command, _)| *command);
        self.write.map(Write::command).into_iter().chain(later)
    }

    /// The data that `payload` has after one of those commands.
    pub(crate) fn data_in<'a>(&self, payload: &'a [u8]) -> Option<&'a [u8]> {
        self.commands().find_map(|command| payload.strip_prefix(command))
    }

    pub(crate) fn is_written_by(&self, payload: &[u8]) -> bool {
        let Some(first) = self.data_in(payload).map(<[u8]>::first) else { return false };
        match (self.kind, self.write, self.marker) {
            (Kind::Schedule(page), ..) => first.is_some_and(|byte| byte >> 4 == page.number),
            (_, Some(Write::Packed { .. }), Some(marker)) => {
                self.reads[0].len() == 1 || first == Some(&marker)
            }
            _ => true,
        }
    }

    /// Changes `record` as the write `payload` does: the inverse of `payloads`.
    /// Fails if the data is too short or selects nothing.
    pub(crate) fn absorb(&self, record: &mut Vec<u8>, payload: &[u8]) -> Option<()> {
        let data = self.data_in(payload)?;
        let data = match (self.piece(payload), self.recast, self.write?) {
            (None | Some(Range { start: 0, .. }), Some(Recast { absorb, .. }), _) => {
                return absorb(data, record);
            }
            (Some(piece), ..) => {
                let bytes = data.get(..piece.len())?;
                return record.get_mut(piece).map(|place| place.copy_from_slice(bytes));
            }
            (.., Write::Alone { .. }) => data,
            (.., Write::Packed { .. }) => data.get(self.at..)?,
        };
        let bytes = match self.kind {
            Kind::Input { .. } => self.kind.report(&self.selected_by(data)?)?,
            Kind::Tiling(grid) => grid.merge(*data.first_chunk()?, *record.first_chunk()?).into(),
            Kind::List(_) => data.into(),
            Kind::Timer(_) => (data.len() == record.len()).then(|| data.into())?,
            Kind::Url(_) => {
                record.resize(self.at + data.len(), 0);
                data.into()
            }
            Kind::Schedule(_) => {
                let page = data.get(..record.len().min(8))?;
                [&[page.first()? & 0x0F], &page[1..]].concat()
            }
            kind => data.get(..kind.width())?.iter().map(|byte| byte & kind.mask()).collect(),
        };
        self.patch(record, &bytes)
    }

    /// The input that a write's data selects, where writes have codes of their own.
    pub(crate) fn selected_by(&self, data: &[u8]) -> Option<Value> {
        let Kind::Input { selected, .. } = self.kind else { return None };
        selected.iter().find(|(_, bytes)| data.starts_with(bytes)).map(|(name, _)| (*name).into())
    }
}
