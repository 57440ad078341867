"""Samsung MDC, byte for byte. The expectations are model-labelled from its document and drivers.

Only the replies in captures/samsung.jsonl seem to come from real displays, by way of the project
that it credits. Their requests are rebuilt.
"""

import asyncio
import json
from time import sleep

import pytest
from samsung_mdc import MDC

import panelwire as pw
from conftest import DATA
from panelwire import Samsung, Simulator, Tiling
from peers import DETECTING, Scripted, past_the_probe, put
from test_every_value import Bench

KEY = "samsung"
QUICK = {"timeout": 0.25}
CAPTURES = [
    json.loads(line) for line in (DATA / "captures/samsung.jsonl").read_text("utf-8").splitlines()
]
REFUSED = "refused"

SWITCH = {False: 0x00, True: 0x01}
PERCENT = {n: n for n in range(101)}
# fmt: off
ROWS = {
    "source": ("14", {
        "vga": 0x14, "dvi": 0x18, "hdmi1": 0x21, "hdmi2": 0x23, "hdmi3": 0x31, "hdmi4": 0x33,
        "dp1": 0x25, "dp2": 0x26, "dp3": 0x27, "video": 0x0C, "s_video": 0x04, "component": 0x08,
        "bnc": 0x1E, "magicinfo": 0x20, "magicinfo_s": 0x60, "ops": 0x50, "hdbaset": 0x55,
        "screen_mirroring": 0x61, "internal_storage": 0x62, "url_launcher": 0x63, "browser": 0x65,
        "tuner": 0x40, "video2": 0x0D, "scart": 0x0E, "rf": 0x30, "whiteboard": 0x64, "ocm": 0x56,
        "remote_workspace": 0x66,
    }),
    "auto_source": ("CA 81", SWITCH),
    "volume": ("12", PERCENT),
    "mute": ("13", SWITCH),
    "backlight": ("58", PERCENT),
    "contrast": ("24", PERCENT),
    "brightness": ("25", PERCENT),
    "sharpness": ("26", PERCENT),
    "saturation": ("27", PERCENT),
    "hue": ("28", {n: n for n in range(0, 101, 2)}),
    "color_temperature": ("3E", {
        "cool2": 0x00, "cool": 0x01, "neutral": 0x02, "warm": 0x03, "warm2": 0x04, "off": 0x50,
    }),
    "color_temperature_kelvin": ("3F", {n * 100: n for n in [28, *range(30, 161, 5)]}),
    "aspect": ("15", {
        "16:9": 0x01, "4:3": 0x0B, "screen_fit": 0x09, "auto": 0x00, "zoom": 0x04, "custom": 0x0D,
        "21:9": 0x32, "original": 0x20, "zoom1": 0x05, "zoom2": 0x06, "wide_fit": 0x0C,
        "smart_view1": 0x0E, "smart_view2": 0x0F, "wide_zoom": 0x31,
    }),
    "picture_mode": ("71", {
        "dynamic": 0x00, "standard": 0x01, "movie": 0x02, "calibration": 0x16, "shop_video": 0x20,
        "shop_text": 0x21, "office_video": 0x22, "office_text": 0x23, "station_video": 0x24,
        "station_text": 0x25, "wall_video": 0x26, "wall_text": 0x27, "custom": 0x03,
        "natural": 0x04, "off": 0x50, "entertain": 0x10, "internet": 0x11, "text": 0x12,
        "advertisement": 0x14, "information": 0x15, "hdr_plus": 0x30,
    }),
    "screen_mute": ("F9", SWITCH),
    "remote_lock": ("36", {"locked": 0x00, "unlocked": 0x01}),
    "keypad_lock": ("5F", {"unlocked": 0x00, "locked": 0x01}),
    "cold_start": ("33", {"off": 0x00, "on": 0x01}),
    "tiling_enabled": ("84", SWITCH),
    "standby_network": ("B5", {"off": 0x00, "on": 0x01}),
    "launcher": ("C7 81", {"magicinfo": 0x00, "url_launcher": 0x01, "whiteboard": 0x02}),
    "off_timer": ("C6 81", {0: 0x00, 4: 0x01, 6: 0x02, 8: 0x03, 16: 0x04}),
    "no_signal_timeout": ("CA A1", {0: 0x00, 15: 0x01, 30: 0x02, 60: 0x03, 10: 0x04}),
    "signal_standby": ("4A", {"off": 0x00, "on": 0x01, "auto": 0x02}),
    "auto_brightness": ("86", SWITCH),
    "osd_orientation": ("C8 81", {
        "landscape": 0x00, "portrait": 0x01, "landscape_flipped": 0x02, "portrait_flipped": 0x03,
    }),
    "image_rotation": ("C8 82", {
        "off": 0x00, "on": 0x01, "landscape_flipped": 0x02, "portrait_flipped": 0x03,
    }),
    "osd": ("70", SWITCH),
    "smart_power": ("92", {"off": 0x00, "low": 0x01, "medium": 0x02, "high": 0x03}),
    "safety_lock": ("5D", SWITCH),
}
KEYS = {
    "power": 0x02, "input": 0x01, "menu": 0x1A, "up": 0x60, "down": 0x61, "left": 0x65,
    "right": 0x62, "ok": 0x68, "back": 0x58, "exit": 0x2D, "info": 0x1F, "volume_up": 0x07,
    "volume_down": 0x0B, "mute": 0x0F, "red": 0x6C, "green": 0x14, "yellow": 0x15, "blue": 0x16,
    "home": 0x79, "play": 0x47, "pause": 0x4A, "stop": 0x46, "rewind": 0x45, "forward": 0x48,
    "options": 0x4B, "power_off": 0x98,
    **dict(zip("1234567890", bytes.fromhex("04 05 06 08 09 0A 0C 0D 0E 11"), strict=True)),
}
# fmt: on
TIMED = {"clock", *(f"schedule_{page}" for page in range(1, 8))}
READINGS = {"model", "firmware", "serial_number", "operating_hours", "temperature", "has_signal"}
READINGS |= {"faults"}
OTHERS = {"launcher_url", "magicinfo_server", "failover", "failover_recovery"}


