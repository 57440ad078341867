//! Keeps a fleet's place in its displays' queues, from its detection to the call that follows.
//!
//! Python must know the families before it can check values, so such a call is made in two parts.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::select;
use pyo3::prelude::*;
use tokio::time::sleep;

use crate::device::queue::Wait;
use crate::fleet::Reservations;
use crate::process::lock;

/// After this long, a detection is waiting for some display, and the others' places count as
/// waiting too: reads pass them, and a power-off ends them.
const SLOW: Duration = Duration::from_secs(2);
/// How long the places are kept for a caller that does not come back, as when its loop has stopped.
const LAPSE: Duration = Duration::from_secs(5);

#[pyclass(frozen, module = "panelwire._core")]
#[derive(Clone, Default)]
pub(super) struct Hold(Arc<Mutex<Option<Reservations>>>);

impl Hold {
    pub(super) fn take(&self) -> Option<Reservations> {
        lock(&self.0).take()
    }

    fn with_places(&self, change: impl FnOnce(&[Option<crate::display::Place>])) {
        if let Some(held) = &*lock(&self.0) {
            change(&lock(&held.places));
        }
    }

    /// Moves a place to the link on which detection has found its display.
    pub(super) fn follow(&self, index: usize) {
        self.with_places(|places| places[index].iter().for_each(|place| drop(place.follow())));
    }

    /// Keeps `places` during `detection`, and for a while after it.
    pub(super) fn keep<T>(
        self,
        places: Reservations,
        detection: impl Future<Output = T>,
    ) -> impl Future<Output = T> {
        *lock(&self.0) = Some(places);
        async move {
            let slow = sleep(SLOW).then(|()| {
                self.with_places(|all| all.iter().flatten().for_each(|p| p.step_back(Wait::Start)));
                std::future::pending::<T>()
            });
            let result = select(Box::pin(detection), Box::pin(slow)).await.factor_first().0;
            tokio::spawn(sleep(LAPSE).map(move |()| drop(self.take())));
            result
        }
    }
}

#[pymethods]
impl Hold {
    #[new]
    fn new() -> Self {
        Self::default()
    }

    fn close(&self, py: Python<'_>) {
        py.detach(|| drop(self.take()));
    }
}
