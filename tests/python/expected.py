"""What each family sends and reports, model-labelled from the manuals.

None of this is derived from panelwire's own tables. Bytes are payloads in hex. iiyama's rows are
second-hand: they follow a summary of a public digest of its manual.
"""

from typing import NamedTuple


class Row(NamedTuple):
    """A setting. `{}` in `report` and `write` stands for the bytes of a value in `codes`."""

    get: str
    set: str | None
    codes: dict
    report: str = "{}"
    write: str = "{}"
    reported: dict | None = None  # where reports do not use `codes`
    packed: bool = False  # a write has to read the record first


def words(text):
    return dict(pair.split("=") for pair in text.split())


def numbers(low, high, *, step=1, first=0):
    return {n: f"{first + i:02X}" for i, n in enumerate(range(low, high + 1, step))}


def triples(codes):
    """Each value in each place, with the three places never alike."""
    each = list(codes)
    trios = zip(each, each[1:] + each[:1], each[2:] + each[:2], strict=True)
    return {trio: " ".join(codes[value] for value in trio) for trio in trios}


def text(get, label):
    return Row(get, None, {label: label.encode().hex(" ").upper()})


def record(get, set, sample, **fields):
    """A row per field, each given as (offset, codes), amid the other bytes of `sample`."""
    rows = {}
    for name, (offset, codes) in fields.items():
        around = sample.split()
        around[offset : offset + len(next(iter(codes.values())).split())] = ["{}"]
        rows[name] = Row(get, set, codes, " ".join(around), " ".join(around), packed=True)
    return rows


SWITCH = {False: "00", True: "01"}
STATE = {False: "01", True: "02"}
PERCENT = numbers(0, 100)
TONE = numbers(-8, 8, first=0x2A)
RGB = triples(numbers(0, 255))
INTERVAL = {4: "01", 5: "02", 6: "03", 8: "04"}
# Every value of each byte, rather than all 65536 pairs.
HOURS = {h * 256 + n: f"{h:02X} {n:02X}" for n in range(256) for h in (n, 255 - n)}

LOCKS = words("unlocked=01 locked=02")
PN_LOCKS = LOCKS | words("all_but_power=03 all_but_volume=04")
IIYAMA_LOCKS = PN_LOCKS | words("all_but_power_and_volume=07")
LANGUAGES = words("""english=00 german=01 simplified_chinese=02 french=03 italian=04 spanish=05
    russian=06 polish=07 turkish=08 traditional_chinese=09 japanese=0A portuguese=0B arabic=0C""")

QX_SOURCES = words("vga=20 dvi=21 hdmi1=22 dp1=23")
IFP_SOURCES = words("""hdmi1=0D hdmi2=06 hdmi3=0F android=14 usb_c=2C ops=30 front_hdmi=31 dp1=32
    front_usb_c=33 vga=05""")
PN_SOURCES = words("hdmi2=06 dp2=07 dp1=0A hdmi1=0D")
PHILIPS_SOURCES = {
    "video": "01 00",
    "s_video": "01 01",
    "component": "03 00",
    "vga": "05 00",
    "hdmi2": "05 01",
    "card_dvi": "07 00",
    "dp1": "07 01",
    "ops": "08 00",
    "usb1": "08 01",
    "hdmi1": "09 00",
    "dvi": "09 01",
}
PHILIPS_REPORTED = {None: "FF"} | words("""video=01 s_video=02 component=06 vga=08 hdmi2=09 hdmi1=0A
    dvi=0B dp1=0D ops=0E usb1=0F""")
HX_SOURCES = PHILIPS_SOURCES | {"network": "0A 00"}
HX_SCHEDULED = words("""video=01 s_video=02 component=03 vga=05 hdmi2=06 dp2=07 usb2=08 card_dvi=09
    dp1=0A ops=0B usb1=0C hdmi1=0D dvi=0E hdmi3=0F browser=10 smartcms=11 media_server=12
    internal_storage=13 media_player=16 pdf_player=17 custom=18""")
IIYAMA_SOURCES = HX_SCHEDULED | words("hdmi4=19")

BASICS = {
    "power": Row("19", "18", STATE),
    "cold_start": Row("A4", "A3", words("off=00 on=01 last=02")),
    "operating_hours": Row("0F 02", None, HOURS),
}
LABELS = {"firmware": text("A2 00", "V1.07"), "model": text("A2 01", "AB-55 C")}
SIGNAL = {
    "auto_source": Row("AF", "AE", SWITCH),
    "has_signal": Row("0F 01", None, STATE, "00 {}"),
}