def reply(data, id=1):
    """The reply frame around its data in hex, which starts with 41 or 4E."""
    body = bytes([0xFF, id, len(bytes.fromhex(data))]) + bytes.fromhex(data)
    return b"\xaa" + body + bytes([sum(body) % 256])


def payload(request):
    return (request[1:2] + request[4:-1]).hex(" ").upper()


class Peer(Scripted):
    """It knows the MDC frame by heart, answers from `answers`, and repeats any other request."""

    def __init__(self, answers=None, *, id=1, respond=None, serial=False):
        self.id = id
        super().__init__(answers, serial=serial, respond=respond or Peer.by_table)

    @property
    def payloads(self):
        return [payload(request) for request in self.frames]

    def by_table(self, request):
        if request[2] != self.id:
            return b""
        answer = self.answers.get(payload(request), payload(request))
        return reply(f"4E {request[1]:02X} 01" if answer == REFUSED else f"41 {answer}", self.id)

    def _split(self, data):
        while len(data) >= 5 and (data[0] != 0xAA or len(data) >= data[3] + 5):
            request = data[: data[3] + 5]
            if request[0] == 0xAA and sum(request[1:-1]) % 256 == request[-1]:
                return request, data[len(request) :]
            data = data[1:]
        return None, data


class Secured(Scripted):
    """It greets each connection as a display in secured mode does, and says no more."""

    def _serve(self):
        self._server.settimeout(0.01)
        while self._running:
            try:
                stream = self._server.accept()[0].detach()
                self._streams[stream] = b""
                put(stream, b"MDCSTART<<TLS>>")
            except OSError:
                continue


@pytest.fixture
def bench():
    with Peer({"11": "11 01"}) as peer, Samsung(peer.address) as display:
        yield Bench(past_the_probe(display, peer), peer)


def test_nothing_is_missing_or_invented(bench):
    settings = bench.display.settings
    assert set(settings) == {*ROWS, *READINGS, *TIMED, *OTHERS, "power", "tiling"}
    assert {name for name in settings if not settings[name].writable} == READINGS
    assert set(bench.display.actions) == {"press", "auto_adjust", "factory_reset", "restart"}


@pytest.mark.parametrize("name", ROWS)
def test_setting(bench, name):
    code, values = ROWS[name]
    for value, byte in values.items():
        bench.reads(name, value, {code: f"{code} {byte:02X}"})
        bench.writes(name, value, f"{code} {byte:02X}")
    numbers = [value for value in values if type(value) is int]
    near = {n + step for n in numbers for step in (-1, 1)}
    bench.rejects(name, "nonsense", *near.difference(numbers))


@pytest.mark.parametrize("name", sorted(ROWS.keys() - {"color_temperature_kelvin"}))
def test_ff_reads_as_none(bench, name):
    code = ROWS[name][0]
    bench.reads(name, None, {code: f"{code} FF"})


