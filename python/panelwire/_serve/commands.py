"""What HTTP and MQTT may ask of the displays. The library keeps the commands in order."""

import asyncio
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any

from .. import _core, _internal
from .._display.everyday import step_of, toggle_of
from .._errors import InvalidValueError, PanelwireError
from .._model.convert import Pairs, spell
from .._model.tables import ANY_FAMILY, KINDS, require_known, suggestion
from .._native.calls import Op
from .._results.status import jsonable
from ..aio import Fleet
from ..aio._calls import run
from .readings import Readings, UnknownNameError, Watched
from .refresh import Refresher

Values = dict[str, Any]
Outcome = Values | PanelwireError
_MOST_PENDING = 50
"""How many commands one display may have under way."""


class QueueFullError(PanelwireError):
    """A display has too many commands under way."""

    summary = "has too much to do"


@dataclass(eq=False)
class Job:
    """One command, with a task for each of its displays."""

    words: str
    tasks: dict[Watched, "asyncio.Task[Outcome]"]
    counts_twice: bool = False
    """It is a step or a key, which nobody wants any more once its caller has gone."""
    is_replaced: bool = False
    """A newer value took its place on every display, and its outcomes are those of that one."""
    number: int = field(default_factory=count(1).__next__)

    def outcomes(self) -> dict[Watched, Outcome | None]:
        """None for a display that has not finished."""
        return {
            one: task.result() if task.done() and not task.cancelled() else None
            for one, task in self.tasks.items()
        }

    def cancel(self) -> None:
        for task in self.tasks.values():
            task.cancel()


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


async def _refusal(one: Watched) -> Outcome:
    return QueueFullError(f"{one.display.name} has {_MOST_PENDING} commands under way")


class Commands:
    def __init__(self, readings: Readings, refresher: Refresher) -> None:
        self._readings, self._refresher = readings, refresher
        self._pending: dict[Watched, set[asyncio.Task[Outcome]]] = {}
        self._jobs: set[asyncio.Task[None]] = set()
        self._writes: dict[Watched, dict[frozenset[str], list[asyncio.Task[Outcome]]]] = {}
        """By display and settings, the writes under way that nothing but other writes follows."""
        self._replaced: dict[asyncio.Task[Outcome] | None, asyncio.Task[Outcome]] = {}
        self.on_end: list[Callable[[Job], None]] = []

    async def read(self, one: Watched, name: str) -> str:
        require_known([name])
        with self._refresher.poller.reading(one.display):
            return spell(name, (await one.display.get(name))[name])

    def order(self, members: Sequence[Watched], name: str, word: str, by: int = 1) -> Job:
        """Writes the value that `word` spells, or does `toggle`, `up` or `down`."""
        require_known([name])
        change: tuple[str, int | None]
        if word == "toggle" and KINDS[name] == "switch":
            change = toggle_of(name)
        elif word in ("up", "down") and KINDS[name] == "number":
            change = step_of({name: by if word == "up" else -by})
        else:
            return self.write(members, {name: word})
        words = f"{name} {word}"
        return self._start(words, members, lambda one: _internal.adjust(one.display, *change), True)

    def write(self, members: Sequence[Watched], values: Mapping[str, object]) -> Job:
        require_known(values)
        texts = {name: _text(name, value) for name, value in values.items()}
        fleet = Fleet(one.display for one in members)
        if error := _internal.value_error(fleet, lambda family: _parsed(family, texts)):
            raise error
        # The clock has moved on by the time that it could be read back.
        verify = all(KINDS[name] != "clock" for name in texts)

        def write(one: Watched) -> Op[Values]:
            return _internal.write_texts(one.display, texts, _parsed, verify)

        words = " ".join(f"{name}={text}" for name, text in texts.items())
        is_off = "power" in texts and _core.parse(ANY_FAMILY, "power", texts["power"]) is False
        # The last place in a queue is kept for a power-off, which ends what the others wait for.
        most = _MOST_PENDING + is_off
        return self._start(words, members, write, settings=frozenset(texts), most=most)

    def press(self, members: Sequence[Watched], key: str) -> Job:
        words = f"press {key}"
        return self._start(words, members, lambda one: _internal.press(one.display, key), True)

    def identify(self, members: Sequence[Watched]) -> Job:
        return self._start("identify", members, lambda one: _internal.blink(one.display), True)

    def recall(self, scene: str) -> Job:
        fleet = self._readings.fleet
        if scene not in fleet.scenes:
            hint = suggestion(scene, fleet.scenes)
            raise UnknownNameError(f"no scene is called {scene!r}.{hint}")
        named = _internal.names_in_scene(fleet, scene)
        members = [one for one in self._readings if one.display.name in named]
        words = f"scene {scene}"
        return self._start(words, members, lambda one: _internal.recall(fleet, scene, one.display))

    def _start(
        self,
        words: str,
        members: Sequence[Watched],
        work: Callable[[Watched], Op[Values | None]],
        counts_twice: bool = False,
        settings: frozenset[str] | None = None,
        most: int = _MOST_PENDING,
    ) -> Job:
        """Each task takes its place in its display's queue in the order in which it is made."""
        tasks = {}
        # The far end of a chain goes first, so that a power-off reaches it before its port goes.
        for one in sorted(members, key=lambda one: -one.display.id):
            pending = self._pending.setdefault(one, set())
            if len(pending) >= most:
                tasks[one] = asyncio.create_task(_refusal(one))
                continue
            tasks[one] = task = asyncio.create_task(self._outcome(one, work))
            pending.add(task)
            task.add_done_callback(pending.discard)
            self._drop_older(one, settings, task)
        job = Job(words, {one: tasks[one] for one in members}, counts_twice)
        self._jobs.add(ending := asyncio.create_task(self._end(job)))
        ending.add_done_callback(self._jobs.discard)
        return job

    def _drop_older(
        self, one: Watched, settings: frozenset[str] | None, newest: "asyncio.Task[Outcome]"
    ) -> None:
        """A slider outruns a display. Between the write under way and the newest, none matters."""
        if settings is None:
            self._writes.pop(one, None)
            return
        writes = self._writes.setdefault(one, {})
        older = [task for task in writes.get(settings, ()) if not task.done()]
        # A change of power is no slider, and an off is what ends the wait for an on.
        for task in older[1:] if "power" not in settings else ():
            self._replaced[task] = newest
            self._pending[one].discard(task)
            asyncio.get_running_loop().call_soon(task.cancel)
        writes[settings] = [*older[:1], newest]

    async def _outcome(self, one: Watched, work: Callable[[Watched], Op[Values | None]]) -> Outcome:
        try:
            return await self._carry_out(one, work)
        except PanelwireError as error:
            return error
        except asyncio.CancelledError:
            if (newer := self._replaced.get(asyncio.current_task())) is None:
                raise
            return await asyncio.shield(newer)

    async def _carry_out(
        self, one: Watched, work: Callable[[Watched], Op[Values | None]]
    ) -> Values:
        with self._refresher.poller.commanding(one.display):
            values = await run(work(one)) or {}
        self._refresher.note_written(one, values)
        return {name: jsonable(name, value) for name, value in values.items()}

    async def _end(self, job: Job) -> None:
        await asyncio.gather(*job.tasks.values(), return_exceptions=True)
        newer = [self._replaced.pop(task, None) for task in job.tasks.values()]
        job.is_replaced = all(newer)
        for tell in self.on_end:
            tell(job)
