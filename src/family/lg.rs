//! LG signage, from LG's manuals, integrators' drivers and the replies of a 75UH5F-HJ.
//!
//! Picture modes and the combined lock differ between generations, and have no row. Nor have the
//! timers, which are lists and not pages, or the red and green keys, which change the picture ID.

use super::common::*;
use crate::protocol::Lg;

/// The data of a read. No value may be written as this.
const READ: u8 = 0xFF;

/// After the inputs come the codes under which they are only reported.
#[rustfmt::skip]
const INPUTS: Codes = &[
    ("hdmi1", 0x90), ("hdmi2", 0x91), ("hdmi3", 0x92), ("hdmi4", 0x93), ("dp1", 0xC0), ("usb_c", 0xC1), ("dvi", 0x80),
    ("ops", 0x98), ("hdbaset", 0xC3), ("vga", 0x60), ("video", 0x20), ("component", 0x40), ("media_player", 0xE0),
    ("url_launcher", 0xE3), ("tuner", 0x00),
    ("hdmi1", 0xA0), ("hdmi2", 0xA1), ("hdmi3", 0xA2), ("hdmi3", 0xC2), ("hdmi3", 0xD2), ("hdmi3", 0x96), ("hdmi3", 0xA6),
    ("dp1", 0xD0), ("usb_c", 0xD1), ("dvi", 0x70), ("ops", 0xA8), ("hdbaset", 0xD3), ("tuner", 0x01), ("tuner", 0x10), ("tuner", 0x11),
];

#[rustfmt::skip]
const LG_KEYS: Codes = &[
    ("menu", 0x43), ("power", 0x08), ("power_on", 0xC4), ("power_off", 0xC5), ("input", 0x0B), ("home", 0x7C),
    ("up", 0x40), ("down", 0x41), ("left", 0x07), ("right", 0x06), ("ok", 0x44), ("back", 0x28), ("exit", 0x5B), ("info", 0xAA),
    ("format", 0x79), ("volume_up", 0x02), ("volume_down", 0x03), ("mute", 0x09), ("yellow", 0x63), ("blue", 0x61),
    ("play", 0xB0), ("pause", 0xBA), ("stop", 0xB1), ("rewind", 0x8F), ("forward", 0x8E),
    ("0", 0x10), ("1", 0x11), ("2", 0x12), ("3", 0x13), ("4", 0x14), ("5", 0x15), ("6", 0x16), ("7", 0x17), ("8", 0x18), ("9", 0x19),
];

const LOCK: Kind = one_of(&[("unlocked", 0x00), ("all_but_power", 0x01), ("locked", 0x02)]);

/// `dz` reports a switch, the columns and the rows. `dd` takes the size in one byte, or 0 for off.
#[derive(Debug)]
struct WallSize;

impl Quirk for WallSize {
    fn to_write(&self, report: &[u8]) -> Result<Vec<u8>, &'static str> {
        match *report {
            [0, ..] => Ok(vec![0]),
            [_, high @ 1..=15, low @ 1..=15, ..] if ![0x11, READ].contains(&(high << 4 | low)) => {
                Ok(vec![high << 4 | low])
            }
            _ => Err("it holds no wall size that can be written; set tiling"),
        }
    }

    /// A wall that is switched off keeps its size.
    fn to_report(&self, data: &[u8], old: &[u8]) -> Vec<u8> {
        match data.first() {
            Some(0x00 | 0x01 | 0x10 | 0x11) => [&[0], old.get(1..3).unwrap_or(&[0, 0])].concat(),
            Some(size) => vec![1, size >> 4, size & 15],
            None => Vec::new(),
        }
    }

    fn restarts_after(&self) -> &'static [&'static [u8]] {
        &[b"dd", b"di"]
    }
}

const fn one_of(codes: Codes) -> Kind {
    Kind::Choice(Choice { codes, mask: 0xFF, optional: false, takes_ff: false })
}

fn get(&[first, second]: &[u8; 2]) -> Get<[u8; 3]> {
    Get([first, second, READ])
}

/// The same two letters read and write it.
fn both(name: &'static str, letters: &[u8; 2], kind: Kind) -> Row {
    setting(name, get(letters), Set(*letters), kind)
}

fn three(name: &'static str, colours: [&[u8; 2]; 3], each: &'static Kind) -> Row {
    in_pieces(name, &colours.map(|letters| (get(letters), Set(*letters), 1)), Kind::Triple(each))
}

/// Six digits are shown in pairs.
fn firmware(text: &[u8]) -> Option<Value> {
    let is_version = text.len() == 6 && text.iter().all(u8::is_ascii_digit);
    let pairs = text.chunks(2).collect::<Vec<_>>().join(&b'.');
    TEXT.decode(if is_version { &pairs } else { text }).ok()
}

fn hours(bytes: &[u8]) -> Option<Value> {
    let count = bytes.iter().try_fold(0_i64, |count, byte| Some(count.checked_mul(256)? | i64::from(*byte)));
    count.filter(|_| !bytes.is_empty()).map(Value::Int)
}

/// A TV has a second way to blank its picture.
fn blanked(bytes: &[u8]) -> Option<Value> {
    bytes.first().filter(|code| matches!(code, 0x00 | 0x01 | 0x10)).map(|code| (*code != 0).into())
}

