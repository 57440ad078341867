"""Tells how a site file was read, for a person to compare with what was meant."""

from collections.abc import Mapping, Sequence
from typing import Any

from ..._fleet.blocking import Fleet
from ..._model.tables import WRITABLE
from .terminal import say, show_table


def _column(number: int, heading: str, key: str | None, is_undecided: bool) -> dict[str, Any]:
    role = "setting" if key in WRITABLE else "key" if key else "label"
    return {
        "column": number,
        "heading": heading,
        "role": "setting or label" if is_undecided else role,
        "key": key,
    }


def _wish(name: str, value: object) -> str:
    if name == "power":
        return "switch on" if value else "switch off"
    if isinstance(value, bool):
        return f"turn {name} {'on' if value else 'off'}"
    return f"set {name} to {value}"


def _wishes(fleet: Fleet, scene: str | None = None) -> dict[str, list[str]]:
    found = {}
    site = fleet._site if scene is None else fleet._site.scene(scene)
    for name in (name for name in site.rows if name in fleet):
        sure, possible = site.wishes(name, fleet[name].family)
        found[name] = [_wish(*pair) for pair in sure.items()]
        found[name] += [f"{_wish(*pair)} if its family can" for pair in possible.items()]
    return found


def reading_of(fleet: Fleet, warnings: Sequence[str]) -> dict[str, Any]:
    wishes = _wishes(fleet)
    return {
        "tables": [
            {"sheet": sheet or None, "line": line, "columns": [_column(*one) for one in columns]}
            for sheet, line, columns in fleet._site.tables
        ],
        "displays": [
            {
                "name": display.name,
                "address": display.address,
                "id": display.id,
                "family": display.family,
                "labels": fleet._site.labels(display.name, display.family),
                "apply": wishes[display.name],
            }
            for display in fleet
        ],
        "scenes": {scene: _wishes(fleet, scene) for scene in fleet.scenes},
        "warnings": list(warnings),
    }


def _meaning(column: Mapping[str, Any]) -> str:
    if column["role"] == "setting or label":
        return f"setting: {column['key']}, or a label if the family lacks it"
    return f"{column['role']}: {column['key']}" if column["key"] else "label"


def _show_wishes(title: str, wishes: Mapping[str, list[str]]) -> None:
    """Displays of which the same is wanted share a line."""
    alike: dict[str, list[str]] = {}
    for name, wanted in wishes.items():
        alike.setdefault("; ".join(wanted) or "change nothing", []).append(name)
    say("")
    say(title, "bold")
    for words, names in alike.items():
        is_all = len(names) > 3 and len(alike) == 1
        say(f"  {f'all {len(names)} displays' if is_all else ', '.join(names)}: {words}")


def show_reading(reading: Mapping[str, Any]) -> None:
    for table in reading["tables"]:
        sheet = f" of the sheet {table['sheet']!r}" if table["sheet"] else ""
        say(f"The table at line {max(table['line'], 1)}{sheet}", "bold")
        rows = [[one["column"], one["heading"], _meaning(one)] for one in table["columns"]]
        show_table(["column", "heading", "read as"], rows)
        say("")
    displays = reading["displays"]
    show_table(
        ["display", "address", "id", "family", "labels"],
        [
            [
                *(one["name"], one["address"], one["id"], one["family"] or "to be detected"),
                "; ".join(f"{label}={text}" for label, text in one["labels"].items()),
            ]
            for one in displays
        ],
    )
    _show_wishes("`apply` would", {one["name"]: one["apply"] for one in displays})
    for scene, wishes in reading["scenes"].items():
        _show_wishes(f"The scene {scene!r} would", wishes)
