//! Says what frames mean.

use crate::family::Family;
use crate::protocol::{Asked, Candidate, Direction, Expects, Frame, Meaning};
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
        // Where a frame does not say which way it goes, the table has to.
        let rank = |(way, candidate): &(Direction, Candidate)| match candidate {
            Candidate::Whole(frame, _) | Candidate::Corrupt(frame, ..) => {
                u8::from(*way == Direction::Request && request(family, frame).is_none())
            }
            _ => 2,
        };
        ways.into_iter().filter(|(_, candidate)| *candidate != Candidate::Junk).min_by_key(rank)
    };
    let mut all = Vec::new();
    let mut asked = None;
    while !bytes.is_empty() {
        let (size, found, problem) = match inspect(bytes) {
            Some((way, Candidate::Whole(frame, size))) => (size, Some((way, frame)), None),
            Some((way, Candidate::Corrupt(frame, size, right))) => {
                let given = bytes[size - 1 - family.framing().trailer()];
                let why = format!("the checksum is {given:02X}, but should be {right:02X}");
                (size, Some((way, frame)), Some(why))
            }
            other => {
                let starts_frame = |at: &usize| {
                    matches!(
                        inspect(&bytes[*at..]),
                        Some((_, Candidate::Whole(..) | Candidate::Corrupt(..)))
                    )
                };
                let why = match other {
                    None => "no frame starts with these bytes",
                    _ if family.protocol().profile().is_textual => "the frame is cut short",
                    _ => "the frame ends before its length byte says",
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
        Direction::Reply => reply(family, frame, asked),
    };
    meaning.unwrap_or_else(|| {
        let (protocol, payload) = (family.protocol(), frame.payload());
        let spelt = match direction {
            Direction::Reply if protocol.profile().is_textual => payload.escape_ascii().to_string(),
            _ => protocol.spell(&payload),
        };
        format!("{} has no command {spelt}", family.name())
    })
}

/// The settings that `payload` reads.
pub(crate) fn read_by<'a>(
    family: &'a Family,
    payload: &'a [u8],
) -> impl Iterator<Item = &'a Setting> {
    family.forms().filter(move |setting| setting.reads.iter().any(|read| read == payload))
}

fn assignment(setting: &Setting, value: Result<Value, String>) -> String {
    match value {
        Ok(text @ Value::Text(_)) if matches!(setting.kind, Kind::Text | Kind::Url(_)) => {
            format!("{}={}", setting.name, text.quoted())
        }
        Ok(value) => format!("{}={}", setting.name, setting.spell(&value)),
        Err(why) => format!("{}=? ({why})", setting.name),
    }
}

/// The piece of a setting that `payload` reads or writes, which holds `data`.
fn piece(setting: &Setting, payload: &[u8], data: &[u8]) -> Option<String> {
    let place = setting.piece(payload)?;
    let start = place.start;
    let part = |at: usize| match setting.kind {
        Kind::Tiling(grid) => grid.part(at),
        Kind::Triple(_) => ["red", "green", "blue"].get(at).copied(),
        _ => None,
    };
    Some(match (setting.kind, data) {
        (Kind::Clock(_), [_, _, ..]) if start > 0 => {
            let time = data.iter().take(place.len()).map(|n| format!("{n:02}"));
            format!("clock's time={}", join(time, ":"))
        }
        (Kind::Clock(clock), _) => match clock.date(data) {
            Some(((year, month, day), _)) => format!("clock's date={year}-{month:02}-{day:02}"),
            None => "clock=? (it is too short)".into(),
        },
        _ if part(start).is_some() => {
            let parts =
                (start..).zip(data).filter_map(|(at, n)| Some(format!("{}={n}", part(at)?)));
            format!("{}'s {}", setting.name, join(parts, " "))
        }
        _ => format!("part of {}={}", setting.name, hex(data)),
    })
}

fn written(setting: &Setting, payload: &[u8]) -> Option<String> {
    let data = &setting.data_in(payload, &[])?;
    let width = match setting.kind {
        Kind::List(_) | Kind::Schedule(_) | Kind::Timer(_) => data.len().saturating_sub(setting.at),
        _ => 0,
    };
    let mut record =
        vec![setting.marker.unwrap_or(0); setting.at + width.max(setting.kind.width())];
    let value = match (setting.kind, setting.absorb(&mut record, payload)) {
        (_, None) => Err("the data does not fit".into()),
        (Kind::Input { .. }, _) => Ok(setting.kind.selected_by(data)?.0),
        (Kind::Tiling(_), _) if record[2..] == [0, 0] => {
            return Some("tiling=(layout kept)".into());
        }
        _ => setting.decode(&record),
    };
    piece(setting, payload, data).or_else(|| Some(assignment(setting, value)))
}

