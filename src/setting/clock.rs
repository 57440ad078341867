//! A display's own date and time.

use jiff::civil::DateTime;

use super::value::Value;
use crate::words::fold;

/// Year (from 2000), month and day.
pub(crate) const DATE_WIDTH: usize = 3;
const LAST_YEAR: i16 = 2099;

/// How a family packs its clock.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Clock {
    pub first_year: i16,
    /// The codes that read and write the hour and minute, on families that keep them apart from
    /// the date. The others have one record, with seconds.
    pub time_codes: Option<(u8, u8)>,
}

/// The moment that `value` names: a date and time, or `now` on this computer.
pub(crate) fn moment(value: &Value) -> Option<DateTime> {
    match value {
        Value::Clock(moment) => Some(*moment),
        Value::Text(text) if fold(text) == "now" => Some(jiff::ZonedDateTime::now().datetime()),
        _ => None,
    }
}

impl Clock {
    pub(super) fn width(self) -> usize {
        DATE_WIDTH + if self.time_codes.is_some() { 2 } else { 3 }
    }

    pub(super) fn allowed(self) -> String {
        format!("a date and time in {}..{LAST_YEAR} without a time zone, or now", self.first_year)
    }

    /// The manuals end February on the 28th; we send the real date.
    pub(super) fn encode(self, value: &Value) -> Option<Vec<u8>> {
        let at = moment(value).filter(|at| (self.first_year..=LAST_YEAR).contains(&at.year()))?;
        let parts =
            [(at.year() - 2000) as i8, at.month(), at.day(), at.hour(), at.minute(), at.second()];
        Some(parts[..self.width()].iter().map(|&part| part as u8).collect())
    }

    pub(super) fn decode(self, bytes: &[u8]) -> Result<Value, String> {
        let part = |at: usize| bytes.get(at).map_or(0, |&byte| byte as i8);
        DateTime::new(2000 + i16::from(bytes[0]), part(1), part(2), part(3), part(4), part(5), 0)
            .map(Value::Clock)
            .map_err(|_| "that is no date and time; setting the clock mends it".into())
    }
}
