"""Opens a site file, checks the whole of it, and makes its displays."""

import os
import re
from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from .. import _core
from .._display.base import BaseDisplay
from .._errors import InvalidValueError, SiteProblem
from .._model import checks
from . import csv_file, toml_file
from .decoding import decode
from .model import MOST_BYTES, Row, Site, file_error, problems_for

D = TypeVar("D", bound=BaseDisplay)


def read_rows(file: str, encoding: str | None, problems: list[SiteProblem]) -> list[Row]:
    try:
        with open(file, "rb") as stream:
            data = stream.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        raise file_error(file, f"cannot read it: {getattr(error, 'strerror', error)}") from None
    if len(data) > MOST_BYTES:
        raise file_error(file, f"it is larger than {MOST_BYTES // 2**20} MB")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise file_error(
            file, "it is an old .xls workbook, or has a password. Save it as plain .xlsx or CSV"
        )
    if data.startswith(b"PK\x03\x04"):
        from . import xlsx_file

        return xlsx_file.read(file, data, problems)
    reader = toml_file if file.lower().endswith(".toml") else csv_file
    rows: list[Row] = reader.read(file, decode(file, data, encoding), problems)
    return rows


def _whole(name: str, low: int, high: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        # 1.0 from a spreadsheet; 9,600 only where no small number could be meant.
        plain = re.sub(r"[.,]00?$", "", text)
        plain = re.sub(r"[., ](?=\d{3}$)", "", plain) if name == "baudrate" else plain
        return checks.whole(
            name, int(plain) if re.fullmatch(r"[0-9]{1,9}", plain) else text, low, high
        )

    return parse


def _mac(text: str) -> str | None:
    return BaseDisplay("localhost", mac=text).mac


def _address(text: str) -> str:
    if not text:
        raise InvalidValueError("the address is missing")
    return text


_PARSERS: dict[str, Callable[[str], Any]] = {
    "name": str,
    "address": _address,
    "port": _whole("port", 1, 65535),
    "id": _whole("id", 0, 255),
    "family": _core.family_key,
    "baudrate": _whole("baudrate", 50, 4_000_000),
    "mac": _mac,
    "warm_up": partial(checks.duration, "warm_up"),
}


def _with_port(address: str, port: int) -> str:
    """The address with this port, unless it can take none."""
    host = address.rpartition("://")[2]
    if re.fullmatch(r"(?i)[^:]*:\d+|\[.*\]:\d+|com\d+|.*[/\\].*|", host):
        return address
    return f"[{host}]:{port}" if ":" in host and "[" not in host else f"{address}:{port}"


def _display(
    row: Row, base: type[D], options: checks.Options, problems: list[SiteProblem]
) -> D | None:
    """Takes the cells that describe the display out of the row, which leaves its settings."""
    given: dict[str, Any] = {}
    where, known = row.cells["address"], len(problems)
    for key, parse in _PARSERS.items():
        if cell := row.cells.pop(key, None):
            try:
                given[key] = parse(cell.text)
            except InvalidValueError as error:
                problems.append(cell.problem(error))
    if group := row.cells.pop("group", None):
        row.labels = {"group": group.text} | row.labels
    sound = len(problems) == known
    family, port = given.pop("family", None), given.pop("port", None)
    problems.extend(problems_for(family, row.cells))
    if "address" not in given:
        return None
    if port:
        given["address"] = _with_port(given["address"], port)
        if not given["address"].endswith(f":{port}"):
            problems.append(
                where.problem(
                    f"{where.text!r} is a serial port or has a port already, yet the port "
                    f"column says {port}"
                )
            )
    try:
        display = base._class_of(family)(**{**options, **given})
    except InvalidValueError as error:
        problems.append(where.problem(error))
        return None
    return display if sound else None


def load(
    path: checks.PathOrText, encoding: str | None, base: type[D], options: checks.Options
) -> tuple[list[D], Site]:
    file = checks.text("path", os.fspath(path) if isinstance(path, os.PathLike) else path)
    # A wrong option is the caller's fault, and not that of every row.
    base("localhost", **options)
    problems: list[SiteProblem] = []
    displays: list[D] = []
    site = Site(file)
    lines: dict[tuple[str, int], int] = {}
    for row in read_rows(file, checks.optional_text("encoding", encoding), problems):
        where, named = row.cells["address"], row.cells.get("name")
        if (display := _display(row, base, options, problems)) is None:
            continue
        place = (display._core.address, display.id)
        if place in lines and not place[0].startswith("sim://"):
            problems.append(
                where.problem(f"ID {display.id} on {display.address} is on line {lines[place]} too")
            )
        elif other := site.rows.get(display.name):
            problems.append(
                (named or where).problem(f"the name {display.name!r} is on line {other.line} too")
            )
        lines.setdefault(place, row.line)
        site.rows.setdefault(display.name, row)
        displays.append(display)
    if problems or not displays:
        for display in displays:
            display._core.close()
        raise file_error(file, problems or "it lists no displays")
    return displays, site
