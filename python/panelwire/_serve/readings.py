"""The latest that is known of each display, and who wants to hear of changes."""

import asyncio
import hashlib
import re
import time
import unicodedata
from collections import Counter, deque
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from .. import _jobs
from .._errors import PanelwireError
from .._model.tables import suggestion
from .._results.status import jsonable
from .._site.cell_text import is_in_group
from ..aio import Display, Fleet
from .log import Log

_UNASKED = {"display": "it has not been asked yet"}


class UnknownNameError(PanelwireError):
    """No display, group or scene is called so."""


@dataclass(eq=False)
class Watched:
    """A display, and its latest readings."""

    display: Display
    slug: str
    group: str
    planned_tiling: str | None = None
    """Its place in a wall, as the site file has it."""
    state: str = "unreachable"
    assumed: bool = False
    """Its standby is only assumed: we switched it off, and it is silent."""
    summary: str = ""
    """Why it is unreachable, or could not be asked, in a few words."""
    values: dict[str, Any] = field(default_factory=dict)
    """In the spelling of JSON."""
    errors: dict[str, str] = field(default_factory=_UNASKED.copy)
    answered: float | None = None
    """When it was last read, by the monotonic clock."""

    @property
    def was_asked(self) -> bool:
        return self.errors != _UNASKED

    @property
    def age(self) -> float | None:
        return None if self.answered is None else time.monotonic() - self.answered

    def entry(self) -> dict[str, Any]:
        display, age = self.display, self.age
        return {
            "name": display.name,
            "address": display.address,
            "id": display.id,
            "family": display.family,
            "values": self.values,
            "errors": self.errors,
            "slug": self.slug,
            "group": self.group,
            "state": self.state,
            "assumed": self.assumed,
            "asked": self.was_asked,
            "summary": self.summary,
            "planned_tiling": self.planned_tiling,
            "age": None if age is None else round(age, 1),
        }


class Listener:
    """Holds each display once, however often it changes, so a slow reader costs no memory."""

    def __init__(self) -> None:
        self._changed: dict[Watched, None] = {}
        self.endings = deque[dict[str, Any]](maxlen=100)
        """The outcomes of commands whose callers were answered before their end."""
        self.wakeup = asyncio.Event()

    def tell(self, watched: Watched) -> None:
        self._changed[watched] = None
        self.wakeup.set()

    async def changes(self) -> list[Watched]:
        await self.wakeup.wait()
        self.wakeup.clear()
        changed, self._changed = list(self._changed), {}
        return changed


def _plain_slug(name: str) -> str | None:
    """None if the name would lose more than its accents, spaces and punctuation."""
    bare = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    if any(not c.isascii() and unicodedata.category(c)[0] not in "PZ" for c in bare):
        return None
    return _stem(bare) or None


def _stem(text: str) -> str:
    return re.sub(r"[^A-Za-z0-9_-]+", "-", text).strip("-")


def slugs(names: list[str]) -> dict[str, str]:
    """A name that is a slug keeps it. One that loses letters or collides gets its own hash."""
    is_slug = re.compile(r"[A-Za-z0-9_-]+").fullmatch
    plain = {name: name if is_slug(name) else _plain_slug(name) for name in names}
    uses = Counter(plain.values())

    def slug(name: str) -> str:
        if (own := plain[name]) and (own == name or uses[own] == 1):
            return own
        digest = hashlib.sha256(name.encode(errors="replace")).hexdigest()[:8]
        return f"{own or _stem(name) or 'display'}-{digest}"

    return {name: slug(name) for name in names}


def _is_same(old: Display, new: Display) -> bool:
    """A row that names no family may be of the one that was known."""
    return (old.address, old.id) == (new.address, new.id) and new.family in (None, old.family)


class Readings:
    def __init__(self, fleet: Fleet) -> None:
        self.log, self.stopping = Log(), asyncio.Event()
        self.by_slug: dict[str, Watched] = {}
        self.edition = 0
        """Counts the times that the site has been read."""
        self._listeners: set[Listener] = set()
        self.replace(fleet)

    def replace(self, fleet: Fleet) -> None:
        """Takes in a new site. What is known of a display that is where it was still holds."""
        labels, slug = fleet.labels, slugs([display.name for display in fleet])
        old, self.by_slug, self.fleet = self.by_slug, {}, fleet
        earlier = {
            (d.address, d.id): d for d in (one.display for one in old.values()) if not d._key
        }
        for display in fleet:
            one = old.get(own := slug[display.name])
            if not one or not _is_same(one.display, display):
                one = Watched(display, own, "")
            # A display may have been renamed, and standby may hide what it is.
            _jobs.inherit(display, earlier.get((display.address, display.id), display))
            one.display, one.group = display, labels[display.name].get("group", "")
            row = fleet._site.rows.get(display.name)
            one.planned_tiling = row.texts.get("tiling") if row else None
            self.by_slug[own] = one
        self.edition += 1
        self._wake_listeners()

    def __iter__(self) -> Iterator[Watched]:
        return iter(self.by_slug.values())

    def display(self, slug: str) -> Watched:
        if slug not in self.by_slug:
            hint = suggestion(slug, list(self.by_slug))
            raise UnknownNameError(f"no display is called {slug!r}.{hint}")
        return self.by_slug[slug]

    def group(self, name: str) -> list[Watched]:
        """A path cannot hold a `/` in a name, so `-` may stand for it."""
        for slash in "/-":
            members = [one for one in self if is_in_group(one.group.replace("/", slash), name)]
            if members:
                return members
        raise UnknownNameError(f"no display is in the group {name!r}")

    def note(
        self,
        one: Watched,
        state: str,
        values: Mapping[str, object],
        errors: Mapping[str, PanelwireError] | None,
        assumed: bool = False,
    ) -> None:
        """Replaces what is known of a display. With None for `errors`, it keeps the old ones."""
        plain = {name: jsonable(name, value) for name, value in values.items()}
        texts = one.errors if errors is None else {name: str(e) for name, e in errors.items()}
        summary = errors["display"].summary if errors and "display" in errors else ""
        old = one.state, one.assumed, one.values, one.errors, one.summary
        if (
            new := (state, assumed, plain, texts, one.summary if errors is None else summary)
        ) == old:
            return
        was_down, name = one.state == "unreachable" and one.was_asked, one.display.name
        one.state, one.assumed, one.values, one.errors, one.summary = new
        if summary and not was_down:
            self.log.add("outage", f"{name} {summary}", False, texts["display"])
        elif was_down and state != "unreachable":
            self.log.add("recovery", f"{name} is back", True)
        self._tell(one)

    def note_not_asked(self, one: Watched, error: PanelwireError) -> None:
        """Another program has its link, which is no outage. Its readings only grow older."""
        if one.summary != error.summary:
            one.summary = error.summary
            self._tell(one)

    def _tell(self, one: Watched) -> None:
        for listener in self._listeners:
            listener.tell(one)

    def tell_ending(self, outcomes: dict[str, Any]) -> None:
        for listener in self._listeners:
            listener.endings.append(outcomes)
        self._wake_listeners()

    @contextmanager
    def listening(self) -> Iterator[Listener]:
        """A listener that hears of every display first, and then of those that change."""
        self._listeners.add(listener := Listener())
        for one in self:
            listener.tell(one)
        try:
            yield listener
        finally:
            self._listeners.discard(listener)

    def close(self) -> None:
        self.stopping.set()
        self._wake_listeners()

    def _wake_listeners(self) -> None:
        for listener in self._listeners:
            listener.wakeup.set()
