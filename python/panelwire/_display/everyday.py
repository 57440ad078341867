"""Steps, toggles and blinking, written once for one display and for many."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from .. import _core
from .._errors import InvalidValueError, PanelwireError, UnsupportedError
from .._model import checks
from .._model.convert import Pairs, values_from_core
from .._model.tables import KINDS, TABLES, require_known
from .._native.calls import Op

if TYPE_CHECKING:
    from .._results.report import Outcome

_BLINKS = 3
_HALF_A_BLINK = 0.4
_BLINKERS = ("backlight", "brightness", "screen_mute")
"""What makes a picture blink, best first."""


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


def adjust_one(display: _core.Display, name: str, by: int | None) -> Op[Any]:
    [outcome] = yield _core.Fleet([display]).adjust(name, by), None
    return _values(outcome)[name]


def blink_one(display: _core.Display) -> Op[None]:
    [outcome] = yield from blink([display])
    _values(outcome)


def _contrast(family: str, name: str, value: int) -> int:
    """The value that looks least like this one."""
    if isinstance(value, bool):
        return not value
    holds = next(r["holds"] for r in TABLES[family]["settings"] if r["holds"]["name"] == name)
    low, high, _ = holds["range"] or (0, 100, 1)
    return low if value - low > high - value else high


def blink(displays: Sequence[_core.Display]) -> "Op[list[Outcome]]":
    """Blinks each picture, and puts it back even if the call is interrupted."""
    outcomes: list[Outcome] = yield _core.Fleet(displays).get(_BLINKERS), None
    usual: dict[int, Pairs] = {}
    other: dict[int, Pairs] = {}
    for at, (display, outcome) in enumerate(zip(displays, outcomes, strict=True)):
        if isinstance(outcome, PanelwireError):
            continue
        if readings := [(name, value) for name, value in outcome[0] if isinstance(value, int)]:
            name, value = readings[0]
            usual[at] = [(name, value)]
            other[at] = [(name, _contrast(str(display.family), name, value))]
            outcomes[at] = ([], [])
        else:
            failures = (e for _, e in outcome[1] if not isinstance(e, UnsupportedError))
            lack = UnsupportedError(f"{display.id}@{display.address} has nothing to blink with")
            outcomes[at] = next(failures, lack)

    def write(values: Mapping[int, Pairs]) -> Op[None]:
        fleet = _core.Fleet([displays[at] for at in values])
        results = yield fleet.set(list(values.values())), None
        for at, result in zip(values, results, strict=True):
            if isinstance(result, PanelwireError):
                outcomes[at] = result

    try:
        for values in [other, usual] * (_BLINKS - 1) + [other] if usual else []:
            yield from write({at: v for at, v in values.items() if isinstance(outcomes[at], tuple)})
            yield _core.pause(_HALF_A_BLINK), None
    except GeneratorExit:
        raise
    except BaseException:
        yield from write(usual)
        raise
    yield from write(usual)
    return outcomes
