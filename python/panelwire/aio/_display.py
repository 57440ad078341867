"""A display whose calls are awaited."""

from typing import Any, Self, Unpack

from .. import _jobs
from .._display.classes import build
from .._display.common import AsyncCommon, Values
from .._errors import UnsupportedError
from .._jobs import Job
from .._model import checks
from .._model.convert import from_core
from .._native.awaiting import run, wait
from .._results.status import Status


class Display(AsyncCommon):
    """One display: `await d.volume`, `await d.set(volume=20)`. It belongs to no event loop.

    Use a family's class, or `connect`. `Display` itself detects its family at the first call.
    """

    async def get(self, *names: str) -> dict[str, Any]:
        """Reads these settings, in as few requests as it can. Raises at the first failure."""
        return await run(self._get(names))

    async def set(self, *, verify: bool = False, **values: Unpack[Values]) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off.

        With `verify` it writes only what differs, and raises MismatchError unless that reads back.
        """
        await run(self._set(_jobs.typed(values), verify))

    async def step(self, **steps: int) -> int:
        """Moves one level, as in `step(volume=-5)`, within its range. Returns the new value.

        It stops at the ends of the range. No other call on this display comes between its read and
        its write.
        """
        return int(await run(self._move(_jobs.step(steps))))

    async def toggle(self, name: str) -> bool:
        """Turns a switch over, as in `toggle("mute")`. Returns the new value.

        No other call on this display comes between its read and its write.
        """
        return bool(await run(self._move(_jobs.toggle(name))))

    async def identify(self) -> None:
        """Blinks the picture a few times, and puts it back even if the call is interrupted.

        It uses the backlight, the brightness or the screen mute, whichever the family has.
        """
        await run(_jobs.restoring(_jobs.complete(self, Job("blink"))))

    async def status(self) -> Status:
        """Reads every setting. Those that were refused or unanswered are in `.errors`.

        That holds even if it is all of them. After a silence it asks for the power state, and stops
        if that is silent too.
        """
        return await run(self._status())

    async def send(self, code: int | str, data: bytes = b"") -> bytes:
        """Sends a raw command once, and returns the data of its reply.

        On an NEC the code may be its type, such as "C", and on an LG its letters, such as "kf".
        """
        return await run(self._send(code, data))

    async def wake(self, address: str | None = None, port: int | None = None) -> None:
        """Sends Wake-on-LAN to `mac`: by default to `wake_to`, or else as a broadcast to port 9."""
        await run(_jobs.complete(self, Job("wake", *checks.wake_target(address, port))))

    async def wait_until_on(self, timeout: float = 60) -> None:
        """Waits until the display is on and ready. Raises NoReplyError if it is not on in time."""
        await run(_jobs.complete(self, Job("wait_until_on", checks.seconds("timeout", timeout))))

    async def close(self) -> None:
        """Lets go of the link, which closes with its last user. The next call opens it again."""
        self._core.close()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *exception: object) -> None:
        await self.close()

    async def _read(self, name: str) -> Any:
        return from_core(name, await wait(self._core.get(name)))

    def _write(self, name: str, value: object) -> None:
        raise UnsupportedError(
            f"an assignment cannot be awaited: use `await display.set({name}=...)`"
        )

    async def _act(self, name: str, /, *args: object, **kwargs: object) -> None:
        await run(_jobs.complete(self, _jobs.act(name, args, kwargs)))


CLASSES = build(Display, "panelwire.aio")