QX = {
    **BASICS,
    **LABELS,
    **SIGNAL,
    "source": Row("AD", "AC", QX_SOURCES, "FD {}", "{} 00 00 00", QX_SOURCES | {None: "FF"}),
    "aspect": Row("3B", "3A", words("4:3=00 unscaled=02 wide=03 auto=05 5:4=20")),
    "color_temperature": Row("35", "34", words("warm=20 cool=21 neutral=22 user=23")),
    "color_gain": Row("37", "36", triples(PERCENT)),
    **record(
        "3D",
        "3C",
        "01 02 03 00",
        pip_mode=(0, words("off=00 pip=01 pbp2=02 pbp3=03 pbp4=04")),
        pip_position=(1, words("bottom_left=00 top_left=01 top_right=02 bottom_right=03")),
        pip_size=(2, words("small=01 medium=02 large=03 huge=04")),
    ),
    "pip_sources": Row("85", "84", triples(QX_SOURCES), "FD {}", "FD {}"),
    "volume": Row("45", "44", PERCENT),
    "temperature": Row("2F", None, PERCENT, "{} 1D 1E"),
    "temperatures": Row("2F", None, triples(PERCENT)),
    "backlight": Row("31", "30", PERCENT),
    "brightness": Row("C1", "C0", PERCENT),
    "contrast": Row("C3", "C2", PERCENT),
    "black_level": Row("C5", "C4", PERCENT),
    "sharpness": Row("C7", "C6", PERCENT),
    "hue": Row("C9", "C8", PERCENT),
    "saturation": Row("CB", "CA", PERCENT),
    "super_resolution": Row("CD", "CC", PERCENT),
    "picture_mode": Row(
        "D1", "D0", words("standard=20 text=21 cctv=22 signage_graphics=23 eco=24 signage_video=25")
    ),
    "dynamic_contrast": Row("D3", "D2", SWITCH),
    "auto_brightness": Row("D5", "D4", SWITCH),
    "low_blue": Row("D7", "D6", words("off=00 weak=01 medium=02 strong=03 strongest=04")),
    "overdrive": Row("D9", "D8", words("off=00 weak=01 medium=02 strong=03")),
    "dp_version": Row("DB", "DA", words("1.1=00 1.2=01")),
    "gamma": Row("DD", "DC", words("2.2=00 2.4=01 2.6=02 1.8=03 2.0=04")),
    "noise_reduction": Row("DF", "DE", words("off=00 low=01 medium=02 high=03")),
    "dynamic_luminance": Row("EB", "EA", SWITCH),
    "mute": Row("E1", "E0", SWITCH),
    "power_saving": Row("E3", "E2", SWITCH),
    **record("E5", "E4", "01 03", anti_burn_in=(0, SWITCH), anti_burn_in_hours=(1, INTERVAL)),
}

PHILIPS = {
    **BASICS,
    **LABELS,
    **SIGNAL,
    "source": Row("AD", "AC", PHILIPS_SOURCES, "FD {}", "{} 01 00", PHILIPS_REPORTED),
    **record(
        "33",
        "32",
        "15 16 17 08 19",
        brightness=(0, PERCENT),
        saturation=(1, PERCENT),
        contrast=(2, PERCENT),
        sharpness=(3, numbers(0, 20)),
        hue=(4, numbers(-50, 50)),
    ),
    "aspect": Row("3B", "3A", words("4:3=00 custom=01 unscaled=02 wide=03 movie=04 auto=05")),
    "color_temperature": Row("35", "34", words("user=00 cool=03 neutral=04 warm=06")),
    "color_gain": Row("37", "36", RGB),
    "volume": Row("45", "44", numbers(0, 60)),
    **record("43", "42", "2C 37", treble=(0, TONE), bass=(1, TONE)),
    "serial_number": text("15", "AB12CD34567890"),
    "temperature": Row("2F", None, PERCENT),
    "tiling_enabled": Row("23", "22", SWITCH, "{} 01 02 18", "{} 02 00 00"),
}

HX = {
    **PHILIPS,
    "source": Row(
        "AD", "AC", HX_SOURCES, "FD {}", "{} 00 00", PHILIPS_REPORTED | words("network=10")
    ),
    **record("33", "32", "15 16 17 08 19", sharpness=(3, numbers(0, 100, step=5))),
    "aspect": Row("3B", "3A", words("4:3=00 unscaled=02 wide=03 movie=04 auto=05")),
    "volume": Row("45", "44", PERCENT),
    "serial_number": text("15", "AB12CD3456789012"),
    **record(
        "C2",
        "C3",
        "02 03",
        anti_burn_in_mode=(0, words("off=00 a=01 b=02 c=03")),
        anti_burn_in_hours=(1, {4: "00", 5: "01", 6: "02", 8: "03"}),
    ),
    "backlight": Row("31", "30", PERCENT),
    "language": Row("C0", "C1", LANGUAGES),
}

