"""Keeps tests from meeting on a port.

The library remembers for minutes what an address owes it and when it was switched on. A test whose
peer got an earlier test's port would see probes and waits that it did not cause.
"""

import socket
import sys
from collections import deque
from functools import wraps

from panelwire import Simulator

_create_server, _start = socket.create_server, Simulator.__init__
_used, _reserved = set(), deque()


def _is_new(port):
    known = len(_used)
    _used.add(int(port))
    return len(_used) > known


@wraps(_create_server)
def _server_on_a_new_port(address, **options):
    while True:
        server = _create_server(address, **options)
        if _is_new(server.getsockname()[1]) or address[1]:
            return server
        server.close()


@wraps(_start)
def _simulator_on_a_new_port(self, *arguments, **options):
    _start(self, *arguments, **options)
    if not options.get("serial"):
        while not (_is_new(self.address.rpartition(":")[2]) or options.get("port")):
            self.close()
            _start(self, *arguments, **options)


def never_reuse():
    socket.create_server, Simulator.__init__ = _server_on_a_new_port, _simulator_on_a_new_port


def free_port():
    """It refuses connections. On Linux, only a server that names it can take it for a while."""
    with socket.create_server(("127.0.0.1", 0)) as server:
        address = server.getsockname()
    if sys.platform == "linux":
        _reserved.append(holder := socket.socket())
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        holder.bind(address)
        if len(_reserved) > 16:
            _reserved.popleft().close()
    return address[1]
