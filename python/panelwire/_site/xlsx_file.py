"""Site files as Excel workbooks."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import datetime, time, timedelta
from typing import Any

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple

from .._errors import SiteFileError, SiteProblem
from .model import MOST_DISPLAYS, TOO_MANY, Row, file_error
from .sheet import HEADER_WITHIN, NO_HEADER, Line, find_header, read_rows

_MOST_UNPACKED = 256 * 2**20
_LAST_ROW = 2**20
_FILLED_ROW = re.compile(rb"</(?:v|is)></c>(?:<c [^<>]*/>)*</row>")
_UNSAVED_FORMULA = re.compile(
    rb'<c r="([A-Z]{1,3}\d{1,7})"(?![^<>]*t="str")[^<>]*><f[^<]*</f>(?:<v ?/>|<v></v>)?</c>'
)


def _text(cell: Any) -> str:
    """A cell as it was typed, as far as that can be told."""
    value = cell.value
    match value:
        case None:
            return ""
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
            return f"{value:.0%}"
        case int() | float() if value == int(value):
            # Excel takes 255,240,230 for a number with thousands separators.
            return f"{int(value):,}" if "#,##" in cell.number_format else str(int(value))
    return str(value)


def _lines(sheet: Any) -> Iterator[Line]:
    # Some programs write a wrong size, which would hide rows.
    sheet.reset_dimensions()
    for number, row in zip(range(1, _LAST_ROW + 1), sheet.iter_rows(), strict=False):
        yield number, [_text(cell) for cell in row]


def _inspect(file: str, data: bytes) -> set[str]:
    """Refuses what is too large before it is parsed. Gives the cells of uncalculated formulas."""
    formulas: set[str] = set()
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > _MOST_UNPACKED:
            raise file_error(file, f"it unpacks to more than {_MOST_UNPACKED // 2**20} MB")
        for name in archive.namelist():
            if name.startswith("xl/worksheets/") and name.endswith(".xml"):
                xml = archive.read(name)
                if sum(1 for _ in _FILLED_ROW.finditer(xml)) > MOST_DISPLAYS + HEADER_WITHIN + 1:
                    raise file_error(file, TOO_MANY)
                formulas.update(found.decode() for found in _UNSAVED_FORMULA.findall(xml))
    return formulas


def _read(file: str, data: bytes, problems: list[SiteProblem]) -> list[Row]:
    for cell in _inspect(file, data):
        place = coordinate_to_tuple(cell)
        problems.append(
            SiteProblem(
                *place, "this formula has no result yet. Open and save the file in a spreadsheet"
            )
        )
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    sheets = [
        (sheet.title, _lines(sheet)) for sheet in book.worksheets if sheet.sheet_state == "visible"
    ]
    found = [(title, table) for title, lines in sheets if (table := find_header(lines))]
    if not found:
        raise file_error(file, [SiteProblem(1, 0, NO_HEADER)])
    if len(found) > 1:
        raise file_error(
            file,
            f"the sheets {found[0][0]!r} and {found[1][0]!r} both list displays. Keep one, or "
            "hide the others",
        )
    return read_rows(file, *found[0][1], problems)


def read(file: str, data: bytes, problems: list[SiteProblem]) -> list[Row]:
    try:
        with warnings.catch_warnings():
            # openpyxl warns about styles and extensions that it will not keep. We only read.
            warnings.filterwarnings("ignore", module="openpyxl")
            return _read(file, data, problems)
    except SiteFileError:
        raise
    except Exception as error:
        # A damaged workbook fails in the zip, zlib, XML or openpyxl layer, each in its own way.
        raise file_error(file, f"it is not an xlsx workbook that can be read ({error})") from error
