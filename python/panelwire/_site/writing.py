"""Rows to the bytes of a site file."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence

import tomli_w

from .._results.escaping import visible
from .model import VERSION


def toml_text(rows: Sequence[Mapping[str, object]]) -> str:
    displays = {
        str(row["name"]): {key: value for key, value in row.items() if key != "name"}
        for row in rows
    }
    return tomli_w.dumps({"version": VERSION, "displays": displays})


def xlsx_bytes(rows: Iterable[Sequence[object]]) -> bytes:
    import openpyxl

    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            if isinstance(value, int):
                sheet.cell(number, column, value)
            elif value:
                cell = sheet.cell(
                    number, column, re.sub(r"[^\t\n]+", lambda run: visible(run[0]), str(value))
                )
                # Text stays text: no formula now, and no time or number when it is edited.
                cell.data_type, cell.number_format = "s", "@"
    book.save(out := io.BytesIO())
    return out.getvalue()
