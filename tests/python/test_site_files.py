"""Site files as people save them."""

import tomllib
import zipfile
from datetime import time, timedelta

import openpyxl
import pytest

from conftest import DATA
from panelwire import Fleet, SiteFileError
from panelwire._model.tables import WRITABLE
from panelwire._site.columns import COMMON

SITES = DATA / "sites"
CSV = """name,address,id,family,room,volume,aspect,mute,color_gain
Café,sim://,2,ifp,Süd,20,16:9,on,
Bar,sim://,3,qx,,0,5:4,,"10,20,30"
"""
MEANT = {
    "Café": (2, {"room": "Süd"}, {"volume": 20, "aspect": "16:9", "mute": True}),
    "Bar": (3, {}, {"volume": 0, "aspect": "5:4", "color_gain": (10, 20, 30)}),
}


def meaning(path, **options):
    fleet = Fleet.load(path, **options)
    plan = fleet.plan()
    return {
        d.name: (
            d.id,
            fleet.labels[d.name],
            {c.setting: c.wanted for c in plan.get(d.name, {}).values()},
        )
        for d in fleet
    }


@pytest.fixture
def file(tmp_path):
    def write(content, suffix="csv"):
        path = tmp_path / f"site.{suffix}"
        if isinstance(content, list):
            book = openpyxl.Workbook()
            for row in content:
                book.active.append(row)
            book.save(path)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


def problems(path):
    with pytest.raises(SiteFileError) as error:
        Fleet.load(path)
    assert error.value.file == str(path) and isinstance(error.value, ValueError)
    return error.value.problems


def separated(by):
    return CSV.replace(",", by).replace(f'"10{by}20{by}30"', "10,20,30")


@pytest.mark.parametrize(
    "content",
    [
        *(
            CSV.encode(code)
            for code in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
        ),
        *(CSV.replace("\n", end) for end in ("\r\n", "\r", "\n\n,,,\n", ",,\n")),
        separated(";"),
        separated("\t").encode("utf-16"),
        "Site:,Head office\nAddress:,1 High Street\n" + CSV,
        "sep=;\n" + separated(";"),
        "Displays; second floor, east\n\n" + CSV + "# the end\n\x1a",
        CSV.replace("sim://,", " sim://\xa0, ")
        .replace(',"10,20,30"', ', "10, 20, 30" ')
        .replace("é", "e\u0301"),
        CSV.replace("address,id,family", "IP Address,Monitor ID,FAMILY")
        .replace("color_gain", "Colour Gain")
        .replace("ifp", "NeovoIFP"),
        CSV.replace(",2,", ",2.0,").replace(",20,16", ",20.0,16").replace(",on,", ",TRUE,"),
        separated(";").replace(";2;", ";2,0;").replace(";on;", ";1,0;"),
        CSV.replace("16:9", "16:09").replace("5:4", "05:04:00"),
        CSV.replace("16:9", "4:09:00 PM").replace("5:4", "5:04 AM"),
    ],
)
def test_csv_in_any_form_means_the_same(file, content):
    assert meaning(file(content)) == MEANT


def test_code_pages_are_guessed_aloud_or_not_at_all(file):
    with pytest.warns(UnicodeWarning, match="'é' on line 2"):
        assert meaning(file(CSV.encode("cp1252"))) == MEANT
    for name, code in (("Główna", "cp1250"), ("Холл", "cp1251")):
        path = file(CSV.replace("Café", name).replace("ü", "u").encode(code))
        [(line, _, cause)] = problems(path)
        assert line == 2 and "code page" in cause
        assert name in meaning(path, encoding=code)


@pytest.mark.parametrize("ratios", [("16:9", "5:4"), (time(16, 9), timedelta(hours=5, minutes=4))])
def test_xlsx_means_the_same(file, ratios):
    header = CSV.split("\n")[0].split(",")
    rows = [
        ["Our displays"],
        [],
        header,
        ["Café ", "sim://", 2.0, "IFP", "Süd", 20, ratios[0], True],
        [],
        ["Bar", "sim://", "3", "qx", None, 0, ratios[1], None, "10,20,30"],
    ]
    assert meaning(file(rows, "xlsx")) == MEANT


def test_xlsx_oddities(file):
    path = file([["address", "family", "color_gain"], ["sim://", "hx", 255240230]], "xlsx")
    assert problems(path)[0][:2] == (2, 3)
    book = openpyxl.load_workbook(path)
    book.active["C2"].number_format = "#,##0"
    book.create_sheet("Notes", 0).append(["nothing here"])
    book.save(path)
    assert meaning(path)["1@sim://"][2] == {"color_gain": (255, 240, 230)}
    book.copy_worksheet(book["Sheet"])
    book.save(path)
    assert "both list displays" in problems(path)[0].cause
    [(line, column, cause)] = problems(file([["address", "volume"], ["sim://", "=1+1"]], "xlsx"))
    assert (line, column) == (2, 2) and "formula" in cause


