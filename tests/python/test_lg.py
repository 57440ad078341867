"""LG, byte for byte. The expectations are model-labelled from its manuals and others' drivers.

The data in captures/lg.jsonl is from a real display, by way of the project that it credits. The
frames around it are rebuilt.
"""

import json
import subprocess
from datetime import datetime

import pytest

import panelwire as pw
from conftest import COMMAND, DATA
from panelwire import LG, Tiling, Unknown
from peers import Scripted, past_the_probe
from test_every_value import Bench

CAPTURES = [*map(json.loads, (DATA / "captures/lg.jsonl").read_text("utf-8").splitlines())]
SWITCH = {False: 0x00, True: 0x01}
PERCENT = {0: 0x00, 20: 0x14, 75: 0x4B, 100: 0x64}
LOCK = {"unlocked": 0x00, "all_but_power": 0x01, "locked": 0x02}
# fmt: off
ROWS = {
    "source": ("xb", {
        "hdmi1": 0x90, "hdmi2": 0x91, "hdmi3": 0x92, "hdmi4": 0x93, "dp1": 0xC0, "usb_c": 0xC1,
        "dvi": 0x80, "ops": 0x98, "hdbaset": 0xC3, "vga": 0x60, "video": 0x20, "component": 0x40,
        "media_player": 0xE0, "url_launcher": 0xE3, "tuner": 0x00,
    }),
    "cold_start": ("tr", {"last": 0x00, "off": 0x01, "on": 0x02}),
    "aspect": ("kc", {"4:3": 1, "16:9": 2, "zoom": 4, "original": 6, "screen_fit": 9}),
    "backlight": ("mg", PERCENT), "contrast": ("kg", PERCENT), "brightness": ("kh", PERCENT),
    "saturation": ("ki", PERCENT), "hue": ("kj", PERCENT), "sharpness": ("kk", {0: 0, 50: 0x32}),
    "color_temperature_kelvin": ("xu", {3200: 0x70, 6500: 0x91, 13000: 0xD2}),
    "volume": ("kf", PERCENT), "mute": ("ke", {True: 0x00, False: 0x01}),
    "screen_mute": ("kd", SWITCH), "wake_on_lan": ("fw", SWITCH),
    "remote_lock": ("tp", LOCK), "keypad_lock": ("to", LOCK),
    "power_save_mode": ("sn 0C", {
        "power_off": 0, "keep_edid": 1, "screen_off": 2, "screen_off_always": 3, "backlight_on": 4,
        "network_ready": 5,
    }),
}
ALSO_READ = {
    "hdmi1": "a0", "hdmi2": "a1", "hdmi3": "a2 c2 d2 96 a6", "dp1": "d0", "usb_c": "d1",
    "dvi": "70", "ops": "a8", "hdbaset": "d3", "tuner": "01 10 11",
}
KEYS = {
    "power": 0x08, "power_on": 0xC4, "power_off": 0xC5, "input": 0x0B, "menu": 0x43, "home": 0x7C,
    "up": 0x40, "down": 0x41, "left": 0x07, "right": 0x06, "ok": 0x44, "back": 0x28, "exit": 0x5B,
    "info": 0xAA, "format": 0x79, "volume_up": 0x02, "volume_down": 0x03, "mute": 0x09,
    "yellow": 0x63, "blue": 0x61, "play": 0xB0, "pause": 0xBA, "stop": 0xB1, "rewind": 0x8F,
    "forward": 0x8E, **{str(digit): 0x10 + digit for digit in range(10)},
}
# fmt: on
READINGS = {"model", "serial_number", "firmware", "has_signal", "temperature", "operating_hours"}
OTHERS = {"power", "clock", "color_gain", "color_offset", "tiling", "tiling_enabled"}


def payload(request):
    """A request less its ID and its end, such as "kf 14"."""
    return (request[:2] + request[5:-1]).decode()


