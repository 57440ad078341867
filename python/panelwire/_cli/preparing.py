"""Turns the user's words into values, and checks them for each display before anything is sent."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from .. import _core, _internal
from .._errors import InvalidValueError, PanelwireError, UnsupportedError
from .._fleet.blocking import Fleet
from .._model.support import Skipped, lacking, mistake, offer_skipping
from .._model.tables import ANY_FAMILY, require_known, without_family
from .._native.calls import run
from .options import given, name_of
from .output.terminal import progress_bar
from .targets import detect, is_broadcast

T = TypeVar("T")


def prepare(
    fleet: Fleet,
    names: Sequence[str],
    check: Callable[[str, Sequence[str]], T],
    power: bool | None = None,
    stagger: float = 0.0,
) -> tuple[dict[str, T], dict[str, PanelwireError], Skipped]:
    """What to send each display, the displays that get nothing, and what is skipped.

    `check` is given a family, and the `names` that are not skipped. One bad value stops it all.
    """

    def check_one(family: str, name: str) -> T:
        return check(family, [name])

    def offering(error: PanelwireError) -> PanelwireError:
        helps = not (skip or wrong) and (len(fleet) > 1 or len(names) > 1)
        return offer_skipping(error) if helps else error

    wrong = mistake(names, check_one)
    if (skip := given("skip_unsupported")) and wrong:
        raise wrong
    suits_none = None if skip else _internal.value_error(fleet, lambda key: check(key, names))
    # Even for a value that suits no family: the error should give this display's own limits.
    with progress_bar("Detecting", False, fleet):
        ready, failed = {}, detect(fleet, None if suits_none else power, stagger)
    skipped = {}
    for display in (display for display in fleet if display.name not in failed):
        family = display.family or ANY_FAMILY
        skipped[display.name] = lacks = lacking(family, names, check_one) if skip else {}
        try:
            ready[display.name] = check(family, [name for name in names if name not in lacks])
        except UnsupportedError as error:
            failed[display.name] = offering(error)
        except InvalidValueError as error:
            cause = _internal.error_message(error) if display.family else without_family(error)
            refusal = InvalidValueError(f"{cause} ({display.name})")
            raise (offering(refusal) if lacking(family, names, check_one) else refusal) from None
    if suits_none:
        raise next((e for e in failed.values() if type(e) is UnsupportedError), suits_none)
    return ready, failed, skipped


def wait_after_broadcast(fleet: Fleet) -> None:
    """Waits out the pause after a broadcast, which the next command would know nothing of."""
    if any(map(is_broadcast, fleet)):
        run(_internal.release_links(fleet))


def setting_names(words: Iterable[str]) -> list[str]:
    names = list(dict.fromkeys(map(name_of, words)))
    require_known(names)
    return names


def parse_values(family: str, texts: dict[str, str]) -> list[tuple[str, object]]:
    values = [(name, _core.parse(family, name, text)) for name, text in texts.items()]
    _core.check(family, values, False)
    return values


def parse_arguments(family: str, action: str, texts: dict[str, str]) -> list[tuple[str, object]]:
    arguments = [
        (name, _core.parse_argument(family, action, name, text)) for name, text in texts.items()
    ]
    _core.encode_action(family, 1, action, arguments)
    return arguments
