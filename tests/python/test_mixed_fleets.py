"""One call for displays of every make: skipping, converting and staggering."""

import asyncio
import itertools
import subprocess
import sys
import time

import pytest

import panelwire as pw
from panelwire import Fleet, Simulator, aio
from panelwire._model.tables import TABLES


def cli(*words):
    command = [sys.executable, "-m", "panelwire", *map(str, words)]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def site(tmp_path, text):
    (path := tmp_path / "site.toml").write_text(text)
    return path


def test_skipping_does_the_rest_on_families_that_the_call_detects():
    fleet = Fleet(pw.Display(f"sim://{key}", name=key) for key in TABLES)
    report = fleet.set(volume=70, mute=True, skip_unsupported=True)
    report.raise_for_errors()
    assert set(report.skipped["philips-a6"]) == {"volume", "mute"}
    read = fleet.get("volume", "mute", skip_unsupported=True)
    assert read.ok and set(read.skipped["hx"]) == {"mute"} and "pn" not in read.skipped
    assert (dict(read["hx"]), dict(read["pn"])) == ({"volume": 70}, {"volume": 70, "mute": True})
    assert not fleet.get("panel_light", skip_unsupported=True).skipped
    for call in fleet.press, fleet.do:
        word = "menu" if call == fleet.press else "auto_adjust"
        done = call(word, skip_unsupported=True)
        assert done.ok and set(done.skipped) == set(call(word).errors)


def test_without_skipping_the_error_names_the_option():
    report = Fleet([pw.NeovoHX("sim://hx", name="a")]).set(power=True, mute=False)
    with pytest.raises(pw.UnsupportedError, match="skip_unsupported=True") as raised:
        report.raise_for_errors()
    assert raised.value.__notes__ == ["'a' cannot do that"] and not report.skipped


def test_a_value_that_no_make_takes_is_never_skipped():
    with pytest.raises(pw.InvalidValueError, match="no family"):
        Fleet([pw.Display("sim://hx")]).set(volume=700, skip_unsupported=True)


def test_a_skipping_call_keeps_its_place():
    async def main():
        fleet = aio.Fleet([aio.Display("sim://hx", name="a")])
        await asyncio.gather(
            fleet.set(volume=1, mute=True, skip_unsupported=True), fleet.set(volume=2)
        )
        return (await fleet.get("volume"))["a"]["volume"]

    assert asyncio.run(main()) == 2


def test_the_command_switches_an_hx_on_though_it_cannot_unmute():
    with Simulator("hx") as hx:
        with pw.NeovoHX(hx.address) as display:
            display.power = False
        assert (
            "--skip-unsupported"
            in cli("set", hx.address, "power=on", "mute=off", "-f", "hx").stderr
        )
        done = cli("set", hx.address, "power=on", "mute=off", "--skip-unsupported")
        assert done.returncode == 0 and "mute on" in done.stderr
        with pw.NeovoHX(hx.address) as display:
            assert display.power


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("set mute=on", "Set 2 of 3"),
        ("set mute=on volume=5", "Set 3 of 3"),
        ("press menu menu", "Pressed menu, menu on 2 of 3"),
        ("do auto_adjust", "Did auto_adjust on 2 of 3"),
    ],
)
def test_a_display_that_was_sent_nothing_is_not_counted_as_done(tmp_path, words, said):
    keys = "pn", "ifp", "philips-a6"
    path = site(tmp_path, "".join(f'[displays.{key}]\naddress="sim://{key}"\n' for key in keys))
    command, *rest = words.split()
    done = cli(command, path, *rest, "--skip-unsupported")
    assert (done.returncode, done.stdout) == (0, f"{said} displays\n")


def test_a_site_file_may_hold_what_a_display_lacks(tmp_path):
    path = site(tmp_path, '[displays.a]\naddress="sim://hx"\nfamily="hx"\nmute="on"\nvolume=3\n')
    assert "--skip-unsupported" in cli("apply", path).stderr
    plan = Fleet.load(path, skip_unsupported=True).apply(skip_unsupported=True)
    assert (list(plan["a"]), list(plan.skipped["a"])) == (["volume"], ["mute"])
    done = cli("apply", path, "--skip-unsupported", "-q")
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")


def test_a_scene_lists_what_it_skips_and_spaces_only_the_power_ons(tmp_path):
    rows = "".join(f'[displays.{name}]\naddress="sim://hx"\nfamily="hx"\n' for name in "abc")
    fleet = Fleet.load(site(tmp_path, rows + '[scenes.day]\npower="on"\nmute="off"\n'))
    assert set(fleet.recall("day", stagger=600).skipped) == set("abc")
    fleet.power_off().raise_for_errors()
    start = time.monotonic()
    fleet.recall("day", stagger=0.7).raise_for_errors()
    assert time.monotonic() - start >= 1.4


@pytest.mark.parametrize(("old", "new"), list(itertools.permutations(TABLES, 2)))
def test_a_backup_is_restored_onto_another_family(tmp_path, old, new):
    def ranges(family):
        holds = (row["holds"] for row in TABLES[family]["settings"] if row["backed_up"])
        return {h["name"]: h["range"] for h in holds if h["name"] in ("volume", "hue", "bass")}

    path, levels = tmp_path / "before.toml", ranges(old)
    with Simulator(old) as before, Simulator(new) as after:
        with Fleet([pw.connect(before.address, family=old, name="a")]) as fleet:
            fleet.set(**{name: top for name, (_, top, _) in levels.items()}).raise_for_errors()
            saved = fleet.backup(path)["a"]
        path.write_text(path.read_text().replace(before.address, after.address))
        with Fleet.load(path, timeout=0.2) as fleet:
            plan = fleet.apply(convert=True)
            plan.raise_for_errors()
            assert not fleet.plan(convert=True).changes
        del fleet
        with pw.connect(after.address, family=new) as display:
            assert set(saved) - set(display.settings) <= set(plan.skipped.get("a", {}))
            for name in levels.keys() & ranges(new).keys():
                assert display.get(name)[name] == ranges(new)[name][1]


def test_a_fleet_takes_what_a_scan_found():
    with Simulator("hx", ids=[1, 3]) as chain, Fleet(pw.scan(chain.address, [1, 3])) as fleet:
        assert [(d.id, d.family) for d in fleet] == [(1, "hx"), (3, "hx")]
        assert fleet.set(volume=4).ok
