"""Keeps the readings fresh, each link at its own pace, and gives way to commands."""

import asyncio
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from .. import _core
from .._errors import NoReplyError, PanelwireError
from .._model.convert import values_from_core
from .._results.report import is_outage
from ..aio._calls import wait
from .readings import Readings, Watched

_LASTING = ("tiling", "model")
"""These still hold in standby, when they cannot be read."""
POLLED = ("source", "volume", "mute", "has_signal", "temperature", "operating_hours", *_LASTING)
_LONGEST_REST = 60.0
"""The most that a silent display is left alone, which is how late its return may be seen."""
_WHILE_STARTING = 2.0
_FREE = 0.2
"""The least time for which a link is free between rounds, for other programs."""
_AT_ONCE = 256
"""How many links are polled at a time. Each takes a descriptor."""
_TOGETHER = 50
"""How many links share a moment in the round. Waking for each alone costs more than its poll."""


class _Line:
    """The displays on one link."""

    def __init__(self, readings: Readings, members: list[Watched], every: float) -> None:
        self._readings, self._every = readings, every
        self._links = _core.Fleet([one.display._core for one in members])
        self._due = dict.fromkeys(members, 0.0)
        self._rests: dict[Watched, float] = {}
        self._commands = 0
        self._look: asyncio.Task[None] | None = None
        self._wake = asyncio.Event()

    @contextmanager
    def commanding(self, one: Watched) -> Iterator[None]:
        self._commands += 1
        if self._look:
            self._look.cancel()
        try:
            yield
        finally:
            self._commands -= 1
            self._due[one] = min(self._due[one], time.monotonic() + _FREE)
            self._wake.set()

    async def run(self, places: asyncio.Semaphore, offset: float) -> None:
        """`offset` moves its later rounds forward, so that not all links are polled at once."""
        while True:
            async with places:
                await self._round(time.monotonic() - offset)
            offset = 0.0
            self._wake.clear()
            soonest = max(_FREE, min(self._due.values()) - time.monotonic())
            with suppress(TimeoutError):
                async with asyncio.timeout(None if self._commands else soonest):
                    await self._wake.wait()

    async def _round(self, start: float) -> None:
        now, asked = time.monotonic() + 0.02, False
        for one in sorted(self._due, key=lambda one: (one in self._rests, self._due[one])):
            if self._due[one] <= now and not self._commands:
                self._look, asked = asyncio.create_task(self._ask(one, start)), True
                try:
                    await asyncio.wait([self._look])
                finally:
                    self._look.cancel()
                if not self._look.cancelled():
                    self._look.result()
        # After a command the link stays open for a moment, as more tend to follow.
        if asked and not self._commands:
            self._look = asyncio.create_task(wait(self._links.let_go()))
            await asyncio.wait([self._look])

    async def _ask(self, one: Watched, start: float) -> None:
        try:
            try:
                state, (plain, errors) = await wait(one.display._core.look(POLLED))
            except NoReplyError:
                if one.state == "unreachable":
                    raise
                # One lost reply is no outage.
                state, (plain, errors) = await wait(one.display._core.look(POLLED))
        except PanelwireError as error:
            self._readings.note(one, "unreachable", one.values, {"display": error})
            rest = max(self._every, min(2 * self._rests.get(one, 0.0), _LONGEST_REST))
            self._rests[one], self._due[one] = rest, time.monotonic() + rest
            return
        self._rests.pop(one, None)
        lost = {name for name, error in errors if is_outage(error)}
        values = {n: one.values[n] for n in _LASTING if n in one.values and (lost or not plain)}
        values = {"power": state != "standby", **values, **values_from_core(plain)}
        one.answered = time.monotonic()
        self._readings.note(one, state, values, dict(errors))
        pause = min(self._every, _WHILE_STARTING) if state == "starting" else self._every
        self._due[one] = start + pause


class Poller:
    def __init__(self, readings: Readings, every: float) -> None:
        links: dict[object, list[Watched]] = {}
        for one in readings:
            address = one.display._core.address
            links.setdefault(one if address.startswith("sim:") else address, []).append(one)
        self._every = every
        self._lines = [_Line(readings, members, every) for members in links.values()]
        pairs = zip(self._lines, links.values(), strict=True)
        self.line_of = {one: line for line, members in pairs for one in members}

    async def run(self) -> None:
        places, step = asyncio.Semaphore(_AT_ONCE), self._every / max(len(self._lines), 1)
        async with asyncio.TaskGroup() as tasks:
            for number, line in enumerate(self._lines):
                tasks.create_task(line.run(places, number // _TOGETHER * _TOGETHER * step))
            await asyncio.Event().wait()
