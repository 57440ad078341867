"""Commands that read, write and act on displays."""

from collections.abc import Callable, Iterable
from typing import TypeVar

import click

from .. import _core
from .._display.codec import decode, parse_hex, spaced
from .._errors import InvalidValueError, PanelwireError, UnsupportedError
from .._fleet.blocking import Fleet
from .._model.enum_builder import IDEAS
from .._model.tables import ANY_FAMILY, PARAMETERS, SETTINGS, TABLES, require_known, without_family
from .._native.calls import run
from .._results.report import Outcome, Report
from .options import Duration, assignments, completing, csv_option, name_of, targeted
from .output import progress_bar, show_report
from .targets import PROBERS, detect, is_broadcast, open_target

T = TypeVar("T")
_DESTRUCTIVE = {
    a["name"] for table in TABLES.values() for a in table["actions"] if a["destructive"]
}


def prepare(
    fleet: Fleet, check: Callable[[str], T], power: bool | None = None, stagger: float = 0.0
) -> tuple[dict[str, T], dict[str, PanelwireError]]:
    """What to send each display, and the displays that get nothing. One bad value stops it all."""
    misfit = fleet._misfit(check)
    # Even for a value that suits no family: the error should give this display's own limits.
    with progress_bar("Detecting", False, fleet):
        ready, failed = {}, detect(fleet, None if misfit else power, stagger)
    for display in fleet:
        try:
            if display.name not in failed:
                ready[display.name] = check(display.family or ANY_FAMILY)
        except UnsupportedError as error:
            failed[display.name] = error
        except InvalidValueError as error:
            cause = error if display.family else without_family(error)
            raise InvalidValueError(f"{cause} ({display.name})") from None
    if misfit:
        raise next((e for e in failed.values() if type(e) is UnsupportedError), misfit)
    return ready, failed


def rest(fleet: Fleet) -> None:
    """Waits out the pause after a broadcast, which the next command would know nothing of."""
    if any(map(is_broadcast, fleet)):
        run(fleet._let_go())


def setting_names(words: Iterable[str]) -> list[str]:
    names = list(dict.fromkeys(map(name_of, words)))
    require_known(names)
    return names


def parse_values(family: str, texts: dict[str, str]) -> list[tuple[str, object]]:
    values = [(name, _core.parse(family, name, text)) for name, text in texts.items()]
    _core.check(family, values, False)
    return values


def parse_arguments(family: str, action: str, texts: dict[str, str]) -> list[tuple[str, object]]:
    arguments = [
        (name, _core.parse_argument(family, action, name, text)) for name, text in texts.items()
    ]
    _core.encode_action(family, 1, action, arguments)
    return arguments


@click.command()
@targeted
@click.argument(
    "names", metavar="NAME...", nargs=-1, required=True, shell_complete=completing(SETTINGS)
)
@csv_option
def get(target: str, names: tuple[str, ...]) -> int:
    """Read settings.

    \b
    Example:
      panelwire get 1-4@/dev/ttyUSB0 power temperature
    """
    wanted, fleet = setting_names(names), open_target(target)
    with progress_bar("Reading", len(fleet) > 1) as progress:
        report = fleet.get(*wanted, progress=progress)
    return show_report(fleet, report)


@click.command()
@targeted
@csv_option
def status(target: str) -> int:
    """Read every setting.

    A setting that the display refuses is a warning, not a failure.

    \b
    Example:
      panelwire status 192.168.1.20
    """
    fleet = open_target(target)
    with progress_bar("Reading", len(fleet) > 1) as progress:
        report = fleet.status(progress=progress)
    return show_report(fleet, report)


@click.command()
@targeted
def identify(target: str) -> int:
    """Blink the picture, to see which display this is.

    The picture is put back afterwards, also after Ctrl-C.

    \b
    Example:
      panelwire identify 3@/dev/ttyUSB0
    """
    fleet = open_target(target)
    return show_report(fleet, fleet.identify(), "Blinked")


