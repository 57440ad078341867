"""A link's raw bytes. The library hides what is no reply, and that is the evidence here."""

import io
import logging
import os
import select
import socket
import sys
from contextlib import ExitStack

from ...._display.blocking import Display
from ...._display.codec import spaced
from . import access

_log = logging.getLogger("panelwire")


class Tap:
    def __init__(self, stream: socket.socket | io.FileIO) -> None:
        self._stream = stream
        self.ended = False
        """Whether the far end has hung up."""
        self.bytes_stolen = False
        """Whether bytes arrived, and were gone before we could read them."""

    def send(self, data: bytes) -> None:
        _log.debug("-> %s", spaced(data))
        stream = self._stream
        try:
            stream.sendall(data) if isinstance(stream, socket.socket) else stream.write(data)
        except OSError:
            # The next read gives what the peer sent before it hung up, and then the end.
            return

    def receive(self, wait: float) -> bytes:
        """The next bytes, or none after `wait` seconds."""
        stream = self._stream
        try:
            if not select.select([stream], [], [], wait)[0]:
                return b""
            data = stream.recv(256) if isinstance(stream, socket.socket) else stream.read(256)
        except OSError:
            data = b""
        self.bytes_stolen |= data is None
        self.ended |= data == b""
        if data:
            _log.debug("<- %s", spaced(data))
        return data or b""

    def close(self) -> None:
        self._stream.close()


def open_tap(display: Display, timeout: float) -> Tap | None:
    """None where only the library can open the link, or say why it will not open."""
    link = access.connection(display)
    try:
        if link.is_serial:
            return _open_port(link.address, link.baudrate)
        if link.address.startswith("sim://"):
            return None
        host, _, port = link.address.rpartition(":")
        return Tap(socket.create_connection((host.strip("[]"), int(port)), timeout))
    except (OSError, UnicodeError):
        return None


def _open_port(path: str, baudrate: int) -> Tap | None:
    if sys.platform == "win32":
        return None
    import fcntl
    import termios

    if (speed := getattr(termios, f"B{baudrate}", None)) is None:
        return None
    flags = os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK
    with ExitStack() as unless_ready:
        port = io.FileIO(path, "r+", opener=lambda name, _: os.open(name, flags))
        unless_ready.enter_context(port)
        fcntl.flock(port, fcntl.LOCK_EX | fcntl.LOCK_NB)
        try:
            special = termios.tcgetattr(port)[6]
            special[termios.VMIN], special[termios.VTIME] = 1, 0
            line = termios.CS8 | termios.CREAD | termios.CLOCAL
            termios.tcsetattr(port, termios.TCSANOW, [0, 0, line, 0, speed, speed, special])
            termios.tcflush(port, termios.TCIFLUSH)
        except termios.error:
            return None
        unless_ready.pop_all()
    return Tap(port)
