//! Commands that do something rather than hold a value.

use std::time::Duration;

use super::evidence::{Evidence, INFERRED, Since};
use super::glossary;
use super::kind::Kind;
use super::value::Value;
use super::wrong::{must_be, unfit};
use crate::fault::{Fault, Result};
use crate::words::join;

/// What a display does for a while after one of its settings is written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Busy {
    /// It hears nothing, or says that it is busy.
    Deaf,
    /// It may be starting again.
    Restarts,
    /// It refuses this setting.
    Refuses(&'static str),
}

/// One action of one family.
#[derive(Debug, Clone)]
pub struct Action {
    pub(crate) name: &'static str,
    pub(crate) owner: &'static str,
    pub(crate) command: &'static [u8],
    /// The data, in order.
    pub(crate) parts: Vec<Part>,
    pub(crate) effect: Effect,
    /// What it makes the display do, and for how long.
    pub(crate) busy: Option<(Busy, Duration)>,
    pub(crate) since: Option<Since>,
    pub(crate) evidence: Evidence,
}

/// A piece of an action's data.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Part {
    Fixed(&'static [u8]),
    Given(&'static str, Kind),
    /// A choice that may be left out, and is then the first.
    Optional(&'static str, Kind),
    /// A time in seconds, sent in tenths. It may be left out.
    Tenths(&'static str),
}

/// What an action does, as far as the link and the simulator care.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effect {
    /// Doing it twice differs from doing it once.
    Step,
    /// Minimum, maximum and a value between them. Safe to repeat.
    Limits,
    /// A write of the source. Safe to repeat.
    Source,
    Reset,
    /// Starts the whole display again.
    Restart,
    ShutDown,
    /// Changes the group that the display obeys.
    Regroup,
    /// Changes the monitor ID to its first byte.
    Renumber,
}

impl Part {
    pub(crate) fn name(&self) -> Option<&'static str> {
        match self {
            Self::Fixed(_) => None,
            Self::Given(name, _) | Self::Optional(name, _) | Self::Tenths(name) => Some(name),
        }
    }

    pub(crate) fn kind(&self) -> Option<&Kind> {
        let (Self::Given(_, kind) | Self::Optional(_, kind)) = self else { return None };
        Some(kind)
    }

    pub(crate) fn allowed(&self) -> String {
        self.kind().map_or("0..25.5 in steps of 0.1".into(), Kind::allowed)
    }

    fn encode(&self, value: Option<&Value>) -> Option<Vec<u8>> {
        let seconds = match (self, value) {
            (Self::Fixed(bytes), _) => return Some(bytes.to_vec()),
            (Self::Given(_, kind), value) => return kind.encode(value?),
            (Self::Optional(_, kind), value) => {
                return kind.encode(value.unwrap_or(&kind.example()));
            }
            (_, None) => 0.0,
            (_, Some(Value::Int(seconds))) => *seconds as f64,
            (_, Some(Value::Float(seconds))) => *seconds,
            _ => return None,
        };
        let tenths = (seconds * 10.0).round();
        let exact = (seconds * 10.0 - tenths).abs() < 1e-6;
        (exact && (0.0..=255.0).contains(&tenths)).then(|| vec![tenths as u8])
    }
}

impl Action {
    /// Its name, which is the same in every family.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What it does, in a sentence.
    pub fn summary(&self) -> &'static str {
        glossary::term(self.name).summary
    }

    /// The names of its arguments, in order.
    pub fn parameters(&self) -> Vec<&'static str> {
        self.parts.iter().filter_map(Part::name).collect()
    }

    /// Whether its bytes are taken from sibling families, because its own manual omits them.
    pub fn is_inferred(&self) -> bool {
        self.evidence & INFERRED != 0
    }

    /// Whether it loses settings or the means to reach the display.
    pub fn is_destructive(&self) -> bool {
        matches!(self.effect, Effect::Reset | Effect::ShutDown | Effect::Regroup | Effect::Renumber)
    }

    /// The value that `text` spells for a parameter. Doing the action checks it.
    pub fn parse(&self, parameter: &str, text: &str) -> Value {
        let seconds = || text.trim().parse().ok().map(Value::Float);
        let value = self.kind_of(parameter).map_or_else(seconds, |kind| kind.parse(text));
        value.unwrap_or_else(|| text.into())
    }

    /// What a parameter holds, unless that is a time.
    pub(crate) fn kind_of(&self, parameter: &str) -> Option<&Kind> {
        self.parts.iter().find(|part| part.name() == Some(parameter))?.kind()
    }

    pub(crate) fn payload(&self, arguments: &[(&str, Value)]) -> Result<Vec<u8>> {
        let parameters = self.parameters();
        let takes = |fault: String| {
            let takes =
                if parameters.is_empty() { "no values".into() } else { join(&parameters, ", ") };
            Fault::invalid(format!("{} takes {takes}: {fault}", self.name))
        };
        if let Some((stray, _)) = arguments.iter().find(|(name, _)| !parameters.contains(name)) {
            return Err(takes(format!("{stray:?} is not one of them")));
        }
        let mut payload = self.command.to_vec();
        for part in &self.parts {
            let name = part.name().unwrap_or_default();
            let value = arguments.iter().find(|(given, _)| *given == name).map(|(_, value)| value);
            payload.extend(part.encode(value).ok_or_else(|| match (part.kind(), value) {
                // Text may be what a user typed, which has no type to speak of.
                (Some(kind), Some(value)) if !matches!(value, Value::Text(_)) => {
                    unfit(name, kind, self.owner, value)
                }
                (_, Some(value)) => must_be(name, &part.allowed(), self.owner, value),
                (_, None) => takes(format!("{name} is missing")),
            })?);
        }
        match (self.effect, &payload[self.command.len()..]) {
            (Effect::Limits, &[low, high, start]) if !(low <= start && start <= high) => {
                Err(Fault::invalid(format!(
                    "{} needs minimum <= switch_on <= maximum, not {low}, {start} and {high}",
                    self.name
                )))
            }
            _ => Ok(payload),
        }
    }

    /// The arguments in `payload`, if it is this action.
    pub(crate) fn arguments(&self, payload: &[u8]) -> Option<Vec<(&'static str, Value)>> {
        let mut data = payload.strip_prefix(self.command)?;
        let mut arguments = Vec::new();
        for part in &self.parts {
            let width = match part {
                Part::Fixed(bytes) => data.starts_with(bytes).then_some(bytes.len())?,
                Part::Given(name, kind @ Kind::Input { .. }) => {
                    let (input, width) = kind.selected_by(data)?;
                    arguments.push((*name, input));
                    width
                }
                Part::Optional(..) if data.is_empty() => 0,
                Part::Given(name, kind) | Part::Optional(name, kind) => {
                    arguments.push((*name, kind.decode(data).ok()?));
                    kind.width()
                }
                Part::Tenths(name) => {
                    arguments.push((*name, Value::Float(f64::from(*data.first()?) / 10.0)));
                    1
                }
            };
            data = &data[width..];
        }
        Some(arguments)
    }
}
