"""Finds displays, from an event loop."""

from collections.abc import Iterable

from .. import _core
from .._calls import Progress
from .._checks import PathOrText, link_options
from .._discover import Found, scanning
from ._calls import run


async def scan(
    address: PathOrText | Iterable[PathOrText],
    ids: Iterable[int] | None = None,
    *,
    port: int = _core.DEFAULT_PORT,
    timeout: float = 0.5,
    baudrate: int = 9600,
    gap: float = 0.0,
    progress: Progress | None = None,
) -> list[Found]:
    """Finds which IDs answer, and what they are, as `panelwire.scan` does."""
    return await run(
        scanning(address, ids, port, link_options(timeout, 0, baudrate, gap), progress)
    )
