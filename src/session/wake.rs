//! Waking a display that does not answer.

use tokio::time::Instant;

use super::handle::Doing;
use super::options::wake_destination;
use super::turn::Session;
use crate::device::power::Event;
use crate::device::power_change::REPEAT;
use crate::fault::{Fault, Kind, Obstacle, Result};
use crate::link::Mode;
use crate::transport::wake::{WAKE_PORT, send_wake_packets};
use crate::transport::{Address, Endpoint};
use crate::words::keyword;

impl Session<'_> {
    pub(crate) async fn wake(self, address: Option<&str>, port: Option<u16>) -> Result<()> {
        self.wake_unnoted(address, port).await?;
        self.note(Event::Woken);
        Ok(())
    }

    async fn wake_unnoted(self, address: Option<&str>, port: Option<u16>) -> Result<()> {
        let Some(mac) = self.options().mac else {
            let cure = format!("give {}, or a site file's mac column", keyword("mac"));
            let detail = format!("Wake-on-LAN needs the display's MAC address: {cure}");
            return Err(self.display.blame(Fault::invalid(detail)));
        };
        let (mut host, mut usual_port) = (None, WAKE_PORT);
        for text in self.options().wake_to.as_deref().into_iter().chain(address) {
            let (given, port) = wake_destination(text, usual_port)?;
            (host, usual_port) = (Some(given), port);
        }
        let own = match self.display.endpoint() {
            Endpoint::Tcp { host, port } => Some((host.as_str(), *port)),
            Endpoint::Serial { .. } => None,
            Endpoint::Memory(_, peer) => {
                peer.wake();
                if host.is_none() && port.is_none() {
                    return Ok(());
                }
                host.get_or_insert_with(|| "127.0.0.1".into());
                None
            }
        };
        send_wake_packets(mac, host.as_deref(), port.unwrap_or(usual_port), own).await.map_err(|error| {
            self.display.fault(Kind::Unreachable(Obstacle::Other), ("wake", "it"), "").advise(format!(
                "Wake-on-LAN to {} failed: {error}. Try the broadcast address of the display's subnet",
                host.as_deref().unwrap_or("its network")
            ))
        })
    }

    fn can_be_woken(self) -> bool {
        let on_network = !matches!(self.display.address(), Address::Serial(_));
        self.options().mac.is_some() && (on_network || self.options().wake_to.is_some())
    }

    /// Wakes a display that is to be switched on and does not answer, unless this job just has.
    pub(super) async fn send_wake_packet(self) -> Result<()> {
        let last = self.slot.notes().woken;
        match last {
            _ if !self.can_be_woken() => return Ok(()),
            Some(when) if when.elapsed() < REPEAT => return Ok(()),
            Some(_) => self.wake_unnoted(None, None).await?,
            None => {
                // A wake packet starts one display and a write another, so both wait in one line.
                self.await_start().await?;
                self.wake(None, None).await?;
            }
        }
        self.slot.notes().woken = Some(Instant::now());
        Ok(())
    }

    /// Retries an `attempt` that is to switch the display on, and wakes it while that fails.
    pub(crate) async fn with_retries_waking<T, F: Future<Output = Result<T>>>(
        self,
        doing: Doing<'_>,
        mode: Mode,
        attempt: impl Fn(Self) -> F,
    ) -> Result<T> {
        let attempt = |session| {
            let attempt = attempt(session);
            async move {
                let outcome = attempt.await;
                if outcome.as_ref().is_err_and(|fault| fault.is_transient()) {
                    self.send_wake_packet().await?;
                }
                outcome
            }
        };
        self.with_retries(doing, mode, attempt).await.map_err(|fault| self.not_woken(fault))
    }

    /// Adds what Wake-on-LAN did, or could do, to the fault of a display that did not come on.
    pub(super) fn not_woken(self, fault: Fault) -> Fault {
        match (self.options().mac, self.display.address()) {
            _ if !(fault.is_outage() && fault.is_transient()) || fault.was_not_asked() => fault,
            (Some(mac), _) if self.can_be_woken() => fault.remark(format!(
                "Wake-on-LAN to {mac} did not bring it back: check that its menu allows that"
            )),
            (_, Address::Serial(_)) => fault,
            _ => fault.remark(format!(
                "Give {}, and power-on will wake it by Wake-on-LAN",
                keyword("mac")
            )),
        }
    }
}
