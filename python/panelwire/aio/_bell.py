"""The socket by which the native module wakes an event loop when a call has ended."""

import asyncio
import os
import select
import socket
import threading
from weakref import WeakSet

from .. import _core
from .._errors import PanelwireError


class _Lasting(socket.socket):
    def __del__(self) -> None:
        pass


class _Bell:
    """One serves all loops of a process. Whichever hears it hands each result to its own loop."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._socket: socket.socket | None = None
        self._loops: WeakSet[asyncio.AbstractEventLoop] = WeakSet()
        self._has_thread = False

    def hang_in(self, loop: asyncio.AbstractEventLoop) -> None:
        if loop in self._loops:
            return
        with self._lock:
            bell = self._socket = self._socket or self._open()
            try:
                loop.add_reader(bell.fileno(), self._answer, bell)
            except NotImplementedError:
                # The usual loop on Windows watches no sockets.
                if not self._has_thread:
                    threading.Thread(target=self._watch, args=[bell], daemon=True).start()
                    self._has_thread = True
            self._loops.add(loop)

    @staticmethod
    def _open() -> socket.socket:
        try:
            ours, theirs = socket.socketpair()
        except OSError as error:
            raise PanelwireError(f"panelwire cannot start: {error.strerror}") from None
        theirs.setblocking(False)
        _core.open_gate(theirs.detach())
        # It lasts as long as the process, and is no leak to warn of.
        bell = _Lasting(fileno=ours.detach())
        bell.setblocking(False)
        return bell

    @staticmethod
    def _answer(bell: socket.socket) -> None:
        try:
            bell.recv(256)
        except OSError:
            return  # Another loop was quicker.
        _core.deliver()

    def _watch(self, bell: socket.socket) -> None:
        while not _core.gate_is_closed():
            select.select([bell], [], [])
            self._answer(bell)


BELL = _Bell()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=lambda: _Bell.__init__(BELL))
