//! Completes an asyncio future and wakes its task, wherever Ctrl-C strikes.
//!
//! A signal handler can raise in any Python code, and pyo3-async-runtimes prints and forgets what
//! is raised under it. So it gets a `Waiter` in place of the event loop. The only Python code that
//! a waiter runs is the loop's own scheduling, and it repeats that if it is interrupted.
//!
//! The interrupt is raised when the delivery has ended. The awaiting task converts its own result,
//! and stops its call if it fails. `test_interrupts.py` interrupts each bytecode of a delivery in
//! turn.
//!
//! These internals are assumed, so check them at an upgrade:
//!
//! - Of a loop, pyo3-async-runtimes 0.30 calls only `create_future` and `call_soon_threadsafe`. It
//!   adds one callback to the future, before any other, which acts only on a cancellation.
//! - `asyncio.Future` lists its callbacks in `_callbacks`, and with none it completes without
//!   running Python code. `asyncio._get_running_loop` runs none either.

use pyo3::exceptions::PyRuntimeError;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{IntoPyDict, PyTuple};

use super::runtime::{defer, through_gate};

/// A step that fails this often in a row is broken, not interrupted.
const TRIES: usize = 10;

static RUNNING_LOOP: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
static MAP: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
static NEXT: PyOnceLock<Py<PyAny>> = PyOnceLock::new();

/// Repeats a step until it gets through. What it raised is raised again after the delivery.
fn insist<T>(step: impl Fn() -> PyResult<T>) -> Option<T> {
    (0..TRIES).find_map(|_| step().map_err(defer).ok())
}

#[pyclass(frozen, module = "panelwire._core")]
pub(super) struct Waiter {
    future: Py<PyAny>,
    event_loop: Py<PyAny>,
}

impl Waiter {
    pub(super) fn new(future: Bound<'_, PyAny>) -> PyResult<Self> {
        let event_loop = future.call_method0(intern!(future.py(), "get_loop"))?.unbind();
        Ok(Self { future: future.unbind(), event_loop })
    }

    /// A future that is interrupted while it schedules its callbacks forgets them, and its task
    /// never wakes. So they are taken from it first, and scheduled here.
    fn complete_here(&self, completion: &Bound<'_, PyTuple>) -> PyResult<()> {
        let py = completion.py();
        let (future, event_loop) = (self.future.bind(py), self.event_loop.bind(py));
        if future.call_method0(intern!(py, "done"))?.is_truthy()? {
            return Ok(());
        }
        let callbacks: Vec<(Bound<'_, PyAny>, Bound<'_, PyAny>)> =
            future.getattr(intern!(py, "_callbacks"))?.extract()?;
        for (callback, _) in &callbacks {
            future.call_method1(intern!(py, "remove_done_callback"), (callback,))?;
        }
        completion.get_item(0)?.call1(completion.get_slice(1, completion.len()))?;
        // The first is pyo3-async-runtimes' own, which only looks for a cancellation.
        for (callback, context) in callbacks.iter().skip(1) {
            // An interrupted `call_soon` may have taken effect, and a task must not wake twice.
            // `next(map(callback, [future]), None)` calls it the first time only.
            let once = insist(|| MAP.import(py, "builtins", "map")?.call1((callback, (future,))));
            let options = [(intern!(py, "context"), context)].into_py_dict(py)?;
            insist(|| {
                let call = (NEXT.import(py, "builtins", "next")?, &once, py.None());
                event_loop.call_method(intern!(py, "call_soon"), call, Some(&options))
            });
        }
        Ok(())
    }
}

#[pymethods]
impl Waiter {
    fn create_future(&self) -> &Py<PyAny> {
        &self.future
    }

    /// `completion` is a function that completes the future, and its arguments. This never raises.
    #[pyo3(signature = (*completion, **_options))]
    fn call_soon_threadsafe(
        this: &Bound<'_, Self>,
        completion: &Bound<'_, PyTuple>,
        _options: Option<&Bound<'_, PyAny>>,
    ) {
        let py = this.py();
        let event_loop = this.get().event_loop.bind(py);
        insist(|| {
            if RUNNING_LOOP.import(py, "asyncio", "_get_running_loop")?.call0()?.is(event_loop) {
                return this.get().complete_here(completion);
            }
            let call = (this.getattr(intern!(py, "complete"))?, completion);
            match event_loop.call_method1(intern!(py, "call_soon_threadsafe"), call) {
                // If the loop was closed with the call pending, nobody is left to tell.
                Err(error)
                    if error.is_instance_of::<PyRuntimeError>(py)
                        && event_loop.call_method0("is_closed")?.is_truthy()? =>
                {
                    Ok(())
                }
                scheduled => scheduled.map(drop),
            }
        });
    }

    /// Runs in the future's own loop, when another thread has fetched the result.
    fn complete(&self, completion: &Bound<'_, PyTuple>) -> PyResult<()> {
        through_gate(|| self.complete_here(completion).unwrap_or_else(defer))
    }
}
