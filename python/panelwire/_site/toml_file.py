"""Site files as TOML."""

import re
import tomllib
from typing import Any

from .._errors import InvalidValueError, SiteProblem
from .columns import clean, fold, key_of
from .model import MOST_DISPLAYS, TOO_MANY, VERSION, Cell, Row, file_error

_PART = r"""[\w-]+|"(?:[^"\\]|\\.)*"|'[^']*'"""
_PATH = rf"(?:{_PART})(?:\s*\.\s*(?:{_PART}))*"
_STATEMENT = re.compile(rf"\s*(?:\[\s*({_PATH})\s*\]|({_PATH})\s*=)")

Path = tuple[str, ...]


class _Places:
    """Where each key stands, which tomllib does not tell."""

    def __init__(self, text: str) -> None:
        self._found: dict[Path, tuple[int, int]] = {}
        table: Path = ()
        for number, line in enumerate(text.split("\n"), 1):
            if found := _STATEMENT.match(line):
                path = tuple(map(self._unquote, re.findall(_PART, found[1] or found[2])))
                table = path if found[1] else table
                full = path if found[1] else table + path
                for end in range(1, len(full) + 1):
                    self._found.setdefault(
                        full[:end], (number, found.start(1 if found[1] else 2) + 1)
                    )

    @staticmethod
    def _unquote(part: str) -> str:
        try:
            return str(tomllib.loads(f"k={part}")["k"]) if part[0] in "\"'" else part
        except tomllib.TOMLDecodeError:
            return part

    def of(self, *path: str) -> tuple[int, int]:
        """The line and column of a key, or of the nearest table that holds it."""
        return self._found.get(path) or (self.of(*path[:-1]) if path else (0, 0))


def _parse(file: str, text: str) -> dict[str, Any]:
    if len(re.findall(r"(?mi)^[ \t]*\[displays\.", text)) > MOST_DISPLAYS:
        raise file_error(file, TOO_MANY)
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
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


def _spell(value: object) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    return ",".join(map(_spell, value)) if isinstance(value, list) else clean(str(value))


def _row(table: object, path: Path, places: _Places, problems: list[SiteProblem]) -> Row:
    row = Row(places.of(*path)[0])
    if not isinstance(table, dict):
        problems.append(
            SiteProblem(*places.of(*path), f"this must be a table, like [{'.'.join(path)}]")
        )
        return row
    for heading, value in table.items():
        cell = Cell(_spell(value), *places.of(*path, heading), is_default=len(path) == 1)
        try:
            key = key_of(heading)
            if isinstance(value, dict):
                raise InvalidValueError(
                    f"{heading!r} cannot be a table. A name with a dot needs quotes"
                )
            if key in row.cells:
                raise InvalidValueError(f"{key} is given twice")
        except InvalidValueError as error:
            problems.append(cell.problem(error))
            continue
        if key:
            row.cells[key] = cell
        else:
            row.labels[heading] = cell.text
    return row


def read(file: str, text: str, problems: list[SiteProblem]) -> list[Row]:
    text = re.sub(r"\r\n?", "\n", text)
    document, places = _parse(file, text), _Places(text)
    top = {fold(key): key for key in document}
    version = document.get(top.get("version", ""), VERSION)
    if isinstance(version, bool) or version not in (VERSION, str(VERSION)):
        newer = isinstance(version, int | float) and version > VERSION
        cause = (
            f"version {version!r} is newer than this panelwire reads ({VERSION}). Upgrade panelwire"
            if newer
            else f"version must be {VERSION}, not {version!r}"
        )
        raise file_error(file, [SiteProblem(*places.of(top["version"]), cause)])
    for key in document:
        if fold(key) not in ("version", "defaults", "displays") or top[fold(key)] != key:
            problems.append(
                SiteProblem(
                    *places.of(key),
                    f"{key!r} is not one of version, [defaults] and [displays.NAME]",
                )
            )
    defaults_key, displays_key = top.get("defaults", "defaults"), top.get("displays", "displays")
    defaults = _row(document.get(defaults_key, {}), (defaults_key,), places, problems)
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
    rows = []
    for name, table in displays.items():
        own = _row(table, (displays_key, name), places, problems)
        place = places.of(displays_key, name)
        # An empty value takes a default back.
        cells = {key: cell for key, cell in (defaults.cells | own.cells).items() if cell.text}
        given = {"name": Cell(clean(name), *place), "address": Cell("", *place)}
        rows.append(Row(own.line, given | cells, defaults.labels | own.labels))
    return rows
