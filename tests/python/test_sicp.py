"""Native SICP, byte for byte. The expectations are model-labelled from the public specifications.

Only captures/sicp.jsonl comes from real displays, by way of the projects that it credits.
"""

import json
import subprocess
import tomllib
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, time
from itertools import product
from time import sleep

import pytest

import expected_sicp as spec
import panelwire as pw
from conftest import COMMAND, DATA
from panelwire import Fleet, PhilipsSICP, Schedule, Simulator, Source, Tiling, Wall
from peers import DETECTING, past_the_probe, put, sent
from sicp_peer import ACK, NACK, NAV, VERSION, Peer, frame, hexed, label
from test_every_value import Bench

KEY = "philips-sicp"
CAPTURES = [
    json.loads(line) for line in (DATA / "captures/sicp.jsonl").read_text("utf-8").splitlines()
]
PROBES = {"19": "19 02", "A1 00": label("A1", "32BDL3550Q"), "A2 01": label("A2", "BDL3550Q")}
PICTURE = "33 50 37 32 0A 32 32 01"
DANGEROUS = [("set_monitor_id", [7], "69 07"), ("set_group_id", [7], "5C 07")]
DANGEROUS += [("factory_reset", ["scaler"], "56 01")]


@pytest.fixture
def version():
    return "2.10"


@pytest.fixture
def base():
    return 15


@pytest.fixture
def bench(version, base):
    with Peer(version=version) as peer, PhilipsSICP(peer.address, tiling_base=base) as display:
        yield Bench(past_the_probe(display, peer), peer)
        assert all(request[1:3] == b"\x01\x00" for request in peer.frames)


def hasty(peer, **options):
    return PhilipsSICP(peer.address, timeout=0.15, **options)


def sparse(peer, request):
    """A display that refuses whatever has no answer of its own, except a tiling."""
    refused = peer.answer(request) == ACK and request[3] != 0x22
    return frame(NAV, request[1]) if refused else peer.by_table(request)


def test_nothing_is_missing_or_invented(bench):
    settings = bench.display.settings
    assert set(settings) == spec.SETTINGS
    assert {name for name in settings if not settings[name].writable} == spec.READ_ONLY
    assert set(bench.display.actions) == spec.ACTIONS


@pytest.mark.parametrize("name", spec.ROWS)
def test_setting(bench, name):
    row = spec.ROWS[name]

    def report(code):
        return {row.get: f"{row.get[:2]} {row.record.format(hexed(code))}"}

    for value, code in row.codes.items():
        bench.reads(name, value, report(code))
    if not row.set:
        return
    codes = list(row.codes.values())
    for value, code in row.codes.items():
        before = report(codes[code == codes[0]])
        bench.script(before)
        setattr(bench.display, name, value)
        data = (row.written or row.record).format(hexed(code))
        assert bench.peer.writes == [f"{row.set} {data}"], value
    numbers = [value for value in row.codes if type(value) is int]
    near = [n + step for n in numbers for step in (-1, 1)]
    near += [2 * numbers[-1] - numbers[-2]] if numbers else []
    bench.rejects(name, "nonsense", *(n for n in near if n not in row.codes))
    choices = bench.display.settings[name].choices
    assert all(choice in list(row.codes) for choice in choices)


def test_power(bench):
    for value, code, other in (True, "02", "01"), (False, "01", "02"):
        bench.reads("power", value, {"19": f"19 {code}"})
        bench.script({"19": f"19 {other}"})
        bench.display.power = value
        assert bench.peer.writes == [f"18 {code}"]


def test_texts_and_odd_reports(bench):
    for (name, get), text in product(spec.TEXTS.items(), ["x" * 36, "2.10"]):
        bench.script({get: label(get[:2], f"{text}\0 "[:36])})
        assert getattr(bench.display, name) == text
    bench.reads("operating_hours", 0x4D01, {"0F 02": "0F 4D 01"})
    bench.reads("temperature", 28, {"2F": "2F 1C"})
    bench.reads("source", "hdmi2", {"AD": "AD 06 00"})
    bench.reads("aspect", "wide", {"3B": "3B F3"})
    bench.reads("pip_mode", "pip", {"3D": "3D F1 FA 00 00"})
    bench.reads("pip_position", "top_right", {"3D": "3D F1 FA 00 00"})
    bench.reads("auto_source", True, {"AF": "AF 05"})
    for some in list(spec.SOURCES)[:20], list(spec.SOURCES)[20:]:
        report = hexed(0xAB, len(some), *map(spec.SOURCES.get, some))
        bench.reads("available_sources", tuple(some), {"AB": report})
    bench.script({"AD": "AD FD 0A 01 00"})
    assert isinstance(bench.display.source, pw.Unknown)


