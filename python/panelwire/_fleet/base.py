"""What blocking and async fleets have in common, with each call written once as an `Op`."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from types import EllipsisType
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Self, TypeVar, Unpack, cast

from .. import _core
from .._display.base import BaseDisplay
from .._display.discover import Found
from .._display.everyday import blink
from .._errors import InvalidValueError, PanelwireError, UnsupportedError
from .._model import checks
from .._model.checks import Options, PathOrText
from .._model.convert import Pairs, pairs
from .._model.escaping import html_table
from .._model.tables import TABLES, require_known, suggestion, suits_no_family
from .._native.calls import Op, Progress, ticker
from .._results.report import Outcome, Report, outage
from .._site.cell_text import groups_in
from .._site.model import Site, by_group

D = TypeVar("D", bound=BaseDisplay)
Start = Callable[[_core.Fleet, list[str]], _core.Call]
"""Makes a call for a native fleet, given the names of its displays."""


class BaseFleet(Generic[D]):
    _display: ClassVar[Any]
    """The display class of the same kind, blocking or async."""

    def __init__(self, displays: Iterable[D | Found]) -> None:
        if not isinstance(displays, Iterable) or isinstance(displays, str):
            raise InvalidValueError(
                f"a fleet takes a list of displays, not {displays!r}. For a file, use Fleet.load"
            )
        self._displays: dict[str, D] = {}
        for item in displays:
            display = (
                self._display._class_of(item.family)(item.address, item.id)
                if isinstance(item, Found)
                else item
            )
            if not isinstance(display, BaseDisplay):
                raise InvalidValueError(f"a fleet takes displays, not {display!r}")
            if display.name in self._displays:
                raise InvalidValueError(
                    f"two displays are called {display.name!r}: give each its own name"
                )
            self._displays[display.name] = cast(D, display)
        self._core = _core.Fleet([display._core for display in self])
        self._site = Site()

    def __iter__(self) -> Iterator[D]:
        return iter(self._displays.values())

    def __len__(self) -> int:
        return len(self._displays)

    def __contains__(self, item: object) -> bool:
        return item in self._displays if isinstance(item, str) else item in self._displays.values()

    def __getitem__(self, name: str) -> D:
        """The display with this name."""
        return self._displays[name]

    def _ipython_key_completions_(self) -> list[str]:
        return list(self._displays)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {len(self)} displays>"

    @property
    def labels(self) -> dict[str, dict[str, str]]:
        """For each display by name: its labels, the site file's spare columns such as `group`."""
        return {d.name: self._site.labels(d.name, d.family) for d in self}

    @property
    def scenes(self) -> list[str]:
        """The names of the scenes that `recall` takes."""
        return list(self._site.scenes)

    # Hidden from type checkers, which would otherwise accept every assignment.
    if not TYPE_CHECKING:

        def __setattr__(self, name: str, value: object) -> None:
            if not name.startswith("_") and not hasattr(type(self), name):
                raise UnsupportedError(
                    f"an assignment gives no report, so a fleet takes none: use set({name}=...)"
                )
            object.__setattr__(self, name, value)

    def _repr_html_(self) -> str:
        rows = ([d.name, d.address, d.id, d.family or "?"] for d in self)
        return html_table(["name", "address", "id", "family"], rows, f"{len(self)} displays")

    def _with_site(self, site: Site) -> Self:
        self._site = site
        return self

    @classmethod
    def _open(
        cls,
        path: PathOrText,
        encoding: str | None,
        sheet: str | None,
        columns: Mapping[str, str | None] | None,
        scenes: PathOrText | None,
        skip_unsupported: bool,
        **options: Unpack[Options],
    ) -> tuple[list[D], Site]:
        from .._site.load import load

        skip = checks.flag("skip_unsupported", skip_unsupported)
        return load(path, encoding, cls._display, options, sheet, columns, scenes, skip)

    @cached_property
    def _order(self) -> dict[str, int]:
        return {name: number for number, name in enumerate(self._displays)}

    def _group_cells(self) -> Iterator[tuple[str, str]]:
        return ((name, self._site.labels(name).get("group", "")) for name in self._displays)

    @cached_property
    def _groups(self) -> dict[str, list[str]]:
        return by_group(self._group_cells())

    def _chosen(self, names: tuple[str, ...], group: str | EllipsisType | None) -> list[D]:
        if not names and group is ...:
            return []
        for name in names:
            if name not in self._displays:
                raise InvalidValueError(
                    f"no display is called {name!r}.{suggestion(str(name), list(self._displays))}"
                )
        chosen = set(names)
        if group is not None and group is not ...:
            members = self._groups.get(checks.text("group", group).casefold())
            if not members:
                known = sorted({g for _, cell in self._group_cells() for g in groups_in(cell)})
                raise InvalidValueError(
                    f"no display is in the group {group!r}. "
                    f"The groups are: {', '.join(known) or 'none'}"
                )
            chosen = chosen.intersection(members) if names else set(members)
        elif not names:
            return list(self)
        return [self._displays[name] for name in sorted(chosen, key=self._order.__getitem__)]

    def _close(self) -> None:
        for display in self:
            display._core.close()

    def _let_go(self, free: float = 0.0) -> Op[None]:
        """Closes each link, once late replies have come and a broadcast has had its time.

        No call may open it again for `free` seconds after each display.
        """
        yield self._core.let_go(free), None

    def _each(
        self,
        start: Start,
        progress: Progress | None = None,
        settled: Mapping[str, Outcome] = {},
        hold: _core.Hold | None = None,
    ) -> Op[dict[str, Outcome]]:
        """Makes a call on every display but those whose outcome is `settled` already.

        It takes the place in their queues that `hold` has kept, if there is one.
        """
        if settled:
            rest = BaseFleet(display for display in self if display.name not in settled)
            outcomes = yield from rest._each(start, progress, hold=hold)
            return {name: settled.get(name) or outcomes[name] for name in self._displays}
        names = list(self._displays)
        core = self._core.held_by(hold) if hold else self._core
        results = yield start(core, names), ticker(progress, len(names))
        return dict(zip(names, results, strict=True))

    def _detect(
        self,
        power: Callable[[str], bool | None] = lambda name: None,
        stagger: float = 0.0,
        hold: _core.Hold | None = None,
    ) -> Op[dict[str, PanelwireError]]:
        """Detects the families that are not known, and gives the displays where that failed.

        Standby may hide a family. `power` says, by name, if a display is about to be switched on,
        which may then come first; or only to be switched off, which then needs no family.
        `hold` keeps the fleet's place in the queues for the call that follows.
        """
        if all(display.family for display in self):
            return {}
        values = [[] if (on := power(name)) is None else [("power", on)] for name in self._displays]
        outcomes = yield from self._each(lambda core, _: core.detect(values, stagger, hold))
        return Report(outcomes).errors

    def _misfit(self, check: Callable[[str], object]) -> InvalidValueError | None:
        """The error if `check` fails for every family that may be here, and None if one passes."""
        families = {display.family for display in self}
        faults = []
        for family in (key for key in TABLES if key in families or None in families):
            try:
                check(family)
            except InvalidValueError as error:
                faults.append(suits_no_family(error) if None in families else error)
            except UnsupportedError:
                continue
            else:
                return None
        return next(iter(faults), None)

    def _get(self, names: Sequence[str], progress: Progress | None) -> Op[Report]:
        require_known(names)
        outcomes = yield from self._each(lambda core, own: core.get([names] * len(own)), progress)
        return Report(outcomes)._about(names)

    def _status(self, progress: Progress | None) -> Op[Report]:
        outcomes = yield from self._each(lambda core, _: core.status(), progress)
        families = dict.fromkeys(display.family for display in self)
        rows = (row for key in families if key for row in TABLES[key]["settings"])
        return Report(outcomes, outage)._about(dict.fromkeys(row["holds"]["name"] for row in rows))

    def _set(self, values: Mapping[str, object], progress: Progress | None) -> Op[Report]:
        require_known(values)
        plain = pairs(values)
        if misfit := self._misfit(lambda family: _core.check(family, plain, False)):
            raise misfit
        return (yield from self._set_each(lambda _: plain, progress))._about(values, reading=False)

    def _set_each(
        self,
        values: Callable[[str], Pairs],
        progress: Progress | None,
        failed: Mapping[str, PanelwireError] = {},
        hold: _core.Hold | None = None,
    ) -> Op[Report]:
        outcomes = yield from self._each(
            lambda core, names: core.set([values(name) for name in names]), progress, failed, hold
        )
        return Report(outcomes)

    def _act_each(
        self,
        action: str,
        calls: Mapping[str, list[Pairs]],
        progress: Progress | None,
        failed: Mapping[str, PanelwireError] = {},
    ) -> Op[Report]:
        """Makes each display's own calls. One that has none is left alone."""
        idle: dict[str, Outcome] = {name: ([], []) for name, own in calls.items() if not own}
        outcomes = yield from self._each(
            lambda core, names: core.act(action, [calls[name] for name in names]),
            progress,
            {**failed, **idle},
        )
        return Report(outcomes)

    def _power_on(
        self, stagger: float, progress: Progress | None, failed: Mapping[str, PanelwireError] = {}
    ) -> Op[Report]:
        spacing = checks.seconds("stagger", stagger)
        outcomes = yield from self._each(lambda core, _: core.power_on(spacing), progress, failed)
        return Report(outcomes)._about(["power"], reading=False)

    def _adjust(
        self,
        name: str,
        by: int | None,
        progress: Progress | None,
        failed: Mapping[str, PanelwireError] = {},
    ) -> Op[Report]:
        outcomes = yield from self._each(lambda core, _: core.adjust(name, by), progress, failed)
        return Report(outcomes)._about([name])

    def _blink(self) -> Op[Report]:
        outcomes = yield from blink(self._core)
        return Report(dict(zip(self._displays, outcomes, strict=True)))

    def _wake(self, address: str | None, port: int | None) -> Op[Report]:
        target = checks.wake_target(address, port)
        return Report((yield from self._each(lambda core, _: core.wake(*target))))

    def _wait_until_on(
        self, timeout: float, progress: Progress | None, failed: Mapping[str, PanelwireError] = {}
    ) -> Op[Report]:
        limit = checks.seconds("timeout", timeout)
        outcomes = yield from self._each(
            lambda core, _: core.wait_until_on(limit), progress, failed
        )
        return Report(outcomes)
