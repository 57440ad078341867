//! A call as a value, which the core runs to its end: detect, check, skip, and then read or write.
//!
//! `spec` says what a job can hold, `check` fits it to a family, and `run` takes it through its
//! display's queue. The other files do its tasks.

mod act;
mod apply;
mod backup;
mod barrier;
pub(crate) mod check;
pub(crate) mod fleet;
mod look;
mod read;
mod run;
mod spec;
mod write;

pub(crate) use run::run;
pub use spec::Change;
pub(crate) use spec::{Answer, Given, Job, Outcome, Task, Wish};
#[cfg(feature = "python")]
pub(crate) use spec::{Need, Skip, State};
