//! Jobs and their outcomes, for `panelwire._jobs`.

use std::sync::Arc;

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyString, PyTuple};

use super::convert::{Plain, ToPlain, seconds, tuple};
use crate::Family;
use crate::fault::{Fault, Result};
use crate::job::check::offer_to_skip;
use crate::job::{self, Answer, Given, Need, Outcome, Skip, State, Task, Wish};

#[pyclass(frozen, module = "panelwire._core")]
pub(super) struct Job(pub Arc<job::Job>);

/// A name, what is given for it, and in a site file which families that is meant for.
impl<'py> FromPyObject<'_, 'py> for Wish {
    type Error = PyErr;

    fn extract(wish: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        let (name, how, given): (String, Bound<PyString>, Bound<PyAny>) = wish.extract()?;
        let text = || Ok::<_, PyErr>(Given::Text(given.cast::<PyString>()?.to_cow()?.into()));
        let (given, need) = match &*how.to_cow()? {
            "value" => (Given::Value(given.extract::<Plain<_>>()?.0), Need::Required),
            "step" => (Given::Step(given.extract()?), Need::Required),
            "toggle" => (Given::Toggle, Need::Required),
            "if present" => (text()?, Need::IfPresent),
            "if fitting" => (text()?, Need::IfFitting),
            _ => (text()?, Need::Required),
        };
        Ok(Self { name, given, need })
    }
}

fn task(name: &str, arguments: &Bound<'_, PyTuple>) -> PyResult<Task> {
    let (first, second) = (|| arguments.get_item(0), || arguments.get_item(1));
    Ok(match name {
        "detect" => Task::Detect,
        "identify" => Task::Identify,
        "get" => Task::Get(first()?.extract()?),
        "survey" => Task::Survey(first()?.extract()?),
        "status" => Task::Status,
        "backup" => Task::Backup,
        "dump" => Task::Dump,
        "look" => Task::Look(first()?.extract()?),
        "wait_until_on" => Task::WaitUntilOn(seconds(first()?.extract()?)?),
        "plan" => Task::Plan(first()?.extract()?),
        "write" => Task::Write(first()?.extract()?),
        "act" => Task::Act(first()?.extract()?, second()?.extract()?),
        "blink" => Task::Blink,
        "send" => Task::Send(first()?.extract()?, second()?.extract()?),
        "wake" => Task::Wake(first()?.extract()?, second()?.extract()?),
        _ => return Err(PyValueError::new_err(format!("there is no task {name:?}"))),
    })
}

#[pymethods]
impl Job {
    /// `skip` is None where the caller has no such option to offer.
    #[new]
    #[pyo3(signature = (
        name, *arguments, by_family = Vec::new(), verify = false, skip = None, convert_from = None,
        is_poll = false, deadline = None, replaces = false
    ))]
    #[expect(clippy::too_many_arguments, reason = "they are Python's keywords")]
    fn new(
        name: &str,
        arguments: &Bound<'_, PyTuple>,
        by_family: Vec<(String, Bound<'_, PyAny>)>,
        verify: bool,
        skip: Option<bool>,
        convert_from: Option<&str>,
        is_poll: bool,
        deadline: Option<f64>,
        replaces: bool,
    ) -> PyResult<Self> {
        let own = |(key, own)| Ok((key, task(name, &PyTuple::new(arguments.py(), [own])?)?));
        Ok(Self(Arc::new(job::Job {
            task: task(name, arguments)?,
            by_family: by_family.into_iter().map(own).collect::<PyResult<_>>()?,
            verify,
            skip: skip.map_or(Skip::No, |skip| if skip { Skip::Yes } else { Skip::Offer }),
            convert_from: convert_from.map(Family::named).transpose()?,
            stagger: None,
            is_poll,
            deadline: deadline.map(seconds).transpose()?,
            replaces,
        })))
    }

    /// What `family` cannot take of it, by name. It sends nothing.
    fn faults(&self, family: &str) -> Result<Plain<Vec<(String, Fault)>>> {
        Ok(Plain(self.0.check(Family::named(family)?).faults))
    }

    /// Why it is wrong for all of these families, in which None may be any, if it is.
    fn misfit(&self, families: Vec<Option<String>>) -> Result<Option<Plain<Fault>>> {
        let families = families.iter().map(|key| key.as_deref().map(Family::named).transpose());
        Ok(self.0.misfit(&families.collect::<Result<Vec<_>, _>>()?).map(Plain))
    }

    /// The advice for a job that only some families take.
    #[staticmethod]
    fn offer() -> String {
        offer_to_skip()
    }
}

impl ToPlain for Outcome {
    fn to_plain(self, py: Python<'_>) -> PyResult<Bound<'_, PyAny>> {
        let changes = self.changes.into_iter().map(|change| {
            let current = change.current.map(|now| (Plain(now),));
            (PyString::intern(py, change.setting), current, Plain(change.wanted))
        });
        let answer = match self.answer {
            Answer::None => py.None().into_bound_py_any(py),
            Answer::Data(data) => data.into_bound_py_any(py),
            Answer::Replies(replies) => replies.into_bound_py_any(py),
            Answer::Identity(found) => {
                (found.family.map(Family::key), found.model, found.unsupported)
                    .into_bound_py_any(py)
            }
            Answer::State(state) => word(state).into_bound_py_any(py),
            Answer::Replaced => "replaced".into_bound_py_any(py),
        }?;
        let values =
            self.values.into_iter().map(|(name, value)| (PyString::intern(py, name), Plain(value)));
        let (failure, errors) = (self.failure.map(Plain), Plain(self.errors));
        (failure, tuple(py, values)?, errors, tuple(py, changes)?, tuple(py, self.skipped)?, answer)
            .into_bound_py_any(py)
    }
}

fn word(state: State) -> &'static str {
    match state {
        State::On => "on",
        State::Starting => "starting",
        State::Busy => "busy",
        State::Awaited => "awaited",
        State::Standby => "standby",
        State::AssumedStandby => "assumed standby",
    }
}
