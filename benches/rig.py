"""What the benchmarks share: responders in other processes, and ways to time things."""

import resource
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

RESPONDER = Path(__file__).parents[1] / "target/release/examples/responder"
FAMILIES = ("hx", "philips-sicp", "samsung")
"""Those that are swept."""
MDC_READ = b"\xaa\x12\x01\x00\x13"
"""Asks display 1 for its volume."""
Row = tuple[str, str, str, bool]
"""The work, what was measured, the target, and whether that was met."""


def allow_many_files() -> None:
    hard = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (hard, hard))


@contextmanager
def served(command: list[str], count: int = 1) -> Iterator[list[str]]:
    """The addresses that a responder prints. It ends when its input closes."""
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as process:
        assert process.stdout
        yield [process.stdout.readline().strip() for _ in range(count)]


@contextmanager
def responders(count: int, one_host: bool = False) -> Iterator[list[str]]:
    # Each display takes two descriptors there, so they are spread over several processes.
    share = min(count, 5000)
    layout = ["one-host"] if one_host else []
    with served([str(RESPONDER), str(share), *layout], share) as first:
        if count == share:
            yield first
        else:
            with responders(count - share, one_host) as rest:
                yield first + rest


def timed(work: Callable[[], object], clock: Callable[[], float] = time.perf_counter) -> float:
    start = clock()
    work()
    return clock() - start


def side_by_side(*measures: Callable[[], float], rounds: int = 9) -> list[float]:
    """The median of each measure, taken in turns so that all meet the same machine."""
    results = [[measure() for measure in measures] for _ in range(rounds + 1)]
    return [median(column) for column in zip(*results[1:], strict=True)]


def python(*arguments: str) -> list[str]:
    return [sys.executable, *arguments]
