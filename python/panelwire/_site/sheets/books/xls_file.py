"""Reads .xls and .xlsb workbooks, with calamine in a process of its own.

calamine allots a sheet's whole rectangle at once, and aborts if it cannot. One stray cell far
down and to the right would end the caller's program.
"""

import io
import json
import re
import struct
import subprocess
import sys
import zipfile
from contextlib import suppress
from typing import Any
from xml.etree import ElementTree

from ...._errors import SiteFileError
from ...model import MOST_DISPLAYS, TOO_MANY, file_error
from .grid import CURE, MOST_CELLS, TOO_MANY_CELLS, Grid, text_of

_MOST_MEMORY = 2**30
_CHILD = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import answer; answer()"
# The records BrtBeginMergeCells, BrtMergeCell and BrtEndMergeCells.
_MERGES = re.compile(rb"(?s)\xb1\x01\x04.{4}((?:\xb0\x01\x10.{16})+)\xb2\x01\x00")


def _xlsb_merges(data: bytes, title: str) -> list[tuple[int, int, int]]:
    """calamine gives these only for .xls."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # In a sheet's record, the ID of its part comes just before its name.
        name = title.encode("utf-16-le")
        record = rb"\0\0\0((?:[!-~]\0){1,255})" + re.escape(
            struct.pack("<I", len(name) // 2) + name
        )
        ids = {id.decode("utf-16-le") for id in re.findall(record, archive.read("xl/workbook.bin"))}
        parts = ElementTree.fromstring(archive.read("xl/_rels/workbook.bin.rels"))
        path = next(part.attrib["Target"] for part in parts if part.get("Id") in ids)
        found = _MERGES.search(archive.read(path[1:] if path[0] == "/" else f"xl/{path}"))
    return list(struct.iter_unpack("<3x3I4x", found[1])) if found else []


def _sheets(data: bytes) -> list[Any]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets: list[Any] = []
    rows = cells = 0
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = book.get_sheet_by_name(about.name)
        bottom, right = sheet.end or (0, 0)
        if (cells := cells + (bottom + 1) * (right + 1)) > MOST_CELLS:
            raise file_error("", TOO_MANY_CELLS)
        texts = (list(map(text_of, row)) for row in sheet.to_python(skip_empty_area=False))
        lines = [line for line in enumerate(texts, 1) if any(line[1])]
        if (rows := rows + len(lines[1:])) > MOST_DISPLAYS:
            raise file_error("", TOO_MANY)
        if data.startswith(b"PK"):
            areas = _xlsb_merges(data, about.name)
        else:
            areas = [(start[0], end[0], start[1]) for start, end in sheet.merged_cell_ranges or ()]
        merges = [(top + 1, last + 1, left) for top, last, left in areas]
        sheets.append((about.name, about.visible != SheetVisibleEnum.Visible, lines, merges))
    return sheets


def answer() -> None:
    """The other process: takes a workbook on stdin, and prints its sheets or its fault."""
    if sys.platform != "win32":
        import resource

        for limit, most in ((resource.RLIMIT_CORE, 0), (resource.RLIMIT_DATA, _MOST_MEMORY)):
            with suppress(OSError, ValueError):
                resource.setrlimit(limit, (most, most))
    try:
        found: object = {"sheets": _sheets(sys.stdin.buffer.read())}
    except SiteFileError as error:
        found = {"refusal": error.problems[0].cause}
    except Exception as error:
        found = {"damage": str(error) or repr(error)}
    sys.stdout.write(json.dumps(found))


def grids(file: str, data: bytes) -> list[Grid]:
    command = [sys.executable, "-c", _CHILD, *map(str, sys.path)]
    done = subprocess.run(command, input=data, capture_output=True)
    if done.returncode:
        raise file_error(file, f"it is damaged, or has too many cells. {CURE}")
    found = json.loads(done.stdout)
    if "refusal" in found:
        raise file_error(file, found["refusal"])
    if "damage" in found:
        raise ValueError(found["damage"])
    return [
        Grid(title, is_hidden, lines, merges, has_formats=False)
        for title, is_hidden, lines, merges in found["sheets"]
    ]
