"""The common jobs are said in the same words to every family, a new one too."""

import subprocess
import sys

import pytest

import panelwire as pw
from panelwire import Fleet, Percent, Simulator
from panelwire._model.tables import TABLES

every_family = pytest.mark.parametrize("family", TABLES)


def site(tmp_path, text, name="site.csv"):
    (tmp_path / name).write_text(text)
    return Fleet.load(tmp_path / name)


@every_family
def test_each_common_job(family):
    with pw.connect("sim://", family=family) as display:
        light = "backlight" if "backlight" in display.settings else "brightness"
        other = next(name for name in display.settings["source"].choices if name != "hdmi1")
        narrow = "original" if family == "nec" else "4:3"
        display.set(source=other, aspect=narrow)
        for name, value, own, expected in [
            ("power", False, "power", [False]),
            ("power", True, "power", [True]),
            ("source", "hdmi1", "source", ["hdmi1"]),
            ("volume", Percent(100), "volume", [display.settings["volume"].range[-1]]),
            ("panel_light", 40, light, [40]),
            ("remote_lock", "locked", "remote_lock", ["locked"]),
            ("aspect", "16:9", "aspect", ["16:9", "wide"]),
            ("aspect", narrow, "aspect", [narrow]),
            ("aspect", "wide", "aspect", ["16:9", "wide"]),
        ]:
            display.set(**{name: value})
            assert display.get(own)[own] in expected, name
        assert display.step(panel_light=5) == display.panel_light == 45
        assert "panel_light" not in display.status()
        with pytest.raises(pw.InvalidValueError, match="give one of them"):
            display.set(panel_light=1, **{light: 2})


@every_family
def test_a_site_file_settles(family, tmp_path):
    text = f"address,family,panel_light,volume,aspect\nsim://,{family},40,70%,16:09\n"
    with site(tmp_path, text) as fleet:
        assert "panel_light" in [change.setting for change in fleet.plan().changes]
        assert fleet.apply().ok and not fleet.plan().changes
        assert fleet.backup(tmp_path / "saved.toml").ok
    assert "panel_light" not in (tmp_path / "saved.toml").read_text()


@pytest.mark.parametrize(
    ("headings", "cells"),
    [("panel_light", "LED"), ("backlight,Panel light", "50,7"), ("Panel height", "40")],
)
@pytest.mark.filterwarnings("ignore:.*stays a label")
def test_a_label_that_looks_like_panel_light_stays_one(headings, cells, tmp_path):
    with site(tmp_path, f"address,family,{headings}\nsim://,hx,{cells}\n") as fleet:
        plan = fleet.plan()
        assert plan.ok and not plan.changes


def test_a_displays_own_panel_light_wins_over_a_default(tmp_path):
    text = '[defaults]\nbacklight = 9\n[displays.a]\naddress = "sim://hx"\npanel_light = 7\n'
    with site(tmp_path, text, "site.toml") as fleet:
        assert fleet.apply().ok and fleet["a"].backlight == 7


def test_percent_is_a_share_of_the_range():
    assert pw.PhilipsA6.settings["volume"].parse("70%") == 42
    treble = pw.NeovoHX.settings["treble"]
    assert [treble.parse(text) for text in ("0%", "50 %", "53,2%", "100%")] == [-8, 0, 1, 8]
    for text in ("101%", "-1%", "+5%", "nan%", "%"):
        with pytest.raises(pw.InvalidValueError, match=r"0% to 100%|plus sign"):
            treble.parse(text)
    with pytest.raises(pw.InvalidValueError, match=r"Percent\(70\)"):
        pw.NeovoHX("sim://").volume = "70%"
    for value in (101, -1, True, "70", float("nan")):
        with pytest.raises(pw.InvalidValueError):
            Percent(value)


def test_the_command_takes_the_same_words():
    def encoded(*words):
        command = [sys.executable, "-m", "panelwire", "encode", "--family", "pn", *words]
        return subprocess.run(command, capture_output=True, check=True).stdout

    assert encoded("panel_light=40%", "aspect=16:9") == encoded("backlight=40", "aspect=wide")


def test_a_refusal_names_what_may_help():
    with Simulator("philips-sicp") as sim, pw.PhilipsSICP(sim.address) as display:
        with pytest.raises(pw.UnsupportedError, match="Use panel_light"):
            display.set(backlight=1)
        sim.inject("refuse", code=0x44, times=None)
        with pytest.raises(pw.RefusedError, match="line_out_volume"):
            display.volume = 20


@every_family
def test_the_simulator_takes_whatever_it_reports(family):
    with Simulator(family) as sim, pw.connect(sim.address, family=family) as display:
        before = dict(display.status())
        for name, value in before.items():
            sim.set(**{name: value})
        assert dict(display.status()) == before


def test_the_simulator_sets_one_display_and_all_values_or_none():
    with Simulator("hx", [1, 2]) as sim, pw.NeovoHX(sim.address, 2) as display:
        sim.set(temperature=80, volume=3, serial_number="X1")
        sim.set(1, temperature=20)
        for wrong in ({"source": "nowhere"}, {"temperature": "hot"}, {"id": 3}):
            with pytest.raises(pw.InvalidValueError):
                sim.set(volume=9, **wrong)
        assert (display.temperature, display.volume, display.serial_number) == (80, 3, "X1")
