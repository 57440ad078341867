"""The probe, and the sorting of what comes back. The family's table supplies every byte."""

from dataclasses import dataclass

from ... import _core
from ..._display.codec import Decoded, decode

FAMILY = "hx"
"""Whose read of the power state is the probe. It is harmless on every family, which the read of a
family that the user names wrongly need not be."""


def probe(id: int) -> bytes:
    return _core.encode_read(FAMILY, id, "power")[0]


def _parts(data: bytes) -> list[Decoded]:
    return decode(FAMILY, data) if data else []


@dataclass
class Heard:
    """The bytes of one stretch of listening."""

    data: bytes = b""

    def frames(self, direction: str) -> list[Decoded]:
        return [p for p in _parts(self.data) if p.direction == direction and not p.problem]

    @property
    def junk(self) -> bytes:
        return b"".join(part.frame for part in _parts(self.data) if part.problem)

    def answers(self, id: int) -> list[Decoded]:
        """The replies that a probe of `id` could have caused. Any ID may answer ID 0."""
        return [
            reply
            for reply in self.frames("reply")
            if id in (0, reply.id) and not _is_of_another_setting(reply)
        ]

    def doubled(self, id: int) -> bool:
        ids = [reply.id for reply in self.answers(id)]
        return len(ids) > len(set(ids))

    def garbled(self, id: int) -> bool:
        """Whether the junk is the wreck of a reply: damaged, cut short, or shuffled with others."""
        junk = self.junk
        unshuffled = (part for step in (1, 2, 3) for part in _parts(junk[::step]))
        return any(part.direction == "reply" and id in (0, part.id) for part in unshuffled) or any(
            reply.frame[:3] in junk for reply in self.answers(id)
        )


def _is_of_another_setting(reply: Decoded) -> bool:
    return reply.meaning == "done" or ("=" in reply.meaning and "power=" not in reply.meaning)
