"""Steps, toggles and blinking, and the words for a value of the wrong type."""

import asyncio
from concurrent.futures import ThreadPoolExecutor

import pytest

import panelwire
from panelwire import Fleet, InvalidValueError, NeovoHX, NeovoPN, Simulator, aio
from panelwire._model.tables import TABLES


def test_a_step_stops_at_the_ends():
    display = NeovoHX("sim://")
    display.volume = 50
    assert [display.step(volume=by) for by in (5, -10, 0, 10**30, -500)] == [55, 45, 45, 100, 0]
    assert display.volume == 0


@pytest.mark.parametrize("family", TABLES)
def test_no_step_is_lost_among_threads(family):
    with Simulator(family) as sim:
        displays = [panelwire.connect(sim.address, family=family) for _ in range(4)]
        displays[0].volume = 0
        with ThreadPoolExecutor(4) as pool:
            seen = list(pool.map(lambda display: display.step(volume=1), displays * 6))
        assert sorted(seen) == list(range(1, 25))
        assert displays[0].volume == 24


@pytest.mark.parametrize(
    ("name", "codes"), [("power", [0x19, 0x18]), ("tiling_enabled", [0x23, 0x22])]
)
def test_toggles_from_many_threads_take_turns(name, codes):
    with Simulator("hx") as sim:
        displays = [NeovoHX(sim.address) for _ in range(4)]
        first = displays[0].get(name)[name]
        sim.take_received()
        with ThreadPoolExecutor(4) as pool:
            seen = list(pool.map(lambda display: display.toggle(name), displays * 3))
        assert [r.code for r in sim.received if r.code in codes] == codes * 12
        assert seen.count(True) == 6 and displays[0].get(name)[name] == first


def test_a_power_toggle_that_is_lost_is_seen_through():
    with Simulator("hx") as sim:
        display = NeovoHX(sim.address)
        display.power = False
        sim.inject("hang_up", code=0x18)
        assert display.toggle("power") is True and display.power


def test_a_toggle_gives_the_new_value():
    display = panelwire.Samsung("sim://")
    display.mute = False
    assert [display.toggle("mute"), display.mute, display.toggle("mute")] == [True, True, False]
    assert [display.toggle("power"), display.power, display.toggle("power")] == [False, False, True]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda d: d.step(), "one level"),
        (lambda d: d.step(volume=1, brightness=1), "one level"),
        (lambda d: d.step(volume=1.5), "a step is an int"),
        (lambda d: d.step(source=1), "no level"),
        (lambda d: d.toggle("volume"), "no switch"),
        (lambda d: d.set(power="on"), 'power takes a bool, True or False, not the text "on"'),
        (lambda d: d.set(volume=20.0), "volume takes an int, such as 50, not the float 20.0"),
        (lambda d: d.set(gamma=2.2), "gamma takes a name as text, such as .*not the float 2.2"),
        (lambda d: d.set(tiling=(3, 3, 1)), r"such as Tiling\(3, 3, 1\)"),
    ],
)
def test_a_wrong_call_says_what_is_wanted_and_sends_nothing(call, words):
    with Simulator("pn") as sim:
        with pytest.raises(InvalidValueError, match=words):
            call(NeovoPN(sim.address))
        assert not sim.received


def test_hints_for_names_and_ports():
    with pytest.raises(panelwire.UnsupportedError, match="Did you mean source"):
        NeovoHX("sim://").set(input="hdmi1")
    with pytest.raises(InvalidValueError, match="starts with /dev/"):
        NeovoHX("ttyUSB0")
    assert NeovoHX("COM3:")._core.address == "COM3"


def test_a_fleet_steps_toggles_and_switches_off():
    fleet = Fleet(panelwire.Samsung("sim://", name=name) for name in "ab")
    fleet["a"].volume, fleet["b"].volume = 10, 98
    assert [status["volume"] for status in fleet.step(volume=5).values()] == [15, 100]
    fleet.set(mute=False)
    assert [status["mute"] for status in fleet.toggle("mute").values()] == [True, True]
    assert fleet.power_off().ok
    assert [display.power for display in fleet] == [False, False]
    assert fleet._ipython_key_completions_() == ["a", "b"]


def test_every_family_blinks_and_is_put_back():
    fleet = Fleet(panelwire.connect("sim://", family=key, name=key) for key in TABLES)
    names = ("backlight", "brightness", "screen_mute")
    before = {name: dict(status) for name, status in fleet.get(*names).items()}
    assert fleet.identify().errors == {}
    assert {name: dict(status) for name, status in fleet.get(*names).items()} == before


def test_a_cancelled_blink_is_put_back():
    async def main(sim):
        display = aio.Samsung(sim.address)
        before = await display.get("backlight")
        task = asyncio.create_task(display.identify())
        while not any(request.code == 0x58 and request.data for request in sim.received):
            assert not task.done()
            await asyncio.sleep(0.01)
        task.cancel()
        with pytest.raises(asyncio.CancelledError):
            await task
        writes = [request.data for request in sim.received if request.code == 0x58]
        assert writes[-1] == bytes([before["backlight"]]) != writes[-2]

    with Simulator("samsung") as sim:
        asyncio.run(main(sim))
