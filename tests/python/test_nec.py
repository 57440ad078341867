"""NEC, byte for byte. The expectations are model-labelled from its manuals, library and drivers.

The frames in captures/nec.jsonl come from the projects that it credits. Its reads are rebuilt.
"""

import json
from datetime import datetime
from functools import reduce
from operator import xor

import pytest

import panelwire as pw
from conftest import DATA
from panelwire import NEC, Tiling, _core
from peers import Scripted, past_the_probe
from test_every_value import Bench

CAPTURES = [*map(json.loads, (DATA / "captures/nec.jsonl").read_text("utf-8").splitlines())]
MUTED = {True: 0x01, False: 0x02}
PERCENT = {n: n for n in (0, 1, 50, 99, 100)}
# fmt: off
ROWS = {
    "source": ("0060", {
        "vga": 0x01, "bnc": 0x02, "dvi": 0x03, "video": 0x05, "s_video": 0x07, "tuner": 0x0A,
        "component": 0x0C, "ops": 0x0D, "dp1": 0x0F, "dp2": 0x10, "dp3": 0x80, "hdmi1": 0x11,
        "hdmi2": 0x12, "hdmi3": 0x82, "hdmi4": 0x83, "media_player": 0x87, "compute_module": 0x88,
        "usb_c": 0x89,
    }),
    "volume": ("0062", PERCENT), "mute": ("008D", MUTED), "screen_mute": ("10B6", MUTED),
    "backlight": ("0010", PERCENT), "brightness": ("0092", PERCENT), "contrast": ("0012", PERCENT),
    "sharpness": ("008C", PERCENT), "saturation": ("021F", PERCENT),
    "color_temperature_kelvin": ("0054", {2600: 0x00, 6500: 0x27, 10000: 0x4A}),
    "gamma": ("0268", {"native": 0x01, "2.2": 0x04, "dicom": 0x05, "s_curve": 0x07, "2.4": 0x08}),
    "aspect": ("0270", {
        "original": 1, "wide": 2, "16:9": 3, "zoom": 4, "dynamic": 6, "unscaled": 7, "auto": 0x0B,
    }),
    "remote_lock": ("023F", {"unlocked": 1, "primary": 2, "secondary": 3, "locked": 4}),
    "tiling_enabled": ("02D3", {False: 0x01, True: 0x02}),
}
KEYS = {
    "power": 0x03, "power_on": 0x52, "power_off": 0x4E, "input": 0x01, "menu": 0x20, "home": 0x79,
    "up": 0x15, "down": 0x14, "left": 0x21, "right": 0x22, "ok": 0x23, "back": 0x1F, "info": 0x19,
    "format": 0x29, "volume_up": 0x17, "volume_down": 0x16, "mute": 0x1B, "0": 0x12,
    **dict(zip("123456789", range(0x08, 0x11), strict=True)),
}
# fmt: on
READINGS = {"model", "serial_number", "firmware", "has_signal", "temperature", "operating_hours"}


def framed(route, text):
    """The frame around a type and a body, such as "C0062"."""
    inner = b"0%b%b%02X\x02%b\x03" % (route, text[:1].encode(), len(text) + 1, text[1:].encode())
    return b"\x01" + inner + bytes([reduce(xor, inner), 0x0D])


def payload(request):
    return (request[4:5] + request[8:-3]).decode()


def power(state):
    return {"A01D6": f"B0200D6000004{state:04X}"}


def holds(code, value, maximum=0xFFFF):
    return {f"C{code}": f"D00{code}00{maximum:04X}{value:04X}"}


class Peer(Scripted):
    """It answers from `answers`, and else as a display that is on and takes every write."""

    payloads = property(lambda self: [*map(payload, self.frames)])

    def __init__(self, answers=None):
        super().__init__(answers, respond=Peer.by_table)

    def by_table(self, request):
        asked = payload(request)
        assert request == framed(request[2:3] + b"0", asked)
        usual = {"E": f"F00{asked[1:5]}00FFFF{asked[5:]}", "C": f"D01{asked[1:]}0000000000"}
        usual |= {"AC203": f"B00{asked[1:]}", "AC212": f"BC31200{asked[5:]}", **power(1)}
        usual |= {"AC210": f"BC310{asked[5:9]}", "AC217": "BC3174D353531"}
        answer = self.answers.get(asked) or usual.get(asked[:5]) or usual.get(asked[0], "BBE")
        return framed(b"0" + request[2:3], answer)

    def _split(self, data):
        size = 9 + int(data[5:7], 16) if len(data) >= 7 else 9
        return (data[:size], data[size:]) if len(data) >= size else (None, data)


@pytest.fixture
def bench():
    with Peer() as peer, NEC(peer.address) as display:
        yield Bench(past_the_probe(display, peer), peer)


