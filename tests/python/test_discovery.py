"""Detection, scans and Wake-on-LAN, on loopback only."""

import asyncio
import os
import socket
import subprocess
import threading

import pytest

import panelwire as pw
from conftest import pythons
from panelwire import Found, NeovoHX, Simulator, aio
from peers import Scripted, sent
from ports import free_port

HARMLESS = {0xA1, 0xA2, 0x19}
PROBES = {
    "samsung": {b"\x11", b"\x8a", b"\x0b"},
    "nec": {b"A\x01\xd6", b"A\xc2\x17"},
    "lg": {b"ka\xff", b"kf\xff", b"fv\xff"},
}
PACKET = b"\xff" * 6 + bytes.fromhex("001122AABB0C") * 16


def label(code, text):
    return f"{code} {text.encode().hex()}"


def test_detection_and_scans_send_only_harmless_reads(family, serial):
    with Simulator(family, [2], serial=serial) as sim:
        sim.inject("drop")
        with pw.connect(sim.address, 2, timeout=0.25) as d:
            assert (d.family, type(d).family) == (family, family)
        [found] = pw.scan(sim.address, [1, 2, 3], timeout=0.25)
        if family in PROBES:
            assert {bytes([r.code]) + r.data for r in sim.received} <= PROBES[family]
        else:
            assert {request.code for request in sim.received} <= HARMLESS
        assert found == Found(sim.address, 2, family, d.model)


@pytest.mark.parametrize(
    ("a2", "a1", "family"),
    [
        (label("A2", "RX-55E"), None, "hx"),
        (label("A2", "BDM4350"), None, "philips-a6"),
        (label("A2", "AG Neovo IFP8603"), None, "ifp"),
        (label("A2", "AGN"), label("A1", "PN-55H\0\0"), "pn"),
        ("00 03", label("A1", "LE4340S"), "iiyama"),
        (None, label("A1", "LH5554"), "iiyama"),
    ],
)
def test_labels_name_the_family(a2, a1, family):
    with Scripted({"A2 01": a2, "A1 00": a1, "19": "19 02"}) as peer:
        assert pw.connect(peer.address, timeout=0.2, retries=0).family == family
    assert ("A1 00" in peer.payloads) == bool(a1)


def test_an_unknown_model_is_quoted():
    with Scripted({"A2 01": label("A2", "HX-32\x1b"), "A1 00": "00 03", "19": "19 02"}) as peer:
        with pytest.raises(
            pw.UnknownModelError, match=r'says "HX-32\\u\{1b\}" and A1 00 is refused.*family='
        ):
            pw.connect(peer.address)
        assert pw.scan(peer.address, [1]) == [Found(peer.address, 1, None, "HX-32\x1b")]


def test_a_named_family_sends_nothing():
    with Scripted() as peer:
        assert type(pw.connect(peer.address, family="hx")) is NeovoHX
        assert type(asyncio.run(aio.connect(peer.address, 1, pw.NeovoPN))) is aio.NeovoPN
        with pytest.raises(pw.InvalidValueError, match="qx, hx"):
            pw.connect(peer.address, family="hz")
    assert peer.connections == 0


def test_a_plain_display_detects_its_family_when_first_used(hx):
    d = pw.Display(hx.address)
    assert d.family is None and not hx.received
    d.volume = 4
    assert (d.family, d.volume) == ("hx", 4) and sent(hx) == ["A2 01", "44 04", "45"]


def test_ranges_and_lists_of_hosts_are_scanned():
    port, progress = free_port(), []
    with (
        Simulator("hx", port=port, host="127.0.0.2") as a,
        Simulator("pn", [1, 2], port=port, host="127.0.0.5") as b,
    ):
        found = pw.scan("127.0.0.0/29", port=port, progress=lambda *at: progress.append(at))
        assert [(one.address, one.family) for one in found] == [
            (a.address, "hx"),
            (b.address, "pn"),
        ]
        assert progress[-1] == (6, 6)
        assert pw.scan(f"127.0.0.0/29:{port}") == found
        found = asyncio.run(aio.scan([b.address, f"127.0.0.3:{port}"], ids=range(1, 3)))
        assert [one.id for one in found] == [1, 2]
    with pytest.raises(pw.UnreachableError):
        pw.scan(a.address)


@pytest.mark.parametrize("address", ["127.0.0.0/15", ["127.1.0.0/16", "127.2.0.0/24"]])
def test_a_huge_scan_is_refused(address):
    with pytest.raises(pw.InvalidValueError, match="65,536"):
        pw.scan(address)


