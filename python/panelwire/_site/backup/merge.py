"""Merges what the existing file says about a display into the new row of that display."""

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache

from ..._display.base import BaseDisplay
from ..._errors import PanelwireError
from ..._jobs import spelt, write
from ..._model.tables import WRITABLE
from ..columns import writable
from ..connection_keys import with_port
from .existing import Entry
from .records import label_for, saved_names, storable, unique
from .serialize import Record

_SETTINGS = frozenset(WRITABLE)
_IDENTITY = ("name", "address", "port", "id")


def name_of(entry: Entry) -> str:
    return entry.cells.get("name") or f"{entry.cells.get('id', 1)}@{entry.cells.get('address')}"


@lru_cache(maxsize=256)
def _canonical_address(address: str) -> str:
    return BaseDisplay(address)._core.address


def _place(entry: Entry) -> tuple[str, int] | None:
    """The address and ID, spelt as the native module does."""
    cells = entry.cells
    with suppress(PanelwireError, ValueError, KeyError, OverflowError):
        address = cells["address"]
        if "port" in cells:
            address = with_port(address, int(float(cells["port"])))
        return _canonical_address(address), int(float(cells.get("id", 1)))
    return None


def match(
    displays: Sequence[BaseDisplay], entries: list[Entry], suffix: str
) -> tuple[list[Entry | None], list[Entry]]:
    """The entry of each display, and the entries of other displays."""
    found: list[Entry | None] = [None] * len(displays)
    if not entries:
        return found, []
    places = [(display._core.address, display.id) for display in displays]
    ours = list(zip(saved_names(displays, suffix), places, strict=True))
    left = {number: (name_of(entry), _place(entry)) for number, entry in enumerate(entries)}
    # Match by name and place (address and ID), then by place alone, then by name alone.
    # Each sim:// is a separate display, so a named one is never matched by its place alone.
    for part in (slice(0, 2), slice(1, 2), slice(0, 1)):
        index = {key[part]: number for number, key in left.items()}
        for at, key in enumerate(ours):
            if found[at] or (part.start and key[1][0].startswith("sim://") and displays[at]._name):
                continue
            if (number := index.pop(key[part], None)) is not None:
                found[at] = entries[number]
                del left[number]
    read = [entry and entry.of(d.family) for d, entry in zip(displays, found, strict=True)]
    return read, [entries[number].of(None) for number in left]


def stray(displays: Sequence[BaseDisplay], others: list[Entry]) -> Entry | None:
    """The first of the other entries that has no address and ID of its own."""
    taken = {(display._core.address, display.id) for display in displays} if others else set()
    for entry in others:
        place = _place(entry)
        if not place or (place in taken and not place[0].startswith("sim://")):
            return entry
        taken.add(place)
    return None


def has_settings(entry: Entry) -> bool:
    return not _SETTINGS.isdisjoint(entry.cells.keys() - entry.defaults)


def _fits(family: str, row: Record, key: str, text: str) -> bool:
    """Whether the row can still be loaded and applied with this setting."""
    cells = {name: str(value) for name, value in row.items() if name in writable(family)}
    return not write(spelt(cells | {key: text}), verify=True).faults(family)


def _cell(key: str, text: str) -> str | int:
    is_number = (
        text.isdecimal() and len(text) < 8 and key not in ("group", "address", "secured_pin")
    )
    return int(text) if is_number else text


def _carry_over(
    row: Record, entry: Entry, family: str | None, suffix: str, earlier: dict[str, str]
) -> list[str]:
    """Adds to `row` whatever only `entry` has, and lists it. What cannot stay becomes a label."""
    kept: dict[str, str] = {}
    for heading, text in entry.labels.items():
        if (key := label_for(family, heading, text, suffix)) not in row:
            row[key], kept[key] = storable(text, suffix), key
    for key, text in entry.cells.items():
        if key in row or key in _IDENTITY:
            continue
        if key not in _SETTINGS or not family or _fits(family, row, key, text):
            row[key], kept[key] = _cell(key, text), key
        elif key not in entry.defaults:
            earlier[key] = text
    for key, text in earlier.items():
        heading = label_for(family, f"earlier value of {key}", text, suffix)
        row[heading], kept[heading] = text, f"{key} (as the label {heading!r})"
    # The label with a setting's earlier value is dropped once the setting is saved again.
    for heading in [h for h in row if h.startswith("earlier value of ")]:
        if (key := heading.rpartition(" ")[2]) in _SETTINGS and key in row:
            del row[heading]
            kept.pop(heading, None)
    # No backup saves a PIN, so keeping the file's is nothing to report.
    return [what for what in kept.values() if what != "secured_pin"]


def merge(
    display: BaseDisplay, row: Record, entry: Entry, suffix: str, names: set[str]
) -> list[str]:
    """Completes a display's new row from its entry, and lists what it took."""
    earlier = {}
    name = entry.cells.get("name")
    if name and name != row["name"]:
        if not display._name and name not in names:
            row["name"] = name
            names.add(name)
        elif name != f"{display.id}@{entry.cells.get('address')}":
            earlier["name"] = name
    if _place(entry) != (display._core.address, display.id) and "address" in entry.cells:
        port = f":{entry.cells['port']}" if "port" in entry.cells else ""
        earlier["address"] = f"{entry.cells.get('id', 1)}@{entry.cells['address']}{port}"
    return _carry_over(row, entry, display.family or entry.family, suffix, earlier)


def row_of(entry: Entry, suffix: str, names: set[str]) -> Record:
    """The row of a display that is not in the fleet."""
    row: Record = {key: _cell(key, entry.cells[key]) for key in _IDENTITY if key in entry.cells}
    row["name"] = name = unique(name_of(entry), names)
    names.add(name)
    _carry_over(row, entry, entry.family, suffix, {})
    return row
