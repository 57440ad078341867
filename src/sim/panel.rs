//! One simulated display: its records, and how it answers.

use std::collections::BTreeMap;

use tokio::time::Instant;

use super::habit::Aftermath;
use crate::codec::REFUSAL;
use crate::codec::explain::read_by;
use crate::family::{Ack, Family};
use crate::protocol::{Frame, Reason, Verdict};
use crate::setting::action::Effect;
use crate::setting::kind::Kind;
use crate::setting::{Action, Schedule, Setting, Value, Write};

pub(super) struct Panel {
    family: &'static Family,
    id: u8,
    /// The data that each read reports.
    records: BTreeMap<Vec<u8>, Vec<u8>>,
    /// Reads that get some other reply, or none.
    oddities: BTreeMap<Vec<u8>, Option<Vec<u8>>>,
    /// When it last came out of standby.
    pub started: Option<Instant>,
    /// How many keys and other steps it has carried out.
    pub steps: u64,
    /// How many power-offs it was sent while it was off, or about to be.
    pub second_offs: u64,
    pub aftermath: Aftermath,
}

/// The bytes of a setting as it leaves the factory.
fn factory(setting: &Setting, id: u8) -> Option<Vec<u8>> {
    setting.kind.report(&match setting.kind {
        Kind::Switch { .. } => matches!(setting.name, "power" | "main_power" | "has_signal").into(),
        Kind::Tiling(grid) => return Some(grid.factory()),
        Kind::Schedule(_) => Schedule::blank().into(),
        Kind::Timer(timer) => return timer.factory(),
        Kind::Clock(_) => "now".into(),
        Kind::Text => format!("SIM{id:011}").into(),
        kind => kind.example(),
    })
}

impl Panel {
    pub(super) fn new(family: &'static Family, id: u8) -> Self {
        let (records, oddities, started, steps, second_offs, aftermath) = Default::default();
        let mut panel =
            Self { family, id, records, oddities, started, steps, second_offs, aftermath };
        for setting in family.settings() {
            let bytes = factory(setting, id).unwrap_or_else(|| vec![0; setting.kind.width()]);
            let mut record = panel.record(setting);
            if let Some(Write::Packed { width: Some(width), .. }) = setting.write {
                record.resize(record.len().max(width), 0);
            }
            record.resize(record.len().max(setting.at + bytes.len()), 0);
            record[0] = setting.marker.unwrap_or(record[0]);
            setting.patch(&mut record, &bytes);
            panel.store(setting, record);
        }
        let given = family.heading.simulated.iter();
        panel.records.extend(given.map(|(read, data)| (read.to_vec(), data.to_vec())));
        family.settings().iter().for_each(|setting| panel.reflect(&setting.reads[0]));
        panel
    }

    /// Makes `read` get `reply`, which is a code and data, or silence.
    pub(super) fn script(&mut self, read: &[u8], reply: Option<&[u8]>) {
        self.oddities.remove(read);
        match reply.and_then(<[u8]>::split_first) {
            Some((code, data)) if Some(code) == read.first() => {
                drop(self.records.insert(read.into(), data.into()))
            }
            _ => drop(self.oddities.insert(read.into(), reply.map(Vec::from))),
        }
    }

    /// Gives `setting` a value, whatever the display's state, and whether or not it is writable.
    #[cfg(feature = "python")]
    pub(super) fn preset(&mut self, setting: &Setting, value: &Value) -> crate::fault::Result<()> {
        // Tiling is switched off by a command of its own, where there is one.
        if let (Kind::Tiling(_), Value::None, Some(switch)) =
            (setting.kind, value, self.family.find("tiling_enabled"))
        {
            return self.preset(switch, &false.into());
        }
        let setting = setting.form_for(value);
        self.store(setting, super::preset::record_with(setting, self.to_change(setting), value)?);
        self.oddities.retain(|read, _| !setting.reads.contains(read));
        self.reflect(&setting.reads[0]);
        Ok(())
    }

    pub(super) fn value(&self, setting: &Setting) -> Option<Value> {
        let form = setting.forms().find(|form| self.records.contains_key(&form.reads[0]))?;
        form.decode(&self.record(form)).ok()
    }

    pub(super) fn is_off(&self) -> bool {
        self.value(self.family.power()) == Some(false.into())
    }

    /// The value of the setting `name`, if the family has it.
    pub(super) fn named(&self, name: &str) -> Option<Value> {
        self.value(self.family.find(name)?)
    }

    pub(super) fn reads(&self, request: &Frame, name: &str) -> bool {
        self.forms(name).any(|form| form.reads.contains(&request.payload()))
    }

    pub(super) fn writes(&self, request: &Frame, name: &str) -> bool {
        self.forms(name).any(|form| form.is_written_by(&request.payload()))
            && !self.reads(request, name)
    }

    pub(super) fn may_restart_after(&self, request: &Frame) -> bool {
        let mut commands = self.forms("tiling").flat_map(|tiling| tiling.quirk.restarts_after());
        self.writes(request, "tiling") && commands.any(|own| request.payload().starts_with(own))
    }

