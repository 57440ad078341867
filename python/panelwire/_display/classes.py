"""Builds a class for each family from its table."""

from typing import Any

from .. import _core
from .._model.tables import NAMED, TABLES
from .base import BaseDisplay

_INFERRED = "Inferred: the family's manual omits its bytes."


def setting_doc(row: "_core.SettingRow") -> str:
    holds = row["holds"]
    unit = f" ({holds['unit']})" if holds["unit"] else ""
    takes = "Read-only" if row["write"] is None else "Takes"
    other = row["row_name"] != holds["name"] and f"Here it is `{row['row_name']}`."
    parts = [holds["summary"], other or None, f"{takes}: {holds['allowed']}{unit}.", row["note"]]
    return " ".join(filter(None, [*parts, _INFERRED if row["inferred"] else None]))


def action_doc(row: "_core.ActionRow") -> str:
    takes = [f"{holds['name']}: {holds['allowed']}." for holds in row["parameters"]]
    return " ".join([row["summary"], *takes, *[_INFERRED] * row["inferred"]])


def _property(row: "_core.SettingRow") -> property:
    name = row["holds"]["name"]

    def read(display: BaseDisplay) -> Any:
        return display._read(name)

    def write(display: BaseDisplay, value: object) -> None:
        display._write(name, value)

    return property(read, write, doc=setting_doc(row))


def _method(row: "_core.ActionRow", awaited: bool) -> Any:
    name = row["name"]

    def blocking(self: BaseDisplay, /, *args: object, **kwargs: object) -> None:
        self._act(name, *args, **kwargs)

    async def awaitable(self: BaseDisplay, /, *args: object, **kwargs: object) -> None:
        await self._act(name, *args, **kwargs)

    parameters = ["=".join(filter(None, [p["name"], p["default"]])) for p in row["parameters"]]
    method: Any = awaitable if awaited else blocking
    method.__name__ = method.__qualname__ = name
    method.__doc__ = action_doc(row)
    method.__text_signature__ = (
        f"({', '.join(['self', *parameters, *['*more'] * (name == 'press')])})"
    )
    return method


def build(base: type[BaseDisplay], module: str) -> dict[str, type]:
    """The family classes that derive from `base`, by name."""
    awaited = hasattr(base, "__aenter__")
    base._classes = {}
    for key, table in TABLES.items():
        members = {row["holds"]["name"]: _property(row) for row in NAMED[key]}
        members |= {row["name"]: _method(row, awaited) for row in table["actions"]}
        heading = {"_key": key, "__doc__": f"{table['title']}.", "__module__": module}
        base._classes[key] = type(table["name"], (base,), heading | members)
    return {cls.__name__: cls for cls in base._classes.values()}
