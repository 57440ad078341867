"""What a site file says, whatever its format, and where it says it."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from .. import _core
from .._errors import InvalidValueError, PanelwireError, SiteFileError, SiteProblem
from .._model.convert import Pairs
from .._model.tables import ANY_FAMILY, TABLES, suits_no_family
from .._results.escaping import visible

VERSION = 1
MOST_BYTES = 16 * 2**20
MOST_DISPLAYS = 100_000
TOO_MANY = f"it lists more than {MOST_DISPLAYS:,} displays. Split it into several files"
_MOST_SHOWN = 100


class Cell(NamedTuple):
    text: str
    line: int
    column: int
    is_default: bool = False

    def problem(self, cause: object) -> SiteProblem:
        return SiteProblem(self.line, self.column, str(cause))


@dataclass
class Row:
    """One display: its cells by their proper names, and its labels by the file's own."""

    line: int
    cells: dict[str, Cell] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)


def _where(what: str, number: int) -> str:
    return f", {what} {number}" if number else ""


def file_error(file: object, problems: Iterable[SiteProblem] | str) -> SiteFileError:
    listed = [SiteProblem(0, 0, problems)] if isinstance(problems, str) else sorted(set(problems))
    lines = [
        visible(f"{file}{_where('line', line)}{_where('column', column)}: {cause}")
        for line, column, cause in listed[:_MOST_SHOWN]
    ]
    if len(listed) > _MOST_SHOWN:
        lines.append(f"and {len(listed) - _MOST_SHOWN} more")
    error = SiteFileError("\n".join(lines))
    error.file, error.problems = str(file), tuple(listed)
    return error


@lru_cache(maxsize=4096)
def _parse(family: str, name: str, text: str) -> object:
    try:
        return _core.parse(family, name, text)
    except PanelwireError as error:
        return error.with_traceback(None)


def _values(family: str, cells: Mapping[str, Cell], note: Callable[[SiteProblem], None]) -> Pairs:
    values: Pairs = []
    for name, cell in cells.items():
        value = _parse(family, name, cell.text)
        if isinstance(value, InvalidValueError):
            note(cell.problem(value))
        elif not isinstance(value, PanelwireError):
            values.append((name, value))
        # A default serves the families that have the setting.
        elif not cell.is_default:
            note(
                cell.problem(
                    f"{TABLES[family]['name']} has no {name}. Leave it empty for this display"
                )
            )
    try:
        _core.check(family, values, True)
    except InvalidValueError as error:
        note(cells.get(str(error).split()[0], next(iter(cells.values()))).problem(error))
    return values


def problems_for(family: str | None, cells: Mapping[str, Cell]) -> list[SiteProblem]:
    """The faults in a display's settings. With no family yet, those that every family finds."""
    found: list[SiteProblem] = []
    if family:
        _values(family, cells, found.append)
        return found
    for name, cell in cells.items():
        results = [_parse(key, name, cell.text) for key in TABLES]
        if all(isinstance(result, PanelwireError) for result in results):
            example = next(r for r in results if isinstance(r, InvalidValueError))
            found.append(cell.problem(suits_no_family(example)))
    return found


@dataclass
class Site:
    """The settings and labels of each display, by its name."""

    file: str | None = None
    rows: dict[str, Row] = field(default_factory=dict)
    encoding: str | None = None
    sheet: str | None = None
    columns: Mapping[str, str | None] | None = None

    def labels(self, name: str) -> dict[str, str]:
        return dict(self.rows[name].labels) if name in self.rows else {}

    def power(self, name: str, writing: bool) -> bool | None:
        """True if a display is to be switched on, and False if being off is all that it needs."""
        cells = self.rows[name].cells if name in self.rows else {}
        on = _parse(ANY_FAMILY, "power", cells["power"].text) if "power" in cells else None
        return on if (on is True and writing) or (on is False and len(cells) == 1) else None

    def wanted(self, families: Mapping[str, str]) -> dict[str, Pairs]:
        """The values for each named display, now that its family is known. Checks them all."""
        if self.file is None:
            raise InvalidValueError(
                "there is no site file to compare with: make the fleet with Fleet.load"
            )
        problems: list[SiteProblem] = []
        wanted = {
            name: _values(family, self.rows[name].cells, problems.append)
            for name, family in families.items()
        }
        if problems:
            raise file_error(self.file, problems)
        return wanted
