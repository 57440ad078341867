//! The values that settings hold.

use std::fmt;

use jiff::civil::DateTime;

use super::{Schedule, Tiling};
use crate::words::join;

/// The value of a setting. Its `Display` form is the text spelling, which
/// [`Setting::parse`](super::Setting::parse) reads back.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// No source, or tiling off.
    None,
    /// On or off.
    Bool(bool),
    /// A number as the display's own menu shows it.
    Int(i64),
    /// A time in seconds.
    Float(f64),
    /// A label, or the name of a choice.
    Text(String),
    /// A code that the table lacks.
    Unknown(u8),
    /// Several values, such as red, green and blue.
    List(Vec<Value>),
    /// A place in a video wall.
    Tiling(Tiling),
    /// One page of the on/off timer.
    Schedule(Schedule),
    /// The display's own date and time.
    Clock(DateTime),
    /// How another language prints a value that no setting takes, for the error that says so.
    #[doc(hidden)]
    Foreign(String),
}

impl Value {
    /// The value as an error quotes it, so that the text "20" differs from the number.
    pub(crate) fn quoted(&self) -> String {
        match self {
            Self::None => "None".into(),
            Self::Bool(true) => "True".into(),
            Self::Bool(false) => "False".into(),
            Self::Text(text) => format!("{text:?}"),
            Self::List(items) => format!("({})", join(items.iter().map(Self::quoted), ", ")),
            other => other.to_string(),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::None => f.write_str("none"),
            Self::Bool(on) => f.write_str(if *on { "on" } else { "off" }),
            Self::Int(number) => write!(f, "{number}"),
            Self::Float(number) => write!(f, "{number:?}"),
            Self::Text(text) | Self::Foreign(text) => f.write_str(text),
            Self::Unknown(code) => write!(f, "unknown(0x{code:02X})"),
            Self::List(items) => f.write_str(&join(items, ",")),
            Self::Tiling(tiling) => tiling.fmt(f),
            Self::Schedule(schedule) => schedule.fmt(f),
            Self::Clock(clock) => clock.strftime("%Y-%m-%d %H:%M:%S").fmt(f),
        }
    }
}

macro_rules! value_from {
    ($($source:ty => $variant:ident),*) => {$(
        impl From<$source> for Value {
            fn from(value: $source) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}

value_from!(bool => Bool, u8 => Int, i32 => Int, i64 => Int, f64 => Float, &str => Text);
value_from!(String => Text, Tiling => Tiling, Schedule => Schedule, DateTime => Clock);

impl<T: Into<Value>> From<[T; 3]> for Value {
    fn from(items: [T; 3]) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}
