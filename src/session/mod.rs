//! A job's turn on its display, and the I/O that it can do in it.
//!
//! A [`Handle`] names the display. A job takes a [`QueueSlot`] on it, and once it has its turn talks
//! through a [`Session`]. `detect` and `job` add their own steps to that type.

mod handle;
mod locked_link;
pub(crate) mod options;
pub(crate) mod owed;
mod power;
mod record;
mod retry;
mod slot;
mod turn;
mod wake;
mod write_group;

pub(crate) use handle::{Doing, Handle, Port};
pub(crate) use locked_link::LockedLink;
pub use options::Options;
pub(crate) use power::Seen;
pub(crate) use slot::{Member, QueueSlot, Stagger};
#[cfg(feature = "python")]
pub(crate) use turn::SHARES_LINKS;
pub(crate) use turn::{Effort, Session};
