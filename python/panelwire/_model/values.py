"""The values that settings take. Their classes are frozen, comparable and picklable.

By the kind of setting:
    switch: A `bool`. 1 and "on" are errors.
    number: An `int`, or anything with `__index__`, as in the display's menu. It is never clamped or
        rounded. `Percent(70)` writes a share of the range.
    choice: A member of an enum, such as `Source.HDMI1`, or a string. Case, spaces, hyphens and
        underscores do not matter. "hdmi", "dp", "displayport" and "usb" mean the first.
    triple: A tuple of three, for colours, temperatures and PIP sources.
    list: A tuple, or a list to write.
    text: A `str`.
    tiling: A `Tiling`. None is off, and keeps the layout.
    schedule: A `Schedule`.
    clock: A naive `datetime`, or "now". What is finer than the display keeps is dropped.

Choices that start with a digit have members such as `Aspect.RATIO_16_9`, `Gamma.GAMMA_2_2`,
`ColorTemperature.K9300`, `DpVersion.V1_2` and `Key.DIGIT_5`.

Reads are tolerant. A number outside the manual's range comes back as it is, a code that the table
lacks as `Unknown`, and a sensor or field that a model reports as missing as None. A setting that
shares one command with others is written by reading them all just before, with no other request in
between.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import time

from .._errors import InvalidValueError
from . import checks
from .enums import Day, Source
from .public import public


@public
@dataclass(frozen=True, repr=False)
class Unknown:
    """A code that the table lacks. It can be written back, unless writes use other codes."""

    code: int

    def __post_init__(self) -> None:
        object.__setattr__(self, "code", checks.byte("code", self.code))

    def __repr__(self) -> str:
        return f"Unknown(0x{self.code:02X})"


@public
@dataclass(frozen=True, repr=False)
class Percent:
    """That share of each display's own range, 0..100, for any level. It is rounded to a step."""

    value: float

    def __post_init__(self) -> None:
        number = self.value if isinstance(self.value, float) else checks.integer(self.value)
        if number is None or not 0 <= number <= 100:
            raise InvalidValueError(f"Percent takes a number of 0..100, not {self.value!r}")
        object.__setattr__(self, "value", number)

    def __repr__(self) -> str:
        return f"Percent({self.value})"

    def __str__(self) -> str:
        return f"{self.value:g}%"


@public
@dataclass(frozen=True)
class Tiling:
    """A display's place in a video wall. Positions count from 1, along each row from top left.

    `frame_compensation` is a bool, or on NeovoPN the widths `(h, v)`; `(0, 0)` equals False.
    The numbers are checked against a family's limits when the value is written.
    """

    columns: int
    rows: int
    position: int
    frame_compensation: bool | tuple[int, int] = False

    def __post_init__(self) -> None:
        frame: object = self.frame_compensation
        if isinstance(frame, tuple | list):
            widths = tuple(frame)
            object.__setattr__(self, "frame_compensation", widths != (0, 0) and widths)


@public
@dataclass(frozen=True, init=False)
class Schedule:
    """One page of a display's on/off timer. `days` is kept in the order Monday to Sunday.

    `start` and `end` are whole minutes, or None. `days` is all seven unless it is given.
    """

    start: time | None
    end: time | None
    source: Source | Unknown | None
    days: tuple[Day, ...]
    weekly: bool
    enabled: bool
    tag: int

    def __init__(
        self,
        start: time | None,
        end: time | None,
        source: Source | Unknown | str | None,
        days: Iterable[Day | str] = tuple(Day),
        weekly: bool = True,
        enabled: bool = True,
        tag: int = 0,
    ) -> None:
        if isinstance(days, str) or not isinstance(days, Iterable):
            raise InvalidValueError(f"days must be a list like ['mon', 'tue'], not {days!r}")
        chosen = {Day(day) for day in days}
        vars(self).update(
            start=start,
            end=end,
            source=source if source is None or isinstance(source, Unknown) else Source(source),
            days=tuple(day for day in Day if day in chosen),
            weekly=weekly,
            enabled=enabled,
            tag=tag,
        )
