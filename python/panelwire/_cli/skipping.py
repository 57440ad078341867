"""The option that skips what a make lacks, and the line that says what was skipped."""

from collections.abc import Collection

from .._model.escaping import visible
from .._model.support import Skipped
from .options import context_option
from .output.terminal import complain

_MOST_NAMED = 5

skip_option = context_option(
    "--skip-unsupported", is_flag=True, help="Do what each display can, and say what is left."
)


def left_alone(skipped: Skipped, asked: Collection[str]) -> set[str]:
    """The displays on which all that was asked for was skipped."""
    return {display for display, reasons in skipped.items() if len(reasons) == len(set(asked))}


def say_skipped(skipped: Skipped) -> None:
    displays: dict[str, list[str]] = {}
    for display, reasons in skipped.items():
        for name in reasons:
            displays.setdefault(name, []).append(display)
    names: dict[str, list[str]] = {}
    for name, own in displays.items():
        whom = ", ".join(own) if len(own) <= _MOST_NAMED else f"{len(own)} displays"
        names.setdefault(whom, []).append(name)
    if names:
        listed = "; ".join(f"{', '.join(own)} on {whom}" for whom, own in names.items())
        complain(visible(f"skipped as unsupported: {listed}"), "warning")
