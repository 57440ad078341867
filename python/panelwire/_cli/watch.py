"""The `watch` command."""

import itertools
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime

import click

from .._errors import InvalidValueError, PanelwireError
from .._fleet.blocking import Fleet
from .._model.convert import spell
from .._model.tables import SETTINGS
from .._native.calls import run
from .._results.report import Report, in_brief
from .control import setting_names
from .options import Duration, completing, exit_code, given, targeted
from .output import console, entry, errors_of, make_table, show_json
from .targets import open_target

_FREE = 0.2
"""The least time for which the links are free between rounds, for other programs."""


def _rounds(fleet: Fleet, names: list[str], every: float, count: int | None) -> Iterator[Report]:
    due = time.monotonic()
    for _ in itertools.islice(itertools.count(), count):
        time.sleep(max(0.0, due - time.monotonic()))
        due = time.monotonic() + every
        report = fleet.get(*names)
        mistakes = [error for error in report.errors.values() if exit_code(error) == 2]
        if len(mistakes) == len(fleet):
            raise mistakes[0]
        yield report
        run(fleet._let_go())
        due = max(due, time.monotonic() + min(every, _FREE))
    click.get_current_context().exit(int(not report.ok))


def _print_changes(fleet: Fleet, rounds: Iterator[Report]) -> None:
    before: dict[str, tuple[dict[str, object], set[str]]] = {}
    for report in rounds:
        now = datetime.now().astimezone().isoformat(timespec="seconds")
        for display in fleet:
            values, errors = dict(report[display.name]), errors_of(report, display.name)
            old_values, old_errors = before.get(display.name, ({}, set()))
            changed = {
                name: value
                for name, value in values.items()
                if (name, value) not in old_values.items()
            }
            if changed or set(errors) != old_errors:
                show_json({"time": now, **entry(display, changed, errors)}, indent=None)
            before[display.name] = values, set(errors)


def _draw(names: list[str], rounds: Iterator[Report]) -> None:
    from rich.live import Live

    def state(error: PanelwireError | None) -> object:
        return "ok" if error is None else Exception(in_brief(error))

    with Live(console=console(), auto_refresh=False) as live:
        for report in rounds:
            rows = (
                [
                    name,
                    *(spell(c, found[c]) if c in found else "-" for c in names),
                    state(report.errors.get(name)),
                ]
                for name, found in report.items()
            )
            live.update(
                make_table(["display", *names, f"at {datetime.now():%H:%M:%S}"], rows), refresh=True
            )


@click.command()
@targeted
@click.argument(
    "names", metavar="NAME...", nargs=-1, required=True, shell_complete=completing(SETTINGS)
)
@click.option(
    "--every", type=Duration(), default="5s", show_default=True, help="How often to read."
)
@click.option(
    "--count",
    type=click.IntRange(1, 10**9),
    metavar="N",
    help="Stop after N rounds; exit 1 if the last failed.",
)
def watch(target: str, names: tuple[str, ...], every: float, count: int | None) -> None:
    """Keep reading settings, through outages.

    On a terminal it shows a live table. In a pipe, or with --json, it prints a line of JSON for
    each display that changed. Ctrl-C ends it.

    \b
    Example:
      panelwire watch site.csv power temperature --every 30s
    """
    if not every:
        raise InvalidValueError("--every must be above 0")
    wanted, fleet = setting_names(names), open_target(target)
    rounds = _rounds(fleet, wanted, every, count)
    with suppress(KeyboardInterrupt):
        if sys.stdout.isatty() and not given("json"):
            _draw(wanted, rounds)
        else:
            _print_changes(fleet, rounds)
