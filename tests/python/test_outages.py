"""What is reported, and what is left alone, when part of a site or of a display fails."""

import csv
import io
import os
import subprocess

import pandas
import pytest

import panelwire as pw
from conftest import COMMAND
from panelwire import Fleet, NeovoHX, Simulator
from panelwire._model.escaping import guard_cell, unguard_cell
from peers import sent
from ports import free_port


def site(folder, text, **options):
    (folder / "site.csv").write_text(text, encoding="utf-8")
    return Fleet.load(folder / "site.csv", **options)


def dead(name="dead"):
    return NeovoHX(f"127.0.0.1:{free_port()}", name=name, retries=0)


@pytest.mark.parametrize("module", [pw, pw.aio])
def test_selecting_nothing_is_not_selecting_all(module):
    fleet = module.Fleet(module.NeovoHX("sim://", id) for id in (1, 2))
    assert (len(fleet.select()), len(fleet.select(group=None))) == (0, 2)


def test_an_empty_selection_does_nothing(hx, tmp_path):
    none = site(tmp_path, f"address,volume\n{hx.address},1").select()
    assert none.set(power=False).ok and none.apply().ok and none.status().to_pandas().empty
    assert not hx.received


@pytest.mark.parametrize("ignored", [0xC0, 0xC1], ids=["read", "write"])
@pytest.mark.parametrize("volume", ["5", ""])
def test_one_ignored_command_fails_alone(hx, tmp_path, ignored, volume):
    hx.inject("drop", code=ignored, times=None)
    fleet = site(
        tmp_path,
        f"name,address,language,volume,power\na,{hx.address},french,{volume},off",
        timeout=0.1,
    )
    plan = fleet.apply()
    assert list(plan["a"]) == ["volume"] * bool(volume) + ["power"]
    assert plan.errors["a"].ignored and "may lack" in str(plan.errors["a"])
    assert fleet.status().ok


def test_apply_lists_what_it_wrote_when_it_cannot_read_it_back(hx, tmp_path):
    hx.inject("hang_up_after", code=0x44)
    fleet = site(tmp_path, f"name,address,family,volume\na,{hx.address},hx,5", retries=0, gap=0.4)
    plan = fleet.apply(progress=lambda *_: 0x44 in [r.code for r in hx.received] and hx.close())
    assert plan["a"]["volume"].wanted == 5 and isinstance(plan.errors["a"], pw.UnreachableError)


@pytest.mark.parametrize(("key", "preset"), [("pn", "9300k"), ("iiyama", "6500k")])
def test_a_restore_keeps_the_users_calibration(key, preset, tmp_path, caplog):
    with Simulator(key) as sim, pw.connect(sim.address, name="a") as d:
        d.set(color_gain=(100, 110, 120))
        d.color_temperature = preset
        assert "color_gain" not in Fleet([d]).backup(tmp_path / "new.toml")["a"]
        # As version 0.1 saved it: the preset's own gains.
        old = site(
            tmp_path,
            f'address,family,color_temperature,color_gain\n{sim.address},{key},{preset},"200,210,255"',
        )
        d.color_temperature = "user"
        assert old.apply().ok and d.color_temperature == preset and "left alone" in caplog.text
        d.color_temperature = "user"
        assert d.color_gain == (100, 110, 120)


def test_a_plus_sign_is_refused_where_nothing_is_negative():
    for name, text in [
        ("volume", "+5"),
        ("volume", " +5.0"),
        ("color_gain", "1,+2,3"),
        ("anti_burn_in_hours", "+4"),
    ]:
        with pytest.raises(pw.InvalidValueError):
            NeovoHX.settings[name].parse(text)
    assert NeovoHX.settings["treble"].parse("+5") == 5


def test_an_unreachable_display_has_errors_of_its_own():
    fleet = Fleet([dead()])
    assert list(fleet.get("volume", "power")["dead"].errors) == ["volume", "power"]
    assert set(fleet.set(volume=3, backlight=1)["dead"].errors) == {"volume", "backlight"}
    assert list(fleet.status()["dead"].errors) == list(NeovoHX.settings)
    assert list(fleet.press("ok")["dead"].errors) == ["display"]


@pytest.mark.parametrize("alive", [0, 1])
def test_a_frame_keeps_its_columns_and_types_in_an_outage(hx, alive):
    names = ["volume", "power", "source", "tiling", "color_gain", "model"]
    frame = Fleet([dead(), NeovoHX(hx.address, name="a")][: alive + 1]).get(*names).to_pandas()
    assert list(frame.columns) == [*names, "error"]
    assert list(map(str, frame.dtypes))[:6] == ["Int64", "boolean", *["object"] * 3, "string"]
    assert all(frame.loc["dead", name] is pandas.NA for name in names)
    if alive:
        sent(hx)
        NeovoHX(hx.address).set(**{name: frame.loc["a", name] for name in names[:5]})
        assert "44 32" in sent(hx)
    with pytest.raises(pw.InvalidValueError):
        NeovoHX(hx.address).set(tiling=frame.loc["dead", "tiling"])


def test_piped_csv_is_utf_8_and_holds_no_formula_under_any_separator(tmp_path):
    site(tmp_path, 'name,address\n"Łódź;=2+2;""@x",sim://')
    words = [COMMAND, "get", tmp_path / "site.csv", "volume", "--csv"]
    text = subprocess.check_output(words, env=os.environ | {"PYTHONIOENCODING": "cp1252"}).decode()
    assert "Łódź" in text
    for separator in ",;":
        cells = [cell for row in csv.reader(io.StringIO(text), delimiter=separator) for cell in row]
        assert not any(cell.lstrip('"').startswith(tuple("=+-@")) for cell in cells)


@pytest.mark.parametrize(
    "text", ["x;=1", "x;'=1", "=1;\t-2", "a\n+b", "\t=1", "'", "it's;ok", "-5"]
)
def test_a_guarded_cell_comes_back_as_it_was(text):
    assert unguard_cell(guard_cell(text)) == text
