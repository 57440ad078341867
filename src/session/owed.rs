//! The settings that are half written, in the whole process, so that it can end with none.

use std::collections::BTreeMap;
use std::sync::Mutex;

use tokio::sync::Notify;

use crate::device::queue::next_number;
use crate::process::{PerProcess, lock};

#[derive(Default)]
struct Debts {
    /// For each, the warning to give if it is never finished.
    open: Mutex<BTreeMap<u64, String>>,
    settled: Notify,
}

fn debts() -> &'static Debts {
    static DEBTS: PerProcess<Debts> = PerProcess::new();
    DEBTS.get_or_init(Debts::default)
}

/// Counts a setting as half written, until it is dropped.
pub(crate) struct Debt(u64);

impl Debt {
    pub(super) fn new(warning: String) -> Self {
        let number = next_number();
        lock(&debts().open).insert(number, warning);
        Self(number)
    }

    /// Warns that the setting will not be finished, unless that has been said.
    pub(crate) fn write_off(self, why: impl std::fmt::Display) {
        if let Some(warning) = lock(&debts().open).remove(&self.0) {
            log::warn!(target: "panelwire", "{warning}: {why}");
        }
    }
}

impl Drop for Debt {
    fn drop(&mut self) {
        lock(&debts().open).remove(&self.0);
        debts().settled.notify_waiters();
    }
}

#[cfg(feature = "python")]
pub(crate) fn is_anything_owed() -> bool {
    !lock(&debts().open).is_empty()
}

/// Waits until no setting is half written, and warns of each that still is after `patience`.
#[cfg(feature = "python")]
pub(crate) async fn await_owed(patience: std::time::Duration) {
    let all_settled = async {
        while let (settled, true) = (debts().settled.notified(), is_anything_owed()) {
            settled.await;
        }
    };
    let _ = tokio::time::timeout(patience, all_settled).await;
    for warning in std::mem::take(&mut *lock(&debts().open)).into_values() {
        log::warn!(target: "panelwire", "{warning}: the display did not take the rest in time");
    }
}
