//! The families of display. Each has one file, which is only a table.

mod common;
mod generic;
mod table;

use std::sync::LazyLock;

pub(crate) use table::Ack;
pub use table::Family;

use crate::error::{Error, Result};
use crate::protocol::{A6, Protocol};
use crate::words::{fold, join};

macro_rules! families {
    ($($file:ident,)*) => {
        fn tables() -> Vec<Family> {
            vec![$($file::table().into()),*]
        }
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
    philips_sicp,
    samsung,
    nec,
    lg,
}

static ALL: LazyLock<Vec<Family>> = LazyLock::new(tables);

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

    /// The family of the model that a display's label names, among those that speak A6.
    pub fn of_model(label: &str) -> Option<&'static Family> {
        Self::of_label(&A6, label)
    }

    /// Labels mean something only within a protocol: `BDL3550Q` is also a SICP platform.
    pub(crate) fn of_label(
        protocol: &'static dyn Protocol,
        label: &str,
    ) -> Option<&'static Family> {
        Self::all().iter().find(|family| *family.protocol() == *protocol && family.has_model(label))
    }

    /// The table for a display that counts its wall's size in this base.
    pub(crate) fn with_tiling_base(&'static self, base: u8) -> &'static Family {
        static NARROW: LazyLock<Family> = LazyLock::new(|| philips_sicp::with_base(5, 5).into());
        if base == 5 && self.has_two_tiling_bases() { &NARROW } else { self }
    }

    /// The table with columns and rows exchanged on the wire, if their order is in doubt.
    pub(crate) fn with_tiling_swapped(&'static self) -> &'static Family {
        static SWAPPED: LazyLock<Vec<Family>> =
            LazyLock::new(|| tables().into_iter().filter_map(Family::swap_tiling).collect());
        SWAPPED.iter().find(|family| family.key() == self.key()).unwrap_or(self)
    }

    pub(crate) fn has_two_tiling_bases(&self) -> bool {
        self.key() == philips_sicp::KEY
    }

    pub(crate) fn keys() -> String {
        join(Self::all().iter().map(Family::key), ", ")
    }
}
