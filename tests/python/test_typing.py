"""What mypy, pyright and jedi make of a user's script."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import jedi
import pytest

import panelwire
from conftest import ROOT
from panelwire._model.tables import TABLES

# On macOS and Windows, jedi does not look at the variable.
jedi.settings.cache_directory = os.environ["XDG_CACHE_HOME"]

FAMILIES = [table["name"] for table in TABLES.values()]
PACKAGES = ["panelwire", "panelwire.aio"]
SCRIPT = """
from datetime import datetime, time
from typing import assert_type

import panelwire
from panelwire import NeovoHX, NeovoPN, Schedule, Source, Tiling, Unknown, Wall, aio, connect

with NeovoHX("/dev/ttyUSB0", id=1) as d:
    d.power = True
    d.source = Source.HDMI1
    d.source = "hdmi1"
    d.source = "HDMI 1"
    d.tiling = Tiling(columns=3, rows=2, position=1)
    d.aspect = d.aspect
    d.set(brightness=70, clock=datetime.now(), schedule_1=Schedule(time(7), None, "vga"))
    d.press("menu", panelwire.Key.OK)
    assert_type(d.volume, int)
    assert_type(d.source, Source | Unknown | None)
    assert_type(d.color_gain, tuple[int, int, int])
    assert_type(NeovoHX.settings["volume"].range, range | None)
    d.volume = "20"  # assignment
    d.source = "hmdi1"  # assignment
    d.source = "hdmi4"  # assignment
    d.set(brightnes=70)  # call-arg
    d.set(volume=1.5)  # arg-type
    d.temperature = 20  # misc
    d.set(temperature=20)  # call-arg
    d.mute = True  # attr-defined
    d.volum = 1  # attr-defined
    d.swap_pip()  # attr-defined
    d.press("meun")  # arg-type

assert_type(connect("host", family="pn", timeout=2), NeovoPN)
assert_type(connect("host", 2, "pn"), NeovoPN)
assert_type(connect("host", family=NeovoHX), NeovoHX)
connect("host").volume = 20
connect("host").treble  # union-attr
assert_type(Wall.chain(NeovoPN, "host", columns=2, rows=2).tile().ok, bool)
panelwire.Flet  # attr-defined

fleet = panelwire.Fleet.load("site.csv")
fleet["lobby"].volume = 20
fleet["lobby"].source = "hdmi1"
assert_type(fleet["lobby"].power, bool)
fleet.set(volume=3, mute=True, source="hdmi4", progress=print)
fleet["lobby"].volume = "20"  # assignment
fleet["lobby"].mute = True  # attr-defined
fleet["lobby"].set(volme=3)  # call-arg
fleet.set(volme=3)  # call-arg
fleet.set(source="hmdi1")  # arg-type


async def main() -> None:
    async with await aio.connect("host", family="hx") as a:
        assert_type(await a.volume, int)
        await a.set(volume=20)
        await a.press("menu")
        a.volume = 20  # misc
        await a.set(source="hmdi1")  # arg-type
        a.press("menu")  # unused-coroutine
        assert_type(await aio.Fleet([a]).get("power"), panelwire.Report)
        many = aio.Fleet.load("site.csv")
        assert_type(await many["lobby"].power, bool)
        await many.set(volume=3)
        await many.set(volme=3)  # call-arg
"""
MARKED = {
    (number, line.split("# ")[1])
    for number, line in enumerate(SCRIPT.split("\n"), 1)
    if "# " in line
}


def test_each_kind_of_mistake_is_caught(tmp_path):
    """Each marked line fails, and no other."""
    (tmp_path / "user.py").write_text(SCRIPT)
    done = subprocess.run(
        [sys.executable, "-m", "mypy", "--strict", "user.py"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    found = {
        (int(line), code)
        for line, code in re.findall(r"user.py:(\d+): error: .*\[(.*)\]", done.stdout)
    }
    assert found >= MARKED and dict(found).keys() == dict(MARKED).keys(), done.stdout


def test_pyright_catches_the_same_mistakes(tmp_path):
    (tmp_path / "user.py").write_text(SCRIPT)
    # With --outputjson its launcher does not ask PyPI for a newer version.
    words = ["-m", "pyright", "--outputjson", "--pythonpath", sys.executable, "user.py"]
    done = subprocess.run([sys.executable, *words], cwd=tmp_path, capture_output=True, text=True)
    errors = [
        (one["range"]["start"]["line"] + 1, one["message"])
        for one in json.loads(done.stdout)["generalDiagnostics"]
        if one["severity"] == "error"
    ]
    assert dict(errors).keys() == dict(MARKED).keys(), errors


def editing(package, family, line):
    """A script in an editor, with the cursor at the end of `line`."""
    return jedi.Script(
        f"from {package} import {family}\nd = {family}('host')\n{line}",
        project=jedi.Project(ROOT / "python"),
        environment=jedi.InterpreterEnvironment(),
    )


def test_jedi_fills_this_workers_own_cache():
    assert editing("panelwire", "NeovoHX", "d.").complete()
    cache = Path(jedi.settings.cache_directory)
    assert cache.parent.name.startswith("panelwire-caches-") and any(cache.rglob("*.pkl"))


def words(name):
    return " ".join(name.docstring(raw=True).split())


def families_in(text):
    return {family for family in FAMILIES if family in text}


@pytest.mark.parametrize("package", PACKAGES)
@pytest.mark.parametrize("family", FAMILIES)
def test_completion_describes_each_setting(package, family):
    cls = getattr(panelwire, family)
    offered = {name.name: name for name in editing(package, family, "d.").complete()}
    for setting in cls.settings:
        assert words(offered[setting]) == getattr(cls, setting).__doc__


@pytest.mark.parametrize("package", PACKAGES)
@pytest.mark.parametrize("query", ["help", "goto", "infer"])
@pytest.mark.parametrize("setting", ["volume", "cold_start", "model"])
def test_hovering_describes_a_setting(package, query, setting):
    found = getattr(editing(package, "NeovoHX", f"d.{setting}"), query)()
    assert {words(name) for name in found} == {getattr(panelwire.NeovoHX, setting).__doc__}


@pytest.mark.parametrize("package", PACKAGES)
@pytest.mark.parametrize("family", FAMILIES)
def test_jedi_shows_no_other_family_in_a_signature(package, family):
    for method in ["set", *getattr(panelwire, family).actions]:
        [signature] = editing(package, family, f"d.{method}(").get_signatures()
        assert signature.module_path.parent.name == "_stubs"
        assert families_in(signature.to_string()) <= {family}


def test_mypy_shows_no_other_family_in_a_signature(tmp_path):
    methods = [
        (package, family, method)
        for package in PACKAGES
        for family in FAMILIES
        for method in ["set", *getattr(panelwire, family).actions]
    ]
    script = "\n".join(["import panelwire.aio", *(f"reveal_type({'.'.join(m)})" for m in methods)])
    shown = subprocess.check_output(
        [sys.executable, "-m", "mypy", "-c", script], cwd=tmp_path, text=True
    )
    revealed = re.findall("Revealed type is (.*)", shown)
    assert [families_in(text) for text in revealed] == [{family} for _, family, _ in methods]
