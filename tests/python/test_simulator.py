"""The simulator, seen through a bare socket, against bytes from the manuals."""

import json
import re
import socket
import subprocess
import sys
import time
from types import SimpleNamespace
from typing import get_args

import pytest

import panelwire as pw
from panelwire import Received, Simulator
from panelwire._sim.simulator import Habit
from peers import until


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


def mdc(*payloads, id=1):
    """Samsung requests in hex, from their codes and data."""
    bodies = [bytes([code, id, len(data), *data]) for code, *data in map(bytes.fromhex, payloads)]
    return "".join(f"AA{body.hex()}{sum(body) % 256:02x}" for body in bodies)


def verdicts(replies):
    """The value in each of a Samsung's replies, or NAK."""
    found = re.findall(r"AA FF .. 03 (..) .. (..)", replies)
    return " ".join(value if verdict == "41" else "NAK" for verdict, value in found)


def listens(simulator):
    try:
        exchange(simulator)
    except ConnectionRefusedError:
        return False
    except OSError:
        pass  # It closed the port under this very connection.
    return True


@pytest.mark.parametrize(
    ("habit", "asked", "plain", "awkward"),
    [
        ("deaf_after_source", "1423 11", "23 01", "23"),
        ("volume_unmutes", "1301 1214 13 1301", "01 14 01 01", "01 14 00 NAK"),
        ("tiling_locks_aspect", "8401 1501", "01 01", "01 NAK"),
        ("apps_lock_picture", "1460 2507 25", "60 07 07", "60 NAK NAK"),
        ("refuses_power_once", "1100 1100 11", "00 00 00", "NAK 00 00"),
        ("slow_power", "1100 11", "00 00", "00 01"),
        ("second_off_wakes", "1100 1100 11", "00 00 00", "00 00 01"),
        ("muted_in_standby", "1100 13", "00 00", "00 01"),
    ],
)
def test_a_habit_shows_only_when_it_is_named(habit, asked, plain, awkward):
    for habits, expected in ([], plain), ([habit], awkward):
        with Simulator("samsung", habits=habits) as simulator:
            assert verdicts(exchange(simulator, mdc(*asked.split()))) == expected


def test_an_uncollected_reply_comes_on_the_next_connection():
    with Simulator("samsung", habits=["keeps_replies"]) as simulator:
        simulator.inject("delay", seconds=1)
        assert exchange(simulator, mdc("11")) == ""
        host, port = simulator.address.split(":")
        with socket.create_connection((host, int(port)), timeout=20) as client:
            assert client.recv(99) == bytes.fromhex("AA FF 01 03 41 11 01 56")


def test_the_first_display_closes_the_port_while_it_starts():
    with Simulator("samsung", [1, 2], habits=["port_restarts"], warm_up=2) as simulator:
        assert verdicts(exchange(simulator, mdc("1100", "1101"))) == "00 01"
        until(lambda: not listens(simulator))
        until(lambda: listens(simulator))
        assert verdicts(exchange(simulator, mdc("11", id=2))) == "01"


@pytest.mark.parametrize("others", [[], ["slow_power"]])
def test_the_first_display_takes_the_port_with_it(others):
    with Simulator("samsung", [1, 2], habits=["port_leaves", *others]) as simulator:
        assert verdicts(exchange(simulator, mdc("1100", id=2))) == "00"
        assert verdicts(exchange(simulator, mdc("1100"))) == "00"
        until(lambda: not listens(simulator))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"habits": ["sulks"]}, "a habit must be one of " + ", ".join(get_args(Habit)) + ", not"),
        ({"habits": "slow_power"}, "habits must be a list"),
        ({"habits": None}, "habits must be a list"),
        ({"habits": [3]}, "a habit must be text"),
        ({"habits": ["port_leaves"], "serial": True}, "port_leaves needs a TCP port"),
    ],
)
def test_wrong_habits_are_named(options, words):
    with pytest.raises(pw.InvalidValueError, match=words):
        Simulator("samsung", **options)


def test_the_command_takes_habits():
    words = "simulate samsung --port 0 --json --habit second_off_wakes --habit muted_in_standby"
    command = [sys.executable, "-m", "panelwire", *words.split()]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        try:
            simulator = SimpleNamespace(**json.loads(process.stdout.readline()))
            replies = exchange(simulator, mdc("1100", "13", "1100", "11"))
        finally:
            process.kill()
    assert verdicts(replies) == "00 01 00 01"
