"""Backups, which never silently lose what their target held."""

import json
import os
import sys
import threading
import tomllib
import warnings
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import time
from itertools import count

import openpyxl
import pytest

import panelwire as pw
from panelwire import Fleet, NeovoHX, Schedule, Simulator, Tiling, Unknown
from panelwire._model.tables import TABLES
from panelwire._site.backup import existing, save
from panelwire._site.backup.serialize import _csv_cell
from peers import Scripted

pytestmark = pytest.mark.filterwarnings("ignore:.*(these failed|keeps its saved|is saved as)")
formats = pytest.mark.parametrize("suffix", ["toml", "csv", "xlsx"])


@pytest.fixture
def site(tmp_path):
    def load(text, **options):
        (tmp_path / "site.csv").write_text(text)
        return Fleet.load(tmp_path / "site.csv", **options)

    return load


def unusual(setting):
    """A legal value that a new simulated display does not have."""
    match setting.kind:
        case "switch":
            return True
        case "list":
            return setting.choices[1 : 3 if setting.family == "samsung" else 4]
        case "triple" if setting.name.endswith("_limits"):
            return (1, 100, 3)
        case "triple":
            return setting.choices[-3:] or (1, 2, 3)
        case "tiling":
            return Tiling(10, 2, 20, (1, 2) if setting.family == "pn" else True)
        case "schedule":
            # A Samsung page that runs once has no days.
            weekly = setting.family == "samsung"
            return Schedule(time(int(setting.name[-1])), None, "dp1", ["tue", "sun"], weekly=weekly)
    if setting.name == "color_temperature" and "user" in setting.choices:
        return "user"
    if setting.kind == "text":
        return "https://127.0.0.1:7002/Menu?a=1,2&b=%20"
    return (setting.choices or setting.range)[-1]


@formats
def test_a_backup_restores_everything_onto_a_replacement(family, suffix, tmp_path):
    old = pw.connect("sim://", 3, family, name='=Hall "A", 1.5', mac="001122334455")
    kept = [row["holds"]["name"] for row in TABLES[family]["settings"] if row["backed_up"]]
    # The kelvins hold under another colour temperature than the gains.
    values = {n: unusual(old.settings[n]) for n in kept if n != "color_temperature_kelvin"}
    old.set(**values)
    if "failover" in values:
        values["failover"] = old.get("failover")["failover"]
    path = tmp_path / f"backup.{suffix}"
    assert Fleet([old]).backup(path).ok
    [new] = replacement = Fleet.load(path)
    assert (new.name, new.id, new.mac, type(new)) == (old.name, 3, "00:11:22:33:44:55", type(old))
    new.power = False
    assert replacement.apply().ok and not replacement.plan()
    assert new.get("power", *values) == {"power": False, **values}
    assert os.listdir(tmp_path) == [path.name]


@formats
def test_a_backup_of_a_mixed_site(suffix, site, tmp_path):
    fleet = site(
        "name,address,family,tiling_base,Fan,fan,Speakers\n"
        "a,sim://,hx,,big,noisy,JBL\nb,sim://,philips-sicp,5,,,off\n"
    )
    values = {"color_temperature": "user2", "color_temperature_kelvin": 4200, "speakers": False}
    fleet["b"].set(**values)
    path = tmp_path / f"backup.{suffix}"
    for _ in range(2):
        assert fleet.backup(path).ok
    again = Fleet.load(path)
    assert again.labels == {"a": {"Fan": "big", "fan": "noisy", "Speakers": "JBL"}, "b": {}}
    assert again.apply().ok and again["b"].get(*values) == values
    assert again["b"]._core.options["tiling_base"] == 5


@formats
def test_a_label_is_not_saved_as_a_setting_of_its_family(suffix, site, tmp_path):
    fleet = site("name,address,family,Fan\na,sim://,philips-sicp,big", columns={"Fan": None})
    path = tmp_path / f"backup.{suffix}"
    assert fleet.backup(path).ok
    assert Fleet.load(path).labels == {"a": {"label Fan": "big"}}