    /// The power that `request` writes, if it is a power-on or a power-off.
    pub(super) fn power_asked(&self, request: &Frame) -> Option<bool> {
        let power = self.family.power();
        let asks =
            |on: &bool| power.payloads(&(*on).into()).is_ok_and(|p| p == [request.payload()]);
        power.is_written_by(&request.payload()).then(|| [true, false].into_iter().find(asks))?
    }

    /// The report of the switch `name`, as it would be with that switch `on` or off.
    pub(super) fn report_with(&self, name: &str, on: bool) -> Option<Vec<u8>> {
        Some([self.family.find(name)?.quirk.lead(), &self.record_with(name, on)?].concat())
    }

    fn record_with(&self, name: &str, on: bool) -> Option<Vec<u8>> {
        let setting = self.family.find(name)?;
        let mut record = self.record(setting);
        setting.patch(&mut record, &setting.kind.report(&on.into())?)?;
        Some(record)
    }

    /// Turns the switch `name` on or off, if the family has it.
    pub(super) fn flip(&mut self, name: &str, on: bool) {
        if let Some((setting, record)) = self.family.find(name).zip(self.record_with(name, on)) {
            self.store(setting, record);
            self.reflect(&setting.reads[0]);
        }
    }

    /// Changes its power, as of the moment `at`.
    pub(super) fn switch(&mut self, on: bool, at: Instant) {
        self.flip("power", on);
        self.started = on.then_some(at);
    }

    /// Answers a request as the manual says.
    pub(super) fn carry_out(&mut self, request: &Frame) -> Option<Frame> {
        let payload = request.payload();
        if let Some(odd) = self.oddities.get(&payload) {
            return match odd.as_deref()? {
                [REFUSAL, status] => Some(self.reply(request, Verdict::Refused(*status))),
                other => other.split_first().map(|(code, data)| Frame::new(self.id, *code, data)),
            };
        }
        if let Some(data) = self.records.get(&payload) {
            // Under another colour temperature, a read shows that one's gains: the neutral ones.
            let mut data = data.clone();
            for hidden in read_by(self.family, &payload).filter(|setting| !self.shows(setting)) {
                hidden.patch(&mut data, &factory(hidden, self.id).unwrap_or_default());
            }
            return Some(self.reply(request, Verdict::Report(&data)));
        }
        Some(match self.write(&payload) {
            Ok(()) => self.acknowledge(request),
            Err(reason) => self.refuse(request, reason),
        })
    }

    pub(super) fn reply(&self, request: &Frame, verdict: Verdict<'_>) -> Frame {
        let highest = || {
            let payload = request.payload();
            let own = read_by(self.family, &payload).next();
            let own = own.or_else(|| self.family.forms().find(|s| s.is_written_by(&payload)));
            match own {
                Some(own) if own.is_writable() => {
                    own.kind.highest(own.piece(&payload).map_or(0, |piece| piece.start))
                }
                Some(_) => None,
                // Whatever else can be selected or started goes as high as was asked, and to 1.
                None => {
                    let command = self.family.protocol().key_of(&payload);
                    request.data[command.rest().len()..].last().copied().max(Some(1))
                }
            }
        };
        self.family.protocol().reply(request, verdict, &highest)
    }

    pub(super) fn acknowledge(&self, request: &Frame) -> Frame {
        self.reply(request, Verdict::Done(self.family.heading.ack == Ack::Echo))
    }

    pub(super) fn refuse(&self, request: &Frame, reason: Reason) -> Frame {
        self.reply(request, Verdict::Refused(self.family.protocol().status(reason)))
    }

