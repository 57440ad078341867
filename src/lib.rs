//! Controls AG Neovo, Philips, iiyama, Samsung, NEC and LG displays over RS-232 and LAN.
//!
//! ```
//! use panelwire::{Display, Tiling};
//!
//! # #[tokio::main(flavor = "current_thread")]
//! # async fn main() -> panelwire::Result<()> {
//! let display = Display::new("hx", "sim://", 1)?; // or a host, or a serial port
//! display.set("volume", 20).await?;
//! display.set("tiling", Tiling::new(3, 2, 1)).await?;
//! let volume: u8 = display.get("volume").await?.try_into()?;
//! assert_eq!(volume, 20);
//! # Ok(())
//! # }
//! ```
//!
//! Each frame is logged with its meaning, through the `log` crate, at debug level.

mod api;
pub mod codec;
mod detect;
mod device;
mod error;
mod family;
mod fault;
mod job;
mod link;
mod process;
mod protocol;
#[cfg(feature = "python")]
mod python;
mod session;
mod setting;
pub mod sim;
mod transport;
mod words;

/// Bytes to frames and back.
pub mod frame {
    pub use crate::protocol::{A6, Candidate, Decoder, Direction, Frame, Framing};
}

pub use api::{Changes, Display, Fleet, Status};
pub use detect::{Found, Identity, scan};
pub use error::{Call, Error, Result};
pub use family::Family;
pub use fault::Obstacle;
pub use job::Change;
pub use protocol::SecuredPin;
pub use session::Options;
pub use setting::{Action, FrameCompensation, Schedule, Setting, Tiling, Value};
pub use transport::{Address, DEFAULT_PORT, Mac, SerialPort, serial_ports};
