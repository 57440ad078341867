//! Many displays, for `panelwire.Fleet` and `panelwire.scan`.

use std::sync::Arc;

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use tokio::task::yield_now;

use super::call::{Call, Progress};
use super::convert::{Pairs, Plain, ToPlain, borrowed};
use super::display::{Display, PlainOptions, names, options, seconds};
use super::hold::Hold;
use crate::display::stagger::Stagger;
use crate::{Address, Family, Found, Result, Status};

/// Each call gives a list: for every display, its values and errors, or an exception.
#[pyclass(frozen, module = "panelwire._core")]
pub(super) struct Fleet(Arc<crate::Fleet>, Option<Hold>);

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
        self.each_and_keep(None, shared, work)
    }

    /// Does `work` at the place that its own hold has kept, and leaves that place with `keeper`.
    fn each_and_keep<S, T, F>(
        &self,
        keeper: Option<Hold>,
        shared: S,
        work: fn(crate::Display, Arc<S>, usize) -> F,
    ) -> Call
    where
        S: Send + Sync + 'static,
        T: ToPlain + Send + 'static,
        F: Future<Output = Result<T>> + Send + 'static,
    {
        let (fleet, hold) = (self.0.clone(), self.1.clone());
        let (shared, progress) = (Arc::new(shared), Progress::default());
        let counter = progress.clone();
        let counted = move |index, display| {
            let counter = counter.clone();
            futures_util::FutureExt::map(work(display, shared.clone(), index), move |result| {
                counter.add(1);
                Plain(result)
            })
        };
        let work = async move {
            let held = hold.and_then(|hold| hold.take());
            let places = fleet.reserve(held.as_ref().map(|held| held.number));
            drop(held);
            let each = async {
                yield_now().await;
                fleet.each_reserved(&places, counted).await
            };
            Ok(match keeper {
                Some(keeper) => keeper.keep(fleet.reserve(Some(places.number)), each).await,
                None => each.await,
            })
        };
        Call::new(work).counting(progress)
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
        Self(Arc::new(displays.iter().map(|display| display.0.clone()).collect()), None)
    }

    /// The same displays, whose next call takes the place that `hold` has kept.
    fn held_by(&self, hold: &Hold) -> Self {
        Self(self.0.clone(), Some(hold.clone()))
    }

    /// Reads each display's own settings.
    fn get(&self, wanted: Vec<Vec<String>>) -> Call {
        self.each(wanted, |display, wanted, index| async move {
            display.survey(&names(wanted.get(index).map_or(&[], Vec::as_slice))).await
        })
    }

    fn status(&self) -> Call {
        self.each((), |display, _, _| async move { display.status().await })
    }

    fn backup(&self) -> Call {
        self.each((), |display, _, _| async move { display.backup().await })
    }

    /// For each link, the indices of the displays on it.
    fn links(&self) -> Vec<Vec<usize>> {
        self.0.chains().into_iter().map(|(_, members)| members).collect()
    }

    /// How many displays a call is waiting for.
    #[getter]
    fn waiting(&self) -> usize {
        self.0.displays().iter().filter(|display| display.is_awaited()).count()
    }

    /// Those that have to be switched on for it are, `stagger` apart. `keeper` keeps the
    /// fleet's place for the call that follows.
    fn detect(&self, values: Vec<Pairs>, stagger: f64, keeper: Option<&Hold>) -> Result<Call> {
        let shared = (values, Stagger::new(seconds(stagger)?), keeper.cloned());
        Ok(self.each_and_keep(keeper.cloned(), shared, |display, shared, index| async move {
            let (values, stagger, keeper) = &*shared;
            display.detect_for(&own(values, index), stagger).await?;
            keeper.iter().for_each(|keeper| keeper.follow(index));
            Ok(Status::default())
        }))
    }

    fn blink(&self) -> Call {
        self.each((), |display, _, _| async move { display.blink().await.map(nothing) })
    }

    fn settle(&self) -> Call {
        self.each((), |display, _, _| async move { display.settle().await.map(nothing) })
    }

    /// Closes each link once it is quiet, so that another program can have it. It then stays
    /// closed for `free` seconds.
    fn let_go(&self, free: f64) -> Result<Call> {
        Ok(self.each(seconds(free)?, |display, free, _| async move {
            let link = display.link()?;
            let mut wire = link.lock().await;
            wire.rest().await;
            wire.hang_up();
            if !free.is_zero() {
                tokio::time::sleep(*free).await;
            }
            Ok(Status::default())
        }))
    }

    /// With a `stagger`, they are first switched on that far apart.
    #[pyo3(signature = (values, stagger = None))]
    fn set(&self, values: Vec<Pairs>, stagger: Option<f64>) -> Result<Call> {
        let stagger = stagger.map(seconds).transpose()?.map(Stagger::new);
        Ok(self.each((values, stagger), |display, shared, index| async move {
            match (own(&shared.0, index), &shared.1) {
                (values, None) => display.set_many(&values).await.map(nothing),
                (values, Some(stagger)) => {
                    Box::pin(display.set_staggered(&values, stagger)).await.map(nothing)
                }
            }
        }))
    }

    /// Steps a level `by` so much, or without it toggles a switch. Gives the new value.
    #[pyo3(signature = (name, by, verify = false))]
    fn adjust(&self, name: String, by: Option<i64>, verify: bool) -> Call {
        self.each((name, by, verify), |display, change, _| async move {
            let value = display.adjust(&change.0, change.1, change.2).await?;
            let name = display.table().setting(&change.0)?.name();
            Ok(Status { values: vec![(name, value)], errors: Vec::new() })
        })
    }

    fn plan(&self, values: Vec<Pairs>) -> Call {
        self.each(values, |display, values, index| async move {
            display.plan(&own(&values, index)).await
        })
    }

    /// Those that it switches on are `stagger` apart.
    #[pyo3(signature = (values, stagger = 0.0))]
    fn apply(&self, values: Vec<Pairs>, stagger: f64) -> Result<Call> {
        let shared = (values, Stagger::new(seconds(stagger)?));
        Ok(self.each(shared, |display, shared, index| async move {
            display.apply_staggered(&own(&shared.0, index), Some(&shared.1)).await
        }))
    }

    /// Does an action once for each of a display's own lists of arguments.
    fn act(&self, name: String, calls: Vec<Vec<Pairs>>) -> Call {
        self.each((name, calls), |display, shared, index| async move {
            let calls: Vec<_> = shared.1.get(index).into_iter().flatten().map(borrowed).collect();
            display.act_each(&shared.0, &calls).await.map(nothing)
        })
    }

    fn power_on(&self, stagger: f64) -> Result<Call> {
        Ok(self.each(Stagger::new(seconds(stagger)?), |display, stagger, _| async move {
            display.set_staggered(&[("power", true.into())], &stagger).await.map(nothing)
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
                let left =
                    limit.1.saturating_sub(limit.0.elapsed()).max(display.timeout().min(limit.1));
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
        yield_now().await;
        let found = crate::scan::scan_targets(&addresses, &ids, also_zero, &options, |count| {
            counter.add(count)
        })
        .await;
        Ok(found.into_iter().map(Plain).collect::<Vec<_>>())
    };
    Ok(Call::new(work).counting(progress))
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
