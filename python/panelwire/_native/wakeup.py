"""The socket by which the native module wakes an event loop when a call has ended."""

import asyncio
import os
import select
import socket
import threading
import weakref

from .. import _core
from .._errors import PanelwireError


class _Wakeup:
    """One serves all loops of a process. The first to wake hands each result to its own loop.

    Each step here is harmless to repeat, so neither a second thread nor Ctrl-C can spoil it.
    """

    def __init__(self) -> None:
        self._socket: int | None = None
        # A WeakSet forgets a loop in Python code, where Ctrl-C would be printed and ignored.
        self._loops: set[weakref.ref[asyncio.AbstractEventLoop]] = set()
        self._has_thread = False

    def watch_from(self, loop: asyncio.AbstractEventLoop) -> None:
        if weakref.ref(loop) in self._loops:
            return
        if self._socket is None:
            self._socket = _open()
        try:
            loop.remove_reader(self._socket)  # An interrupted attempt may have left half of one.
            loop.add_reader(self._socket, _core.deliver)
        except (NotImplementedError, FileExistsError):
            # The usual loop on Windows watches no sockets. Nor can a loop that Ctrl-C has left
            # unaware that the kernel has this one already.
            if not self._has_thread:
                threading.Thread(target=_watch, args=[self._socket], daemon=True).start()
                self._has_thread = True
        self._loops.add(weakref.ref(loop, self._loops.discard))


def _open() -> int:
    try:
        sender, receiver = socket.socketpair()
    except OSError as error:
        raise PanelwireError(f"panelwire cannot start: {error.strerror}") from None
    return _core.open_gate(sender.detach(), receiver.detach())


def _watch(receiver: int) -> None:
    while not _core.gate_is_closed():
        select.select([receiver], [], [])
        _core.deliver()


WAKEUP = _Wakeup()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=lambda: _Wakeup.__init__(WAKEUP))