def wall(size, position="04", natural="00"):
    return {"dz FF": f"OK{size}", "di FF": f"OK{position}", "dj FF": f"OK{natural}"}


class Peer(Scripted):
    """It answers from `answers`, reports 01 to any other read, and repeats any other write."""

    payloads = property(lambda self: [*map(payload, self.frames)])

    def __init__(self, answers=None):
        super().__init__(answers, respond=Peer.by_table)

    def by_table(self, request):
        asked = payload(request)
        usual = "OK" + asked[2:].replace("FF", "01").replace(" ", "").lower()
        answer = self.answers.get(asked, usual)
        return request[1:6].lower() + answer.encode() + b"x" if answer else b""

    def _split(self, data):
        line, end, rest = data.partition(b"\r")
        return (line + end, rest) if end else (None, data)


@pytest.fixture
def bench():
    with Peer() as peer, LG(peer.address) as display:
        yield Bench(past_the_probe(display, peer), peer)


def test_nothing_is_missing_or_invented():
    assert set(LG.settings) == {*ROWS, *READINGS, *OTHERS}
    assert {name for name, row in LG.settings.items() if not row.writable} == READINGS
    assert set(LG.actions) == {"press", "auto_adjust", "factory_reset"}


@pytest.mark.parametrize("name", ROWS)
def test_setting(bench, name):
    code, values = ROWS[name]
    for value, byte in values.items():
        bench.reads(name, value, {f"{code} FF": f"OK{code[3:].lower()}{byte:02x}"})
        bench.writes(name, value, f"{code} {byte:02X}")
    bench.rejects(name, 0xFF, Unknown(0xFF))
    if type(value) is int:
        bench.rejects(name, min(values) - 1, max(values) + 1)
    elif type(value) is str:
        assert sorted(LG.settings[name].choices) == sorted(values)


@pytest.mark.parametrize(
    ("name", "codes", "most"), [("color_gain", "jm jn jo", 254), ("color_offset", "sx sy sz", 127)]
)
def test_colours(bench, name, codes, most):
    parts = [*zip(codes.split(), (0, 26, most), strict=True)]
    bench.reads(name, (0, 26, most), {f"{code} FF": f"OK{n:02x}" for code, n in parts})
    bench.writes(name, (0, 26, most), *(f"{code} {n:02X}" for code, n in parts))
    bench.rejects(name, (0, 0, most + 1), (-1, 0, 0))


def test_power(bench):
    for value, code, other in (False, "00", "01"), (True, "01", "00"):
        bench.reads("power", value, {"ka FF": f"OK{code}"})
        bench.script({"ka FF": f"OK{other}"})
        bench.display.power = value
        assert bench.peer.writes == [f"ka {code}"]


@pytest.mark.parametrize(
    ("name", "read", "values"),
    [
        ("firmware", "fz FF", {"030201": "03.02.01", "0413": "0413", "3.2.1a": "3.2.1a"}),
        ("serial_number", "fy FF", {text: text for text in ("908KCRNKS718", "908KCRNKS718X")}),
        ("operating_hours", "dl FF", {"5": 5, "00": 0, "c2a": 3114, "1C2A": 7210, "10000": 65536}),
        ("temperature", "dn FF", {"00": 0, "2001": 32}),
        ("has_signal", "sv 02 FF", {"0200": False, "0201": True}),
        ("screen_mute", "kd FF", {"10": True}),
        ("sharpness", "kk FF", {"64": 100}),
        ("color_temperature_kelvin", "xu FF", {"00": Unknown(0x00), "64": Unknown(0x64)}),
        ("source", "xb FF", {"e1": Unknown(0xE1)}),
        ("source", "xb FF", {code: name for name in ALSO_READ for code in ALSO_READ[name].split()}),
    ],
)
def test_reports(bench, name, read, values):
    for data, value in values.items():
        bench.reads(name, value, {read: f"OK{data}"})


