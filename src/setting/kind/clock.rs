//! A display's own date and time.

use jiff::SignedDuration;
use jiff::civil::DateTime;

use crate::setting::value::Value;
use crate::words::fold;

const LAST_YEAR: i16 = 2099;
/// Clocks this close agree: some keep no seconds, and all run on while they are compared.
const TOLERANCE: SignedDuration = SignedDuration::from_secs(90);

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
    /// Year - 2010, month, day, hour, minute and second.
    From2010,
    /// Year - 2000, month, day, weekday from Sunday as 0, hour and minute.
    Weekday,
    /// Day, month, year within the century, century, hour and minute.
    DayFirst,
    /// Day, hour in 1..12, minute, perhaps second, month, year in two bytes, and half of the day.
    Halves { seconds: bool },
}

/// An hour or minute that was never set.
pub(super) const UNSET: u8 = 0xFF;
const AM: u8 = 0x01;
const PM: u8 = 0x00;

/// An hour of the day as 1..12 and a half. Midnight is 12 AM.
pub(super) fn to_halves(hour: i8) -> (u8, u8) {
    ((hour as u8 + 11) % 12 + 1, if hour < 12 { AM } else { PM })
}

pub(super) fn from_halves(hour: u8, half: u8) -> Option<i8> {
    match (hour, half) {
        (..=12, AM) => Some(hour as i8 % 12),
        (..=12, PM) => Some(hour as i8 % 12 + 12),
        _ => None,
    }
}

/// The moment that `value` names: a date and time, or `now` on this computer.
fn moment(value: &Value) -> Option<DateTime> {
    match value {
        Value::Clock(moment) => Some(*moment),
        Value::Text(text) if fold(text) == "now" => Some(jiff::ZonedDateTime::now().datetime()),
        _ => None,
    }
}

pub(super) fn agrees(current: &Value, wanted: &Value) -> bool {
    moment(current).zip(moment(wanted)).is_some_and(|(a, b)| a.duration_since(b).abs() <= TOLERANCE)
}

impl Clock {
    pub(crate) fn date_width(self) -> usize {
        if matches!(self.layout, Layout::DayFirst | Layout::Weekday) { 4 } else { 3 }
    }

    /// The year that is written as 0.
    fn epoch(self) -> i16 {
        if self.layout == Layout::From2010 { 2010 } else { 2000 }
    }

    pub(crate) fn width(self) -> usize {
        match self.layout {
            Layout::Halves { seconds } => 7 + usize::from(seconds),
            Layout::Seconds | Layout::From2010 => self.date_width() + 3,
            _ => self.date_width() + 2,
        }
    }

    pub(super) fn codes(self) -> &'static str {
        match self.layout {
            Layout::Seconds => "year - 2000, month, day, hour, minute, second",
            Layout::Minutes => "year - 2000, month, day; then hour, minute",
            Layout::From2010 => "year - 2010, month, day; then hour, minute, second",
            Layout::Weekday => "year - 2000, month, day, weekday (Sunday is 0), hour, minute",
            Layout::DayFirst => "day, month, year mod 100, century; then hour, minute",
            Layout::Halves { seconds: true } => {
                "day, hour (1..12), minute, second, month, year in two bytes, AM `01` or PM `00`"
            }
            Layout::Halves { seconds: false } => {
                "day, hour (1..12), minute, month, year in two bytes, AM `01` or PM `00`"
            }
        }
    }

    /// The year, month and day at the start of `bytes`, and the bytes after them.
    pub(crate) fn date(self, bytes: &[u8]) -> Option<(Date, &[u8])> {
        match (self.layout, bytes) {
            (Layout::DayFirst, [day, month, year, century, rest @ ..]) => {
                Some(((i16::from(*century) * 100 + i16::from(*year), *month, *day), rest))
            }
            (Layout::DayFirst, _) => None,
            (_, [year, month, day, ..]) => {
                let date = (self.epoch() + i16::from(*year), *month, *day);
                Some((date, bytes.get(self.date_width()..)?))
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
        if let Layout::Halves { seconds } = self.layout {
            let (hour, half) = to_halves(at.hour());
            let mut bytes = vec![at.day() as u8, hour, at.minute() as u8];
            bytes.extend(seconds.then_some(at.second() as u8));
            bytes.push(at.month() as u8);
            return Some([&bytes[..], &at.year().to_be_bytes(), &[half]].concat());
        }
        let year = (at.year() - self.epoch()) as i8;
        let weekday = at.weekday().to_sunday_zero_offset();
        let parts = match self.layout {
            Layout::DayFirst => [at.day(), at.month(), year, 20, at.hour(), at.minute()],
            Layout::Weekday => [year, at.month(), at.day(), weekday, at.hour(), at.minute()],
            _ => [year, at.month(), at.day(), at.hour(), at.minute(), at.second()],
        };
        Some(parts[..self.width()].iter().map(|&part| part as u8).collect())
    }

    pub(super) fn decode(self, bytes: &[u8]) -> Result<Value, String> {
        let ((year, month, day), [hour, minute, second]) = match (self.layout, bytes) {
            (Layout::Halves { .. }, [_, UNSET, ..] | [_, _, UNSET, ..]) => return Ok(Value::None),
            (
                Layout::Halves { .. },
                &[day, hour, minute, ref second @ .., month, high, low, half],
            ) => {
                let hour = from_halves(hour, half).unwrap_or(-1);
                let second = second.first().map_or(0, |&byte| byte as i8);
                ((i16::from_be_bytes([high, low]), month, day), [hour, minute as i8, second])
            }
            _ => {
                let (date, time) = self.date(bytes).ok_or("it is too short")?;
                (date, std::array::from_fn(|at| time.get(at).map_or(0, |&byte| byte as i8)))
            }
        };
        let moment = DateTime::new(year, month as i8, day as i8, hour, minute, second, 0);
        let moment = moment.ok().filter(|moment| moment.year() > 0).map(Value::Clock);
        moment.ok_or("that is no date and time; setting the clock mends it".into())
    }
}
