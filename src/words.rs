//! Small pieces of wording that errors and traces share.

use std::fmt::Display;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Whether this process is the `panelwire` command, whose users know options as flags. Like a
/// locale, it holds for every message.
pub(crate) static IS_COMMAND: AtomicBool = AtomicBool::new(false);

/// An option's name, as this process's user spells it.
pub(crate) fn option(name: &str) -> String {
    if IS_COMMAND.load(Relaxed) { format!("--{}", name.replace('_', "-")) } else { name.into() }
}

/// An option that the user should give: `--mac`, `mac=`, or in Rust `mac`.
pub(crate) fn keyword(name: &str) -> String {
    option(name) + python_only("=")
}

/// Words that only a Python programmer needs.
pub(crate) fn python_only(words: &str) -> &str {
    if cfg!(feature = "python") && !IS_COMMAND.load(Relaxed) { words } else { "" }
}

/// Bytes as the manuals print them: `A6 01 00`.
pub(crate) fn hex(bytes: &[u8]) -> String {
    join(bytes.iter().map(|byte| format!("{byte:02X}")), " ")
}

pub(crate) fn join(items: impl IntoIterator<Item = impl Display>, between: &str) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    items.join(between)
}

/// The form in which names are compared: no case, spaces, hyphens or underscores.
pub(crate) fn fold(name: &str) -> String {
    name.chars()
        .filter(|c| !c.is_whitespace() && !matches!(c, '-' | '_'))
        .flat_map(char::to_lowercase)
        .collect()
}

/// What remote controls and other makers call some settings.
const OTHER_WORDS: &[(&str, &str)] =
    &[("input", "source"), ("inputsource", "source"), ("vol", "volume"), ("standby", "power")];

/// The one of `names` that `wrong` is most likely a misspelling of.
pub(crate) fn nearest<'a>(
    wrong: &str,
    names: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let names: Vec<_> = names.into_iter().collect();
    let meant =
        OTHER_WORDS.iter().find(|(word, name)| *word == fold(wrong) && names.contains(name));
    meant.map(|(_, name)| *name).or_else(|| nearest_within(wrong, names, 0.6))
}

/// The name most like `wrong`, among those with at least this share of their letters right.
pub(crate) fn nearest_within<'a>(
    wrong: &str,
    names: impl IntoIterator<Item = &'a str>,
    least: f64,
) -> Option<&'a str> {
    let wrong: String = fold(wrong).chars().take(64).collect();
    names
        .into_iter()
        .map(|name| (strsim::normalized_damerau_levenshtein(&wrong, &fold(name)), name))
        .filter(|(likeness, _)| *likeness >= least)
        .min_by(|a, b| b.0.total_cmp(&a.0))
        .map(|(_, name)| name)
}
