"""The `set` command: values, steps and toggles."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

import click

from ... import _core, _internal
from ..._display.everyday import step_of
from ..._errors import InvalidValueError, PanelwireError
from ..._fleet.blocking import Fleet
from ..._model.convert import Pairs, values_from_core
from ..._model.support import Skipped
from ..._model.tables import ANY_FAMILY, HOLDS, KINDS, TABLES, WRITABLE, require_known
from ..._native.calls import Progress, run
from ..._results.report import Outcome, Report
from ..._wording import detail_and_advice
from ..options import Duration, assignments, completing, csv_option, given, name_of, target_options
from ..output.reports import finish, show_report
from ..output.terminal import progress_bar
from ..preparing import parse_values, prepare, wait_after_broadcast
from ..skipping import left_alone, say_skipped, skip_option
from ..targets import goes_unanswered, open_target

Moves = dict[str, int | None]
"""How far each level is to move. None toggles a switch."""
_OFF = ("power", False)


def _texts_and_moves(words: Iterable[str]) -> tuple[dict[str, str], Moves]:
    moves: Moves = {}
    plain = []
    for word in words:
        if step := re.fullmatch(r"([^=]+)([+-])=(.*)", word):
            if not re.fullmatch(r"[0-9]{1,9}", step[3]):
                raise InvalidValueError(f"a step is a whole number, as in volume+=5, not {word!r}")
            name, by = step_of({name_of(step[1]): int(step[2] + step[3])})
            moves[name] = by
        plain.append(f"{step[1]}=" if step else word)
    texts = assignments(plain)
    require_known(texts)
    for name, text in texts.items():
        if KINDS[name] == "switch" and name_of(text) == "toggle":
            moves[name] = None
    return {name: text for name, text in texts.items() if name not in moves}, moves


def _checked_values(
    family: str, names: Sequence[str], texts: dict[str, str], verify: bool
) -> Pairs:
    """The values for `names`. One that has no text is to be stepped or toggled."""
    texts = {name: texts[name] for name in names if name in texts}
    for name in (name for name in names if name not in texts):
        own = [row["holds"] for row in TABLES[family]["settings"]]
        example = next(holds["example"] for holds in own + HOLDS if holds["name"] == name)
        _core.check(family, [(name, example)], False)
    try:
        values = parse_values(family, texts)
    except InvalidValueError as error:
        name = _internal.error_part(error, "setting")
        if KINDS.get(name) == "number" and re.fullmatch(r"[+-][0-9]+", text := texts.get(name, "")):
            hint = f"For a step, write {name}{text[0]}={text[1:]}"
            raise InvalidValueError(
                f"{detail_and_advice(_internal.error_message(error))[0]}. {hint}"
            ) from None
        raise
    _core.check(family, values, verify)
    return values


def _wanted_power(texts: dict[str, str]) -> bool | None:
    """A wrong spelling is None here, and is reported once the family is known."""
    try:
        return _core.parse(ANY_FAMILY, "power", texts.get("power", "")) is True
    except InvalidValueError:
        return None


@dataclass
class _Job:
    """Calls in turn on a fleet. A display that fails in one is left out of the rest."""

    fleet: Fleet
    failed: dict[str, PanelwireError]
    progress: Progress | None
    verify: bool
    skipped: Skipped
    written: dict[str, dict[str, object]] = field(default_factory=dict)
    outcomes: dict[str, Outcome] = field(default_factory=dict)

    def note(self, report: Report) -> Report:
        self.outcomes |= {
            n: _internal.outcome_of(report, n) for n in report.errors if n not in self.failed
        }
        self.failed = report.errors | self.failed
        return report

    def write(self, values: Callable[[str], Pairs], stagger: float | None = None) -> None:
        plan = {d.name: values(d.name) for d in self.fleet if d.name not in self.failed}
        if not any(plan.values()):
            return
        call = _internal.write_each(
            self.fleet, plan, self.verify, self.progress, self.failed, stagger
        )
        report = self.note(run(call))
        for name, pairs in plan.items():
            done = dict(pairs)
            if error := report.errors.get(name):
                changes, errors = _internal.values_and_errors(report, name)
                kept = {*error.written, *(change[0] for change in changes)}
                done = {setting: done[setting] for setting in done if setting in kept}
                for setting in errors:
                    self.written.get(name, {}).pop(setting, None)
            self.written.setdefault(name, {}).update(done)

    def move(self, setting: str, by: int | None) -> None:
        able = Fleet(d for d in self.fleet if setting not in self.skipped.get(d.name, {}))
        report = self.note(
            run(_internal.adjust_each(able, setting, by, self.progress, self.failed))
        )
        for name in report:
            self.written.setdefault(name, {}).update(_internal.values_and_errors(report, name)[0])
        if self.verify:
            self.write(
                lambda name: [(setting, self.written[name][setting])] if name in able else []
            )

    def opposite_power(self) -> dict[str, Pairs]:
        call = _internal.read_power(self.fleet, self.progress, self.failed)
        report = self.note(run(call))
        return {
            name: [(s, not on) for s, on in _internal.values_and_errors(report, name)[0]]
            for name in report
        }

    def carry_out(self, values: dict[str, Pairs], moves: Moves, stagger: float | None) -> None:
        """A display in standby may refuse the rest, so power goes on first and off last."""
        if "power" in moves and (len(moves) > 1 or any(values.values())):
            power = self.opposite_power()
            values = {name: pairs + power[name] for name, pairs in values.items()}
            moves = {name: by for name, by in moves.items() if name != "power"}
        self.write(
            lambda name: [pair for pair in values[name] if not moves or pair != _OFF], stagger
        )
        for setting, by in moves.items():
            self.move(setting, by)
        self.write(lambda name: [pair for pair in values[name] if moves and pair == _OFF])

    def report(self) -> Report:
        """The failures. What was written is in `written`."""
        outcomes: dict[str, Outcome] = {}
        for name in (display.name for display in self.fleet):
            outcome = self.outcomes.get(name) or self.failed.get(name) or ([], [])
            outcomes[name] = ([], outcome[1]) if isinstance(outcome, tuple) else outcome
        return Report(outcomes)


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
    over. They print the new value, and are done after the plain values. Power goes on first and off
    last. A broadcast gets no reply, so it takes no steps, toggles, --verify or --wait.

    \b
    Examples:
      panelwire set 192.168.1.20 power=on source=hdmi1 volume=20
      panelwire set 192.168.1.20 volume+=5
      panelwire set 3@COM3 tiling=3x2:4 clock=now
      panelwire set site.csv schedule_1="mon-fri 07:30-19:00 hdmi1"
    """
    texts, moves = _texts_and_moves(words)
    fleet, on = open_target(target), _wanted_power(texts)
    if (stagger is not None or wait) and not on:
        raise InvalidValueError(f"{'--wait' if wait else '--stagger'} needs power=on")
    if any(map(goes_unanswered, fleet)) and (moves or verify or wait):
        raise InvalidValueError(
            "steps, toggles, --verify and --wait need a reply, which a broadcast does not get"
        )
    if not texts and list(moves) == ["power"]:
        # Standby may hide the family, and a toggle of power does not need it.
        ready: dict[str, Pairs] = {display.name: [] for display in fleet}
        failed: dict[str, PanelwireError] = {}
        skipped: Skipped = {}
    else:
        power = on if on or [*texts, *moves] == ["power"] else None
        ready, failed, skipped = prepare(
            fleet,
            [*texts, *moves],
            lambda family, names: _checked_values(family, names, texts, verify),
            power,
            stagger or 0.0,
        )
    with progress_bar("Writing", len(fleet) > 1, fleet) as progress:
        job = _Job(fleet, failed, progress, verify, skipped)
        job.carry_out(ready, moves, stagger)
        if wait:
            job.note(
                run(_internal.wait_until_on(fleet, given("warm_up") or 60, progress, job.failed))
            )
        wait_after_broadcast(fleet)
    if quiet:
        return finish(fleet, job.report())
    say_skipped(skipped)
    written = {name: values_from_core(values.items()) for name, values in job.written.items()}
    idle = left_alone(skipped, [*texts, *moves])
    report = _internal.with_skipped(job.report(), skipped)
    return show_report(fleet, report, None if moves else "Set", written, idle=idle)
