"""Far ends for tests. They know the frame format by heart, and nothing of panelwire's tables."""

import os
import select
import socket
import threading
import time
from functools import reduce
from operator import xor

DETECTING = {"timeout": 0.75}
"""The probes of later protocols get only a share of this."""


def _on_socket(method):
    """What `os` does with a descriptor, for Windows, where a socket has none."""

    def call(stream, *arguments):
        borrowed = socket.socket(fileno=stream)
        try:
            return getattr(borrowed, method)(*arguments)
        finally:
            borrowed.detach()

    return call


if os.name == "nt":
    take, put, shut = _on_socket("recv"), _on_socket("sendall"), socket.close
else:
    take, put, shut = os.read, os.write, os.close


def reply(payload, id=1):
    """The reply frame around a payload in hex."""
    data = bytes.fromhex(payload)
    body = bytes([0x21, id, 0, 0, len(data) + 2, 1]) + data
    return body + bytes([reduce(xor, body)])


def _from_header(data):
    """A display passes over the probes of other protocols."""
    return b"".join(data.partition(b"\xa6")[1:])


def sent(simulator):
    """The payloads that a simulator got since the last look, in hex."""
    return [(bytes([r.code]) + r.data).hex(" ").upper() for r in simulator.take_received()]


def past_the_probe(display, peer):
    """Opens the connection, so that the probe for leftover replies is out of a test's way."""
    display.get("power")
    peer.frames.clear()
    return display


def until(find, patience=40):
    deadline = time.monotonic() + patience
    while not (found := find()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.01)
    return found


class Scripted:
    """A display on a loopback socket or a new pty.

    It answers a payload that is in `answers` with that payload, and acknowledges any other.
    `respond(peer, frame)` replaces that, and returns the bytes to send.
    """

    def __init__(self, answers=None, *, serial=False, respond=None):
        self.answers, self.frames = dict(answers or {}), []
        self.respond = respond or Scripted.by_table
        self.stream, self.arrived_on = None, []
        self.overlapped = False
        """Whether a request ever arrived while another was unanswered."""
        self._running = True
        if serial:
            import tty

            self.master, self.slave = os.openpty()
            tty.setraw(self.slave)
            self._server, self.address = None, os.ttyname(self.slave)
            self._streams = {self.master: b""}
        else:
            self._server = socket.create_server(("127.0.0.1", 0))
            self.address = f"127.0.0.1:{self._server.getsockname()[1]}"
            self._streams = {}
        self.connections = 0
        self._thread = threading.Thread(target=self._serve, daemon=True)
        self._thread.start()

    @property
    def payloads(self):
        return [frame[7:-1].hex(" ").upper() for frame in self.frames]

    @property
    def writes(self):
        return [payload for payload in self.payloads if payload not in self.answers]

    def by_table(self, frame):
        answer = self.answers.get(frame[7:-1].hex(" ").upper(), "00 00")
        return reply(answer, frame[1]) if answer else b""

    def _serve(self):
        while self._running:
            waiting = [*self._streams, *filter(None, [self._server])]
            for ready in select.select(waiting, [], [], 0.01)[0]:
                if ready is self._server:
                    self._streams[self._server.accept()[0].detach()] = b""
                    self.connections += 1
                else:
                    self._take(ready)

    def _split(self, data):
        """The first request, if it is whole, and what follows."""
        data = _from_header(data)
        whole = len(data) >= 6 and len(data) >= 6 + data[5]
        return (data[: 6 + data[5]], data[6 + data[5] :]) if whole else (None, data)

    def _take(self, stream):
        try:
            data = self._streams[stream] + (more := take(stream, 4096))
            while (parts := self._split(data))[0]:
                (frame, data), self.stream = parts, stream
                self.frames.append(frame)
                self.arrived_on.append(self.connections)
                answer = self.respond(self, frame)
                self.overlapped |= bool(data or select.select([stream], [], [], 0)[0])
                put(stream, answer)
            self._streams[stream] = parts[1]
        except OSError:
            more = b""
        if not more:
            del self._streams[stream]
            shut(stream)

    def close(self):
        self._running = False
        self._thread.join()
        for stream in self._streams:
            shut(stream)
        self._server.close() if self._server else os.close(self.slave)

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.close()
