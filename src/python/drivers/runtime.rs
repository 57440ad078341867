//! The tokio runtime, and the one gate through which its results reach Python.
//!
//! A thread that attaches to an interpreter that is shutting down crashes it. So tokio's threads
//! never attach: they queue deliveries and send a byte to the wakeup socket, which event loops watch. A
//! loop's own thread then runs the deliveries, until `atexit` closes the gate.
//!
//! The first loop to hear the byte hands each result to its own loop (`_native/wakeup.py`). Only a
//! loop that cannot watch sockets, as is usual on Windows, needs a Python thread for that.
//!
//! A forked child inherits a runtime without threads, so the runtime and the gate are kept by
//! process ID, as the links are.
//!
//! pyo3-async-runtimes spawns a call, drops it when its asyncio future is cancelled, and makes the
//! delivery that completes that future. Its own runtime, threads and task locals are unused. It gets
//! `Gated`, whose "blocking pool" is the queue of deliveries, and a `Waiter` for an event loop.
//!
//! These internals are assumed, so check them at an upgrade:
//!
//! - pyo3-async-runtimes 0.30 attaches to Python only in the deliveries that it gives to
//!   `spawn_blocking`, and never waits for those. It needs the handle from `spawn` only to report a
//!   panic.
//! - pyo3 0.30 parks a thread that reattaches during exit, instead of unwinding it.

use std::cell::Cell;
use std::future::{Ready, ready};
use std::io::Read;
use std::pin::Pin;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Mutex, OnceLock};
use std::time::Duration;

use pyo3::prelude::*;
use pyo3_async_runtimes::{TaskLocals, generic};
use socket2::Socket;
use tokio::runtime::Runtime;

use crate::process::{PerProcess, lock};

type Delivery = Box<dyn FnOnce() + Send>;

static RUNTIME: PerProcess<OnceLock<Runtime>> = PerProcess::new();
static GATE: PerProcess<Gate> = PerProcess::new();
static CLOSED: AtomicBool = AtomicBool::new(false);

thread_local! {
    /// What Python raised in a delivery, which has no way to return it.
    static DEFERRED: Cell<Option<PyErr>> = const { Cell::new(None) };
}

struct Wakeup {
    sender: Socket,
    receiver: Socket,
    /// The receiver's number, as Python knows it.
    watched: i64,
}

#[derive(Default)]
struct Gate {
    deliveries: Mutex<Vec<Delivery>>,
    wakeup: OnceLock<Wakeup>,
    /// How many threads are running deliveries.
    busy: AtomicUsize,
}

fn gate() -> &'static Gate {
    GATE.get_or_init(Gate::default)
}

/// This process's runtime, unless the system has no thread or descriptor left for it just now.
pub(super) fn runtime() -> Option<&'static Runtime> {
    let own = RUNTIME.get_or_init(OnceLock::new);
    if own.get().is_none() {
        // The work is waiting, so one worker serves ten thousand displays.
        let mut builder = tokio::runtime::Builder::new_multi_thread();
        let new = builder.worker_threads(1).thread_name("panelwire").enable_all().build().ok()?;
        own.set(new).unwrap_or_else(Runtime::shutdown_background);
    }
    own.get()
}

fn take_over(detached: i64) -> std::io::Result<Socket> {
    // SAFETY: Python has detached the socket, so nothing else owns it.
    #[cfg(unix)]
    let socket: Socket = unsafe { std::os::fd::FromRawFd::from_raw_fd(detached as _) };
    #[cfg(windows)]
    let socket: Socket =
        unsafe { std::os::windows::io::FromRawSocket::from_raw_socket(detached as _) };
    socket.set_nonblocking(true).map(|()| socket)
}

/// Takes over a pair of sockets, and returns the one that is readable while deliveries wait.
/// A process keeps its first pair.
#[pyfunction]
pub(crate) fn open_gate(sender: i64, receiver: i64) -> PyResult<i64> {
    let new =
        Wakeup { sender: take_over(sender)?, receiver: take_over(receiver)?, watched: receiver };
    Ok(gate().wakeup.get_or_init(|| new).watched)
}

/// Runs the deliveries that wait, for whichever loops they are.
///
/// The byte is read here, so that no signal handler can come between it and its deliveries.
#[pyfunction]
pub(crate) fn deliver() -> PyResult<()> {
    let gate = gate();
    if let Some(wakeup) = gate.wakeup.get() {
        let _ = (&wakeup.receiver).read(&mut [0; 256]);
    }
    through_gate(|| {
        let deliveries = std::mem::take(&mut *lock(&gate.deliveries));
        deliveries.into_iter().for_each(|delivery| delivery());
    })
}

/// Does work that runs Python code, unless the gate is closed. Then raises what the work deferred.
pub(super) fn through_gate(work: impl FnOnce()) -> PyResult<()> {
    let gate = gate();
    gate.busy.fetch_add(1, SeqCst);
    if !gate_is_closed() {
        work();
    }
    gate.busy.fetch_sub(1, SeqCst);
    DEFERRED.take().map_or(Ok(()), Err)
}

/// Keeps an exception until the work in `through_gate` is done.
pub(super) fn defer(exception: PyErr) {
    DEFERRED.set(Some(exception));
}

#[pyfunction]
pub(crate) fn gate_is_closed() -> bool {
    CLOSED.load(SeqCst)
}

/// Lets no more deliveries in, and waits for those that are running.
#[pyfunction]
pub(crate) fn close_gate(py: Python<'_>) {
    CLOSED.store(true, SeqCst);
    while gate().busy.load(SeqCst) > 0 {
        py.detach(|| std::thread::sleep(Duration::from_millis(1)));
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
            runtime.spawn(future);
        }
        ready(Ok(()))
    }

    fn spawn_blocking<F: FnOnce() + Send + 'static>(delivery: F) -> Self::JoinHandle {
        let gate = gate();
        let mut deliveries = lock(&gate.deliveries);
        deliveries.push(Box::new(delivery));
        let is_first = deliveries.len() == 1;
        drop(deliveries);
        if let Some(wakeup) = gate.wakeup.get().filter(|_| is_first) {
            let _ = wakeup.sender.send(&[0]);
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
