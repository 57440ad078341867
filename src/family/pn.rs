//! AG Neovo PN, from its command list, version 0.2.
//!
//! The summary lists commands that the body lacks. Those marked inferred follow their siblings.
//! Audio parameters (43 and 42) and the tiling preset (24) have no known layout, and no row.
//!
//! Errata: the video and colour examples have a stray byte, a wrong length and wrong checksums. The
//! tables hold.

use super::common::*;

const INPUTS: Codes = &[("hdmi1", 0x0D), ("hdmi2", 0x06), ("dp1", 0x0A), ("dp2", 0x07)];

/// The record that this code reads starts with the same value.
#[derive(Debug)]
struct AlsoStarts(u8);

impl Quirk for AlsoStarts {
    fn mirror(&self) -> Option<u8> {
        Some(self.0)
    }
}

#[rustfmt::skip]
pub(super) fn table() -> (Heading, Vec<Row>) {
    let heading = Heading {
        key: "pn",
        name: "NeovoPN",
        title: "AG Neovo PN video wall displays",
        models: &["PN-*"],
        protocol: &A6,
        ack: Ack::Generic,
        evidence: DOC,
        simulated: &[
            (&[0xA2, 0x01], b"AGN"), (&[0xA1, 0x00], b"PN-46D3"), (&[0xAD], &[0x0D, 0, 1, 0]), (&[0x2F], &[39, 0]),
            (&[0x37], &[0x80; 6]), (&[0xE5], &[0, 1, 1]),
        ],
    };
    (heading, vec![
        setting("power", Get(0x19), Set(0x18), POWER),
        reading("model", &[0xA1, 0x00], TEXT),
        reading("platform", &[0xA2, 0x01], TEXT),
        reading("serial_number", &[0x15], TEXT),
        reading("operating_hours", &[0x0F, 0x02], Kind::Counter),
        reading("temperature", &[0x2F], PERCENT),
        setting("cold_start", Get(0xA4), Set(0xA3), COLD_START).by(INFERRED),
        setting("remote_lock", Get(0x1D), Set(0x1C), choice(first(4, LOCKS))),
        setting("keypad_lock", Get(0x1B), Set(0x1A), choice(first(4, LOCKS))).by(INFERRED),

        setting("source", Get(0xAD), Set(0xAC), input(INPUTS)).then(&[0, 0, 0]),
        setting("auto_source", Get(0xAF), Set(0xAE), ON_OFF),

        setting("aspect", Get(0x3B), Set(0x3A), bits(0x0F, &[("4:3", 0x00), ("wide", 0x03)])),
        setting("backlight", Get(0x31), Set(0x30), PERCENT),
        setting("brightness", Get(0xC1), Set(0xC0), PERCENT).quirk(&AlsoStarts(0x33)),
        record(Get(0x33), Set(0x32), &[
            (2, "contrast", PERCENT),
            (3, "sharpness", PERCENT),
            (4, "saturation", PERCENT),
            (6, "gamma", choice(&[("native", 0x00), ("1.8", 0x01), ("2.0", 0x05), ("2.2", 0x09), ("2.4", 0x0D)])),
        ]).always_read_first(),
        setting("color_temperature", Get(0x35), Set(0x34), choice(&[("user", 0x00), ("native", 0x01), ("9300k", 0x04), ("7500k", 0x05)])),
        setting("color_gain", Get(0x37), Set(0x36), RGB).then(&[0x80, 0x80, 0x80])
            .only_under("color_temperature", "user", Leeway::InFiles).note(USER_GAINS),
        setting("screen_mute", Get(0xAB), Set(0xAA), ON_OFF).by(INFERRED),
        // An example has 02 for "keep the frame compensation", but 02 is also a width. So we
        // never send "keep", and switch with C2.
        setting("tiling", Get(0x23), Set(0x22), Kind::Tiling(Grid { side: 15, rows: 15, layout: Wall::Widths, off: &[0xC2, 0x00] }))
            .note("The manual calls it UniWall."),
        setting("tiling_enabled", Get(0xC3), Set(0xC2), ON_OFF).quirk(&AlsoStarts(0x23)),

        setting("volume", Get(0x45), Set(0x44), PERCENT).by(INFERRED),
        setting("mute", Get(0x41), Set(0x40), ON_OFF).by(INFERRED),

        setting("anti_burn_in", Get(0xB1), Set(0xB2), ON_OFF).quirk(&AlsoStarts(0xE5)),
        // The last byte is 00 in the table and 01 in the example: write back what was read.
        record(Get(0xE5), Set(0xE4), &[(1, "anti_burn_in_hours", BURN_IN_HOURS)]).always_read_first(),
        // The summary swaps the codes of the time.
        date_and_time((Get(0x6F), Set(0x6E)), (Get(0x72), Set(0x71)), 2014, Layout::Minutes),
        // The manual lists no code for "no source". 00, as on HX, lets a blank page be restored.
        schedules(Get(0x5B), Set(0x5A), INPUTS, Tags::None),

        press(Set(0xFD), KEYS),
        auto_adjust().by(INFERRED),
    ])
}
