"""What the service keeps, and what it takes in, when it reads its site again."""

import os
import socket
import sys
from contextlib import ExitStack, contextmanager

import pytest

from panelwire import Simulator
from panelwire._model.tables import TABLES
from peers import Scripted, reply, until
from programs import D, serving, write_site
from relay import Relay

pytestmark = pytest.mark.unix
HANGING_UP = """
import os, signal, sys

def hang_up(event, arguments):
    if event in ("import", "open") and str(arguments[0]).endswith(moment):
        sys.stderr.write("SIGHUP\\n")
        os.kill(os.getpid(), signal.SIGHUP)

moment = sys.argv.pop(1)
sys.addaudithook(hang_up)
from panelwire._cli import main
main()
"""


@contextmanager
def lg_in_reach(is_bare):
    """An LG that standby silences, and its address: with a port, or a host that has only LG's."""
    if not is_bare:
        with Simulator("lg", standby="silent") as sim:
            yield sim.address
        return
    if sys.platform != "linux":
        pytest.skip("it needs all of 127.0.0.0/8")
    host, own = "127.77.{}.{}".format(*divmod(os.getpid() % 65536, 256)), TABLES["lg"]["port"]
    with ExitStack() as stack:
        # These refuse connections, and keep the probes from any other program.
        for port in {table["port"] for table in TABLES.values()} - {own}:
            stack.enter_context(socket.socket()).bind((host, port))
        stack.enter_context(Simulator("lg", host=host, port=own, standby="silent"))
        yield host


@pytest.mark.parametrize("name", ["d", "renamed"])
@pytest.mark.parametrize("is_bare", [False, True], ids=["port", "bare host"])
def test_a_detected_family_is_kept(tmp_path, is_bare, name):
    with lg_in_reach(is_bare) as address:
        row, path = {"address": address, "timeout": 0.5, "warm_up": 5}, f"/api/displays/{name}"
        with serving(write_site(tmp_path, row), "1h") as web:
            assert web.reaches("on")["family"] == "lg"
            web.post(f"{D}/power/off")
            write_site(tmp_path, {**row, "name": name})
            web.reload()
            assert [(e["name"], e["family"]) for e in web.get("/api/displays")] == [(name, "lg")]
            assert web.post(f"{path}/power/on")["values"] == {"power": True}
            web.reaches("on", path)


def test_a_mended_family_is_taken_during_a_poll(tmp_path):
    def site(family):
        rows = ({"name": f"d{id}", "address": relay.address, "id": id} for id in (1, 2, 3))
        return write_site(tmp_path, *(row | {"family": family} for row in rows))

    with Simulator("lg", [1, 2, 3]) as sim, Relay(sim) as relay, serving(site("nec")) as web:
        until(lambda: relay.requests)
        site("lg")
        web.reload()
        for id in (1, 2, 3):
            assert web.reaches("on", f"/api/displays/d{id}")["family"] == "lg"


@pytest.mark.skipif(sys.platform != "linux", reason="it reads a pty's rate as Linux keeps it")
def test_a_mended_baud_rate_is_taken_during_a_poll(tmp_path):
    import fcntl

    def only_at_19200(peer, frame):
        # Linux's TCGETS2, whose last field is the rate.
        rate = int.from_bytes(fcntl.ioctl(peer.slave, 0x802C542A, bytes(44))[-4:], sys.byteorder)
        # It says that it is on, and refuses the rest.
        return reply("19 02" if frame[7] == 0x19 else "00 03") if rate == 19200 else b""

    with Scripted(serial=True, respond=only_at_19200) as peer:
        row = {"address": peer.address, "family": "hx", "baudrate": 9600}
        with serving(write_site(tmp_path, row)) as web:
            until(lambda: peer.frames)
            write_site(tmp_path, row | {"baudrate": 19200})
            web.reload()
            web.reaches("on")


@pytest.mark.parametrize("moment", ["click", "uvicorn", "site.csv"])
def test_sighup_during_start_up_does_not_end_it(tmp_path, hx, moment):
    site = write_site(tmp_path, {"address": hx.address, "family": "hx"})
    with serving(site, program=[sys.executable, "-c", HANGING_UP, moment]) as web:
        web.reaches("on")
        web.process.terminate()
        assert web.process.wait(30) == 0 and "SIGHUP" in web.process.stderr.read()
