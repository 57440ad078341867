"""The `wall` command."""

import re

import click

from ..._errors import InvalidValueError
from ..._fleet.blocking import Wall
from ..options import csv_option, given, target_options
from ..output.reports import finish, show_report
from ..output.terminal import show_table
from ..targets import open_target


def _compensation(text: str | None) -> bool | tuple[int, int] | None:
    if text is None:
        return None
    if text.lower() in ("on", "off"):
        return text.lower() == "on"
    if not (found := re.fullmatch(r"([0-9]{1,3}), ?([0-9]{1,3})", text)):
        raise InvalidValueError(f"--frame must be on, off or two widths like 3,12, not {text!r}")
    return int(found[1]), int(found[2])


@click.command()
@target_options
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
