//! Simulated displays, behind a socket or a pty.
//!
//! They are built from the same tables as the client, so they prove nothing about those tables.

mod behaviour;
mod chain;
mod fault;
mod habit;
mod listen;
mod panel;
#[cfg(feature = "python")]
mod preset;
mod serve;
mod standby;
#[cfg(test)]
mod tests;

use std::io;
use std::net::SocketAddr;
use std::thread::JoinHandle;

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use tokio::sync::oneshot;

pub use chain::SimulatedChain;
pub use fault::{Fault, Order};
pub use habit::Habit;
pub use standby::Standby;

type Service = io::Result<(String, BoxFuture<'static, ()>)>;

/// Serves a [`SimulatedChain`] from a thread of its own, until it is dropped.
#[derive(Debug)]
pub struct Simulator {
    address: String,
    running: Option<(oneshot::Sender<()>, JoinHandle<()>)>,
    pid: u32,
}

impl Simulator {
    /// Listens at `address`; port 0 takes a free one. A `baudrate` paces it like a wire.
    pub fn tcp(
        chain: &SimulatedChain,
        address: SocketAddr,
        baudrate: Option<u32>,
    ) -> io::Result<Self> {
        Self::secured(chain, address, baudrate, None)
    }

    /// Like `tcp`, and demands the `pin` if its protocol can.
    pub(crate) fn secured(
        chain: &SimulatedChain,
        address: SocketAddr,
        baudrate: Option<u32>,
        pin: Option<crate::SecuredPin>,
    ) -> io::Result<Self> {
        Self::start(|| {
            let (address, service) = listen::listen(chain.clone(), address, baudrate, pin)?;
            Ok((address.to_string(), service.boxed()))
        })
    }

    /// Serves on a new pty, which only Unix has.
    pub fn pty(chain: &SimulatedChain, baudrate: Option<u32>) -> io::Result<Self> {
        Self::start(|| open_pty(chain.clone(), baudrate))
    }

    /// The address to give a client.
    pub fn address(&self) -> &str {
        &self.address
    }

    fn start(open: impl FnOnce() -> Service) -> io::Result<Self> {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
        let opened = {
            let _inside = runtime.enter();
            open()
        };
        let (address, service) = match opened {
            Ok(opened) => opened,
            Err(error) => {
                // A plain drop panics inside another runtime.
                runtime.shutdown_background();
                return Err(error);
            }
        };
        let (stop, stopped) = oneshot::channel();
        let thread = std::thread::Builder::new().name("panelwire-sim".into()).spawn(move || {
            runtime.spawn(service);
            let _ = runtime.block_on(stopped);
        })?;
        Ok(Self { address, running: Some((stop, thread)), pid: std::process::id() })
    }
}

impl Drop for Simulator {
    fn drop(&mut self) {
        match self.running.take() {
            Some((stop, thread)) if self.pid == std::process::id() => {
                drop(stop);
                let _ = thread.join();
            }
            // A forked child has no such thread to stop.
            inherited => std::mem::forget(inherited),
        }
    }
}

#[cfg(unix)]
fn open_pty(chain: SimulatedChain, baudrate: Option<u32>) -> Service {
    use serialport::SerialPort;

    let (master, slave) = tokio_serial::SerialStream::pair()?;
    for end in [&master, &slave] {
        rustix::io::fcntl_setfd(crate::transport::descriptor(end), rustix::io::FdFlags::CLOEXEC)?;
    }
    let path = slave.name().ok_or(io::ErrorKind::NotFound)?;
    let service = async move {
        // While nobody has the slave open, reading the master fails.
        let _slave = slave;
        serve::serve(chain, master, baudrate, false).await;
    };
    Ok((path, service.boxed()))
}

#[cfg(not(unix))]
fn open_pty(_: SimulatedChain, _: Option<u32>) -> Service {
    Err(io::Error::new(
        io::ErrorKind::Unsupported,
        "this system has no ptys; simulate over TCP instead",
    ))
}
