"""Decides what each column of a table is, by its heading and by what stands under it."""

import re
from collections import Counter
from dataclasses import dataclass, field

from ..._errors import PanelwireError
from ..._model.tables import WRITABLE
from .. import cell_text
from ..columns import (
    Choices,
    address_rank,
    either_advice,
    family_setting,
    fold,
    mapping_advice,
    misspelling_message,
    near_family_setting,
    near_key,
    without_remark,
)
from ..connection_keys import PARSERS
from ..model import Findings, suits_some_family
from .find_headers import Table, at
from .label_doubts import Lacks

_SWITCH = re.compile(r"(?i)switch|patch|vlan|poe|\bsw\b|outlet|jack")
_TELNET_PORTS = {23, 24}
_MOST_SWITCH_PORTS = 52
_USUAL_IDS = 25
_FEWEST_SAVED = 5
_DEVICE_NAME = re.compile(r"device|(device|monitor|panel|tv)name").fullmatch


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

    names: list[str] = field(default_factory=list)
    """What `columns=` calls each column: its heading, or its number if that is no help."""

    percentages: set[int] = field(default_factory=set)
    """The columns whose heading gives the percent sign for their numbers."""

    @property
    def is_backup(self) -> bool:
        """Whether it starts as a backup does, so that every row is a display, and was reached."""
        headings = self.table.headings
        return headings[:3] == ["name", "address", "id"] and "family" in headings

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


def _could_be(key: str, values: list[str]) -> bool:
    if key == "name":
        return len(set(values)) == len(values) and not any(
            cell_text.is_display(text) or cell_text.is_number(text) for text in values
        )
    return any(_fits(key, text) for text in set(values))


def _rivals(roles: ColumnRoles, key: str, columns: list[int]) -> None:
    headings = roles.table.headings
    offers = ". ".join(
        mapping_advice(roles.names[index], key, f"To use column {roles.table.offset + index + 1}")
        for index in columns[:5]
    )
    first, second = (headings[index] for index in columns[:2])
    roles.fault(columns[1], f"{second!r} is a second column for {key}, beside {first!r}. {offers}")


def _address(roles: ColumnRoles, chosen: set[int]) -> None:
    table, keys = roles.table, roles.keys
    for index in set(roles.having("port")) - chosen:
        values = _values(table, index)
        # With no other address, Port means the serial port, unless it holds numbers.
        is_tcp = values and all(_fits("port", text) for text in values)
        if ("address" not in keys and not is_tcp) or (
            values and all(map(cell_text.is_serial, values))
        ):
            keys[index] = "address"
    columns = roles.having("address")
    for index in columns:
        keys[index] = None
    # A column called Address may hold a postal address, or a monitor ID.
    usable = [
        index
        for index in columns
        if any(
            cell_text.is_address(text) or cell_text.is_word(text) or cell_text.is_damaged(text)
            for text in table.column(index)
        )
    ]
    literal = {index for index in usable if any(map(cell_text.is_address, table.column(index)))}
    own = [index for index in literal if cell_text.names_display(table.headings[index])]
    ranks: dict[int, list[int]] = {}
    for index in usable or columns[:1]:
        # Beside Display IP, a bare IP in the same row is that of something else.
        if not (len(own) == 1 and index in literal and _clash(table, own[0], index)):
            ranks.setdefault(address_rank(table.headings[index]), []).append(index)
    for _, equals in sorted(ranks.items()):
        # Of equals, only Address has another meaning: a street's name is no rival.
        hosts = [
            index
            for index in equals
            if fold(table.headings[index]) != "address"
            or any(map(cell_text.is_host, table.column(index)))
        ]
        if len(best := hosts or equals) > 1:
            _rivals(roles, "address", best)
        roles.addresses += best


def _clash(table: Table, one: int, other: int) -> bool:
    """Whether some row has two different network addresses in these columns."""
    pairs = ({at(cells, one), at(cells, other)} for _, cells in table.lines)
    return any(
        len(pair) == 2 and all(cell_text.is_address(t) and not cell_text.is_serial(t) for t in pair)
        for pair in pairs
    )


def _resolve_duplicates(roles: ColumnRoles) -> None:
    """Of several columns for one key, keeps the clearly best one, or else reports a fault."""
    headings = roles.table.headings
    for key in filter(None, set(roles.keys) - {"group"}):
        if len(columns := roles.having(key)) < 2:
            continue
        plain = {index for index in columns if fold(headings[index]) == key}
        best = [index for index in columns if headings[index] == key]
        if key in ("id", "port") and not (best and len(plain) == len(columns)):
            # Beside Monitor ID or TCP port, a bare ID or Port is something else.
            best = [index for index in columns if index not in plain]
        elif key == "name":
            best = best or sorted(plain)
        elif key != "id":
            best = []
        if len(best) != 1:
            best = [i for i in best or columns if _could_be(key, _values(roles.table, i))]
        if len(best) != 1:
            _rivals(roles, key, best or columns)
        for index in set(columns) - {(best or columns)[0]}:
            roles.keys[index] = None


