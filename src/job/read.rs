//! Reading settings.

use super::spec::Outcome;
use crate::codec::REFUSAL;
use crate::codec::explain::read_by;
use crate::device::power::{Reading, Verdict};
use crate::family::Family;
use crate::fault::{Fault, Kind, Result};
use crate::link::Mode;
use crate::protocol::Frame;
use crate::session::{Effort, Session};
use crate::setting::{Setting, Value};
use crate::words::hex;

/// The records read so far in one job, each with a setting that is in it.
type Records<'a> = Vec<(&'a Setting, Result<Vec<u8>>)>;

/// What a survey knows of the display, once settings have failed.
enum Standing {
    Unasked,
    Awake,
    InStandby,
    /// It answers nothing, so nothing more is asked.
    Gone(Fault),
}

impl Session<'_> {
    pub(super) async fn get(
        self,
        family: &Family,
        names: &[String],
        outcome: &mut Outcome,
    ) -> Result<()> {
        let require =
            |name: &String| family.require(name).map_err(|fault| self.display.blame(fault));
        names.iter().skip(1).try_for_each(|name| require(name).map(drop))?;
        let mut records = Vec::new();
        for name in names {
            let setting = require(name)?;
            outcome
                .values
                .push((setting.name, self.read_once(family, setting, &mut records).await?));
        }
        Ok(())
    }

    pub(super) async fn read(self, family: &Family, setting: &Setting) -> Result<Value> {
        self.read_once(family, setting, &mut Vec::new()).await
    }

    pub(super) async fn status(self, family: &Family, outcome: &mut Outcome) -> Result<()> {
        let names: Vec<_> = family.settings().iter().map(Setting::name).collect();
        // A display may lack some of these, so once it is ready its refusals are final. Where it
        // ignores those, only its power is sure to be there, and so worth the retries.
        self.let_start(family, ("read", "settings")).await?;
        let rest =
            if family.protocol().profile().ignores_unknown { self.brief() } else { self.plain() };
        self.survey_with(rest, family, &names, outcome).await
    }

    /// Reads what it can of `names`, each record once, and notes the faults of the rest.
    pub(super) async fn survey(
        self,
        family: &Family,
        names: &[&str],
        outcome: &mut Outcome,
    ) -> Result<()> {
        match names {
            // Nothing follows, so it is not worth asking whether the display is gone.
            [only] => match self.read(family, family.require(only)?).await {
                Ok(value) => outcome.values.push((family.require(only)?.name, value)),
                Err(fault)
                    if fault.is_unreachable()
                        || fault.kind == Kind::Superseded
                        || fault.is_invalid() =>
                {
                    return Err(fault);
                }
                Err(fault) => outcome.errors.push(((*only).into(), fault)),
            },
            _ => return self.survey_with(self, family, names, outcome).await,
        }
        Ok(())
    }

    /// Like `survey`, with the effort of `rest` for all but the power. After a silence or a second
    /// refusal it asks for the power, which tells a display that is gone or in standby from one that lacks a setting.
    pub(super) async fn survey_with(
        self,
        rest: Self,
        family: &Family,
        names: &[&str],
        outcome: &mut Outcome,
    ) -> Result<()> {
        self.display.needs_reply(|| "cannot read settings".into())?;
        let (mut records, mut standing) = (Vec::new(), Standing::Unasked);
        for name in names {
            let (setting, known) = (family.require(name)?, records.len());
            let glance = Effort::Glance { wait: self.display.timeout(), may_dial_again: true };
            let session = match standing {
                Standing::InStandby => self.trying(glance),
                _ if setting.is_power() => self,
                _ => rest,
            };
            let read = match &standing {
                Standing::Gone(fault) if find(&records, setting).is_none() => Err(fault.clone()),
                _ => session.read_once(family, setting, &mut records).await,
            };
            let mut fault = match read {
                Ok(value) => {
                    outcome.values.push((setting.name, value));
                    continue;
                }
                Err(fault) if fault.is_unreachable() && outcome.values.is_empty() => {
                    return Err(fault);
                }
                Err(fault) if fault.kind == Kind::Superseded => return Err(fault),
                Err(fault) => fault,
            };
            if records.len() > known && fault.is_transient() {
                if fault.is_outage() && !setting.is_power() {
                    fault = Box::pin(session.judge_silence(family, fault)).await;
                    records[known].1 = Err(fault.clone());
                }
                standing = match fault.is_outage() {
                    true => Standing::Gone(fault.clone()),
                    false if fault.is_ignored() || setting.is_power() => self.standing(),
                    false => standing,
                };
            }
            let is_second = outcome.errors.iter().any(|(_, earlier)| is_explained(earlier));
            if matches!(standing, Standing::Unasked) && is_second && is_explained(&fault) {
                if outcome.get("power").is_none() {
                    Box::pin(self.brief().see(family)).await;
                }
                standing = self.standing();
            }
            outcome.errors.push(((*name).into(), fault));
        }
        if outcome.errors.iter().filter(|(_, fault)| is_explained(fault)).count() > 1
            && self.is_in_standby()
        {
            outcome.errors.iter_mut().for_each(|(_, fault)| fault.in_standby = is_explained(fault));
        }
        Ok(())
    }

    fn standing(self) -> Standing {
        if self.is_in_standby() { Standing::InStandby } else { Standing::Awake }
    }

    /// Whether the last read of the power showed standby.
    fn is_in_standby(self) -> bool {
        let last = self.device(|device| device.last_reading).unwrap_or(Reading::NotAsked);
        matches!(self.power().verdict(last), Verdict::Off | Verdict::AssumedOff)
    }

    pub(super) async fn dump(self, family: &Family) -> Result<Vec<(Vec<u8>, Option<Vec<u8>>)>> {
        self.let_start(family, ("read", "settings")).await?;
        let mut replies = Vec::new();
        for read in family.reads() {
            let setting = read_by(family, read).next();
            let name = setting.map_or_else(|| hex(read), |setting| setting.name.into());
            let answer = async {
                let link = self.slot.link();
                let mut wire = self.lock(&link).await;
                let mut link = self.on(&mut wire, family, ("read", &name));
                if let Some(setting) = setting {
                    link.select(setting).await?;
                }
                link.read(read).await
            };
            let reply = match answer.await {
                Ok(data) => {
                    let report = Frame::new(self.display.id, read[0], &data);
                    Some(family.protocol().masked(&report).unwrap_or(report).payload())
                }
                Err(fault) => match fault.kind {
                    Kind::Refused(status, ..) => Some(vec![REFUSAL, status]),
                    Kind::BadReply => Some(fault.bytes.clone()),
                    Kind::NoReply(_)
                        if !setting.is_some_and(Setting::is_power)
                            && !self.is_gone(family).await =>
                    {
                        None
                    }
                    _ => return Err(fault),
                },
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
            return self.decode(setting, record.as_ref().map_err(Fault::clone)?);
        }
        let read = |session: Self| async move {
            match (session.record(family, setting).await, setting.fallback.as_deref()) {
                (Err(fault), Some(other)) if fault.is_refusal() => {
                    Ok((other, Box::pin(session.record(family, other)).await?))
                }
                (record, _) => Ok((setting, record?)),
            }
        };
        let (setting, record) =
            match self.with_retries(("read", setting.name), Mode::Read, read).await {
                Ok((form, record)) => (form, Ok(record)),
                Err(fault) => (setting, Err(fault)),
            };
        let value =
            record.as_ref().map_err(Fault::clone).and_then(|record| self.decode(setting, record));
        records.push((setting, record));
        value
    }
}

/// Whether standby could be the cause of `fault`.
fn is_explained(fault: &Fault) -> bool {
    (fault.is_transient() || fault.is_ignored()) && !fault.was_not_asked()
}

fn find<'a>(records: &'a Records, setting: &Setting) -> Option<&'a Result<Vec<u8>>> {
    let holds = |(other, record): &&(&Setting, Result<_>)| {
        other.reads == setting.reads || record.is_ok() && other.reads.starts_with(&setting.reads)
    };
    records.iter().find(holds).map(|(_, record)| record)
}