def test_nothing_is_missing_or_invented():
    assert set(NEC.settings) == {*ROWS, *READINGS, "power", "clock", "color_gain", "tiling"}
    assert {name for name, row in NEC.settings.items() if not row.writable} == READINGS
    assert set(NEC.actions) == {"press", "auto_adjust", "factory_reset"}


@pytest.mark.parametrize("name", ROWS)
def test_setting(bench, name):
    code, values = ROWS[name]
    for value, number in values.items():
        bench.reads(name, value, holds(code, number))
        bench.writes(name, value, f"E{code}{number:04X}")
    if type(value) is int:
        bench.rejects(name, min(values) - 1, max(values) + 1)
    elif type(value) is str:
        assert set(NEC.settings[name].choices) == set(values)


def test_gains_and_kelvins(bench):
    gains = holds("0016", 0) | holds("0018", 100) | holds("001A", 255)
    bench.reads("color_gain", (0, 100, 255), gains)
    bench.writes("color_gain", (0, 100, 255), "E00160000", "E00180064", "E001A00FF")
    bench.rejects("color_gain", (0, 0, 256), (-1, 0, 0))
    bench.rejects("color_temperature_kelvin", 2500, 6550, 10100)


def test_readings(bench):
    bench.reads("model", "M551", {"AC217": "BC3174D353531004142"})
    bench.reads("serial_number", "07A", {"AC216": "BC316303741"})
    for version in "R1.000AA", "1A.00", "BE":
        bench.reads("firmware", version, {"ACA0200": f"BCB020000{version}"})
    for faults, signal in ("00", True), ("B0", False), ("70B0", False), ("0B00", True):
        bench.reads("has_signal", signal, {"AB1": f"BA1{faults}"})
    for halves, hours in (0, 0), (3, 1), (0x0960, 1200), (0xFFFF, 32767):
        bench.reads("operating_hours", hours, holds("00FF", halves))
    sensor = {"E02780001": "F0002780000030001"}
    for halves, celsius in (0x32, 25), (0x33, 25), (0xFA, 125), (0xFFCE, -25), (0xFFFF, -1):
        bench.reads("temperature", celsius, sensor | holds("0279", halves))


@pytest.mark.parametrize(
    ("action", "arguments", "sent"),
    [
        ("press", ["menu"], "AC210002003"),
        ("auto_adjust", [], "E001E0001"),
        ("factory_reset", [], "E02CB0001"),
        ("factory_reset", ["all"], "E02CB0001"),
        ("factory_reset", ["picture"], "E02CB0002"),
        ("factory_reset", ["sound"], "E02CB0004"),
    ],
)
def test_action(bench, action, arguments, sent):
    bench.does(action, arguments, sent)


def test_keys(bench):
    for key, code in KEYS.items():
        frame = _core.encode_action("nec", 1, "press", [("key", key)])
        assert frame == framed(b"A0", f"AC210{code:04X}03"), key
    bench.declines("press", ["red"], ["exit"])
    bench.script({"AC210002003": "B00C210002003"})  # as old models acknowledge
    bench.display.press("menu")
    assert bench.peer.payloads == ["AC210002003"]


@pytest.mark.parametrize("row", CAPTURES, ids=lambda row: f"{row['kind']} {row['value']}")
def test_recorded_frames(bench, row):
    request, answer = bytes.fromhex(row["request"]), bytes.fromhex(row["reply"])
    assert row["source"] and [one.problem for one in pw.decode(NEC, request + answer)] == [None] * 2
    bench.script(power(4 if row["value"] else 1))
    bench.peer.respond = lambda peer, frame: answer if frame == request else peer.by_table(frame)
    if row["kind"] == "write":
        bench.display.power = row["value"]
    elif row["kind"] == "read":
        assert getattr(bench.display, row["setting"]) == row["value"]
    else:
        with pytest.raises(pw.RefusedError, match="busy"):
            getattr(bench.display, row["setting"])
    # "BE" earns a repeat, and both again once the power has shown that the display is not busy.
    assert bench.peer.frames.count(request) == (4 if row["kind"] == "refusal" else 1)


@pytest.mark.parametrize(("id", "address"), [(1, b"\x41"), (100, b"\xa4"), (0, b"\x2a")])
def test_ids(id, address):
    with Peer() as peer, NEC(peer.address, id, expect_reply=id == 0) as display:
        display.volume = 20
    assert (
        peer.frames[-1:] == pw.encode(NEC, id, volume=20) == [framed(address + b"0", "E00620014")]
    )


def test_there_is_no_id_101():
    for make in lambda: NEC("127.0.0.1:1", 101), lambda: pw.encode(NEC, 101, volume=20):
        with pytest.raises(pw.InvalidValueError, match="100"):
            make()


