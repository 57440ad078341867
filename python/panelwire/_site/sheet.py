"""Rows of cells, from CSV or xlsx, to displays."""

import re
import warnings
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from .._errors import InvalidValueError, SiteProblem
from .columns import clean, key_of, known_key
from .model import MOST_DISPLAYS, TOO_MANY, Cell, Row, file_error

Line = tuple[int, list[str]]
"""A line's number and its cells."""

NO_HEADER = "no row has a heading called address (or IP, or Host)"
HEADER_WITHIN = 100
"""How far down the header may be."""


def header_score(cells: list[str]) -> int:
    """How many headings are known, in a row that has one for the address."""
    keys = [key for cell in cells if (key := known_key(cell))]
    return len(keys) if "address" in keys or "port" in keys else 0


def find_header(lines: Iterator[Line]) -> tuple[Line, Iterator[Line]] | None:
    """The header and the lines after it. A title may say Address too, so the best row wins."""
    top = list(islice((line for line in lines if any(line[1])), HEADER_WITHIN))
    scores = [header_score(cells) for _, cells in top]
    if not any(scores):
        return None
    at = scores.index(max(scores))
    return top[at], chain(top[at + 1 :], lines)


def _keys(header: Line, problems: list[SiteProblem]) -> list[str | None]:
    number, headings = header
    keys: list[str | None] = []
    for column, heading in enumerate(headings, 1):
        try:
            key = key_of(heading) if heading else None
        except InvalidValueError as error:
            key = None
            problems.append(SiteProblem(number, column, str(error)))
        if key and key in keys:
            problems.append(
                SiteProblem(number, column, f"{heading!r} is a second column for {key}")
            )
        keys.append(key)
    for heading in headings if "id" not in keys else ():
        if re.search(r"(?i)\bid\b", heading.replace("_", " ")):
            message = (
                f"the column {heading!r} is taken for a label. With no id column, every monitor "
                "ID is 1"
            )
            warnings.warn(message, stacklevel=2)
    # With no other address, Port means the serial port.
    return keys if "address" in keys else ["address" if key == "port" else key for key in keys]


def read_rows(
    file: str, header: Line, lines: Iterable[Line], problems: list[SiteProblem]
) -> list[Row]:
    headings = [clean(heading) for heading in header[1]]
    keys = _keys((header[0], headings), problems)
    filled: list[Line] = []
    for number, raw in lines:
        cells = [clean(cell) for cell in raw]
        is_remark = cells and cells[0].startswith("#") and not any(cells[1:])
        if any(cells) and not is_remark and cells != headings:
            filled.append((number, cells))
        if len(filled) > MOST_DISPLAYS:
            raise file_error(file, TOO_MANY)
    rows = []
    for number, cells in filled:
        rows.append(row := Row(number))
        for column, text in enumerate(cells, 1):
            if text and column > len(keys):
                cause = (
                    f"{text!r} has no heading. Give it one, or put quotes round a value with commas"
                )
                problems.append(SiteProblem(number, column, cause))
                break
            if text and (key := keys[column - 1]):
                row.cells[key] = Cell(text, number, column)
            elif text:
                label = headings[column - 1] or "column"
                row.labels[
                    f"{label} {column}" if label in row.labels or label == "column" else label
                ] = text
        row.cells.setdefault("address", Cell("", number, keys.index("address") + 1))
    return rows
