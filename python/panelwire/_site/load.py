"""Opens a site file, checks the whole of it, and makes its displays."""

import os
import warnings
from collections.abc import Iterable, Mapping
from typing import Any, TypeVar

from .._core import python_only
from .._display.base import BaseDisplay
from .._errors import InvalidValueError, SiteProblem
from .._model import checks
from .._model.tables import ALIASES, TABLES
from . import toml_file
from .cell_text import setting_text
from .columns import ONCE_LABELS, Choices, family_setting, mapping_advice, writable
from .connection_keys import PARSERS, with_port
from .decoding import decode
from .model import (
    MOST_BYTES,
    Findings,
    Row,
    Site,
    describe,
    file_error,
    problems_for,
    skipping_advice,
)
from .scenes import Members, add_scenes
from .sheets import csv_file

Columns = Mapping[str, str | None] | None
D = TypeVar("D", bound=BaseDisplay)


def _bytes(file: str) -> bytes:
    try:
        with open(file, "rb") as stream:
            data = stream.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        raise file_error(file, f"cannot read it: {getattr(error, 'strerror', error)}") from None
    if len(data) > MOST_BYTES:
        raise file_error(file, f"it is larger than {MOST_BYTES // 2**20} MB")
    return data


def parse(
    file: str,
    data: bytes,
    encoding: str | None,
    sheet: str | None,
    choices: Choices,
    findings: Findings,
) -> list[Row]:
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        from .sheets.books import workbook

        return workbook.read(file, data, sheet, choices, findings)
    if sheet is not None:
        raise file_error(file, f"it is no workbook, so it has no sheet {sheet!r}")
    text = decode(file, data, encoding, findings)
    del data
    if file.lower().endswith(".toml"):
        return toml_file.read(file, text, choices, findings)
    return csv_file.read(file, text, choices, findings)


def read_rows(
    file: str, encoding: str | None, sheet: str | None = None, columns: Columns = None
) -> tuple[list[Row], Findings]:
    choices, findings = Choices(columns), Findings()
    rows = parse(file, _bytes(file), encoding, sheet, choices, findings)
    for heading in choices.unused():
        findings.fault(0, 0, f"it has no column {heading!r} to map or ignore")
    return rows, findings


def _warn_of_guess(findings: Findings, stacklevel: int) -> None:
    if findings.guess:
        warnings.warn(findings.guess, UnicodeWarning, stacklevel=stacklevel)


def _display(
    row: Row, base: type[D], options: checks.Options, problems: list[SiteProblem], skip: bool
) -> D | None:
    """Takes the cells that describe the display out of the row, which leaves its settings."""
    given: dict[str, Any] = {}
    known, texts = len(problems), row.texts
    for key, parser in PARSERS.items():
        if key in texts:
            try:
                given[key] = parser(texts[key])
            except InvalidValueError as error:
                problems.append(row.bad_value(key, error))
    sound = len(problems) == known
    family, port = given.pop("family", None), given.pop("port", None)
    display = None
    if port and "address" in given:
        given["address"] = with_port(given["address"], port)
        if not given["address"].endswith(f":{port}"):
            cause = f"is a serial port or has a port already, yet the port column says {port}"
            problems.append(row.problem("address", f"{texts['address']!r} {cause}"))
    if "address" in given:
        try:
            display = base._class_of(family)(**{**options, **given})
        except InvalidValueError as error:
            problems.append(row.bad_value("address", error))
    if group := texts.pop("group", None):
        row.labels = {"group": group} | row.labels
    row.texts = {key: text for key, text in texts.items() if key not in PARSERS}
    problems.extend(problems_for(None if skip else family, row))
    return display if sound else None


def _duplicate(what: str, row: Row, key: str, other: Row) -> SiteProblem:
    cause = f"{what} is on line {other.source.place(other, key)[0]} too"
    if other.source.sheet != row.source.sheet:
        cause += (
            f", of the sheet {other.source.sheet!r}. They both list displays: make them differ, "
            f"or choose one with {python_only('sheet= or ')}--sheet"
        )
    return row.problem(key, cause)