@pytest.mark.parametrize(
    ("name", "report"),
    [
        ("second_temperature", "2F 1C"),
        ("second_temperature", "2F 1C FF"),
        ("line_out_volume", "45 10"),
        ("presence_timeout", "B3 FF"),
        ("auto_brightness", "25 FF"),
        ("group_id", "5D FF"),
    ],
)
def test_what_a_display_lacks_is_no_number(bench, name, report):
    bench.script({report[:2]: report})
    with suppress(pw.PanelwireError):
        assert type(getattr(bench.display, name)) not in (int, bool)


@pytest.mark.parametrize("name", spec.COLORS)
def test_colors(bench, name):
    get, write, record = spec.COLORS[name]
    for n in range(256):
        value = (n, 255 - n, (n + 9) % 256)
        data = record.format(hexed(*value))
        bench.reads(name, value, {get: f"{get} {data}"})
        bench.writes(
            name, value, f"{write} {data}", after={get: f"{get} {record.format('05 05 05')}"}
        )
    bench.rejects(name, (256, 0, 0), (0, -1, 0), (0, 0, 256), (0, 0), (0, 0, 0, 0))


@pytest.mark.parametrize("name", spec.LIMITS)
def test_limits(bench, name):
    get, write = spec.LIMITS[name]
    for n in range(101):
        for value in (n, 100, 100), (0, n, 0), (0, 100, n):
            bench.reads(name, value, {get: f"{get} {hexed(*value)}"})
            bench.writes(name, value, f"{write} {hexed(*value)}")
    bench.rejects(name, (-1, 9, 0), (0, 101, 0), (10, 20, 9), (10, 20, 21), (20, 10, 15))


def test_one_volume_byte(bench):
    bench.writes("volume", 22, "44 16", after={"45": "45 64"})
    for values in {"line_out_volume": 3}, {"volume": 1, "line_out_volume": 3}:
        bench.script({"45": "45 64"})
        with pytest.raises(pw.PanelwireError):
            bench.display.set(**values)
        assert not bench.peer.writes


def test_pip_sources(bench):
    for source, code in spec.PIP_SOURCES.items():
        for value, data in [((source,), [code]), (("vga", source, "dvi"), [5, code, 14])]:
            bench.reads("pip_sources", value, {"85": hexed(0x85, 0xFD, *data)})
            before = {"85": "85 FD" + " 01" * len(data)}
            bench.writes("pip_sources", value, hexed(0x84, 0xFD, *data), after=before)
    bench.rejects("pip_sources", *([s] * 3 for s in Source if s not in list(spec.PIP_SOURCES)))


@pytest.mark.parametrize("length", [14, 17, 26])
def test_failover(bench, length):
    before = {"A6": "A6" + " 05" * length}
    for source, code in spec.FAILOVER.items():
        data = hexed(3, code, *[0] * (length - 2))
        bench.writes("failover", ["dp1", source], f"A5 {data}", after=before)
        bench.reads("failover", ("dp1", source, *["hdmi1"] * (length - 2)), {"A6": f"A6 {data}"})
    bench.rejects("failover", *([s] for s in Source if s not in list(spec.FAILOVER)))
    bench.script(before)
    with pytest.raises(pw.PanelwireError):
        bench.display.failover = ["dvi"] * (length + 1)
    assert not bench.peer.writes


