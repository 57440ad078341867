"""What the command and the service need of the library beyond its public interface.

They use no private member of a display, fleet, result or error but through this module. What
talks to displays is an `Op`, for `run` in `_native.calls` or `aio._calls`.
"""

from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _core
from ._display.base import BaseDisplay
from ._display.everyday import adjust_one, blink_one
from ._errors import PanelwireError
from ._fleet.base import BaseFleet, D
from ._fleet.site_operations import reconcile
from ._fleet.wall import BaseWall
from ._model.convert import Pairs, action_calls, values_from_core
from ._model.tables import ANY_FAMILY
from ._native.calls import Op, Progress
from ._results.plan import Plan
from ._results.report import Outcome, Outcomes, Report, any_error

if TYPE_CHECKING:
    from ._site.model import TableRead

# One display


class Connection(NamedTuple):
    """How a display is reached."""

    address: str
    """In full: a host comes with its port."""
    is_serial: bool
    baudrate: int
    expects_reply: bool


def connection(display: BaseDisplay) -> Connection:
    core = display._core
    return Connection(core.address, core.is_serial, core.baudrate, core.expects_reply)


def timeout_as(display: BaseDisplay, family: str) -> float:
    """How long a reply is waited for, if the display is of this family."""
    return display._core.timeout_as(family)


def secured_pin(display: BaseDisplay) -> str | None:
    """Apart from `Connection`, which may be printed."""
    return display._core.options["secured_pin"]


def without_pin(display: D) -> D:
    """Makes a new display forget its PIN, even one from the environment."""
    core = display._core
    options = core.options
    options["secured_pin"] = None
    display._core = type(core)(core.family, display.address, display.id, options)
    return display


def given_name(display: BaseDisplay) -> str | None:
    """None if it is only called ID@address."""
    return display._name


def family_class(generic: type[D], family: str | None) -> type[D]:
    """The family's class, blocking or async as `generic` is."""
    return generic._class_of(family)


def read_state(
    display: BaseDisplay, names: Sequence[str]
) -> Op[tuple[str, tuple[Pairs, list[tuple[str, PanelwireError]]]]]:
    """Its state of power, and the values and errors of those settings that can be read in it."""
    return _call(display._core.look(names))


def raw_replies(display: BaseDisplay) -> Op[Any]:
    """Its reply to every read, for a dump."""
    return _call(display._core.dump())


def unsupported_kind(display: BaseDisplay) -> Op[str | None]:
    """What it is, if detection recognises it as something that no family can control."""
    kind: str | None = (yield display._core.identify(), None)[2]
    return kind


def press(display: BaseDisplay, key: str) -> Op[None]:
    return _call(display._core.act("press", action_calls("press", [key], {})))


def adjust(display: BaseDisplay, name: str, by: int | None) -> Op[dict[str, Any]]:
    """Steps a level, or for None toggles a switch, and reads it back in the same turn."""
    return {name: (yield from adjust_one(display._core, name, by, verify=True))}


def blink(display: BaseDisplay) -> Op[None]:
    return blink_one(display._core)


def expire_commands(display: BaseDisplay, seconds: float) -> None:
    """From now on its writes fail, with nothing sent, if their turn has not come by then."""
    display._core.expire_commands(seconds)


def write_texts(
    display: BaseDisplay,
    texts: Mapping[str, str],
    parse: Callable[[str, Mapping[str, str]], Pairs],
    verify: bool,
) -> Op[dict[str, Any]]:
    """Writes values whose meaning depends on the family, which it detects in the same turn."""
    fleet, start = BaseFleet([display]), _core.Fleet.apply if verify else _core.Fleet.set
    with closing(_core.Hold()) as hold:
        failed = {}
        # Standby may hide the family, which power alone does without.
        if list(texts) != ["power"]:
            on = "power" in texts and _core.parse(ANY_FAMILY, "power", texts["power"]) is True
            failed = yield from fleet._detect(lambda _: on or None, hold=hold)
        pairs = [] if failed else parse(display.family or ANY_FAMILY, texts)
        outcomes = yield from fleet._each(lambda core, _: start(core, [pairs]), None, failed, hold)
    if error := any_error(outcomes[display.name]):
        raise error
    return values_from_core(pairs)


