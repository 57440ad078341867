"""One display's interface: values, errors, and what goes on the wire."""

import dataclasses
import inspect
import logging
import os
import pickle
from datetime import UTC, datetime, time
from fractions import Fraction
from pathlib import Path

import numpy
import pytest

import panelwire as pw
from conftest import python
from panelwire import NeovoHX, Schedule, Simulator, Source, Tiling, Unknown
from panelwire._model.tables import TABLES
from peers import Scripted, sent
from ports import free_port


def test_nothing_is_opened_until_asked():
    with Scripted() as peer, NeovoHX(peer.address, name="lobby") as d:
        assert repr(d) == f"NeovoHX({peer.address!r}, id=1, name='lobby')"
        assert "volume" in dir(d) and "mute" not in dir(d)
        assert not hasattr(d, "_repr_html_") and not hasattr(d, "mute")
        assert d.settings["volume"].range == range(101)
    assert peer.connections == 0


def test_status_reads_each_record_once(family, serial):
    with Simulator(family, serial=serial) as sim, pw.connect(sim.address, family=family) as d:
        d.get("power")  # A new connection may cost a probe.
        sim.take_received()
        status = d.status()
        frames = sent(sim)
    assert list(status) == list(d.settings) and status.errors == {}
    assert status["power"] is True
    # In the minute after midnight the date is read again.
    assert [frame for frame in frames if frames.count(frame) > 1] in ([], ["6F", "6F"])


def test_status_goes_on_after_a_refusal_or_one_silence(hx):
    hx.inject("refuse", code=0x45)
    hx.inject("drop", code=0x33, times=None)
    status = NeovoHX(hx.address, timeout=0.2, retries=0).status()
    assert status.errors["volume"].status == 3
    assert set(status.errors) == {
        "volume",
        "brightness",
        "saturation",
        "contrast",
        "sharpness",
        "hue",
    }
    assert status["treble"] == 0 and "volume" not in status
    assert sent(hx).count("33") == 1


def test_status_stops_when_power_is_silent_too():
    with Scripted({"19": "19 02"}) as peer:
        peer.respond = lambda peer, frame: peer.by_table(frame) if len(peer.frames) == 1 else b""
        status = NeovoHX(peer.address, timeout=0.2, retries=1).status()
    assert peer.payloads == ["19", "A2 01", "A2 01", "19"]
    assert dict(status) == {"power": True} and len(status.errors) == len(NeovoHX.settings) - 1


def test_writes_go_in_a_safe_order(hx):
    d = NeovoHX(hx.address)
    d.set(volume=1, color_gain=(1, 2, 3), color_temperature="user", source="vga", power=True)
    assert [frame[:2] for frame in sent(hx)] == ["19", "18", "AC", "34", "36", "44"]
    d.set(power=False, volume=2)
    assert sent(hx) == ["44 02", "19", "18 01"]


def test_a_whole_record_needs_no_read_and_a_part_keeps_the_rest():
    with Scripted({"43": "43 30 32 99"}) as peer, NeovoHX(peer.address) as d:
        d.set(treble=1, bass=-1)
        d.bass = 8
    assert peer.payloads == ["42 33 31", "43", "42 30 3A 99"]


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("volume", 101, "volume must be 0..100 on NeovoHX, not 101"),
        *[
            ("volume", v, "0..100")
            for v in (True, 20.0, Fraction(20), "20", None, 2**80, [1], numpy.True_)
        ],
        ("sharpness", 52, "0..100 in steps of 5"),
        *[("power", v, "a bool, True or False") for v in (1, "off", None)],
        *[
            ("source", v, "one of video, s_video")
            for v in ("hdmi3", "", 1, None, Unknown(9), "\ud800")
        ],
        ("aspect", Unknown(0x13), "4:3"),
        *[
            ("color_gain", v, "three values, each 0..255")
            for v in ((1, 2), (1, 2, 256), "1,2,3", [[1], 2, 3])
        ],
        *[
            ("tiling", v, "1..10 columns")
            for v in (
                Tiling(2, 2, 5),
                Tiling(2.0, 2, 1),
                Tiling(2, 2, 1, 1),
                Tiling(2, 2, 1, (1, 2)),
                False,
            )
        ],
        *[
            ("clock", v, "2017..2099")
            for v in (datetime(2016, 1, 1), datetime(2020, 1, 1, tzinfo=UTC), time(1))
        ],
        ("schedule_1", Schedule(time(7, 0, 30), None, "vga"), "whole minutes"),
        ("schedule_1", Schedule("07:00", None, "vga"), "whole minutes"),
        ("schedule_1", Schedule(None, None, "browser"), "1..7 for browser"),
    ],
)
def test_a_wrong_value_lists_what_is_allowed_and_sends_nothing(name, value, words):
    with Scripted() as peer, pytest.raises(pw.InvalidValueError) as error:
        NeovoHX(peer.address).set(backlight=1, **{name: value})
    assert words in str(error.value) and f"ID 1 on {peer.address}" in str(error.value)
    assert isinstance(error.value, ValueError) and peer.connections == 0


