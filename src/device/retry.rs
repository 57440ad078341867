//! Which failures are worth another try.

use super::power::Reading;

/// The failures that a display has a reason for just now, as when it is starting.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct ExpectedFailures {
    pub silence: bool,
    pub refusal: bool,
    pub closed_port: bool,
    pub busy: bool,
}

impl ExpectedFailures {
    pub(crate) const ALL: Self =
        Self { silence: true, refusal: true, closed_port: true, busy: true };

    pub(crate) fn include(self, failure: Reading) -> bool {
        match failure {
            Reading::Silent => self.silence,
            Reading::Refused => self.refusal,
            Reading::Busy => self.busy,
            Reading::PortClosed | Reading::NoLink | Reading::NotAsked => self.closed_port,
            _ => false,
        }
    }
}
