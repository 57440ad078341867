//! Shares one link among all displays at an address, and closes it with its last user.

use std::cell::Cell;
use std::collections::HashMap;
use std::ops::{Deref, DerefMut};
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, Mutex, Weak};
use std::time::{Duration, Instant};

use tokio::sync::MutexGuard;

use super::opening::LINGER;
use super::wire::Wire;
use crate::device::Chain;
use crate::fault::{Fault, Kind, Result};
use crate::process::{self, PerProcess, lock};
use crate::protocol::Protocol;
use crate::transport::{Endpoint, budget};
use crate::words::option;

/// How long a closed link remembers what it is owed and what it switched, for its next user.
const MEMORY: Duration = Duration::from_secs(300);

thread_local! {
    /// While this is set, the thread's claims are only tried, in a registry of their own. So a new
    /// site can be checked for its own conflicts while the old one still has the links.
    pub(crate) static IS_TRIAL: Cell<bool> = const { Cell::new(false) };
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
enum Key {
    Tcp(String, u16),
    Serial(PathBuf),
    Memory(u64),
}

type Birth = Option<(i64, i64)>;

/// A protocol, and the age of the device node when it was named.
type Named = (&'static dyn Protocol, Birth);

struct Shared {
    wire: tokio::sync::Mutex<Wire>,
    chain: Mutex<Chain>,
    /// The protocol that its users have named, for as long as one of them is left.
    named: Mutex<Weak<Named>>,
    /// Whether a task looks after its connection.
    watched: AtomicBool,
}

impl budget::Closable for Shared {
    fn close_if_idle(&self) {
        self.wire.try_lock().iter_mut().for_each(|wire| wire.hang_up());
    }
}

impl Drop for Shared {
    fn drop(&mut self) {
        budget::withdraw(self);
    }
}

/// Looks at an idle connection until it is closed.
async fn watch(link: Weak<Shared>) {
    loop {
        tokio::time::sleep(LINGER).await;
        let Some(link) = link.upgrade() else { return };
        if let Ok(mut wire) = link.wire.try_lock() {
            wire.close_if_unused();
            if wire.connection.is_none() {
                return link.watched.store(false, SeqCst);
            }
        };
    }
}

/// The lock on a wire. Its fields are dropped in order, so the link is idle by the time it is offered.
pub(crate) struct WireGuard<'a> {
    wire: MutexGuard<'a, Wire>,
    _offer: Offer<'a>,
}

/// Offers a link's descriptor to the budget when it is dropped.
struct Offer<'a>(&'a Arc<Shared>);

impl Drop for Offer<'_> {
    fn drop(&mut self) {
        budget::offer(Arc::<Shared>::downgrade(self.0));
    }
}

impl Deref for WireGuard<'_> {
    type Target = Wire;

    fn deref(&self) -> &Wire {
        &self.wire
    }
}

impl DerefMut for WireGuard<'_> {
    fn deref_mut(&mut self) -> &mut Wire {
        &mut self.wire
    }
}

struct Entry {
    shared: Arc<Shared>,
    users: usize,
    baudrate: Option<u32>,
    /// When its last user left, and the age of the device node then.
    left: Option<(Instant, Birth)>,
}

#[derive(Default)]
struct Registry {
    links: HashMap<Key, Entry>,
    swept: Option<Instant>,
}

fn registry(is_trial: bool) -> std::sync::MutexGuard<'static, Registry> {
    static REGISTRIES: PerProcess<[Mutex<Registry>; 2]> = PerProcess::new();
    lock(&REGISTRIES.get_or_init(Default::default)[usize::from(is_trial)])
}

impl Registry {
    /// The key of the link that serves `key`: its own, or that of another name for its port.
    /// Links are kept by name and not by device, because adapters swap devices when replugged.
    fn shared(&mut self, key: Key) -> Key {
        let Some(device) = key.device().filter(|_| !self.links.contains_key(&key)) else {
            return key;
        };
        let alias = self.links.iter().find(|(other, _)| other.device().as_ref() == Some(&device));
        match alias.map(|(other, entry)| (other.clone(), entry.users)) {
            Some((unused, 0)) => {
                let entry = self.links.remove(&unused);
                self.links.extend(entry.map(|entry| (key.clone(), entry)));
                key
            }
            Some((other, _)) => other,
            None => key,
        }
    }
}

