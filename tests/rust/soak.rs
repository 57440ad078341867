//! Overlapping random calls on a chain whose replies go wrong, on tokio's paused clock.
//!
//! They come in rounds. After each, every display's calls are held against a model that runs them
//! one by one. In some the wire is calm, so that a failure has no excuse. `SOAK_OPERATIONS`,
//! `SOAK_SEED` and `SOAK_FAMILIES` change what it runs.

#[path = "soak/dice.rs"]
mod dice;
#[path = "soak/gain.rs"]
mod gain;
#[path = "soak/model.rs"]
mod model;
#[path = "soak/others.rs"]
mod others;

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use fastrand::Rng;
use futures_util::stream::{FuturesUnordered, StreamExt};
use panelwire::sim::{Fault, Habit, Order, SimulatedChain, Standby};
use panelwire::{Display, Error, Family, Fleet, Options, Result, Value};
use tokio::time::{sleep, timeout};

use dice::Names;
use gain::{GAIN, Gains, Told};
use model::{Breach, Call, Entry, Nature, Outcome, Sight};
use others::{Spell, Switch};

struct Counting;

static LIVE_BYTES: AtomicUsize = AtomicUsize::new(0);

// SAFETY: it only counts, and passes everything on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        LIVE_BYTES.fetch_add(layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        LIVE_BYTES.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

const IDS: [u8; 4] = [1, 2, 3, 0x21];
const STANDBYS: [Standby; 3] = [Standby::Answers, Standby::Refuses, Standby::Silent];
const WARM_UP: Duration = Duration::from_secs(8);
const HABITS: [&[Habit]; 4] = [
    &[],
    &[Habit::SlowPower],
    &[Habit::TilingRestarts],
    &[Habit::RefusesPowerOnce, Habit::DeafAfterSource],
];
/// Longer than a slow change of power takes to show.
const SETTLING: Duration = Duration::from_secs(4);
/// How long a sound reply takes. Calls overlap, and are cancelled, only while time passes.
const WIRE: Duration = Duration::from_millis(10);
const NEVER: Duration = Duration::from_secs(10_000);
/// How many replies have their fate on order.
const ORDERS: usize = 200;
const TASKS_PER_DISPLAY: usize = 3;
const CALLS_PER_TASK: usize = 3;
/// One round in so many has a sound wire, and starts in a spell.
const CALM_EVERY: u64 = 5;

#[derive(Debug, Default)]
struct Tally {
    operations: u64,
    /// Those on a faulty wire.
    frames: u64,
    faults: u64,
    failed: u64,
    cancelled: u64,
    /// Calls that began while an earlier one on their display was unfinished.
    overlaps: u64,
    /// Power-ons that were made for a display that was off, and succeeded.
    starts: u64,
    /// The second controller's changes of values, and of the power.
    meddled: u64,
    switched: u64,
    /// Power-offs that returned for a display that the second controller had switched on, and that
    /// had to be true.
    contested_offs: u64,
    /// Changes of power that returned and were not true, where nobody could have known.
    unknowable: u64,
    /// Calls that began in a short spell, and had to succeed.
    waited_out: BTreeMap<Spell, u64>,
    gain_writes: u64,
    /// Reads that showed a mix of two gains, by what its write had reported.
    mixed_reads: BTreeMap<Told, u64>,
    /// The same for the mixes that rounds ended with, read or not.
    mixed_ends: BTreeMap<Told, u64>,
    breaches: BTreeMap<Breach, u64>,
}

struct Soak {
    chain: SimulatedChain,
    displays: [Display; IDS.len()],
    fleet: Fleet,
    standby: Cell<Standby>,
    habits: Cell<&'static [Habit]>,
    is_calm: Cell<bool>,
    spell: Cell<Option<Spell>>,
    /// For the story of a breach.
    last_spell: Cell<Option<(Spell, Duration)>>,
    /// The displays on which this round's calls have no excuse for failing.
    ready: Cell<[bool; IDS.len()]>,
    switches: [Cell<Option<Switch>>; IDS.len()],
    /// The second controller's power-offs in this round.
    meddled_offs: [Cell<u64>; IDS.len()],
    gains: [RefCell<Gains>; IDS.len()],
    names: Names,
    /// This round's calls on each display, in the order in which they were first polled.
    queues: [RefCell<Vec<Entry>>; IDS.len()],
    random: RefCell<Rng>,
    tally: RefCell<Tally>,
}

