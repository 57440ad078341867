//! The wire protocols, a file each: bytes to frames and back, and what replies mean.
//! No knowledge of families, and no I/O but a login's.

mod a6;
mod decoder;
mod frame;
mod interface;
mod lg;
mod login;
pub(crate) mod mdc;
mod mdc_secured;
pub(crate) mod nec;
mod sicp;
mod simulated;
mod tls;

pub use a6::A6;
pub use decoder::Decoder;
pub(crate) use frame::Reason;
pub use frame::{Candidate, Direction, Frame, Framing};
pub(crate) use interface::{Asked, Expects, Key, Meaning, Protocol, USUAL_TIMEOUT};
pub(crate) use lg::Lg;
pub use login::SecuredPin;
pub(crate) use login::{Denied, Greeting, Io, Login, LoginTry};
pub(crate) use mdc::Mdc;
pub(crate) use sicp::Sicp;
pub(crate) use simulated::Verdict;

/// The protocols that displays are controlled in, in the order in which detection tries them.
/// In another order their probes can form a write, and NEC's ends the line that an LG has gathered.
pub(crate) const PROTOCOLS: &[&dyn Protocol] = &[&A6, &nec::Nec, &Lg, &Sicp, &Mdc];
/// Those that are only recognised, so that an error can say what the display is.
pub(crate) const RECOGNISED: &[&dyn Protocol] = &[&sicp::Groupless];
/// Stands in until a display has been heard: it is asked first, and its broadcast ID is spared.
pub(crate) const FIRST_GUESS: &dyn Protocol = PROTOCOLS[0];
