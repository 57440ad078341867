"""What HTTP and MQTT may ask of the displays. Each command goes before the polls of its link."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Mapping, Sequence
from contextlib import ExitStack, asynccontextmanager
from dataclasses import dataclass, field
from typing import Any

from .. import _core, _internal
from .._display.everyday import step_of, toggle_of
from .._errors import InvalidValueError, PanelwireError
from .._model.convert import Pairs, spell, values_from_core
from .._model.tables import ANY_FAMILY, KINDS, require_known, suggestion
from .._poller import Poller
from .._results.status import jsonable
from ..aio import Fleet
from ..aio._calls import run
from .readings import Readings, UnknownNameError, Watched
from .refresh import POLLED

Values = dict[str, Any]
Outcomes = dict[Watched, Values | PanelwireError]


def _text(name: str, value: object) -> str:
    """The text spelling of a value in JSON."""
    if isinstance(value, list) and not any(isinstance(item, list) for item in value):
        return ",".join(_text(name, item) for item in value)
    if isinstance(value, bool):
        return "on" if value else "off"
    if value is None:
        return "off" if name == "tiling" else "none"
    if not isinstance(value, str | int | float):
        raise InvalidValueError(f"{name} takes text, a number, a switch or a list of them")
    return str(value).encode(errors="replace").decode()


def _parsed(family: str, texts: Mapping[str, str]) -> Pairs:
    pairs = [(name, _core.parse(family, name, text)) for name, text in texts.items()]
    _core.check(family, pairs, False)
    return pairs


@dataclass
class _PendingWrite:
    """A write that has not had its turn, and so can still take newer values."""

    texts: dict[str, str]
    done: "asyncio.Task[Values]" = field(init=False)


class Commands:
    def __init__(self, readings: Readings, poller: Poller) -> None:
        self._readings, self._poller = readings, poller
        self._turns = {one: asyncio.Lock() for one in readings}
        self._waiting: dict[Watched, dict[frozenset[str], _PendingWrite]] = {
            one: {} for one in readings
        }

    async def read(self, one: Watched, name: str) -> str:
        require_known([name])
        with self._poller.paused(one.display):
            return spell(name, (await one.display.get(name))[name])

    async def order(
        self, members: Sequence[Watched], name: str, word: str, by: int = 1
    ) -> Outcomes:
        """Writes the value that `word` spells, or does `toggle`, `up` or `down`."""
        require_known([name])
        change: tuple[str, int | None]
        if word == "toggle" and KINDS[name] == "switch":
            change = toggle_of(name)
        elif word in ("up", "down") and KINDS[name] == "number":
            change = step_of({name: by if word == "up" else -by})
        else:
            return await self.write(members, {name: word})

        async def adjust(one: Watched) -> Values:
            async with self._turn(one):
                new = await run(_internal.adjust(one.display, *change))
                return await self._apply(one, [(name, new)])

        return await self._each(members, adjust)

    async def write(self, members: Sequence[Watched], values: Mapping[str, object]) -> Outcomes:
        require_known(values)
        texts = {name: _text(name, value) for name, value in values.items()}
        fleet = Fleet(one.display for one in members)
        if error := _internal.value_error(fleet, lambda family: _parsed(family, texts)):
            raise error
        return await self._each(members, lambda one: self._write_newest(one, texts))

    async def press(self, members: Sequence[Watched], key: str) -> Outcomes:
        async def press(one: Watched) -> Values:
            async with self._turn(one):
                await run(_internal.press(one.display, key))
            return {}

        return await self._each(members, press)

    async def identify(self, members: Sequence[Watched]) -> Outcomes:
        async def blink(one: Watched) -> Values:
            async with self._turn(one):
                await one.display.identify()
            return {}

        return await self._each(members, blink)

    async def recall(self, scene: str) -> Outcomes:
        fleet = self._readings.fleet
        if scene not in fleet.scenes:
            hint = suggestion(scene, fleet.scenes)
            raise UnknownNameError(f"no scene is called {scene!r}.{hint}")
        named = _internal.names_in_scene(fleet, scene)
        members = [one for one in self._readings if one.display.name in named]
        with ExitStack() as stack:
            for one in members:
                stack.enter_context(self._poller.paused(one.display))
            plan = await fleet.recall(scene)
        done = plan.to_dict()
        return {
            m: plan.errors.get(m.display.name) or done[m.display.name]["values"] for m in members
        }

    @staticmethod
    async def _each(
        members: Sequence[Watched], work: Callable[[Watched], Awaitable[Values]]
    ) -> Outcomes:
        async def outcome(one: Watched) -> Values | PanelwireError:
            try:
                return await work(one)
            except PanelwireError as error:
                return error

        return dict(zip(members, await asyncio.gather(*map(outcome, members)), strict=True))

    @asynccontextmanager
    async def _turn(self, one: Watched, merges: bool = False) -> AsyncIterator[None]:
        if not merges:
            # A later value must not overtake this command.
            self._waiting[one].clear()
        with self._poller.paused(one.display):
            async with self._turns[one]:
                yield

    async def _write_newest(self, one: Watched, texts: dict[str, str]) -> Values:
        queue, key = self._waiting[one], frozenset(texts)

        async def in_turn(waiting: _PendingWrite) -> Values:
            async with self._turn(one, merges=True):
                if queue.get(key) is waiting:
                    del queue[key]
                return await self._apply(one, await self._values_for(one, waiting.texts))

        if key not in queue:
            for overlapping in [other for other in queue if other & key]:
                del queue[overlapping]
            queue[key] = _PendingWrite(texts)
            queue[key].done = asyncio.create_task(in_turn(queue[key]))
        queue[key].texts = texts
        return await asyncio.shield(queue[key].done)

    @staticmethod
    async def _values_for(one: Watched, texts: dict[str, str]) -> Pairs:
        """Detects the family first, unless only power is written: standby may hide the family."""
        display = one.display
        if not display.family and list(texts) != ["power"]:
            on = "power" in texts and _core.parse(ANY_FAMILY, "power", texts["power"]) is True
            failed = await run(_internal.detect_families(Fleet([display]), lambda _: on or None))
            for error in failed.values():
                raise error
        return _parsed(display.family or ANY_FAMILY, texts)

    async def _apply(self, one: Watched, pairs: Pairs) -> Values:
        """Writes and reads back. The clock has moved on by then, so it is only written."""
        verify = all(KINDS[name] != "clock" for name, _ in pairs)
        call = _internal.write_each(Fleet([one.display]), {one.display.name: pairs}, verify)
        for error in (await run(call)).errors.values():
            raise error
        values = {name: jsonable(name, value) for name, value in values_from_core(pairs).items()}
        state = one.state
        if "power" in values:
            state = "standby" if not values["power"] else "on" if state == "on" else "starting"
        shown = {name: value for name, value in values.items() if name in ("power", *POLLED)}
        self._readings.note(one, state, one.values | shown, one.errors)
        return values
