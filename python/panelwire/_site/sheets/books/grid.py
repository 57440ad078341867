"""A sheet as every format's reader gives it, and the limits that they share."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta

from ...model import MOST_DISPLAYS

MOST_CELLS = 100 * MOST_DISPLAYS
CURE = "Copy the displays into a workbook of their own"
TOO_MANY_CELLS = f"it has more than {MOST_CELLS:,} cells. {CURE}"
STRUCK = "\ufdd0"
"""Starts a text that is struck out. Unicode keeps this code for such private use."""


@dataclass
class Grid:
    title: str
    is_hidden: bool
    lines: Iterable[tuple[int, list[str]]]
    merges: Sequence[Sequence[int]] = ()
    """The first line, the last line and the first column's index of each merged area."""
    formulas: Sequence[tuple[int, int]] = ()
    """The line and column of each formula that was never calculated."""
    has_formats: bool = True
    """Without them, 100% cannot be told from 1."""


def text_of(value: object) -> str:
    """A cell's value as it was typed, as far as that can be told."""
    match value:
        case None:
            return ""
        case bool():
            return "true" if value else "false"
        case timedelta():
            minutes, seconds = divmod(round(value.total_seconds()), 60)
            return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
        case datetime() if value.year < 1905:
            return value.time().isoformat("seconds")
        case datetime():
            return value.isoformat(" ", "seconds")
        case time():
            return value.isoformat("seconds")
        case float() if value.is_integer():
            return str(int(value))
    return str(value)
