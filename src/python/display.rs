//! One display, for `panelwire.Display` and its async twin.

use std::time::Duration;

use pyo3::prelude::*;

use super::call::Call;
use super::convert::{Pairs, Plain, borrowed};
use crate::{Error, Family, Options};

/// [`Options`] as a dict, with times in seconds.
#[derive(FromPyObject, IntoPyObject)]
#[pyo3(from_item_all)]
pub(super) struct PlainOptions {
    timeout: f64,
    /// Nobody chose that timeout, so a slow protocol gets a longer one.
    timeout_is_default: bool,
    retries: u32,
    baudrate: u32,
    gap: f64,
    mac: Option<String>,
    wake_to: Option<String>,
    expect_reply: bool,
    warm_up: f64,
    tiling_base: u8,
    secured_pin: Option<String>,
    tiling_swapped: bool,
}

pub(super) fn seconds(seconds: f64) -> crate::Result<Duration> {
    Duration::try_from_secs_f64(seconds)
        .map_err(|_| Error::InvalidValue(format!("{seconds} is no length of time")))
}

pub(super) fn options(plain: PlainOptions) -> crate::Result<Options> {
    Ok(Options {
        mac: plain.mac.map(|mac| mac.parse()).transpose()?,
        timeout: seconds(plain.timeout)?,
        retries: plain.retries,
        baudrate: plain.baudrate,
        gap: seconds(plain.gap)?,
        wake_to: plain.wake_to,
        expect_reply: plain.expect_reply,
        warm_up: seconds(plain.warm_up)?,
        tiling_base: plain.tiling_base,
        tiling_swapped: plain.tiling_swapped,
        secured_pin: plain.secured_pin.map(|pin| pin.parse()).transpose()?,
        any_port: false,
        default_timeout: plain.timeout_is_default.then(|| seconds(plain.timeout)).transpose()?,
    })
}

pub(super) fn names(names: &[String]) -> Vec<&str> {
    names.iter().map(String::as_str).collect()
}

#[pyclass(frozen, module = "panelwire._core")]
pub(super) struct Display(pub crate::Display);

#[pymethods]
impl Display {
    #[new]
    fn new(
        family: Option<&str>,
        address: &str,
        id: u8,
        plain: PlainOptions,
    ) -> crate::Result<Self> {
        let family = family.map(Family::named).transpose()?;
        let port = family.map_or(crate::DEFAULT_PORT, |family| family.protocol().profile().port);
        let options =
            Options { any_port: crate::Address::names_no_port(address), ..options(plain)? };
        crate::Display::with_options(family, crate::Address::parse(address, port)?, id, options)
            .map(Self)
    }

    #[getter]
    fn family(&self) -> Option<&'static str> {
        self.0.family().map(Family::key)
    }

    #[getter]
    fn address(&self) -> String {
        self.0.address().to_string()
    }

    #[getter]
    fn expects_reply(&self) -> bool {
        self.0.options().expect_reply
    }

    #[getter]
    fn is_serial(&self) -> bool {
        matches!(self.0.address(), crate::Address::Serial(_))
    }

    #[getter]
    fn id(&self) -> u8 {
        self.0.id()
    }

    #[getter]
    fn mac(&self) -> Option<String> {
        self.0.options().mac.map(|mac| mac.to_string())
    }

    #[getter]
    fn baudrate(&self) -> u32 {
        self.0.options().baudrate
    }

    /// How long a reply is waited for, if it is of this family.
    fn timeout_as(&self, family: &str) -> crate::Result<f64> {
        Ok(self.0.options().timeout_in(Family::named(family)?.protocol()).as_secs_f64())
    }

    #[getter]
    fn options(&self) -> PlainOptions {
        let options = self.0.options();
        PlainOptions {
            timeout: options.timeout.as_secs_f64(),
            timeout_is_default: options.timeout_is_default(),
            retries: options.retries,
            baudrate: options.baudrate,
            gap: options.gap.as_secs_f64(),
            mac: self.mac(),
            wake_to: options.wake_to.clone(),
            expect_reply: options.expect_reply,
            warm_up: options.warm_up.as_secs_f64(),
            tiling_base: options.tiling_base,
            secured_pin: options.secured_pin.as_ref().map(|pin| pin.reveal().into()),
            tiling_swapped: options.tiling_swapped,
        }
    }

    fn close(&self, py: Python<'_>) {
        py.detach(|| self.0.close());
    }

    fn expire_commands(&self, time: f64) -> crate::Result<()> {
        seconds(time).map(|time| self.0.expire_commands(time))
    }

    fn detect(&self) -> Call {
        let display = self.0.clone();
        Call::new(async move { display.detect().await.map(Family::key) })
    }

    /// Its family's key, its label, and what it is if it cannot be controlled.
    fn identify(&self) -> Call {
        let display = self.0.clone();
        Call::new(async move {
            let found = display.identify().await?;
            Ok((found.family.map(Family::key), found.model, found.unsupported))
        })
    }

    fn get(&self, name: String) -> Call {
        let display = self.0.clone();
        Call::new(async move { display.get(&name).await.map(Plain) })
    }

    fn get_many(&self, wanted: Vec<String>) -> Call {
        let display = self.0.clone();
        Call::new(async move { display.get_many(&names(&wanted)).await.map(Plain) })
    }

    /// Its state, and a status of what it has of `wanted`.
    fn look(&self, wanted: Vec<String>) -> Call {
        let display = self.0.clone();
        Call::new(async move {
            let (state, status) = display.look(&names(&wanted)).await?;
            Ok((state, Plain(status)))
        })
    }

    fn status(&self) -> Call {
        let display = self.0.clone();
        Call::new(async move { display.status().await.map(Plain) })
    }

    fn set(&self, values: Pairs) -> Call {
        let display = self.0.clone();
        Call::new(async move { display.set_many(&borrowed(&values)).await })
    }

    fn act(&self, name: String, calls: Vec<Pairs>) -> Call {
        let display = self.0.clone();
        Call::new(async move {
            display.act_each(&name, &calls.iter().map(borrowed).collect::<Vec<_>>()).await
        })
    }

    fn send(&self, code: u8, data: Vec<u8>) -> Call {
        let display = self.0.clone();
        Call::new(async move { display.send(code, &data).await })
    }

    fn dump(&self) -> Call {
        let display = self.0.clone();
        Call::new(async move { display.dump().await })
    }

    fn wake(&self, address: Option<String>, port: Option<u16>) -> Call {
        let display = self.0.clone();
        Call::new(async move { display.wake(address.as_deref(), port).await })
    }

    fn wait_until_on(&self, timeout: f64) -> Call {
        let display = self.0.clone();
        Call::new(async move { display.wait_until_on(seconds(timeout)?).await })
    }
}
