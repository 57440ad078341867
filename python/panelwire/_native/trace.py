"""Hands warnings and the trace to the `panelwire` logger, from the threads that make calls."""

import sys
from typing import TYPE_CHECKING

from .. import _core

if TYPE_CHECKING:
    import logging

_DEBUG, _WARNING = 10, 30
_logger: "logging.Logger | None" = None
_on = False


def begin() -> bool:
    """Switches the trace on or off to match the logger, and says whether it is on."""
    global _logger, _on
    # A program that has not imported logging is not listening, and need not pay for the import.
    if _logger is None and (get_logger := getattr(sys.modules.get("logging"), "getLogger", None)):
        _logger = get_logger("panelwire")
    wanted = _logger is not None and _logger.isEnabledFor(_DEBUG)
    if wanted != _on:
        _on = wanted
        _core.set_tracing(wanted)
    return wanted


def flush() -> None:
    global _logger
    for is_warning, line in _core.take_trace():
        if _logger is None:
            import logging

            _logger = logging.getLogger("panelwire")
        _logger.log(_WARNING if is_warning else _DEBUG, "%s", line)
