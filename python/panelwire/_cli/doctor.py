"""The `doctor` command: finds out why nothing answers, with harmless reads."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import click

from .._display.blocking import Display
from .._display.codec import decode, spaced
from .._display.discover import CHAIN_IDS, Found, scan
from .._errors import NoReplyError, PanelwireError, RefusedError, UnreachableError
from .._model.tables import TABLES
from .options import given, parse_ids, targeted
from .output import entry, progress_bar, say, show_json
from .targets import open_target

_READ_POWER = 0x19
_RATES = (9600, 115200, 19200, 38400, 57600, 4800, 2400)
_QUICK = 0.25


class Finding(NamedTuple):
    code: str
    advice: str


def _what(found: Found) -> str:
    return (
        f"{found.model} (family {found.family})"
        if found.family
        else f"an unknown model ({found.model or 'no label'})"
    )


def _answering(display: Display, timeout: float) -> Finding:
    found = scan(display.address, [display.id], timeout=timeout, baudrate=display._core.baudrate)
    if not found or not found[0].family:
        label = f" as {_what(found[0])}" if found else ""
        return Finding(
            "ok" if display.family else "unknown_model",
            f"It answers{label}, but its family cannot be detected. Name one with --family.",
        )
    if display.family not in (None, found[0].family):
        return Finding(
            "other_family",
            f"It is {_what(found[0])}, not {display.family}. Use --family {found[0].family}.",
        )
    return Finding("ok", f"It answers, and is {_what(found[0])}.")


def _elsewhere(display: Display, ids: list[int], timeout: float) -> Iterator[Finding]:
    """Looks under other IDs, then at other rates."""
    address, rate = display.address, display._core.baudrate
    with progress_bar("Trying other IDs") as progress:
        found = scan(address, ids, timeout=timeout, baudrate=rate, progress=progress)
    if found:
        listed = ", ".join(f"ID {one.id} is {_what(one)}" for one in found)
        yield Finding(
            "other_id",
            f"ID {display.id} is silent, but {listed}. Use {found[0].id}@{address}, or change "
            "the monitor ID in the display's menu.",
        )
    if scan(address, [0], timeout=timeout, baudrate=rate):
        yield Finding(
            "other_id",
            f"Something answers ID 0. Use 0@{address} --expect-reply, or look up the monitor "
            "ID in the display's menu.",
        )
    for other in (other for other in _RATES if display._core.is_serial and other != rate):
        if found := scan(address, [display.id, 1], timeout=timeout, baudrate=other):
            yield Finding(
                "other_baudrate",
                f"ID {found[0].id} answers at {other} baud. Use --baudrate {other}.",
            )


def _silent(display: Display, heard: bytes, ids: list[int]) -> Finding:
    parts = decode(next(iter(TABLES)), heard) if heard else []
    if parts and all(part.direction == "request" for part in parts):
        return Finding(
            "echo",
            "Only our own echo comes back. Look for a loopback plug, pins 2 and 3 touching, "
            "a gateway in echo mode, or a cable in the display's RS-232 OUT.",
        )
    if heard:
        return Finding(
            "noise",
            f"Bytes come back, but no reply ({spaced(heard[:12])}). The baud rate is wrong, "
            "or this is some other kind of device.",
        )
    wiring = (
        "that the cable is a null-modem one and goes to RS-232 IN"
        if display._core.is_serial
        else "a serial gateway's baud rate and null-modem cable, if there is one"
    )
    return Finding(
        "silent",
        f"The link is open, but silent, also under {len(ids)} other IDs (--ids 1-255 tries "
        f"all). Check the RS-232/LAN choice in the display's menu, {wiring}, and that the "
        "display is not in deep standby.",
    )


def _examine(display: Display, ids: list[int]) -> Finding:
    timeout, heard = given("timeout") or 1.0, b""
    probe = Display(
        display.address,
        display.id,
        timeout=timeout,
        baudrate=display._core.baudrate,
        expect_reply=True,
    )
    try:
        with probe, suppress(RefusedError):
            probe.send(_READ_POWER)
    except UnreachableError as error:
        advice = str(error).split(f" on ID {display.id}: ", 1)[-1]
        return Finding(
            "unreachable" if error.reason in ("timeout", "other") else error.reason,
            f"It cannot be opened: {advice}.",
        )
    except NoReplyError as error:
        heard = error.heard
    else:
        return _answering(display, timeout)
    others = [id for id in ids if id != display.id] or [display.id]
    with suppress(PanelwireError):
        for finding in _elsewhere(display, others, min(timeout, _QUICK)):
            return finding
    return _silent(display, heard, others)


@click.command()
@targeted
@click.option(
    "--ids",
    default=f"{CHAIN_IDS[0]}-{CHAIN_IDS[-1]}",
    show_default=True,
    help="The other IDs to try.",
)
def doctor(target: str, ids: str) -> int:
    """Find out why a display does not answer.

    It checks the port, other IDs and other baud rates with harmless reads, and says what to do.

    \b
    Example:
      panelwire doctor 3@/dev/ttyUSB0
    """
    fleet, tried, listed = open_target(target), parse_ids(ids), []
    # The port has to be free, to be opened at other rates.
    fleet.close()
    for display in fleet:
        code, advice = _examine(display, tried)
        listed.append(
            entry(
                display,
                {"finding": code, "advice": advice},
                {} if code == "ok" else {"display": advice},
            )
        )
        if not given("json"):
            say(f"{display.name}: {advice}", "green" if code == "ok" else "yellow")
    if given("json"):
        show_json(listed)
    return int(any(one["errors"] for one in listed))
