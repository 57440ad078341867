"""Calls on one display act as if they ran one by one, and their results tell what happened.

Tasks start in the order that `gather` lists them, which gives each test its order of calls.
"""

import asyncio
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest

import panelwire as pw
from panelwire import Fleet, Samsung, Simulator, Tiling, aio
from peers import Scripted, until

POWER, VOLUME, WALL_ON, WALL_PLACE, BACKLIGHT = 0x11, 0x12, 0x84, 0x89, 0x58
"""Samsung's command codes."""
ON, OFF = 1, 0


def writes(sim, code):
    """The values that a simulated Samsung was sent under one code."""
    return [r.data[0] for r in sim.received if r.code == code and r.data]


def switch_off(sim, *ids):
    """Does it as another program would, so that the library knows nothing of it."""
    with socket.create_connection(sim.address.split(":")) as client:
        for id in ids or [1]:
            client.sendall(pw.encode(sim.family, id, power=False)[0])
            client.recv(64)
    sim.take_received()


def together(*calls):
    async def run():
        return await asyncio.gather(*calls)

    return asyncio.run(run())


def site(folder, sim, values):
    """A site file of one display."""
    path = folder / "site.toml"
    path.write_text(f'[displays.lobby]\naddress = "{sim.address}"\n{values}')
    return path


def superseded(display, ready, **values):
    """The error of a `set` that a power-off follows as soon as `ready()` is true."""
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(display.set, **values)
        until(ready)
        display.power = False
        with pytest.raises(pw.SupersededError) as caught:
            waiting.result()
    return caught.value


# Order


def test_power_offs_from_many_threads_send_one_frame():
    with Simulator("samsung", habits=["second_off_wakes"]) as sim, ThreadPoolExecutor(6) as pool:
        displays = [Samsung(sim.address) for _ in range(6)]
        sim.inject("delay", code=POWER, seconds=0.1)
        list(pool.map(lambda display: display.set(power=False), displays))
        assert writes(sim, POWER) == [OFF]
        assert displays[0].power is False


def test_a_power_off_ends_a_power_on_that_waits_to_try_again():
    with Simulator("samsung", habits=["refuses_power_once"]) as sim:
        switch_off(sim)
        switch_off(sim)
        display = Samsung(sim.address)
        error = superseded(display, lambda: writes(sim, POWER), power=True, volume=7)
        assert (error.written, error.unwritten) == ((), ("power", "volume"))
        assert display.power is False
        assert (writes(sim, POWER), writes(sim, VOLUME)) == ([ON], [])


@pytest.mark.parametrize("kind", [aio.Samsung, aio.NeovoHX, aio.PhilipsSICP])
def test_a_set_of_several_values_does_not_overwrite_a_later_one(kind):
    with Simulator(kind.family) as sim:
        one, other = kind(sim.address), kind(sim.address)
        results = together(
            one.set(source="hdmi2", volume=80), other.set(volume=5), one.get("volume")
        )
        assert results[-1] == {"volume": 5}


def test_steps_scenes_and_fleet_calls_keep_their_place_while_a_family_is_detected(tmp_path):
    with Simulator("hx") as sim:
        fleet = aio.Fleet.load(site(tmp_path, sim, "volume = 30\n[scenes.loud]\nvolume = 40"))
        display = aio.NeovoHX(sim.address)
        together(
            fleet.apply(),
            display.set(volume=5),
            fleet.step(volume=1),
            fleet.recall("loud"),
            display.step(volume=2),
            fleet.set(volume=9),
        )
        assert writes(sim, 0x44) == [30, 5, 6, 40, 42, 9]


def test_a_read_never_sees_half_a_tiling():
    with Simulator("samsung") as sim, ThreadPoolExecutor() as pool:
        display, place = Samsung(sim.address), Tiling(2, 2, 3, True)
        sim.inject("delay", code=WALL_ON, seconds=0.2)
        writing = pool.submit(display.set, tiling=place)
        until(lambda: writes(sim, WALL_ON))
        assert display.tiling == place
        writing.result()


