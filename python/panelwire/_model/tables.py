"""The families' tables, as the native module gives them."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from .. import _core
from .._core import DEFAULT_PORT as DEFAULT_PORT
from .._errors import UnsupportedError

if TYPE_CHECKING:
    from .._core import SettingRow as SettingRow

TABLES = {table["key"]: table for table in _core.tables()}
ANY_FAMILY = next(iter(TABLES))
"""Serves for `power`, which is spelt alike in all."""
NAMED = {key: table["settings"] + table["aliases"] for key, table in TABLES.items()}
"""Each family's row for every name that it takes."""
ALIASES = {row["holds"]["name"] for table in TABLES.values() for row in table["aliases"]}
"""Other names for settings, which are in no status or backup."""
_ROWS = [row for rows in NAMED.values() for row in rows]
_ACTIONS = [action for table in TABLES.values() for action in table["actions"]]

HOLDS = [row["holds"] for row in _ROWS] + [p for action in _ACTIONS for p in action["parameters"]]
"""What every setting and every parameter of every family holds."""
KINDS = {row["holds"]["name"]: row["holds"]["kind"] for row in _ROWS}
SETTINGS = list(KINDS)
WRITABLE = list(dict.fromkeys(row["holds"]["name"] for row in _ROWS if row["write"] is not None))
PARAMETERS = {
    action["name"]: [p["name"] for p in action["parameters"]]
    for action in sorted(_ACTIONS, key=lambda action: len(action["parameters"]))
}
"""For each action, the parameters of the family that has most."""


def suggestion(wrong: str, names: list[str]) -> str:
    """A sentence that offers the nearest right name, if one is near."""
    near = _core.nearest(ascii(wrong)[1:-1], names)
    return f" Did you mean {near}?" if near else ""


def require_known(
    names: Iterable[object], known: list[str] = SETTINGS, what: str = "setting"
) -> None:
    """Fails for a name that no family at all has."""
    for name in names:
        if name not in known:
            raise UnsupportedError(f"there is no {what} {name!r}.{suggestion(str(name), known)}")
