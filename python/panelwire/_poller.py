"""Keeps reading a fleet, each link at its own pace, for `watch` and for the service.

It decides when each display is read. What is read, and what becomes of it, is up to the caller.
"""

import asyncio
import itertools
import time
from collections.abc import Awaitable, Callable, Coroutine, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from typing import Any, NamedTuple

from . import _internal
from ._display.base import BaseDisplay
from ._fleet.base import BaseFleet
from .aio._calls import run

Read = Callable[[BaseDisplay], Awaitable[float | None]]
"""Reads a display. Gives the seconds from this round to its next read, or None to back off."""

_FREE = 0.2
"""The least time for which a link is free between rounds, for other programs."""
_LONGEST_HOLD = 2.0
"""How long a round, or a command that waits, keeps its link before it is let go for that time."""
_HEAD_START = 0.5
"""How long polls give way to a command. One that takes longer is mostly waiting."""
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
        self._gives_way_until = 0.0
        self._held_since: float | None = None
        """When the link was first used since it was last let go."""
        self._running: asyncio.Task[None] | None = None
        self._may_cancel = True
        self._answering: set[BaseDisplay] = set()
        self._interrupted: set[BaseDisplay] = set()
        """The displays whose last poll a command cancelled."""
        self._sharing: asyncio.Task[None] | None = None
        self._any = BaseFleet(displays[:1])
        """The link is let go through any one of its displays."""
        self._wakeup = asyncio.Event()

    @contextmanager
    def reading(self) -> Iterator[None]:
        try:
            yield
        finally:
            self._held_since = self._held_since or time.monotonic()
            self._wakeup.set()

    @contextmanager
    def commanding(self, display: BaseDisplay) -> Iterator[None]:
        self._commands += 1
        self._gives_way_until = time.monotonic() + _HEAD_START
        if self._running and self._may_cancel:
            self._running.cancel()
        if self._sharing:
            self._sharing.cancel()
        self._sharing = asyncio.create_task(self._share())
        self._read_soon(display, _HEAD_START)
        try:
            yield
        finally:
            self._commands -= 1
            if not self._commands:
                self._sharing.cancel()
            self._read_soon(display, _FREE)

    async def _share(self) -> None:
        """Lets the link go while commands wait. The polls cannot, as they wait behind them."""
        while True:
            await asyncio.sleep(_LONGEST_HOLD / 2)
            await run(_internal.release_links(self._any, _FREE))
            self._held_since = None

    def _read_soon(self, display: BaseDisplay, delay: float) -> None:
        self._due[display] = min(self._due[display], time.monotonic() + delay)
        self._backed_off.pop(display, None)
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
            idle_until = time.monotonic() + self._idle_time(start)
            while (left := idle_until - time.monotonic()) > _EARLY:
                self._wakeup.clear()
                with suppress(TimeoutError):
                    async with asyncio.timeout(left):
                        await self._wakeup.wait()
                        # After a caller the link stays open for a moment, as more tend to follow.
                        idle_until = min(idle_until, time.monotonic() + _FREE)

    def _idle_time(self, start: float) -> float:
        every, now = self._pace.every, time.monotonic()
        if self._pace.fixed_rounds:
            return max(min(every, _FREE), start + every - now)
        idle = max(_FREE, min(self._due.values()) - now)
        return min(idle, _LONGEST_HOLD) if self._commands else idle

    def _due_displays(self, everyone: bool) -> Iterator[BaseDisplay]:
        """Silent ones come last. A fixed round also takes in those that fall due while it runs."""
        began, fixed = time.monotonic(), self._pace.fixed_rounds
        order = sorted(self._due, key=lambda d: (d in self._backed_off, fixed or self._due[d]))
        for display in order:
            if everyone or self._due[display] <= (time.monotonic() if fixed else began) + _EARLY:
                yield display

    async def _round(self, start: float, everyone: bool) -> None:
        for display in self._due_displays(everyone):
            # A silent display would cost a command a timeout for each of its requests.
            await self._give_way(0.0 if display in self._answering else _LONGEST_HOLD)
            self._held_since = self._held_since or time.monotonic()
            # Commands must not starve the polls, but nor may a silent display hold a command up.
            is_safe = display in self._interrupted and display in self._answering
            if await self._until_cancelled(self._poll(display, start), may_cancel=not is_safe):
                self._interrupted.discard(display)
            else:
                self._interrupted.add(display)
            if self._held_since and time.monotonic() - self._held_since > _LONGEST_HOLD:
                await self._give_way()
                await self._let_go(self._any, _FREE)
        if self._commands:
            await self._give_way()
            await self._let_go(self._any, _FREE)
        elif self._held_since:
            await self._let_go(self._fleet, 0.0)

    async def _give_way(self, longer: float = 0.0) -> None:
        limit = time.monotonic() + 2 * _HEAD_START
        while self._commands:
            if (left := min(self._gives_way_until, limit) + longer - time.monotonic()) <= 0:
                return
            self._wakeup.clear()
            with suppress(TimeoutError):
                await asyncio.wait_for(self._wakeup.wait(), left)

    async def _let_go(self, fleet: BaseFleet[BaseDisplay], free: float) -> None:
        if await self._until_cancelled(run(_internal.release_links(fleet, free))):
            self._held_since = None

    async def _until_cancelled(
        self, work: Coroutine[Any, Any, None], may_cancel: bool = True
    ) -> bool:
        """Does `work`, which a command may cancel. Says whether it ran to its end."""
        self._may_cancel = may_cancel
        self._running = running = asyncio.create_task(work)
        try:
            await asyncio.wait([running])
        finally:
            running.cancel()
        if not running.cancelled():
            running.result()
        return not running.cancelled()

    async def _poll(self, display: BaseDisplay, start: float) -> None:
        asked = time.monotonic()
        if (interval := await self._read(display)) is not None:
            self._answering.add(display)
            self._backed_off.pop(display, None)
            self._due[display] = start + interval
        else:
            self._answering.discard(display)
            now = time.monotonic()
            pause = self._pace.back_off(self._backed_off.get(display, 0.0), now - asked)
            self._backed_off[display], self._due[display] = pause, now + pause


class Poller:
    def __init__(self, fleet: BaseFleet[Any], read: Read, pace: Pace) -> None:
        links = {_Link(displays, read, pace): displays for displays in _internal.by_link(fleet)}
        self._pace, self._links = pace, list(links)
        self._link_of = {display: link for link in links for display in links[link]}

    def commanding(self, display: BaseDisplay) -> AbstractContextManager[None]:
        """Gives a display's link to a command, at once. The display is read soon afterwards."""
        link = self._link_of.get(display)
        return link.commanding(display) if link else nullcontext()

    def reading(self, display: BaseDisplay) -> AbstractContextManager[None]:
        """Lets the link go soon after a caller's read, which takes its turn among the polls."""
        link = self._link_of.get(display)
        return link.reading() if link else nullcontext()

    async def run(self) -> None:
        count, fixed = max(len(self._links), 1), self._pace.fixed_rounds
        slots = asyncio.Semaphore(count if fixed else _AT_ONCE)
        step = 0.0 if fixed else self._pace.every / count
        async with asyncio.TaskGroup() as tasks:
            for number, link in enumerate(self._links):
                tasks.create_task(link.run(slots, number // _BATCH * _BATCH * step))
