"""The commands that act on displays: `do`, `press`, `identify`, `wake` and `raw`."""

import re
from collections.abc import Sequence

import click

from ... import _jobs
from ..._display.blocking import Display
from ..._display.codec import decode, parse_hex, spaced
from ..._errors import InvalidValueError
from ..._fleet.blocking import Fleet
from ..._jobs import Job, Outcome
from ..._model.enum_builder import IDEAS
from ..._model.tables import ANY_FAMILY, PARAMETERS, TABLES, require_known
from ..._native.calls import run
from ..._results.report import Report
from ..options import Duration, assignments, completing, name_of, target_options
from ..output.reports import show_report
from ..output.terminal import progress_bar
from ..running import left_alone, run_checked, say_skipped, skip_option, skipping
from ..targets import is_broadcast, open_target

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

    A key that one of the displays lacks stops the command before any is pressed.

    \b
    Example:
      panelwire press 192.168.1.20 menu down ok
    """
    calls = [_jobs.spelt({"key": key}) for key in keys]
    return _act(open_target(target), "press", calls, keys, f"Pressed {', '.join(keys)} on")


def _act(
    fleet: Fleet, action: str, calls: list[list[_jobs.Wish]], names: Sequence[str], done: str
) -> int:
    job = Job("act", action, calls, skip=skipping(fleet, len(calls)))
    with progress_bar("Working", False, fleet):
        report = Report(run_checked(fleet, job))
    say_skipped(report.skipped)
    return show_report(fleet, report, done, idle=left_alone(report.skipped, names))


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
    calls = [_jobs.spelt(texts)]
    if action in _DESTRUCTIVE and not yes:
        # Nobody is asked about an action that no display can do.
        run(_jobs.attempt_all(fleet, [Job("detect")]))
        job = Job("act", action, calls)
        if any(not (display.family and job.faults(display.family)) for display in fleet):
            _confirm(action, fleet)
    return _act(fleet, action, calls, [action], f"Did {action} on")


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
    outcomes = run(_jobs.attempt_all(fleet, [Job("wake", None, None)]))
    if wait is not None:
        with progress_bar("Waiting", len(fleet) > 1, fleet) as progress:
            woken = [display for display in fleet if not outcomes[display.name].failure]
            outcomes |= run(_jobs.attempt_all(woken, [Job("wait_until_on", wait)], progress))
    report = Report(outcomes)
    return show_report(fleet, report, "Sent Wake-on-LAN to" if wait is None else "Woke")


_ONE_OF_EACH_PROTOCOL = {TABLES[key]["protocol"]: key for key in reversed(list(TABLES))}.values()
_is_letters = re.compile(r"[ACE]|[a-z]{2}").fullmatch
_is_hex = re.compile(r"[a-f]{2}").fullmatch


def _repeats_id(display: Display, payload: bytes) -> bool:
    """Whether it is a command as the manual prints it, with the ID before its one byte."""
    family = display.family or ANY_FAMILY
    if not TABLES[family]["is_printed_as_text"] or len(payload) != 4 or payload[2] != display.id:
        return False
    return "has no command" not in decode(family, payload[:2] + b" 01 FF\r")[0].meaning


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
    if plain and any(_is_frame(family, plain) for family in _ONE_OF_EACH_PROTOCOL):
        raise InvalidValueError("that is a whole frame. Give only its code and data")
    fleet = open_target(target)
    # Detection settles the protocol. A display that it cannot name may still take the command.
    run(_jobs.attempt_all((d for d in fleet if not is_broadcast(d)), [Job("detect")]))
    payloads = {
        d.name: (letters if TABLES[d.family or ANY_FAMILY]["is_textual"] else None)
        or parse_hex(" ".join(words))
        for d in fleet
    }
    if any(_repeats_id(display, payloads[display.name]) for display in fleet):
        raise InvalidValueError(
            f"leave out the ID, which is added for you: {first} {words[-1][-2:]}"
        )
    jobs = [Job("send", payload[0], payload[1:]) for payload in payloads.values()]
    outcomes = {
        name: Outcome(sent.failure, [("reply", spaced(sent.answer or b""))])
        for name, sent in run(_jobs.attempt_all(fleet, jobs)).items()
    }
    return show_report(fleet, Report(outcomes))