impl Key {
    fn of(endpoint: &Endpoint) -> Self {
        match endpoint {
            Endpoint::Tcp { host, port } => Self::Tcp(host.clone(), *port),
            Endpoint::Serial { path, .. } if cfg!(windows) => {
                Self::Serial(path.trim_start_matches(r"\\.\").to_uppercase().into())
            }
            Endpoint::Serial { path, .. } => Self::Serial(path.into()),
            Endpoint::Memory(number, _) => Self::Memory(*number),
        }
    }

    /// The device that a port's name leads to now. Windows would open the port to find out.
    fn device(&self) -> Option<PathBuf> {
        let Self::Serial(path) = self else { return None };
        cfg!(unix).then(|| path.canonicalize().ok()).flatten()
    }

    /// Tells a device from a later one that took its name.
    fn birth(&self) -> Birth {
        #[cfg(unix)]
        if let Self::Serial(path) = self {
            use std::os::unix::fs::MetadataExt;
            return path.metadata().ok().map(|node| (node.ctime(), node.ctime_nsec()));
        }
        None
    }
}

/// One user's claim on a link. Taking it opens nothing.
pub(crate) struct Link {
    key: Key,
    /// This user's own name for the port, if the link goes by another.
    alias: Option<Key>,
    shared: Arc<Shared>,
    _named: Option<Arc<Named>>,
    pid: u32,
    is_trial: bool,
}

impl Link {
    pub(crate) fn claim(
        endpoint: &Endpoint,
        protocol: Option<&'static dyn Protocol>,
    ) -> Result<Self> {
        let baudrate = match endpoint {
            Endpoint::Serial { baudrate, .. } => Some(*baudrate),
            _ => None,
        };
        let fresh = || Entry {
            shared: Arc::new(Shared {
                wire: Wire::new(endpoint.clone()).into(),
                chain: Mutex::default(),
                named: Mutex::default(),
                watched: false.into(),
            }),
            users: 0,
            baudrate,
            left: None,
        };
        let is_trial = IS_TRIAL.get();
        let mut registry = registry(is_trial);
        let own = Key::of(endpoint);
        let key = registry.shared(own.clone());
        let alias = (own != key).then_some(own);
        let entry = registry.links.entry(key.clone()).or_insert_with(fresh);
        if let Some((when, birth)) = entry.left.take() {
            if when.elapsed() > MEMORY || birth != key.birth() {
                *entry = fresh();
            } else if let Ok(mut wire) = entry.shared.wire.try_lock() {
                wire.endpoint = endpoint.clone();
                entry.baudrate = baudrate;
                wire.answered = None;
            }
        }
        if let (Endpoint::Serial { path, baudrate }, Some(other)) = (endpoint, entry.baudrate)
            && *baudrate != other
        {
            return Err(Fault::new(
                Kind::LinkConflict,
                format!(
                    "{} must be {other} on {path}, not {baudrate}: another display uses the port at that rate. \
                 Close that one, or give both the same rate",
                    option("baudrate")
                ),
            ));
        }
        let mut _named = None;
        if let Some(protocol) = protocol {
            let (mut named, birth) = (lock(&entry.shared.named), key.birth());
            let known = named.upgrade();
            let detected = || entry.shared.wire.try_lock().ok()?.spoken();
            let other = known
                .as_deref()
                .map_or_else(detected, |&(other, then)| (then == birth).then_some(other));
            if let Some(other) = other.filter(|other| **other != *protocol) {
                return Err(Fault::new(
                    Kind::LinkConflict,
                    format!(
                        "this family speaks {}, but another display at that address speaks {}. One link \
                     carries one protocol: check the families, or close that display",
                        protocol.profile().name,
                        other.profile().name
                    ),
                ));
            }
            let own =
                known.filter(|_| other.is_some()).unwrap_or_else(|| Arc::new((protocol, birth)));
            *named = Arc::downgrade(_named.insert(own));
        }
        entry.users += 1;
        Ok(Self { key, alias, shared: entry.shared.clone(), _named, pid: process::id(), is_trial })
    }

    /// Whether it was claimed by this process, rather than inherited through `fork`.
    pub(crate) fn is_ours(&self) -> bool {
        self.pid == process::id()
    }

    /// Whether it is ours, is no trial, and still leads where its user's name does. Replugging can part them.
    pub(crate) fn is_current(&self) -> bool {
        self.is_ours()
            && !self.is_trial
            && self.alias.as_ref().is_none_or(|own| own.device() == self.key.device())
    }

    /// Waits for the link, in order of arrival. Nothing else is sent until the guard is dropped.
    pub(crate) async fn lock(&self) -> WireGuard<'_> {
        // A waiter that is cancelled may have been handed the lock, so it makes the offer too.
        let _offer = Offer(&self.shared);
        // tokio's mutex (1.54) serves its waiters in order, and a cancelled one leaves the queue.
        WireGuard { wire: self.shared.wire.lock().await, _offer }
    }

    /// Locks the link for an exchange. With `shared_after`, it is afterwards left to other programs,
    /// once a reply that is still owed has had so long.
    pub(crate) async fn lock_to_talk(&self, shared_after: Option<Duration>) -> WireGuard<'_> {
        let mut wire = self.lock().await;
        wire.shared_after = shared_after;
        let needs_watch = shared_after.is_some() || matches!(self.key, Key::Serial(_));
        if needs_watch && !self.shared.watched.swap(true, SeqCst) {
            tokio::spawn(watch(Arc::downgrade(&self.shared)));
        }
        wire
    }

