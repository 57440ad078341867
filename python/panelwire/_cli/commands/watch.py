"""The `watch` command."""

import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import closing, suppress
from datetime import datetime

import click

from ... import _internal
from ..._errors import InvalidValueError
from ..._fleet.blocking import Fleet
from ..._model.convert import spell
from ..._model.escaping import visible
from ..._model.tables import SETTINGS
from ..._results.report import Report, in_brief, is_outage
from ..._wording import detail_and_advice, worded
from ..options import Duration, completing, csv_option, given, target_options
from ..output.failures import UNNAMED
from ..output.fitting import names_that_fit, side_by_side, squeezed, width
from ..output.reports import entry
from ..output.terminal import console, show_csv_rows, show_json
from ..preparing import setting_names
from ..samples import Sample, samples
from ..targets import open_target

Samples = Iterator[Sample | None]
Latest = dict[str, Sample]
_REDRAW = 0.15
_USUAL = ("power", "source", "volume")
"""Every family has these."""


def _excusing_standby(sample: Sample | None) -> Sample | None:
    """What a display in standby keeps back is no failure, if nobody asked for it by name."""
    if sample and sample.values.get("power") is False:
        name = sample.display.name
        if isinstance(outcome := _internal.outcome_of(sample.report, name), tuple):
            return Sample(sample.time, sample.display, Report({name: (outcome[0], [])}))
    return sample


def _cells(sample: Sample, names: list[str], missing: str) -> list[str]:
    values = sample.values
    return [spell(name, values[name]) if name in values else missing for name in names]


def _print_changes(stream: Samples, latest: Latest) -> None:
    for sample in filter(None, stream):
        name, old = sample.display.name, latest.get(sample.display.name)
        before, old_errors = (
            (old.values, _internal.errors_by_setting(old.report, name)) if old else ({}, {})
        )
        changed = dict(item for item in sample.values.items() if item not in before.items())
        errors = _internal.errors_by_setting(sample.report, name)
        if changed or errors.keys() != old_errors.keys():
            show_json({"time": sample.time, **entry(sample.display, changed, errors)}, indent=None)
        latest[name] = sample


def _print_csv(names: list[str], stream: Samples, latest: Latest) -> None:
    for sample in filter(None, stream):
        if not latest:
            show_csv_rows([["time", "name", *names, "error"]])
        name = sample.display.name
        show_csv_rows([[sample.time, name, *_cells(sample, names, ""), sample.error or ""]])
        latest[name] = sample


def _failures(shown: list[Sample]) -> dict[str, list[str]]:
    """The names of the displays that failed, by a few words on why. Outages come first."""
    groups: dict[str, list[str]] = {}
    failed = [(sample.display, sample.error) for sample in shown if sample.error]
    for display, error in sorted(failed, key=lambda pair: not is_outage(pair[1])):
        if (why := in_brief(error)) == str(error):
            why = worded(detail_and_advice(_internal.error_message(error))[0], UNNAMED)
        groups.setdefault(why, []).append(display.name)
    return groups


def _screen(
    fleet: Fleet, names: list[str], latest: Mapping[str, Sample], columns: int, height: int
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


def _draw(fleet: Fleet, names: list[str], stream: Samples, latest: Latest) -> None:
    from rich.live import Live
    from rich.text import Text

    def redraw() -> None:
        lines = _screen(fleet, names, latest, *live.console.size)
        live.update(Text("\n").join(Text(visible(t), style) for t, style in lines), refresh=True)

    with Live(console=console(), auto_refresh=False) as live:
        drawn = time.monotonic()
        for sample in stream:
            if sample:
                latest[sample.display.name] = sample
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
    if not every:
        raise InvalidValueError("--every must be above 0")
    wanted, fleet = setting_names(names or _USUAL), open_target(target)
    taken = samples(fleet, wanted, every, count)
    stream = taken if names else map(_excusing_standby, taken)
    latest: Latest = {}
    with suppress(KeyboardInterrupt), closing(taken):
        if given("csv") and not given("json"):
            _print_csv(wanted, stream, latest)
        elif sys.stdout.isatty() and not given("json"):
            _draw(fleet, wanted, stream, latest)
        else:
            _print_changes(stream, latest)
        return int(any(sample.error for sample in latest.values()))
    return 0
