//! Samsung signage, from Samsung's protocol document 13.7c, and drivers written from later ones.
//!
//! Gamma varies by model, and has no row. Nor has `1D`, which chooses between
//! RS-232 and LAN, and leaves the other deaf.

use super::common::*;
use crate::protocol::mdc::{INPUT_ALIASES, Mdc};
use crate::setting::kind::timer::Timer;

#[rustfmt::skip]
const INPUTS: Codes = &[
    ("hdmi1", 0x21), ("hdmi2", 0x23), ("hdmi3", 0x31), ("hdmi4", 0x33), ("dp1", 0x25), ("dp2", 0x26), ("dp3", 0x27),
    ("vga", 0x14), ("dvi", 0x18), ("video", 0x0C), ("s_video", 0x04), ("component", 0x08), ("bnc", 0x1E),
    ("magicinfo", 0x20), ("magicinfo_s", 0x60), ("ops", 0x50), ("hdbaset", 0x55), ("screen_mirroring", 0x61),
    ("internal_storage", 0x62), ("url_launcher", 0x63), ("browser", 0x65), ("tuner", 0x40),
    ("video2", 0x0D), ("scart", 0x0E), ("rf", 0x30), ("whiteboard", 0x64), ("ocm", 0x56), ("remote_workspace", 0x66),
];

const LEAVE_LAUNCHER: &str = "If a launcher is on show, change to an HDMI input first";

/// The inputs, and after them the codes under which some are only reported.
fn inputs() -> Codes {
    let name_of = |code| INPUTS.iter().find(|(_, own)| *own == code).map(|(name, _)| *name);
    let reported = INPUT_ALIASES.iter().filter(|(alias, _)| name_of(*alias).is_none());
    let reported = reported.filter_map(|&(alias, code)| Some((name_of(code)?, alias)));
    INPUTS.iter().copied().chain(reported).collect::<Vec<_>>().leak()
}

/// Seven timers, each read and written by a code of its own.
fn timers(codes: [u8; 7]) -> Row {
    let sources = inputs().iter().copied().filter(|(name, _)| *name != "screen_mirroring");
    let kind = Kind::Timer(Timer { sources: Vec::from_iter(sources).leak() });
    pages(|name, number| {
        let code = codes[usize::from(number) - 1];
        setting(name, Get(code), Set(code), kind)
    })
}

fn runs_no_launcher(source: &Value) -> bool {
    !["magicinfo", "magicinfo_s", "url_launcher", "whiteboard"].map(Value::from).contains(source)
}

fn is_off(wall: &Value) -> bool {
    matches!(wall, Value::None | Value::Bool(false))
}

impl Row {
    /// The record's read, report and write have this byte after the code.
    fn under(self, selector: u8) -> Self {
        self.always_read_first().each(|field| {
            field.reads[0].push(selector);
            (field.at, field.marker) = (field.at + 1, Some(selector));
        })
    }

    /// A choice with several codes is written with each in turn, until one is taken.
    fn tries_each_code(self) -> Self {
        self.each(|setting| {
            let Kind::Choice(Choice { codes, .. }) = setting.kind else { return };
            for (at, (name, code)) in codes.iter().enumerate() {
                let next = codes[at + 1..].iter().find(|(other, _)| other == name);
                setting.second_codes.extend(next.map(|(_, second)| (*code, *second)));
            }
        })
    }

    /// After a refusal, the setting is read or written as `other`: a row of the same name, written
    /// by one command of its own. A choice that only `other` has goes straight to that.
    fn or_else(self, mut other: Self) -> Self {
        self.each(|setting| setting.fallback = other.settings.pop().map(Box::new))
    }
}

#[rustfmt::skip]
const SAMSUNG_KEYS: Codes = &[
    ("menu", 0x1A), ("power", 0x02), ("input", 0x01), ("up", 0x60), ("down", 0x61), ("left", 0x65), ("right", 0x62),
    ("ok", 0x68), ("back", 0x58), ("exit", 0x2D), ("info", 0x1F), ("volume_up", 0x07), ("volume_down", 0x0B), ("mute", 0x0F),
    ("red", 0x6C), ("green", 0x14), ("yellow", 0x15), ("blue", 0x16),
    ("home", 0x79), ("play", 0x47), ("pause", 0x4A), ("stop", 0x46), ("rewind", 0x45), ("forward", 0x48), ("options", 0x4B), ("power_off", 0x98),
    ("0", 0x11), ("1", 0x04), ("2", 0x05), ("3", 0x06), ("4", 0x08), ("5", 0x09), ("6", 0x0A), ("7", 0x0C), ("8", 0x0D), ("9", 0x0E),
];

