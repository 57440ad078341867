"""What `doctor` needs of a display beyond its public interface."""

from typing import NamedTuple

from .... import _jobs
from ...._display.base import BaseDisplay
from ...._display.blocking import Display
from ...._native.calls import Op


class Connection(NamedTuple):
    address: str
    is_serial: bool
    baudrate: int
    expects_reply: bool


def connection(display: BaseDisplay) -> Connection:
    core = display._core
    return Connection(core.address, core.is_serial, core.baudrate, core.expects_reply)


def timeout_as(display: BaseDisplay, family: str) -> float:
    return display._core.timeout_as(family)


def secured_pin(display: BaseDisplay) -> str | None:
    return display._core.options["secured_pin"]


def without_pin(display: Display) -> Display:
    core = display._core
    options = core.options
    options["secured_pin"] = None
    display._core = type(core)(core.family, display.address, display.id, options)
    return display


def family_class(generic: type[Display], family: str | None) -> type[Display]:
    return generic._class_of(family)


def unsupported_kind(display: BaseDisplay) -> Op[str | None]:
    kind: str | None = (yield from _jobs.complete(display, _jobs.Job("identify"))).answer[2]
    return kind
