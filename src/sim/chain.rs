//! Simulated displays that share a wire.

use std::collections::{BTreeMap, VecDeque};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use tokio::sync::Notify;
use tokio::time::Instant;

use super::fault::{Fault, Order};
use super::panel::Panel;
use super::standby::{Habits, Reception, Standby};
use crate::family::Family;
use crate::frame::{Frame, Reason, Verdict};
use crate::process::lock;
use crate::setting::Value;

/// How many requests are remembered, so that a simulator can run for months.
const LOG: usize = 100_000;

/// Simulated displays of one family that share a wire. Clones are the same displays.
#[derive(Clone)]
pub struct SimulatedChain {
    family: &'static Family,
    /// Tells its link from those of other chains.
    pub(super) number: u64,
    state: Arc<Mutex<State>>,
    /// Is told when the chain leaves the network.
    pub(super) left: Arc<Notify>,
}

struct State {
    panels: BTreeMap<u8, Panel>,
    orders: Vec<Order>,
    received: VecDeque<Frame>,
    habits: Habits,
    /// When a wake packet last found it off the network.
    woken: Option<Instant>,
}

impl State {
    fn is_asleep(&self) -> bool {
        self.habits.standby == Standby::Offline && self.panels.values().all(Panel::is_off)
    }
}

impl SimulatedChain {
    /// Displays with these IDs, switched on. One at the broadcast ID answers broadcasts.
    pub fn new(family: &'static Family, ids: impl IntoIterator<Item = u8>) -> Self {
        static COUNT: AtomicU64 = AtomicU64::new(0);
        let panels = ids.into_iter().map(|id| (id, Panel::new(family, id))).collect();
        let (orders, received, habits, woken) = Default::default();
        let state = Mutex::new(State { panels, orders, received, habits, woken }).into();
        Self { family, number: COUNT.fetch_add(1, Ordering::Relaxed), state, left: Arc::default() }
    }

    /// The displays' family.
    pub fn family(&self) -> &'static Family {
        self.family
    }

    /// Chooses what the displays do in standby, and for how long after it they refuse or ignore
    /// all but power. [`Standby::Offline`] has to be chosen before the chain is served.
    pub fn set_standby(&self, standby: Standby, warm_up: Duration) {
        lock(&self.state).habits = Habits { standby, warm_up };
    }

    /// How many keys and other steps a display has carried out, for the soak.
    #[doc(hidden)]
    pub fn steps(&self, id: u8) -> u64 {
        lock(&self.state).panels.get(&id).map_or(0, |panel| panel.steps)
    }

    pub(super) fn standby(&self) -> Standby {
        lock(&self.state).habits.standby
    }

    /// Whether it is off the network: asleep, or woken and still starting.
    pub(super) fn is_offline(&self) -> bool {
        let state = lock(&self.state);
        state.is_asleep() || state.habits.is_starting(state.woken)
    }

    /// Takes a wake packet, which switches on a chain that has left the network.
    pub(super) fn wake(&self) {
        let mut state = lock(&self.state);
        if state.is_asleep() {
            state.panels.values_mut().for_each(Panel::wake);
            state.woken = Some(Instant::now());
        }
    }

    /// Orders a fault. A request meets the first order that fits it.
    pub fn inject(&self, order: impl Into<Order>) {
        lock(&self.state).orders.extend(Some(order.into()).filter(|order| order.times != Some(0)));
    }

    /// Withdraws the faults that are still on order.
    pub fn heal(&self) {
        lock(&self.state).orders.clear();
    }

    /// The latest requests, oldest first, whichever ID they were for.
    pub fn received(&self) -> Vec<Frame> {
        lock(&self.state).received.iter().cloned().collect()
    }

    /// Like `received`, and forgets them.
    pub fn take_received(&self) -> Vec<Frame> {
        lock(&self.state).received.drain(..).collect()
    }

    /// The value of a display's setting, seen without the wire.
    pub fn value(&self, id: u8, name: &str) -> Option<Value> {
        lock(&self.state).panels.get(&id)?.value(self.family.setting(name).ok()?)
    }

    /// Makes every display answer the payload `read` with the payload `reply`, or not at all.
    pub fn script(&self, read: &[u8], reply: Option<&[u8]>) {
        lock(&self.state).panels.values_mut().for_each(|panel| panel.script(read, reply));
    }

    /// Carries out a request, and returns the reply and what is to go wrong with it.
    pub(super) fn handle(&self, request: &Frame) -> (Option<Frame>, Option<Fault>) {
        let mut state = lock(&self.state);
        if state.received.len() == LOG {
            state.received.pop_front();
        }
        state.received.push_back(request.clone());
        let habits = state.habits;
        if request.id == self.family.protocol().traits().broadcast {
            state
                .panels
                .iter_mut()
                .filter(|(id, _)| **id != request.id)
                .for_each(|(_, panel)| drop(panel.respond(request, habits)));
        }
        let State { panels, orders, .. } = &mut *state;
        let Some(panel) = panels.get_mut(&request.id) else { return (None, None) };
        let fault = take_fault(orders, request);
        let reply = match fault {
            _ if panel.reception(request, habits) == Reception::Unheard => None,
            Some(Fault::Refuse(status)) => Some(panel.reply(request, Verdict::Refused(status))),
            Some(Fault::Ignore) => Some(panel.acknowledge(request)),
            _ => panel.respond(request, habits),
        };
        (reply, fault)
    }

    /// The reply to a request with a wrong checksum.
    pub(super) fn handle_corrupt(&self, request: &Frame) -> Option<Frame> {
        lock(&self.state)
            .panels
            .get(&request.id)
            .map(|panel| panel.refuse(request, Reason::Damaged))
    }
}

fn take_fault(orders: &mut Vec<Order>, request: &Frame) -> Option<Fault> {
    let fits = |order: &Order| {
        order.id.is_none_or(|id| id == request.id)
            && order.code.is_none_or(|code| code == request.code)
    };
    let at = orders.iter().position(fits)?;
    orders[at].times = orders[at].times.map(|times| times - 1);
    Some(if orders[at].times == Some(0) {
        orders.remove(at).fault
    } else {
        orders[at].fault.clone()
    })
}