@pytest.mark.parametrize("name", spec.PAGES)
def test_schedule(bench, name):
    page, usual = spec.PAGES[name], Schedule(time(6, 30), time(22, 5), "hdmi1")
    days, get = spec.run("mon tue wed thu fri sat sun", 1), f"5B 0{page}"

    def check(width=8, **changes):
        s = replace(usual, **changes)
        times = [n for t in (s.start, s.end) for n in ((t.hour, t.minute) if t else (24, 60))]
        mask = s.weekly + sum(1 << days[day] for day in s.days)
        data = hexed(*[*times, spec.SOURCES.get(s.source, 0), mask, s.tag][: width - 1])
        before = {get: "5B 00 18 3C 18 3C" + " 00" * (width - 5)}
        bench.writes(name, s, f"5A {page}{s.enabled:d} {data}", after=before)
        bench.reads(name, s, {get: f"5B 0{s.enabled:d} {data}"})

    for width in 7, 8:
        for source in [*spec.SOURCES, None]:
            check(width, source=source)
        for day, weekly in product(days, [False, True]):
            check(width, days=[day], weekly=weekly)
        check(width, start=None, enabled=False)
        check(width, start=time(23, 59), end=None)
    for tag in range(9):
        check(source="media_player", tag=tag)
    bench.rejects(name, replace(usual, tag=9), replace(usual, source="usb_playlist"))
    bench.script({get: "5B 00 18 3C 18 3C 00 00"})
    with pytest.raises(pw.PanelwireError):
        setattr(bench.display, name, replace(usual, source="media_player", tag=2))
    assert not bench.peer.writes


@pytest.mark.parametrize(("base", "most_rows"), [(15, 10), (5, 5)])
def test_tiling(bench, base, most_rows):
    for columns, rows in product(range(1, base + 1), range(1, most_rows + 1)):
        for position, framed in (1, False), (columns * rows, True):
            tiling = Tiling(columns, rows, position, framed)
            data = hexed(1, framed, position, (rows - 1) * base + columns)
            bench.writes("tiling", tiling, f"22 {data}")
            bench.reads("tiling", tiling, {"23": f"23 {data}"})
        bench.rejects("tiling", Tiling(columns, rows, 0), Tiling(columns, rows, columns * rows + 1))
    bench.rejects("tiling", Tiling(base + 1, 1, 1), Tiling(1, most_rows + 1, 1))
    bench.writes("tiling", None, "22 00 02 00 00")
    bench.reads("tiling", None, {"23": "23 00 00 00 00"})


@pytest.mark.parametrize(("base", "layout"), [(15, "12"), (5, "08")])
def test_the_base_in_walls_and_site_files(base, layout, tmp_path):
    with Peer(PROBES | {"23": "23 00 00 00 00"}, respond=sparse) as peer:
        with Wall.chain(PhilipsSICP, peer.address, columns=3, rows=2, tiling_base=base) as wall:
            assert wall.tile().ok
        wrote = {f[1]: hexed(*f[3:-1]) for f in peer.frames if f[3] == 0x22}
        assert wrote == {n: f"22 01 00 0{n} {layout}" for n in range(1, 7)}
        site, again = tmp_path / "site.csv", tmp_path / "again.toml"
        for family in KEY, "":
            peer.frames = []
            site.write_text(
                f"name,address,family,tiling_base,tiling\na,{peer.address},{family},{base},3x2:4"
            )
            with Fleet.load(site, timeout=0.3) as fleet:
                fleet.apply()
                assert f"22 01 00 04 {layout}" in peer.payloads
                fleet.backup(again)
            assert (
                tomllib.loads(again.read_text("utf-8"))["displays"]["a"].get("tiling_base", 15)
                == base
            )
    with pytest.raises(pw.InvalidValueError):
        PhilipsSICP("sim://", tiling_base=10)


def test_clock(bench):
    for moment, date, hour in [
        (datetime(2021, 5, 28, 9, 41), "1C 05 15 14", "09 29"),
        (datetime(2099, 12, 31, 23, 59), "1F 0C 63 14", "17 3B"),
    ]:
        bench.writes("clock", moment, f"96 {date}", f"86 {hour}")
        bench.reads("clock", moment, {"95": f"95 {date}", "87": f"87 {hour}"})


