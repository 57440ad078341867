"""The `demo` command."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import ExitStack

import click

from ..._display.blocking import Display
from ..._display.families import connect
from ..._errors import PanelwireError
from ..._fleet.blocking import Fleet, Wall
from ..._model.tables import TABLES
from ..._sim.simulator import Simulator
from ..output.terminal import say

Calls = Iterator[tuple[str, Callable[[], object]]]


def _on_a_socket(display: Display) -> Calls:
    yield "d.model", lambda: display.get("model")["model"]
    yield "d.volume = 20", lambda: display.set(volume=20)
    yield "d.volume = 500", lambda: display.set(volume=500)


def _on_a_pty(display: Display) -> Calls:
    yield 'd.source = "hdmi1"', lambda: display.set(source="hdmi1")
    yield 'd.get("power", "source")', lambda: display.get("power", "source")


def _play(calls: Calls) -> None:
    for code, call in calls:
        say(f">>> {code}", "cyan")
        try:
            if (result := call()) is not None:
                say(repr(result), "green")
        except PanelwireError as error:
            say(f"{type(error).__name__}: {error}", "red")


def _show_frames() -> None:
    import logging

    class Frames(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            say(re.sub(r"^\S+", " ", record.getMessage()), "dim")

    logger = logging.getLogger("panelwire")
    logger.handlers = [Frames()]
    logger.setLevel(logging.DEBUG)


def _mixed_site() -> None:
    with ExitStack() as stack:
        displays = []
        say("fleet = Fleet([  # three protocols: A6, SICP and MDC", "bold")
        for key, id in (("hx", 1), ("philips-sicp", 1), ("samsung", 0)):
            address = stack.enter_context(Simulator(key, [id])).address
            displays.append(connect(address, id, family=key))
            say(f'    {TABLES[key]["name"]}("{address}", id={id}),', "bold")
        say("])", "bold")
        fleet = stack.enter_context(Fleet(displays))
        code = 'fleet.set(power=True, source="hdmi1")'
        _play(iter([(code, lambda: fleet.set(power=True, source="hdmi1"))]))


@click.command()
def demo() -> None:
    """Drive simulated displays of each family, a wall and a mixed site.

    It shows each call, its bytes and its result, over a loopback socket and a pty.

    \b
    Example:
      panelwire demo
    """
    _show_frames()
    for key, table in TABLES.items():
        for calls, serial in ((_on_a_socket, False), (_on_a_pty, os.name == "posix")):
            where = "pty" if serial else "socket"
            with (
                Simulator(key, serial=serial) as simulator,
                connect(simulator.address, family=key) as display,
            ):
                say(
                    f'd = {table["name"]}("{simulator.address}")  # on a {where}',
                    "bold",
                )
                _play(calls(display))
            click.echo()
    with (
        Simulator("pn", range(1, 5)) as simulator,
        Wall.chain("pn", simulator.address, 2, 2) as wall,
    ):
        say(f'wall = Wall.chain(NeovoPN, "{simulator.address}", columns=2, rows=2)', "bold")
        _play(iter([("wall.tile()", wall.tile)]))
    click.echo()
    _mixed_site()
