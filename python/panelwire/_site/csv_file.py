"""Site files as CSV."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from .._errors import SiteFileError, SiteProblem
from .._results.escaping import unguard_cell
from .model import Row, file_error
from .sheet import HEADER_WITHIN, NO_HEADER, Line, find_header, header_score, read_rows


def _lines(file: str, text: str, delimiter: str) -> Iterator[Line]:
    # The lenient reader allows a space after a closing quote, but takes the rest of the file
    # for one cell if a quote is never closed. A last line that goes missing shows that.
    last = "\ufffe"
    reader = csv.reader(
        io.StringIO(f"{text}\n{last}", newline=""), delimiter=delimiter, skipinitialspace=True
    )
    number = 1
    try:
        for cells in reader:
            if cells == [last]:
                return
            if cells and cells[-1].endswith(last):
                break
            yield number, [unguard_cell(cell) for cell in cells]
            number = reader.line_num + 1
    except csv.Error:
        cells = []
    raise file_error(
        file, [SiteProblem(number, len(cells), "a quote is never closed, or a cell is too long")]
    )


def _fit(file: str, text: str, delimiter: str) -> tuple[int, int]:
    """How well a delimiter suits the text: the known headings that it gives, then the columns."""
    best = (0, 0)
    with suppress(SiteFileError):
        for _, cells in islice(_lines(file, text, delimiter), HEADER_WITHIN):
            if score := header_score(cells):
                best = max(best, (score, len(cells)))
    return best


def read(file: str, text: str, problems: list[SiteProblem]) -> list[Row]:
    declared = re.match(r'"?sep=(.)', text)
    delimiter = (
        declared[1]
        if declared and declared[1] in ",;\t|"
        else max(",;\t|", key=lambda d: _fit(file, text[:200_000], d))
    )
    if not (table := find_header(_lines(file, text, delimiter))):
        raise file_error(file, [SiteProblem(1, 0, NO_HEADER)])
    return read_rows(file, *table, problems)
