//! Philips displays that frame requests with A6, from their RS-232 command list.
//!
//! Errata: its examples have wrong checksums, wrong lengths, a wrong header and a sharpness of
//! `37`. Its tables hold: the volume ends at 60, and the sharpness at 20.

use super::common::*;

const SOURCE: Kind = Kind::Input { reported: first(10, REPORTED_INPUTS), selected: first(11, SELECTED_INPUTS) };
const VOLUME: Kind = number(0..=60);

#[rustfmt::skip]
pub(super) fn table() -> (Heading, Vec<Row>) {
    let heading = Heading {
        key: "philips-a6",
        name: "PhilipsA6",
        title: "Philips BDL and BDM displays that use the A6 frame",
        models: &["BDL*", "BDM*"],
        protocol: &A6,
        ack: Ack::Generic,
        evidence: DOC,
        simulated: &[(&[0xA2, 0x01], b"BDL4220QL"), (&[0xA2, 0x00], b"V2.004"), (&[0x2F], &[28])],
    };
    (heading, vec![
        setting("power", Get(0x19), Set(0x18), POWER),
        reading("model", &[0xA2, 0x01], TEXT),
        reading("firmware", &[0xA2, 0x00], TEXT),
        reading("serial_number", &[0x15], TEXT),
        reading("operating_hours", &[0x0F, 0x02], Kind::Counter),
        reading("temperature", &[0x2F], PERCENT),
        setting("cold_start", Get(0xA4), Set(0xA3), COLD_START),
        lock_bits(KEYPAD_BIT),

        // 01 shows the input's label; 00 is reserved here.
        setting("source", Get(0xAD), Set(0xAC), SOURCE).reported_after(INPUT).then(&[0x01, 0x00])
            .note("card_dvi can be selected, but has no code in a report."),
        setting("auto_source", Get(0xAF), Set(0xAE), ON_OFF),
        reading("has_signal", &[0x0F, 0x01], SIGNAL).at(1),

        setting("aspect", Get(0x3B), Set(0x3A), bits(0x0F, &[
            ("4:3", 0x00), ("custom", 0x01), ("unscaled", 0x02), ("wide", 0x03), ("movie", 0x04), ("auto", 0x05),
        ])),
        record(Get(0x33), Set(0x32), &[
            (0, "brightness", PERCENT),
            (1, "saturation", PERCENT),
            (2, "contrast", PERCENT),
            (3, "sharpness", number(0..=20)),
            (4, "hue", HUE),
        ]).by(DRIVER | SEEN),
        setting("color_temperature", Get(0x35), Set(0x34), NAMED_WHITES),
        setting("color_gain", Get(0x37), Set(0x36), RGB),
        setting("tiling", Get(0x23), Set(0x22), TEN_BY_TEN),
        setting("tiling_enabled", Get(0x23), Set(0x22), ON_OFF).then(&[0x02, 0x00, 0x00]),

        setting("volume", Get(0x45), Set(0x44), VOLUME),
        record(Get(0x43), Set(0x42), &[(0, "treble", TONE), (1, "bass", TONE)]),

        auto_adjust(),
        volume_limits(VOLUME),
    ])
}