/// A member of the fleet, and a place in its queue.
type Place = (usize, usize);

/// What a display holds and has counted, seen without the wire.
struct Truth {
    values: Vec<Option<Value>>,
    keys: u64,
    second_offs: u64,
}

async fn perform(display: &Display, call: &Call) -> Result<Option<Value>> {
    match call {
        Call::Get(name) => display.get(name).await.map(Some),
        Call::Set(values) => display.set_many(values).await.map(|()| None),
        Call::Apply(values) => {
            let errors = display.apply(values).await?.errors.into_iter();
            // The gain's own error is the one that has to say if it is half written.
            errors.max_by_key(|(name, _)| name == GAIN).map_or(Ok(None), |(_, error)| Err(error))
        }
        Call::Step(name, by) => display.step(name, *by).await.map(Some),
        Call::Toggle(name) => display.toggle(name).await.map(Some),
        Call::Press => display.press(&["ok"]).await.map(|()| None),
        Call::Meddle(_) => unreachable!("only the second controller meddles"),
    }
}

impl Soak {
    fn new(family: &str, seed: u64) -> Self {
        let chain = SimulatedChain::new(Family::named(family).unwrap(), IDS);
        let display = |id| Display::simulated(&chain, id, Options::default()).unwrap();
        gain::watch(&chain);
        Self {
            displays: IDS.map(display),
            fleet: IDS.map(display).into_iter().collect(),
            standby: Cell::default(),
            habits: Cell::default(),
            is_calm: Cell::default(),
            spell: Cell::default(),
            last_spell: Cell::default(),
            ready: Cell::default(),
            switches: Default::default(),
            meddled_offs: Default::default(),
            gains: IDS.map(|id| Gains::new(chain.value(id, GAIN)).into()),
            names: Names::of(chain.family()),
            queues: Default::default(),
            random: Rng::with_seed(seed).into(),
            tally: RefCell::default(),
            chain,
        }
    }

    fn lags(&self) -> bool {
        self.habits.get().contains(&Habit::SlowPower)
    }

    /// Withdraws all orders, and gives new ones that start with `first`.
    fn reorder(&self, first: Option<Order>) {
        self.chain.heal();
        self.chain.take_received();
        first.into_iter().for_each(|order| self.chain.inject(order));
        match self.is_calm.get() {
            true => self.chain.inject(others::always(Fault::Delay(WIRE))),
            false => drop(self.order(ORDERS)),
        }
    }

    /// Replaces the orders that requests have used up.
    fn restock(&self) {
        let received = self.chain.take_received().len();
        if !self.is_calm.get() && self.spell.get() != Some(Spell::Busy) {
            // Any further requests found no order to use up.
            let (faults, mut tally) = (self.order(received.min(ORDERS)), self.tally.borrow_mut());
            tally.faults += faults;
            tally.frames += received as u64;
        }
    }

    /// Orders the fate of this many more replies, and counts the faults among them.
    fn order(&self, count: usize) -> u64 {
        let mut faults = 0;
        for _ in 0..count {
            let fault = dice::fault(&mut self.random.borrow_mut(), self.chain.family());
            faults += u64::from(!matches!(fault, None | Some(Fault::Refuse(_))));
            self.chain.inject(fault.unwrap_or(Fault::Delay(WIRE)));
        }
        faults
    }

    fn roll(&self, sides: u64) -> u64 {
        self.random.borrow_mut().u64(..sides)
    }

    /// Counts a breach, and prints the story of the first of its kind.
    fn report(&self, breach: Breach, member: usize, about: impl std::fmt::Debug) {
        let mut tally = self.tally.borrow_mut();
        let count = tally.breaches.entry(breach).or_default();
        *count += 1;
        if *count == 1 {
            println!(
                "{breach:?} on ID {} after {} calls: {about:?}",
                IDS[member], tally.operations
            );
            self.queues[member].borrow().iter().for_each(|entry| println!("    {entry:?}"));
        }
    }

