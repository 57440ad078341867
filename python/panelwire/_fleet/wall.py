"""What blocking and async walls have in common."""

from collections.abc import Iterable
from typing import Self, Unpack

from .. import _jobs
from .._display.base import BaseDisplay
from .._errors import InvalidValueError, MismatchError
from .._model import checks
from .._model.checks import Options, PathOrText
from .._model.convert import spell
from .._model.escaping import BAD, GOOD, escape, html_cell, html_frame
from .._model.tables import TABLES
from .._model.values import Tiling
from .._native.calls import Op, Progress
from .._results.report import Report, in_brief
from .base import BaseFleet, D

Compensation = bool | tuple[int, int]


class BaseWall(BaseFleet[D]):
    def __init__(self, rows: Iterable[Iterable[D]]) -> None:
        try:
            self._grid = tuple(tuple(row) for row in rows)
        except TypeError:
            raise InvalidValueError(
                "a wall takes rows of displays, like Wall([[a, b], [c, d]])"
            ) from None
        widths = [len(row) for row in self._grid]
        if len(set(widths)) != 1 or not widths[0]:
            raise InvalidValueError(f"a wall needs rows of one length, not of {widths or 'none'}")
        super().__init__(display for row in self._grid for display in row)
        seen: dict[tuple[str, int], str] = {}
        for display in self:
            other = seen.setdefault((display._core.address, display.id), display.name)
            if other != display.name and not display._core.address.startswith("sim://"):
                raise InvalidValueError(f"{other!r} and {display.name!r} are the same display")
        # What the last call showed of each display, so that drawing the wall sends nothing.
        self._states: dict[str, tuple[str, bool]] = {}

    @classmethod
    def of(cls, displays: Iterable[D], *, columns: int, snake: bool = False) -> Self:
        """A wall of displays that are listed as the cable runs, from the top left.

        With `snake`, the cable runs back along every second row: 1 2 3, then 6 5 4. For a wall
        in a site file, give it `fleet.select(group=...)`.
        """
        listed, width = list(displays), checks.whole("columns", columns, 1, 255)
        if len(listed) % width:
            raise InvalidValueError(f"{len(listed)} displays do not fill rows of {width}")
        rows = [listed[start : start + width] for start in range(0, len(listed), width)]
        back = checks.flag("snake", snake)
        return cls(row[::-1] if back and number % 2 else row for number, row in enumerate(rows))

    @classmethod
    def chain(
        cls,
        family: str | type[BaseDisplay],
        address: PathOrText,
        columns: int,
        rows: int,
        first_id: int = 1,
        snake: bool = False,
        **options: Unpack[Options],
    ) -> Self:
        """A wall on one daisy chain, whose IDs count up along the cable from the top left.

        With `snake`, the cable runs back along every second row.
        """
        count = checks.whole("columns", columns, 1, 255) * checks.whole("rows", rows, 1, 255)
        make = cls._display._class_of(family)
        zero_is_an_id = make.family and TABLES[make.family]["broadcast"] != 0
        first = checks.whole("first_id", first_id, 0 if zero_is_an_id else 1, 255)
        if first + count > 256:
            raise InvalidValueError(f"{count} displays from ID {first} run past ID 255")
        return cls.of(
            (make(address, id, **options) for id in range(first, first + count)),
            columns=columns,
            snake=snake,
        )

    @property
    def columns(self) -> int:
        """The wall's width, in displays."""
        return len(self._grid[0])

    @property
    def rows(self) -> int:
        """The wall's height, in displays."""
        return len(self._grid)

    @property
    def grid(self) -> tuple[tuple[D, ...], ...]:
        """The displays as seen from the front: `grid[row][column]`."""
        return self._grid

    def __repr__(self) -> str:
        return f"<Wall of {self.columns}x{self.rows} displays>"

    def _layout(self, frame: Compensation) -> dict[str, Tiling]:
        return {
            d.name: Tiling(self.columns, self.rows, position, frame)
            for position, d in enumerate(self, 1)
        }

    def _write_tiling(
        self, layout: dict[str, Tiling] | None, progress: Progress | None
    ) -> Op[Report]:
        jobs = [_jobs.write(_jobs.typed({"tiling": layout and layout[d.name]})) for d in self]
        try:
            outcomes = yield from _jobs.attempt_all(self, jobs, progress, stops_for="any")
        except _jobs.RejectedError as rejected:
            raise type(rejected.error)(f"{rejected.display}: {rejected.error}") from None
        report = Report._of_writes(outcomes, ["tiling"])
        return self._remember(report, "tiled" if layout else "not tiled")

    def _check(self, frame: Compensation | None, progress: Progress | None) -> Op[Report]:
        report = yield from self._get(["tiling"], False, progress)
        self._remember(report, "in place")
        for name, place in self._layout(frame or False).items():
            if name in report.errors:
                continue
            now = report[name]["tiling"]
            kept = now.frame_compensation if now and frame is None else place.frame_compensation
            if now != Tiling(place.columns, place.rows, place.position, kept):
                words = f"tiling is {spell('tiling', now)}, not {spell('tiling', place)}"
                error = MismatchError(f"{name} is out of place: {words}")
                error.summary, error._unnamed = "is out of place", f"out of place: {words}"
                report.errors[name], self._states[name] = error, (words, False)
        return report

    def _remember(self, report: Report, success: str) -> Report:
        failed = {name: (in_brief(error), False) for name, error in report.errors.items()}
        self._states = dict.fromkeys(report, (success, True)) | failed
        return report

    def _state(self, name: str) -> tuple[str, bool | None]:
        """A few words on a display, and whether all is well with it, if that is known."""
        return self._states.get(name, ("not checked", None))

    def _repr_html_(self) -> str:
        def cell(position: int, display: D) -> str:
            words, well = self._state(display.name)
            tint = {True: GOOD, False: BAD, None: "transparent"}[well]
            number = f'<b style="font-size:1.5em">{position}</b>'
            content = f"{number}<br>{escape(display.name)}<br><i>{escape(words)}</i>"
            return html_cell(
                content, f"text-align:center;width:12em;height:6.5em;background:{tint}"
            )

        rows = (
            "".join(cell(top * self.columns + at, d) for at, d in enumerate(row, 1))
            for top, row in enumerate(self._grid)
        )
        return html_frame(rows, f"{self.columns}x{self.rows} wall, seen from the front")
