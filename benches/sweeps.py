"""Reading one setting from thousands of displays. As a script, it makes one cold sweep."""

import asyncio
import subprocess
import sys
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from statistics import median

from samsung_mdc import MDC

from panelwire import Fleet, NeovoHX
from rig import Row, python, responders, side_by_side, timed


def _sweep(fleet: Fleet, failures: int = 0) -> None:
    report = fleet.get("volume")
    assert sum(status.get("volume", 0) for status in report.values()) == 50 * (
        len(fleet) - failures
    )


def _client_cpu(addresses: list[str]) -> Row:
    theirs = [MDC(address) for address in addresses]

    async def their_sweep() -> None:
        volumes = await asyncio.gather(*(display.volume(1) for display in theirs))
        assert sum(volume for (volume,) in volumes) == 50 * len(theirs)

    async def close() -> None:
        await asyncio.gather(*(display.close() for display in theirs))

    with Fleet(map(NeovoHX, addresses)) as fleet, asyncio.Runner() as runner:
        ours, peer = side_by_side(
            partial(timed, partial(_sweep, fleet), time.process_time),
            partial(timed, lambda: runner.run(their_sweep()), time.process_time),
            rounds=15,
        )
        runner.run(close())
    measured = (
        f"{ours * 1e3:.0f} ms; python-samsung-mdc {peer * 1e3:.0f} ms; ratio {ours / peer:.2f}"
    )
    return "Client CPU, 2,000 connected displays", measured, "ratio 0.25", ours <= peer / 4


def _cold(addresses: list[str]) -> tuple[float, float]:
    """Seconds and bytes for each display, in a new process."""
    took, grew = subprocess.check_output(
        python(__file__), input="\n".join(addresses), text=True
    ).split()
    return float(took) / len(addresses), float(grew) / len(addresses)


def _scaling(addresses: list[str]) -> Iterator[Row]:
    runs = [(*_cold(addresses[:1000]), *_cold(addresses)) for _ in range(7)]
    small_time, small_memory, large_time, large_memory = map(median, zip(*runs, strict=True))
    times = (
        f"{small_time * 1e6:.0f} µs, then {large_time * 1e6:.0f} µs: "
        f"{large_time / small_time:.2f} times"
    )
    yield (
        "Time per display, 1,000 then 10,000, connecting included",
        times,
        "1.3 times",
        large_time <= 1.3 * small_time,
    )
    sizes = f"{small_memory / 1e3:.1f} KB, then {large_memory / 1e3:.1f} KB"
    met = large_memory <= 1.3 * small_memory and max(small_memory, large_memory) < 20e3
    yield "Peak memory per display, the same", sizes, "1.3 times; 20 KB", met


def _with_silence(addresses: list[str]) -> Row:
    def sweep(every: int) -> float:
        ids = [2 if every and number % every == 0 else 1 for number in range(len(addresses))]
        with Fleet(map(NeovoHX, addresses, ids)) as fleet:
            return timed(partial(_sweep, fleet, ids.count(2)))

    healthy, mixed = side_by_side(partial(sweep, 0), partial(sweep, 10), rounds=3)
    measured = f"{mixed:.3f} s; all healthy {healthy:.3f} s"
    target = "healthy + 3 s of timeouts, to within 1%"
    return "1,000 displays, a tenth silent", measured, target, mixed <= (healthy + 3) * 1.01


def rows() -> Iterator[Row]:
    with responders(10_000) as addresses:
        yield _client_cpu(addresses[:2000])
        yield from _scaling(addresses)
        yield _with_silence(addresses[:1000])


def _memory(field: str) -> int:
    return int(Path("/proc/self/status").read_text().split(f"{field}:")[1].split()[0]) * 1024


if __name__ == "__main__":
    given = sys.stdin.read().split()
    # Starts the runtime, whose cost is not a display's.
    _sweep(Fleet([NeovoHX("sim://")]))
    before, start = _memory("VmRSS"), time.perf_counter()
    _sweep(kept := Fleet(map(NeovoHX, given)))
    print(time.perf_counter() - start, _memory("VmHWM") - before)
