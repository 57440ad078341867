"""Tells the displays in a table from its remarks, sections and totals, and reads them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from .. import cell_text
from ..columns import family_setting, fold
from ..model import Row, suits_some_family
from .column_roles import ColumnRoles
from .find_headers import Line, at

# A row that is commented out. #1 is a name, and #N/A or #REF! is a spreadsheet's error.
_COMMENT = re.compile(r"#(?!\d+(?![\d.])|[A-Z/0]+[!?]$|N/A$)|//")
_ID_AT_HOST = re.compile(r"(\d{1,3})@(\S+)").fullmatch
_MAKE = re.compile(r"(?i)samsung|philips|iiyama|(?:ag ?)?neovo|\b(?:nec|sharp|lg)\b")
_KINDS = {"type", "devicetype", "device", "category", "role", "kind", "equipment"}


@dataclass
class _Columns:
    """Where the cells of a table's rows stand."""

    sheet: str
    numbers: dict[str, int]

    def place(self, row: Row, key: str) -> tuple[int, int]:
        return row.line, self.numbers.get(key, 0)

    def is_default(self, row: Row, key: str) -> bool:
        return False


@lru_cache(maxsize=4096)
def _value(key: str, text: str) -> str:
    """A cell's text, or nothing for a placeholder."""
    if key in ("name", "group"):
        return text
    # An ID or a port that is still to be decided must not become the default.
    if key in ("id", "port"):
        return "" if cell_text.is_nothing(text) else text
    return "" if key == "mac" and cell_text.is_no_address(text) else cell_text.setting_text(text)


def _kind_columns(roles: ColumnRoles) -> dict[int, set[str]]:
    """For each column that says what a row is, its cells that say something else than a display."""
    kinds = {}
    for index, heading in enumerate(roles.table.headings):
        key, is_kind = roles.keys[index], fold(heading) in _KINDS
        if key not in (None, "name") or index in roles.addresses:
            continue
        values = set(roles.table.column(index))
        # Under any heading, a column in which some rows say "display" tells what the others are.
        says = cell_text.names_display if is_kind else cell_text.is_display
        if key is None and any(map(says, values)):
            others = {
                text
                for text in values
                if not (cell_text.names_display(text) or cell_text.is_placeholder(text))
            }
        elif key is None and any(map(_MAKE.fullmatch, values)):
            # So does one in which some rows have a make that can be controlled.
            others = {t for t in values if not (_MAKE.search(t) or cell_text.is_placeholder(t))}
        else:
            others = set()
        if is_kind or key:
            others |= {
                text
                for text in values
                if cell_text.is_other_device(text)
                and (is_kind or not cell_text.names_display(text))
            }
        if others:
            kinds[index] = others
    return kinds


