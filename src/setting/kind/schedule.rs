//! The text and the bytes of a page of the on/off timer.

use std::fmt;

use jiff::civil::Time;

use super::choices::{self, Codes};
use super::scalar::{switch, whole_number};
use crate::setting::value::{Schedule, Value};
use crate::words::join;

pub(crate) const DAYS: [&str; 7] = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const NO_TIME: [u8; 2] = [24, 60];
/// No input has this code.
pub(super) const NO_SOURCE: u8 = 0x00;
/// The sources that play a tagged bookmark, playlist or file, and so refuse tag 0.
const TAGGED: [&str; 3] = ["browser", "media_player", "pdf_player"];

impl Schedule {
    /// An enabled page for every day of every week.
    pub fn new(start: Option<Time>, end: Option<Time>, source: impl Into<Value>) -> Self {
        let source = Box::new(source.into());
        Self { start, end, source, days: [true; 7], weekly: true, enabled: true, tag: 0 }
    }

    /// A page as it leaves the factory, spelt `off`.
    pub(crate) fn blank() -> Self {
        Self {
            days: [false; 7],
            weekly: false,
            enabled: false,
            ..Self::new(None, None, Value::None)
        }
    }

    /// Reads `DAYS START-END SOURCE [once] [disabled] [tag=N]` or `off`, in lower case.
    pub(super) fn parse(text: &str) -> Option<Self> {
        if matches!(text, "off" | "none") {
            return Some(Self::blank());
        }
        let tight = join(text.split_whitespace(), " ").replace(", ", ",").replace(" - ", "-");
        let mut words = tight.split(' ');
        let days = parse_days(words.next()?)?;
        let (start, end) = words.next()?.split_once('-')?;
        let mut page =
            Self { days, ..Self::new(parse_time(start)?, parse_time(end)?, Value::None) };
        let mut source = Vec::new();
        for word in words {
            match (word, word.strip_prefix("tag=")) {
                ("once", _) => page.weekly = false,
                ("disabled", _) => page.enabled = false,
                (_, Some(tag)) => page.tag = whole_number(tag)?,
                _ => source.push(word),
            }
        }
        if source != ["none"] {
            *page.source = choices::parse(&source.join(" "));
        }
        Some(page)
    }
}

fn parse_time(text: &str) -> Option<Option<Time>> {
    if text == "none" {
        return Some(None);
    }
    let (hour, minute) = text.split_once(':').filter(|(_, minute)| minute.len() == 2)?;
    Time::new(hour.parse().ok()?, minute.parse().ok()?, 0, 0).ok().map(Some)
}

fn parse_days(text: &str) -> Option<[bool; 7]> {
    let mut days = [text == "daily"; 7];
    if !matches!(text, "daily" | "never") {
        let index = |day| DAYS.iter().position(|known| *known == day);
        for span in text.split(',') {
            let (first, last) = span.split_once('-').unwrap_or((span, span));
            let (first, last) = (index(first)?, index(last)?);
            // A span may run over the weekend: fri-mon.
            (first..=first + (last + 7 - first) % 7).for_each(|day| days[day % 7] = true);
        }
    }
    Some(days)
}

fn spell_days(days: [bool; 7]) -> String {
    let chosen: Vec<_> = (0..7).filter(|&day| days[day]).collect();
    let spans = chosen.chunk_by(|a, b| a + 1 == *b).map(|span| match span {
        [first, _, .., last] => format!("{}-{}", DAYS[*first], DAYS[*last]),
        few => join(few.iter().map(|&day| DAYS[day]), ","),
    });
    match chosen.len() {
        0 => "never".into(),
        7 => "daily".into(),
        _ => join(spans, ","),
    }
}

