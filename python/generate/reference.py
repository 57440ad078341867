"""The reference page of each family, and the index that compares them."""

import re
import textwrap
from collections.abc import Iterable

from panelwire import Display, Received, Simulator, Tiling, _core
from panelwire._display.codec import spaced
from panelwire._model.convert import from_core, spell
from panelwire._model.tables import NAMED, TABLES

from . import markdown

_INFERRED = "*Inferred*: see [the evidence](README.md#evidence)."
_REMARKS = {
    "pn": "PN's manual lists commands that it never describes. Those marked inferred follow the "
    "sibling families. `42`, `43` and `24` have no known layout, so only `send` reaches them.",
    "iiyama": "The table comes from a public digest of the LHxx54 manual (vesalaasanen/ai4av), and "
    "`press` from a single driver. Treble and bass are 0..10 or 0..100 by different accounts, so "
    "0..100 is allowed and the display may refuse.",
}
_EVIDENCE = {
    "vendor": "The vendor's own document",
    "digest": "Someone else's published summary of such a document",
    "driver": "Another project's driver, or an installer's script",
    "field": "A driver that its author used on a real display",
    "reply": "A reply or value that someone recorded from a real display; of a record, "
    "perhaps only the first field",
    "inferred": "Nothing but the same command in sibling families",
}
_BRIEFLY = {
    "switch": "on, off",
    "clock": "a date and time",
    "tiling": "off, or a place in a wall",
    "schedule": "a schedule",
}


def _hex(sequences: Iterable[bytes]) -> str:
    return ", then ".join(f"`{spaced(sequence)}`" for sequence in sequences)


def _commands(key: str, payloads: Iterable[bytes]) -> str:
    return ", then ".join(f"`{_core.spell_command(key, payload)}`" for payload in payloads)


def _code(key: str, write: Received) -> bytes:
    """The start of a write, which names it."""
    payload = bytes([write.code]) + write.data
    return payload[: _core.key_width(key, payload) if TABLES[key]["is_textual"] else 1]


def _example(holds: "_core.Holds") -> tuple[object, str]:
    value = from_core(holds["name"], holds["example"])
    return value, f"{holds['name']}={spell(holds['name'], value)}"


def _writes(key: str, row: "_core.SettingRow") -> list[Received]:
    """What the example sends. A packed field needs the rest of its record, which a display has."""
    if row["write"] is None:
        return []
    with Simulator(key) as sim, Display._class_of(key)(sim.address) as display:
        if row["holds"]["kind"] == "tiling" and len(row["reads"]) > 1:
            # Of a tiling in several pieces, only what differs is written.
            sim.set(tiling=Tiling(2, 2, 1, frame_compensation=True))
        setattr(display, row["holds"]["name"], _example(row["holds"])[0])
        reads = [read for other in TABLES[key]["settings"] for read in other["reads"]]
        return [r for r in sim.received if bytes([r.code]) + r.data not in reads]


def _values(holds: "_core.Holds", briefly: bool = False) -> str:
    allowed = holds["allowed"]
    if briefly:
        allowed = _BRIEFLY.get(holds["kind"], allowed.removeprefix("one of "))
        allowed = textwrap.shorten(allowed, 50, placeholder=" …")
    return allowed + (f" ({holds['unit']})" if holds["unit"] else "")


def _sections(table: "_core.Table") -> dict[str, list["_core.SettingRow"]]:
    """The settings by heading. A record's fields share one, and so does a numbered series."""
    groups: dict[str, list[_core.SettingRow]] = {}
    for row in table["settings"]:
        if row["packed_at"] is None or row["holds"]["kind"] == "clock":
            group = re.sub(r"_\d+$", "_n", row["holds"]["name"])
        else:
            group = f"Record {row['write']:02X}"
        groups.setdefault(group, []).append(row)
    sections = {}
    for group, rows in groups.items():
        first, last = rows[0]["holds"]["name"], rows[-1]["holds"]["name"]
        series = rows[0]["packed_at"] is None
        sections[first if first == last else f"{first} to {last}" if series else group] = rows
    return sections


def _anchors(table: "_core.Table") -> dict[str, str]:
    return {
        row["holds"]["name"]: "#" + heading.lower().replace(" ", "-")
        for heading, rows in _sections(table).items()
        for row in rows
    }


def _since(row: "_core.SettingRow | _core.ActionRow") -> str:
    return (
        f"Its bytes hold from version {row['since']}, which is asked for first."
        if row["since"]
        else ""
    )