def test_actions(bench):
    for key, code in spec.KEYS.items():
        bench.does("press", [key], hexed(0xFE, code, 0))
    bench.declines("press", *([key] for key in pw.Key if key not in list(spec.KEYS)))
    for source, tag in product(["browser", "media_player", "pdf_player"], range(1, 9)):
        bench.does("play", [source, tag], hexed(0xAC, spec.SOURCES[source], tag, 1, 0))
    bench.declines("play", ["browser", 0], ["browser", 9], ["hdmi1", 1])
    bench.does("auto_adjust", [], "70 40 00")
    bench.does("set_volume_limits", [10, 77, 50], "B8 0A 4D 32")
    bench.declines("set_volume_limits", [0, 101, 0], [10, 20, 21])
    for target, restart, reset in ("android", "00", "02"), ("scaler", "01", "01"):
        bench.does("restart", [target], f"57 {restart}")
        bench.does("factory_reset", [target], f"56 {reset}")
    for group in range(1, 255):
        bench.does("set_group_id", [group], hexed(0x5C, group))
    bench.declines("set_group_id", [0], [255])
    bench.declines("set_monitor_id", [0], [256])


@pytest.mark.parametrize(("new", "acked_by"), [(7, 1), (7, 7), (255, 255)])
def test_a_new_id_is_acknowledged_under_either(new, acked_by):
    def respond(peer, request):
        return frame(ACK, acked_by) if request[3] == 0x69 else peer.by_table(request)

    with Peer(respond=respond) as peer, PhilipsSICP(peer.address) as display:
        display.set_monitor_id(new)
    assert peer.payloads == ["19", hexed(0x69, new)]


@pytest.mark.parametrize("version", ["1.87", "V1.86", "v1.8"])
def test_old_displays_get_no_lock_or_source(bench):
    for values in {"remote_lock": "unlocked"}, {"keypad_lock": "locked"}, {"source": "hdmi1"}:
        with pytest.raises(pw.UnsupportedError):
            bench.display.set(**values)
    with pytest.raises(pw.UnsupportedError):
        bench.display.play("browser", 1)
    assert not bench.peer.payloads


@pytest.mark.parametrize("version", ["1.88", "V1.9", "v2.03", "2.09"])
def test_before_2_10(bench):
    bench.writes("remote_lock", "unlocked", "1C 01")
    bench.does("factory_reset", [], "56")
    bench.script()
    with pytest.raises(pw.UnsupportedError):
        bench.display.press("ok")
    assert not bench.peer.payloads


@pytest.mark.parametrize("answer", [NAV, None, label("A2", "???")])
def test_no_key_is_sent_without_a_version(answer):
    with Peer(PROBES | {VERSION: answer}) as peer, hasty(peer, retries=0) as display:
        with pytest.raises(pw.PanelwireError):
            display.press("ok")
        assert not peer.writes


@pytest.mark.parametrize("version", ["v2.03"])
def test_bezels_in_2_03(bench):
    for name, get, write in ("bezel_horizontal", "5E", "5F"), ("bezel_vertical", "67", "68"):
        for n in 0, 2, 100:
            bench.writes(name, n, f"{write} {n:02X}")
            bench.reads(name, n, {get: f"{get} {n:02X}"})
    bench.script()
    for side in "left", "right", "top", "bottom":
        with pytest.raises(pw.UnsupportedError):
            bench.display.set(**{f"bezel_{side}": 3})
    assert not bench.peer.payloads


@pytest.mark.parametrize("version", ["v2.03"])
def test_a_bezel_in_2_03_reads_a_whole_byte(bench):
    bench.reads("bezel_horizontal", 255, {"5E": "5E FF"})


@pytest.mark.parametrize("version", ["v2.04"])
def test_bezels_from_2_04(bench):
    bench.writes("bezel_horizontal", 9, "5F 00 09")
    bench.writes("bezel_bottom", 9, "68 02 09")


@pytest.mark.parametrize(
    ("action", "arguments", "payload"),
    [
        *DANGEROUS,
        ("press", ["ok"], "FE 5C 00"),
        ("play", ["browser", 1], "AC 10 01 01 00"),
        ("restart", ["android"], "57 00"),
        ("__setattr__", ["pip_mode", "quick_swap"], "3C 03 00 00 00"),
    ],
)
def test_never_resent(action, arguments, payload):
    with Peer(PROBES | {"3D": "3D 01 00 00 00", payload: None}) as peer, hasty(peer) as display:
        with pytest.raises(pw.NoReplyError) as error:
            getattr(display, action)(*arguments)
        assert error.value.may_have_happened and peer.payloads.count(payload) == 1


