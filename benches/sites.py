"""Site files of thousands of simulated displays. As a script, it prints its rows.

The displays that are read are in chains of 100 on loopback.
"""

import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import median

from rig import Row, python, served

_SIZES = (1000, 10_000)
_COMMAND = "from panelwire._cli import main; main()"
_LOAD = "import sys, panelwire; panelwire.Fleet.load(sys.argv[1])"
_REFUSE = """import contextlib, sys, panelwire
with contextlib.suppress(panelwire.SiteFileError):
    panelwire.Fleet.load(sys.argv[1])
    sys.exit("it loaded")
"""
_TELL_PEAK = """import atexit, sys
atexit.register(lambda: sys.stderr.write(open("/proc/self/status").read()))
"""
"""`wait4` would count the memory of this process, from which it was forked."""


_CHAINS, _IDS = 100, 100
_SIMULATORS = f"""import sys, panelwire
chains = [panelwire.Simulator("hx", range(1, {_IDS} + 1)) for _ in range({_CHAINS})]
print(*(chain.address for chain in chains), sep="\\n", flush=True)
sys.stdin.read()
"""


def _site(folder: Path, count: int, chains: list[str]) -> str:
    """Each display differs from its row in five settings."""
    rows = (
        f"d{n},{chains[n // _IDS]},{n % _IDS + 1},hx,g{n % 20},Room {n},20,dp1,70,40,60\n"
        for n in range(count)
    )
    header = "name,address,id,family,group,room,volume,source,backlight,brightness,contrast\n"
    (path := folder / f"site-{count}.csv").write_text(header + "".join(rows))
    return str(path)


def _rooms(scene: str, folder: Path, count: int) -> str:
    """Rooms of ten displays, each with the table `scene`."""
    displays = (
        f'[displays.d{n}]\naddress = "sim://hx"\nfamily = "hx"\ngroup = "g{n // 10}"\n'
        for n in range(count)
    )
    scenes = (f"[scenes.{scene.format(room)}]\nvolume = 7\n" for room in range(count // 10))
    (path := folder / "rooms.toml").write_text("".join([*displays, *scenes]))
    return str(path)


def _wide(folder: Path, count: int) -> str:
    headings = "".join(f",note {n}x" for n in range(count))
    (path := folder / "wide.csv").write_text(f"name,address{headings}\na,sim://hx{',v' * count}\n")
    return str(path)


def _cost(arguments: list[str]) -> tuple[float, float]:
    """The seconds and the peak bytes of a new process."""
    code, *words = arguments
    start = time.perf_counter()
    done = subprocess.run(
        python("-c", _TELL_PEAK + code, *words),
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        check=True,
    )
    return time.perf_counter() - start, int(done.stderr.split(b"VmHWM:")[1].split()[0]) * 1024


def _row(
    site: Callable[[Path, int], str],
    work: str,
    script: list[str],
    output: str = "",
    fresh: bool = True,
    unit: str = "display",
) -> Row:
    def measure(count: int) -> tuple[float, float]:
        with tempfile.TemporaryDirectory() as folder:
            target = [os.path.join(folder, output)] if output else []
            arguments = [*script, site(Path(folder), count), *target]
            if not fresh:
                _cost(arguments)
            return _cost(arguments)

    runs = [[figure for count in _SIZES for figure in measure(count)] for _ in range(3)]
    small_time, small_peak, large_time, large_peak = map(median, zip(*runs, strict=True))
    measured = (
        f"{small_time:.2f} s and {small_peak / 1e6:.0f} MB, "
        f"then {large_time:.2f} s and {large_peak / 1e6:.0f} MB"
    )
    met = large_time <= 13 * small_time and large_peak <= 13 * small_peak
    return f"{work}, 1,000 then 10,000 {unit}s", measured, f"1.3 times per {unit}", met


def shapes() -> Iterator[Row]:
    yield _row(partial(_rooms, "s.groups.g{0}"), "Load a scene with a group for each room", [_LOAD])
    yield _row(partial(_rooms, "s{0}.groups.g{0}"), "Load a scene for each room", [_LOAD])
    yield _row(partial(_rooms, "s.displays.x{0}"), "Refuse a scene of unknown names", [_REFUSE])
    yield _row(_wide, "Load a wide sheet", [_LOAD], unit="column")


def rows() -> Iterator[Row]:
    with served(python("-c", _SIMULATORS), _CHAINS) as chains:
        site = partial(_site, chains=chains)
        yield _row(site, "Load a site file", [_LOAD])
        yield _row(site, "`panelwire plan`, printed", [_COMMAND, "plan"])
        for suffix in ("toml", "csv", "xlsx"):
            yield _row(
                site, f"`panelwire backup` to .{suffix}", [_COMMAND, "backup"], f"out.{suffix}"
            )
        yield _row(
            site, "The same over an earlier .toml", [_COMMAND, "backup"], "out.toml", fresh=False
        )
    yield from shapes()


if __name__ == "__main__":
    for row in rows():
        print(*row, sep=" | ", flush=True)
