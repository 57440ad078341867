"""Simulated displays behind a socket or a pty."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, Self

from .. import _core
from .._display.base import BaseDisplay
from .._errors import InvalidValueError
from .._model import checks
from .._model.convert import pairs
from .._model.public import public
from .dump import read_dump

Fault = Literal[
    "drop", "delay", "corrupt", "split", "cut", "stutter", "junk", "echo", "other_id", "noise",
    "hang_up", "hang_up_after", "half_open", "refuse", "ignore",
]  # fmt: skip
Standby = Literal["answers", "refuses", "silent", "offline"]
Habit = Literal[
    "deaf_after_source", "volume_unmutes", "tiling_locks_aspect", "apps_lock_picture",
    "refuses_power_once", "slow_power", "second_off_wakes", "muted_in_standby",
    "keeps_replies", "port_restarts", "port_leaves", "needs_pauses", "tiling_restarts",
]  # fmt: skip
_NETWORK_HABITS = ("keeps_replies", "port_restarts", "port_leaves")


@public
@dataclass(frozen=True)
class Received:
    """A request that a simulator was sent."""

    id: int
    code: int
    data: bytes
    frame: bytes


class Simulator:
    """Simulated displays of one family on one chain. It serves from its creation until `close`.

    Any program can reach it at `address`, and several at once. For one private display, the address
    `sim://` is enough: it is of the class's own family, and with no class `sim://pn` names one, or
    else it is `hx`.

    It keeps state for each ID, and starts switched on. It follows the manual in its
    acknowledgements, its refusals, and its silence for other IDs and broadcasts. It shares the
    client's tables, so it proves nothing about them. Its clock stands still, and keys, PIP swap,
    auto adjust, volume limits and changes of ID have no effect.

    Args:
        family: A family's key or class.
        ids: The monitor IDs that answer.
        port: The TCP port; 0 takes a free one.
        serial: Serve on a new pty instead. Unix only.
        baudrate: Pace the replies like a wire at this rate.
        host: The address to listen on.
        standby: What the displays do in standby: see below.
        warm_up: For how many seconds after standby they refuse or ignore all but power.
        habits: The awkward things that they do, as some real displays do. None by default.
        secured_pin: Makes a Samsung on a TCP port demand TLS and this PIN.

    The kinds of standby:
        answers: It answers everything. While it warms up, it refuses all but power.
        refuses: It refuses all but power, also while it warms up.
        silent: It heeds only power-on. While it warms up, it hears nothing.
        offline: As `silent`, and once the whole chain is off, the port closes until it has warmed
            up again. A wake packet for any MAC address, to the UDP port of the same number,
            switches it on. A client on loopback sends it there unasked.

    The habits:
        deaf_after_source: Acknowledges a new source, and then hears nothing for 4 s.
        volume_unmutes: Unmutes when the volume is written, and refuses a write of `mute` for 2 s.
        tiling_locks_aspect: Refuses a write of `aspect` while it is tiled.
        apps_lock_picture: Refuses to read or write brightness, contrast, saturation, sharpness and
            hue while the source is `browser`, `media_player`, `pdf_player`, `custom` or MagicInfo.
        refuses_power_once: Refuses the first write of each change of power.
        slow_power: Acknowledges a change of power at once, and makes it 3 s later. The last one
            counts.
        second_off_wakes: Is switched on by a power-off, if it is off or about to be.
        muted_in_standby: Reads as muted in standby.
        needs_pauses: Refuses a request that comes within 600 ms of the last, as an older NEC does.
        tiling_restarts: If it is an LG, starts again after each write of a wall's size or position.
        keeps_replies: Sends the replies that a closed connection was still owed on the next.
        port_restarts: Closes the whole chain's port for `warm_up` seconds after its power-on, if it
            has the lowest ID.
        port_leaves: Closes that port when it is switched off, if it has the lowest ID.

    `keeps_replies`, `port_restarts` and `port_leaves` need a TCP port. A habit about a setting that
    the family lacks has no effect. The lengths of time are guesses.
    """

    def __init__(
        self,
        family: str | type[BaseDisplay],
        ids: Iterable[int] = (1,),
        *,
        port: int = 0,
        serial: bool = False,
        baudrate: int | None = None,
        host: str = "127.0.0.1",
        standby: Standby = "answers",
        warm_up: float = 0.0,
        habits: Iterable[Habit] = (),
        secured_pin: str | None = None,
    ) -> None:
        at = (checks.text("host", host), checks.whole("port", port, 0, 65535))
        rate = None if baudrate is None else checks.baud(baudrate)
        self._family = checks.family_key(family)
        if serial and standby == "offline":
            raise InvalidValueError('a pty cannot leave the network: use standby="silent"')
        if isinstance(habits, str) or not isinstance(habits, Iterable):
            raise InvalidValueError(f'habits must be a list, like ["slow_power"], not {habits!r}')
        names = [checks.text("a habit", habit) for habit in habits]
        if serial and (unfit := [name for name in names if name in _NETWORK_HABITS]):
            raise InvalidValueError(f"a pty has no connections: {unfit[0]} needs a TCP port")
        conduct = (
            checks.text("standby", standby),
            checks.seconds(checks.option("warm_up"), warm_up),
            names,
        )
        self._core = _core.Simulator(self._family, checks.monitor_ids(ids), *conduct)
        pin = None if secured_pin is None else checks.pin(secured_pin)
        self._address = self._core.start(None if checks.flag("serial", serial) else at, rate, pin)

    @property
    def address(self) -> str:
        """The address to give a display object."""
        return self._address

    @property
    def family(self) -> str:
        """The family's key."""
        return self._family

    @property
    def received(self) -> list[Received]:
        """The last 100,000 requests, oldest first, whichever ID they were for."""
        return [Received(*row) for row in self._core.received(False)]

    def take_received(self) -> list[Received]:
        """Like `received`, and forgets them."""
        return [Received(*row) for row in self._core.received(True)]

    def set(self, id: int | None = None, **values: object) -> None:
        """Gives values to the display with this ID, or to all, as in `set(temperature=80)`.

        Readings can be set too, and so can a display in standby. Nothing shows in `received`.
        """
        self._core.set(None if id is None else checks.byte("id", id), pairs(values))

    def inject(
        self,
        fault: Fault,
        *,
        times: int | None = 1,
        id: int | None = None,
        code: int | bytes | None = None,
        seconds: float | None = None,
        status: int = 3,
    ) -> None:
        """Orders a fault for the next requests. Each request meets the first order that fits it.

        Args:
            fault: What goes wrong.
            times: How many requests it befalls; None is all, until `heal`.
            id: Only requests to this ID.
            code: Only requests with this code, or that start with these bytes, such as b"kf".
            seconds: The length of a delay or noise (1.5), or the time between split bytes (0.002).
            status: The status byte of a refusal.

        The faults, by what becomes of the reply:
            drop: It is lost.
            delay: It comes `seconds` late, and holds up that display's later replies.
            corrupt: It has a bit flipped.
            split: It comes byte by byte, `seconds` apart.
            cut: It stops after four bytes.
            stutter: It stops after four bytes, and then comes whole.
            junk: It comes among junk.
            echo: It comes after the request itself.
            other_id: It comes after another ID's frame.
            noise: It gives way to `seconds` of noise.
            hang_up: It gives way to a closed connection. A pty stays up.
            hang_up_after: It is followed by a closed connection. A pty stays up.
            half_open: It is lost, like all that follows on its connection, which stays open.
            refuse: It is a refusal with `status`.
            ignore: It acknowledges something that was not done.

        The request is still carried out, except with `refuse` and `ignore`.
        """
        usual = 0.002 if fault == "split" else 1.5
        self._core.inject(
            checks.text("fault", fault),
            checks.seconds("seconds", usual if seconds is None else seconds),
            checks.whole("status", status, 1, 255),
            None if times is None else checks.whole("times", times, 0, 2**32 - 1),
            None if id is None else checks.byte("id", id),
            b""
            if code is None
            else code
            if isinstance(code, bytes)
            else bytes([checks.byte("code", code)]),
        )

    def heal(self) -> None:
        """Withdraws the faults that are still on order."""
        self._core.heal()

    def load(self, path: checks.PathOrText) -> None:
        """Makes every display answer as the one in a file from `panelwire dump` did."""
        family, replies = read_dump(path)
        if family != self.family:
            raise InvalidValueError(
                f"{path} is a dump of {family}, but this simulates {self.family}"
            )
        for read, reply in replies:
            self._core.script(read, reply)

    def close(self) -> None:
        """Stops serving, and hangs up on every client."""
        self._core.stop()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<Simulator of {self.family} at {self.address}>"
