//! Values as plain Python data, which `panelwire._model.convert` turns into the public types.
//!
//! None, bools, numbers and text are themselves. Anything else is a tuple that starts with a tag.

use std::time::Duration;

use jiff::civil::{DateTime, Time};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyFloat, PyInt, PyString, PyTuple};

use super::errors::exception;
use crate::fault::{Fault, Result};
use crate::{FrameCompensation, Schedule, Tiling, Value};

/// Something of ours on its way to or from Python.
pub(super) struct Plain<T>(pub T);

pub(super) type Pairs = Vec<(String, Plain<Value>)>;

pub(super) fn borrowed(pairs: &Pairs) -> Vec<(&str, Value)> {
    pairs.iter().map(|(name, value)| (name.as_str(), value.0.clone())).collect()
}

pub(super) trait ToPlain {
    fn to_plain(self, py: Python<'_>) -> PyResult<Bound<'_, PyAny>>;
}

impl<'py, T: ToPlain> IntoPyObject<'py> for Plain<T> {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        self.0.to_plain(py)
    }
}

impl ToPlain for Value {
    fn to_plain(self, py: Python<'_>) -> PyResult<Bound<'_, PyAny>> {
        match self {
            Self::None => py.None().into_bound_py_any(py),
            Self::Bool(value) => value.into_bound_py_any(py),
            Self::Int(value) => value.into_bound_py_any(py),
            Self::Float(value) => value.into_bound_py_any(py),
            Self::Text(value) | Self::Foreign(value) => value.into_bound_py_any(py),
            Self::Percent(share) => ("percent", share).into_bound_py_any(py),
            Self::Unknown(code) => ("unknown", code).into_bound_py_any(py),
            Self::List(items) => {
                (intern!(py, "list"), items.into_iter().map(Plain).collect::<Vec<_>>())
                    .into_bound_py_any(py)
            }
            Self::Clock(at) => {
                ("clock", at.year(), at.month(), at.day(), at.hour(), at.minute(), at.second())
                    .into_bound_py_any(py)
            }
            Self::Tiling(Tiling { columns, rows, position, frame_compensation }) => {
                let frame = match frame_compensation {
                    FrameCompensation::Widths(h, v) => (h, v).into_bound_py_any(py)?,
                    switch => (switch == FrameCompensation::On).into_bound_py_any(py)?,
                };
                (intern!(py, "tiling"), columns, rows, position, frame).into_bound_py_any(py)
            }
            Self::Schedule(Schedule { start, end, source, days, weekly, enabled, tag }) => {
                let time = |time: Option<Time>| time.map(|time| (time.hour(), time.minute(), 0, 0));
                let (kind, days) = (intern!(py, "schedule"), PyTuple::new(py, days)?);
                (kind, time(start), time(end), Plain(*source), days, weekly, enabled, tag)
                    .into_bound_py_any(py)
            }
        }
    }
}

impl ToPlain for Fault {
    fn to_plain(self, py: Python<'_>) -> PyResult<Bound<'_, PyAny>> {
        exception(py, &self)
    }
}

impl ToPlain for Vec<(String, Fault)> {
    fn to_plain(self, py: Python<'_>) -> PyResult<Bound<'_, PyAny>> {
        tuple(py, self.into_iter().map(|(name, fault)| (name, Plain(fault))))
    }
}

/// A result, or an exception that is not raised.
impl<T: ToPlain> ToPlain for Result<T> {
    fn to_plain(self, py: Python<'_>) -> PyResult<Bound<'_, PyAny>> {
        self.map_or_else(|fault| fault.to_plain(py), |value| value.to_plain(py))
    }
}

/// Most of an outcome's lists are empty, and an empty tuple costs nothing.
pub(super) fn tuple<'py, T: IntoPyObject<'py>>(
    py: Python<'py>,
    items: impl IntoIterator<Item = T, IntoIter: ExactSizeIterator>,
) -> PyResult<Bound<'py, PyAny>> {
    PyTuple::new(py, items).map(Bound::into_any)
}

pub(super) fn seconds(seconds: f64) -> Result<Duration> {
    Duration::try_from_secs_f64(seconds)
        .map_err(|_| Fault::invalid(format!("{seconds} is no length of time")))
}

impl<'py> FromPyObject<'_, 'py> for Plain<Value> {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        Ok(Self(match () {
            () if object.is_none() => Value::None,
            () if object.is_instance_of::<PyBool>() => Value::Bool(object.extract()?),
            () if object.is_instance_of::<PyInt>() => Value::Int(object.extract()?),
            () if object.is_instance_of::<PyFloat>() => Value::Float(object.extract()?),
            () if object.is_instance_of::<PyString>() => {
                Value::Text(object.cast::<PyString>()?.to_string_lossy().into())
            }
            () => tagged(&object)?,
        }))
    }
}

fn tagged(tuple: &Bound<'_, PyAny>) -> PyResult<Value> {
    let invalid = |error: jiff::Error| PyValueError::new_err(error.to_string());
    Ok(match tuple.get_item(0)?.extract::<String>()?.as_str() {
        "unknown" => Value::Unknown(tuple.get_item(1)?.extract()?),
        "percent" => Value::Percent(tuple.get_item(1)?.extract()?),
        "list" => Value::List(
            tuple
                .get_item(1)?
                .extract::<Vec<Plain<Value>>>()?
                .into_iter()
                .map(|item| item.0)
                .collect(),
        ),
        "clock" => {
            let (_, year, month, day, hour, minute, second): (String, _, _, _, _, _, _) =
                tuple.extract()?;
            DateTime::new(year, month, day, hour, minute, second, 0).map_err(invalid)?.into()
        }
        "tiling" => {
            let (_, columns, rows, position, frame): (String, _, _, _, Bound<PyAny>) =
                tuple.extract()?;
            let frame_compensation = match frame.extract::<bool>() {
                Ok(true) => FrameCompensation::On,
                Ok(false) => FrameCompensation::Off,
                Err(_) => frame.extract().map(|(h, v)| FrameCompensation::Widths(h, v))?,
            };
            Tiling { columns, rows, position, frame_compensation }.into()
        }
        "schedule" => {
            let time = |parts: Option<(i8, i8, i8, i32)>| {
                parts
                    .map(|(h, m, s, micro)| Time::new(h, m, s, micro * 1000))
                    .transpose()
                    .map_err(invalid)
            };
            let (_, start, end, Plain(source), days, weekly, enabled, tag): (
                String,
                _,
                _,
                Plain<Value>,
                _,
                _,
                _,
                _,
            ) = tuple.extract()?;
            Schedule {
                start: time(start)?,
                end: time(end)?,
                source: source.into(),
                days,
                weekly,
                enabled,
                tag,
            }
            .into()
        }
        _ => Value::Foreign(tuple.get_item(1)?.extract()?),
    })
}
