"""Rows to the bytes of a site file, in memory, so that an interrupt leaves nothing on disk."""

import io
import re
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from html import escape
from itertools import chain
from typing import Any

import tomli_w

from ... import _core
from ..._model.escaping import guard_cell
from ..._model.tables import WRITABLE
from ..columns import known_key
from ..model import VERSION

Record = dict[str, str | int]
"""One display as it is written: its keys and its labels."""
_REMARK = re.compile(r"#(?!\d+$)")


@dataclass
class Extras:
    """What a file holds besides its displays."""

    tables: dict[str, Any] = field(default_factory=dict)
    headings: list[str] = field(default_factory=list)
    sheet: str = "Sheet"


def serialize(suffix: str, rows: Sequence[Record], extras: Extras) -> bytes:
    if suffix == ".toml":
        return "".join(_toml(rows, extras.tables)).encode()
    # Without the apostrophe, such a row would count as commented out.
    rows = [
        row | {"name": f"'{row['name']}"} if _REMARK.match(str(row.get("name"))) else row
        for row in rows
    ]
    columns = list(dict.fromkeys(chain(chain.from_iterable(rows), extras.headings)))
    if suffix == ".csv":
        return "".join(_csv(columns, rows)).encode()
    return _xlsx(columns, rows, extras.sheet)


@lru_cache(maxsize=4096)
def _toml_line(key: str, value: str | int) -> str:
    return tomli_w.dumps({key: value})


def _toml(rows: Sequence[Record], tables: Mapping[str, Any]) -> Iterator[str]:
    yield tomli_w.dumps({"version": VERSION, **tables})
    defaults: dict[str, Any] = next(
        (table for key, table in tables.items() if key.lower() == "defaults"), {}
    )
    # A row that lacks a key of [defaults] gets an empty value, so that it does not inherit one.
    blanks = dict.fromkeys((known_key(key) or key for key in defaults), "")
    for row in rows:
        name = _toml_line(str(row["name"]), 0).removesuffix(" = 0\n")
        lines = [_toml_line(*pair) for pair in row.items() if pair[0] != "name"]
        lines += [_toml_line(*pair) for pair in blanks.items() if pair[0] not in row]
        yield f"\n[displays.{name}]\n{''.join(lines)}"


_THOUSANDS = re.compile(r"\d{1,3}(\.\d{3}){3}")
_TRIPLE = re.compile(r"\d+,\d+,\d+")
_PORTS = {"address": _core.DEFAULT_PORT, "wake_to": 9}
_MONTH = "(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*"
_NUMBER_LIKE = re.compile(
    rf"(?i)(?=.*\d)[\d\s.,:/%$€£()et+-]*(?:(?:{_MONTH}|[ap]m)[\d\s.,:/-]*)?|true|false|wahr|falsch"
)
_WHOLE = re.compile(r"0|-?[1-9]\d{0,10}")
_OWN = {*WRITABLE, "family", "mac"}


def _for_spreadsheets(key: str, text: str) -> str:
    """A spelling with the same meaning that no spreadsheet takes for a number."""
    if key in _PORTS:
        # A German spreadsheet reads 10.100.100.100 as a number with thousands separators.
        return f"{text}:{_PORTS[key]}" if _THOUSANDS.fullmatch(text) else text
    if key in _OWN:
        return text.replace(",", ", ") if _TRIPLE.fullmatch(text) else text
    # A name or label such as 007 or 1.10 has no other spelling. Loading drops the word joiner.
    return f"\u2060{text}" if _NUMBER_LIKE.fullmatch(text) and not _WHOLE.fullmatch(text) else text


@lru_cache(maxsize=4096)
def _csv_cell(key: str, value: str | int) -> str:
    if isinstance(value, int):
        return str(value)
    text = guard_cell(_for_spreadsheets(key, value))
    # Calc splits at semicolons and tabs as well, unless it is told not to.
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', text) else text


def _csv(columns: list[str], rows: Sequence[Record]) -> Iterator[str]:
    # Excel reads UTF-8 only after a byte-order mark.
    yield "\ufeff" + ",".join(_csv_cell("", heading) for heading in columns) + "\r\n"
    for row in rows:
        yield ",".join([_csv_cell(key, row.get(key, "")) for key in columns]) + "\r\n"


# A workbook spells a character that XML cannot hold as _x000D_, so such text is escaped too.
_TO_ESCAPE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9a-fA-F]{4})")


def _xlsx_cell(place: str, value: str | int, text_style: int) -> str:
    if isinstance(value, int):
        return f'<c r="{place}"><v>{value}</v></c>'
    text = _TO_ESCAPE.sub(lambda found: f"_x{ord(found[0]):04X}_", escape(value, quote=False))
    return f'<c r="{place}" s="{text_style}" t="inlineStr"><is><t>{text}</t></is></c>'


def _xlsx(columns: list[str], rows: Sequence[Record], title: str) -> bytes:
    """openpyxl writes all but the cells, which each of its modes would put in a temporary file."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.worksheet import Worksheet
    from openpyxl.writer.excel import ExcelWriter
    from openpyxl.xml.constants import SHEET_MAIN_NS

    class WriterWithoutCells(ExcelWriter):
        def write_worksheet(self, ws: Worksheet) -> None:
            self.manifest.append(ws)

    book = Workbook(write_only=True)
    sheet = book.create_sheet(re.sub(r"[\\/*?:\[\]]", "_", title))
    # With the format Text, an edited cell does not turn into a formula, a time or a number.
    (text := WriteOnlyCell(sheet)).number_format = "@"
    style = text.style_id
    letters = {key: get_column_letter(index) for index, key in enumerate(columns, 1)}
    header: Record = {key: key for key in columns}
    size = f'<dimension ref="A1:{letters[columns[-1]]}{len(rows) + 1}"/>'
    xml = bytearray(f'<worksheet xmlns="{SHEET_MAIN_NS}">{size}<sheetData>'.encode())
    for number, row in enumerate([header, *rows], 1):
        cells = "".join(
            _xlsx_cell(f"{letter}{number}", row[key], style)
            for key, letter in letters.items()
            if row.get(key, "") != ""
        )
        xml += f'<row r="{number}">{cells}</row>'.encode()
    xml += b"</sheetData></worksheet>"
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        WriterWithoutCells(book, archive).write_data()
        archive.writestr(sheet.path.lstrip("/"), xml)
    return data.getvalue()
