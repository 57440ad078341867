//! Keeps warnings and the frame trace until a Python thread comes to log them.

use std::collections::VecDeque;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use log::{Level, LevelFilter, Log, Metadata, Record};
use pyo3::prelude::*;

use crate::process::{PerProcess, lock};

/// The most lines that wait. Older ones are dropped.
const CAPACITY: usize = 100_000;

static LINES: PerProcess<Mutex<VecDeque<Line>>> = PerProcess::new();
/// Spares each call the lock, when there is nothing to fetch.
static PENDING: AtomicBool = AtomicBool::new(false);

/// Whether it is a warning, and its text.
type Line = (bool, String);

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
            lines.push_back((record.level() <= Level::Warn, record.args().to_string()));
            PENDING.store(true, Ordering::Release);
        }
    }

    fn flush(&self) {}
}

pub(super) fn install() {
    // It fails only if the module is initialised twice, when the first logger still serves.
    let _ = log::set_logger(&Queue);
    set_tracing(false);
}

#[pyfunction]
pub(super) fn set_tracing(on: bool) {
    log::set_max_level(if on { LevelFilter::Debug } else { LevelFilter::Warn });
}

#[pyfunction]
pub(super) fn take_trace() -> Vec<Line> {
    if !PENDING.swap(false, Ordering::AcqRel) {
        return Vec::new();
    }
    lock(LINES.get_or_init(Mutex::default)).drain(..).collect()
}
