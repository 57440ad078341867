"""Commands for site files and walls."""

import re

import click

from .._errors import InvalidValueError
from .._fleet.blocking import Fleet, Wall
from .._results.plan import Plan
from .._results.status import jsonable
from .layout import alike
from .options import csv_option, given, targeted
from .output import (
    complaints,
    console,
    entry,
    finish,
    progress_bar,
    room,
    say,
    show_csv,
    show_json,
    show_report,
    show_table,
)
from .targets import is_site_file, open_target


def _open_site(target: str) -> Fleet:
    if not is_site_file(target):
        raise InvalidValueError(
            f"TARGET must be a site file (.csv, .xlsx or .toml), not {target!r}"
        )
    return open_target(target)


def _show_plan(fleet: Fleet, plan: Plan, verb: str) -> int:
    header, rows = (
        ["display", "setting", "from", "to"],
        list(plan._spelt()),
    )
    said = complaints(fleet, plan)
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
                {**entry(display, wanted, plan._errors_of(display.name)), "before": before}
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
        if len(rows) + 2 > room(said):
            heading, *lines = alike(header, rows, console().width)
            say(heading, "bold")
            click.echo("\n".join(lines))
        elif rows:
            show_table(header, rows)
        say(f"{verb} {plan._summary()}" if rows or not plan.ok else "Nothing to change")
    return min(finish(fleet, plan, said), 1)


@click.command()
@targeted
@csv_option
def plan(target: str) -> int:
    """Show where displays differ from a site file.

    It only reads.

    \b
    Example:
      panelwire plan site.xlsx --group lobby
    """
    fleet = _open_site(target)
    with progress_bar("Reading") as progress:
        found = fleet.plan(progress=progress)
    return _show_plan(fleet, found, "Would make")


@click.command()
@targeted
@csv_option
def apply(target: str) -> int:
    """Make displays match a site file.

    It checks the whole file, writes only what differs, and reads that back. If it is interrupted,
    run it again.

    \b
    Example:
      panelwire apply before.toml --only lobby
    """
    fleet = _open_site(target)
    with progress_bar("Applying", True, fleet) as progress:
        changed = fleet.apply(progress=progress)
    return _show_plan(fleet, changed, "Made")


@click.command()
@targeted
@click.argument("file", type=click.Path(readable=False))
def backup(target: str, file: str) -> int:
    """Save the displays' settings as a site file.

    FILE ends in .toml, .csv or .xlsx. Restore it with `apply`. If a display fails, or FILE
    holds something that would be lost, FILE is kept and a .partial file is written beside it.

    \b
    Example:
      panelwire backup 1-9@/dev/ttyUSB0 before.toml
    """
    fleet = open_target(target)
    with progress_bar("Reading") as progress:
        report = fleet.backup(file, progress=progress)
    # Only JSON shows the values, and spelling them all takes longer than saving them.
    return show_report(fleet, report, "Backed up", None if given("json") else {})


def _compensation(text: str | None) -> bool | tuple[int, int] | None:
    if text is None:
        return None
    if text.lower() in ("on", "off"):
        return text.lower() == "on"
    if not (found := re.fullmatch(r"([0-9]{1,3}), ?([0-9]{1,3})", text)):
        raise InvalidValueError(f"--frame must be on, off or two widths like 3,12, not {text!r}")
    return int(found[1]), int(found[2])


@click.command()
@targeted
@click.argument("size", metavar="COLUMNSxROWS")
@click.option("--snake", is_flag=True, help="The cable runs back along every second row.")
@click.option("--frame", metavar="on|off|H,V", help="Frame compensation.  [default: off]")
@click.option("--check", is_flag=True, help="Only read, and name what is out of place.")
@click.option("--untile", is_flag=True, help="Switch tiling off.")
@csv_option
def wall(target: str, size: str, snake: bool, frame: str | None, check: bool, untile: bool) -> int:
    """Tile, check or untile a video wall.

    TARGET lists the displays as the cable runs, from the top left.

    \b
    Examples:
      panelwire wall 1-9@/dev/ttyUSB0 3x3 --snake
      panelwire wall site.csv 4x2 --group atrium --check
    """
    if not (found := re.fullmatch(r"([0-9]{1,3})[xX]([0-9]{1,3})", size)):
        raise InvalidValueError(f"the size is columns x rows, like 3x2, not {size!r}")
    if check and untile:
        raise InvalidValueError("give --check or --untile, not both")
    fleet, columns, rows, compensation = (
        open_target(target),
        int(found[1]),
        int(found[2]),
        _compensation(frame),
    )
    if len(fleet) != columns * rows:
        raise InvalidValueError(
            f"a {size} wall has {columns * rows} displays, but {target} names {len(fleet)}"
        )
    grid = Wall.of(fleet, columns=columns, snake=snake)
    report = (
        grid.check(compensation)
        if check
        else grid.untile()
        if untile
        else grid.tile(compensation or False)
    )
    if given("json") or given("csv"):
        places = grid._layout(compensation or False)
        written = {
            name: {"tiling": None if untile else place}
            for name, place in places.items()
            if name not in report.errors
        }
        return show_report(grid, report, values=None if check else written)
    one_chain = len({display.address for display in grid}) == 1
    names = {d.name: d._name or (f"ID {d.id}" if one_chain else d.name) for d in grid}
    lines: list[list[object]] = []
    for number, row in enumerate(grid.grid, 1):
        states = [grid._state(display.name) for display in row]
        lines += [
            [f"row {number}", *(names[d.name] for d in row)],
            ["", *(words if well else Exception(words) for words, well in states)],
        ]
    show_table([""] * (columns + 1), lines)
    return finish(grid, report)
