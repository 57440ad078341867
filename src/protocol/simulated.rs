//! The half of a protocol that only the simulator needs.

use super::frame::{Frame, Reason};
use super::login::Gate;

/// How a simulated display answers.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Verdict<'a> {
    Report(&'a [u8]),
    /// And whether its manual has the acknowledgement repeat the code, where both forms exist.
    Done(bool),
    Refused(u8),
}

/// Finds the highest code that the request's setting takes, for a protocol that reports it.
pub(crate) type Highest<'a> = &'a dyn Fn() -> Option<u8>;

pub(crate) trait Simulated {
    /// How a simulated display demands a secret, if it can.
    fn gate(&self) -> Option<&'static dyn Gate> {
        None
    }

    /// The status byte that a simulated display gives.
    fn status(&self, reason: Reason) -> u8;

    /// The frame in which a simulated display answers.
    fn reply(&self, request: &Frame, verdict: Verdict<'_>, highest: Highest<'_>) -> Frame;
}
