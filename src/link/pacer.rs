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

/// Spaces out the moments at which displays are switched on.
pub(crate) struct Stagger {
    /// For starting on a display, which may wake it.
    pub starts: Pacer,
    /// For the writes, which a slow connection or detection could otherwise bring together.
    pub writes: Pacer,
}

impl Stagger {
    pub(crate) fn new(spacing: Duration) -> Self {
        Self { starts: Pacer::new(spacing), writes: Pacer::new(spacing) }
    }

    pub(crate) fn is_spaced(&self) -> bool {
        !self.starts.spacing.is_zero()
    }
}
