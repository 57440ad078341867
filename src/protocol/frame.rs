//! What every protocol carries, and the way to put it on the wire.

/// Which way a frame travels.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    /// To a display.
    Request,
    /// From a display.
    Reply,
}

/// Why a display refuses.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reason {
    TooHigh,
    TooLow,
    /// Also a command that it does not know.
    NotNow,
    BadValue,
    /// The request was damaged on the line, so it is worth one repeat.
    Damaged,
    /// It takes no request just now, so this one is worth one repeat after a pause.
    Busy,
}

/// What a frame carries.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// The monitor ID.
    pub id: u8,
    /// The command code.
    pub code: u8,
    /// The bytes after the code.
    pub data: Vec<u8>,
}

impl Frame {
    /// A frame for or from monitor `id`.
    pub fn new(id: u8, code: u8, data: &[u8]) -> Self {
        Self { id, code, data: data.to_vec() }
    }

    /// The code and the data.
    pub fn payload(&self) -> Vec<u8> {
        [&[self.code], &self.data[..]].concat()
    }

    /// The frame that carries `payload`, which is a code and its data.
    pub(crate) fn carrying(id: u8, payload: &[u8]) -> Self {
        Self::new(id, payload[0], &payload[1..])
    }
}

/// What lies at the start of some bytes.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Candidate {
    /// No frame starts here.
    Junk,
    /// A frame may start here; the ID, if it has arrived.
    Partial(Option<u8>),
    /// A frame and its length on the wire.
    Whole(Frame, usize),
    /// A frame with a wrong checksum, its length, and the right checksum.
    Corrupt(Frame, usize, u8),
}

/// A way to put frames on the wire. Each family names its own.
pub trait Framing: Sync + std::fmt::Debug {
    /// The bytes of `frame`, or `None` if no frame can carry it.
    fn encode(&self, direction: Direction, frame: &Frame) -> Option<Vec<u8>>;

    /// Looks for a frame that starts at the first of `bytes`.
    fn inspect(&self, direction: Direction, bytes: &[u8]) -> Candidate;

    /// Two harmless reads with different codes, which every display with this framing answers.
    /// The first is the power state. The link uses them to tell late replies from fresh ones.
    fn probes(&self) -> [&'static [u8]; 2];

    /// Whether a frame starts with a byte of its own. If not, other bytes can pass for a frame.
    #[doc(hidden)]
    fn has_header(&self) -> bool {
        true
    }

    /// How many bytes follow the checksum.
    #[doc(hidden)]
    fn trailer(&self) -> usize {
        0
    }

    /// Whether a frame that starts like `next` could come after one that starts like `cut`.
    #[doc(hidden)]
    fn could_follow(&self, _cut: &[u8], _next: &[u8]) -> bool {
        true
    }
}
