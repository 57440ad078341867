"""Keeps reading a fleet, each link at its own pace, for `watch` and for the service.

It decides when each display is read. What is read, and what becomes of it, is up to the caller.
"""

import asyncio
import itertools
import time
from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

from . import _internal
from ._display.base import BaseDisplay
from ._fleet.base import BaseFleet
from .aio._calls import run

Read = Callable[[BaseDisplay], Awaitable[float | None]]
"""Reads a display. Gives the seconds from this round to its next read, or None to back off."""

_FREE = 0.2
"""The least time for which a link is free between rounds, for other programs."""
_EARLY = 0.02
"""A timer may fire early, so a display that is due within this time counts as due."""
_AT_ONCE = 256
"""How many links are polled at a time. Each takes a descriptor."""
_BATCH = 50
"""How many links start their rounds together. Waking for each alone costs more than its poll."""


class Pace(NamedTuple):
    every: float
    back_off: Callable[[float, float], float]
    """How long a silent display is left alone, as it holds up its whole link. Is given the last
    such pause, or 0, and how long the read took."""
    fixed_rounds: bool = False
    """Whether all links start a round each `every` seconds. Otherwise their rounds are spread over
    that time, and a link starts one as soon as a display is due."""
    rounds: int | None = None
    """After how many to stop. The last reads every display, due or not."""


class _Link:
    """Polls the displays on one link, one at a time."""

    def __init__(self, displays: list[BaseDisplay], read: Read, pace: Pace) -> None:
        self._fleet, self._read, self._pace = BaseFleet(displays), read, pace
        self._due = dict.fromkeys(displays, 0.0)
        self._backed_off: dict[BaseDisplay, float] = {}
        self._commands = 0
        self._running: asyncio.Task[None] | None = None
        self._wakeup = asyncio.Event()

    @contextmanager
    def paused(self, display: BaseDisplay) -> Iterator[None]:
        self._commands += 1
        if self._running:
            self._running.cancel()
        try:
            yield
        finally:
            self._commands -= 1
            self._due[display] = min(self._due[display], time.monotonic() + _FREE)
            self._wakeup.set()

    async def run(self, slots: asyncio.Semaphore, offset: float) -> None:
        """The second round comes `offset` seconds early, and the later ones follow from it."""
        for number in itertools.count(1):
            is_last = number == self._pace.rounds
            async with slots:
                await self._round(start := time.monotonic() - offset, is_last)
            if is_last:
                return
            offset = 0.0
            self._wakeup.clear()
            with suppress(TimeoutError):
                async with asyncio.timeout(None if self._commands else self._idle_time(start)):
                    await self._wakeup.wait()

    def _idle_time(self, start: float) -> float:
        every, now = self._pace.every, time.monotonic()
        if self._pace.fixed_rounds:
            return max(min(every, _FREE), start + every - now)
        return max(_FREE, min(self._due.values()) - now)

    def _due_displays(self, everyone: bool) -> Iterator[BaseDisplay]:
        """Silent ones come last. A fixed round also takes in those that fall due while it runs."""
        began, fixed = time.monotonic(), self._pace.fixed_rounds
        order = sorted(self._due, key=lambda d: (d in self._backed_off, fixed or self._due[d]))
        for display in order:
            if everyone or self._due[display] <= (time.monotonic() if fixed else began) + _EARLY:
                yield display

    async def _round(self, start: float, everyone: bool) -> None:
        asked = False
        for display in self._due_displays(everyone):
            if not self._commands:
                self._running, asked = asyncio.create_task(self._poll(display, start)), True
                try:
                    await asyncio.wait([self._running])
                finally:
                    self._running.cancel()
                if not self._running.cancelled():
                    self._running.result()
        # After a command the link stays open for a moment, as more tend to follow.
        if asked and not self._commands:
            self._running = asyncio.create_task(run(_internal.release_links(self._fleet)))
            await asyncio.wait([self._running])

    async def _poll(self, display: BaseDisplay, start: float) -> None:
        asked = time.monotonic()
        if (interval := await self._read(display)) is not None:
            self._backed_off.pop(display, None)
            self._due[display] = start + interval
        else:
            now = time.monotonic()
            pause = self._pace.back_off(self._backed_off.get(display, 0.0), now - asked)
            self._backed_off[display], self._due[display] = pause, now + pause


class Poller:
    def __init__(self, fleet: BaseFleet[Any], read: Read, pace: Pace) -> None:
        links = {_Link(displays, read, pace): displays for displays in _internal.by_link(fleet)}
        self._pace, self._links = pace, list(links)
        self._link_of = {display: link for link in links for display in links[link]}

    @contextmanager
    def paused(self, display: BaseDisplay) -> Iterator[None]:
        """Gives a display's link to a command, at once. The display is read soon afterwards."""
        with self._link_of[display].paused(display):
            yield

    async def run(self) -> None:
        count, fixed = max(len(self._links), 1), self._pace.fixed_rounds
        slots = asyncio.Semaphore(count if fixed else _AT_ONCE)
        step = 0.0 if fixed else self._pace.every / count
        async with asyncio.TaskGroup() as tasks:
            for number, link in enumerate(self._links):
                tasks.create_task(link.run(slots, number // _BATCH * _BATCH * step))