    fn is_off(&self, member: usize) -> bool {
        self.chain.value(IDS[member], "power") == Some(false.into())
    }

    fn choose(&self, member: usize) -> Call {
        let power = Value::from(!self.is_off(member));
        let queue = self.queues[member].borrow();
        let pending = queue.iter().rev().filter(|entry| entry.outcome != Outcome::Unsure);
        let heading = pending.filter_map(|entry| entry.call.effect("power", &power)).next();
        let seems_off = heading.unwrap_or(power) == false.into();
        // We may still take a display to be in standby that the second controller has switched on.
        let is_contested = self.switches[member].get().is_some_and(|switch| switch.on);
        let is_first = queue.iter().all(|entry| matches!(entry.call, Call::Meddle(_)));
        if is_contested && is_first && self.roll(4) > 0 {
            let write = if self.roll(3) == 0 { Call::Apply } else { Call::Set };
            return write(vec![("power", false.into())]);
        }
        self.names.call(&mut self.random.borrow_mut(), seems_off)
    }

    /// Gives `call` the next place. The caller has to poll it before it awaits anything else.
    fn enqueue(&self, member: usize, call: Call) -> Place {
        let mut queue = self.queues[member].borrow_mut();
        self.note_gain(member, &call, Told::Nothing);
        let mut entry = Entry::new(call, Outcome::Unfinished, 0);
        // Our own last change, which the display may be slow to show, is then a toggle's best guess.
        if matches!(entry.call, Call::Toggle("power")) && self.switches[member].get().is_some() {
            entry.meddled = vec![("power", true.into()), ("power", false.into())];
        }
        queue.push(entry);
        (member, queue.len() - 1)
    }

    fn note_gain(&self, member: usize, call: &Call, told: Told) {
        for (_, gain) in call.values().iter().filter(|(name, _)| *name == GAIN) {
            self.gains[member].borrow_mut().note(gain, told);
            self.tally.borrow_mut().gain_writes += u64::from(told == Told::Nothing);
        }
    }

    fn finish(&self, (member, place): Place, result: Result<Option<Value>>) {
        if let Err(error @ (Error::InvalidValue(_) | Error::Unsupported(_))) = &result {
            panic!("the soak made a call that cannot work: {error}");
        }
        self.tally.borrow_mut().failed += u64::from(result.is_err());
        let entry = &mut self.queues[member].borrow_mut()[place];
        self.note_gain(member, &entry.call, Told::by(result.as_ref().err()));
        entry.error = result.as_ref().err().map(|error| match error {
            Error::Superseded { .. } => model::SUPERSEDED.into(),
            _ => error.to_string(),
        });
        entry.outcome = result.map_or(Outcome::Unsure, Outcome::Done);
    }

    /// Makes the call at a place.
    async fn work(&self, display: &Display, (member, place): Place) {
        let call = {
            let mut queue = self.queues[member].borrow_mut();
            let oldest = queue.iter().position(|entry| entry.outcome == Outcome::Unfinished);
            queue[place].oldest_ahead = oldest.unwrap();
            self.tally.borrow_mut().overlaps += u64::from(oldest < Some(place));
            queue[place].call.clone()
        };
        let starts = self.is_off(member) && call.values().contains(&("power", true.into()));
        let (sight, switch) = (self.sight(member), self.switches[member].get());
        let spell = self.spell.get().filter(|_| self.ready.get()[member]);
        let result = perform(display, &call).await;
        let returned = result.as_ref().ok().cloned();
        self.finish((member, place), result);
        let Some(returned) = returned else { return };
        self.tally.borrow_mut().starts += u64::from(starts);
        if let Some(spell) = spell {
            *self.tally.borrow_mut().waited_out.entry(spell).or_default() += 1;
        }
        // No later call has had time to write.
        for write in call.values().iter().filter(|(name, _)| *name != "power") {
            let held = self.chain.value(IDS[member], write.0);
            let breach = self.queues[member].borrow()[place].check_done(write, held.as_ref());
            breach.into_iter().for_each(|breach| self.report(breach, member, (place, &held)));
        }
        // The second controller's change is the same one, and the call began after it.
        let same = self.switches[member].get().filter(|now| switch.is_some_and(|s| s.at == now.at));
        let power = match call {
            Call::Toggle("power") => returned.clone(),
            _ => call.effect("power", &Value::None),
        };
        let shows_life = matches!(call, Call::Get("power")) && returned == Some(true.into())
            || matches!(call, Call::Set(_) | Call::Press);
        if let Some(wanted) = power {
            let is_overtaken = same.is_none() && self.switches[member].get().is_some();
            let sight = if is_overtaken { Sight::Overtaken } else { sight };
            self.judge_power((member, place), wanted == true.into(), sight);
        } else if let Some(switch) = same.filter(|_| shows_life && sight != Sight::Overtaken) {
            self.switches[member].set(Some(Switch { is_seen: true, ..switch }));
        }
    }

