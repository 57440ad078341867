"""What a cell looks like, whatever its heading says."""

import re

_SERIAL = r"com\d+|/dev/\S+|\\\\\.\\\S+"
_IPV4 = r"\d{1,3}(?:\.\d{1,3}){3}"
is_serial = re.compile(rf"(?i){_SERIAL}").fullmatch
is_address = re.compile(
    rf"(?i)(?:{_IPV4}|localhost)(?:[:/]\d+)?|\d{{1,3}}@\S+|{_SERIAL}|\.{{0,2}}/\S+|(?:tcp|socket|sim)://.*"
    r"|\[?[\da-f:]*::[\da-f:]*(?:%\w+)?(?:\]:\d+|\])?|(?:[\da-f]{1,4}:){7}[\da-f]{1,4}"
).fullmatch
"""Whether it can be nothing but an address, which a host name never is."""
holds_address = re.compile(rf"(?i)(?<![\w.])(?:{_IPV4}(?!\.?\d)|com\d+\b|/dev/\w|sim://)").search
is_word = re.compile(r"(?ai)(?=.*[a-z])[\w.-]{1,253}(?::\d+)?").fullmatch
"""Whether it could be a host name."""
is_number = re.compile(r"[-+]?\d[\d.,]*%?").fullmatch
is_nothing = re.compile(
    r"(?i)[(\[]?(?:[-\u2013\u2014]+|#?n[/.]?a\.?|n/s|not applicable|k\.a\.)[)\]]?"
).fullmatch
"""Whether it says that there is no such thing."""
_is_pending = re.compile(r"(?i)t\.?b\.?[acd]\.?|\?+|unknown|pending|to ?do|not set").fullmatch
_is_no_address = re.compile(
    r"(?i)\(?(?:dhcp(?:[ (/].*)?|auto|dynamic|static|none|nil|null|no|x+|spare|future|reserved"
    r"|offline|unassigned|not \w+|no ip|by \w+|0\.0\.0\.0|rs-?232|serial|ir|cec)\)?"
).fullmatch
is_unfinished = re.compile(r"(?i)(?:(?:\d{1,3}|x+|n+|\?+|\*)\.){3}(?!\d+(?::\d+)?$)[^.]*").fullmatch
"""Whether it is a pattern or a range, such as 192.168.1.x or 192.168.1.20-25."""
is_section = re.compile(r"(?i)(?:floor|level|zone|building|block|l|og)[-_]?\d+").fullmatch
is_total = re.compile(r"(?i)(?:sub|grand)?[ -]?totals?\b|sum\b|summe\b|gesamt|count\b").match
is_mask = re.compile(r"255(?:\.\d{1,3}){3}").fullmatch
_DISPLAY = (
    r"(?:display|screen|monitor|tv|television|lfd|video ?wall|bildschirm|[eé]cran|pantalla)s?"
)
is_display = re.compile(rf"(?i)(?:(?:lcd|led|\d+\S*) )?{_DISPLAY}").fullmatch
names_display = re.compile(rf"(?i)(?<!touch )(?<![^\W_]){_DISPLAY}(?![^\W\d_])").search
is_other_device = re.compile(
    r"(?i)(?:.*[ _-])?(?:camera|mic|microphone|switch|router|amp|amplifier|dsp|speaker|codec|player"
    r"|processor|controller|printer|access point|encoder|decoder|matrix|pdu|ups|server|pc"
    r"|projector|touch ?panel|gateway|dns|(?:net)?mask)(?:e?[sr])?[ _-]?\d*"
).fullmatch

_DATE = re.compile(
    r"(?i)\d{4}-\d\d-\d\d.*|\d\d?[./]\d\d?[./]\d{2,4}(?: .*)?|\d\d?[-. ]+[^\W\d]{3}(?:[-. ]+\d+)?"
)
_NUMBER = re.compile(r"(?i)\d{6,}|\d[\d.,]*e\+?\d+|\d+[.,]\d{3,}|\d{1,3}(?:[.,]\d{3})+")
_TRANSLATED = {"WAHR": "true", "FALSCH": "false", "VRAI": "true", "FAUX": "false"}
_CURE = "Format the column as text, and type it again"


def is_host(text: str) -> bool:
    """Whether it is an address, or more like a host name than like an ordinary word."""
    return bool(is_address(text) or (is_word(text) and re.search(r"[\d_:-]|\.\w", text)))


def is_placeholder(text: str) -> bool:
    return bool(is_nothing(text) or _is_pending(text))


def setting_text(text: str) -> str:
    """What a cell says of a setting: nothing, if it is a placeholder."""
    return "" if is_placeholder(text) else _TRANSLATED.get(text, text)


def is_no_address(text: str) -> bool:
    return not text or is_placeholder(text) or bool(_is_no_address(text))


def is_damaged(text: str) -> bool:
    return bool(damage("address", text))


def damage(key: str, text: str) -> str:
    """What a spreadsheet seems to have done to a value that cannot be read, as a sentence."""
    if re.fullmatch(r"#(?:[A-Z/0]+[!?]|#+)|Err:\d+", text):
        return f"The spreadsheet left its error {text} here. Mend the formula, or widen the column"
    if _DATE.fullmatch(text):
        what = "rewritten the date" if key == "clock" else "turned it into a date"
    elif _NUMBER.fullmatch(text) or (
        key in ("color_gain", "color_offset", "mac", "aspect", "clock")
        and is_number(text)
        and text.count(",") < 2
    ):
        what = "turned it into a number"
    elif key != "aspect" and re.fullmatch(r"(?i)\d+:\d\d:\d\d(?: [ap]m)?", text):
        what = "turned it into a time"
    else:
        return ""
    return f"A spreadsheet may have {what}. {_CURE}"


def groups_in(text: str) -> list[str]:
    return [group for part in re.split(r"[,;|\n]", text) if (group := part.strip())]


def is_in_group(cell: str, group: str) -> bool:
    # The whole cell counts too, for a group that has a comma in its name.
    return group.casefold() in map(str.casefold, [cell, *groups_in(cell)])
