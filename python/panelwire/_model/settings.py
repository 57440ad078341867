"""What a family can do, described at run time."""

import builtins
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from types import MappingProxyType
from typing import Any

from .. import _core
from . import checks
from .convert import from_core, spell
from .public import public
from .tables import TABLES


@public
@dataclass(frozen=True, kw_only=True)
class Setting:
    """One setting of one family."""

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
    """One action of one family."""

    name: str
    summary: str
    parameters: Mapping[str, str]
    """The name of each argument, and what it may be."""
    destructive: bool
    """Whether it loses settings, or the means to reach the display."""
    inferred: bool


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
    return MappingProxyType(found)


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
    return MappingProxyType(found)
