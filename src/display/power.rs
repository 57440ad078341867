//! Switching on and off, which displays do slowly and may not acknowledge.

use std::time::Duration;

use tokio::time::{Instant, sleep, timeout};

use super::Display;
use super::options::wake_destination;
use super::talk::Talk;
use crate::error::{Error, Obstacle, Result};
use crate::family::Family;
use crate::link::wake::{WAKE_PORT, default_destination, wake};
use crate::link::{Address, LONGEST_WAIT, Mode, POWER_WAIT, Pacer};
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

    /// Switches it on, with the write itself held back until `pacer` allows it.
    pub(crate) async fn power_on_paced(&self, pacer: &Pacer) -> Result<()> {
        let family = self.detect_for(&[("power", true.into())]).await?;
        self.set_power(family.setting("power")?, true, Some(pacer)).await
    }

    pub(super) async fn set_power(
        &self,
        power: &Setting,
        on: bool,
        pacer: Option<&Pacer>,
    ) -> Result<()> {
        let write = || self.write_power(power, on, pacer);
        if on { self.waking(write).await } else { write().await }
    }

    /// Runs `attempt`; if the display is off the network, wakes it and tries again.
    pub(super) async fn waking<T, F: Future<Output = Result<T>>>(
        &self,
        attempt: impl Fn() -> F,
    ) -> Result<T> {
        let mut woken: Option<Instant> = None;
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
                Some(mac) if woken.is_some_and(|when| when.elapsed() >= WAKE_WAIT) => format!(
                    "Wake-on-LAN to {mac} did not bring it back: check that its menu allows that"
                ),
                Some(_) => {
                    self.wake(None, None).await?;
                    woken.get_or_insert_with(Instant::now);
                    sleep(POLL).await;
                    continue;
                }
            };
            return Err(Error::Unreachable { call, obstacle, advice: format!("{advice}. {more}") });
        }
    }

    /// A second power-off has woken a display, so an unacknowledged write is repeated only when
    /// a read shows that it did not happen.
    async fn write_power(&self, power: &Setting, on: bool, pacer: Option<&Pacer>) -> Result<()> {
        let payload = power.payloads(&on.into())?.concat();
        let link = self.link()?;
        let mut wire = link.hold().await;
        let mut talk = Talk { pacer, ..self.talk(&mut wire, ("set", "power")) };
        let mut unanswered = None;
        for _ in 0..=talk.retries {
            let start = Instant::now();
            match talk.write(&payload, Mode::Power { on }).await {
                Err(error @ Error::NoReply { may_have_happened: true, .. }) => {
                    unanswered = Some(error)
                }
                Err(error @ Error::NoReply { .. }) => return Err(unanswered.unwrap_or(error)),
                other => return other,
            }
            // If a hang-up cut the wait short, the display still gets its time to change.
            let rest = if start.elapsed() < POWER_WAIT { POWER_WAIT } else { Duration::ZERO };
            match talk.power_within(power, on, rest).await {
                Ok(true) => return Ok(()),
                Ok(false) => {}
                Err(error @ Error::Unreachable { .. }) if on => return Err(error),
                Err(_) => break,
            }
        }
        unanswered.map_or(Ok(()), Err)
    }
}

impl Talk<'_> {
    /// Whether the power state comes to be `on` within `patience`.
    async fn power_within(
        &mut self,
        power: &Setting,
        on: bool,
        patience: Duration,
    ) -> Result<bool> {
        let deadline = Instant::now() + patience;
        loop {
            match self.value(power).await.map(|state| state == Value::Bool(on)) {
                settled @ (Ok(true) | Err(Error::Unreachable { .. })) => return settled,
                _ if Instant::now() < deadline => sleep(POLL).await,
                // It may have left the network without a word, which only a new connection shows.
                Err(Error::NoReply { .. })
                    if on && matches!(self.display.address(), Address::Tcp { .. }) =>
                {
                    self.wire.hang_up();
                    return self.value(power).await.map(|state| state == Value::Bool(on));
                }
                last => return last,
            }
        }
    }
}
