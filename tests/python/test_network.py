"""Lost packets, stale connections, one-client peers, shared ports and replaced displays."""

import ctypes
import os
import socket
import struct
import subprocess
import sys
import threading
import time
from contextlib import suppress

import pytest

import panelwire as pw
from conftest import COMMAND, python
from panelwire import NeovoHX, Simulator
from peers import Scripted, reply, sent, until

QUICK = {"timeout": 0.2}
linux = pytest.mark.skipif(sys.platform != "linux", reason="it needs Linux")


def port_of(peer):
    return int(peer.address.rpartition(":")[2])


class Server:
    """A loopback port whose clients `serve(server, client)` deals with, each on a thread."""

    def __init__(self, serve):
        self.socket, self.clients, self.frames = socket.create_server(("127.0.0.1", 0)), [], []
        self.address = f"127.0.0.1:{self.socket.getsockname()[1]}"
        threading.Thread(target=self._accept, args=[serve], daemon=True).start()

    def _accept(self, serve):
        def attend(client):
            with client, suppress(OSError):
                serve(self, client)

        while True:
            self.clients.append(client := self.socket.accept()[0])
            threading.Thread(target=attend, args=[client], daemon=True).start()

    def answer(self, client):
        """Answers one request as a display at volume 5 would."""
        if frame := client.recv(64):
            self.frames.append(frame[7:-1].hex(" ").upper())
            answer = {0x45: "45 05", 0x19: "19 02", 0xA2: "A2 41"}.get(frame[7], "00 00")
            client.sendall(reply(answer) * (frame[1] != 0))
        return bool(frame)

    def answer_all(self, client):
        while self.answer(client):
            pass


def lose_packets(own):
    """Makes one of the test's own sockets drop all that arrives, until the result is called."""
    drop_all = ctypes.create_string_buffer(struct.pack("HBBI", 6, 0, 0, 0))
    own.setsockopt(socket.SOL_SOCKET, 26, struct.pack("HP", 1, ctypes.addressof(drop_all)))
    return lambda: own.setsockopt(socket.SOL_SOCKET, 27, 0)


def unsent_to(server):
    """The bytes that this computer's kernel still means to send to the server."""
    with open("/proc/net/tcp") as table:
        rows = [line.split() for line in table][1:]
    # While other sockets come and go, the table may repeat a row or skip one.
    far_end = f"0100007F:{port_of(server):04X}"
    return sum({row[1]: int(row[4][:8], 16) for row in rows if row[2] == far_end}.values())


@linux
@pytest.mark.parametrize("ending", ["d.close()", "os.fork() and d.close()", "os._exit(0)"])
def test_a_write_that_was_given_up_is_not_resent_by_the_kernel(ending):
    code = f"""import os, sys, panelwire
d = panelwire.NeovoHX(sys.argv[1], timeout=0.2, retries=0)
print(d.volume, flush=True), input()
try:
    d.volume = 90
except panelwire.NoReplyError:
    print("failed", flush=True), input()
{ending}
sys.stdin.read()
"""
    server, pipe = Server(Server.answer_all), subprocess.PIPE
    words = [sys.executable, "-W", "ignore", "-uc", code, server.address]
    with subprocess.Popen(words, stdin=pipe, stdout=pipe, bufsize=0) as program:
        assert program.stdout.readline() == b"5\n"
        lose_packets(server.clients[0])
        program.stdin.write(b"\n")
        assert program.stdout.readline() == b"failed\n"
        until(lambda: unsent_to(server) == 10)
        program.stdin.write(b"\n")
        until(lambda: unsent_to(server) == 0)


def test_the_first_call_gets_past_a_stale_connection(hx):
    d = NeovoHX(hx.address, **QUICK)
    for call in (lambda: d.get("volume"), lambda: d.set(volume=9), lambda: d.set(power=False)):
        d.get("volume", "power")
        hx.inject("half_open")
        call()
    assert d.get("volume", "power") == {"volume": 9, "power": False}


def test_a_broadcast_does_not_go_into_a_stale_connection(hx):
    d = NeovoHX(hx.address, retries=0, **QUICK)
    hx.inject("half_open")
    with pytest.raises(pw.NoReplyError):
        d.get("volume")
    NeovoHX(hx.address, 0).volume = 9
    assert d.volume == 9


