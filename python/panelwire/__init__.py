"""Controls AG Neovo, Philips and iiyama commercial displays over RS-232 and LAN.

    with NeovoHX("/dev/ttyUSB0", id=1) as display:
        display.volume = 20

`panelwire.aio` has the same classes for asyncio.
"""

import typing as _typing

from . import _core
from ._display import Display as Display
from ._enums import *  # noqa: F403
from ._errors import BadReplyError as BadReplyError
from ._errors import InvalidValueError as InvalidValueError
from ._errors import MismatchError as MismatchError
from ._errors import NoReplyError as NoReplyError
from ._errors import PanelwireError as PanelwireError
from ._errors import RefusedError as RefusedError
from ._errors import SiteFileError as SiteFileError
from ._errors import SiteProblem as SiteProblem
from ._errors import UnknownModelError as UnknownModelError
from ._errors import UnreachableError as UnreachableError
from ._errors import UnsupportedError as UnsupportedError
from ._families import *  # noqa: F403
from ._status import Status as Status
from ._values import Schedule as Schedule
from ._values import Tiling as Tiling
from ._values import Unknown as Unknown

__version__: str = _core.VERSION

if _typing.TYPE_CHECKING:
    from . import aio as aio
    from ._codec import Decoded as Decoded
    from ._codec import decode as decode
    from ._codec import encode as encode
    from ._discover import Found as Found
    from ._discover import SerialPort as SerialPort
    from ._discover import scan as scan
    from ._discover import serial_ports as serial_ports
    from ._fleet import Fleet as Fleet
    from ._fleet import Wall as Wall
    from ._plan import Change as Change
    from ._plan import Plan as Plan
    from ._report import Report as Report
    from ._settings import Action as Action
    from ._settings import Setting as Setting
    from ._simulator import Received as Received
    from ._simulator import Simulator as Simulator
else:
    # Imported on first use, so that a script for one display starts quickly.
    _LATER = {
        "_codec": ["Decoded", "decode", "encode"],
        "_discover": ["Found", "SerialPort", "scan", "serial_ports"],
        "_fleet": ["Fleet", "Wall"],
        "_plan": ["Change", "Plan"],
        "_report": ["Report"],
        "_settings": ["Action", "Setting"],
        "_simulator": ["Received", "Simulator"],
    }
    _HOMES = {name: module for module, names in _LATER.items() for name in names}
    __all__ = sorted({*_HOMES, *(name for name in globals() if not name.startswith("_"))})

    def __getattr__(name: str) -> object:
        from importlib import import_module

        if name == "aio":
            return import_module(".aio", __name__)
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = getattr(import_module(f".{_HOMES[name]}", __name__), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
