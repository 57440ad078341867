"""What blocking and async displays have in common: each call is an `Op`."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Self, TypeVar

from .. import _core, _jobs
from .._errors import InvalidValueError, UnsupportedError
from .._jobs import Job, Wish
from .._model import checks
from .._model.convert import values_from_core
from .._model.tables import PARAMETERS, SETTINGS, TABLES, suggestion
from .._native.calls import Op

if TYPE_CHECKING:
    from .._model.settings import Action, Setting
    from .._results.status import Status

T = TypeVar("T")


class _OfFamily(Generic[T]):
    """An attribute that follows from the family, on a class and on a display alike."""

    def __init__(self, derive: Callable[[str | None], T]) -> None:
        self._derive = derive

    def __get__(self, display: "BaseDisplay | None", cls: "type[BaseDisplay]") -> T:
        return self._derive(cls._key if display is None else display._core.family)


def _settings(family: str | None) -> "Mapping[str, Setting]":
    from .._model.settings import settings_of

    return settings_of(family) if family else {}


def _actions(family: str | None) -> "Mapping[str, Action]":
    from .._model.settings import actions_of

    return actions_of(family) if family else {}


_TIMEOUT = checks.DefaultTimeout(1)


class BaseDisplay:
    _key: ClassVar[str | None] = None
    _classes: ClassVar[dict[str, Any]]
    """The family classes of the same kind, blocking or async, by key."""

    family = _OfFamily(lambda key: key)
    """The family's key, such as "hx", or None until it has been detected."""
    settings = _OfFamily(_settings)
    """A read-only mapping of each name to its `Setting`. The class has it too."""
    actions = _OfFamily(_actions)
    """A read-only mapping of each name to its `Action`. The class has it too."""

    def __init__(
        self,
        address: checks.PathOrText,
        id: int = 1,
        *,
        name: str | None = None,
        timeout: float = _TIMEOUT,
        retries: int = 2,
        baudrate: int = 9600,
        gap: float = 0.0,
        mac: str | None = None,
        expect_reply: bool = False,
        wake_to: str | None = None,
        warm_up: float = 60.0,
        tiling_base: int = 15,
        tiling_swapped: bool = False,
        secured_pin: str | None = None,
    ) -> None:
        """Nothing is opened or sent until the display is asked something.

        Args:
            address: `host`, `host:port`, `[::1]:5000`, `tcp://host:port`, `socket://host:port`, a
                serial port such as `/dev/ttyUSB0` or `COM3`, or `sim://` for a simulated display.
            id: The monitor ID in the display's menu. The broadcast is 0, but 254 on Samsung, where
                0 is an ordinary ID. Nothing answers a broadcast, so a write returns once it is
                sent, and whatever needs a read raises `InvalidValueError`.
            name: What reports call it; by default `ID@address`.
            timeout: Seconds to wait for each reply. Unless it is given, NEC and LG get 2.
            retries: How often to repeat a read, or a write of a value, that got no reply.
            baudrate: The rate of a serial port, which all displays on it must share.
            gap: Seconds to pause between exchanges, for displays that need it.
            mac: Its hardware address, for Wake-on-LAN.
            expect_reply: Treat the broadcast ID as one display that answers, under any ID.
            wake_to: Where Wake-on-LAN packets go, as `host[:port]`; by default a broadcast.
            warm_up: Seconds that it may take to start, after a wake packet or our power-on.
            tiling_base: 5 for an older native SICP display that counts a wall's size so.
            tiling_swapped: Exchange columns and rows on the wire, for a Samsung or LG wall whose
                picture is cut the wrong way, such as 2 by 3 for 3 by 2.
            secured_pin: The PIN of a Samsung in secured mode; by default PANELWIRE_SECURED_PIN.
        """
        self._address = checks.address(address)
        self._name = checks.optional_text("name", name)
        options = checks.link_options(
            timeout,
            retries,
            baudrate,
            gap,
            mac,
            wake_to,
            expect_reply,
            warm_up,
            tiling_base,
            tiling_swapped,
            secured_pin,
        )
        self._core = _core.Display(self._key, self._address, checks.byte("id", id), options)

    @property
    def address(self) -> str:
        """The host or port, as it was given."""
        return self._address

    @property
    def id(self) -> int:
        """The monitor ID."""
        return self._core.id

    @property
    def name(self) -> str:
        """What reports call it."""
        return self._name or f"{self.id}@{self.address}"

    @property
    def mac(self) -> str | None:
        """Its hardware address, if one was given."""
        return self._core.mac

    def __repr__(self) -> str:
        name = f", name={self._name!r}" if self._name else ""
        return f"{type(self).__name__}({self.address!r}, id={self.id}{name})"

    @classmethod
    def _class_of(cls, family: object) -> type[Self]:
        """The class of a family, or for None the one that detects its own."""
        if isinstance(family, type) and issubclass(family, cls) and family._is_users():
            return family
        found: type[Self] = cls if family is None else cls._classes[checks.family_key(family)]
        return found

    @classmethod
    def _is_users(cls) -> bool:
        """Whether this is a subclass that the package did not make."""
        return cls.__module__.partition(".")[0] != "panelwire"

    def _become(self, key: str) -> Self:
        object.__setattr__(self, "__class__", self._classes[key])
        return self

    def _detect(self) -> Op[Self]:
        yield from _jobs.complete(self, Job("detect"))
        return self._become(str(self.family))

    def _get(self, names: tuple[str, ...]) -> Op[dict[str, Any]]:
        job = Job("get", [checks.text("a setting's name", name) for name in names])
        return values_from_core((yield from _jobs.complete(self, job)).values)

    def _set(self, wishes: list[Wish], verify: object = False) -> Op[None]:
        job = _jobs.write(wishes, verify=checks.flag("verify", verify))
        if (outcome := (yield from _jobs.complete(self, job))).errors:
            from .._results.report import raised

            raised(outcome)

    def _move(self, wish: Wish) -> Op[Any]:
        return (yield from _jobs.complete(self, _jobs.write([wish]))).values[0][1]

    def _status(self) -> "Op[Status]":
        from .._results.status import Status

        outcome = yield from _jobs.complete(self, Job("status"))
        return Status(values_from_core(outcome.values), dict(outcome.errors))

    def _send(self, code: int | str, data: bytes) -> Op[bytes]:
        if not isinstance(data, bytes | bytearray | memoryview):
            raise InvalidValueError(f"data must be bytes, not {data!r}")
        if not isinstance(code, str):
            job = Job("send", checks.byte("code", code), bytes(data))
        # The same letter may be any command at all on another make.
        elif (
            self.family and TABLES[self.family]["is_textual"] and code.isascii() and code.isalpha()
        ):
            job = Job("send", ord(code[0]), code[1:].encode() + data)
        else:
            raise InvalidValueError(
                f"code must be 0..255, or the letters of a command on an NEC or an LG, not {code!r}"
            )
        return bytes((yield from _jobs.complete(self, job)).answer)

    def _read(self, name: str) -> Any:
        raise NotImplementedError

    def _write(self, name: str, value: object) -> None:
        raise NotImplementedError

    def _act(self, name: str, /, *args: object, **kwargs: object) -> Any:
        raise NotImplementedError

    def _lacks(self, name: str) -> UnsupportedError:
        owner = TABLES[self._key]["name"] if self._key else "Display"
        if name in SETTINGS or name in PARAMETERS:
            return UnsupportedError(
                f"{owner} has no {name} ({self.name}). Its `settings` and `actions` list what "
                "it has"
            )
        known = [known for known in dir(type(self)) if not known.startswith("_")]
        hint = suggestion(name, known if self._key else [*known, *SETTINGS, *PARAMETERS])
        return UnsupportedError(f"{owner} has no setting or action {name!r} ({self.name}).{hint}")

    # Hidden from type checkers, which would otherwise accept every misspelt name.
    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            if name.startswith("_"):
                raise AttributeError(name)
            # A property that raises UnsupportedError lands here too, and its reason must be kept.
            if name in SETTINGS and (self._key is None or hasattr(type(self), name)):
                return self._read(name)
            if self._key is None and name in PARAMETERS:
                return partial(self._act, name)
            raise self._lacks(name)

        def __setattr__(self, name: str, value: object) -> None:
            if name.startswith("_") or hasattr(type(self), name):
                object.__setattr__(self, name, value)
            elif self._key is None and name in SETTINGS:
                self._write(name, value)
            elif self._is_users() and name not in SETTINGS and name not in PARAMETERS:
                object.__setattr__(self, name, value)
            else:
                raise self._lacks(name)
