//! Numbers and switches, of which the larger values are made.

/// A whole number, also as a spreadsheet writes it: `1.0` or `1,0`.
///
/// `1.000` is left out, since in half the world it is a thousand.
pub(super) fn whole_number(text: &str) -> Option<i64> {
    let text = text.trim();
    match text.split_once(['.', ',']) {
        Some((whole, "0" | "00")) => whole.parse().ok(),
        Some(_) => None,
        None => text.parse().ok(),
    }
}

/// Whether `byte` is the code for on.
pub(super) fn switch(byte: u8, off: u8, on: u8) -> Result<bool, String> {
    match byte {
        _ if byte == on => Ok(true),
        _ if byte == off => Ok(false),
        _ => Err(format!("{byte:02X} is neither on ({on:02X}) nor off ({off:02X})")),
    }
}