def _warn_of_aliases(site: Site, displays: Iterable[BaseDisplay], findings: Findings) -> None:
    """Names each column such as panel_light that stays a label, once."""
    told = set()
    for display in displays:
        row = site.rows[display.name]
        for heading in row.undecided:
            key = family_setting(heading)
            if (
                not (key in ALIASES or (display.family, key) in ONCE_LABELS)
                or heading in told
                or not setting_text(row.labels.get(heading, ""))
            ):
                continue
            families = [display.family] if display.family else TABLES
            if any(key in writable(f) and heading in row.of(f).labels for f in families):
                told.add(heading)
                where = "" if display.family else " on some families"
                findings.warn(
                    row.source.place(row, heading)[0],
                    f"{heading!r} stays a label{where}, since {row.labels[heading]!r} does not "
                    f"suit it, or the row sets the same thing by another name. "
                    + mapping_advice(heading),
                    row.source.sheet,
                )


def _members(site: Site, displays: Iterable[BaseDisplay]) -> Members:
    families = {display.name: display.family for display in displays}
    return {n: (row.labels.get("group", ""), families.get(n)) for n, row in site.rows.items()}


def _load_scenes(path: checks.PathOrText, site: Site, displays: Iterable[BaseDisplay]) -> None:
    """Adds the scenes of a TOML file. They replace the site's own of the same name."""
    file = checks.text("scenes", os.fspath(path) if isinstance(path, os.PathLike) else path)
    if not file.lower().endswith(".toml"):
        raise file_error(file, "a file of scenes is TOML, and its name ends in .toml")
    findings = Findings()
    toml_file.read_document(file, decode(file, _bytes(file), None, findings), findings)
    _warn_of_guess(findings, 6)
    if findings.scenes:
        findings.faults += add_scenes(site, findings.scenes, _members(site, displays))
    if findings.faults or not findings.scenes:
        raise file_error(file, findings.faults or "it has no scenes, like [scenes.morning]")


def load(
    path: checks.PathOrText,
    encoding: str | None,
    base: type[D],
    options: checks.Options,
    sheet: str | None = None,
    columns: Columns = None,
    scenes: checks.PathOrText | None = None,
    skip: bool = False,
) -> tuple[list[D], Site]:
    file = checks.text("path", os.fspath(path) if isinstance(path, os.PathLike) else path)
    # A wrong option is the caller's fault, and not that of every row.
    base("localhost", **options)
    encoding, sheet = (
        checks.optional_text("encoding", encoding),
        checks.optional_text("sheet", sheet),
    )
    rows, findings = read_rows(file, encoding, sheet, columns)
    _warn_of_guess(findings, 5)
    problems = findings.faults
    site = Site(file, {}, encoding, sheet, None if columns is None else dict(columns))
    site.tables = tuple(findings.tables)
    displays: list[D] = []
    places: dict[tuple[str, int], Row] = {}
    advice = ""
    for row in rows:
        named, known = "name" if "name" in row.texts else "address", len(problems)
        if (display := _display(row, base, options, problems, skip)) is not None:
            place = (display._core.address, display.id)
            if place in places and not place[0].startswith("sim://"):
                what = f"ID {display.id} on {display.address}"
                problems.append(_duplicate(what, row, "address", places[place]))
            elif other := site.rows.get(display.name):
                problems.append(_duplicate(f"the name {display.name!r}", row, named, other))
            places.setdefault(place, row)
            site.rows.setdefault(display.name, row)
            displays.append(display)
        if len(problems) > known and not file.lower().endswith(".toml"):
            keyword = python_only("columns={'Heading': None} or ")
            advice = (
                "To leave a row out, start it with #. If a column means something else, pass "
                f"{keyword}--column Heading=ignore"
            )
    # A display with a fault would count as unknown to the scenes.
    if findings.scenes and displays and len(displays) == len(rows):
        problems += add_scenes(site, findings.scenes, _members(site, displays))
    if problems or not displays:
        for display in displays:
            display._core.close()
        offer = "" if skip else skipping_advice((d.family, site.rows[d.name]) for d in displays)
        told = "\n".join(filter(None, [describe(file, findings.doubts), offer, advice]))
        raise file_error(file, problems or "it lists no displays", told)
    _warn_of_aliases(site, displays, findings)
    if findings.doubts:
        warnings.warn(describe(file, findings.doubts), stacklevel=4)
    if scenes is not None:
        _load_scenes(scenes, site, displays)
    return displays, site
