"""Words for what went wrong on many displays: like errors once, and outages first."""

from collections.abc import Iterable, Iterator, Mapping, Sized
from typing import NamedTuple

from ... import _internal
from ..._display.base import BaseDisplay
from ..._errors import PanelwireError, RefusedError
from ..._results.report import Outcomes, is_outage
from ..._wording import Wording, omit, part, worded
from ..options import exit_code

_RECORDED = {"set", "apply", "scene"}
"""The commands that keep a record of what they wrote."""
_WRITING = {*_RECORDED, "press", "do"}
"""Those whose errors say when a display was left as it was."""
_READING_ALL = {"status", "backup"}


class Failure(NamedTuple):
    display: BaseDisplay
    error: PanelwireError
    word: str
    """error, or warning."""
    untouched: bool
    """Whether the display was to be changed, and surely was not."""


def failures_of(
    command: str | None,
    displays: Iterable[BaseDisplay],
    outcomes: Outcomes,
    written: Mapping[str, Sized],
) -> Iterator[Failure]:
    for display in displays:
        name = display.name
        unchanged = command in _WRITING and not (
            written.get(name) or _internal.values_and_errors(outcomes, name)[0]
        )
        # An outcome that is not an exception got as far as single settings.
        stopped = isinstance(_internal.outcome_of(outcomes, name), PanelwireError)
        # Keys that went before an outage leave no record, but none goes before detection.
        recorded = command in _RECORDED or not display.family
        errors = list(_internal.errors_by_setting(outcomes, name).values())
        if command in _READING_ALL:
            errors = _standby_once(outcomes, name, errors)
        untouched = unchanged and all(
            (exit_code(error) == 2 and stopped) or (is_outage(error) and recorded)
            for error in errors
        )
        untouched &= not any(map(_tells_of_writes, errors))
        word = "error" if name in outcomes.errors else "warning"
        yield from (Failure(display, error, word, untouched) for error in errors)


def _standby_once(
    outcomes: Outcomes, name: str, errors: list[PanelwireError]
) -> list[PanelwireError]:
    """The errors, with one in place of all the refusals that standby explains."""
    rest = [error for error in errors if not isinstance(error, RefusedError)]
    power = dict(_internal.values_and_errors(outcomes, name)[0]).get("power")
    if power or len(errors) - len(rest) < 2:
        return errors
    if power is False:
        words = "is in standby, where some settings cannot be read"
    elif isinstance(outcomes.errors.get(name), RefusedError):
        words = "refuses to be read, as in standby"
    else:
        return errors
    return [RefusedError(f"{part('display', name)} {words}. Switch it on, and try again"), *rest]


def _tells_of_writes(error: PanelwireError) -> bool:
    return bool(error.written or error.unwritten or getattr(error, "may_have_happened", False))


def _flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


_COMMAND: Wording = {"option": _flag, "keyword": _flag, "python": omit}
UNNAMED: Wording = {
    **_COMMAND,
    "display": lambda _: "the display",
    "link": lambda _: "the link",
    "where": omit,
    "name": omit,
}
"""For a message that need not say which display it is about."""


def told(error: PanelwireError | None, wording: Wording = _COMMAND) -> str:
    """An error in the words of the command."""
    return worded(_internal.error_message(error), wording) if error else ""


def _alone(display: BaseDisplay, error: PanelwireError, among_others: bool) -> str:
    text, unnamed = told(error), told(error, UNNAMED)
    if _internal.error_part(error, "name"):
        return text
    if _internal.given_name(display):
        return f"{display.name}: {unnamed if display.address in display.name else text}"
    return f"{display.name}: {text}" if among_others and text == unnamed else text


def _together(failures: list[Failure]) -> str:
    *families, last = dict.fromkeys(
        _internal.error_part(failure.error, "lacking") for failure in failures
    )
    plural: Wording = {
        "lacking": lambda _: f"{', '.join(families)} and {last}",
        "has": lambda _: "have",
    }
    text = told(failures[0].error, {**UNNAMED, **plural} if families else UNNAMED)
    return f"{len(failures)} displays: {text}"


def grouped(
    failures: Iterable[Failure], among_others: bool
) -> Iterator[tuple[str, str, list[str]]]:
    """Each distinct failure: its word, its message, and the names that the message leaves out."""
    groups: dict[object, dict[str, Failure]] = {}
    for one in sorted(failures, key=lambda one: (one.word != "error", not is_outage(one.error))):
        key = one.word, one.untouched, told(one.error, {**UNNAMED, "lacking": omit})
        groups.setdefault(key, {})[one.display.name] = one
    for group in groups.values():
        first, *rest = group.values()
        text = (
            _together([first, *rest]) if rest else _alone(first.display, first.error, among_others)
        )
        if first.untouched:
            # A display that never answered was still sent a question.
            verb = "written" if is_outage(first.error) else "sent"
            text = f"{text.removesuffix('.')}. Nothing was {verb} to {'them' if rest else 'it'}"
        yield first.word, text, list(group) if rest else []
