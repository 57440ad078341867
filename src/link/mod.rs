//! Addresses, serial ports, TCP, and the one-at-a-time exchange.
//!
//! The promise of this module: a reply to one request is never taken as the answer to another.

mod address;
mod blocked;
mod broadcast;
mod connection;
mod course;
mod entering;
mod exchange;
mod ledger;
mod leftovers;
mod opening;
mod pacer;
mod ports;
mod registry;
mod request;
mod secrets;
mod serial;
mod tcp;
mod tempo;
mod transport;
pub(crate) mod wake;
mod wire;

pub(crate) use address::host_and_port;
pub use address::{Address, DEFAULT_PORT};
pub(crate) use blocked::Blocked;
pub(crate) use exchange::{Attempt, Failure};
pub(crate) use pacer::{LONGEST_WAIT, Pacer, Stagger};
pub use ports::{SerialPort, serial_ports};
pub(crate) use registry::Link;
pub(crate) use request::{Mode, Narrator, Peer, Request};
pub(crate) use serial::BITS_PER_BYTE;
#[cfg(unix)]
pub(crate) use serial::descriptor;
pub(crate) use transport::{Endpoint, InMemory};
pub use wake::Mac;
pub(crate) use wire::{LOOK_BACK, Wire};