    /// Judges a change of power that has just returned success.
    fn judge_power(&self, (member, place): Place, wanted: bool, sight: Sight) {
        let (is_on, switch) = (self.chain.will_be_on(IDS[member]), &self.switches[member]);
        let is_contested = !wanted && sight == Sight::Clear && switch.get().is_some_and(|s| s.on);
        self.tally.borrow_mut().contested_offs += u64::from(is_contested);
        if let Some(breach) = model::check_power(wanted, is_on, sight) {
            self.report(breach, member, (place, switch.get(), self.spell.get()));
        } else if wanted != is_on {
            self.tally.borrow_mut().unknowable += 1;
            self.queues[member].borrow_mut()[place].outcome = Outcome::Unsure;
        } else if sight != Sight::Overtaken {
            switch.set(None);
        }
    }

    /// Runs `work`, which makes the calls at `places` and may add to them. One in 25 gets a deadline.
    async fn attempt(&self, places: &RefCell<Vec<Place>>, work: impl Future) {
        let patience = match self.roll(50) {
            0 => Duration::from_millis(self.roll(300)),
            1 => Duration::from_millis(self.roll(15_000)),
            _ => NEVER,
        };
        let is_late = timeout(patience, work).await.is_err();
        let places = places.take();
        if is_late && patience == NEVER {
            self.report(Breach::Hang, places[0].0, &places);
        }
        self.restock();
        let mut tally = self.tally.borrow_mut();
        for (member, place) in places {
            let entry = &mut self.queues[member].borrow_mut()[place];
            tally.operations += 1;
            if entry.outcome == Outcome::Unfinished {
                tally.cancelled += 1;
                entry.outcome = Outcome::Unsure;
            }
        }
    }

    async fn dawdle(&self) {
        let longest = [1, 1, 100, 3_000][self.roll(4) as usize];
        sleep(Duration::from_millis(self.roll(longest))).await;
    }

    /// One of the tasks that share a display, each through an object of its own.
    async fn use_display(&self, member: usize) {
        let display = Display::simulated(&self.chain, IDS[member], Options::default()).unwrap();
        for _ in 0..CALLS_PER_TASK {
            self.dawdle().await;
            let place = self.enqueue(member, self.choose(member));
            self.attempt(&vec![place].into(), self.work(&display, place)).await;
        }
    }

    async fn use_fleet(&self) {
        self.dawdle().await;
        let switches_on = self.roll(4) == 0;
        let first = |member| match switches_on {
            true => Call::Set(vec![("power", true.into())]),
            false => self.choose(member),
        };
        let reserved: Vec<_> =
            (0..IDS.len()).map(|member| self.enqueue(member, first(member))).collect();
        let (reserved, places) = (&reserved, &RefCell::new(reserved.clone()));
        if switches_on {
            let stagger = Duration::from_millis(self.roll(2) * 500);
            let work = async {
                let results = self.fleet.power_on(stagger).await;
                reserved.iter().zip(results).for_each(|(at, r)| self.finish(*at, r.map(|()| None)));
            };
            return self.attempt(places, work).await;
        }
        let work = |member: usize, display| async move {
            self.work(&display, reserved[member]).await;
            // Only the call that it starts with has the fleet's place.
            if self.roll(2) == 0 {
                let place = self.enqueue(member, self.choose(member));
                places.borrow_mut().push(place);
                self.work(&display, place).await;
            }
        };
        self.attempt(places, self.fleet.each(work)).await;
    }

