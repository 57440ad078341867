//! Simulated displays that share a wire.

use std::collections::{BTreeMap, VecDeque};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;

use tokio::sync::Notify;
use tokio::time::Instant;

use super::fault::{Fault, Order};
use super::habit::Habit;
use super::panel::Panel;
use super::standby::{Conduct, Reception, Standby};
use crate::family::Family;
use crate::process::lock;
use crate::protocol::{Frame, Reason, Verdict};
use crate::setting::Value;

/// How many requests are remembered, so that a simulator can run for months.
const LOG: usize = 100_000;

pub(super) enum Parcel {
    Bytes(Vec<u8>),
    Noise { until: Instant },
    HangUp,
}

/// What is still to be sent: when, by which ID, and what.
pub(super) type Parcels = VecDeque<(Instant, u8, Parcel)>;

/// Simulated displays of one family that share a wire. Clones are the same displays.
#[derive(Clone)]
pub struct SimulatedChain {
    family: &'static Family,
    /// Tells its link from those of other chains.
    pub(super) number: u64,
    state: Arc<Mutex<State>>,
    /// Is told when the chain leaves the network, or may be about to.
    pub(super) left: Arc<Notify>,
}

struct State {
    panels: BTreeMap<u8, Panel>,
    orders: Vec<Order>,
    received: VecDeque<Frame>,
    conduct: Conduct,
    /// Replies that wait for the next connection.
    uncollected: Parcels,
    /// When a wake packet last found it off the network.
    woken: Option<Instant>,
    /// Until when another program has the only connection.
    held_until: Option<Instant>,
}

impl State {
    fn is_asleep(&self) -> bool {
        self.conduct.standby == Standby::Offline && self.panels.values().all(Panel::is_off)
    }

    /// Whether the first display has closed the port that the others depend on.
    fn is_cut_off(&self) -> bool {
        let has = |habit| self.conduct.habits.has(habit);
        self.panels.values().next().is_some_and(|first| {
            has(Habit::PortLeaves) && first.is_off()
                || has(Habit::PortRestarts) && first.is_starting(self.conduct)
        })
    }
}

impl SimulatedChain {
    /// Displays with these IDs, switched on. One at the broadcast ID answers broadcasts.
    pub fn new(family: &'static Family, ids: impl IntoIterator<Item = u8>) -> Self {
        static COUNT: AtomicU64 = AtomicU64::new(0);
        let panels = ids.into_iter().map(|id| (id, Panel::new(family, id))).collect();
        let (orders, received, conduct, uncollected, woken, held_until) = Default::default();
        let state = State { panels, orders, received, conduct, uncollected, woken, held_until };
        let state = Mutex::new(state).into();
        Self { family, number: COUNT.fetch_add(1, Ordering::Relaxed), state, left: Arc::default() }
    }

