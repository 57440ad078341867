"""A quick pass over a workbook's XML, for its size and for what openpyxl's reader passes over."""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from ..model import MOST_DISPLAYS, TOO_MANY, file_error

MOST_CELLS = 100 * MOST_DISPLAYS
_MB = 2**20
_MOST_UNPACKED = 512 * _MB
# These are parsed whole, and slowly, before any row is.
_MOST_OF = {"sharedStrings.xml": 64 * _MB, "styles.xml": 16 * _MB, "workbook.xml": 16 * _MB}
_MOST_STRINGS = 10 * MOST_DISPLAYS
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})""")
_UNSAVED_FORMULA = re.compile(
    rb'<c r="([A-Z]{1,3}\d{1,7})"(?![^<>]*t="str")[^<>]*><f[^<]*</f>(?:<v ?/>|<v></v>)?</c>'
)
_CURE = "Copy the displays into a workbook of their own"


@dataclass
class Survey:
    merges: list[str] = field(default_factory=list)
    formulas: list[str] = field(default_factory=list)
    """The cells whose formula was never calculated."""


def _pieces(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
    """A sheet's XML in pieces that end with a row."""
    rest: list[bytes] = []
    with archive.open(name) as stream:
        while chunk := stream.read(_MB):
            whole, end, tail = chunk.rpartition(b"row>")
            if end:
                yield b"".join([*rest, whole, end])
                rest.clear()
            rest.append(tail)
    yield b"".join(rest)


def _check_sizes(file: str, archive: zipfile.ZipFile) -> None:
    if sum(entry.file_size for entry in archive.infolist()) > _MOST_UNPACKED:
        raise file_error(file, f"it unpacks to more than {_MOST_UNPACKED // _MB} MB. {_CURE}")
    for entry in archive.infolist():
        name = entry.filename.rpartition("/")[2]
        if entry.file_size > _MOST_OF.get(name, _MOST_UNPACKED) or (
            name == "sharedStrings.xml" and archive.read(entry).count(b"</si>") > _MOST_STRINGS
        ):
            raise file_error(file, f"it holds too many texts or styles. {_CURE}")


def survey(file: str, data: bytes, every_sheet: bool) -> dict[str, Survey]:
    """Each sheet, by its path in the archive. Refuses what is too large before it is parsed."""
    surveys: dict[str, Survey] = defaultdict(Survey)
    rows = cells = 0
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        _check_sizes(file, archive)
        for name in filter(re.compile(r"xl/worksheets/[^/]*\.xml").fullmatch, archive.namelist()):
            # Each sheet may have a header.
            rows, cells = (rows - 1, cells) if every_sheet else (-1, 0)
            for xml in _pieces(archive, name):
                rows += sum(b"v>" in row or b"is>" in row for row in xml.split(b"row>"))
                cells += xml.count(b"<c") + xml.count(b":c ") + xml.count(b"<row")
                if rows > MOST_DISPLAYS:
                    raise file_error(file, TOO_MANY)
                if cells > MOST_CELLS:
                    raise file_error(file, f"it has more than {MOST_CELLS:,} cells. {_CURE}")
                surveys[name].merges += map(bytes.decode, _MERGE.findall(xml))
                if b"</f>" in xml:
                    surveys[name].formulas += map(bytes.decode, _UNSAVED_FORMULA.findall(xml))
    return surveys
