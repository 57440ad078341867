"""Finds displays, serial ports, and why a display does not answer."""

import ipaddress
import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice
from typing import Any

from .. import _core
from .._errors import InvalidValueError
from .._model import checks
from .._model.checks import PathOrText
from .._model.public import public
from .._native.calls import Op, Progress, run, ticker, wait
from .base import BaseDisplay

MOST_ADDRESSES = 65_536
SCAN_TIMEOUT = checks.DefaultTimeout(0.5)
CHAIN_IDS = range(1, 26)
"""The IDs tried at a single address or a serial port: enough for a 5x5 wall."""


@public
@dataclass(frozen=True)
class Found:
    """A display that answered a scan."""

    address: str
    id: int
    family: str | None
    """None if its model name belongs to no known family."""
    model: str | None
    """Its model name: what the display calls itself."""


@public
@dataclass(frozen=True)
class SerialPort:
    """A serial port, with the details of its USB adapter if it has one."""

    device: str
    vendor_id: int | None
    product_id: int | None
    manufacturer: str | None
    product: str | None
    serial_number: str | None


def serial_ports() -> list[SerialPort]:
    """This computer's serial ports. None is opened."""
    return [SerialPort(*port) for port in _core.serial_ports()]


def _network(address: str) -> re.Match[str] | None:
    return re.fullmatch(r"([\d.]+/\d+|[\da-fA-F]*:[\da-fA-F:]*/\d+)(:\d+)?", address)


def _expand(address: str) -> Iterator[str]:
    """The hosts of `10.0.0.0/24` or `10.0.0.0/24:5001`, or else the address itself."""
    if not (found := _network(address)):
        return iter([address])
    try:
        network = ipaddress.ip_network(found[1], strict=False)
    except ValueError as error:
        raise InvalidValueError(f"{error}. A range is spelt like 192.168.1.0/24") from None
    if network.num_addresses > MOST_ADDRESSES:
        raise _too_many()
    spelling = "{}{}" if network.version == 4 else "[{}]{}"
    return (spelling.format(host, found[2] or "") for host in network.hosts())


def _too_many() -> InvalidValueError:
    return InvalidValueError(
        f"a scan takes at most {MOST_ADDRESSES:,} addresses: name a smaller range"
    )


def _part_of(progress: Progress, before: int, total: int, done: int, _: int) -> object:
    return progress(before + done, total)


def scanning(
    address: PathOrText | Iterable[PathOrText],
    ids: Iterable[int] | None,
    port: int,
    options: "_core._Options",
    progress: Progress | None,
) -> Op[list[Found]]:
    listed = isinstance(address, Iterable) and not isinstance(address, str | bytes | os.PathLike)
    several = address if listed and isinstance(address, Iterable) else [address]
    given = list(islice(map(checks.address, several), MOST_ADDRESSES + 1))
    addresses = list(islice(chain.from_iterable(map(_expand, given)), MOST_ADDRESSES + 1))
    if len(addresses) > MOST_ADDRESSES:
        raise _too_many()
    addresses = list(dict.fromkeys(addresses))
    single = not listed and not _network(checks.address(address))
    port = checks.whole("port", port, 1, 65535)
    if ids is None:
        chains = dict.fromkeys(
            one
            for one in given
            if single or (not _network(one) and _core.Display(None, one, 1, options).is_serial)
        )
        hosts = [one for one in addresses if one not in chains]
        batches = [(hosts, [1]), (list(chains), list(CHAIN_IDS))]
    else:
        batches = [(addresses, checks.monitor_ids(ids))]
    by_address: dict[str, Any] = {}
    done, total = 0, sum(len(at) * len(tried) for at, tried in batches)
    for at, tried in batches:
        if at:
            size, call = len(at) * len(tried), _core.scan(at, port, tried, ids is None, options)
            part = progress and partial(_part_of, progress, done, total)
            by_address |= dict(zip(at, (yield call, ticker(part, size)), strict=True))
            done += size
    results = [by_address[one] for one in addresses]
    if single and isinstance(results[0], Exception):
        raise results[0]
    rows = (row for result in results if not isinstance(result, Exception) for row in result)
    return list(dict.fromkeys(Found(*row) for row in rows))


def scan(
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
    """Finds which IDs answer, and what they are, with harmless reads.

    One address that cannot be opened is an error; among several it is passed over.
    `Fleet(scan(...))` makes a fleet of what was found, with the default options.

    Args:
        address: One address, a range such as "192.168.1.0/24", or a list of either: at most 65,536
            addresses in all.
        ids: The IDs to try. By default 1 to 25 at one address and on each serial port, 1 at each of
            several hosts, and everywhere Samsung's ID 0.
        port: The TCP port of a host that names none. By default each make's own is tried.
        timeout: Seconds to wait for each ID. Unless it is given, NEC and LG get 1.
        baudrate: The rate of a serial port.
        gap: Seconds to pause between exchanges.
        progress: Is told how many tries are done, of how many.
        secured_pin: Goes to each host that greets as a Samsung in secured mode.
    """
    options = checks.link_options(timeout, 0, baudrate, gap, secured_pin=secured_pin)
    return run(scanning(address, ids, port, options, progress))


def diagnose(display: BaseDisplay, ids: list[int], progress: Progress | None) -> tuple[str, str]:
    """The code and advice of a finding. `progress` goes through `ids` once in each protocol."""
    call = _core.diagnose(display._core, display.address, ids)
    code, advice = wait(call, progress and (lambda done: progress(done % len(ids), len(ids))))
    return code, advice