def recall(fleet: BaseFleet[Any], scene: str, display: BaseDisplay) -> Op[dict[str, Any]]:
    """Recalls a scene on one display of the fleet. Gives the values that it changed."""
    plan = yield from reconcile(BaseFleet([display]), fleet._site.scene(scene), True, None)
    for error in plan.errors.values():
        raise error
    return {change.setting: change.wanted for change in plan.changes}


def planned_tiling(fleet: BaseFleet[Any], name: str) -> str | None:
    row = fleet._site.rows.get(name)
    return row.texts.get("tiling") if row else None


def _call(call: _core.Call) -> Op[Any]:
    return (yield call, None)


# Fleets. Where there is a `failed`, those displays are left out and keep their errors.

detect_families = BaseFleet._detect
value_error = BaseFleet._misfit
release_links = BaseFleet._let_go
read_each = BaseFleet._get
act_each = BaseFleet._act_each
adjust_each = BaseFleet._adjust
wait_until_on = BaseFleet._wait_until_on


def write_each(
    fleet: BaseFleet[Any],
    values: Mapping[str, Pairs],
    verify: bool,
    progress: Progress | None = None,
    failed: Mapping[str, PanelwireError] = {},
    stagger: float | None = None,
) -> Op[Report]:
    """Writes each display's own values. `verify` writes only what differs, and reads it back."""

    def start(core: _core.Fleet, names: list[str]) -> _core.Call:
        own = [values[name] for name in names]
        return core.apply(own, stagger or 0) if verify else core.set(own, stagger)

    return Report((yield from fleet._each(start, progress, failed)))


def read_power(
    fleet: BaseFleet[Any], progress: Progress | None, failed: Mapping[str, PanelwireError]
) -> Op[Report]:
    outcomes = yield from fleet._each(
        lambda core, names: core.get([["power"]] * len(names)), progress, failed
    )
    return Report(outcomes)


def by_link(fleet: BaseFleet[D]) -> list[list[D]]:
    """The displays, grouped by the cable or connection that they share."""
    displays = list(fleet)
    return [[displays[index] for index in link] for link in fleet._core.links()]


def count_awaited(fleet: BaseFleet[Any]) -> int:
    """How many displays a call is waiting for, as they start."""
    return fleet._core.waiting


def names_in_scene(fleet: BaseFleet[Any], scene: str) -> set[str]:
    """The displays for which a scene has values."""
    return set(fleet._site.scene(scene).rows)


def tables_read(fleet: BaseFleet[Any]) -> Sequence["TableRead"]:
    return fleet._site.tables


def labels_of(fleet: BaseFleet[Any], display: BaseDisplay) -> dict[str, str]:
    return fleet._site.labels(display.name, display.family)


def wishes(
    fleet: BaseFleet[Any], scene: str | None
) -> dict[str, tuple[dict[str, object], dict[str, object]]]:
    """What the site file, or one of its scenes, wants of each display. See `Site.wishes`."""
    site = fleet._site if scene is None else fleet._site.scene(scene)
    return {name: site.wishes(name, fleet[name].family) for name in site.rows if name in fleet}


def display_class(kind: type[BaseFleet[D]]) -> type[D]:
    generic: type[D] = kind._display
    return generic


wall_tilings = BaseWall._layout
wall_state = BaseWall._state

# Results

values_and_errors = Outcomes._parts
errors_by_setting = Outcomes._errors_of
with_skipped = Outcomes._skipping
skipped_key = Outcomes._skips_of
change_rows = Plan._spelt
plan_summary = Plan._summary


def outcome_of(outcomes: Outcomes, name: str) -> Outcome:
    return outcomes._outcomes[name]


# Errors

error_part = PanelwireError._part


def error_message(error: PanelwireError) -> str:
    """Its message with the parts marked, for `_wording`."""
    return error._message
