"""The reference page of the commands, from what click knows of them."""

import inspect
import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator

import click

from panelwire._cli.group import cli

from .markdown import links, one_line, page, table, verbatim

Option = tuple[str, str]
"""How an option is spelt, and its help."""


def _context(command: click.Command) -> click.Context:
    """With the group's settings, as click keeps the help option that a command first gets."""
    return click.Context(command, **cli.context_settings)


def _options(command: click.Command) -> list[Option]:
    context = _context(command)
    given = (p for p in command.params if isinstance(p, click.Option))
    return [record for option in given if (record := option.get_help_record(context))]


def _option_table(options: Iterable[Option]) -> str:
    rows = [[f"`{spelling}`", one_line(text)] for spelling, text in options]
    return table(["Option", "Meaning"], rows) if rows else ""


def _help(command: click.Command) -> Iterator[str]:
    """The paragraphs of the help. Those that click leaves unwrapped are kept as they are."""
    for paragraph in inspect.cleandoc(command.help or "").split("\n\n"):
        if paragraph.startswith("\b\n"):
            _, title, lines = paragraph.split("\n", 2)
            yield from (title, verbatim(textwrap.dedent(lines)))
        else:
            yield one_line(paragraph)


def _takes(shared: list[Option], options: list[Option]) -> str:
    taken = [f"`{option[0]}`" for option in shared if option in options]
    if len(taken) == len(shared):
        return "It takes all the [shared options](#shared-options)."
    return f"[Shared options](#shared-options): {', '.join(taken)}." if taken else ""


def _command(name: str, command: click.Command, shared: list[Option]) -> list[str]:
    usage = " ".join(["panelwire", name, *command.collect_usage_pieces(_context(command))])
    options = _options(command)
    return [
        f"## {name}",
        f"`{usage}`",
        *_help(command),
        _option_table(option for option in options if option not in shared),
        _takes(shared, options),
    ]


def files() -> dict[str, str]:
    """The page, by its file name."""
    commands = dict(sorted(cli.commands.items()))
    uses = Counter(option for command in commands.values() for option in _options(command))
    shared = [option for option, count in uses.items() if count > len(commands) / 2]
    text = page(
        "# Commands",
        "`panelwire COMMAND`, or `python -m panelwire COMMAND`. Each has this text as its "
        "`--help`, and `panelwire --version` prints the version.",
        links(commands) + ".",
        *_help(cli),
        "## Shared options",
        "A TIME is spelt like `500ms`, `5s` or `2m`.",
        _option_table(shared),
        *(block for name, command in commands.items() for block in _command(name, command, shared)),
    )
    return {"commands.md": text}