@formats
def test_a_backup_needs_no_folder_but_its_own(suffix, site, tmp_path, monkeypatch):
    fleet = site(f"name,address,family,Rack for {suffix}\n1-{suffix},sim://,hx,7")
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path / "missing"))
    assert fleet.backup(path := tmp_path / f"backup.{suffix}").ok
    assert Fleet.load(path).labels == {f"1-{suffix}": {f"Rack for {suffix}": "7"}}


def test_a_backup_keeps_what_can_be_written_back(tmp_path):
    def respond(peer, frame):
        peer.answers.setdefault(peer.payloads[-1], "00 03")
        return peer.by_table(frame)

    with Scripted(
        {"33": "33 64 00 32 32 00", "35": "35 77", "AD": "AD FD FF"}, respond=respond
    ) as peer:
        report = Fleet([pw.PhilipsA6(peer.address, name="a")]).backup(tmp_path / "a.toml")
    assert report.ok and {"sharpness", "source", "volume"} <= set(report["a"].errors)
    assert report["a"] == {
        "brightness": 100,
        "saturation": 0,
        "contrast": 50,
        "hue": -50,
        "color_temperature": Unknown(0x77),
    }
    assert len(Fleet.load(tmp_path / "a.toml")) == 1

    qx = pw.NeovoQX("sim://", name="a")
    qx.color_temperature = "warm"
    assert "color_gain" not in Fleet([qx]).backup(tmp_path / "a.toml")["a"]


@formats
@pytest.mark.parametrize("fate", ["fails", "leaves"])
def test_one_display_keeps_its_row_and_the_others_are_renewed(site, tmp_path, family, suffix, fate):
    path, fine = tmp_path / f"night.{suffix}", "name,address,room\nfine,sim://samsung,1\n"
    with Simulator(family) as doomed:
        both = f"{fine}007,{doomed.address},1.10"
        with site(both) as fleet:
            assert fleet.backup(path).ok
    earlier = saved(path, "007"), Fleet.load(path).labels
    fleet = site(both if fate == "fails" else fine, retries=0)
    for volume in (8, 9):
        fleet["fine"].volume = volume
        with pytest.warns(UserWarning, match="(earlier rows|not in this backup): 007"):
            assert list(fleet.backup(path).errors) == ["007"] * (fate == "fails")
        assert saved(path, "fine")["volume"] == str(volume)
        assert (saved(path, "007"), Fleet.load(path).labels) == earlier
    assert sorted(os.listdir(tmp_path)) == [path.name, "site.csv"]


def test_a_row_with_nothing_saved_says_so_when_it_is_restored(hx, tmp_path):
    path = tmp_path / "b.toml"
    hx.inject("refuse", times=None)
    with pytest.warns(UserWarning, match="few settings saved or none: a"):
        assert not Fleet([NeovoHX(hx.address, name="a")]).backup(path).ok
    with pytest.warns(UserWarning, match="no settings are saved for a"):
        Fleet.load(path).apply()


@pytest.mark.parametrize("tag", [0, 3])
def test_a_backup_says_that_it_cannot_restore_a_playlist(tmp_path, tag, recwarn):
    with Simulator("philips-sicp") as sim, pw.PhilipsSICP(sim.address, name="a") as display:
        (dump := tmp_path / "dump.json").write_text(
            json.dumps(
                {"version": 1, "family": "philips-sicp", "replies": {"AD": f"AD 16 0{tag} 01 00"}}
            )
        )
        sim.load(dump)
        report = Fleet([display]).backup(tmp_path / "b.toml")
    assert report.ok and ("source_tag" in report["a"].errors) == bool(tag)
    assert any("a: source_tag is 3" in str(one.message) for one in recwarn) == bool(tag)
    assert saved(tmp_path / "b.toml")["source"] == "media_player"


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such rights")
@pytest.mark.parametrize(("mode", "wanted"), [(0o600, 0o600), (0o440, 0o640)])
def test_the_partial_file_is_as_private_as_the_target(tmp_path, mode, wanted):
    (path := tmp_path / "b.toml").write_text("not TOML")
    path.chmod(mode)
    partial = tmp_path / "b.partial.toml"
    for _ in range(2):
        with pytest.raises(pw.SiteFileError, match=r"b\.partial\.toml"):
            one().backup(path)
        assert partial.stat().st_mode & 0o777 == wanted
        partial.chmod(0o666)


