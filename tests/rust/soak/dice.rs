//! The random calls, and the random faults that they meet.

use std::cell::Cell;
use std::time::Duration;

use fastrand::Rng;
use panelwire::sim::Fault;
use panelwire::{Family, FrameCompensation, Schedule, Tiling, Value};

use crate::gain::{self, GAIN};
use crate::model::{Call, Values};

const LEVELS: [&str; 4] = ["volume", "brightness", "contrast", "saturation"];
const OTHERS: [&str; 7] =
    ["backlight", "mute", "source", "tiling", "schedule_1", "schedule_2", "schedule_3"];
/// Mostly those whose replies share a code, since those are the ones that can be confused.
const ONLY_READ: [&str; 7] = [
    "temperature",
    "bezel_left",
    "bezel_right",
    "model",
    "firmware",
    "has_signal",
    "operating_hours",
];

pub fn fault(random: &mut Rng, family: &Family) -> Option<Fault> {
    Some(match random.u32(..500) {
        0..10 => Fault::Drop,
        10..19 => Fault::Delay(Duration::from_millis(random.u64(500..4_000))),
        19 => Fault::Delay(Duration::from_millis(random.u64(4_000..15_000))),
        20..25 => Fault::Cut(random.usize(1..20)),
        25..30 => Fault::Stutter(random.usize(1..20)),
        // With no checksum, only damage that leaves no digit or letter can be seen.
        30..40 if family.key() == "lg" => Fault::Corrupt(random.isize(0..20), random.u8(0x80..)),
        30..40 => Fault::Corrupt(random.isize(0..20), random.u8(1..)),
        40..50 => Fault::Junk((0..random.usize(1..12)).map(|_| random.u8(..)).collect()),
        // Without refusals, a write that took a late ACK for its own would still be true.
        50..55 if family.key() == "nec" => Fault::Refuse(0xBE),
        50..60 => Fault::Refuse(3),
        60 | 61 => Fault::HangUp,
        62 => Fault::HangUpAfter,
        63 => Fault::HalfOpen,
        _ => return None,
    })
}

/// The settings of one family that the soak uses.
pub struct Names {
    pub read: Vec<&'static str>,
    written: Vec<&'static str>,
    /// Those that a second controller writes. Each is one frame, and leaves the display listening.
    meddled: Vec<&'static str>,
    /// The number of the last gain that was drawn.
    last_gain: Cell<u8>,
    family: &'static Family,
}

impl Names {
    pub fn of(family: &'static Family) -> Self {
        let among = |lists: &[&[&'static str]]| {
            lists.concat().into_iter().filter(|name| family.setting(name).is_ok()).collect()
        };
        // Elsewhere a gain is one frame, which cannot be half written.
        let gain: &[_] = if ["nec", "lg"].contains(&family.key()) { &[GAIN] } else { &[] };
        let mut meddled: Vec<_> = among(&[&LEVELS, &["backlight", "mute"]]);
        meddled.retain(|name| {
            let values = [(*name, value(&mut Rng::with_seed(0), name))];
            panelwire::codec::encode(family, 1, &values).is_ok()
        });
        Self {
            read: among(&[&LEVELS, &OTHERS, &ONLY_READ, &["power"], gain]),
            written: among(&[&LEVELS, &OTHERS, gain]),
            meddled,
            last_gain: Cell::new(0),
            family,
        }
    }

    pub fn has_gain(&self) -> bool {
        self.written.contains(&GAIN)
    }

    /// What a second controller writes, apart from the power.
    pub fn meddling(&self, random: &mut Rng) -> (&'static str, Value) {
        let name = *random.choice(&self.meddled).unwrap();
        (name, self.allowed(random, name))
    }

    /// A display that `seems_off` is mostly switched on, or nearly every call would be refused.
    pub fn call(&self, random: &mut Rng, seems_off: bool) -> Call {
        let write = if random.u8(..3) == 0 { Call::Apply } else { Call::Set };
        let power = |random: &mut Rng, on: bool| {
            let mut values = self.values(random, 0..=1);
            values.push(("power", on.into()));
            write(values)
        };
        match random.u8(..100) {
            0..15 if seems_off => power(random, false),
            _ if seems_off && random.u8(..8) > 0 => power(random, true),
            0..2 => power(random, false),
            2..4 => power(random, true),
            4 => Call::Toggle("power"),
            5..10 if self.written.contains(&"mute") => Call::Toggle("mute"),
            5..20 => Call::Step(random.choice(LEVELS).unwrap(), random.i64(-9..=9)),
            20..28 => Call::Press,
            28..58 => write(self.values(random, 1..=3)),
            58..64 if self.read.contains(&"tiling") => Call::Get("tiling"),
            64..72 if self.has_gain() => Call::Get(GAIN),
            _ => Call::Get(random.choice(&self.read).unwrap()),
        }
    }

    fn values(&self, random: &mut Rng, count: std::ops::RangeInclusive<usize>) -> Values {
        let mut names = self.written.clone();
        random.shuffle(&mut names);
        names.truncate(random.usize(count));
        names.into_iter().map(|name| (name, self.allowed(random, name))).collect()
    }

    fn allowed(&self, random: &mut Rng, name: &str) -> Value {
        if name == GAIN {
            self.last_gain.set((self.last_gain.get() + 1) % gain::COUNT);
            return gain::numbered(self.last_gain.get());
        }
        loop {
            if let Ok(value) = self.family.setting(name).unwrap().check(&value(random, name)) {
                break value;
            }
        }
    }
}

fn value(random: &mut Rng, name: &str) -> Value {
    match name {
        "mute" => random.bool().into(),
        "source" => random.choice(["hdmi1", "hdmi2"]).unwrap().into(),
        "tiling" if random.u8(..3) == 0 => Value::None,
        "tiling" => {
            let (columns, rows) = (random.i64(2..=5), random.i64(2..=5));
            let mut tiling = Tiling::new(columns, rows, random.i64(1..=columns * rows));
            if random.bool() {
                tiling.frame_compensation = FrameCompensation::On;
            }
            tiling.into()
        }
        _ if LEVELS.contains(&name) || name == "backlight" => random.u8(..=100).into(),
        _ => {
            let start = jiff::civil::time(random.i8(0..24), random.i8(0..60), 0, 0);
            Schedule::new(Some(start), None, "hdmi1").into()
        }
    }
}
