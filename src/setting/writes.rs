//! The commands that write a setting: from a value to payloads, and from a payload to a record.

use std::ops::Range;

use super::definition::{Setting, Write};
use super::kind::Kind;
use super::kind::schedule::{Page, Tags};
use super::kind::timer::Timer;
use super::value::Value;
use crate::fault::Result;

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
        let first = &bytes[..self.pieces.first().map_or(bytes.len(), |(_, width)| *width)];
        let first =
            [command, self.quirk.to_write(first).as_deref().unwrap_or(first), after].concat();
        let mut payloads = vec![first];
        payloads.extend(self.places().skip(1).map(|(command, at)| [command, &bytes[at]].concat()));
        self.quirk.reorder(&mut payloads);
        Ok(payloads)
    }

    /// The write to try if `payload`, which writes `value`, is refused: by its fallback, or else
    /// with its second code.
    pub(crate) fn alternative(&self, payload: &[u8], value: &Value) -> Option<Vec<u8>> {
        if let Some(other) = &self.fallback {
            return other.payloads(value).ok()?.pop();
        }
        let (code, command) = payload.split_last()?;
        let (_, second) = self.second_codes.iter().find(|(first, _)| first == code)?;
        Some([command, &[*second]].concat())
    }

    /// Whether a display that reads as `current` has no need of a write of `wanted`. The choice
    /// that a refusal would lead to is as good as the one that was asked for.
    pub(crate) fn agrees(&self, current: &Value, wanted: &Value) -> bool {
        let named =
            |code: u8| self.kind.decode(&[code]).ok().filter(|v| matches!(v, Value::Text(_)));
        let stands_in = |&(first, second): &(u8, u8)| {
            named(first).as_ref() == Some(wanted) && named(second).as_ref() == Some(current)
        };
        self.kind.agrees(current, wanted) || self.second_codes.iter().any(stands_in)
    }

    /// Whether a write of `value` has to be fitted to the record that the display reports.
    pub(crate) fn is_fitted(&self, value: &Value) -> bool {
        matches!(self.kind, Kind::Schedule(Page { tags: Tags::Optional, .. }))
            || self.keeps_bytes(value)
    }

    /// Whether such a write also takes bytes from that record, and so cannot be sent without it.
    pub(crate) fn keeps_bytes(&self, value: &Value) -> bool {
        let falls_short = |bytes: Vec<u8>| self.quirk.to_write(&bytes).is_err();
        matches!(self.kind, Kind::Timer(_)) || self.kind.encode(value).is_some_and(falls_short)
    }

    /// `payload` as a display that reports `record` takes it, or why it does not.
    pub(crate) fn fit(&self, payload: &[u8], record: &[u8]) -> Result<Vec<u8>, String> {
        let (command, data) = payload.split_at(self.write.map_or(1, |own| own.command().len()));
        let (kept, lost) = data.split_at(data.len().min(record.len()));
        let data = match self.kind {
            Kind::Timer(_) => Timer::fit(data, record)?,
            Kind::Schedule(_)
                if record.len() < self.kind.width() || lost.iter().any(|&byte| byte != 0) =>
            {
                return Err("it is too short to hold a page with that tag".into());
            }
            Kind::Schedule(_) => kept.into(),
            _ => self.quirk.to_write(&[kept, &record[kept.len()..]].concat())?,
        };
        Ok([command, &data].concat())
    }

    /// Its offset in the record, if a write sends that whole record.
    pub(crate) fn packed_at(&self) -> Option<usize> {
        matches!(self.write, Some(Write::Packed { .. })).then_some(self.at)
    }

    /// Whether one write sends both.
    pub(crate) fn is_packed_with(&self, other: &Self) -> bool {
        let command = |setting: &Self| setting.packed_at().and(setting.write).map(Write::command);
        command(self).is_some() && command(self) == command(other)
    }

    /// For each piece, the command that writes it and where it lies in the record.
    fn places(&self) -> impl Iterator<Item = (&'static [u8], Range<usize>)> {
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

    /// The data that `payload` has after one of those commands, laid out as a report of it would
    /// be on a display whose record was `old`.
    pub(crate) fn data_in(&self, payload: &[u8], old: &[u8]) -> Option<Vec<u8>> {
        match payload.strip_prefix(self.write?.command()) {
            Some(data) => Some(self.quirk.to_report(data, old)),
            None => {
                self.commands().find_map(|command| payload.strip_prefix(command)).map(Vec::from)
            }
        }
    }

    pub(crate) fn is_written_by(&self, payload: &[u8]) -> bool {
        let data = self.commands().find_map(|command| payload.strip_prefix(command));
        let Some(first) = data.map(<[u8]>::first) else { return false };
        match (self.kind, self.packed_at(), self.marker) {
            (Kind::Schedule(page), ..) => first.is_some_and(|byte| byte >> 4 == page.number),
            (_, Some(_), Some(marker)) => self.reads[0].len() == 1 || first == Some(&marker),
            _ => true,
        }
    }

    /// Changes `record` as the write `payload` does: the inverse of `payloads`.
    /// Fails if the data is too short or selects nothing.
    pub(crate) fn absorb(&self, record: &mut Vec<u8>, payload: &[u8]) -> Option<()> {
        let data = self.data_in(payload, record)?;
        if let Some(piece) = self.piece(payload) {
            let bytes = data.get(..piece.len())?;
            return record.get_mut(piece).map(|place| place.copy_from_slice(bytes));
        }
        let data = data.get(self.packed_at().unwrap_or(0)..)?;
        let bytes = match self.kind {
            Kind::Input { .. } => self.kind.report(&self.kind.selected_by(data)?.0)?,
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
}
