"""Restates the values that were saved from one family, for a display of another."""

from fractions import Fraction
from functools import cache
from math import floor

from .. import _core
from .._model.tables import NAMED


@cache
def _holds(family: str) -> "dict[str, _core.Holds]":
    return {row["holds"]["name"]: row["holds"] for row in NAMED[family]}


def missing_mode(name: str, saved_from: str, family: str) -> str | None:
    """Why a value would not hold on `family`, if that needs a mode which `saved_from` never had."""
    mode = next((row["only_under"] for row in NAMED[family] if row["row_name"] == name), None)
    if mode is None or mode[0] in _holds(saved_from):
        return None
    return f"{name} holds only while {mode[0]} is {mode[1]}"


def converted(name: str, text: str, saved_from: str, family: str) -> str | None:
    """The text for `family`, or None for a bare code, which means something else there.

    A level keeps its place in its range. A number with a unit is a measure, and stays.
    """
    old, new = _holds(saved_from).get(name), _holds(family).get(name)
    if not (old and new):
        return text
    if old["choices"] and "0x" in text.lower():
        return None
    if old["kind"] != "number" or old["unit"] or not (old["range"] and new["range"]):
        return text
    try:
        level = int(text)
    except ValueError:
        return text
    (low, high, _), (start, end, step) = old["range"], new["range"]
    steps = Fraction(level - low, high - low) * ((end - start) // step)
    return str(start + step * floor(steps + Fraction(1, 2)))
