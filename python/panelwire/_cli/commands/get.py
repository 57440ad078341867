"""The commands that read settings: `get` and `status`."""

import click

from ..._model.tables import SETTINGS
from ..options import completing, csv_option, given, setting_names, target_options
from ..output.reports import show_report
from ..output.terminal import progress_bar
from ..running import say_skipped, skip_option
from ..targets import open_target


@click.command()
@target_options
@click.argument(
    "names", metavar="NAME...", nargs=-1, required=True, shell_complete=completing(SETTINGS)
)
@skip_option
@csv_option
def get(target: str, names: tuple[str, ...]) -> int:
    """Read settings.

    \b
    Example:
      panelwire get 1-4@/dev/ttyUSB0 power temperature
    """
    wanted, fleet = setting_names(names), open_target(target)
    with progress_bar("Reading", len(fleet) > 1) as progress:
        report = fleet.get(
            *wanted, skip_unsupported=bool(given("skip_unsupported")), progress=progress
        )
    say_skipped(report.skipped)
    return show_report(fleet, report, asked=wanted)


@click.command()
@target_options
@csv_option
def status(target: str) -> int:
    """Read every setting.

    A setting that the display refuses is a warning, not a failure.

    For several displays it shows once what they all share, and then where they differ. To fit a
    terminal, rows that are alike become one and long lists are cut. A pipe gets every row, and
    --csv every value.

    \b
    Example:
      panelwire status 192.168.1.20
    """
    fleet = open_target(target)
    with progress_bar("Reading", len(fleet) > 1) as progress:
        report = fleet.status(progress=progress)
    return show_report(fleet, report)