@click.command()
@targeted
@click.argument(
    "keys", metavar="KEY...", nargs=-1, required=True, shell_complete=completing(IDEAS["Key"])
)
def press(target: str, keys: tuple[str, ...]) -> int:
    """Press keys of the remote control.

    \b
    Example:
      panelwire press 192.168.1.20 menu down ok
    """
    fleet = open_target(target)
    _, failed = prepare(
        fleet, lambda family: [parse_arguments(family, "press", {"key": key}) for key in keys]
    )
    report = run(fleet._act_each("press", [[("key", key)] for key in keys], None, failed))
    rest(fleet)
    return show_report(fleet, report, f"Pressed {', '.join(keys)} on")


def _confirm(action: str, fleet: Fleet) -> None:
    whom = (
        "every display on the chain"
        if any(map(is_broadcast, fleet))
        else f"{len(fleet)} display{'s' * (len(fleet) > 1)}"
    )
    try:
        agreed = click.confirm(f"Really {action} on {whom}?", err=True)
    except click.Abort:
        click.echo(err=True)
        agreed = False
    if not agreed:
        raise InvalidValueError(f"{action} was not done. Answer y, or give --yes")


@click.command()
@targeted
@click.argument("action", shell_complete=completing(PARAMETERS))
@click.argument("words", metavar="[NAME=VALUE]...", nargs=-1)
@click.option(
    "-y", "--yes", is_flag=True, help="Do not ask before an action such as factory_reset."
)
def do(target: str, action: str, words: tuple[str, ...], yes: bool) -> int:
    """Do an action.

    \b
    Examples:
      panelwire do 192.168.1.20 auto_adjust
      panelwire do COM3 set_volume_limits minimum=0 maximum=60 switch_on=20
    """
    action, texts = name_of(action), assignments(words)
    require_known([action], list(PARAMETERS), "action")
    fleet = open_target(target)
    ready, failed = prepare(fleet, lambda family: parse_arguments(family, action, texts))
    if action in _DESTRUCTIVE and ready and not yes:
        _confirm(action, fleet)
    calls = list(ready.values())[:1]
    report = run(fleet._act_each(action, calls, None, failed))
    rest(fleet)
    return show_report(fleet, report, f"Did {action} on")


@click.command()
@targeted
@click.option("--wait", type=Duration(), help="Then wait this long for the display to be on.")
def wake(target: str, wait: float | None) -> int:
    """Send Wake-on-LAN.

    \b
    Example:
      panelwire wake 192.168.1.20 --mac 00:11:22:AA:BB:CC --wait 60s
    """
    fleet = open_target(target)
    report = fleet.wake()
    if wait is not None:
        with progress_bar("Waiting", len(fleet) > 1, fleet) as progress:
            report = run(fleet._wait_until_on(wait, progress, report.errors))
    return show_report(fleet, report, "Sent Wake-on-LAN to" if wait is None else "Woke")


def _is_frame(family: str, data: bytes) -> bool:
    first = decode(family, data)[0]
    # The first protocol has a header, which tells even a faulty frame from a code and its data.
    is_sure = not first.problem or family == ANY_FAMILY
    return first.direction == "request" and first.frame == data and is_sure


@click.command()
@targeted
@click.argument("words", metavar="CODE [DATA]...", nargs=-1, required=True)
def raw(target: str, words: tuple[str, ...]) -> int:
    """Send a raw command, once.

    Give the code and data in hex; the frame is built for you. It prints the reply's data.

    \b
    Example:
      panelwire raw 192.168.1.20 0F 02
    """
    if not (payload := parse_hex(" ".join(words))):
        raise InvalidValueError("give a command code in hex")
    if any(_is_frame(family, payload) for family in PROBERS):
        raise InvalidValueError("that is a whole frame. Give only its code and data")
    fleet = open_target(target)
    # Detection settles the protocol. A display that it cannot name may still take the command.
    run(Fleet(display for display in fleet if not is_broadcast(display))._detect())
    outcomes: dict[str, Outcome] = {}
    for display in fleet:
        try:
            outcomes[display.name] = (
                [("reply", spaced(display.send(payload[0], payload[1:])))],
                [],
            )
        except PanelwireError as error:
            outcomes[display.name] = error
    rest(fleet)
    return show_report(fleet, Report(outcomes))
