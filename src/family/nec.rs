//! NEC and Sharp displays, from NEC's external control manuals and its own library.
//!
//! Ranges vary by model. Each row allows the widest, and the maximum in the reply refuses the rest.

use super::common::*;
use crate::protocol::nec::{COMMAND, GET, MODEL, Nec, SET};

#[rustfmt::skip]
const INPUTS: Codes = &[
    ("hdmi1", 0x11), ("hdmi2", 0x12), ("hdmi3", 0x82), ("hdmi4", 0x83), ("dp1", 0x0F), ("dp2", 0x10), ("dp3", 0x80),
    ("usb_c", 0x89), ("vga", 0x01), ("bnc", 0x02), ("dvi", 0x03), ("video", 0x05), ("s_video", 0x07), ("tuner", 0x0A),
    ("component", 0x0C), ("ops", 0x0D), ("media_player", 0x87), ("compute_module", 0x88),
];

#[rustfmt::skip]
const NEC_KEYS: Codes = &[
    ("menu", 0x20), ("power", 0x03), ("power_on", 0x52), ("power_off", 0x4E), ("input", 0x01), ("home", 0x79),
    ("up", 0x15), ("down", 0x14), ("left", 0x21), ("right", 0x22), ("ok", 0x23), ("back", 0x1F), ("info", 0x19), ("format", 0x29),
    ("volume_up", 0x17), ("volume_down", 0x16), ("mute", 0x1B),
    ("0", 0x12), ("1", 0x08), ("2", 0x09), ("3", 0x0A), ("4", 0x0B), ("5", 0x0C), ("6", 0x0D), ("7", 0x0E), ("8", 0x0F), ("9", 0x10),
];

/// Values have sixteen bits, and no setting needs the high byte.
const HIGH: u8 = 0x00;
const MUTED: Kind = Kind::Switch { off: 0x02, on: 0x01 };
const NO_SIGNAL: u8 = 0xB0;

/// A value whose reports start with that high byte.
#[derive(Debug, PartialEq)]
enum Word {
    Plain,
    /// Power save, which is 02 or 03, ends when a signal comes.
    Power,
    /// The wall's switch puts its other pieces into force, so it is written last.
    Wall,
}

impl Quirk for Word {
    fn lead(&self) -> &'static [u8] {
        &[HIGH]
    }

    fn dozes(&self, record: &[u8]) -> bool {
        *self == Self::Power && matches!(record, [2 | 3])
    }

    fn reorder(&self, payloads: &mut [Vec<u8>]) {
        payloads.rotate_left((*self == Self::Wall).into());
    }
}

/// One read serves every temperature sensor, so a write selects the first.
#[derive(Debug)]
struct FirstSensor;

impl Quirk for FirstSensor {
    fn prelude(&self) -> Option<&'static [u8]> {
        Some(&[SET, 0x02, 0x78, HIGH, 1])
    }
}

fn get(code: u16) -> [u8; 3] {
    [GET, (code >> 8) as u8, code as u8]
}

fn set(code: u16) -> Set<[u8; 4]> {
    Set([SET, (code >> 8) as u8, code as u8, HIGH])
}

fn parameter(name: &'static str, code: u16, kind: Kind) -> Row {
    setting(name, Get(get(code)), set(code), kind).quirk(&Word::Plain)
}

fn parameters(name: &'static str, codes: &[u16], kind: Kind) -> Row {
    let pieces: Vec<_> = codes.iter().map(|&code| (Get(get(code)), set(code), 1)).collect();
    in_pieces(name, &pieces, kind).quirk(&Word::Plain)
}

/// On is one code, and off any of some others.
fn switch(bytes: &[u8], on: u8, off: &[u8]) -> Option<Value> {
    let code = *bytes.first()?;
    (code == on || off.contains(&code)).then(|| (code == on).into())
}

fn half(count: impl Into<i64>) -> Option<Value> {
    Some(count.into().div_euclid(2).into())
}

