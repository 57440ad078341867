"""The simulator, seen through a bare socket, against bytes from the manuals."""

import socket
import time

import pytest

import panelwire as pw
from panelwire import Received, Simulator


def exchange(simulator, *requests):
    host, port = simulator.address.split(":")
    with socket.create_connection((host, int(port))) as client:
        client.sendall(bytes.fromhex("".join(requests)))
        client.shutdown(socket.SHUT_WR)
        return client.makefile("rb").read().hex(" ").upper()


@pytest.mark.parametrize(
    ("key", "asked", "answer"),
    [
        ("hx", "A6 01 00 00 00 03 01 19 BC", "21 01 00 00 04 01 19 02 3E"),
        ("hx", "A6 01 00 00 00 04 01 18 01 BB", "21 01 00 00 04 01 00 00 25"),
        ("qx", "A6 01 00 00 00 04 01 18 01 BB", "21 01 00 00 04 01 18 00 3D"),
        ("ifp", "A6 01 00 00 00 04 01 A8 01 0B", "21 01 00 00 04 01 A8 00 8D"),
        ("pn", "A6 01 00 00 00 03 01 AD 08", "21 01 00 00 07 01 AD 0D 00 01 00 87"),
        ("hx", "A6 01 00 00 00 03 01 AD 08", "21 01 00 00 05 01 AD FD 0A 7E"),
        pytest.param(
            "philips-a6",
            "A6 01 00 00 00 03 01 FE 5B",
            "21 01 00 00 04 01 00 03 26",
            id="unknown code",
        ),
        pytest.param(
            "hx", "A6 01 00 00 00 03 01 19 00", "21 01 00 00 04 01 00 04 21", id="checksum"
        ),
        pytest.param(
            "hx", "A6 01 00 00 00 04 01 18 07 BD", "21 01 00 00 04 01 00 04 21", id="unknown value"
        ),
        pytest.param(
            "hx", "A6 01 00 00 00 04 01 44 65 83", "21 01 00 00 04 01 00 01 24", id="too high"
        ),
        pytest.param("hx", "A6 02 00 00 00 03 01 19 BF", "", id="other ID"),
        pytest.param("hx", "A6 00 00 00 00 03 01 19 BD", "", id="broadcast"),
    ],
)
def test_it_answers_as_its_manual_says(key, asked, answer):
    with Simulator(key) as simulator:
        assert exchange(simulator, asked) == answer


def test_state_is_per_id_and_shared_by_clients(hx):
    frame = bytes.fromhex("A6 01 00 00 00 04 01 44 14 F2")
    assert pw.NeovoHX(hx.address, 2).volume == 50
    exchange(hx, frame.hex())
    assert hx.received[-1] == Received(1, 0x44, b"\x14", frame)
    assert [pw.NeovoHX(hx.address, id).volume for id in (1, 2)] == [20, 50]
    pw.NeovoHX(hx.address).factory_reset()
    assert pw.NeovoHX(hx.address).volume == 50


def test_pn_keeps_its_doubled_values_in_step():
    d = pw.NeovoPN("sim://")
    d.set(brightness=9, contrast=8, tiling=pw.Tiling(2, 2, 3))
    assert d.send(0x33)[0] == d.brightness == 9 and d.tiling_enabled
    d.tiling = None
    assert d.tiling is None
    d.tiling_enabled = True
    assert d.tiling == pw.Tiling(2, 2, 3)


def test_a_paced_simulator_is_no_faster_than_its_wire(serial):
    with Simulator("hx", serial=serial, baudrate=2400) as simulator:
        start = time.monotonic()
        assert pw.NeovoHX(simulator.address).volume == 50
        assert time.monotonic() - start >= 18 * 10 / 2400


def test_mistakes_are_named(hx):
    with pytest.raises(pw.UnreachableError, match="another port"):
        Simulator("hx", port=int(hx.address.split(":")[1]))
    for mistake in (
        lambda: Simulator("hx", []),
        lambda: Simulator("hz"),
        lambda: hx.inject("explode"),
    ):
        with pytest.raises(pw.InvalidValueError, match="must be one"):
            mistake()