impl fmt::Display for Schedule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if *self == Self::blank() {
            return f.write_str("off");
        }
        let time = |time: Option<Time>| match time {
            Some(time) if to_the_minute(time) => time.strftime("%H:%M").to_string(),
            Some(time) => time.to_string(),
            None => "none".into(),
        };
        let (days, start, end) = (spell_days(self.days), time(self.start), time(self.end));
        let once = if self.weekly { "" } else { " once" };
        let disabled = if self.enabled { "" } else { " disabled" };
        write!(f, "{days} {start}-{end} {}{once}{disabled}", self.source)?;
        if self.tag != 0 {
            write!(f, " tag={}", self.tag)?;
        }
        Ok(())
    }
}

pub(super) fn to_the_minute(time: Time) -> bool {
    time.second() == 0 && time.subsec_nanosecond() == 0
}

pub(super) fn source_code(sources: Codes, page: &Schedule) -> Option<u8> {
    match &*page.source {
        Value::None => Some(NO_SOURCE),
        Value::Unknown(code) => Some(*code),
        name => choices::look_up(sources, name),
    }
}

pub(super) fn source_named(sources: Codes, code: u8) -> Value {
    if code == NO_SOURCE { Value::None } else { choices::named(sources, code) }
}

/// How a family packs a page: enabled, start, end, source, days, tag.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Page {
    pub number: u8,
    pub sources: Codes,
    pub tags: Tags,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tags {
    None,
    /// 0..7, and the sources that play something need one.
    Required,
    /// 0..8, and some models have no byte for it.
    Optional,
}

impl Page {
    pub(super) fn allowed(self) -> String {
        let tags = match self.tags {
            Tags::None => "tag 0",
            Tags::Required => "tag 0..7 (1..7 for browser, media_player and pdf_player)",
            Tags::Optional => "tag 0..8",
        };
        let sources = join(choices::names(self.sources), ", ");
        format!("a schedule in whole minutes, with {tags} and a source of {sources} or none")
    }

    /// The bytes as a report has them. A write also carries the page number in the first.
    pub(super) fn encode(self, page: &Schedule) -> Option<Vec<u8>> {
        let time = |time: Option<Time>| match time {
            Some(t) => to_the_minute(t).then(|| [t.hour() as u8, t.minute() as u8]),
            None => Some(NO_TIME),
        };
        let source = source_code(self.sources, page)?;
        let tagged = TAGGED.iter().any(|name| self.sources.contains(&(name, source)));
        let tags = match self.tags {
            Tags::None => u8::from(tagged)..=0,
            Tags::Required => u8::from(tagged)..=7,
            Tags::Optional => 0..=8,
        };
        let tag = u8::try_from(page.tag).ok().filter(|tag| tags.contains(tag))?;
        let days = (0..7)
            .fold(u8::from(page.weekly), |bits, day| bits | u8::from(page.days[day]) << (day + 1));
        let (start, end) = (time(page.start)?, time(page.end)?);
        Some([&[page.enabled.into()], &start[..], &end, &[source, days, tag]].concat())
    }

    pub(super) fn decode(self, bytes: [u8; 8]) -> Result<Value, String> {
        // A report has no page number: the examples of "page 1" in the manuals of HX and PN show a
        // disabled page.
        let [enabled, start_hour, start_minute, end_hour, end_minute, source, days, tag] = bytes;
        let time = |hour: u8, minute: u8| {
            if hour == NO_TIME[0] || minute == NO_TIME[1] {
                return Ok(None);
            }
            let time = Time::new(hour as i8, minute as i8, 0, 0);
            time.map(Some).map_err(|_| format!("{hour}:{minute:02} is no time of day"))
        };
        Ok(Value::Schedule(Schedule {
            start: time(start_hour, start_minute)?,
            end: time(end_hour, end_minute)?,
            source: Box::new(source_named(self.sources, source)),
            days: std::array::from_fn(|day| days >> (day + 1) & 1 == 1),
            weekly: days & 1 == 1,
            enabled: switch(enabled, 0, 1)?,
            tag: if self.tags == Tags::None { 0 } else { tag.into() },
        }))
    }
}
