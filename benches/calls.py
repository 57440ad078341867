"""One read on loopback, and starting up.

The responder answers each protocol with a fixed frame, and the clients that are compared send it
the same request.

Bytecode is compiled beforehand, as pip does. `import panelwire` loads each name on first use, so
its own cost is lost in the noise, and the import of a class is what a script feels.
"""

import asyncio
import socket
import subprocess
import sys
import time
from collections.abc import Awaitable, Callable, Iterator
from contextlib import closing
from functools import partial
from pathlib import Path

from nec_pd_sdk.constants import OPCODE_AUDIO__AUDIO_VOLUME
from nec_pd_sdk.nec_pd_sdk import NECPD
from samsung_mdc import MDC

from panelwire import LG, NEC, NeovoHX, PhilipsSICP, Samsung, aio
from rig import MDC_READ, Row, python, responders, side_by_side, timed

READS = 2000
NEC_READ = b"\x010A0C06\x020062\x03\x01\r"
LG_READ = b"kf 01 FF\r"
Work = Callable[[], object]


def _blocking(read: Work) -> Work:
    return lambda: [read() for _ in range(READS)]


def _in_loop(runner: asyncio.Runner, read: Callable[[], Awaitable[object]]) -> Work:
    async def many() -> None:
        for _ in range(READS):
            await read()

    return lambda: runner.run(many())


def _beside(
    peer: str, theirs: Work, ours: dict[str, Work], address: str, request: bytes
) -> Iterator[Row]:
    """Times each of ours in turns with another client, and a bare socket that sends `request`."""
    host, port = address.split(":")

    def bare_read() -> None:
        bare.send(request)
        bare.recv(64)

    def cost(work: Work, clock: Callable[[], float]) -> float:
        return timed(work, clock) / READS * 1e6

    works = (_blocking(bare_read), theirs, *ours.values())
    clocks = (time.perf_counter, time.process_time)
    with socket.create_connection((host, int(port))) as bare:
        figures = side_by_side(*(partial(cost, work, clock) for work in works for clock in clocks))
    times = figures[::2]
    floor, other, *texts = (
        f"{took:.0f} µs ({cpu:.0f} of CPU)" for took, cpu in zip(times, figures[1::2], strict=True)
    )
    for name, text, took in zip(ours, texts, times[2:], strict=True):
        measured = f"{text}; {peer} {other}; a bare socket {floor}"
        yield f"One {name}", measured, f"no slower than {peer}", took <= times[1]


def samsung_rows() -> Iterator[Row]:
    with responders(3) as [first, second, address], asyncio.Runner() as runner:
        hx, sicp, samsung = NeovoHX(first, 1), PhilipsSICP(second, 1), Samsung(address, 1)
        awaited, mdc = aio.Samsung(address, 1), MDC(address)
        ours = {
            "async read, samsung": _in_loop(runner, lambda: awaited.volume),
            "blocking read, hx": _blocking(lambda: hx.volume),
            "blocking read, philips-sicp": _blocking(lambda: sicp.volume),
            "blocking read, samsung": _blocking(lambda: samsung.volume),
        }
        theirs = _in_loop(runner, lambda: mdc.volume(1))
        yield from _beside("python-samsung-mdc", theirs, ours, address, MDC_READ)
        runner.run(mdc.close())


def nec_rows() -> Iterator[Row]:
    """NEC's SDK only blocks."""
    with responders(1) as [address], NEC(address, 1) as nec:
        host, port = address.split(":")
        with closing(NECPD.from_ip_address(host, int(port))) as sdk:
            ours = {"blocking read, nec": _blocking(lambda: nec.volume)}
            theirs = _blocking(lambda: sdk.command_get_parameter(OPCODE_AUDIO__AUDIO_VOLUME))
            yield from _beside("nec-pd-sdk", theirs, ours, address, NEC_READ)


def lg_rows() -> Iterator[Row]:
    if sys.version_info < (3, 12):
        measured = "Left out: lg-rs232-tv needs Python 3.12"
        yield "One read, lg", measured, "no slower than lg-rs232-tv", False
    else:
        from lg_rs232_tv import LGTV

        with responders(1) as [address], LG(address, 1) as lg, asyncio.Runner() as runner:
            awaited, tv = aio.LG(address, 1), LGTV(f"socket://{address}")
            ours = {
                "async read, lg": _in_loop(runner, lambda: awaited.volume),
                "blocking read, lg": _blocking(lambda: lg.volume),
            }
            runner.run(tv.connect())
            yield from _beside(
                "lg-rs232-tv", _in_loop(runner, tv.query_volume), ours, address, LG_READ
            )
            runner.run(tv.disconnect())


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
    for part in (samsung_rows, nec_rows, lg_rows, _starts):
        yield from part()
