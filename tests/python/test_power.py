"""Standby and start-up, on real sockets and ptys. The long stories are in the crate's tests."""

import asyncio
import json
import os
import shutil
import signal
import socket
import subprocess
import sys

import pytest

import panelwire as pw
from conftest import COMMAND, require
from panelwire import Fleet, NeovoHX, Simulator, Wall, aio
from peers import sent, until

MAC = "02:00:00:00:00:01"
QUICK = {"timeout": 0.2, "mac": MAC}
KINDS = ["answers", "refuses", "silent", "offline"]


def asleep(standby, family="hx", ids=(1,), warm_up=1.0):
    """A simulator whose displays another program has switched off."""
    simulator = Simulator(family, ids, standby=standby, warm_up=warm_up)
    with socket.create_connection(simulator.address.split(":")) as client:
        for id in ids:
            client.sendall(pw.encode(family, id, power=False)[0])
            client.recv(64)
    sent(simulator)
    return simulator


def command(*words):
    return subprocess.run([COMMAND, *words], capture_output=True, text=True)


def morning(address):
    return NeovoHX(address).get("power", "source", "volume")


RIGHT = {"power": True, "source": "vga", "volume": 20}


@pytest.mark.parametrize("standby", KINDS)
@pytest.mark.parametrize("family", [["--family", "hx"], []], ids=["named", "detected"])
def test_the_command_switches_on_and_sets(standby, family):
    with asleep(standby) as sim:
        # Only a wake packet could help where standby is silent and the family unknown.
        options = ["--timeout", "200ms", "--mac", MAC, "--warm-up", "5s", *family]
        done = command("set", sim.address, "power=on", "source=vga", "volume=20", *options)
        if standby == "silent" and not family:
            assert done.returncode == 1 and "--family" in done.stderr
        else:
            assert (done.returncode, done.stderr, morning(sim.address)) == (0, "", RIGHT)


@pytest.mark.parametrize("standby", KINDS)
def test_the_time_to_start_belongs_to_the_display(standby):
    with asleep(standby) as sim:
        with NeovoHX(sim.address, **QUICK) as display:
            display.power = True
        asyncio.run(aio.NeovoHX(sim.address, timeout=0.2).set(source="vga", volume=20))
        assert morning(sim.address) == RIGHT


@pytest.mark.parametrize("standby", KINDS[:3])
def test_a_wall_starts(standby):
    with asleep(standby, "pn", [1, 2, 3, 4]) as sim:
        wall = Wall.chain("pn", sim.address, 2, 2, timeout=0.2)
        assert wall.power_on(0.05) and wall.set(source="dp1") and wall.tile() and wall.check()


def test_a_site_without_families_goes_off_and_comes_back(tmp_path):
    def apply(cells):
        path = tmp_path / "site.csv"
        path.write_text(f"name,address,power,source,volume,Warm-up\na,{sim.address},{cells},30s")
        with Fleet.load(path) as fleet:
            plan = fleet.apply()
        assert plan.ok, plan.errors
        return [change.setting for change in plan.changes]

    with Simulator("hx", standby="refuses", warm_up=1) as sim:
        assert (apply("off,,"), apply("off,,")) == (["power"], [])
        assert command("set", sim.address, "power=off").returncode == 0
        assert command("get", sim.address, "power").stdout == "power  off\n"
        assert sent(sim).count("18 01") == 1
        assert apply("on,vga,20") == ["power", "source", "volume"]
        assert morning(sim.address) == RIGHT


def test_wake_waits_until_the_display_is_ready():
    def has_left():
        with socket.socket() as client:
            return client.connect_ex(("127.0.0.1", int(sim.address.rpartition(":")[2]))) != 0

    with asleep("offline") as sim:
        until(has_left)
        with pytest.raises(pw.UnreachableError):
            NeovoHX(sim.address).get("power")
        assert command("wake", sim.address, "--mac", MAC, "--wait", "30s").returncode == 0
        assert command("set", sim.address, "volume=20").returncode == 0


def test_a_set_that_stops_says_what_was_written(hx):
    hx.inject("refuse", code=0x30, times=None)
    with pytest.raises(
        pw.RefusedError, match=r"Written: source\. Not written: backlight, volume$"
    ) as error:
        NeovoHX(hx.address).set(volume=1, backlight=2, source="vga")
    assert (error.value.written, error.value.unwritten) == (("source",), ("backlight", "volume"))
    done = command("set", hx.address, "volume=1", "backlight=2", "source=vga", "--json")
    assert json.loads(done.stdout)[0]["values"] == {"source": "vga"}
    hx.inject("drop", code=0xAC, times=None)
    with pytest.raises(pw.NoReplyError, match=r"Unconfirmed: source\. Not written: volume$"):
        NeovoHX(hx.address, timeout=0.1).set(volume=1, source="vga")


@pytest.mark.unix
def test_waiting_shows_on_a_terminal_and_ctrl_c_ends_it():
    ours, theirs = os.openpty()
    with asleep("refuses", warm_up=60) as sim:
        words = [COMMAND, "set", sim.address, "power=on", "volume=20"]
        process = subprocess.Popen(
            words,
            stderr=theirs,
            env=os.environ | {"TERM": "xterm"},
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        shown = bytearray()
        until(lambda: shown.extend(os.read(ours, 4096)) or b"Waiting for a display" in shown)
        process.send_signal(signal.SIGINT)
        assert process.wait(10) == 130


@pytest.mark.unix
def test_a_wrong_standby_is_named():
    with pytest.raises(pw.InvalidValueError, match="answers, refuses, silent, offline"):
        Simulator("hx", standby="deep")
    with pytest.raises(pw.InvalidValueError, match="pty"):
        Simulator("hx", standby="offline", serial=True)


TWO_NETWORKS = """import socket, subprocess, sys, panelwire
def ip(words):
    subprocess.run([sys.argv[1], *words.split()], check=True)
cards = {}
for name, net in (("office", "192.0.2"), ("av", "198.51.100")):
    ip(f"link add {name} type veth peer name {name}-far")
    ip(f"address add {net}.1/24 dev {name}")
    ip(f"link set {name} up"), ip(f"link set {name}-far up")
    cards[name] = socket.socket(socket.AF_PACKET, socket.SOCK_RAW, socket.htons(0x0800))
    cards[name].bind((f"{name}-far", 0))
    cards[name].settimeout(0.3)
ip("route add default via 192.0.2.254")
panelwire.NeovoHX("198.51.100.20", mac="020000000001").wake()
for name, card in cards.items():
    try:
        print(name, card.recv(200).endswith(bytes.fromhex("020000000001") * 16))
    except TimeoutError:
        print(name, "nothing")
"""


def test_wake_leaves_by_the_interface_that_reaches_the_display():
    """In a network namespace of its own, which holds both ends of both networks."""
    private = ["unshare", "--map-root-user", "--net"]
    ip = require("ip")
    if not shutil.which("unshare") or subprocess.call([*private, "true"]):
        pytest.skip("it needs network namespaces")
    shown = subprocess.check_output([*private, sys.executable, "-c", TWO_NETWORKS, ip], text=True)
    assert shown == "office nothing\nav True\n"
