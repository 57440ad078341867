"""A display whose calls are awaited."""

from typing import Any, Self, Unpack

from .._display.classes import build
from .._display.common import AsyncCommon, Values
from .._display.everyday import adjust_one, blink_one, step_of, toggle_of
from .._errors import UnsupportedError
from .._model import checks
from .._model.convert import action_calls, from_core, pairs, values_from_core
from .._results.status import Status
from ._calls import run, wait


class Display(AsyncCommon):
    """One display: `await d.volume`, `await d.set(volume=20)`. It belongs to no event loop.

    Use a family's class, or `connect`. `Display` itself detects its family at the first call.
    """

    async def get(self, *names: str) -> dict[str, Any]:
        """Reads these settings, in as few requests as it can. Raises at the first failure."""
        return values_from_core(await wait(self._get_call(names)))

    async def set(self, **values: Unpack[Values]) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off."""
        await wait(self._core.set(pairs(values)))

    async def step(self, **steps: int) -> int:
        """Moves one level, as in `step(volume=-5)`, within its range. Returns the new value.

        It stops at the ends of the range. No other call on this display comes between its read and
        its write.
        """
        return int(await run(adjust_one(self._core, *step_of(steps))))

    async def toggle(self, name: str) -> bool:
        """Turns a switch over, as in `toggle("mute")`. Returns the new value.

        No other call on this display comes between its read and its write.
        """
        return bool(await run(adjust_one(self._core, *toggle_of(name))))

    async def identify(self) -> None:
        """Blinks the picture a few times, and puts it back even if the call is interrupted.

        It uses the backlight, the brightness or the screen mute, whichever the family has.
        """
        await run(blink_one(self._core))

    async def status(self) -> Status:
        """Reads every setting. Those that were refused or unanswered are in `.errors`.

        That holds even if it is all of them. After a silence it asks for the power state, and stops
        if that is silent too.
        """
        return self._status(await wait(self._core.status()))

    async def send(self, code: int | str, data: bytes = b"") -> bytes:
        """Sends a raw command once, and returns the data of its reply.

        On an NEC the code may be its type, such as "C", and on an LG its letters, such as "kf".
        """
        return bytes(await wait(self._send_call(code, data)))

    async def wake(self, address: str | None = None, port: int | None = None) -> None:
        """Sends Wake-on-LAN to `mac`: by default to `wake_to`, or else as a broadcast to port 9."""
        await wait(self._core.wake(*checks.wake_target(address, port)))

    async def wait_until_on(self, timeout: float = 60) -> None:
        """Waits until the display is on and ready. Raises NoReplyError if it is not on in time."""
        await wait(self._core.wait_until_on(checks.seconds("timeout", timeout)))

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
        await wait(self._core.act(name, action_calls(name, args, kwargs)))


CLASSES = build(Display, "panelwire.aio")
