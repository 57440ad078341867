//! Philips signage that speaks native SICP, from its specification, version 2.10.
//!
//! Many codes mean something else on the A6 families, so a row is shared only after a check.

mod codes;

use self::codes::{FAILOVER_INPUTS, INPUTS_AND_LAST, KEYS, LANGUAGES, PIP_INPUTS, TIME_ZONES};
use super::common::*;
use crate::protocol::Sicp;
use crate::setting::evidence::Since;

pub(super) const KEY: &str = "philips-sicp";

const INPUTS: Codes = first(INPUTS_AND_LAST.len() - 1, INPUTS_AND_LAST);
const STRENGTHS: Codes = &[("off", 0x00), ("low", 0x01), ("medium", 0x02), ("high", 0x03), ("default", 0x04)];
const OFF_ON_AUTO: Kind = choice(&[("off", 0x00), ("on", 0x01), ("auto", 0x02)]);
const LIMITS: Kind = Kind::Limits(&PERCENT);
const PHOENIX: &str = "Phoenix 2.0 models have other ranges, with signed hue and tone, which are not converted.";
/// Before this version the codes of locks and inputs mean other things.
const MODERN: u16 = 188;

impl Row {
    /// The bytes mean something else before this version, in hundredths, so that is asked first.
    fn since(self, version: u16) -> Self {
        self.first_byte_since(version, None)
    }

    /// Before this version the command has no first byte of data, and means `implied`.
    fn first_byte_since(mut self, version: u16, implied: impl Into<Option<u8>>) -> Self {
        let since = Some(Since { version, implied: implied.into() });
        self.actions.iter_mut().for_each(|action| action.since = since);
        self.each(|setting| setting.since = since)
    }
}

const fn list(item: &'static Kind, most: usize) -> List {
    List::new(item, 1..=most)
}

fn bezel(name: &'static str, get: Get, set: Set, side: &'static [u8; 1]) -> Row {
    selected(name, get, set, side, PERCENT).first_byte_since(204, 0x00).by(DRIVER)
}

pub(super) fn table() -> (Heading, Vec<Row>) {
    with_base(15, 10)
}

