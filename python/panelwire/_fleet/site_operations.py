"""What a fleet does with site files: plan, apply, recall and backup."""

from contextlib import closing
from typing import Any

from .. import _core
from .._model.checks import PathOrText
from .._model.tables import ANY_FAMILY
from .._native.calls import Op, Progress
from .._results.plan import Plan
from .._results.report import Report, outage
from .._site.model import Site
from .base import BaseFleet


def reconcile(
    fleet: BaseFleet[Any], site: Site, write: bool, progress: Progress | None
) -> Op[Plan]:
    """Compares the displays with a site or scene and, with `write`, makes them match it."""
    start = _core.Fleet.apply if write else _core.Fleet.plan
    with closing(_core.Hold()) as hold:
        failed = yield from fleet._detect(lambda name: site.power(name, write), hold=hold)
        families = {d.name: d.family or ANY_FAMILY for d in fleet if d.name not in failed}
        wanted = site.wanted(families)
        outcomes = yield from fleet._each(
            lambda core, names: start(core, [wanted[name] for name in names]),
            progress,
            failed,
            hold,
        )
    return Plan(outcomes)


def recall(fleet: BaseFleet[Any], name: str, progress: Progress | None) -> Op[Plan]:
    scene = fleet._site.scene(name)
    part = BaseFleet(display for display in fleet if display.name in scene.rows)
    return (yield from reconcile(part, scene, True, progress))


def back_up(fleet: BaseFleet[Any], path: PathOrText, progress: Progress | None) -> Op[Report]:
    from .._site.backup.save import Backup

    backup = Backup(path, list(fleet), fleet._site)
    report = Report((yield from fleet._each(lambda core, _: core.backup(), progress)), outage)
    backup.save(report)
    return report