    fn truth(&self, id: u8) -> Truth {
        let values = self.names.read.iter().map(|name| self.chain.value(id, name)).collect();
        Truth { values, keys: self.chain.steps(id), second_offs: self.chain.second_offs(id) }
    }

    async fn round(&self) {
        let is_calm = self.roll(CALM_EVERY) == 0;
        if self.is_calm.replace(is_calm) != is_calm {
            self.reorder(None);
        }
        if is_calm {
            self.switch_one_off().await;
        }
        let before = IDS.map(|id| self.truth(id));
        self.ready.set(if is_calm { self.calm_down().await } else { Default::default() });
        let others = async {
            if is_calm { self.cast(self.draw_spell()).await } else { self.interfere().await }
        };
        let tasks = (0..IDS.len() * TASKS_PER_DISPLAY).map(|n| self.use_display(n % IDS.len()));
        let tasks = tasks.collect::<FuturesUnordered<_>>().collect::<()>();
        tokio::join!(others, tasks, self.use_fleet());
        // A cancelled tiling or gain is still finished. A survey of nothing waits for that, and sends nothing.
        self.fleet.each(|_, display| async move { display.survey(&[]).await.is_ok() }).await;
        // The least pause lets the simulator take in a request whose caller has left.
        sleep(if self.lags() { SETTLING } else { WIRE }).await;
        for (id, held) in gain::take_warnings() {
            let member = IDS.iter().position(|own| *own == id).unwrap();
            self.gains[member].borrow_mut().note_warning(&held);
        }
        for (member, before) in before.iter().enumerate() {
            self.judge(member, before);
            self.queues[member].borrow_mut().clear();
        }
    }

    fn judge(&self, member: usize, before: &Truth) {
        let (after, queue) = (self.truth(IDS[member]), self.queues[member].borrow());
        for (at, &name) in self.names.read.iter().enumerate() {
            let nature = match name {
                "tiling" if ["samsung", "nec", "lg"].contains(&self.chain.family().key()) => {
                    Nature::InPieces
                }
                GAIN => Nature::InPieces,
                "power" if self.lags() => Nature::Lagging,
                _ => Nature::Plain,
            };
            let ends = [&before.values[at], &after.values[at]];
            for breach in model::follow((name, nature), ends, &queue) {
                self.report(breach, member, (name, ends));
            }
        }
        if let Some(breach) = model::count_keys(after.keys - before.keys, &queue) {
            self.report(breach, member, ("keys", after.keys - before.keys));
        }
        let second_offs = after.second_offs - before.second_offs;
        if let Some(breach) =
            model::count_second_offs(second_offs, self.meddled_offs[member].take())
        {
            self.report(breach, member, "power");
        }
        if self.ready.get()[member] {
            // Not every family tries a refused change of power again.
            let is_habit = |place: &usize| {
                let error = queue[*place].error.as_deref().unwrap_or_default();
                self.habits.get().contains(&Habit::RefusesPowerOnce)
                    && error.contains("refused \"set power\"")
                    && !error.contains("busy")
            };
            for place in model::needless_failures(&queue).into_iter().filter(|at| !is_habit(at)) {
                self.report(Breach::Impatient, member, (place, self.last_spell.get()));
            }
        }
        if self.names.has_gain() {
            self.judge_gains(member, &queue);
        }
    }

    /// Traces each mix of two gains that was read, or that the round ends with.
    fn judge_gains(&self, member: usize, queue: &[Entry]) {
        let reads = queue.iter().filter_map(|entry| match (&entry.call, &entry.outcome) {
            (Call::Get(GAIN), Outcome::Done(Some(read))) => Some((read, true)),
            _ => None,
        });
        let end = self.chain.value(IDS[member], GAIN).unwrap();
        for (gain, was_read) in reads.chain([(&end, false)]) {
            let Some(told) = self.gains[member].borrow().trace(gain) else { continue };
            told.breach().into_iter().for_each(|breach| self.report(breach, member, (gain, told)));
            let Tally { mixed_reads, mixed_ends, .. } = &mut *self.tally.borrow_mut();
            *if was_read { mixed_reads } else { mixed_ends }.entry(told).or_default() += 1;
        }
    }
}

