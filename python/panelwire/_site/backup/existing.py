"""Reads the file that a backup would replace, and tells whether a rewrite would lose anything."""

import csv
import io
import os
import re
import tomllib
import zipfile
from contextlib import suppress
from dataclasses import dataclass, field
from html import unescape
from pathlib import Path
from typing import NamedTuple

from ... import _core
from ..._errors import PanelwireError, SiteFileError
from ..columns import clean, family_setting, writable
from ..decoding import decode
from ..load import read_rows
from ..model import Row, Site, stays_label
from .serialize import Extras


class Entry(NamedTuple):
    """One display in the file."""

    cells: dict[str, str]
    labels: dict[str, str]
    defaults: tuple[str, ...]
    """The cells that it has from [defaults]."""

    @property
    def family(self) -> str | None:
        with suppress(KeyError, PanelwireError):
            return _core.family_key(self.cells["family"])
        return None

    def of(self, family: str | None) -> "Entry":
        """The entry as it reads for a display of this family, or else of the one that it names."""
        family = family or self.family
        cells, labels = dict(self.cells), {}
        for heading, text in self.labels.items():
            key = family_setting(heading)
            is_free = family and key and key in writable(family) and key not in cells
            if family and key and is_free and not stays_label(family, key, text):
                cells[key] = text
            else:
                labels[heading] = text
        return Entry(cells, labels, self.defaults)


@dataclass
class ExistingFile:
    stamp: tuple[int, int] | None
    entries: list[Entry] = field(default_factory=list)
    extras: Extras = field(default_factory=Extras)
    obstacle: str | None = None
    """Why replacing the file would lose something."""


def stamp_of(path: Path) -> tuple[int, int] | None:
    """The file's time and size, to notice a change by. None if it does not exist."""
    try:
        found = path.stat()
    except OSError:
        return None
    return found.st_mtime_ns, found.st_size


def is_source_of(site: Site, path: Path) -> bool:
    with suppress(OSError):
        return site.file is not None and os.path.samefile(site.file, path)
    return False


def examine(path: Path, site: Site) -> ExistingFile:
    existing = ExistingFile(stamp_of(path))
    if existing.stamp and not path.is_file():
        existing.obstacle = "it is not a plain file"
    elif existing.stamp and existing.stamp[1]:
        try:
            _read(path, site, existing)
        except SiteFileError as error:
            existing.obstacle = f"what it holds cannot be understood ({error.cause})"
        except (OSError, ValueError, KeyError, csv.Error, zipfile.BadZipFile) as error:
            existing.obstacle = f"what it holds cannot be understood ({error})"
    return existing


def _read(path: Path, site: Site, existing: ExistingFile) -> None:
    is_source = is_source_of(site, path)
    encoding = site.encoding if is_source else None
    rows, findings = read_rows(str(path), encoding)
    existing.entries = [_entry(row) for row in rows]
    del rows
    data = path.read_bytes()
    if data.startswith(b"PK\x03\x04"):
        more = _workbook(data, existing)
    elif path.suffix.lower() == ".toml":
        more = _toml(decode(str(path), data, encoding, findings), existing)
    else:
        more = _csv(decode(str(path), data, encoding, findings), existing)
    preserved = tuple(repr(key) for key in existing.extras.tables)
    if faults := [fault for fault in findings.faults if not fault.cause.startswith(preserved)]:
        existing.obstacle = f"what it holds cannot be understood ({min(faults).cause})"
    elif more:
        existing.obstacle = f"it holds {more}, which a backup would lose"
    elif is_source and site.columns:
        existing.obstacle = "it has columns of its own, which a backup would lose"
    elif not is_source and findings.guess:
        existing.obstacle = "it is not UTF-8, so its text might not be kept rightly"


def _entry(row: Row) -> Entry:
    return Entry(
        {key: text for key, text in row.texts.items() if text},
        {heading: text for heading, text in row.labels.items() if text},
        tuple(key for key in row.texts if row.source.is_default(row, key)),
    )


