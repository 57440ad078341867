//! Random operations on a chain whose replies go wrong, on tokio's paused clock.
//!
//! `SOAK_OPERATIONS` and `SOAK_SEED` change its length and its seed.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::RefCell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use fastrand::Rng;
use panelwire::sim::{Fault, SimulatedChain, Standby};
use panelwire::{Display, Family, Options, Result, Schedule, Value};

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
const PACKED: [&str; 3] = ["brightness", "contrast", "saturation"];
const PAGES: [&str; 3] = ["schedule_1", "schedule_2", "schedule_3"];
/// Mostly reads whose replies share a code, since those are the ones that can be confused.
const READS: [&str; 14] = [
    "bezel_left",
    "bezel_right",
    "tiling",
    "model",
    "firmware",
    "has_signal",
    "operating_hours",
    "schedule_1",
    "schedule_2",
    "schedule_3",
    "volume",
    "brightness",
    "contrast",
    "power",
];

#[derive(Debug, Default)]
struct Tally {
    operations: u64,
    frames: u64,
    faults: u64,
    failed: u64,
    cancelled: u64,
    starts: u64,
    wrong_values: u64,
    false_writes: u64,
    doubled_keys: u64,
}

struct Soak {
    chain: SimulatedChain,
    random: RefCell<Rng>,
    tally: RefCell<Tally>,
}

fn fault(random: &mut Rng) -> Option<Fault> {
    Some(match random.u32(..500) {
        0..10 => Fault::Drop,
        10..19 => Fault::Delay(Duration::from_millis(random.u64(500..4_000))),
        19 => Fault::Delay(Duration::from_millis(random.u64(4_000..15_000))),
        20..25 => Fault::Cut(random.usize(1..20)),
        25..30 => Fault::Stutter(random.usize(1..20)),
        30..40 => Fault::Corrupt(random.isize(0..20), random.u8(1..)),
        40..50 => Fault::Junk((0..random.usize(1..12)).map(|_| random.u8(..)).collect()),
        // Without refusals, a write that took a late ACK for its own would still be true.
        50..60 => Fault::Refuse(3),
        60 | 61 => Fault::HangUp,
        62 => Fault::HangUpAfter,
        63 => Fault::HalfOpen,
        _ => return None,
    })
}

impl Soak {
    /// Orders the fate of this many more replies.
    fn order(&self, count: usize) {
        for _ in 0..count {
            let fault = fault(&mut self.random.borrow_mut());
            self.tally.borrow_mut().faults +=
                u64::from(!matches!(fault, None | Some(Fault::Refuse(_))));
            self.chain.inject(fault.unwrap_or(Fault::Delay(Duration::ZERO)));
        }
    }

