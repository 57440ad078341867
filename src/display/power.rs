//! Switching on and off, which displays do slowly and may not acknowledge.

use std::time::Duration;

use tokio::time::{Instant, sleep, timeout};

use super::Display;
use super::options::wake_destination;
use crate::error::{Error, Obstacle, Result};
use crate::family::Family;
use crate::link::wake::{WAKE_PORT, default_destination, wake};
use crate::link::{Address, LONGEST_WAIT, Mode};
use crate::setting::{Setting, Value};

/// The pause between looks at a display that is starting.
pub(super) const POLL: Duration = Duration::from_millis(500);
/// How long a woken display has to join the network.
const WAKE_WAIT: Duration = Duration::from_secs(20);

impl Display {
    /// Sends Wake-on-LAN packets for the `mac` in the options. `address` and `port` override
    /// `wake_to`. Nothing acknowledges them: see [`Display::wait_until_on`].
    pub async fn wake(&self, address: Option<&str>, port: Option<u16>) -> Result<()> {
        let no_mac = || {
            self.blame(Error::InvalidValue(
                "Wake-on-LAN needs the display's MAC address: give mac".into(),
            ))
        };
        let mac = self.options().mac.ok_or_else(no_mac)?;
        let own_host = match self.address() {
            Address::Tcp { host, .. } => Some(host.as_str()),
            Address::Sim(_) => Some("127.0.0.1"),
            Address::Serial(_) => None,
        };
        let usual = self.options().wake_to.as_deref().unwrap_or(default_destination(own_host));
        let usual = wake_destination(usual, WAKE_PORT)?;
        let (host, usual_port) =
            address.map_or(Ok(usual.clone()), |address| wake_destination(address, usual.1))?;
        wake(mac, &host, port.unwrap_or(usual_port)).await.map_err(|error| Error::Unreachable {
            call: self.call(("wake", "it")),
            obstacle: Obstacle::Other,
            advice: format!("Wake-on-LAN to {host} failed: {error}. Try the broadcast address of the display's subnet"),
        })
    }

    /// Asks twice a second until the display says that it is on, through outages and refusals.
    pub async fn wait_until_on(&self, patience: Duration) -> Result<()> {
        self.needs_reply(|| "cannot wait for power".into())?;
        let mut last = String::from("it has not answered");
        let poll = async {
            loop {
                match async { self.power_briefly(self.detect().await?).await }.await {
                    Ok(Value::Bool(true)) => return Ok(()),
                    Ok(_) => last = "it says that it is off".into(),
                    Err(error @ (Error::InvalidValue(_) | Error::UnknownModel(_))) => {
                        return Err(error);
                    }
                    Err(error) => last = error.to_string(),
                }
                sleep(POLL).await;
            }
        };
        timeout(patience.min(LONGEST_WAIT), poll).await.unwrap_or_else(|_| {
            Err(Error::NoReply {
                call: self.call(("wait", "until on")),
                may_have_happened: false,
                heard: Vec::new(),
                advice: format!("in {} s: {last}", patience.as_secs_f64()),
            })
        })
    }

    pub(super) async fn power_briefly(&self, family: &Family) -> Result<Value> {
        let link = self.link()?;
        self.talk(&mut *link.hold().await, ("read", "power"))
            .briefly()
            .value(family.setting("power")?)
            .await
    }

    pub(super) async fn set_power(&self, power: &Setting, payload: &[u8], on: bool) -> Result<()> {
        if on {
            self.waking(|| self.write_power(power, payload, on)).await
        } else {
            self.write_power(power, payload, on).await
        }
    }

    /// Runs `attempt`; if the display is off the network, wakes it and tries again.
    pub(super) async fn waking<T, F: Future<Output = Result<T>>>(
        &self,
        attempt: impl Fn() -> F,
    ) -> Result<T> {
        let deadline = Instant::now() + WAKE_WAIT;
        let mut woken = false;
        loop {
            let (call, obstacle, advice) = match attempt().await {
                Err(Error::Unreachable { call, obstacle, advice })
                    if matches!(self.address(), Address::Tcp { .. }) =>
                {
                    (call, obstacle, advice)
                }
                other => return other,
            };
            let more = match self.options().mac {
                None => "Give mac, and power-on will wake it by Wake-on-LAN".into(),
                Some(mac) if woken && Instant::now() >= deadline => format!(
                    "Wake-on-LAN to {mac} did not bring it back: check that its menu allows that"
                ),
                Some(_) => {
                    self.wake(None, None).await?;
                    woken = true;
                    sleep(POLL).await;
                    continue;
                }
            };
            return Err(Error::Unreachable { call, obstacle, advice: format!("{advice}. {more}") });
        }
    }

    /// A second power-off has woken a display, so an unacknowledged write is repeated only when
    /// a read shows that it did not happen.
    async fn write_power(&self, power: &Setting, payload: &[u8], on: bool) -> Result<()> {
        let link = self.link()?;
        let mut wire = link.hold().await;
        let mut talk = self.talk(&mut wire, ("set", "power"));
        let mut retries = talk.retries;
        loop {
            let unanswered = match talk.write(payload, Mode::Power { on }).await {
                Err(error @ Error::NoReply { may_have_happened: true, .. }) => error,
                other => return other,
            };
            match talk.value(power).await {
                Ok(state) if state == Value::Bool(on) => return Ok(()),
                Ok(_) if retries > 0 => retries -= 1,
                _ => return Err(unanswered),
            }
        }
    }
}