def test_a_full_disk_does_not_cost_the_earlier_backup(tmp_path, monkeypatch):
    one().backup(path := tmp_path / "before.toml")
    earlier = path.read_bytes()

    def disk_full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", disk_full)
    with pytest.raises(pw.SiteFileError, match="No space"):
        one().backup(path)
    assert path.read_bytes() == earlier and len(os.listdir(tmp_path)) == 1


def is_interrupted(work, step, by_opcode):
    """Runs `work`, with a KeyboardInterrupt at that step of the backup package's code."""
    steps, package = count(), os.path.dirname(save.__file__)

    def trace(frame, event, _):
        if not frame.f_code.co_filename.startswith(package):
            return None
        frame.f_trace_opcodes = by_opcode
        if event in ("line", "opcode") and next(steps) == step:
            raise KeyboardInterrupt
        return trace

    def traced():
        # Python 3.12 reports opcodes only if a frame has asked for them before tracing starts.
        sys._getframe().f_trace_opcodes = by_opcode
        sys.settrace(trace)
        try:
            work()
        except KeyboardInterrupt:
            return True
        finally:
            sys.settrace(None)
        return False

    # Raising inside a handler's own opcodes leaves a stale exception on the thread.
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(traced).result()


@pytest.mark.parametrize("fault", [None, "fsync", "replace"])
def test_an_interrupt_at_any_opcode_leaves_one_whole_file(tmp_path, monkeypatch, fault):
    def fail(*_):
        raise OSError(28, "No space left on device")

    def work():
        with suppress(pw.SiteFileError):
            save.write_atomically(path, b"new")

    if fault:
        monkeypatch.setattr(os, fault, fail)
    path, seen = tmp_path / "b.csv", set()
    for step in count():
        path.write_bytes(b"old")
        if not is_interrupted(work, step, by_opcode=True):
            break
        assert os.listdir(tmp_path) == [path.name], step
        seen.add(path.read_bytes())
    assert seen == ({b"old"} if fault else {b"old", b"new"})


