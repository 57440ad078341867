"""What a fleet does with site files: plan, apply, recall and backup."""

import warnings
from contextlib import closing
from typing import Any

from .. import _core
from .._display.base import BaseDisplay
from .._model import checks
from .._model.checks import PathOrText
from .._model.escaping import visible
from .._model.tables import ANY_FAMILY
from .._native.calls import Op, Progress
from .._results.plan import Plan
from .._results.report import Report, outage
from .._site.model import Site
from .base import BaseFleet


def _undetected(fleet: BaseFleet[Any]) -> BaseFleet[Any]:
    """The same displays, with their families left to be detected."""

    def twin(display: BaseDisplay) -> BaseDisplay:
        if not display.family or display._core.address.startswith("sim://"):
            return display
        display._core.close()
        other: BaseDisplay = fleet._display(display.address, display.id, name=display.name)
        other._core = _core.Display(None, display.address, display.id, display._core.options)
        return other

    return BaseFleet(map(twin, fleet))


def reconcile(
    fleet: BaseFleet[Any],
    site: Site,
    write: bool,
    progress: Progress | None,
    skip: bool = False,
    convert: bool = False,
    stagger: float = 0.0,
) -> Op[Plan]:
    """Compares the displays with a site or scene and, with `write`, makes them match it."""
    skip, spacing = checks.flag("skip_unsupported", skip), checks.seconds("stagger", stagger)
    saved_from = {}
    if checks.flag("convert", convert):
        saved_from = {d.name: d._key for d in fleet}
        fleet = _undetected(fleet)

    def start(core: _core.Fleet, names: list[str]) -> _core.Call:
        values = [wanted[name] for name in names]
        return core.apply(values, spacing) if write else core.plan(values)

    with closing(_core.Hold()) as hold:
        failed = yield from fleet._detect(lambda name: site.power(name, write), spacing, hold)
        families = {d.name: d.family or ANY_FAMILY for d in fleet if d.name not in failed}
        wanted, skipped = site.wanted(families, skip, saved_from)
        if write and (empty := [n for n in wanted if not wanted[n] and not skipped[n]]):
            more = f" and {len(empty) - 5} more" if len(empty) > 5 else ""
            message = f"{site.file}: no settings are saved for {', '.join(empty[:5])}{more}"
            warnings.warn(visible(message), stacklevel=4)
        outcomes = yield from fleet._each(start, progress, failed, hold)
    return Plan(outcomes)._skipping(skipped)


def recall(fleet: BaseFleet[Any], name: str, progress: Progress | None, stagger: float) -> Op[Plan]:
    scene = fleet._site.scene(name)
    part = BaseFleet(fleet[member] for member in scene.rows if member in fleet)
    return (yield from reconcile(part, scene, True, progress, stagger=stagger))


def back_up(fleet: BaseFleet[Any], path: PathOrText, progress: Progress | None) -> Op[Report]:
    from .._site.backup.save import Backup

    backup = Backup(path, list(fleet), fleet._site)
    report = Report((yield from fleet._each(lambda core, _: core.backup(), progress)), outage)
    backup.save(report)
    return report
