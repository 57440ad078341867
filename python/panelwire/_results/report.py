"""What came of one call on many displays."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from copy import copy
from itertools import chain
from types import MappingProxyType, ModuleType
from typing import TYPE_CHECKING, Any, Self

from .._errors import (
    BadReplyError,
    InvalidValueError,
    NoReplyError,
    PanelwireError,
    RefusedError,
    SupersededError,
    UnreachableError,
)
from .._jobs import Outcome
from .._model.convert import spell, values_from_core
from .._model.escaping import html_table
from .._model.public import public
from .._model.tables import KINDS
from .status import Status, import_pandas

if TYPE_CHECKING:
    import pandas

Result = PanelwireError | tuple[Sequence[Any], Sequence[tuple[str, PanelwireError]]]
"""What a report keeps of a display's outcome: an exception, or its values and errors."""
Verdict = Callable[[Result], PanelwireError | None]
Skipped = Mapping[str, Mapping[str, str]]
"""By display, then by name, the reason."""
_MOST_NAMED = 5


def is_outage(error: PanelwireError) -> bool:
    """Whether the display as a whole is not answering."""
    return isinstance(error, UnreachableError) or (
        isinstance(error, NoReplyError) and not error.ignored
    )


def outage(outcome: Result) -> PanelwireError | None:
    """The error of a display that stopped answering or gave no value. Some refusals are normal."""
    if not isinstance(outcome, tuple):
        return outcome
    values, errors = outcome
    lost = (error for _, error in errors if is_outage(error))
    return next(lost, errors[0][1] if errors and not values else None)


def in_brief(error: PanelwireError) -> str:
    """An error in a word or two, for a cell."""
    words = {
        NoReplyError: "no reply",
        UnreachableError: "unreachable",
        RefusedError: "refused",
        BadReplyError: "bad reply",
        SupersededError: "superseded",
    }
    return words.get(type(error), str(error))


def any_error(outcome: Result) -> PanelwireError | None:
    """The error of a display on which any setting failed."""
    if not isinstance(outcome, tuple):
        return outcome
    _, errors = outcome
    return (outage(outcome) or errors[0][1]) if errors else None


def raised(outcome: Outcome) -> Outcome:
    """The outcome, unless any of it has failed."""
    if error := any_error(outcome.failure or ((), outcome.errors)):
        raise error
    return outcome


def skipped_words(skipped: Skipped) -> str:
    """What was skipped, in one line."""
    displays: dict[str, list[str]] = {}
    for display, reasons in skipped.items():
        for name in reasons:
            displays.setdefault(name, []).append(display)
    names: dict[str, list[str]] = {}
    for name, own in displays.items():
        whom = ", ".join(own) if len(own) <= _MOST_NAMED else f"{len(own)} displays"
        names.setdefault(whom, []).append(name)
    listed = "; ".join(f"{', '.join(own)} on {whom}" for whom, own in names.items())
    return listed and f"skipped as unsupported: {listed}"


def _column(pandas: ModuleType, setting: str, values: list[object]) -> object:
    """The values in the type that the setting has, whichever of them could be read."""
    nullable = {"switch": ("boolean", bool), "number": ("Int64", int), "text": ("string", str)}
    dtype, holds = nullable.get(KINDS.get(setting, ""), ("object", object))
    # A few numbers have named values too, such as auto.
    fits = all(value is pandas.NA or isinstance(value, holds) for value in values)
    return pandas.Series(values, dtype=dtype if fits else "object")


def _label_columns(
    pandas: ModuleType, labels: Mapping[str, Mapping[str, str]], names: list[str], taken: set[str]
) -> dict[str, object]:
    """A column for each label of these displays, under a heading that is not `taken`."""
    if not isinstance(labels, Mapping) or not all(isinstance(r, Mapping) for r in labels.values()):
        raise InvalidValueError("labels must map each display to its labels, as fleet.labels does")
    rows = [labels.get(name, {}) for name in names]
    found = dict.fromkeys(chain.from_iterable(rows))
    columns: dict[str, object] = {}
    for label in found:
        heading = label
        while heading in taken or heading in columns or (heading != label and heading in found):
            heading = f"label_{heading}"
        columns[heading] = pandas.Series([row.get(label) for row in rows], dtype="string")
    return columns


