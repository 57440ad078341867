"""Scenes: named sets of values. Each becomes a `Site` of the displays that it speaks of."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from .._errors import SiteProblem
from .._model.tables import SETTINGS, WRITABLE, suggestion
from .cell_text import groups_in
from .columns import clean, family_setting, fold, known_key
from .model import Place, Row, SceneTables, Site, by_group, problems_for
from .toml_file import Path, spell

Table = dict[str, Any]
Members = Mapping[str, tuple[str, str | None]]
"""The group cell and the family of each display, by its name."""
_PARTS = ("groups", "displays")
_MOST_SUGGESTIONS = 20
"""Each one searches all the names."""


class Roster:
    """The displays of a site, indexed so that a scene costs only as much as it speaks of."""

    def __init__(self, members: Members) -> None:
        self.members = members
        self.order = {name: number for number, name in enumerate(members)}
        self._groups = by_group((name, cell) for name, (cell, _) in members.items())
        self._unknown = 0

    def named(self, part: str, name: str) -> list[str]:
        """The displays that a name under `groups` or `displays` stands for."""
        if part == "groups":
            return self._groups.get(name.casefold(), []) if name else []
        return [clean(name)] if clean(name) in self.members else []

    def why_unknown(self, part: str, name: str) -> str:
        self._unknown += 1
        cause = f"no display is {'in the group' if part == 'groups' else 'called'} {name!r}."
        if self._unknown > _MOST_SUGGESTIONS:
            return cause
        if part == "displays":
            return cause + suggestion(name, list(self.members))
        groups = {group for cell, _ in self.members.values() for group in groups_in(cell)}
        return cause + suggestion(name, sorted(groups))


@dataclass
class _Source:
    """Where one display's values stand."""

    find: Place
    paths: dict[str, Path]
    sheet: str = ""

    def place(self, row: Row, key: str) -> tuple[int, int]:
        return self.find(*self.paths[key])

    def is_default(self, row: Row, key: str) -> bool:
        return self.paths[key][1] != "displays"


def _setting(heading: str) -> str | None:
    key = known_key(heading) or family_setting(heading)
    return key if key in WRITABLE else None


def _rows(name: str, scene: Table, roster: Roster, find: Place) -> dict[str, Row]:
    """The values of each display that has any, from a scene whose shape is sound."""
    layers: list[tuple[Path, Table, Iterable[str]]] = [((name,), scene, roster.members)]
    for part in _PARTS:
        for member, table in scene.get(part, {}).items():
            layers.append(((name, part, member), table, roster.named(part, member)))
    given: dict[str, dict[str, tuple[str, Path]]] = {}
    for path, table, displays in layers:
        values = {k: (spell(v), (*path, h)) for h, v in table.items() if (k := _setting(h))}
        for display in displays if values else ():
            given.setdefault(display, {}).update(values)
    rows = {}
    for display in sorted(given, key=roster.order.__getitem__):
        # An empty value cancels the one that the scene or a group gave.
        if texts := {key: text for key, (text, _) in given[display].items() if text}:
            paths = {key: path for key, (_, path) in given[display].items()}
            rows[display] = Row(0, _Source(find, paths), texts, {})
    return rows


def _faults(tables: object, roster: Roster) -> list[tuple[Path, str]]:
    """What is wrong with the shape of the scenes, and with the names in them."""
    faults: list[tuple[Path, str]] = []

    def entries(table: object, path: Path, *below: str) -> Table:
        if isinstance(table, dict):
            return table
        faults.append((path, f"this must be a table, like [{'.'.join(['scenes', *path, *below])}]"))
        return {}

    def check_values(table: Table, path: Path) -> None:
        seen = set()
        for heading, value in table.items():
            key = _setting(heading)
            if isinstance(value, dict):
                cause = (
                    f"{heading!r} cannot be a table: a scene has groups.NAME and displays.NAME, "
                    "and a name with a dot needs quotes"
                )
            elif key is None and heading in SETTINGS:
                cause = f"{heading} can only be read"
            elif key is None:
                cause = f"there is no setting {heading!r}.{suggestion(heading, list(WRITABLE))}"
            elif key in seen:
                cause = f"{key} is given twice"
            else:
                seen.add(key)
                continue
            faults.append(((*path, heading), cause))

    for name, table in entries(tables, (), "NAME").items():
        scene = entries(table, (name,))
        check_values({key: value for key, value in scene.items() if key not in _PARTS}, (name,))
        for part in _PARTS:
            for member, values in entries(scene.get(part, {}), (name, part), "NAME").items():
                path = (name, part, member)
                if not roster.named(part, member):
                    faults.append((path, roster.why_unknown(part, member)))
                check_values(entries(values, path), path)
    return faults


def add_scenes(site: Site, written: SceneTables, members: Members) -> list[SiteProblem]:
    """Gives the site these scenes, and returns their faults."""
    tables, find, roster = written.tables, written.find, Roster(members)
    if faults := _faults(tables, roster):
        return [SiteProblem(*find(*path), cause) for path, cause in faults]
    problems = []
    for name, table in tables.items():
        rows = _rows(name, table, roster, find)
        site.scenes[name], site.scene_tables[name] = Site(written.file, rows), table
        for display, row in rows.items():
            problems += problems_for(members[display][1], row)
    return problems


def _nowhere(*path: str) -> tuple[int, int]:
    return 0, 0


def existing_scenes(tables: Table) -> tuple[str, Any]:
    """How a file spells its table of scenes, and that table."""
    key = next((key for key in tables if fold(key) == "scenes"), "scenes")
    return key, tables.get(key, {})


def why_unloadable(tables: object, members: Members) -> str | None:
    """Why a file with these scenes and these displays could not be loaded."""
    problems = add_scenes(Site(), SceneTables("", tables, _nowhere), members)
    return problems[0].cause if problems else None


def scene_for_backup(
    name: str,
    scene: Table,
    roster: Roster,
    saved_as: Mapping[str, str],
    note: Callable[[str], None],
) -> Table:
    """The scene without the displays that a backup lacks, or values that they cannot take."""
    parts = {
        "groups": {g: t for g, t in scene.get("groups", {}).items() if roster.named("groups", g)},
        "displays": {
            saved_as[clean(display)]: table
            for display, table in scene.get("displays", {}).items()
            if clean(display) in saved_as
        },
    }
    if any(len(parts[part]) < len(scene.get(part, {})) for part in _PARTS):
        note(f"the scene {name!r} is saved without the displays and groups that are not here")
    for display, row in _rows(name, scene | parts, roster, _nowhere).items():
        family = roster.members[display][1]
        sound: dict[str, str] = {}
        for key, text in row.texts.items():
            if found := problems_for(family, replace(row, texts=sound | {key: text})):
                own = parts["displays"].get(display, {})
                parts["displays"][display] = {h: own[h] for h in own if _setting(h) != key}
                parts["displays"][display][key] = ""
                note(f"the scene {name!r} is saved without {key} for {display}: {found[0].cause}")
            else:
                sound[key] = text
    return {key: value for key, value in (scene | parts).items() if value != {}}