#[rustfmt::skip]
const KELVINS: Kind = Kind::Steps(&[
    (2800, 28), (3000, 30), (3500, 35), (4000, 40), (4500, 45), (5000, 50), (5500, 55), (6000, 60), (6500, 65), (7000, 70),
    (7500, 75), (8000, 80), (8500, 85), (9000, 90), (9500, 95), (10_000, 100), (10_500, 105), (11_000, 110), (11_500, 115),
    (12_000, 120), (12_500, 125), (13_000, 130), (13_500, 135), (14_000, 140), (14_500, 145), (15_000, 150), (15_500, 155), (16_000, 160),
]);

/// One code reads and writes it, and a model that lacks it reports `FF`.
fn both(name: &'static str, code: u8, kind: Kind) -> Row {
    setting(name, Get(code), Set(code), kind).may_be_absent()
}

/// The same, for a command with a sub-code.
fn sub_coded(name: &'static str, code: u8, sub_code: &'static [u8; 1], kind: Kind) -> Row {
    selected(name, Get(code), Set(code), sub_code, kind).may_be_absent()
}

/// The first input, which may be all, and the one to fall back on.
fn failover() -> Kind {
    let codes = [&[("all", 0x00)], inputs()].concat().leak();
    Kind::List(List::new(Box::leak(Box::new(input(codes))), 2..=2))
}

const FAULTS: Kind = choice(&[("lamp", 0), ("temperature", 1), ("light_sensor", 2), ("fan", 5)]);

/// Its last three bytes are spare.
fn serial_number(bytes: &[u8]) -> Option<Value> {
    TEXT.decode(&bytes[..bytes.len().min(15)]).ok()
}

/// Old models report the three warmest in codes of their own.
fn kelvins(bytes: &[u8]) -> Option<Value> {
    match bytes.first()? {
        0xFD => Some(2800.into()),
        0xFE => Some(3000.into()),
        0xFF => Some(4000.into()),
        _ => KELVINS.decode(bytes).ok(),
    }
}

/// A count of ten minutes, in as many bytes as the model has.
fn hours(bytes: &[u8]) -> Option<Value> {
    let count = bytes.iter().take(7).fold(0, |count, byte| count << 8 | i64::from(*byte));
    let is_absent = bytes.iter().all(|byte| *byte == 0xFF);
    (2..8).contains(&bytes.len()).then(|| if is_absent { Value::None } else { (count / 6).into() })
}

fn celsius(bytes: &[u8]) -> Option<Value> {
    bytes.first().map(|&byte| if byte == 0xFF { Value::None } else { i64::from(byte as i8).into() })
}

fn signal(bytes: &[u8]) -> Option<Value> {
    match bytes.first()? {
        0x00 => Some(true.into()),
        0x01 => Some(false.into()),
        0x02 | 0xFF => Some(Value::None),
        _ => None,
    }
}

