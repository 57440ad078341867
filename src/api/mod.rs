//! The crate's public face. Each call makes a job, and gives its outcome in the released types.

mod display;
mod fleet;
#[cfg(test)]
mod tests;

pub use display::{Changes, Display, Status};
pub use fleet::Fleet;
