"""Builds jobs and runs them: the one way in which the library, the command and the service talk to
displays. The core detects, checks, skips and writes.

What runs a job is an `Op`, for `run` in `_native.calls` or `_native.awaiting`.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, Literal, NamedTuple, Protocol, TypedDict, Unpack

from . import _core
from ._core import Job as Job
from ._errors import InvalidValueError, PanelwireError
from ._model import checks
from ._model.convert import to_core
from ._model.tables import KINDS, PARAMETERS, require_known
from ._native.calls import Op, Progress, T, finish_owed, ticker

Wish = tuple[str, str, object]
"""The name of a setting or an argument, how it is given, and what."""


class Target(Protocol):
    """A display, blocking or async."""

    _core: _core.Display

    @property
    def name(self) -> str: ...


class Choices(TypedDict, total=False):
    """How a job is done. `Job` in `src/job/spec.rs` says what each means."""

    verify: bool
    skip: bool | None
    deadline: float
    replaces: bool


class Outcome(NamedTuple):
    """What a job came to on one display, with its values as the core has them."""

    failure: PanelwireError | None = None
    values: Sequence[tuple[str, Any]] = ()
    errors: Sequence[tuple[str, PanelwireError]] = ()
    changes: Sequence[tuple[str, tuple[object] | None, object]] = ()
    skipped: Sequence[tuple[str, str]] = ()
    answer: Any = None


class RejectedError(Exception):
    """One display cannot take its job, and so nothing was written to any."""

    def __init__(self, display: str, error: PanelwireError) -> None:
        self.display, self.error = display, error


# Building jobs


def typed(values: Mapping[str, object]) -> list[Wish]:
    return [(name, "value", to_core(value)) for name, value in values.items()]


def spelt(texts: Mapping[str, str]) -> list[Wish]:
    return [(name, "text", text) for name, text in texts.items()]


def step(steps: Mapping[str, object]) -> Wish:
    if len(steps) != 1:
        raise InvalidValueError("step takes one level, as in step(volume=5)")
    [(name, by)] = steps.items()
    require_known([name])
    if KINDS[name] != "number":
        raise InvalidValueError(f"{name} is no level, so it takes no steps")
    if (number := checks.integer(by)) is None:
        raise InvalidValueError(f"a step is an int, such as 5 or -5, not {by!r}")
    return name, "step", max(-(2**31), min(number, 2**31))


def toggle(name: object) -> Wish:
    require_known([setting := checks.text("a setting's name", name)])
    if KINDS[setting] != "switch":
        raise InvalidValueError(f"{setting} is no switch, so it cannot be toggled")
    return setting, "toggle", None


def write(wishes: Sequence[Wish], **choices: Unpack[Choices]) -> Job:
    return Job("write", wishes, **choices)


def act(
    action: str, args: Sequence[object], kwargs: Mapping[str, object], **choices: Unpack[Choices]
) -> Job:
    """The job of an action with these arguments. `press` takes any number of keys."""
    require_known([action], list(PARAMETERS), "action")
    names = PARAMETERS[action]
    if action == "press" and args and not kwargs:
        return Job("act", action, [typed({"key": key}) for key in args], **choices)
    given = dict(zip(names, args, strict=False))
    if len(args) > len(names) or given.keys() & kwargs.keys():
        raise InvalidValueError(
            f"{action} takes {', '.join(names) or 'no values'}: too many were given"
        )
    return Job("act", action, [typed({**given, **kwargs})], **choices)


def skipping(wanted: object, displays: int, items: int) -> bool | None:
    """A job's `skip`. Its errors offer that option only where something would be left to do."""
    return checks.flag("skip_unsupported", wanted) or (False if displays > 1 or items > 1 else None)


def misfit(job: Job, displays: Iterable[Target]) -> PanelwireError | None:
    """The error if `job` is wrong for every one of the displays. It sends nothing."""
    return job.misfit(list(dict.fromkeys(display._core.family for display in displays)))


# Running them


def attempt(display: Target, job: Job) -> Op[Outcome]:
    return Outcome._make((yield display._core.run(job), None))


def complete(display: Target, job: Job) -> Op[Outcome]:
    """Like `attempt`, but raises the error that ends the job."""
    outcome = yield from attempt(display, job)
    if outcome.failure:
        raise outcome.failure
    return outcome


def attempt_all(
    displays: Iterable[Target],
    jobs: Sequence[Job],
    progress: Progress | None = None,
    stagger: float = 0.0,
    stops_for: Literal["invalid", "any"] | None = None,
) -> Op[dict[str, Outcome]]:
    """Runs one job on all displays, or on each its own.

    With `stops_for`, every job is checked before any is written, and such a fault raises
    `RejectedError`.
    """
    listed, spacing = list(displays), checks.seconds("stagger", stagger)
    call = _core.run([display._core for display in listed], jobs, spacing, stops_for)
    outcomes, rejection = yield call, ticker(progress, len(listed))
    if rejection:
        raise RejectedError(listed[rejection[0]].name, rejection[1])
    return {d.name: Outcome._make(outcome) for d, outcome in zip(listed, outcomes, strict=True)}


def restoring(blink: Op[T]) -> Op[T]:
    """Does `blink`. If that is interrupted, it waits until the pictures are put back."""
    try:
        return (yield from blink)
    except (GeneratorExit, PanelwireError):
        raise
    except BaseException:
        yield from finish_owed()
        raise


# What the command and the service need to know besides


def by_link(displays: Sequence[Target]) -> list[list[int]]:
    """The indices of the displays, grouped by the cable or connection that they share."""
    return _core.links([display._core for display in displays])


def count_awaited(displays: Iterable[Target]) -> int:
    """How many displays a job is waiting for, as they start."""
    return sum(display._core.is_awaited for display in displays)


def expects_reply(display: Target) -> bool:
    return display._core.expects_reply


def inherit(display: Target, earlier: Target) -> None:
    """Gives a display what was detected of an earlier object for it, which standby may now hide."""
    if earlier._core.family and not display._core.family:
        display._core.remember(earlier._core.family, earlier._core.address)


@contextmanager
def as_the_command() -> Iterator[None]:
    """Has messages spell options as flags, and idle links left to other programs."""
    _core.be_the_command(True)
    try:
        yield
    finally:
        _core.be_the_command(False)


@contextmanager
def on_trial() -> Iterator[None]:
    """Lets this thread make displays that contradict the present users of their links."""
    _core.set_trial(True)
    try:
        yield
    finally:
        _core.set_trial(False)
