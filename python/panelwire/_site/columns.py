"""What the heading of a column, or a key in TOML, means."""

import re
import unicodedata
from functools import lru_cache

from .. import _core
from .._errors import InvalidValueError
from .._model.tables import SETTINGS, WRITABLE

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
    "family": [],
    "group": [],
    "mac": ["mac address"],
    "baudrate": ["baud"],
    "warm_up": [],
    "volume": ["vol"],
    "source": ["input", "input source"],
    "aspect": ["aspect ratio", "picture format"],
}
# One wrong letter in four. Looser, and a column called owner would be a misspelling of power.
_LIKENESS = 0.75
_ORDINARY_WORDS = {"base", "block", "contact", "contacts", "contract", "tower"}
# What people add to a setting's name: Volume (%), Backlight level, Power state.
_TRIMMINGS = re.compile(r"(?i)\(.*\)|\[.*\]|[ _](level|state|status|setting|value)$")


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


_KEYS = {fold(name): name for name in WRITABLE} | {
    fold(word): key for key, words in _SYNONYMS.items() for word in [key, *words]
}
_READ_ONLY = {fold(name) for name in SETTINGS if name not in WRITABLE}


def known_key(heading: str) -> str | None:
    return _KEYS.get(fold(heading)) if len(heading) < 200 else None


@lru_cache(maxsize=1024)
def key_of(heading: str) -> str | None:
    """The proper name of a column, or None for a label. Fails for what is nearly a proper name."""
    if (key := known_key(heading)) or fold(heading) in _READ_ONLY | _ORDINARY_WORDS:
        return key
    # Short keys are a letter away from too many words: date and name, map and mac.
    rivals = [word for word, key in _KEYS.items() if len(word) > 4 or key in WRITABLE]
    if near := _core.nearest(fold(_TRIMMINGS.sub("", heading[:200])), rivals, _LIKENESS):
        raise InvalidValueError(
            f"{heading!r} is nearly {_KEYS[near]}. Correct it, or give a label another name"
        )
    return None