@formats
def test_an_interrupt_at_any_line_of_saving_leaves_one_whole_backup(tmp_path, monkeypatch, suffix):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    fleet, path, seen = one(), tmp_path / f"b.{suffix}", set()
    report = fleet.backup(path, progress=lambda *_: seen.update(os.listdir(tmp_path)))
    assert not seen
    new = saved(path)
    save.save(path, [{"name": "a", "address": "sim://"}])
    old = path.read_bytes()
    backup, stamp = save.Backup(path, list(fleet), fleet._site), path.stat()
    for step in count():
        if not is_interrupted(lambda: backup.save(report), step, by_opcode=False):
            break
        assert os.listdir(tmp_path) == [path.name], step
        seen.add(is_old := path.read_bytes() == old)
        if not is_old:
            assert saved(path) == new
            path.write_bytes(old)
            os.utime(path, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    assert seen == {True, False}


def test_a_backup_never_quietly_holds_less_than_the_one_it_replaces(hx, site, tmp_path):
    fleet = site(f"name,address,id\na,{hx.address},1\nb,{hx.address},2")
    assert fleet.backup(tmp_path / "all.csv").ok
    earlier = (tmp_path / "all.csv").read_bytes()
    with pytest.raises(pw.SiteFileError, match="also holds 'b'"):
        fleet.select("a").backup(tmp_path / "site.csv")
    with pytest.warns(UserWarning, match="not in this backup: b"):
        assert fleet.select("a").backup(tmp_path / "all.csv").ok
    fleet["b"].volume = 3
    hx.inject("refuse", id=2, code=0x45)
    assert list(fleet.backup(tmp_path / "all.csv").errors) == ["b"]
    assert (tmp_path / "all.csv").read_bytes() == earlier


def saved(path, name="a"):
    return {key: cell.text for key, cell in Fleet.load(path)._site.rows[name].cells.items()}


def one(name="a", **options):
    return Fleet([NeovoHX("sim://", name=name, **options)])


def test_other_displays_are_known_by_their_address(hx, tmp_path):
    text = f"IP;Monitor ID\n{hx.address};1\n{hx.address};2\n"
    (path := tmp_path / "site.csv").write_text(text)
    with pytest.warns(UserWarning, match="not in this backup: 2@"):
        Fleet([NeovoHX(hx.address, name="a")]).backup(path)
    assert [d.id for d in Fleet.load(path)] == [1, 2] and saved(path)["volume"] == "50"


def test_names_labels_and_keys_outlive_a_backup_by_address(hx, tmp_path):
    path = tmp_path / "site.csv"
    path.write_text(f"name,address,group,room,power,clock,notes\na,{hx.address},g,007,on,now,\n")
    for _ in range(2):
        with pytest.warns(UserWarning, match="a keeps its saved .*power, clock"):
            assert Fleet([NeovoHX(hx.address)]).backup(path).ok
    assert Fleet.load(path).labels == {"a": {"group": "g", "room": "007"}}
    assert saved(path).items() >= {"power": "on", "clock": "now", "volume": "50"}.items()
    assert "notes" in path.read_text(encoding="utf-8")


@formats
def test_a_value_that_is_not_read_now_is_carried_over(hx, tmp_path, suffix):
    fleet, path = (
        Fleet([NeovoHX(hx.address, name="a", timeout=0.2, retries=0)]),
        tmp_path / f"b.{suffix}",
    )
    fleet["a"].language = "french"
    fleet.backup(path)
    hx.inject("drop", times=None, code=0xC0)
    for volume in (1, 2):
        fleet["a"].volume = volume
        with pytest.warns(UserWarning, match="a keeps its saved language"):
            assert fleet.backup(path).ok
        assert (saved(path)["language"], saved(path)["volume"]) == ("french", str(volume))


@formats
def test_a_calibration_is_set_aside_under_another_preset(tmp_path, suffix):
    qx, path = pw.NeovoQX("sim://", name="a"), tmp_path / f"b.{suffix}"
    qx.set(color_temperature="user", color_gain=(1, 2, 3))
    Fleet([qx]).backup(path)
    qx.color_temperature = "warm"
    for _ in range(2):
        assert Fleet([qx]).backup(path).ok
        assert Fleet.load(path).labels["a"]["earlier value of color_gain"] in ("1,2,3", "1, 2, 3")
    qx.color_temperature = "user"
    Fleet([qx]).backup(path)
    assert not Fleet.load(path).labels["a"]


def test_defaults_and_other_tables_are_carried_over(tmp_path):
    (path := tmp_path / "site.toml").write_text(
        '[defaults]\npower = "on"\n[scenes.night]\nvolume = 1\n'
        '[displays.a]\naddress = "sim://"\npower = ""\nroom = "#1"\n'
    )
    for _ in range(2):
        assert one().backup(path).ok
    found = tomllib.loads(path.read_text("utf-8"))
    assert (found["defaults"], found["scenes"]) == ({"power": "on"}, {"night": {"volume": 1}})
    assert found["displays"]["a"].items() >= {"power": "", "room": "#1", "volume": 50}.items()


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("s.toml", '[displays.a]\naddress = "sim://"  # behind the bar\n'),
        ("s.toml", "not TOML"),
        ("s.csv", "Hotel Europa\nname,address\na,sim://\n"),
        ("s.csv", "name,address\n# ask Kim\na,sim://\n"),
        ("s.csv", "name,address\nb,127.0.0.1\nc,127.0.0.1\n"),
        ("s.csv", "item,cost\nmounts,1200\n"),
        ("s.xlsx", "PK\x03\x04 damaged"),
    ],
)
def test_a_file_that_holds_more_is_left_alone(tmp_path, name, text):
    (path := tmp_path / name).write_text(text)
    for _ in range(2):
        with pytest.raises(pw.SiteFileError, match=r"What was read is in .*s\.partial\."):
            one().backup(path)
    assert path.read_text("utf-8") == text and len(os.listdir(tmp_path)) == 2


