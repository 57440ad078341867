"""Collects the evidence on one display, with harmless reads."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from time import monotonic, sleep

from ...._display.blocking import Display
from ...._display.discover import Found, scan
from ...._errors import NoReplyError, PanelwireError, UnreachableError
from ...._model.tables import TABLES
from ...._native.calls import run
from ...._site.connection_keys import with_port
from ...output.terminal import progress_bar
from ...targets import PROBE_FAMILIES, protocol_of
from . import access
from .evidence import Evidence
from .frames import Heard
from .holders import holders
from .listen import REPLY_TIME, listen, longest_wait
from .tap import open_tap

_RATES = (9600, 115200, 19200, 38400, 57600, 4800, 2400)
_FACTORY_IDS = (0, 255)
"""Where 0 is no broadcast, displays come with it. Old Samsung models spell it 255."""
_BETWEEN_PROTOCOLS = 0.3
"""A serial line has no new connection, so only quiet lets a display drop half a frame."""


def gather(display: Display, ids: list[int]) -> Evidence:
    seen, tapped = _find_protocol(display, ids)
    if seen.open_error or seen.hung_up or seen.slow or _has_interference(seen):
        return seen
    if seen.delay is not None:
        seen.identity = next(iter(_ask_models(seen, [display.id], seen.timeout)), None)
        if not (seen.identity and seen.identity.family):
            _ask_if_unsupported(seen, seen.timeout)
    else:
        # A search that could not open the port again has shown nothing.
        with _ignoring_errors(seen, "secured", "busy"):
            _try_other_ids_and_rates(seen, tapped)
    return seen


@contextmanager
def _ignoring_errors(seen: Evidence, *reasons: str) -> Iterator[None]:
    """Ignores the library's errors, but records a failure to open for one of these `reasons`."""
    try:
        yield
    except PanelwireError as error:
        if isinstance(error, UnreachableError) and error.reason in reasons:
            seen.open_error = error


def _has_interference(seen: Evidence) -> bool:
    return bool(seen.holders or seen.telnet or seen.doubled or seen.garbled or seen.foreign)


def _find_protocol(display: Display, others: list[int]) -> tuple[Evidence, bool]:
    """Probes in each protocol, the likeliest first, until one is understood.

    Also says whether the link could be tapped.
    """
    named = display.family and protocol_of(display.family)
    families = sorted(
        (family for family in PROBE_FAMILIES if display.id <= TABLES[family]["highest_id"]),
        key=lambda family: (
            protocol_of(family) != named,
            not display.address.endswith(f":{TABLES[family]['port']}"),
        ),
    )
    line = bytearray()
    tried: list[tuple[Evidence, bool]] = []
    while families:
        probe_family = families.pop(0)
        target = _at_port(display, TABLES[probe_family]["port"])
        if any(s.open_error and s.display.address == target.address for s, _ in tried):
            continue
        if tried:
            sleep(_BETWEEN_PROTOCOLS)
        timeout = access.timeout_as(display, probe_family)
        # The later protocols share their wait, or each would add as much to a silent address.
        wait = (
            max(timeout, longest_wait(timeout) / len(PROBE_FAMILIES))
            if tried
            else longest_wait(timeout)
        )
        factory = _FACTORY_IDS if TABLES[probe_family]["broadcast"] != 0 else ()
        possible = [id for id in others if id <= TABLES[probe_family]["highest_id"]]
        ids = [id for id in dict.fromkeys([*factory, *possible]) if id != display.id]
        for _ in _attempts():
            seen = Evidence(target, timeout, ids, probe_family, wait, line)
            tapped = _probe_link(seen)
            if not (seen.hung_up or (seen.open_error and seen.open_error.reason == "refused")):
                break
        # A TLS server may answer a probe with an alert, after which its greeting is no plain text.
        if (seen.banner or (seen.hung_up and seen.junk)) and not seen.understood:
            _ask_if_secured(seen)
        if seen.secured and access.secured_pin(display):
            return _log_in(target, others, timeout), False
        # Interference counts only in the first protocol: in later ones, junk may pass for frames.
        if seen.understood or seen.secured or (not tried and _has_interference(seen)):
            return seen, tapped
        tried.append((seen, tapped))
        if len(tried) == 1 and not (seen.open_error or seen.hung_up or seen.junk):
            # One quick probe in each protocol may spare the long search in the wrong ones.
            heard = _protocol_that_answers(seen)
            families.sort(key=lambda family: protocol_of(family) != heard)
    return next((one for one in tried if not one[0].open_error), tried[0])


def _protocol_that_answers(seen: Evidence) -> str | None:
    display, rate = seen.display, access.connection(seen.display).baudrate
    with _ignoring_errors(seen):
        found = scan(
            display.address, [display.id], baudrate=rate, secured_pin=access.secured_pin(display)
        )
        return next((protocol_of(one.family) for one in found if one.family), None)
    return None


def _log_in(display: Display, others: list[int], timeout: float) -> Evidence:
    """Only the library can get inside the secured mode, so there is no tap."""
    ids = [id for id in dict.fromkeys([*_FACTORY_IDS, *others]) if id != display.id]
    seen = Evidence(display, timeout, ids, "samsung", longest_wait(timeout))
    _ask_library(seen, seen.longest_wait)
    return seen


