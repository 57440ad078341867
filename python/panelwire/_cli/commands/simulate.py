"""`dump` records a display, and `simulate` stands in for one."""

import time
from contextlib import suppress
from typing import get_args

import click
from click.core import ParameterSource

from ... import _jobs
from ..._display.codec import decode, spaced
from ..._errors import InvalidValueError
from ..._model.checks import pin_from_environment
from ..._model.tables import TABLES
from ..._native.calls import run
from ..._sim.dump import dump_text, read_dump
from ..._sim.simulator import Habit, Simulator, Standby
from ..options import Duration, Family, given, output_options, parse_ids, target_options
from ..output.terminal import say, show_json
from ..targets import open_one


@click.command()
@target_options
@click.option("-o", "--output", type=click.Path(), help="The file to write.  [default: stdout]")
def dump(target: str, output: str | None) -> None:
    """Record the raw reply to every read.

    Attach the file to a bug report: the serial number is masked. `simulate --load` plays it back.

    \b
    Example:
      panelwire dump 192.168.1.20 -o display.json
    """
    from ..._site.backup.save import write_atomically

    display = open_one(target)
    replies = run(_jobs.complete(display, _jobs.Job("dump"))).answer
    text = dump_text(str(display.family), replies)
    if output is None or output == "-":
        click.echo(text, nl=False)
    else:
        write_atomically(output, text.encode())


def _log(simulator: Simulator) -> None:
    for request in simulator.take_received():
        frame, meaning = spaced(request.frame), decode(simulator.family, request.frame)[0].meaning
        if given("json"):
            show_json({"id": request.id, "frame": frame, "meaning": meaning}, indent=None)
        else:
            say(f"{time.strftime('%H:%M:%S')}  {frame}  ID {request.id}: {meaning}")


@click.command()
@click.argument("family", type=Family(), required=False)
@click.option("--ids", default="1", show_default=True, help="The monitor IDs that answer.")
@click.option(
    "--port",
    default=5000,
    help="The TCP port; 0 takes a free one.  [default: 5000, or the family's own]",
)
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--serial", is_flag=True, help="Serve on a new pty instead (Unix).")
@click.option("--baudrate", type=int, help="Pace the replies like a wire at this rate.")
@click.option("--load", type=click.Path(), help="Answer as the display in a file from `dump`.")
@click.option(
    "--standby",
    type=click.Choice(get_args(Standby)),
    default="answers",
    show_default=True,
    help="What the displays do in standby.",
)
@click.option("--warm-up", type=Duration(), default="0s", help="How long they take to start.")
@click.option(
    "--habit",
    "habits",
    type=click.Choice(get_args(Habit)),
    multiple=True,
    metavar="NAME",
    help=f"Something awkward that they do; may be repeated: {', '.join(get_args(Habit))}.",
)
@output_options
def simulate(
    family: str | None,
    ids: str,
    port: int,
    host: str,
    serial: bool,
    baudrate: int | None,
    load: str | None,
    standby: Standby,
    warm_up: float,
    habits: tuple[Habit, ...],
) -> None:
    """Stand in for displays, and log what they are sent.

    Ctrl-C ends it.

    \b
    Examples:
      panelwire simulate pn --ids 1-9 --port 5000
      panelwire simulate hx --serial
    """
    if not (family := family or (load and read_dump(load)[0])):
        raise InvalidValueError("give a FAMILY, or --load")
    chose_port = (
        click.get_current_context().get_parameter_source("port") is not ParameterSource.DEFAULT
    )
    with Simulator(
        family,
        parse_ids(ids),
        port=port if chose_port else TABLES[family]["port"],
        serial=serial,
        baudrate=baudrate,
        host=host,
        standby=standby,
        warm_up=warm_up,
        habits=habits,
        secured_pin=pin_from_environment() if TABLES[family]["has_login"] and not serial else None,
    ) as simulator:
        with suppress(KeyboardInterrupt):
            if load:
                simulator.load(load)
            if given("json"):
                show_json(
                    {"family": family, "ids": parse_ids(ids), "address": simulator.address},
                    indent=None,
                )
            else:
                say(f"Simulating {family} with ID {ids} at {simulator.address}", "bold")
            while True:
                _log(simulator)
                time.sleep(0.05)
        _log(simulator)
