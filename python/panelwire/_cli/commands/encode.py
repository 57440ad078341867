"""The commands that need no display: `settings`, `encode` and `decode`."""

import sys
from collections.abc import Callable
from dataclasses import asdict
from typing import TYPE_CHECKING

import click

from ..._display import codec
from ..._display.codec import encode_action, encode_texts, spaced
from ..._model import checks
from ..._model.convert import from_core, spell
from ..._model.settings import actions_of, settings_of
from ..._model.tables import NAMED, PARAMETERS, SETTINGS
from ..options import assignments, completing, family_option, given, name_of, output_options
from ..output.terminal import say, show_json, show_table

_FORMATS: dict[str, Callable[[bytes], str]] = {
    "hex": spaced,
    "escaped": lambda frame: "".join(f"\\x{byte:02X}" for byte in frame),
    "c": lambda frame: ", ".join(f"0x{byte:02X}" for byte in frame),
    "plain": lambda frame: frame.hex().upper(),
}

if TYPE_CHECKING:
    from ..._model.tables import SettingRow


def _accepted_values(row: "SettingRow") -> str:
    holds = row["holds"]
    name, kind = holds["name"], holds["kind"]
    if row["write"] is None:
        words = "read-only"
    elif row["row_name"] != name:
        words = f"as {row['row_name']}, under a name that every family has"
    elif kind == "switch":
        words = "on, off"
    elif kind == "schedule" and name != "schedule_1":
        words = "as schedule_1"
    else:
        words = holds["allowed"].removeprefix("one of ")
        if kind not in ("number", "choice"):
            words += f". Like {spell(name, from_core(name, holds['example']))}"
    return words + f" ({holds['unit']})" * bool(holds["unit"]) + " (inferred)" * row["inferred"]


@click.command()
@family_option
@output_options
def settings(family: str) -> None:
    """List what a family can set, and to what.

    \b
    Example:
      panelwire settings --family hx
    """
    found, actions = settings_of(family).values(), actions_of(family).values()
    if given("json"):
        ranges = {
            s.name: s.range and {"min": s.range[0], "max": s.range[-1], "step": s.range.step}
            for s in found
        }
        show_json([asdict(setting) | {"range": ranges[setting.name]} for setting in found])
        return
    rows = [(row["holds"]["name"], _accepted_values(row)) for row in NAMED[family]]
    show_table(["setting", "values"], rows)
    click.echo()
    takes = (
        "; ".join(f"{name}: {words}" for name, words in action.parameters.items())
        for action in actions
    )
    show_table(["action", "takes"], zip((action.name for action in actions), takes, strict=True))


def _frames(family: str, id: int, words: tuple[str, ...]) -> list[bytes]:
    action, _, only = words[0].partition("=")
    if (action := name_of(action)) in PARAMETERS:
        texts = assignments(
            [f"{next(iter(PARAMETERS[action]), 'value')}={only}"] * bool(only) + list(words[1:])
        )
        return [encode_action(family, id, action, texts)]
    reads = [name_of(word) for word in words if "=" not in word]
    return encode_texts(family, id, assignments(word for word in words if "=" in word), reads)


@click.command()
@family_option
@click.argument(
    "words",
    metavar="NAME[=VALUE]...",
    nargs=-1,
    required=True,
    shell_complete=completing([*SETTINGS, *PARAMETERS]),
)
@click.option("--id", type=int, default=1, show_default=True, help="The monitor ID.")
@click.option(
    "--format",
    "style",
    type=click.Choice(list(_FORMATS)),
    default="hex",
    show_default=True,
    help="How to spell the bytes.",
)
@output_options
def encode(family: str, words: tuple[str, ...], id: int, style: str) -> None:
    """Print frames for a control system.

    NAME=VALUE is a write, NAME alone a read, and an action comes first, before its values.

    \b
    The formats:
      hex      A6 01
      escaped  \\xA6\\x01
      c        0xA6, 0x01
      plain    A601

    \b
    Examples:
      panelwire encode --family hx volume=20
      panelwire encode --family pn --id 3 --format escaped power
      panelwire encode --family qx press=menu
    """
    frames = [_FORMATS[style](frame) for frame in _frames(family, checks.byte("id", id), words)]
    if given("json"):
        show_json(frames)
    else:
        click.echo("\n".join(frames))


@click.command()
@family_option
@click.argument("words", metavar="HEX...", nargs=-1, required=True)
@output_options
def decode(family: str, words: tuple[str, ...]) -> int:
    """Explain requests and replies.

    It takes every spelling that `encode` prints, or - for standard input. It exits with 2 if a
    frame is faulty.

    \b
    Example:
      panelwire decode --family hx A6 01 00 00 00 04 01 44 14 F2
    """
    text = sys.stdin.buffer.read().decode(errors="replace") if words == ("-",) else " ".join(words)
    found = codec.decode(family, text)
    if given("json"):
        show_json([asdict(part) | {"frame": spaced(part.frame)} for part in found])
    for part in () if given("json") else found:
        say(spaced(part.frame), "cyan")
        route = {"request": f"to ID {part.id}: ", "reply": f"from ID {part.id}: ", None: ""}[
            part.direction
        ]
        say(f"  {route}{part.meaning}")
        if part.problem:
            say(f"  {part.problem}", "red")
    return 2 if any(part.problem for part in found) else 0
