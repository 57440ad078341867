"""Each format of workbook, and what its cells' formats mean."""

import struct
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from panelwire import Fleet, PanelwireError, SiteFileError

BOOKS = Path(__file__).parents[1] / "data" / "workbooks"


def names(fleet):
    return [display.name for display in fleet]


def xlsx(path, *rows, **styles):
    book = openpyxl.Workbook()
    for row in [["name", "address", "volume", "note"], *rows]:
        book.active.append(row)
    for place, style in styles.items():
        setattr(book.active[place], "font" if isinstance(style, Font) else "number_format", style)
    book.save(path / "site.xlsx")
    return path / "site.xlsx"


def replaced(source, target, *pairs):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            data = old.read(name)
            for before, after in pairs:
                data = data.replace(before, after)
            new.writestr(name, data)
    return target


def cell(text, more=""):
    return f"<table:table-cell {more}><text:p>{text}</text:p></table:table-cell>"


def row(*cells, repeats=1):
    cells = "".join(one if one.startswith("<") else cell(one) for one in cells)
    return f'<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>'


def ods(path, *rows):
    with zipfile.ZipFile(path / "site.ods", "w") as book:
        book.writestr(
            "content.xml",
            '<office:document-content><style:style style:name="h">'
            '<style:table-properties table:display="false"/></style:style>'
            '<style:style style:name="s"><style:text-properties '
            'style:text-line-through-style="solid"/></style:style><office:spreadsheet>'
            f'<table:table table:name="Displays">{"".join(rows)}</table:table>'
            f'<table:table table:name="Old" table:style-name="h">{row("address")}'
            f"{row('192.0.2.9')}</table:table></office:spreadsheet></office:document-content>",
        )
    return path / "site.ods"


@pytest.mark.parametrize("name", ["site.xls", "site.xlsb"])
def test_binary_workbooks_keep_merges_and_hidden_sheets(name):
    with pytest.warns(UserWarning, match="(?s)hidden.*line 3.*volume is read as 1") as said:
        fleet = Fleet.load(BOOKS / name)
    assert "line 2: on the sheet 'Displays'" not in str(said[0].message)
    assert [(d.name, d.id) for d in fleet.select(group="lobby")] == [("left", 1), ("right", 2)]
    assert [d.address for d in Fleet.load(BOOKS / name, sheet="old")] == ["192.0.2.9"]


def test_a_far_cell_does_not_end_the_program(tmp_path):
    data = (BOOKS / "site.xls").read_bytes()
    last = b"\x7e\x02\x0a\x00" + struct.pack("<2H", 2, 4)
    assert last in data
    (tmp_path / "far.xls").write_bytes(data.replace(last, last[:4] + b"\xff\xff\xff\x00"))
    with pytest.raises(SiteFileError, match="cells"):
        Fleet.load(tmp_path / "far.xls")


def test_ods_keeps_merges_percentages_and_hidden_sheets(tmp_path):
    full = cell("100 %", 'office:value-type="percentage" office:value="1"')
    shown = cell("20%", 'office:value-type="float" office:value="20"')
    noted = cell(
        "left</text:p><office:annotation><text:p>loose</text:p></office:annotation><text:p>"
    )
    path = ods(
        tmp_path,
        row("name", "address", "group", "brightness"),
        row(noted, "sim://hx", cell("lobby", 'table:number-rows-spanned="2"'), full),
        row("right", "sim://hx", "<table:covered-table-cell/>", shown),
        row('<table:table-cell table:number-columns-repeated="16384"/>', repeats=10**6),
    )
    with pytest.warns(UserWarning, match="hidden"), Fleet.load(path) as fleet:
        assert names(fleet.select(group="lobby")) == ["left", "right"]
        fleet.apply()
        assert [display.get("brightness")["brightness"] for display in fleet] == [100, 20]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (row("sim://hx", repeats=10**12), "more than 100,000 displays"),
        (row(cell("x", f'table:number-columns-repeated="{10**12}"')), "cells"),
        (row(cell("x", 'table:number-columns-repeated="16384"'), repeats=9999), "cells"),
        ("<a>" * 200, "nested"),
    ],
    ids=["rows", "columns", "both", "depth"],
)
def test_ods_repeats_are_limited(tmp_path, rows, cause):
    with pytest.raises(SiteFileError, match=cause):
        Fleet.load(ods(tmp_path, row("address"), rows))


def test_struck_out_rows_of_ods_are_left_out(tmp_path):
    span = 'x<text:span text:style-name="s">rich</text:span>'
    rows = [cell("plain", 'table:style-name="s"'), cell(span[1:]), cell(span)]
    path = ods(tmp_path, row("name", "address"), *(row(name, "sim://hx") for name in rows))
    with pytest.warns(UserWarning, match="(?s)'plain' is struck out.*'rich' is struck out"):
        assert names(Fleet.load(path)) == ["xrich"]


def test_strict_xlsx_loads(tmp_path):
    usual, strict = b"schemas.openxmlformats.org/", b"purl.oclc.org/ooxml/"
    path = replaced(
        xlsx(tmp_path, ["bar", "sim://hx"]),
        tmp_path / "strict.xlsx",
        (usual + b"spreadsheetml/2006/", strict + b"spreadsheetml/"),
        (usual + b"officeDocument/2006/", strict + b"officeDocument/"),
    )
    assert names(Fleet.load(path)) == ["bar"]


def test_escapes_are_undone_once(tmp_path):
    path = xlsx(tmp_path, ["a_x0020_b", "sim://hx_x000D_"], ["c_x005F_x000D_", "sim://hx"])
    assert names(Fleet.load(path)) == ["a b", "c_x000D_"]


@pytest.mark.parametrize(("value", "shape"), [(20, '0"%"'), (20, "0\\%"), (0.2, "0%")])
def test_a_percent_sign_scales_only_where_the_format_says(tmp_path, value, shape):
    with Fleet.load(xlsx(tmp_path, ["bar", "sim://hx", value], C2=shape)) as fleet:
        fleet.apply()
        assert fleet["bar"].get("volume") == {"volume": 20}


def test_struck_out_rows_are_left_out(tmp_path):
    strike, gone = Font(strike=True), TextBlock(InlineFont(strike=True), "rich")
    path = xlsx(
        tmp_path,
        ["plain", "sim://hx", "nonsense", "removed"],
        [CellRichText(gone), "sim://hx"],
        [CellRichText(gone, "er"), "sim://hx", None, "old note"],
        ["kept", "sim://hx", 5],
        B2=strike,
        D4=strike,
        C5=strike,
    )
    told = "(?s)line 2.*left out.*line 3.*left out\n[^\n]*line 5.*still counts as the volume"
    with pytest.warns(UserWarning, match=told):
        assert names(Fleet.load(path)) == ["richer", "kept"]


@pytest.mark.parametrize("suffix", [".ods", ".xls", ".xlsb"])
def test_no_backup_is_made_in_a_format_that_is_only_read(tmp_path, suffix):
    with Fleet.load(xlsx(tmp_path, ["bar", "sim://hx"])) as fleet:
        read = []
        with pytest.raises(PanelwireError, match=r"\.xlsx"):
            fleet.backup(tmp_path / f"site{suffix}", progress=lambda *done: read.append(done))
    assert not read and not (tmp_path / f"site{suffix}").exists()