@pytest.mark.parametrize(("action", "arguments", "payload"), DANGEROUS)
def test_never_broadcast(action, arguments, payload):
    with Peer() as peer, hasty(peer, id=0) as everyone:
        with pytest.raises(pw.InvalidValueError, match="broadcast"):
            getattr(everyone, action)(*arguments)
        assert not peer.frames


def test_backups_and_their_order(tmp_path):
    path = tmp_path / "site.toml"
    with Simulator(KEY) as simulator, PhilipsSICP(simulator.address, name="a") as display:
        assert Fleet([display]).backup(path).ok
        saved = set(tomllib.loads(path.read_text("utf-8"))["displays"]["a"]) & spec.SETTINGS
        wanted = spec.SETTINGS - spec.READ_ONLY - spec.NOT_BACKED_UP
        assert saved - spec.READ_ONLY <= wanted
        # The first counts only under user2, and `tiling` holds the second.
        assert wanted - saved <= {"color_temperature_kelvin", "tiling_enabled"}
        display.set(power_save_mode="mode3", standby_network="on", wake_on_lan=True)
        display.set(source="dvi", brightness=1, volume=30, volume_limits=(1, 90, 30))
        display.set(
            language="greek", time_zone="Asia/Tokyo", schedule_7=Schedule(time(6), time(9), "dvi")
        )
        display.set(pip_mode="pip", pip_sources=["dvi"] * 3)
        display.set(source_detection="all", failover=["dvi"])
        sent(simulator)
        with Fleet.load(path) as fleet:
            assert fleet.apply().ok
        last = {spec.ROWS[name].set for name in spec.RESTORED_LAST}
        others = {"AC", "32", "B8", "44", "A8", "8A", "5A", "84", "3C", "AE", "A5"}
        codes = [p[:2] for p in sent(simulator) if p[:2] in last | others]
    assert set(codes[-3:]) == last and set(codes[:-3]) == others
    for first, then in ("AC", "32"), ("B8", "44"), ("84", "3C"), ("AE", "A5"):
        assert codes.index(first) < codes.index(then)


@pytest.mark.parametrize("refusal", [NACK, NAV])
def test_refusals_are_final(bench, refusal):
    for payload, call in [("46", lambda d: d.mute), ("47 01", lambda d: d.set(mute=True))]:
        bench.script({payload: refusal})
        with pytest.raises(pw.RefusedError) as error:
            call(bench.display)
        assert error.value.status == int(refusal[3:], 16) and bench.peer.payloads == [payload]


def test_the_group_of_a_reply_is_ignored(bench):
    for group in range(256):
        bench.peer.respond = lambda peer, f, group=group: frame(peer.answer(f), 1, group)
        bench.reads("volume", 22, {"45": "45 16 0A"})
        bench.writes("mute", True, "47 01")


def noisy(noise, bytewise):
    def respond(peer, request):
        data = noise(request) + peer.by_table(request)
        for byte in data if bytewise else []:
            put(peer.stream, bytes([byte]))
            sleep(0.001)
        return b"" if bytewise else data

    return respond


@pytest.mark.parametrize("bytewise", [False, True])
def test_an_echo_is_no_report(serial, bytewise):
    answers = PROBES | {"0F 02": "0F 01 02", "5E 01": "5E 01 07", "47 01": NAV}
    peer = Peer(answers, serial=serial, respond=noisy(bytes, bytewise))
    with peer, PhilipsSICP(peer.address) as d:
        assert (d.operating_hours, d.protocol_version, d.bezel_left) == (258, "2.10", 7)
        with pytest.raises(pw.RefusedError):
            d.mute = True


@pytest.mark.parametrize("bytewise", [False, True])
def test_shifted_streams(serial, bytewise):
    """Both streams are from the tests of arturormk/philips-sicp-client."""
    streams = {0x19: "1E 06 01 01 19 01" * 5, 0x47: "06 00 06 01 01 00 06 00"}
    respond = noisy(lambda request: bytes.fromhex(streams.get(request[3], "")), bytewise)
    for payload in "19", "47 01":
        peer = Peer({payload: None, "45": "45 16 0A"}, serial=serial, respond=respond)
        with peer, PhilipsSICP(peer.address) as display:
            if payload == "19":
                assert display.power is False
            else:
                display.mute = True
            assert display.volume == 22


