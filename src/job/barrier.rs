//! A fleet's "check all, then write": no display is written until each has been checked.

use std::time::Duration;

use tokio::sync::watch;
use tokio::time::timeout;

use crate::device::queue::Wait;
use crate::fault::{Fault, Result};
use crate::session::{Doing, Session};

/// After this long at a barrier, some display is being waited for. The others then count as waiting
/// too: reads pass them, and a power-off ends them.
const SLOW_BARRIER: Duration = Duration::from_secs(2);

/// How far the check of a whole fleet has come.
#[derive(Default)]
pub(super) struct Checking {
    pub unchecked: usize,
    /// The first fault that stops them all, and its display's index.
    pub rejection: Option<(usize, Fault)>,
}

/// One display's part in it.
pub(super) struct Barrier<'a> {
    pub all: &'a watch::Sender<Checking>,
    pub index: usize,
    pub stops_all: fn(&Fault) -> bool,
    /// The others are waiting for this one's check.
    pub is_awaited: bool,
}

impl Barrier<'_> {
    pub(super) fn arrive(&mut self, faults: &[(String, Fault)]) {
        let is_awaited = std::mem::take(&mut self.is_awaited);
        let stopper = faults.iter().find(|(_, fault)| (self.stops_all)(fault));
        self.all.send_if_modified(|all| {
            all.unchecked -= usize::from(is_awaited);
            all.rejection =
                all.rejection.take().or(stopper.map(|(_, fault)| (self.index, fault.clone())));
            is_awaited && all.unchecked == 0
        });
    }

    /// Waits for the checks of the others, and says whether the fleet may go on.
    pub(super) async fn pass(&self, session: Session<'_>, doing: Doing<'_>) -> Result<bool> {
        let is_open = || self.all.borrow().unchecked == 0;
        let opened =
            || async { drop(self.all.subscribe().wait_for(|all| all.unchecked == 0).await) };
        if !is_open() {
            let briefly = timeout(SLOW_BARRIER, opened());
            Session { wait: Wait::Barrier, ..session }.wait_for(doing, briefly).await?;
        }
        if !is_open() {
            session.wait_for(doing, opened()).await?;
        }
        Ok(self.all.borrow().rejection.is_none())
    }
}

impl Drop for Barrier<'_> {
    fn drop(&mut self) {
        self.arrive(&[]);
    }
}