def _beside_table(filled: int, headings: list[str], existing: ExistingFile) -> str | None:
    """What a rewrite would lose, if some of the `filled` cells belong to no display."""
    used = {heading for entry in existing.entries for heading in entry.labels}
    existing.extras.headings = [h for h in map(clean, headings) if h and h not in used]
    if filled != sum(len(entry.cells) + len(entry.labels) for entry in existing.entries):
        return "titles, notes or other cells besides its displays"
    return None


def _csv(text: str, existing: ExistingFile) -> str | None:
    text = re.sub(r'\A"?sep=.*\n', "", text).lstrip("\r\n")
    delimiter = max(",;\t|", key=text.partition("\n")[0].count)
    lines = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    headings = [heading.removeprefix("'") for heading in next(lines, [])]
    return _beside_table(
        sum(1 for line in lines for cell in line if clean(cell)), headings, existing
    )


_STRING_OR_COMMENT = re.compile(
    r'"""(?:[^\\]|\\.)*?"{3,5}|' r"'''.*?'{3,5}|" r'"(?:[^"\\]|\\.)*"|' r"'[^']*'|(#)", re.DOTALL
)


def _toml(text: str, existing: ExistingFile) -> str | None:
    if "#" in text and any(found[1] for found in _STRING_OR_COMMENT.finditer(text)):
        return "comments"
    existing.extras.tables = {
        key: table
        for key, table in tomllib.loads(text).items()
        if key.lower() not in ("version", "displays")
    }
    return None


_PLAIN_PART = re.compile(
    r"\[Content_Types\]\.xml|_rels/\.rels|docProps/(app|core)\.xml|xl/(_rels/workbook\.xml\.rels"
    r"|(workbook|styles|sharedStrings|theme/theme1|worksheets/sheet1)\.xml)"
)
_MORE_THAN_VALUES = re.compile(
    rb"<(?![/?]|(?:c|v|row|is|t|worksheet|sheetPr|outlinePr|pageSetUpPr|dimension|sheetViews?"
    rb"|selection|sheetFormatPr|sheetData|pageMargins)[ />])"
)
_ROW_FORMAT = re.compile(rb'<row [^>]*(?:hidden|customHeight|outlineLevel)="(?!0|false)')
_STYLED = re.compile(
    r'<alignment|<protection|<xf [^>]*(?:(?:font|fill|border)Id="[1-9]'
    r'|numFmtId="(?!0"|49"))'
)


def _workbook(data: bytes, existing: ExistingFile) -> str | None:
    with zipfile.ZipFile(io.BytesIO(data)) as book:
        parts, index = book.namelist(), book.read("xl/workbook.xml").decode()
        titles = re.findall(r'<sheet [^>]*?\bname="([^"]*)"', index)
        if len(titles) > 1:
            return "several sheets"
        if not titles or not all(map(_PLAIN_PART.fullmatch, parts)) or "<definedName " in index:
            return "comments, pictures or other additions"
        sheet = book.read("xl/worksheets/sheet1.xml")
        texts = book.read("xl/sharedStrings.xml") if "xl/sharedStrings.xml" in parts else b""
        if (
            _MORE_THAN_VALUES.search(sheet)
            or _ROW_FORMAT.search(sheet)
            or _STYLED.search(book.read("xl/styles.xml").decode())
            or b"<r>" in texts
        ):
            return "formatting or formulas"
    import openpyxl
    from openpyxl.utils import escape

    existing.extras.sheet = unescape(titles[0])
    first = openpyxl.load_workbook(io.BytesIO(data), read_only=True).worksheets[0]
    top = next(first.iter_rows(max_row=1, values_only=True), ())
    headings = [escape.unescape(str(value)) for value in top if value is not None]
    filled = sheet.count(b"</v>") + sheet.count(b"</is>") - len(headings)
    return _beside_table(filled, headings, existing)
