//! AG Neovo QX, from its RS-232 command list.
//!
//! Errata: 18 of its examples have a wrong checksum, and one gives the clock a length of `0F` where
//! it is `09`.

use super::common::*;

const INPUTS: Codes = &[("vga", 0x20), ("dvi", 0x21), ("hdmi1", 0x22), ("dp1", 0x23)];

/// Bit 2 is half described. With the keypad locked it frees the power key; unlocked it is idle.
/// Unlocking clears it.
#[rustfmt::skip]
const KEYPAD: Kind = bits(0b110, &[("unlocked", 0b010), ("locked", 0b000), ("all_but_power", 0b100), ("unlocked", 0b110)]);

/// No volume or colour keys, unlike its siblings.
#[rustfmt::skip]
const QX_KEYS: Codes = &[
    ("power", 0xA0), ("menu", 0xA1), ("input", 0xA2), ("mute", 0xA5), ("up", 0xA6), ("down", 0xA7),
    ("left", 0xA8), ("right", 0xA9), ("ok", 0xB1), ("back", 0xB2), ("format", 0xD1), ("info", 0xD2),
    ("0", 0), ("1", 1), ("2", 2), ("3", 3), ("4", 4), ("5", 5), ("6", 6), ("7", 7), ("8", 8), ("9", 9),
];

#[rustfmt::skip]
pub(super) fn table() -> (Heading, Vec<Row>) {
    let heading = Heading {
        key: "qx",
        name: "NeovoQX",
        title: "AG Neovo QX-24, QX-28, QX-32, QX-43 and QX-55",
        models: &["QX-*"],
        protocol: &A6,
        ack: Ack::Echo,
        evidence: DOC,
        simulated: &[(&[0xA2, 0x01], b"QX-55"), (&[0xA2, 0x00], b"V1.02"), (&[0x35], &[0x23]), (&[0x2F], &[34, 36, 31])],
    };
    (heading, vec![
        setting("power", Get(0x19), Set(0x18), POWER),
        reading("model", &[0xA2, 0x01], TEXT),
        reading("firmware", &[0xA2, 0x00], TEXT),
        reading("operating_hours", &[0x0F, 0x02], Kind::Counter),
        reading("temperature", &[0x2F], PERCENT),
        reading("temperatures", &[0x2F], Kind::Triple(&PERCENT)),
        setting("cold_start", Get(0xA4), Set(0xA3), COLD_START),
        setting("power_saving", Get(0xE3), Set(0xE2), ON_OFF),
        lock_bits(KEYPAD),

        setting("source", Get(0xAD), Set(0xAC), input(INPUTS)).reported_after(INPUT).then(&[0, 0, 0])
            .note("It reads None while there is no signal."),
        setting("auto_source", Get(0xAF), Set(0xAE), ON_OFF),
        reading("has_signal", &[0x0F, 0x01], SIGNAL).at(1),
        setting("dp_version", Get(0xDB), Set(0xDA), choice(&[("1.1", 0x00), ("1.2", 0x01)])),

        setting("picture_mode", Get(0xD1), Set(0xD0), choice(&[
            ("standard", 0x20), ("text", 0x21), ("cctv", 0x22), ("signage_graphics", 0x23), ("eco", 0x24), ("signage_video", 0x25),
        ])),
        setting("aspect", Get(0x3B), Set(0x3A), choice(&[("4:3", 0x00), ("unscaled", 0x02), ("wide", 0x03), ("auto", 0x05), ("5:4", 0x20)])),
        // The manual's example writes the backlight with 42.
        setting("backlight", Get(0x31), Set(0x30), PERCENT),
        setting("brightness", Get(0xC1), Set(0xC0), PERCENT),
        setting("contrast", Get(0xC3), Set(0xC2), PERCENT),
        setting("black_level", Get(0xC5), Set(0xC4), PERCENT),
        // The manual's example reads the sharpness with C5.
        setting("sharpness", Get(0xC7), Set(0xC6), PERCENT),
        setting("hue", Get(0xC9), Set(0xC8), PERCENT),
        setting("saturation", Get(0xCB), Set(0xCA), PERCENT),
        setting("super_resolution", Get(0xCD), Set(0xCC), PERCENT),
        setting("gamma", Get(0xDD), Set(0xDC), choice(&[("2.2", 0x00), ("2.4", 0x01), ("2.6", 0x02), ("1.8", 0x03), ("2.0", 0x04)])),
        setting("color_temperature", Get(0x35), Set(0x34), choice(&[("warm", 0x20), ("cool", 0x21), ("neutral", 0x22), ("user", 0x23)])),
        setting("color_gain", Get(0x37), Set(0x36), Kind::Triple(&PERCENT)).only_under("color_temperature", "user", Leeway::None)
            .note(USER_GAINS),
        setting("dynamic_contrast", Get(0xD3), Set(0xD2), ON_OFF),
        setting("auto_brightness", Get(0xD5), Set(0xD4), ON_OFF),
        setting("dynamic_luminance", Get(0xEB), Set(0xEA), ON_OFF),
        setting("low_blue", Get(0xD7), Set(0xD6), choice(&[("off", 0x00), ("weak", 0x01), ("medium", 0x02), ("strong", 0x03), ("strongest", 0x04)])),
        setting("overdrive", Get(0xD9), Set(0xD8), choice(&[("off", 0x00), ("weak", 0x01), ("medium", 0x02), ("strong", 0x03)])),
        setting("noise_reduction", Get(0xDF), Set(0xDE), choice(&[("off", 0x00), ("low", 0x01), ("medium", 0x02), ("high", 0x03)])),

        record(Get(0x3D), Set(0x3C), &[
            (0, "pip_mode", choice(&[("off", 0x00), ("pip", 0x01), ("pbp2", 0x02), ("pbp3", 0x03), ("pbp4", 0x04)])),
            (1, "pip_position", choice(&[("bottom_left", 0x00), ("top_left", 0x01), ("top_right", 0x02), ("bottom_right", 0x03)])),
            (2, "pip_size", choice(&[("small", 0x01), ("medium", 0x02), ("large", 0x03), ("huge", 0x04)])),
        ]).padded_to(4),
        setting("pip_sources", Get(0x85), Set([0x84, INPUT]), Kind::Triple(&const { choice(INPUTS) }))
            .reported_after(INPUT),

        setting("volume", Get(0x45), Set(0x44), PERCENT),
        setting("mute", Get(0xE1), Set(0xE0), ON_OFF),

        record(Get(0xE5), Set(0xE4), &[(0, "anti_burn_in", ON_OFF), (1, "anti_burn_in_hours", BURN_IN_HOURS)]),
        clock(Get(0xE7), Set(0xE6), 2014, Layout::Seconds),

        press(Set(0xFD), QX_KEYS),
        auto_adjust(),
        action("auto_color", Set(0xEC), Effect::Step, &[Part::Fixed(&[0x40, 0x00])]),
        action("swap_pip", Set(0xEC), Effect::Step, &[Part::Fixed(&[0x41, 0x00])]),
        action("factory_reset", Set(0xFE), Effect::Reset, &[]),
    ])
}
