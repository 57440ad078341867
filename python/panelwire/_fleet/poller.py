"""Keeps reading displays, each link at its own pace, for `watch` and for the service.

It decides when each display is read. What is read, and what becomes of it, is up to the caller. The
core has a poll give way to commands, and lets its link go afterwards.
"""

import asyncio
import itertools
import math
import time
from collections.abc import Awaitable, Callable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from .._display.base import BaseDisplay
from .._jobs import by_link

Read = Callable[[BaseDisplay], Awaitable[float | None]]
"""Reads a display. Gives the seconds from this round to its next read, or None to back off."""

_REST = 0.2
"""The least time between two rounds of a link, unless they are fixed and shorter."""
_EARLY = 0.02
"""A timer may fire early, so a display that is due within this time counts as due."""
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
        self._read, self._pace = read, pace
        self._due = dict.fromkeys(displays, 0.0)
        self._backed_off: dict[BaseDisplay, float] = {}
        self._wakeup = asyncio.Event()

    def read_within(self, display: BaseDisplay, delay: float) -> None:
        self._due[display] = min(self._due[display], time.monotonic() + delay)
        self._backed_off.pop(display, None)
        self._wakeup.set()

    async def run(self, offset: float) -> None:
        """The second round comes `offset` seconds early, and the later ones follow from it."""
        for number in itertools.count(1):
            start, offset = time.monotonic() - offset, 0.0
            for display in self._due_displays(everyone=number == self._pace.rounds):
                await self._poll(display, start)
            if number == self._pace.rounds:
                return
            rested = time.monotonic() + min(self._pace.every, _REST)
            while (left := max(rested, self._next_round(start)) - time.monotonic()) > _EARLY:
                self._wakeup.clear()
                with suppress(TimeoutError):
                    async with asyncio.timeout(left):
                        await self._wakeup.wait()

    def _next_round(self, start: float) -> float:
        return start + self._pace.every if self._pace.fixed_rounds else min(self._due.values())

    def _due_displays(self, everyone: bool) -> Iterator[BaseDisplay]:
        """Silent ones come last. A fixed round also takes in those that fall due while it runs."""
        began, fixed = time.monotonic(), self._pace.fixed_rounds
        order = sorted(self._due, key=lambda d: (d in self._backed_off, fixed or self._due[d]))
        for display in order:
            if everyone or self._due[display] <= (time.monotonic() if fixed else began) + _EARLY:
                yield display

    async def _poll(self, display: BaseDisplay, start: float) -> None:
        # A command may ask for another read while this one is under way.
        asked, self._due[display] = time.monotonic(), math.inf
        if (interval := await self._read(display)) is not None:
            self._backed_off.pop(display, None)
            due = start + interval
        else:
            now = time.monotonic()
            pause = self._pace.back_off(self._backed_off.get(display, 0.0), now - asked)
            self._backed_off[display], due = pause, now + pause
        self._due[display] = min(self._due[display], due)


class Poller:
    def __init__(self, displays: Sequence[BaseDisplay], read: Read, pace: Pace) -> None:
        chains = [[displays[index] for index in chain] for chain in by_link(displays)]
        self._pace, self._links = pace, [_Link(chain, read, pace) for chain in chains]
        self._link_of = {
            d: link for link, own in zip(self._links, chains, strict=True) for d in own
        }

    def read_within(self, display: BaseDisplay, delay: float) -> None:
        if link := self._link_of.get(display):
            link.read_within(display, delay)

    async def run(self) -> None:
        step = 0.0 if self._pace.fixed_rounds else self._pace.every / max(len(self._links), 1)
        async with asyncio.TaskGroup() as tasks:
            for number, link in enumerate(self._links):
                tasks.create_task(link.run(number // _BATCH * _BATCH * step))
