//! A display's own date and time.

use jiff::civil::DateTime;

use super::value::Value;
use crate::words::fold;

const LAST_YEAR: i16 = 2099;

/// A year, a month and a day, which may be no real date.
type Date = (i16, u8, u8);

/// How a family packs its clock.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Clock {
    pub first_year: i16,
    pub layout: Layout,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Layout {
    /// Year - 2000, month, day, hour, minute and second.
    Seconds,
    /// Year - 2000, month, day, hour and minute.
    Minutes,
    /// Day, month, year within the century, century, hour and minute.
    DayFirst,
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
    pub(super) fn date_width(self) -> usize {
        if self.layout == Layout::DayFirst { 4 } else { 3 }
    }

    pub(super) fn width(self) -> usize {
        self.date_width() + if self.layout == Layout::Seconds { 3 } else { 2 }
    }

    pub(super) fn codes(self) -> &'static str {
        match self.layout {
            Layout::Seconds => "year - 2000, month, day, hour, minute, second",
            Layout::Minutes => "year - 2000, month, day; then hour, minute",
            Layout::DayFirst => "day, month, year mod 100, century; then hour, minute",
        }
    }

    /// The year, month and day at the start of `bytes`, and the bytes after them.
    pub(crate) fn date(self, bytes: &[u8]) -> Option<(Date, &[u8])> {
        match (self.layout, bytes) {
            (Layout::DayFirst, [day, month, year, century, rest @ ..]) => {
                Some(((i16::from(*century) * 100 + i16::from(*year), *month, *day), rest))
            }
            (Layout::DayFirst, _) => None,
            (_, [year, month, day, rest @ ..]) => {
                Some(((2000 + i16::from(*year), *month, *day), rest))
            }
            _ => None,
        }
    }

    pub(super) fn allowed(self) -> String {
        format!("a date and time in {}..{LAST_YEAR} without a time zone, or now", self.first_year)
    }

    /// The manuals end February on the 28th; we send the real date.
    pub(super) fn encode(self, value: &Value) -> Option<Vec<u8>> {
        let at = moment(value).filter(|at| (self.first_year..=LAST_YEAR).contains(&at.year()))?;
        let year = (at.year() - 2000) as i8;
        let parts = match self.layout {
            Layout::DayFirst => [at.day(), at.month(), year, 20, at.hour(), at.minute()],
            _ => [year, at.month(), at.day(), at.hour(), at.minute(), at.second()],
        };
        Some(parts[..self.width()].iter().map(|&part| part as u8).collect())
    }

    pub(super) fn decode(self, bytes: &[u8]) -> Result<Value, String> {
        let ((year, month, day), time) = self.date(bytes).ok_or("it is too short")?;
        let part = |at: usize| time.get(at).map_or(0, |&byte| byte as i8);
        let moment = DateTime::new(year, month as i8, day as i8, part(0), part(1), part(2), 0);
        let moment = moment.ok().filter(|moment| moment.year() > 0).map(Value::Clock);
        moment.ok_or("that is no date and time; setting the clock mends it".into())
    }
}
