"""What a site file says, whatever its format, and where it says it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple, Protocol

from .. import _core
from .._errors import InvalidValueError, PanelwireError, SiteFileError, SiteProblem
from .._jobs import Job, Wish, spelt, write
from .._model.escaping import visible
from .._model.tables import ALIASES, KINDS, TABLES, suggestion
from .cell_text import damage, groups_in, setting_text
from .columns import (
    GAINED,
    ONCE_LABELS,
    family_setting,
    misspelling_message,
    near_family_setting,
    writable,
)

VERSION = 1
MOST_BYTES = 256 * 2**20
MOST_DISPLAYS = 100_000
TOO_MANY = f"it lists more than {MOST_DISPLAYS:,} displays. Split it into several files"
_MOST_SHOWN = 100


class Source(Protocol):
    """Gives the line and column of a row's cells, for errors. Many rows share one."""

    sheet: str

    def place(self, row: "Row", key: str) -> tuple[int, int]: ...

    def is_default(self, row: "Row", key: str) -> bool: ...


class Cell(NamedTuple):
    text: str
    is_default: bool


def on_sheet(sheet: str, cause: object) -> str:
    return f"on the sheet {sheet!r}, {cause}" if sheet else str(cause)


@dataclass(slots=True)
class Row:
    """One display: its texts by our names for their keys, and its labels by the file's headings."""

    line: int
    """In TOML, the display's place in the order of the file."""
    source: Source
    texts: dict[str, str]
    labels: dict[str, str]
    undecided: tuple[str, ...] = ()
    """Headings that are settings in some families only. If two name one setting, the first wins."""

    def of(self, family: str | None) -> "Row":
        """The row as it reads for a display of this family."""
        if not (family and self.undecided):
            return self
        row = Row(self.line, self.source, dict(self.texts), dict(self.labels))
        taken = set(self.texts)
        for heading in self.undecided:
            key = family_setting(heading)
            if key and key in writable(family) and key not in taken and heading in row.labels:
                if stays_label(family, key, row.labels[heading]):
                    continue
                if key in ALIASES and not row._yields_to(family, key, heading):
                    continue
                taken.add(key)
                if text := setting_text(row.labels.pop(heading)):
                    row.texts[key] = text
        return row

    def _yields_to(self, family: str, alias: str, heading: str) -> bool:
        """Makes way for an alias, unless it has to stay a label for the file to load."""
        if isinstance(_parse(family, alias, self.labels[heading]), PanelwireError):
            return False
        rows = TABLES[family]["aliases"]
        meant = next(row["row_name"] for row in rows if row["holds"]["name"] == alias)
        source = self.source
        if meant in self.texts and source.is_default(self, meant) > source.is_default(
            self, heading
        ):
            del self.texts[meant]
        return meant not in self.texts

    @property
    def cells(self) -> dict[str, Cell]:
        return {
            key: Cell(text, self.source.is_default(self, key)) for key, text in self.texts.items()
        }

    def problem(self, key: str, cause: object) -> SiteProblem:
        return SiteProblem(*self.source.place(self, key), on_sheet(self.source.sheet, cause))

    def bad_value(self, key: str, error: object) -> SiteProblem:
        harm = damage(key, self.texts.get(key, ""))
        return self.problem(key, f"{error}. {harm}" if harm else error)


class Place(Protocol):
    def __call__(self, *path: str) -> tuple[int, int]: ...


class SceneTables(NamedTuple):
    """What a TOML file has under [scenes], not checked yet."""

    file: str
    tables: Any
    find: Place
    """The line and column of a key below [scenes]."""


class TableRead(NamedTuple):
    """How a table's columns were read."""

    sheet: str
    line: int
    columns: list[tuple[int, str, str | None, bool]]
    """Each one's number, its heading, its key if it is no label, and whether the family decides."""


@dataclass
class Findings:
    """The faults that stop a file from loading, and the doubts that only cause a warning."""

    faults: list[SiteProblem] = field(default_factory=list)
    doubts: list[SiteProblem] = field(default_factory=list)
    scenes: SceneTables | None = None
    """These can be checked only once the displays are known."""
    tables: list[TableRead] = field(default_factory=list)
    guess: str = ""
    """What to tell of the code page, if it had to be guessed."""

    def fault(self, line: int, column: int, cause: str) -> None:
        self.faults.append(SiteProblem(line, column, cause))

    def warn(self, line: int, cause: str, sheet: str = "") -> None:
        self.doubts.append(SiteProblem(line, 0, on_sheet(sheet, cause)))

    def add(self, other: "Findings", sheet: str) -> None:
        for line, column, cause in other.faults:
            self.fault(line, column, on_sheet(sheet, cause))
        for line, _, cause in other.doubts:
            self.warn(line, cause, sheet)


def _where(what: str, number: int) -> str:
    return f", {what} {number}" if number else ""


def describe(file: object, listed: list[SiteProblem]) -> str:
    lines = [
        visible(f"{file}{_where('line', line)}{_where('column', column)}: {cause}")
        for line, column, cause in listed[:_MOST_SHOWN]
    ]
    if len(listed) > _MOST_SHOWN:
        lines.append(f"and {len(listed) - _MOST_SHOWN} more")
    return "\n".join(lines)


def file_error(
    file: object, problems: Iterable[SiteProblem] | str, advice: str = ""
) -> SiteFileError:
    listed = [SiteProblem(0, 0, problems)] if isinstance(problems, str) else sorted(set(problems))
    error = SiteFileError(f"{describe(file, listed)}\n{advice}".rstrip("\n"))
    error.file = str(file)
    error.problems = tuple(listed)
    return error


@lru_cache(maxsize=4096)
def _parse(family: str, name: str, text: str) -> object:
    try:
        return _core.parse(family, name, text)
    except PanelwireError as error:
        return error.with_traceback(None)


