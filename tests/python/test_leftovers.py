"""Frames that were sent before our request, and that no request of ours accounts for."""

import socket
import threading
import time
from contextlib import suppress

import pytest

import panelwire as pw
from peers import Scripted, put, reply
from sicp_peer import ACK, NAV, frame


def mdc(code, values, id=1, verdict=0x41):
    body = bytes([0xFF, id, len(values) + 2, verdict, code, *values])
    return b"\xaa" + body + bytes([sum(body) % 256])


class Port:
    """A display's LAN port that holds `leftovers`, and hands them over `when` it is told to."""

    def __init__(self, leftovers=(), when="request", *, ignores=(), refuses=(), hang_up=None):
        self.leftovers, self.when, self.hang_up = list(leftovers), when, hang_up
        self.ignores, self.refuses, self.latency = ignores, refuses, 0
        self.state, self.codes = dict(self.STATE), []
        self.server = socket.create_server(("127.0.0.1", 0))
        self.address = f"127.0.0.1:{self.server.getsockname()[1]}"
        threading.Thread(target=self._accept, daemon=True).start()

    def display(self, **options):
        return self.FAMILY(self.address, warm_up=0, **options)

    def _accept(self):
        while True:
            threading.Thread(target=self._serve, args=self.server.accept()[:1], daemon=True).start()

    def _hand_over(self, client):
        while self.leftovers:
            client.sendall(self.leftovers.pop(0))
            time.sleep(0.01)

    def _serve(self, client):
        client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        with suppress(OSError, IndexError), client, client.makefile("rb") as stream:
            if self.when == "connection":
                self._hand_over(client)
            while True:
                code, data = self.read(stream)
                self.codes.append(code)
                self._hand_over(client)
                if code not in self.ignores:
                    time.sleep(self.latency)
                    client.sendall(self.answer(code, data))
                    if self.hang_up is not None:
                        return time.sleep(self.hang_up)


class Mdc(Port):
    FAMILY, POWER, LABEL, VOLUME, SET_VOLUME = pw.Samsung, 0x11, 0x0B, 0x12, 0x12
    STATE = ((0x11, b"\1"), (0x12, b"\x1e"), (0x0B, b"S1"))
    OFF, ON, NAME = mdc(0x11, [0]), mdc(0x11, [1]), mdc(0x0B, b"S1")
    QUIET, DONE, REFUSAL = mdc(0x12, [7]), mdc(0x12, [9]), mdc(0x12, [1], verdict=0x4E)
    NEIGHBOUR = mdc(0x11, [0], id=2)

    def read(self, stream):
        head = stream.read(4)
        return head[1], stream.read(head[3] + 1)[:-1]

    def answer(self, code, data):
        if code in self.refuses:
            return mdc(code, [1], verdict=0x4E)
        self.state[code] = data or self.state[code]
        return mdc(code, self.state[code])


class Sicp(Port):
    FAMILY, POWER, LABEL, VOLUME, SET_VOLUME = pw.PhilipsSICP, 0x19, 0xA2, 0x45, 0x44
    STATE = ((0x19, b"\2"), (0x45, b"\x1e"), (0xA2, b"2.10"))
    OFF, ON, NAME = frame("19 01"), frame("19 02"), frame("A2 32 2E 31 30")
    QUIET, DONE, REFUSAL = frame("45 07"), frame(ACK), frame(NAV)
    NEIGHBOUR = frame("19 01", id=2)

    def read(self, stream):
        rest = stream.read(stream.read(1)[0] - 1)
        return rest[2], rest[3:-1]

    def answer(self, code, data):
        if code in self.refuses:
            return frame(NAV)
        if code in self.state:
            return frame((bytes([code]) + self.state[code]).hex())
        self.state[code + 1] = data
        return frame(ACK)


both = pytest.mark.parametrize("kind", [Mdc, Sicp])
any_time = pytest.mark.parametrize("when", ["connection", "request"])


def held(kind, names):
    return [getattr(kind, name) for name in names.split()]


@both
@any_time
@pytest.mark.parametrize(
    "names", ["OFF", "OFF OFF OFF", "NAME OFF", "NEIGHBOUR OFF", "REFUSAL OFF", "DONE OFF NAME OFF"]
)
def test_a_leftover_is_no_report(kind, when, names, caplog):
    with kind(held(kind, names), when).display() as d:
        assert (d.power, d.volume) == (True, 30)
    assert not caplog.records


