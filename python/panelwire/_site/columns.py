"""What the heading of a column, or a key in TOML, means."""

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache

from .. import _core
from .._core import python_only
from .._errors import InvalidValueError
from .._model.tables import ALIASES, NAMED, SETTINGS, WRITABLE, suggestion
from .connection_keys import PARSERS

_COMMON_NAMES = """
    power cold_start power_saving remote_lock keypad_lock source auto_source dp_version
    picture_mode aspect backlight brightness contrast black_level sharpness hue saturation
    super_resolution gamma color_temperature color_gain dynamic_contrast auto_brightness
    dynamic_luminance low_blue overdrive noise_reduction pip_mode pip_position pip_size
    pip_sources volume mute anti_burn_in anti_burn_in_hours clock language tiling tiling_enabled
    treble bass anti_burn_in_mode schedule_1 schedule_2 schedule_3 schedule_4 schedule_5
    schedule_6 schedule_7 screen_mute color_offset line_out_volume pixel_shift
"""
COMMON = _COMMON_NAMES.split()
"""The settings whose names mean a setting for every display. This list never grows: any other
setting's name is one only for the families that have it, and a label for the rest. So a new family
cannot change what a file means for the displays that it already lists."""

GAINED = {"samsung": {"clock", *(f"schedule_{page}" for page in range(1, 8))}}
"""The common settings that a family lacked in some release. A default that was written for the
other families is passed over if it does not suit this one, so that such a file still loads."""

_ONCE_LABELS = {
    "samsung": """
        standby_network launcher launcher_url off_timer no_signal_timeout signal_standby osd
        osd_orientation image_rotation failover failover_recovery magicinfo_server smart_power
        safety_lock
    """
}
ONCE_LABELS = {(family, name) for family, names in _ONCE_LABELS.items() for name in names.split()}
"""The settings that a family gained after its first release. Files may have labels of these names,
so a cell that is no value of the setting stays a label."""

_SYNONYMS = {
    "name": ["display", "display name", "screen", "screen name"],
    "address": ["ip", "ip address", "host", "host name", "serial port", "com port"],
    "port": ["tcp port"],
    "id": [
        "monitor id",
        "display id",
        "set id",
        "unit id",
        "panel id",
        "screen id",
        "device id",
        "id no",
        "id number",
    ],
    "group": ["groups"],
    "mac": ["mac address"],
    "baudrate": ["baud"],
    "volume": ["vol"],
    "source": ["input", "input source"],
    "aspect": ["aspect ratio", "picture format"],
}
# One wrong letter in four. Looser, and a column called owner would be a misspelling of power.
_LIKENESS = 0.75
_ORDINARY_WORDS = {
    "base",
    "block",
    "contact",
    "contacts",
    "contract",
    "tower",
    "device",
    "version",
    "entries",
}
# A data sheet's figure: Power (W), Brightness (nits).
_FIGURE = re.compile(
    r"(?i)[(\[ ](k?w|watts?|va?|a|kwh|nits?|cd/m.*|mm|kg|l|m3|btu.*|ratio|:1)[)\]]?$"
)
_OWN_IP = re.compile(
    r"(device|display|screen|monitor|panel|tv|unit|lan|static|mgmt|management|control|network)?"
    r"(ip(v[46])?(addr|address|adresse)?|(ip)?/?hostname(/ip)?)|(network|lan)address|adresseip"
    r"|ip/host|host/ip|fqdn|dnsname"
)
# What people add to a setting's name: Volume (%), Backlight level, Power state.
_TRIMMINGS = re.compile(r"(?i)\(.*\)|\[.*\]|[ _](level|state|status|setting|value)$")
_REMARKED = re.compile(r"(?s)([^(\[]+)[(\[](.*)[)\]][\s:*]*").fullmatch
is_unit = re.compile(
    r"(?i)[(\[]?(?:%|-?\d+ ?(?:[-\u2013]|\.\.+|to) ?\d+ ?%?|s|secs?|seconds|min|minutes|h|hours"
    r"|°c|px|(?:on|yes|y|1)/(?:off|no|n|0))[)\]]?"
).fullmatch
names_other_equipment = re.compile(
    r"(?i)switch|patch|vlan|\bpoe\b|\bsw\b|outlet|jack|gateway|mask|subnet|dns|ntp|player|asset"
).search


def clean(text: str) -> str:
    """A cell without the spaces, visible or not, that typing and pasting leave."""
    if text.isascii():
        return text.strip()
    return (
        unicodedata.normalize("NFC", re.sub("[\u200b\u2060\ufeff]", "", text))
        .replace("\xa0", " ")
        .strip()
    )


def fold(heading: str) -> str:
    return re.sub(r"[\s_\-.:*]", "", clean(heading).casefold()).replace("colour", "color")


_KEYS = {fold(name): name for name in [*COMMON, *PARSERS]} | {
    fold(word): key for key, words in _SYNONYMS.items() for word in [key, *words]
}
_OF_SOME = {fold(name): name for name in WRITABLE if name not in COMMON}
_READ_ONLY = {fold(name) for name in SETTINGS if name not in WRITABLE}


