//! State that a forked child must not share with its parent.

use std::sync::OnceLock;

/// This process's ID. Every read asks for it, so on Linux it is kept until the next `fork`.
pub(crate) fn id() -> u32 {
    #[cfg(target_os = "linux")]
    {
        use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

        static KEPT: AtomicU32 = AtomicU32::new(0);
        extern "C" fn forget() {
            KEPT.store(0, Relaxed);
        }
        match KEPT.load(Relaxed) {
            // SAFETY: the handler only stores to an atomic, and may be registered more than once.
            0 if unsafe { libc::pthread_atfork(None, None, Some(forget)) } == 0 => {
                KEPT.store(std::process::id(), Relaxed);
            }
            0 => {}
            kept => return kept,
        }
    }
    std::process::id()
}

/// One `T` for each process.
///
/// A child inherits its parent's `T` with locks held by threads that do not exist in the child.
/// It steps past that one, never touching or dropping it, and makes its own.
pub(crate) struct PerProcess<T> {
    own: OnceLock<(u32, T)>,
    child: OnceLock<Box<Self>>,
}

impl<T> PerProcess<T> {
    pub(crate) const fn new() -> Self {
        Self { own: OnceLock::new(), child: OnceLock::new() }
    }

    pub(crate) fn get_or_init(&self, make: impl Fn() -> T) -> &T {
        let pid = id();
        let mut slot = self;
        loop {
            let (owner, value) = slot.own.get_or_init(|| (pid, make()));
            if *owner == pid {
                return value;
            }
            slot = slot.child.get_or_init(|| Box::new(Self::new()));
        }
    }
}

/// Locks a mutex whose data stays sound if a holder panicked.
pub(crate) fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
