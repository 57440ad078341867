//! The hooks through which one family departs from the usual reads and writes.

use std::fmt::Debug;
use std::panic::RefUnwindSafe;

/// Implemented beside the table that needs it. Each default is what other families do.
pub(crate) trait Quirk: Debug + Sync + RefUnwindSafe {
    /// A write that chooses what the read reports. Nothing may come between the two.
    fn prelude(&self) -> Option<&'static [u8]> {
        None
    }

    /// What each report starts with, which is no part of the record.
    fn lead(&self) -> &'static [u8] {
        &[]
    }

    /// Whether a power that reads as off is only a doze, from which a signal wakes the display.
    fn dozes(&self, _record: &[u8]) -> bool {
        false
    }

    /// Puts the writes of a setting's pieces in the order to send them.
    fn reorder(&self, _payloads: &mut [Vec<u8>]) {}

    /// The data that makes the first report start with `report`, or why that is too little to tell.
    fn to_write(&self, report: &[u8]) -> Result<Vec<u8>, &'static str> {
        Ok(report.into())
    }

    /// The inverse of `to_write`, on a display whose record was `old`.
    fn to_report(&self, data: &[u8], _old: &[u8]) -> Vec<u8> {
        data.into()
    }

    /// The commands that may restart the display. A setting with any is written only if it differs.
    fn restarts_after(&self) -> &'static [&'static [u8]] {
        &[]
    }

    /// The code that reads another record, whose first byte a simulated display keeps the same.
    fn mirror(&self) -> Option<u8> {
        None
    }
}

impl Quirk for () {}
