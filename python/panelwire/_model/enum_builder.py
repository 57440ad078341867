"""Builds one enum for each `idea`: a kind of choice, such as sources, that families share."""

from enum import StrEnum
from typing import Self, cast

from .. import _core
from .._errors import InvalidValueError
from .tables import HOLDS

_PREFIXES = {"Aspect": "RATIO_", "Gamma": "GAMMA_", "Key": "DIGIT_", "DpVersion": "V"}


class Choice(StrEnum):
    """A named choice. Strings match regardless of case, spaces, hyphens and underscores."""

    @classmethod
    def _missing_(cls, value: object) -> Self:
        names = [member.value for member in cls]
        if isinstance(value, str) and value.isascii() and (name := _core.resolve(value, names)):
            return cls(name)
        raise InvalidValueError(f"{cls.__name__} must be one of {', '.join(names)}, not {value!r}")

    def __repr__(self) -> str:
        return f"{type(self).__name__}.{self.name}"


def _member_name(idea: str, choice: str) -> str:
    name = choice.upper().replace(":", "_").replace(".", "_").replace("/", "_")
    if not name[0].isdigit():
        return name
    return f"K{name[:-1]}" if name.endswith("K") else _PREFIXES.get(idea, "N") + name


def _ideas() -> dict[str, list[str]]:
    ideas = {"Day": list(_core.DAYS)}
    for holds in HOLDS:
        if holds["idea"]:
            ideas.setdefault(holds["idea"], []).extend(holds["choices"])
    return {idea: list(dict.fromkeys(choices)) for idea, choices in ideas.items()}


IDEAS = _ideas()
"""The choices of each enum."""
IDEA_OF = {holds["name"]: holds["idea"] for holds in HOLDS if holds["idea"]}
"""The enum of each setting or parameter that has one."""
_built: dict[str, type[Choice]] = {}


def enum_of(idea: str) -> type[Choice]:
    """Built on first use, as all of them together would slow every start."""
    if idea not in _built:
        members = {_member_name(idea, choice): choice for choice in IDEAS[idea]}
        made = Choice(idea, members, module="panelwire")  # type: ignore[call-arg]
        # If two threads build it at once, both get the first.
        _built.setdefault(idea, cast(type[Choice], made))
    return _built[idea]
