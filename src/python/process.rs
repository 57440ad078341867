//! What holds for the whole process: how it words options, shares links, and ends.

use std::sync::atomic::Ordering::Relaxed;

use pyo3::prelude::*;

use super::convert::seconds;
use super::drivers::Call;
use crate::fault::Result;
use crate::link::IS_TRIAL;
use crate::session::{SHARES_LINKS, owed};
use crate::words;

/// The command spells options as flags, and leaves each link to other programs whenever it can.
#[pyfunction]
pub(super) fn be_the_command(on: bool) {
    words::IS_COMMAND.store(on, Relaxed);
    SHARES_LINKS.store(on, Relaxed);
}

#[pyfunction]
pub(super) fn option(name: &str) -> String {
    words::option(name)
}

#[pyfunction]
pub(super) fn python_only(words: &str) -> &str {
    words::python_only(words)
}

/// While it is on, the displays that this thread makes are checked only against each other.
#[pyfunction]
pub(super) fn set_trial(on: bool) {
    IS_TRIAL.set(on);
}

/// If any setting is half written, a call that waits this long for that to end, and then warns.
#[pyfunction]
pub(super) fn await_owed(patience: f64) -> Result<Option<Call>> {
    let patience = seconds(patience)?;
    let work = async move {
        owed::await_owed(patience).await;
        Ok(())
    };
    Ok(owed::is_anything_owed().then(|| Call::new(work)))
}
