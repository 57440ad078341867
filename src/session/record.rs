//! Reads a setting's record, and the protocol's version where the bytes depend on that.

use super::locked_link::LockedLink;
use super::turn::Session;
use crate::device::Proof;
use crate::device::power::{Event, Reading};
use crate::family::Family;
use crate::fault::{Fault, Kind, Result};
use crate::link::Mode;
use crate::setting::evidence::{Since, spell_version, version_in};
use crate::setting::kind::{Kind as Holds, label};
use crate::setting::{Setting, Value};

impl Session<'_> {
    /// The record that holds `setting`.
    pub(crate) async fn record(self, family: &Family, setting: &Setting) -> Result<Vec<u8>> {
        let link = self.slot.link();
        self.on(&mut *self.lock(&link).await, family, ("read", setting.name)).record(setting).await
    }

    pub(crate) fn decode(self, setting: &Setting, record: &[u8]) -> Result<Value> {
        let (doing, code) = (("read", setting.name), setting.reads[0][0]);
        setting.decode(record).map_err(|why| self.display.bad_reply(doing, code, record, why))
    }
}

impl LockedLink<'_> {
    /// The record that holds `setting`. Every read of the power comes through here, and is noted.
    pub(crate) async fn record(&mut self, setting: &Setting) -> Result<Vec<u8>> {
        let record = self.pieces(setting).await;
        if setting.is_power() {
            self.session.note(Event::Heard(reading_of(setting, &record)));
        }
        record
    }

    /// What the display says of its power, or why it does not.
    pub(crate) async fn read_power(&mut self) -> Result<Reading> {
        let power = self.family.power();
        let record = self.record(power).await;
        self.session.decode(power, record.as_ref().map_err(Fault::clone)?)?;
        Ok(reading_of(power, &record))
    }

    async fn pieces(&mut self, setting: &Setting) -> Result<Vec<u8>> {
        let first = &setting.reads[0];
        if let Some(selector) = self.implied(first, setting.since).await? {
            return Ok([&[selector], &self.read(&first[..1]).await?[..]].concat());
        }
        self.select(setting).await?;
        let mut record = self.read(first).await.and_then(|data| self.trimmed(setting, data))?;
        let mut end = 0;
        for (next, (_, width)) in setting.reads[1..].iter().zip(&setting.pieces) {
            end += width;
            if record.len() < end {
                return Ok(record);
            }
            record.truncate(end);
            // A wall that is off may leave its other reads unanswered.
            if matches!(setting.kind, Holds::Tiling(grid) if !grid.is_on(record[0])) {
                record.resize(setting.kind.width(), 0);
                break;
            }
            let piece = Box::pin(self.read(next)).await?;
            record.extend(self.trimmed(setting, piece)?);
        }
        // Midnight may have passed between the read of the date and that of the time.
        if end > 0 && matches!(setting.kind, Holds::Clock(_)) && record[end..].starts_with(&[0, 0])
        {
            let fresh = Box::pin(self.read(first)).await?;
            record.splice(..end, fresh.into_iter().take(end));
        }
        Ok(record)
    }

    /// Makes the write that has to come just before a read of `setting`, if there is one.
    pub(crate) async fn select(&mut self, setting: &Setting) -> Result<()> {
        let Some(prelude) = setting.quirk.prelude() else { return Ok(()) };
        self.needs_reply()?;
        let selected = Box::pin(self.write(prelude, Mode::Write)).await;
        // That write only serves a read, so its fate is of no concern to anyone.
        selected.map_err(|fault| {
            fault.with(|parts| (parts.was_sent, parts.may_have_happened) = (None, false))
        })
    }

    /// The part of a report that belongs to the record.
    fn trimmed(&self, setting: &Setting, mut report: Vec<u8>) -> Result<Vec<u8>> {
        let (display, code) = (self.session.display, setting.reads[0][0]);
        setting
            .without_lead(&report)
            .map_err(|why| display.bad_reply(self.doing, code, &report, why))?;
        report.drain(..setting.quirk.lead().len());
        Ok(report)
    }

    pub(super) fn note_if_version(&self, read: &[u8], data: &[u8]) {
        if self.family.protocol().profile().version == Some(read) {
            let version = (version_in(&label(data)), Proof::on(self.wire.connection_number()));
            self.session.device(|device| device.detected.version = Some(version));
        }
    }

    /// The protocol's version in hundredths, which is asked for once on each connection.
    pub(crate) async fn version(&mut self) -> Result<Option<u16>> {
        let Some(read) = self.family.protocol().profile().version else { return Ok(None) };
        let ((verb, object), session) = (self.doing, self.session);
        match session.device(|device| device.detected.version) {
            Some((version, proof)) if proof.holds_on(self.wire.connection_number()) => Ok(version),
            _ => {
                let why = || format!("cannot {verb} {object} without asking for the version");
                session.display.needs_reply(why)?;
                Ok(version_in(&label(&Box::pin(self.read(read)).await?)))
            }
        }
    }

    /// The byte that this display leaves out after the code of `payload`, if it does. Fails if
    /// the display is too old for the command.
    async fn implied(&mut self, payload: &[u8], since: Option<Since>) -> Result<Option<u8>> {
        let Some(since) = since else { return Ok(None) };
        match self.version().await? {
            Some(version) if version >= since.version => Ok(None),
            Some(_) if since.implied.is_some() && payload.get(1) == since.implied.as_ref() => {
                Ok(since.implied)
            }
            version => {
                let fault = self.session.display.fault(Kind::Unsupported, self.doing, "");
                let detail = format!(
                    "cannot {}: that needs {} {} or later, and this display has {}",
                    fault.doing,
                    self.family.protocol().profile().name,
                    spell_version(since.version),
                    version.map_or("no version that can be read".into(), spell_version)
                );
                Err(fault.with(|parts| parts.detail = detail).remark("Nothing was sent"))
            }
        }
    }

    /// `payload` in the form that this display's version takes.
    pub(crate) async fn adapted(
        &mut self,
        payload: &[u8],
        since: Option<Since>,
    ) -> Result<Vec<u8>> {
        let skip = usize::from(self.implied(payload, since).await?.is_some());
        Ok([&payload[..1], &payload[1 + skip..]].concat())
    }
}

fn reading_of(power: &Setting, record: &Result<Vec<u8>>) -> Reading {
    match record.as_ref().map(|record| (record, power.decode(record))) {
        Err(fault) => Reading::of(fault),
        Ok((_, Ok(Value::Bool(true)))) => Reading::On,
        Ok((record, Ok(_))) if power.quirk.dozes(record) => Reading::Dozing,
        Ok((_, Ok(_))) => Reading::Off,
        Ok((_, Err(_))) => Reading::Garbled,
    }
}
