//! Our faults as the exceptions of `panelwire._errors`.

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyTuple};

use crate::fault::{Fault, Kind, Obstacle};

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
exceptions!(QueueFullError);

pub(super) fn exception<'py>(py: Python<'py>, fault: &Fault) -> PyResult<Bound<'py, PyAny>> {
    let class = match fault.kind {
        Kind::InvalidValue | Kind::SuitsNoFamily | Kind::LinkConflict => {
            py.get_type::<InvalidValueError>()
        }
        Kind::Unsupported | Kind::Lacking | Kind::ReadOnly => py.get_type::<UnsupportedError>(),
        Kind::UnknownModel => py.get_type::<UnknownModelError>(),
        Kind::Unreachable(_) => py.get_type::<UnreachableError>(),
        Kind::NoReply(_) => py.get_type::<NoReplyError>(),
        Kind::Refused(..) => py.get_type::<RefusedError>(),
        Kind::BadReply => py.get_type::<BadReplyError>(),
        Kind::Mismatch | Kind::Replaced => py.get_type::<MismatchError>(),
        Kind::Superseded => py.get_type::<SupersededError>(),
        Kind::QueueFull => py.get_type::<QueueFullError>(),
    };
    let exception = class.call1((fault.to_string(),))?;
    exception.setattr("_unnamed", fault.message(None))?;
    exception.setattr("_headline", fault.headline(None))?;
    exception.setattr("_sentences", PyTuple::new(py, fault.sentences())?)?;
    exception.setattr("_setting", fault.setting)?;
    exception.setattr("written", PyTuple::new(py, &fault.written)?)?;
    exception.setattr("unwritten", PyTuple::new(py, &fault.unwritten)?)?;
    match fault.kind {
        Kind::Unreachable(obstacle) => exception.setattr("reason", reason(obstacle))?,
        Kind::NoReply(_) => exception.setattr("heard", PyBytes::new(py, &fault.bytes))?,
        Kind::Refused(status, ..) => exception.setattr("status", status)?,
        Kind::BadReply => exception.setattr("reply", PyBytes::new(py, &fault.bytes))?,
        Kind::Lacking => exception.setattr("_lacking", (fault.family, &fault.detail))?,
        _ => {}
    }
    for (flag, holds, summary) in [
        ("may_have_happened", fault.may_have_happened, None),
        ("_is_read_only", fault.kind == Kind::ReadOnly, None),
        ("ignored", fault.is_ignored(), Some("ignores that request")),
        ("replaced", fault.kind == Kind::Replaced, Some("has been replaced")),
        ("_was_not_asked", fault.was_not_asked(), Some("is in use by another program")),
        ("_in_standby", fault.in_standby, Some("is in standby")),
    ] {
        if holds {
            exception.setattr(flag, true)?;
            summary.map_or(Ok(()), |summary| exception.setattr("summary", summary))?;
        }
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

impl From<Fault> for PyErr {
    fn from(fault: Fault) -> Self {
        Python::attach(|py| exception(py, &fault).map_or_else(|failure| failure, PyErr::from_value))
    }
}

impl From<crate::Error> for PyErr {
    fn from(error: crate::Error) -> Self {
        Fault::from(error).into()
    }
}
