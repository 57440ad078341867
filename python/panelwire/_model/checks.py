"""Checks the types and ranges of arguments that are not settings."""

import os
import re
from collections.abc import Iterable
from operator import index
from typing import Any, TypeAlias, TypedDict

from .. import _core
from .._core import option as option
from .._errors import InvalidValueError

PathOrText: TypeAlias = str | os.PathLike[str]


class DefaultTimeout(float):
    """A timeout that the caller did not choose. The makes that answer slowly get a longer one."""


class Options(TypedDict, total=False):
    """The keywords that say how to reach a display."""

    timeout: float
    retries: int
    baudrate: int
    gap: float
    wake_to: str | None
    expect_reply: bool
    warm_up: float
    tiling_base: int
    tiling_swapped: bool
    secured_pin: str | None


class DisplayOptions(Options, total=False):
    """`Options`, and the keywords that belong to a single display."""

    name: str | None
    mac: str | None


def integer(value: Any) -> int | None:
    """Anything with `__index__` is a number; a bool is not."""
    if isinstance(value, bool) or is_numpy_bool(value):
        return None
    try:
        return index(value)
    except TypeError:
        return None


def is_numpy_bool(value: object) -> bool:
    """Whether it is what a bool becomes in a data frame."""
    return type(value).__module__ == "numpy" and type(value).__name__ in ("bool", "bool_")


def whole(name: str, value: object, low: int, high: int) -> int:
    number = integer(value)
    if number is None or not low <= number <= high:
        raise InvalidValueError(f"{name} must be {low}..{high}, not {value!r}")
    return number


def byte(name: str, value: object) -> int:
    return whole(name, value, 0, 255)


def baud(value: object) -> int:
    return whole(option("baudrate"), value, 1, 4_000_000)


def monitor_ids(ids: Iterable[int]) -> list[int]:
    if not isinstance(ids, Iterable) or not (found := [byte("id", id) for id in ids]):
        raise InvalidValueError(f"ids must be one or more IDs, like range(1, 10), not {ids!r}")
    return list(dict.fromkeys(found))


def seconds(name: str, value: object) -> float:
    number = value if isinstance(value, float) else integer(value)
    if number is None or not 0 <= number <= _core.LONGEST_WAIT:
        raise InvalidValueError(f"{name} must be 0..{_core.LONGEST_WAIT} seconds, not {value!r}")
    return float(number)


def duration(name: str, text: str) -> float:
    """The seconds in a text such as 500ms, 5, 1.5 s or 2m."""
    found = re.fullmatch(r"([0-9]*[.,]?[0-9]+) *(ms|s|m|h)?", text.strip().lower())
    scale = {"ms": 0.001, "m": 60, "h": 3600}.get(found[2], 1) if found else 0
    # 1,000 is a thousand in half the world.
    if found and not re.fullmatch(r"[1-9]\d*,\d{3}", found[1]):
        time = float(found[1].replace(",", ".")) * scale
        if time <= _core.LONGEST_WAIT:
            return time
    raise InvalidValueError(
        f"{name} must be a time of up to a day, like 500ms, 5s or 2m, not {text!r}"
    )


def flag(name: str, value: object) -> bool:
    if not isinstance(value, bool):
        raise InvalidValueError(f"{name} must be True or False, not {value!r}")
    return value


def text(name: str, value: object) -> str:
    if not isinstance(value, str) or re.search("[\ud800-\udfff]", value):
        raise InvalidValueError(f"{name} must be text, not {value!r}")
    return value


def optional_text(name: str, value: object) -> str | None:
    return None if value is None else text(name, value)


def address(value: object) -> str:
    """An address as text. A Path is always a serial port."""
    if not isinstance(value, os.PathLike):
        return text("address", value).strip()
    path = text("address", os.fspath(value))
    return path if re.fullmatch(r"(?i)com\d+:?|([a-z]:)?[/\\].*", path) else f"./{path}"


def family_key(family: object) -> str:
    """The key of a family that is given by key, name or class."""
    key = getattr(family, "family", None) if isinstance(family, type) else family
    return _core.family_key(text("family", key or family))


def wake_target(address: object, port: object) -> tuple[str | None, int | None]:
    return optional_text("address", address), None if port is None else whole(
        "port", port, 1, 65535
    )


def pin(value: object, name: str = "secured_pin") -> str:
    """The error leaves the value out, as it may be all but right."""
    if isinstance(value, str) and re.fullmatch(r"[0-9]{4,6}", value):
        return value
    raise InvalidValueError(f"{name} must be text of 4 to 6 digits, with any zeros in front")


def pin_from_environment() -> str | None:
    name = "PANELWIRE_SECURED_PIN"
    return pin(value, name) if (value := os.environ.get(name, "").strip()) else None


def link_options(
    timeout: object,
    retries: object,
    baudrate: object,
    gap: object,
    mac: object = None,
    wake_to: object = None,
    expect_reply: object = False,
    warm_up: object = 0,
    tiling_base: object = 15,
    tiling_swapped: object = False,
    secured_pin: object = None,
) -> "_core._Options":
    return {
        "timeout": seconds(option("timeout"), timeout),
        "timeout_is_default": isinstance(timeout, DefaultTimeout),
        "retries": whole(option("retries"), retries, 0, _core.MOST_RETRIES),
        "baudrate": baud(baudrate),
        "gap": seconds(option("gap"), gap),
        "mac": optional_text(option("mac"), mac),
        "wake_to": optional_text(option("wake_to"), wake_to),
        "expect_reply": flag("expect_reply", expect_reply),
        "warm_up": seconds(option("warm_up"), warm_up),
        "tiling_base": byte(option("tiling_base"), tiling_base),
        "tiling_swapped": flag("tiling_swapped", tiling_swapped),
        "secured_pin": pin_from_environment() if secured_pin is None else pin(secured_pin),
    }
