"""The file that holds a display's raw replies, for bug reports and for the simulator."""

import json
from collections.abc import Iterable

from .. import _core
from .._display.codec import parse_hex, spaced
from .._errors import InvalidValueError
from .._model import checks
from .._model.tables import TABLES

VERSION = 1
Replies = list[tuple[bytes, bytes | None]]


def dump_text(family: str, replies: Iterable[tuple[bytes, bytes | None]]) -> str:
    """The file's content, with the serial number masked."""
    rows = TABLES[family]["settings"]
    secret = [
        read for row in rows if row["holds"]["name"] == "serial_number" for read in row["reads"]
    ]

    def shown(read: bytes, reply: bytes) -> str:
        if read in secret and reply[0] == read[0]:
            reply = reply[:1] + bytes(
                byte if byte in b"\x00 \xff" else ord("X") for byte in reply[1:]
            )
        return spaced(reply)

    listed = {spaced(read): reply and shown(read, reply) for read, reply in replies}
    heading = {"version": VERSION, "panelwire": _core.VERSION, "family": family}
    return json.dumps({**heading, "replies": listed}, indent=2) + "\n"


def read_dump(path: checks.PathOrText) -> tuple[str, Replies]:
    """The family, and the reply to each read or None for silence."""
    try:
        with open(path, "rb") as file:
            dump = json.loads(file.read(1_000_000))
        if dump["version"] != VERSION:
            raise ValueError(f"it has version {dump['version']!r}; upgrade panelwire")
        replies = [
            (parse_hex(read), parse_hex(reply) if reply else None)
            for read, reply in dump["replies"].items()
        ]
        return checks.family_key(dump["family"]), replies
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        why = f"it lacks {error}" if isinstance(error, KeyError) else error
        raise InvalidValueError(
            f"cannot load {path} as a file from `panelwire dump`: {why}"
        ) from None
