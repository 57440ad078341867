//! A display's place in a video wall.

use std::fmt;

use super::scalar::{switch, whole_number};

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

/// The four bytes of a tiling.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wall {
    /// Enabled, frame compensation as a switch, position, and the size as one number.
    Switch,
    /// Enabled, frame compensation as two nibbles, position, and the size as one number.
    Widths,
    /// Enabled, rows and columns as two nibbles, position, and frame compensation with 0 for on.
    Nibbles { columns_first: bool },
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
        let Wall::Nibbles { columns_first } = &mut self.layout else { return false };
        *columns_first ^= true;
        true
    }

    fn has_widths(self) -> bool {
        self.layout == Wall::Widths
    }

    pub(super) fn codes(self) -> String {
        let size = format!("position, (rows - 1) x {} + columns", self.side);
        match self.layout {
            Wall::Switch => format!("enabled, frame compensation, {size}"),
            Wall::Widths => format!("enabled, frame compensation (h in the high nibble, v in the low), {size}"),
            Wall::Nibbles { .. } => "enabled; then the size (rows in the high nibble, columns in the low) and position; then frame compensation (on `00`, off `01`)".into(),
        }
    }

    pub(super) fn allowed(self) -> String {
        let frame = if self.has_widths() { "off or two widths of 0..15" } else { "on or off" };
        format!(
            "off, or a tiling of 1..{} columns and 1..{} rows with a position inside it \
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
            Wall::Nibbles { columns_first } => {
                let size = if columns_first { columns << 4 | rows } else { rows << 4 | columns };
                vec![1, size, position, 1 - frame]
            }
            _ => vec![1, frame, position, (rows - 1) * self.side + columns],
        })
    }

    /// The tiling in a report, unless it is off.
    pub(super) fn decode(
        self,
        [enabled, frame, position, size]: [u8; 4],
    ) -> Result<Option<Tiling>, String> {
        if !switch(enabled, 0, 1)? {
            return Ok(None);
        }
        if let (Wall::Nibbles { columns_first }, [_, size, position, full]) =
            (self.layout, [enabled, frame, position, size])
        {
            let size = if columns_first { size.rotate_left(4) } else { size };
            let plain = Tiling::new((size & 15).into(), (size >> 4).into(), position.into());
            let frame_compensation =
                if switch(full, 1, 0)? { FrameCompensation::On } else { FrameCompensation::Off };
            return Ok((size != 0).then_some(Tiling { frame_compensation, ..plain }));
        }
        let frame_compensation = match frame {
            0 => FrameCompensation::Off,
            _ if self.has_widths() => {
                FrameCompensation::Widths((frame >> 4).into(), (frame & 15).into())
            }
            1 => FrameCompensation::On,
            _ => return Err(format!("frame compensation {frame:02X} is neither on nor off")),
        };
        // The manuals' own inverse (MOD and INT) fails when the wall is as wide as the base.
        let index = size.checked_sub(1).ok_or("tiling is on, but no wall size is set")?;
        let (columns, rows) = (index % self.side + 1, index / self.side + 1);
        let plain = Tiling::new(columns.into(), rows.into(), position.into());
        Ok(Some(Tiling { frame_compensation, ..plain }))
    }

    /// The report after a write, in which some bytes may mean "keep".
    pub(super) fn merge(self, written: [u8; 4], old: [u8; 4]) -> [u8; 4] {
        let keeps = [
            false,
            !self.has_widths() && written[1] == KEEP_FRAME,
            written[2] == 0,
            written[3] == 0,
        ];
        std::array::from_fn(|at| if keeps[at] { old[at] } else { written[at] })
    }
}
