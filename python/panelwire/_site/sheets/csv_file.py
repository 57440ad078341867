"""Site files as CSV."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice

from ..._errors import SiteFileError, SiteProblem
from ..._model.escaping import unguard_cell
from ..columns import Choices
from ..model import Findings, Row, file_error
from .find_headers import Line, header_score
from .read_sheets import Sheet, filled_lines, read_sheets

_HEADER_WITHIN = 1000


def _lines(file: str, text: str, delimiter: str) -> Iterator[Line]:
    # The lenient reader allows a space after a closing quote, but takes the rest of the file
    # for one cell if a quote is never closed. A last line that goes missing shows that.
    last = "\ufffe"
    # StringIO would hold a copy of the text, at four bytes a character.
    lines = (found[0] for found in re.finditer(r"[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n", text))
    reader = csv.reader(chain(lines, [last]), delimiter=delimiter, skipinitialspace=True)
    is_guarded = "'" in text
    number = 1
    try:
        for cells in reader:
            if cells == [last]:
                return
            if cells and cells[-1].endswith(last):
                break
            yield number, [unguard_cell(cell) for cell in cells] if is_guarded else cells
            number = reader.line_num + 1
    except csv.Error:
        cells = []
    raise file_error(
        file, [SiteProblem(number, len(cells), "a quote is never closed, or a cell is too long")]
    )


def _fit(file: str, text: str, delimiter: str, choices: Choices) -> tuple[int, int]:
    """How well a delimiter suits the text: the known headings that it gives, then the columns."""
    best = (0, 0)
    with suppress(SiteFileError):
        for _, cells in islice(_lines(file, text, delimiter), _HEADER_WITHIN):
            best = max(best, (header_score(cells, choices), len(cells)))
    return best


def read(file: str, text: str, choices: Choices, findings: Findings) -> list[Row]:
    declared = re.match(r'"?sep=([,;\t|])', text)
    delimiter = (
        declared[1]
        if declared
        else max(",;\t|", key=lambda d: _fit(file, text[:200_000], d, choices))
    )
    lines = filled_lines(file, islice(_lines(file, text, delimiter), bool(declared), None))
    return read_sheets(file, [Sheet("", lines)], choices, findings, can_shift=True)
