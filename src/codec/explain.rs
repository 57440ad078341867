//! Says what frames mean.

use crate::error::status_meaning;
use crate::family::Family;
use crate::frame::{Candidate, Direction, Frame, GENERIC};
use crate::setting::clock::{Clock, DATE_WIDTH};
use crate::setting::kind::Kind;
use crate::setting::{Setting, Value};
use crate::words::{hex, join};

/// A frame, or bytes that are none, with their meaning.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Explained {
    /// The bytes as they were given.
    pub bytes: Vec<u8>,
    /// Which way the frame travels and the monitor ID, if the bytes are one.
    pub route: Option<(Direction, u8)>,
    /// Such as `set volume=20`.
    pub meaning: String,
    /// What is wrong with the bytes, such as their checksum.
    pub problem: Option<String>,
}

/// Explains each request and reply in `bytes`. A reply is read in the light of the request before.
pub fn decode(family: &Family, mut bytes: &[u8]) -> Vec<Explained> {
    let inspect = |bytes: &[u8]| {
        let ways = [Direction::Request, Direction::Reply]
            .map(|way| (way, family.framing().inspect(way, bytes)));
        ways.into_iter().find(|(_, candidate)| *candidate != Candidate::Junk)
    };
    let mut all = Vec::new();
    let mut asked = None;
    while !bytes.is_empty() {
        let (size, found, problem) = match inspect(bytes) {
            Some((way, Candidate::Whole(frame, size))) => (size, Some((way, frame)), None),
            Some((way, Candidate::Corrupt(frame, size, right))) => (
                size,
                Some((way, frame)),
                Some(format!("the checksum is {:02X}, but should be {right:02X}", bytes[size - 1])),
            ),
            other => {
                let starts_frame = |at: &usize| {
                    matches!(
                        inspect(&bytes[*at..]),
                        Some((_, Candidate::Whole(..) | Candidate::Corrupt(..)))
                    )
                };
                let why = if other.is_some() {
                    "the frame ends before its length byte says"
                } else {
                    "no frame starts with these bytes"
                };
                ((1..bytes.len()).find(starts_frame).unwrap_or(bytes.len()), None, Some(why.into()))
            }
        };
        let meaning = found.as_ref().map_or("not a frame".into(), |(way, frame)| {
            describe(family, *way, frame, asked.as_ref())
        });
        let route = found.as_ref().map(|(way, frame)| (*way, frame.id));
        all.push(Explained { bytes: bytes[..size].into(), route, meaning, problem });
        asked = found.filter(|(way, _)| *way == Direction::Request).map(|(_, frame)| frame);
        bytes = &bytes[size..];
    }
    all
}

/// What a frame means. Some replies do not repeat their selector, so `asked` helps.
pub(crate) fn describe(
    family: &Family,
    direction: Direction,
    frame: &Frame,
    asked: Option<&Frame>,
) -> String {
    let meaning = match direction {
        Direction::Request => request(family, frame),
        Direction::Reply => reply(family, frame, asked.filter(|asked| asked.code == frame.code)),
    };
    meaning.unwrap_or_else(|| format!("{} has no command {}", family.name(), hex(&frame.payload())))
}

/// The settings that `payload` reads.
pub(crate) fn read_by<'a>(
    family: &'a Family,
    payload: &'a [u8],
) -> impl Iterator<Item = &'a Setting> {
    family.settings().iter().filter(move |setting| setting.reads.iter().any(|read| read == payload))
}

fn assignment(setting: &Setting, value: Result<Value, String>) -> String {
    match value {
        Ok(text @ Value::Text(_)) if matches!(setting.kind, Kind::Text) => {
            format!("{}={}", setting.name, text.quoted())
        }
        Ok(value) => format!("{}={}", setting.name, setting.spell(&value)),
        Err(why) => format!("{}=? ({why})", setting.name),
    }
}

/// Half of a clock that keeps its date and time apart.
fn clock_half(setting: &Setting, code: u8, data: &[u8]) -> Option<String> {
    let Kind::Clock(Clock { time_codes: Some((get, set)), .. }) = setting.kind else { return None };
    Some(match *data {
        [hour, minute, ..] if code == get || code == set => {
            format!("clock's time={hour:02}:{minute:02}")
        }
        _ if data.len() < DATE_WIDTH => "clock=? (it is too short)".into(),
        _ => format!("clock's date={}-{:02}-{:02}", 2000 + u16::from(data[0]), data[1], data[2]),
    })
}

fn written(setting: &Setting, Frame { code, data, .. }: &Frame) -> Option<String> {
    let mut record = vec![setting.marker.unwrap_or(0); setting.at + setting.kind.width()];
    let value = match (setting.kind, setting.absorb(&mut record, *code, data)) {
        (_, None) => Err("the data does not fit".into()),
        (Kind::Input { .. }, _) => Ok(setting.selected_by(data)?),
        (Kind::Tiling(_), _) if record[2..] == [0, 0] => {
            return Some("tiling=(layout kept)".into());
        }
        _ => setting.decode(&record),
    };
    clock_half(setting, *code, data).or_else(|| Some(assignment(setting, value)))
}

fn request(family: &Family, frame: &Frame) -> Option<String> {
    let read = join(read_by(family, &frame.payload()).map(Setting::name), ", ");
    if !read.is_empty() {
        return Some(format!("read {read}"));
    }
    let settings =
        family.settings().iter().filter(|setting| setting.is_written_by(frame.code, &frame.data));
    let set = join(settings.filter_map(|setting| written(setting, frame)), " ");
    let action = family
        .actions()
        .iter()
        .find_map(|action| Some((action.name, action.arguments(frame.code, &frame.data)?)));
    // With no delay, switch_source is the same frame as a write of the source.
    match action.filter(|(_, arguments)| !arguments.contains(&("delay", Value::Float(0.0)))) {
        Some((name, arguments)) => Some(
            name.to_owned()
                + &join(arguments.iter().map(|(name, value)| format!(" {name}={value}")), ""),
        ),
        None => (!set.is_empty()).then(|| format!("set {set}")),
    }
}

fn reply(family: &Family, frame: &Frame, asked: Option<&Frame>) -> Option<String> {
    let asked = asked.map(Frame::payload);
    let reads = family
        .reads()
        .into_iter()
        .filter(|read| read[0] == frame.code && asked.as_ref().is_none_or(|asked| asked == read));
    let readings: Vec<_> = reads
        .map(|read| {
            let value = |setting| {
                clock_half(setting, frame.code, &frame.data)
                    .unwrap_or_else(|| assignment(setting, setting.decode(&frame.data)))
            };
            join(read_by(family, read).map(value), " ")
        })
        .collect();
    if !readings.is_empty() {
        return Some(readings.join(", or "));
    }
    let is_write =
        family.settings().iter().any(|setting| setting.is_written_by(frame.code, &[0x10]))
            || family.actions().iter().any(|action| action.code == frame.code);
    match frame.data.first().filter(|_| frame.code == GENERIC || is_write)? {
        0 => Some("done".into()),
        status => Some(format!("refused: {}", status_meaning(*status))),
    }
}
