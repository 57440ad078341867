"""Names the cause in the evidence. A cause is tried before those that it can mimic. No I/O."""

from math import ceil
from typing import NamedTuple

from ...._display.codec import spaced
from ...._display.discover import Found
from ...targets import protocol_of
from . import access
from .evidence import Evidence


class Finding(NamedTuple):
    code: str
    advice: str

    @property
    def works(self) -> bool:
        return self.code in ("ok", "banner")


def judge(seen: Evidence) -> Finding:
    return (
        _access_fault(seen)
        or _traffic_fault(seen)
        or _unsupported_kind(seen)
        or _about_answer(seen)
        or _found_elsewhere(seen)
        or _cause_of_silence(seen)
    )


def _model(found: Found) -> str:
    if found.family:
        return f"{found.model or 'a display that gives no model'} (family {found.family})"
    return f"an unknown model ({found.model or 'no model name'})"


def _access_fault(seen: Evidence) -> Finding | None:
    holders = ", ".join(seen.holders)
    if error := seen.open_error:
        why = ". ".join(error._sentences)
        if seen.secured:
            return Finding("secured", f"It cannot be controlled: {why}.")
        who = f" It is held by {holders}." if holders and error.reason == "busy" else ""
        return Finding(
            "unreachable" if error.reason in ("timeout", "other") else error.reason,
            f"It cannot be opened: {why}.{who}",
        )
    if seen.hung_up:
        saying = f', saying "{seen.banner}"' if seen.banner else ""
        return Finding(
            "busy",
            f"It accepts the connection and hangs up{saying}. A gateway does that while another "
            "client holds it: close that program. If there is none, check that the gateway can "
            "open its serial port.",
        )
    if holders or seen.bytes_stolen:
        return Finding(
            "shared_port",
            f"The port is also open in {holders or 'another process'}, which has not locked it "
            "and can take the replies. Close that program.",
        )
    return None


def _traffic_fault(seen: Evidence) -> Finding | None:
    renumber = "Give each its own monitor ID in its menu, connecting one at a time if need be."
    if seen.telnet:
        return Finding(
            "telnet",
            "The gateway is in Telnet mode, which loses every frame that holds the byte FF. Put "
            "it in raw TCP mode, without Telnet or RFC 2217.",
        )
    if seen.foreign:
        return Finding(
            "other_controller",
            "Frames pass that we neither sent nor asked for, so a second controller uses this "
            "link. Replies do not say who asked: stop it, or let the two take turns.",
        )
    if seen.doubled:
        return Finding(
            "duplicate_id",
            f"One request gets several replies, so several displays have one ID. {renumber}",
        )
    if seen.garbled:
        return Finding(
            "duplicate_id",
            "Replies come back garbled, as when several displays have one ID and answer "
            f"together. {renumber} If one alone is garbled too, look for interference on the line.",
        )
    return None


def _unsupported_kind(seen: Evidence) -> Finding | None:
    if not seen.unsupported:
        return None
    return Finding(
        "unsupported", f"It answers, but is {seen.unsupported}, which panelwire cannot control."
    )


def _about_answer(seen: Evidence) -> Finding | None:
    found, family = seen.identity, seen.display.family
    if seen.delay is None:
        return None
    if seen.slow:
        return Finding(
            "slow",
            f"It answers, but takes {seen.delay:.1f} s, and a reply is awaited for "
            f"{seen.timeout:g} s. Use --timeout {ceil(seen.delay * 1.5)}s.",
        )
    if (
        family
        and protocol_of(family) != protocol_of(seen.probe_family)
        and not (found and found.family)
    ):
        return Finding(
            "other_family",
            f"It speaks {protocol_of(seen.probe_family)}, which {family} does not. Name another "
            f"family with --family, such as {seen.probe_family}.",
        )
    if not found or not found.family:
        label = f" as {_model(found)}" if found else ""
        return Finding(
            "ok" if family else "unknown_model",
            f"It answers{label}, but its family cannot be detected. Name one with --family.",
        )
    if family not in (None, found.family):
        return Finding(
            "other_family", f"It is {_model(found)}, not {family}. Use --family {found.family}."
        )
    if seen.banner:
        return Finding(
            "banner",
            f"It answers, and is {_model(found)}. The gateway first sends a banner "
            f'("{seen.banner}"), which panelwire skips. Switch it off if another controller '
            "stumbles on it.",
        )
    return Finding("ok", f"It answers, and is {_model(found)}.")


def _found_elsewhere(seen: Evidence) -> Finding | None:
    address = seen.display.address
    if seen.neighbours:
        listed = ", ".join(f"ID {one.id} is {_model(one)}" for one in seen.neighbours)
        return Finding(
            "other_id",
            f"ID {seen.display.id} is silent, but {listed}. Use {seen.neighbours[0].id}@{address}, "
            "or change the monitor ID in the display's menu.",
        )
    if seen.answers_broadcast:
        return Finding(
            "other_id",
            f"Something answers ID {seen.broadcast}. Use {seen.broadcast}@{address} "
            "--expect-reply, or look up the monitor ID in the display's menu.",
        )
    if seen.at_other_rate:
        rate, found = seen.at_other_rate
        return Finding(
            "other_baudrate", f"ID {found.id} answers at {rate} baud. Use --baudrate {rate}."
        )
    return None


def _cause_of_silence(seen: Evidence) -> Finding:
    others = f"also under {len(seen.other_ids)} other IDs (--ids 1-255 tries all)"
    noise = seen.junk.removeprefix(seen.opening) if seen.banner else seen.junk
    if noise:
        return Finding(
            "noise",
            f"Bytes come back, but no reply ({spaced(noise[:12])}). The baud rate is wrong, "
            "or this is some other kind of device.",
        )
    if seen.echoed:
        return Finding(
            "echo",
            "Only our own echo comes back. Look for a loopback plug, pins 2 and 3 touching, "
            "a gateway in echo mode, or a cable in the display's RS-232 OUT.",
        )
    if seen.banner:
        return Finding(
            "banner_only",
            f'It sends a banner ("{seen.banner}"), and is then silent, {others}. Check that this '
            "is the gateway's raw data port, not its console or a login, and then its serial side "
            "and the RS-232/LAN choice in the display's menu.",
        )
    wiring = (
        "that the cable is a null-modem one and goes to RS-232 IN"
        if access.connection(seen.display).is_serial
        else "a serial gateway's baud rate and null-modem cable, if there is one"
    )
    return Finding(
        "silent",
        f"The link is open, but silent, {others}. Check the RS-232/LAN choice in the display's "
        f"menu, {wiring}, and that the display is not in deep standby.",
    )