#[rustfmt::skip]
pub(super) fn with_base(side: u8, rows: u8) -> (Heading, Vec<Row>) {
    let heading = Heading {
        key: KEY,
        name: "PhilipsSICP",
        title: "Philips signage with native SICP, from version 1.88",
        models: &["*"],
        protocol: &Sicp,
        ack: Ack::Generic,
        evidence: DOC,
        simulated: &[
            (&[0xA1, 0x00], b"43BDL4550D/00"), (&[0xA1, 0x01], b"FB02.07"), (&[0xA1, 0x02], b"2024/03/01"), (&[0xA1, 0x03], b"FB03.10"),
            (&[0xA2, 0x00], b"2.10"), (&[0xA2, 0x01], b"BDL4550D"), (&[0xA2, 0x02], b"3.0"), (&[0x2F], &[34, 31]), (&[0x5D], &[1]),
            (&[0xAB], &[5, 0x0D, 0x06, 0x0A, 0x05, 0x10]), (&[0xAD], &[0x0D, 0, 1, 0]), (&[0xA6], &[0; 14]), (&[0x16], &[0; 7]),
            (&[0xB6], &[0, 100, 20]), (&[0xB7], &[0, 100, 20]),
        ],
    };
    (heading, vec![
        setting("power", Get(0x19), Set(0x18), POWER).by(USED | SEEN),
        reading("protocol_version", &[0xA2, 0x00], TEXT).by(USED | SEEN),
        reading("model", &[0xA1, 0x00], TEXT).by(USED | SEEN),
        reading("firmware", &[0xA1, 0x01], TEXT).by(USED | SEEN),
        reading("build_date", &[0xA1, 0x02], TEXT).by(USED | SEEN),
        reading("android_version", &[0xA1, 0x03], TEXT).by(DRIVER),
        reading("platform", &[0xA2, 0x01], TEXT).by(USED | SEEN),
        reading("platform_version", &[0xA2, 0x02], TEXT).by(USED | SEEN),
        reading("serial_number", &[0x15], TEXT).by(USED),
        reading("operating_hours", &[0x0F, 0x02], Kind::Counter).by(USED),
        reading("temperature", &[0x2F], PERCENT).by(USED),
        reading("second_temperature", &[0x2F], PERCENT).at(1).may_be_absent().by(USED).note("On Dragon 1 it is not valid."),
        reading("has_signal", &[0x59], ON_OFF).by(USED),
        reading("available_sources", &[0xAB], Kind::List(List { counted: true, ..list(&const { choice(INPUTS) }, 36) })).by(USED),
        reading("group_id", &[0x5D], number(1..=254)).may_be_absent().by(USED),

        setting("cold_start", Get(0xA4), Set(0xA3), COLD_START).by(USED),
        setting("power_save_mode", Get(0xD3), Set(0xD2), choice(&[
            ("off", 0x00), ("video", 0x01), ("rgb", 0x02), ("rgb_and_video", 0x03), ("mode1", 0x04), ("mode2", 0x05), ("mode3", 0x06), ("mode4", 0x07),
        ])).by(USED | SEEN).note("On one model, LAN works in standby only under mode3 and mode4."),
        setting("standby_network", Get(0xD1), Set(0xD0), choice(&[("off", 0x00), ("on", 0x01), ("wol", 0x02), ("tcp", 0x03)])).by(DRIVER),
        setting("eco_mode", Get(0x63), Set(0x64), ON_OFF).kept(Kept::Never).by(DRIVER)
            .note("Version 2.03, as on Phoenix models, seems to have on and off the other way round."),
        setting("wake_on_lan", Get(0x9C), Set(0x9D), ON_OFF).by(DRIVER),
        setting("smart_power", Get(0xDE), Set(0xDD), choice(first(4, STRENGTHS))).by(USED),
        setting("off_timer", Get(0x91), Set(0x92), number(0..=24)).kept(Kept::Never).by(DRIVER),
        setting("switch_on_delay", Get(0x55), Set(0x54), Kind::Number(Number { named: &[("auto", 0x01)], ..Number::new(0..=255) })).by(DRIVER),
        setting("presence_timeout", Get(0xB3), Set(0xB4), Kind::Number(Number { step: 10, ..Number::new(0..=60) })).may_be_absent().by(DRIVER),
        setting("ops_power", Get(0x6E), Set(0x6F), OFF_ON_AUTO).by(DRIVER),

        setting("source", Get(0xAD), Set(0xAC), input(INPUTS)).then(&[0x00, 0x01, 0x00]).since(MODERN).by(USED | SEEN)
            .note("One model reports its USB input as media_player."),
        reading("source_tag", &[0xAD], number(0..=8)).at(1).kept(Kept::Lost).since(MODERN).by(DRIVER)
            .note("It means nothing before version 2.01. A backup cannot restore it, and warns unless it is 0."),
        record(Get(0xBA), Set(0xBB), &[(0, "boot_source", choice(INPUTS_AND_LAST)), (1, "boot_tag", number(0..=8))]).since(MODERN).by(USED | SEEN),
        setting("source_detection", Get(0xAF), Set(0xAE), choice(&[("off", 0x00), ("all", 0x01), ("pc", 0x03), ("video", 0x04), ("failover", 0x05)])).by(USED),
        setting("auto_source", Get(0xAF), Set(0xAE), ON_OFF).read_as(|bytes| Some((*bytes.first()? != 0).into())).kept(Kept::Never)
            .note("It is source_detection as a switch, and on selects all."),
        record(Get(0xA6), Set(0xA5), &[(0, "failover", Kind::List(List { pads: true, ..list(&const { choice(FAILOVER_INPUTS) }, 36) }))])
            .always_read_first().since(MODERN).by(DRIVER).note("The model decides the length, and hdmi1 fills the rest. Set source_detection to failover."),
        record(Get(0x3D), Set(0x3C), &[
            (0, "pip_mode", bits(0x0F, &[
                ("off", 0x00), ("pip", 0x01), ("pop", 0x02), ("quick_swap", 0x03), ("pbp2", 0x04), ("pbp3", 0x05), ("pbp4", 0x06),
                ("pbp3_1", 0x07), ("pbp3_2", 0x08), ("pbp4_1", 0x09), ("custom", 0x0A),
            ])),
            (1, "pip_position", bits(0x07, &[("bottom_left", 0x00), ("top_left", 0x01), ("top_right", 0x02), ("bottom_right", 0x03), ("center", 0x04)])),
        ]).padded_to(4).kept(Kept::UnlessStep("quick_swap")).by(DRIVER),
        record(Get(0x85), Set(0x84), &[(1, "pip_sources", Kind::List(list(&const { choice(PIP_INPUTS) }, 3)))])
            .reported_after(INPUT).always_read_first().since(MODERN).note("Dragon has only window 2."),

        setting("picture_mode", Get(0x65), Set(0x66), choice(&[
            ("bright", 0x00), ("srgb", 0x01), ("vivid", 0x02), ("natural", 0x03), ("standard", 0x04), ("video", 0x05),
            ("signage_graphics", 0x06), ("text", 0x07), ("eco", 0x08), ("soft", 0x09), ("custom", 0x0A),
        ])).by(DRIVER),
        record(Get(0x33), Set(0x32), &[
            (0, "brightness", PERCENT),
            (1, "saturation", PERCENT),
            (2, "contrast", PERCENT),
            (3, "sharpness", PERCENT),
            (4, "hue", PERCENT),
            (5, "black_level", PERCENT),
            (6, "gamma", choice(&[("native", 0x01), ("s_curve", 0x02), ("2.2", 0x03), ("2.4", 0x04), ("dicom", 0x05)])),
        ]).by(USED | SEEN).note(PHOENIX),
        setting("color_temperature", Get(0x35), Set(0x34), choice(&[
            ("user", 0x00), ("native", 0x01), ("10000k", 0x03), ("9300k", 0x04), ("7500k", 0x05), ("6500k", 0x06),
            ("5000k", 0x09), ("4000k", 0x0A), ("3000k", 0x0D), ("user2", 0x12),
        ])).by(DRIVER),
        record(Get(0x37), Set(0x36), &[(0, "color_gain", RGB), (3, "color_offset", RGB)]).only_under("color_temperature", "user", Leeway::None).by(DRIVER)
            .note("It holds under the user colour temperature."),
        setting("color_temperature_kelvin", Get(0x12), Set(0x11), Kind::Number(Number { step: 100, ..Number::new(2000..=10_000) }))
            .only_under("color_temperature", "user2", Leeway::None).by(DRIVER).note("It holds under the user2 colour temperature."),
        setting("aspect", Get(0x3B), Set(0x3A), bits(0x0F, &[
            ("4:3", 0x00), ("custom", 0x01), ("unscaled", 0x02), ("wide", 0x03), ("21:9", 0x04), ("dynamic", 0x05), ("16:9", 0x06),
        ])).by(USED),
        setting("screen_mute", Get(0x71), Set(0x72), ON_OFF).kept(Kept::Never).by(USED).note("It switches the backlight off; the sound goes on."),
        setting("av_mute", Get(0x7A), Set(0x7B), ON_OFF).kept(Kept::Never).by(DRIVER),
        setting("freeze", Get(0x76), Set(0x77), ON_OFF).kept(Kept::Never).by(USED),
        setting("test_pattern", Get(0x6C), Set(0x6D), choice(&[
            ("off", 0x00), ("white", 0x01), ("red", 0x02), ("green", 0x03), ("blue", 0x04), ("black", 0x05), ("top_white", 0x06),
            ("bottom_white", 0x07), ("ramp", 0x08), ("white12", 0x09), ("white25", 0x0A), ("white65", 0x0B),
        ])).kept(Kept::Never).by(DRIVER),
        setting("auto_brightness", Get(0x25), Set(0x24), ON_OFF).may_be_absent().by(DRIVER),
        setting("noise_reduction", Get(0x2B), Set(0x2A), choice(STRENGTHS)).by(DRIVER).note("Only Challenger has default."),
        setting("motion_smoothing", Get(0x29), Set(0x28), choice(first(4, STRENGTHS))).by(DRIVER),
        setting("scan_mode", Get(0x51), Set(0x50), Kind::Number(Number {
            zero: 0x03, named: &[("overscan", 0x00), ("underscan", 0x01), ("off", 0x02)], ..Number::new(0..=25)
        })).by(DRIVER).note("Only Challenger takes a number."),
        setting("scan_conversion", Get(0x53), Set(0x52), choice(&[("progressive", 0x00), ("interlaced", 0x01)])).by(DRIVER),
        setting("hdmi_range", Get(0x6A), Set(0x6B), choice(&[("auto", 0x01), ("limited", 0x02), ("full", 0x03)])).by(DRIVER),
        setting("pixel_shift", Get(0xB1), Set(0xB2), PIXEL_SHIFT).by(DRIVER),
        setting("color_calibration", Get(0x31), Set(0x30), choice(&[("off", 0x00), ("locked", 0x01), ("adjustable", 0x02)])).by(DRIVER),

        setting("tiling", Get(0x23), Set(0x22), Kind::Tiling(Grid { side, rows, layout: Wall::Switch, off: &[0x22, 0x00, 0x02, 0x00, 0x00] })).by(DRIVER)
            .note("A display of version 2.03 or older with an ordinary bezel may need tiling_base=5, for walls up to 5x5. No read shows which base it has."),
        setting("tiling_enabled", Get(0x23), Set(0x22), ON_OFF).then(&[0x02, 0x00, 0x00]).by(DRIVER),
        bezel("bezel_horizontal", Get(0x5E), Set(0x5F), &[0x00]),
        bezel("bezel_left", Get(0x5E), Set(0x5F), &[0x01]),
        bezel("bezel_right", Get(0x5E), Set(0x5F), &[0x02]),
        bezel("bezel_vertical", Get(0x67), Set(0x68), &[0x00]),
        bezel("bezel_top", Get(0x67), Set(0x68), &[0x01]),
        bezel("bezel_bottom", Get(0x67), Set(0x68), &[0x02]),
        setting("osd_rotation", Get(0x27), Set(0x26), ON_OFF).by(DRIVER),
        // The last four bytes rotate the windows.
        record(Get(0x16), Set(0x17), &[
            (0, "auto_rotate", ON_OFF),
            (1, "osd_orientation", choice(&[("landscape", 0x00), ("portrait", 0x01)])),
            (2, "image_rotation", choice(&[("off", 0x00), ("on", 0x01), ("clockwise", 0x02), ("counterclockwise", 0x03)])),
        ]).always_read_first().by(DRIVER),

        setting("volume_limits", Get(0xB6), Set(0xB8), LIMITS).by(DRIVER),
        setting("line_out_limits", Get(0xB7), Set(0xB9), LIMITS).by(DRIVER),
        record(Get(0x45), Set(0x44), &[(0, "volume", PERCENT), (1, "line_out_volume", PERCENT)]).by(USED | SEEN)
            .note("Eagle and Himalaya 1 have only the first, and Phoenix 2.0 ends at 60.")
            .if_refused("Some tablets take only equal levels: set volume and line_out_volume together"),
        setting("mute", Get(0x46), Set(0x47), ON_OFF).by(USED | SEEN),
        record(Get(0x43), Set(0x42), &[(0, "treble", PERCENT), (1, "bass", PERCENT)]).by(DRIVER).note(PHOENIX),
        setting("speakers", Get(0x8F), Set(0x8E), ON_OFF).by(DRIVER),
        setting("audio_sync", Get(0x8D), Set(0x8C), ON_OFF).by(DRIVER),

        setting("remote_lock", Get(0x1D), Set(0x1C), choice(LOCKS)).since(MODERN).by(USED),
        setting("keypad_lock", Get(0x1B), Set(0x1A), choice(first(5, LOCKS))).since(MODERN).by(USED),
        setting("touch_lock", Get(0x1F), Set(0x1E), choice(&[("unlocked", 0x01), ("locked", 0x00), ("locked_silent", 0x10)])).since(MODERN).by(USED),
        setting("storage_lock", Get(0xF2), Set(0xF1), ON_OFF).since(MODERN).by(USED),
        setting("boot_logo", Get(0x3F), Set(0x3E), choice(&[("off", 0x00), ("on", 0x01), ("user", 0x02)])).by(USED),
        setting("osd_timeout", Get(0x2D), Set(0x2C), number(0..=60)).by(DRIVER),
        setting("fan", Get(0x62), Set(0x61), choice(&[("off", 0x00), ("auto", 0x01), ("low", 0x02), ("medium", 0x03), ("high", 0x04)])).by(DRIVER),
        record(Get(0xF4), Set(0xF3), &[(0, "led_strip", ON_OFF), (1, "led_color", RGB)]).kept(Kept::Never).by(USED)
            .note("Later tablets take only 0 or 255 for a colour."),
        setting("power_led", Get(0x48), Set(0x49), ON_OFF).by(DRIVER),
        setting("navigation_bar", Get(0x74), Set(0x75), OFF_ON_AUTO).by(DRIVER),
        setting("hdmi_cec", Get(0xBC), Set(0xBD), choice(&[("off", 0x00), ("on", 0x01), ("on_with_power_off", 0x11)])).by(USED | SEEN),
        setting("app_restart", Get(0x78), Set(0x79), ON_OFF).by(DRIVER),
        setting("serial_routing", Get(0x9A), Set(0x9B), choice(&[("rs232", 0x00), ("lan", 0x01), ("ops", 0x02)])).kept(Kept::Never).by(DRIVER),
        setting("language", Get(0xA7), Set(0xA8), choice(LANGUAGES)).by(DRIVER),
        setting("auto_time", Get(0x89), Set(0x88), ON_OFF).by(DRIVER),
        setting("time_zone", Get(0x8B), Set(0x8A), choice(TIME_ZONES)).by(DRIVER),
        date_and_time((Get(0x95), Set(0x96)), (Get(0x87), Set(0x86)), 2000, Layout::DayFirst)
            .note("It keeps no seconds, and can be set only while auto_time is off."),
        schedules(Get(0x5B), Set(0x5A), INPUTS, Tags::Optional).since(MODERN).by(USED).note("Older models have no tag."),

        // Before 2.10 this code calibrated the colours.
        action("press", Set(0xFE), Effect::Step, &[Part::Given("key", choice(KEYS)), Part::Fixed(&[0x00])]).since(210).by(DRIVER),
        action("auto_adjust", Set(0x70), Effect::Step, &[Part::Fixed(&[0x40, 0x00])]),
        volume_limits(PERCENT).by(DRIVER),
        action("play", Set(0xAC), Effect::Step, &[
            Part::Given("source", choice(&[("browser", 0x10), ("media_player", 0x16), ("pdf_player", 0x17)])),
            Part::Given("tag", number(1..=8)),
            Part::Fixed(&[0x01, 0x00]),
        ]).since(MODERN).by(DRIVER),
        action("restart", Set(0x57), Effect::Step, &[Part::Optional("target", choice(&[("android", 0x00), ("scaler", 0x01)]))]).by(DRIVER),
        action("set_monitor_id", Set(0x69), Effect::Renumber, &[Part::Given("id", number(1..=255))]).by(DRIVER),
        // Group FF is "off", which changes the layout of the frames.
        action("set_group_id", Set(0x5C), Effect::Regroup, &[Part::Given("group", number(1..=254))]).by(USED),
        action("factory_reset", Set(0x56), Effect::Reset, &[Part::Optional("target", choice(&[("scaler", 0x01), ("android", 0x02)]))])
            .first_byte_since(210, 0x01).by(DRIVER),
    ])
}
