"""Device lists as integrators keep them. They are only loaded, so nothing is sent."""

import re
from datetime import datetime

import openpyxl
import pytest

from panelwire import Fleet, InvalidValueError, SiteFileError, aio
from test_cli import run

pytestmark = pytest.mark.filterwarnings("error")
A, B, C = "127.0.0.1", "127.0.0.2", "127.0.0.3"


@pytest.fixture
def text(tmp_path):
    def write(content, suffix="csv"):
        (path := tmp_path / f"site.{suffix}").write_text(content, encoding="utf-8")
        return path

    return write


@pytest.fixture
def book(tmp_path):
    def write(merge=(), hide=(), **sheets):
        made = openpyxl.Workbook()
        made.remove(made.active)
        for title, rows in sheets.items():
            sheet = made.create_sheet(title)
            sheet.sheet_state = "hidden" if title in hide else "visible"
            for row in rows:
                sheet.append(row)
            for area in merge:
                sheet.merge_cells(area)
        made.save(path := tmp_path / "site.xlsx")
        return path

    return write


def listed(path, **options):
    return " ".join(f"{d.id}@{d.address}" for d in Fleet.load(path, **options))


def settings(fleet):
    return {name: row.texts for name, row in fleet._site.rows.items()}


@pytest.mark.parametrize(
    "content",
    [
        f"{A}\n\n# upstairs\n{B}\n",
        f"Name,IP\na,{A}\n\nIP,Room,Name\n{B},x,b",
        f"Name,IP,,Name,IP\na,{A},,b,{B}",
        f"Name,IP,Name,IP\na,{A},b,{B}",
        f"Project,HQ\nAddress,1 High Street\nClient,Acme\n\nRoom,Device IP\nx,{A}\ny,{B}",
        f"Name,Network,,Switch,\n,IP,MAC,IP,Name\na,{A},n/a,{C},s\nb,{B},TBC,{C},s",
        f"Name,Hostname,IP\na,tv-1,{A}\nb,{B},DHCP",
        f"Name,Address,IP\na,1 High Street,{A}\nb,2 High Street,{B}",
        f"Name,IP,Cost\n#1,{A},5\n#2,{B},5\nTotal,,10",
        f"Name,IP,Volume\na,{A},-,,see the plan\nb,{B},N/A\n,,,,another note",
        f"Device,IP,Version,Power (W),Brightness (nits)\nx,{A},1.2,150,700\ny,{B},2,90,500",
        f"Type,Control,Host\nDisplay,IP,{A}\nDisplay,IP,{B}",
        f"ID,IP,Monitor ID\n7001,{A},1\n7002,{B},1",
    ],
)
def test_lists_that_need_no_word(text, content):
    assert listed(text(content)) == f"1@{A} 1@{B}"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (f"Name,IP\na,{A}\n#b,{B}", "line 3: '#b' is commented out"),
        (f"IP,Name\nCellar\n{A},a", "'Cellar' is taken for a section"),
        (f"Name,IP\na,{A}\nb,DHCP", "'b' is left out, since its address is 'DHCP'"),
        (f"Name,IP,Switch,Port\na,{A},s,7", "switch port"),
        (f"Name,IP,Port\na,{A},Gi1/0/7", "switch port"),
        (f"ID,IP\nAV-0042,{A}", "every monitor ID is 1"),
        (f"Name,IP,COM port\na,{A},COM4", "not COM4"),
        (f"Name,IP\na,{A}\n\nItem,Qty\nMount,2", "hold no address"),
        (f"spare,{B}\n\nName,IP\na,{A}", "under no address heading"),
        (f"Type,IP\nPTZ camera,{A}", "taken for a display"),
    ],
)
def test_what_is_left_out_or_doubted_is_told(text, content, words):
    with pytest.warns(UserWarning, match=re.escape(words)):
        assert listed(text(content)) == f"1@{A}"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (f"IP,Port\n{A},7", "switch port"),
        ("Name,IP\na,127.0.0.x", "not one address"),
        ("Name,IP\na,127.0.0.1-9", "not one address"),
        ("Name,IP\na,127100100100", "spreadsheet may have turned it into a number"),
        (f"IP,color_gain\n{A},255240230", "spreadsheet may have turned it into a number"),
        (f"IP,gamma\n{A},02.02.26", "spreadsheet may have turned it into a date"),
        (f"IP,room,volume,\n{A},Hall 1,2,20", "no heading"),
        (f"Name,Where\na,{A}", "--column 'Where=address'"),
        (f"IP,Monitor ID\n{A},TBD", "id must be"),
        (f"IP,Brightness\n{A},700", "Heading=ignore"),
        (f"IP,timeout\n{A},soon", "timeout must be"),
    ],
)
def test_what_is_ambiguous_is_refused(text, content, words):
    with pytest.raises(SiteFileError, match=re.escape(words)):
        Fleet.load(text(content))