@lru_cache(maxsize=4096)
def _mistake(name: str, text: str) -> PanelwireError | None:
    """Why no family at all takes that value."""
    return write(spelt({name: text}), skip=True).misfit([None])


def suits_some_family(name: str, text: str) -> bool:
    return not _mistake(name, text)


def stays_label(family: str, key: str, text: str) -> bool:
    """Whether a cell is no value of a setting whose name an earlier release kept as a label."""
    if (family, key) not in ONCE_LABELS or not (text := setting_text(text)):
        return False
    value = _parse(family, key, text)
    # Any note would pass for a URL.
    is_url = KINDS[key] == "text"
    return isinstance(value, PanelwireError) or (is_url and "://" not in text)


def misread_as(family: str | None, heading: str, text: str) -> str | None:
    """The family's setting for which a label would be taken, or for a misspelling of it."""
    key = near_family_setting(heading)
    if not (family and key and key in writable(family)):
        return None
    if (family, key) in ONCE_LABELS and not family_setting(heading):
        return None
    # A percentage may be of anything, so it is no sign of a setting.
    fits = "%" not in text and not isinstance(_parse(family, key, text), PanelwireError)
    return key if fits or family_setting(heading) else None


def _wishes(row: Row, family: str | None) -> list[Wish]:
    """What a row asks of a display of this family."""
    # No family has a misspelt setting, so the check finds it.
    headings = (heading for heading in row.undecided if not family_setting(heading))
    wishes = spelt(
        {h: row.labels[h] for h in headings if misread_as(family, h, row.labels.get(h, ""))}
    )
    row, gained = row.of(family), GAINED.get(family or "", ())
    for name, text in row.texts.items():
        # A default serves the families that have the setting.
        need = "if fitting" if name in gained else "if present"
        wishes.append((name, need if row.source.is_default(row, name) else "text", text))
    return wishes


def row_job(row: Row, family: str | None, task: str = "plan", **choices: Any) -> Job:
    """The job that a row stands for. Until its family is known, it holds what each would read."""
    usual = _wishes(row, family)
    varying = () if family else TABLES if row.undecided else GAINED
    others = [(key, own) for key in varying if (own := _wishes(row, key)) != usual]
    return Job(task, usual, by_family=others, **choices)


def problems_for(family: str | None, row: Row, **choices: Any) -> list[SiteProblem]:
    """The faults in a display's settings. With no family yet, those that every family finds."""
    if not family:
        mistakes = ((name, _mistake(name, text)) for name, text in row.texts.items())
        return [row.bad_value(name, error) for name, error in mistakes if error]
    saved_from = choices.get("convert_from") or family
    found, own = [], row.of(saved_from)
    for name, error in row_job(row, saved_from, **choices).faults(family):
        if name in own.labels and (key := misread_as(saved_from, name, own.labels[name])):
            found.append(row.problem(name, misspelling_message(name, key)))
        elif isinstance(error, InvalidValueError):
            found.append(own.bad_value(name if name in own.texts else next(iter(own.texts)), error))
        else:
            cause = f"{TABLES[family]['name']} has no {name}. Leave it empty for this display"
            found.append(own.problem(name, cause))
    return found


def skipping_advice(displays: Iterable[tuple[str | None, Row]]) -> str:
    """Names the option, if it would mend the faults of any of these rows."""
    helps = (
        problems_for(family, row) and not problems_for(family, row, skip=True)
        for family, row in displays
        if family
    )
    return Job.offer() if any(helps) else ""


def by_group(cells: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
    """The names in each case-folded group, given each display's name and group cell."""
    index: dict[str, list[str]] = {}
    for name, cell in cells:
        # The whole cell counts too, for a group that has a comma in its name.
        for group in set(map(str.casefold, [cell, *groups_in(cell)])):
            index.setdefault(group, []).append(name)
    return index


@dataclass
class Site:
    """The settings and labels of each display, by its name."""

    file: str | None = None
    rows: dict[str, Row] = field(default_factory=dict)
    encoding: str | None = None
    sheet: str | None = None
    columns: Mapping[str, str | None] | None = None
    scenes: dict[str, "Site"] = field(default_factory=dict)
    scene_tables: dict[str, dict[str, Any]] = field(default_factory=dict)
    """The scenes as they were written, for a backup."""
    tables: tuple[TableRead, ...] = ()

    def scene(self, name: str) -> "Site":
        if isinstance(name, str) and name in self.scenes:
            return self.scenes[name]
        hint = suggestion(str(name), list(self.scenes)) or (
            f" The scenes are: {', '.join(self.scenes)}"
            if self.scenes
            else " Write [scenes.NAME] in a TOML site file, or name a file with scenes= or --scenes"
        )
        raise InvalidValueError(f"there is no scene {name!r}.{hint}")

    def labels(self, name: str, family: str | None = None) -> dict[str, str]:
        return dict(self.rows[name].of(family).labels) if name in self.rows else {}

    def wishes(self, name: str, family: str | None) -> tuple[dict[str, object], dict[str, object]]:
        """What a display should have, and what besides if its family turns out to have it.

        A switch is a bool, and any other value is the file's text.
        """
        row = self.rows[name]

        def stated(own: str, texts: Mapping[str, str]) -> dict[str, object]:
            parsed = {key: _parse(own, key, text) for key, text in texts.items()}
            return {
                key: value if isinstance(value, bool) else texts[key]
                for key, value in parsed.items()
                if not isinstance(value, PanelwireError)
            }

        found: dict[str, object] = {}
        for own in [family] if family else TABLES:
            found = stated(own, row.of(own).texts) | found
        if family:
            return found, {}
        return {key: found.pop(key) for key in row.texts if key in found}, found
