"""The commands for site files: `check`, `plan`, `apply`, `backup` and `scene`."""

import warnings

import click

from ..._errors import InvalidValueError
from ..._fleet.blocking import Fleet
from ..._model.escaping import visible
from ..._results.plan import Plan
from ..._results.status import jsonable
from ..options import Duration, csv_option, given, scenes_option, target_options
from ..output.fitting import merged_rows
from ..output.reports import complaints, entry, finish, show_report
from ..output.site_check import reading_of, show_reading
from ..output.terminal import (
    complain,
    console,
    free_lines,
    progress_bar,
    say,
    show_csv,
    show_json,
    show_table,
)
from ..running import say_skipped, skip_option
from ..targets import is_site_file, open_target

_convert_option = click.option(
    "--convert", is_flag=True, help="Detect each family, and restate the file's values for it."
)
_stagger_option = click.option(
    "--stagger", type=Duration(), help="The time between the displays that it switches on."
)
_quiet_option = click.option("-q", "--quiet", is_flag=True, help="Print only what goes wrong.")


def _open_site(target: str) -> Fleet:
    if not is_site_file(target):
        raise InvalidValueError(
            f"TARGET must be a site file (.csv, .toml or a workbook), not {target!r}"
        )
    return open_target(target)


def _show_plan(fleet: Fleet, plan: Plan, verb: str, quiet: bool = False) -> int:
    if quiet:
        return min(finish(fleet, plan), 1)
    say_skipped(plan.skipped)
    header, rows = (
        ["display", "setting", "from", "to"],
        list(plan._spelt()),
    )
    problems = complaints(fleet, plan)
    if given("json"):
        listed = []
        for display in fleet:
            changes = plan.get(display.name, {}).values()
            before = {
                change.setting: jsonable(change.setting, change.current)
                for change in changes
                if change.known
            }
            wanted = {change.setting: change.wanted for change in changes}
            listed.append(
                {
                    **entry(display, wanted, plan._errors_of(display.name)),
                    "before": before,
                    **plan._skips_of(display.name),
                }
            )
        show_json(listed)
    elif given("csv"):
        show_csv(
            [*header, "error"],
            [
                *([*row, ""] for row in rows),
                *([name, "", "", "", error] for name, error in plan.errors.items()),
            ],
        )
    else:
        if len(rows) + 2 > free_lines(problems):
            heading, *lines = merged_rows(header, rows, console().width)
            say(heading, "bold")
            click.echo("\n".join(lines))
        elif rows:
            show_table(header, rows)
        say(f"{verb} {plan._summary()}" if rows or not plan.ok else "Nothing to change")
    return min(finish(fleet, plan, problems), 1)


@click.command()
@target_options
@skip_option
@scenes_option
def check(target: str) -> int:
    """Show how a site file is read.

    It sends nothing. It shows whether each column is read as a key, a setting or a label, the
    displays, what `apply` and each scene would want of them, and the warnings.

    Run it on any list that was made for another purpose: a survey's "Power: No" means "switch off",
    unless you ignore that column.

    A faulty file gives exit status 2, and warnings alone give 0. --json prints one object, with
    `tables` (none for TOML), `displays`, `scenes` and `warnings`.

    \b
    Example:
      panelwire check survey.xlsx --column Power=ignore
    """
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always", UserWarning)
        fleet = _open_site(target)
    doubts = [line for warning in said for line in str(warning.message).split("\n")]
    (show_json if given("json") else show_reading)(reading_of(fleet, doubts))
    for doubt in doubts:
        complain(doubt, "warning")
    return 0


@click.command()
@target_options
@skip_option
@_convert_option
@csv_option
def plan(target: str, convert: bool) -> int:
    """Show where displays differ from a site file.

    It only reads.

    \b
    Example:
      panelwire plan site.xlsx --group lobby
    """
    fleet = _open_site(target)
    with progress_bar("Reading") as progress:
        found = fleet.plan(
            skip_unsupported=bool(given("skip_unsupported")), convert=convert, progress=progress
        )
    return _show_plan(fleet, found, "Would make")


@click.command()
@target_options
@skip_option
@_convert_option
@_stagger_option
@_quiet_option
@csv_option
def apply(target: str, convert: bool, stagger: float | None, quiet: bool) -> int:
    """Make displays match a site file.

    It checks the whole file, writes only what differs, and reads that back. If it is interrupted,
    run it again.

    \b
    Example:
      panelwire apply before.toml --only lobby
    """
    fleet = _open_site(target)
    with progress_bar("Applying", True, fleet) as progress:
        changed = fleet.apply(
            skip_unsupported=bool(given("skip_unsupported")),
            convert=convert,
            stagger=stagger or 0.0,
            progress=progress,
        )
    return _show_plan(fleet, changed, "Made", quiet)


@click.command()
@target_options
@click.argument("file", type=click.Path(readable=False))
def backup(target: str, file: str) -> int:
    """Save the displays' settings as a site file.

    FILE ends in .toml, .csv or .xlsx. Restore it with `apply`. A display that fails keeps its
    earlier row, or gets one with no settings. If FILE cannot be rewritten without loss, it is left
    as it is, and the backup goes to NAME.partial.EXT beside it.

    \b
    Example:
      panelwire backup 1-9@/dev/ttyUSB0 before.toml
    """
    fleet = open_target(target)
    with progress_bar("Reading") as progress:
        report = fleet.backup(file, progress=progress)
    # Only JSON shows the values, and spelling them all takes longer than saving them.
    return show_report(fleet, report, "Backed up", None if given("json") else {})


@click.command()
@target_options
@click.argument("name", required=False)
@scenes_option
@_stagger_option
@_quiet_option
@csv_option
def scene(target: str, name: str | None, stagger: float | None, quiet: bool) -> int:
    """Recall a scene, or list the scenes.

    A scene is a named set of values, like [scenes.morning], in a TOML site file or in --scenes.

    \b
    Examples:
      panelwire scene site.toml
      panelwire scene site.xlsx morning --scenes scenes.toml
    """
    fleet = _open_site(target)
    if name is None:
        if given("json"):
            show_json(fleet.scenes)
        elif given("csv"):
            show_csv(["scene"], [[one] for one in fleet.scenes])
        else:
            for line in fleet.scenes or ["There are no scenes"]:
                say(visible(line))
        return 0
    named = fleet._site.scene(name).rows
    fleet = fleet.select(*(display.name for display in fleet if display.name in named))
    if not len(fleet):
        raise InvalidValueError(f"the scene {name!r} has no value for any of these displays")
    with progress_bar("Applying", True, fleet) as progress:
        changed = fleet.recall(name, stagger=stagger or 0.0, progress=progress)
    return _show_plan(fleet, changed, "Made", quiet)
