//! The one-at-a-time exchange on a cable or a connection, which all its displays share.
//!
//! The promise of this module: a reply to one request is never taken as the answer to another.

mod broadcast;
mod exchange;
mod ledger;
mod opening;
mod pacing;
mod probe_guard;
mod registry;
mod request;
mod retry_plan;
mod stale;
mod wire;

pub(crate) use exchange::{Attempt, Failure};
pub(crate) use pacing::{LONGEST_WAIT, Pacer};
pub(crate) use probe_guard::ProbeGuard;
#[cfg(test)]
pub(crate) use probe_guard::writes_in;
#[cfg(feature = "python")]
pub(crate) use registry::IS_TRIAL;
pub(crate) use registry::{Link, WireGuard};
pub(crate) use request::{Mode, Narrator, Peer, Request};
pub(crate) use wire::Wire;
