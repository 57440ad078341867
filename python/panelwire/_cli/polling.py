"""Keeps reading a fleet, each link at its own pace."""

import itertools
import time
from collections.abc import Iterator
from datetime import datetime
from queue import Empty, SimpleQueue
from threading import Event, Thread
from typing import NamedTuple

from .._display.blocking import Display
from .._errors import PanelwireError
from .._fleet.blocking import Fleet
from .._native.calls import run
from .._results.report import Report, is_outage
from .options import exit_code

_FREE = 0.2
"""The least time for which a link is free between rounds, for other programs."""
_LONGEST_REST = 30.0
"""The most that a silent display is left alone, which is how late its return may be seen."""
_TICK = 0.2


class Sample(NamedTuple):
    time: str
    display: Display
    report: Report

    @property
    def values(self) -> dict[str, object]:
        return dict(self.report[self.display.name])

    @property
    def error(self) -> PanelwireError | None:
        return self.report.errors.get(self.display.name)


def _is_silence(error: PanelwireError | None) -> bool:
    """A refused connection costs no time, and so is not silence."""
    if error is None or not is_outage(error):
        return False
    return getattr(error, "reason", "timeout") == "timeout"


def _poll(
    link: Fleet, names: list[str], every: float, count: int | None, stop: Event
) -> Iterator[Sample]:
    """A silent display holds up its whole chain, so its rest doubles each time that it is asked."""
    due = time.monotonic()
    resting: dict[str, tuple[float, float]] = {}
    for number in itertools.islice(itertools.count(1), count):
        if stop.wait(max(0.0, due - time.monotonic())):
            return
        due = time.monotonic() + every
        for display in sorted(link, key=lambda display: display.name in resting):
            start, (rest, until) = time.monotonic(), resting.get(display.name, (0.0, 0.0))
            # The last round decides the exit status, so it asks every display.
            if start < until and number != count:
                continue
            report = Fleet([display]).get(*names)
            now = datetime.now().astimezone().isoformat(timespec="seconds")
            yield (sample := Sample(now, display, report))
            if _is_silence(sample.error):
                rest = min(2 * max(rest, every, time.monotonic() - start), _LONGEST_REST)
                resting[display.name] = rest, time.monotonic() + rest
            else:
                resting.pop(display.name, None)
        run(link._let_go())
        due = max(due, time.monotonic() + min(every, _FREE))


def samples(
    fleet: Fleet, names: list[str], every: float, count: int | None
) -> Iterator[Sample | None]:
    """Each sample as it comes, and None when there has been none for a moment."""
    links: dict[str, list[Display]] = {}
    for display in fleet:
        links.setdefault(display._core.address, []).append(display)
    queue: SimpleQueue[Sample | Exception | None] = SimpleQueue()
    stop = Event()

    def work(link: Fleet) -> None:
        try:
            for sample in _poll(link, names, every, count, stop):
                queue.put(sample)
        except Exception as error:
            queue.put(error)
        queue.put(None)

    for displays in links.values():
        Thread(target=work, args=[Fleet(displays)], daemon=True).start()
    working = len(links)
    # Samples wait here until one shows that the names are not a mistake on every display.
    held: list[Sample] = []
    doubtful = {display.name for display in fleet}
    try:
        while working:
            try:
                item = queue.get(timeout=_TICK)
            except Empty:
                yield None
                continue
            if isinstance(item, Exception):
                raise item
            if item is None:
                working -= 1
                continue
            held.append(item)
            if doubtful and item.error and exit_code(item.error) == 2:
                doubtful.discard(item.display.name)
                if not doubtful:
                    raise item.error
            else:
                doubtful.clear()
                yield from held
                held.clear()
    finally:
        stop.set()
