//! iiyama ProLite LH and LE, from a public digest of the LHxx54 manual (vesalaasanen/ai4av).

use super::common::*;

#[rustfmt::skip]
pub(super) fn table() -> (Heading, Vec<Row>) {
    let heading = Heading {
        key: "iiyama",
        name: "Iiyama",
        title: "iiyama ProLite LH and LE",
        models: &["LH*", "LE*"],
        protocol: &A6,
        ack: Ack::Generic,
        evidence: DIGEST,
        simulated: &[(&[0xA1, 0x00], b"LH5554UHS"), (&[0xA1, 0x01], b"FB01.07"), (&[0xA2, 0x01], b"Phoenix"), (&[0xAD], &[0x0D, 0, 1, 0])],
    };
    (heading, vec![
        setting("power", Get(0x19), Set(0x18), POWER).by(DRIVER | USED),
        reading("model", &[0xA1, 0x00], TEXT),
        reading("firmware", &[0xA1, 0x01], TEXT),
        reading("platform", &[0xA2, 0x01], TEXT),
        reading("serial_number", &[0x15], TEXT),
        reading("operating_hours", &[0x0F, 0x02], Kind::Counter),
        setting("cold_start", Get(0xA4), Set(0xA3), COLD_START),
        setting("remote_lock", Get(0x1D), Set(0x1C), choice(LOCKS)),
        setting("keypad_lock", Get(0x1B), Set(0x1A), choice(first(5, LOCKS))),
        setting("language", Get(0xC0), Set(0xC1), choice(LANGUAGES)),

        setting("source", Get(0xAD), Set(0xAC), input(ONE_BYTE_INPUTS)).then(&[0, 0, 0]).by(DRIVER | SEEN),

        setting("aspect", Get(0x3B), Set(0x3A), bits(0x0F, &[
            ("4:3", 0x00), ("custom", 0x01), ("unscaled", 0x02), ("wide", 0x03), ("21:9", 0x04), ("dynamic", 0x05), ("16:9", 0x06),
        ])),
        record(Get(0x33), Set(0x32), &[
            (0, "brightness", PERCENT),
            (1, "saturation", PERCENT),
            (2, "contrast", PERCENT),
            (3, "sharpness", PERCENT),
            (4, "hue", PERCENT),
            (5, "black_level", PERCENT),
            (6, "gamma", choice(&[("native", 0x01), ("s_curve", 0x02), ("2.2", 0x03), ("2.4", 0x04), ("dicom", 0x05)])),
        ]),
        setting("color_temperature", Get(0x35), Set(0x34), choice(&[
            ("user", 0x00), ("native", 0x01), ("10000k", 0x03), ("9300k", 0x04), ("7500k", 0x05), ("6500k", 0x06),
            ("5000k", 0x09), ("4000k", 0x0A), ("3000k", 0x0D), ("user2", 0x12),
        ])),
        record(Get(0x37), Set(0x36), &[(0, "color_gain", RGB), (3, "color_offset", RGB)])
            // The digest does not say so, but it is SICP's record, and that does.
            .only_under("color_temperature", "user", Leeway::InFiles).note(USER_GAINS),

        record(Get(0x45), Set(0x44), &[(0, "volume", PERCENT), (1, "line_out_volume", PERCENT)]).by(DRIVER),
        // 0..10 or 0..100, by different accounts.
        record(Get(0x43), Set(0x42), &[(0, "treble", PERCENT), (1, "bass", PERCENT)])
            .note("Some models end at 10, and refuse more."),

        setting("pixel_shift", Get(0xB1), Set(0xB2), PIXEL_SHIFT),
        schedules(Get(0x5B), Set(0x5A), ONE_BYTE_INPUTS, Tags::Required).by(DRIVER | USED),

        // Known from a single driver.
        press(Set(0xDB), KEYS).by(INFERRED | DRIVER),
        auto_adjust(),
        volume_limits(PERCENT),
    ])
}
