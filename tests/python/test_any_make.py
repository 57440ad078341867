"""Subclasses, Samsung's ID 0, and what the command prints of a mixed building."""

import asyncio
import json
import subprocess

import pytest

import panelwire as pw
from conftest import COMMAND, doctor
from panelwire import Fleet, Simulator, Wall, aio


def command(*words):
    return subprocess.run([COMMAND, *map(str, words)], capture_output=True, text=True, timeout=60)


@pytest.mark.parametrize("package", [pw, aio])
def test_a_subclass_stays_itself_and_keeps_its_attributes(package):
    class Mine(package.NeovoHX):
        pass

    made = package.connect("sim://", family=Mine)
    mine = asyncio.run(made) if package is aio else made
    mine.room = "lobby"
    assert (type(mine), mine.room) == (Mine, "lobby")
    assert {type(one) for one in package.Wall.chain(Mine, "sim://", 2, 1)} == {Mine}
    for display, name in [(mine, "mute"), (package.NeovoHX("sim://"), "room")]:
        with pytest.raises(pw.UnsupportedError, match=name):
            setattr(display, name, True)


def test_a_chain_starts_at_id_0_only_where_that_is_no_broadcast():
    with Simulator("samsung", [0, 1]) as sim, Wall.chain("samsung", sim.address, 2, 1, 0) as wall:
        assert [one.id for one in wall] == [0, 1] and wall.get("power").ok
    with pytest.raises(pw.InvalidValueError, match="first_id"):
        Wall.chain("hx", "sim://", 2, 1, 0)


@pytest.mark.parametrize("id", [0, 255])
def test_doctor_finds_a_samsung_at_its_factory_id(id):
    with Simulator("samsung", [id]) as sim:
        found = doctor(sim.address, "--family", "samsung", "--timeout", "300ms")
    assert found["finding"] == "other_id" and f"Use {id}@{sim.address}," in found["advice"]


@pytest.fixture
def asleep():
    with Simulator("philips-sicp", standby="refuses") as sim:
        with pw.PhilipsSICP(sim.address) as display:
            display.power = False
        yield sim.address, "--family", "philips-sicp"


def test_standby_is_said_once(asleep, tmp_path):
    for words in [("status", *asleep), ("backup", *asleep, tmp_path / "before.toml")]:
        # A backup also warns of what its file now lacks.
        *warnings, line = command(*words).stderr.splitlines()
        assert "in standby" in line and len(warnings) == (words[0] == "backup")


def test_watch_has_usual_names_which_standby_does_not_fail(asleep):
    done = command("watch", "sim://hx", "--count", "1")
    assert list(json.loads(done.stdout)["values"]) == ["power", "source", "volume"]
    done = command("watch", *asleep, "--count", "1")
    assert (done.returncode, json.loads(done.stdout)["values"]) == (0, {"power": False})


def test_columns_are_in_the_order_asked(tmp_path):
    site = tmp_path / "site.csv"
    with Simulator("hx") as hx:
        site.write_text(f"name,address,family\na,{hx.address},hx\nb,sim://,samsung\n")
        header = command("get", site, "mute", "volume", "--csv").stdout.splitlines()[0]
    assert header == "name,address,id,family,mute,volume,error"


def test_a_scan_of_a_host_and_a_serial_port_finds_the_whole_chain():
    with Simulator("hx", [1, 3], serial=True) as chain, Simulator("hx", [1, 2]) as host:
        found = pw.scan([chain.address, host.address], timeout=0.15)
    places = [(one.address, one.id) for one in found]
    assert places == [(chain.address, 1), (chain.address, 3), (host.address, 1)]


def test_json_says_what_was_skipped(tmp_path):
    (site := tmp_path / "site.csv").write_text("name,address,family\na,sim://,hx\nb,sim://,pn\n")
    for words in (["set", site, "volume=7", "mute=on"], ["get", site, "volume", "mute"]):
        a, b = json.loads(command(*words, "--skip-unsupported", "--json").stdout)
        assert list(a["skipped"]) == ["mute"] and "skipped" not in b
    report = Fleet.load(site).get("mute", skip_unsupported=True)
    assert report.to_dict()["a"]["skipped"] == report.skipped["a"]