@pytest.mark.parametrize(
    "call",
    [
        lambda d: d.press("menu", "nope"),
        lambda d: d.press(),
        lambda d: d.auto_adjust(1),
        lambda d: d.switch_source("dvi", delay=0.25),
        lambda d: d.switch_source("dvi", delay=float("nan")),
        lambda d: d.set_volume_limits(minimum=1, maximum=2),
        lambda d: d.send(256),
        lambda d: d.send(1, "00"),
        lambda d: d.send(1, bytes(253)),
        lambda d: d.get(5),
        lambda d: d.set(tiling=None, tiling_enabled=True),
        lambda d: d.wake(),
        lambda d: d.wait_until_on(-1),
    ],
)
def test_a_wrong_call_sends_nothing(call):
    with Scripted() as peer, pytest.raises(pw.InvalidValueError):
        call(NeovoHX(peer.address))
    assert peer.connections == 0


@pytest.mark.parametrize(
    "options",
    [
        {"id": 256}, {"id": True}, {"id": "1"}, {"timeout": 0}, {"timeout": float("inf")},
        {"timeout": None}, {"retries": -1}, {"baudrate": 0}, {"gap": float("nan")},
        {"mac": "00:11"}, {"name": 5},
        {"address": None}, {"address": "a:b"}, {"address": "sim://nope"}, {"wake_to": "a b"},
    ],
)  # fmt: skip
def test_a_wrong_option_is_named(options):
    with pytest.raises(pw.InvalidValueError, match=f"{next(iter(options))}|family|Wake"):
        NeovoHX(**{"address": "sim://", **options})


def test_values_come_in_their_usual_guises():
    d = NeovoHX("sim://")
    d.set(volume=numpy.int64(7), auto_source=numpy.True_, color_gain=[1, 2, 3], clock="now")
    assert d.get("volume", "auto_source", "color_gain") == {
        "volume": 7,
        "auto_source": True,
        "color_gain": (1, 2, 3),
    }
    assert abs((d.clock - datetime.now()).total_seconds()) < 90
    for spelling, meant in {
        "HDMI 2": "hdmi2",
        "hdmi": "hdmi1",
        "Display-Port": "dp1",
        "USB": "usb1",
    }.items():
        d.source = spelling
        assert d.source is Source(meant) is Source(spelling)


def test_a_misspelt_or_missing_name_says_so():
    d = NeovoHX("sim://")
    for mistake in (
        lambda: setattr(d, "volum", 1),
        lambda: d.volum,
        lambda: d.set(volum=1),
        lambda: d.get("volum"),
    ):
        with pytest.raises(AttributeError, match="Did you mean volume"):
            mistake()
    for mistake in (lambda: d.mute, lambda: d.swap_pip(), lambda: setattr(d, "model", "x")):
        with pytest.raises(pw.UnsupportedError, match="NeovoHX"):
            mistake()


def test_another_familys_setting_is_not_taken_for_a_misspelling():
    with pytest.raises(pw.UnsupportedError, match="Only other families do"):
        pw.NeovoIFP("sim://").get("temperature")


def test_reads_are_tolerant():
    answers = {
        "45": "45 FA 01 02",
        "35": "35 77",
        "A2 01": "A2 20 48 58 00 00 20 FF",
        "AD": "AD 01 0A",
    }
    with Scripted(answers) as peer, NeovoHX(peer.address) as d:
        assert d.get("volume", "model", "source") == {
            "volume": 250,
            "model": "HX",
            "source": Unknown(1),
        }
        d.color_temperature = d.color_temperature
    assert peer.writes == ["34 77"]


def test_the_date_is_read_again_at_midnight():
    def respond(peer, frame):
        if frame[7] == 0x72:
            peer.answers["6F"] = "6F 1B 01 01"
        return peer.by_table(frame)

    with Scripted({"6F": "6F 1A 0C 1F", "72": "72 00 00"}, respond=respond) as peer:
        assert NeovoHX(peer.address).clock == datetime(2027, 1, 1)


@pytest.mark.parametrize("ack", ["00 00", "44 00", "00 00 55"])
@pytest.mark.parametrize("family", [key for key in TABLES if TABLES[key]["protocol"] == "A6"])
def test_either_form_of_ack_will_do(family, ack):
    with Scripted({"45": "45 01", "44 14": ack}) as peer:
        pw.connect(peer.address, family=family).volume = 20
    assert peer.payloads.count("44 14") == 1


