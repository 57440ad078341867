"""The `set` command: values, steps and toggles."""

import re
from collections.abc import Iterable

import click

from ... import _jobs
from ..._errors import InvalidValueError
from ..._fleet.blocking import Fleet
from ..._jobs import Job, Outcome, Wish
from ..._model.convert import spells_on, values_from_core
from ..._model.tables import KINDS, WRITABLE, require_known
from ..._native.calls import Progress, run
from ..._results.report import Report
from ..options import Duration, assignments, completing, csv_option, given, name_of, target_options
from ..output.reports import finish, show_report
from ..output.terminal import progress_bar
from ..running import left_alone, run_checked, say_skipped, skip_option, skipping
from ..targets import goes_unanswered, open_target


def _texts_and_moves(words: Iterable[str]) -> tuple[dict[str, str], list[Wish]]:
    moves, plain = {}, []
    for word in words:
        if step := re.fullmatch(r"([^=]+)([+-])=(.*)", word):
            if not re.fullmatch(r"[0-9]{1,9}", step[3]):
                raise InvalidValueError(f"a step is a whole number, as in volume+=5, not {word!r}")
            moves[name_of(step[1])] = _jobs.step({name_of(step[1]): int(step[2] + step[3])})
        plain.append(f"{step[1]}=" if step else word)
    texts = assignments(plain)
    require_known(texts)
    for name, text in texts.items():
        if KINDS[name] == "switch" and name_of(text) == "toggle":
            moves[name] = _jobs.toggle(name)
    return {name: text for name, text in texts.items() if name not in moves}, list(moves.values())


def _suggesting_step(error: InvalidValueError, texts: dict[str, str]) -> InvalidValueError:
    name = error._setting or ""
    if KINDS.get(name) == "number" and re.fullmatch(r"[+-][0-9]+", text := texts.get(name, "")):
        return InvalidValueError(f"{error._headline}. For a step, write {name}{text[0]}={text[1:]}")
    return error


def _wait(fleet: Fleet, outcomes: dict[str, Outcome], progress: Progress | None) -> None:
    """Waits for those that have not failed to be ready."""
    started = [d for d in fleet if not (outcomes[d.name].failure or outcomes[d.name].errors)]
    job = Job("wait_until_on", given("warm_up") or 60)
    for name, waited in run(_jobs.attempt_all(started, [job], progress)).items():
        outcomes[name] = outcomes[name]._replace(failure=waited.failure)


@click.command("set")
@target_options
@click.argument(
    "words",
    metavar="NAME=VALUE...",
    nargs=-1,
    required=True,
    shell_complete=completing(WRITABLE, "="),
)
@click.option("--stagger", type=Duration(), help="With power=on: the time between displays.")
@click.option(
    "--wait", is_flag=True, help="With power=on: wait until ready, or fail after --warm-up."
)
@click.option(
    "--verify", is_flag=True, help="Write only what differs, and fail unless it reads back."
)
@click.option("-q", "--quiet", is_flag=True, help="Print only what goes wrong.")
@skip_option
@csv_option
def set_(
    target: str,
    words: tuple[str, ...],
    stagger: float | None,
    wait: bool,
    verify: bool,
    quiet: bool,
) -> int:
    """Write settings.

    `panelwire settings` lists them. A value that one of the displays cannot take stops the command
    before any write. A setting that a family lacks fails for those displays alone.

    NAME+=N and NAME-=N move a level, as far as the end of its range, and NAME=toggle turns a switch
    over. They print the new value, and are done after the plain values, unless one would undo
    another. Power goes on first and off last. A broadcast gets no reply, so it takes no steps,
    toggles, --verify or --wait.

    \b
    Examples:
      panelwire set 192.168.1.20 power=on source=hdmi1 volume=20
      panelwire set 192.168.1.20 volume+=5
      panelwire set 3@COM3 tiling=3x2:4 clock=now
      panelwire set site.csv schedule_1="mon-fri 07:30-19:00 hdmi1"
    """
    texts, moves = _texts_and_moves(words)
    fleet = open_target(target)
    if (stagger is not None or wait) and not spells_on(texts.get("power", "")):
        raise InvalidValueError(f"{'--wait' if wait else '--stagger'} needs power=on")
    if any(map(goes_unanswered, fleet)) and (moves or verify or wait):
        raise InvalidValueError(
            "steps, toggles, --verify and --wait need a reply, which a broadcast does not get"
        )
    wishes = [*_jobs.spelt(texts), *moves]
    job, names = (
        _jobs.write(wishes, verify=verify, skip=skipping(fleet, len(wishes))),
        [w[0] for w in wishes],
    )
    with progress_bar("Writing", len(fleet) > 1, fleet) as progress:
        try:
            outcomes = run_checked(fleet, job, progress, stagger or 0.0)
        except InvalidValueError as error:
            raise _suggesting_step(error, texts) from None
        if wait:
            _wait(fleet, outcomes, progress)
    report = Report._of_writes(outcomes, ())
    if quiet:
        return finish(fleet, report)
    say_skipped(report.skipped)
    written = {name: values_from_core(outcome.values) for name, outcome in outcomes.items()}
    idle = left_alone(report.skipped, names)
    return show_report(fleet, report, None if moves else "Set", written, names, idle)
