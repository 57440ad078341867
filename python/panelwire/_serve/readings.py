"""The latest that is known of each display, and who wants to hear of changes."""

import asyncio
import re
import time
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from .._errors import PanelwireError
from .._model.tables import suggestion
from .._results.status import jsonable
from .._site.cell_text import is_in_group
from ..aio import Display, Fleet

_UNASKED = {"display": "it has not been asked yet"}


class UnknownNameError(PanelwireError):
    """No display, group or scene is called so."""


@dataclass(eq=False)
class Watched:
    """A display, and its latest readings."""

    display: Display
    slug: str
    group: str
    state: str = "unreachable"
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
            "age": None if age is None else round(age, 1),
        }


class Listener:
    """Holds each display once, however often it changes, so a slow reader costs no memory."""

    def __init__(self) -> None:
        self._changed: dict[Watched, None] = {}
        self.wakeup = asyncio.Event()

    def tell(self, watched: Watched) -> None:
        self._changed[watched] = None
        self.wakeup.set()

    async def changes(self) -> list[Watched]:
        await self.wakeup.wait()
        self.wakeup.clear()
        changed, self._changed = list(self._changed), {}
        return changed


def slugs(names: list[str]) -> dict[str, str]:
    """A name that is a slug already keeps it. Others that would clash are numbered."""
    found = {name: name for name in names if re.fullmatch(r"[A-Za-z0-9_-]+", name)}
    taken = {*found}
    for name in (name for name in names if name not in found):
        letters = (c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
        stem = re.sub(r"[^A-Za-z0-9_-]+", "-", "".join(letters)).strip("-") or "display"
        slug, number = stem, 1
        while slug in taken:
            slug = f"{stem}-{(number := number + 1)}"
        taken.add(found.setdefault(name, slug))
    return found


class Readings:
    def __init__(self, fleet: Fleet) -> None:
        self.fleet, labels = fleet, fleet.labels
        slug = slugs([display.name for display in fleet])
        watched = (Watched(d, slug[d.name], labels[d.name].get("group", "")) for d in fleet)
        self.by_slug = {one.slug: one for one in watched}
        self.closed = False
        self._listeners: set[Listener] = set()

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
        self, one: Watched, state: str, values: Mapping[str, object], errors: Mapping[str, object]
    ) -> None:
        """Replaces what is known of a display."""
        plain = {name: jsonable(name, value) for name, value in values.items()}
        new = state, plain, {name: str(error) for name, error in errors.items()}
        if new != (one.state, one.values, one.errors):
            one.state, one.values, one.errors = new
            for listener in self._listeners:
                listener.tell(one)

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
        self.closed = True
        for listener in self._listeners:
            listener.wakeup.set()