def test_power(bench):
    for value, code, other in (False, "00", "01"), (True, "01", "00"):
        bench.reads("power", value, {"11": f"11 {code}"})
        bench.script({"11": f"11 {other}"})
        bench.display.power = value
        assert bench.peer.writes == [f"11 {code}"]


def test_readings(bench):
    for name, code in ("model", "8A"), ("firmware", "0E"), ("serial_number", "0B"):
        bench.script({code: f"{code} {b'LH55DMEPLGC'.hex()} 00 00 00"})
        assert getattr(bench.display, name) == "LH55DMEPLGC"
    for count, hours in ("00 05", 0), ("1C 20", 1200), ("06 00 00", 65536), ("FF FF", None):
        bench.reads("operating_hours", hours, {"83": f"83 {count}"})
    for byte, celsius in ("00", 0), ("7D", 125), ("F6", -10), ("FF", None):
        bench.reads("temperature", celsius, {"0D": f"0D 00 00 02 00 {byte} 00"})
    for byte, signal in ("00", True), ("01", False), ("02", None), ("FF", None):
        bench.reads("has_signal", signal, {"0D": f"0D 00 00 02 {byte} 36 00"})


def test_actions(bench):
    for key, code in KEYS.items():
        bench.does("press", [key], f"B0 {code:02X}")
    bench.declines("press", ["nonsense"])
    bench.does("restart", [], "11 02")
    bench.does("auto_adjust", [], "3D 00")
    bench.does("factory_reset", [], "9F 03")
    for code, target in enumerate(["picture", "sound", "setup", "all"]):
        bench.does("factory_reset", [target], f"9F {code:02X}")


def test_whole_requests_are_those_of_python_samsung_mdc(serial):
    answers = {"11": "11 01", "8A": "8A 51", "0B": "0B 31", "83": "83 00 06"}
    answers |= {"0D": "0D 00 00 02 00 36 00", "14": "14 23"}
    with Peer(answers, serial=serial) as peer, Samsung(peer.address) as display:
        for name in "power", "model", "serial_number", "temperature", "operating_hours":
            getattr(display, name)
        display.volume, display.source, display.backlight = 20, "hdmi2", 70
        display.tiling = Tiling(3, 2, 4)
        display.screen_mute = True
        display.press("menu")
    assert [request.hex(" ").upper() for request in peer.frames] == [
        *["AA 11 01 00 12", *([] if serial else ["AA 0B 01 00 0C"])],
        *["AA 8A 01 00 8B", "AA 0B 01 00 0C", "AA 0D 01 00 0E", "AA 83 01 00 84"],
        *["AA 12 01 01 14 28", "AA 14 01 01 23 39", "AA 58 01 01 46 A0"],
        *["AA 84 01 01 01 87", "AA 89 01 02 23 04 B3", "AA 5C 01 01 01 5F"],
        *["AA F9 01 01 01 FC", "AA 14 01 00 15", "AA B0 01 01 1A CC"],
    ]


@pytest.mark.parametrize("row", CAPTURES, ids=lambda row: f"{row['setting']} {row['reply']}")
def test_replies_of_real_displays(row):
    request, answer = bytes.fromhex(row["request"]), bytes.fromhex(row["reply"])
    assert row["source"] and row["standing"] == "probable"
    id = request[2]
    with Peer({"11": "11 01"}, id=id) as peer, Samsung(peer.address, id) as display:
        past_the_probe(display, peer)
        peer.respond = lambda *_: answer
        if row["setting"]:
            assert getattr(display, row["setting"]) == row["value"]
        else:
            assert display.send(request[1], request[4:-1]) == bytes.fromhex(row["value"])
    assert peer.frames == [request]


def test_id_0_is_ordinary_and_fe_is_the_broadcast():
    assert pw.encode(KEY, 0xFE, power=True) == [bytes.fromhex("AA 11 FE 01 01 11")]
    with (
        Simulator(KEY, [0, 1, 253]) as sim,
        Samsung(sim.address, 0) as zero,
        Samsung(sim.address, 253) as last,
    ):
        last.volume, zero.volume = 7, 9
        assert (zero.volume, last.volume) == (9, 7)
        with Samsung(sim.address, 0xFE) as everyone:
            everyone.volume = 11
        assert (zero.volume, last.volume) == (11, 11)
    with (
        Peer() as peer,
        Samsung(peer.address, 0, retries=0, **QUICK) as absent,
        pytest.raises(pw.NoReplyError),
    ):
        absent.volume = 9


def test_a_reply_in_pieces_with_the_header_byte_inside():
    def dribble(peer, request):
        for byte in reply("41 83 AA AA"):
            put(peer.stream, bytes([byte]))
            sleep(0.005)
        return b""

    with Peer(respond=dribble) as peer, Samsung(peer.address) as display:
        assert display.operating_hours == 0xAAAA // 6


