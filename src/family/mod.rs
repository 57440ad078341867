//! The families of display. Each has one file, which is only a table.

mod asleep;
mod common;
mod table;

use std::sync::LazyLock;

pub(crate) use table::Ack;
pub use table::Family;

use crate::error::{Error, Result};
use crate::words::{fold, join};

macro_rules! families {
    ($($file:ident,)*) => {
        static ALL: LazyLock<Vec<Family>> = LazyLock::new(|| vec![$($file::table().into()),*]);
        $(mod $file;)*
    };
}

families! {
    qx,
    hx,
    ifp,
    pn,
    philips_a6,
    iiyama,
}

impl Family {
    /// Every family.
    pub fn all() -> &'static [Family] {
        &ALL
    }

    /// The family with this key (`hx`) or name (`NeovoHX`).
    pub fn named(key: &str) -> Result<&'static Family> {
        let wanted = fold(key);
        let found =
            Self::all().iter().find(|f| fold(f.key()) == wanted || fold(f.name()) == wanted);
        found.ok_or_else(|| {
            Error::InvalidValue(format!("family must be one of {}, not {key:?}", Self::keys()))
        })
    }

    /// The family of the model that a display's label names.
    pub fn of_model(label: &str) -> Option<&'static Family> {
        Self::all().iter().find(|family| family.has_model(label))
    }

    /// What can be asked of a display whose labels are hidden by standby.
    pub(crate) fn asleep() -> &'static Family {
        static ASLEEP: LazyLock<Family> = LazyLock::new(|| asleep::table().into());
        &ASLEEP
    }

    pub(crate) fn keys() -> String {
        join(Self::all().iter().map(Family::key), ", ")
    }
}
