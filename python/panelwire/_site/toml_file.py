"""Site files as TOML."""

import re
import tomllib
import zlib
from dataclasses import dataclass
from functools import cached_property, partial
from sys import intern
from typing import Any

from .._errors import InvalidValueError, SiteProblem
from .._model.tables import WRITABLE
from .columns import (
    Choices,
    address_rank,
    clean,
    family_setting,
    fold,
    misspelling_message,
    near_family_setting,
    near_key,
)
from .model import MOST_DISPLAYS, TOO_MANY, VERSION, Findings, Row, SceneTables, file_error

_PART = r"""[\w-]+|"(?:[^"\\]|\\.)*"|'[^']*'"""
_PATH = rf"(?:{_PART})(?:\s*\.\s*(?:{_PART}))*"
_STATEMENT = re.compile(rf"\s*(?:\[\s*({_PATH})\s*\]|({_PATH})\s*=)")
_DEEPEST = 64
_LONG_KEY = re.compile(rf"(?m)(?:^|[{{,])[ \t\[]*+(?:(?>{_PART})[ \t]*+\.[ \t]*+){{1000}}")
"""tomllib takes time and memory by the square of a key's parts, so these never reach it."""
_TOO_DEEP = f"its keys or lists are nested more than {_DEEPEST} deep"

Path = tuple[str, ...]


class _Places:
    """Where each key stands, which tomllib does not tell. Looked for only once there is a fault."""

    def __init__(self, text: str) -> None:
        self._packed = zlib.compress(text.encode(errors="replace"), 1)

    @cached_property
    def _found(self) -> dict[Path, tuple[int, int]]:
        places: dict[Path, tuple[int, int]] = {}
        table: Path = ()
        for number, line in enumerate(zlib.decompress(self._packed).decode().split("\n"), 1):
            if found := _STATEMENT.match(line):
                path = tuple(map(self._unquote, re.findall(_PART, found[1] or found[2])))
                table = path if found[1] else table
                full = path if found[1] else table + path
                for end in range(1, len(full) + 1):
                    places.setdefault(full[:end], (number, found.start(1 if found[1] else 2) + 1))
        return places

    @staticmethod
    def _unquote(part: str) -> str:
        try:
            return str(tomllib.loads(f"k={part}")["k"]) if part[0] in "\"'" else part
        except tomllib.TOMLDecodeError:
            return part

    def of(self, *path: str) -> tuple[int, int]:
        """The line and column of a key, or of the nearest table that holds it."""
        return self._found.get(path) or (self.of(*path[:-1]) if path else (0, 0))


@dataclass
class _Source:
    """Where the keys stand, for the displays whose tables have the same ones."""

    places: _Places
    tables: Path
    """How the file spells defaults and displays."""
    names: list[str]
    own: dict[str, str]
    defaults: dict[str, str]
    """The spelling of each key."""
    sheet: str = ""

    def place(self, row: Row, key: str) -> tuple[int, int]:
        if self.is_default(row, key):
            return self.places.of(self.tables[0], self.defaults[key])
        return self.places.of(self.tables[1], self.names[row.line], self.own.get(key, ""))

    def is_default(self, row: Row, key: str) -> bool:
        return key in self.defaults and key not in self.own


def _is_too_deep(document: dict[str, Any]) -> bool:
    level: list[Any] = [document]
    for _ in range(_DEEPEST):
        inner = (one.values() if isinstance(one, dict) else one for one in level)
        level = [value for values in inner for value in values if isinstance(value, (dict, list))]
    return bool(level)


def _parse(file: str, text: str) -> dict[str, Any]:
    if len(re.findall(r"(?mi)^[ \t]*\[displays\.", text)) > MOST_DISPLAYS:
        raise file_error(file, TOO_MANY)
    if found := _LONG_KEY.search(text):
        raise file_error(file, [SiteProblem(text.count("\n", 0, found.end()) + 1, 0, _TOO_DEEP)])
    try:
        document = tomllib.loads(text)
    except RecursionError:
        raise file_error(
            file, [SiteProblem(1, 0, f"not TOML that we can read: {_TOO_DEEP}")]
        ) from None
    except ValueError as error:
        found = re.fullmatch(r"(?s)(.*) \(at line (\d+), column (\d+)\)", str(error))
        place = (int(found[2]), int(found[3])) if found else (text.rstrip().count("\n") + 1, 0)
        cause = found[1] if found else str(error)
        hint = (
            "a display's name stands twice"
            if "twice" in cause
            else 'text needs straight quotes, like source = "hdmi1"'
        )
        raise file_error(
            file, [SiteProblem(*place, f"this is not TOML: {cause}. Often {hint}")]
        ) from None
    if _is_too_deep(document):
        raise file_error(file, _TOO_DEEP)
    return document


