//! Work that has not started yet, which a thread can wait for or an event loop await.

use std::panic::AssertUnwindSafe;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex};
use std::task::Poll;
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::{AbortHandle, BoxFuture, abortable};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3_async_runtimes::{TaskLocals, generic};
use tokio::runtime::Runtime;
use tokio::time::timeout;

use super::runtime::{Gated, runtime};
use super::waiter::Waiter;
use crate::process::lock;
use crate::python::errors::PanelwireError;

/// How long a waiting thread stays out of Python, where Ctrl-C is handled.
const SLICE: Duration = Duration::from_millis(50);

type Conversion = dyn FnOnce(Python<'_>) -> PyResult<Py<PyAny>> + Send;

/// A result that becomes a Python object once a thread is attached.
struct Deferred(Box<Conversion>);

impl Deferred {
    fn fault(message: &'static str) -> Self {
        Self(Box::new(move |_| Err(PanelwireError::new_err(message))))
    }
}

impl<'py> IntoPyObject<'py> for Deferred {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        Ok(self.0(py)?.into_bound(py))
    }
}

/// The result of an awaited call. The task that awaits it converts it, because a conversion can
/// run Python code, and Ctrl-C in that must not pass for the result of another thread's call.
#[pyclass(frozen, module = "panelwire._core")]
struct Ended(Mutex<Option<Deferred>>);

#[pymethods]
impl Ended {
    fn take(&self) -> Option<Deferred> {
        lock(&self.0).take()
    }
}

#[derive(Default)]
enum State {
    New(BoxFuture<'static, Deferred>),
    Running(mpsc::Receiver<Deferred>),
    #[default]
    Taken,
}

/// Counts the displays that a long call has dealt with.
#[derive(Clone, Default)]
pub(crate) struct Progress(Arc<AtomicUsize>);

impl Progress {
    pub(crate) fn add(&self, count: usize) {
        self.0.fetch_add(count, Ordering::Relaxed);
    }
}

#[pyclass(frozen, module = "panelwire._core")]
pub(crate) struct Call {
    state: Mutex<State>,
    abort: AbortHandle,
    halted: Arc<AtomicBool>,
    progress: Option<Progress>,
}

fn started() -> PyResult<&'static Runtime> {
    runtime().ok_or_else(|| {
        PanelwireError::new_err("panelwire cannot start: the process is out of threads or files")
    })
}

/// tokio may start tasks in any order. A first step on the caller's thread takes the call's place
/// in its queues, so that calls take effect in the order in which they were made.
fn first_step(runtime: &Runtime, work: &mut BoxFuture<'static, Deferred>) -> Option<Deferred> {
    let _inside = runtime.enter();
    work.now_or_never()
}

impl Call {
    pub(crate) fn new<T>(
        work: impl Future<Output = crate::fault::Result<T>> + Send + 'static,
    ) -> Self
    where
        T: for<'py> IntoPyObject<'py> + Send + 'static,
    {
        let halted = Arc::new(AtomicBool::new(false));
        let (is_halted, mut work) =
            (halted.clone(), Box::pin(AssertUnwindSafe(work).catch_unwind()));
        let (work, abort) = abortable(std::future::poll_fn(move |context| {
            if is_halted.load(Ordering::SeqCst) { Poll::Pending } else { work.poll_unpin(context) }
        }));
        let work = work.map(|result| match result {
            Ok(Ok(result)) => Deferred(Box::new(move |py| result?.into_py_any(py))),
            Ok(Err(_)) => {
                Deferred::fault("panelwire has a bug: please report this, with the lines above")
            }
            Err(_) => Deferred::fault("the call was cancelled"),
        });
        Self { state: Mutex::new(State::New(work.boxed())), abort, halted, progress: None }
    }

    /// For long work, which runs on the worker. It has to yield once it has taken its places.
    pub(crate) fn counting(self, progress: Progress) -> Self {
        Self { progress: Some(progress), ..self }
    }

    fn wait_a_slice(&self, runtime: &Runtime) -> Option<Deferred> {
        let mut state = lock(&self.state);
        match std::mem::take(&mut *state) {
            State::New(mut work) => {
                // Most calls end within a slice, and are quickest on the caller's own thread.
                // The rest move to the worker, to run on while Python handles signals.
                let result = match self.progress {
                    None => runtime.block_on(async { timeout(SLICE, &mut work).await.ok() }),
                    Some(_) => first_step(runtime, &mut work),
                };
                if result.is_some() {
                    return result;
                }
                let (sender, receiver) = mpsc::channel();
                runtime.spawn(async move { sender.send(work.await).is_ok() });
                *state = State::Running(receiver);
                None
            }
            State::Running(receiver) => match receiver.recv_timeout(SLICE) {
                Err(RecvTimeoutError::Timeout) => {
                    *state = State::Running(receiver);
                    None
                }
                result => Some(result.unwrap_or_else(|_| Deferred::fault("the call was lost"))),
            },
            State::Taken => Some(Deferred::fault("the call has been made already")),
        }
    }
}

#[pymethods]
impl Call {
    /// Waits a moment. Returns the result in a tuple, or None if there is none yet.
    fn wait(&self, py: Python<'_>) -> PyResult<Option<(Deferred,)>> {
        let runtime = started()?;
        Ok(py.detach(|| self.wait_a_slice(runtime)).map(|result| (result,)))
    }

    /// Starts the work, and gives the asyncio `future` an `Ended` when it is done.
    fn start(&self, py: Python<'_>, future: Bound<'_, PyAny>) -> PyResult<()> {
        let runtime = started()?;
        let locals = TaskLocals::new(Bound::new(py, Waiter::new(future)?)?.into_any());
        let State::New(mut work) = std::mem::take(&mut *lock(&self.state)) else {
            return Err(PanelwireError::new_err("the call has been made already"));
        };
        if let Some(result) = py.detach(|| first_step(runtime, &mut work)) {
            work = std::future::ready(result).boxed();
        }
        let work = work.map(|result| Ok(Ended(Mutex::new(Some(result)))));
        generic::future_into_py_with_locals::<Gated, _, _>(py, locals, work).map(drop)
    }

    /// Stops the work from going further, but leaves it its place in the queue for a moment.
    /// Tasks are cancelled in groups, and the next in the queue may be about to be.
    fn halt(&self) -> PyResult<()> {
        self.halted.store(true, Ordering::SeqCst);
        // The event loop drops the work at its next turn. This is for a loop that is held up.
        let abort = self.abort.clone();
        started()?.spawn(async move {
            tokio::time::sleep(2 * SLICE).await;
            abort.abort();
        });
        Ok(())
    }

    /// Stops the work at once. A thread that was waiting for it returns with the link free.
    fn cancel(&self, py: Python<'_>) {
        self.abort.abort();
        let state = std::mem::take(&mut *lock(&self.state));
        if let State::Running(receiver) = state {
            py.detach(move || drop(receiver.recv_timeout(SLICE)));
        }
    }

    #[getter]
    fn done(&self) -> usize {
        self.progress.as_ref().map_or(0, |progress| progress.0.load(Ordering::Relaxed))
    }
}