class _Reader:
    def __init__(self, roles: ColumnRoles, sheet: str, can_shift: bool) -> None:
        self._roles, self._table, self._can_shift = roles, roles.table, can_shift
        self._warn = roles.findings.warn
        headings = self._table.headings
        self._headed = [index for index, heading in enumerate(headings) if heading]
        self._kinds = {} if roles.is_backup else _kind_columns(roles)
        numbers = {key: self._table.offset + n for n, key in enumerate(roles.keys, 1) if key}
        # The proper spelling goes first, as that is the one that a backup writes.
        undecided = sorted(
            roles.undecided, key=lambda i: family_setting(headings[i]) != headings[i]
        )
        self._undecided = tuple(headings[index] for index in undecided)
        for index in undecided:
            key = family_setting(headings[index]) or headings[index]
            numbers.setdefault(key, self._table.offset + index + 1)
        self._places = {
            index: _Columns(sheet, numbers | {"address": self._table.offset + index + 1})
            for index in roles.addresses
        }
        self._has_addresses = any(map(cell_text.is_address, self._table.column(roles.addresses[0])))
        self._masks = {
            number
            for number, cells in self._table.lines
            if cell_text.is_mask(at(cells, roles.addresses[0]))
        }
        self._beyond = self._headed[-1] + 1
        # Filled in every row, it is a column that lacks only its heading.
        self._is_ragged = self._beyond >= len(headings) or not (
            1 < len(self._table.column(self._beyond)) == len(self._table.lines)
        )

    def _address_column(self, cells: list[str]) -> int:
        columns = self._roles.addresses
        if len(columns) == 1:
            return columns[0]
        filled = [index for index in columns if at(cells, index)]
        return next(
            (i for i in filled if not cell_text.is_no_address(cells[i])), (filled or columns)[0]
        )

    def _blocks(self) -> Iterator[list[Line]]:
        """The runs of lines between blank ones."""
        block: list[Line] = []
        for line in self._table.lines:
            if block and line[0] > block[-1][0] + 1:
                yield block
                block = []
            block.append(line)
        yield block

    def _is_other_table(self, block: list[Line]) -> bool:
        """Whether lines that stand apart are another table, such as a legend or the costs."""
        addresses = [at(cells, self._address_column(cells)) for _, cells in block]
        return (
            self._has_addresses
            and len(block) > 1
            and not any(
                cell_text.is_host(text)
                or cell_text.is_damaged(text)
                or cell_text.holds_address(text)
                for text in addresses
            )
            and not all(map(cell_text.is_word, addresses))
        )

    def _is_display(self, number: int, cells: list[str], address: str) -> bool:
        first = next(filter(None, cells))
        if _COMMENT.match(cells[0] or first) and (
            cells[0] or not any(self._table.headings[: cells.index(first)])
        ):
            if address and (
                address != first or sum(map(bool, cells)) > 1 or cell_text.holds_address(first)
            ):
                self._warn(
                    number,
                    f"{first!r} is commented out, and left out. If the # is part of a name, "
                    "write '#",
                )
            elif cell_text.holds_address(" ".join(cells)):
                self._warn(number, f"{first!r} is commented out, and left out")
            return False
        if cell_text.is_mask(address):
            self._warn(number, f"{address!r} is a subnet mask, and is left out")
            return False
        if cell_text.is_address(address) and address != "0.0.0.0":
            return True
        filled = [
            text
            for text, heading in zip(cells, self._table.headings, strict=False)
            if text and heading
        ]
        if not filled:
            if found := next(filter(cell_text.holds_address, cells), None):
                self._warn(number, f"{found!r} has no heading, so it is left out")
            return False
        if cell_text.is_total(filled[0]) and not any(map(cell_text.is_host, filled)):
            return False
        if address and cell_text.is_no_address(address):
            self._warn(
                number,
                f"{filled[0]!r} is left out, since its address is {address!r}. Give it a "
                "fixed address, or a host name",
            )
            return False
        if len(filled) == 1 and self._is_section(filled[0], address):
            self._warn(
                number,
                f"{filled[0]!r} is taken for a section or a note. If it is a display, give it "
                "an address",
            )
            return False
        if self._has_addresses and cell_text.is_word(address) and not cell_text.is_host(address):
            self._warn(
                number, f"{address!r} is taken for a host name. If it is none, start the row with #"
            )
        return True

    def _is_section(self, text: str, address: str) -> bool:
        """Whether the only cell of a row is a section's title or a note."""
        if cell_text.is_address(text) or (address and re.match(r"\d+[.,]\d|\d{6}", text)):
            return False
        if not address or not cell_text.is_word(text):
            return not (address and cell_text.holds_address(text))
        is_name = cell_text.is_host(text) and not cell_text.is_section(text)
        return self._has_addresses and len(self._headed) > 1 and not is_name

    def _is_shifted(self, cells: list[str]) -> bool:
        """Whether the cell after the last heading was pushed there by a comma, and is no note."""
        text = at(cells, self._beyond)
        if not (text and self._can_shift and self._is_ragged):
            return False
        last = self._roles.keys[self._beyond - 1]
        return bool(
            cell_text.is_number(text)
            or cell_text.is_address(text)
            or (last and suits_some_family(last, text))
            or (self._beyond == len(self._table.headings) and (last == "group" or " " not in text))
        )

    def _row(self, number: int, cells: list[str], address: int) -> Row:
        row = Row(
            number, self._places[address], {"address": at(cells, address)}, {}, self._undecided
        )
        keys, texts, width = self._roles.keys, row.texts, len(self._table.headings)
        if cells[0].startswith("'#"):
            cells = [cells[0][1:], *cells[1:]]
        for index, text in enumerate(cells):
            if not text or index == address:
                continue
            if index < width and (key := keys[index]):
                if key == "group" and key in texts:
                    texts[key] += f", {text}"
                elif value := _value(key, text):
                    is_share = index in self._roles.percentages and value.isdigit()
                    texts[key] = f"{value}%" if is_share else value
                continue
            label = at(self._table.headings, index)
            if not label and cell_text.is_address(text):
                self._warn(number, f"{text!r} has no heading, so it is kept as a label")
            if not label or label in row.labels:
                label = f"{label or 'column'} {self._table.offset + index + 1}"
            row.labels[label] = text
        if found := _ID_AT_HOST(texts["address"]):
            texts["address"] = found[2]
            if texts.setdefault("id", found[1]).lstrip("0") != found[1].lstrip("0"):
                cause = f"{found[0]!r} has an ID, yet the id column says {texts['id']}"
                self._roles.findings.fault(*row.source.place(row, "address"), cause)
        return row

    def _check(self, number: int, cells: list[str], address: int) -> None:
        if self._is_shifted(cells):
            self._roles.findings.fault(
                number,
                self._table.offset + self._beyond + 1,
                f"{cells[self._beyond]!r} has no heading. Give it one, or put quotes round a "
                "value with commas",
            )
        for index in self._roles.addresses:
            if index != address and cell_text.is_serial(at(cells, index)):
                self._warn(
                    number,
                    f"{cells[address]} is used, and not {cells[index]}. To use the serial "
                    "port, empty the other cell",
                )
        for index, others in self._kinds.items():
            if at(cells, index) in others:
                self._warn(
                    number,
                    f"{cells[index]!r} is taken for a display. If it is none, start the row with #",
                )
                return
        if cells[address].endswith((".1", ".254")) and self._masks & {number - 1, number + 1}:
            self._warn(
                number,
                f"{cells[address]!r} is taken for a display, though beside a subnet mask it looks "
                "like a gateway. If it is none, start the row with #",
            )

    def rows(self) -> Iterator[Row]:
        for count, block in enumerate(self._blocks()):
            if count and self._is_other_table(block):
                self._warn(
                    block[0][0], f"the lines up to {block[-1][0]} hold no address, and are left out"
                )
                continue
            for number, cells in block:
                address = self._address_column(cells)
                if self._is_display(number, cells, at(cells, address)):
                    self._check(number, cells, address)
                    yield self._row(number, cells, address)


def rows_of(roles: ColumnRoles, sheet: str, can_shift: bool) -> Iterator[Row]:
    """The table's displays. With `can_shift`, as in CSV, a stray separator may have moved cells."""
    return _Reader(roles, sheet, can_shift).rows()
