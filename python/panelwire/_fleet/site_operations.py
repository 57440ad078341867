"""What a fleet does with site files: plan, apply, recall and backup."""

import warnings
from collections.abc import Iterable
from typing import Any, Unpack

from .. import _core, _jobs
from .._display.base import BaseDisplay
from .._errors import InvalidValueError
from .._jobs import Job, Outcome
from .._model import checks
from .._model.checks import PathOrText
from .._model.escaping import visible
from .._native.calls import Op, Progress
from .._results.plan import Plan
from .._results.report import Report, outage
from .._site.model import Site, file_error, problems_for, row_job, skipping_advice
from .base import BaseFleet


def _undetected(display: BaseDisplay, generic: type[BaseDisplay]) -> BaseDisplay:
    """The same display, with its family left to be detected."""
    if not display.family or display._core.address.startswith("sim://"):
        return display
    display._core.close()
    other = generic(display.address, display.id, name=display.name)
    other._core = _core.Display(None, display.address, display.id, display._core.options)
    return other


def attempt_site(
    displays: Iterable[BaseDisplay],
    site: Site,
    task: str,
    progress: Progress | None = None,
    stagger: float = 0.0,
    convert_from: dict[str, str | None] | None = None,
    **choices: Unpack[_jobs.Choices],
) -> Op[dict[str, Outcome]]:
    """Runs each display's row of a site or scene. A fault in any of them stops them all."""
    if site.file is None:
        raise InvalidValueError(
            "there is no site file to compare with: make the fleet with Fleet.load"
        )
    own: dict[BaseDisplay, dict[str, Any]] = {d: {**choices, "verify": True} for d in displays}
    for display in own if convert_from else ():
        saved_from = convert_from and convert_from[display.name]
        own[display] |= {"convert_from": saved_from} if saved_from else {"skip": True}
    jobs = [
        row_job(site.rows[d.name], own[d].get("convert_from") or d.family, task, **own[d])
        for d in own
    ]
    try:
        return (yield from _jobs.attempt_all(own, jobs, progress, stagger, stops_for="any"))
    except _jobs.RejectedError as rejected:
        problems = [one for d in own for one in problems_for(d.family, site.rows[d.name], **own[d])]
        offer = (
            ""
            if choices.get("skip")
            else skipping_advice((d.family, site.rows[d.name]) for d in own)
        )
        raise file_error(
            site.file, problems or f"{rejected.display}: {rejected.error}", offer
        ) from None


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
    skipping, displays, saved_from = (
        checks.flag("skip_unsupported", skip) or None,
        list(fleet),
        None,
    )
    if checks.flag("convert", convert):
        saved_from = {display.name: display._key for display in fleet}
        displays = [_undetected(display, fleet._display) for display in fleet]
    task = "write" if write else "plan"
    outcomes = yield from attempt_site(
        displays, site, task, progress, stagger, saved_from, skip=skipping
    )
    if write and (empty := [name for name, outcome in outcomes.items() if not any(outcome)]):
        more = f" and {len(empty) - 5} more" if len(empty) > 5 else ""
        message = f"{site.file}: no settings are saved for {', '.join(empty[:5])}{more}"
        warnings.warn(visible(message), stacklevel=4)
    return Plan(outcomes)


def recall(fleet: BaseFleet[Any], name: str, progress: Progress | None, stagger: float) -> Op[Plan]:
    scene = fleet._site.scene(name)
    part = BaseFleet(fleet[member] for member in scene.rows if member in fleet)
    return (yield from reconcile(part, scene, True, progress, stagger=stagger))


def back_up(fleet: BaseFleet[Any], path: PathOrText, progress: Progress | None) -> Op[Report]:
    from .._site.backup.save import Backup

    backup = Backup(path, list(fleet), fleet._site)
    report = Report((yield from fleet._run(Job("backup"), progress)), outage)
    backup.save(report)
    return report