class Outcomes:
    """The part of a report or a plan that says which displays failed."""

    _skipped: Skipped = MappingProxyType({})

    def __init__(self, outcomes: Mapping[str, Outcome], verdict: Verdict = any_error) -> None:
        self._outcomes: dict[str, Result] = {
            name: outcome.failure or (self._kept(outcome), outcome.errors)
            for name, outcome in outcomes.items()
        }
        self._errors = {
            n: error for n, result in self._outcomes.items() if (error := verdict(result))
        }
        self._skipped = {
            n: dict(outcome.skipped) for n, outcome in outcomes.items() if outcome.skipped
        }

    def _kept(self, outcome: Outcome) -> Sequence[Any]:
        return outcome.values

    @property
    def errors(self) -> dict[str, PanelwireError]:
        """Maps the name of each display that failed to its exception."""
        return self._errors

    @property
    def ok(self) -> bool:
        """Whether no display failed."""
        return not self._errors

    @property
    def skipped(self) -> dict[str, dict[str, str]]:
        """What was left out as unsupported: by display, then by setting, key or action, why."""
        return {name: dict(reasons) for name, reasons in self._skipped.items()}

    def raise_for_errors(self) -> None:
        """Raises the first failed display's error, if any, with a note on each that failed."""
        if self._errors:
            first = copy(next(iter(self._errors.values())))
            first.__notes__ = [f"{name!r} {error.summary}" for name, error in self._errors.items()]
            raise first

    def _skips_of(self, name: str) -> dict[str, Any]:
        """The key `skipped` for a display's JSON, if anything was."""
        return {"skipped": dict(self._skipped[name])} if name in self._skipped else {}

    def _parts(self, name: str) -> tuple[Sequence[Any], dict[str, PanelwireError]]:
        outcome = self._outcomes[name]
        return (outcome[0], dict(outcome[1])) if isinstance(outcome, tuple) else ([], {})

    def _errors_of(self, name: str) -> dict[str, PanelwireError]:
        """A display's errors by setting. One that concerns no single setting is under `display`."""
        errors, failure = self._parts(name)[1], self._errors.get(name)
        if failure is not None and failure not in errors.values():
            errors = {"display": failure, **errors}
        return {"display" if error._in_standby else key: error for key, error in errors.items()}


@public
class Report(Outcomes, Mapping[str, Status]):
    """Maps each display's name to what was read from it. It is true if no display failed.

    `report["lobby"]` is a `Status`. Its `errors` has that display's failures by setting, or under
    `display` if the call named none. A notebook shows a report as a table, with the reason beside
    each display that failed.
    """

    _asked: Sequence[str] = ()
    """The settings that were to be read, or else to be written."""
    _is_reading = True

    def _about(self, settings: Iterable[str]) -> Self:
        self._asked = tuple(settings)
        return self

    @classmethod
    def _of_writes(cls, outcomes: Mapping[str, Outcome], settings: Iterable[str]) -> Self:
        """A report that has no values, as none was read."""
        report = cls({name: outcome._replace(values=()) for name, outcome in outcomes.items()})
        report._is_reading = False
        return report._about(settings)

    def __getitem__(self, name: str) -> Status:
        values, errors = self._parts(name)
        if not isinstance(failure := self._outcomes[name], tuple):
            errors = dict.fromkeys(failure.unwritten or self._asked or ["display"], failure)
        return Status(values_from_core(values), errors)

    def __iter__(self) -> Iterator[str]:
        return iter(self._outcomes)

    def __len__(self) -> int:
        return len(self._outcomes)

    def __bool__(self) -> bool:
        return self.ok

    def __repr__(self) -> str:
        values = {name: dict(status) for name, status in self.items() if status}
        return f"<Report: {self._summary()}{f', {values}' if values else ''}>"

    def to_dict(self) -> dict[str, dict[str, Any]]:
        """Each display's `values` and `errors`, fit for `json.dumps`, as `--json` spells them.

        For example `{"lobby": {"values": {"power": True}, "errors": {}}}`. An error that concerns
        no single setting is under `display`, and `skipped` is added if anything was. The command
        also gives each display's `address`, `id` and `family`, which a program has in
        `fleet[name]`.
        """
        return {
            name: Status(status._values, self._errors_of(name)).to_dict() | self._skips_of(name)
            for name, status in self.items()
        }

    def to_pandas(
        self, *, labels: Mapping[str, Mapping[str, str]] | None = None
    ) -> "pandas.DataFrame":
        """A row for each display, a column for each setting, and a column `error`.

        Switches, numbers and text have nullable types, which an outage does not change. What was
        not read is `pandas.NA`.

        `labels=fleet.labels` adds a column for each label, prefixed `label_` if its name is taken.
        """
        module, statuses = import_pandas(), list(self.values())
        columns = {
            setting: _column(
                module, setting, [status.get(setting, module.NA) for status in statuses]
            )
            for setting in self._columns()
        }
        columns["error"] = [
            str(self.errors[name]) if name in self.errors else None for name in self
        ]
        if labels is not None:
            columns |= _label_columns(module, labels, list(self), taken={"name", *columns})
        frame: pandas.DataFrame = module.DataFrame(columns).set_axis(
            module.Index(list(self), name="name")
        )
        return frame

    def _summary(self) -> str:
        failed = f", failed: {list(self.errors)}" if self.errors else ""
        return f"{len(self) - len(self.errors)} of {len(self)} ok{failed}"

    def _columns(self) -> Sequence[str]:
        read = (setting for name in self for setting, _ in self._parts(name)[0])
        return list(dict.fromkeys(chain(self._asked if self._is_reading else (), read)))

    def _repr_html_(self) -> str:
        columns = self._columns()
        # With nothing read, the reason takes the width of the values.
        rows = (
            [
                name,
                self.errors.get(name, "ok"),
                *(
                    spell(c, status[c]) if c in status else ""
                    for c in columns
                    if status or name not in self.errors
                ),
            ]
            for name, status in self.items()
        )
        return html_table(
            ["display", "result", *columns],
            rows,
            f"{len(self) - len(self.errors)} of {len(self)} ok",
        )