@pytest.mark.parametrize("after", [0, 0.2])
def test_a_broadcast_to_a_peer_that_hangs_up_fails(after):
    server = Server(lambda *_: time.sleep(after))
    with pytest.raises(pw.NoReplyError, match="another client"):
        NeovoHX(server.address, 0).volume = 9


@linux
def test_a_broadcast_that_is_lost_on_the_way_fails():
    server = Server(lambda _, client: (lose_packets(client), time.sleep(5)))
    with pytest.raises(pw.NoReplyError, match="may have happened"):
        NeovoHX(server.address, 0, retries=0, **QUICK).volume = 9
    assert unsent_to(server) == 0


@pytest.mark.unix
def test_a_broadcast_has_left_the_port_when_it_returns():
    with Scripted(serial=True) as peer:
        start = time.monotonic()
        NeovoHX(peer.address, 0, baudrate=300).volume = 9
        assert time.monotonic() - start >= 10 * 10 / 300


@pytest.mark.parametrize("size", [4200, 3_000_000])
def test_an_old_report_behind_a_long_backlog_is_no_answer(size, caplog):
    server = Server(Server.answer_all)
    d = NeovoHX(server.address, timeout=60)
    assert d.volume == 5
    backlog = b"x" * size + reply("45 07")
    threading.Thread(target=server.clients[0].sendall, args=[backlog]).start()
    time.sleep(0.1)
    assert d.volume == 5 and "did not ask for" in caplog.text


@pytest.mark.unix
def test_a_report_that_waits_in_a_port_is_no_answer():
    with Scripted({"45": "45 05"}, serial=True) as peer:
        os.write(peer.master, reply("45 07"))
        assert NeovoHX(peer.address).volume == 5


def test_late_replies_and_answers_to_broadcasts_are_no_second_controller(sim, caplog):
    sim.inject("delay", seconds=0.3)
    d = NeovoHX(sim.address, **QUICK)
    d.get("volume", "model")
    sim.inject("drop", code=0xFD)
    with pytest.raises(pw.NoReplyError, match="--timeout" if d._core.is_serial else None):
        d.press("ok")
    assert not caplog.records


@pytest.mark.parametrize(
    ("answer", "hours"),
    [("02 64 7B", 25_723), ("02 64", 612), ("00 0A 00", 10), ("00 64 7B", None)],
)
def test_hours_may_follow_their_selector(answer, hours):
    with Scripted({"0F 02": f"0F {answer}", "0F 01": "0F 01 00 02", "19": "19 02"}) as peer:
        found = pw.Fleet([NeovoHX(peer.address, name="a")]).get("operating_hours", "has_signal")
    assert (found["a"].get("operating_hours"), found["a"]["has_signal"]) == (hours, True)


def test_a_damaged_request_is_repeated_once_unless_it_counts_twice(hx):
    d = NeovoHX(hx.address)
    for code in (0x44, 0x45, 0xFD):
        hx.inject("refuse", status=4, code=code)
    d.volume = 9
    assert d.volume == 9
    hx.inject("refuse", status=4, code=0x30, times=None)
    for refused in (lambda: d.press("ok"), lambda: d.set(backlight=1)):
        with pytest.raises(pw.RefusedError):
            refused()
    assert sent(hx) == ["44 09", "44 09", "45", "45", "FD B1", "30 01", "30 01"]


@pytest.mark.parametrize("noticed", [False, True], ids=["between calls", "with an outage"])
@pytest.mark.parametrize("make", [pw.Display, pw.connect])
def test_a_replacement_of_another_family_is_not_sent_the_old_frames(make, noticed):
    with Simulator("pn") as old:
        d = make(old.address, retries=0)
        assert d.model == "PN-46D3"
    if noticed:
        with pytest.raises(pw.PanelwireError):
            d.get("power")
    with Simulator("hx", port=port_of(old)) as new:
        with pytest.raises(pw.MismatchError, match="was a NeovoPN, but is now a NeovoHX") as caught:
            d.remote_lock = "unlocked"
        assert (caught.value.replaced, caught.value.summary) == (True, "has been replaced")
        # The probe is due if a request went into the old socket before its end was seen.
        assert sent(new) in (["A2 01"], ["19", "A2 01"]) and d.family == "hx"
        d.remote_lock = "unlocked"
        assert d.keypad_lock == "unlocked"


