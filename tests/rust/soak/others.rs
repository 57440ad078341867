//! What others do to the chain: they change its displays, hold its link, and keep an NEC busy.

use std::time::Duration;

use panelwire::Value;
use panelwire::sim::{Fault, Order, Standby};
use tokio::time::{Instant, sleep};

use crate::model::{Call, Entry, Outcome, Sight};
use crate::{IDS, SETTLING, Soak, WARM_UP, WIRE};

/// Within the 15 s for which an NEC may be busy.
const SHORT_BUSY: Duration = Duration::from_secs(14);
/// Within the least wait for a port that is taken: twice the timeout of a single try.
const SHORT_HOLD: Duration = Duration::from_millis(1_900);

/// A time in which nothing can be learnt of a display.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Spell {
    /// Another program has the only connection.
    Held,
    /// Every display answers "BE" to all that it hears.
    Busy,
}

/// A second controller's change of power, until a change of our own has followed it.
#[derive(Debug, Clone, Copy)]
pub struct Switch {
    pub on: bool,
    pub at: Instant,
    /// Whether a call of ours has since had a sign of life from the display.
    pub is_seen: bool,
}

impl Soak {
    /// The second controller changes a value, or else the power.
    pub fn meddle(&self, member: usize, with_power: bool) {
        let (id, was_on) = (IDS[member], self.chain.will_be_on(IDS[member]));
        let (name, value) = match with_power {
            true => ("power", Value::from(!was_on)),
            false => self.names.meddling(&mut self.random.borrow_mut()),
        };
        let old = self.chain.value(id, name);
        self.chain.meddle(id, name, &value);
        // The display may have refused it, or not heard it.
        if self.chain.will_be_on(id) != was_on {
            self.switches[member].set(Some(Switch {
                on: !was_on,
                at: Instant::now(),
                is_seen: false,
            }));
            self.meddled_offs[member].set(self.meddled_offs[member].get() + u64::from(was_on));
            self.tally.borrow_mut().switched += 1;
        } else if !with_power && self.chain.value(id, name) != old {
            self.tally.borrow_mut().meddled += 1;
        } else {
            return;
        }
        let mut queue = self.queues[member].borrow_mut();
        // A call that has not succeeded may have a write on its way, which would come after this.
        let is_last = queue.iter().all(|entry| matches!(entry.outcome, Outcome::Done(_)));
        for entry in queue.iter_mut().filter(|entry| entry.outcome == Outcome::Unfinished) {
            entry.meddled.push((name, value.clone()));
        }
        let outcome = if is_last { Outcome::Done(None) } else { Outcome::Unsure };
        queue.push(Entry::new(Call::Meddle(vec![(name, value)]), outcome, 0));
    }

    /// What a call that begins now can know of the second controller's last change of power.
    pub fn sight(&self, member: usize) -> Sight {
        let Some(Switch { at, is_seen, .. }) = self.switches[member].get() else {
            return Sight::Clear;
        };
        let lag = if self.lags() { SETTLING } else { Duration::ZERO };
        let is_deaf = self.standby.get() == Standby::Silent && at.elapsed() < lag + WARM_UP;
        match () {
            () if at.elapsed() < lag => Sight::Overtaken,
            // A faulty wire may lose every reply, and the test cannot see which it lost.
            () if !is_seen && (is_deaf || !self.is_calm.get()) => Sight::Mute,
            () => Sight::Clear,
        }
    }

    pub fn draw_spell(&self) -> Spell {
        let can_be_busy = self.chain.family().key() == "nec";
        if can_be_busy && self.roll(2) == 0 { Spell::Busy } else { Spell::Held }
    }

    /// Lasts as long as the spell. On a faulty wire that may be longer than any call waits.
    pub async fn cast(&self, spell: Spell) {
        let longest = match (spell, self.is_calm.get()) {
            (Spell::Held, true) => SHORT_HOLD,
            (Spell::Busy, true) => SHORT_BUSY,
            (_, false) => 2 * SHORT_BUSY,
        };
        let time = Duration::from_millis(1 + self.roll(longest.as_millis() as u64));
        self.spell.set(Some(spell));
        self.last_spell.set(Some((spell, time)));
        match spell {
            Spell::Held => {
                // The other program gets the port only once we have lost it.
                self.reorder((!self.is_calm.get()).then(|| Fault::HangUp.into()));
                self.chain.hold(time);
            }
            Spell::Busy => self.reorder(Some(always(Fault::Refuse(0xBE)))),
        }
        sleep(time).await;
        self.spell.set(None);
        self.reorder(None);
    }

    /// Leaves a display in standby by our own power-off, which is when silence passes for standby.
    pub async fn switch_one_off(&self) {
        let display = &self.displays[self.roll(IDS.len() as u64) as usize];
        // The round starts from whatever comes of it.
        let _ = display.set("power", false).await;
        sleep(SETTLING).await;
    }

    /// Starts a calm round: leaves the wire sound, with nothing owed and no connection, and gives
    /// the displays that are on and ready.
    pub async fn calm_down(&self) -> [bool; IDS.len()] {
        for member in (0..IDS.len()).filter(|member| self.is_off(*member) && self.roll(4) > 0) {
            self.meddle(member, true);
        }
        // Longer than any late reply, start or change of power. Sometimes calls meet the start.
        let is_rested = self.roll(4) > 0;
        sleep(if is_rested { Duration::from_secs(70) } else { WIRE }).await;
        let mut ready = [false; IDS.len()];
        for (member, display) in self.displays.iter().enumerate() {
            // A read of the power would give the second controller's change away.
            ready[member] =
                !self.is_off(member) && display.get("volume").await.is_ok() && is_rested;
        }
        if let Some(member) = ready.iter().position(|is_ready| *is_ready) {
            self.reorder(Some(Fault::HangUpAfter.into()));
            ready[member] = self.displays[member].get("volume").await.is_ok();
        }
        sleep(WIRE).await;
        ready
    }

    /// What the others do in a round on a faulty wire.
    pub async fn interfere(&self) {
        for _ in 0..2 {
            let longest = [1, 1_000, 10_000][self.roll(3) as usize];
            sleep(Duration::from_millis(self.roll(longest))).await;
            self.meddle(self.roll(IDS.len() as u64) as usize, self.roll(4) == 0);
        }
        if self.roll(8) == 0 {
            self.cast(self.draw_spell()).await;
        }
    }
}

pub fn always(fault: Fault) -> Order {
    let mut order = Order::from(fault);
    order.times = None;
    order
}
