"""Probes through a tap, and records all that comes back."""

from time import monotonic

from .... import _core
from ...output.terminal import progress_bar
from .evidence import Evidence
from .frames import Heard, probe
from .tap import Tap

REPLY_TIME = 0.6
"""The manuals give a display 500 ms."""
_GREETING = 0.1
_PACE = 0.15
"""Between probes of other IDs. A reply names its ID, so none has to be waited for."""
_QUIET = 1.5
_HANG_UP_WITHIN = 2.0
_MOST_BYTES = 4096
_SPACERS = range(100, 0, -1)
"""IDs that every protocol has, the least used first."""


def longest_wait(timeout: float) -> float:
    """How long a slow display is waited for."""
    return max(6.0, timeout)


def listen(tap: Tap, seen: Evidence) -> None:
    id, opened = seen.display.id, monotonic()
    _record(tap, seen.greeting, opened + _GREETING)
    _ask(tap, seen, first=True)
    if seen.delay is None and tap.ended:
        seen.hung_up = monotonic() - opened < _HANG_UP_WITHIN
    elif seen.delay is None:
        # The first request may have been lost, and what is noise will come again.
        _ask(tap, seen)
    first = seen.rounds[0]
    odd = any(
        seen.strays(heard) or heard.doubled(id) or heard.garbled(id) for heard in seen.recordings
    )
    if odd or seen.greeting.frames("reply") or (first.junk and not seen.banner):
        # An old reply or a glitch happens once. A duplicate ID or a second controller recurs.
        _ask(tap, seen)
        _ask(tap, seen)
        _record(tap, seen.unprompted, monotonic() + _QUIET)
    seen.bytes_stolen = tap.bytes_stolen


def _ask(tap: Tap, seen: Evidence, first: bool = False) -> None:
    """One probe of the display. While the first is overdue, the other IDs are probed."""
    id, heard, start = seen.display.id, Heard(seen.probe_family), monotonic()
    seen.rounds.append(heard)
    _send(tap, seen, id)
    _record(tap, heard, start + seen.timeout + (seen.delay or 0), id)
    if first and not (heard.answers(id) or tap.ended):
        _probe_other_ids(tap, seen, heard)
        _record(tap, heard, max(start + seen.longest_wait, monotonic() + REPLY_TIME), id)
    if heard.answers(id):
        seen.delay = seen.delay or monotonic() - start
        # A second display with this ID may be slower than the first.
        _record(tap, heard, max(start + REPLY_TIME, monotonic() + _PACE))


def _send(tap: Tap, seen: Evidence, id: int) -> None:
    """Probes an ID. If that would complete a write in some protocol, other IDs' go first."""

    def is_harmless(one: int) -> bool:
        return _core.is_harmless(bytes(seen.line), probe(seen.probe_family, one))

    spacers = (one for one in _SPACERS if one != id and is_harmless(one))
    while (one := id if is_harmless(id) else next(spacers, None)) is not None:
        seen.asked.add(one)
        seen.line += probe(seen.probe_family, one)
        tap.send(probe(seen.probe_family, one))
        if one == id:
            return


def _probe_other_ids(tap: Tap, seen: Evidence, heard: Heard) -> None:
    # Any ID may answer the broadcast ID, so probes of the two kinds are never mixed.
    others = [id for id in seen.other_ids if seen.broadcast not in (id, seen.display.id)]
    with progress_bar("Trying other IDs") as progress:
        for done, other in enumerate(others, 1):
            if tap.ended or heard.answers(seen.display.id):
                return
            _send(tap, seen, other)
            _record(tap, heard, monotonic() + _PACE, seen.display.id)
            if progress:
                progress(done, len(others))


def _record(tap: Tap, heard: Heard, deadline: float, awaited: int | None = None) -> None:
    """Listens until the deadline, or until the ID that is `awaited` has answered."""
    while not tap.ended and (left := deadline - monotonic()) > 0:
        if awaited is not None and heard.answers(awaited):
            return
        heard.data = (heard.data + tap.receive(left))[-_MOST_BYTES:]
