//! Keeps events on different links apart in time.

use std::time::Duration;

use tokio::sync::Mutex;
use tokio::time::{Instant, sleep_until};

/// The longest wait that can be asked for, which keeps sums of times from overflowing.
pub(crate) const LONGEST_WAIT: Duration = Duration::from_secs(86_400);

pub(crate) struct Pacer {
    spacing: Duration,
    last: Mutex<Option<Instant>>,
}

impl Pacer {
    pub(crate) fn new(spacing: Duration) -> Self {
        Self { spacing: spacing.min(LONGEST_WAIT), last: Mutex::new(None) }
    }

    /// Returns at least the spacing after it last did.
    pub(crate) async fn turn(&self) {
        let mut last = self.last.lock().await;
        if let Some(last) = last.filter(|_| !self.spacing.is_zero()) {
            sleep_until(last + self.spacing).await;
        }
        *last = Some(Instant::now());
    }
}
