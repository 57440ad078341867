"""Turns the user's words into values, and checks them for each display before anything is sent."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from .. import _core, _internal
from .._errors import InvalidValueError, PanelwireError, UnsupportedError
from .._fleet.blocking import Fleet
from .._model.tables import ANY_FAMILY, require_known, without_family
from .._native.calls import run
from .options import name_of
from .output.terminal import progress_bar
from .targets import detect, is_broadcast

T = TypeVar("T")


def prepare(
    fleet: Fleet, check: Callable[[str], T], power: bool | None = None, stagger: float = 0.0
) -> tuple[dict[str, T], dict[str, PanelwireError]]:
    """What to send each display, and the displays that get nothing. One bad value stops it all."""
    suits_none = _internal.value_error(fleet, check)
    # Even for a value that suits no family: the error should give this display's own limits.
    with progress_bar("Detecting", False, fleet):
        ready, failed = {}, detect(fleet, None if suits_none else power, stagger)
    for display in fleet:
        try:
            if display.name not in failed:
                ready[display.name] = check(display.family or ANY_FAMILY)
        except UnsupportedError as error:
            failed[display.name] = error
        except InvalidValueError as error:
            cause = _internal.error_message(error) if display.family else without_family(error)
            raise InvalidValueError(f"{cause} ({display.name})") from None
    if suits_none:
        raise next((e for e in failed.values() if type(e) is UnsupportedError), suits_none)
    return ready, failed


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
