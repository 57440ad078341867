"""Fleets and walls."""

import asyncio
import threading
import time
from contextlib import ExitStack

import pytest

import panelwire as pw
from conftest import python
from panelwire import Fleet, NeovoHX, NeovoIFP, NeovoPN, PhilipsA6, Simulator, Tiling, Wall, aio
from peers import Scripted, reply, sent
from ports import free_port


def test_links_run_side_by_side():
    # No display answers until all have been asked.
    everyone = threading.Barrier(8, timeout=10)

    def respond(*_):
        everyone.wait()
        return reply("45 07")

    with ExitStack() as stack:
        peers = [stack.enter_context(Scripted(respond=respond)) for _ in range(8)]
        report = Fleet(NeovoHX(peer.address, timeout=20) for peer in peers).get("volume")
    assert report.ok and [status["volume"] for status in report.values()] == [7] * 8


def test_a_failure_is_reported_for_its_display_alone(hx):
    fleet = Fleet(
        [
            NeovoHX(hx.address, 9, name="silent", timeout=0.1),
            NeovoHX(hx.address, 1, name="lobby"),
            NeovoHX(f"127.0.0.1:{free_port()}", name="gone"),
            NeovoIFP("sim://"),
        ]
    )
    seen = []
    report = fleet.get("volume", "power", "temperature", progress=lambda *at: seen.append(at))
    assert not report.ok and not report and seen[-1] == (4, 4)
    assert {name: type(error) for name, error in report.errors.items()} == {
        "silent": pw.NoReplyError,
        "gone": pw.UnreachableError,
        "1@sim://": pw.UnsupportedError,
    }
    assert report["lobby"] == {"volume": 50, "power": True, "temperature": 34}
    assert report["1@sim://"] == {"volume": 50, "power": True}
    assert [r.code for r in hx.received if r.id == 9] == [0x45, 0x45, 0x45, 0x19]
    frame = report.to_pandas()
    assert list(frame.columns) == ["volume", "power", "temperature", "error"]
    assert frame.loc["lobby", "temperature"] == 34 and "refused" in frame.loc["gone", "error"]


def test_a_refused_read_does_not_fail_a_status(hx):
    hx.inject("refuse", code=0x2F)
    report = Fleet([NeovoHX(hx.address, name="a")]).status()
    assert report.ok and list(report["a"].errors) == ["temperature"]
    assert report["a"].to_pandas()["volume"] == 50


def test_values_that_suit_nobody_raise_and_the_rest_are_reported(hx):
    fleet = Fleet([NeovoHX(hx.address, name="hx"), PhilipsA6("sim://", name="philips")])
    for mistake, error in [
        (lambda: fleet.set(volume=101), pw.InvalidValueError),
        (lambda: fleet.set(volum=1), pw.UnsupportedError),
        (lambda: fleet.get("volum"), pw.UnsupportedError),
        (lambda: fleet.press("nope"), pw.InvalidValueError),
        (fleet.apply, pw.InvalidValueError),
        (lambda: Fleet([fleet["hx"], fleet["hx"]]), pw.InvalidValueError),
        (lambda: Fleet("site.csv"), pw.InvalidValueError),
    ]:
        with pytest.raises(error):
            mistake()
    assert not hx.received
    assert (
        list(fleet.set(volume=80, treble=1).errors) == list(fleet.press("ok").errors) == ["philips"]
    )
    assert [d.get("volume", "treble") for d in fleet] == [
        {"volume": 80, "treble": 1},
        {"volume": 30, "treble": 0},
    ]
    assert fleet.do("auto_adjust").ok and sent(hx)[-1] == "70 40 00"


@pytest.mark.unix
def test_a_fleet_larger_than_the_open_file_limit():
    code = """import asyncio, resource, sys, panelwire as pw
resource.setrlimit(resource.RLIMIT_NOFILE, (256, 256))
fleet = pw.Fleet(pw.NeovoHX(address) for address in sys.argv[1:])
print(fleet.set(volume=3).errors, len(pw.scan(sys.argv[1:])))
report = asyncio.run(pw.aio.Fleet(pw.aio.NeovoHX(d.address) for d in fleet).get("volume"))
files = [open(sys.executable) for _ in range(100)]
print(sum(status["volume"] for status in report.values()), len(files))
"""
    resource = pytest.importorskip("resource")
    hard = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(hard, 8192), hard))
    with ExitStack() as stack:
        addresses = [stack.enter_context(Simulator("hx")).address for _ in range(400)]
        assert python(code, *addresses) == "{} 400\n1200 100\n"


