"""One read on loopback, and starting up."""

import asyncio
import socket
import subprocess
import sys
import time
from collections.abc import Awaitable, Callable, Iterator
from functools import partial
from pathlib import Path

from samsung_mdc import MDC

from panelwire import NeovoHX, PhilipsSICP, Samsung, aio
from rig import FAMILIES, MDC_READ, Row, python, responders, side_by_side, timed

READS = 2000


def _reads(address: str, other: str, third: str) -> Iterator[Row]:
    host, port = third.split(":")
    hx, sicp, samsung = NeovoHX(address, 1), PhilipsSICP(other, 1), Samsung(third, 1)
    awaited, theirs = aio.Samsung(third, 1), MDC(third)
    bare = socket.create_connection((host, int(port)))

    def bare_read() -> None:
        bare.send(MDC_READ)
        bare.recv(64)

    def cost(work: Callable[[], object], clock: Callable[[], float]) -> float:
        return timed(work, clock) / READS * 1e6

    def blocking(read: Callable[[], object]) -> Callable[[], object]:
        return lambda: [read() for _ in range(READS)]

    def in_loop(read: Callable[[], Awaitable[object]]) -> Callable[[], object]:
        async def many() -> None:
            for _ in range(READS):
                await read()

        return lambda: runner.run(many())

    works = (
        blocking(bare_read),
        in_loop(lambda: theirs.volume(1)),
        in_loop(lambda: awaited.volume),
        blocking(lambda: hx.volume),
        blocking(lambda: sicp.volume),
        blocking(lambda: samsung.volume),
    )
    clocks = (time.perf_counter, time.process_time)
    with asyncio.Runner() as runner, bare:
        figures = side_by_side(*(partial(cost, work, clock) for work in works for clock in clocks))
        runner.run(theirs.close())
    times = figures[::2]
    floor, peer, *ours = (
        f"{took:.0f} µs ({cpu:.0f} of CPU)" for took, cpu in zip(times, figures[1::2], strict=True)
    )
    names = ("async read, samsung", *(f"blocking read, {key}" for key in FAMILIES))
    for name, text, took in zip(names, ours, times[2:], strict=True):
        measured = f"{text}; python-samsung-mdc {peer}; a bare socket {floor}"
        yield f"One {name}", measured, "no slower than python-samsung-mdc", took <= times[1]


def _starts() -> Iterator[Row]:
    commands = [
        python("-c", ""),
        python("-c", "import panelwire"),
        python("-c", "from panelwire import NeovoHX"),
        [str(Path(sys.executable).with_name("panelwire")), "--help"],
    ]
    runs = (partial(timed, partial(subprocess.check_output, command)) for command in commands)
    bare, *others = side_by_side(*runs, rounds=31)
    names = ("`import panelwire`", "`from panelwire import NeovoHX`", "`panelwire --help`")
    for name, took, limit in zip(names, others, (30, 30, 150), strict=True):
        over = (took - bare) * 1e3
        yield name, f"{over:.1f} ms over a bare interpreter", f"{limit} ms", over <= limit


def rows() -> Iterator[Row]:
    with responders(3) as addresses:
        yield from _reads(*addresses)
    yield from _starts()
