"""How close a paced pty comes to the limit of a 9600-baud wire."""

import logging
from collections.abc import Callable, Iterator
from functools import partial

import panelwire
from panelwire._tables import TABLES
from rig import Row, python, served, side_by_side, timed

BYTE_TIME = 10 / 9600
SIMULATOR = """import sys, panelwire
with panelwire.Simulator(sys.argv[1], range(1, 26), serial=True, baudrate=9600) as sim:
    print(sim.address, flush=True)
    sys.stdin.read()
"""


class _Frames(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.sizes: list[int] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.sizes.append(len(record.getMessage().split("  ")[0].split()) - 2)


def _row(name: str, work: Callable[[], object], fewest: int) -> Row:
    logger, frames = logging.getLogger("panelwire"), _Frames()
    logger.addHandler(frames)
    logger.setLevel(logging.DEBUG)
    work()
    logger.setLevel(logging.NOTSET)
    logger.removeHandler(frames)
    [took] = side_by_side(partial(timed, work), rounds=5)
    share, requests = sum(frames.sizes) * BYTE_TIME / took, len(frames.sizes) // 2
    measured = f"{share:.1%} of the wire: {took * 1e3:.0f} ms, {requests} requests"
    return name, measured, f"95%, {fewest} requests", share >= 0.95 and requests == fewest


def rows() -> Iterator[Row]:
    for key, table in TABLES.items():
        records = {read for row in table["settings"] for read in row["reads"]}
        with served(python("-c", SIMULATOR, key)) as [pty], panelwire.connect(pty, family=key) as d:
            yield _row(f"`status()` of {key}", d.status, len(records))
    with (
        served(python("-c", SIMULATOR, "pn")) as [pty],
        panelwire.Wall.chain("pn", pty, 5, 5) as wall,
    ):
        yield _row("Tiling a 5x5 wall", wall.tile, 25)
