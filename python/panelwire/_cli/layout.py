"""Fits many displays on one screen. Everything here makes lines of text, and prints nothing."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import zip_longest
from operator import getitem

from .._model.escaping import visible

_GUTTER = " | "
_MOST_NAMED = 3
_MOST_VALUES = 8


def width(text: str) -> int:
    if text.isascii():
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


def padded(rows: Sequence[Sequence[object]]) -> Iterator[str]:
    """Each row as one line, all of one width. Cells repeat, so each is measured once."""
    columns = []
    for column in range(len(rows[0]) if rows else 0):
        shown = {cell: visible(cell) for cell in {row[column] for row in rows}}
        widest = max(map(width, shown.values()))
        columns.append({cell: text + " " * (widest - width(text)) for cell, text in shown.items()})
    return ("  ".join(map(getitem, columns, row)) for row in rows)


def side_by_side(
    header: Sequence[str], rows: Sequence[Sequence[object]], columns: int, height: int
) -> tuple[list[str], int]:
    """A table in as many blocks of `height` rows as fit, and how many rows those hold."""
    blocks: list[list[str]] = []
    for start in range(0, len(rows), height):
        block = list(padded([header, *rows[start : start + height]]))
        if blocks and width(_GUTTER.join(b[0] for b in [*blocks, block])) > columns:
            break
        blocks.append(block)
    lines = [_GUTTER.join(filter(None, parts)).rstrip() for parts in zip_longest(*blocks)]
    return lines, min(len(rows), len(blocks) * height)


def flowed(items: Iterable[str], columns: int, first: str = "", indent: str = "  ") -> list[str]:
    """The items with commas between them, in lines that break only between items."""
    lines: list[str] = []
    for item in map(visible, items):
        if not lines:
            lines.append(visible(first) + item)
        elif width(f"{lines[-1]}, {item},") <= columns:
            lines[-1] += f", {item}"
        else:
            lines[-1] += ","
            lines.append(indent + item)
    return lines


def some(names: Sequence[str], columns: int) -> str:
    """As many of the names as fit, and at least one."""
    shown = names[:columns]
    while True:
        rest = f" and {len(names) - len(shown)} more" * (len(shown) < len(names))
        text = visible(", ".join(shown)) + rest
        if len(shown) == 1 or width(text) <= columns:
            return text
        shown = shown[:-1]


def comparison(values: Mapping[str, Mapping[str, str]], columns: int) -> list[str]:
    """What displays share, once, and then each setting in which they differ."""
    holders: dict[str, dict[str, list[str]]] = {}
    for name, row in values.items():
        for setting, value in row.items():
            holders.setdefault(setting, {}).setdefault(value, []).append(name)
    same = [f"{key}={next(iter(held))}" for key, held in holders.items() if len(held) == 1]
    # A list too long for a line breaks at its own commas.
    same = [p for one in same for p in (one.split(",") if width(one) > columns - 3 else [one])]
    differing = {key: held for key, held in holders.items() if len(held) > 1}
    lines = ["The same on every display that has it:", *flowed(same, columns, "  ")] if same else []
    if differing:
        lines.append("Different (--csv gives every value):")
    margin = max(map(len, differing), default=0) + 4
    for setting, held in differing.items():
        ranked = sorted(held.items(), key=lambda item: -len(item[1]))
        items = [
            f"{value} ({some(names, 40) if len(names) <= _MOST_NAMED else len(names)})"
            for value, names in ranked[:_MOST_VALUES]
        ]
        if len(ranked) > _MOST_VALUES:
            items[2:] = [f"{len(ranked) - 2} other values"]
        lines += flowed(items, columns, f"  {setting}".ljust(margin), " " * margin)
    return lines
