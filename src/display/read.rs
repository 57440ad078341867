//! Reading settings.

use super::Inner;
use super::conversation::Conversation;
use super::place::{Effort, Turn};
use crate::codec::REFUSAL;
use crate::codec::explain::read_by;
use crate::device::power::Event;
use crate::error::{Error, Result};
use crate::family::Family;
use crate::link::Mode;
use crate::protocol::Frame;
use crate::setting::{Setting, Value};
use crate::words::hex;

/// The settings that were read, and those that could not be.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Status {
    /// Each setting that was read, in the order asked.
    pub values: Vec<(&'static str, Value)>,
    /// Each that was refused, unanswered or not in the family.
    pub errors: Vec<(String, Error)>,
}

impl Status {
    /// The value of `name`, if it was read.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.values.iter().find(|(known, _)| *known == name).map(|(_, value)| value)
    }
}

/// The records read so far in one call, each with a setting that is in it.
type Records<'a> = Vec<(&'a Setting, Result<Vec<u8>>)>;

impl Conversation<'_> {
    /// The record that holds `setting`.
    pub(super) async fn record(&mut self, setting: &Setting) -> Result<Vec<u8>> {
        let record = self.pieces(setting).await;
        if setting.name == "power" {
            let value = record.as_ref().ok().and_then(|record| setting.decode(record).ok());
            let dozes =
                record.as_ref().ok().zip(setting.dozes_when).is_some_and(|(own, dozes)| dozes(own));
            let reading = Event::Read(value.map(|value| value == Value::Bool(true)));
            self.turn.note(if dozes { Event::Dozes } else { reading });
        }
        record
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
            if setting.ends_when.is_some_and(|is_complete| is_complete(&record)) {
                record.resize(setting.kind.width(), 0);
                break;
            }
            let piece = Box::pin(self.read(next)).await?;
            record.extend(self.trimmed(setting, piece)?);
        }
        if end > 0 && setting.is_stale_when.is_some_and(|is_stale| is_stale(&record[end..])) {
            let fresh = Box::pin(self.read(first)).await?;
            record.splice(..end, fresh.into_iter().take(end));
        }
        Ok(record)
    }

    /// Makes the write that has to come just before a read of `setting`, if there is one.
    async fn select(&mut self, setting: &Setting) -> Result<()> {
        let Some(prelude) = setting.prelude else { return Ok(()) };
        self.needs_reply()?;
        let selected = Box::pin(self.write(prelude, Mode::Write)).await;
        selected.map_err(Error::having_changed_nothing)
    }

    /// The part of a report that belongs to the record.
    fn trimmed(&self, setting: &Setting, mut report: Vec<u8>) -> Result<Vec<u8>> {
        if let Err(why) = setting.without_lead(&report) {
            return Err(self.turn.bad_reply(self.doing, setting.reads[0][0], &report, why));
        }
        report.drain(..setting.lead.len());
        Ok(report)
    }

    pub(super) async fn is_on(&mut self) -> Result<bool> {
        let power = self.family.power();
        let record = self.record(power).await?;
        Ok(self.turn.decode(power, &record)? == Value::Bool(true))
    }
}

