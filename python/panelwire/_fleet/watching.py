"""The readings of `Fleet.watch` and of the command `watch`."""

import asyncio
import sys
from collections.abc import AsyncGenerator, Callable, Coroutine, Generator, Sequence
from contextlib import closing, suppress
from datetime import datetime
from queue import Empty, SimpleQueue
from threading import Thread
from typing import Any, NamedTuple, TypeVar

from .. import _jobs
from .._display.base import BaseDisplay
from .._errors import InvalidValueError, PanelwireError, is_mistake
from .._model import checks
from .._model.convert import values_from_core
from .._model.tables import require_known
from .._native.awaiting import run
from .._results.report import Report, is_outage
from .._results.update import Update
from .poller import Pace, Poller

T = TypeVar("T")
USUAL = ("power", "source", "volume")
"""Every family has these."""
_LONGEST_BACK_OFF = 30.0
"""The most that a silent display is left alone, which is how late its return may be seen."""
_TICK = 0.2


class Sample(NamedTuple):
    time: datetime
    display: BaseDisplay
    values: dict[str, Any]
    errors: dict[str, PanelwireError]
    error: PanelwireError | None
    """The one that says most."""


class Watch:
    """With no names it reads the usual settings, and what standby keeps back is no failure."""

    def __init__(
        self,
        displays: Sequence[BaseDisplay],
        names: Sequence[str],
        every: float,
        rounds: int | None = None,
    ) -> None:
        require_known(names)
        if not (seconds := checks.seconds("every", every)):
            raise InvalidValueError(f"{checks.option('every')} must be above 0")
        self._displays, self._names, self._every, self._rounds = displays, names, seconds, rounds
        self.latest: dict[str, Sample] = {}

    def _sample(self, display: BaseDisplay, outcome: _jobs.Outcome) -> Sample:
        values = values_from_core(outcome.values)
        if not self._names and values.get("power") is False:
            outcome = outcome._replace(errors=())
        report, now = Report({display.name: outcome}), datetime.now().astimezone()
        return Sample(
            now, display, values, report._errors_of(display.name), report.errors.get(display.name)
        )

    async def poll(self, deliver: Callable[[Sample], object]) -> None:
        # If no display has these settings, that is one mistake of the user's and no sample. So
        # samples are withheld until one display accepts the names, or all have rejected them.
        withheld: list[Sample] = []
        undecided, job = (
            set(self._displays),
            _jobs.Job("survey", self._names or USUAL, is_poll=True),
        )

        async def read(display: BaseDisplay) -> float | None:
            withheld.append(sample := self._sample(display, await run(_jobs.attempt(display, job))))
            if undecided and sample.error and is_mistake(sample.error):
                undecided.discard(display)
                if not undecided:
                    raise sample.error
            else:
                undecided.clear()
                while withheld:
                    deliver(withheld.pop(0))
            # A refused connection costs no time, and so is not silence.
            is_silent = sample.error and is_outage(sample.error) and not sample.error._was_not_asked
            return (
                None
                if is_silent and getattr(sample.error, "reason", "timeout") == "timeout"
                else 0.0
            )

        def back_off(last: float, took: float) -> float:
            return min(2 * max(last, self._every, took), _LONGEST_BACK_OFF)

        try:
            await Poller(
                self._displays, read, Pace(self._every, back_off, True, self._rounds)
            ).run()
        except ExceptionGroup as group:
            raise group.exceptions[0] from None

    async def poll_changes(self, deliver: Callable[[Update], object]) -> None:
        await self.poll(lambda sample: (update := self.note(sample)) and deliver(update))

    def note(self, sample: Sample) -> Update | None:
        """Keeps a sample as its display's latest, and gives what is new in it."""
        name = sample.display.name
        old, self.latest[name] = self.latest.get(name), sample
        changed = dict(
            item for item in sample.values.items() if not old or item not in old.values.items()
        )
        is_new = changed or sample.errors.keys() != (old.errors if old else {}).keys()
        return Update(sample.time, name, changed, sample.errors) if is_new else None


def on_a_thread(
    poll: Callable[[Callable[[T], None]], Coroutine[Any, Any, None]],
) -> Generator[T | None, None, None]:
    """Each item that `poll` delivers, as it comes, and None after each quiet moment."""
    queue: SimpleQueue[T | asyncio.Task[None]] = SimpleQueue()

    def work() -> None:
        with runner:
            loop.run_until_complete(asyncio.wait([task]))
        queue.put(task)

    runner = asyncio.Runner(loop_factory=asyncio.SelectorEventLoop)
    task = (loop := runner.get_loop()).create_task(poll(queue.put))
    (thread := Thread(target=work, daemon=True)).start()
    try:
        while True:
            try:
                item = queue.get(timeout=_TICK)
            except Empty:
                yield None
                continue
            if isinstance(item, asyncio.Task):
                return task.result()
            yield item
    finally:
        with suppress(RuntimeError):  # The last round is over, and the loop has closed.
            loop.call_soon_threadsafe(task.cancel)
        # At the end of the program the thread has been stopped where it stood.
        thread.join(0 if sys.is_finalizing() else None)


def updates(watch: Watch) -> Generator[Update, None, None]:
    with closing(on_a_thread(watch.poll_changes)) as stream:
        yield from filter(None, stream)


async def awaited_updates(watch: Watch) -> AsyncGenerator[Update, None]:
    queue: asyncio.Queue[Update | asyncio.Task[None]] = asyncio.Queue()
    task = asyncio.create_task(watch.poll_changes(queue.put_nowait))
    task.add_done_callback(queue.put_nowait)
    try:
        while isinstance(item := await queue.get(), Update):
            yield item
        task.result()
    finally:
        task.cancel()
