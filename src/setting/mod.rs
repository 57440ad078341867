//! The vocabulary of a family's table: kinds of value, and how a field maps to bytes.

pub(crate) mod action;
mod definition;
pub(crate) mod evidence;
pub(crate) mod glossary;
pub(crate) mod kind;
mod quirk;
pub(crate) mod row;
mod value;
mod writes;
mod wrong;

pub use action::Action;
pub(crate) use action::Busy;
pub use definition::Setting;
pub(crate) use definition::{Kept, Leeway, Write};
pub use kind::tiling::{FrameCompensation, Tiling};
pub use value::{Schedule, Value};