@pytest.mark.parametrize(
    ("snake", "positions"), [(False, [1, 2, 3, 4, 5, 6]), (True, [1, 2, 3, 6, 5, 4])]
)
def test_a_wall_is_tiled_with_one_frame_a_display(serial, snake, positions):
    with Simulator("pn", range(4, 10), serial=serial) as sim:
        wall = Wall.chain(NeovoPN, sim.address, columns=3, rows=2, first_id=4, snake=snake)
        assert wall.tile((3, 12)).ok
        assert sorted((r.id, r.code, r.data) for r in sim.received) == [
            (id, 0x22, bytes([1, 0x3C, position, 0x12])) for id, position in enumerate(positions, 4)
        ]
        assert wall.check().ok and wall.check((3, 12)).ok and not wall.check(False).ok
        assert wall.untile().ok and len(wall.check().errors) == 6


def test_check_names_each_display_that_is_out_of_place():
    a, b, c, d = (NeovoHX("sim://", name=name) for name in "abcd")
    wall = Wall([[a, b], [c, d]])
    wall.tile()
    b.tiling, d.tiling = Tiling(2, 2, 3), None
    assert {name: str(error) for name, error in wall.check().errors.items()} == {
        "b": "b is out of place: tiling is 2x2:3, not 2x2:2",
        "d": "d is out of place: tiling is off, not 2x2:4",
    }


def test_the_whole_layout_is_checked_before_the_first_write(hx):
    a = NeovoHX(hx.address)
    for mistake in [
        lambda: Wall.chain(NeovoHX, hx.address, columns=11, rows=1).tile(),
        lambda: Wall([[a, NeovoPN("sim://")]]).tile(True),
        lambda: Wall([[a, pw.Display("sim://qx")]]).tile(),
        lambda: Wall([[a], []]),
        lambda: Wall([a]),
        lambda: Wall([[a, NeovoHX(f"tcp://{hx.address}")]]),
        lambda: Wall.chain(NeovoHX, hx.address, columns=2, rows=2, first_id=253),
    ]:
        with pytest.raises((pw.InvalidValueError, pw.UnsupportedError)):
            mistake()
    assert not hx.received


def test_power_on_is_staggered():
    times = []

    def respond(peer, frame):
        times.extend([time.monotonic()] * (frame[7] == 0x18))
        return peer.by_table(frame)

    with ExitStack() as stack:
        peers = [stack.enter_context(Scripted({"19": "19 01"}, respond=respond)) for _ in range(3)]
        start = time.monotonic()
        assert Wall([[NeovoHX(peer.address) for peer in peers]]).power_on(stagger=0.2).ok
    assert [peer.payloads for peer in peers] == [["19", "18 02"]] * 3
    assert times[1] - start >= 0.2 and times[2] - start >= 0.4


def test_async_walls_and_site_files(tmp_path):
    async def main():
        seen = []
        async with aio.Wall.chain(aio.NeovoHX, "sim://", columns=2, rows=2) as wall:
            assert (
                isinstance(wall, aio.Fleet) and await wall.power_on() and await wall.wait_until_on()
            )
            assert await wall.tile(progress=lambda *at: seen.append(at)) and await wall.check()
            assert await wall.grid[1][0].tiling == Tiling(2, 2, 3) and seen[-1] == (4, 4)
            assert await wall.press("ok") and await wall.set(volume=1) and await wall.status()
            assert await wall.backup(tmp_path / "wall.toml") and await wall.untile()
        fresh = aio.Fleet.load(tmp_path / "wall.toml")
        assert (await fresh.plan()).changes == (await fresh.apply()).changes
        assert await fresh["3@sim://"].tiling == Tiling(2, 2, 3)

    asyncio.run(main())


def test_notebook_views_escape_all_text_and_send_nothing(tmp_path):
    evil = "<script>\x1b"
    with Scripted({"A2 01": f"A2 {evil.encode().hex()}", "45": "45 01", "23": "00 03"}) as peer:
        (tmp_path / "site.csv").write_text(
            f"name,address,family,volume\n{evil},{peer.address},hx,2"
        )
        fleet = Fleet.load(tmp_path / "site.csv")
        report, plan, wall = fleet.get("model", "tiling"), fleet.plan(), Wall([fleet])
        assert "not checked" in wall._repr_html_() and not wall.check()
        frames = len(peer.frames)
        for shown in (report, report[evil], plan, wall, fleet):
            assert "&lt;script&gt;\\x1b" in shown._repr_html_()
            assert "<script" not in shown._repr_html_() and "\x1b" not in repr(shown)
        assert "<i>refused</i>" in wall._repr_html_() and len(peer.frames) == frames


def test_an_error_in_an_async_progress_function_ends_the_call(hx):
    def progress(*_):
        raise LookupError

    with pytest.raises(LookupError):
        asyncio.run(aio.Fleet([aio.NeovoHX(hx.address, 9)]).get("power", progress=progress))


@pytest.mark.parametrize("cls", [Wall, aio.Wall])
def test_assigning_to_a_fleet_points_to_set(cls):
    with pytest.raises(pw.UnsupportedError, match=r"set\(power="):
        cls.chain("pn", "sim://", 1, 1).power = True