impl Turn<'_> {
    pub(super) async fn get(self, name: &str) -> Result<Value> {
        let family = self.family_for(&[name]).await?;
        let setting = family.setting(name).map_err(|error| self.blame(error))?;
        self.read_once(family, setting, &mut Vec::new()).await
    }

    pub(super) async fn get_many(self, names: &[&str]) -> Result<Vec<(&'static str, Value)>> {
        let family = self.family_for(names).await?;
        let settings: Result<Vec<_>> = names.iter().map(|name| family.setting(name)).collect();
        let (mut values, mut records) = (Vec::new(), Vec::new());
        for setting in settings.map_err(|error| self.blame(error))? {
            values.push((setting.name, self.read_once(family, setting, &mut records).await?));
        }
        Ok(values)
    }

    pub(super) async fn status(self) -> Result<Status> {
        let family = self.detect().await?;
        let names: Vec<_> = family.settings().iter().map(Setting::name).collect();
        // A display may lack some of these, so once it is ready its refusals are final.
        self.let_start(family, ("read", "settings")).await?;
        if !family.protocol().profile().ignores_unknown {
            return self.plain().survey(&names).await;
        }
        // Only its power state is sure to be there, and so worth the retries.
        let mut status = self.plain().survey(&names[..1]).await?;
        if let Some((_, error)) = status.errors.pop_if(|(_, error)| error.is_outage()) {
            status.errors = names.iter().map(|name| ((*name).into(), error.clone())).collect();
            return Ok(status);
        }
        let rest = Box::pin(self.brief().survey_before(&names[1..], true)).await?;
        status.values.extend(rest.values);
        status.errors.extend(rest.errors);
        Ok(status)
    }

    pub(super) async fn survey(self, names: &[&str]) -> Result<Status> {
        self.survey_before(names, false).await
    }

    /// Surveys `names`. With `more` to follow, it matters even after the last read whether it is gone.
    pub(super) async fn survey_before(self, names: &[&str], more: bool) -> Result<Status> {
        let family = self.family_for(names).await?;
        self.needs_reply(|| "cannot read settings".into())?;
        let (mut status, mut records) = (Status::default(), Vec::new());
        let mut gone: Option<Error> = None;
        for (at, name) in names.iter().enumerate() {
            let known = records.len();
            let read = match (family.setting(name), &gone) {
                (Err(error), _) => Err(self.blame(error)),
                (Ok(setting), Some(error)) if find(&records, setting).is_none() => {
                    Err(error.clone())
                }
                (Ok(setting), _) => self
                    .read_once(family, setting, &mut records)
                    .await
                    .map(|value| (setting.name, value)),
            };
            match read {
                Ok(entry) => status.values.push(entry),
                Err(error @ Error::Unreachable { .. }) if status.values.is_empty() => {
                    return Err(error);
                }
                Err(error @ Error::Superseded { .. }) => return Err(error),
                Err(mut error) => {
                    let matters = more || at + 1 < names.len() || !status.values.is_empty();
                    if error.is_outage() && records.len() > known && matters {
                        error = Box::pin(self.judge_silence(family, name, error)).await;
                        records[known].1 = Err(error.clone());
                        gone = error.is_outage().then(|| error.clone());
                    }
                    status.errors.push(((*name).into(), error));
                }
            }
        }
        Ok(status)
    }

    pub(super) async fn dump(self) -> Result<Vec<(Vec<u8>, Option<Vec<u8>>)>> {
        let family = self.detect().await?;
        self.let_start(family, ("read", "settings")).await?;
        let mut replies = Vec::new();
        for read in family.reads() {
            let setting = read_by(family, read).next();
            let name = setting.map_or_else(|| hex(read), |setting| setting.name.into());
            let answer = async {
                let link = self.link();
                let mut wire = link.lock().await;
                let mut conversation = self.converse(&mut wire, family, ("read", &name));
                if let Some(setting) = setting {
                    conversation.select(setting).await?;
                }
                conversation.read(read).await
            };
            let answer = answer.await;
            let reply = match answer {
                Ok(data) => {
                    let report = Frame::new(self.id, read[0], &data);
                    Some(family.protocol().masked(&report).unwrap_or(report).payload())
                }
                Err(Error::Refused { status, .. }) => Some(vec![REFUSAL, status]),
                Err(Error::BadReply { reply, .. }) => Some(reply),
                Err(Error::NoReply { .. }) if name != "power" && !self.is_gone(family).await => {
                    None
                }
                Err(error) => return Err(error),
            };
            replies.push((read.into(), reply));
        }
        Ok(replies)
    }

    async fn read_once<'a>(
        self,
        family: &Family,
        setting: &'a Setting,
        records: &mut Records<'a>,
    ) -> Result<Value> {
        if let Some(record) = find(records, setting) {
            return self.decode(setting, record.as_ref().map_err(Error::clone)?);
        }
        let read = |turn: Self| async move {
            match (turn.record(family, setting).await, setting.fallback.as_deref()) {
                (Err(Error::Refused { .. }), Some(other)) => {
                    Ok((other, Box::pin(turn.record(family, other)).await?))
                }
                (record, _) => Ok((setting, record?)),
            }
        };
        let (setting, record) = match self.persist(("read", setting.name), Mode::Read, read).await {
            Ok((form, record)) => (form, Ok(record)),
            Err(error) => (setting, Err(error)),
        };
        let value =
            record.as_ref().map_err(Error::clone).and_then(|record| self.decode(setting, record));
        records.push((setting, record));
        value
    }

    /// The record that holds `setting`.
    pub(super) async fn record(self, family: &Family, setting: &Setting) -> Result<Vec<u8>> {
        let link = self.link();
        self.converse(&mut *link.lock().await, family, ("read", setting.name)).record(setting).await
    }

    /// Tells a display that is gone from one that only ignores what was asked of `name`.
    pub(super) async fn judge_silence(self, family: &Family, name: &str, error: Error) -> Error {
        let settled = name == "power" || !matches!(error, Error::NoReply { .. });
        if settled || self.is_gone(family).await { error } else { error.ignored() }
    }

    async fn is_gone(self, family: &Family) -> bool {
        // After a single try, one more lost reply must not condemn the rest.
        let effort = if self.effort == Effort::Brief { Effort::Plain } else { Effort::Brief };
        self.trying(effort).is_on(family).await.is_err_and(|error| error.is_outage())
    }
}

impl Inner {
    fn decode(&self, setting: &Setting, record: &[u8]) -> Result<Value> {
        setting
            .decode(record)
            .map_err(|why| self.bad_reply(("read", setting.name), setting.reads[0][0], record, why))
    }
}

fn find<'a>(records: &'a Records, setting: &Setting) -> Option<&'a Result<Vec<u8>>> {
    let holds = |(other, record): &&(&Setting, Result<_>)| {
        other.reads == setting.reads || record.is_ok() && other.reads.starts_with(&setting.reads)
    };
    records.iter().find(holds).map(|(_, record)| record)
}
