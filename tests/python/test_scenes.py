"""Scenes: loading, recalling, backing up, and the command."""

import asyncio
import json
import subprocess
import tomllib

import pytest

from conftest import COMMAND
from panelwire import Fleet, InvalidValueError, SiteFileError, aio

SCENES = """
[scenes.morning]
volume = 10
[scenes.morning.displays.c]
volume = 30
[scenes.morning.groups.Bar]
volume = 20
[scenes.solo.displays.a]
brightness = 40
"""


@pytest.fixture
def site(hx, tmp_path):
    path = tmp_path / "site.toml"
    tables = (
        f'[displays.{name}]\naddress = "{hx.address}"\nid = {id}\ngroup = "{group}"\n'
        for id, (name, group) in enumerate({"a": "hall", "b": "bar", "c": "bar; tv"}.items(), 1)
    )
    path.write_text('[defaults]\nfamily = "hx"\n' + "".join(tables) + SCENES)
    return path


@pytest.fixture
def sheet(hx, tmp_path):
    (tmp_path / "scenes.toml").write_text(SCENES)
    path = tmp_path / "site.csv"
    at = hx.address
    path.write_text(f"name,address,id,group\na,{at},1,hall\nb,{at},2,bar\nc,{at},3,bar\n")
    return path


def add(path, text):
    path.write_text(f"{path.read_text()}{text}\n")


def scenes_in(path):
    return tomllib.loads(path.read_text("utf-8"))["scenes"]


def test_the_more_specific_value_wins(site):
    with Fleet.load(site) as fleet:
        assert fleet.scenes == ["morning", "solo"]
        assert fleet.recall("morning").ok
        assert [display.volume for display in fleet] == [10, 20, 30]
        assert not fleet.recall("morning").changes


def test_the_later_group_wins_and_an_empty_value_takes_back(site):
    add(site, "[scenes.x]\nvolume = 1\ngroups.bar.volume = 2\ngroups.tv.volume = 3")
    add(site, 'displays.a.volume = ""')
    with Fleet.load(site) as fleet:
        assert list(fleet.recall("x")) == ["b", "c"]
        assert [fleet["b"].volume, fleet["c"].volume] == [2, 3]


def test_a_selection_keeps_the_scenes_and_others_are_sent_nothing(site, hx):
    with Fleet.load(site) as fleet:
        bar = fleet.select(group="bar")
        assert bar.scenes == fleet.scenes
        assert bar.recall("solo").ok and not hx.received
        with pytest.raises(InvalidValueError, match="Did you mean morning"):
            bar.recall("mornin")


def test_beside_a_spreadsheet_with_asyncio(sheet):
    async def main():
        async with aio.Fleet.load(sheet, scenes=sheet.with_name("scenes.toml")) as fleet:
            return await fleet.recall("morning")

    plan = asyncio.run(main())
    assert plan.ok and plan["c"]["volume"].wanted == 30


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("volum = 1", "Did you mean volume"),
        ("volume = 500", "volume must be"),
        ('model = "x"', "can only be read"),
        ('address = "x"', "no setting 'address'"),
        ("groups.barr.volume = 1", "Did you mean bar"),
        ("displays.z.volume = 1", "no display is called 'z'"),
        ("group.bar.volume = 1", "groups.NAME"),
        ('groups = "bar"', "must be a table"),
        ("displays.a = 1", "must be a table"),
    ],
)
def test_faults_are_found_on_loading(site, hx, line, words):
    add(site, f"[scenes.bad]\n{line}")
    with pytest.raises(SiteFileError, match=words) as caught:
        Fleet.load(site)
    assert [p.line for p in caught.value.problems] == [site.read_text("utf-8").count("\n")]
    assert not hx.received


@pytest.mark.parametrize("text", ["", "[scene.x]\nvolume = 1", "scenes = 1", "[scenes]\nx = 1"])
def test_a_wrong_file_of_scenes_is_named(sheet, text):
    (path := sheet.with_name("scenes.toml")).write_text(text)
    with pytest.raises(SiteFileError, match=r"scenes\.toml"):
        Fleet.load(sheet, scenes=path)


@pytest.mark.parametrize("name", ["site.toml", "new.toml"])
def test_a_backup_keeps_them(site, name):
    for _ in range(2):
        with Fleet.load(site) as fleet:
            fleet.backup(site.with_name(name))
        assert scenes_in(site.with_name(name)) == tomllib.loads(SCENES)["scenes"]


@pytest.mark.parametrize("name", ["new.csv", "new.xlsx"])
def test_a_backup_to_a_spreadsheet_says_where_they_are(site, name):
    with Fleet.load(site) as fleet, pytest.warns(UserWarning, match=r"keep .*site\.toml"):
        fleet.backup(site.with_name(name))
    assert Fleet.load(site.with_name(name), scenes=site).scenes == fleet.scenes


def test_a_backup_of_a_selection_loads(site):
    with Fleet.load(site) as fleet, pytest.warns(UserWarning, match="saved without"):
        fleet.select("a").backup(path := site.with_name("a.toml"))
    assert Fleet.load(path).scenes == ["morning", "solo"]


def test_a_backup_loads_though_the_detected_family_refuses_a_value(tmp_path):
    (path := tmp_path / "site.toml").write_text(
        '[displays.a]\naddress = "sim://philips-a6"\n[scenes.loud]\nvolume = 80\n'
    )
    with Fleet.load(path) as fleet:
        with pytest.raises(SiteFileError, match="line 4"):
            fleet.recall("loud")
        with pytest.warns(UserWarning, match="without volume for a"):
            fleet.backup(tmp_path / "new.toml")
    assert Fleet.load(tmp_path / "new.toml").scenes == ["loud"]


@pytest.mark.filterwarnings("ignore:.*keeps its saved")
def test_a_target_whose_scenes_would_break_is_kept(site, sheet):
    before = site.read_text("utf-8")
    sheet.write_text(sheet.read_text("utf-8").replace("\nc,", "\nd,"))
    with Fleet.load(sheet) as fleet, pytest.raises(SiteFileError, match="scenes do not fit"):
        fleet.backup(site)
    assert site.read_text("utf-8") == before


def test_the_command(site, sheet):
    def scene(*words):
        return subprocess.run([COMMAND, "scene", *words], capture_output=True, text=True)

    assert scene(site).stdout == "morning\nsolo\n"
    assert json.loads(scene(site, "--json").stdout) == ["morning", "solo"]
    more = ["--scenes", sheet.with_name("scenes.toml"), "--group", "bar", "--json"]
    assert [one["name"] for one in json.loads(scene(sheet, "morning", *more).stdout)] == ["b", "c"]
    assert "no value for any" in scene(site, "solo", "--only", "b").stderr
    assert scene(site, "evening").returncode == 2
