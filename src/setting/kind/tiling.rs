//! A display's place in a video wall.

use std::fmt;

use super::scalar::{switch, whole_number};
use crate::words::hex;

/// A display's place in a video wall. Positions count from 1, along each row from the top left.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Tiling {
    /// The wall's width, in displays.
    pub columns: i64,
    /// The wall's height, in displays.
    pub rows: i64,
    /// This display's place.
    pub position: i64,
    /// Whether the picture continues behind the bezels.
    pub frame_compensation: FrameCompensation,
}

/// How a tiled picture allows for the bezels.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum FrameCompensation {
    /// It does not.
    Off,
    /// By the display's own fixed amount.
    On,
    /// By a horizontal and a vertical width.
    Widths(i64, i64),
}

impl Tiling {
    /// A place without frame compensation.
    pub fn new(columns: i64, rows: i64, position: i64) -> Self {
        Self { columns, rows, position, frame_compensation: FrameCompensation::Off }
    }

    /// Reads `3x2:4`, `3x2:4 frame` or `3x2:4 frame=3,12`, in lower case.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let (place, frame) = match text.split_once("frame") {
            Some((place, frame)) => (place, Some(frame.trim())),
            None => (text, None),
        };
        let (size, position) = place.split_once(':')?;
        let (columns, rows) = size.split_once(['x', '×'])?;
        let plain = Self::new(whole_number(columns)?, whole_number(rows)?, whole_number(position)?);
        let frame_compensation = match frame {
            None => FrameCompensation::Off,
            Some("") => FrameCompensation::On,
            Some(widths) => {
                let (h, v) = widths.strip_prefix('=')?.split_once(',')?;
                FrameCompensation::Widths(whole_number(h)?, whole_number(v)?)
            }
        };
        Some(Self { frame_compensation, ..plain })
    }
}

impl fmt::Display for Tiling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}:{}", self.columns, self.rows, self.position)?;
        match self.frame_compensation {
            FrameCompensation::Off => Ok(()),
            FrameCompensation::On => f.write_str(" frame"),
            FrameCompensation::Widths(h, v) => write!(f, " frame={h},{v}"),
        }
    }
}

/// The bytes of a tiling.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wall {
    /// Enabled, frame compensation as a switch, position, and the size as one number.
    Switch,
    /// Enabled, frame compensation as two nibbles, position, and the size as one number.
    Widths,
    /// Enabled, rows and columns as two nibbles, position, and frame compensation with 0 for on.
    Nibbles { columns_first: bool },
    /// Enabled, columns, rows, position and frame compensation, with 1 for off and 2 for on.
    Counts,
    /// The same with 0 and 1. A write has the size in one byte, in which 1 by 1 means off and the
    /// largest size something else.
    Sized { rows_first: bool },
}

/// How a family packs a tiling.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Grid {
    /// The most columns, which is also the base of the size byte.
    pub side: u8,
    pub rows: u8,
    pub layout: Wall,
    /// The payload that switches tiling off and keeps the layout.
    pub off: &'static [u8],
}

/// In a write, "keep the frame compensation" on families where it is a switch.
const KEEP_FRAME: u8 = 0x02;

impl Grid {
    /// Exchanges columns and rows on the wire, and says whether this layout leaves room for doubt.
    pub(crate) fn swap(&mut self) -> bool {
        let (Wall::Nibbles { columns_first: order } | Wall::Sized { rows_first: order }) =
            &mut self.layout
        else {
            return false;
        };
        *order ^= true;
        true
    }

    /// The code for off, where each part has a byte of its own. That for on is the next.
    fn counted_from(self) -> Option<u8> {
        match self.layout {
            Wall::Counts => Some(1),
            Wall::Sized { .. } => Some(0),
            _ => None,
        }
    }

    /// Whether a record that starts with `byte` is of a wall that is on.
    pub(crate) fn is_on(self, byte: u8) -> bool {
        byte == self.counted_from().unwrap_or(0) + 1
    }

    pub(super) fn width(self) -> usize {
        4 + usize::from(self.counted_from().is_some())
    }

