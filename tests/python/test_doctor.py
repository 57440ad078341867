"""Each finding of `doctor`, on real sockets and ptys."""

import os
import re
import socket
import struct
import subprocess
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import reduce
from operator import xor
from pathlib import Path

import pytest

import panelwire as pw
from conftest import doctor
from panelwire import NeovoHX, Simulator
from peers import Scripted, reply, until
from ports import free_port

QX = {"19": "19 02", "A2 01": "A2 51 58 2D 35 35"}
ON, OFF = reply("19 02"), reply("19 01")
QUICK = ("--timeout", "300ms")
on_linux = pytest.mark.skipif(not Path("/proc/self/fd").exists(), reason="it needs /proc")


def finding(target, *more, code=1):
    return doctor(target, *more, code=code)["finding"]


@contextmanager
def display(respond=None, serial=False):
    """A QX that must get nothing but reads."""
    with Scripted(QX, serial=serial, respond=respond) as peer:
        yield peer
    assert {frame[7:-1].hex(" ").upper() for frame in peer.frames if frame[0] == 0xA6} <= set(QX)


@contextmanager
def server(serve):
    """Calls `serve` with each connection, and then hangs up."""

    def accept():
        with suppress(OSError):
            while True:
                with listener.accept()[0] as client, suppress(ConnectionError):
                    serve(client)

    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=accept, daemon=True).start()
        yield f"127.0.0.1:{listener.getsockname()[1]}"


def test_ports_that_will_not_open(tmp_path):
    assert finding(tmp_path / "tty") == "missing"
    assert finding(f"127.0.0.1:{free_port()}") == "refused"
    (plain := tmp_path / "folder").mkdir()
    assert finding(plain) == ("missing" if os.name == "nt" else "unreachable")


@pytest.mark.skipif(os.name == "nt" or os.getuid() == 0, reason="root may open anything")
@pytest.mark.unix
def test_permission():
    with display(serial=True) as peer:
        os.chmod(peer.address, 0)
        assert finding(peer.address) == "permission"


def test_a_healthy_display_gets_a_few_reads(sim):
    assert finding(f"2@{sim.address}", code=0) == "ok"
    assert [(one.id, one.code) for one in sim.received] == [(2, 0x19), (2, 0x19), (2, 0xA2)]
    assert finding(f"2@{sim.address}", "-f", "ifp") == "other_family"
    assert {one.code for one in sim.received} == {0x19, 0xA2}


@pytest.mark.unix
def test_a_simulation_and_an_unusual_rate():
    assert finding("sim://", code=0) == "ok"
    with Simulator("hx", serial=True) as sim:
        assert finding(sim.address, "--baudrate", "14400", code=0) == "ok"


@pytest.mark.parametrize("hangs_up", [False, True])
@pytest.mark.parametrize("named", [(), ("-f", "samsung")])
def test_a_samsung_in_secured_mode(named, hangs_up):
    def greet(client):
        client.sendall(b"MDCSTART<<TLS>>")
        while client.recv(256) and not hangs_up:
            pass

    with server(greet) as address:
        seen = doctor(address, *named, *QUICK)
    assert seen["finding"] == "secured" and "secured mode" in seen["advice"]


def test_a_samsung_with_id_0():
    with Simulator("samsung", [0]) as sim:
        assert finding(f"0@{sim.address}", *QUICK, code=0) == "ok"


def test_id_0():
    with display(lambda peer, frame: peer.by_table(frame) if frame[1] == 0 else b"") as peer:
        assert "Use 0@" in doctor(peer.address)["advice"]
        assert finding(f"0@{peer.address}", "--expect-reply", code=0) == "ok"
    with Simulator("hx", [2]) as sim:
        assert finding(f"0@{sim.address}") == "other_id"


def test_unknown_model():
    with Scripted({"19": "19 02", "A2 01": "A2 5A 5A", "A1 00": "A1 5A 5A"}) as peer:
        assert finding(peer.address) == "unknown_model"


@pytest.mark.unix
def test_a_locked_port_is_busy():
    with Simulator("hx", serial=True) as sim, NeovoHX(sim.address) as holder:
        assert holder.power and finding(sim.address, *QUICK) == "busy"


