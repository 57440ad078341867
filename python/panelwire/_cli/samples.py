"""The readings that `watch` shows, as an iterator. The poller runs on a thread meanwhile."""

from collections.abc import Callable, Generator, Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from queue import Empty, SimpleQueue
from threading import Thread
from typing import NamedTuple

from .. import _internal
from .._display.base import BaseDisplay
from .._errors import PanelwireError
from .._fleet.blocking import Fleet
from .._results.report import Report, is_outage
from .options import exit_code

_LONGEST_BACK_OFF = 30.0
"""The most that a silent display is left alone, which is how late its return may be seen."""
_TICK = 0.2


class Sample(NamedTuple):
    time: str
    display: BaseDisplay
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


@contextmanager
def _polling(
    fleet: Fleet,
    names: list[str],
    every: float,
    count: int | None,
    deliver: Callable[[Sample | BaseException | None], None],
) -> Iterator[None]:
    """Delivers each sample, then the exception that stopped the poller if any, and then None."""
    import asyncio

    from .._poller import Pace, Poller
    from ..aio._calls import run

    async def read(display: BaseDisplay) -> float | None:
        report = await run(_internal.read_each(alone[display], names, None))
        now = datetime.now().astimezone().isoformat(timespec="seconds")
        deliver(sample := Sample(now, display, report))
        return None if _is_silence(sample.error) else 0.0

    def back_off(last: float, took: float) -> float:
        return min(2 * max(last, every, took), _LONGEST_BACK_OFF)

    def work() -> None:
        try:
            with runner, suppress(asyncio.CancelledError):
                loop.run_until_complete(task)
        except* Exception as group:
            deliver(group.exceptions[0])
        deliver(None)

    alone: dict[BaseDisplay, Fleet] = {display: Fleet([display]) for display in fleet}
    poller = Poller(fleet, read, Pace(every, back_off, fixed_rounds=True, rounds=count))
    runner = asyncio.Runner(loop_factory=asyncio.SelectorEventLoop)
    task = (loop := runner.get_loop()).create_task(poller.run())
    (thread := Thread(target=work, daemon=True)).start()
    try:
        yield
    finally:
        with suppress(RuntimeError):  # The last round is over, and the loop has closed.
            loop.call_soon_threadsafe(task.cancel)
        thread.join()


def samples(
    fleet: Fleet, names: list[str], every: float, count: int | None
) -> Generator[Sample | None, None, None]:
    """Each sample as it comes, and None when there has been none for a moment."""
    queue: SimpleQueue[Sample | BaseException | None] = SimpleQueue()
    # If no display has these settings, that is one mistake of the user's and no sample. So
    # samples are withheld until one display accepts the names, or all have rejected them.
    withheld: list[Sample] = []
    undecided = {display.name for display in fleet}
    with _polling(fleet, names, every, count, queue.put):
        while True:
            try:
                item = queue.get(timeout=_TICK)
            except Empty:
                yield None
                continue
            if isinstance(item, BaseException):
                raise item
            if item is None:
                return
            withheld.append(item)
            if undecided and item.error and exit_code(item.error) == 2:
                undecided.discard(item.display.name)
                if not undecided:
                    raise item.error
            else:
                undecided.clear()
                yield from withheld
                withheld.clear()
