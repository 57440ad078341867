"""What was seen of one display, and the facts that follow from it. No I/O."""

import re
from dataclasses import dataclass, field

from ...._display.blocking import Display
from ...._display.discover import Found
from ...._errors import UnreachableError
from ...._model.tables import TABLES
from .frames import Heard, probe

# IAC, then WILL, WONT, DO or DONT, then an option (RFC 854).
_NEGOTIATION = re.compile(rb"\xff[\xfb-\xfe][\x00-\x31]")


@dataclass
class Evidence:
    display: Display
    timeout: float
    other_ids: list[int]
    prober: str
    """The family in whose protocol it was probed."""
    patience: float
    """How long a slow display is waited for."""

    holders: list[str] = field(default_factory=list)
    """Other processes that have the serial port open for reading."""
    robbed: bool = False
    """Whether another reader took bytes from the port."""
    obstacle: UnreachableError | None = None
    turned_away: bool = False
    """Whether the peer accepted, and hung up without an answer."""

    greeting: Heard = field(init=False)
    """What came before the first probe."""
    rounds: list[Heard] = field(default_factory=list)
    """What came after each probe of the display's ID."""
    unprompted: Heard = field(init=False)
    """What came later, while nothing was asked."""
    asked: set[int] = field(default_factory=set)
    delay: float | None = None
    """The seconds that its answer took, if there was one."""

    identity: Found | None = None
    neighbours: list[Found] = field(default_factory=list)
    unsupported: str | None = None
    """What it is, if that is known and cannot be controlled."""
    answers_broadcast: bool = False
    at_other_rate: tuple[int, Found] | None = None

    def __post_init__(self) -> None:
        self.greeting, self.unprompted = Heard(self.prober), Heard(self.prober)

    @property
    def broadcast(self) -> int:
        return TABLES[self.prober]["broadcast"]

    @property
    def others_heard(self) -> list[int]:
        """The other IDs that answered."""
        others = (id for id in self.other_ids if id != self.broadcast)
        return [id for id in others if any(heard.answers(id) for heard in self.rounds)]

    @property
    def understood(self) -> bool:
        """Whether the probes were answered, which settles the protocol."""
        # For the broadcast ID, a wreck may name any ID, as plain noise does.
        garbled = self.garbled and self.display.id != self.broadcast
        return self.delay is not None or bool(self.others_heard) or garbled

    @property
    def secured(self) -> bool:
        return self.obstacle is not None and self.obstacle.reason == "secured"

    @property
    def stretches(self) -> list[Heard]:
        return [self.greeting, *self.rounds, self.unprompted]

    @property
    def slow(self) -> bool:
        return self.delay is not None and self.delay > self.timeout

    @property
    def junk(self) -> bytes:
        return b"".join(heard.junk for heard in self.stretches)

    @property
    def opening(self) -> bytes:
        """What a network peer says once, on connecting. Noise comes again with the next probe."""
        if self.display._core.is_serial:
            return b""
        recurs = any(heard.junk for heard in self.rounds[1:])
        return self.greeting.junk if recurs else self.junk

    @property
    def telnet(self) -> bool:
        return bool(_NEGOTIATION.search(self.opening))

    @property
    def banner(self) -> str:
        text = " ".join(self.opening.decode(errors="replace").split())
        legible = sum(letter.isprintable() and letter != "\ufffd" for letter in text)
        return text[:80] if legible > 0.8 * len(text) else ""

    @property
    def echoed(self) -> bool:
        return any(heard.frames("request") for heard in self.rounds)

    @property
    def doubled(self) -> bool:
        """Once is not enough: a gateway may hand over a late reply to its last client."""
        return sum(heard.doubled(self.display.id) for heard in self.rounds) > 1

    @property
    def garbled(self) -> bool:
        return sum(heard.garbled(self.display.id) for heard in self.rounds) > 1

    def strays(self, heard: Heard) -> int:
        """How many of the replies no probe of ours explains."""
        ours = {reply for id in self.asked for reply in heard.answers(id)}
        return sum(reply not in ours for reply in heard.frames("reply"))

    @property
    def foreign(self) -> bool:
        """Requests that we did not send, or replies to such. The first may be left-overs."""
        sent = {probe(self.prober, id) for id in self.asked}
        requests = {one.frame for heard in self.stretches for one in heard.frames("request")}
        # A twin's last reply may come after its round.
        unasked = len(self.unprompted.frames("reply")) > int(self.doubled)
        return bool(requests - sent) or unasked or any(map(self.strays, self.rounds[1:]))
