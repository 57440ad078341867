"""Decides what each column of a table is, by its heading and by what stands under it."""

import re
from dataclasses import dataclass, field

from ..._errors import PanelwireError
from ..._model.tables import WRITABLE
from .. import cell_text
from ..columns import (
    Choices,
    address_rank,
    family_setting,
    fold,
    mapping_advice,
    misspelling_message,
    near_family_setting,
    near_key,
)
from ..connection_keys import PARSERS
from ..model import Findings, suits_some_family
from .find_headers import Table

_SWITCH = re.compile(r"(?i)switch|patch|vlan|poe|\bsw\b|outlet|jack")
_TELNET_PORTS = {23, 24}
_MOST_SWITCH_PORTS = 52
_USUAL_IDS = 25


@dataclass
class ColumnRoles:
    table: Table
    keys: list[str | None]
    """The key of each column, or None for a label."""
    addresses: list[int] = field(default_factory=list)
    """The columns that may hold a row's address, best first."""
    findings: Findings = field(default_factory=Findings)
    undecided: list[int] = field(default_factory=list)
    """The columns that are settings in some families, and labels in the rest."""

    def having(self, key: str) -> list[int]:
        return [index for index, own in enumerate(self.keys) if own == key]

    def fault(self, index: int, cause: str) -> None:
        self.findings.fault(self.table.line, self.table.offset + index + 1, cause)

    def warn(self, cause: str) -> None:
        self.findings.warn(self.table.line, cause)


def _fits(key: str, text: str) -> bool:
    if key in WRITABLE:
        # A percentage may be of anything, so it is no sign of a setting.
        return "%" not in text and suits_some_family(key, text)
    try:
        PARSERS.get(key, str)(text)
    except PanelwireError:
        return False
    return True


def _values(table: Table, index: int) -> list[str]:
    return [text for text in table.column(index) if not cell_text.is_placeholder(text)]


def _address(roles: ColumnRoles, chosen: set[int]) -> None:
    table, keys = roles.table, roles.keys
    for index in set(roles.having("port")) - chosen:
        values = _values(table, index)
        # With no other address, Port means the serial port.
        if "address" not in keys or (values and all(map(cell_text.is_serial, values))):
            keys[index] = "address"
    columns = roles.having("address")
    # A column called Address may hold a postal address.
    usable = [
        index
        for index in columns
        if any(
            cell_text.is_address(text) or cell_text.is_word(text) or cell_text.is_damaged(text)
            for text in table.column(index)
        )
    ]
    ranks = {index: address_rank(table.headings[index]) for index in usable or columns[:1]}
    roles.addresses = sorted(ranks, key=ranks.__getitem__)
    for index in columns:
        keys[index] = None
        if index in ranks and any(ranks[other] == ranks[index] for other in ranks if other < index):
            heading = table.headings[index]
            roles.fault(
                index, f"{heading!r} is a second column for address. {mapping_advice(heading)}"
            )


def _resolve_duplicates(roles: ColumnRoles) -> None:
    """Of several columns for one key, keeps the clearly best one, or else reports a fault."""
    headings = roles.table.headings
    for key in set(roles.keys) - {"group", None}:
        if len(columns := roles.having(str(key))) < 2:
            continue
        plain = [index for index in columns if fold(headings[index]) == key]
        best = [index for index in columns if headings[index] == key]
        if key in ("id", "port") and not (best and len(plain) == len(columns)):
            # Beside Monitor ID or TCP port, a bare ID or Port is something else.
            best = [index for index in columns if index not in plain]
        elif key == "name":
            best = best or plain
        elif key != "id":
            best = []
        for index in columns:
            if len(best) == 1 and index != best[0]:
                roles.keys[index] = None
            elif len(best) != 1 and index != columns[0]:
                heading = headings[index]
                roles.fault(
                    index, f"{heading!r} is a second column for {key}. {mapping_advice(heading)}"
                )


