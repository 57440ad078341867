"""Choices, value types and times to the plain data of the native module, and back."""

import reprlib
from datetime import datetime, time
from typing import Any

from .checks import integer, is_numpy_bool
from .enum_builder import IDEA_OF, enum_of
from .enums import Day
from .values import Percent, Schedule, Tiling, Unknown


class _NoValue(Exception):
    """A value that no setting takes. It is passed on as text, for the native check to refuse."""


def _number(value: object) -> int:
    number = integer(value)
    if number is None or abs(number) >= 2**63:
        raise _NoValue
    return number


def _switch(value: object) -> bool:
    if isinstance(value, bool) or is_numpy_bool(value):
        return bool(value)
    raise _NoValue


def _time(value: object) -> tuple[int, int, int, int] | None:
    if value is None:
        return None
    if not isinstance(value, time) or value.tzinfo is not None:
        raise _NoValue
    return value.hour, value.minute, value.second, value.microsecond


def _plain(value: Any, nested: bool = False) -> object:
    match value:
        case None | bool() | str() | float():
            return value
        case Percent():
            return ("percent", value.value)
        case Unknown():
            return ("unknown", value.code)
        case tuple() | list() if not nested:
            return ("list", [_plain(item, nested=True) for item in value])
        case datetime() if value.tzinfo is None and isinstance(value.year, int):
            return ("clock", *value.timetuple()[:6])
        case Tiling():
            frame = value.frame_compensation
            widths = isinstance(frame, tuple) and len(frame) == 2 and tuple(map(_number, frame))
            place = map(_number, (value.columns, value.rows, value.position))
            return ("tiling", *place, widths or _switch(frame))
        case Schedule():
            days = [day in value.days for day in Day]
            when = (_time(value.start), _time(value.end), _plain(value.source), days)
            flags = (_switch(value.weekly), _switch(value.enabled))
            return ("schedule", *when, *flags, _number(value.tag))
    return bool(value) if is_numpy_bool(value) else _number(value)


def to_core(value: object) -> object:
    try:
        return _plain(value)
    except _NoValue:
        shorten = reprlib.Repr()
        shorten.maxother = 200
        return ("foreign", ascii(shorten.repr(value))[1:-1].replace("\\'", "'"))


def from_core(name: str, plain: Any) -> Any:
    """The value of the setting or parameter `name`."""
    if type(plain) is str and name in IDEA_OF:
        return enum_of(IDEA_OF[name])(plain)
    if type(plain) is not tuple:
        return plain
    tag, *parts = plain
    if tag == "list":
        return tuple(from_core(name, item) for item in parts[0])
    if tag == "schedule":
        start, end, source, days, *rest = parts
        chosen = [day for day, on in zip(Day, days, strict=True) if on]
        return Schedule(
            start and time(*start), end and time(*end), from_core(name, source), chosen, *rest
        )
    return {"unknown": Unknown, "percent": Percent, "tiling": Tiling, "clock": datetime}[tag](
        *parts
    )