def test_serial_ports_exist():
    ports = pw.serial_ports()
    assert [port.device for port in ports] == sorted(port.device for port in ports)
    assert all(port.device.startswith(("/dev/", "COM")) for port in ports)


@pytest.fixture
def card():
    """A sleeping network card."""
    with socket.socket(type=socket.SOCK_DGRAM) as udp:
        udp.bind(("127.0.0.1", 0))
        udp.settimeout(10)
        yield udp


@pytest.mark.parametrize(
    "mac",
    ["00:11:22:aa:bb:0c", "00-11-22-AA-BB-0C", "0011.22aa.bb0c", "001122AABB0C", "0:11:22:aa:bb:c"],
)
def test_wake_sends_the_magic_packet_a_few_times(card, mac):
    NeovoHX("sim://", mac=mac).wake(*card.getsockname())
    assert [card.recv(200) for _ in range(3)] == [PACKET] * 3


def test_async_and_fleet_wake(card):
    d = aio.NeovoHX("sim://", mac="001122AABB0C")
    asyncio.run(d.wake(address="127.0.0.1", port=card.getsockname()[1]))
    assert asyncio.run(aio.Fleet([d]).wake(*card.getsockname())).ok
    assert [card.recv(200) for _ in range(6)] == [PACKET] * 6


@pytest.mark.parametrize("cls", [NeovoHX, pw.Display])
def test_power_on_wakes_a_display_that_left_the_network(card, cls):
    port, awake = free_port(), []
    sleeper = threading.Thread(
        target=lambda: card.recv(200) and awake.append(Simulator("hx", port=port))
    )
    with pytest.raises(pw.UnreachableError, match="Give mac"):
        cls(f"127.0.0.1:{port}").power = True
    sleeper.start()
    cls(
        f"127.0.0.1:{port}", mac="001122AABB0C", wake_to="{}:{}".format(*card.getsockname())
    ).power = True
    sleeper.join()
    assert sent(awake[0]).count("18 02") == 1


def test_waiting_lasts_through_refused_connections_and_silence():
    port, started = free_port(), []

    def boot():
        started.append(Simulator("hx", port=port))
        started[0].inject("drop")

    d = NeovoHX(f"127.0.0.1:{port}", timeout=0.2)
    with pytest.raises(pw.NoReplyError, match="refused"):
        d.wait_until_on(timeout=0.2)
    threading.Timer(0.25, boot).start()
    d.wait_until_on(timeout=30)
    assert sent(started[0])[:2] == ["19", "19"]


def test_another_client_agrees_with_us_on_iiyama(tmp_path):
    if not (newer := [path for version, path in pythons().items() if version >= (3, 12)]):
        pytest.skip("pyamasicp needs Python 3.12")
    subprocess.run(
        [newer[0], "-m", "pip", "install", "-q", "--target", tmp_path, "pyamasicp==0.3.2"],
        check=True,
    )
    start = """import sys
from pyamasicp.client import Client
from pyamasicp.commands import INPUT_SOURCES, Commands
c = Commands(Client("127.0.0.1", int(sys.argv[1])))
"""

    def witness(code):
        command = [newer[0], "-c", start + code, sim.address.split(":")[1]]
        return subprocess.check_output(
            command, env=os.environ | {"PYTHONPATH": str(tmp_path)}, text=True
        )

    read = "print(c.get_power_state(), c.get_volume(), c.get_input_source()[0])"
    with Simulator("iiyama") as sim, pw.Iiyama(sim.address) as d:
        write = (
            "c.set_volume(22, 33); c.set_input_source(INPUT_SOURCES['HDMI 4']); "
            "c.set_power_state(False);"
        )
        assert witness(write + read) == f"False [22, 33] {0x19}\n"
        assert d.get("power", "volume", "line_out_volume", "source") == {
            "power": False,
            "volume": 22,
            "line_out_volume": 33,
            "source": "hdmi4",
        }
        d.set(power=True, volume=5, source="dp2")
        assert witness(read) == "True [5, 33] 7\n"


def test_power_on_wakes_a_display_that_left_with_the_connection_open(card):
    port, awake = free_port(), []

    def sleeper():
        with socket.create_server(("127.0.0.1", port)) as server:
            listening.set()
            client = server.accept()[0]
        with client:
            client.recv(64)
        card.recv(200)
        awake.append(Simulator("hx", port=port))

    listening = threading.Event()
    (thread := threading.Thread(target=sleeper)).start()
    listening.wait()
    NeovoHX(
        f"127.0.0.1:{port}", mac="001122AABB0C", wake_to="{}:{}".format(*card.getsockname())
    ).power = True
    thread.join()
    assert sent(awake[0]).count("18 02") == 1
