"""The settings that were read from one display."""

from collections.abc import Iterator, Mapping
from types import ModuleType
from typing import TYPE_CHECKING, Any

from .._errors import PanelwireError
from .._model.convert import spell
from .._model.public import public

if TYPE_CHECKING:
    import pandas


def import_pandas() -> ModuleType:
    try:
        import pandas
    except ImportError as error:
        raise ImportError("to_pandas needs pandas: pip install 'panelwire[pandas]'") from error
    return pandas


def jsonable(name: str, value: object) -> object:
    """Switches, numbers and None as they are, tuples as lists, and the rest as text."""
    if isinstance(value, tuple):
        return [jsonable(name, item) for item in value]
    if isinstance(value, str):
        return str(value)  # Not an enum member, which YAML writers and the like refuse.
    return value if value is None or isinstance(value, int) else spell(name, value)


@public
class Status(Mapping[str, Any]):
    """Maps each setting that was read to its value.

    It holds plain values and sends nothing. A notebook shows it as a table.
    """

    __slots__ = ("_errors", "_values")

    def __init__(self, values: dict[str, Any], errors: dict[str, PanelwireError]) -> None:
        self._values, self._errors = values, errors

    @property
    def errors(self) -> dict[str, PanelwireError]:
        """Maps each setting that was refused or unanswered to its exception."""
        return self._errors

    def __getitem__(self, name: str) -> Any:
        if name in self._errors:
            raise KeyError(name) from self._errors[name]
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        errors = f", errors={list(self._errors)}" if self._errors else ""
        return f"Status({self._values}{errors})"

    def to_dict(self) -> dict[str, dict[str, Any]]:
        """`values` and `errors` by setting, fit for `json.dumps`, as `--json` spells them.

        Switches, numbers and None stay as they are, tuples become lists, and the rest is in its
        text spelling. Each error is its message.
        """
        return {
            "values": {name: jsonable(name, value) for name, value in self._values.items()},
            "errors": {name: str(error) for name, error in self._errors.items()},
        }

    def to_pandas(self) -> "pandas.Series[Any]":
        """The values, indexed by setting."""
        series: pandas.Series[Any] = import_pandas().Series(self._values, dtype=object)
        return series

    def _repr_html_(self) -> str:
        from .._model.escaping import html_table

        rows = [
            *((name, spell(name, value)) for name, value in self.items()),
            *self._errors.items(),
        ]
        return html_table(
            ["setting", "value"], rows, f"{len(self)} read, {len(self._errors)} failed"
        )
