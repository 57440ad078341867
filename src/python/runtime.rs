//! The tokio runtime, and the one gate through which its results reach Python.
//!
//! A thread that attaches to an interpreter that is shutting down crashes it. So tokio's threads
//! never attach: they queue jobs for the gate's thread, and `atexit` closes the gate.

use std::future::{Ready, ready};
use std::pin::Pin;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, OnceLock, mpsc};

use pyo3::prelude::*;
use pyo3_async_runtimes::{TaskLocals, generic};

use crate::process::{PerProcess, lock};

type Job = Box<dyn FnOnce() + Send>;

static RUNTIME: PerProcess<OnceLock<Runtime>> = PerProcess::new();
static CLOSED: AtomicBool = AtomicBool::new(false);

pub(super) struct Runtime {
    pub tokio: tokio::runtime::Runtime,
    jobs: mpsc::Sender<Job>,
    /// Held while jobs run.
    busy: Arc<Mutex<()>>,
}

/// This process's runtime, unless the system has no thread or descriptor left for it just now.
pub(super) fn runtime() -> Option<&'static Runtime> {
    let start = || {
        // The work is waiting, so one worker serves ten thousand displays.
        let tokio = tokio::runtime::Builder::new_multi_thread()
            .worker_threads(1)
            .thread_name("panelwire")
            .enable_all()
            .build()
            .ok()?;
        let (jobs, queue) = mpsc::channel();
        let busy = Arc::new(Mutex::new(()));
        let held = busy.clone();
        std::thread::Builder::new()
            .name("panelwire-gate".into())
            .spawn(move || keep_gate(&queue, &held))
            .ok()?;
        Some(Runtime { tokio, jobs, busy })
    };
    let own = RUNTIME.get_or_init(OnceLock::new);
    if own.get().is_none()
        && let Err(spare) = own.set(start()?)
    {
        spare.tokio.shutdown_background();
    }
    own.get()
}

fn keep_gate(queue: &mpsc::Receiver<Job>, busy: &Mutex<()>) {
    while let Ok(first) = queue.recv() {
        let _busy = lock(busy);
        if !gate_is_closed() {
            Python::attach(|_| {
                std::iter::once(first).chain(queue.try_iter().take(256)).for_each(|job| job())
            });
        }
    }
}

#[pyfunction]
pub(super) fn gate_is_closed() -> bool {
    CLOSED.load(Ordering::SeqCst)
}

/// Lets no more jobs in, and waits for those that are running.
#[pyfunction]
pub(super) fn close_gate(py: Python<'_>) {
    CLOSED.store(true, Ordering::SeqCst);
    if let Some(runtime) = RUNTIME.get().and_then(OnceLock::get) {
        py.detach(|| drop(lock(&runtime.busy)));
    }
}

/// Our runtime, as pyo3-async-runtimes sees it.
pub(super) struct Gated;

/// A call catches its own panics, so no task has one to report.
pub(super) enum Never {}

impl generic::JoinError for Never {
    fn is_panic(&self) -> bool {
        match *self {}
    }

    fn into_panic(self) -> Box<dyn std::any::Any + Send> {
        match self {}
    }
}

impl generic::Runtime for Gated {
    type JoinError = Never;
    type JoinHandle = Ready<Result<(), Never>>;

    fn spawn<F: Future<Output = ()> + Send + 'static>(future: F) -> Self::JoinHandle {
        if let Some(runtime) = runtime() {
            runtime.tokio.spawn(future);
        }
        ready(Ok(()))
    }

    fn spawn_blocking<F: FnOnce() + Send + 'static>(job: F) -> Self::JoinHandle {
        if let Some(runtime) = runtime() {
            let _ = runtime.jobs.send(Box::new(job));
        }
        ready(Ok(()))
    }
}

/// Our futures never call back into Python, so they carry no event loop with them.
impl generic::ContextExt for Gated {
    fn scope<F: Future<Output = R> + Send + 'static, R>(
        _: TaskLocals,
        future: F,
    ) -> Pin<Box<dyn Future<Output = R> + Send>> {
        Box::pin(future)
    }

    fn get_task_locals() -> Option<TaskLocals> {
        None
    }
}
