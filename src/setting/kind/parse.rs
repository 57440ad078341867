//! Reads the text spelling of values, as files and the command line give it.

use super::choices;
use super::scalar::whole_number;
use super::tiling::Tiling;
use super::{Kind, List, Number};
use crate::setting::value::{Schedule, Value};

/// The ratio that a spreadsheet took for a time: `16:09`, `4:03:00` or `4:09:00 pm`.
fn ratio(text: &str) -> Option<String> {
    let (time, afternoon) = match text.strip_suffix("pm") {
        Some(time) => (time, true),
        None => (text.strip_suffix("am").unwrap_or(text), false),
    };
    let parts: Vec<u8> =
        time.trim().split(':').map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let ([hour, minute] | [hour, minute, 0]) = parts[..] else { return None };
    Some(format!("{}:{minute}", if afternoon { hour % 12 + 12 } else { hour }))
}

/// The number in `70%` or `12,5 %`. It has no sign, which would read as a step.
fn percent(text: &str) -> Option<f64> {
    let number = text.strip_suffix('%')?.trim_end().replace(',', ".");
    number.parse().ok().filter(|_| number.chars().all(|c| c.is_ascii_digit() || c == '.'))
}

impl Kind {
    /// The value that `text` spells, which the caller still has to check.
    pub(crate) fn parse(&self, text: &str) -> Option<Value> {
        if let Self::Url(_) = self {
            return Some(text.trim().into());
        }
        // Word processors and spreadsheets put in their own dashes.
        let text = text.trim().to_lowercase().replace(['−', '–', '—'], "-");
        let text = text.as_str();
        match self {
            Self::Switch { .. } => match (text, whole_number(text)) {
                ("on" | "yes" | "true", _) | (_, Some(1)) => Some(true.into()),
                ("off" | "no" | "false", _) | (_, Some(0)) => Some(false.into()),
                _ => None,
            },
            Self::Number(_) if text.ends_with('%') => percent(text).map(Value::Percent),
            // +5 reads as a step, where nothing is negative.
            Self::Number(Number { min: 0.., .. }) | Self::Steps(_) if text.starts_with('+') => None,
            Self::Number(_) | Self::Steps(_) | Self::Counter => {
                Some(whole_number(text).map_or_else(|| choices::parse(text), Value::Int))
            }
            Self::Choice(_) | Self::Input { .. } => {
                let (ratio, number) = (ratio(text), text.replace(',', ".").parse::<f64>().ok());
                let meant = self.names().into_iter().find(|name| match (*name, text) {
                    ("on", "yes" | "true") | ("off", "no" | "false") => true,
                    _ => {
                        ratio.as_deref() == Some(name)
                            || number.is_some() && name.parse().ok() == number
                    }
                });
                let text = ratio.as_deref().unwrap_or(text);
                Some(meant.map_or_else(|| choices::parse(text), Value::from))
            }
            Self::Triple(item) | Self::Limits(item) | Self::List(List { item, .. }) => {
                let items = text.trim_matches(['(', ')', '[', ']']).split([',', ';']);
                items.map(|text| item.parse(text)).collect::<Option<_>>().map(Value::List)
            }
            Self::Text | Self::Url(_) => None,
            Self::Clock(_) if text == "now" => Some(text.into()),
            // jiff would accept an offset and ignore it, and take a bare date for midnight.
            Self::Clock(_) => ["%Y-%m-%d %H:%M:%S", "%Y-%m-%d %H:%M"]
                .into_iter()
                .find_map(|form| jiff::civil::DateTime::strptime(form, text.replace('t', " ")).ok())
                .map(Value::Clock),
            Self::Tiling(_) if matches!(text, "off" | "none" | "no" | "false") => Some(Value::None),
            Self::Tiling(_) => Tiling::parse(text).map(Value::Tiling),
            Self::Schedule(_) | Self::Timer(_) => Schedule::parse(text).map(Value::Schedule),
        }
    }
}