def _facts(key: str, row: "_core.SettingRow", writes: list[Received]) -> dict[str, str]:
    holds = row["holds"]
    about = [holds["summary"], row["note"], _since(row), _INFERRED if row["inferred"] else None]
    if row["write"] is not None and not row["backed_up"]:
        about.append("It is not backed up.")
    return {
        "Offset": "" if row["packed_at"] is None else str(row["packed_at"]),
        "Meaning": " ".join(filter(None, about)),
        "Values": _values(holds) + ", read-only" * (not writes),
        "Codes": _core.codes(key, holds["name"], None),
        "Read": _hex(_core.encode_read(key, 1, holds["name"])),
        "Write": f"`{_example(holds)[1]}`: {_hex(r.frame for r in writes)}" if writes else "",
    }


def _section(heading: str, settings: dict[str, dict[str, str]]) -> list[str]:
    """Says once what the settings share, and tabulates the rest."""
    first = next(iter(settings.values()))
    differing = [label for label in first if len({f[label] for f in settings.values()}) > 1]
    shared = {label: text for label, text in first.items() if text and label not in differing}
    about = [shared.pop("Meaning", "")]
    about += [f"Values: {shared.pop('Values')}."] if "Values" in shared else []
    rows = ([f"`{name}`", *(f[label] for label in differing)] for name, f in settings.items())
    return [
        f"### {heading}",
        " ".join(filter(None, about)),
        "\n".join(f"- {label}: {text}" for label, text in shared.items()),
        markdown.table(["Setting", *differing], rows) if differing else "",
    ]


def _action(key: str, row: "_core.ActionRow") -> list[str]:
    given = row["parameters"]
    frame = _core.encode_action(key, 1, row["name"], [(p["name"], p["example"]) for p in given])
    lines = [
        f"- `{p['name']}`: {p['allowed']}. Codes: {_core.codes(key, p['name'], row['name'])}"
        for p in given
    ]
    call = " ".join([row["name"], *(_example(p)[1] for p in given)])
    lines.append(f"- `{call}`: {_hex([frame])}")
    return [f"### {row['name']}", _INFERRED * row["inferred"], _since(row), "\n".join(lines)]


def _family(table: "_core.Table") -> str:
    key, anchors = table["key"], _anchors(table)
    rows = {row["holds"]["name"]: row for row in table["settings"]}
    writes = {name: _writes(key, row) for name, row in rows.items()}
    settings = (
        [
            f"[{name}]({key}.md{anchors[name]})",
            _values(row["holds"], briefly=True),
            _commands(key, row["reads"]),
            _commands(key, (_code(key, r) for r in writes[name])) or "read-only",
            row["evidence"] or "inferred",
        ]
        for name, row in rows.items()
    )
    actions = (
        [
            f"[{row['name']}]({key}.md#{row['name']})",
            ", ".join(f"`{p['name']}`" for p in row["parameters"]),
            row["summary"],
            row["evidence"] or "inferred",
        ]
        for row in table["actions"]
    )
    details = []
    for heading, members in _sections(table).items():
        names = (row["holds"]["name"] for row in members)
        details += _section(heading, {n: _facts(key, rows[n], writes[n]) for n in names})
    return markdown.page(
        f"# {table['name']}",
        f"{table['title']}. Family key: `{key}`. Protocol: {table['protocol']}. Bytes are in hex. "
        "The words for the evidence are explained in [the index](README.md#evidence).",
        _REMARKS.get(key, ""),
        markdown.table(["Setting", "Values", "Read", "Write", "Evidence"], settings),
        markdown.table(["Action", "Parameters", "Does", "Evidence"], actions),
        "## Settings",
        "Frames are for monitor ID 1. A setting with an offset is one field of the record that its "
        "write code carries, and the record's other bytes are only examples.",
        *details,
        "## Actions",
        *(block for row in table["actions"] for block in _action(key, row)),
    )


def _against_families(label: str, cells: dict[str, dict[str, str]]) -> str:
    """A row for each name, from each family's cells by name."""
    names = sorted({name for column in cells.values() for name in column})
    rows = ([f"`{name}`", *(column.get(name, "") for column in cells.values())] for name in names)
    return markdown.table([label, *cells], rows)


