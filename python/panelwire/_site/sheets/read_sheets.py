"""Grids of cells, from CSV or xlsx, to displays: picks the tables that list some."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from ..._core import python_only
from ..._errors import SiteProblem
from .. import cell_text
from ..columns import Choices, clean, family_setting, fold, is_unit, mapping_advice
from ..model import MOST_DISPLAYS, TOO_MANY, Findings, Row, TableRead, file_error
from .column_roles import ColumnRoles, assign_roles
from .display_rows import rows_of
from .find_headers import Line, Table, at, find_tables, without_header

_NO_HEADER = "no row has a heading called address (or IP, or Host)"
_MOST_LINES = 2 * MOST_DISPLAYS
_NETWORK = re.compile(r"(?i)\b(patch\w*|switch(es)?|cables?|cabling|vlans?)\b").search
_PAPERWORK = re.compile(r"(?i)\b(?:costs?|costing|pric\w+|budget|contacts?|cover)\b( \w)?").search
_DOMAIN = re.compile(r"(?ai)[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}(?::\d+)?").fullmatch


def _choose() -> str:
    return f"choose it with {python_only('sheet= or ')}--sheet"


@dataclass
class Sheet:
    title: str
    """Empty if the file has only one."""
    lines: list[Line]
    is_hidden: bool = False


def filled_lines(file: str, lines: Iterable[Line]) -> list[Line]:
    """The lines that hold something, cleaned. Equal cells share one string, to save memory."""
    cleaned: dict[str, str] = {}
    found: list[Line] = []
    for number, raw in lines:
        for cell in set(raw).difference(cleaned):
            cleaned[cell] = clean(cell)
        if any(cells := list(map(cleaned.__getitem__, raw))):
            found.append((number, cells))
        if len(found) > _MOST_LINES:
            raise file_error(file, TOO_MANY)
    return found


def _first_address(lines: list[Line]) -> tuple[int, int, str] | None:
    for number, cells in lines:
        for index, text in enumerate(cells):
            if cell_text.holds_address(text):
                return number, index, text
    return None


def _addresses(roles: ColumnRoles) -> set[str]:
    return {text for index in roles.addresses for text in roles.table.column(index)}


def _lists_hosts(roles: ColumnRoles) -> bool:
    """Whether a table is surely one of devices, and no title block, contact list or patch list."""
    addresses = _addresses(roles)
    if any(map(cell_text.is_address, addresses)):
        return True
    headings = {fold(roles.table.headings[index]) for index in roles.addresses}
    if headings == {"port"} or (headings == {"address"} and not any(roles.keys)):
        return any(
            cell_text.is_word(text) and re.search(r"\w\.[^\W\d]{2}", text) for text in addresses
        )
    return any(cell_text.is_word(text) or cell_text.is_damaged(text) for text in addresses)


def _is_title_block(table: Table) -> bool:
    narrow = sum(map(bool, table.headings)) <= 2 or any(h.endswith(":") for h in table.headings)
    is_postal = any(fold(heading) == "address" for heading in table.headings)
    return (
        narrow
        and is_postal
        and not any(cell_text.is_host(at(cells, 0)) for _, cells in table.lines)
    )


def _is_other_sheet(title: str, roles: ColumnRoles, counts: Counter[str]) -> bool:
    """Whether a sheet's name says that it lists something else, and its cells do not gainsay it."""
    if _has_display_columns(roles) or cell_text.is_display(title):
        return False
    if found := _PAPERWORK(title):
        # Contact Centre is a place, if it has addresses of its own.
        own = (cell_text.is_address(text) and counts[text] == 1 for text in _addresses(roles))
        return not (found[1] and any(own))
    return bool(_NETWORK(title) or cell_text.is_other_device(title))


def _pick(
    found: list[tuple[Sheet, ColumnRoles]], findings: Findings
) -> list[tuple[Sheet, ColumnRoles]]:
    """The tables that list displays. Says so when it leaves out one that might."""
    sure = [pair for pair in found if _lists_hosts(pair[1])]
    if not sure:
        return sorted(found, key=lambda pair: sum(map(bool, pair[1].keys)))[-1:] if found else []
    counts = Counter(address for _, roles in sure for address in _addresses(roles))
    sure = [pair for pair in sure if not _is_other_sheet(pair[0].title, pair[1], counts)] or sure
    listed = {
        address for _, roles in sure if _has_display_columns(roles) for address in _addresses(roles)
    }
    picked = [
        pair for pair in sure if _has_display_columns(pair[1]) or not _addresses(pair[1]) <= listed
    ]
    kept = {id(roles) for _, roles in picked}
    named = next((s.title for s, _ in picked if cell_text.names_display(s.title)), None)
    for sheet, roles in found:
        table = roles.table
        is_doubted = named or (len(found) > 1 and cell_text.is_other_device(sheet.title))
        if id(roles) in kept and is_doubted and not cell_text.names_display(sheet.title):
            findings.warn(
                table.line,
                "the rows are taken for displays, though the sheet's name does not say so. To "
                f"read only one sheet, {_choose()}",
                sheet.title,
            )
        is_title = _is_title_block(table) and not _first_address(table.lines)
        if id(roles) not in kept and table.lines and not is_title:
            cure = f"If it lists others, {_choose()}" if sheet.title else "Check its addresses"
            findings.warn(
                table.line,
                f"this table seems to list no further displays, and is left out. {cure}",
                sheet.title,
            )
    return picked