    /// The displays' family.
    pub fn family(&self) -> &'static Family {
        self.family
    }

    /// Chooses what the displays do in standby, and for how long after it they refuse or ignore
    /// all but power. [`Standby::Offline`] has to be chosen before the chain is served.
    pub fn set_standby(&self, standby: Standby, warm_up: Duration) {
        let conduct = &mut self.state().conduct;
        (conduct.standby, conduct.warm_up) = (standby, warm_up);
    }

    /// Gives the displays these habits, in place of those they had. They start with none.
    pub fn set_habits(&self, habits: impl IntoIterator<Item = Habit>) {
        let habits = habits.into_iter().collect();
        self.state().conduct.habits = habits;
    }

    /// How many keys and other steps a display has carried out, for the soak.
    #[doc(hidden)]
    pub fn steps(&self, id: u8) -> u64 {
        self.state().panels.get(&id).map_or(0, |panel| panel.steps)
    }

    /// How many power-offs a display was sent while it was off or about to be, for the soak.
    #[doc(hidden)]
    pub fn second_offs(&self, id: u8) -> u64 {
        self.state().panels.get(&id).map_or(0, |panel| panel.second_offs)
    }

    /// Whether a display is on once its acknowledged change of power is made, for the soak.
    #[doc(hidden)]
    pub fn will_be_on(&self, id: u8) -> bool {
        self.state().panels.get(&id).is_some_and(Panel::will_be_on)
    }

    /// Writes a setting that has a record to itself as a second controller would, for the soak.
    /// The write meets no fault, and is not among the requests received.
    #[doc(hidden)]
    pub fn meddle(&self, id: u8, name: &str, value: &Value) {
        let payloads = self.family.setting(name).ok().and_then(|own| own.payloads(value).ok());
        let State { panels, conduct, .. } = &mut *self.state();
        let Some((panel, payloads)) = panels.get_mut(&id).zip(payloads) else { return };
        for payload in payloads {
            panel.respond(&Frame::carrying(id, &payload), *conduct);
        }
    }

    /// Ends each new connection in memory at once for this long, as a port does that another
    /// program holds, for the soak.
    #[doc(hidden)]
    pub fn hold(&self, time: Duration) {
        self.state().held_until = Some(Instant::now() + time);
    }

    pub(super) fn is_held(&self) -> bool {
        lock(&self.state).held_until.is_some_and(|until| Instant::now() < until)
    }

    /// The displays as they are now, with the changes of power that have fallen due.
    fn state(&self) -> MutexGuard<'_, State> {
        let mut state = lock(&self.state);
        state.panels.values_mut().for_each(Panel::catch_up);
        state
    }

    pub(super) fn has(&self, habit: Habit) -> bool {
        lock(&self.state).conduct.habits.has(habit)
    }

    /// Whether a display has yet to make a change of power that it acknowledged.
    pub(super) fn is_turning(&self) -> bool {
        self.state().panels.values().any(Panel::is_turning)
    }

    /// Keeps what a closed connection had yet to send, for the next.
    pub(super) fn keep(&self, parcels: Parcels) {
        lock(&self.state).uncollected.extend(parcels);
    }

    pub(super) fn take_uncollected(&self) -> Parcels {
        std::mem::take(&mut lock(&self.state).uncollected)
    }

    pub(super) fn standby(&self) -> Standby {
        self.state().conduct.standby
    }

    /// Whether it is off the network: asleep, woken and still starting, or cut off.
    pub(super) fn is_offline(&self) -> bool {
        let state = self.state();
        state.is_asleep() || state.conduct.is_starting(state.woken) || state.is_cut_off()
    }

    /// Takes a wake packet, which switches on a chain that has left the network.
    pub(super) fn wake(&self) {
        let mut state = self.state();
        if state.is_asleep() {
            state.panels.values_mut().for_each(Panel::wake);
            state.woken = Some(Instant::now());
        }
    }

    /// Orders a fault. A request meets the first order that fits it.
    pub fn inject(&self, order: impl Into<Order>) {
        self.state().orders.extend(Some(order.into()).filter(|order| order.times != Some(0)));
    }

    /// Withdraws the faults that are still on order.
    pub fn heal(&self) {
        self.state().orders.clear();
    }

    /// The latest requests, oldest first, whichever ID they were for.
    pub fn received(&self) -> Vec<Frame> {
        self.state().received.iter().cloned().collect()
    }

    /// Like `received`, and forgets them.
    pub fn take_received(&self) -> Vec<Frame> {
        std::mem::take(&mut self.state().received).into()
    }

    /// The value of a display's setting, seen without the wire.
    pub fn value(&self, id: u8, name: &str) -> Option<Value> {
        self.state().panels.get(&id)?.value(self.family.setting(name).ok()?)
    }

    /// Gives values to one display, or to all. If one is wrong, none is set.
    #[cfg(feature = "python")]
    pub(crate) fn set(&self, id: Option<u8>, values: &[(&str, Value)]) -> crate::fault::Result<()> {
        let give = |panel: &mut Panel| {
            values
                .iter()
                .try_for_each(|(name, value)| panel.preset(self.family.require(name)?, value))
        };
        give(&mut Panel::new(self.family, 1))?;
        let mut state = self.state();
        let panels = &mut state.panels;
        if let Some(id) = id.filter(|id| !panels.contains_key(id)) {
            let ids = crate::words::join(panels.keys(), ", ");
            return Err(crate::fault::Fault::invalid(format!("id must be one of {ids}, not {id}")));
        }
        let chosen = panels.iter_mut().filter(|(own, _)| id.is_none_or(|id| id == **own));
        chosen.map(|(_, panel)| panel).try_for_each(give)?;
        if state.is_asleep() || state.is_cut_off() {
            self.left.notify_one();
        }
        Ok(())
    }

    /// Makes every display answer the payload `read` with the payload `reply`, or not at all.
    pub fn script(&self, read: &[u8], reply: Option<&[u8]>) {
        self.state().panels.values_mut().for_each(|panel| panel.script(read, reply));
    }

    /// Carries out a request, and returns the reply and what is to go wrong with it.
    pub(super) fn handle(&self, request: &Frame) -> (Option<Frame>, Option<Fault>) {
        let mut state = self.state();
        if state.received.len() == LOG {
            state.received.pop_front();
        }
        state.received.push_back(request.clone());
        let conduct = state.conduct;
        if request.id == self.family.protocol().profile().broadcast {
            let others = state.panels.iter_mut().filter(|(id, _)| **id != request.id);
            others.for_each(|(_, panel)| drop(panel.respond(request, conduct)));
        }
        let State { panels, orders, .. } = &mut *state;
        let Some(panel) = panels.get_mut(&request.id) else { return (None, None) };
        panel.second_offs +=
            u64::from(panel.power_asked(request) == Some(false) && !panel.will_be_on());
        let fault = take_fault(orders, request);
        let reply = match fault {
            _ if panel.reception(request, conduct) == Reception::Unheard => None,
            Some(Fault::Refuse(status)) => Some(panel.reply(request, Verdict::Refused(status))),
            Some(Fault::Ignore) => Some(panel.acknowledge(request)),
            _ => panel.respond(request, conduct),
        };
        (reply, fault)
    }

    /// The reply to a request with a wrong checksum.
    pub(super) fn handle_corrupt(&self, request: &Frame) -> Option<Frame> {
        self.state().panels.get(&request.id).map(|panel| panel.refuse(request, Reason::Damaged))
    }
}

fn take_fault(orders: &mut Vec<Order>, request: &Frame) -> Option<Fault> {
    let fits = |order: &Order| {
        order.id.is_none_or(|id| id == request.id)
            && order.code.is_none_or(|code| code == request.code)
            && request.data.starts_with(&order.data)
    };
    let at = orders.iter().position(fits)?;
    orders[at].times = orders[at].times.map(|times| times - 1);
    let fault = orders[at].fault.clone();
    orders.retain(|order| order.times != Some(0));
    Some(fault)
}
