//! Many displays, for `panelwire.Fleet` and `panelwire.scan`.

use std::sync::Arc;

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use super::call::{Call, Progress};
use super::convert::{Pairs, Plain, ToPlain, borrowed};
use super::display::{Display, PlainOptions, names, options, seconds};
use crate::fleet::Stagger;
use crate::{Address, Family, Found, Result, Status};

/// Each call gives a list: for every display, its values and errors, or an exception.
#[pyclass(frozen, module = "panelwire._core")]
pub(super) struct Fleet(Arc<crate::Fleet>);

/// The result of work that reads nothing.
fn nothing<T>(_: T) -> Status {
    Status::default()
}

impl Fleet {
    /// Does `work` on every display, with `shared` and the display's index.
    fn each<S, T, F>(&self, shared: S, work: fn(crate::Display, Arc<S>, usize) -> F) -> Call
    where
        S: Send + Sync + 'static,
        T: ToPlain + Send + 'static,
        F: Future<Output = Result<T>> + Send + 'static,
    {
        let (fleet, shared, progress) = (self.0.clone(), Arc::new(shared), Progress::default());
        let counter = progress.clone();
        let counted = move |index, display| {
            let counter = counter.clone();
            futures_util::FutureExt::map(work(display, shared.clone(), index), move |result| {
                counter.add(1);
                Plain(result)
            })
        };
        Call::new(async move { Ok(fleet.each(counted).await) }).counting(progress)
    }
}

/// Each display's own values. A short list gives the rest none.
fn own(values: &[Pairs], index: usize) -> Vec<(&str, crate::Value)> {
    values.get(index).map(borrowed).unwrap_or_default()
}

#[pymethods]
impl Fleet {
    #[new]
    fn new(displays: Vec<PyRef<'_, Display>>) -> Self {
        Self(Arc::new(displays.iter().map(|display| display.0.clone()).collect()))
    }

    fn get(&self, wanted: Vec<String>) -> Call {
        self.each(wanted, |display, wanted, _| async move { display.survey(&names(&wanted)).await })
    }

    fn status(&self) -> Call {
        self.each((), |display, _, _| async move { display.status().await })
    }

    fn backup(&self) -> Call {
        self.each((), |display, _, _| async move { display.backup().await })
    }

    /// How many displays a call is waiting for.
    #[getter]
    fn waiting(&self) -> usize {
        self.0.displays().iter().filter(|display| display.is_awaited()).count()
    }

    /// Those that have to be switched on for it are, `stagger` apart.
    fn detect(&self, values: Vec<Pairs>, stagger: f64) -> Result<Call> {
        let shared = (values, Stagger::new(seconds(stagger)?));
        Ok(self.each(shared, |display, shared, index| async move {
            display.detect_for(&own(&shared.0, index), Some(&shared.1.writes)).await.map(nothing)
        }))
    }

    /// Closes each link once it is quiet, so that another program can have it.
    fn let_go(&self) -> Call {
        self.each((), |display, _, _| async move {
            display.link()?.hold().await.let_go(display.options().timeout).await;
            Ok(Status::default())
        })
    }

    fn set(&self, values: Vec<Pairs>) -> Call {
        self.each(values, |display, values, index| async move {
            display.set_many(&own(&values, index)).await.map(nothing)
        })
    }

    /// Steps a level `by` so much, or without it toggles a switch. Gives the new value.
    fn adjust(&self, name: String, by: Option<i64>) -> Call {
        self.each((name, by), |display, change, _| async move {
            let value = match change.1 {
                Some(by) => display.step(&change.0, by).await?,
                None => display.toggle(&change.0).await?,
            };
            let name = display.family().unwrap_or(Family::asleep()).setting(&change.0)?.name();
            Ok(Status { values: vec![(name, value)], errors: Vec::new() })
        })
    }

    fn plan(&self, values: Vec<Pairs>) -> Call {
        self.each(values, |display, values, index| async move {
            display.plan(&own(&values, index)).await
        })
    }

    fn apply(&self, values: Vec<Pairs>) -> Call {
        self.each(values, |display, values, index| async move {
            display.apply(&own(&values, index)).await
        })
    }

    fn act(&self, name: String, calls: Vec<Pairs>) -> Call {
        self.each((name, calls), |display, shared, _| async move {
            display
                .act_each(&shared.0, &shared.1.iter().map(borrowed).collect::<Vec<_>>())
                .await
                .map(nothing)
        })
    }

    fn power_on(&self, stagger: f64) -> Result<Call> {
        Ok(self.each(Stagger::new(seconds(stagger)?), |display, stagger, _| async move {
            stagger.power_on(display).await.map(nothing)
        }))
    }

    fn wake(&self, address: Option<String>, port: Option<u16>) -> Call {
        self.each((address, port), |display, to, _| async move {
            display.wake(to.0.as_deref(), to.1).await.map(nothing)
        })
    }

    fn wait_until_on(&self, timeout: f64) -> Result<Call> {
        // One deadline for all, as the displays of a chain are asked in turn. Each gets a look.
        Ok(self.each(
            (std::time::Instant::now(), seconds(timeout)?),
            |display, limit, _| async move {
                let left = limit
                    .1
                    .saturating_sub(limit.0.elapsed())
                    .max(display.options().timeout.min(limit.1));
                display.wait_until_on(left).await.map(nothing)
            },
        ))
    }
}

impl ToPlain for Vec<Found> {
    fn to_plain(self, py: Python<'_>) -> PyResult<Bound<'_, PyAny>> {
        let row = |found: Found| {
            let (family, model) = found
                .identity
                .map(|identity| (identity.family.map(Family::key), identity.model))
                .unwrap_or_default();
            (found.address.to_string(), found.id, family, model)
        };
        self.into_iter().map(row).collect::<Vec<_>>().into_bound_py_any(py)
    }
}

/// For each address: its displays, or an exception. `port` serves hosts that name none; if it is
/// the usual one, each protocol's own is tried.
#[pyfunction]
pub(super) fn scan(
    addresses: Vec<String>,
    port: u16,
    ids: Vec<u8>,
    also_zero: bool,
    plain: PlainOptions,
) -> Result<Call> {
    let addresses: Vec<_> = addresses
        .iter()
        .map(|text| {
            Ok((
                Address::parse(text, port)?,
                port == crate::DEFAULT_PORT && Address::names_no_port(text),
            ))
        })
        .collect::<Result<_>>()?;
    let (options, progress) = (options(plain)?, Progress::default());
    let counter = progress.clone();
    let work = async move {
        let found = crate::scan::scan_targets(&addresses, &ids, also_zero, &options, |count| {
            counter.add(count)
        })
        .await;
        Ok(found.into_iter().map(Plain).collect::<Vec<_>>())
    };
    Ok(Call::new(work).counting(progress))
}

/// A call that only takes time.
#[pyfunction]
pub(super) fn pause(time: f64) -> Call {
    Call::new(async move {
        tokio::time::sleep(seconds(time)?).await;
        Ok(())
    })
}

type PlainPort = (String, Option<u16>, Option<u16>, Option<String>, Option<String>, Option<String>);

#[pyfunction]
pub(super) fn serial_ports(py: Python<'_>) -> Vec<PlainPort> {
    let ports = py.detach(crate::serial_ports).into_iter();
    ports
        .map(|port| {
            (
                port.device,
                port.vendor_id,
                port.product_id,
                port.manufacturer,
                port.product,
                port.serial_number,
            )
        })
        .collect()
}
