//! The bytes of an on/off timer with two halves, each of which is switched on by itself.
//!
//! ```text
//! on: hour minute half active  off: the same  on: repeat days  off: the same  volume source holidays
//! ```
//!
//! The narrow form has one `repeat days` for both.

use jiff::civil::Time;

use super::choices::{self, Codes};
use super::clock::{UNSET, from_halves, to_halves};
use super::scalar::switch;
use super::schedule::{NO_SOURCE, source_code, source_named, to_the_minute};
use crate::setting::value::Schedule;
use crate::words::join;

const WIDE: usize = 15;
pub(super) const NARROW: usize = 13;
pub(super) const SPLIT_DAYS: &str =
    "it switches on and off on different days, which a schedule cannot hold";

const ONCE: u8 = 0x00;
const DAILY: u8 = 0x01;
const BY_MASK: u8 = 0x05;
/// The repeats that need no mask, each with the mask that it means: bit 0 is Sunday.
const REPEATS: [(u8, u8); 4] = [(DAILY, 0x7F), (0x02, 0x3E), (0x03, 0x7E), (0x04, 0x41)];

#[derive(Debug, Clone, Copy)]
pub(crate) struct Timer {
    pub sources: Codes,
}

/// The bit of a day that is counted from Monday.
fn bit(day: usize) -> u8 {
    1 << ((day + 1) % 7)
}

/// The mask of the days of the week, or none for once.
fn days(repeat: u8, mask: u8) -> Result<Option<u8>, String> {
    match (repeat, REPEATS.iter().find(|(code, _)| *code == repeat)) {
        (_, Some((_, mask))) => Ok(Some(*mask)),
        (ONCE, _) => Ok(None),
        (BY_MASK, _) => Ok(Some(mask & 0x7F)),
        _ => Err(format!("{repeat:02X} is no way to repeat")),
    }
}

/// Whether a half is active, and its time.
fn half(bytes: &[u8]) -> Result<(bool, Option<Time>), String> {
    let [hour, minute, half, active] = std::array::from_fn(|at| bytes[at]);
    if hour == UNSET || minute == UNSET {
        return Ok((false, None));
    }
    let time = from_halves(hour, half).and_then(|hour| Time::new(hour, minute as i8, 0, 0).ok());
    match (switch(active, 0, 1)?, time) {
        (true, None) => Err(format!("{hour}:{minute:02} in half {half} is no time of day")),
        // Midnight is what a half holds when it has no time.
        (false, _) => Ok((false, time.filter(|time| *time != Time::midnight()))),
        found => Ok(found),
    }
}

impl Timer {
    pub(super) const CODES: &str = "for on, then for off: hour (1..12), minute, AM `01` or PM `00`, \
        active; for on, then for off (in 13 bytes, once for both): repeat (once `00`, daily `01`, \
        mon-fri `02`, mon-sat `03`, sat-sun `04`, by the mask `05`) and mask (bits 0-6 Sunday to \
        Saturday); volume, source, holidays";

    pub(super) fn allowed(self) -> String {
        let sources = join(choices::names(self.sources), ", ");
        format!(
            "a schedule in whole minutes, with tag 0, no choice of days if it runs once, and a \
             source of {sources} or none"
        )
    }

    /// A page that is off, for a simulated display.
    pub(crate) fn factory(self) -> Option<Vec<u8>> {
        let mut bytes = self.encode(&Schedule::blank())?;
        bytes[WIDE - 3..].copy_from_slice(&[10, self.sources.first()?.1, 0]);
        Some(bytes)
    }

    /// The wide form, which has yet to be fitted to the display's own record.
    pub(super) fn encode(self, page: &Schedule) -> Option<Vec<u8>> {
        let half = |time: Option<Time>| {
            let at = time.unwrap_or(Time::midnight());
            let (hour, half) = to_halves(at.hour());
            let active = page.enabled && time.is_some();
            to_the_minute(at).then_some([hour, at.minute() as u8, half, active.into()])
        };
        let mask = (0..7).filter(|&day| page.days[day]).map(bit).sum();
        let repeat = match (page.weekly, REPEATS.iter().find(|(_, own)| *own == mask)) {
            _ if *page == Schedule::blank() => [DAILY, 0],
            (true, Some((code, _))) => [*code, 0],
            (true, None) => [BY_MASK, mask],
            (false, _) if matches!(mask, 0x00 | 0x7F) => [ONCE, 0],
            (false, _) => return None,
        };
        let source = source_code(self.sources, page)?;
        let (on, off) = (half(page.start)?, half(page.end)?);
        (page.tag == 0).then(|| [&on[..], &off, &repeat, &repeat, &[0, source, 0]].concat())
    }

    /// What `encode` gave, in the width of `record` and with its volume and holidays.
    /// A page with no source keeps the one that `record` has.
    pub(crate) fn fit(bytes: &[u8], record: &[u8]) -> Result<Vec<u8>, String> {
        let (start, &[volume, old, holidays]) = Self::split(record)?;
        let source = Some(bytes[WIDE - 2]).filter(|code| *code != NO_SOURCE).unwrap_or(old);
        Ok([&bytes[..start.len()], &[volume, source, holidays]].concat())
    }

    fn split(record: &[u8]) -> Result<(&[u8], &[u8; 3]), String> {
        let parts = record.split_last_chunk().filter(|_| matches!(record.len(), NARROW | WIDE));
        parts.ok_or_else(|| format!("a timer has {NARROW} or {WIDE} bytes, not {}", record.len()))
    }

    /// The page in `record`. There is none if its halves have different days, which a display takes.
    pub(crate) fn decode(self, record: &[u8]) -> Result<Option<Schedule>, String> {
        let (bytes, &[_, source, _]) = Self::split(record)?;
        let (on, off) = (half(bytes)?, half(&bytes[4..])?);
        let enabled = on.0 || off.0;
        let [start, end] = [on, off].map(|(active, time)| time.filter(|_| active == enabled));
        let days_at = |at: usize| days(bytes[at], bytes[at + 1]);
        let mask = match (start, end, days_at(8), days_at(bytes.len() - 2)) {
            (None, None, ..) => return Ok(Some(Schedule::blank())),
            (Some(_), Some(_), on, off) if on.clone()? != off.clone()? => return Ok(None),
            (Some(_), _, days, _) | (None, _, _, days) => days?,
        };
        Ok(Some(Schedule {
            days: std::array::from_fn(|day| mask.unwrap_or(0) & bit(day) != 0),
            weekly: mask.is_some(),
            enabled,
            ..Schedule::new(start, end, source_named(self.sources, source))
        }))
    }
}
