"""Reading one setting from thousands of displays. As a script, it makes one cold sweep.

Each display is a host of its own in 127.0.0.0/8, or a port of its own on one host. Above 5,000, two
share a host on different ports.

- Client CPU is that of all threads for one sweep over open connections. The clients send the same
  MDC request to the same addresses, and each adds up the values that it reads. The bare epoll loop
  is the limit for Python.
- Scaling runs in new processes, and includes making the objects. Memory is the growth of the peak
  resident size, without the kernel's socket buffers. It needs an open-file limit above 11,100.
- A silent display's timeouts are three tries of 1 s.
"""

import asyncio
import select
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from statistics import median

from samsung_mdc import MDC

from panelwire import Fleet, NeovoHX, PhilipsSICP, Samsung
from rig import FAMILIES, MDC_READ, Row, python, responders, side_by_side, timed

_CLASSES = dict(zip(FAMILIES, (NeovoHX, PhilipsSICP, Samsung), strict=True))


def _sweep(fleet: Fleet, failures: int = 0) -> None:
    report = fleet.get("volume")
    assert sum(status.get("volume", 0) for status in report.values()) == 50 * (
        len(fleet) - failures
    )


def _bare_sweep(poll: select.epoll, sockets: dict[int, socket.socket]) -> None:
    """A send and a receive for each display, with no checks and no timeouts."""
    for each in sockets.values():
        each.send(MDC_READ)
    volumes: list[int] = []
    while len(volumes) < len(sockets):
        volumes += [sockets[number].recv(64)[6] for number, _ in poll.poll()]
    assert sum(volumes) == 50 * len(sockets)


def _client_cpu(layout: str, addresses: list[str]) -> Row:
    theirs = [MDC(address) for address in addresses]

    async def their_sweep() -> None:
        volumes = await asyncio.gather(*(display.volume(1) for display in theirs))
        assert sum(volume for (volume,) in volumes) == 50 * len(theirs)

    async def close() -> None:
        await asyncio.gather(*(display.close() for display in theirs))

    with ExitStack() as stack:
        fleet = stack.enter_context(Fleet(Samsung(address, 1) for address in addresses))
        runner, poll = stack.enter_context(asyncio.Runner()), stack.enter_context(select.epoll())
        sockets = {}
        for host, port in (address.split(":") for address in addresses):
            each = stack.enter_context(socket.create_connection((host, int(port))))
            poll.register(each, select.EPOLLIN)
            sockets[each.fileno()] = each
        floor, ours, peer = side_by_side(
            partial(timed, partial(_bare_sweep, poll, sockets), time.process_time),
            partial(timed, partial(_sweep, fleet), time.process_time),
            partial(timed, lambda: runner.run(their_sweep()), time.process_time),
            rounds=15,
        )
        runner.run(close())
    measured = (
        f"{ours * 1e3:.1f} ms; python-samsung-mdc {peer * 1e3:.1f} ms: {peer / ours:.1f} times "
        f"ahead; a bare epoll loop {floor * 1e3:.1f} ms"
    )
    return f"Client CPU, 2,000 MDC displays, {layout}", measured, "6 times ahead", peer >= 6 * ours


def _cold(key: str, addresses: list[str]) -> tuple[float, float]:
    """Seconds and bytes for each display, in a new process."""
    took, grew = subprocess.check_output(
        python(__file__, key), input="\n".join(addresses), text=True
    ).split()
    return float(took) / len(addresses), float(grew) / len(addresses)


def _scaling(key: str, addresses: list[str]) -> Iterator[Row]:
    runs = [(*_cold(key, addresses[:1000]), *_cold(key, addresses)) for _ in range(7)]
    small_time, small_memory, large_time, large_memory = map(median, zip(*runs, strict=True))
    times = (
        f"{small_time * 1e6:.0f} µs, then {large_time * 1e6:.0f} µs: "
        f"{large_time / small_time:.2f} times"
    )
    yield (
        f"Time per {key} display, 1,000 then 10,000, connecting included",
        times,
        "1.3 times",
        large_time <= 1.3 * small_time,
    )
    sizes = f"{small_memory / 1e3:.1f} KB, then {large_memory / 1e3:.1f} KB"
    met = large_memory <= 1.3 * small_memory and max(small_memory, large_memory) < 20e3
    yield f"Peak memory per {key} display, the same", sizes, "1.3 times; 20 KB", met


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
    for layout, one_host in (("a host each", False), ("a port each on one host", True)):
        with responders(2000, one_host) as addresses:
            yield _client_cpu(layout, addresses)
    with responders(10_000) as addresses:
        for key in FAMILIES:
            yield from _scaling(key, addresses)
        yield _with_silence(addresses[:1000])


def _memory(field: str) -> int:
    return int(Path("/proc/self/status").read_text().split(f"{field}:")[1].split()[0]) * 1024


if __name__ == "__main__":
    given = sys.stdin.read().split()
    # Starts the runtime, whose cost is not a display's.
    _sweep(Fleet([NeovoHX("sim://")]))
    before, start = _memory("VmRSS"), time.perf_counter()
    _sweep(kept := Fleet(_CLASSES[sys.argv[1]](address, 1) for address in given))
    print(time.perf_counter() - start, _memory("VmHWM") - before)