def _has_display_columns(roles: ColumnRoles) -> bool:
    """Whether a table holds what only a display has, such as a monitor ID or a setting."""
    return bool(set(roles.keys) - {None, "name", "mac", "port", "group"})


def _address_offers(lines: list[Line]) -> list[tuple[int, int, str]]:
    """The line and index of each likely column of addresses, best first, and how to use it."""
    above: dict[int, str] = {}
    offers: dict[int, tuple[int, int, str]] = {}
    hosts: dict[int, set[str]] = {}
    for number, cells in lines:
        for index, text in enumerate(cells):
            if (cell_text.is_address(text) or _DOMAIN(text)) and not cell_text.is_mask(text):
                hosts.setdefault(index, set()).add(text)
                if index not in offers:
                    heading = above.get(index, f"column {index + 1}")
                    cure = mapping_advice(heading, "address", f"If {text!r} is a display's")
                    offers[index] = number, index, cure
            elif index not in offers and not (cell_text.is_no_address(text) or is_unit(text)):
                above[index] = text
    # A gateway is the same in every row, or stands once in a title block.
    most = max(map(len, hosts.values()), default=0)
    best = sorted(offers, key=lambda index: -len(hosts[index]))
    return [offers[index] for index in best if len(hosts[index]) > 1 or most == 1][:3]


def _no_header(file: str, sheets: list[Sheet]) -> Exception:
    for sheet in sheets:
        if offers := _address_offers(sheet.lines):
            number, index, _ = offers[0]
            cure = (
                f"The sheet {sheet.title!r} is hidden: {_choose()}"
                if sheet.is_hidden
                else ". ".join(offer for *_, offer in offers)
            )
            return file_error(file, [SiteProblem(number, index + 1, f"{_NO_HEADER}. {cure}")])
    return file_error(file, [SiteProblem(1, 0, _NO_HEADER)])


def _as_read(sheet: Sheet, roles: ColumnRoles) -> TableRead:
    table, columns = roles.table, []
    for index, heading in enumerate(table.headings):
        own = family_setting(heading) if index in roles.undecided else None
        key = "address" if index in roles.addresses else roles.keys[index] or own
        if heading or table.column(index):
            columns.append((table.offset + index + 1, heading, key, bool(own)))
    return TableRead(sheet.title, table.line, columns)


def read_sheets(
    file: str, sheets: list[Sheet], choices: Choices, findings: Findings, can_shift: bool
) -> list[Row]:
    found: list[tuple[Sheet, ColumnRoles]] = []
    for sheet in sheets:
        stray, tables = (sheet.lines, []) if sheet.is_hidden else find_tables(sheet.lines, choices)
        if not tables and not sheet.is_hidden and (bare := without_header(stray, choices)):
            stray, tables = [], [bare]
        for table in tables:
            if (roles := assign_roles(table, choices)).addresses:
                found.append((sheet, roles))
            else:
                stray += table.lines
        if lost := _first_address(stray):
            why = (
                f"is on a hidden sheet, and left out. To read it, {_choose()}"
                if sheet.is_hidden
                else "stands under no address heading, and is left out"
            )
            findings.warn(lost[0], f"{lost[2]!r} {why}", sheet.title)
        elif sheet.is_hidden and any(table.lines for table in find_tables(stray, choices)[1]):
            findings.warn(0, f"it is hidden, and left out. To read it, {_choose()}", sheet.title)
    if not found:
        raise _no_header(file, sheets)
    rows: list[Row] = []
    for sheet, roles in _pick(found, findings):
        for row in rows_of(roles, sheet.title, can_shift):
            rows.append(row)
            if len(rows) > MOST_DISPLAYS:
                raise file_error(file, TOO_MANY)
        findings.add(roles.findings, sheet.title)
        findings.tables.append(_as_read(sheet, roles))
    return rows