    /// The protocol of the families that its users have named.
    pub(crate) fn named_protocol(&self) -> Option<&'static dyn Protocol> {
        lock(&self.shared.named).upgrade().map(|named| named.0)
    }

    pub(crate) fn chain(&self) -> std::sync::MutexGuard<'_, Chain> {
        lock(&self.shared.chain)
    }

    /// A number that the users of one link have in common.
    pub(crate) fn identity(&self) -> usize {
        Arc::as_ptr(&self.shared).addr()
    }

    /// Whether using it will take another file descriptor.
    pub(crate) fn needs_descriptor(&self) -> bool {
        !matches!(self.key, Key::Memory(_))
            && self.shared.wire.try_lock().is_ok_and(|wire| wire.connection.is_none())
    }

    /// Closes the connection, which the next request opens again.
    pub(crate) async fn hang_up(&self) {
        self.lock().await.hang_up();
    }
}

impl Drop for Link {
    fn drop(&mut self) {
        // The parent's sockets are registered with the parent's event queue: leave them be.
        if !self.is_ours() {
            return;
        }
        let mut registry = registry(self.is_trial);
        let Some(entry) = registry.links.get_mut(&self.key) else { return };
        entry.users -= 1;
        if entry.users > 0 {
            return;
        }
        // Closed under the registry's lock, so that the next user cannot find the port busy.
        // With no user left, only the watcher or the budget can have the wire, and only for a moment.
        let owed = loop {
            if let Ok(mut wire) = self.shared.wire.try_lock() {
                wire.hang_up();
                break !wire.is_clear();
            }
            std::thread::yield_now();
        };
        let recent = self.chain().retire(MEMORY);
        if (owed || recent) && !matches!(self.key, Key::Memory(_)) {
            entry.left = Some((Instant::now(), self.key.birth()));
        } else {
            registry.links.remove(&self.key);
        }
        if registry.swept.is_none_or(|swept| swept.elapsed() > MEMORY) {
            registry
                .links
                .retain(|_, entry| entry.left.is_none_or(|(when, _)| when.elapsed() < MEMORY));
            registry.swept = Some(Instant::now());
        }
    }
}
