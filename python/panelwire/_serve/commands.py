"""What HTTP and MQTT may ask of the displays. The core keeps the commands in order."""

import asyncio
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any, NamedTuple

from .. import _jobs
from .._errors import InvalidValueError, PanelwireError
from .._fleet.site_operations import attempt_site
from .._jobs import Job, Outcome
from .._model.convert import spell, values_from_core
from .._model.tables import KINDS, require_known, suggestion
from .._native.awaiting import run
from .._native.calls import Op
from .._results.report import raised
from .._results.status import jsonable
from .readings import Readings, UnknownNameError, Watched
from .refresh import Refresher

_DEADLINE = 10.0
"""The seconds after which a command that has not begun is dropped."""
_HEAD_START = 0.5
"""How long a command has before its display is polled. One that takes longer is mostly waiting."""
_AFTERWARDS = 0.2
"""How soon after a command its display is polled. More commands tend to follow."""


class Result(NamedTuple):
    """What a command came to on one display."""

    error: PanelwireError | None
    values: dict[str, Any]
    """In the spelling of JSON."""
    skipped: dict[str, str]
    is_replaced: bool
    """A newer value took its place, and this is that one's result."""


@dataclass(eq=False)
class Command:
    """One command, with a task for each of its displays."""

    words: str
    tasks: dict[Watched, "asyncio.Task[Result]"]
    is_idempotent: bool
    """A step or a key is not, and nobody wants it any more once its caller has gone."""
    number: int = field(default_factory=count(1).__next__)

    def results(self) -> dict[Watched, Result | None]:
        """None for a display that has not finished."""
        return {
            one: task.result() if task.done() and not task.cancelled() else None
            for one, task in self.tasks.items()
        }

    def failures(self) -> dict[Watched, PanelwireError]:
        return {one: done.error for one, done in self.results().items() if done and done.error}

    @property
    def is_replaced(self) -> bool:
        return all(done and done.is_replaced for done in self.results().values())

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


class Commands:
    def __init__(self, readings: Readings, refresher: Refresher) -> None:
        self._readings, self._refresher = readings, refresher
        self._running: dict[asyncio.Task[None], Command] = {}
        self.on_end: list[Callable[[Command], None]] = []

    async def read(self, one: Watched, name: str) -> str:
        require_known([name])
        return spell(name, (await one.display.get(name))[name])

    def order(self, members: Sequence[Watched], name: str, word: str, by: int = 1) -> Command:
        """Writes the value that `word` spells, or does `toggle`, `up` or `down`."""
        require_known([name])
        if word == "toggle" and KINDS[name] == "switch":
            move = _jobs.toggle(name)
        elif word in ("up", "down") and KINDS[name] == "number":
            move = _jobs.step({name: by if word == "up" else -by})
        else:
            return self.write(members, {name: word})
        return self._start_job(
            f"{name} {word}", members, _jobs.write([move], verify=True, deadline=_DEADLINE)
        )

    def write(self, members: Sequence[Watched], values: Mapping[str, object]) -> Command:
        require_known(values)
        texts = {name: _text(name, value) for name, value in values.items()}
        # The clock has moved on by the time that it could be read back.
        verify = all(KINDS[name] != "clock" for name in texts)
        job = _jobs.write(_jobs.spelt(texts), verify=verify, deadline=_DEADLINE, replaces=True)
        if error := _jobs.misfit(job, (one.display for one in members)):
            raise error
        words = " ".join(f"{name}={text}" for name, text in texts.items())
        return self._start_job(words, members, job, is_idempotent=True)

    def press(self, members: Sequence[Watched], key: str) -> Command:
        job = _jobs.act("press", [key], {}, deadline=_DEADLINE)
        return self._start_job(f"press {key}", members, job)

    def identify(self, members: Sequence[Watched]) -> Command:
        return self._start_job("identify", members, Job("blink", deadline=_DEADLINE))

    def recall(self, name: str) -> Command:
        fleet = self._readings.fleet
        if name not in fleet.scenes:
            raise UnknownNameError(f"no scene is called {name!r}.{suggestion(name, fleet.scenes)}")
        scene = fleet._site.scene(name)

        def recall(one: Watched) -> Op[Outcome]:
            outcomes = yield from attempt_site([one.display], scene, "write", deadline=_DEADLINE)
            [outcome] = outcomes.values()
            return outcome._replace(values=[(change[0], change[2]) for change in outcome.changes])

        members = [one for one in self._readings if one.display.name in scene.rows]
        return self._start(f"scene {name}", members, recall, is_idempotent=True)

    async def give_up(self) -> None:
        """Ends the commands that are under way, so that each is told of."""
        for command in self._running.values():
            command.cancel()
        await asyncio.gather(*self._running)

    def _start_job(
        self, words: str, members: Sequence[Watched], job: Job, is_idempotent: bool = False
    ) -> Command:
        return self._start(
            words, members, lambda one: _jobs.attempt(one.display, job), is_idempotent
        )

    def _start(
        self,
        words: str,
        members: Sequence[Watched],
        work: Callable[[Watched], Op[Outcome]],
        is_idempotent: bool,
    ) -> Command:
        """Each task takes its place in its display's queue in the order in which it is made."""
        # The far end of a chain goes first, so that a power-off reaches it before its port goes.
        order = sorted(members, key=lambda one: -one.display.id)
        tasks = {one: asyncio.create_task(self._carry_out(one, work)) for one in order}
        command = Command(words, {one: tasks[one] for one in members}, is_idempotent)
        self._running[ending := asyncio.create_task(self._end(command))] = command
        ending.add_done_callback(self._running.pop)
        return command

    async def _carry_out(self, one: Watched, work: Callable[[Watched], Op[Outcome]]) -> Result:
        outcome, error, values = Outcome(), None, {}
        self._refresher.poller.read_within(one.display, _HEAD_START)
        try:
            outcome = await run(work(one))
            values = values_from_core(raised(outcome).values)
        except PanelwireError as failure:
            error = failure
        finally:
            self._refresher.poller.read_within(one.display, _AFTERWARDS)
        if not (is_replaced := outcome.answer == "replaced"):
            self._refresher.note_written(one, values)
        plain = {name: jsonable(name, value) for name, value in values.items()}
        return Result(error, plain, dict(outcome.skipped), is_replaced)

    async def _end(self, command: Command) -> None:
        await asyncio.gather(*command.tasks.values(), return_exceptions=True)
        for tell in self.on_end:
            tell(command)