IFP = {
    **LABELS,
    "power": Row("A9", "A8", SWITCH),
    "contrast": Row("6B", "6A", PERCENT),
    "brightness": Row("69", "68", PERCENT),
    "volume": Row("45", "44", PERCENT),
    "mute": Row("E1", "E0", SWITCH),
    "source": Row("AD", "AC", IFP_SOURCES, "{} 00 00 00", "{} 00 00 00"),
    "aspect": Row("3B", "3A", words("4:3=00 16:9=06")),
    "language": Row("C0", "C1", words("english=00 traditional_chinese=09")),
    "picture_mode": Row("D1", "D0", words("standard=00 bright=01 soft=02 custom=03")),
    "backlight": Row("31", "30", PERCENT),
    "color_temperature": Row("35", "34", words("cool=03 native=04 warm=06")),
    "remote_lock": Row("1D", "1C", LOCKS),
    "keypad_lock": Row("1B", "1A", LOCKS),
    "main_power": Row("19", None, STATE),
}

PN = {
    **BASICS,
    "platform": text("A2 01", "AGN"),
    "model": text("A1 00", "PN-55D3"),
    "remote_lock": Row("1D", "1C", PN_LOCKS),
    "source": Row("AD", "AC", PN_SOURCES, "{} 00 01 00", "{} 00 00 00"),
    **record(
        "33",
        "32",
        "15 00 17 18 19 00 05",
        contrast=(2, PERCENT),
        sharpness=(3, PERCENT),
        saturation=(4, PERCENT),
        gamma=(6, words("native=00 1.8=01 2.0=05 2.2=09 2.4=0D")),
    ),
    "color_temperature": Row("35", "34", words("user=00 native=01 9300k=04 7500k=05")),
    "color_gain": Row("37", "36", RGB, "{} 80 80 80", "{} 80 80 80"),
    "aspect": Row("3B", "3A", words("4:3=00 wide=03")),
    "serial_number": text("15", "AB12CD3456789012"),
    "temperature": Row("2F", None, PERCENT, "{} 00"),
    "backlight": Row("31", "30", PERCENT),
    "auto_source": Row("AF", "AE", SWITCH),
    **record("E5", "E4", "01 03 01", anti_burn_in_hours=(1, INTERVAL)),
    "tiling_enabled": Row("C3", "C2", SWITCH),
    "anti_burn_in": Row("B1", "B2", SWITCH),
    "brightness": Row("C1", "C0", PERCENT),
    # Like cold_start, these have only their codes in the manual. The data is other families'.
    "keypad_lock": Row("1B", "1A", PN_LOCKS),
    "volume": Row("45", "44", PERCENT),
    "mute": Row("41", "40", SWITCH),
    "screen_mute": Row("AB", "AA", SWITCH),
}

IIYAMA = {
    **BASICS,
    "serial_number": text("15", "AB12CD3456789012"),
    "model": text("A1 00", "LH5554UHS"),
    "firmware": text("A1 01", "V1.07"),
    "platform": text("A2 01", "ABC 1.0"),
    "remote_lock": Row("1D", "1C", IIYAMA_LOCKS | words("primary=05 secondary=06")),
    "keypad_lock": Row("1B", "1A", IIYAMA_LOCKS),
    "source": Row("AD", "AC", IIYAMA_SOURCES, "{} 00 01 00", "{} 00 00 00"),
    **record(
        "33",
        "32",
        "15 16 17 18 19 1A 03",
        brightness=(0, PERCENT),
        saturation=(1, PERCENT),
        contrast=(2, PERCENT),
        sharpness=(3, PERCENT),
        hue=(4, PERCENT),
        black_level=(5, PERCENT),
        gamma=(6, words("native=01 s_curve=02 2.2=03 2.4=04 dicom=05")),
    ),
    "color_temperature": Row(
        "35",
        "34",
        words("""user=00 native=01 10000k=03 9300k=04 7500k=05 6500k=06 5000k=09 4000k=0A 3000k=0D
            user2=12"""),
    ),
    **record("37", "36", "F1 E2 D3 C4 B5 A6", color_gain=(0, RGB), color_offset=(3, RGB)),
    "aspect": Row(
        "3B", "3A", words("4:3=00 custom=01 unscaled=02 wide=03 21:9=04 dynamic=05 16:9=06")
    ),
    **record("45", "44", "15 16", volume=(0, PERCENT), line_out_volume=(1, PERCENT)),
    **record("43", "42", "05 06", treble=(0, PERCENT), bass=(1, PERCENT)),
    "language": Row(
        "C0", "C1", LANGUAGES | words("danish=0D swedish=0E finnish=0F norwegian=10 dutch=11")
    ),
    "pixel_shift": Row("B1", "B2", numbers(0, 900, step=10) | words("auto=5B")),
}

