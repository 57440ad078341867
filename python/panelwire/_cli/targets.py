"""Opens the displays that the argument TARGET names, as a fleet."""

import os
import re
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING, Any, TypeVar

from .. import _jobs
from .._display.base import BaseDisplay
from .._display.blocking import Display
from .._errors import InvalidValueError
from .._fleet.base import BaseFleet
from .._fleet.blocking import Fleet
from .._model import checks
from .._model.tables import ANY_FAMILY, TABLES
from .options import given, parse_ids

if TYPE_CHECKING:
    from .. import aio

F = TypeVar("F", Fleet, "aio.Fleet")


def is_broadcast(display: BaseDisplay) -> bool:
    return display.id == TABLES[display.family or ANY_FAMILY]["broadcast"]


def goes_unanswered(display: BaseDisplay) -> bool:
    return bool(display.family) and is_broadcast(display) and not _jobs.expects_reply(display)


def is_site_file(target: str) -> bool:
    named = re.search(r"(?i)\.(csv|tsv|txt|toml|xls[xmb]?|ods)$", target)
    return bool(named) or os.path.isfile(target)


def _options(*more: str) -> dict[str, Any]:
    names = [*checks.Options.__annotations__, *more]
    return {name: given(name) for name in names if given(name) is not None}


def _columns() -> dict[str, str | None] | None:
    columns: dict[str, str | None] = {}
    for word in given("column") or ():
        heading, _, key = (part.strip() for part in word.rpartition("="))
        if not heading:
            raise InvalidValueError(f"--column takes HEADING=KEY or HEADING=ignore, not {word!r}")
        columns[heading] = None if key.lower() in ("", "ignore") else key
    return columns or None


def _refuse(names: list[str], why: str) -> None:
    for name in names:
        if given(name):
            raise InvalidValueError(f"--{name} {why}")


def _matching(fleet: BaseFleet[Any], word: str) -> list[str]:
    """The names that a pattern like `lobby*` stands for, or else the word itself."""
    found = [] if word in fleet else [d.name for d in fleet if fnmatchcase(d.name, word)]
    return found or [word]


def open_target(target: str) -> Fleet:
    return open_as(Fleet, target)


def open_as(kind: type[F], target: str) -> F:
    if is_site_file(target):
        _refuse(["family", "mac"], "is not for a site file: give it a column in the file")
        fleet = kind.load(
            target,
            columns=_columns(),
            **_options("encoding", "sheet", "scenes", "skip_unsupported"),
        )
        names = [
            name
            for only in given("only") or ()
            for part in ([only] if only in fleet else only.split(","))
            for name in _matching(fleet, part.strip())
        ]
        chosen = [
            d.name for group in given("group") or [None] for d in fleet.select(*names, group=group)
        ]
        if not chosen:
            raise InvalidValueError("no display matches both --group and --only")
        return fleet.select(*chosen) if names or given("group") else fleet
    _refuse(
        ["group", "only", "encoding", "sheet", "column", "scenes"], "needs a site file as TARGET"
    )
    listed, address = target.split("@", 1) if re.match(r"[^/]*@", target) else ("1", target)
    make = kind._display._class_of(given("family"))
    return kind(make(address, id, **_options("mac")) for id in parse_ids(listed))


def open_one(target: str) -> Display:
    fleet = open_target(target)
    if len(fleet) != 1:
        raise InvalidValueError(f"this command takes one display, but {target} names {len(fleet)}")
    return next(iter(fleet))
