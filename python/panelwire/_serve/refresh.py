"""What the service reads in each poll, and what it concludes."""

import time

from .. import _internal
from .._display.base import BaseDisplay
from .._errors import NoReplyError, PanelwireError
from .._model.convert import values_from_core
from .._poller import Pace, Poller
from .._results.report import is_outage
from ..aio._calls import run
from .readings import Readings, Watched

_KEPT_IN_STANDBY = ("tiling", "model")
"""These still hold in standby, when they cannot be read."""
POLLED = (
    *("source", "volume", "mute", "has_signal", "temperature", "operating_hours"),
    *_KEPT_IN_STANDBY,
)
_LONGEST_BACK_OFF = 60.0
"""The most that a silent display is left alone, which is how late its return may be seen."""
_WHILE_STARTING = 2.0
"""How often a display that is starting is read."""


def poller_for(readings: Readings, every: float) -> Poller:
    watched = {one.display.name: one for one in readings}

    async def read(display: BaseDisplay) -> float | None:
        await _refresh(readings, one := watched[display.name])
        if one.state == "unreachable":
            return None
        return min(every, _WHILE_STARTING) if one.state == "starting" else every

    pace = Pace(every, lambda last, _: max(every, min(2 * last, _LONGEST_BACK_OFF)))
    return Poller(readings.fleet, read, pace)


async def _refresh(readings: Readings, one: Watched) -> None:
    try:
        try:
            state, (plain, errors) = await run(_internal.read_state(one.display, POLLED))
        except NoReplyError:
            if one.state == "unreachable":
                raise
            # One lost reply is no outage.
            state, (plain, errors) = await run(_internal.read_state(one.display, POLLED))
    except PanelwireError as error:
        readings.note(one, "unreachable", one.values, {"display": error})
        return
    incomplete = not plain or any(is_outage(error) for _, error in errors)
    kept = {n: one.values[n] for n in _KEPT_IN_STANDBY if n in one.values and incomplete}
    values = {"power": state != "standby", **kept, **values_from_core(plain)}
    one.answered = time.monotonic()
    readings.note(one, state, values, dict(errors))
