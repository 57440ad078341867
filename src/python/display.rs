//! One display, for `panelwire.Display` and its async twin.

use std::time::Duration;

use pyo3::prelude::*;

use super::call::Call;
use super::convert::{Pairs, Plain, borrowed};
use crate::{Error, Family, Options};

/// `timeout`, `retries`, `baudrate`, `gap`, `mac`, `wake_to`, `expect_reply`, `warm_up` and
/// `tiling_base`.
pub(super) type PlainOptions = (f64, u32, u32, f64, Option<String>, Option<String>, bool, f64, u8);

pub(super) fn seconds(seconds: f64) -> crate::Result<Duration> {
    Duration::try_from_secs_f64(seconds)
        .map_err(|_| Error::InvalidValue(format!("{seconds} is no length of time")))
}

pub(super) fn options(
    (timeout, retries, baudrate, gap, mac, wake_to, expect_reply, warm_up, tiling_base): PlainOptions,
) -> crate::Result<Options> {
    let mac = mac.map(|mac| mac.parse()).transpose()?;
    Ok(Options {
        timeout: seconds(timeout)?,
        retries,
        baudrate,
        gap: seconds(gap)?,
        mac,
        wake_to,
        expect_reply,
        warm_up: seconds(warm_up)?,
        tiling_base,
        any_port: false,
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
        let port = family.map_or(crate::DEFAULT_PORT, |family| family.protocol().traits().port);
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

    #[getter]
    fn options(&self) -> PlainOptions {
        let Options { timeout, retries, baudrate, gap, wake_to, expect_reply, warm_up, .. } =
            self.0.options().clone();
        let [timeout, gap, warm_up] = [timeout, gap, warm_up].map(|time| time.as_secs_f64());
        (
            timeout,
            retries,
            baudrate,
            gap,
            self.mac(),
            wake_to,
            expect_reply,
            warm_up,
            self.0.options().tiling_base,
        )
    }

    fn close(&self, py: Python<'_>) {
        py.detach(|| self.0.close());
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
            Ok((format!("{state:?}").to_lowercase(), Plain(status)))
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
