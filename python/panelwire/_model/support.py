"""Tells what one make lacks, which can be skipped, from a mistake, which no make takes."""

from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

from .._errors import InvalidValueError, PanelwireError, UnsupportedError
from .._wording import detail_and_advice, part, worded
from .tables import TABLES, suits_no_family

Check = Callable[[str, str], object]
"""Given a family, and the name of a setting, key or action, fails if it cannot take that."""
Skipped = Mapping[str, Mapping[str, str]]
"""By display, then by name, the reason."""
E = TypeVar("E", bound=PanelwireError)

OFFER = f"To do what each display can, give {part('keyword', 'skip_unsupported')}" + part(
    "python", "True"
)


def _refusal(check: Check, family: str, name: str) -> PanelwireError | None:
    try:
        check(family, name)
    except (InvalidValueError, UnsupportedError) as error:
        return error
    return None


def mistake(names: Iterable[str], check: Check) -> PanelwireError | None:
    """The error for the first name that no family takes."""
    for name in names:
        errors = [error for family in TABLES if (error := _refusal(check, family, name))]
        if len(errors) == len(TABLES):
            invalid = (suits_no_family(e) for e in errors if isinstance(e, InvalidValueError))
            return next(invalid, errors[0])
    return None


def reason(error: PanelwireError) -> str:
    return worded(detail_and_advice(error._message)[0])


def lacking(family: str, names: Iterable[str], check: Check) -> dict[str, str]:
    """The names that the family cannot take, each with the reason."""
    return {name: reason(error) for name in names if (error := _refusal(check, family, name))}


def offer_skipping(error: E) -> E:
    """Makes the error name the option, if it is one that the option would avoid."""
    if type(error) in (InvalidValueError, UnsupportedError) and OFFER not in error._message:
        error._message = f"{error._message.rstrip('.')}{'.' * (str(error)[-1:] != '?')} {OFFER}"
        error.args = (worded(error._message),)
    return error
