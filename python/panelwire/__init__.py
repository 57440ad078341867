"""Controls AG Neovo, Philips, iiyama, Samsung, NEC and LG displays over RS-232 and LAN.

    with NeovoHX("/dev/ttyUSB0", id=1) as display:
        display.volume = 20

`panelwire.aio` has the same classes for asyncio.
"""

TYPE_CHECKING = False

if TYPE_CHECKING:
    from . import aio as aio
    from ._display.blocking import Display as Display
    from ._display.codec import Decoded as Decoded
    from ._display.codec import decode as decode
    from ._display.codec import encode as encode
    from ._display.discover import Found as Found
    from ._display.discover import SerialPort as SerialPort
    from ._display.discover import scan as scan
    from ._display.discover import serial_ports as serial_ports
    from ._display.families import *  # noqa: F403
    from ._errors import BadReplyError as BadReplyError
    from ._errors import InvalidValueError as InvalidValueError
    from ._errors import MismatchError as MismatchError
    from ._errors import NoReplyError as NoReplyError
    from ._errors import PanelwireError as PanelwireError
    from ._errors import RefusedError as RefusedError
    from ._errors import SiteFileError as SiteFileError
    from ._errors import SiteProblem as SiteProblem
    from ._errors import SupersededError as SupersededError
    from ._errors import UnknownModelError as UnknownModelError
    from ._errors import UnreachableError as UnreachableError
    from ._errors import UnsupportedError as UnsupportedError
    from ._fleet.blocking import Fleet as Fleet
    from ._fleet.blocking import Wall as Wall
    from ._model.enums import *  # noqa: F403
    from ._model.settings import Action as Action
    from ._model.settings import Setting as Setting
    from ._model.values import Percent as Percent
    from ._model.values import Schedule as Schedule
    from ._model.values import Tiling as Tiling
    from ._model.values import Unknown as Unknown
    from ._results.plan import Change as Change
    from ._results.plan import Plan as Plan
    from ._results.report import Report as Report
    from ._results.status import Status as Status
    from ._results.update import Update as Update
    from ._sim.simulator import Received as Received
    from ._sim.simulator import Simulator as Simulator

    __version__: str
else:
    # Each name is imported on first use, so that a script pays only for what it needs.
    _NAMES = {
        "_display.blocking": ["Display"],
        "_display.codec": ["Decoded", "decode", "encode"],
        "_display.discover": ["Found", "SerialPort", "scan", "serial_ports"],
        "_errors": [
            "BadReplyError",
            "InvalidValueError",
            "MismatchError",
            "NoReplyError",
            "PanelwireError",
            "RefusedError",
            "SiteFileError",
            "SiteProblem",
            "SupersededError",
            "UnknownModelError",
            "UnreachableError",
            "UnsupportedError",
        ],
        "_fleet.blocking": ["Fleet", "Wall"],
        "_model.settings": ["Action", "Setting"],
        "_model.values": ["Percent", "Schedule", "Tiling", "Unknown"],
        "_results.plan": ["Change", "Plan"],
        "_results.report": ["Report"],
        "_results.update": ["Update"],
        "_results.status": ["Status"],
        "_sim.simulator": ["Received", "Simulator"],
    }
    _HOMES = {name: module for module, names in _NAMES.items() for name in names}
    _FROM_TABLES = ("_display.families", "_model.enums")

    def _load(module: str) -> object:
        return __import__(module, globals(), fromlist=["__name__"], level=1)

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

    # Pickles from version 0.1 look for their classes in these modules, which this one stands for.
    import sys as _sys

    for _old in ("_codec", "_discover", "_plan", "_report", "_settings", "_simulator", "_status"):
        _sys.modules[f"{__name__}.{_old}"] = _sys.modules[__name__]


del TYPE_CHECKING
