"""Outcomes and errors, in the words and statuses of the service."""

from typing import Any

from ... import _internal
from ..._errors import (
    InvalidValueError,
    PanelwireError,
    SupersededError,
    UnknownModelError,
    UnsupportedError,
)
from ..commands import Job, Outcome, QueueFullError
from ..readings import UnknownNameError, Watched


class StoppingError(PanelwireError):
    """The service was told to stop."""


def status_of(error: Exception) -> int:
    for kind, status in (UnknownModelError, 502), (QueueFullError, 429), (StoppingError, 503):
        if isinstance(error, kind):
            return status
    is_read_only = isinstance(error, UnsupportedError) and _internal.error_part(error, "read_only")
    if isinstance(error, InvalidValueError) or is_read_only:
        return 422
    return 404 if isinstance(error, UnknownNameError | UnsupportedError) else 502


def _entry(one: Watched, outcome: Outcome | None) -> dict[str, Any]:
    entry = {"name": one.display.name, "slug": one.slug, "ok": False, "values": {}}
    if isinstance(outcome, PanelwireError):
        entry |= {"superseded": True} if isinstance(outcome, SupersededError) else {}
        return entry | {"error": str(outcome), "summary": outcome.summary}
    return entry | ({"pending": True} if outcome is None else {"ok": True, "values": outcome})


def answer(job: Job) -> tuple[dict[str, Any], int]:
    """The outcomes so far, and their status."""
    outcomes = job.outcomes()
    listed = [_entry(*pair) for pair in outcomes.items()]
    failed = [outcome for outcome in outcomes.values() if isinstance(outcome, PanelwireError)]
    body: dict[str, Any] = {"ok": all(entry["ok"] for entry in listed), "displays": listed}
    if failed:
        first = next(entry for entry in listed if "error" in entry)
        body["error"] = f"{len(failed)} of {len(listed)} displays failed. "
        body["error"] += f"The first is {first['name']}: {first['error']}"
    if None in outcomes.values():
        return body | {"pending": True}, 202
    if len(failed) == len(listed):
        return body, max(map(status_of, failed), default=200)
    return body, 502 if failed else 200
