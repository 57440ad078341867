"""Fits many displays on one screen. Everything here makes lines of text, and prints nothing."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import zip_longest
from operator import getitem

from ..._model.escaping import visible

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


def names_that_fit(names: Sequence[str], columns: int) -> str:
    """As many of the names as fit, and at least one."""
    shown = names[:columns]
    while True:
        rest = f" and {len(names) - len(shown)} more" * (len(shown) < len(names))
        text = visible(", ".join(shown)) + rest
        if len(shown) == 1 or width(text) <= columns:
            return text
        shown = shown[:-1]


def merged_rows(header: Sequence[str], rows: Sequence[Sequence[str]], columns: int) -> list[str]:
    """A table whose rows start with a display's name, with like rows as one, commonest first."""
    groups: dict[tuple[str, ...], list[str]] = {}
    for name, *cells in rows:
        groups.setdefault(tuple(cells), []).append(name)
    ranked = sorted(groups, key=lambda cells: -len(groups[cells]))
    heading, *lines = padded([header[1:], *ranked])
    room = max(20, columns - width(heading) - 2)
    return [
        f"{heading}  displays (--csv lists all)",
        *(
            f"{line}  {names_that_fit(groups[cells], room)}"
            for line, cells in zip(lines, ranked, strict=True)
        ),
    ]


def squeezed(
    header: Sequence[str], rows: Sequence[Sequence[str]], columns: int, height: int
) -> list[str] | None:
    """A table by display in `height` lines: in blocks side by side, or with like rows as one."""
    for blocks in range(columns // 12, 0, -1):
        if (tall := -(-len(rows) // blocks)) < height:
            lines, shown = side_by_side(header, rows, columns, tall)
            if shown == len(rows):
                return lines
    lines = merged_rows(header, rows, columns)
    return lines if len(lines) <= height and max(map(width, lines)) <= columns else None


def _flowed_within(items: Sequence[str], columns: int, height: int, first: str = "  ") -> list[str]:
    """As many of the items as fit in `height` lines, and a count of the rest."""
    lines: list[str] = []
    for count in range(len(items), 0, -1):
        rest = [f"and {len(items) - count} more"] * (count < len(items))
        if (
            len(lines := flowed([*items[:count], *rest], columns, first, " " * len(first)))
            <= height
        ):
            break
    return lines


def comparison(values: Mapping[str, Mapping[str, str]], columns: int, height: int) -> list[str]:
    """What displays share, once, and then each setting in which they differ.

    To fit `height`, it shortens first the list of what is shared, and then the differences.
    """
    by_setting: dict[str, dict[str, list[str]]] = {}
    for name, row in values.items():
        for setting, value in row.items():
            by_setting.setdefault(setting, {}).setdefault(value, []).append(name)
    # What most displays have comes first, and so is the last to be left out.
    ranked = sorted(by_setting.items(), key=lambda item: -sum(map(len, item[1].values())))
    same = [
        f"{key}={next(iter(names_by_value))}"
        for key, names_by_value in ranked
        if len(names_by_value) == 1
    ]
    # A list too long for a line breaks at its own commas.
    same = [p for one in same for p in (one.split(",") if width(one) > columns - 3 else [one])]
    differing = {
        key: _value_counts(names_by_value)
        for key, names_by_value in ranked
        if len(names_by_value) > 1
    }
    lines = _differences(differing, columns, height - 3 * bool(same))
    if not same:
        return lines
    shared = _flowed_within(same, columns, max(1, height - len(lines) - 1))
    return ["The same on every display that has it:", *shared, *lines]


def _value_counts(names_by_value: Mapping[str, list[str]]) -> list[str]:
    """Each value with the displays that have it, or their number."""
    ranked = sorted(names_by_value.items(), key=lambda item: -len(item[1]))
    items = [
        f"{value} ({names_that_fit(names, 40) if len(names) <= _MOST_NAMED else len(names)})"
        for value, names in ranked[:_MOST_VALUES]
    ]
    return items if len(ranked) <= _MOST_VALUES else [*items[:2], f"{len(ranked) - 2} other values"]


def _differences(differing: Mapping[str, list[str]], columns: int, height: int) -> list[str]:
    if not differing:
        return []
    margin = max(map(len, differing)) + 4
    for tall in (height, 1):
        lines = ["Different:"]
        for setting, items in differing.items():
            lines += _flowed_within(items, columns, tall, f"  {setting}".ljust(margin))
        if len(lines) <= height:
            return lines
    shown = max(1, height - 3)
    return [*lines[: shown + 1], *_flowed_within(list(differing)[shown:], columns, 2, "  Also: ")]
