"""Runs the native module's calls from an event loop."""

import asyncio
from collections.abc import Callable
from typing import Any

from .. import _core
from . import calls, trace
from .calls import Op, T, Tick
from .wakeup import WAKEUP

_TICK = 0.05


class _Future(asyncio.Future[Any]):
    """Stops its call the moment it is cancelled, so that a queued request is never sent."""

    call: _core.Call

    def cancel(self, msg: Any = None) -> bool:
        if not self.done():
            self.call.halt()
        return super().cancel(msg)


async def wait(call: _core.Call, tick: Tick = None) -> Any:
    """The result of a call. It belongs to no loop until it is awaited."""
    if _core.gate_is_closed():
        # In a late `atexit` handler no result would reach the loop.
        return calls.wait(call, tick)
    try:
        WAKEUP.watch_from(loop := asyncio.get_running_loop())
        future = _Future(loop=loop)
        future.call = call
        tracing = trace.begin()
        call.start(future)
        ended = await (_reporting(future, tick) if tracing or tick else future)
        return ended.take()
    except BaseException:
        # After Ctrl-C the future is not cancelled, and the call would run on unseen.
        call.cancel()
        raise
    finally:
        trace.flush()


async def _reporting(future: _Future, tick: Tick) -> Any:
    """Reports progress from a timer, and awaits the future directly so that it cancels at once."""
    failures: list[Exception] = []

    def report() -> None:
        trace.flush()
        if tick:
            tick(future.call.done)

    def repeat() -> None:
        try:
            if not future.done():
                report()
                future.get_loop().call_later(_TICK, repeat)
        except Exception as error:
            failures.append(error)
            future.cancel()

    repeat()
    try:
        result = await future
    except asyncio.CancelledError:
        if failures:
            raise failures[0] from None
        raise
    report()
    return result


async def run(op: Op[T]) -> T:
    """Awaits each call that `op` yields. A cancellation is raised in `op`, so it can tidy up."""
    resume: Callable[[Any], tuple[_core.Call, Tick]] = op.send
    result: Any = None
    while True:
        try:
            step = resume(result)
        except StopIteration as end:
            value: T = end.value
            return value
        try:
            resume, result = op.send, await wait(*step)
        except GeneratorExit:
            raise
        except BaseException as error:
            resume, result = op.throw, error
