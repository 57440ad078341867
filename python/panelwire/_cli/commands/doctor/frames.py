"""The probe, and the sorting of what comes back. The family's table supplies every byte."""

from dataclasses import dataclass, replace

from .... import _core
from ...._display.codec import Decoded, decode
from ...._model.tables import TABLES


def probe(family: str, id: int) -> bytes:
    return _core.encode_read(family, id, "power")[0]


def _is_text(part: Decoded) -> bool:
    """In a protocol without a header, a stretch of a banner can pass for a frame."""
    return all(letter.isprintable() or letter.isspace() for letter in part.frame.decode("latin-1"))


@dataclass
class Heard:
    """The bytes that came during one wait."""

    family: str
    data: bytes = b""

    def _parts(self, data: bytes) -> list[Decoded]:
        is_binary = not TABLES[self.family]["is_textual"]
        return [
            replace(part, direction=None, problem="it is text")
            if is_binary and _is_text(part)
            else part
            for part in (decode(self.family, data) if data else [])
        ]

    def _is_from(self, id: int, reply: Decoded) -> bool:
        """Any ID may answer the broadcast ID."""
        return id in (TABLES[self.family]["broadcast"], reply.id)

    def frames(self, direction: str) -> list[Decoded]:
        return [p for p in self._parts(self.data) if p.direction == direction and not p.problem]

    @property
    def junk(self) -> bytes:
        return b"".join(part.frame for part in self._parts(self.data) if part.problem)

    def answers(self, id: int) -> list[Decoded]:
        """The replies that a probe of `id` could have caused."""
        return [
            reply
            for reply in self.frames("reply")
            if self._is_from(id, reply) and not _is_of_another_setting(reply)
        ]

    def doubled(self, id: int) -> bool:
        ids = [reply.id for reply in self.answers(id)]
        return len(ids) > len(set(ids))

    def garbled(self, id: int) -> bool:
        """Whether the junk was once a reply: damaged, cut short, or shuffled with others."""
        junk = self.junk
        unshuffled = (part for step in (1, 2, 3) for part in self._parts(junk[::step]))
        return any(
            part.direction == "reply" and self._is_from(id, part) for part in unshuffled
        ) or any(reply.frame[:3] in junk for reply in self.answers(id))


def _is_of_another_setting(reply: Decoded) -> bool:
    return reply.meaning == "done" or ("=" in reply.meaning and "power=" not in reply.meaning)
