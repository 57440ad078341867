"""One read on loopback, and starting up."""

import asyncio
import socket
import subprocess
import sys
from collections.abc import Awaitable, Callable, Iterator
from functools import partial
from pathlib import Path

from samsung_mdc import MDC

from panelwire import NeovoHX, aio
from rig import Row, python, responders, side_by_side, timed

READS = 2000


def _reads(address: str) -> Iterator[Row]:
    host, port = address.split(":")
    ours, awaited, theirs = NeovoHX(address), aio.NeovoHX(address), MDC(address)
    bare = socket.create_connection((host, int(port)))

    def bare_read() -> None:
        bare.send(b"\xa6\x01\x00\x00\x00\x03\x01\x45\xe0")
        bare.recv(64)

    def blocking(read: Callable[[], object]) -> float:
        return timed(lambda: [read() for _ in range(READS)]) / READS * 1e6

    def in_loop(read: Callable[[], Awaitable[object]]) -> float:
        async def many() -> None:
            for _ in range(READS):
                await read()

        return timed(lambda: runner.run(many())) / READS * 1e6

    with asyncio.Runner() as runner, bare:
        floor, sync, asynchronous, peer = side_by_side(
            partial(blocking, bare_read),
            partial(blocking, lambda: ours.volume),
            partial(in_loop, lambda: awaited.volume),
            partial(in_loop, lambda: theirs.volume(1)),
        )
        runner.run(theirs.close())
    for name, took in (("sync", sync), ("async", asynchronous)):
        measured = f"{took:.0f} µs; python-samsung-mdc {peer:.0f} µs; a bare socket {floor:.0f} µs"
        yield f"One read, {name}", measured, "no slower than python-samsung-mdc", took <= peer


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
    with responders(1) as [address]:
        yield from _reads(address)
    yield from _starts()
