"""Collects the evidence on one display, with harmless reads."""

from collections.abc import Iterator
from contextlib import closing, suppress
from time import monotonic, sleep

from ..._display.blocking import Display
from ..._display.discover import Found, scan
from ..._errors import NoReplyError, PanelwireError, UnreachableError
from ..output import progress_bar
from .evidence import Evidence
from .frames import FAMILY, Heard
from .holders import holders
from .listen import REPLY_TIME, listen, patience
from .tap import open_tap

_RATES = (9600, 115200, 19200, 38400, 57600, 4800, 2400)


def gather(display: Display, ids: list[int], timeout: float) -> Evidence:
    others = [id for id in ids if id != display.id]
    for _ in _tries():
        seen = Evidence(display, timeout, others)
        tapped = _first_look(seen)
        if not (seen.turned_away or (seen.obstacle and seen.obstacle.reason == "refused")):
            break
    if seen.obstacle or seen.turned_away or seen.holders or seen.slow:
        return seen
    if seen.telnet or seen.doubled or seen.garbled or seen.foreign:
        return seen
    if seen.delay is not None:
        seen.identity = next(iter(_identify(seen, [display.id], timeout)), None)
    else:
        with suppress(PanelwireError):
            _look_elsewhere(seen, tapped)
    return seen


def _tries() -> Iterator[None]:
    """A peer that takes one client may need a moment to see that our last connection has gone."""
    for pause in (0, 0.2, 0.6):
        sleep(pause)
        yield


def _first_look(seen: Evidence) -> bool:
    """Returns whether the link could be tapped."""
    if seen.display._core.is_serial:
        seen.holders = holders(seen.display._core.address)
    if not seen.holders and (tap := open_tap(seen.display, seen.timeout)):
        with closing(tap):
            listen(tap, seen)
        return True
    _ask_library(seen, seen.timeout)
    if seen.delay is None and not (seen.obstacle or seen.holders):
        # The pause lets a late reply pass, which would make the next seem early.
        sleep(patience(seen.timeout) - seen.timeout)
        _ask_library(seen, patience(seen.timeout))
    return False


def _ask_library(seen: Evidence, timeout: float) -> None:
    display, start = seen.display, monotonic()
    try:
        with Display._class_of(FAMILY)(
            display.address,
            display.id,
            timeout=timeout,
            retries=0,
            baudrate=display._core.baudrate,
            expect_reply=True,
        ) as stand_in:
            stand_in.get("power")
    except UnreachableError as error:
        seen.obstacle = error
        return
    except NoReplyError as error:
        seen.rounds.append(Heard(error.heard))
        seen.asked.add(display.id)
        return
    except PanelwireError:
        pass  # A refusal is an answer too.
    seen.delay = monotonic() - start


def _identify(seen: Evidence, ids: list[int], timeout: float) -> list[Found]:
    """Asks IDs that have answered what they are."""
    display = seen.display
    for _ in _tries():
        with suppress(PanelwireError):
            if found := scan(
                display.address, ids, timeout=timeout, baudrate=display._core.baudrate
            ):
                return found
    return []


def _look_elsewhere(seen: Evidence, tapped: bool) -> None:
    """Looks under other IDs, then at other rates, until something answers."""
    display, wait = seen.display, min(seen.timeout, REPLY_TIME)
    address, rate = display.address, display._core.baudrate
    if ids := [id for id in seen.other_ids if id and any(h.answers(id) for h in seen.rounds)]:
        seen.neighbours = _identify(seen, ids, patience(seen.timeout)) or [
            Found(address, id, None, None) for id in ids
        ]
    elif seen.other_ids and not (tapped and display.id):
        with progress_bar("Trying other IDs") as progress:
            seen.neighbours = scan(
                address, seen.other_ids, timeout=wait, baudrate=rate, progress=progress
            )
    if seen.neighbours:
        return
    seen.answers_id_0 = bool(scan(address, [0], timeout=wait, baudrate=rate))
    if seen.answers_id_0 or not display._core.is_serial:
        return
    for other in (other for other in _RATES if other != rate):
        if found := scan(address, sorted({display.id, 1}), timeout=wait, baudrate=other):
            seen.at_other_rate = other, found[-1]
            return
