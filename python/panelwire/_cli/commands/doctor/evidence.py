"""What was seen of one display, and the facts that follow from it. No I/O."""

import re
from dataclasses import dataclass, field

from ...._display.blocking import Display
from ...._display.discover import Found
from ...._errors import UnreachableError
from ...._model.tables import TABLES
from . import access
from .frames import Heard, probe

# IAC, then WILL, WONT, DO or DONT, then an option (RFC 854).
_NEGOTIATION = re.compile(rb"\xff[\xfb-\xfe][\x00-\x31]")


@dataclass
class Evidence:
    display: Display
    timeout: float
    other_ids: list[int]
    probe_family: str
    """The family in whose protocol it was probed."""
    longest_wait: float
    """How long a slow display is waited for."""
    line: bytearray = field(default_factory=bytearray)
    """All the probes that have been sent, in any protocol."""

    holders: list[str] = field(default_factory=list)
    """Other processes that have the serial port open for reading."""
    bytes_stolen: bool = False
    """Whether another reader took bytes from the port."""
    open_error: UnreachableError | None = None
    hung_up: bool = False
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
        self.greeting, self.unprompted = Heard(self.probe_family), Heard(self.probe_family)

    @property
    def broadcast(self) -> int:
        return TABLES[self.probe_family]["broadcast"]

    @property
    def others_heard(self) -> list[int]:
        """The other IDs that answered."""
        others = (id for id in self.other_ids if id != self.broadcast)
        return [id for id in others if any(heard.answers(id) for heard in self.rounds)]

    @property
    def understood(self) -> bool:
        """Whether the probes were answered, which settles the protocol."""
        # For the broadcast ID, a garbled reply may name any ID, so it cannot be told from noise.
        garbled = self.garbled and self.display.id != self.broadcast
        return self.delay is not None or bool(self.others_heard) or garbled

    @property
    def secured(self) -> bool:
        return self.open_error is not None and self.open_error.reason == "secured"

    @property
    def recordings(self) -> list[Heard]:
        return [self.greeting, *self.rounds, self.unprompted]

    @property
    def slow(self) -> bool:
        return self.delay is not None and self.delay > self.timeout

    @property
    def junk(self) -> bytes:
        return b"".join(heard.junk for heard in self.recordings)

    @property
    def opening(self) -> bytes:
        """What a network peer says once, on connecting. Noise comes again with the next probe."""
        if access.connection(self.display).is_serial:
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
        """Whether probes got two replies. One such may be a late reply to an earlier client."""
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
        """Whether another controller's frames passed. Early replies may just be old."""
        sent = {probe(self.probe_family, id) for id in self.asked}
        requests = {one.frame for heard in self.recordings for one in heard.frames("request")}
        # Of two displays with one ID, the slower may answer after the last round.
        unasked = len(self.unprompted.frames("reply")) > int(self.doubled)
        return bool(requests - sent) or unasked or any(map(self.strays, self.rounds[1:]))
