//! Finds out what a display is and where, with harmless reads.

mod confirm;
#[cfg(any(test, feature = "python"))]
pub(crate) mod diagnose;
mod family;
mod identify;
mod ports;
mod probe_order;
pub(crate) mod scan;

pub use identify::Identity;
pub(crate) use identify::Wanted;
pub use scan::{Found, scan};
