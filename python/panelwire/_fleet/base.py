"""What blocking and async fleets have in common, with each call written once as an `Op`."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from types import EllipsisType
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Self, TypeVar, Unpack, cast

from .. import _jobs
from .._display.base import BaseDisplay
from .._display.discover import Found
from .._errors import InvalidValueError, UnsupportedError
from .._jobs import Job, Outcome, Wish
from .._model import checks
from .._model.checks import Options, PathOrText
from .._model.escaping import html_table
from .._model.tables import TABLES, require_known, suggestion
from .._native.calls import Op, Progress
from .._results.report import Report, outage
from .._site.cell_text import groups_in
from .._site.model import Site, by_group

D = TypeVar("D", bound=BaseDisplay)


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

    def _run(
        self, job: Job, progress: Progress | None, stagger: float = 0.0
    ) -> Op[dict[str, Outcome]]:
        """Runs a job on every display. It fails for each alone, unless it is wrong for all."""
        if error := _jobs.misfit(job, self):
            raise error
        return (yield from _jobs.attempt_all(self, [job], progress, stagger))

    def _report(self, job: Job, progress: Progress | None = None) -> Op[Report]:
        return Report((yield from self._run(job, progress)))

    def _get(self, names: Sequence[str], skip: bool, progress: Progress | None) -> Op[Report]:
        require_known(names)
        job = Job("survey", names, skip=_jobs.skipping(skip, len(self), len(names)))
        return (yield from self._report(job, progress))._about(names)

    def _status(self, progress: Progress | None) -> Op[Report]:
        outcomes = yield from self._run(Job("status"), progress)
        families = dict.fromkeys(display.family for display in self)
        rows = (row for key in families if key for row in TABLES[key]["settings"])
        return Report(outcomes, outage)._about(dict.fromkeys(row["holds"]["name"] for row in rows))

    def _set(
        self,
        values: Mapping[str, object],
        progress: Progress | None,
        skip: bool = False,
        verify: bool = False,
        stagger: float = 0.0,
    ) -> Op[Report]:
        require_known(values)
        skipping = _jobs.skipping(skip, len(self), len(values))
        job = _jobs.write(_jobs.typed(values), skip=skipping, verify=checks.flag("verify", verify))
        return Report._of_writes((yield from self._run(job, progress, stagger)), values)

    def _move(self, wish: Wish, progress: Progress | None) -> Op[Report]:
        return (yield from self._report(_jobs.write([wish]), progress))._about([wish[0]])

    def _act(
        self,
        action: str,
        args: Sequence[object],
        kwargs: Mapping[str, object],
        skip: bool,
        progress: Progress | None,
    ) -> Op[Report]:
        job = _jobs.act(action, args, kwargs, skip=_jobs.skipping(skip, len(self), len(args)))
        return self._report(job, progress)
