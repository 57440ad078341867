"""Prints tables, JSON, CSV and errors. Whatever a user or a display wrote stays text."""

import json
import os
import sys
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

import click

from ... import _jobs
from ..._fleet.blocking import Fleet
from ..._model.escaping import visible
from ..._native.calls import Progress
from ..options import given
from .fitting import padded, squeezed, width

if TYPE_CHECKING:
    from rich.console import Console
    from rich.table import Table

Rows = Iterable[Sequence[object]]
_MOST_DRAWN = 1000
"""Wrapping and colouring more rows than this would take seconds."""
_LEAST_ROOM = 10


def console(stderr: bool = False) -> "Console":
    from rich.console import Console

    # In a pipe nothing is wrapped, so that each row stays one line.
    width = None if (sys.stderr if stderr else sys.stdout).isatty() else 10_000
    plain = bool(os.environ.get("NO_COLOR"))
    return Console(
        stderr=stderr,
        width=width,
        markup=False,
        emoji=False,
        highlight=False,
        color_system=None if plain else "auto",
    )


def list_width(stderr: bool = False) -> int:
    """The width for lists, which are wrapped in a pipe too."""
    return console(stderr).width if (sys.stderr if stderr else sys.stdout).isatty() else 80


def free_lines(complaints: Iterable[tuple[str, str]]) -> int:
    """The terminal's lines that the complaints and the next prompt leave. A pipe has no limit."""
    if not sys.stdout.isatty():
        return sys.maxsize
    columns, height = console().size
    lines = (line for word, text in complaints for line in f"{word}: {text}".split("\n"))
    return max(_LEAST_ROOM, height - 1 - sum(len(textwrap.wrap(line, columns)) for line in lines))


def say(text: object, style: str = "", stderr: bool = False) -> None:
    if (sys.stderr if stderr else sys.stdout).isatty():
        console(stderr).print(visible(text), style=style)
    else:
        click.echo(visible(text), err=stderr)


def complain(error: object, word: str = "error") -> None:
    for number, line in enumerate(str(error).split("\n")):
        say(
            f"{word}: {line}" if number == 0 else f"  {line}",
            "red" if word == "error" else "yellow",
            stderr=True,
        )


def make_table(header: Sequence[str], rows: Rows) -> "Table":
    from rich.table import Table
    from rich.text import Text

    def cell(value: object) -> Text:
        return Text(visible(value), style="red" if isinstance(value, Exception) else "")

    listed = list(rows)
    names_fit = all(width(visible(row[0])) <= list_width() * 2 // 3 for row in listed)
    table = Table(box=None, pad_edge=False, show_header=any(header), header_style="bold")
    for number, heading in enumerate(header):
        style, whole = ("", False) if number else ("cyan", names_fit)
        table.add_column(cell(heading), overflow="fold", style=style, no_wrap=whole)
    for row in listed:
        table.add_row(*map(cell, row))
    return table


def show_table(header: Sequence[str], rows: Rows) -> None:
    listed = list(rows)
    if not sys.stdout.isatty() or len(listed) > _MOST_DRAWN:
        _show_plain_table([header, *listed] if any(header) else listed)
        return
    screen = console()
    with screen.capture() as captured:
        screen.print(make_table(header, listed))
    click.echo("\n".join(line.rstrip() for line in captured.get().splitlines()), color=True)


def _show_plain_table(rows: Sequence[Sequence[object]]) -> None:
    sys.stdout.writelines(line.rstrip() + "\n" for line in padded(rows))
    sys.stdout.flush()


def show_by_display(header: Sequence[str], rows: Sequence[Sequence[str]], height: int) -> None:
    """A table whose rows start with a display's name, squeezed if it is taller than `height`."""
    if len(rows) >= height and (lines := squeezed(header, rows, list_width(), height)):
        say(lines[0], "bold")
        click.echo("\n".join(lines[1:]))
    else:
        show_table(header, rows)


def show_json(data: object, indent: int | None = 2) -> None:
    click.echo(json.dumps(data, indent=indent))


def show_csv(header: Sequence[str], rows: Rows) -> None:
    show_csv_rows([header, *rows])


def show_csv_rows(rows: Rows) -> None:
    from ..._results.csv_text import csv_text

    text = csv_text([visible(cell) for cell in row] for row in rows)
    click.echo(text.replace("\r\n", "\n"), nl=False)


def show_records(records: Sequence[Mapping[str, object]], header: Sequence[str]) -> None:
    """A list of like things, as JSON, CSV or a table."""
    rows = [["" if record[key] is None else record[key] for key in header] for record in records]
    if given("json"):
        show_json(records)
    elif given("csv"):
        show_csv(header, rows)
    elif rows:
        show_table(header, rows)


@contextmanager
def progress_bar(
    description: str, wanted: bool = True, fleet: Fleet | None = None
) -> Iterator[Progress | None]:
    """Shows a bar on a terminal if it is `wanted`, and says when a display is being waited for."""
    if not ((wanted or fleet) and sys.stderr.isatty()) or given("verbose"):
        yield None
        return
    from rich import progress
    from rich.text import Text

    class Waiting(progress.ProgressColumn):
        def render(self, task: progress.Task) -> Text:
            if not (count := _jobs.count_awaited(fleet) if fleet else 0):
                return Text()
            whom = f"{count} displays" if count > 1 else "a display"
            return Text(f"Waiting for {whom}: {task.elapsed or 0:.0f} s. Ctrl-C ends it")

    columns = (
        progress.TextColumn(description),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(),
    )
    shown = [*columns * wanted, Waiting()]
    with progress.Progress(*shown, console=console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
