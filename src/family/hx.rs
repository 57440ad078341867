//! AG Neovo HX and RX, from their RS-232 command list.

use super::common::*;

const SOURCE: Kind = Kind::Input { reported: REPORTED_INPUTS, selected: SELECTED_INPUTS };

#[rustfmt::skip]
pub(super) fn table() -> (Heading, Vec<Row>) {
    let heading = Heading {
        key: "hx",
        name: "NeovoHX",
        title: "AG Neovo HX-32E, HX-42E, HX-55E, RX-32E, RX-42E and RX-55E",
        models: &["HX-*E", "RX-*E"],
        protocol: &A6,
        ack: Ack::Generic,
        evidence: DOC,
        simulated: &[(&[0xA2, 0x01], b"HX-32E"), (&[0xA2, 0x00], b"V2.004"), (&[0x2F], &[34])],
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
        setting("language", Get(0xC0), Set(0xC1), choice(first(13, LANGUAGES))),

        setting("source", Get(0xAD), Set(0xAC), SOURCE).reported_after(INPUT).then(&[0, 0])
            .note("card_dvi can be selected, but has no code in a report."),
        setting("auto_source", Get(0xAF), Set(0xAE), ON_OFF),
        reading("has_signal", &[0x0F, 0x01], SIGNAL).at(1),

        setting("aspect", Get(0x3B), Set(0x3A), bits(0x0F, &[("4:3", 0x00), ("unscaled", 0x02), ("wide", 0x03), ("movie", 0x04), ("auto", 0x05)])),
        setting("backlight", Get(0x31), Set(0x30), PERCENT),
        record(Get(0x33), Set(0x32), &[
            (0, "brightness", PERCENT),
            (1, "saturation", PERCENT),
            (2, "contrast", PERCENT),
            // 0..20 on the wire, 0..100 in the menu.
            (3, "sharpness", Kind::Number(Number { step: 5, ..Number::new(0..=100) })),
            (4, "hue", HUE),
        ]),
        setting("color_temperature", Get(0x35), Set(0x34), NAMED_WHITES),
        setting("color_gain", Get(0x37), Set(0x36), RGB),
        setting("tiling", Get(0x23), Set(0x22), TEN_BY_TEN),
        setting("tiling_enabled", Get(0x23), Set(0x22), ON_OFF).then(&[0x02, 0x00, 0x00]),

        setting("volume", Get(0x45), Set(0x44), PERCENT),
        record(Get(0x43), Set(0x42), &[(0, "treble", TONE), (1, "bass", TONE)]),

        record(Get(0xC2), Set(0xC3), &[
            (0, "anti_burn_in_mode", choice(&[("off", 0x00), ("a", 0x01), ("b", 0x02), ("c", 0x03)])),
            (1, "anti_burn_in_hours", Kind::Steps(&[(4, 0x00), (5, 0x01), (6, 0x02), (8, 0x03)])),
        ]),
        date_and_time((Get(0x6F), Set(0x6E)), (Get(0x72), Set(0x71)), 2017, Layout::Minutes),
        schedules(Get(0x5B), Set(0x5A), first(21, ONE_BYTE_INPUTS), Tags::Required),

        press(Set(0xFD), KEYS),
        auto_adjust(),
        action("switch_source", Set(0xAC), Effect::Source, &[Part::Given("source", SOURCE), Part::Fixed(&[0x00]), Part::Tenths("delay")]),
        volume_limits(PERCENT),
        action("factory_reset", Set(0xFE), Effect::Reset, &[]),
    ])
}
