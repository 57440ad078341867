//! Drives the core's futures, for a thread that blocks and for an event loop.

mod call;
pub(super) mod runtime;
mod waiter;

pub(super) use call::{Call, Progress};
