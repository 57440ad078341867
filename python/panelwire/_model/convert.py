"""Values and arguments to the plain data of the native module, and back.

Numbers and switches are the same on both sides. The rest is in `convert_compound`, which is
imported on first use: its enums and dataclasses would double the start-up time of a small script.
"""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cache
from types import ModuleType
from typing import Any

from .. import _core
from .._errors import InvalidValueError
from .tables import ANY_FAMILY

Pairs = list[tuple[str, object]]


@cache
def _compound() -> ModuleType:
    from . import convert_compound

    return convert_compound


def to_core(value: object) -> object:
    if isinstance(value, bool | str) or (type(value) is int and abs(value) < 2**63):
        return value
    return _compound().to_core(value)


def from_core(name: str, plain: object) -> Any:
    """The value of the setting or parameter `name`."""
    return plain if isinstance(plain, int) else _compound().from_core(name, plain)


def pairs(values: Mapping[str, object]) -> Pairs:
    return [(name, to_core(value)) for name, value in values.items()]


def values_from_core(plain: Iterable[tuple[str, object]]) -> dict[str, Any]:
    return {name: from_core(name, value) for name, value in plain}


def spell(name: str, value: object) -> str:
    """The text spelling of a setting's value."""
    return _core.spell(name, to_core(value))


def spells_on(text: str) -> bool:
    """Whether `text` is one of the spellings of a power that is on."""
    with suppress(InvalidValueError):
        return _core.parse(ANY_FAMILY, "power", text) is True
    return False
