"""The service, with 1,000 displays polled every 10 s."""

import os
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from statistics import median
from urllib.request import ProxyHandler, build_opener

from panelwire import Simulator
from rig import Row, python, timed

DISPLAYS, SETTLING, MEASURED = 1000, 15, 30


def usage(pid: int) -> tuple[float, float]:
    """Its seconds of CPU, and its resident MB."""
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    ticks, pages = int(fields[11]) + int(fields[12]), int(fields[21])
    return ticks / os.sysconf("SC_CLK_TCK"), pages * os.sysconf("SC_PAGE_SIZE") / 1e6


def rows() -> Iterator[Row]:
    with ExitStack() as stack:
        site = Path(stack.enter_context(tempfile.TemporaryDirectory()), "site.csv")
        simulators = [stack.enter_context(Simulator("hx")) for _ in range(DISPLAYS)]
        site.write_text("address,family\n" + "".join(f"{s.address},hx\n" for s in simulators))
        command = python("-m", "panelwire", "serve", str(site), "--port", "0")
        process = stack.enter_context(subprocess.Popen(command, stdout=subprocess.PIPE, text=True))
        stack.callback(process.terminate)
        assert process.stdout
        url, opener = process.stdout.readline().split()[-1], build_opener(ProxyHandler({}))

        def listing() -> bytes:
            with opener.open(f"{url}/api/displays") as answer:
                return bytes(answer.read())

        time.sleep(SETTLING)
        assert listing().count(b'"state": "on"') == DISPLAYS
        (cpu, memory), start, times = usage(process.pid), time.monotonic(), []
        while time.monotonic() - start < MEASURED:
            times.append(timed(listing))
            time.sleep(3)
        later_cpu, later_memory = usage(process.pid)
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