@pytest.mark.parametrize("code", ["utf-8", "utf-8-sig", "utf-16"])
def test_toml_means_the_same(file, code):
    text = """version = 1
[Defaults]
address = "sim://"
volume = 20.0
gamma = ""
[displays."Café"]
"Monitor ID" = 2
family = "ifp"
room = "Süd"
aspect = "16:9"
mute = true
[displays.Bar]
id = 3
family = "qx"
volume = 0
aspect = "5:4"
color_gain = [10, 20, 30]
"""
    assert meaning(file(text.replace("\n", "\r\n").encode(code), "toml")) == MEANT


@pytest.mark.parametrize("suffix", ["toml", "csv", "xlsx"])
def test_backups_of_format_1_still_open_whole(suffix):
    """These files were written by the first release. Never regenerate them."""
    fleet = Fleet.load(SITES / f"format-1.{suffix}")
    assert fleet.apply().ok and len(fleet) == 6
    assert fleet.labels["hx"] == {"group": "front", "room": "=Café"}
    written = fleet.status()
    for name, table in tomllib.loads((SITES / "format-1.toml").read_text(encoding="utf-8"))[
        "displays"
    ].items():
        settings = fleet[name].settings
        if name in ("pn", "iiyama") and table["color_temperature"] != "user":
            # These are a preset's values, which would overwrite the user's calibration.
            table = {k: v for k, v in table.items() if k not in ("color_gain", "color_offset")}
        spelt = {key: settings[key].format(written[name][key]) for key in table if key in settings}
        assert spelt == {key: str(table[key]) for key in spelt} and len(spelt) >= len(table) - 6


def test_a_default_serves_the_families_that_have_it(file):
    text = '[defaults]\naddress="sim://"\nmute="on"\n'
    text += '[displays.a]\nfamily="hx"\n[displays.b]\nfamily="qx"'
    assert meaning(file(text, "toml")) == {"a": (1, {}, {}), "b": (1, {}, {"mute": True})}


def test_labels_groups_and_ports(file):
    fleet = Fleet.load(
        file("Host,Port,Group,Model,Owner,Date\n127.0.0.1,23,Front,X,Y,Z\n::1,24,back")
    )
    assert [d.name for d in fleet] == ["1@127.0.0.1:23", "1@[::1]:24"]
    assert fleet.select(group="front").labels == {
        "1@127.0.0.1:23": {"group": "Front", "Model": "X", "Owner": "Y", "Date": "Z"}
    }


def test_all_errors_are_listed_at_once(file):
    text = """name,address,id,family,volum,volume,mute,color_gain
a,127.0.0.1,1,hx,,101
a,127.0.0.1,2,hz
b,tcp://127.0.0.1:5000,1
c,,300
d,127.0.0.2,,hx,,,on
e,127.0.0.3,,,,1.000
f,127.0.0.4,,,,,,1,2,3
a,127.0.0.5
"""
    assert [(line, column, cause[:24]) for line, column, cause in problems(file(text))] == [
        (1, 5, "'volum' is nearly volume"),
        (2, 6, "volume must be 0..100 on"),
        (3, 4, "family must be one of qx"),
        (4, 2, "ID 1 on tcp://127.0.0.1:"),
        (5, 2, "the address is missing"),
        (5, 3, "id must be 0..255, not 3"),
        (6, 7, "NeovoHX has no mute. Lea"),
        (7, 6, "no family takes that val"),
        (8, 8, "no family takes that val"),
        (8, 9, "'2' has no heading. Give"),
        (9, 1, "the name 'a' is on line "),
    ]


