"""The differences between displays and their site file."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from sys import intern
from typing import TYPE_CHECKING, Any

from .. import _core
from .._jobs import Outcome
from .._model.convert import from_core
from .._model.escaping import html_table
from .._model.public import public
from .report import Outcomes
from .status import Status, import_pandas, jsonable

if TYPE_CHECKING:
    import pandas


@public
@dataclass(frozen=True)
class Change:
    """A setting that differs from what is wanted."""

    display: str
    setting: str
    current: Any
    wanted: Any
    known: bool = True
    """False if the current value could not be read, when `current` is None."""


@public
class Plan(Outcomes, Mapping[str, dict[str, Change]]):
    """What differs (from `plan`) or what was changed (from `apply`), by display and setting.

    `plan["lobby"]["volume"]` is a `Change`. Displays with no difference are left out. Test `ok` for
    success: a plan with no changes is false, even if that is because no display answered.
    """

    def _kept(self, outcome: Outcome) -> Sequence[Any]:
        return outcome.changes

    @cached_property
    def _changes(self) -> dict[str, dict[str, Change]]:
        def change(name: str, setting: str, now: tuple[object] | None, wanted: object) -> Change:
            return Change(
                name,
                setting,
                from_core(setting, now[0]) if now else None,
                from_core(setting, wanted),
                bool(now),
            )

        found = {
            name: {row[0]: change(name, *row) for row in self._parts(name)[0]}
            for name in self._outcomes
        }
        return {name: changes for name, changes in found.items() if changes}

    @property
    def changes(self) -> list[Change]:
        """Every change, display by display, in the order of writing."""
        return [change for changes in self.values() for change in changes.values()]

    def __getitem__(self, name: str) -> dict[str, Change]:
        return self._changes[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._changes)

    def __len__(self) -> int:
        return len(self._changes)

    def __repr__(self) -> str:
        lines = ["\n  {!r}: {} {} -> {}".format(*row) for row in self._spelt()]
        lines += [f"\n  {name!r}: {error!r}" for name, error in self.errors.items()]
        return f"<Plan: {self._summary()}{''.join(lines)}>"

    def to_dict(self) -> dict[str, dict[str, Any]]:
        """Each display's wanted `values`, `errors` and values `before`, as `--json` spells them.

        It is fit for `json.dumps`, and lists the displays with no difference too.
        """

        def entry(name: str) -> dict[str, Any]:
            changes = self.get(name, {}).values()
            wanted = Status({c.setting: c.wanted for c in changes}, self._errors_of(name))
            before = {c.setting: jsonable(c.setting, c.current) for c in changes if c.known}
            return {**wanted.to_dict(), "before": before, **self._skips_of(name)}

        return {name: entry(name) for name in self._outcomes}

    def to_pandas(self) -> "pandas.DataFrame":
        """A row for each change, and one for each display that failed."""
        rows = [(c.display, c.setting, c.current, c.wanted, None) for c in self.changes]
        failed = [(name, None, None, None, str(error)) for name, error in self.errors.items()]
        columns = ["display", "setting", "current", "wanted", "error"]
        frame: pandas.DataFrame = import_pandas().DataFrame(
            [*rows, *failed], columns=columns, dtype=object
        )
        return frame

    def _spelt(self) -> Iterator[tuple[str, str, str, str]]:
        """Each change in words: display, setting, from and to. It makes no `Change`, for speed."""
        for name in self._outcomes:
            for setting, now, wanted in self._parts(name)[0]:
                current = intern(_core.spell(setting, now[0])) if now else "?"
                yield name, setting, current, intern(_core.spell(setting, wanted))

    def _summary(self) -> str:
        counts = [len(changes) for name in self._outcomes if (changes := self._parts(name)[0])]
        count = sum(counts)
        failed = f", {len(self.errors)} failed" if self.errors else ""
        return (
            f"{count} change{'s' * (count != 1)} on {len(counts)} of {len(self._outcomes)} "
            f"displays{failed}"
        )

    def _repr_html_(self) -> str:
        rows = [*self.errors.items(), *self._spelt()]
        return html_table(["display", "setting", "from", "to"], rows, self._summary())
