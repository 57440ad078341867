"""The reference page of each family."""

from panelwire import Display, Simulator, _core
from panelwire._display.codec import spaced
from panelwire._model.convert import from_core, spell
from panelwire._model.tables import TABLES

_HEADING = "<!-- Generated from the tables in src/family by `make generate`. Do not edit. -->\n"
_INFERRED = "*Inferred*: see [the protocol](../protocol.md#inferred-commands)."


def _example(holds: "_core.Holds") -> tuple[object, str]:
    value = from_core(holds["name"], holds["example"])
    return value, f"{holds['name']}={spell(holds['name'], value)}"


def _setting(key: str, row: "_core.SettingRow") -> list[str]:
    holds = row["holds"]
    name, unit = holds["name"], f" ({holds['unit']})" if holds["unit"] else ""
    about = [holds["summary"], row["note"], _INFERRED if row["inferred"] else None]
    reads = ", then ".join(f"`{spaced(frame)}`" for frame in _core.encode_read(key, 1, name))
    lines = [
        f"- Values: {holds['allowed']}{unit}",
        f"- Codes: {holds['codes']}",
        f"- Read: {reads}",
    ]
    if row["write"] is None:
        lines.append("- Read-only")
    else:
        value, words = _example(holds)
        # A packed field's frame needs the rest of its record, so a new simulated display gives it.
        with Simulator(key) as sim, Display._class_of(key)(sim.address) as display:
            display.set(**{name: value})
            writes = [r.frame for r in sim.received if bytes([r.code]) + r.data not in row["reads"]]
        lines.append(
            f"- Write `{words}`: " + ", then ".join(f"`{spaced(frame)}`" for frame in writes)
        )
    if row["packed_at"] is not None:
        lines.append(
            f"- It is at offset {row['packed_at']} in the record of `{row['write']:02X}`; the "
            "other bytes above are only examples"
        )
    return [f"### {name}", "", " ".join(filter(None, about)), "", *lines, ""]


def _action(key: str, row: "_core.ActionRow") -> list[str]:
    given = row["parameters"]
    frame = _core.encode_action(key, 1, row["name"], [(p["name"], p["example"]) for p in given])
    lines = [f"- `{p['name']}`: {p['allowed']}. Codes: {p['codes']}" for p in given]
    call = " ".join([row["name"], *(_example(p)[1] for p in given)])
    about = " ".join([row["summary"], *[_INFERRED] * row["inferred"]])
    return [f"### {row['name']}()", "", about, "", *lines, f"- `{call}`: `{spaced(frame)}`", ""]


def page(table: "_core.Table") -> str:
    key = table["key"]
    lines = [
        _HEADING,
        f"# {table['name']}",
        "",
        f"{table['title']}. Family key: `{key}`. Bytes are in hex, and frames are for monitor "
        "ID 1.",
        "",
    ]
    lines += [
        "## Settings",
        "",
        *(line for row in table["settings"] for line in _setting(key, row)),
    ]
    lines += ["## Actions", "", *(line for row in table["actions"] for line in _action(key, row))]
    return "\n".join(lines)


def index() -> str:
    rows = (
        f"| [{t['name']}]({key}.md) | `{key}` | {t['title']} | {len(t['settings'])} | "
        f"{len(t['actions'])} |\n"
        for key, t in TABLES.items()
    )
    return (
        f"{_HEADING}\n# Reference\n\n| Class | Key | Models | Settings | Actions "
        f"|\n|---|---|---|---|---|\n{''.join(rows)}"
    )
