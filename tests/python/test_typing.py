"""`mypy --strict` over a user's script: each marked line fails, and no other."""

import re
import subprocess
import sys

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


async def main() -> None:
    async with await aio.connect("host", family="hx") as a:
        assert_type(await a.volume, int)
        await a.set(volume=20)
        await a.press("menu")
        a.volume = 20  # misc
        await a.set(source="hmdi1")  # arg-type
        a.press("menu")  # unused-coroutine
        assert_type(await aio.Fleet([a]).get("power"), panelwire.Report)
"""


def test_each_kind_of_mistake_is_caught(tmp_path):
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
    marked = {
        (number, line.split("# ")[1])
        for number, line in enumerate(SCRIPT.split("\n"), 1)
        if "# " in line
    }
    assert found >= marked and {line for line, _ in found} == {line for line, _ in marked}, (
        done.stdout
    )
