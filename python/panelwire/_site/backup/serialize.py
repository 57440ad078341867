"""Rows to the bytes of a site file, a few at a time, so that a large one needs little memory."""

import re
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from html import escape
from itertools import chain
from typing import IO, Any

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


def write(stream: IO[bytes], suffix: str, rows: Sequence[Record], extras: Extras) -> None:
    if suffix == ".toml":
        stream.writelines(text.encode() for text in _toml(rows, extras.tables))
        return
    # Without the apostrophe, such a row would count as commented out.
    rows = [
        row | {"name": f"'{row['name']}"} if _REMARK.match(str(row.get("name"))) else row
        for row in rows
    ]
    columns = list(dict.fromkeys(chain(chain.from_iterable(rows), extras.headings)))
    if suffix == ".csv":
        stream.writelines(text.encode() for text in _csv(columns, rows))
    else:
        _xlsx(stream, columns, rows, extras.sheet)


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


_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_PARTS = {
    "worksheet": "worksheets/sheet1.xml",
    "styles": "styles.xml",
    "sharedStrings": "sharedStrings.xml",
}
# The second format is Text: no formula now, and no time or number when a cell is edited.
_STYLES = (
    f'<styleSheet {_MAIN}><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill></fills>'
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
    '<cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'
    '<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>'
    '</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/>'
    "</cellStyles></styleSheet>"
)


def _relations(targets: Mapping[str, str]) -> str:
    listed = "".join(
        f'<Relationship Id="{kind}" Type="{_RELATION}/{kind}" Target="{target}"/>'
        for kind, target in targets.items()
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'


def _content_types() -> str:
    prefix = "application/vnd.openxmlformats-"
    listed = "".join(
        f'<Override PartName="/xl/{part}" '
        f'ContentType="{prefix}officedocument.spreadsheetml.{kind}+xml"/>'
        for kind, part in {"sheet.main": "workbook.xml", **_PARTS}.items()
    )
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{prefix}package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{listed}</Types>'
    )


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _xlsx(stream: IO[bytes], columns: list[str], rows: Sequence[Record], title: str) -> None:
    """Plain XML, because openpyxl is slow and keeps an object for every cell."""
    letters = {key: _letters(index) for index, key in enumerate(columns)}
    header: Record = {key: key for key in columns}
    texts: dict[str, int] = {}
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as book:
        with book.open(f"xl/{_PARTS['worksheet']}", "w") as sheet:
            size = f'<dimension ref="A1:{letters[columns[-1]]}{len(rows) + 1}"/>'
            sheet.write(f"{_XML}<worksheet {_MAIN}>{size}<sheetData>".encode())
            for number, row in enumerate([header, *rows], 1):
                cells = [
                    f'<c r="{letter}{number}"><v>{value}</v></c>'
                    if isinstance(value, int)
                    else f'<c r="{letter}{number}" s="1" t="s">'
                    f"<v>{texts.setdefault(value, len(texts))}</v></c>"
                    for key, letter in letters.items()
                    if (value := row.get(key, "")) != ""
                ]
                sheet.write(f'<row r="{number}">{"".join(cells)}</row>'.encode())
            sheet.write(b"</sheetData></worksheet>")
        shared = "".join(f"<si><t>{escape(text, quote=False)}</t></si>" for text in texts)
        for name, xml in {
            "[Content_Types].xml": _content_types(),
            "_rels/.rels": _relations({"officeDocument": "xl/workbook.xml"}),
            "xl/_rels/workbook.xml.rels": _relations(_PARTS),
            "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATION}"><sheets><sheet '
            f'name="{escape(title)}" sheetId="1" r:id="worksheet"/></sheets></workbook>',
            "xl/styles.xml": _STYLES,
            "xl/sharedStrings.xml": f"<sst {_MAIN}>{shared}</sst>",
        }.items():
            book.writestr(name, _XML + xml)
