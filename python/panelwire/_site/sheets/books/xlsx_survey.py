"""A quick pass over a workbook's XML, for its size and for what openpyxl's reader passes over."""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from ...model import MOST_DISPLAYS, TOO_MANY, file_error
from .grid import CURE, MOST_CELLS, STRUCK, TOO_MANY_CELLS

_MB = 2**20
_MOST_UNPACKED = 512 * _MB
# These are parsed whole, and slowly, before any row is.
_MOST_OF = {"sharedStrings.xml": 64 * _MB, "styles.xml": 16 * _MB, "workbook.xml": 16 * _MB}
_MOST_STRINGS = 10 * MOST_DISPLAYS
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})""")
_UNSAVED_FORMULA = re.compile(
    rb'<c r="([A-Z]{1,3}\d{1,7})"(?![^<>]*t="str")[^<>]*><f[^<]*</f>(?:<v ?/>|<v></v>)?</c>'
)
_STRICT = {
    b"purl.oclc.org/ooxml/spreadsheetml/main": b"spreadsheetml/2006/main",
    b"purl.oclc.org/ooxml/officeDocument/relationships": b"officeDocument/2006/relationships",
}
_UNREAD = (b"purl.oclc.org/ooxml/", b"<strike", b"_x005F_")
_RUNS = re.compile(rb"(<[is]{2}>\s*)(<r>(?:[^<]|<(?!/?[is]{2}>))*+)")
_STRIKE = re.compile(rb"""<strike(?!\s+val=["'](?:0|false))""")
_WORDS = re.compile(rb"<t(?: [^<>]*)?>\s*[^<\s]")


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


def check_sizes(file: str, archive: zipfile.ZipFile) -> None:
    if sum(entry.file_size for entry in archive.infolist()) > _MOST_UNPACKED:
        raise file_error(file, f"it unpacks to more than {_MOST_UNPACKED // _MB} MB. {CURE}")
    for entry in archive.infolist():
        name = entry.filename.rpartition("/")[2]
        if entry.file_size > _MOST_OF.get(name, _MOST_UNPACKED) or (
            name == "sharedStrings.xml" and archive.read(entry).count(b"</si>") > _MOST_STRINGS
        ):
            raise file_error(file, f"it holds too many texts or styles. {CURE}")


def survey(file: str, data: bytes, every_sheet: bool) -> dict[str, Survey]:
    """Each sheet, by its path in the archive. Refuses what is too large before it is parsed."""
    surveys: dict[str, Survey] = defaultdict(Survey)
    rows = cells = 0
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        for name in filter(re.compile(r"xl/worksheets/[^/]*\.xml").fullmatch, archive.namelist()):
            # Each sheet may have a header.
            rows, cells = (rows - 1, cells) if every_sheet else (-1, 0)
            for xml in _pieces(archive, name):
                rows += sum(b"v>" in row or b"is>" in row for row in xml.split(b"row>"))
                cells += xml.count(b"<c") + xml.count(b":c ") + xml.count(b"<row")
                if rows > MOST_DISPLAYS:
                    raise file_error(file, TOO_MANY)
                if cells > MOST_CELLS:
                    raise file_error(file, TOO_MANY_CELLS)
                surveys[name].merges += map(bytes.decode, _MERGE.findall(xml))
                if b"</f>" in xml:
                    surveys[name].formulas += map(bytes.decode, _UNSAVED_FORMULA.findall(xml))
    return surveys


def _mark_struck(found: re.Match[bytes]) -> bytes:
    runs = [run for run in found[2].split(b"</r>")[:-1] if _WORDS.search(run)]
    if runs and all(map(_STRIKE.search, runs)):
        return found[1] + f"<r><t>{STRUCK}</t></r>".encode() + found[2]
    return found[0]


def _mend(xml: bytes) -> bytes:
    for strict, usual in _STRICT.items():
        xml = xml.replace(strict, b"schemas.openxmlformats.org/" + usual)
    # openpyxl undoes this one escape, which would make the text after it look like another.
    xml = xml.replace(b"_x005F_", b"_x005f_")
    return _RUNS.sub(_mark_struck, xml) if b"<strike" in xml else xml


def mended(data: bytes) -> bytes:
    """The workbook, restated where openpyxl would miss the strict format or struck-out runs."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = [name for name in archive.namelist() if name.endswith((".xml", ".rels"))]
        pieces = (xml for name in names for xml in _pieces(archive, name))
        if not any(sign in xml for xml in pieces for sign in _UNREAD):
            return data
        copy = io.BytesIO()
        with zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as other:
            for name in dict.fromkeys(names):
                with other.open(name, "w") as part:
                    part.writelines(map(_mend, _pieces(archive, name)))
    return copy.getvalue()
