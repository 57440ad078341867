//! One budget of file descriptors, which all the links of the process share.
//!
//! A connection stays open for as long as the budget allows. Once that is spent, opening another
//! closes one on which no exchange is under way, or else waits until there is such a one.

use std::collections::BTreeMap;
use std::sync::{Mutex, Weak};
use std::time::{Duration, Instant};

use tokio::sync::Notify;

use crate::process::{PerProcess, lock};

/// The most connections, however many files may be open.
const MOST: usize = 16_384;
/// How soon a spent budget is measured again, as the program may have closed files of its own.
const MEASURED_FOR: Duration = Duration::from_secs(10);

/// A link whose connection can be given up.
pub(crate) trait Closable: Send + Sync {
    fn close_if_idle(&self);
}

#[derive(Default)]
struct Budget {
    account: Mutex<Account>,
    /// Serves those who wait for a descriptor in the order of their arrival.
    line: tokio::sync::Mutex<()>,
    /// Tells the first in that line of a descriptor that is free, or a link that is idle.
    news: Notify,
}

#[derive(Default)]
struct Account {
    used: usize,
    measure: Option<Measure>,
    /// The links that were idle when they were last heard of, by their address in memory.
    idle: BTreeMap<usize, Weak<dyn Closable>>,
}

/// Counting the open files takes as long as there are many, so the result is kept.
#[derive(Clone, Copy)]
struct Measure {
    allowed: usize,
    file_limit: usize,
    used: usize,
    at: Instant,
}

fn budget() -> &'static Budget {
    static BUDGET: PerProcess<Budget> = PerProcess::new();
    BUDGET.get_or_init(Budget::default)
}

fn file_limit() -> usize {
    #[cfg(unix)]
    if let Some(limit) = rustix::process::getrlimit(rustix::process::Resource::Nofile).current {
        return usize::try_from(limit).unwrap_or(usize::MAX);
    }
    usize::MAX
}

/// Whether the process can open no further file.
pub(super) fn is_out_of_files() -> bool {
    #[cfg(unix)]
    if let Err(error) = std::fs::File::open("/dev/null") {
        use rustix::io::Errno;
        let is_out = matches!(Errno::from_io_error(&error), Some(Errno::MFILE | Errno::NFILE));
        lock(&budget().account).measure.take_if(|_| is_out);
        return is_out;
    }
    false
}

impl Account {
    /// How many descriptors the links may have, leaving some for the rest of the program.
    fn allowed(&mut self) -> usize {
        let (file_limit, used) = (file_limit(), self.used);
        let holds = |known: &Measure| {
            known.file_limit == file_limit
                && used < 2 * known.used + 16
                && (used < known.allowed || known.at.elapsed() < MEASURED_FOR)
        };
        let measure = self.measure.filter(holds).unwrap_or_else(|| {
            let unlisted = if is_listable() { file_limit } else { file_limit / 2 };
            let open = std::fs::read_dir("/dev/fd").map_or(unlisted, Iterator::count);
            let free = file_limit.saturating_sub(open.saturating_sub(used));
            let allowed = (free - (free / 3 * 2).min(1024)).clamp(1, MOST);
            Measure { allowed, file_limit, used, at: Instant::now() }
        });
        self.measure.insert(measure).allowed
    }
}

/// Whether the system lists open files, so that a failure to list them means that none is left.
fn is_listable() -> bool {
    std::path::Path::new("/dev/fd").is_dir()
}

/// The right to have one file open, until this is dropped.
pub(crate) struct Permit(());

impl Permit {
    pub(super) async fn acquire() -> Self {
        let budget = budget();
        let _first = budget.line.lock().await;
        loop {
            let idle = {
                let mut account = lock(&budget.account);
                if account.used < account.allowed() {
                    account.used += 1;
                    return Self(());
                }
                account.idle.pop_first()
            };
            match idle {
                Some((_, link)) => link.upgrade().iter().for_each(|link| link.close_if_idle()),
                None => budget.news.notified().await,
            }
        }
    }
}

impl Drop for Permit {
    fn drop(&mut self) {
        let budget = budget();
        lock(&budget.account).used -= 1;
        budget.news.notify_one();
    }
}

/// Notes that no exchange is under way on `link` just now.
pub(crate) fn offer(link: Weak<dyn Closable>) {
    let budget = budget();
    if lock(&budget.account).idle.insert(link.as_ptr().addr(), link).is_none() {
        budget.news.notify_one();
    }
}

/// Forgets a link that is being dropped.
pub(crate) fn withdraw(link: &dyn Closable) {
    lock(&budget().account).idle.remove(&std::ptr::from_ref(link).addr());
}