def test_a_retry_gets_a_new_connection():
    def respond(peer, request):
        return peer.by_table(request) * (peer.connections > 1)

    with Peer(PROBES | {"45": "45 16 0A"}, respond=respond) as peer, hasty(peer) as display:
        assert display.volume == 22
    assert peer.arrived_on.count(1) == 1


def test_a_silent_read_is_tried_once_and_is_no_failure():
    answers = PROBES | {"A1 03": None, "33": None, "45": "45 16 0A"}
    with Peer(answers, respond=sparse) as peer, hasty(peer, name="a") as display:
        assert display.status()["volume"] == 22
        assert peer.payloads.count("A1 03") == peer.payloads.count("33") == 1
        assert Fleet([display]).status().ok


@pytest.mark.parametrize("version", ["v2.07", "1.88"])
def test_detection(version):
    with Peer(PROBES, version=version) as peer, pw.connect(peer.address, **DETECTING) as display:
        assert type(display) is PhilipsSICP


def test_an_old_display_is_named():
    peer = Peer(PROBES | {"A1 00": NACK}, version="V1.87")
    with peer, pytest.raises(pw.UnknownModelError, match=r"before 1\.88"):
        pw.connect(peer.address, **DETECTING)


@pytest.mark.parametrize("other", [None, ACK, NACK])
def test_a_display_without_groups_is_named(other):
    def respond(peer, request):
        answer = label("A2", "V1.7") if request[2] == 0xA2 else other
        return frame(answer, group=None) if answer else b""

    with Peer(respond=respond) as peer, pytest.raises(pw.UnknownModelError, match="group"):
        pw.connect(peer.address, **DETECTING)
    assert {request[2] for request in peer.frames} <= {0x00, 0xA2}


@pytest.mark.parametrize("row", CAPTURES, ids=lambda row: f"{row['standing']} {row['reply']}")
def test_replies_of_real_displays(row):
    request, reply = bytes.fromhex(row["request"]), bytes.fromhex(row["reply"])
    assert row["source"] and row["standing"] in ("seen", "probable", "rebuilt")
    with Peer(respond=lambda peer, f: reply) as peer:
        if row["value"] == "group-less ACK":
            with pytest.raises(pw.UnknownModelError, match="group"):
                pw.connect(peer.address, **DETECTING)
            return
        with PhilipsSICP(peer.address) as display:
            replay, peer.respond = peer.respond, Peer.by_table
            past_the_probe(display, peer)
            peer.respond = replay
            if row["setting"]:
                assert getattr(display, row["setting"]) == row["value"]
            else:
                display.send(request[3], request[4:-1])
    # The driver that read the picture pads its request.
    assert peer.frames == [frame("33", group=0) if request[3] == 0x33 else request]


def test_encode_and_decode():
    assert pw.encode(KEY, source="hdmi1") == [bytes.fromhex("09 01 00 AC 0D 00 01 00 A8")]
    assert pw.encode(KEY, 0, power=True) == [bytes.fromhex("06 00 00 18 02 1C")]
    assert pw.encode(KEY, tiling=Tiling(2, 2, 3)) == [bytes.fromhex("09 01 00 22 01 00 03 11 39")]
    with pytest.raises(pw.InvalidValueError):
        pw.encode(KEY, brightness=1)
    found = pw.decode(KEY, frame("33", group=0) + frame(PICTURE) + frame("47 01", group=0))
    assert [part.problem for part in found] == [None] * 3
    assert "brightness=80" in found[1].meaning and "mute" in found[2].meaning
    assert pw.decode(KEY, "06 01 01 19 02 1C")[0].problem


def test_a_dump_is_replayed(tmp_path):
    path = tmp_path / "dump.json"
    with Peer(PROBES | {"33": PICTURE, "45": "45 05", "46": NACK}, respond=sparse) as peer:
        words = [COMMAND, "dump", peer.address, "--family", KEY]
        path.write_bytes(subprocess.run(words, capture_output=True, check=True, timeout=60).stdout)
    assert not {row.set for row in spec.ROWS.values()} & {p[:2] for p in peer.payloads}
    with Simulator(KEY) as simulator, PhilipsSICP(simulator.address) as display:
        simulator.load(path)
        assert (display.model, display.brightness, display.volume) == ("32BDL3550Q", 80, 5)
        with pytest.raises(pw.RefusedError) as error:
            display.get("mute")
        assert error.value.status == 0x15
