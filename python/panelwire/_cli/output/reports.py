"""Prints how a command went on each display, and gives the exit status."""

from collections.abc import Collection, Mapping, Sequence, Sized
from typing import Any

import click

from ..._display.base import BaseDisplay
from ..._errors import PanelwireError
from ..._fleet.blocking import Fleet
from ..._model.convert import spell
from ..._model.escaping import visible
from ..._results.report import Outcomes, Report
from ..._results.status import jsonable
from ..options import exit_code, given
from .failures import failures_of, grouped
from .fitting import comparison, flowed
from .terminal import (
    complain,
    free_lines,
    list_width,
    say,
    show_by_display,
    show_csv,
    show_json,
    show_table,
)


def entry(
    display: BaseDisplay, values: Mapping[str, object], errors: Mapping[str, PanelwireError]
) -> dict[str, Any]:
    """A display's object in JSON."""
    return {
        "name": display.name,
        "address": display.address,
        "id": display.id,
        "family": display.family,
        "values": {name: jsonable(name, value) for name, value in values.items()},
        "errors": {name: str(error) for name, error in errors.items()},
    }


def complaints(
    fleet: Fleet, outcomes: Outcomes, written: Mapping[str, Sized] = {}
) -> list[tuple[str, str]]:
    """Each distinct failure, outages first, as "error" or "warning" and its words."""
    failures = failures_of(click.get_current_context().command.name, fleet, outcomes, written)
    problems = []
    for word, text, names in grouped(failures, len(fleet) > 1):
        listed = flowed(names, list_width(stderr=True) - 2, indent="")
        problems.append((word, "\n".join([visible(text), *listed])))
    return problems


def finish(fleet: Fleet, outcomes: Outcomes, problems: list[tuple[str, str]] | None = None) -> int:
    """Prints the complaints, and returns the exit status."""
    for word, text in complaints(fleet, outcomes) if problems is None else problems:
        complain(text, word)
    codes = [exit_code(error) for error in outcomes.errors.values()]
    return min(codes) if codes and len(codes) == len(fleet) else int(bool(codes))


def show_report(
    fleet: Fleet,
    report: Report,
    done: str | None = None,
    values: Mapping[str, Mapping[str, object]] | None = None,
    asked: Sequence[str] = (),
    idle: Collection[str] = (),
) -> int:
    """Prints what was read, in the order `asked`, or given `done`, on how many that was done.

    It was not done on the displays in `idle`, though they did not fail.
    """
    values = report if values is None else values
    problems = complaints(fleet, report, values)
    present = dict.fromkeys(name for found in values.values() for name in found)
    columns = [name for name in dict.fromkeys([*asked, *present]) if name in present]
    spelt = {d.name: {c: spell(c, v) for c, v in values.get(d.name, {}).items()} for d in fleet}
    if given("json"):
        show_json(
            [
                entry(d, values.get(d.name, {}), report._errors_of(d.name))
                | report._skips_of(d.name)
                for d in fleet
            ]
        )
    elif given("csv"):
        rows = (
            [
                d.name,
                d.address,
                d.id,
                d.family or "",
                *(spelt[d.name].get(c, "") for c in columns),
                str(report.errors.get(d.name, "")),
            ]
            for d in fleet
        )
        show_csv(["name", "address", "id", "family", *columns, "error"], rows)
    elif done:
        if good := len(fleet) - len({*report.errors, *idle}):
            say(
                f"{done} {good} of {len(fleet)} displays"
                if len(fleet) > 1
                else f"{done} {next(iter(fleet)).name}"
            )
    elif len(fleet) > 1 and 0 < len(columns) <= 5:
        show_by_display(
            ["display", *columns],
            [[name, *(row.get(c, "-") for c in columns)] for name, row in spelt.items()],
            free_lines(problems),
        )
    elif len(fleet) > 1 and columns and click.get_current_context().command.name == "status":
        count = f"Read {len(fleet) - len(report.errors)} of {len(fleet)} displays"
        say(f"{count} (--csv gives every value)", "bold")
        click.echo("\n".join(comparison(spelt, list_width(), free_lines(problems) - 1)))
    else:
        for number, (name, row) in enumerate(item for item in spelt.items() if item[1]):
            if len(fleet) > 1:
                click.echo("\n" * bool(number), nl=False)
                say(name, "bold")
            show_table(["", ""], row.items())
    return finish(fleet, report, problems)