@pytest.mark.unix
def test_a_port_that_will_not_open_again_is_busy_and_not_silent():
    import fcntl

    def lock_it_next():
        until(lambda: peer.frames)
        fcntl.flock(port, fcntl.LOCK_EX)

    with Scripted({}, serial=True, respond=lambda *_: b"") as peer, ThreadPoolExecutor(1) as pool:
        port = os.open(peer.address, os.O_RDWR | os.O_NOCTTY)
        pool.submit(lock_it_next)
        assert finding(peer.address, *QUICK) == "busy"
        os.close(port)


@pytest.mark.parametrize("words", [b"", b"Port in use\r\n"])
def test_a_peer_that_hangs_up_is_busy(words):
    with server(lambda client: client.sendall(words)) as address:
        found = doctor(address)
    assert found["finding"] == "busy" and words.decode().strip() in found["advice"]


def test_a_peer_that_hangs_up_after_each_reply_is_not_busy():
    def once(client):
        client.sendall(reply(QX[client.recv(64)[7:-1].hex(" ").upper()]))

    with server(once) as address:
        assert finding(address, "-f", "qx", code=0) == "ok"


@on_linux
@pytest.mark.unix
def test_another_reader_is_named(tmp_path):
    with display(serial=True) as peer:
        (link := tmp_path / "by-id").symlink_to(peer.address)
        with subprocess.Popen(["cat"], stdin=peer.slave, stdout=subprocess.DEVNULL) as cat:
            try:
                found = doctor(link)
            finally:
                cat.kill()
    assert found["finding"] == "shared_port" and f"cat (process {cat.pid})" in found["advice"]


@pytest.mark.parametrize(
    ("delay", "serial"), [pytest.param(1.5, True, marks=pytest.mark.unix), (3, False), (5, False)]
)
def test_a_slow_display_gets_a_timeout_that_is_enough(delay, serial):
    with Simulator("hx", serial=serial) as sim:
        sim.inject("delay", seconds=delay, times=None)
        found = doctor(sim.address)
    assert found["finding"] == "slow"
    assert int(re.search(r"--timeout (\d+)s", found["advice"])[1]) > delay


def test_a_slow_display_is_ok_within_its_timeout(hx):
    hx.inject("delay", seconds=1.5, times=None)
    assert finding(hx.address, "--timeout", "3s", code=0) == "ok"


@pytest.mark.parametrize("delay", [0.5, 1.5])
def test_another_id_that_takes_its_time(serial, delay):
    with Simulator("hx", [2], serial=serial) as sim:
        sim.inject("delay", seconds=delay, times=None)
        found = doctor(sim.address)
    assert found["finding"] == "other_id" and "ID 2 is HX-32E" in found["advice"]


@pytest.mark.parametrize(
    "answer",
    [
        ON + ON,
        ON + OFF,
        ON[:4] + OFF,
        ON[:4] + OFF + ON[4:],
        bytes(byte for pair in zip(ON, OFF, strict=True) for byte in pair),
        bytes(a & b for a, b in zip(ON, OFF, strict=True))[:-1] + b"\0",
    ],
    ids=["alike", "unlike", "cut", "nested", "shuffled", "merged"],
)
def test_displays_that_share_an_id(serial, answer):
    with display(lambda _, frame: answer if frame[1] == 1 else b"", serial) as peer:
        assert finding(peer.address) == "duplicate_id"


@pytest.mark.parametrize("left_over", [ON, reply("45 14", 7), b"\x00\xfe"])
def test_what_happens_once_is_no_finding(left_over):
    def respond(peer, frame):
        return left_over * (len(peer.frames) == 1) + peer.by_table(frame)

    with display(respond) as peer:
        assert finding(peer.address, code=0) == "ok"


def test_a_lost_request_is_no_finding(hx):
    hx.inject("drop")
    assert finding(hx.address, code=0) == "ok"


