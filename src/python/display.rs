//! Displays, and the calls that run jobs on one or on many.

use std::sync::Arc;

use pyo3::prelude::*;

use super::convert::{Plain, seconds};
use super::drivers::{Call, Progress};
use super::job::Job;
use crate::fault::{Fault, Result};
use crate::job::fleet::{chains, run_all};
use crate::job::{self, Task};
use crate::session::{Handle, Stagger};
use crate::{Address, Family, Options, Value};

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

pub(super) fn options(plain: PlainOptions) -> Result<Options> {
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

#[pyclass(frozen, module = "panelwire._core")]
pub(super) struct Display(pub Arc<Handle>);

#[pymethods]
impl Display {
    #[new]
    fn new(family: Option<&str>, address: &str, id: u8, plain: PlainOptions) -> Result<Self> {
        let family = family.map(Family::named).transpose()?;
        let port = family.map_or(crate::DEFAULT_PORT, |family| family.protocol().profile().port);
        let options = Options { any_port: Address::names_no_port(address), ..options(plain)? };
        Handle::new(family, Address::parse(address, port)?, id, options).map(Self)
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
        self.0.options.expect_reply
    }

    #[getter]
    fn is_serial(&self) -> bool {
        matches!(self.0.address(), Address::Serial(_))
    }

    #[getter]
    fn id(&self) -> u8 {
        self.0.id
    }

    #[getter]
    fn mac(&self) -> Option<String> {
        self.0.options.mac.map(|mac| mac.to_string())
    }

    #[getter]
    fn options(&self) -> PlainOptions {
        let options = &self.0.options;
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

    /// Whether a job is waiting for it to start or to answer.
    #[getter]
    fn is_awaited(&self) -> bool {
        self.0.is_awaited()
    }

    /// Gives it the family and the full address at which an earlier object found that.
    fn remember(&self, family: &str, address: &str) -> Result<()> {
        self.0.move_to(&address.parse()?);
        self.0.note_found(Some(Family::named(family)?));
        Ok(())
    }

    fn run(&self, job: &Job) -> Call {
        let (display, job) = (self.0.clone(), job.0.clone());
        Call::new(async move { Ok(Plain(job::run(&display, &job).await)) })
    }

    /// The job of reading one setting, which gives the value alone. Programs do it in loops.
    fn get(&self, name: String) -> Call {
        let (display, job) = (self.0.clone(), Task::Get(vec![name]).into());
        Call::new(async move {
            let mut outcome = job::run(&display, &job).await;
            let value = outcome.values.pop().map_or(Value::None, |(_, value)| value);
            outcome.failure.map_or(Ok(Plain(value)), Err)
        })
    }
}

/// Runs one job on all displays, or on each its own. Those that it switches on are `stagger` apart.
///
/// If a fault that it `stops_for` is found in any, "invalid" or "any", nothing is written. The
/// result is the outcomes, or else none, and that display's index with the exception.
#[pyfunction]
pub(super) fn run(
    displays: Vec<PyRef<'_, Display>>,
    jobs: Vec<PyRef<'_, Job>>,
    stagger: f64,
    stops_for: Option<&str>,
) -> Result<Call> {
    let stagger = Stagger::of(seconds(stagger)?);
    let staggered = |Job(job): &Job| match stagger {
        Some(_) => Arc::new(job::Job { stagger: stagger.clone(), ..(**job).clone() }),
        None => job.clone(),
    };
    let jobs: Vec<_> = jobs.iter().map(|job| staggered(job)).collect();
    let displays = displays.iter().map(|display| display.0.clone());
    let jobs: Vec<_> = displays.zip(jobs.into_iter().cycle()).collect();
    let stops_all = stops_for.map(|kind| -> fn(&Fault) -> bool {
        if kind == "any" { |_| true } else { |fault| fault.is_invalid() }
    });
    let progress = Progress::default();
    let counter = progress.clone();
    let work = async move {
        Ok(match run_all(&jobs, stops_all, || counter.add(1)).await {
            Ok(outcomes) => (outcomes.into_iter().map(Plain).collect(), None),
            Err((index, fault)) => (Vec::new(), Some((index, Plain(fault)))),
        })
    };
    Ok(Call::new(work).counting(progress))
}

/// For each link, the indices of the displays on it.
#[pyfunction]
pub(super) fn links(displays: Vec<PyRef<'_, Display>>) -> Vec<Vec<usize>> {
    chains(displays.iter().map(|display| &display.0))
}