    /// Those of `names` that the family has.
    fn among(&self, names: &[&'static str]) -> Vec<&'static str> {
        names.iter().copied().filter(|name| self.chain.family().setting(name).is_ok()).collect()
    }

    fn catch_up(&self) {
        let received = self.chain.take_received();
        self.tally.borrow_mut().frames += received.len() as u64;
        self.order(received.len());
    }

    /// Runs a call, cancelling one in fifty part-way.
    async fn attempt<T>(
        &self,
        random: &mut Rng,
        call: impl Future<Output = Result<T>>,
    ) -> Option<T> {
        let patience = if random.u8(..50) == 0 { random.u64(..1_500) } else { 10_000_000 };
        let outcome = tokio::time::timeout(Duration::from_millis(patience), call).await;
        // Lets the simulator take in a request whose caller has left.
        tokio::time::sleep(Duration::from_millis(1)).await;
        self.catch_up();
        let mut tally = self.tally.borrow_mut();
        tally.operations += 1;
        tally.cancelled += u64::from(outcome.is_err());
        tally.failed += u64::from(matches!(outcome, Ok(Err(_))));
        outcome.ok()?.ok()
    }

    async fn operate(&self, display: &Display, random: &mut Rng) {
        let truth = |name| self.chain.value(display.id(), name);
        let is_off = truth("power") == Some(false.into());
        let (name, value): (_, Value) = match random.u8(..20) {
            _ if is_off && random.bool() => ("power", (random.u8(..4) > 0).into()),
            0..10 => {
                let name = random.choice(self.among(&READS)).unwrap();
                let read = self.attempt(random, display.get(name)).await;
                self.tally.borrow_mut().wrong_values +=
                    u64::from(read.is_some() && read != truth(name));
                return;
            }
            10..12 => {
                let presses = || self.chain.steps(display.id());
                let before = presses();
                let done = self.attempt(random, display.press(&["ok"])).await.is_some();
                let mut tally = self.tally.borrow_mut();
                tally.doubled_keys += u64::from(presses() > before + 1);
                tally.false_writes += u64::from(done && presses() == before);
                return;
            }
            12 if random.u8(..4) == 0 => ("power", random.bool().into()),
            12..15 => ("volume", random.u8(..=100).into()),
            15..18 => (random.choice(PACKED).unwrap(), random.u8(..=100).into()),
            _ if self.among(&PAGES).is_empty() => ("mute", random.bool().into()),
            _ => {
                let start = jiff::civil::time(random.i8(0..24), random.i8(0..60), 0, 0);
                (random.choice(PAGES).unwrap(), Schedule::new(Some(start), None, "hdmi1").into())
            }
        };
        let neighbours = || PACKED.map(|other| truth(other).filter(|_| other != name));
        let before = neighbours();
        let done = self.attempt(random, display.set(name, value.clone())).await.is_some();
        let mut tally = self.tally.borrow_mut();
        tally.starts += u64::from(is_off && truth("power") == Some(true.into()));
        tally.false_writes += u64::from(done && truth(name) != Some(value));
        tally.wrong_values += u64::from(neighbours() != before);
    }
}

fn number(variable: &str, default: u64) -> u64 {
    std::env::var(variable).map_or(default, |text| text.parse().expect(variable))
}

#[tokio::test(start_paused = true)]
async fn a_faulty_chain_never_gives_a_wrong_answer_in_any_protocol() {
    // One after the other, since they share the count of the heap.
    for family in ["hx", "philips-sicp", "samsung"] {
        soak(family).await;
    }
}

async fn soak(family: &str) {
    let (operations, seed) = (number("SOAK_OPERATIONS", 10_000), number("SOAK_SEED", 1));
    let chain = SimulatedChain::new(Family::named(family).unwrap(), IDS);
    let displays = IDS.map(|id| Display::simulated(&chain, id, Options::default()).unwrap());
    let soak = Soak { chain, random: Rng::with_seed(seed).into(), tally: RefCell::default() };
    soak.order(200);
    let mut live = Vec::with_capacity(10);
    for standby in STANDBYS.into_iter().cycle().take(10) {
        soak.chain.set_standby(standby, WARM_UP);
        let users = displays.iter().map(|display| {
            let (soak, mut random) = (&soak, soak.random.borrow_mut().fork());
            async move {
                for _ in 0..operations / 10 / IDS.len() as u64 {
                    soak.operate(display, &mut random).await;
                }
            }
        });
        futures_util::future::join_all(users).await;
        live.push(LIVE_BYTES.load(Relaxed));
    }
    let tally = soak.tally.borrow();
    println!("{family}, seed {seed}: {tally:?}\nlive heap bytes after each tenth: {live:?}");
    assert_eq!((tally.wrong_values, tally.false_writes, tally.doubled_keys), (0, 0, 0));
    assert!(tally.starts * 200 > tally.operations, "too few starts to prove anything");
    assert!(tally.faults * 11 > tally.frames, "too few faults to prove anything");
    assert!(tally.failed * 10 < tally.operations, "a link that always fails is never wrong");
    assert!(live[9] < live[0] + 16_384, "memory grew");
}
