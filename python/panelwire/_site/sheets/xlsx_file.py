"""Site files as Excel workbooks."""

import io
import re
import warnings
from collections.abc import Iterator
from datetime import datetime, time, timedelta
from typing import Any

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from ..._errors import SiteFileError
from ..columns import Choices, fold
from ..model import Findings, Row, file_error, on_sheet
from .find_headers import Line, at
from .read_sheets import Sheet, filled_lines, read_sheets
from .xlsx_survey import MOST_CELLS, Survey, survey

_LAST_ROW = 2**20


def _text(cell: Any) -> str:
    """A cell as it was typed, as far as that can be told."""
    value = cell.value
    match value:
        case None:
            return ""
        case str():
            return value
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
        case int() | float() if "%" in cell.number_format:
            # A sign in quotes, or after a backslash, is only shown: it scales nothing.
            scales = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format)
            return f"{value:.0%}" if scales else f"{value:g}%"
        case int() | float() if value == int(value):
            # Excel takes 255,240,230 for a number with thousands separators.
            return f"{int(value):,}" if "#,##" in cell.number_format else str(int(value))
    return str(value)


def _lines(file: str, sheet: Any, found: Survey) -> Iterator[Line]:
    """The rows, with a merged cell repeated in each row that it spans."""
    merges: dict[int, list[tuple[int, int]]] = {}
    for area in found.merges:
        left, top, _, bottom = range_boundaries(area)
        if left and top and bottom and bottom > top:
            merges.setdefault(top, []).append((left - 1, bottom))
    spanning: dict[int, tuple[int, str]] = {}
    count = 0
    # Some programs write a wrong size, which would hide rows.
    sheet.reset_dimensions()
    for number, row in zip(range(1, _LAST_ROW + 1), sheet.iter_rows(), strict=False):
        if (count := count + len(row)) > MOST_CELLS:
            raise file_error(
                file, f"the sheet {sheet.title!r} is too wide. Delete its empty columns"
            )
        cells = [_text(cell) for cell in row]
        # A row that holds nothing of its own only makes the one above it taller.
        for index, (bottom, text) in spanning.items() if any(cells) else ():
            if number <= bottom:
                cells += [""] * (index + 1 - len(cells))
                cells[index] = text
        for index, bottom in merges.get(number, ()):
            spanning[index] = bottom, at(cells, index)
        yield number, cells


def _chosen(file: str, sheets: list[Any], title: str | None) -> list[Any]:
    if title is None:
        return sheets
    named = [sheet for sheet in sheets if sheet.title == title] or [
        sheet for sheet in sheets if fold(sheet.title) == fold(title)
    ]
    if len(named) != 1:
        titles = ", ".join(repr(sheet.title) for sheet in sheets)
        raise file_error(file, f"it has no sheet {title!r}. Its sheets are {titles}")
    return named


def _read(
    file: str, data: bytes, title: str | None, choices: Choices, findings: Findings
) -> list[Row]:
    surveys = survey(file, data, every_sheet=title is None)
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    chosen = _chosen(file, list(book.worksheets), title)
    sheets, formulas = [], {}
    for sheet in chosen:
        found = surveys[sheet._worksheet_path]
        name = sheet.title if len(chosen) > 1 else ""
        is_hidden = title is None and sheet.sheet_state != "visible"
        sheets.append(Sheet(name, filled_lines(file, _lines(file, sheet, found)), is_hidden))
        formulas[name] = found.formulas
    rows = read_sheets(file, sheets, choices, findings, can_shift=False)
    used = {(row.source.sheet, row.line) for row in rows}
    cause = "this formula has no result yet. Open and save the file in a spreadsheet"
    for name in {name for name, _ in used} or formulas:
        for line, column in map(coordinate_to_tuple, formulas[name]):
            if (name, line) in used or not used:
                findings.fault(line, column, on_sheet(name, cause))
            else:
                findings.warn(line, cause, name)
    return rows


def read(
    file: str, data: bytes, title: str | None, choices: Choices, findings: Findings
) -> list[Row]:
    try:
        with warnings.catch_warnings():
            # openpyxl warns about styles and extensions that it will not keep. We only read.
            warnings.filterwarnings("ignore", module="openpyxl")
            return _read(file, data, title, choices, findings)
    except SiteFileError:
        raise
    except Exception as error:
        # A damaged workbook fails in the zip, zlib, XML or openpyxl layer, each in its own way.
        raise file_error(file, f"it is not an xlsx workbook that can be read ({error})") from error
