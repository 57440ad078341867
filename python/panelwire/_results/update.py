"""One display's news, from `Fleet.watch`."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from .._errors import PanelwireError
from .._model.public import public


@public
@dataclass(frozen=True)
class Update:
    """What has changed on one display: a value, or which settings fail."""

    time: datetime
    display: str
    """The display's name."""
    values: dict[str, Any]
    """The settings that have changed, or that can be read again."""
    errors: dict[str, PanelwireError]
    """All that fails now, by setting, or under `display` if no single setting is concerned."""