@pytest.mark.parametrize("check", [0x01, 0x02, 0x03, 0x0D])
def test_a_check_byte_may_be_a_marker(bench, check):
    replies = {n: holds("0062", n, 100) for n in range(101)}
    volume = next(n for n in replies if framed(b"0A", replies[n]["C0062"])[-2] == check)
    bench.reads("volume", volume, replies[volume])


def test_be_is_worth_a_repeat(bench):
    answers = ["D0000620000640014", "BBE"]
    bench.peer.respond = lambda *_: framed(b"0A", answers.pop())
    assert bench.display.volume == 20 and bench.peer.payloads == ["C0062"] * 2


def test_result_01_is_a_refusal(bench):
    bench.script({"E00620014": "F0100620000640014", "AC203D60004": "B01C203D60004"})
    for call in [
        lambda: bench.display.volume,
        lambda: bench.display.set(volume=20),
        lambda: bench.display.set(power=False),
    ]:
        with pytest.raises(pw.RefusedError):
            call()


def test_only_a_level_is_judged_by_the_maximum(bench):
    bench.script({"E008C000A": "F00008C00000A000A", "E008C000B": "F00008C00000A000B"})
    bench.display.sharpness = 10
    with pytest.raises(pw.RefusedError, match="above its limit"):
        bench.display.sharpness = 11
    bench.script({"E001A0065": "F00001A0000640065", "E00600082": "F0000600000110082"})
    with pytest.raises(pw.RefusedError, match="above its limit"):
        bench.display.color_gain = (1, 1, 101)
    bench.display.source = "hdmi3"


@pytest.mark.parametrize("state", [1, 2, 3, 4])
@pytest.mark.parametrize("by_apply", [False, True])
def test_power_save_reads_as_off_but_is_switched_off(state, by_apply, tmp_path):
    def respond(peer, request):
        peer.answers |= power(4) if payload(request) == "AC203D60004" else {}
        return peer.by_table(request)

    with Peer(power(state)) as peer, NEC(peer.address) as display:
        peer.respond = respond
        assert display.power is (state == 1)
        (site := tmp_path / "site.csv").write_text(f"address,family,power\n{peer.address},nec,off")
        assert pw.Fleet.load(site).apply().ok if by_apply else not display.set(power=False)
    assert peer.payloads.count("AC203D60004") == (state != 4)


def test_hdmi1_has_a_second_code_only_after_result_01(bench):
    bench.script({"E00600011": "F0100600000110011"})
    bench.display.source = "hdmi1"
    assert bench.peer.payloads == ["E00600011", "E00600004"]
    bench.reads("source", pw.Unknown(0x04), holds("0060", 0x04))
    with Peer({"E00600011": "BBE"}) as peer, NEC(peer.address) as display:
        with pytest.raises(pw.RefusedError):
            display.source = "hdmi1"
        assert "E00600004" not in peer.payloads


def test_the_clock_has_the_true_weekday_and_keeps_the_last_field(bench):
    for time, fields, last in [
        (datetime(2026, 2, 1, 23, 59), "1A020100173B", "01"),
        (datetime(2000, 1, 1, 0, 0), "000101060000", "00"),
        (datetime(2099, 12, 31, 12, 30), "630C1F040C1E", "01"),
    ]:
        bench.reads("clock", time, {"AC211": f"BC311{fields}{last}"})
        before = {"AC211": f"BC311140305040809{last}"}
        bench.writes("clock", time, f"AC212{fields}{last}", after=before)
    bench.rejects("clock", datetime(1999, 12, 31))


def test_tiling(bench):
    codes = "02D0", "02D1", "02D2", "02D5"
    for tiling, data in (
        (Tiling(3, 2, 4), (3, 2, 4, 1)),
        (Tiling(10, 10, 100, True), (10, 10, 100, 2)),
    ):
        parts = [*zip(codes, data, strict=True)]
        bench.writes("tiling", tiling, *(f"E{code}{n:04X}" for code, n in parts), "E02D30002")
        bench.reads(
            "tiling", tiling, reduce(dict.__or__, map(holds, codes, data), holds("02D3", 2))
        )
    bench.writes("tiling", None, "E02D30001")
    for off in 1, 3:
        bench.reads("tiling", None, holds("02D3", off))
        bench.reads("tiling_enabled", False, holds("02D3", off))
    bench.rejects("tiling", Tiling(11, 1, 1), Tiling(1, 11, 1), Tiling(2, 2, 5), Tiling(2, 2, 0))


def test_send_and_decode(bench):
    bench.script(holds("0062", 20, 100))
    assert bench.display.send("C", b"\x00\x62") == bytes.fromhex("00 0062 00 0064 0014")
    frames = [*bench.peer.frames, framed(b"0A", "D0000620000640014"), framed(b"A0", "E008D0001")]
    meanings = [one.meaning for one in pw.decode(NEC, b"".join(frames))]
    assert meanings == ["read volume", "volume=20", "set mute=on"]
