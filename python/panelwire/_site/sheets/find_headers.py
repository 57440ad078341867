"""Finds the tables in a grid of cells: where each starts, and what its headings are."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise, zip_longest

from ..._model.tables import WRITABLE
from ..cell_text import is_address
from ..columns import Choices, family_setting, fold, is_unit, known_key

Line = tuple[int, list[str]]
"""A line's number and its cells, of which at least one is filled."""

# Under one of these headings, an IP, Port or ID belongs to other equipment than the display.
_OTHERS = re.compile(r"(?i)(network )?switch|patch( panel)?|gateway|(media )?player|asset|source")
_REMARK = re.compile(r"\(.*\)|\[.*\]|%")
_LOOK_AHEAD = 5


@dataclass
class Table:
    line: int
    headings: list[str]
    lines: list[Line] = field(default_factory=list)
    offset: int = 0
    """How many columns of the sheet lie to its left."""

    @cached_property
    def _columns(self) -> dict[int, list[str]]:
        columns: dict[int, list[str]] = {}
        for _, cells in self.lines:
            for index, text in enumerate(cells):
                if text:
                    columns.setdefault(index, []).append(text)
        return columns

    def column(self, index: int) -> list[str]:
        """The filled cells of a column, once the table has all its lines."""
        return self._columns.get(index, [])


def at(cells: list[str], index: int) -> str:
    return cells[index] if index < len(cells) else ""


def address_columns(cells: list[str], choices: Choices) -> list[int]:
    keys = [choices.likely_key(cell) for cell in cells]
    wanted = "address" if "address" in keys else "port"
    return [index for index, key in enumerate(keys) if key == wanted]


def header_score(cells: list[str], choices: Choices) -> int:
    """How many headings are known, in a row that has one for the address."""
    keys = {choices.likely_key(cell) for cell in cells} - {None}
    return len(keys) if "address" in keys or "port" in keys else 0


def _is_unit_of(top: str, low: str) -> bool:
    return bool(is_unit(low) and (family_setting(top) or known_key(top) in WRITABLE))


def _joined(upper: list[str], lower: list[str]) -> list[str]:
    """One heading for each column of a header of two rows."""
    headings, over = [], ""
    for top, low in zip_longest(upper, lower, fillvalue=""):
        over = top or (over if low else "")
        if (
            not low
            or low == top
            or _is_unit_of(top, low)
            or (_REMARK.fullmatch(low) and "%" in low)
        ):
            headings.append(top)
        elif _REMARK.fullmatch(low) or _OTHERS.fullmatch(over) or known_key(f"{over} {low}"):
            headings.append(f"{over} {low}".strip())
        else:
            headings.append(
                top if known_key(top) and not known_key(low) and not re.search(r"\w", low) else low
            )
    return headings


def _is_lower_row(upper: list[str], lower: list[str], address: int) -> bool:
    """Whether the line under a header goes on with the headings."""
    below = at(lower, address)
    if any(map(is_address, lower)) or not (
        below in ("", upper[address])
        or _REMARK.fullmatch(below)
        or known_key(f"{upper[address]} {below}") == "address"
    ):
        return False
    return any(
        low == top
        or _REMARK.fullmatch(low)
        or _is_unit_of(top, low)
        or known_key(f"{top} {low}")
        or known_key(low) not in (None, "name")
        for top, low in zip_longest(upper, lower, fillvalue="")
        if low
    )


def _is_upper_row(upper: list[str], lower: list[str]) -> bool:
    """Whether the line over a header holds headings too, and is no title."""
    filled = [cell for cell in upper if cell]
    if any(map(is_address, filled)) or any(cell.endswith(":") for cell in filled):
        return False
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    return any(
        (not low and known_key(top))
        or low == top
        or _OTHERS.fullmatch(top)
        or (low and known_key(f"{top} {low}"))
        for top, low in pairs
        if top
    )


def _is_new_header(
    lines: list[Line], index: int, own: list[int], old: list[int], choices: Choices
) -> bool:
    """Whether a line inside a table is a header, and no display that is controlled by "IP"."""
    number, cells = lines[index]
    ahead = lines[index + 1 : index + 1 + _LOOK_AHEAD]
    if old[0] in own or any(is_address(at(row, column)) for _, row in ahead for column in own):
        return True
    apart = number > lines[index - 1][0] + 1
    under = at(cells, old[0])
    return header_score(cells, choices) > 1 and (apart or bool(choices.key(under)))


def _side_by_side(table: Table, choices: Choices) -> list[Table]:
    """Splits a table whose address heading comes again further right."""
    headings = [fold(heading) for heading in table.headings]
    columns = address_columns(table.headings, choices)
    cuts = [0]
    for left, right in pairwise(columns):
        first = next(headings[n] for n in range(cuts[-1], right + 1) if headings[n])
        between = headings[left + 1 : right + 1]
        if headings[left] == headings[right] and first in between and right > left + 1:
            cuts.append(left + 1 + between.index(first))
        elif "" in between and (headings[left] == headings[right] or first in between):
            cuts.append(left + 2 + between.index(""))
    if len(cuts) == 1:
        return [table]
    return [
        Table(
            table.line,
            table.headings[start:end],
            [(number, part) for number, cells in table.lines if any(part := cells[start:end])],
            start,
        )
        for start, end in pairwise([*cuts, None])
        if start is not None
    ]


def find_tables(lines: list[Line], choices: Choices) -> tuple[list[Line], list[Table]]:
    """The lines before the first header, and the tables. A title block may pass for one."""
    before: list[Line] = []
    tables: list[Table] = []
    body = before
    old: list[int] = []
    proven, skip = False, -1
    for index, line in enumerate(lines):
        number, cells = line
        if index == skip:
            continue
        if old and is_address(at(cells, old[0])):
            proven = True
        elif (
            (own := address_columns(cells, choices))
            and not any(map(is_address, cells))
            and not (proven and re.match(r"#\s*\w", cells[0]))
            and (not proven or _is_new_header(lines, index, own, old, choices))
        ):
            following, lower = lines[index + 1] if index + 1 < len(lines) else (0, [])
            if following == number + 1 and _is_lower_row(cells, lower, own[0]):
                cells, skip = _joined(cells, lower), index + 1
            elif body and body[-1][0] == number - 1 and _is_upper_row(body[-1][1], cells):
                cells = _joined(body.pop()[1], cells)
            old = address_columns(cells, choices) or own
            proven = header_score(cells, choices) > 1
            tables.append(Table(number, cells))
            body = tables[-1].lines
            continue
        body.append(line)
    return before, [part for table in tables for part in _side_by_side(table, choices)]


def without_header(lines: list[Line], choices: Choices) -> Table | None:
    """A bare list of addresses, or a grid whose columns the user has named by number."""
    width = max((len(cells) for _, cells in lines), default=0)
    numbered = [f"column {number}" for number in range(1, width + 1)]
    if any(choices.key(heading) == "address" for heading in numbered):
        return Table(0, numbered, lines)
    listed = [cells for _, cells in lines if not cells[0].startswith("#")]
    columns = {index for cells in listed for index, cell in enumerate(cells) if cell}
    # A first line that is no address may be a heading, such as Gateway.
    if len(columns) == 1 and is_address(listed[0][index := columns.pop()]):
        return Table(0, [""] * index + ["address"], lines)
    return None