def _index() -> str:
    families, settings, actions = [], {}, {}
    for key, table in TABLES.items():
        name, page, anchors = table["name"], f"{key}.md", _anchors(table)
        counts = str(len(table["settings"])), str(len(table["actions"]))
        families.append([f"[{name}]({page})", f"`{key}`", table["title"], *counts])
        access = {
            r["holds"]["name"]: "R" if r["write"] is None else "RW" for r in table["settings"]
        }
        settings[name] = {n: f"[{text}]({page}{anchors[n]})" for n, text in access.items()}
        actions[name] = {r["name"]: f"[yes]({page}#{r['name']})" for r in table["actions"]}
    return markdown.page(
        "# Reference",
        "- [Python](python.md): the classes, functions, values and errors.\n"
        "- [Commands](commands.md): each command and its options.\n"
        "- The families, below: their settings, actions and bytes.",
        markdown.table(["Class", "Key", "Models", "Settings", "Actions"], families),
        "For a mixed fleet, see [what works on which make](makes.md).",
        "## Evidence",
        "We have no displays. Each page says what stands behind each of its settings and actions.",
        markdown.table(["Word", "Means"], _EVIDENCE.items()),
        "## Settings by family",
        "RW can be read and written, and R is read-only. A blank means that the family lacks it.",
        _against_families("Setting", settings),
        "## Actions by family",
        _against_families("Action", actions),
    )


def _shared(every: list["_core.Holds"]) -> str:
    """The values that mean the same to all of these."""
    first = every[0]
    if first["kind"] == "choice":
        names = dict.fromkeys(name for holds in every for name in holds["choices"])
        shared = [n for n in names if all(_core.resolve(n, holds["choices"]) for holds in every)]
        return ", ".join(f"`{name}`" for name in shared) or "none"
    if len({holds["allowed"] for holds in every}) == 1:
        return _values(first, briefly=True)
    is_level = first["kind"] in ("number", "triple") and all(holds["range"] for holds in every)
    return "`0%` to `100%`; the numbers differ" if is_level else "they differ"


def _makes() -> str:
    having: dict[str, dict[str, _core.Holds]] = {}
    for key, rows in NAMED.items():
        for row in rows:
            if row["write"] is not None:
                having.setdefault(row["holds"]["name"], {})[key] = row["holds"]
    everywhere, some = [], []
    for name, holds in sorted(having.items(), key=lambda item: (-len(item[1]), item[0])):
        cells = [f"`{name}`", _shared(list(holds.values()))]
        if len(holds) == len(TABLES):
            everywhere.append(cells)
        elif len(holds) > 1:
            some.append([*cells, ", ".join(key for key in TABLES if key not in holds)])
    readers: dict[str, list[str]] = {}
    for key, rows in NAMED.items():
        for row in (row for row in rows if row["write"] is None):
            readers.setdefault(row["holds"]["name"], []).append(key)
    readings = (
        [f"`{name}`", ", ".join(key for key in TABLES if key not in keys) or "none"]
        for name, keys in readers.items()
        if len(keys) > 2
    )
    meanings = (
        [f"`{key}`", f"`{row['holds']['name']}`", f"`{row['row_name']}`"]
        for key, table in TABLES.items()
        for row in table["aliases"]
    )
    return markdown.page(
        "# What works on which make",
        "The settings that several families can write, and the values that they all take. "
        "Each family's [own page](README.md) has the rest. A level can be given as a share of each "
        "display's range, such as `70%`. The aspects `16:9` and `wide` stand for each other on a "
        "family that has only one.",
        "## On every family",
        markdown.table(["Setting", "Shared values"], everywhere),
        "## Other names",
        "These are in no status or backup. Giving both names is an error. In a site file, such a "
        "column stays a label for a display that also has a value under the setting's own name, "
        "or whose cell is no value of it.",
        markdown.table(["Family", "Name", "Stands for"], meanings),
        "## On some families",
        markdown.table(["Setting", "Shared values", "Missing on"], some),
        "## Readings",
        markdown.table(["Read-only", "Missing on"], readings),
    )


def _backups() -> str:
    def listed(names: Iterable[str]) -> str:
        return ", ".join(f"`{name}`" for name in names)

    rows = (
        [
            f"[{table['name']}]({key}.md)",
            listed(
                row["holds"]["name"]
                for row in table["settings"]
                if row["write"] is not None and not row["backed_up"]
            ),
        ]
        for key, table in TABLES.items()
    )
    return markdown.page(
        "# What a backup leaves out",
        "A [backup](../site-files.md#backups) holds no read-only setting, and none of these.",
        markdown.table(["Family", "Left out"], rows),
    )


def files() -> dict[str, str]:
    """Each page, by its file name."""
    pages = {f"{key}.md": _family(table) for key, table in TABLES.items()}
    return pages | {"README.md": _index(), "makes.md": _makes(), "backups.md": _backups()}