#[rustfmt::skip]
pub(super) fn table() -> (Heading, Vec<Row>) {
    let heading = Heading {
        key: "samsung",
        name: "Samsung",
        title: "Samsung signage with MDC",
        // No pattern is known, and its product codes start with LH, as iiyama's do.
        models: &["*"],
        protocol: &Mdc,
        ack: Ack::Echo,
        evidence: DRIVER,
        simulated: &[(&[0x8A], b"QM55R\0"), (&[0x0E], b"S-KTM2DEUC-1120.0"), (&[0x83], &[0x1C, 0x20]), (&[0x0D], &[0, 0, 2, 0, 34, 0])],
    };
    (heading, vec![
        setting("power", Get(0x11), Set(0x11), ON_OFF).by(DOC | USED | SEEN),
        reading("model", &[0x8A], TEXT).by(DOC),
        reading("firmware", &[0x0E], TEXT).by(DOC),
        reading("serial_number", &[0x0B], TEXT).read_as(serial_number).by(DOC),
        reading("operating_hours", &[0x83], Kind::Counter).may_be_absent().read_as(hours).by(DIGEST)
            .note("The display counts in ten minutes, in two bytes or more."),
        reading("temperature", &[0x0D], number(-60..=125)).at(4).may_be_absent().read_as(celsius).by(DOC | SEEN),
        reading("has_signal", &[0x0D], Kind::Switch { off: 0x01, on: 0x00 }).at(3).may_be_absent().read_as(signal).by(DOC | SEEN)
            .note("It is None while an app is the source."),
        reading("faults", &[0x0D], Kind::List(List { flagged: true, ..List::new(&FAULTS, 0..=4) })).by(DOC | SEEN),
        // It is called auto power.
        both("cold_start", 0x33, choice(&[("off", 0x00), ("on", 0x01)])).by(DOC),
        both("remote_lock", 0x36, choice(&[("unlocked", 0x01), ("locked", 0x00)])).by(DOC | SEEN),
        both("keypad_lock", 0x5F, choice(&[("unlocked", 0x00), ("locked", 0x01)])).by(DOC),
        sub_coded("off_timer", 0xC6, &[0x81], Kind::Steps(&[(0, 0x00), (4, 0x01), (6, 0x02), (8, 0x03), (16, 0x04)])).by(DOC | DIGEST)
            .note("On some models 4 only means on."),
        sub_coded("no_signal_timeout", 0xCA, &[0xA1], Kind::Steps(&[(0, 0x00), (10, 0x04), (15, 0x01), (30, 0x02), (60, 0x03)])).by(DOC | DIGEST),
        both("signal_standby", 0x4A, choice(&[("off", 0x00), ("on", 0x01), ("auto", 0x02)])).by(DOC),

        sub_coded("launcher", 0xC7, &[0x81], choice(&[("magicinfo", 0x00), ("url_launcher", 0x01), ("whiteboard", 0x02)]))
            .follows("source", runs_no_launcher).if_refused(LEAVE_LAUNCHER).by(DOC).note("It is refused while a launcher is on show."),
        selected("launcher_url", Get(0xC7), Set(0xC7), &[0x82], Kind::Url(200))
            .follows("source", runs_no_launcher).if_refused(LEAVE_LAUNCHER).by(DOC | DIGEST | SEEN).note("Traces, errors and dumps hide it. A backup holds it."),
        both("source", 0x14, input(inputs())).after_refusal_of(0x20, 0x60).by(DOC)
            .note("Where a name has two codes, the second is only reported. If magicinfo is refused, magicinfo_s is tried."),
        sub_coded("auto_source", 0xCA, &[0x81], ON_OFF).by(DOC),
        record(Get(0xCA), Set(0xCA), &[(1, "failover", failover())]).under(0x82).by(DOC)
            .note("Only the first may be all. It needs auto_source on."),
        record(Get(0xCA), Set(0xCA), &[(0, "failover_recovery", ON_OFF)]).under(0x82).may_be_absent().by(DOC)
            .note("It is idle while the first input of failover is all."),

        both("picture_mode", 0x71, choice(&[
            ("dynamic", 0x00), ("standard", 0x01), ("movie", 0x02), ("calibration", 0x16), ("shop_video", 0x20), ("shop_text", 0x21),
            ("office_video", 0x22), ("office_text", 0x23), ("station_video", 0x24), ("station_text", 0x25), ("wall_video", 0x26), ("wall_text", 0x27),
            ("custom", 0x03), ("natural", 0x04), ("calibration", 0x05), ("off", 0x50), ("hdr_plus", 0x30),
            ("entertain", 0x10), ("internet", 0x11), ("text", 0x12), ("custom", 0x13), ("advertisement", 0x14), ("information", 0x15),
        ])).tries_each_code().by(DOC).note("Models have only some of these. Where a name has two codes, the second follows a refusal."),
        both("aspect", 0x15, choice(&[
            ("16:9", 0x01), ("4:3", 0x0B), ("screen_fit", 0x09), ("auto", 0x00), ("zoom", 0x04), ("custom", 0x0D), ("21:9", 0x32),
            ("zoom1", 0x05), ("zoom2", 0x06), ("wide_fit", 0x0C), ("smart_view1", 0x0E), ("smart_view2", 0x0F), ("wide_zoom", 0x31),
            ("16:9", 0x10), ("4:3", 0x18), ("original", 0x20), ("21:9", 0x21), ("custom", 0x22),
        ])).tries_each_code().follows("tiling", is_off).follows("tiling_enabled", is_off).by(DOC | SEEN)
            .note("The code for video signals is tried first, and after a refusal that for PC signals. It is refused while tiled."),
        both("auto_brightness", 0x86, ON_OFF).by(DOC | DIGEST),
        both("smart_power", 0x92, choice(&[("off", 0x00), ("low", 0x01), ("medium", 0x02), ("high", 0x03)])).kept(Kept::UnlessCode(0x04)).by(DOC)
            .note("Code 04 darkens the picture. It reads as unknown, and a backup leaves it out."),
        both("backlight", 0x58, PERCENT).by(DOC)
            .note("It is None while manual control is off, as under the timed backlight, which a write switches off. It does nothing under dynamic contrast."),
        both("contrast", 0x24, PERCENT).or_else(both("contrast", 0x37, PERCENT)).by(DOC),
        both("brightness", 0x25, PERCENT).or_else(both("brightness", 0x38, PERCENT)).by(DOC),
        both("sharpness", 0x26, PERCENT).by(DOC),
        both("saturation", 0x27, PERCENT).by(DOC).note("Only the video picture modes, or video inputs, have it."),
        both("hue", 0x28, Kind::Number(Number { step: 2, per_byte: Some(1), ..Number::new(0..=100) })).by(DOC)
            .note("Only the video picture modes, or video inputs, have it."),
        both("color_temperature", 0x3E, choice(&[("cool2", 0x00), ("cool", 0x01), ("neutral", 0x02), ("warm", 0x03), ("warm2", 0x04), ("off", 0x50)]))
            .or_else(both("color_temperature", 0x75, choice(&[("custom", 0x00), ("cool", 0x01), ("neutral", 0x02), ("warm", 0x03), ("off", 0x50)]))).by(DOC)
            .note("The video picture modes have cool2 and warm2, and the text modes have custom."),
        setting("color_temperature_kelvin", Get(0x3F), Set(0x3F), KELVINS).may_be_absent().read_as(kelvins).only_under("color_temperature", "off", Leeway::Alone).by(DOC)
            .note("It holds while color_temperature is off, or where that is refused. Old models report 2800, 3000 and 4000 as FD, FE and FF; their other codes read as unknown."),
        both("screen_mute", 0xF9, ON_OFF).kept(Kept::Never).by(DOC).note("It switches the panel off, and keeps the connection."),
        both("osd", 0x70, ON_OFF).by(DOC),
        sub_coded("osd_orientation", 0xC8, &[0x81], choice(&[("landscape", 0x00), ("portrait", 0x01), ("landscape_flipped", 0x02), ("portrait_flipped", 0x03)])).by(DOC),
        sub_coded("image_rotation", 0xC8, &[0x82], choice(&[("off", 0x00), ("on", 0x01), ("landscape_flipped", 0x02), ("portrait_flipped", 0x03)])).by(DOC)
            .note("On is 270 degrees, and portrait_flipped is 90."),
        // The wall has to be on before its other two commands are taken, or even answered.
        in_pieces("tiling", &[(Get(0x84), Set(0x84), 1), (Get(0x89), Set(0x89), 2), (Get(0x5C), Set(0x5C), 1)], Kind::Tiling(Grid {
            side: 15, rows: 15, layout: Wall::Nibbles { columns_first: false }, off: &[0x84, 0x00],
        })).may_be_absent().by(DOC)
            .note("The order of the size's nibbles is unconfirmed: sources differ, which matters unless the wall is square. tiling_swapped exchanges them. That the natural mode is frame compensation is inferred."),
        both("tiling_enabled", 0x84, ON_OFF).by(DOC),

        // Owners report 2 s.
        both("volume", 0x12, PERCENT).busy(Busy::Refuses("mute"), 3).by(DOC),
        both("mute", 0x13, ON_OFF).undone_by("volume").kept(Kept::WhileOn).by(DOC)
            .note("A write of the volume may switch it off. In standby some models always report it as on."),

        // The clock stands before the timers, so that it is written first.
        clock(Get(0xC5), Set(0xC5), 2000, Layout::Halves { seconds: true }).may_be_absent()
            .or_else(clock(Get(0xA7), Set(0xA7), 2000, Layout::Halves { seconds: false }).may_be_absent()).by(DOC)
            .note("It is None until it has been set. Some models keep no seconds."),
        timers([0xA4, 0xA5, 0xA6, 0xAB, 0xAC, 0xAD, 0xAE]).by(DOC)
            .note("A write keeps the timer's volume and holiday rule, and with no source, its source too."),

        selected("magicinfo_server", Get(0x1C), Set(0x1C), &[0x82], Kind::Url(252)).by(DIGEST)
            .note("A wrong one takes the display from its server. Traces, errors and dumps hide it."),
        both("safety_lock", 0x5D, ON_OFF).kept(Kept::Never).by(DOC)
            .note("Owners who also locked the keys could not start the display again."),
        both("standby_network", 0xB5, choice(&[("off", 0x00), ("on", 0x01)])).by(DOC | SEEN)
            .note("Off makes a display in standby deaf on LAN."),

        press(Set(0xB0), SAMSUNG_KEYS).by(DOC),
        action("restart", Set(0x11), Effect::Restart, &[Part::Fixed(&[0x02])]).by(DOC),
        action("auto_adjust", Set(0x3D), Effect::Step, &[Part::Fixed(&[0x00])]).by(DOC),
        action("factory_reset", Set(0x9F), Effect::Reset, &[Part::Optional("target", choice(&[("all", 0x03), ("picture", 0x00), ("sound", 0x01), ("setup", 0x02)]))]).by(DOC),
    ])
}
