"""Backups, which never silently lose what their target held."""

import os
from datetime import time

import pytest

import panelwire as pw
from panelwire import Fleet, NeovoHX, Schedule, Simulator, Tiling, Unknown
from peers import Scripted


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
        case "triple":
            return setting.choices[-3:] or (1, 2, 3)
        case "tiling":
            return Tiling(10, 2, 20, (1, 2) if setting.family == "pn" else True)
        case "schedule":
            return Schedule(time(int(setting.name[-1])), None, "dp1", ["tue", "sun"], weekly=False)
    return (
        "user"
        if setting.family + setting.name == "qxcolor_temperature"
        else (setting.choices or setting.range)[-1]
    )


@pytest.mark.parametrize("suffix", ["toml", "csv", "xlsx"])
def test_a_backup_restores_everything_onto_a_replacement(family, suffix, tmp_path):
    old = pw.connect("sim://", 3, family, name='=Hall "A", 1.5', mac="001122334455")
    values = {
        s.name: unusual(s)
        for s in old.settings.values()
        if s.writable and s.name not in ("power", "clock")
    }
    old.set(**values)
    path = tmp_path / f"backup.{suffix}"
    assert Fleet([old]).backup(path).ok
    [new] = replacement = Fleet.load(path)
    assert (new.name, new.id, new.mac, type(new)) == (old.name, 3, "00:11:22:33:44:55", type(old))
    new.power = False
    assert replacement.apply().ok and not replacement.plan()
    assert new.get("power", *values) == {"power": False, **values}
    assert os.listdir(tmp_path) == [path.name]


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


def test_a_failed_backup_does_not_cost_the_earlier_one(tmp_path, monkeypatch):
    path = tmp_path / "before.toml"
    with Simulator("hx") as doomed:
        fleet = Fleet([NeovoHX(doomed.address, name="doomed"), NeovoHX("sim://", name="fine")])
        assert fleet.backup(path).ok
    earlier = path.read_bytes()
    fleet["fine"].volume = 9
    assert list(fleet.backup(path).errors) == ["doomed"]
    assert "volume = 9" in (tmp_path / "before.partial.toml").read_text()

    def disk_full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", disk_full)
    with pytest.raises(pw.SiteFileError, match="No space"):
        fleet.select("fine").backup(path)
    assert path.read_bytes() == earlier and len(os.listdir(tmp_path)) == 2


def test_a_backup_never_quietly_holds_less_than_the_one_it_replaces(hx, site, tmp_path):
    fleet = site(f"name,address,id\na,{hx.address},1\nb,{hx.address},2")
    assert fleet.backup(tmp_path / "all.csv").ok
    earlier = (tmp_path / "all.csv").read_bytes()
    with pytest.raises(pw.SiteFileError, match="also holds 'b'"):
        fleet.select("a").backup(tmp_path / "all.csv")
    hx.inject("refuse", id=2, code=0x45)
    assert list(fleet.backup(tmp_path / "all.csv").errors) == ["b"]
    assert (tmp_path / "all.csv").read_bytes() == earlier
