//! Many displays at once.

use std::time::Duration;

use super::display::{Display, values};
use crate::error::Result;
use crate::job::fleet::{chains, each};
use crate::job::{Job, Task};
use crate::session::Stagger;

/// Displays that are worked on together. Links run side by side, the displays of a chain in turn
/// (but they wait together), and one's failure never stops the others.
#[derive(Debug, Clone, Default)]
pub struct Fleet {
    displays: Vec<Display>,
}

impl FromIterator<Display> for Fleet {
    fn from_iter<T: IntoIterator<Item = Display>>(displays: T) -> Self {
        Self { displays: displays.into_iter().collect() }
    }
}

impl Fleet {
    /// Its displays, in the order of the results.
    pub fn displays(&self) -> &[Display] {
        &self.displays
    }

    /// Does `work` on each display, given with its index, and returns the results in that order.
    ///
    /// The call that `work` starts with has its place in that display's queue from the moment at
    /// which this is first polled.
    ///
    /// Connections stay open afterwards, unless there are too many for the open-file limit.
    pub async fn each<T, F: Future<Output = T>>(
        &self,
        work: impl Fn(usize, Display) -> F,
    ) -> Vec<T> {
        let chains = chains(self.displays.iter().map(|display| &display.0));
        each(chains, |index| work(index, self.displays[index].clone())).await
    }

    /// Switches each display on, at least `stagger` after the one before, to spare the breaker.
    pub async fn power_on(&self, stagger: Duration) -> Vec<Result<()>> {
        let task = Task::Write(values(&[("power", true.into())]));
        let job = &Job { stagger: Stagger::of(stagger), ..task.into() };
        self.each(|_, display| async move { display.run(job.clone()).await.map(drop) }).await
    }
}
