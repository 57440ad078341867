"""A fleet's get, set, press and do, which can skip what a make lacks."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from functools import cache
from typing import Any

from .. import _core
from .._model import checks
from .._model.convert import action_calls, pairs
from .._model.support import Check, lacking, mistake, offer_skipping
from .._model.tables import ANY_FAMILY, PARAMETERS, require_known
from .._native.calls import Op, Progress
from .._results.report import Outcome, Report
from .base import BaseFleet

Start = Callable[[_core.Fleet, list[list[str]]], _core.Call]
"""Makes a call for a native fleet, given the names that each of its displays can take."""


def _skipping(
    fleet: BaseFleet[Any],
    names: Sequence[str],
    check: Check,
    start: Start,
    progress: Progress | None,
    power: bool | None = None,
) -> Op[Report]:
    if error := mistake(names, check):
        raise error
    lacks = cache(lambda family: lacking(family or ANY_FAMILY, names, check))
    with closing(_core.Hold()) as hold:
        failed = yield from fleet._detect(lambda _: power, hold=hold)
        skipped = {d.name: lacks(d.family) for d in fleet if d.name not in failed}
        own = {d: [name for name in names if name not in skipped[d]] for d in skipped}
        idle: dict[str, Outcome] = {d: ([], []) for d in own if not own[d]}
        outcomes = yield from fleet._each(
            lambda core, displays: start(core, [own[d] for d in displays]),
            progress,
            {**failed, **idle},
            hold,
        )
    return Report(outcomes)._skipping(skipped)


def _offering(report: Report, names: Sequence[str], check: Check) -> Report:
    """Has the errors name the option, where it would let something more be done."""
    if report.errors and (len(report) > 1 or len(names) > 1) and not mistake(names, check):
        for error in report.errors.values():
            offer_skipping(error)
    return report


def get(
    fleet: BaseFleet[Any], names: Sequence[str], skip: bool, progress: Progress | None
) -> Op[Report]:
    def check(family: str, name: str) -> None:
        _core.codes(family, name, None)

    if not checks.flag("skip_unsupported", skip):
        return _offering((yield from fleet._get(names, progress)), names, check)
    require_known(names)
    return (yield from _skipping(fleet, names, check, _core.Fleet.get, progress))._about(names)


def set_values(
    fleet: BaseFleet[Any], values: Mapping[str, object], skip: bool, progress: Progress | None
) -> Op[Report]:
    require_known(values)
    plain, names = dict(pairs(values)), list(values)

    def check(family: str, name: str) -> None:
        _core.check(family, [(name, plain[name])], False)

    def start(core: _core.Fleet, own: list[list[str]]) -> _core.Call:
        return core.set([[(name, plain[name]) for name in kept] for kept in own])

    if not checks.flag("skip_unsupported", skip):
        return _offering((yield from fleet._set(values, progress)), names, check)
    power = None
    if "power" in plain and not mistake(["power"], check):
        on = _core.parse(ANY_FAMILY, "power", _core.spell("power", plain["power"])) is True
        power = on if on or len(names) == 1 else None
    report = yield from _skipping(fleet, names, check, start, progress, power)
    return report._about(names, reading=False)


def act(
    fleet: BaseFleet[Any],
    action: str,
    args: Sequence[object],
    kwargs: Mapping[str, object],
    skip: bool,
    progress: Progress | None,
) -> Op[Report]:
    require_known([action], list(PARAMETERS), "action")
    calls = action_calls(action, args, kwargs)
    # Keys are skipped one by one.
    names = [str(dict(call).get("key", action)) for call in calls]
    by_name = dict(zip(names, calls, strict=True))

    def check(family: str, name: str) -> object:
        return _core.encode_action(family, 1, action, by_name[name])

    def start(core: _core.Fleet, own: list[list[str]]) -> _core.Call:
        return core.act(action, [[by_name[name] for name in kept] for kept in own])

    if checks.flag("skip_unsupported", skip):
        return (yield from _skipping(fleet, names, check, start, progress))
    if misfit := fleet._misfit(lambda family: [check(family, name) for name in names]):
        raise misfit
    report = yield from fleet._act_each(action, dict.fromkeys(fleet._displays, calls), progress)
    return _offering(report, names, check)
