//! AG Neovo IFP, from the command codes of the IFP6504E.

use super::common::*;

#[rustfmt::skip]
pub(super) fn table() -> (Heading, Vec<Row>) {
    let heading = Heading {
        key: "ifp",
        name: "NeovoIFP",
        title: "AG Neovo IFP6504E interactive displays",
        models: &["*IFP*"],
        protocol: &A6,
        ack: Ack::Echo,
        evidence: DOC,
        simulated: &[(&[0xA2, 0x01], b"AG Neovo IFP6504E"), (&[0xA2, 0x00], b"201911152025"), (&[0xAD], &[0x0D, 0, 0, 0])],
    };
    (heading, vec![
        // 18, which is power on its siblings, only switches off.
        setting("power", Get(0xA9), Set(0xA8), ON_OFF)
            .note("Its manual says that in standby it takes no command over LAN."),
        reading("main_power", &[0x19], POWER),
        reading("model", &[0xA2, 0x01], TEXT),
        reading("firmware", &[0xA2, 0x00], TEXT),
        setting("remote_lock", Get(0x1D), Set(0x1C), choice(first(2, LOCKS))),
        setting("keypad_lock", Get(0x1B), Set(0x1A), choice(first(2, LOCKS))),
        setting("language", Get(0xC0), Set(0xC1), choice(&[("english", 0x00), ("traditional_chinese", 0x09)])),

        setting("source", Get(0xAD), Set(0xAC), input(&[
            ("hdmi1", 0x0D), ("hdmi2", 0x06), ("hdmi3", 0x0F), ("android", 0x14), ("usb_c", 0x2C), ("ops", 0x30),
            ("front_hdmi", 0x31), ("dp1", 0x32), ("front_usb_c", 0x33), ("vga", 0x05),
        ])).then(&[0, 0, 0]).note("vga is in the manual's examples, but not in its table."),

        setting("picture_mode", Get(0xD1), Set(0xD0), choice(&[("standard", 0x00), ("bright", 0x01), ("soft", 0x02), ("custom", 0x03)])),
        setting("aspect", Get(0x3B), Set(0x3A), choice(&[("4:3", 0x00), ("16:9", 0x06)])),
        setting("backlight", Get(0x31), Set(0x30), PERCENT),
        setting("brightness", Get(0x69), Set(0x68), PERCENT),
        setting("contrast", Get(0x6B), Set(0x6A), PERCENT),
        // An example calls 04 Standard, against the table.
        setting("color_temperature", Get(0x35), Set(0x34), choice(&[("cool", 0x03), ("native", 0x04), ("warm", 0x06)])),

        setting("volume", Get(0x45), Set(0x44), PERCENT),
        setting("mute", Get(0xE1), Set(0xE0), ON_OFF),

        press(Set(0xFD), first(11, KEYS)),
        action("shut_down", Set(0x18), Effect::ShutDown, &[Part::Fixed(&[0x01])]),
    ])
}