def _at_port(display: Display, port: int) -> Display:
    """The display at this port, unless its address names one or can have none."""
    link = access.connection(display)
    if link.is_serial or link.address.startswith("sim://") or link.address.endswith(f":{port}"):
        return display
    if (address := with_port(display.address, port)) == display.address:
        return display
    pin = access.secured_pin(display)
    with type(display)(address, display.id, baudrate=link.baudrate, secured_pin=pin) as moved:
        return moved


def _attempts() -> Iterator[None]:
    """A peer that takes one client may need a moment to see that our last connection has gone."""
    for pause in (0, 0.2, 0.6):
        sleep(pause)
        yield


def _probe_link(seen: Evidence) -> bool:
    """Returns whether the link could be tapped."""
    if access.connection(seen.display).is_serial:
        seen.holders = holders(access.connection(seen.display).address)
    if not seen.holders and (tap := open_tap(seen.display, seen.timeout)):
        with closing(tap):
            listen(tap, seen)
        return True
    _ask_library(seen, seen.timeout)
    if seen.delay is None and not (seen.open_error or seen.holders):
        # The pause lets a late reply pass, which would make the next seem early.
        sleep(seen.longest_wait - seen.timeout)
        _ask_library(seen, seen.longest_wait)
    return False


def _ask_library(seen: Evidence, timeout: float) -> None:
    display, start = seen.display, monotonic()
    try:
        with access.family_class(Display, seen.probe_family)(
            display.address,
            display.id,
            timeout=timeout,
            retries=0,
            baudrate=access.connection(display).baudrate,
            expect_reply=True,
            secured_pin=access.secured_pin(display),
        ) as stand_in:
            stand_in.get("power")
    except UnreachableError as error:
        seen.open_error = error
        return
    except NoReplyError as error:
        seen.rounds.append(Heard(seen.probe_family, error.heard))
        seen.asked.add(display.id)
        return
    except PanelwireError:
        pass  # A refusal is an answer too.
    seen.delay = monotonic() - start


def _ask_models(seen: Evidence, ids: list[int], timeout: float) -> list[Found]:
    """Asks IDs that have answered what they are."""
    display = seen.display
    for _ in _attempts():
        with _ignoring_errors(seen, "secured"):
            if found := scan(
                display.address,
                ids,
                timeout=timeout,
                baudrate=access.connection(display).baudrate,
                secured_pin=access.secured_pin(display),
            ):
                return found
    return []


def _ask_if_unsupported(seen: Evidence, timeout: float) -> None:
    """The library also recognises some dialects that no family speaks, which our probes miss."""
    display, rate = seen.display, access.connection(seen.display).baudrate
    with (
        _ignoring_errors(seen, "secured"),
        Display(
            display.address,
            display.id,
            timeout=timeout,
            retries=0,
            baudrate=rate,
            secured_pin=access.secured_pin(display),
        ) as unknown,
    ):
        seen.unsupported = run(access.unsupported_kind(unknown))


def _ask_if_secured(seen: Evidence) -> None:
    """The greeting of secured mode looks like any banner, and only the library tells them apart."""
    display, wait = seen.display, min(seen.timeout, REPLY_TIME)
    with (
        _ignoring_errors(seen, "secured"),
        access.without_pin(
            access.family_class(Display, seen.probe_family)(
                display.address, display.id, timeout=wait, retries=0, expect_reply=True
            )
        ) as stand_in,
    ):
        stand_in.get("power")


def _try_other_ids_and_rates(seen: Evidence, tapped: bool) -> None:
    """Looks under other IDs, then at other rates, until something answers."""
    display, wait = seen.display, min(seen.timeout, REPLY_TIME)
    address, rate = display.address, access.connection(display).baudrate
    pin = access.secured_pin(display)
    if ids := seen.others_heard:
        seen.neighbours = _ask_models(seen, ids, longest_wait(seen.timeout)) or [
            Found(address, id, None, None) for id in ids
        ]
    elif seen.other_ids and not (tapped and display.id != seen.broadcast):
        with progress_bar("Trying other IDs") as progress:
            seen.neighbours = scan(
                address,
                seen.other_ids,
                timeout=wait,
                baudrate=rate,
                progress=progress,
                secured_pin=pin,
            )
    if seen.neighbours:
        return
    last = {seen.broadcast, *(() if tapped else _FACTORY_IDS)}
    for one in scan(address, sorted(last), timeout=wait, baudrate=rate, secured_pin=pin):
        if one.id == (TABLES[one.family]["broadcast"] if one.family else seen.broadcast):
            seen.answers_broadcast = True
        elif not seen.answers_broadcast:
            seen.neighbours.append(one)
    if seen.answers_broadcast or seen.neighbours:
        return
    _ask_if_unsupported(seen, wait)
    if seen.unsupported or not access.connection(display).is_serial:
        return
    for other in (other for other in _RATES if other != rate):
        if found := scan(address, sorted({display.id, 1}), timeout=wait, baudrate=other):
            seen.at_other_rate = other, found[-1]
            return