@pytest.mark.parametrize(
    ("name", "value", "late"),
    [
        ("volume", 20, "12 05"),
        ("volume", 20, "25 14"),
        ("auto_source", True, "CA 81 00"),
        ("source", "hdmi2", "14 21"),
    ],
)
def test_a_late_report_is_no_acknowledgement(name, value, late):
    def respond(peer, request):
        return reply(f"41 {late}") + reply(f"4E {request[1]:02X} 01")

    with (
        Peer(respond=respond) as peer,
        Samsung(peer.address, retries=0, **QUICK) as display,
        pytest.raises(pw.PanelwireError),
    ):
        setattr(display, name, value)


@pytest.mark.parametrize(("name", "value"), [("volume", 20), ("source", "hdmi2")])
def test_the_answer_to_a_read_that_timed_out_is_no_acknowledgement(name, value, serial):
    held = []

    def one_behind(peer, request):
        held.append(reply(f"41 {request[1]:02X} 21") if not request[3] else b"")
        return held[-2] if len(held) > 1 else b""

    with (
        Peer(respond=one_behind, serial=serial) as peer,
        Samsung(peer.address, retries=0, timeout=0.1) as display,
    ):
        with pytest.raises(pw.NoReplyError):
            getattr(display, name)
        with pytest.raises(pw.PanelwireError):
            setattr(display, name, value)


def test_a_refusal_is_not_remembered(bench):
    bench.script({"12": REFUSED, "12 14": REFUSED})
    with pytest.raises(pw.RefusedError):
        _ = bench.display.volume
    with pytest.raises(pw.RefusedError):
        bench.display.volume = 20
    bench.reads("volume", 20, {"12": "12 14"})


@pytest.mark.parametrize(
    ("source", "other"),
    [("hdmi1", "22"), ("hdmi2", "24"), ("hdmi3", "32"), ("hdmi4", "34"), ("dvi", "1F")],
)
def test_an_input_may_come_back_under_another_code(bench, source, other):
    bench.reads("source", source, {"14": f"14 {other}"})
    write = f"14 {ROWS['source'][1][source]:02X}"
    bench.script({write: f"14 {other}"})
    bench.display.source = source
    assert bench.peer.payloads == [write]


@pytest.mark.parametrize(
    ("name", "value", "first", "second"),
    [
        ("contrast", 70, "24 46", "37 46"),
        ("brightness", 45, "25 2D", "38 2D"),
        ("color_temperature", "warm", "3E 03", "75 03"),
    ],
)
def test_a_second_command_follows_a_refusal(name, value, first, second):
    answers = {first: REFUSED, first[:2]: REFUSED, second[:2]: second}
    with Peer(answers) as peer, Samsung(peer.address, **QUICK) as display:
        assert getattr(display, name) == value
        display.set(**{name: value})
        asked = [sent for sent in peer.payloads if sent not in ("11", "0B")]
        assert asked == [first[:2], second[:2], first, second]


def test_a_white_point_goes_only_by_a_command_that_has_it():
    answers = {"3E": REFUSED, "3E 00": REFUSED, "75": "75 00"}
    with Peer(answers) as peer, Samsung(peer.address, **QUICK) as display:
        assert display.color_temperature == "custom"
        display.set(color_temperature="custom")
        with pytest.raises(pw.RefusedError):
            display.set(color_temperature="cool2")
        assert peer.payloads[-3:] == ["75", "75 00", "3E 00"]


def test_aspect_has_other_codes_for_pc_signals(bench):
    for value, video, pc in ("16:9", "01", "10"), ("4:3", "0B", "18"), ("21:9", "32", "21"):
        bench.reads("aspect", value, {"15": f"15 {pc}"})
        bench.script({f"15 {video}": REFUSED})
        bench.display.aspect = value
        assert list(dict.fromkeys(bench.peer.payloads)) == [f"15 {video}", f"15 {pc}"]


def test_tiling(bench):
    for tiling, place, mode in [
        (Tiling(3, 2, 4), "23 04", "01"),
        (Tiling(1, 15, 15, True), "F1 0F", "00"),
        (Tiling(15, 15, 225), "FF E1", "01"),
    ]:
        bench.writes("tiling", tiling, "84 01", f"89 {place}", f"5C {mode}")
        bench.reads("tiling", tiling, {"84": "84 01", "89": f"89 {place}", "5C": f"5C {mode}"})
    bench.writes("tiling", None, "84 00")
    bench.rejects("tiling", Tiling(16, 1, 1), Tiling(1, 16, 1), Tiling(2, 2, 5), Tiling(2, 2, 0))