def spell(value: object) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    return ",".join(map(spell, value)) if isinstance(value, list) else clean(str(value))


def _key(heading: str, table: dict[str, Any], choices: Choices) -> str | None:
    key = choices.key(heading)
    if isinstance(table[heading], dict):
        raise InvalidValueError(f"{heading!r} cannot be a table. A name with a dot needs quotes")
    if key == heading or choices.take(heading):
        return key
    if key is None and (near := near_key(heading)) and (near not in table or near in WRITABLE):
        raise InvalidValueError(misspelling_message(heading, near))
    return None if key == "address" and key in table and address_rank(heading) else key


def _entries(
    table: object, path: Path, places: _Places, choices: Choices, problems: list[SiteProblem]
) -> tuple[dict[str, str], dict[str, str], dict[str, str]]:
    """A table's texts and the spelling of their keys, both by proper name, and its labels.

    The labels that a family may make settings have a spelling too.
    """
    if not isinstance(table, dict):
        cause = f"this must be a table, like [{'.'.join(path)}]"
        problems.append(SiteProblem(*places.of(*path), cause))
        table = {}
    texts: dict[str, str] = {}
    spelling, labels = {}, {}
    for heading, value in table.items():
        try:
            if (key := _key(heading, table, choices)) in texts:
                raise InvalidValueError(f"{key} is given twice")
        except InvalidValueError as error:
            problems.append(SiteProblem(*places.of(*path, heading), str(error)))
            continue
        if key:
            texts[key], spelling[key] = intern(spell(value)), heading
        else:
            labels[intern(heading)] = intern(spell(value))
            if near_family_setting(heading) and not choices.take(heading):
                spelling.setdefault(family_setting(heading) or heading, heading)
    return texts, spelling, labels


def read_document(
    file: str, text: str, findings: Findings
) -> tuple[dict[str, Any], dict[str, str], _Places]:
    """The tables, the spelling of their names, and their places. Scenes go into `findings`."""
    text = re.sub(r"\r\n?", "\n", text)
    document, places = _parse(file, text), _Places(text)
    top = {fold(key): key for key in document}
    version = document[top["version"]] if "version" in top else VERSION
    if isinstance(version, bool) or version not in (VERSION, str(VERSION)):
        newer = isinstance(version, int | float) and version > VERSION
        cause = (
            f"version {version!r} is newer than this panelwire reads ({VERSION}). Upgrade panelwire"
            if newer
            else f"version must be {VERSION}, not {version!r}"
        )
        raise file_error(file, [SiteProblem(*places.of(top["version"]), cause)])
    for key in document:
        if fold(key) not in ("version", "defaults", "displays", "scenes") or top[fold(key)] != key:
            findings.faults.append(
                SiteProblem(
                    *places.of(key),
                    f"{key!r} is not one of version, [defaults], [displays.NAME] and [scenes.NAME]",
                )
            )
    if key := top.get("scenes", ""):
        findings.scenes = SceneTables(file, document[key], partial(places.of, key))
    return document, top, places


def read(file: str, text: str, choices: Choices, findings: Findings) -> list[Row]:
    document, top, places = read_document(file, text, findings)
    problems = findings.faults
    defaults_key, displays_key = top.get("defaults", "defaults"), top.get("displays", "displays")
    defaults, default_spelling, default_labels = _entries(
        document.get(defaults_key, {}), (defaults_key,), places, choices, problems
    )
    displays = document.get(displays_key, {})
    if not isinstance(displays, dict):
        raise file_error(
            file,
            [
                SiteProblem(
                    *places.of(displays_key), "each display is a table, like [displays.lobby]"
                )
            ],
        )
    if len(displays) > MOST_DISPLAYS:
        raise file_error(file, TOO_MANY)
    rows, names = [], list(displays)
    sources: dict[Path, _Source] = {}
    for number, name in enumerate(names):
        own, spelling, labels = _entries(
            displays.pop(name), (displays_key, name), places, choices, problems
        )
        source = sources.setdefault(
            tuple(spelling.values()),
            _Source(places, (defaults_key, displays_key), names, spelling, default_spelling),
        )
        # An empty value cancels the default for this display.
        texts = {key: text for key, text in (defaults | own).items() if text}
        undecided = dict.fromkeys([*spelling.values(), *default_spelling.values()])
        rows.append(
            Row(
                number,
                source,
                {"name": clean(name), "address": ""} | texts,
                default_labels | labels,
                tuple(h for h in undecided if h in labels or h in default_labels),
            )
        )
    for heading in {
        heading for spelt in [*sources, default_spelling.values()] for heading in spelt
    }:
        choices.take(heading)
    return rows