def _port(roles: ColumnRoles, index: int) -> None:
    """Checks a column called just Port, which often means the port of the network switch."""
    table = roles.table
    heading, values = table.headings[index], _values(table, index)
    numbers = {PARSERS["port"](text) for text in set(values) if _fits("port", text)}
    small = {number for number in numbers if number <= _MOST_SWITCH_PORTS}
    beside_switch = any(map(_SWITCH.search, table.headings))
    is_telnet = small == {23} and len(values) > 1
    if values and (not numbers or (beside_switch and small == numbers and not is_telnet)):
        roles.keys[index] = None
        table.headings[index] = f"Switch {heading.lower()}"
        roles.warn(
            f"the column {heading!r} is taken for a switch port, and kept as a label. "
            f"{mapping_advice(heading, 'port', 'If it is the TCP port')}"
        )
    elif small - _TELNET_PORTS:
        roles.fault(
            index,
            f"{heading!r} holds {min(small)}, more like a switch port than a TCP port. "
            f"{mapping_advice(heading)}. If it is the TCP port, call it that",
        )


def _id(roles: ColumnRoles, index: int) -> None:
    """Checks a column called just ID, which often means a row or asset number."""
    table = roles.table
    heading, values = table.headings[index], _values(table, index)
    ids = [PARSERS["id"](text) for text in values if _fits("id", text)]
    addresses = table.column(roles.addresses[0]) if roles.addresses else []
    is_first = not any(table.headings[:index])
    if not values or len(set(addresses)) < len(addresses) or len(set(values)) < len(values):
        return
    if (
        not ids
        and heading != "id"
        and all(re.fullmatch(r"\d{4,}|[^\W\d].*\d.*", v) for v in values)
    ):
        roles.keys[index] = None
        table.headings[index] = f"Asset {heading}"
        roles.warn(
            f"the column {heading!r} holds {values[0]!r}, so it is kept as a label, and every "
            "monitor ID is 1. If not, add a column called Monitor ID"
        )
    elif len(ids) > 1 and heading != "id" and (is_first or min(ids) > _USUAL_IDS):
        roles.warn(
            f"the column {heading!r} is taken for the monitor ID, but looks like a row or "
            f"asset number. {mapping_advice(heading, None, 'If it is one')}. "
            "If not, call it Monitor ID"
        )


def _unknown(roles: ColumnRoles, index: int) -> None:
    """A heading that is no key: a label, unless it is a misspelt key."""
    heading, values = roles.table.headings[index], _values(roles.table, index)
    key = near_key(heading)
    if fold(heading) == "device" and "name" not in roles.keys:
        kinds = {"display", "screen", "monitor", "tv"}
        if len({text.casefold() for text in values} - kinds) == len(values):
            roles.keys[index] = "name"
    elif key == "address":
        if not roles.addresses:
            roles.fault(index, misspelling_message(heading, key))
    elif key and key in roles.keys and key not in WRITABLE:
        return
    elif key and (not values or any(_fits(key, text) for text in set(values))):
        roles.fault(index, misspelling_message(heading, key))
    elif key:
        roles.warn(
            f"the column {heading!r} is nearly {key}, but {values[0]!r} is no {key}, so it is "
            "kept as a label"
        )
    elif "id" not in roles.keys and re.search(r"(?i)\bid\b", heading.replace("_", " ")):
        roles.warn(
            f"the column {heading!r} is taken for a label. With no id column, every monitor ID "
            f"is 1. {mapping_advice(heading, 'id', 'If it holds them')}"
        )


def assign_roles(table: Table, choices: Choices) -> ColumnRoles:
    names = [heading or f"column {table.offset + n}" for n, heading in enumerate(table.headings, 1)]
    chosen = {index for index, name in enumerate(names) if choices.take(name)}
    keys = [choices.key(name) for name in names]
    taken = {keys[index] for index in chosen} - {"group"}
    roles = ColumnRoles(
        table,
        [None if key in taken and index not in chosen else key for index, key in enumerate(keys)],
    )
    for index in chosen:
        table.headings[index] = names[index]
    _address(roles, chosen)
    _resolve_duplicates(roles)
    for index, heading in enumerate(table.headings):
        if index in chosen or not heading:
            continue
        if keys[index] is None:
            if not family_setting(heading):
                _unknown(roles, index)
            if roles.keys[index] is None and near_family_setting(heading):
                roles.undecided.append(index)
        elif roles.keys[index] == fold(heading) == "port":
            _port(roles, index)
        elif roles.keys[index] == fold(heading) == "id":
            _id(roles, index)
    return roles
