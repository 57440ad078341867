"""A far end that knows the SICP frame by heart, and nothing of panelwire's tables."""

from functools import reduce
from operator import xor

from peers import Scripted

ACK, NACK, NAV = "00 06", "00 15", "00 18"
VERSION = "A2 00"


def hexed(*numbers):
    return bytes(numbers).hex(" ").upper()


def frame(payload, id=1, group=1):
    """The frame around a payload in hex. A group of None leaves that byte out."""
    rest = bytes([id] if group is None else [id, group]) + bytes.fromhex(payload)
    body = bytes([len(rest) + 2]) + rest
    return body + bytes([reduce(xor, body)])


def label(code, text):
    return f"{code} {hexed(*text.encode())}"


class Peer(Scripted):
    """It answers from `answers` (None is silence), knows its version, and acknowledges the rest."""

    def __init__(self, answers=None, *, version="2.10", respond=None, serial=False):
        self.version = version
        super().__init__(answers, serial=serial, respond=respond or Peer.by_table)

    @property
    def payloads(self):
        """What came, less the reads of the version."""
        return [p for f in self.frames if (p := hexed(*f[3:-1])) != VERSION]

    def answer(self, request):
        payload = hexed(*request[3:-1])
        usual = {VERSION: label("A2", self.version), "19": "19 02"}
        return self.answers.get(payload, usual.get(payload, ACK))

    def by_table(self, request):
        answer = self.answer(request)
        return frame(answer, request[1]) if answer and request[1] else b""

    def _split(self, data):
        while data and len(data) >= (size := max(data[0], 4)):
            request, data = data[:size], data[size:]
            if reduce(xor, request) == 0:
                return request, data
        return None, data
