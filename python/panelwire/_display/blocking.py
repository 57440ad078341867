"""A display whose calls block."""

from typing import TYPE_CHECKING, Any, Self, Unpack

from .. import _jobs
from .._jobs import Job
from .._model import checks
from .._model.convert import from_core
from .._native.calls import run, wait
from .classes import build
from .common import Common, Values

if TYPE_CHECKING:
    from .._results.status import Status


class Display(Common):
    """One display. Its settings are live properties, and it is safe to share among threads.

    Use a family's class, or `connect`. `Display` itself detects its family at the first call.

    Each family's class has exactly its own settings, as properties, and actions, as methods.
    Nothing is cached, so a debugger that expands a display reads every property, which takes
    minutes if it is silent: watch the result of `status()` instead. `repr` and
    `dir` send nothing. `with` closes it at the end.

    A subclass of yours may keep attributes of its own, under names that no setting or action has.
    `connect(family=Mine)` and `Wall.chain(Mine, ...)` make instances of it.

    At level DEBUG, the logger `panelwire` shows each frame in hex, with its meaning.
    """

    def get(self, *names: str) -> dict[str, Any]:
        """Reads these settings, in as few requests as it can. Raises at the first failure."""
        return run(self._get(names))

    def set(self, *, verify: bool = False, **values: Unpack[Values]) -> None:
        """Checks every value, then writes: power-on, source and modes, levels, power-off.

        With `verify` it writes only what differs, and raises MismatchError unless that reads back.
        """
        run(self._set(_jobs.typed(values), verify))

    def step(self, **steps: int) -> int:
        """Moves one level, as in `step(volume=-5)`, within its range. Returns the new value.

        It stops at the ends of the range. No other call on this display comes between its read and
        its write.
        """
        return int(run(self._move(_jobs.step(steps))))

    def toggle(self, name: str) -> bool:
        """Turns a switch over, as in `toggle("mute")`. Returns the new value.

        No other call on this display comes between its read and its write.
        """
        return bool(run(self._move(_jobs.toggle(name))))

    def identify(self) -> None:
        """Blinks the picture a few times, and puts it back even if the call is interrupted.

        It uses the backlight, the brightness or the screen mute, whichever the family has.
        """
        run(_jobs.restoring(_jobs.complete(self, Job("blink"))))

    def status(self) -> "Status":
        """Reads every setting. Those that were refused or unanswered are in `.errors`.

        That holds even if it is all of them. After a silence it asks for the power state, and stops
        if that is silent too.
        """
        return run(self._status())

    def send(self, code: int | str, data: bytes = b"") -> bytes:
        """Sends a raw command once, and returns the data of its reply.

        On an NEC the code may be its type, such as "C", and on an LG its letters, such as "kf".
        """
        return run(self._send(code, data))

    def wake(self, address: str | None = None, port: int | None = None) -> None:
        """Sends Wake-on-LAN to `mac`: by default to `wake_to`, or else as a broadcast to port 9."""
        run(_jobs.complete(self, Job("wake", *checks.wake_target(address, port))))

    def wait_until_on(self, timeout: float = 60) -> None:
        """Waits until the display is on and ready. Raises NoReplyError if it is not on in time."""
        run(_jobs.complete(self, Job("wait_until_on", checks.seconds("timeout", timeout))))

    def close(self) -> None:
        """Lets go of the link, which closes with its last user. The next call opens it again."""
        self._core.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _read(self, name: str) -> Any:
        return from_core(name, wait(self._core.get(name)))

    def _write(self, name: str, value: object) -> None:
        values: Any = {name: value}
        self.set(**values)

    def _act(self, name: str, /, *args: object, **kwargs: object) -> None:
        run(_jobs.complete(self, _jobs.act(name, args, kwargs)))


CLASSES = build(Display, "panelwire")
