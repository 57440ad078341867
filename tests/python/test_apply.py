"""plan and apply."""

import pytest

import panelwire as pw
from panelwire import Change, Fleet, NeovoHX, _core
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
    assert sent(hx) == ["45", "44 02", "45", "19", "18 01", "19"]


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