def test_actions(bench):
    for key, code in KEYS.items():
        bench.script()
        bench.display.press(key)
        # A key that follows power_on waits until a read shows that the display has started.
        assert [sent for sent in bench.peer.payloads if sent != "xb FF"] == [f"mc {code:02X}"]
    bench.declines("press", ["red"], ["green"], [Unknown(0xFF)])
    bench.does("auto_adjust", [], "ju 01")
    for arguments, code in ([], "02"), (["all"], "02"), (["picture"], "00"):
        bench.script()
        bench.display.factory_reset(*arguments)
        assert [sent for sent in bench.peer.payloads if sent[3:] != "FF"] == [f"fk {code}"]


@pytest.mark.parametrize("row", CAPTURES, ids=lambda row: row["reply"])
def test_replies_of_a_real_display(bench, row):
    assert row["source"]
    bench.peer.respond = lambda *_: row["reply"].encode()
    if row["setting"]:
        assert getattr(bench.display, row["setting"]) == row["value"]
    else:
        assert bench.display.send(row["request"][:2], b"\xff") == bytes.fromhex(row["value"])
    assert bench.peer.frames == [row["request"].encode()]


@pytest.mark.parametrize(
    ("id", "digits", "answer"),
    [
        (1, b"01", b"f 1 OK14x"),
        (1, b"01", b"f 001 OK14x"),
        (10, b"0A", b"f 10 OK00xf 0a OK14x"),
        (255, b"FF", b"f 0FF OK14x"),
        (1, b"01", b"f 101 OK00xf 01 OK14x"),
        (1, b"01", b"\xff\xfff 01 OK14x\xff"),
        (1, b"01", b"x 01 OK00xf 01 OK14x"),
    ],
)
def test_a_reply_is_found_by_its_shape_and_id(id, digits, answer):
    with Peer() as peer, LG(peer.address, id) as display:
        past_the_probe(display, peer).get("power")
        peer.respond, peer.frames = lambda *_: answer, []
        assert (display.volume, display.volume) == (20, 20)
    assert peer.frames == [b"kf " + digits + b" FF\r"] * 2


def test_a_report_under_another_selector_is_skipped(bench):
    bench.peer.respond = lambda *_: b"v 01 OK0700xv 01 OK0201x"
    assert bench.display.has_signal is True


@pytest.mark.parametrize("data", ["00", "01", "03", "14", "ff"])
def test_ng_is_a_refusal_and_is_not_remembered(bench, data):
    bench.script({"kf FF": f"NG{data}", "kf 14": f"NG{data}"})
    for call in lambda: bench.display.volume, lambda: bench.display.set(volume=20):
        with pytest.raises(pw.RefusedError) as refusal:
            call()
        assert refusal.value.status == int(data, 16)
    bench.reads("volume", 20, {"kf FF": "OK14"})


def test_hdmi3_has_a_second_code(bench):
    bench.script({"xb 92": "NG92"})
    bench.display.source = "hdmi3"
    assert bench.peer.payloads == ["xb 92", "xb C2"]


def test_clock(bench):
    for time, day, hour in [
        (datetime(2026, 12, 23, 18, 45, 59), "10 0C 17", "12 2D 3B"),
        (datetime(2010, 1, 1, 12), "00 01 01", "0C 00 00"),
    ]:
        reports = ["OK" + part.replace(" ", "").lower() for part in (day, hour)]
        bench.reads("clock", time, {"fa FF": reports[0], "fx FF": reports[1]})
        bench.writes("clock", time, f"fa {day}", f"fx {hour}")
    bench.rejects("clock", datetime(2009, 12, 31))