def test_each_failure_has_its_own_error(tmp_path):
    with pytest.raises(pw.UnreachableError, match="no such port") as missing:
        NeovoHX(tmp_path / "tty").get("power")
    with pytest.raises(ConnectionError, match="refused") as refused:
        NeovoHX(f"127.0.0.1:{free_port()}").status()
    assert (missing.value.reason, refused.value.reason) == ("missing", "refused")

    with Scripted({"45": "00 00", "44 01": "44 02", "19": "19 07", "30 01": "00"}) as peer:
        d = NeovoHX(peer.address, id=3, timeout=0.2)
        with pytest.raises(pw.RefusedError, match="below its limit") as refusal:
            d.volume = 1
        with pytest.raises(pw.BadReplyError, match="19 07") as bad:
            d.get("power")
        with pytest.raises(pw.BadReplyError, match="no status"):
            d.backlight = 1
        with pytest.raises(
            TimeoutError, match=f'ID 3 on {peer.address} to "read volume" .3 tries of 0.2 s'
        ) as silence:
            d.get("volume")
    assert peer.payloads.count("44 01") == 1
    assert pickle.loads(pickle.dumps(refusal.value)).status == 2
    assert bad.value.reply == b"\x19\x07"
    assert isinstance(silence.value, pw.NoReplyError) and not silence.value.may_have_happened


def test_a_file_is_no_serial_port_and_is_left_alone(tmp_path):
    (path := tmp_path / "notes").write_text("keep")
    with pytest.raises(pw.UnreachableError, match="serial port"):
        NeovoHX(path).volume = 1
    assert path.read_text("utf-8") == "keep"
    assert NeovoHX(Path("ttyX")).address == "./ttyX"


@pytest.mark.unix
def test_a_port_without_permission_says_how_to_get_it():
    code = """import os, sys, panelwire
display = panelwire.NeovoHX(sys.argv[1])
if os.getuid() == 0:
    os.setuid(65534)
try:
    display.power
except panelwire.UnreachableError as error:
    print(error.reason, "dialout" in str(error))
"""
    with Scripted(serial=True) as peer:
        os.chmod(peer.address, 0)
        assert python(code, peer.address) == "permission True\n"


def test_send_returns_the_data(hx):
    d = NeovoHX(hx.address)
    assert d.send(0x0F, b"\x02") == (1200).to_bytes(2)
    assert d.send(0x44, b"\x05") == b"\x00"
    with pytest.raises(pw.RefusedError):
        d.send(0x99)


def test_value_types_are_frozen_comparable_and_picklable():
    page = Schedule(time(7), None, "HDMI 1", days=["fri", "MON"])
    assert page == Schedule(time(7), None, Source.HDMI1, ("mon", "fri")) and page.days == (
        "mon",
        "fri",
    )
    assert Tiling(2, 2, 1, (0, 0)) == Tiling(2, 2, 1) != Tiling(2, 2, 1, True)
    assert dataclasses.replace(page, enabled=False).source is Source.HDMI1
    for value in (page, Tiling(2, 2, 1, [1, 2]), Unknown(5), Source.DP1):
        assert {pickle.loads(pickle.dumps(value))} == {value}
        assert b"panelwire._" not in pickle.dumps(value)
    with pytest.raises(AttributeError):
        page.tag = 1
    with pytest.raises(pw.InvalidValueError, match="mon, tue"):
        Schedule(None, None, None, days=["monday"])


def test_settings_and_actions_describe_themselves():
    treble = NeovoHX.settings["treble"]
    assert (treble.kind, treble.range, treble.writable) == ("number", range(-8, 9), True)
    assert NeovoHX.settings["temperature"].unit == "°C"
    assert NeovoHX.settings["anti_burn_in_hours"].choices == (4, 5, 6, 8)
    assert "0..60" in pw.PhilipsA6.volume.__doc__ and pw.NeovoPN.settings["mute"].inferred
    assert str(inspect.signature(NeovoHX.switch_source)) == "(self, source, delay=0.0)"
    assert NeovoHX.actions["factory_reset"].destructive


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("power", "Yes", True),
        ("color_gain", "255, 240,230", (255, 240, 230)),
        ("tiling", "3x2:4", Tiling(3, 2, 4)),
        ("tiling", "off", None),
        (
            "schedule_1",
            "mon-fri 07:30-19:00 hdmi1",
            Schedule(time(7, 30), time(19), "hdmi1", ["mon", "tue", "wed", "thu", "fri"]),
        ),
        (
            "schedule_1",
            "Sat-Mon 7:30 - none HDMI 2 once",
            Schedule(time(7, 30), None, "hdmi2", ["sat", "sun", "mon"], False),
        ),
        ("clock", "2028-02-29T10:00", datetime(2028, 2, 29, 10)),
    ],
)
def test_text_spellings(name, text, value):
    setting = NeovoHX.settings[name]
    assert setting.parse(text) == value == setting.parse(setting.format(value))


def test_the_logger_shows_each_frame_with_its_meaning(caplog):
    d = NeovoHX("sim://")
    d.volume = 1
    with caplog.at_level(logging.DEBUG, "panelwire"):
        d.volume = 20
        d.get("volume")
    assert caplog.messages == [
        "sim:// -> A6 01 00 00 00 04 01 44 14 F2  set volume=20",
        "sim:// <- 21 01 00 00 04 01 00 00 25  done",
        "sim:// -> A6 01 00 00 00 03 01 45 E0  read volume",
        "sim:// <- 21 01 00 00 04 01 45 14 74  volume=20",
    ]