def test_a_wall_that_is_off_refuses_the_rest(bench):
    bench.script({"84": "84 00", "89": REFUSED, "5C": REFUSED})
    assert bench.display.tiling is None
    bench.script({"84 01": REFUSED})
    with pytest.raises(pw.RefusedError):
        bench.display.tiling = Tiling(2, 2, 1)
    assert set(bench.peer.payloads) == {"84 01"}


@pytest.mark.parametrize("family", [KEY, None])
def test_secured_mode_is_named(family):
    with (
        Secured() as peer,
        pytest.raises(pw.UnreachableError, match="secured mode") as caught,
        pw.connect(peer.address, family=family, **QUICK) as display,
    ):
        _ = display.volume
    assert caught.value.reason == "secured"


@pytest.mark.parametrize("id", [0, 1])
def test_detection(id, serial):
    with (
        Simulator(KEY, [id], serial=serial) as sim,
        pw.connect(sim.address, id, **DETECTING) as found,
    ):
        assert type(found) is Samsung and found.model == "QM55R"


def test_detection_survives_a_lost_probe():
    with Simulator(KEY, [2]) as sim:
        sim.inject("drop")
        with pw.connect(sim.address, 2, **DETECTING) as found:
            assert type(found) is Samsung


@pytest.mark.parametrize("model", [f"8A {b'LH55DMEPLGC'.hex()}", REFUSED])
def test_detection_goes_by_the_frame_and_not_the_label(model):
    with Peer({"8A": model, "11": "11 01"}) as peer, pw.connect(peer.address, **DETECTING) as found:
        assert type(found) is Samsung
    assert not any(request[3] for request in peer.frames), "only reads are sent"


@pytest.mark.parametrize(
    ("present", "ids", "expected"),
    [([0], None, [0]), ([0, 1], None, [0, 1]), ([0, 2], [0, 1, 2], [0, 2]), ([0, 2], [2], [2])],
)
def test_scan(present, ids, expected):
    with Simulator(KEY, present) as sim:
        # MDC's probes get only a share of the timeout, so a short one fails on a busy machine.
        found = pw.scan([sim.address], ids, timeout=2)
        assert sorted((one.id, one.family) for one in found) == [(id, KEY) for id in expected]
        assert not any(request.data for request in sim.received), "only reads are sent"


@pytest.mark.parametrize("id", [0, 1])
@pytest.mark.parametrize(
    ("name", "value", "command", "theirs"),
    [
        ("volume", 37, "volume", 37),
        ("mute", True, "mute", "ON"),
        ("source", "hdmi2", "input_source", "HDMI2"),
        ("backlight", 71, "manual_lamp", 71),
        ("contrast", 12, "contrast", 12),
        ("brightness", 13, "brightness", 13),
        ("screen_mute", True, "panel", "OFF"),
        ("remote_lock", "locked", "ir_state", "DISABLED"),
        ("keypad_lock", "locked", "panel_lock", "ON"),
        ("power", False, "power", "OFF"),
    ],
)
def test_python_samsung_mdc_and_panelwire_agree(id, name, value, command, theirs):
    async def ask(sim, *data):
        async with MDC(sim.address.removeprefix("tcp://"), timeout=5) as client:
            (got,) = await getattr(client, command)(id, *data)
            return getattr(got, "name", got)

    with Simulator(KEY, [id]) as sim:
        assert asyncio.run(ask(sim)) != theirs
        assert asyncio.run(ask(sim, [theirs])) == theirs
        with Samsung(sim.address, id) as display:
            assert getattr(display, name) == value
    with Simulator(KEY, [id]) as sim:
        with Samsung(sim.address, id) as display:
            setattr(display, name, value)
        assert asyncio.run(ask(sim)) == theirs


def test_python_samsung_mdc_builds_a_wall_and_reads_the_rest():
    async def witness(address):
        async with MDC(address.removeprefix("tcp://"), timeout=5) as client:
            await client.video_wall_state(1, ["ON"])
            await client.video_wall_model(1, ["3,2", 4])
            await client.video_wall_mode(1, ["NATURAL"])
            await client.virtual_remote(1, ["KEY_MENU"])
            return (await client.model_name(1))[0], (await client.error_status(1))[4]

    with Simulator(KEY, [1]) as sim:
        theirs = asyncio.run(witness(sim.address))
        with Samsung(sim.address) as display:
            assert display.tiling == Tiling(3, 2, 4, True)
            assert (display.model, display.temperature) == theirs