def test_overlapping_identify_calls_put_the_backlight_back_though_one_is_cancelled():
    async def run(display):
        first = asyncio.create_task(display.identify())
        await asyncio.to_thread(until, lambda: writes(sim, BACKLIGHT))
        second = asyncio.create_task(display.identify())
        await asyncio.sleep(0)  # The second call starts while the backlight is changed.
        first.cancel()
        await second
        return await display.backlight

    with Simulator("samsung") as sim:
        assert asyncio.run(run(aio.Samsung(sim.address))) == 50


# No false "done"


def test_apply_switches_on_a_display_that_is_still_going_off(tmp_path):
    with Simulator("samsung", habits=["slow_power"]) as sim:
        fleet = Fleet.load(site(tmp_path, sim, 'family = "samsung"\npower = "on"'))
        assert fleet.power_off().ok
        assert fleet.apply().ok
        assert writes(sim, POWER) == [OFF, ON]
        assert fleet["lobby"].power is True


def test_a_power_off_during_a_slow_start_is_sent():
    def respond(peer, frame):
        answer = peer.by_table(frame)
        if "18 01" in peer.writes:
            peer.answers["19"] = "19 01"
        elif peer.payloads[-3:] == ["18 02", "19", "19"]:  # Two reads still say that it is off.
            peer.answers["19"] = "19 02"
        return answer

    with Scripted({"19": "19 01"}, respond=respond) as peer:
        display = pw.NeovoHX(peer.address)
        display.power = True
        display.power = False
        assert peer.writes == ["18 02", "18 01"]


def test_a_detection_that_switched_on_does_not_swallow_the_next_power_on(tmp_path):
    with Simulator("hx", standby="refuses") as sim:
        fleet = Fleet.load(site(tmp_path, sim, ""))
        for _ in range(2):
            switch_off(sim)
            assert fleet.set(power=True, volume=7).ok
            assert fleet["lobby"].get("power", "volume") == {"power": True, "volume": 7}


def test_volume_and_mute_together_leave_a_samsung_muted():
    with Simulator("samsung", habits=["volume_unmutes"]) as sim:
        display = Samsung(sim.address)
        display.set(mute=True, volume=20)
        assert display.get("volume", "mute") == {"volume": 20, "mute": True}


# Errors


def test_a_write_whose_reply_was_lost_in_warm_up_may_have_happened_despite_later_refusals():
    with Simulator("samsung") as sim:
        switch_off(sim)
        display = Samsung(sim.address, timeout=0.3)
        sim.inject("drop", code=VOLUME)
        sim.inject("refuse", code=VOLUME, times=None)
        error = superseded(display, lambda: len(writes(sim, VOLUME)) > 2, power=True, volume=9)
        assert (error.written, error.unwritten) == (("power",), ("volume",))
        assert error.may_have_happened and "Unconfirmed: volume" in str(error)
        sim.heal()
        assert display.get("power", "volume") == {"power": False, "volume": 9}


def test_half_a_tiling_is_called_so():
    with Simulator("samsung") as sim:
        sim.inject("refuse", code=WALL_PLACE, times=None)
        with pytest.raises(pw.RefusedError, match="Partly written: tiling") as caught:
            Samsung(sim.address).set(source="hdmi2", tiling=Tiling(2, 2, 1), volume=3)
        error = caught.value
        assert (error.written, error.unwritten) == (("source",), ("tiling", "volume"))
        assert error.may_have_happened


# What owners report


def test_a_chain_comes_on_though_its_first_display_restarts_the_port():
    with Simulator("samsung", [1, 2, 3, 4], warm_up=0.5, habits=["port_restarts"]) as sim:
        switch_off(sim, 4, 3, 2, 1)
        wall = pw.Wall.chain(Samsung, sim.address, columns=2, rows=2)
        assert wall.power_on().ok
        assert [values["power"] for values in wall.get("power").values()] == [True] * 4


