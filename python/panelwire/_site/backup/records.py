"""Displays and what was read from them, as rows that `load` gives back unchanged."""

import re
from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import count
from typing import Any

from ... import _core
from ..._display.base import BaseDisplay
from ..._errors import SiteFileError
from ..._model.escaping import visible
from ..._model.tables import TABLES
from ..columns import Choices, clean, known_key
from ..load import parse
from ..model import Findings, misread_as
from .serialize import Extras, Record, serialize

OPTIONS = (
    "timeout",
    "retries",
    "baudrate",
    "gap",
    "mac",
    "wake_to",
    "expect_reply",
    "warm_up",
    "tiling_base",
    "tiling_swapped",
)
_USUAL = BaseDisplay.__init__.__kwdefaults__ or {}
_SAMPLE: Record = {"name": "a", "address": "10.0.0.1", "id": 1, "family": "hx"}
# In a sheet, these could pass for a remark, a placeholder or a total.
_ODD_NAME = re.compile(r"(?i)^\W|^\D{1,4}$|total|sum|gesamt|none|unknown")


def storable(text: str, suffix: str) -> str:
    """The text as loading will give it. Only TOML has a way to write control codes."""
    if suffix != ".toml" and not text.isprintable():
        text = re.sub(r"[^\t\n]+", lambda run: visible(run[0]), text)
    return clean(text)


def _reads_back(suffix: str, key: str, text: str, is_label: bool) -> bool:
    """Whether the text loads unchanged under this key, tried on a one-row file in memory."""
    suffix = suffix if suffix == ".toml" else ".csv"
    trial = serialize(suffix, [_SAMPLE | {key: text}], Extras())
    findings = Findings()
    try:
        rows = parse(f"trial{suffix}", trial, None, None, Choices(None), findings)
    except SiteFileError:
        return False
    if findings.faults or findings.doubts or len(rows) != 1:
        return False
    return (rows[0].labels if is_label else rows[0].texts).get(key) == text


@lru_cache(maxsize=4096)
def label_heading(heading: str, suffix: str) -> str:
    """The heading, or one like it if it would be taken for a column of ours."""
    if heading == "group":
        return heading
    plain = storable(heading, suffix)
    tries = [plain, f"label {plain}".strip(), f"the label that was called {plain}".strip()]
    free = (h for h in tries if h and not known_key(h) and _reads_back(suffix, h, "1", True))
    return next(free, f"label {plain.encode().hex()}")


def label_for(family: str | None, heading: str, text: str, suffix: str) -> str:
    """A heading from `label_heading` that this family does not take for a setting either."""
    while misread_as(family, free := label_heading(heading, suffix), text):
        heading = f"label {free}"
    return free


def unique(text: str, taken: Container[str]) -> str:
    if text not in taken:
        return text
    return next(other for number in count(2) if (other := f"{text} ({number})") not in taken)


def _name(display: BaseDisplay, suffix: str) -> str:
    name = storable(display.name, suffix) or f"{display.id}@{display.address}"
    if (
        suffix != ".toml"
        and _ODD_NAME.search(name)
        and not _reads_back(suffix, "name", name, False)
    ):
        return f"display {name}"
    return name


def saved_names(displays: Iterable[BaseDisplay], suffix: str) -> list[str]:
    names: dict[str, None] = {}
    for display in displays:
        names[unique(_name(display, suffix), names)] = None
    return list(names)


def _is_slow(family: str | None) -> bool:
    """Whether a display of this family, if it is known, waits longer than the usual timeout."""
    return family is None or TABLES[family]["is_slow"]


def _link(display: BaseDisplay) -> Record:
    row: Record = {"address": display.address, "id": display.id}
    if family := display.family:
        row["family"] = family
    options: dict[str, Any] = dict(display._core.options)
    for key, value in ((key, options[key]) for key in OPTIONS):
        # A timeout of the usual length holds only if it is given, on a make that gets a longer one.
        matters = (key == "baudrate" and display._core.is_serial) or (
            key == "timeout" and not options["timeout_is_default"] and _is_slow(family)
        )
        if value is None or (value == _USUAL[key] and not matters):
            continue
        if isinstance(value, float):
            # With its unit, a time is no number for a spreadsheet to respell.
            row[key] = f"{value:.6f}".rstrip("0").rstrip(".") + "s"
        else:
            row[key] = "on" if isinstance(value, bool) else value
    return row


def records(
    displays: Sequence[BaseDisplay],
    found: Iterable[tuple[Mapping[str, str], Iterable[tuple[str, object]]]],
    suffix: str,
    note: Callable[[str], None],
) -> list[Record]:
    """A row for each display, given its labels and its values in their native form."""
    rows: list[Record] = []
    # Each setting's last value and its text: the next display usually has the same.
    last: dict[str, tuple[object, str]] = {}
    names = saved_names(displays, suffix)
    for display, name, (labels, values) in zip(displays, names, found, strict=True):
        if name != display.name:
            note(f"the name {display.name!r} is saved as {name!r}")
        row: Record = {"name": name, **_link(display)}
        rows.append(row)
        for heading, label in labels.items():
            if text := storable(label, suffix):
                row[key := unique(label_for(display.family, heading, text, suffix), row)] = text
                if key != heading:
                    note(f"the label {heading!r} is saved as {key!r}")
        for key, value in values:
            if type(value) is int:
                row[key] = value
                continue
            if key not in last or last[key][0] != value:
                last[key] = value, _core.spell(key, value)
            row[key] = last[key][1]
    return rows
