//! The ways in which a simulated display can be told to misbehave.

use std::time::Duration;

/// What goes wrong with a reply. The request is still carried out, except where it says so.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// It is lost.
    Drop,
    /// It comes this much later, and holds up the display's later replies.
    Delay(Duration),
    /// The byte at this offset, modulo the length, has these bits flipped.
    Corrupt(isize, u8),
    /// It comes byte by byte, this far apart.
    Split(Duration),
    /// Only this many bytes come, modulo the length.
    Cut(usize),
    /// Its first bytes, this many, come before the whole of it.
    Stutter(usize),
    /// These bytes come before and after it.
    Junk(Vec<u8>),
    /// The request comes back before it.
    Echo,
    /// Another ID's frame, with the same code and other data, comes before it.
    OtherId,
    /// Noise comes in its place, for this long.
    Noise(Duration),
    /// The connection closes in its place. A pty stays up.
    HangUp,
    /// The connection closes after it.
    HangUpAfter,
    /// The request is refused with this status, and not carried out.
    Refuse(u8),
    /// The request is acknowledged, and not carried out.
    Ignore,
    /// It is lost, and so is every later request on its connection, which stays open.
    HalfOpen,
}

/// A fault, and the requests that it befalls.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Order {
    /// What goes wrong.
    pub fault: Fault,
    /// How many requests it befalls, or `None` for all.
    pub times: Option<u32>,
    /// Only requests to this ID.
    pub id: Option<u8>,
    /// Only requests with this code.
    pub code: Option<u8>,
    /// Only requests whose data starts with this.
    pub(crate) data: Vec<u8>,
}

impl From<Fault> for Order {
    /// For the next request, whatever it is.
    fn from(fault: Fault) -> Self {
        Self { fault, times: Some(1), id: None, code: None, data: Vec::new() }
    }
}
