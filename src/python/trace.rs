//! Keeps the frame trace until a Python thread comes to log it.

use std::collections::VecDeque;
use std::sync::Mutex;

use log::{LevelFilter, Log, Metadata, Record};
use pyo3::prelude::*;

use crate::process::{PerProcess, lock};

/// The most lines that wait. Older ones are dropped.
const CAPACITY: usize = 100_000;

static LINES: PerProcess<Mutex<VecDeque<String>>> = PerProcess::new();

struct Queue;

impl Log for Queue {
    fn enabled(&self, metadata: &Metadata) -> bool {
        metadata.target() == "panelwire"
    }

    fn log(&self, record: &Record) {
        if self.enabled(record.metadata()) {
            let mut lines = lock(LINES.get_or_init(Mutex::default));
            if lines.len() == CAPACITY {
                lines.pop_front();
            }
            lines.push_back(record.args().to_string());
        }
    }

    fn flush(&self) {}
}

pub(super) fn install() {
    // It fails only if the module is initialised twice, when the first logger still serves.
    let _ = log::set_logger(&Queue);
}

#[pyfunction]
pub(super) fn set_tracing(on: bool) {
    log::set_max_level(if on { LevelFilter::Debug } else { LevelFilter::Off });
}

#[pyfunction]
pub(super) fn take_trace() -> Vec<String> {
    lock(LINES.get_or_init(Mutex::default)).drain(..).collect()
}