#[rustfmt::skip]
pub(super) fn table() -> (Heading, Vec<Row>) {
    let heading = Heading {
        key: "lg",
        name: "LG",
        title: "LG signage, and LG TVs with RS-232",
        // Many models give no label.
        models: &["*"],
        protocol: &Lg,
        ack: Ack::Echo,
        evidence: 0,
        simulated: &[(b"fv\xFF", b"75UH5F-HJ"), (b"fz\xFF", b"041350"), (b"dn\xFF", &[32])],
    };
    (heading, vec![
        both("power", b"ka", ON_OFF).by(DOC | USED | SEEN),
        reading("model", b"fv\xFF", TEXT).by(SEEN).note("Other models than the 75UH5F-HJ may refuse or ignore it."),
        reading("firmware", b"fz\xFF", TEXT).read_as(firmware).by(DOC | DRIVER | SEEN),
        reading("serial_number", b"fy\xFF", TEXT).by(DOC | DRIVER),
        reading("operating_hours", b"dl\xFF", Kind::Counter).read_as(hours).by(DOC | SEEN).note("The count has as many digits as it needs."),
        reading("temperature", b"dn\xFF", number(0..=255)).by(DOC | DRIVER | SEEN),
        reading("has_signal", b"sv\x02\xFF", ON_OFF).reported_after(0x02).by(DOC | DRIVER | SEEN),
        both("cold_start", b"tr", one_of(&[("last", 0x00), ("off", 0x01), ("on", 0x02)])).by(DIGEST | DRIVER | SEEN),
        both("remote_lock", b"tp", LOCK).by(DIGEST),
        both("keypad_lock", b"to", LOCK).by(DOC | DIGEST | DRIVER),

        both("source", b"xb", one_of(INPUTS)).after_refusal_of(0x92, 0xC2).by(DOC | DIGEST | DRIVER | USED | SEEN)
            .note("Where a name has several codes, the later ones are only reported. If hdmi3 is refused, C2 is tried."),

        both("aspect", b"kc", one_of(&[("16:9", 0x02), ("4:3", 0x01), ("zoom", 0x04), ("original", 0x06), ("screen_fit", 0x09)])).by(DOC | DRIVER | USED)
            .note("webOS 4 has only 16:9, which it calls full screen, and original."),
        both("backlight", b"mg", PERCENT).by(DOC | USED | SEEN)
            .if_refused("Check that energy saving is neither automatic nor at its maximum, and that no brightness schedule runs")
            .note("It is refused while energy saving is automatic or at its maximum, or a brightness schedule runs."),
        both("contrast", b"kg", PERCENT).by(DOC | USED),
        both("brightness", b"kh", PERCENT).by(DOC | USED | SEEN),
        both("sharpness", b"kk", number(0..=50)).by(DOC | USED).note("Old signage goes to 100, and may read so."),
        both("saturation", b"ki", PERCENT).by(DOC | USED),
        both("hue", b"kj", PERCENT).by(DOC | USED).note("50 is neutral."),
        both("color_temperature_kelvin", b"xu", Kind::Number(Number { step: 100, zero: 80, unknown_below: 0x70, ..Number::new(3200..=13_000) })).by(DIGEST | DRIVER | USED)
            .note("Older models have a scale of 00..64 from warm to cool, which reads as unknown."),
        three("color_gain", [b"jm", b"jn", b"jo"], const { &number(0..=254) }).by(DOC | USED),
        three("color_offset", [b"sx", b"sy", b"sz"], const { &number(0..=127) }).by(DIGEST | USED),
        both("screen_mute", b"kd", ON_OFF).read_as(blanked).kept(Kept::Never).by(DOC | USED | SEEN).note("It blanks the picture, and keeps the connection."),
        // `dd FF` is no read: it makes a wall of 15 by 15.
        in_pieces("tiling", &[(get(b"dz"), Set(*b"dd"), 3), (get(b"di"), Set(*b"di"), 1), (get(b"dj"), Set(*b"dj"), 1)], Kind::Tiling(Grid {
            side: 15, rows: 15, layout: Wall::Sized { rows_first: false }, off: b"dd\x00",
        })).quirk(&WallSize).by(DOC | DIGEST | DRIVER)
            .note("A new size or position may restart the display, so only what differs is written. Before webOS 3 the order of columns and rows is unconfirmed; tiling_swapped exchanges them."),
        setting("tiling_enabled", get(b"dz"), Set(*b"dd"), ON_OFF).quirk(&WallSize).by(DIGEST | DRIVER)
            .note("On writes the size that the display has kept."),

        both("volume", b"kf", PERCENT).by(DOC | USED).note("A TV refuses it while the sound goes to the optical output."),
        both("mute", b"ke", Kind::Switch { off: 0x01, on: 0x00 }).by(DOC | DRIVER | USED),

        date_and_time((get(b"fa"), Set(*b"fa")), (get(b"fx"), Set(*b"fx")), 2010, Layout::From2010).by(DOC | DIGEST | DRIVER)
            .if_refused("Set the date and time to manual in the display's menu"),

        both("wake_on_lan", b"fw", ON_OFF).by(DIGEST | DRIVER | SEEN),
        setting("power_save_mode", Get(*b"sn\x0C\xFF"), Set(*b"sn\x0C"), one_of(&[
            ("power_off", 0x00), ("keep_edid", 0x01), ("screen_off", 0x02), ("screen_off_always", 0x03), ("backlight_on", 0x04), ("network_ready", 0x05),
        ])).reported_after(0x0C).by(DIGEST | DRIVER | SEEN).note("In standby it leaves the network, unless this is network_ready or screen_off_always."),

        action("press", Set(*b"mc"), Effect::Step, &[Part::Given("key", one_of(LG_KEYS))]).by(DIGEST | USED),
        action("auto_adjust", Set(*b"ju"), Effect::Step, &[Part::Fixed(&[0x01])]).by(DOC | DIGEST),
        action("factory_reset", Set(*b"fk"), Effect::Reset, &[Part::Optional("target", one_of(&[("all", 0x02), ("picture", 0x00)]))]).busy(Busy::Deaf, 3).by(DIGEST | USED),
    ])
}
