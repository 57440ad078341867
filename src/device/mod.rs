//! All that is known of a link's displays: whose turn it is, their power, and what they are. No I/O.
//!
//! It is kept with the link, so every object in the process that names a display shares it.

mod chain;
mod known;
pub(crate) mod power;
pub(crate) mod power_change;
pub(crate) mod queue;
mod retry;

pub(crate) use chain::Chain;
pub(crate) use known::{Device, Proof};
pub(crate) use retry::ExpectedFailures;
