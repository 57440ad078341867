"""Collects the evidence on one display, with harmless reads."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from time import monotonic, sleep

from ...._display.blocking import Display
from ...._display.discover import Found, scan
from ...._errors import NoReplyError, PanelwireError, UnreachableError
from ...._model.tables import TABLES
from ...._native.calls import wait as finish
from ...._site.connection_keys import with_port
from ...output.terminal import progress_bar
from ...targets import PROBERS, protocol_of
from .evidence import Evidence
from .frames import Heard
from .holders import holders
from .listen import REPLY_TIME, listen, patience
from .tap import open_tap

_RATES = (9600, 115200, 19200, 38400, 57600, 4800, 2400)
_BETWEEN_PROTOCOLS = 0.3
"""A serial line has no new connection, so only quiet lets a display drop half a frame."""


def gather(display: Display, ids: list[int], timeout: float) -> Evidence:
    seen, tapped = _find_protocol(display, [id for id in ids if id != display.id], timeout)
    if seen.obstacle or seen.turned_away or seen.slow or _is_disturbed(seen):
        return seen
    if seen.delay is not None:
        seen.identity = next(iter(_identify(seen, [display.id], timeout)), None)
        if not (seen.identity and seen.identity.family):
            _ask_if_unsupported(seen, timeout)
    else:
        # A search that could not open the port again has shown nothing.
        with _noting(seen, "secured", "busy"):
            _look_elsewhere(seen, tapped)
    return seen


@contextmanager
def _noting(seen: Evidence, *reasons: str) -> Iterator[None]:
    """Passes over the library's errors, but for obstacles that are a finding in themselves."""
    try:
        yield
    except PanelwireError as error:
        if isinstance(error, UnreachableError) and error.reason in reasons:
            seen.obstacle = error


def _is_disturbed(seen: Evidence) -> bool:
    return bool(seen.holders or seen.telnet or seen.doubled or seen.garbled or seen.foreign)


def _find_protocol(display: Display, others: list[int], timeout: float) -> tuple[Evidence, bool]:
    """Probes in each protocol, the named family's first, until one is understood."""
    named = display.family and protocol_of(display.family)
    probers = sorted(PROBERS, key=lambda family: protocol_of(family) != named)
    looks: list[tuple[Evidence, bool]] = []
    for prober in probers:
        target = _at_port(display, TABLES[prober]["port"])
        if any(s.obstacle and s.display.address == target.address for s, _ in looks):
            continue
        if looks:
            sleep(_BETWEEN_PROTOCOLS)
        # The later protocols share their wait, or each would add as much to a silent address.
        wait = max(timeout, patience(timeout) / len(probers)) if looks else patience(timeout)
        for _ in _tries():
            seen = Evidence(target, timeout, others, prober, wait)
            tapped = _first_look(seen)
            if not (seen.turned_away or (seen.obstacle and seen.obstacle.reason == "refused")):
                break
        if seen.banner and not seen.understood:
            _ask_if_secured(seen)
        # Junk may pass for frames of a protocol that was only tried for want of an answer.
        if seen.understood or seen.secured or (not looks and _is_disturbed(seen)):
            return seen, tapped
        looks.append((seen, tapped))
    return next((look for look in looks if not look[0].obstacle), looks[0])


def _at_port(display: Display, port: int) -> Display:
    """The display at this port, unless its address names one or can have none."""
    core = display._core
    if core.is_serial or core.address.startswith("sim://") or core.address.endswith(f":{port}"):
        return display
    if (address := with_port(display.address, port)) == display.address:
        return display
    with type(display)(address, display.id, baudrate=core.baudrate) as moved:
        return moved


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
        sleep(seen.patience - seen.timeout)
        _ask_library(seen, seen.patience)
    return False


def _ask_library(seen: Evidence, timeout: float) -> None:
    display, start = seen.display, monotonic()
    try:
        with Display._class_of(seen.prober)(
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
        seen.rounds.append(Heard(seen.prober, error.heard))
        seen.asked.add(display.id)
        return
    except PanelwireError:
        pass  # A refusal is an answer too.
    seen.delay = monotonic() - start


def _identify(seen: Evidence, ids: list[int], timeout: float) -> list[Found]:
    """Asks IDs that have answered what they are."""
    display = seen.display
    for _ in _tries():
        with _noting(seen, "secured"):
            if found := scan(
                display.address, ids, timeout=timeout, baudrate=display._core.baudrate
            ):
                return found
    return []


def _ask_if_unsupported(seen: Evidence, timeout: float) -> None:
    """The library also recognises dialects that no family speaks, and so no probe of ours."""
    display, rate = seen.display, seen.display._core.baudrate
    with (
        _noting(seen, "secured"),
        Display(display.address, display.id, timeout=timeout, retries=0, baudrate=rate) as unknown,
    ):
        seen.unsupported = finish(unknown._core.identify())[2]


def _ask_if_secured(seen: Evidence) -> None:
    """The greeting of secured mode looks like any banner, and only the library tells them apart."""
    display, wait = seen.display, min(seen.timeout, REPLY_TIME)
    with (
        _noting(seen, "secured"),
        Display._class_of(seen.prober)(
            display.address, display.id, timeout=wait, retries=0, expect_reply=True
        ) as stand_in,
    ):
        stand_in.get("power")


def _look_elsewhere(seen: Evidence, tapped: bool) -> None:
    """Looks under other IDs, then at other rates, until something answers."""
    display, wait = seen.display, min(seen.timeout, REPLY_TIME)
    address, rate = display.address, display._core.baudrate
    if ids := seen.others_heard:
        seen.neighbours = _identify(seen, ids, patience(seen.timeout)) or [
            Found(address, id, None, None) for id in ids
        ]
    elif seen.other_ids and not (tapped and display.id != seen.broadcast):
        with progress_bar("Trying other IDs") as progress:
            seen.neighbours = scan(
                address, seen.other_ids, timeout=wait, baudrate=rate, progress=progress
            )
    if seen.neighbours:
        return
    seen.answers_broadcast = bool(scan(address, [seen.broadcast], timeout=wait, baudrate=rate))
    if seen.answers_broadcast:
        return
    _ask_if_unsupported(seen, wait)
    if seen.unsupported or not display._core.is_serial:
        return
    for other in (other for other in _RATES if other != rate):
        if found := scan(address, sorted({display.id, 1}), timeout=wait, baudrate=other):
            seen.at_other_rate = other, found[-1]
            return
