"""Real ser2net on loopback, in front of a simulator's pty."""

import socket
import subprocess
from contextlib import contextmanager
from pathlib import Path

import pytest

import panelwire as pw
from conftest import doctor, require
from panelwire import NeovoHX, Simulator
from peers import reply, until
from ports import free_port

CONFIGURATION = """\
connection: &display
  accepter: {mode}tcp,127.0.0.1,{port}
  connector: serialdev,{device},9600n81,local
  options:
    chardelay: false
    {option}
"""
BANNER = r'banner: "Rack 4, port 1\r\n"'


def listens(port):
    """Connecting to see would take the one place for a client."""
    return f"0100007F:{port:04X} 00000000:0000 0A" in Path("/proc/net/tcp").read_text("utf-8")


@pytest.fixture
def gateway(tmp_path):
    program = require("ser2net")

    @contextmanager
    def start(mode="", option="", ids=(1, 2)):
        port, path = free_port(), tmp_path / "ser2net.yaml"
        with Simulator("hx", ids, serial=True) as sim:
            path.write_text(
                CONFIGURATION.format(mode=mode, port=port, device=sim.address, option=option)
            )
            words = [program, "-n", "-u", "-c", path, "-P", tmp_path / "pid"]
            with subprocess.Popen(words) as process:
                try:
                    until(lambda: listens(port))
                    yield f"127.0.0.1:{port}"
                finally:
                    process.kill()

    return start


@pytest.mark.parametrize("option", ["", BANNER], ids=["raw", "banner"])
@pytest.mark.unix
def test_values_arrive_intact(gateway, option):
    with gateway(option=option) as address, pw.connect(address) as one, NeovoHX(address, 2) as two:
        one.set(volume=20, color_gain=(255, 0, 255))
        two.volume = 30
        assert (one.volume, tuple(one.color_gain), two.volume) == (20, (255, 0, 255), 30)


@pytest.mark.unix
def test_doctor_on_a_raw_gateway(gateway):
    with gateway() as address:
        # Each display's turn is a new connection, which must not find the last in its way.
        assert doctor(f"1-2@{address}", code=0)["finding"] == "ok"


@pytest.mark.unix
def test_doctor_quotes_a_banner(gateway):
    with gateway(option=BANNER) as address:
        found = doctor(address, code=0)
    assert found["finding"] == "banner" and '"Rack 4, port 1"' in found["advice"]


@pytest.mark.parametrize(("id", "expected"), [(2, "other_id"), (9, "banner_only")])
@pytest.mark.unix
def test_doctor_looks_behind_a_banner(gateway, id, expected):
    with gateway(option=BANNER, ids=[id]) as address:
        assert doctor(address)["finding"] == expected


@pytest.mark.unix
def test_telnet_mode_gives_an_error_and_no_wrong_value(gateway):
    with gateway("telnet,") as address, NeovoHX(address) as display:
        display.volume = 20
        assert display.volume == 20
        # What is left of the frame is ignored, or refused once the next completes it.
        with pytest.raises((pw.NoReplyError, pw.RefusedError)):
            display.color_gain = (255, 0, 255)


@pytest.mark.parametrize("mode", ["telnet,", "telnet(rfc2217),"])
@pytest.mark.unix
def test_doctor_names_telnet_mode(gateway, mode):
    with gateway(mode, BANNER) as address:
        found = doctor(address)
    assert found["finding"] == "telnet" and "Telnet" in found["advice"]


@pytest.mark.unix
def test_a_gateway_that_another_client_holds(gateway):
    with gateway() as address, socket.create_connection(address.split(":"), 10) as other:
        other.sendall(pw.encode("hx", volume=20)[0])
        assert other.recv(64) in reply("00 00")
        with pytest.raises((pw.NoReplyError, pw.UnreachableError)), NeovoHX(address) as display:
            display.volume = 90
        found = doctor(address)
    assert found["finding"] == "busy" and "in use" in found["advice"]
