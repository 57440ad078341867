//! SICP's long lists of codes.

use crate::setting::row::Codes;

/// The inputs, and last of all what only `boot_source` has.
#[rustfmt::skip]
pub(super) const INPUTS_AND_LAST: Codes = &[
    ("video", 0x01), ("s_video", 0x02), ("component", 0x03), ("vga", 0x05), ("hdmi2", 0x06),
    ("dp2", 0x07), ("usb2", 0x08), ("card_dvi", 0x09), ("dp1", 0x0A), ("ops", 0x0B),
    ("usb1", 0x0C), ("hdmi1", 0x0D), ("dvi", 0x0E), ("hdmi3", 0x0F), ("browser", 0x10),
    ("smartcms", 0x11), ("media_server", 0x12), ("internal_storage", 0x13), ("media_player", 0x16), ("pdf_player", 0x17),
    ("custom", 0x18), ("hdmi4", 0x19), ("vga2", 0x1A), ("vga3", 0x1B), ("whiteboard", 0x1C),
    ("cmnd_play_web", 0x1D), ("home", 0x1E), ("usb_c", 0x1F), ("kiosk", 0x20), ("smart_info", 0x21),
    ("tuner", 0x22), ("google_cast", 0x23), ("interact", 0x24), ("usb_c2", 0x25),
    ("last", 0x00),
];

/// For picture in picture: no hdmi4 or home, so the last ones are one lower.
#[rustfmt::skip]
pub(super) const PIP_INPUTS: Codes = &[
    ("video", 0x01), ("s_video", 0x02), ("component", 0x03), ("vga", 0x05), ("hdmi2", 0x06),
    ("dp2", 0x07), ("usb2", 0x08), ("card_dvi", 0x09), ("dp1", 0x0A), ("ops", 0x0B),
    ("usb1", 0x0C), ("hdmi1", 0x0D), ("dvi", 0x0E), ("hdmi3", 0x0F), ("browser", 0x10),
    ("smartcms", 0x11), ("media_server", 0x12), ("internal_storage", 0x13), ("media_player", 0x16), ("pdf_player", 0x17),
    ("custom", 0x18), ("vga2", 0x1A), ("vga3", 0x1B), ("whiteboard", 0x1C), ("cmnd_play_web", 0x1D),
    ("usb_c", 0x1E), ("kiosk", 0x1F), ("smart_info", 0x20), ("tuner", 0x21), ("google_cast", 0x22),
    ("interact", 0x23), ("usb_c2", 0x24),
];

/// No code means "empty", so a list is padded with hdmi1.
#[rustfmt::skip]
pub(super) const FAILOVER_INPUTS: Codes = &[
    ("hdmi1", 0x00), ("component", 0x01), ("video", 0x02), ("dp1", 0x03), ("dvi", 0x04),
    ("vga", 0x05), ("ops", 0x06), ("usb1", 0x07), ("browser", 0x08), ("smartcms", 0x09),
    ("internal_storage", 0x0A), ("media_server", 0x0B), ("hdmi2", 0x0C), ("hdmi3", 0x0D), ("usb_playlist", 0x0E),
    ("usb_autoplay", 0x0F), ("media_player", 0x10), ("pdf_player", 0x11), ("custom", 0x12), ("hdmi4", 0x13),
    ("vga2", 0x14), ("vga3", 0x15), ("whiteboard", 0x16), ("cmnd_play_web", 0x17), ("home", 0x18),
    ("usb_c", 0x19), ("kiosk", 0x1A), ("smart_info", 0x1B), ("tuner", 0x1C), ("google_cast", 0x1D),
    ("interact", 0x1E), ("usb_c2", 0x1F),
];

#[rustfmt::skip]
pub(super) const LANGUAGES: Codes = &[
    ("english", 0x01), ("spanish", 0x02), ("french", 0x03), ("italian", 0x04),
    ("latvian", 0x05), ("lithuanian", 0x06), ("dutch", 0x07), ("norwegian", 0x08),
    ("polish", 0x09), ("portuguese", 0x0A), ("finnish", 0x0B), ("swedish", 0x0C),
    ("turkish", 0x0D), ("russian", 0x0E), ("arabic", 0x0F), ("simplified_chinese", 0x10),
    ("traditional_chinese", 0x11), ("japanese", 0x12), ("czech", 0x13), ("danish", 0x14),
    ("german", 0x15), ("estonian", 0x16), ("greek", 0x17),
];