def _port(roles: ColumnRoles, index: int) -> None:
    """Checks a column called just Port, which often means the port of the network switch."""
    table = roles.table
    heading, values = table.headings[index], _values(table, index)
    numbers = {PARSERS["port"](text) for text in set(values) if _fits("port", text)}
    small = {number for number in numbers if number <= _MOST_SWITCH_PORTS}
    # Beside a column of likelier TCP ports, small numbers are something else too.
    lacks = Lacks([""], set(), True)
    beside_switch = any(map(_SWITCH.search, table.headings)) or any(
        lacks.filled_by(other, _values(table, at), False) == "port"
        for at, other in enumerate(table.headings)
        if small and roles.keys[at] is None
    )
    is_telnet = small == {23} and len(values) > 1
    if values and (not numbers or (beside_switch and small == numbers and not is_telnet)):
        roles.keys[index] = None
        table.headings[index] = f"Switch {heading.lower()}"
        offer = f". {mapping_advice(heading, 'port', 'If it is the TCP port')}" if numbers else ""
        roles.warn(f"the column {heading!r} is taken for a switch port, and kept as a label{offer}")
    elif small - _TELNET_PORTS:
        roles.fault(
            index,
            f"{heading!r} holds {min(small)}, more like a switch port than a TCP port. "
            f"{either_advice(heading, 'port')}",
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
            f"asset number. {either_advice(heading, 'id')}"
        )


def _unknown(roles: ColumnRoles, index: int, present: set[str | None]) -> bool:
    """A heading that is no key is a label, unless it is a misspelt key. True if that is said."""
    heading, values = roles.table.headings[index], _values(roles.table, index)
    key = near_key(heading)
    if _DEVICE_NAME(fold(heading)):
        if "name" not in present and _could_be("name", values):
            roles.keys[index] = "name"
            present.add("name")
        return False
    if not key or key == "address" or (key in present and key not in WRITABLE):
        return False
    if not values or _could_be(key, values):
        roles.fault(index, misspelling_message(roles.names[index], key))
    else:
        roles.warn(f"the column {heading!r} is kept as a label, since {values[0]!r} is no {key}")
    return True


def _first_keys(table: Table, choices: Choices) -> tuple[ColumnRoles, set[int]]:
    """What the headings say, and which columns the user has settled."""
    roles, chosen = ColumnRoles(table, []), set()
    counts = Counter(map(fold, table.headings))
    for index, heading in enumerate(table.headings):
        name = f"column {table.offset + index + 1}"
        roles.names.append(heading if heading and counts[fold(heading)] == 1 else name)
        mapped = next(filter(choices.take, filter(None, [roles.names[index], heading])), None)
        roles.keys.append(choices.key(mapped or heading))
        if mapped:
            chosen.add(index)
            table.headings[index] = heading or name
    taken = {roles.keys[index] for index in chosen} - {"group"}
    plain = set(roles.keys)
    for index, heading in enumerate(table.headings):
        if index in chosen:
            continue
        if roles.keys[index] in taken:
            roles.keys[index] = None
        elif (key := choices.likely_key(heading)) and key not in plain:
            values = _values(table, index)
            roles.keys[index] = key if not values or _could_be(key, values) else None
            if key in WRITABLE and "%" in heading:
                roles.percentages.add(index)
    return roles, chosen


def _completed(roles: ColumnRoles, index: int, key: str) -> int | None:
    """The key's own column, if this one is filled only in rows where that is empty."""
    for own in roles.having(key):
        if _values(roles.table, own) and all(
            not text or cell_text.is_placeholder(text)
            for text in (at(cells, own) for _, cells in roles.table.lines if at(cells, index))
        ):
            return own
    return None


def _doubt(roles: ColumnRoles, index: int, lacks: Lacks, gaps: Lacks) -> None:
    """Warns of a label that could hold a key which all rows lack, or only those that it fills."""
    heading, values = roles.table.headings[index], _values(roles.table, index)
    name, key = roles.names[index], gaps.filled_by(heading, values, index == 0)
    if key and (own := _completed(roles, index, key)) is not None:
        # A mapping would lose the cells of the other column.
        move = f"If so, move its cells under {roles.names[own]!r}"
        cure = f". {move}. {mapping_advice(name)}"
    elif key := lacks.filled_by(heading, values, index == 0):
        cure = ", so every monitor ID is 1. " if key == "id" and key not in roles.keys else ". "
        is_ready = _could_be(key, values)
        cure += either_advice(name, key) if is_ready else f"Write it in decimal, under {key}"
    else:
        return
    roles.warn(f"the column {name!r} could hold each display's {key}, but is kept as a label{cure}")


def assign_roles(table: Table, choices: Choices) -> ColumnRoles:
    roles, chosen = _first_keys(table, choices)
    keys = list(roles.keys)
    _address(roles, chosen)
    _resolve_duplicates(roles)
    present, labels = set(roles.keys), []
    for index, heading in enumerate(table.headings):
        key = roles.keys[index]
        if index in chosen:
            continue
        if key is None:
            is_unknown = keys[index] is None and not choices.key(heading)
            if is_unknown and not family_setting(heading) and _unknown(roles, index, present):
                continue
            if is_unknown and roles.keys[index] is None and near_family_setting(heading):
                roles.undecided.append(index)
            is_open = choices.key(heading) in (None, "address", "port", "id")
            if is_open and roles.keys[index] is None and not family_setting(heading):
                labels.append(index)
        elif key == fold(without_remark(heading)) == "port":
            _port(roles, index)
        elif key == fold(without_remark(heading)) == "id":
            _id(roles, index)
    is_saved = roles.is_backup and len(present.intersection(WRITABLE)) >= _FEWEST_SAVED
    if roles.addresses and not is_saved and not roles.findings.faults:
        main = roles.addresses[0]
        # A bare ID may be a row's number, so it leaves room for another.
        settled = {keys[index] for index in chosen} | {
            key
            for index, key in enumerate(roles.keys)
            if key and _values(table, index) and table.headings[index] not in ("ID", "Id")
        }
        spare = {index for index in roles.addresses[1:] if not _clash(table, main, index)}
        lacks = Lacks(table.column(main), settled, "id" in roles.keys)
        gaps = Lacks(table.column(main), {"address"}, False)
        for index in sorted(set(labels) - spare - {main}):
            _doubt(roles, index, lacks, gaps)
    return roles
