"""Site files as workbooks: what sheets, merged cells and struck-out text mean in any format."""

import io
import warnings
import zipfile
from collections.abc import Iterator

from ...._errors import SiteFileError
from ...columns import Choices, fold
from ...model import Findings, Row, file_error, on_sheet, suits_some_family
from ..find_headers import Line, at
from ..read_sheets import Sheet, filled_lines, read_sheets
from .grid import MOST_CELLS, STRUCK, Grid
from .xlsx_survey import check_sizes

Struck = dict[int, dict[int, str]]
"""The struck-out texts, by line and column."""


def _grids(file: str, data: bytes, every_sheet: bool) -> list[Grid]:
    if data.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_sizes(file, archive)
            if "content.xml" in archive.namelist():
                from . import ods_file

                return ods_file.grids(file, archive)
            if "xl/workbook.bin" not in archive.namelist():
                from . import xlsx_file

                return xlsx_file.grids(file, data, every_sheet)
    from . import xls_file

    return xls_file.grids(file, data)


def _lines(file: str, grid: Grid, struck: Struck) -> Iterator[Line]:
    """The rows, with a merged cell repeated in each row that it spans."""
    merges: dict[int, list[tuple[int, int]]] = {}
    for top, bottom, index in grid.merges:
        if bottom > top:
            merges.setdefault(top, []).append((index, bottom))
    spanning: dict[int, tuple[int, str]] = {}
    count = 0
    for number, cells in grid.lines:
        # A row that holds nothing of its own only makes the one above it taller.
        for index, (bottom, text) in spanning.items() if any(cells) else ():
            if number <= bottom and text:
                cells += [""] * (index + 1 - len(cells))
                cells[index] = text
        if (count := count + len(cells)) > MOST_CELLS:
            raise file_error(
                file, f"the sheet {grid.title!r} is too wide. Delete its empty columns"
            )
        for index, bottom in merges.get(number, ()):
            spanning[index] = bottom, at(cells, index)
        if STRUCK in "".join(cells):
            marked, cells = cells, [text.replace(STRUCK, "") for text in cells]
            struck[number] = {n + 1: text for n, text in enumerate(cells) if text != marked[n]}
        yield number, cells


def _chosen(file: str, grids: list[Grid], title: str | None) -> list[Grid]:
    if title is None:
        return grids
    named = [grid for grid in grids if grid.title == title] or [
        grid for grid in grids if fold(grid.title) == fold(title)
    ]
    if len(named) != 1:
        titles = ", ".join(repr(grid.title) for grid in grids)
        raise file_error(file, f"it has no sheet {title!r}. Its sheets are {titles}")
    return named


def _stands(row: Row, struck: Struck, findings: Findings) -> bool:
    """Whether neither the name nor the address is struck out. Warns of all that is, but labels."""
    if not (texts := struck.get(row.line)):
        return True
    found = {key: text for key in row.texts if (text := texts.get(row.source.place(row, key)[1]))}
    if gone := found.get("name") or found.get("address"):
        findings.warn(row.line, f"{gone!r} is struck out, so its row is left out", row.source.sheet)
        return False
    for key, text in found.items():
        cause = (
            f"{text!r} is struck out, but still counts as the {key}. If it should not, delete it"
        )
        findings.warn(row.line, cause, row.source.sheet)
    return True


def _doubt_ones(row: Row, findings: Findings) -> None:
    for key, text in row.texts.items():
        if text == "1" and suits_some_family(key, "100%"):
            cause = f"{key} is read as 1. If the cell shows 100%, save the file as .xlsx"
            findings.warn(row.line, cause, row.source.sheet)


def _read(
    file: str, data: bytes, title: str | None, choices: Choices, findings: Findings
) -> list[Row]:
    chosen = _chosen(file, _grids(file, data, every_sheet=title is None), title)
    grids = {grid.title if len(chosen) > 1 else "": grid for grid in chosen}
    if len(grids) < len(chosen):
        raise file_error(file, "two of its sheets have the same name")
    struck: dict[str, Struck] = {name: {} for name in grids}
    sheets = [
        Sheet(
            name, filled_lines(file, _lines(file, grid, struck[name])), grid.is_hidden and not title
        )
        for name, grid in grids.items()
    ]
    rows = read_sheets(file, sheets, choices, findings, can_shift=False)
    rows = [row for row in rows if _stands(row, struck[row.source.sheet], findings)]
    for row in rows:
        if not grids[row.source.sheet].has_formats:
            _doubt_ones(row, findings)
    used = {(row.source.sheet, row.line) for row in rows}
    cause = "this formula has no result yet. Open and save the file in a spreadsheet"
    for name in {name for name, _ in used} or grids:
        for line, column in grids[name].formulas:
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
        # A damaged workbook fails in the zip, zlib, XML or reader's layer, each in its own way.
        cause = f"it is not a workbook that can be read ({error})"
        raise file_error(file, f"{cause}. If it has a password, save it without") from error
