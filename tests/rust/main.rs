//! The crate's tests, in one binary. The soak counts allocations, so it has its own.

mod link;
mod nec_and_lg;
mod properties;
mod released;
mod values;
