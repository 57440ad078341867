"""Whether a column that was left as a label could hold the displays' address, port or ID."""

import re

from .. import cell_text
from ..columns import names_other_equipment

# Words only excuse a column, or widen what its numbers may be. One that is missing costs a warning.
_QUANTITY = re.compile(
    r"(?i)room|floor|level|zone|building|store|rack|\brow|\bcol(umn)?s?\b|position|\bitem|qty|quant"
    r"|count|size|inch|width|height|weight|resol|cost|price|total|year|\bage\b|hours|warranty|phone"
    r"|zip|post|order|serial ?(n|$)|s/n|model|version|firmware|hdmi|watt|[(\[](k?w|v|nits|[mc]m|kg)"
).search
_SAYS_PORT = re.compile(r"(?i)port|tcp").search
_SAYS_ID = re.compile(r"(?i)(?<![a-z])id\b|(?-i:[a-z]I[dD])\b|add?r").search
_WHOLE = re.compile(r"([0-9]{1,5})(?:[.,]00?)?").fullmatch
_SPELT_ID = re.compile(r"(?i)(?:0x|id ?|#)[\da-f]{1,3}|[\da-f]{1,2}h?").fullmatch
# Cells that say what they are, under any heading.
_OWN_PORT = re.compile(r"(?i)(?:tcp\W*|:)\d{2,5}|\d{2,5}\W*tcp\)?|port\W*\d{4,5}").fullmatch
_OWN_ID = re.compile(r"(?i)0x[\da-f]{1,2}|id[ :=#]*\d{1,3}").fullmatch
_YEARS = range(2010, 2041)
_SMALLEST_SCREEN = 32


def _is_reachable(text: str) -> bool:
    """Whether it is an address, and no mask or version such as 1.0.4.2."""
    is_other = cell_text.is_mask(text) or re.match(r"\d\.", text)
    return bool(cell_text.is_address(text) and not is_other)


class Lacks:
    """What the rows of a table lack, given their addresses and the keys that are settled."""

    def __init__(self, addresses: list[str], settled: set[str | None], has_id: bool) -> None:
        self._distinct = len(set(addresses))
        self._is_shared = self._distinct < len(addresses)
        self._has_id = has_id
        self._address = "address" not in settled
        self._id = "id" not in settled and not all("@" in text for text in addresses)
        self._port = "port" not in settled and not all(
            cell_text.is_serial(text) or re.search(r"[^:]:\d+$|^sim:", text) for text in addresses
        )

    def filled_by(self, heading: str, values: list[str], is_first: bool) -> str | None:
        """The key that a column with this heading and these cells could give."""
        if not values or names_other_equipment(heading):
            return None
        if 2 * sum(map(_is_reachable, values)) >= len(values):
            # The same in every row, it is a gateway or a server.
            is_common = len(set(values)) == 1 < min(len(values), self._distinct)
            return "address" if self._address and not is_common else None
        if self._port and 2 * len(list(filter(_OWN_PORT, values))) > len(values):
            return "port"
        if self._id and not self._has_id and 2 * len(list(filter(_OWN_ID, values))) > len(values):
            return "id"
        numbers = [int(found[1]) for found in map(_WHOLE, values) if found]
        says_port, says_id = _SAYS_PORT(heading), _SAYS_ID(heading)
        if 2 * len(numbers) <= len(values):
            is_id = says_id and self._id and not self._has_id and any(map(_SPELT_ID, values))
            return "id" if is_id else None
        if _QUANTITY(heading) and not (says_port or says_id):
            return None
        lowest = 53 if says_port else 1024
        if (
            self._port
            and (says_port or not says_id)
            and all(n == 23 or lowest <= n <= 65535 for n in numbers)
        ):
            return "port" if says_port or not all(n in _YEARS for n in numbers) else None
        if not self._id or says_port or max(numbers) > 255 or set(numbers) == {1}:
            return None
        if says_id or (self._is_shared and not self._has_id):
            return "id"
        counts_rows = is_first and numbers == list(range(1, len(numbers) + 1))
        return None if counts_rows or self._has_id or min(numbers) >= _SMALLEST_SCREEN else "id"
