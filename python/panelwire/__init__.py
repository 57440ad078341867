"""Controls AG Neovo, Philips and iiyama commercial displays over RS-232 and LAN.

    with NeovoHX("/dev/ttyUSB0", id=1) as display:
        display.volume = 20

`panelwire.aio` has the same classes for asyncio.
"""

TYPE_CHECKING = False

if TYPE_CHECKING:
    from . import aio as aio
    from ._codec import Decoded as Decoded
    from ._codec import decode as decode
    from ._codec import encode as encode
    from ._discover import Found as Found
    from ._discover import SerialPort as SerialPort
    from ._discover import scan as scan
    from ._discover import serial_ports as serial_ports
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
    from ._fleet import Fleet as Fleet
    from ._fleet import Wall as Wall
    from ._plan import Change as Change
    from ._plan import Plan as Plan
    from ._report import Report as Report
    from ._settings import Action as Action
    from ._settings import Setting as Setting
    from ._simulator import Received as Received
    from ._simulator import Simulator as Simulator
    from ._status import Status as Status
    from ._values import Schedule as Schedule
    from ._values import Tiling as Tiling
    from ._values import Unknown as Unknown

    __version__: str
else:
    # Each name is imported on first use, so that a script pays only for what it needs.
    _NAMES = {
        "_codec": ["Decoded", "decode", "encode"],
        "_discover": ["Found", "SerialPort", "scan", "serial_ports"],
        "_display": ["Display"],
        "_errors": [
            "BadReplyError",
            "InvalidValueError",
            "MismatchError",
            "NoReplyError",
            "PanelwireError",
            "RefusedError",
            "SiteFileError",
            "SiteProblem",
            "UnknownModelError",
            "UnreachableError",
            "UnsupportedError",
        ],
        "_fleet": ["Fleet", "Wall"],
        "_plan": ["Change", "Plan"],
        "_report": ["Report"],
        "_settings": ["Action", "Setting"],
        "_simulator": ["Received", "Simulator"],
        "_status": ["Status"],
        "_values": ["Schedule", "Tiling", "Unknown"],
    }
    _HOMES = {name: module for module, names in _NAMES.items() for name in names}
    _FROM_TABLES = ("_families", "_enums")

    def _load(module: str) -> object:
        return __import__(module, globals(), level=1)

    def __getattr__(name: str) -> object:
        if name == "aio":
            return _load(name)
        if name == "__version__":
            return _load("_core").VERSION
        if name == "__all__":
            return sorted([*_HOMES, *(n for home in _FROM_TABLES for n in _load(home).__all__)])
        if not name.startswith("_"):
            for home in map(_load, [_HOMES[name]] if name in _HOMES else _FROM_TABLES):
                if name in _HOMES or name in home.__all__:
                    return globals().setdefault(name, getattr(home, name))
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__getattr__("__all__"), "__version__"]


del TYPE_CHECKING
