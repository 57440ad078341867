"""What a fleet does with site files: plan, apply and backup."""

from pathlib import Path
from typing import Any

from .. import _core
from .._errors import RefusedError
from .._model.checks import PathOrText
from .._model.tables import ANY_FAMILY
from .._native.calls import Op, Progress
from .._results.plan import Plan
from .._results.report import Report, outage
from .._site.model import file_error
from .base import BaseFleet


def reconcile(fleet: BaseFleet[Any], write: bool, progress: Progress | None) -> Op[Plan]:
    """Compares the displays with their site file and, with `write`, makes them match it."""
    site = fleet._site
    failed = yield from fleet._detect(lambda name: site.power(name, write))
    wanted = site.wanted({d.name: d.family or ANY_FAMILY for d in fleet if d.name not in failed})
    start = _core.Fleet.apply if write else _core.Fleet.plan
    outcomes = yield from fleet._each(
        lambda core, names: start(core, [wanted[name] for name in names]), progress, failed
    )
    return Plan(outcomes)


def back_up(fleet: BaseFleet[Any], path: PathOrText, progress: Progress | None) -> Op[Report]:
    from .._site import save

    save.check_target(path)
    earlier = save.earlier_settings(path)
    if others := [name for name in fleet._site.rows if name in earlier and name not in fleet]:
        raise file_error(
            path,
            f"it also holds {others[0]!r}, which a backup of only some displays would "
            "lose. Give another name",
        )
    report = Report((yield from fleet._each(lambda core, _: core.backup(), progress)), outage)
    for name in report:
        # As in standby, when a display answers but refuses most reads.
        for setting, error in report[name].errors.items():
            if isinstance(error, RefusedError) and setting in earlier.get(name, ()):
                report.errors.setdefault(name, error)
    rows = [save.row_of(d, fleet._site.labels(d.name), report[d.name]) for d in fleet]
    keep_old = not report.ok and Path(path).exists()
    save.save(save.partial_path(path) if keep_old else path, rows)
    return report
