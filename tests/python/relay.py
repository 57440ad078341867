"""A relay on loopback, which lets a test step in between a client and a simulator."""

import select
import socket
import threading
from contextlib import suppress


class Relay:
    """Passes bytes both ways. With `one_client`, it hangs up on a second connection.

    `intercept(request)` sees what a client sends. It returns None to pass that on, or else the
    bytes to answer in the simulator's place, of which there may be none.
    """

    def __init__(self, simulator, intercept=lambda request: None, *, one_client=False):
        self.intercept, self.requests, self.turned_away = intercept, [], 0
        host, _, port = simulator.address.rpartition(":")
        self._far, self._one_client = (host, int(port)), one_client
        self._server = socket.create_server(("127.0.0.1", 0))
        self.address = f"127.0.0.1:{self._server.getsockname()[1]}"
        self._running, self._carriers = True, []
        self._thread = threading.Thread(target=self._accept, daemon=True)
        self._thread.start()

    @property
    def is_taken(self):
        return any(carrier.is_alive() for carrier in self._carriers)

    def _accept(self):
        while self._running:
            if not select.select([self._server], [], [], 0.05)[0]:
                continue
            near = self._server.accept()[0]
            if self._one_client and self._carriers:
                # A client that has just left may not have been noticed yet.
                self._carriers[-1].join(0.02)
            if self._one_client and self.is_taken:
                self.turned_away += 1
                near.close()
                continue
            (carrier := threading.Thread(target=self._carry, args=[near], daemon=True)).start()
            self._carriers.append(carrier)

    def _carry(self, near):
        with suppress(OSError), near, socket.create_connection(self._far) as far:
            for end in (near, far):
                end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            while self._running:
                for end in select.select([near, far], [], [], 0.05)[0]:
                    if not (data := end.recv(4096)):
                        return
                    if end is far:
                        near.sendall(data)
                        continue
                    self.requests.append(data)
                    answer = self.intercept(data)
                    far.sendall(data) if answer is None else near.sendall(answer)

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self._running = False
        self._thread.join()
        self._server.close()


class Hold:
    """An `intercept` that keeps back the first request that `fits`, until it is released."""

    def __init__(self, fits):
        self._fits, self._reached, self._released = fits, threading.Event(), threading.Event()

    def __call__(self, request):
        if self._fits(request):
            self._reached.set()
            self._released.wait(40)

    def wait(self):
        assert self._reached.wait(40), "the request never came"

    def release(self):
        self._released.set()
