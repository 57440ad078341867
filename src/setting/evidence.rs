//! What a row of a table rests on: its sources, and the versions that have it.

use crate::words::join;

/// The kinds of source behind a row, as bits.
pub(crate) type Evidence = u8;

pub(crate) const DOC: Evidence = 1;
pub(crate) const DIGEST: Evidence = 2;
pub(crate) const DRIVER: Evidence = 4;
/// A driver that its author ran against a real display.
pub(crate) const USED: Evidence = 8;
/// A reply or value that someone recorded from a real display.
pub(crate) const SEEN: Evidence = 16;
/// The family's own documents do not give these bytes, so what its heading says does not count.
pub(crate) const INFERRED: Evidence = 32;

#[cfg_attr(not(feature = "python"), expect(dead_code))]
pub(crate) fn spell(evidence: Evidence) -> String {
    let words =
        [(DOC, "vendor"), (DIGEST, "digest"), (DRIVER, "driver"), (USED, "field"), (SEEN, "reply")];
    join(words.iter().filter(|(bit, _)| evidence & bit != 0).map(|(_, word)| word), ", ")
}

/// A command whose bytes meant something else before some version of its protocol.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Since {
    /// In hundredths.
    pub version: u16,
    /// Before that, the command had no first byte of data, and meant this one.
    pub implied: Option<u8>,
}

/// A label such as `v2.07`, in hundredths. It is a decimal fraction: 1.9 is newer than 1.82.
pub(crate) fn version_in(label: &str) -> Option<u16> {
    let start = label.find(|c: char| c.is_ascii_digit())?;
    let number = label[start..].split(|c: char| !c.is_ascii_digit() && c != '.').next()?;
    let number: f64 = number.parse().ok().filter(|_| number.contains('.'))?;
    Some((number * 100.0).round() as u16)
}

pub(crate) fn spell_version(version: u16) -> String {
    format!("{}.{:02}", version / 100, version % 100)
}
