"""Which port, protocol and ID a display is found under, and at what cost in probes."""

import asyncio
import itertools
import os
import socket
import sys

import pytest

import panelwire as pw
from panelwire import Simulator, aio

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs all of 127.0.0.0/8")
_NUMBERS = itertools.count(1)


@pytest.fixture
def host():
    """A loopback address of this test's own, on which the usual ports are free."""
    return f"127.{130 + os.getpid() % 100}.{os.getpid() // 100 % 250}.{next(_NUMBERS)}"


def test_a_silent_port_does_not_hold_up_the_others(host):
    with socket.create_server((host, 5000)), Simulator("samsung", host=host, port=1515):
        # With this timeout, waiting for port 5000 would outlast the test.
        display = pw.connect(host, timeout=600)
        assert (display.family, display.volume) == ("samsung", pw.Samsung(host).volume)


def test_a_given_port_is_tried_first_in_its_own_protocol(host):
    with Simulator("samsung", host=host, port=1515) as sim:
        assert pw.connect(sim.address, timeout=600).family == "samsung"


def test_each_protocol_gets_one_probe_before_any_gets_a_second(host, caplog):
    caplog.set_level("DEBUG", "panelwire")
    with Simulator("philips-sicp", host=host, port=5000):
        assert pw.connect(host, timeout=0.4).family == "philips-sicp"
    assert sum("-> A6" in line for line in caplog.messages) == 1


def test_two_first_calls_both_find_it(host):
    async def main():
        display = aio.Display(host)
        return await asyncio.gather(display.get("power"), display.get("power"))

    with Simulator("samsung", host=host, port=1515):
        assert asyncio.run(main()) == [{"power": True}] * 2


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("values", [{"volume": 7}, {"power": False}])
def test_a_replacement_on_another_port_is_found(host, order, values):
    (old, old_port), (new, new_port) = [("hx", 5000), ("samsung", 1515)][::order]
    display = pw.Display(host, timeout=0.3)
    with Simulator(old, host=host, port=old_port):
        assert display.power and display.family == old
    with Simulator(new, host=host, port=new_port):
        with pytest.raises(pw.MismatchError) as caught:
            display.set(**values)
        assert caught.value.replaced and display.family == new
        display.set(**values)
        assert display.get(*values) == values


def test_a_closed_object_of_another_family_leaves_the_link_open():
    with Simulator("samsung") as sim:
        display = pw.Display(sim.address, timeout=0.3)
        pw.NeovoHX(sim.address).close()
        assert display.power and display.family == "samsung"


def test_a_raw_command_goes_out_in_the_protocol_that_answers():
    with Simulator("samsung") as sim:
        assert pw.Display(sim.address, timeout=0.3).send(0x11) == b"\x01"


@pytest.mark.parametrize("factory_id", [0, 255])
@pytest.mark.parametrize("cls, port", [(pw.Samsung, ""), (pw.Display, ""), (pw.Display, ":1515")])
def test_a_factory_id_is_named_and_only_read(host, cls, port, factory_id):
    with Simulator("samsung", [factory_id], host=host, port=1515) as sim:
        with pytest.raises(pw.NoReplyError, match=f"use {factory_id}@{host}:1515"):
            cls(host + port, timeout=0.4, retries=0).volume = 5
        assert not any(request.data for request in sim.received if request.id == factory_id)


@pytest.mark.parametrize(("family", "port"), [("nec", 7142), ("lg", 9761)])
def test_nec_and_lg_are_found_on_their_own_ports_by_the_power_alone(host, family, port):
    with Simulator(family, host=host, port=port) as sim:
        for address in (sim.address, host):
            with pw.connect(address, timeout=600) as display:
                assert display.family == family
        assert {pw.decode(family, r.frame)[0].meaning for r in sim.received} == {"read power"}
        assert [found.family for found in pw.scan(host, [1])] == [family]


def test_an_lg_that_ignores_the_read_of_its_model_is_found_without_one():
    with Simulator("lg") as sim:
        sim.inject("drop", code=b"fv", times=None)
        assert pw.scan(sim.address, [1]) == [pw.Found(sim.address, 1, "lg", None)]


def test_a_scan_finds_each_slow_nec_of_a_serial_chain():
    with Simulator("nec", [1, 2], serial=True) as sim:
        sim.inject("delay", seconds=0.6, times=None)
        assert [found.id for found in pw.scan(sim.address, [1, 2, 3])] == [1, 2]


@pytest.mark.parametrize(("given", "saved"), [({}, False), ({"timeout": 1}, True)])
def test_a_timeout_of_one_second_is_backed_up_where_it_is_a_choice(tmp_path, given, saved):
    with pw.Fleet([pw.LG("sim://", **given)]) as fleet:
        fleet.backup(tmp_path / "site.toml").raise_for_errors()
    assert ("timeout" in (tmp_path / "site.toml").read_text()) == saved
