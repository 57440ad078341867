"""How close a paced pty comes to the limit of a 9600-baud wire.

The limit is the bytes sent and received, at 10 bits each. The fewest requests are one for each
record, and Samsung skips two while tiling is off. PN's brightness, tiling switch and anti-burn-in
switch are read by their own commands, although other records repeat them.
"""

import logging
import os
from collections.abc import Callable, Iterable, Iterator
from functools import partial

import panelwire
from panelwire._model.tables import TABLES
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
        self.frames: list[bytes] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.frames.append(bytes.fromhex(record.getMessage().split("  ")[0].split(maxsplit=2)[2]))


def _frames_of(work: Callable[[], object]) -> list[bytes]:
    logger, handler = logging.getLogger("panelwire"), _Frames()
    # NEC's SDK gives the root logger a handler, which would print every frame.
    logger.propagate = False
    logger.addHandler(handler)
    logger.setLevel(logging.DEBUG)
    work()
    logger.setLevel(logging.NOTSET)
    logger.removeHandler(handler)
    return handler.frames


def _replay(pty: str, frames: list[bytes]) -> None:
    """Sends the benchmark's frames by bare system calls, to show what the pty itself costs."""
    with open(os.open(pty, os.O_RDWR | os.O_NOCTTY), "r+b", buffering=0) as port:
        for request in frames[::2]:
            port.write(request)
            port.read(64)


def _row(
    name: str, pty: str, work: Callable[[], object], close: Callable[[], None], fewest: int
) -> Row:
    frames = _frames_of(work)

    def bare() -> float:
        close()
        return timed(partial(_replay, pty, frames))

    took, floor = side_by_side(partial(timed, work), bare, rounds=5)
    limit, requests = sum(map(len, frames)) * BYTE_TIME, len(frames) // 2
    measured = (
        f"{limit / took:.1%} of the wire's limit ({took * 1e3:.0f} ms, {requests} requests); bare "
        f"system calls {limit / floor:.1%}"
    )
    met = limit / took >= 0.95 and requests <= fewest
    return name, measured, f"95%, at most {fewest} requests", met


def status_rows(families: Iterable[str]) -> Iterator[Row]:
    for key in families:
        records = {read for row in TABLES[key]["settings"] for read in row["reads"]}
        with served(python("-c", SIMULATOR, key)) as [pty], panelwire.connect(pty, family=key) as d:
            yield _row(f"`status()` of {key}", pty, d.status, d.close, len(records))


def rows() -> Iterator[Row]:
    yield from status_rows(TABLES)
    with (
        served(python("-c", SIMULATOR, "pn")) as [pty],
        panelwire.Wall.chain("pn", pty, 5, 5) as wall,
    ):
        yield _row("Tiling a 5x5 wall", pty, wall.tile, wall.close, 25)