fn number(variable: &str, default: u64) -> u64 {
    std::env::var(variable).map_or(default, |text| text.parse().expect(variable))
}

/// The core builds its generic tables once in a process, which the soak's calls need only on rare
/// paths. That is no growth, so a raw command brings it about before the heap is counted.
async fn build_static_tables() {
    let empty = SimulatedChain::new(Family::named("hx").unwrap(), []);
    let absent = Display::simulated(&empty, 1, Options::default()).unwrap();
    absent.send(0x19, &[]).await.unwrap_err();
}

/// The only test here, and one family after the other, since all share the count of the heap.
#[tokio::test(start_paused = true)]
async fn overlapping_calls_on_a_faulty_chain_act_as_if_one_by_one() {
    model::check_itself();
    build_static_tables().await;
    let mut runs = Vec::new();
    let chosen = std::env::var("SOAK_FAMILIES").unwrap_or("hx philips-sicp samsung nec lg".into());
    for family in chosen.split(' ') {
        runs.push((family, soak(family).await));
    }
    for (family, (tally, live)) in runs {
        assert!(tally.breaches.is_empty(), "{family}: {:?}", tally.breaches);
        assert!(tally.overlaps * 2 > tally.operations, "too few overlaps to prove anything");
        assert!(tally.starts * 200 > tally.operations, "too few starts to prove anything");
        assert!(tally.cancelled * 200 > tally.operations, "too few cancellations");
        assert!(tally.faults * 11 > tally.frames, "too few faults to prove anything");
        assert!(tally.meddled * 100 > tally.operations, "too few values changed by others");
        assert!(tally.switched * 200 > tally.operations, "too few displays switched by others");
        assert!(tally.contested_offs * 1_000 > tally.operations, "too few contested power-offs");
        assert!(tally.unknowable * 200 < tally.operations, "too many changes of power excused");
        let spells = if family == "nec" { &[Spell::Held, Spell::Busy][..] } else { &[Spell::Held] };
        for spell in spells {
            let count = tally.waited_out.get(spell).unwrap_or(&0);
            assert!(count * 200 > tally.operations, "too few calls in a {spell:?} spell");
        }
        if tally.gain_writes > 0 {
            let mixes: u64 = tally.mixed_ends.values().chain(tally.mixed_reads.values()).sum();
            assert!(mixes * 5_000 > tally.operations, "too few half-written gains");
        }
        assert!(tally.failed * 10 < tally.operations, "a link that always fails is never wrong");
        assert!(live[9] < live[0] + 16_384, "memory grew");
    }
}

/// Gives the tally, and the live heap after each tenth.
async fn soak(family: &str) -> (Tally, [usize; 10]) {
    let (operations, seed) = (number("SOAK_OPERATIONS", 10_000), number("SOAK_SEED", 1));
    let soak = Soak::new(family, seed);
    soak.reorder(None);
    let mut live = [0; 10];
    for (tenth, live) in live.iter_mut().enumerate() {
        let (standby, habits) = (STANDBYS[tenth % STANDBYS.len()], HABITS[tenth % HABITS.len()]);
        // It heads the story of any breach that follows.
        println!("{family}: {standby:?} in standby, with {habits:?}");
        soak.chain.set_standby(standby, WARM_UP);
        soak.chain.set_habits(habits.iter().copied());
        soak.standby.set(standby);
        soak.habits.set(habits);
        while soak.tally.borrow().operations * 10 < operations * (tenth as u64 + 1) {
            soak.round().await;
        }
        // A connection that was given up holds its buffers until its late replies fall due.
        sleep(Duration::from_secs(60)).await;
        *live = LIVE_BYTES.load(Relaxed);
    }
    let tally = soak.tally.take();
    println!("{family}, seed {seed}: {tally:?}\nlive heap bytes after each tenth: {live:?}");
    (tally, live)
}
