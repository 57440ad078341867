//! Codes and rows that several manuals give alike.
//!
//! Where a printed example and a field table disagree, the tables here follow the field table and
//! the checksum rule. `tests/data/manuals` lists every example frame, with each correction.

pub(super) use super::table::{Ack, Heading};
pub(super) use crate::protocol::A6;
pub(super) use crate::setting::row::*;

pub(super) const POWER: Kind = Kind::Switch { off: 0x01, on: 0x02 };
pub(super) const SIGNAL: Kind = Kind::Switch { off: 0x01, on: 0x02 };
pub(super) const RGB: Kind = Kind::Triple(&number(0..=255));
pub(super) const COLD_START: Kind = choice(&[("off", 0x00), ("on", 0x01), ("last", 0x02)]);
pub(super) const BURN_IN_HOURS: Kind = Kind::Steps(&[(4, 0x01), (5, 0x02), (6, 0x03), (8, 0x04)]);
pub(super) const REMOTE_BIT: Kind = bits(0b01, &[("unlocked", 0b01), ("locked", 0b00)]);

/// The byte before an input's code in a report, where other values mean a smartcard channel.
pub(super) const INPUT: u8 = 0xFD;

pub(super) const HUE: Kind = Kind::Number(Number { zero: 0x32, ..Number::new(-50..=50) });
pub(super) const PIXEL_SHIFT: Kind =
    Kind::Number(Number { step: 10, named: &[("auto", 0x5B)], ..Number::new(0..=900) });
pub(super) const TONE: Kind = Kind::Number(Number { zero: 0x32, ..Number::new(-8..=8) });

/// Each list below is ordered so that a family with fewer codes takes its start.
pub(super) const fn first<T>(count: usize, all: &'static [T]) -> &'static [T] {
    all.split_at(count).0
}

#[rustfmt::skip]
pub(super) const LOCKS: Codes = &[
    ("unlocked", 0x01), ("locked", 0x02), ("all_but_power", 0x03), ("all_but_volume", 0x04),
    ("all_but_power_and_volume", 0x07), ("primary", 0x05), ("secondary", 0x06),
];

#[rustfmt::skip]
pub(super) const LANGUAGES: Codes = &[
    ("english", 0x00), ("german", 0x01), ("simplified_chinese", 0x02), ("french", 0x03),
    ("italian", 0x04), ("spanish", 0x05), ("russian", 0x06), ("polish", 0x07), ("turkish", 0x08),
    ("traditional_chinese", 0x09), ("japanese", 0x0A), ("portuguese", 0x0B), ("arabic", 0x0C),
    ("danish", 0x0D), ("swedish", 0x0E), ("finnish", 0x0F), ("norwegian", 0x10), ("dutch", 0x11),
];

/// The inputs that have one code each: in HX's schedules (all but hdmi4), and on iiyama.
#[rustfmt::skip]
pub(super) const ONE_BYTE_INPUTS: Codes = &[
    ("video", 0x01), ("s_video", 0x02), ("component", 0x03), ("vga", 0x05), ("hdmi2", 0x06),
    ("dp2", 0x07), ("usb2", 0x08), ("card_dvi", 0x09), ("dp1", 0x0A), ("ops", 0x0B),
    ("usb1", 0x0C), ("hdmi1", 0x0D), ("dvi", 0x0E), ("hdmi3", 0x0F), ("browser", 0x10),
    ("smartcms", 0x11), ("media_server", 0x12), ("internal_storage", 0x13),
    ("media_player", 0x16), ("pdf_player", 0x17), ("custom", 0x18), ("hdmi4", 0x19),
];

/// How HX and Philips (all but network) select an input: a type and a number.
#[rustfmt::skip]
pub(super) const SELECTED_INPUTS: &[(&str, &[u8])] = &[
    ("video", &[0x01, 0x00]), ("s_video", &[0x01, 0x01]), ("component", &[0x03, 0x00]),
    ("vga", &[0x05, 0x00]), ("hdmi2", &[0x05, 0x01]), ("card_dvi", &[0x07, 0x00]),
    ("dp1", &[0x07, 0x01]), ("ops", &[0x08, 0x00]), ("usb1", &[0x08, 0x01]),
    ("hdmi1", &[0x09, 0x00]), ("dvi", &[0x09, 0x01]), ("network", &[0x0A, 0x00]),
];

/// How they report it. Neither manual has a code for card_dvi.
#[rustfmt::skip]
pub(super) const REPORTED_INPUTS: Codes = &[
    ("video", 0x01), ("s_video", 0x02), ("component", 0x06), ("vga", 0x08), ("hdmi2", 0x09),
    ("hdmi1", 0x0A), ("dvi", 0x0B), ("dp1", 0x0D), ("ops", 0x0E), ("usb1", 0x0F), ("network", 0x10),
];

#[rustfmt::skip]
pub(super) const KEYS: Codes = &[
    ("menu", 0xA1), ("input", 0xA2), ("mute", 0xA5), ("up", 0xA6), ("down", 0xA7), ("left", 0xA8),
    ("right", 0xA9), ("ok", 0xB1), ("back", 0xB2), ("volume_up", 0xA3), ("volume_down", 0xA4),
    ("power", 0xA0), ("format", 0xD1), ("info", 0xD2),
    ("red", 0xC1), ("green", 0xC2), ("yellow", 0xC3), ("blue", 0xC4),
    ("0", 0x00), ("1", 0x01), ("2", 0x02), ("3", 0x03), ("4", 0x04),
    ("5", 0x05), ("6", 0x06), ("7", 0x07), ("8", 0x08), ("9", 0x09),
];

pub(super) const USER_GAINS: &str =
    "A read gives the values of the colour temperature in use; a write changes those of user.";

pub(super) const NAMED_WHITES: Kind =
    choice(&[("user", 0x00), ("cool", 0x03), ("neutral", 0x04), ("warm", 0x06)]);

/// In a write, `02 00 00` keeps the frame compensation, the position and the size.
pub(super) const TEN_BY_TEN: Kind = Kind::Tiling(Grid {
    side: 10,
    rows: 10,
    layout: Wall::Switch,
    off: &[0x22, 0x00, 0x02, 0x00, 0x00],
});

/// Both locks in one byte, in which a set bit means unlocked.
pub(super) fn lock_bits(keypad: Kind) -> Row {
    record(Get(0x1D), Set(0x1C), &[(0, "remote_lock", REMOTE_BIT), (0, "keypad_lock", keypad)])
}

pub(super) const KEYPAD_BIT: Kind = bits(0b10, &[("unlocked", 0b10), ("locked", 0b00)]);

pub(super) fn press(set: Set<impl Command>, keys: Codes) -> Row {
    action("press", set, Effect::Step, &[Part::Given("key", choice(keys))])
}

pub(super) fn auto_adjust() -> Row {
    action("auto_adjust", Set(0x70), Effect::Step, &[Part::Fixed(&[0x40, 0x00])])
}

pub(super) fn volume_limits(volume: Kind) -> Row {
    let parts = ["minimum", "maximum", "switch_on"].map(|name| Part::Given(name, volume));
    action("set_volume_limits", Set(0xB8), Effect::Limits, &parts)
}
