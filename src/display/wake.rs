//! Waking a display that does not answer.

use std::time::Duration;

use tokio::time::Instant;

use super::Display;
use super::options::wake_destination;
use crate::error::{Error, Obstacle, Result};
use crate::link::wake::{Route, WAKE_PORT};
use crate::link::{Address, Endpoint};

/// How often a wake packet or a power-on is sent again, while it shows no effect.
pub(super) const REPEAT: Duration = Duration::from_secs(3);

impl Display {
    /// Sends Wake-on-LAN packets for the `mac` in the options. `address` and `port` override
    /// `wake_to`. Nothing acknowledges them, so the display then gets its `warm_up` in any case.
    pub async fn wake(&self, address: Option<&str>, port: Option<u16>) -> Result<()> {
        self.send_wake(address, port).await?;
        self.note_switch(true);
        Ok(())
    }

    async fn send_wake(&self, address: Option<&str>, port: Option<u16>) -> Result<()> {
        let no_mac = || {
            self.blame(Error::InvalidValue(
                "Wake-on-LAN needs the display's MAC address: give mac".into(),
            ))
        };
        let mac = self.options().mac.ok_or_else(no_mac)?;
        let (mut host, mut usual_port) = (None, WAKE_PORT);
        for text in self.options().wake_to.as_deref().into_iter().chain(address) {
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
        let route = Route::choose(host.as_deref(), port.unwrap_or(usual_port), own);
        async { route.await?.wake(mac).await }.await.map_err(|error| Error::Unreachable {
            call: self.call(("wake", "it")),
            obstacle: Obstacle::Other,
            advice: format!(
                "Wake-on-LAN to {} failed: {error}. Try the broadcast address of the display's subnet",
                host.as_deref().unwrap_or("its network")
            ),
        })
    }

    fn can_be_woken(&self) -> bool {
        let on_network = !matches!(self.address(), Address::Serial(_));
        self.options().mac.is_some() && (on_network || self.options().wake_to.is_some())
    }

    /// Wakes a display that is to be switched on and does not answer, unless that was just `done`.
    pub(super) async fn rouse(&self, done: &mut Option<Instant>) -> Result<()> {
        match *done {
            _ if !self.can_be_woken() => return Ok(()),
            Some(when) if when.elapsed() < REPEAT => return Ok(()),
            Some(_) => self.send_wake(None, None).await?,
            None => self.wake(None, None).await?,
        }
        *done = Some(Instant::now());
        Ok(())
    }

    /// Adds what Wake-on-LAN did, or could do, to the error of a display that did not come on.
    pub(super) fn not_roused(&self, error: Error) -> Error {
        match (self.options().mac, self.address()) {
            _ if !(error.is_outage() && error.may_pass()) => error,
            (Some(mac), _) if self.can_be_woken() => self.too_slow(error.remark(&format!(
                "Wake-on-LAN to {mac} did not bring it back: check that its menu allows that"
            ))),
            (_, Address::Serial(_)) => error,
            _ => error.remark("Give mac, and power-on will wake it by Wake-on-LAN"),
        }
    }
}