@pytest.mark.parametrize(
    "change",
    [
        lambda sheet: sheet.parent.create_sheet("Costs"),
        lambda sheet: setattr(sheet["A1"], "font", openpyxl.styles.Font(bold=True)),
        lambda sheet: setattr(sheet["A2"], "comment", openpyxl.comments.Comment("loose", "Kim")),
        lambda sheet: setattr(sheet.column_dimensions["A"], "width", 40),
        lambda sheet: sheet.append(["# ask Kim"]),
    ],
)
def test_only_a_plain_workbook_is_replaced(tmp_path, change):
    book, path = openpyxl.Workbook(), tmp_path / "site.xlsx"
    book.active.title = "A & B"
    book.active.append(["name", "address"])
    book.active.append(["a", "sim://"])
    book.save(path)
    assert one().backup(path).ok and openpyxl.load_workbook(path).sheetnames == ["A & B"]
    change(book.active)
    book.save(path)
    earlier = path.read_bytes()
    with pytest.raises(pw.SiteFileError, match=r"site\.partial\.xlsx"):
        one().backup(path)
    assert path.read_bytes() == earlier


@pytest.mark.parametrize("why", ["read-only", "open in a spreadsheet", "in use", "changed"])
def test_what_was_read_is_saved_when_the_file_cannot_be_replaced(tmp_path, monkeypatch, why):
    one().backup(path := tmp_path / "b.csv")
    (stranger := tmp_path / "b.partial.csv").write_text("mine")
    replace = os.replace

    def busy(source, target):
        if target.name == "b.csv":
            raise PermissionError(13, "in use")
        replace(source, target)

    def hinder(*_):
        match why:
            case "read-only":
                path.chmod(0o444)
            case "open in a spreadsheet":
                (tmp_path / "~$b.csv").touch()
            case "in use":
                monkeypatch.setattr(os, "replace", busy)
            case _:
                path.write_text("edited")

    with pytest.raises(pw.SiteFileError, match=rf"{why}.*b\.partial-2\.csv"):
        one().backup(path, progress=hinder)
    assert stranger.read_text("utf-8") == "mine" and saved(tmp_path / "b.partial-2.csv")


@formats
def test_odd_names_and_labels_can_be_loaded_and_replaced(tmp_path, suffix):
    names = [
        "a",
        "a ",
        "#1",
        "#b",
        "//",
        "Total",
        "N/A",
        "007",
        "name",
        "x\0y",
        "l\nm",
        'q";.',
        " ",
        "'=1",
    ]
    fleet = Fleet(NeovoHX("sim://", name=name) for name in names)
    labels = {"Input": "x", "volme": "y", "address": "z", "": "w", "=h": "a;b", "1.10": "1.10"}
    fleet._site.labels = lambda *_: labels
    path = tmp_path / f"b.{suffix}"
    for _ in range(2):
        assert fleet.backup(path).ok
        loaded = Fleet.load(path)
        assert len(loaded) == len(names) and "007" in loaded and "#b" in loaded
        assert list(loaded.labels["a"].values()) == list(labels.values())


def test_text_stays_text_in_a_workbook(tmp_path):
    texts = ["=1+1", "007", "#REF!", "<a> & b", "a_x000D_x0041_", "_x005F_", "l\nm\tn"]
    labels = {f"note {text}": text for text in texts}
    fleet, path = one("=1+1"), tmp_path / "b.xlsx"
    fleet._site.labels = lambda *_: labels
    for _ in range(2):
        assert fleet.backup(path).ok and Fleet.load(path).labels == {"=1+1": labels}
        _, row = openpyxl.load_workbook(path).active.rows
        assert {(c.data_type, c.number_format) for c in row} == {("s", "@"), ("n", "General")}
        assert None not in [cell.value for cell in row]


