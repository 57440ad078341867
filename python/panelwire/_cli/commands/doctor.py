"""The `doctor` command: finds out why nothing answers, with harmless reads."""

import click

from ..._display.discover import CHAIN_IDS, diagnose
from ..._errors import PanelwireError
from ..options import given, parse_ids, target_options
from ..output.reports import entry
from ..output.terminal import progress_bar, say, show_json
from ..targets import open_target


@click.command()
@target_options
@click.option(
    "--ids",
    default=f"{CHAIN_IDS[0]}-{CHAIN_IDS[-1]}",
    show_default=True,
    help="The other IDs to try.",
)
def doctor(target: str, ids: str) -> int:
    """Find out why a display does not answer.

    It checks the port, the gateway, other IDs and other baud rates with harmless reads, and says
    what to do.

    \b
    Example:
      panelwire doctor 3@/dev/ttyUSB0
    """
    fleet, tried, listed = open_target(target), parse_ids(ids), []
    # The port has to be free, to be opened at other rates.
    fleet.close()
    for display in fleet:
        with progress_bar("Probing") as progress:
            code, advice = diagnose(display, tried, progress)
        works = code in ("ok", "banner")
        errors = {} if works else {"display": PanelwireError(advice)}
        listed.append(entry(display, {"finding": code, "advice": advice}, errors))
        if not given("json"):
            say(f"{display.name}: {advice}", "green" if works else "yellow")
    if given("json"):
        show_json(listed)
    return int(any(one["errors"] for one in listed))
