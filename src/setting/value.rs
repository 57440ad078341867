//! The values that settings hold.

use std::fmt;

use jiff::civil::{DateTime, Time};

use super::kind::tiling::Tiling;
use crate::error::Error;
use crate::words::join;

/// The value of a setting. Its `Display` form is the text spelling, which
/// [`Setting::parse`](super::Setting::parse) reads back. `From` and `TryFrom` convert it from and
/// to Rust's own types.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// No source, or tiling off.
    None,
    /// On or off.
    Bool(bool),
    /// A number as the display's own menu shows it.
    Int(i64),
    /// A share of a level's own range, from 0 to 100. It is only written, never read.
    Percent(f64),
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

/// One page of a display's on/off timer.
#[derive(Debug, Clone, PartialEq)]
pub struct Schedule {
    /// When the display switches on.
    pub start: Option<Time>,
    /// When it switches off.
    pub end: Option<Time>,
    /// The input it shows: a name, an unknown code or [`Value::None`].
    pub source: Box<Value>,
    /// Monday to Sunday.
    pub days: [bool; 7],
    /// Whether it repeats every week.
    pub weekly: bool,
    /// Whether the page is in use.
    pub enabled: bool,
    /// The bookmark, playlist or file to play, or 0.
    pub tag: i64,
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
            Self::Percent(share) => write!(f, "{share}%"),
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

impl Value {
    fn is_not(&self, wanted: &str) -> Error {
        Error::InvalidValue(format!("the value is {}, which is not {wanted}", self.quoted()))
    }
}

/// `Option<T>` takes [`Value::None`] too, which is how tiling and some sources read when off.
macro_rules! value_into {
    ($($target:ty, $words:literal: $variant:ident($inner:ident) => $found:expr;)*) => {$(
        impl TryFrom<Value> for $target {
            type Error = Error;

            fn try_from(value: Value) -> Result<Self, Error> {
                let found = if let Value::$variant($inner) = &value { $found } else { None };
                found.ok_or_else(|| value.is_not($words))
            }
        }

        impl TryFrom<Value> for Option<$target> {
            type Error = Error;

            fn try_from(value: Value) -> Result<Self, Error> {
                (value != Value::None).then(|| value.try_into()).transpose()
            }
        }
    )*};
}

value_into! {
    bool, "on or off": Bool(on) => Some(*on);
    u8, "a number of 0..255": Int(number) => (*number).try_into().ok();
    i32, "a 32-bit number": Int(number) => (*number).try_into().ok();
    i64, "a whole number": Int(number) => Some(*number);
    f64, "a time in seconds": Float(seconds) => Some(*seconds);
    String, "text or a named choice": Text(text) => Some(text.clone());
    Tiling, "a tiling": Tiling(tiling) => Some(*tiling);
    Schedule, "a schedule": Schedule(page) => Some(page.clone());
    DateTime, "a date and time": Clock(moment) => Some(*moment);
}

impl<T: TryFrom<Value, Error = Error>> TryFrom<Value> for [T; 3] {
    type Error = Error;

    fn try_from(value: Value) -> Result<Self, Error> {
        let Value::List(items) = &value else { return Err(value.is_not("three values")) };
        let items: Vec<T> = items.iter().cloned().map(T::try_from).collect::<Result<_, _>>()?;
        items.try_into().map_err(|_| value.is_not("three values"))
    }
}
