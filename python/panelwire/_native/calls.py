"""Runs the native module's calls on the caller's thread.

Work of several calls is written once, as an `Op`: a generator that yields each call and is sent
its result. `run` here and `run` in `awaiting` drive the same generators.
"""

import atexit
from collections.abc import Callable, Generator
from contextlib import suppress
from typing import Any, TypeAlias, TypeVar

from .. import _core
from . import trace

T = TypeVar("T")

Progress: TypeAlias = Callable[[int, int], object]
"""Is told how many displays are done, and how many there are."""
Tick: TypeAlias = Callable[[int], object] | None
Op: TypeAlias = Generator[tuple[_core.Call, Tick], Any, T]

_OWED_FOR = 5.0
"""The seconds that half-written settings get, once their caller or the program has stopped."""


def ticker(progress: Progress | None, total: int) -> Tick:
    return None if progress is None else lambda done: progress(done, total)


def wait(call: _core.Call, tick: Tick = None) -> Any:
    """The result of a call. Python handles Ctrl-C between the short waits."""
    trace.begin()
    try:
        while (result := call.wait()) is None:
            trace.flush()
            if tick:
                tick(call.done)
    except BaseException:
        call.cancel()
        raise
    finally:
        trace.flush()
    if tick:
        tick(call.done)
    return result[0]


def run(op: Op[T]) -> T:
    """Makes each call that `op` yields. An interrupt is raised inside `op`, so it can tidy up."""
    resume: Callable[[Any], tuple[_core.Call, Tick]] = op.send
    result: Any = None
    while True:
        try:
            step = resume(result)
        except StopIteration as end:
            value: T = end.value
            return value
        try:
            resume, result = op.send, wait(*step)
        except BaseException as error:
            resume, result = op.throw, error


def finish_owed() -> Op[None]:
    """Waits until no setting is half written. Any that stays so is named in a warning."""
    if call := _core.await_owed(_OWED_FOR):
        yield call, None


@atexit.register
def _end() -> None:
    with suppress(KeyboardInterrupt):
        run(finish_owed())
    trace.flush()
    _core.close_gate()
