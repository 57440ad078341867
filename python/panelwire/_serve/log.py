"""The latest outages, recoveries and commands. They also go to stderr."""

import sys
from collections import deque
from contextlib import suppress
from datetime import datetime
from typing import Any

from .._model.escaping import visible

_KEPT = 500
_LONGEST_TEXT = 1000


class Log:
    def __init__(self) -> None:
        self.entries = deque[dict[str, Any]](maxlen=_KEPT)

    def add(self, kind: str, text: str, ok: bool, detail: str = "") -> None:
        """`text` is one plain line. `kind` is outage, recovery, command or reload."""
        time = datetime.now().astimezone().isoformat(timespec="seconds")
        text, detail = text[:_LONGEST_TEXT], detail[:_LONGEST_TEXT]
        self.entries.append({"time": time, "kind": kind, "ok": ok, "text": text, "detail": detail})
        # A closed or full stderr must not stop the service.
        with suppress(OSError, ValueError):
            print(time, visible(f"{text}. {detail}" if detail else text), file=sys.stderr)
