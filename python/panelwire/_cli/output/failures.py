"""Words for what went wrong on many displays: like errors once, and outages first."""

from collections.abc import Iterable, Iterator, Mapping, Sized
from typing import NamedTuple

from ..._display.base import BaseDisplay
from ..._errors import PanelwireError
from ..._results.report import Outcomes, is_outage
from ..options import exit_code

_RECORDED = {"set", "apply", "scene"}
"""The commands that keep a record of what they wrote."""
_WRITING = {*_RECORDED, "press", "do"}
"""Those whose errors say when a display was left as it was."""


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
        unchanged = command in _WRITING and not (written.get(name) or outcomes._parts(name)[0])
        # An outcome that is not an exception got as far as single settings.
        stopped = isinstance(outcomes._outcomes[name], PanelwireError)
        # Keys that went before an outage leave no record, but none goes before detection.
        recorded = command in _RECORDED or not display.family
        errors = list(outcomes._errors_of(name).values())
        untouched = unchanged and all(
            (exit_code(error) == 2 and stopped) or (is_outage(error) and recorded)
            for error in errors
        )
        untouched &= not any(map(_tells_of_writes, errors))
        word = "error" if name in outcomes.errors else "warning"
        yield from (Failure(display, error, word, untouched) for error in errors)


def _tells_of_writes(error: PanelwireError) -> bool:
    return bool(error.written or error.unwritten[1:] or error.may_have_happened)


def _unnamed(error: PanelwireError) -> str:
    return error._unnamed or str(error)


def _alone(display: BaseDisplay, error: PanelwireError, among_others: bool) -> str:
    text, unnamed = str(error), _unnamed(error)
    if display._name and not text.startswith(f"{display.name} is "):
        return f"{display.name}: {unnamed if display.address in display.name else text}"
    return f"{display.name}: {text}" if among_others and text == unnamed else text


def _together(failures: list[Failure]) -> str:
    first = failures[0].error
    *families, last = dict.fromkeys((one.error._lacking or [""])[0] for one in failures)
    if not (families and first._lacking):
        return f"{len(failures)} displays: {_unnamed(first)}"
    lack = f"{', '.join(families)} and {last} have {first._lacking[1]}"
    return f"{len(failures)} displays: {'. '.join([lack, *first._sentences])}"


def grouped(
    failures: Iterable[Failure], among_others: bool
) -> Iterator[tuple[str, str, list[str]]]:
    """Each distinct failure: its word, its message, and the names that the message leaves out."""
    groups: dict[object, dict[str, Failure]] = {}
    for one in sorted(failures, key=lambda one: (one.word != "error", not is_outage(one.error))):
        lack = one.error._lacking
        key = (
            one.word,
            one.untouched,
            (lack[1], one.error._sentences) if lack else _unnamed(one.error),
        )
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
