"""Native SICP's bytes, model-labelled from the public specifications (2.03 and 2.10).

They were written without a look at panelwire's table. No real display confirmed them.
"""

from typing import NamedTuple


class Row(NamedTuple):
    """One byte of a report. `record` is the whole data, with `{}` for that byte."""

    get: str
    set: str | None
    codes: dict
    record: str = "{}"
    written: str | None = None
    """The data of a write that needs no read, where it is not the byte alone."""


def run(names, first=0):
    """Codes that count up. A dash is a gap."""
    return {name: n for n, name in enumerate(names.split(), first) if name != "-"}


def span(low, high, step=1):
    return {n: n // step for n in range(low, high + 1, step)}


SWITCH, PERCENT = {False: 0, True: 1}, span(0, 100)
LEVELS = "off low medium high"
EARLY = """video s_video component - vga hdmi2 dp2 usb2 card_dvi dp1 ops usb1 hdmi1 dvi hdmi3
browser smartcms media_server internal_storage - - media_player pdf_player custom"""
MIDDLE = "vga2 vga3 whiteboard cmnd_play_web"
LATE = "usb_c kiosk smart_info tuner google_cast interact usb_c2"
SOURCES = run(f"{EARLY} hdmi4 {MIDDLE} home {LATE}", 1)
PIP_SOURCES = run(f"{EARLY} - {MIDDLE} {LATE}", 1)
FAILOVER = run(f"""hdmi1 component video dp1 dvi vga ops usb1 browser smartcms internal_storage
media_server hdmi2 hdmi3 usb_playlist usb_autoplay media_player pdf_player custom hdmi4
{MIDDLE} home {LATE}""")
LOCKS = "unlocked locked all_but_power all_but_volume {} all_but_power_and_volume"
PIP_MODES = "off pip pop quick_swap pbp2 pbp3 pbp4 pbp3_1 pbp3_2 pbp4_1 custom"
CORNERS = "bottom_left top_left top_right bottom_right center"
PICTURE_MODES = "bright srgb vivid natural standard video signage_graphics text eco soft custom"
WHITES = "user native - 10000k 9300k 7500k 6500k - - 5000k 4000k - - 3000k - - - - user2"
PATTERNS = "off white red green blue black top_white bottom_white ramp white12 white25 white65"
LANGUAGES = """english spanish french italian latvian lithuanian dutch norwegian polish portuguese
finnish swedish turkish russian arabic simplified_chinese traditional_chinese japanese czech danish
german estonian greek"""
ZONES = """
Pacific/Midway Pacific/Honolulu America/Anchorage America/Los_Angeles America/Tijuana
America/Phoenix America/Chihuahua America/Denver America/Costa_Rica America/Chicago
America/Mexico_City America/Regina America/Bogota America/New_York America/Caracas
America/Barbados America/Halifax America/Manaus America/Santiago America/St_Johns
America/Sao_Paulo America/Argentina/Buenos_Aires America/Godthab America/Montevideo
Atlantic/South_Georgia Atlantic/Azores Atlantic/Cape_Verde Africa/Casablanca Europe/London
Europe/Amsterdam Europe/Belgrade Europe/Brussels Europe/Sarajevo Africa/Windhoek
Africa/Brazzaville Asia/Amman Europe/Athens Asia/Beirut Africa/Cairo Europe/Helsinki
Asia/Jerusalem Africa/Harare Europe/Minsk Asia/Baghdad Europe/Moscow Asia/Kuwait Africa/Nairobi
Asia/Tehran Asia/Baku Asia/Tbilisi Asia/Yerevan Asia/Dubai Asia/Kabul Asia/Karachi Asia/Oral
Asia/Yekaterinburg Asia/Calcutta Asia/Colombo Asia/Katmandu Asia/Almaty Asia/Rangoon
Asia/Krasnoyarsk Asia/Bangkok Asia/Jakarta Asia/Shanghai Asia/Hong_Kong Asia/Irkutsk
Asia/Kuala_Lumpur Australia/Perth Asia/Taipei Asia/Seoul Asia/Tokyo Asia/Yakutsk
Australia/Adelaide Australia/Darwin Australia/Brisbane Australia/Hobart Australia/Sydney
Asia/Vladivostok Pacific/Guam Asia/Magadan Pacific/Majuro Pacific/Auckland Pacific/Fiji
Pacific/Tongatapu
"""
KEYS = {
    **run("0 1 2 3 4 5 6 7 8 9 back - - mute - info volume_up volume_down"),
    **run("forward - - rewind play - - - pause stop", 0x28),
    **run("home - - - up down left right ok", 0x54),
    **run("red green yellow blue", 0x6D),
    **run("power_on power_off", 0xBE),
    **{"input": 0x38, "options": 0x40, "list": 0x8B, "adjust": 0x90, "format": 0xF5},
}

ROWS = {
    "temperature": Row("2F", None, PERCENT, "{} 21"),
    "second_temperature": Row("2F", None, PERCENT, "21 {}"),
    "has_signal": Row("59", None, SWITCH),
    "group_id": Row("5D", None, span(1, 254)),
    "cold_start": Row("A4", "A3", run("off on last")),
    "power_save_mode": Row("D3", "D2", run("off video rgb rgb_and_video mode1 mode2 mode3 mode4")),
    "standby_network": Row("D1", "D0", run("off on wol tcp")),
    "eco_mode": Row("63", "64", SWITCH),
    "wake_on_lan": Row("9C", "9D", SWITCH),
    "smart_power": Row("DE", "DD", run(LEVELS)),
    "off_timer": Row("91", "92", span(0, 24)),
    "switch_on_delay": Row("55", "54", {0: 0, "auto": 1, **span(2, 255)}),
    "presence_timeout": Row("B3", "B4", span(0, 60, 10)),
    "ops_power": Row("6E", "6F", run("off on auto")),
    "source": Row("AD", "AC", SOURCES, "{} 03 00 00", "{} 00 01 00"),
    "source_tag": Row("AD", None, span(0, 8), "16 {} 01 00"),
    "boot_source": Row("BA", "BB", {"last": 0, **SOURCES}, "{} 02"),
    "boot_tag": Row("BA", "BB", span(0, 8), "16 {}"),
    "source_detection": Row("AF", "AE", run("off all - pc video failover")),
    "auto_source": Row("AF", "AE", SWITCH),
    "pip_mode": Row("3D", "3C", run(PIP_MODES), "{} 02 00 00"),
    "pip_position": Row("3D", "3C", run(CORNERS), "01 {} 00 00"),
    "brightness": Row("33", "32", PERCENT, "{} 02 03 04 05 06 01"),
    "saturation": Row("33", "32", PERCENT, "07 {} 03 04 05 06 01"),
    "contrast": Row("33", "32", PERCENT, "07 02 {} 04 05 06 01"),
    "sharpness": Row("33", "32", PERCENT, "07 02 03 {} 05 06 01"),
    "hue": Row("33", "32", PERCENT, "07 02 03 04 {} 06 01"),
    "black_level": Row("33", "32", PERCENT, "07 02 03 04 05 {} 01"),
    "gamma": Row("33", "32", run("native s_curve 2.2 2.4 dicom", 1), "07 02 03 04 05 06 {}"),
    "picture_mode": Row("65", "66", run(PICTURE_MODES)),
    "color_temperature": Row("35", "34", run(WHITES)),
    "color_temperature_kelvin": Row("12", "11", span(2000, 10000, 100)),
    "aspect": Row("3B", "3A", run("4:3 custom unscaled wide 21:9 dynamic 16:9")),
    "screen_mute": Row("71", "72", SWITCH),
    "av_mute": Row("7A", "7B", SWITCH),
    "freeze": Row("76", "77", SWITCH),
    "test_pattern": Row("6C", "6D", run(PATTERNS)),
    "auto_brightness": Row("25", "24", SWITCH),
    "noise_reduction": Row("2B", "2A", run(f"{LEVELS} default")),
    "motion_smoothing": Row("29", "28", run(LEVELS)),
    "scan_mode": Row("51", "50", run("overscan underscan off") | {n: n + 3 for n in range(26)}),
    "scan_conversion": Row("53", "52", run("progressive interlaced")),
    "hdmi_range": Row("6A", "6B", run("auto limited full", 1)),
    "pixel_shift": Row("B1", "B2", {**span(0, 900, 10), "auto": 0x5B}),
    "color_calibration": Row("31", "30", run("off locked adjustable")),
    "tiling_enabled": Row("23", "22", SWITCH, "{} 01 02 12", "{} 02 00 00"),
    "bezel_horizontal": Row("5E 00", "5F", PERCENT, "00 {}", "00 {}"),
    "bezel_left": Row("5E 01", "5F", PERCENT, "01 {}", "01 {}"),
    "bezel_right": Row("5E 02", "5F", PERCENT, "02 {}", "02 {}"),
    "bezel_vertical": Row("67 00", "68", PERCENT, "00 {}", "00 {}"),
    "bezel_top": Row("67 01", "68", PERCENT, "01 {}", "01 {}"),
    "bezel_bottom": Row("67 02", "68", PERCENT, "02 {}", "02 {}"),
    "osd_rotation": Row("27", "26", SWITCH),
    "auto_rotate": Row("16", "17", SWITCH, "{} 01 00 01 00 01 01"),
    "osd_orientation": Row("16", "17", run("landscape portrait"), "00 {} 01 00 01 01 00"),
    "image_rotation": Row(
        "16", "17", run("off on clockwise counterclockwise"), "01 00 {} 01 01 00 01"
    ),
    "volume": Row("45", "44", PERCENT, "{} 0A"),
    "line_out_volume": Row("45", "44", PERCENT, "16 {}"),
    "mute": Row("46", "47", SWITCH),
    "treble": Row("43", "42", PERCENT, "{} 0B"),
    "bass": Row("43", "42", PERCENT, "0C {}"),
    "speakers": Row("8F", "8E", SWITCH),
    "audio_sync": Row("8D", "8C", SWITCH),
    "remote_lock": Row("1D", "1C", run(LOCKS.format("primary secondary"), 1)),
    "keypad_lock": Row("1B", "1A", run(LOCKS.format("- -"), 1)),
    "touch_lock": Row("1F", "1E", {"locked": 0, "unlocked": 1, "locked_silent": 0x10}),
    "storage_lock": Row("F2", "F1", SWITCH),
    "boot_logo": Row("3F", "3E", run("off on user")),
    "osd_timeout": Row("2D", "2C", span(0, 60)),
    "fan": Row("62", "61", run("off auto low medium high")),
    "led_strip": Row("F4", "F3", SWITCH, "{} FF 00 80"),
    "power_led": Row("48", "49", SWITCH),
    "navigation_bar": Row("74", "75", run("off on auto")),
    "hdmi_cec": Row("BC", "BD", {"off": 0, "on": 1, "on_with_power_off": 0x11}),
    "app_restart": Row("78", "79", SWITCH),
    "serial_routing": Row("9A", "9B", run("rs232 lan ops")),
    "language": Row("A7", "A8", run(LANGUAGES, 1)),
    "auto_time": Row("89", "88", SWITCH),
    "time_zone": Row("8B", "8A", run(ZONES, 1)),
}
COLORS = {
    "color_gain": ("37", "36", "{} 01 02 03"),
    "color_offset": ("37", "36", "01 02 03 {}"),
    "led_color": ("F4", "F3", "01 {}"),
}
LIMITS = {"volume_limits": ("B6", "B8"), "line_out_limits": ("B7", "B9")}
TEXTS = {
    "model": "A1 00",
    "firmware": "A1 01",
    "build_date": "A1 02",
    "android_version": "A1 03",
    "protocol_version": "A2 00",
    "platform": "A2 01",
    "platform_version": "A2 02",
    "serial_number": "15",
}
PAGES = {f"schedule_{n}": n for n in range(1, 8)}
READ_ONLY = {*TEXTS, "operating_hours", "available_sources"} | {
    name for name, row in ROWS.items() if not row.set
}
SETTINGS = {*READ_ONLY, *ROWS, *COLORS, *LIMITS, *PAGES}
SETTINGS |= {"power", "failover", "pip_sources", "tiling", "clock"}
ACTIONS = {"set_volume_limits", "auto_adjust", "play", "press", "restart"}
ACTIONS |= {"set_monitor_id", "set_group_id", "factory_reset"}
NOT_BACKED_UP = {"power", "eco_mode", "off_timer", "auto_source", "screen_mute", "av_mute"}
NOT_BACKED_UP |= {"freeze", "test_pattern", "led_strip", "led_color", "serial_routing", "clock"}
RESTORED_LAST = {"power_save_mode", "standby_network", "wake_on_lan"}
