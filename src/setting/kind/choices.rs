//! Named choices and their codes.

use crate::setting::value::Value;
use crate::words::{fold, join};

/// Names with the code of each. Where a name stands twice, writes use its first code.
pub(crate) type Codes = &'static [(&'static str, u8)];

/// What a word means where it is no choice itself: the first input of its kind, DisplayPort's
/// short name, or the other word for a picture that fills the panel.
pub(crate) const ALIASES: [(&str, &str); 8] = [
    ("hdmi", "hdmi1"),
    ("dp", "dp1"),
    ("displayport", "dp1"),
    ("displayport1", "dp1"),
    ("displayport2", "dp2"),
    ("usb", "usb1"),
    ("16:9", "wide"),
    ("wide", "16:9"),
];

/// The one of `names` that `text` means, whatever its case, spaces, hyphens and underscores.
pub(crate) fn resolve<'a>(text: &str, names: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let folded = fold(text);
    // Dropping a minus sign would turn "-1" into the key "1".
    if text.trim_start().starts_with('-') {
        return None;
    }
    let meant = ALIASES.iter().find(|(alias, _)| *alias == folded).map(|(_, name)| *name);
    let mut aliased = None;
    for name in names {
        match fold(name) {
            own if own == folded => return Some(name),
            own if Some(own.as_str()) == meant => aliased = aliased.or(Some(name)),
            _ => {}
        }
    }
    aliased
}

/// The name of a choice, or `unknown(0x99)`.
pub(super) fn parse(text: &str) -> Value {
    let code = text.strip_prefix("unknown(0x").and_then(|rest| rest.strip_suffix(')'));
    code.and_then(|code| u8::from_str_radix(code, 16).ok())
        .map_or_else(|| text.into(), Value::Unknown)
}

/// What `table` holds for the choice that `value` names.
pub(crate) fn look_up<T: Copy>(table: &[(&'static str, T)], value: &Value) -> Option<T> {
    let Value::Text(text) = value else { return None };
    let name = resolve(text, table.iter().map(|(name, _)| *name))?;
    table.iter().find(|(known, _)| *known == name).map(|(_, code)| *code)
}

/// The choice that has `code`.
pub(crate) fn named(codes: Codes, code: u8) -> Value {
    let found = codes.iter().find(|(_, known)| *known == code);
    found.map_or(Value::Unknown(code), |(name, _)| (*name).into())
}

pub(crate) fn names<T>(table: &[(&'static str, T)]) -> Vec<&'static str> {
    unique(table.iter().map(|(name, _)| *name))
}

/// Each of `items` once, where it first stands.
pub(crate) fn unique<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut found = Vec::new();
    for item in items {
        if !found.contains(&item) {
            found.push(item);
        }
    }
    found
}

/// `vga 20, dvi 21`, for the reference pages.
pub(crate) fn listing(codes: &[(impl std::fmt::Display, u8)]) -> String {
    join(codes.iter().map(|(name, code)| format!("{name} `{code:02X}`")), ", ")
}