    /// What the byte at this place is called, where each part has a byte of its own.
    pub(crate) fn part(self, at: usize) -> Option<&'static str> {
        let parts = ["switch", "columns", "rows", "position", "frame compensation"];
        self.counted_from().and(parts.get(at).copied())
    }

    pub(super) fn highest(self, at: usize) -> Option<u8> {
        let on = self.counted_from()? + 1;
        [on, self.side, self.rows, self.side * self.rows, on].get(at).copied()
    }

    /// The record of a display that has never been tiled.
    pub(crate) fn factory(self) -> Vec<u8> {
        match self.counted_from() {
            Some(off) => vec![off, 2, 2, 1, off],
            None => vec![0, 0, 1, 1],
        }
    }

    fn has_widths(self) -> bool {
        self.layout == Wall::Widths
    }

    pub(super) fn codes(self) -> String {
        let size = format!("position, (rows - 1) x {} + columns", self.side);
        let layout = match self.layout {
            Wall::Counts => return "enabled, columns, rows, position and frame compensation, each by itself, with off `01` and on `02`; enabled is written last".into(),
            Wall::Sized { .. } => return "enabled, columns and rows, which are written as one byte (columns in the high nibble, rows in the low, and `00` for off); then position; then frame compensation (off `00`, on `01`)".into(),
            Wall::Switch => format!("enabled, frame compensation, {size}"),
            Wall::Widths => format!("enabled, frame compensation (h in the high nibble, v in the low), {size}"),
            Wall::Nibbles { .. } => "enabled; then the size (rows in the high nibble, columns in the low) and position; then frame compensation (on `00`, off `01`)".into(),
        };
        format!("{layout}; off is `{}`", hex(self.off))
    }

    pub(super) fn allowed(self) -> String {
        let frame = if self.has_widths() { "off or two widths of 0..15" } else { "on or off" };
        let but = match self.layout {
            Wall::Sized { .. } => format!(", but not 1x1 or {}x{},", self.side, self.rows),
            _ => String::new(),
        };
        format!(
            "off, or a tiling of 1..{} columns and 1..{} rows{but} with a position inside it \
             and frame compensation {frame}",
            self.side, self.rows
        )
    }

    pub(super) fn encode(self, tiling: &Tiling) -> Option<Vec<u8>> {
        let within =
            |n: i64, low: u8, high: u8| u8::try_from(n).ok().filter(|n| (low..=high).contains(n));
        let columns = within(tiling.columns, 1, self.side)?;
        let rows = within(tiling.rows, 1, self.rows)?;
        let position = within(tiling.position, 1, columns * rows)?;
        let frame = match tiling.frame_compensation {
            FrameCompensation::Off | FrameCompensation::Widths(0, 0) => 0,
            FrameCompensation::On if !self.has_widths() => 1,
            FrameCompensation::Widths(h, v) if self.has_widths() => {
                within(h, 0, 15)? << 4 | within(v, 0, 15)?
            }
            _ => return None,
        };
        Some(match self.layout {
            Wall::Counts => vec![2, columns, rows, position, 1 + frame],
            Wall::Sized { .. } if [1, self.side * self.rows].contains(&(columns * rows)) => {
                return None;
            }
            Wall::Sized { rows_first: false } => vec![1, columns, rows, position, frame],
            Wall::Sized { rows_first: true } => vec![1, rows, columns, position, frame],
            Wall::Nibbles { columns_first } => {
                let size = if columns_first { columns << 4 | rows } else { rows << 4 | columns };
                vec![1, size, position, 1 - frame]
            }
            _ => vec![1, frame, position, (rows - 1) * self.side + columns],
        })
    }

    /// The tiling in a report, unless it is off.
    pub(super) fn decode(self, bytes: &[u8]) -> Result<Option<Tiling>, String> {
        let off = self.counted_from().unwrap_or(0);
        if (self.layout, bytes[0]) == (Wall::Counts, 3) || !switch(bytes[0], off, off + 1)? {
            return Ok(None);
        }
        let switched = |byte, off, on| {
            let is_on = switch(byte, off, on);
            is_on.map(|on| if on { FrameCompensation::On } else { FrameCompensation::Off })
        };
        let (columns, rows, position, frame_compensation) = match (self.layout, bytes) {
            (Wall::Sized { .. }, [_, ..=1, ..=1, ..]) => return Ok(None),
            (Wall::Sized { rows_first: true }, &[_, rows, columns, position, frame])
            | (_, &[_, columns, rows, position, frame]) => {
                (columns, rows, position, switched(frame, off, off + 1)?)
            }
            (Wall::Nibbles { columns_first }, &[_, size, position, full]) => {
                let size = if columns_first { size.rotate_left(4) } else { size };
                let frame = switched(full, 1, 0)?;
                if size == 0 {
                    return Ok(None);
                }
                (size & 15, size >> 4, position, frame)
            }
            (_, &[_, frame, position, size]) => {
                let frame = match frame {
                    1.. if self.has_widths() => {
                        FrameCompensation::Widths((frame >> 4).into(), (frame & 15).into())
                    }
                    _ => switched(frame, 0, 1).map_err(|_| {
                        format!("frame compensation {frame:02X} is neither on nor off")
                    })?,
                };
                // A size of 00 is their "don't care", which describes no wall.
                // The manuals' own inverse (MOD and INT) fails when the wall is as wide as the base.
                let index = size.checked_sub(1).ok_or("tiling is on, but no wall size is set")?;
                (index % self.side + 1, index / self.side + 1, position, frame)
            }
            _ => return Err("it is too short".into()),
        };
        let plain = Tiling::new(columns.into(), rows.into(), position.into());
        Ok(Some(Tiling { frame_compensation, ..plain }))
    }

    /// The report after a write, in which some bytes may mean "keep".
    pub(crate) fn merge(self, written: [u8; 4], old: [u8; 4]) -> [u8; 4] {
        let keeps = [
            false,
            !self.has_widths() && written[1] == KEEP_FRAME,
            written[2] == 0,
            written[3] == 0,
        ];
        std::array::from_fn(|at| if keeps[at] { old[at] } else { written[at] })
    }
}
