"""Steps, toggles, checks, `identify` and the wording of errors, in the installed command."""

import json
import re
import signal
import subprocess

import pytest

from conftest import COMMAND, HEED_CTRL_C
from panelwire import NeovoHX, Simulator
from peers import Scripted, sent, until
from relay import Relay


def run(*arguments, code=0):
    done = subprocess.run([COMMAND, *arguments], capture_output=True, text=True, timeout=60)
    assert done.returncode == code and "Traceback" not in done.stderr, done.stderr
    return done


def values(*arguments):
    return [entry["values"] for entry in json.loads(run(*arguments, "--json").stdout)]


def test_steps_show_the_new_value_and_stop_at_the_end(hx):
    assert run("set", hx.address, "volume=20", "--quiet", "--verify").stdout == ""
    assert run("set", hx.address, "volume+=5").stdout == "volume  25\n"
    found = values("set", f"1-2@{hx.address}", "Volume-=500", "source=hdmi2", "--verify")
    assert found == [{"source": "hdmi2", "volume": 0}] * 2


def test_power_goes_off_last_and_on_first(hx):
    run("set", hx.address, "volume=20")
    assert values("set", hx.address, "power=toggle", "volume+=1") == [
        {"volume": 21, "power": False}
    ]
    assert values("set", hx.address, "volume+=1", "power=toggle") == [{"volume": 22, "power": True}]
    assert values("set", hx.address, "power=toggle") == [{"power": False}]


@pytest.mark.parametrize(
    ("words", "told"),
    [
        ("volume+=5 backlight=500", "0..100 on NeovoHX"),
        ("volume=5 source+=1", "no level"),
        ("volume=5 mute=toggle", "NeovoHX has no setting"),
        ("volume=5 temperature+=1", "read-only"),
        ("volume=5 volume+=1", "twice"),
        ("volume+=x", "whole number"),
        ("volume=+5", "volume+=5"),
        ("volume=-5", "volume-=5"),
        ("volume=5 --wait", "--wait needs power=on"),
        ("input=hdmi1", "Did you mean source?"),
        ("power=standby", "on or off on NeovoHX"),
        ("mute=x", "NeovoHX has no setting"),
        ("tiling=x", "must be off, or"),
        ("volume=5 --tiling-base 3", "--tiling-base must be"),
    ],
)
def test_a_mistake_writes_nothing_and_is_told_in_the_commands_words(hx, words, told):
    error = run("set", hx.address, *words.split(), code=2).stderr
    assert told in error and not re.search(r"True|False|None|family=|QX", error)
    assert not [payload for payload in sent(hx) if payload.startswith("44")]


def test_verify_names_both_values():
    with Scripted({"45": "45 07"}) as peer:
        done = run("set", peer.address, "-f", "hx", "volume=20", "--verify", "-q", code=1)
    assert done.stdout == "" and "volume=20, but reads back 7" in done.stderr


def test_wait_ends_when_the_display_is_ready():
    with Simulator("hx", warm_up=1) as simulator:
        run("set", simulator.address, "power=off")
        run("set", simulator.address, "power=on", "--wait")
        run("get", simulator.address, "volume", "--warm-up", "0s")


def test_errors_name_options():
    assert "--mac" in run("wake", "sim://hx", code=2).stderr
    assert "--expect-reply" in run("get", "0@sim://hx", "-f", "hx", "volume", code=2).stderr


@pytest.mark.parametrize("interrupt", [False, pytest.param(True, marks=pytest.mark.unix)])
def test_identify_puts_the_picture_back(hx, interrupt):
    with NeovoHX(hx.address) as display:
        before = display.backlight
    hx.take_received()
    with subprocess.Popen(
        [COMMAND, "identify", hx.address, "-f", "hx"],
        stdout=subprocess.DEVNULL,
        preexec_fn=HEED_CTRL_C,
    ) as process:
        until(lambda: any(request.data for request in hx.received))
        if interrupt:
            process.send_signal(signal.SIGINT)
        assert process.wait(20) == (130 if interrupt else 0)
    with NeovoHX(hx.address) as display:
        assert display.backlight == before


def test_a_port_without_its_folder_gets_a_hint():
    assert "starts with /dev/" in run("get", "ttyUSB0", "power", code=2).stderr


def test_scene_is_a_command():
    assert "scene" in run("scene", "--help").stdout


@pytest.mark.parametrize(
    ("was_muted", "words", "wanted"),
    [
        (False, ["mute=on", "volume+=2"], {"mute": True, "volume": 12}),
        (False, ["mute=toggle", "volume+=2", "--verify"], {"mute": True, "volume": 12}),
        (True, ["mute=toggle", "volume=20"], {"mute": False, "volume": 20}),
    ],
)
def test_a_volume_that_unmutes_undoes_no_mute_or_toggle_beside_it(was_muted, words, wanted):
    with Simulator("samsung", habits=["volume_unmutes"]) as sim:
        sim.set(volume=10, mute=was_muted)
        assert values("set", sim.address, *words) == [wanted]
        assert values("get", sim.address, "mute", "volume") == [wanted]


def test_identify_names_the_value_that_it_could_not_put_back():
    def dies_after_a_write(request):
        return b"" if any(one.code == 0x30 for one in sim.received) else None

    with Simulator("pn") as sim, Relay(sim, dies_after_a_write) as relay:
        sim.set(backlight=80)
        done = run("identify", relay.address, "--family", "pn", "--timeout", "200ms", code=1)
    assert "set backlight to 80 again" in " ".join(done.stderr.split())


def test_a_rejected_value_names_its_display_before_the_advice(hx):
    said = run("set", f"1-2@{hx.address}", "volume=5", "treble=50", code=2).stderr
    assert re.search(r'"50" \([^)]+\)\. To do what each', " ".join(said.split())), said