def test_a_chain_is_switched_off_from_its_far_end():
    with Simulator("samsung", [1, 2, 3, 4], habits=["port_leaves"]) as sim:
        assert Fleet(Samsung(sim.address, id=id) for id in [3, 1, 4, 2]).power_off().ok
        assert [r.id for r in sim.received if r.code == POWER and r.data] == [4, 3, 2, 1]


def test_a_refused_power_write_is_tried_again():
    with Simulator("samsung", habits=["refuses_power_once"]) as sim:
        display = Samsung(sim.address)
        display.power = False
        assert (writes(sim, POWER), display.power) == ([OFF, OFF], False)


def test_a_set_outlasts_the_deafness_after_a_new_source():
    with Simulator("hx", habits=["deaf_after_source"]) as sim:
        display = pw.NeovoHX(sim.address, timeout=0.3)
        display.set(source="hdmi2", volume=20)
        assert display.get("source", "volume") == {"source": pw.Source.HDMI2, "volume": 20}


def test_one_apply_leaves_an_android_source(tmp_path):
    with Simulator(pw.PhilipsSICP, habits=["apps_lock_picture"]) as sim:
        display = pw.PhilipsSICP(sim.address)
        display.source = "browser"
        values = f'family = "{sim.family}"\nsource = "hdmi1"\nbrightness = 12'
        assert Fleet.load(site(tmp_path, sim, values)).apply().ok
        assert display.brightness == 12


def test_a_woken_display_that_refuses_power_on_is_given_its_warm_up():
    with Simulator("hx", standby="offline") as sim:
        switch_off(sim)
        sim.inject("refuse", times=4)
        display = pw.NeovoHX(sim.address, timeout=0.3, mac="02:00:00:00:00:01", wake_to=sim.address)
        display.set(power=True, volume=3)
        assert display.get("power", "volume") == {"power": True, "volume": 3}


def test_a_cancelled_tiling_is_finished():
    async def main(sim):
        display = aio.Samsung(sim.address)
        sim.inject("delay", code=0x84, seconds=0.3)
        task = asyncio.create_task(display.set(tiling=Tiling(2, 2, 3)))
        while not any(request.code == 0x84 and request.data for request in sim.received):
            await asyncio.sleep(0.005)
        task.cancel()
        assert await display.get("tiling") == {"tiling": Tiling(2, 2, 3)}

    with Simulator("samsung") as sim:
        asyncio.run(main(sim))


def test_apply_does_not_trust_a_mute_that_standby_falsifies(tmp_path):
    with Simulator("samsung", habits=["muted_in_standby"]) as sim:
        display = Samsung(sim.address)
        display.power = False
        (tmp_path / "site.csv").write_text(f"address,family,mute\n{sim.address},samsung,on")
        assert Fleet.load(tmp_path / "site.csv").apply().ok
        display.power = True
        assert display.mute is True


def test_an_error_tells_of_a_power_on_that_detection_sent():
    async def main(sim):
        display = aio.Display(sim.address, warm_up=1)
        task = asyncio.create_task(display.set(power=True, volume=3))
        while not any(request.code == 0x18 for request in sim.received):
            await asyncio.sleep(0.005)
        error, _ = await asyncio.gather(task, display.set(power=False), return_exceptions=True)
        assert (error.written, error.unwritten) == (("power",), ("volume",))

    with Simulator("hx", standby="refuses", warm_up=30) as sim:
        pw.NeovoHX(sim.address).power = False
        sim.take_received()
        asyncio.run(main(sim))


def test_power_off_waits_for_a_start_whose_acknowledgement_was_in_doubt():
    async def main(sim):
        display = aio.Samsung(sim.address, timeout=0.3)
        task = asyncio.create_task(display.set(power=True))
        while writes(sim, POWER) != [ON]:
            await asyncio.sleep(0.005)
        await asyncio.gather(task, display.set(power=False), return_exceptions=True)
        assert writes(sim, POWER) == [ON, OFF]

    with Simulator("samsung", standby="silent", warm_up=3) as sim:
        switch_off(sim, 1)
        asyncio.run(main(sim))