def test_a_family_is_confirmed_once_after_a_silence(sim):
    d = pw.Display(sim.address, retries=0, **QUICK)
    sim.inject("drop", code=0x45)
    with pytest.raises(pw.NoReplyError):
        d.get("volume")
    sent(sim)
    d.set(backlight=1, volume=2)
    assert sent(sim) == ["19", "A2 01", "30 01", "44 02"]


@pytest.mark.parametrize("hangs_up", [False, True])
def test_a_peer_with_one_slot_may_free_it_late(hangs_up):
    slot = threading.Lock()

    def serve(server, client):
        if slot.acquire(blocking=False):
            server.answer(client) if hangs_up else server.answer_all(client)
            time.sleep(0.2)
            slot.release()

    server = Server(serve)
    d = NeovoHX(server.address)
    for _ in range(3):
        assert d.volume == 5
        d.volume = 1
        d.press("ok")
        d.close()
    assert server.frames.count("FD B1") == 3


def test_a_port_may_start_to_listen_late(hx):
    hx.close()
    again = []
    threading.Timer(0.2, lambda: again.append(Simulator("hx", port=port_of(hx)))).start()
    assert NeovoHX(hx.address).power


@pytest.mark.unix
def test_a_second_name_follows_its_adapter_after_replugging(tmp_path):
    tty, by_id = tmp_path / "ttyUSB0", tmp_path / "by-id"
    with Simulator("hx", serial=True) as before:
        tty.symlink_to(before.address), by_id.symlink_to(tty)
        first, ours = NeovoHX(tty), NeovoHX(by_id)
        assert first.power and ours.power
    with Simulator("hx", serial=True) as other, Simulator("hx", serial=True) as own:
        tty.unlink(), by_id.unlink()
        tty.symlink_to(other.address), by_id.symlink_to(own.address)
        ours.volume = 9
        assert (sent(own), sent(other)) == (["44 09"], [])


@linux
@pytest.mark.unix
def test_an_unplugged_adapter_is_closed_without_a_call():
    def is_open():
        with os.scandir("/proc/self/fd") as files:
            return any(os.path.realpath(file).split()[0] == sim.address for file in files)

    with Simulator("hx", serial=True) as sim:
        d = NeovoHX(sim.address)
        assert d.power and is_open()
    until(lambda: not is_open())


@pytest.mark.unix
def test_commands_take_turns_at_a_port_beside_watch():
    with Simulator("hx", [1], serial=True, baudrate=9600) as sim:
        words = [COMMAND, "watch", f"1-2@{sim.address}", "power", "-f", "hx", "--every", "1s"]
        with subprocess.Popen([*words, "--timeout", "300ms"], stdout=subprocess.PIPE) as watch:
            watch.stdout.readline()
            setters = [
                subprocess.Popen([COMMAND, "set", sim.address, f"volume={n}"]) for n in "123"
            ]
            codes = [setter.wait() for setter in setters]
            watch.terminate()
    assert codes == [0, 0, 0]


@pytest.mark.unix
def test_a_pty_is_free_for_other_users_after_a_kill():
    start = "import os, sys, panelwire; panelwire.NeovoHX('sim://').volume\n"
    start += "d = panelwire.NeovoHX(sys.argv[1], retries=0)\n"
    with Simulator("hx", serial=True) as sim:
        os.chmod(sim.address, 0o666)
        subprocess.run(
            [sys.executable, "-c", start + "d.volume; os.kill(os.getpid(), 15)", sim.address]
        )
        # The kernel lets root ignore the exclusive flag.
        assert (
            python(start + "os.getuid() or os.setuid(65534); print(d.volume)", sim.address)
            == "50\n"
        )


@pytest.mark.unix
def test_a_passing_lack_of_descriptors_is_got_over(hx):
    code = """import contextlib, os, resource, sys, panelwire
d, held = panelwire.NeovoHX(sys.argv[1]), []
resource.setrlimit(resource.RLIMIT_NOFILE, (64, 64))
with contextlib.suppress(OSError):
    while True:
        held.append(os.open(os.devnull, 0))
with contextlib.suppress(panelwire.PanelwireError):
    print(d.volume)
list(map(os.close, held))
print(d.volume)
"""
    assert python(code, hx.address) == "50\n"


def test_a_scan_keeps_what_it_found_when_the_link_goes(caplog):
    with Simulator("hx") as sim:
        found = pw.scan(sim.address, timeout=0.1, progress=lambda done, _: done and sim.close())
    assert [one.id for one in found] == [1] and "ended early" in caplog.text
