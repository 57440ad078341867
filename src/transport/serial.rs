//! A serial port that is ours alone, and free again however we end.
//!
//! Assumed of serialport 4.10 and tokio-serial 5.5, and to be checked at an upgrade:
//!
//! - On Unix an exclusive port is opened with `TIOCEXCL` and `flock`, and a locked one is
//!   `NoDevice`.
//! - On Windows a name gets its `\\.\` prefix there, so `COM10` needs none.

use std::time::Duration;

use serialport::{ClearBuffer, SerialPort};
use tokio_serial::SerialStream;

use super::blocked::{Blocked, serial_fault};
use super::budget::Permit;

/// A start bit, eight data bits and a stop bit.
pub(crate) const BITS_PER_BYTE: u32 = 10;
/// How long a USB adapter may hold bytes that the system counts as sent.
const ADAPTER_DELAY: Duration = Duration::from_millis(20);

pub(crate) struct Serial {
    pub port: SerialStream,
    baudrate: u32,
    _permit: Permit,
}

impl Serial {
    pub(crate) fn open(path: &str, baudrate: u32, _permit: Permit) -> Result<Self, Blocked> {
        let opened = SerialStream::open(&settings(path, baudrate));
        let port = opened.map_err(|error| serial_fault(path, &error))?;
        #[cfg(unix)]
        rustix::fs::flock(descriptor(&port), rustix::fs::FlockOperation::NonBlockingLockExclusive)
            .map_err(|_| {
                serial_fault(path, &serialport::Error::new(serialport::ErrorKind::NoDevice, ""))
            })?;
        // Windows leaves both lines low, which starves an adapter that draws its power from them.
        #[cfg(windows)]
        let port = {
            let mut port = port;
            let _ = (port.write_data_terminal_ready(true), port.write_request_to_send(true));
            port
        };
        // Whatever waits there was meant for the port's last user.
        let _ = port.clear(ClearBuffer::Input);
        Ok(Self { port, baudrate, _permit })
    }

    pub(crate) fn is_unplugged(&self) -> bool {
        self.port.bytes_to_read().is_err()
    }

    /// Waits until bytes arrive, and says whether they are gone before we can read them.
    #[cfg(all(unix, any(test, feature = "python")))]
    pub(crate) async fn loses_next_bytes(&self) -> bool {
        // The port's own registration may still count as ready, from bytes that we have read.
        let Ok(copy) = descriptor(&self.port).try_clone_to_owned() else { return false };
        // SAFETY: the registration owns the copy, which stays open until it is dropped.
        let Ok(fresh) = (unsafe { tokio::io::unix::AsyncFd::register(copy) }) else { return false };
        fresh.readable().await.is_ok() && matches!(self.port.bytes_to_read(), Ok(0))
    }

    /// Whether the system has handed on all that was written.
    pub(crate) fn is_drained(&self) -> bool {
        self.port.bytes_to_write().map_or(true, |waiting| waiting == 0)
    }

    /// How long this many bytes take to leave.
    pub(crate) fn time_for(&self, bytes: usize) -> Duration {
        Duration::from_secs(BITS_PER_BYTE.into()) * bytes as u32 / self.baudrate + ADAPTER_DELAY
    }
}

fn settings(path: &str, baudrate: u32) -> serialport::SerialPortBuilder {
    let leads_to = |start: &str| {
        cfg!(unix)
            && std::fs::canonicalize(path)
                .is_ok_and(|real| real.to_string_lossy().starts_with(start))
    };
    // A pty on macOS refuses to have its rate set, which serialport skips for a rate of 0.
    let is_mac_pty = cfg!(target_os = "macos") && leads_to("/dev/ttys");
    // tokio-serial adds the prefix on Windows, even to a name that has it.
    let settings =
        serialport::new(path.trim_start_matches(r"\\.\"), if is_mac_pty { 0 } else { baudrate });
    // A pty keeps its exclusive flag when its user is killed, so it gets only the lock.
    #[cfg(unix)]
    let settings = settings.exclusive(!is_mac_pty && !leads_to("/dev/pts/"));
    settings
}

/// A forked child holds a copy of the descriptor, so closing ours alone would leave it locked.
#[cfg(unix)]
impl Drop for Serial {
    fn drop(&mut self) {
        let _ = self.port.set_exclusive(false);
        let _ = rustix::fs::flock(descriptor(&self.port), rustix::fs::FlockOperation::Unlock);
    }
}

#[cfg(unix)]
pub(crate) fn descriptor(port: &SerialStream) -> std::os::fd::BorrowedFd<'_> {
    // SAFETY: the port owns the descriptor, and outlives the borrow.
    unsafe { std::os::fd::BorrowedFd::borrow_raw(std::os::fd::AsRawFd::as_raw_fd(port)) }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_windows_prefix_is_not_doubled() {
        assert_eq!(super::settings(r"\\.\COM10", 9600), serialport::new("COM10", 9600));
    }
}
