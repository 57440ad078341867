"""The commands that act on displays: `do`, `press`, `identify`, `wake` and `raw`."""

import re

import click

from ... import _internal
from ..._display.blocking import Display
from ..._display.codec import decode, parse_hex, spaced
from ..._errors import InvalidValueError, PanelwireError
from ..._fleet.blocking import Fleet
from ..._model.enum_builder import IDEAS
from ..._model.tables import ANY_FAMILY, PARAMETERS, TABLES, require_known
from ..._native.calls import run
from ..._results.report import Outcome, Report
from ..options import Duration, assignments, completing, name_of, target_options
from ..output.reports import show_report
from ..output.terminal import progress_bar
from ..preparing import parse_arguments, prepare, wait_after_broadcast
from ..skipping import left_alone, say_skipped, skip_option
from ..targets import PROBE_FAMILIES, is_broadcast, open_target

_DESTRUCTIVE = {
    a["name"] for table in TABLES.values() for a in table["actions"] if a["destructive"]
}


@click.command()
@target_options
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
@target_options
@click.argument(
    "keys", metavar="KEY...", nargs=-1, required=True, shell_complete=completing(IDEAS["Key"])
)
@skip_option
def press(target: str, keys: tuple[str, ...]) -> int:
    """Press keys of the remote control.

    \b
    Example:
      panelwire press 192.168.1.20 menu down ok
    """
    fleet = open_target(target)
    ready, failed, skipped = prepare(
        fleet, keys, lambda family, own: [parse_arguments(family, "press", {"key": k}) for k in own]
    )
    report = run(_internal.act_each(fleet, "press", ready, None, failed))
    say_skipped(_internal.with_skipped(report, skipped).skipped)
    wait_after_broadcast(fleet)
    return show_report(
        fleet, report, f"Pressed {', '.join(keys)} on", idle=left_alone(skipped, keys)
    )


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
@target_options
@click.argument("action", shell_complete=completing(PARAMETERS))
@click.argument("words", metavar="[NAME=VALUE]...", nargs=-1)
@click.option(
    "-y", "--yes", is_flag=True, help="Do not ask before an action such as factory_reset."
)
@skip_option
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
    ready, failed, skipped = prepare(
        fleet, [action], lambda family, own: [parse_arguments(family, one, texts) for one in own]
    )
    if action in _DESTRUCTIVE and any(ready.values()) and not yes:
        _confirm(action, fleet)
    report = run(_internal.act_each(fleet, action, ready, None, failed))
    say_skipped(_internal.with_skipped(report, skipped).skipped)
    wait_after_broadcast(fleet)
    return show_report(fleet, report, f"Did {action} on", idle=left_alone(skipped, [action]))


@click.command()
@target_options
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
            report = run(_internal.wait_until_on(fleet, wait, progress, report.errors))
    return show_report(fleet, report, "Sent Wake-on-LAN to" if wait is None else "Woke")


_is_letters = re.compile(r"[ACE]|[a-z]{2}").fullmatch
_is_hex = re.compile(r"[a-f]{2}").fullmatch


def _repeats_id(display: Display, payload: bytes) -> bool:
    """Whether it is an LG command as the manual prints it, with the ID before its one byte."""
    if display.family != "lg" or len(payload) != 4 or payload[2] != display.id:
        return False
    return "has no command" not in decode("lg", payload[:2] + b" 01 FF\r")[0].meaning


def _is_frame(family: str, data: bytes) -> bool:
    first = decode(family, data)[0]
    # The default protocol has a header, by which even a faulty frame of it is recognised.
    is_sure = not first.problem or family == ANY_FAMILY
    return first.direction == "request" and first.frame == data and is_sure


@click.command()
@target_options
@click.argument("words", metavar="CODE [DATA]...", nargs=-1, required=True)
def raw(target: str, words: tuple[str, ...]) -> int:
    """Send a raw command, once.

    Give the code and data in hex; the frame is built for you. It prints the reply's data. On an
    NEC the code is its type, and on an LG its two letters.

    It detects the protocol first, unless --family names it.

    \b
    Examples:
      panelwire raw 192.168.1.20 0F 02
      panelwire raw 192.168.1.21:7142 C 0062
      panelwire raw 192.168.1.22:9761 kf FF
    """
    first, _, rest = " ".join(words).strip().partition(" ")
    # "fa" is hex as well, so there the display's make decides.
    letters = first.encode() + parse_hex(rest) if _is_letters(first) else None
    plain = None if letters and not _is_hex(first) else parse_hex(" ".join(words))
    if plain == b"":
        raise InvalidValueError("give a command code in hex")
    if plain and any(_is_frame(family, plain) for family in PROBE_FAMILIES):
        raise InvalidValueError("that is a whole frame. Give only its code and data")
    fleet = open_target(target)
    # Detection settles the protocol. A display that it cannot name may still take the command.
    run(_internal.detect_families(Fleet(d for d in fleet if not is_broadcast(d))))
    payloads = {
        d.name: (letters if TABLES[d.family or ANY_FAMILY]["is_textual"] else None)
        or parse_hex(" ".join(words))
        for d in fleet
    }
    if any(_repeats_id(display, payloads[display.name]) for display in fleet):
        raise InvalidValueError(
            f"leave out the ID, which is added for you: {first} {words[-1][-2:]}"
        )
    outcomes: dict[str, Outcome] = {}
    for display in fleet:
        payload = payloads[display.name]
        try:
            outcomes[display.name] = (
                [("reply", spaced(display.send(payload[0], payload[1:])))],
                [],
            )
        except PanelwireError as error:
            outcomes[display.name] = error
    wait_after_broadcast(fleet)
    return show_report(fleet, Report(outcomes))
