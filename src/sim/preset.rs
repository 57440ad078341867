//! Gives a simulated display any value, readings too, without the wire.

use crate::fault::{Fault, Result};
use crate::setting::kind::{Kind, List};
use crate::setting::{Setting, Value, Write};

/// `record` as it is once `setting` has `value`.
pub(super) fn record_with(
    setting: &Setting,
    mut record: Vec<u8>,
    value: &Value,
) -> Result<Vec<u8>> {
    let unfit = || setting.wrong(value);
    let is_absent = *value == Value::None && !matches!(setting.kind, Kind::Tiling(_));
    match setting.write {
        _ if is_absent => setting.patch(&mut record, &[0xFF]).ok_or_else(unfit)?,
        Some(Write::Alone { .. }) => {
            for mut payload in setting.payloads(&setting.check(value)?)? {
                if setting.keeps_bytes(value) {
                    payload = setting.fit(&payload, &record).map_err(|_| unfit())?;
                }
                setting.absorb(&mut record, &payload).ok_or_else(unfit)?;
            }
        }
        // A family may count in units of its own, which only its reader knows.
        None if matches!(value, Value::Int(_))
            && setting.reader.is_some()
            && (setting.at, record.len()) == (0, 2) =>
        {
            let reads_so = |count: &u16| {
                setting.patch(&mut record, &count.to_be_bytes()).is_some()
                    && setting.decode(&record).as_ref() == Ok(value)
            };
            (0..=u16::MAX).find(reads_so).ok_or_else(|| {
                Fault::invalid(format!("{} cannot read as {}", setting.name, value.quoted()))
            })?;
        }
        _ => {
            let bytes = setting.kind.report(value).ok_or_else(unfit)?;
            if matches!(setting.kind, Kind::Text | Kind::List(List { flagged: false, .. })) {
                record.truncate(setting.at);
            }
            record.resize(record.len().max(setting.at + bytes.len().max(1)), 0);
            setting.patch(&mut record, &bytes).ok_or_else(unfit)?;
        }
    }
    match setting.decode(&record) {
        Ok(read) if is_absent && read != Value::None => Err(unfit()),
        Ok(_) => Ok(record),
        Err(_) if is_absent => Err(unfit()),
        Err(why) => Err(Fault::invalid(format!("{} cannot read as {value}: {why}", setting.name))),
    }
}
