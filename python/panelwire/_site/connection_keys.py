"""The keys that say which display a row is and how to connect to it, and their parsers."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

from .. import _core
from .._display.base import BaseDisplay
from .._errors import InvalidValueError
from .._model import checks
from .._model.tables import ANY_FAMILY
from .cell_text import is_unfinished


def _whole(name: str, low: int, high: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        # A spreadsheet may write 1 as 1.0. Only a baud rate may have a thousands separator.
        plain = re.sub(r"[.,]00?$", "", text)
        plain = re.sub(r"[., ](?=\d{3}$)", "", plain) if name == "baudrate" else plain
        return checks.whole(
            name, int(plain) if re.fullmatch(r"[0-9]{1,9}", plain) else text, low, high
        )

    return parse


def _switch(name: str, text: str) -> object:
    try:
        return _core.parse(ANY_FAMILY, "power", text)
    except InvalidValueError:
        raise InvalidValueError(f"{name} must be yes or no, not {text!r}") from None


def _wake_to(text: str) -> str:
    BaseDisplay("localhost", wake_to=text)
    return text


def _address(text: str) -> str:
    if not text:
        raise InvalidValueError("the address is missing")
    if found := re.fullmatch(r"((?:\d{1,3}\.){3}(\d{1,3}))/([89]|[12]\d|3[0-2])", text):
        last, prefix = int(found[2]), int(found[3])
        # A host with its prefix length, unless it is a whole network, or a pair such as .20/21.
        if (last or prefix < 24) and (prefix != last + 1 or prefix % 8 == 0):
            return found[1]
    if is_unfinished(text) and re.match(r"(?i)[\d.]*(?:x+|n+|[?*]+)(?:\.|$)|[\d.]+\d *[-/,]", text):
        raise InvalidValueError(
            f"{text!r} is not one address. Give each display a row with its own, or start the "
            "row with #"
        )
    # A spreadsheet that took the dots for thousands separators shows them as its own.
    return text.replace(",", ".") if re.fullmatch(r"\d{1,3}(?:,\d{3}){3}", text) else text


PARSERS: dict[str, Callable[[str], Any]] = {
    "name": str,
    "address": _address,
    "port": _whole("port", 1, 65535),
    "id": _whole("id", 0, 255),
    "family": _core.family_key,
    "mac": lambda text: BaseDisplay("localhost", mac=text).mac,
    "baudrate": _whole("baudrate", 50, 4_000_000),
    "tiling_base": _whole("tiling_base", 5, 15),
    "retries": _whole("retries", 0, _core.MOST_RETRIES),
    "wake_to": _wake_to,
    "secured_pin": checks.pin,
    **{key: partial(_switch, key) for key in ("expect_reply", "tiling_swapped")},
    **{key: partial(checks.duration, key) for key in ("timeout", "gap", "warm_up")},
}


def with_port(address: str, port: int) -> str:
    """The address with this port, unless it can take none."""
    host = address.rpartition("://")[2]
    if re.fullmatch(r"(?i)[^:]*:\d+|\[.*\]:\d+|com\d+|.*[/\\].*|", host):
        return address
    return f"[{host}]:{port}" if ":" in host and "[" not in host else f"{address}:{port}"
