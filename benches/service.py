"""The service: on a chain with silent displays, and with 1,000 displays polled every 10 s."""

import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from statistics import median
from urllib.request import ProxyHandler, Request, build_opener

from panelwire import Simulator
from rig import Row, python, timed

DISPLAYS, SETTLING, MEASURED = 1000, 30, 120


def usage(pid: int) -> tuple[float, float]:
    """Its seconds of CPU, and its resident MB."""
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    ticks, pages = int(fields[11]) + int(fields[12]), int(fields[21])
    return ticks / os.sysconf("SC_CLK_TCK"), pages * os.sysconf("SC_PAGE_SIZE") / 1e6


@contextmanager
def _serving(rows: str, *options: str) -> Iterator[tuple[int, Callable[..., bytes]]]:
    """The service's process, and a function that asks it."""
    with ExitStack() as stack:
        site = Path(stack.enter_context(tempfile.TemporaryDirectory()), "site.csv")
        site.write_text(f"name,address,id,family\n{rows}")
        command = python("-m", "panelwire", "serve", str(site), "--port", "0", *options)
        process = stack.enter_context(subprocess.Popen(command, stdout=subprocess.PIPE, text=True))
        stack.callback(process.terminate)
        assert process.stdout
        url, opener = process.stdout.readline().split()[-1], build_opener(ProxyHandler({}))

        def ask(path: str, method: str = "GET") -> bytes:
            with opener.open(Request(f"{url}/api/{path}", method=method)) as answer:
                return bytes(answer.read())

        yield process.pid, ask


def _behind_silence() -> Row:
    """The writes fall at all moments of the polling, which is kept nearly continuous."""
    with Simulator("hx", range(1, 7), serial=True, baudrate=9600) as chain:
        rows = "".join(f"d{id},{chain.address},{id},hx\n" for id in range(1, 10))
        with _serving(rows, "--every", "1s") as (_, ask):
            times = []
            for volume in range(40):
                time.sleep(0.13 * (1 + volume % 7))
                path = f"displays/d{1 + volume % 6}/volume/{volume}"
                times.append(timed(partial(ask, path, "POST")))
    took = f"{median(times):.2f} s; at most {max(times):.2f} s"
    work = "The service: a write, read back, on a 9600-baud chain with three silent displays"
    return work, took, "0.5 s", max(times) < 0.5


def rows() -> Iterator[Row]:
    yield _behind_silence()
    with ExitStack() as stack:
        simulators = [stack.enter_context(Simulator("hx")) for _ in range(DISPLAYS)]
        rows = "".join(f"d{n},{sim.address},1,hx\n" for n, sim in enumerate(simulators))
        pid, ask = stack.enter_context(_serving(rows))
        listing = partial(ask, "displays")
        time.sleep(SETTLING)
        assert listing().count(b'"state": "on"') == DISPLAYS
        (cpu, memory), start, times = usage(pid), time.monotonic(), []
        while time.monotonic() - start < MEASURED:
            times.append(timed(listing))
            time.sleep(3)
        later_cpu, later_memory = usage(pid)
        share = (later_cpu - cpu) / (time.monotonic() - start)
    took = f"{median(times) * 1000:.0f} ms; at most {max(times) * 1000:.0f} ms"
    yield "The service: listing 1,000 displays", took, "100 ms", max(times) < 0.1
    yield "The service: CPU", f"{share:.1%} of a core", "10%", share < 0.1
    growth = f"{memory:.1f} MB, then {later_memory:.1f} MB"
    yield (
        f"The service: memory over {MEASURED} s",
        growth,
        "Within 2%",
        later_memory < memory * 1.02,
    )
