"""The library's errors, in the words of the command."""

import re

_OPTIONS = "expect_reply|tiling_base|warm_up|wake_to"
_CHANGES = {
    r" \((?:True|False|None)\)": "",
    r"family=, --family": "--family",
    r"sheet= or --sheet": "--sheet",
    r"columns=\{'[^']*': [^}]*\} or --column": "--column",
    r"give mac\b": "give --mac, or a site file's mac column",
    rf"(?<=use )(?:{_OPTIONS})\b": "--{}",
    rf"^(?:{_OPTIONS}|retries|timeout|gap|baudrate|mac)(?= must )": "--{}",
}


def reworded(error: object) -> str:
    text = str(error)
    for pattern, words in _CHANGES.items():
        for found in reversed(list(re.finditer(pattern, text))):
            new = words.format(found[0].replace("_", "-"))
            text = text[: found.start()] + new + text[found.end() :]
    return text
