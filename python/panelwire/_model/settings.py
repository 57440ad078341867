"""What a family can do, described at run time."""

import builtins
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from types import MappingProxyType
from typing import Any, TypeVar

from .. import _core
from . import checks
from .convert import from_core, spell
from .public import public
from .tables import TABLES

T = TypeVar("T")


@public
@dataclass(frozen=True, kw_only=True)
class Setting:
    """One setting of one family, as in `NeovoHX.settings["treble"]`."""

    family: str
    name: str
    kind: str
    """One of switch, number, choice, triple, list, text, clock, tiling and schedule."""
    summary: str
    allowed: str
    """The range or choices, in words."""
    range: builtins.range | None
    """The legal numbers: of the setting, of each part of a triple, or of a wall's side."""
    choices: tuple[Any, ...]
    """The legal names (of a schedule's source, for a schedule), or a short list of numbers."""
    unit: str | None
    readable: bool
    writable: bool
    inferred: bool
    """Whether the bytes follow sibling families, because the family's manual omits them."""

    def parse(self, text: str) -> Any:
        """The value that `text` spells, checked for writing."""
        return from_core(
            self.name, _core.parse(self.family, self.name, checks.text(self.name, text))
        )

    def format(self, value: object) -> str:
        """The text spelling of `value`, as files and the command line have it."""
        return spell(self.name, value)


@public
@dataclass(frozen=True, kw_only=True)
class Action:
    """One action of one family, as in `NeovoHX.actions["press"]`."""

    name: str
    summary: str
    parameters: Mapping[str, str]
    """The name of each argument, and what it may be."""
    destructive: bool
    """Whether it loses settings, or the means to reach the display."""
    inferred: bool


class _Listing(Mapping[str, T]):
    """A read-only mapping that a notebook shows as a table, with the cells that `row` gives."""

    def __init__(self, items: dict[str, T], what: str, row: Callable[[T], dict[str, str]]) -> None:
        self._items, self._what, self._row = items, what, row

    def __getitem__(self, name: str) -> T:
        return self._items[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __reversed__(self) -> Iterator[str]:
        return reversed(self._items)

    def __or__(self, other: Mapping[str, T]) -> dict[str, T]:
        return {**self, **other}

    def __ror__(self, other: Mapping[str, T]) -> dict[str, T]:
        return {**other, **self}

    def copy(self) -> dict[str, T]:
        return dict(self)

    def __repr__(self) -> str:
        return repr(self._items)

    def _repr_html_(self) -> str:
        from .escaping import html_table

        rows = [self._row(item) for item in self.values()]
        header = list(rows[0]) if rows else []
        return html_table(header, (list(row.values()) for row in rows), self._what)


def _notes(**flags: bool) -> str:
    return ", ".join(name.replace("_", "-") for name, applies in flags.items() if applies)


def _setting_row(setting: Setting) -> dict[str, str]:
    return {
        "setting": setting.name,
        "meaning": setting.summary,
        "values": setting.allowed,
        "unit": setting.unit or "",
        "notes": _notes(read_only=not setting.writable, inferred=setting.inferred),
    }


def _action_row(action: Action) -> dict[str, str]:
    return {
        "action": action.name,
        "meaning": action.summary,
        "arguments": "; ".join(f"{name}: {may}" for name, may in action.parameters.items()),
        "notes": _notes(destructive=action.destructive, inferred=action.inferred),
    }


@cache
def settings_of(family: str) -> Mapping[str, Setting]:
    found = {}
    for row in TABLES[family]["settings"]:
        holds = row["holds"]
        name, limits = holds["name"], holds["range"]
        found[name] = Setting(
            family=family,
            name=name,
            kind=holds["kind"],
            summary=holds["summary"],
            allowed=holds["allowed"],
            range=range(limits[0], limits[1] + 1, limits[2]) if limits else None,
            choices=(*holds["numbers"], *(from_core(name, choice) for choice in holds["choices"])),
            unit=holds["unit"],
            readable=True,
            writable=row["write"] is not None,
            inferred=row["inferred"],
        )
    return _Listing(found, f"Settings of the {family} family", _setting_row)


@cache
def actions_of(family: str) -> Mapping[str, Action]:
    found = {
        row["name"]: Action(
            name=row["name"],
            summary=row["summary"],
            parameters=MappingProxyType({p["name"]: p["allowed"] for p in row["parameters"]}),
            destructive=row["destructive"],
            inferred=row["inferred"],
        )
        for row in TABLES[family]["actions"]
    }
    return _Listing(found, f"Actions of the {family} family", _action_row)