def test_a_control_code_that_is_carried_over_does_not_damage_a_workbook(tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "b.xlsx"
    book.active.append(["name", "address", "group"])
    book.active.append(["a", "sim://", "x_x0001__x000D_y"])
    book.save(path)
    assert one().backup(path).ok and Fleet.load(path).labels == {"a": {"group": "x\x01\ry"}}


@formats
def test_link_options_are_saved(tmp_path, suffix):
    fleet = one(
        timeout=1.5, retries=0, gap=0.001, wake_to="127.0.0.1", expect_reply=True, warm_up=0
    )
    fleet.backup(path := tmp_path / f"b.{suffix}")
    assert Fleet.load(path)["a"]._core.options == fleet["a"]._core.options


def test_a_backup_that_could_not_be_loaded_is_refused(hx, tmp_path):
    with pytest.raises(pw.SiteFileError, match="no displays"):
        one().select().backup(tmp_path / "b.csv")
    with pytest.raises(pw.SiteFileError, match="are one display"):
        Fleet(NeovoHX(hx.address, name=name) for name in "ab").backup(tmp_path / "b.csv")


@pytest.mark.parametrize(
    ("key", "text", "cell"),
    [
        ("color_gain", "255,240,230", '"255, 240, 230"'),
        ("address", "10.100.100.100", "10.100.100.100:5000"),
        ("address", "192.168.1.20", "192.168.1.20"),
        ("wake_to", "192.168.100.255", "192.168.100.255:9"),
        ("name", "007", "\u2060007"),
        ("room", "May 1", "\u2060May 1"),
        ("room", "101", "101"),
        ("room", "a;b", '"a;b"'),
    ],
)
def test_csv_has_spellings_that_calc_leaves_alone(key, text, cell):
    assert _csv_cell(key, text) == cell


@pytest.mark.parametrize(
    ("family", "key", "cell", "meant"),
    [
        ("ifp", "aspect", "04:09:00 PM", "16:9"),
        ("ifp", "aspect", "16:09:00", "16:9"),
        ("iiyama", "aspect", "09:09:00 PM", "21:9"),
        ("qx", "aspect", "05:04:00 AM", "5:4"),
        ("hx", "aspect", "04:03:00", "4:3"),
        ("qx", "gamma", "2", "2.0"),
    ],
)
def test_what_calc_does_respell_is_read_rightly(site, family, key, cell, meant):
    fleet = site(f"name,address,family,{key}\na,sim://,{family},{cell}")
    assert fleet.apply().ok and fleet["a"].get(key)[key] == meant


def test_overlapping_backups_leave_warnings_working(site, tmp_path, monkeypatch):
    """The first to start reading its target is also the first to finish."""
    read_rows = existing.read_rows
    first_in, second_in, first_done = (threading.Event() for _ in range(3))

    def in_turn(file, *more):
        mine, awaited = (first_in, second_in) if file.endswith("a.csv") else (second_in, first_done)
        mine.set()
        assert awaited.wait(10)
        return read_rows(file, *more)

    with Simulator("hx") as sim, site(f"address\n{sim.address}") as fleet:
        for name in ("a.csv", "b.csv"):
            fleet.backup(tmp_path / name)
        monkeypatch.setattr(existing, "read_rows", in_turn)
        with pytest.warns(UserWarning, match="still heard"), ThreadPoolExecutor(2) as pool:
            first = pool.submit(fleet.backup, tmp_path / "a.csv")
            first.add_done_callback(lambda _: first_done.set())
            assert first_in.wait(10)
            assert pool.submit(fleet.backup, tmp_path / "b.csv").result().ok and first.result().ok
            warnings.warn("still heard", stacklevel=1)
