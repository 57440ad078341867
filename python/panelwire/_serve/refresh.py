"""What the service reads in each poll, and keeps of it."""

import asyncio
import time
from collections.abc import Mapping

from .. import _jobs
from .._display.base import BaseDisplay
from .._errors import PanelwireError, SupersededError
from .._fleet.poller import Pace, Poller
from .._model.convert import values_from_core
from .._native.awaiting import run
from .._results.report import is_outage
from .readings import Readings, Watched

_KEPT_IN_STANDBY = ("tiling", "model")
"""These still hold in standby, when they cannot be read."""
POLLED = (
    *("source", "volume", "mute", "has_signal", "temperature", "operating_hours"),
    *_KEPT_IN_STANDBY,
)
"""What MQTT carries."""
_READ = (*POLLED, "panel_light")
_LONGEST_BACK_OFF = 60.0
"""The most that a silent display is left alone, which is how late its return may be seen."""
_WHILE_STARTING = 2.0
"""How often a display is read that is starting or busy, or whose link another program has."""
_LOOK = _jobs.Job("look", _READ, is_poll=True)


class Refresher:
    """Keeps the readings fresh, whichever displays they are of."""

    def __init__(self, readings: Readings, every: float) -> None:
        self._readings, self._every = readings, every
        self.renewed = asyncio.Event()
        """Is set when the readings have taken in a new site."""
        self._take_in()

    def _take_in(self) -> None:
        every, self._fleet = self._every, self._readings.fleet
        pace = Pace(every, lambda last, _: max(every, min(2 * last, _LONGEST_BACK_OFF)))
        self._watched: dict[BaseDisplay, Watched] = {one.display: one for one in self._readings}
        self.poller = Poller(list(self._fleet), self._read, pace)

    async def run(self) -> None:
        while True:
            async with asyncio.TaskGroup() as tasks:
                polling = tasks.create_task(self.poller.run())
                await self.renewed.wait()
                polling.cancel()
            self.renewed.clear()
            # The new displays claim their links first, so that what is known there is kept.
            old = self._fleet
            self._take_in()
            await old.close()

    def note_written(self, one: Watched, values: Mapping[str, object]) -> None:
        """Shows what a command has read back, ahead of the poll that follows it."""
        state = one.state
        if "power" in values:
            state = "standby" if not values["power"] else "on" if state == "on" else "starting"
        shown = {name: value for name, value in values.items() if name in ("power", *_READ)}
        if shown:
            errors: dict[str, PanelwireError] | None = {} if "power" in shown else None
            # A power-off that finds standby assumed has heard nothing new.
            assumed = one.assumed and state == "standby"
            self._readings.note(one, state, one.values | shown, errors, assumed)

    async def _read(self, display: BaseDisplay) -> float | None:
        one = self._watched[display]
        failure, plain, errors, _, _, state = await run(_jobs.attempt(display, _LOOK))
        soon, readings = min(self._every, _WHILE_STARTING), self._readings
        if isinstance(failure, SupersededError):
            return 0.0
        if failure and failure._was_not_asked:
            readings.note_not_asked(one, failure)
            return soon
        if failure:
            readings.note(one, "unreachable", one.values, {"display": failure})
            return None
        if state == "awaited" and one.state == "unreachable":
            # It is being woken, but nothing has been heard of it.
            return soon
        if state not in ("assumed standby", "awaited"):
            one.answered = time.monotonic()
        if state == "busy" and one.state == "on":
            return soon
        shown = {"assumed standby": "standby", "awaited": "starting", "busy": "starting"}.get(
            state, state
        )
        incomplete = not plain or any(is_outage(error) for _, error in errors)
        kept = {n: one.values[n] for n in _KEPT_IN_STANDBY if n in one.values and incomplete}
        values = {"power": shown != "standby", **kept, **values_from_core(plain)}
        readings.note(one, shown, values, dict(errors), state == "assumed standby")
        return None if one.assumed else soon if shown == "starting" else self._every
