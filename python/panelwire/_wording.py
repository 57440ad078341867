"""Messages with marked parts, so that each face can word them in its own way.

Whoever writes a message marks its parts with `part`, here or in `src/error/parts.rs`. The roles:

    display      "ID 1 on host:5000"
    link         "host:5000"
    name         "lobby is ", which starts a message
    where        Words that only say which display it is, and can be left out
    family       " on NeovoHX", after that family's limits
    lacking      The family in "NeovoHX has no setting", whose verb is `has`
    setting      The setting whose value is wrong
    read_only    The setting that cannot be written
    replacement  What a display has been replaced by
    option       An option's name
    keyword      An option that the reader should give
    python       Words that only a Python programmer needs
    advice       No text. All that follows it is advice
"""

import re
from collections.abc import Callable, Mapping

Wording = Mapping[str, Callable[[str], str]]
"""By role, what to say in place of a part's text."""

_PART = re.compile("\ufdd0([a-z_]+)\ufdd1([^\ufdd0-\ufdd2]*)\ufdd2")


def part(role: str, text: str) -> str:
    return f"\ufdd0{role}\ufdd1{text}\ufdd2"


def omit(text: str) -> str:
    return ""


PYTHON: Wording = {"keyword": "{}=".format}


def worded(message: str, wording: Wording = PYTHON) -> str:
    """A marked message as plain text."""
    return _PART.sub(lambda found: wording.get(found[1], str)(found[2]), message)


def part_of(message: str, role: str) -> str:
    """The text of the first part with that role, or an empty one."""
    return next((text for found, text in _PART.findall(message) if found == role), "")


def detail_and_advice(message: str) -> tuple[str, str]:
    """What happened, and what to do about it. Both keep their marks."""
    detail, _, advice = message.partition(part("advice", ""))
    return detail.rstrip(".: "), advice