@pytest.mark.parametrize(
    "traffic",
    [pw.encode("hx", 3, volume=5)[0], reply("19 02", 3), reply("45 14"), ON],
    ids=["request", "other ID", "other setting", "same read"],
)
@pytest.mark.unix
def test_a_second_controller(traffic):
    def chatter():
        while not over.wait(0.25):
            os.write(peer.master, traffic)

    over = threading.Event()
    with display(serial=True) as peer:
        (thread := threading.Thread(target=chatter)).start()
        try:
            assert finding(peer.address) == "other_controller"
        finally:
            over.set()
            thread.join()


@pytest.mark.parametrize(
    ("greeting", "pause", "expected"),
    [
        (b"login: ", 0, "banner_only"),
        (b"login: ", 0.4, "banner_only"),
        (b"\xff\xfd\x03login: ", 0, "telnet"),
    ],
)
def test_a_greeting_and_then_silence(greeting, pause, expected):
    def greet(client):
        time.sleep(pause)
        client.sendall(greeting)
        while client.recv(64):
            pass

    with server(greet) as address:
        assert finding(address, *QUICK) == expected


def only_at_115200(peer, frame):
    # Linux's TCGETS2, whose last field is the rate. tcgetattr shows only "other".
    import fcntl

    rate = struct.unpack("=40xI", fcntl.ioctl(peer.slave, 0x802C542A, bytes(44)))[0]
    return peer.by_table(frame) if rate == 115200 else b""


@pytest.mark.parametrize(
    ("respond", "serial", "expected"),
    [
        pytest.param(lambda *_: b"", True, "silent", marks=pytest.mark.unix),
        pytest.param(lambda _, frame: frame, True, "echo", marks=pytest.mark.unix),
        pytest.param(lambda *_: b"\xfe\x80", True, "noise", marks=pytest.mark.unix),
        (lambda *_: b"ERROR\r\n", False, "noise"),
        (lambda *_: b"\xff\xfe\x00", False, "noise"),
        pytest.param(only_at_115200, True, "other_baudrate", marks=pytest.mark.unix),
    ],
)
def test_bad_wires(respond, serial, expected):
    with display(respond, serial) as peer:
        assert finding(peer.address, *QUICK) == expected


def test_another_protocol_is_found(serial):
    with Simulator("philips-sicp", [2], serial=serial) as sim:
        assert "philips-sicp" in doctor(f"2@{sim.address}", *QUICK, code=0)["advice"]
        assert finding(sim.address, *QUICK) == "other_id"
        assert finding(f"2@{sim.address}", "-f", "hx", *QUICK) == "other_family"


def test_a_family_of_another_protocol(hx):
    assert finding(hx.address, "-f", "philips-sicp", *QUICK) == "other_family"


def sicp(answers, greeting=b""):
    """A peer that answers whole requests, given in hex without their checksums."""

    def framed(text):
        return bytes([*(data := bytes.fromhex(text)), reduce(xor, data)])

    def serve(client):
        client.sendall(greeting)
        while data := client.recv(64):
            client.sendall(b"".join(framed(a) for q, a in answers.items() if framed(q) == data))

    return server(serve)


@pytest.mark.parametrize(
    ("answers", "words"),
    [
        ({"05 01 A2 01": "06 01 A2 42 44"}, "no group byte"),
        (
            {
                "05 01 00 19": "06 01 01 19 02",
                "06 01 00 A1 00": "07 01 01 A1 42 44",
                "06 01 00 A2 00": "09 01 01 A2 31 2E 38 37",
            },
            "before 1.88",
        ),
    ],
)
def test_an_unsupported_display_is_named(answers, words):
    with sicp(answers) as address:
        found = doctor(address, *QUICK)
    assert found["finding"] == "unsupported" and words in found["advice"]


def test_a_banner_is_no_frame_of_a_protocol_without_a_header():
    with sicp({"05 01 00 19": "06 01 01 19 02"}, b"\r\nPort in order\r\n") as address:
        assert finding(address, "-f", "philips-sicp", *QUICK, code=0) in ("ok", "banner")


@pytest.mark.parametrize(("family", "model"), [("nec", "M551"), ("lg", "75UH5F-HJ")])
def test_nec_and_lg_answer(family, model, serial):
    with Simulator(family, serial=serial) as sim:
        found = doctor(sim.address, "--family", family, code=0)
    assert found["finding"] == "ok" and model in found["advice"]
