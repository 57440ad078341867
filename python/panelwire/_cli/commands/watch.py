"""The `watch` command."""

import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import closing, suppress
from datetime import datetime
from typing import TYPE_CHECKING

import click

from ..._fleet.blocking import Fleet
from ..._model.convert import spell
from ..._model.escaping import visible
from ..._model.tables import SETTINGS
from ..._results.report import in_brief, is_outage
from ..options import Duration, completing, csv_option, given, setting_names, target_options
from ..output.fitting import names_that_fit, side_by_side, squeezed, width
from ..output.reports import entry
from ..output.terminal import console, show_csv_rows, show_json
from ..targets import open_target

if TYPE_CHECKING:
    from ..._fleet.watching import Sample, Watch

Samples = Iterator["Sample | None"]
_REDRAW = 0.15


def _cells(sample: "Sample", names: list[str], missing: str) -> list[str]:
    values = sample.values
    return [spell(name, values[name]) if name in values else missing for name in names]


def _print_changes(stream: Samples, watch: "Watch") -> None:
    for sample in filter(None, stream):
        if new := watch.note(sample):
            when = new.time.isoformat(timespec="seconds")
            show_json({"time": when, **entry(sample.display, new.values, new.errors)}, indent=None)


def _print_csv(names: list[str], stream: Samples, watch: "Watch") -> None:
    for sample in filter(None, stream):
        if not watch.latest:
            show_csv_rows([["time", "name", *names, "error"]])
        when, cells = sample.time.isoformat(timespec="seconds"), _cells(sample, names, "")
        show_csv_rows([[when, sample.display.name, *cells, sample.error or ""]])
        watch.note(sample)


def _failures(shown: "list[Sample]") -> dict[str, list[str]]:
    """The names of the displays that failed, by a few words on why. Outages come first."""
    groups: dict[str, list[str]] = {}
    failed = [(sample.display, sample.error) for sample in shown if sample.error]
    for display, error in sorted(failed, key=lambda pair: not is_outage(pair[1])):
        if (why := in_brief(error)) == str(error):
            why = error._headline or why
        groups.setdefault(why, []).append(display.name)
    return groups


def _screen(
    fleet: Fleet, names: list[str], latest: Mapping[str, "Sample"], columns: int, height: int
) -> list[tuple[str, str]]:
    """Each line and its style: a count, the failures, and as many readings as fit."""
    shown = [latest[display.name] for display in fleet if display.name in latest]
    failed, waiting = sum(bool(sample.error) for sample in shown), len(fleet) - len(shown)
    count = f"{len(shown) - failed} of {len(fleet)} ok"
    count += f", {failed} failed" * bool(failed) + f", waiting for {waiting}" * bool(waiting)
    lines = [(f"{count}, at {datetime.now():%H:%M:%S}", "bold")]
    for why, whom in list(_failures(shown).items())[: height // 2]:
        lines.append((f"{why}: {names_that_fit(whom, columns - width(why) - 2)}", "red"))
    rows = [[one.display.name, *_cells(one, names, "-")] for one in shown if one.values]
    header, room, fitted = ["display", *names], height - len(lines) - 1, len(rows)
    if len(rows) < room or not (table := squeezed(header, rows, columns, room)):
        # The heading and the count of what is left out take a line each.
        table, fitted = side_by_side(header, rows, columns, max(1, room - 1 - (len(rows) >= room)))
    lines += [(line, "" if number else "bold") for number, line in enumerate(table)]
    if fitted < len(rows):
        lines.append((f"and {len(rows) - fitted} more: see --csv, --group and --only", "dim"))
    return lines


def _draw(fleet: Fleet, names: list[str], stream: Samples, watch: "Watch") -> None:
    from rich.live import Live
    from rich.text import Text

    def redraw() -> None:
        lines = _screen(fleet, names, watch.latest, *live.console.size)
        live.update(Text("\n").join(Text(visible(t), style) for t, style in lines), refresh=True)

    with Live(console=console(), auto_refresh=False) as live:
        drawn = time.monotonic()
        for sample in stream:
            if sample:
                watch.note(sample)
            if time.monotonic() - drawn > _REDRAW:
                redraw()
                drawn = time.monotonic()
        redraw()


@click.command()
@target_options
@click.argument("names", metavar="[NAME]...", nargs=-1, shell_complete=completing(SETTINGS))
@click.option(
    "--every", type=Duration(), default="5s", show_default=True, help="How often to read."
)
@click.option(
    "--count",
    type=click.IntRange(1, 10**9),
    metavar="N",
    help="Stop after N rounds; exit 1 if the last failed.",
)
@csv_option
def watch(target: str, names: tuple[str, ...], every: float, count: int | None) -> int:
    """Keep reading settings, through outages.

    With no NAME it reads power, source and volume.

    On a terminal it shows a live table, with a count and the failures first. In a pipe, or with
    --json, it prints a line of JSON for each display that changed; --csv prints every sample. A
    silent display is asked less often. Ctrl-C ends it.

    \b
    Example:
      panelwire watch site.csv power temperature --every 30s
    """
    from ..._fleet.watching import USUAL, Watch, on_a_thread

    asked, fleet = setting_names(names), open_target(target)
    watching, shown = Watch(list(fleet), asked, every, count), asked or list(USUAL)
    with suppress(KeyboardInterrupt), closing(on_a_thread(watching.poll)) as stream:
        if given("csv") and not given("json"):
            _print_csv(shown, stream, watching)
        elif sys.stdout.isatty() and not given("json"):
            _draw(fleet, shown, stream, watching)
        else:
            _print_changes(stream, watching)
        return int(any(sample.error for sample in watching.latest.values()))
    return 0
