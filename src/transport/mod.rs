//! Addresses, and the byte streams that lead to them: TCP, serial ports and memory.

mod address;
mod blocked;
pub(crate) mod budget;
mod connection;
mod handshake;
mod ports;
mod secrets;
mod serial;
mod stream;
mod tcp;
pub(crate) mod wake;

pub(crate) use address::host_and_port;
pub use address::{Address, DEFAULT_PORT};
pub(crate) use blocked::Blocked;
pub(crate) use connection::{Broken, Connection};
pub(crate) use handshake::GreetingSeen;
pub use ports::{SerialPort, serial_ports};
pub(crate) use serial::BITS_PER_BYTE;
#[cfg(unix)]
pub(crate) use serial::descriptor;
pub(crate) use stream::{Endpoint, InMemory, Stream};
pub use wake::Mac;