/// There is no menu key, and no key that toggles the power.
#[rustfmt::skip]
pub(super) const KEYS: Codes = &[
    ("back", 0x0A), ("0", 0x00), ("1", 0x01), ("2", 0x02), ("3", 0x03), ("4", 0x04),
    ("5", 0x05), ("6", 0x06), ("7", 0x07), ("8", 0x08), ("9", 0x09), ("mute", 0x0D),
    ("info", 0x0F), ("volume_up", 0x10), ("volume_down", 0x11), ("forward", 0x28), ("rewind", 0x2B), ("play", 0x2C),
    ("pause", 0x30), ("stop", 0x31), ("input", 0x38), ("options", 0x40), ("home", 0x54), ("up", 0x58),
    ("down", 0x59), ("left", 0x5A), ("right", 0x5B), ("ok", 0x5C), ("red", 0x6D), ("green", 0x6E),
    ("yellow", 0x6F), ("blue", 0x70), ("list", 0x8B), ("adjust", 0x90), ("power_on", 0xBE), ("power_off", 0xBF),
    ("format", 0xF5),
];

#[rustfmt::skip]
pub(super) const TIME_ZONES: Codes = &[
    ("Pacific/Midway", 0x01), ("Pacific/Honolulu", 0x02), ("America/Anchorage", 0x03),
    ("America/Los_Angeles", 0x04), ("America/Tijuana", 0x05), ("America/Phoenix", 0x06),
    ("America/Chihuahua", 0x07), ("America/Denver", 0x08), ("America/Costa_Rica", 0x09),
    ("America/Chicago", 0x0A), ("America/Mexico_City", 0x0B), ("America/Regina", 0x0C),
    ("America/Bogota", 0x0D), ("America/New_York", 0x0E), ("America/Caracas", 0x0F),
    ("America/Barbados", 0x10), ("America/Halifax", 0x11), ("America/Manaus", 0x12),
    ("America/Santiago", 0x13), ("America/St_Johns", 0x14), ("America/Sao_Paulo", 0x15),
    ("America/Argentina/Buenos_Aires", 0x16), ("America/Godthab", 0x17), ("America/Montevideo", 0x18),
    ("Atlantic/South_Georgia", 0x19), ("Atlantic/Azores", 0x1A), ("Atlantic/Cape_Verde", 0x1B),
    ("Africa/Casablanca", 0x1C), ("Europe/London", 0x1D), ("Europe/Amsterdam", 0x1E),
    ("Europe/Belgrade", 0x1F), ("Europe/Brussels", 0x20), ("Europe/Sarajevo", 0x21),
    ("Africa/Windhoek", 0x22), ("Africa/Brazzaville", 0x23), ("Asia/Amman", 0x24),
    ("Europe/Athens", 0x25), ("Asia/Beirut", 0x26), ("Africa/Cairo", 0x27),
    ("Europe/Helsinki", 0x28), ("Asia/Jerusalem", 0x29), ("Africa/Harare", 0x2A),
    ("Europe/Minsk", 0x2B), ("Asia/Baghdad", 0x2C), ("Europe/Moscow", 0x2D),
    ("Asia/Kuwait", 0x2E), ("Africa/Nairobi", 0x2F), ("Asia/Tehran", 0x30),
    ("Asia/Baku", 0x31), ("Asia/Tbilisi", 0x32), ("Asia/Yerevan", 0x33),
    ("Asia/Dubai", 0x34), ("Asia/Kabul", 0x35), ("Asia/Karachi", 0x36),
    ("Asia/Oral", 0x37), ("Asia/Yekaterinburg", 0x38), ("Asia/Calcutta", 0x39),
    ("Asia/Colombo", 0x3A), ("Asia/Katmandu", 0x3B), ("Asia/Almaty", 0x3C),
    ("Asia/Rangoon", 0x3D), ("Asia/Krasnoyarsk", 0x3E), ("Asia/Bangkok", 0x3F),
    ("Asia/Jakarta", 0x40), ("Asia/Shanghai", 0x41), ("Asia/Hong_Kong", 0x42),
    ("Asia/Irkutsk", 0x43), ("Asia/Kuala_Lumpur", 0x44), ("Australia/Perth", 0x45),
    ("Asia/Taipei", 0x46), ("Asia/Seoul", 0x47), ("Asia/Tokyo", 0x48),
    ("Asia/Yakutsk", 0x49), ("Australia/Adelaide", 0x4A), ("Australia/Darwin", 0x4B),
    ("Australia/Brisbane", 0x4C), ("Australia/Hobart", 0x4D), ("Australia/Sydney", 0x4E),
    ("Asia/Vladivostok", 0x4F), ("Pacific/Guam", 0x50), ("Asia/Magadan", 0x51),
    ("Pacific/Majuro", 0x52), ("Pacific/Auckland", 0x53), ("Pacific/Fiji", 0x54),
    ("Pacific/Tongatapu", 0x55),
];