def test_each_row_takes_the_address_that_it_has(text):
    assert listed(text(f"IP,COM port,id\n{A},,1\n-,COM3,2")) == f"1@{A} 2@COM3"


def test_sheets(book):
    path = book(
        hide=["Old"],
        Cover=[["Address", "1 High Street"], ["Client", "Acme"]],
        One=[["Name", "IP"], ["a", A]],
        Two=[["IP", "Volume"], [B, 5]],
        Patch=[["Port", "IP"], [1, A]],
        Costs=[["Item", "Price"], ["Mount", "=1+1"]],
        Old=[["IP"], [C]],
    )
    with pytest.warns(UserWarning, match="(?s)'Old'.*hidden.*'Patch'"):
        assert listed(path) == f"1@{A} 1@{B}"
    assert listed(path, sheet="old") == f"1@{C}"
    with pytest.raises(SiteFileError, match="Its sheets are 'Cover', 'One'"):
        Fleet.load(path, sheet="Three")
    with pytest.raises(SiteFileError, match=r"on the sheet 'Two', id must.*into a date"):
        Fleet.load(book(One=[["IP"], [A]], Two=[["IP", "id"], [B, datetime(2026, 1, 3)]]))


def test_merged_cells_count_for_every_row(book):
    rows = [
        ["Name", "Serial port", "Monitor", "Volume"],
        [None, None, "ID"],
        ["a", "COM3", 1, 20],
        ["b", None, 2],
    ]
    path = book(merge=["A1:A2", "B1:B2", "D1:D2", "B3:B4", "D3:D4"], Wall=rows)
    assert listed(path) == "1@COM3 2@COM3"
    assert settings(Fleet.load(path)) == {"a": {"volume": "20"}, "b": {"volume": "20"}}


@pytest.mark.parametrize("load", [Fleet.load, aio.Fleet.load])
def test_users_map_and_ignore_columns(text, load):
    path = text(f"IP,Where,Power,Loud\n{B},{A},PoE,5")
    fleet = load(path, columns={"where": "address", "Power": None, "Loud": "volume"})
    assert fleet.labels == {f"1@{A}": {"IP": B, "Power": "PoE"}}
    assert settings(fleet) == {f"1@{A}": {"volume": "5"}}
    with pytest.raises(SiteFileError, match="no column 'Nope'"):
        load(path, columns={"Nope": None})
    with pytest.raises(InvalidValueError, match="Did you mean volume"):
        load(path, columns={"Loud": "volum"})


def test_columns_without_a_header_go_by_number(text):
    assert listed(text(f"a;{A};4"), columns={"column 2": "address", "column 3": "id"}) == f"4@{A}"


def test_the_command_line_chooses_sheet_columns_and_groups(book):
    rows = [
        ["Name", "Where", "Power", "Group"],
        ["left", "sim://", "PoE", "front; wall"],
        ["right", "sim://", "PoE", "front"],
    ]
    path = book(One=rows, Two=rows)
    words = "--sheet Two --column Where=address --column Power= --group wall --csv"
    printed = run("get", path, "volume", *words.split()).stdout
    assert "left" in printed and "right" not in printed


def test_a_display_may_be_in_several_groups(text):
    toml = f'[displays.a]\naddress="{A}"\ngroup=["x","y"]\n[displays.b]\naddress="{B}"\ngroup="x"'
    for path in (text(toml, "toml"), text(f"name,IP,Group,Group 2\na,{A},x,y\nb,{B},x")):
        fleet = Fleet.load(path)
        assert [[d.name for d in fleet.select(group=g)] for g in "xY"] == [["a", "b"], ["a"]]


def test_link_options_are_columns(text, monkeypatch):
    from panelwire._model import checks

    seen, real = [], checks.link_options
    monkeypatch.setattr(checks, "link_options", lambda *given: seen.append(given) or real(*given))
    path = text(f"IP,Timeout,retries,gap,Wake to,expect_reply,warm-up\n{A},2s,0,50ms,{B},yes,1m")
    assert Fleet.load(path, timeout=9).labels == {f"1@{A}": {}}
    assert seen[-1] == (2, 0, 9600, 0.05, None, B, True, 60, 15, False, None)
