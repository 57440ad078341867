//! Staggered power-ons.

use std::time::Duration;

use crate::link::Pacer;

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