#[rustfmt::skip]
pub(super) fn table() -> (Heading, Vec<Row>) {
    let heading = Heading {
        key: "nec",
        name: "NEC",
        title: "NEC and Sharp displays with NEC's external control",
        // Sharp's labels start with PN-, as AG Neovo's do.
        models: &["*"],
        protocol: &Nec,
        ack: Ack::Echo,
        evidence: DOC,
        simulated: &[
            (MODEL, b"M551"), (&[COMMAND, 0xCA, 0x02, 0x00], b"R1.000AA"), (&[GET, 0x00, 0xFF], &[0x09, 0x60]),
            (&[GET, 0x02, 0x78], &[HIGH, 1]), (&[GET, 0x02, 0x79], &[0x00, 0x44]),
        ],
    };
    (heading, vec![
        setting("power", Get([COMMAND, 0x01, 0xD6]), Set([COMMAND, 0xC2, 0x03, 0xD6, HIGH]), Kind::Switch { off: 0x04, on: 0x01 }).quirk(&Word::Power)
            .read_as(|state| switch(state, 1, &[2, 3, 4])).by(SEEN)
            .note("Power save (02 and 03) reads as off. A signal ends it, so a power-off is still sent."),
        reading("model", MODEL, TEXT).by(DRIVER),
        reading("firmware", &[COMMAND, 0xCA, 0x02, 0x00], TEXT).note("Old models refuse it."),
        reading("serial_number", &[COMMAND, 0xC2, 0x16], TEXT).by(DRIVER),
        reading("operating_hours", &get(0x00FF), number(0..=32_767)).read_as(|bytes| half(u16::from_be_bytes(*bytes.first_chunk()?)))
            .note("The display counts half hours, in two bytes."),
        reading("temperature", &get(0x0279), number(-55..=125)).quirk(&FirstSensor)
            .read_as(|bytes| half(i16::from_be_bytes(*bytes.first_chunk()?))).by(DRIVER)
            .note("The display reports signed half degrees in two bytes. Each read first selects the sensor, with a write."),
        reading("has_signal", &[COMMAND, 0xB1], Kind::Switch { off: NO_SIGNAL, on: 0x00 }).read_as(|faults| Some((!faults.contains(&NO_SIGNAL)).into())).by(DRIVER),
        parameter("remote_lock", 0x023F, choice(&[("unlocked", 0x01), ("primary", 0x02), ("secondary", 0x03), ("locked", 0x04)]))
            .note("The M series' manuals do not list it."),

        parameter("source", 0x0060, choice(INPUTS)).after_refusal_of(0x11, 0x04).busy(Busy::Deaf, 10).by(SEEN)
            .note("If hdmi1 is refused, 04 is tried, which old models want."),

        parameter("aspect", 0x0270, choice(&[("original", 0x01), ("wide", 0x02), ("16:9", 0x03), ("zoom", 0x04), ("dynamic", 0x06), ("unscaled", 0x07), ("auto", 0x0B)]))
            .note("The menu calls the first three normal, full and wide."),
        parameter("gamma", 0x0268, choice(&[("native", 0x01), ("2.2", 0x04), ("dicom", 0x05), ("s_curve", 0x07), ("2.4", 0x08)])),
        parameter("backlight", 0x0010, PERCENT).by(DRIVER)
            .note("Like contrast, brightness and the colour temperature, it applies only while the SpectraView engine is off."),
        parameter("brightness", 0x0092, PERCENT).by(DRIVER).note("Some menus call it black level."),
        parameter("contrast", 0x0012, PERCENT),
        parameter("sharpness", 0x008C, PERCENT).note("On some models it ends at 10 or 24."),
        parameter("saturation", 0x021F, PERCENT),
        parameter("color_temperature_kelvin", 0x0054, Kind::Number(Number { step: 100, zero: -26, ..Number::new(2600..=10_000) })).by(DRIVER),
        parameters("color_gain", &[0x0016, 0x0018, 0x001A], RGB).note("On some models they end at 100."),
        parameter("screen_mute", 0x10B6, MUTED).kept(Kept::Never),
        parameters("tiling", &[0x02D3, 0x02D0, 0x02D1, 0x02D2, 0x02D5], Kind::Tiling(Grid {
            side: 10, rows: 10, layout: Wall::Counts, off: &[SET, 0x02, 0xD3, HIGH, 0x01],
        })).quirk(&Word::Wall).by(DRIVER).note("Sharp's PN-ME ends at 5 by 5."),
        parameter("tiling_enabled", 0x02D3, Kind::Switch { off: 0x01, on: 0x02 }).read_as(|wall| switch(wall, 2, &[1, 3])).by(DRIVER),

        parameter("volume", 0x0062, PERCENT).by(USED),
        parameter("mute", 0x008D, MUTED).undone_by("volume").note("A write of the volume may switch it off."),

        // The seventh byte is summer time on older models, and is kept.
        clock(Get([COMMAND, 0xC2, 0x11]), Set([COMMAND, 0xC2, 0x12]), 2000, Layout::Weekday).always_read_first()
            .note("It keeps no seconds. A write keeps the display's choice of summer time."),

        action("press", Set([COMMAND, 0xC2, 0x10, HIGH]), Effect::Step, &[Part::Given("key", choice(NEC_KEYS)), Part::Fixed(&[0x03])]).by(DIGEST),
        action("auto_adjust", set(0x001E), Effect::Step, &[Part::Fixed(&[0x01])]).busy(Busy::Deaf, 10).by(DRIVER),
        action("factory_reset", set(0x02CB), Effect::Reset, &[Part::Optional("target", choice(&[("all", 0x01), ("picture", 0x02), ("sound", 0x04)]))]).busy(Busy::Deaf, 10),
    ])
}
