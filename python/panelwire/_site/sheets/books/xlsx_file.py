"""Reads .xlsx workbooks."""

import io
import re
from collections.abc import Iterator
from typing import Any

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from .grid import STRUCK, Grid, text_of
from .xlsx_survey import mended, survey

_LAST_ROW = 2**20
_ESCAPE = re.compile(r"_x(?![dD][89a-fA-F])([0-9a-fA-F]{4})_")


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, str):
        return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), value) if "_x" in value else value
    if type(value) in (int, float):
        shape = cell.number_format
        # A sign in quotes, or after a backslash, is only shown: it scales nothing.
        if "%" in shape and "%" in re.sub(r'"[^"]*"|[\\_*].', "", shape):
            return f"{value:.0%}"
        # Excel takes 255,240,230 for a number with thousands separators.
        if "#,##" in shape and value == int(value):
            return f"{int(value):,}"
    return text_of(value)


def _marked(cell: Any) -> str:
    text = _text(cell)
    return STRUCK + text if text and cell.font.strike else text


def _lines(sheet: Any, has_strikes: bool) -> Iterator[tuple[int, list[str]]]:
    # Some programs write a wrong size, which would hide rows.
    sheet.reset_dimensions()
    for number, row in zip(range(1, _LAST_ROW + 1), sheet.iter_rows(), strict=False):
        yield number, list(map(_marked if has_strikes else _text, row))


def grids(file: str, data: bytes, every_sheet: bool) -> list[Grid]:
    surveys = survey(file, data, every_sheet)
    book: Any = openpyxl.load_workbook(io.BytesIO(mended(data)), read_only=True, data_only=True)
    has_strikes = any(font.strike for font in book._fonts)
    grids = []
    for sheet in book.worksheets:
        found = surveys[sheet._worksheet_path]
        merges = [
            (top, bottom, left - 1)
            for left, top, _, bottom in map(range_boundaries, found.merges)
            if left and top and bottom
        ]
        formulas = list(map(coordinate_to_tuple, found.formulas))
        is_hidden = sheet.sheet_state != "visible"
        grids.append(Grid(sheet.title, is_hidden, _lines(sheet, has_strikes), merges, formulas))
    return grids
