//! Our errors as the exceptions of `panelwire._errors`.

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyTuple};

use crate::error::parts::has_part;
use crate::{Error, Obstacle};

macro_rules! exceptions {
    ($($name:ident),*) => { $(pyo3::import_exception!(panelwire._errors, $name);)* };
}

exceptions!(
    PanelwireError,
    InvalidValueError,
    UnsupportedError,
    UnknownModelError,
    UnreachableError
);
exceptions!(NoReplyError, RefusedError, BadReplyError, MismatchError, SupersededError);

pub(super) fn exception<'py>(py: Python<'py>, mut error: Error) -> PyResult<Bound<'py, PyAny>> {
    let class = match error {
        Error::InvalidValue(_) => py.get_type::<InvalidValueError>(),
        Error::Unsupported(_) => py.get_type::<UnsupportedError>(),
        Error::UnknownModel(_) => py.get_type::<UnknownModelError>(),
        Error::Unreachable { .. } => py.get_type::<UnreachableError>(),
        Error::NoReply { .. } => py.get_type::<NoReplyError>(),
        Error::Refused { .. } => py.get_type::<RefusedError>(),
        Error::BadReply { .. } => py.get_type::<BadReplyError>(),
        Error::Mismatch(_) => py.get_type::<MismatchError>(),
        Error::Superseded { .. } => py.get_type::<SupersededError>(),
    };
    let exception = class.call1((error.marked(),))?;
    if let Some(details) = error.details() {
        exception.setattr("written", PyTuple::new(py, &details.written)?)?;
        exception.setattr("unwritten", PyTuple::new(py, &details.unwritten)?)?;
    }
    if error.may_have_happened() {
        exception.setattr("may_have_happened", true)?;
    }
    if error.is_ignored() {
        exception.setattr("ignored", true)?;
        exception.setattr("summary", "ignores that request")?;
    }
    match error {
        Error::Unreachable { obstacle, .. } => exception.setattr("reason", reason(obstacle))?,
        Error::NoReply { heard, .. } => exception.setattr("heard", PyBytes::new(py, &heard))?,
        Error::Refused { status, .. } => exception.setattr("status", status)?,
        Error::BadReply { reply, .. } => exception.setattr("reply", PyBytes::new(py, &reply))?,
        Error::Mismatch(message) if has_part(&message, "replacement") => {
            exception.setattr("replaced", true)?;
            exception.setattr("summary", "has been replaced")?;
        }
        _ => {}
    }
    Ok(exception)
}

fn reason(obstacle: Obstacle) -> &'static str {
    match obstacle {
        Obstacle::Missing => "missing",
        Obstacle::Busy => "busy",
        Obstacle::Permission => "permission",
        Obstacle::Refused => "refused",
        Obstacle::Timeout => "timeout",
        Obstacle::Secured => "secured",
        Obstacle::Other => "other",
    }
}

impl From<Error> for PyErr {
    fn from(error: Error) -> Self {
        Python::attach(|py| exception(py, error).map_or_else(|failure| failure, PyErr::from_value))
    }
}