ROWS = {"qx": QX, "hx": HX, "ifp": IFP, "pn": PN, "philips-a6": PHILIPS, "iiyama": IIYAMA}

# Families whose aspect is only the low nibble of its byte.
ASPECT_NIBBLE = ["hx", "pn", "philips-a6", "iiyama"]

# Locks that share the byte of 1D and 1C: (mask, the bits of each value, other bits as reported).
REMOTE_BIT = (0b001, {"locked": 0b000, "unlocked": 0b001}, {})
KEYPAD_BIT = (0b010, {"locked": 0b000, "unlocked": 0b010}, {})
QX_KEYPAD = (0b110, KEYPAD_BIT[1] | {"all_but_power": 0b100}, {"unlocked": 0b110})
LOCK_BITS = {
    "qx": {"remote_lock": REMOTE_BIT, "keypad_lock": QX_KEYPAD},
    "hx": {"remote_lock": REMOTE_BIT, "keypad_lock": KEYPAD_BIT},
    "philips-a6": {"remote_lock": REMOTE_BIT, "keypad_lock": KEYPAD_BIT},
}

# (longest side, each frame compensation, the payload for off)
WIDTHS = {(h, v): f"{h:X}{v:X}" for h in range(16) for v in range(16)}
WALLS = {
    "hx": (10, SWITCH, "22 00 02 00 00"),
    "philips-a6": (10, SWITCH, "22 00 02 00 00"),
    "pn": (15, {False: "00"} | WIDTHS, "C2 00"),
}

# (first year, then get, set and strftime fields of each command). The last year is 2099.
DATE_THEN_TIME = [("6F", "6E", "%y %m %d"), ("72", "71", "%H %M")]
CLOCKS = {
    "qx": (2014, [("E7", "E6", "%y %m %d %H %M %S")]),
    "hx": (2017, DATE_THEN_TIME),
    "pn": (2014, DATE_THEN_TIME),
}

# (sources, highest tag)
SCHEDULES = {
    "hx": (HX_SCHEDULED | {None: "00"}, 7),
    "pn": (PN_SOURCES, 0),
    "iiyama": (IIYAMA_SOURCES | {None: "00"}, 7),
}
PAGES = {f"schedule_{page}": page for page in range(1, 8)}
DAYS = {"mon": 0x02, "tue": 0x04, "wed": 0x08, "thu": 0x10, "fri": 0x20, "sat": 0x40, "sun": 0x80}
NEED_A_TAG = ["browser", "media_player", "pdf_player"]

CURSOR_KEYS = words("menu=A1 input=A2 mute=A5 up=A6 down=A7 left=A8 right=A9 ok=B1 back=B2")
QX_KEYS = CURSOR_KEYS | words("power=A0 format=D1 info=D2") | {f"{n}": f"0{n}" for n in range(10)}
IFP_KEYS = CURSOR_KEYS | words("volume_up=A3 volume_down=A4")
ALL_KEYS = QX_KEYS | IFP_KEYS | words("red=C1 green=C2 yellow=C3 blue=C4")

# A payload, or for press (code, keys), for set_volume_limits the top volume, and for switch_source
# the sources.
ACTIONS = {
    "qx": {
        "press": ("FD", QX_KEYS),
        "auto_adjust": "70 40 00",
        "auto_color": "EC 40 00",
        "swap_pip": "EC 41 00",
        "factory_reset": "FE",
    },
    "hx": {
        "press": ("FD", ALL_KEYS),
        "auto_adjust": "70 40 00",
        "factory_reset": "FE",
        "set_volume_limits": 100,
        "switch_source": HX_SOURCES,
    },
    "ifp": {"press": ("FD", IFP_KEYS), "shut_down": "18 01"},
    "pn": {"press": ("FD", ALL_KEYS), "auto_adjust": "70 40 00"},
    "philips-a6": {"auto_adjust": "70 40 00", "set_volume_limits": 60},
    "iiyama": {"press": ("DB", ALL_KEYS), "auto_adjust": "70 40 00", "set_volume_limits": 100},
}
