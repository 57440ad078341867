"""Runs a command's job on its displays, with the option that skips what a make lacks."""

from collections.abc import Collection

from .. import _jobs
from .._errors import InvalidValueError, UnsupportedError
from .._fleet.blocking import Fleet
from .._jobs import Job, Outcome
from .._model.escaping import visible
from .._native.calls import Progress, run
from .._results.report import Skipped, skipped_words
from .options import context_option, given
from .output.terminal import complain
from .targets import is_broadcast

skip_option = context_option(
    "--skip-unsupported", is_flag=True, help="Do what each display can, and say what is left."
)


def skipping(fleet: Fleet, items: int) -> bool | None:
    return _jobs.skipping(bool(given("skip_unsupported")), len(fleet), items)


def run_checked(
    fleet: Fleet, job: Job, progress: Progress | None = None, stagger: float = 0.0
) -> dict[str, Outcome]:
    """Runs a job on every display. A value that one of them cannot take stops it for all."""
    # A value that suits no family still waits for detection, for the display's own limits.
    if (misfit := _jobs.misfit(job, fleet)) and given("skip_unsupported"):
        raise misfit
    try:
        outcomes = run(_jobs.attempt_all(fleet, [job], progress, stagger, stops_for="invalid"))
    except _jobs.RejectedError as rejected:
        if misfit and not fleet[rejected.display].family:
            raise misfit from None
        headline = f"{rejected.error._headline} ({rejected.display})"
        error = InvalidValueError(". ".join([headline, *rejected.error._sentences]))
        error._setting, error._headline = rejected.error._setting, rejected.error._headline
        raise error from None
    if misfit:
        failures = (outcome.failure for outcome in outcomes.values())
        raise next((error for error in failures if type(error) is UnsupportedError), misfit)
    # One protocol's broadcast ID is an ordinary one in another, so it is refused only after a try.
    for display in (display for display in fleet if not display.family and is_broadcast(display)):
        if isinstance(outcomes[display.name].failure, InvalidValueError):
            error = InvalidValueError(
                f"no display answers as ID {display.id} on {display.address}. "
                "For a broadcast the family cannot be detected: give --family"
            )
            outcomes[display.name] = Outcome(error)
    return outcomes


def left_alone(skipped: Skipped, asked: Collection[str]) -> set[str]:
    """The displays on which all that was asked for was skipped."""
    return {display for display, reasons in skipped.items() if len(reasons) == len(set(asked))}


def say_skipped(skipped: Skipped) -> None:
    if words := skipped_words(skipped):
        complain(visible(words), "warning")
