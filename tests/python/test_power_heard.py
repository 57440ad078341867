"""What is said of a display's power rests on what was heard: no false "done", no false "off"."""

import asyncio
import json
import socket
from functools import reduce
from operator import xor

import pytest

import panelwire as pw
from panelwire import LG, NEC, Simulator, aio
from peers import until
from programs import D, finished, serving, write_site
from relay import Relay

_BUSY = b"00AB04\x02BE\x03"
NEC_IS_BUSY = b"\x01" + _BUSY + bytes([reduce(xor, _BUSY)]) + b"\r"


def read(sim, name):
    """What the simulator holds, asked past any relay."""
    with pw.connect(sim.address, family=sim.family) as display:
        return display.get(name)[name]


def states_until(web, condition):
    """The states in which the service shows its display, until `condition` holds of the entry."""
    states = set()

    def look():
        states.add((entry := web.get(D))["state"])
        return condition(entry)

    until(look)
    return states


def test_a_power_off_behind_a_held_gateway_fails(tmp_path):
    with Simulator("lg", standby="silent") as sim, Relay(sim, one_client=True) as gateway:
        site = write_site(tmp_path, {"address": gateway.address, "family": "lg", "timeout": 0.3})
        with serving(site, "1h") as web:
            web.reaches("on")
            web.post(f"{D}/power/off")
            until(lambda: web.get(D)["assumed"])
            with LG(gateway.address) as script:
                script.set(power=True, volume=30)
                status, body = web.ask("POST", f"{D}/power/off")
                assert script.power
        assert (status, body["ok"]) == (502, False) and gateway.turned_away


def test_a_power_off_waits_out_a_busy_nec():
    with Simulator("nec") as sim, Relay(sim) as relay, NEC(relay.address) as display:
        display.set(power=False, verify=True)
        sim.set(power=True)
        answers = iter([NEC_IS_BUSY] * 3)
        relay.intercept = lambda request: next(answers, None)
        display.power = False
        assert read(sim, "power") is False


def test_a_power_off_fails_on_an_nec_that_stays_busy():
    with Simulator("nec") as sim, Relay(sim) as relay, NEC(relay.address, warm_up=1) as display:
        display.set(power=False, verify=True)
        sim.set(power=True)
        relay.intercept = lambda request: NEC_IS_BUSY
        with pytest.raises(pw.RefusedError, match="busy"):
            display.power = False


def test_a_power_off_follows_the_power_on_key():
    def come_on_late(request):
        """It still reads as off twice after the key."""
        if len(relay.requests) == 3:
            sim.set(power=True)

    with Simulator("lg") as sim, Relay(sim) as relay, LG(relay.address, warm_up=20) as display:
        display.set(power=False, verify=True)
        display.press("power_on")
        relay.requests.clear()
        relay.intercept = come_on_late
        display.power = False
        assert pw.encode("lg", power=False)[0] in relay.requests[3:]
        assert read(sim, "power") is False


def test_an_ignored_read_does_not_cost_the_write_before_a_power_off():
    async def work():
        async with aio.LG(relay.address, timeout=0.3) as display:
            calls = display.get("model"), display.set(volume=5), display.set(power=False)
            return await asyncio.gather(*calls, return_exceptions=True)

    with Simulator("lg") as sim, Relay(sim, lambda r: b"" if r[:2] == b"fv" else None) as relay:
        model, *writes = asyncio.run(work())
        assert isinstance(model, pw.PanelwireError) and writes == [None, None]
        assert (read(sim, "volume"), read(sim, "power")) == (5, False)


def test_the_service_shows_no_busy_nec_in_standby(tmp_path):
    with Simulator("nec") as sim, Relay(sim) as relay:
        site = write_site(tmp_path, {"address": relay.address, "family": "nec"})
        with serving(site) as web:
            web.reaches("on")
            relay.intercept = lambda request: NEC_IS_BUSY
            relay.requests.clear()
            assert states_until(web, lambda _: len(relay.requests) > 5) == {"on"}
            assert web.get("/api/log") == []


@pytest.mark.unix
def test_a_command_that_the_services_end_cuts_short_is_logged(tmp_path):
    with Simulator("hx") as dead:
        dead.inject("drop", times=None)
        with serving(write_site(tmp_path, {"address": dead.address, "family": "hx"})) as web:
            assert web.ask("POST", f"{D}/power/on?wait=0.1")[0] == 202
            web.process.terminate()
            assert web.process.wait(20) == 0
            assert "power=on for d: given up" in web.process.stderr.read()


def test_the_service_shows_a_samsung_that_refuses_everything_as_failing(tmp_path):
    with Simulator("samsung") as sim:
        site = write_site(tmp_path, {"address": sim.address, "family": "samsung"})
        with serving(site) as web:
            web.reaches("on")
            sim.inject("refuse", times=None)
            assert states_until(web, lambda entry: entry["state"] != "on") <= {"on", "unreachable"}
            assert "refuse" in web.reaches("unreachable")["summary"]


def test_a_display_that_dies_in_standby_is_unreachable_once_on_fails(tmp_path):
    with Simulator("lg", standby="silent") as sim, Relay(sim) as relay:
        row = {"address": relay.address, "family": "lg", "timeout": 0.3, "warm_up": 1}
        with serving(write_site(tmp_path, row)) as web:
            web.reaches("on")
            web.post(f"{D}/power/off")
            until(lambda: web.get(D)["assumed"])
            relay.intercept = lambda request: b""
            assert web.ask("POST", f"{D}/power/on")[0] == 502
            assert not web.reaches("unreachable")["assumed"]
            assert [entry["text"] for entry in web.logged("outage")] == ["d does not answer"]


def test_a_dead_display_that_is_being_woken_is_not_back(tmp_path):
    with (
        Simulator("lg") as sim,
        Relay(sim, lambda request: b"") as relay,
        socket.socket(type=socket.SOCK_DGRAM) as card,
    ):
        card.bind(("127.0.0.1", 0))
        card.settimeout(30)
        row = {"address": relay.address, "family": "lg", "timeout": 0.2, "warm_up": 3}
        row |= {"mac": "00:11:22:AA:BB:CC", "wake_to": "{}:{}".format(*card.getsockname())}
        with serving(write_site(tmp_path, row)) as web:
            web.reaches("unreachable")
            assert web.ask("POST", f"{D}/power/on?wait=0")[0] == 202
            assert states_until(web, lambda _: web.logged("command")) == {"unreachable"}
            assert card.recv(200).startswith(b"\xff" * 6)
            assert [entry["kind"] for entry in web.get("/api/log")] == ["outage", "command"]
            relay.intercept = lambda request: None
            web.reaches("on")
            assert len(web.logged("recovery")) == 1


def test_plan_on_an_nec_in_standby_gives_one_error(tmp_path):
    with Simulator("nec", standby="refuses") as sim:
        sim.set(power=False)
        values = {"source": "hdmi2", "volume": 5, "backlight": 6, "contrast": 7, "mute": "on"}
        site = write_site(tmp_path, {"address": sim.address, "family": "nec", **values})
        text, as_json = finished("plan", site), finished("plan", site, "--json")
    for done in (text, as_json):
        [line] = done.stderr.splitlines()
        assert done.returncode == 1 and line.startswith("error: d") and "standby" in line
    [entry] = json.loads(as_json.stdout)
    assert list(entry["errors"]) == ["display"] and "standby" in entry["errors"]["display"]
