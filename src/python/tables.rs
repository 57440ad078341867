//! The tables and what can be done with them alone: checking, spelling, encoding, decoding.

use pyo3::prelude::*;

use super::convert::{Pairs, Plain, borrowed};
use crate::fault::Result;
use crate::protocol::Direction;
use crate::setting::action::Part;
use crate::setting::kind::{Choice, Kind, Number, choices};
use crate::setting::{evidence, glossary};
use crate::{Family, Setting, Value, codec, words};

/// What a setting or a parameter holds.
#[derive(IntoPyObject)]
struct Holds {
    name: &'static str,
    kind: &'static str,
    summary: &'static str,
    unit: Option<&'static str>,
    idea: Option<&'static str>,
    range: Option<(i64, i64, i64)>,
    numbers: Vec<i64>,
    choices: Vec<&'static str>,
    allowed: String,
    example: Plain<Value>,
    /// A parameter's default, as Python spells it.
    default: Option<String>,
    /// Whether it may read as None.
    optional: bool,
    /// Whether an unknown code can be written back.
    takes_unknown: bool,
}

#[derive(IntoPyObject)]
struct SettingRow {
    holds: Holds,
    /// Its own name, or for an alias that of the setting that it stands for.
    row_name: &'static str,
    reads: Vec<Vec<u8>>,
    write: Option<u8>,
    /// Its offset in a record that it shares.
    packed_at: Option<usize>,
    backed_up: bool,
    /// The other setting, and its choice, under which alone it holds.
    only_under: Option<(&'static str, &'static str)>,
    evidence: String,
    since: Option<String>,
    inferred: bool,
    note: Option<&'static str>,
}

#[derive(IntoPyObject)]
struct ActionRow {
    name: &'static str,
    summary: &'static str,
    parameters: Vec<Holds>,
    inferred: bool,
    destructive: bool,
    evidence: String,
    since: Option<String>,
}

#[derive(IntoPyObject)]
pub(super) struct Table {
    key: &'static str,
    name: &'static str,
    title: &'static str,
    protocol: &'static str,
    port: u16,
    broadcast: u8,
    highest_id: u8,
    is_textual: bool,
    is_printed_as_text: bool,
    has_login: bool,
    /// Its default timeout is longer than the usual one.
    is_slow: bool,
    settings: Vec<SettingRow>,
    aliases: Vec<SettingRow>,
    actions: Vec<ActionRow>,
}

fn holds(name: &'static str, kind: Kind) -> Holds {
    let term = glossary::term(name);
    let item = *kind.item().unwrap_or(&kind);
    Holds {
        name,
        kind: match kind {
            Kind::Switch { .. } => "switch",
            Kind::Number(_) | Kind::Steps(_) | Kind::Counter => "number",
            Kind::Choice(_) | Kind::Input { .. } => "choice",
            Kind::Triple(_) | Kind::Limits(_) => "triple",
            Kind::List(_) => "list",
            Kind::Text | Kind::Url(_) => "text",
            Kind::Clock(_) => "clock",
            Kind::Tiling(_) => "tiling",
            Kind::Schedule(_) | Kind::Timer(_) => "schedule",
        },
        summary: term.summary,
        unit: term.unit,
        idea: term.idea,
        range: match item {
            Kind::Number(number) => Some((number.min, number.max, number.step)),
            Kind::Counter => Some((0, u16::MAX.into(), 1)),
            Kind::Tiling(grid) => Some((1, grid.side.into(), 1)),
            _ => None,
        },
        numbers: match kind {
            Kind::Steps(steps) => steps.iter().map(|(step, _)| *step).collect(),
            _ => Vec::new(),
        },
        choices: kind.names(),
        allowed: kind.allowed(),
        example: Plain(kind.example()),
        default: None,
        optional: matches!(
            kind,
            Kind::Choice(Choice { optional: true, .. }) | Kind::Input { .. } | Kind::Tiling(_)
        ),
        takes_unknown: matches!(
            item,
            Kind::Choice(_) | Kind::Steps(_) | Kind::Number(Number { unknown_below: 1.., .. })
        ),
    }
}

fn parameter(part: &Part) -> Option<Holds> {
    Some(match *part {
        Part::Fixed(_) => return None,
        Part::Given(name, kind) => holds(name, kind),
        Part::Optional(name, kind) => {
            Holds { default: Some(kind.example().quoted()), ..holds(name, kind) }
        }
        Part::Tenths(name) => Holds {
            default: Some("0.0".into()),
            kind: "seconds",
            allowed: part.allowed(),
            example: Plain(1.0.into()),
            ..holds(name, Kind::Text)
        },
    })
}

fn setting_row(setting: &Setting) -> SettingRow {
    let holds = holds(setting.name, setting.kind);
    SettingRow {
        holds: Holds {
            optional: holds.optional || setting.may_be_absent,
            choices: setting.choices(),
            allowed: setting.allowed(),
            ..holds
        },
        row_name: setting.row_name,
        backed_up: setting.is_backed_up(),
        only_under: setting.only_under.map(|(other, choice, _)| (other, choice)),
        evidence: evidence::spell(setting.evidence),
        since: setting.since.map(|since| evidence::spell_version(since.version)),
        reads: setting.reads.clone(),
        write: setting.write.map(|write| write.command()[0]),
        packed_at: setting.packed_at(),
        inferred: setting.is_inferred(),
        note: setting.note(),
    }
}