@pytest.mark.parametrize(
    ("suffix", "content", "line", "words"),
    [
        ("csv", "", 1, "no row has a heading"),
        ("csv", "address\n", 0, "no displays"),
        ("csv", 'address,notes\nsim://,"open\nsim://,x\n', 2, "never closed"),
        ("csv", "address,IP\nsim://,b", 1, "second column"),
        ("csv", "address,Power state\nsim://,on", 1, "nearly power"),
        ("csv", "address,port\nlocalhost:23,24", 2, "has a port already"),
        ("csv", "address,Volume (max)\nsim://,1", 1, "nearly volume"),
        ("csv", "address,family,aspect\nsim://,ifp,0.672917", 2, "one of 4:3, 16:9"),
        ("csv", "address,family,clock\nsim://,hx,01/02/2027 10:00", 2, "spelt like 2026-01-30"),
        ("csv", "address,family,tiling,tiling_enabled\nsim://,hx,2x2:1,off", 2, "give one of them"),
        (
            "csv",
            "address,id,baud\n/nowhere/tty,1,9600\n/nowhere/tty,2,115200",
            3,
            "baudrate must be 9600",
        ),
        ("csv", b"address\nsim://" + b" " * 200 + b"\x00", 2, "not a text file"),
        ("xlsx", b"PK\x03\x04 damaged", 0, "not a workbook"),
        ("xlsx", b"\xd0\xcf\x11\xe0", 0, "has a password"),
        ("toml", "\nversion = 2\nfuture = 1", 2, "newer"),
        ("toml", "[displays.a]\naddress = sim", 2, "not TOML"),
        ("toml", "[displays.a]\naddress='a'\n[displays.a]\n", 3, "twice"),
        ("toml", "[displays.'a b']\naddress='a'\n\n  volume = 500", 4, "0..100"),
        ("toml", "[display.a]\naddress='a'", 1, "'display' is not"),
        ("toml", "[[displays]]\naddress='a'", 0, "like [displays.lobby]"),
        ("toml", "a=" + "[" * 5000, 1, "not TOML"),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_a_bad_file_names_line_and_cause(file, suffix, content, line, words):
    [problem] = problems(file(content, suffix))
    assert problem.line == line and words in problem.cause


def test_huge_files_are_refused(file, tmp_path):
    assert "256 MB" in problems(file(b"address\n" + b" " * 2**28))[0].cause
    assert "100,000" in problems(file("address\n" + "a\n" * 100_001))[0].cause
    assert "100,000" in problems(file("[displays.a]\n" * 100_001, "toml"))[0].cause
    for xml, words in (
        (b" " * (2**29 + 1), "512 MB"),
        (b"<row><c><v>1</v></c></row>" * 101_000, "100,000"),
    ):
        with zipfile.ZipFile(
            tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1
        ) as archive:
            archive.writestr("xl/worksheets/sheet1.xml", xml)
        assert words in problems(tmp_path / "big.xlsx")[0].cause
    assert "cannot read" in problems(tmp_path / "missing.csv")[0].cause


def test_a_column_that_may_hold_the_monitor_id_is_not_passed_over(file):
    assert Fleet.load(file("address,Unit ID,Contact\nsim://,2,x")).labels == {
        "2@sim://": {"Contact": "x"}
    }
    for path in (
        file("address,RS232 ID\nsim://,2"),
        file([["address", "RS232 ID"], ["sim://", 2]], "xlsx"),
    ):
        with pytest.warns(UserWarning, match="every monitor ID is 1"):
            Fleet.load(path)


def one_display(file, suffix, **cells):
    if suffix == "csv":
        return file(f"name,{','.join(cells)}\na,{','.join(cells.values())}\n")
    return file("[displays.a]\n" + "".join(f'"{k}" = "{v}"\n' for k, v in cells.items()), suffix)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("suffix", ["csv", "toml"])
@pytest.mark.parametrize("family", ["hx", ""])
def test_the_settings_of_other_families_are_labels(file, suffix, family):
    headings = ["Speakers", "Fan", "Time zone", "Speaker", "Timezone", "Fans"]
    labels = dict.fromkeys([*headings, *(name for name in WRITABLE if name not in COMMON)], "off")
    path = one_display(file, suffix, address="sim://hx", family=family, **labels)
    with pytest.warns(UserWarning, match="^[^\n]*'panel_light' stays a label[^\n]*$"):
        assert meaning(path) == {"a": (1, labels, {})}


@pytest.mark.parametrize("suffix", ["csv", "toml"])
@pytest.mark.parametrize("family", ["philips-sicp", ""])
def test_they_are_settings_for_a_family_that_has_them(file, suffix, family):
    def load(cells, **options):
        path = one_display(file, suffix, address="sim://philips-sicp", family=family, **cells)
        return meaning(path, timeout=0.2, retries=0, **options)["a"][1:]

    assert load({"Off timer": "3"}) == ({}, {"off_timer": 3})
    assert load({"Sleep": "3"}, columns={"Sleep": "off_timer"}) == ({}, {"off_timer": 3})
    assert load({"Fan": "big"}, columns={"Fan": None}) == ({"Fan": "big"}, {})
    assert load({"Speaker": "JBL"}) == ({"Speaker": "JBL"}, {})
    place = "line 2, column 4" if suffix == "csv" else "line 4"
    with pytest.raises(SiteFileError, match=f"{place}.*nearly speakers"):
        load({"Speaker": "off"})
    with pytest.raises(SiteFileError, match=f"{place}.*fan"):
        load({"Fan": "big"})


def test_one_address_carries_one_protocol(file):
    text = "address,id,family\n127.0.0.1:1,1,hx\n127.0.0.1:{},2,philips-sicp\n"
    with Fleet.load(file(text.format(2))) as fleet:
        assert len(fleet) == 2
    with pytest.raises(SiteFileError, match=r"line 3.*one protocol"):
        Fleet.load(file(text.format(1)))
