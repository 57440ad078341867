//! Waking a display that does not answer.

use tokio::time::Instant;

use super::conversation::Doing;
use super::options::wake_destination;
use super::place::Turn;
use crate::device::power::Event;
use crate::device::switching::REPEAT;
use crate::error::parts::{advice, part};
use crate::error::{Error, Obstacle, Result};
use crate::link::Mode;
use crate::process::lock;
use crate::transport::Address;
use crate::transport::Endpoint;
use crate::transport::wake::{WAKE_PORT, send_wake_packets};

impl Turn<'_> {
    pub(super) async fn wake(self, address: Option<&str>, port: Option<u16>) -> Result<()> {
        self.send_wake(address, port).await?;
        self.note(Event::Woken);
        Ok(())
    }

    async fn send_wake(self, address: Option<&str>, port: Option<u16>) -> Result<()> {
        let no_mac = || {
            let cure = advice(format_args!(
                "give {}, or a site file's mac column",
                part("keyword", "mac")
            ));
            self.blame(Error::InvalidValue(format!(
                "Wake-on-LAN needs the display's MAC address: {cure}"
            )))
        };
        let mac = self.options.mac.ok_or_else(no_mac)?;
        let (mut host, mut usual_port) = (None, WAKE_PORT);
        for text in self.options.wake_to.as_deref().into_iter().chain(address) {
            let (given, port) = wake_destination(text, usual_port)?;
            (host, usual_port) = (Some(given), port);
        }
        let own = match self.endpoint() {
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
        send_wake_packets(mac, host.as_deref(), port.unwrap_or(usual_port), own).await.map_err(|error| Error::Unreachable {
            call: self.call(("wake", "it")),
            obstacle: Obstacle::Other,
            advice: format!(
                "Wake-on-LAN to {} failed: {error}. Try the broadcast address of the display's subnet",
                host.as_deref().unwrap_or("its network")
            ),
        })
    }

    fn can_be_woken(self) -> bool {
        let on_network = !matches!(self.address(), Address::Serial(_));
        self.options.mac.is_some() && (on_network || self.options.wake_to.is_some())
    }

    /// Wakes a display that is to be switched on and does not answer, unless this call just has.
    pub(super) async fn rouse(self) -> Result<()> {
        let last = *lock(&self.place.woken);
        match last {
            _ if !self.can_be_woken() => return Ok(()),
            Some(when) if when.elapsed() < REPEAT => return Ok(()),
            Some(_) => self.send_wake(None, None).await?,
            None => self.wake(None, None).await?,
        }
        *lock(&self.place.woken) = Some(Instant::now());
        Ok(())
    }

    /// Persists in an `attempt` that is to switch the display on, and wakes it while that fails.
    pub(super) async fn persist_waking<T, F: Future<Output = Result<T>>>(
        self,
        doing: Doing<'_>,
        mode: Mode,
        attempt: impl Fn(Self) -> F,
    ) -> Result<T> {
        let attempt = |turn| {
            let attempt = attempt(turn);
            async move {
                let outcome = attempt.await;
                if outcome.as_ref().is_err_and(Error::is_transient) {
                    self.rouse().await?;
                }
                outcome
            }
        };
        self.persist(doing, mode, attempt).await.map_err(|error| self.not_roused(error))
    }

    /// Adds what Wake-on-LAN did, or could do, to the error of a display that did not come on.
    pub(super) fn not_roused(self, error: Error) -> Error {
        match (self.options.mac, self.address()) {
            _ if !(error.is_outage() && error.is_transient()) => error,
            (Some(mac), _) if self.can_be_woken() => error.remark(&format!(
                "Wake-on-LAN to {mac} did not bring it back: check that its menu allows that"
            )),
            (_, Address::Serial(_)) => error,
            _ => error.remark(&format!(
                "Give {}, and power-on will wake it by Wake-on-LAN",
                part("keyword", "mac")
            )),
        }
    }
}
