"""Both orders of a Samsung wall's columns and rows."""

import subprocess

import pytest

import panelwire as pw
from conftest import COMMAND
from panelwire import Fleet, Simulator, Tiling


def sizes(sim):
    return [r.data.hex() for r in sim.take_received() if r.code == 0x89 and r.data]


@pytest.mark.parametrize("family", ["samsung", None])
@pytest.mark.parametrize("swapped, size", [(False, "2304"), (True, "3204")])
def test_the_size_goes_out_in_the_order_asked_for(family, swapped, size):
    with Simulator("samsung") as sim:
        display = pw.connect(sim.address, family=family, tiling_swapped=swapped, timeout=0.3)
        display.tiling = Tiling(3, 2, 4)
        assert (sizes(sim), display.tiling) == ([size], Tiling(3, 2, 4))
        assert pw.Samsung(sim.address, tiling_swapped=not swapped).tiling == Tiling(2, 3, 4)


def test_a_make_whose_order_is_known_keeps_it():
    with Simulator("hx") as sim:
        pw.NeovoHX(sim.address, tiling_swapped=True).tiling = Tiling(3, 2, 4)
        assert pw.NeovoHX(sim.address).tiling == Tiling(3, 2, 4)


def test_the_flag_and_a_backup_keep_the_order(tmp_path):
    with Simulator("samsung") as sim:
        target, path = [sim.address, "-f", "samsung", "--tiling-swapped"], tmp_path / "wall.csv"
        for words in (["set", *target, "tiling=3x2:4"], ["backup", *target, path]):
            subprocess.run([COMMAND, *words], check=True, capture_output=True)
        pw.Samsung(sim.address).tiling = None
        assert Fleet.load(path).apply().ok and sizes(sim) == ["3204", "3204"]