def test_tiling_is_read(bench):
    bench.reads("tiling", Tiling(3, 2, 4), wall("010302"))
    bench.reads("tiling", Tiling(15, 15, 225, True), wall("010f0f", "e1", "01"))
    bench.reads("tiling", None, {"dz FF": "OK000302"})
    for report, enabled in ("OK000302", False), ("OK010302", True):
        bench.reads("tiling_enabled", enabled, {"dz FF": report})
    bench.rejects("tiling", Tiling(1, 1, 1), Tiling(15, 15, 1), Tiling(16, 1, 1), Tiling(2, 2, 5))


@pytest.mark.parametrize(
    ("size", "values", "writes"),
    [
        ("010302", {"tiling": Tiling(3, 2, 4)}, []),
        ("010302", {"tiling": Tiling(3, 2, 4, True)}, ["dj 01"]),
        ("010302", {"tiling": Tiling(3, 2, 5)}, ["di 05"]),
        ("010302", {"tiling": Tiling(2, 3, 4)}, ["dd 23"]),
        ("010302", {"tiling": Tiling(15, 14, 210, True)}, ["dd FE", "di D2", "dj 01"]),
        ("000302", {"tiling": Tiling(3, 2, 5, True)}, ["dd 32", "di 05", "dj 01"]),
        ("010302", {"tiling": None}, ["dd 00"]),
        ("000302", {"tiling": None}, []),
        ("010302", {"tiling_enabled": False}, ["dd 00"]),
        ("000302", {"tiling_enabled": True}, ["dd 32"]),
        ("010302", {"tiling_enabled": True}, []),
    ],
)
def test_only_the_parts_of_a_tiling_that_differ_are_written(bench, size, values, writes):
    bench.script(wall(size))
    bench.display.set(**values)
    assert [sent for sent in bench.peer.writes if sent != "ka FF"] == writes


@pytest.mark.parametrize("size", ["000000", "000101", "000f0f"])
def test_a_kept_size_that_cannot_be_written_is_not_enabled(bench, size):
    bench.script(wall(size))
    with pytest.raises(pw.PanelwireError, match="no wall size"):
        bench.display.tiling_enabled = True
    assert not bench.peer.writes


def test_tiling_swapped():
    with Peer(wall("010302")) as peer, LG(peer.address, tiling_swapped=True) as display:
        assert display.tiling == Tiling(2, 3, 4)
        display.tiling = Tiling(4, 2, 4)
    assert [sent for sent in peer.writes if not sent.endswith("FF")] == ["dd 24"]


def test_send_encode_and_decode(bench):
    assert bench.display.send("kf", b"\x14") == b"\x14" and bench.peer.frames == [b"kf 01 14\r"]
    assert pw.encode(LG, 0, mute=True) == [b"ke 00 00\r"]
    assert pw.encode(LG, tiling=Tiling(3, 2, 4)) == [b"dd 01 32\r", b"di 01 04\r", b"dj 01 00\r"]
    meanings = [one.meaning for one in pw.decode(LG, b"ke 01 00\rmg 01 FF\rg 01 OK4bx")]
    assert meanings == ["set mute=on", "read backlight", "backlight=75"]


@pytest.mark.parametrize(
    ("text", "meanings"),
    [
        ("fx 01 FF x 01 OK173b00x", ["read clock", "clock's time=23:59:00"]),
        ("mg 01 FF\\rg 01 OK4bx", ["read backlight", "backlight=75"]),
        ("g 01 OK4bx", ["backlight=75, or contrast=75"]),
    ],
)
def test_frames_are_decoded_from_their_text(text, meanings):
    assert [part.meaning for part in pw.decode("lg", text)] == meanings


def test_raw_takes_letters_but_not_the_id_as_well():
    def raw(*words):
        command = [COMMAND, "raw", sim.address, "--family", "lg", *words]
        return subprocess.run(command, capture_output=True, text=True)

    with pw.Simulator("lg") as sim:
        assert "leave out the ID" in raw("ka", "01", "FF").stderr and not sim.received
        assert raw("sv", "02", "FF").stdout.split() == ["reply", "02", "01"]