#[pyfunction]
pub(super) fn tables() -> Vec<Table> {
    let action_row = |action: &crate::Action| ActionRow {
        name: action.name(),
        summary: action.summary(),
        parameters: action.parts.iter().filter_map(parameter).collect(),
        inferred: action.is_inferred(),
        destructive: action.is_destructive(),
        evidence: evidence::spell(action.evidence),
        since: action.since.map(|since| evidence::spell_version(since.version)),
    };
    let table = |family: &Family| Table {
        key: family.key(),
        name: family.name(),
        title: family.title(),
        protocol: family.protocol().profile().name,
        port: family.protocol().profile().port,
        broadcast: family.protocol().profile().broadcast,
        highest_id: family.protocol().profile().highest_id,
        is_slow: family.protocol().profile().is_slow(),
        is_textual: family.protocol().profile().is_textual,
        is_printed_as_text: family.protocol().profile().is_printed_as_text,
        has_login: family.protocol().login().is_some(),
        settings: family.settings().iter().map(setting_row).collect(),
        aliases: family.aliases.iter().map(setting_row).collect(),
        actions: family.actions().iter().map(action_row).collect(),
    };
    Family::all().iter().map(table).collect()
}

/// How the values of a setting, or of an action's parameter, map to bytes. It is apart from the
/// tables, which every program pays for when it starts.
#[pyfunction]
pub(super) fn codes(family: &str, name: &str, action: Option<&str>) -> Result<String> {
    let family = Family::named(family)?;
    let Some(action) = action else { return Ok(family.require(name)?.codes()) };
    Ok(family
        .require_action(action)?
        .kind_of(name)
        .map_or("tenths of a second".into(), Kind::codes))
}

/// A code and its data, as the family's manuals write them.
#[pyfunction]
pub(super) fn spell_command(family: &str, payload: &[u8]) -> Result<String> {
    Ok(if payload.is_empty() {
        String::new()
    } else {
        Family::named(family)?.protocol().spell(payload)
    })
}

/// How many bytes at the start of `payload` name its command.
#[pyfunction]
pub(super) fn key_width(family: &str, payload: &[u8]) -> Result<usize> {
    let protocol = Family::named(family)?.protocol();
    Ok(payload.split_first().map_or(0, |(code, data)| 1 + protocol.key(*code, data).rest().len()))
}

#[pyfunction]
pub(super) fn family_key(name: &str) -> Result<&'static str> {
    Ok(Family::named(name)?.key())
}

#[pyfunction]
pub(super) fn parse(family: &str, name: &str, text: &str) -> Result<Plain<Value>> {
    Family::named(family)?.require(name)?.parsed(text).map(Plain)
}

#[pyfunction]
pub(super) fn parse_argument(
    family: &str,
    action: &str,
    name: &str,
    text: &str,
) -> Result<Plain<Value>> {
    Ok(Plain(Family::named(family)?.require_action(action)?.parse(name, text)))
}

#[pyfunction]
pub(super) fn spell(name: &str, value: Plain<Value>) -> String {
    // Only "none" is spelt differently from one setting to another.
    let mut settings = Family::all().iter().flat_map(Family::settings);
    let setting = (value.0 == Value::None).then(|| settings.find(|setting| setting.name == name));
    setting.flatten().map_or_else(|| value.0.to_string(), |setting| setting.spell(&value.0))
}

#[pyfunction]
pub(super) fn encode(family: &str, id: u8, values: Pairs) -> Result<Vec<Vec<u8>>> {
    codec::write_frames(Family::named(family)?, id, &borrowed(&values))
}

#[pyfunction]
pub(super) fn encode_read(family: &str, id: u8, name: &str) -> Result<Vec<Vec<u8>>> {
    codec::read_frames(Family::named(family)?, id, name)
}

#[pyfunction]
pub(super) fn encode_action(family: &str, id: u8, name: &str, arguments: Pairs) -> Result<Vec<u8>> {
    let family = Family::named(family)?;
    codec::frame(family, id, &family.require_action(name)?.payload(&borrowed(&arguments))?)
}

type PlainFrame = (Vec<u8>, Option<&'static str>, Option<u8>, String, Option<String>);

#[pyfunction]
pub(super) fn decode(family: &str, bytes: &[u8]) -> Result<Vec<PlainFrame>> {
    let row = |found: codec::Explained| {
        let direction =
            found.route.map(|(way, _)| if way == Direction::Request { "request" } else { "reply" });
        (found.bytes, direction, found.route.map(|(_, id)| id), found.meaning, found.problem)
    };
    Ok(codec::decode(Family::named(family)?, bytes).into_iter().map(row).collect())
}

#[pyfunction]
pub(super) fn resolve(text: &str, names: Vec<String>) -> Option<String> {
    choices::resolve(text, names.iter().map(String::as_str)).map(Into::into)
}

#[pyfunction]
#[pyo3(signature = (wrong, names, least = None))]
pub(super) fn nearest(wrong: &str, names: Vec<String>, least: Option<f64>) -> Option<String> {
    let names = names.iter().map(String::as_str);
    match least {
        Some(least) => words::nearest_within(wrong, names, least),
        None => words::nearest(wrong, names),
    }
    .map(Into::into)
}
