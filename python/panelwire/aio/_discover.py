"""Finds displays, from an event loop."""

from collections.abc import Iterable

from .. import _core
from .._display.discover import SCAN_TIMEOUT, Found, scanning
from .._model.checks import PathOrText, link_options
from .._native.awaiting import run
from .._native.calls import Progress


async def scan(
    address: PathOrText | Iterable[PathOrText],
    ids: Iterable[int] | None = None,
    *,
    port: int = _core.DEFAULT_PORT,
    timeout: float = SCAN_TIMEOUT,
    baudrate: int = 9600,
    gap: float = 0.0,
    progress: Progress | None = None,
    secured_pin: str | None = None,
) -> list[Found]:
    """Finds which IDs answer, and what they are, as `panelwire.scan` does."""
    options = link_options(timeout, 0, baudrate, gap, secured_pin=secured_pin)
    return await run(scanning(address, ids, port, options, progress))
