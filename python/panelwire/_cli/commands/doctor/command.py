"""The `doctor` command: finds out why nothing answers, with harmless reads."""

import click

from ...._display.discover import CHAIN_IDS
from ...._errors import PanelwireError
from ...options import given, parse_ids, target_options
from ...output.reports import entry
from ...output.terminal import say, show_json
from ...targets import open_target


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
    from .findings import judge
    from .gather import gather

    fleet, tried, listed = open_target(target), parse_ids(ids), []
    # The port has to be free, to be opened at other rates.
    fleet.close()
    for display in fleet:
        finding = judge(gather(display, tried))
        listed.append(
            entry(
                display,
                {"finding": finding.code, "advice": finding.advice},
                {} if finding.works else {"display": PanelwireError(finding.advice)},
            )
        )
        if not given("json"):
            say(f"{display.name}: {finding.advice}", "green" if finding.works else "yellow")
    if given("json"):
        show_json(listed)
    return int(any(one["errors"] for one in listed))
