"""Outcomes and errors, in the words and statuses of the service."""

from typing import Any

from ..._errors import (
    InvalidValueError,
    PanelwireError,
    QueueFullError,
    SupersededError,
    UnknownModelError,
    UnsupportedError,
)
from ..commands import Command, Result
from ..readings import UnknownNameError, Watched


class StoppingError(PanelwireError):
    """The service was told to stop."""


def status_of(error: Exception) -> int:
    for kind, status in (UnknownModelError, 502), (QueueFullError, 429), (StoppingError, 503):
        if isinstance(error, kind):
            return status
    is_read_only = isinstance(error, UnsupportedError) and error._is_read_only
    if isinstance(error, InvalidValueError) or is_read_only:
        return 422
    return 404 if isinstance(error, UnknownNameError | UnsupportedError) else 502


def _entry(one: Watched, result: Result | None) -> dict[str, Any]:
    entry = {"name": one.display.name, "slug": one.slug, "ok": False, "values": {}}
    if result is None:
        return entry | {"pending": True}
    entry["skipped"] = result.skipped
    if error := result.error:
        entry |= {"superseded": True} if isinstance(error, SupersededError) else {}
        return entry | {"error": str(error), "summary": error.summary}
    return entry | {"ok": True, "values": result.values}


def answer(command: Command) -> tuple[dict[str, Any], int]:
    """The outcomes so far, and their status."""
    results, failed = command.results(), command.failures().values()
    listed = [_entry(*pair) for pair in results.items()]
    body: dict[str, Any] = {"ok": all(entry["ok"] for entry in listed), "displays": listed}
    if failed:
        first = next(entry for entry in listed if "error" in entry)
        body["error"] = f"{len(failed)} of {len(listed)} displays failed. "
        body["error"] += f"The first is {first['name']}: {first['error']}"
    if None in results.values():
        return body | {"pending": True}, 202
    if len(failed) == len(listed):
        return body, max(map(status_of, failed), default=200)
    return body, 502 if failed else 200
