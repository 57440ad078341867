"""The bytes of a text file to its text, however it was saved."""

import codecs
import re

from .._errors import SiteProblem
from .model import Findings, file_error

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_WESTERN = "cp1252"
# What another code page looks like when read as the Western one: words of accented letters
# only, or signs in the middle of a word.
_FOREIGN = re.compile(
    "[\xc0-\xff]{4}|[\xa1-\xac\xaf\xb3\xb6\xb8\xb9\xbc-\xbf"
    "\u0178\u02c6\u02dc\u2020\u2021\u2030\u0192][A-Za-z\xc0-\xff]"
)
_CURE = "Save it as UTF-8, or name its encoding, such as cp1250"


def _place(before: str) -> tuple[int, int]:
    lines = re.split(r"\r\n|\r|\n", before)
    return len(lines), len(lines[-1]) + 1


def _marked(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:200]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return None


def _strictly(file: str, data: bytes, encoding: str) -> str:
    try:
        text = data.decode(encoding)
    except LookupError:
        raise file_error(file, f"there is no text encoding {encoding!r}") from None
    except UnicodeDecodeError as error:
        place = _place(data[: error.start].decode(encoding, "replace"))
        raise file_error(
            file, [SiteProblem(*place, f"this is not {encoding} text. {_CURE}")]
        ) from None
    if "\0" in text:
        raise file_error(
            file, [SiteProblem(*_place(text[: text.index("\0")]), "this is not a text file")]
        )
    # DOS programs end a file with Ctrl-Z.
    return text.removeprefix("\ufeff").removesuffix("\x1a")


def decode(file: str, data: bytes, encoding: str | None, findings: Findings) -> str:
    if known := _marked(data) or encoding:
        return _strictly(file, data, known)
    try:
        data.decode()
    except UnicodeDecodeError as error:
        first = error.start
    else:
        return _strictly(file, data, "utf-8")
    text = _strictly(file, data, _WESTERN)
    mixed = None if data[:first].isascii() else first
    odd = found.start() if (found := _FOREIGN.search(text)) else mixed
    if odd is not None:
        raise file_error(
            file, [SiteProblem(*_place(text[:odd]), f"its code page is unclear here. {_CURE}")]
        )
    findings.guess = (
        f"{file} is not UTF-8, so it was read as Windows-1252, which gives {text[first]!r} on line "
        f"{_place(text[:first])[0]}. If that is wrong: {_CURE.lower().replace('utf', 'UTF')}"
    )
    return text
