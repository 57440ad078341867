//! Overlapping random calls on a chain whose replies go wrong, on tokio's paused clock.
//!
//! They come in rounds. After each, every display's calls are held against a model that runs them
//! one by one. `SOAK_OPERATIONS`, `SOAK_SEED` and `SOAK_FAMILIES` change what it runs.

#[path = "soak/dice.rs"]
mod dice;
#[path = "soak/model.rs"]
mod model;

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use fastrand::Rng;
use futures_util::stream::{FuturesUnordered, StreamExt};
use panelwire::sim::{Fault, Habit, SimulatedChain, Standby};
use panelwire::{Display, Error, Family, Fleet, Options, Result, Value};
use tokio::time::{sleep, timeout};

use dice::Names;
use model::{Breach, Call, Entry, Nature, Outcome};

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

#[derive(Debug, Default)]
struct Tally {
    operations: u64,
    frames: u64,
    faults: u64,
    failed: u64,
    cancelled: u64,
    /// Calls that began while an earlier one on their display was unfinished.
    overlaps: u64,
    /// Power-ons that were made for a display that was off, and succeeded.
    starts: u64,
    breaches: BTreeMap<Breach, u64>,
}

struct Soak {
    chain: SimulatedChain,
    fleet: Fleet,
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
            display.apply(values).await?.errors.pop().map_or(Ok(None), |(_, error)| Err(error))
        }
        Call::Step(name, by) => display.step(name, *by).await.map(Some),
        Call::Toggle(name) => display.toggle(name).await.map(Some),
        Call::Press => display.press(&["ok"]).await.map(|()| None),
    }
}

impl Soak {
    fn new(family: &str, seed: u64) -> Self {
        let chain = SimulatedChain::new(Family::named(family).unwrap(), IDS);
        let display = |id| Display::simulated(&chain, id, Options::default()).unwrap();
        let (fleet, names) = (IDS.map(display).into_iter().collect(), Names::of(chain.family()));
        let (queues, tally) = Default::default();
        Self { chain, fleet, names, queues, random: Rng::with_seed(seed).into(), tally }
    }

    /// Orders the fate of this many more replies.
    fn order(&self, count: usize) {
        for _ in 0..count {
            let fault = dice::fault(&mut self.random.borrow_mut(), self.chain.family());
            self.tally.borrow_mut().faults +=
                u64::from(!matches!(fault, None | Some(Fault::Refuse(_))));
            self.chain.inject(fault.unwrap_or(Fault::Delay(WIRE)));
        }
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
        self.names.call(&mut self.random.borrow_mut(), seems_off)
    }

    /// Gives `call` the next place. The caller has to poll it before it awaits anything else.
    fn enqueue(&self, member: usize, call: Call) -> Place {
        let mut queue = self.queues[member].borrow_mut();
        queue.push(Entry { call, outcome: Outcome::Unfinished, oldest_ahead: 0 });
        (member, queue.len() - 1)
    }

    fn finish(&self, (member, place): Place, result: Result<Option<Value>>) {
        if let Err(error @ (Error::InvalidValue(_) | Error::Unsupported(_))) = &result {
            panic!("the soak made a call that cannot work: {error}");
        }
        self.tally.borrow_mut().failed += u64::from(result.is_err());
        self.queues[member].borrow_mut()[place].outcome =
            result.map_or(Outcome::Unsure, Outcome::Done);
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
        let result = perform(display, &call).await;
        let is_done = result.is_ok();
        self.finish((member, place), result);
        self.tally.borrow_mut().starts += u64::from(starts && is_done);
        // No later call has had time to write. Power may lag, and is left to the model.
        for (name, value) in call.values().iter().filter(|_| is_done) {
            let held = self.chain.value(IDS[member], name);
            if *name != "power" && held.as_ref() != Some(value) {
                self.report(Breach::FalseDone, member, (place, name, held));
            }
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
        let received = self.chain.take_received().len();
        // Any further requests found no order to use up.
        self.order(received.min(ORDERS));
        let mut tally = self.tally.borrow_mut();
        tally.frames += received as u64;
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

    async fn round(&self, habits: &[Habit]) {
        let before = IDS.map(|id| self.truth(id));
        let tasks = (0..IDS.len() * TASKS_PER_DISPLAY).map(|n| self.use_display(n % IDS.len()));
        tokio::join!(tasks.collect::<FuturesUnordered<_>>().collect::<()>(), self.use_fleet());
        // A cancelled tiling is still finished. A survey of nothing waits for that, and sends nothing.
        self.fleet.each(|_, display| async move { display.survey(&[]).await.is_ok() }).await;
        let lags = habits.contains(&Habit::SlowPower);
        // The least pause lets the simulator take in a request whose caller has left.
        sleep(if lags { SETTLING } else { WIRE }).await;
        for (member, before) in before.iter().enumerate() {
            self.judge(member, before, lags);
            self.queues[member].borrow_mut().clear();
        }
    }

    fn judge(&self, member: usize, before: &Truth, lags: bool) {
        let (after, queue) = (self.truth(IDS[member]), self.queues[member].borrow());
        for (at, &name) in self.names.read.iter().enumerate() {
            let nature = match name {
                "tiling" if ["samsung", "nec", "lg"].contains(&self.chain.family().key()) => {
                    Nature::InPieces
                }
                "power" if lags => Nature::Lagging,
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
        for _ in before.second_offs..after.second_offs {
            self.report(Breach::SecondOff, member, "power");
        }
    }
}

fn number(variable: &str, default: u64) -> u64 {
    std::env::var(variable).map_or(default, |text| text.parse().expect(variable))
}

/// The only test here, and one family after the other, since all share the count of the heap.
#[tokio::test(start_paused = true)]
async fn overlapping_calls_on_a_faulty_chain_act_as_if_one_by_one() {
    model::check_itself();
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
        assert!(tally.failed * 10 < tally.operations, "a link that always fails is never wrong");
        assert!(live[9] < live[0] + 16_384, "memory grew");
    }
}

/// Gives the tally, and the live heap after each tenth.
async fn soak(family: &str) -> (Tally, [usize; 10]) {
    let (operations, seed) = (number("SOAK_OPERATIONS", 10_000), number("SOAK_SEED", 1));
    let soak = Soak::new(family, seed);
    soak.order(ORDERS);
    let mut live = [0; 10];
    for (tenth, live) in live.iter_mut().enumerate() {
        let (standby, habits) = (STANDBYS[tenth % STANDBYS.len()], HABITS[tenth % HABITS.len()]);
        // It heads the story of any breach that follows.
        println!("{family}: {standby:?} in standby, with {habits:?}");
        soak.chain.set_standby(standby, WARM_UP);
        soak.chain.set_habits(habits.iter().copied());
        while soak.tally.borrow().operations * 10 < operations * (tenth as u64 + 1) {
            soak.round(habits).await;
        }
        // A connection that was given up holds its buffers until its late replies fall due.
        sleep(Duration::from_secs(60)).await;
        *live = LIVE_BYTES.load(Relaxed);
    }
    let tally = soak.tally.take();
    println!("{family}, seed {seed}: {tally:?}\nlive heap bytes after each tenth: {live:?}");
    (tally, live)
}