    fn forms(&self, name: &str) -> impl Iterator<Item = &'static Setting> + use<> {
        self.family.find(name).into_iter().flat_map(Setting::forms)
    }

    fn shows(&self, setting: &Setting) -> bool {
        setting.only_under.is_none_or(|(other, choice, _)| self.named(other) == Some(choice.into()))
    }

    fn write(&mut self, payload: &[u8]) -> Result<(), Reason> {
        let family = self.family;
        let written: Vec<_> = family.forms().filter(|own| own.is_written_by(payload)).collect();
        // A restart may have the code of the power.
        let restarts = |a: &Action| a.effect == Effect::Restart && a.arguments(payload).is_some();
        let Some(&first) = written.first().filter(|_| !family.actions().iter().any(restarts))
        else {
            return self.act(payload);
        };
        if first.fallback.is_some() && self.oddities.contains_key(&first.reads[0]) {
            return Err(Reason::NotNow);
        }
        let old = self.to_change(first);
        let mut record = old.clone();
        // A record from a real display may be narrower than the table's.
        for setting in written.iter().filter(|s| s.at < old.len() || matches!(s.kind, Kind::Url(_)))
        {
            setting.absorb(&mut record, payload).ok_or(Reason::BadValue)?;
            // Pieces are written one by one, and need not make sense in between.
            let is_piece = matches!(setting.kind, Kind::Tiling(_)) && !setting.pieces.is_empty();
            if is_piece && is_above(setting, payload, &record) {
                return Err(Reason::TooHigh);
            }
            // A timer may hold more than a schedule can say.
            if is_piece || matches!(setting.kind, Kind::Timer(t) if t.decode(&record) == Ok(None)) {
                continue;
            }
            let value = setting.decode(&record).map_err(|_| Reason::BadValue)?;
            let changed = setting.decode(&old).as_ref() != Ok(&value);
            match (setting.kind, &value) {
                (Kind::Input { .. }, _) => {}
                // The size may be in either base.
                (Kind::Tiling(_), _) if family.has_two_tiling_bases() => {}
                _ if !changed => {}
                (Kind::Number(range), Value::Int(n)) if !(range.min..=range.max).contains(n) => {
                    return Err(if *n > range.max { Reason::TooHigh } else { Reason::TooLow });
                }
                _ if is_unknown(&value) || setting.check(&value).is_err() => {
                    return Err(Reason::BadValue);
                }
                _ => {}
            }
        }
        self.store(first, record);
        self.reflect(&first.reads[0]);
        Ok(())
    }

    fn act(&mut self, payload: &[u8]) -> Result<(), Reason> {
        let family = self.family;
        if family.settings().iter().any(|setting| setting.quirk.prelude() == Some(payload)) {
            return Ok(());
        }
        for action in family.actions() {
            let Some(arguments) = action.arguments(payload) else { continue };
            if arguments.iter().any(|(_, value)| is_unknown(value))
                || action.payload(&arguments).is_err()
            {
                return Err(Reason::BadValue);
            }
            match action.effect {
                Effect::Reset => self.reset(),
                Effect::ShutDown => {
                    ["power", "main_power"].into_iter().for_each(|name| self.flip(name, false))
                }
                Effect::Step | Effect::Restart => self.steps += 1,
                Effect::Limits | Effect::Source | Effect::Regroup | Effect::Renumber => {}
            }
            return Ok(());
        }
        let actions = family.actions().iter().map(|action| action.command);
        let writes = family.settings().iter().flat_map(Setting::commands);
        let known = actions.chain(writes).chain(family.reads()).any(|own| own[0] == payload[0]);
        Err(if known { Reason::BadValue } else { Reason::NotNow })
    }

    fn reset(&mut self) {
        let new = Self::new(self.family, self.id);
        for setting in self.family.settings().iter().filter(|setting| setting.is_writable()) {
            self.store(setting, new.record(setting));
        }
    }

    fn record(&self, setting: &Setting) -> Vec<u8> {
        let reports = setting.reads.iter().filter_map(|read| self.records.get(read));
        reports.flat_map(|report| report.iter().skip(setting.quirk.lead().len())).copied().collect()
    }

    /// The record that a write changes. A form that is not in force starts as it left the factory.
    fn to_change(&self, form: &Setting) -> Vec<u8> {
        match self.records.contains_key(&form.reads[0]) {
            true => self.record(form),
            false => factory(form, self.id).unwrap_or_default(),
        }
    }

    /// Of a setting with a fallback, only the form that was stored last can be read.
    fn store(&mut self, setting: &Setting, mut record: Vec<u8>) {
        for form in self.forms(setting.name) {
            self.records.remove(&form.reads[0]);
        }
        for read in setting.reads[1..].iter().rev() {
            let start = setting.piece(read).map_or(0, |piece| piece.start);
            let piece = record.split_off(start.min(record.len()));
            self.records.insert(read.clone(), [setting.quirk.lead(), &piece].concat());
        }
        self.records.insert(setting.reads[0].clone(), [setting.quirk.lead(), &record].concat());
    }

    /// Copies what changed in the record of `read` to the other records that hold it.
    fn reflect(&mut self, read: &[u8]) {
        for setting in self.family.settings() {
            let Some(code) = setting.quirk.mirror() else { continue };
            let (own, other) = ((&setting.reads[0][..], setting.at), (&[code][..], 0));
            let ((from, at), (to, place)) = if own.0 == read { (own, other) } else { (other, own) };
            if from == read
                && let Some(&byte) = self.records.get(from).and_then(|record| record.get(at))
                && let Some(place) =
                    self.records.get_mut(to).and_then(|record| record.get_mut(place))
            {
                *place = byte;
            }
        }
    }
}

/// Whether the piece that `payload` has written into `record` is above its highest code.
fn is_above(setting: &Setting, payload: &[u8], record: &[u8]) -> bool {
    let mut places = setting.piece(payload).into_iter().flatten();
    places.any(|at| setting.kind.highest(at).is_some_and(|most| record.get(at) > Some(&most)))
}

fn is_unknown(value: &Value) -> bool {
    match value {
        Value::List(items) => items.iter().any(is_unknown),
        Value::Schedule(schedule) => is_unknown(&schedule.source),
        other => matches!(other, Value::Unknown(_)),
    }
}