@lru_cache(maxsize=4096)
def known_key(heading: str) -> str | None:
    if len(heading) >= 200:
        return None
    word = fold(heading)
    if _OWN_IP.fullmatch(word):
        return "address"
    return "group" if re.fullmatch(r"group\d", word) else _KEYS.get(word)


def without_remark(heading: str) -> str:
    found = _REMARKED(heading[:200])
    return found[1].strip() if found else heading


@lru_cache(maxsize=4096)
def remarked_key(heading: str) -> str | None:
    """The key of a heading such as IP (static), unless the remark may change its meaning."""
    if not (found := _REMARKED(heading[:200])) or names_other_equipment(found[2]):
        return None
    key = known_key(found[1])
    if key in ("id", "port") and re.search(r"(?i)hex|0x", found[2]):
        return None
    if key in ("timeout", "gap", "warm_up"):
        return key if found[2] == "s" else None
    return key if key not in WRITABLE or is_unit(found[2]) else None


def address_rank(heading: str) -> int:
    """Of a row's addresses, the one with the lowest rank is used."""
    word = fold(without_remark(heading))
    if word in ("address", "ip", "ipaddress"):
        return 0
    if word.endswith("port"):
        return 4 if word == "port" else 3
    return 1 if "ip" in word else 2


def family_setting(heading: str) -> str | None:
    """The setting that a heading names, if it is one that only some families have."""
    return _OF_SOME.get(fold(heading))


@lru_cache
def writable(family: str) -> frozenset[str]:
    rows = NAMED[family]
    return frozenset(row["holds"]["name"] for row in rows if row["write"] is not None)


def _is_no_misspelling(heading: str) -> bool:
    return fold(heading) in _READ_ONLY | _ORDINARY_WORDS or bool(_FIGURE.search(heading[:200]))


@lru_cache(maxsize=1024)
def near_family_setting(heading: str) -> str | None:
    """The setting of only some families that a heading names, even if it is misspelt."""
    if _is_no_misspelling(heading):
        return None
    # An alias counts only as it is spelt: "Panel height" is a label.
    rivals = [word for word, key in _OF_SOME.items() if key not in ALIASES]
    near = _core.nearest(fold(_TRIMMINGS.sub("", heading[:200])), rivals, _LIKENESS)
    return family_setting(heading) or (_OF_SOME[near] if near else None)


@lru_cache(maxsize=1024)
def near_key(heading: str) -> str | None:
    """The key of which an unknown heading may be a misspelling."""
    if _is_no_misspelling(heading) or family_setting(heading):
        return None
    # Short keys are a letter away from too many words: date and name, map and mac.
    rivals = [word for word, key in _KEYS.items() if len(word) > 4 or key in WRITABLE]
    near = _core.nearest(fold(_TRIMMINGS.sub("", heading[:200])), rivals, _LIKENESS)
    return _KEYS[near] if near else None


def mapping_advice(
    heading: str, key: str | None = None, when: str = "To keep it as a label"
) -> str:
    """The sentence that tells how to map or ignore a column."""
    heading = " ".join(heading.split())
    keyword = python_only(f"columns={ {heading: key}!r} or ")
    word = f"{heading}={key or 'ignore'}"
    quoted = f'"{word}"' if "'" in word else f"'{word}'"
    return f"{when}, pass {keyword}--column {quoted}"


def either_advice(heading: str, key: str) -> str:
    """How to settle a doubt about a column, one way or the other."""
    use = mapping_advice(heading, key, f"To read it as {key}")
    return f"{use}. {mapping_advice(heading)}"


def misspelling_message(heading: str, key: str) -> str:
    return f"{heading!r} is nearly {key}. {either_advice(heading, key)}"


class Choices:
    """Gives each heading its key. The user's `columns=` mapping wins over the known headings."""

    def __init__(self, columns: Mapping[str, str | None] | None) -> None:
        if columns is not None and not isinstance(columns, Mapping):
            raise InvalidValueError(
                f"columns must be like {{'Heading': 'address'}}, not {columns!r}"
            )
        self._keys: dict[str, str | None] = {}
        self._unused: dict[str, str] = {}
        for heading, word in (columns or {}).items():
            key = (known_key(word) or family_setting(word)) if isinstance(word, str) else None
            if not isinstance(heading, str) or (word is not None and key is None):
                raise InvalidValueError(
                    f"the column {heading!r} cannot be {word!r}, which is no key or writable "
                    f"setting.{suggestion(str(word), sorted({*_KEYS.values(), *WRITABLE}))}"
                )
            self._keys[fold(heading)] = key
            self._unused[fold(heading)] = heading

    def key(self, heading: str) -> str | None:
        if self._keys and (word := fold(heading)) in self._keys:
            return self._keys[word]
        return known_key(heading)

    def likely_key(self, heading: str) -> str | None:
        """Like `key`, but sees past a remark in brackets."""
        key = self.key(heading)
        if key or not (remarked := remarked_key(heading)):
            return key
        return None if fold(heading) in self._keys else remarked

    def take(self, heading: str) -> bool:
        """Whether the user mapped this heading. If so, it no longer counts as `unused`."""
        self._unused.pop(fold(heading), None)
        return fold(heading) in self._keys

    def unused(self) -> list[str]:
        return list(self._unused.values())
