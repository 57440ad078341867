"""plan, apply and backup."""

import os
from datetime import time

import pytest

import panelwire as pw
from panelwire import Change, Fleet, NeovoHX, Schedule, Simulator, Tiling, Unknown, _core
from peers import Scripted, sent

READS = {frame[7] for name in NeovoHX.settings for frame in _core.encode_read("hx", 1, name)}


@pytest.fixture
def site(tmp_path):
    def load(text, **options):
        (tmp_path / "site.csv").write_text(text)
        return Fleet.load(tmp_path / "site.csv", **options)

    return load


def writes(simulator):
    return [payload for payload in sent(simulator) if int(payload[:2], 16) not in READS]


def test_apply_writes_only_differences_and_only_once(hx, site):
    fleet = site(
        f"name,address,id,volume,contrast,clock\na,{hx.address},1,20,50,now\nb,{hx.address},2,50,,"
    )
    NeovoHX(hx.address).send(0x6E, b"\x11\x01\x01")
    assert sent(hx) == ["6E 11 01 01"]
    plan = fleet.plan()
    assert plan.ok and list(plan) == ["a"] and plan["a"]["volume"] == Change("a", "volume", 50, 20)
    assert list(plan.to_pandas()["setting"]) == ["clock", "volume"] and writes(hx) == []
    assert [change.setting for change in fleet.apply().changes] == ["clock", "volume"]
    assert [payload[:2] for payload in writes(hx)] == ["6E", "71", "44"]
    again = fleet.apply()
    assert again.ok and not again and writes(hx) == []


def test_an_ignored_or_refused_write_is_reported_and_the_rest_is_done(hx, site):
    fleet = site(f"name,address,volume,backlight,treble\na,{hx.address},1,2,3")
    hx.inject("ignore", code=0x44, times=None)
    hx.inject("refuse", code=0x30, times=None)
    result = fleet.apply()
    assert list(result["a"]) == ["treble"] and isinstance(result.errors["a"], pw.RefusedError)
    hx.heal()
    hx.inject("ignore", code=0x44)
    assert "acknowledged volume=1, but reads back 50" in str(fleet.apply().errors["a"])
    assert writes(hx).count("44 01") == 2


def test_a_level_that_a_new_mode_resets_is_put_right(site):
    def respond(peer, frame):
        if frame[7] == 0xD0:
            peer.answers.update({"D1": "D1 01", "69": "69 64"})
        if frame[7] == 0x68:
            peer.answers["69"] = f"69 {frame[8]:02X}"
        return peer.by_table(frame)

    with Scripted({"D1": "D1 00", "69": "69 14"}, respond=respond) as peer:
        assert (
            site(f"address,family,picture_mode,brightness\n{peer.address},ifp,bright,20").apply().ok
        )
    assert peer.writes == ["D0 01", "68 14"]


def test_power_on_comes_before_any_other_read_and_power_off_last(hx, site):
    NeovoHX(hx.address).power = False
    sent(hx)
    assert site(f"address,family,volume,power\n{hx.address},hx,1,on").apply().ok
    assert sent(hx) == ["19", "18 02", "19", "45", "44 01", "45"]
    assert site(f"address,family,volume,power\n{hx.address},hx,2,off").apply().ok
    assert sent(hx) == ["45", "44 02", "45", "19", "19", "18 01", "19"]


def test_an_interrupted_apply_is_simply_run_again(hx, site):
    fleet = site(f"address,source,backlight,volume\n{hx.address},vga,1,2")
    hx.inject("delay", code=0x30, seconds=0.5)

    def interrupt(*_):
        if any(request.code == 0x30 for request in hx.received):
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        fleet.apply(progress=interrupt)
    assert [change.setting for change in fleet.apply().changes] == ["volume"]


def test_a_detected_family_is_checked_before_anything_is_written(hx, site):
    fleet = site(f"address,volume\n{hx.address},80\nsim://philips-a6,80")
    with pytest.raises(pw.SiteFileError, match=r"line 3, column 2: volume must be 0\.\.60"):
        fleet.apply()
    assert sent(hx) == ["A2 01"]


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
