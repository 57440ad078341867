//! The parts of an error's message, for the faces that word them in their own way.
//!
//! Four kinds of [`Error`](super::Error) hold only a `String`, so the parts travel inside it, as
//! `OPEN role SPLIT text CLOSE`. Only the Python extension is built with these marks, and
//! `_wording.py` reads them there. A Rust program gets plain text.

use std::fmt::Display;

// Unicode sets these aside for a program's own use.
const OPEN: char = '\u{FDD0}';
const SPLIT: char = '\u{FDD1}';
const CLOSE: char = '\u{FDD2}';

/// Marks `text` as having one of the roles that `_wording.py` lists. Parts do not nest.
pub(crate) fn part(role: &str, text: impl Display) -> String {
    if cfg!(feature = "python") {
        format!("{OPEN}{role}{SPLIT}{text}{CLOSE}")
    } else {
        text.to_string()
    }
}

/// Marks the rest of a message, from `text` on, as advice.
pub(crate) fn advice(text: impl Display) -> String {
    format!("{}{text}", part("advice", ""))
}

/// The words " on" and the family whose limits a message gives.
pub(crate) fn on_family(name: &str) -> String {
    part("family", format_args!(" on {name}"))
}

#[cfg(feature = "python")]
pub(crate) fn has_part(message: &str, role: &str) -> bool {
    message.contains(&format!("{OPEN}{role}{SPLIT}"))
}

pub(super) fn unmarked(message: &str) -> String {
    let pieces = message.split_inclusive([OPEN, SPLIT, CLOSE]);
    let texts = pieces.filter(|piece| !(cfg!(feature = "python") && piece.ends_with(SPLIT)));
    texts.map(|text| text.trim_end_matches([OPEN, CLOSE])).collect()
}