@both
@any_time
@pytest.mark.parametrize("names", ["DONE", "REFUSAL DONE", "OFF DONE", "DONE ON DONE"])
def test_a_leftover_acknowledges_nothing(kind, when, names):
    port = kind(held(kind, names), when, refuses=[kind.SET_VOLUME])
    with port.display() as d, pytest.raises(pw.RefusedError):
        d.volume = 9


@both
def test_only_the_first_call_costs_a_probe(kind):
    with (port := kind()).display() as d:
        assert [d.volume, d.volume, d.power] == [30, 30, True]
    assert port.codes == [kind.VOLUME, kind.LABEL, kind.VOLUME, kind.POWER]


@both
@pytest.mark.parametrize("habit", ["ignores", "refuses"])
@pytest.mark.parametrize("names", ["", "OFF"])
def test_standby_need_not_answer_the_probe(kind, habit, names):
    with (port := kind(held(kind, names), **{habit: [kind.LABEL]})).display(retries=0) as d:
        assert d.power and d.power
    assert port.codes.count(kind.LABEL) == 1


@both
def test_a_dead_display_is_asked_no_more_than_without_leftovers(kind):
    port = kind(ignores=range(256))
    with port.display(timeout=0.2) as d, pytest.raises(pw.NoReplyError, match="3 tries"):
        d.get("power")
    # A Samsung's two factory IDs are then asked once each.
    assert port.codes == [kind.POWER] * (5 if kind is Mdc else 3)


@both
def test_a_write_and_its_probe_share_one_timeout(kind):
    port, start = kind(ignores=range(256)), time.monotonic()
    with port.display(timeout=2) as d, pytest.raises(pw.NoReplyError, match="may have happened"):
        d.send(kind.SET_VOLUME, b"\x09")
    assert time.monotonic() - start < 2.9 and port.codes == [kind.POWER, kind.SET_VOLUME]


@both
def test_power_on_reaches_a_display_that_heeds_nothing_else(kind):
    port = kind(ignores=[kind.LABEL])
    read = port.read

    def asleep(stream):
        while not (request := read(stream))[1] and port.state[kind.POWER] is None:
            pass
        return request

    port.read, port.state[kind.POWER] = asleep, None
    with port.display(timeout=0.2) as d:
        d.power = True
    assert port.state[kind.POWER] == dict(kind.STATE)[kind.POWER]


@both
def test_a_leftover_does_not_speak_for_a_dead_display(kind):
    port = kind([kind.ON], ignores=range(256))
    with port.display(timeout=0.2) as d, pytest.raises(pw.NoReplyError):
        d.get("power")


def test_a_slow_display_has_its_whole_timeout_after_the_probe():
    port = Mdc()
    port.latency = 0.7
    with port.display(retries=0) as d:
        d.volume = 9
    assert port.state[0x12] == b"\x09"


@both
@pytest.mark.parametrize("delay", [0, 0.2])
def test_a_peer_that_hangs_up_after_each_reply_is_probed_once(kind, delay):
    with (port := kind([kind.QUIET], hang_up=delay)).display() as d:
        assert d.volume == 30
        port.codes.clear()
        assert d.volume == d.volume == 30
    assert port.codes == [kind.VOLUME] * 2
    with (port := kind(hang_up=delay)).display() as d:
        d.send(kind.SET_VOLUME, b"\x09")
    assert port.codes == [kind.POWER, kind.SET_VOLUME]


@pytest.mark.parametrize("serial", [False, pytest.param(True, marks=pytest.mark.unix)])
@pytest.mark.parametrize("pause", [0, 0.05])
@pytest.mark.parametrize("old", [["45 07"], ["45 07", "19 02", "45 07"], ["00 00"]], ids=str)
def test_a_backlog_that_is_still_arriving_answers_nothing(serial, pause, old):
    junk = [b"x" * 100] * 8 if pause else [b"x" * 1000] * 300
    backlog = [piece for payload in old for piece in (*junk, reply(payload))]

    def respond(peer, request):
        while len(peer.frames) > 1 and backlog:
            put(peer.stream, backlog.pop(0))
            time.sleep(pause)
        return peer.by_table(request)

    answers = {"45": "45 05", "19": "19 02", "44 09": "00 03"}
    with Scripted(answers, serial=serial, respond=respond) as peer:
        d = pw.NeovoHX(peer.address, timeout=3, warm_up=0)
        assert d.volume == 5
        if old == ["00 00"]:
            with pytest.raises(pw.RefusedError):
                d.volume = 9
        assert d.volume == 5