fn request(family: &Family, frame: &Frame) -> Option<String> {
    let payload = &frame.payload()[..];
    if let Some(setting) = family.settings().iter().find(|own| own.quirk.prelude() == Some(payload))
    {
        return Some(format!("select what to read as {}", setting.name));
    }
    let read = join(read_by(family, payload).map(Setting::name), ", ");
    if !read.is_empty() {
        return Some(format!("read {read}"));
    }
    let settings = family.forms().filter(|setting| setting.is_written_by(payload));
    let set = join(settings.filter_map(|setting| written(setting, payload)), " ");
    let action =
        family.actions().iter().find_map(|action| Some((action.name, action.arguments(payload)?)));
    // With no delay, switch_source is the same frame as a write of the source.
    // So is play, with anything but a player and a tag.
    let is_own = |(name, arguments): &(&str, Vec<(&str, Value)>)| {
        let legal = || {
            arguments.iter().all(|(_, value)| !matches!(value, Value::Unknown(_)))
                && family.action(name).is_ok_and(|action| action.payload(arguments).is_ok())
        };
        !arguments.contains(&("delay", Value::Float(0.0))) && (set.is_empty() || legal())
    };
    let Some((name, arguments)) = action.filter(is_own) else {
        return (!set.is_empty()).then(|| format!("set {set}"));
    };
    Some(arguments.iter().fold(name.into(), |text, (name, value)| format!("{text} {name}={value}")))
}

fn reply(family: &Family, frame: &Frame, asked: Option<&Frame>) -> Option<String> {
    let protocol = family.protocol();
    let is_named = protocol.names_command(frame);
    let answers = |expects| is_named && protocol.can_answer(expects, frame);
    let acknowledges = |command: &[u8]| answers(Expects::Status(protocol.key_of(command), None));
    let mut reads = family.reads();
    reads.retain(|read| answers(Expects::Report(protocol.key_of(read))));
    // A reply may name only a part of its command. A write may have the key of the read.
    if let Some(asked) = asked.map(Frame::payload).filter(|asked| acknowledges(asked)) {
        match reads.contains(&&asked[..]) {
            true => reads.retain(|read| *read == asked),
            false => reads.retain(|read| protocol.key_of(read) == protocol.key_of(&asked)),
        }
    }
    let reading = |read: &[u8]| {
        let Meaning::Report(data) = protocol.meaning(frame, Asked::Read(protocol.key_of(read)))
        else {
            return None;
        };
        let is_meant = |s: &&Setting| {
            s.reads[0].len() == 1 || s.marker.is_none_or(|m| data.first() == Some(&m))
        };
        let value = |setting: &Setting| {
            let data = setting.without_lead(&data);
            let piece = data.as_ref().ok().and_then(|data| piece(setting, read, data));
            piece.unwrap_or_else(|| assignment(setting, data.and_then(|data| setting.decode(data))))
        };
        Some(join(read_by(family, read).filter(is_meant).map(value), " "))
            .filter(|text| !text.is_empty())
    };
    let readings: Vec<_> = reads.into_iter().filter_map(reading).collect();
    if !readings.is_empty() {
        return Some(readings.join(", or "));
    }
    let writes =
        family.forms().flat_map(|setting| setting.commands().chain(setting.quirk.prelude()));
    let is_to_write =
        writes.chain(family.actions().iter().map(|own| own.command)).any(acknowledges);
    let as_raw = protocol.meaning(frame, Asked::Raw(protocol.key(frame.code, &[])));
    match (as_raw, protocol.meaning(frame, Asked::Write)) {
        (Meaning::Report(_), _) if !is_to_write => None,
        (_, Meaning::Done(_)) => Some("done".into()),
        (_, Meaning::Beyond(_)) => Some("acknowledged, but above the maximum that it names".into()),
        (_, Meaning::Refused(status)) => Some(format!("refused: {}", protocol.refusal(status).1)),
        _ => None,
    }
}
