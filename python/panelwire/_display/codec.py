"""Encodes and decodes frames, with no display and no I/O."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from .. import _core
from .._errors import InvalidValueError
from .._model import checks
from .._model.convert import pairs
from .._model.public import public
from .._model.tables import TABLES
from .base import BaseDisplay

_TEXT_START = re.compile(r"\s*[a-z]{1,2} [0-9a-fA-F]{1,3} ").match
_TEXT_PARTS = re.compile(r"\\r|[\r\n]|((?<![a-z])[a-z] \w+ (?:OK|NG)[^x\s]*x)").split


@public
@dataclass(frozen=True)
class Decoded:
    """A frame, or bytes that are none, with their meaning."""

    frame: bytes
    direction: Literal["request", "reply"] | None
    id: int | None
    meaning: str
    problem: str | None
    """What is wrong with the bytes. For a bad checksum it gives the right one."""


def encode(family: str | type[BaseDisplay], id: int = 1, **values: Any) -> list[bytes]:
    """The frames that write these values, in the order to send them."""
    return _core.encode(checks.family_key(family), checks.byte("id", id), pairs(values))


def encode_texts(
    family: str, id: int, texts: Mapping[str, str], reads: Iterable[str]
) -> list[bytes]:
    """The frames that write values as they are spelt, and then those that read settings."""
    asks = [frame for name in reads for frame in _core.encode_read(family, id, name)]
    values = [(name, _core.parse(family, name, text)) for name, text in texts.items()]
    return _core.encode(family, id, values) + asks


def encode_action(family: str, id: int, action: str, texts: Mapping[str, str]) -> bytes:
    given = [
        (name, _core.parse_argument(family, action, name, text)) for name, text in texts.items()
    ]
    return _core.encode_action(family, id, action, given)


def decode(family: str | type[BaseDisplay], data: str | bytes) -> list[Decoded]:
    r"""Explains the requests and replies in bytes, or in hex: `A6 01`, `\xA6\x01`, `0xA6, 0x01`.

    LG's frames may also be given as the text that they are: `kf 01 14`, `f 01 OK14x`.
    """
    key = checks.family_key(family)
    if isinstance(data, str) and TABLES[key]["is_printed_as_text"] and _TEXT_START(data):
        parts = (part.strip() for part in _TEXT_PARTS(data) if part and part.strip())
        data = "".join(part + "\r" * (part[1:2] != " ") for part in parts).encode(errors="replace")
    raw = bytes(data) if isinstance(data, bytes | bytearray | memoryview) else parse_hex(data)
    if not raw:
        raise InvalidValueError("there are no bytes to decode")
    return [Decoded(*row) for row in _core.decode(key, raw)]


def parse_hex(text: str) -> bytes:
    marked = re.sub(r"(?i)\\x|0x|[$%]", " x", checks.text("hex", text))
    words = re.findall(r"""[^\s,;:\-"'\[\](){}]+""", re.sub(r"""^\s*b(?=["'])""", "", marked))
    found = bytearray()
    for word in words:
        # A lone digit is a byte only after a prefix, as in 0x1.
        digits = word[1:].zfill(2) if word.startswith("x") and word != "x" else word
        try:
            found += bytes.fromhex(digits)
        except ValueError:
            raise InvalidValueError(
                f"{word.lstrip('x') or word!r} is not hex. Give two digits a byte, like A6 "
                "01, \\xA6\\x01 or 0xA6, 0x01"
            ) from None
    return bytes(found)


def spaced(data: bytes) -> str:
    """Bytes as the manuals print them."""
    return data.hex(" ").upper()
