"""Writes site files, so that a failure never costs the file that was there."""

import os
import secrets
import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path

from .._display.base import BaseDisplay
from .._errors import SiteFileError
from .._model.checks import PathOrText
from .._model.convert import spell
from .._results.csv_text import csv_text
from . import writing
from .load import read_rows
from .model import file_error

SUFFIXES = (".toml", ".csv", ".xlsx")


def check_target(path: PathOrText) -> None:
    """Fails before the displays are read, if the file could not be written afterwards."""
    target = Path(path)
    if target.suffix.lower() not in SUFFIXES:
        raise file_error(path, f"its name must end in {', '.join(SUFFIXES)}")
    if not os.path.isdir(target.parent) or os.path.isdir(target):
        raise file_error(path, "cannot write it: its folder does not exist, or it is a folder")


def earlier_settings(path: PathOrText) -> dict[str, set[str]]:
    """The keys that the site file now at `path`, if there is one, has for each named display."""
    try:
        rows = read_rows(os.fspath(path), None, []) if os.path.isfile(path) else []
    except SiteFileError:
        return {}
    return {row.cells["name"].text: set(row.cells) for row in rows if "name" in row.cells}


def partial_path(path: PathOrText) -> Path:
    return Path(path).with_suffix(f".partial{Path(path).suffix}")


def row_of(
    display: BaseDisplay, labels: Mapping[str, str], values: Mapping[str, object]
) -> dict[str, object]:
    baudrate = display._core.baudrate if display._core.is_serial else None
    reach = {
        "address": display.address,
        "id": display.id,
        "family": display.family,
        "mac": display.mac,
        "baudrate": baudrate,
    }
    settings = {
        name: value if type(value) is int else spell(name, value) for name, value in values.items()
    }
    row = {"name": display.name, **reach, **labels, **settings}
    return {key: value for key, value in row.items() if value is not None}


def save(path: PathOrText, rows: Sequence[Mapping[str, object]]) -> None:
    check_target(path)
    columns = list(dict.fromkeys(key for row in rows for key in row))
    table: list[Sequence[object]] = [
        columns,
        *([row.get(key, "") for key in columns] for row in rows),
    ]
    match Path(path).suffix.lower():
        case ".toml":
            data = writing.toml_text(rows).encode()
        case ".csv":
            # Excel reads UTF-8 only after a byte-order mark.
            data = csv_text(table).encode("utf-8-sig")
        case _:
            data = writing.xlsx_bytes(table)
    write_atomically(path, data)


def write_atomically(path: PathOrText, data: bytes) -> None:
    target = Path(os.path.realpath(path))
    draft = target.parent / f".panelwire-{secrets.token_hex(8)}.tmp"
    try:
        if target.exists() and not target.is_file():
            raise OSError(0, "it is not a plain file")
        try:
            with open(draft, "xb") as stream:
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            os.replace(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise file_error(path, f"cannot write it: {error.strerror}") from None
