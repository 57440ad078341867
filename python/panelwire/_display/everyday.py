"""Steps, toggles and blinking, written once for one display and for many."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from .. import _core
from .._errors import InvalidValueError, PanelwireError
from .._model import checks
from .._model.convert import values_from_core
from .._model.tables import KINDS, require_known
from .._native.calls import Op

if TYPE_CHECKING:
    from .._results.report import Outcome


def step_of(steps: Mapping[str, object]) -> tuple[str, int]:
    """The level that is to move, and how far."""
    if len(steps) != 1:
        raise InvalidValueError("step takes one level, as in step(volume=5)")
    [(name, by)] = steps.items()
    require_known([name])
    if KINDS[name] != "number":
        raise InvalidValueError(f"{name} is no level, so it takes no steps")
    if isinstance(by, bool) or (number := checks.integer(by)) is None:
        raise InvalidValueError(f"a step is an int, such as 5 or -5, not {by!r}")
    return name, max(-(2**31), min(number, 2**31))


def toggle_of(name: object) -> tuple[str, None]:
    require_known([setting := checks.text("a setting's name", name)])
    if KINDS[setting] != "switch":
        raise InvalidValueError(f"{setting} is no switch, so it cannot be toggled")
    return setting, None


def _values(outcome: "Outcome") -> dict[str, Any]:
    if isinstance(outcome, PanelwireError):
        raise outcome
    return values_from_core(outcome[0])


def adjust_one(display: _core.Display, name: str, by: int | None, verify: bool = False) -> Op[Any]:
    [outcome] = yield _core.Fleet([display]).adjust(name, by, verify), None
    return _values(outcome)[name]


def blink_one(display: _core.Display) -> Op[None]:
    [outcome] = yield from blink(_core.Fleet([display]))
    _values(outcome)


def blink(fleet: _core.Fleet) -> "Op[list[Outcome]]":
    """Blinks each picture. If the call is interrupted, it waits until they are put back."""
    try:
        outcomes: list[Outcome] = yield fleet.blink(), None
    except GeneratorExit:
        raise
    except BaseException:
        yield fleet.settle(), None
        raise
    return outcomes
