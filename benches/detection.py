"""How long it takes to find a display's family, on its protocol's own port."""

import itertools
from collections.abc import Collection, Iterator
from functools import partial

import panelwire
from rig import Row, side_by_side, timed

# Each family's port, and how many timeouts of 1 s it may cost there.
_MAKES = {
    "hx": (5000, 0),
    "philips-sicp": (5000, 1),
    "samsung": (1515, 0),
    "nec": (7142, 0),
    "lg": (9761, 0),
}
_HOSTS = (f"127.2.0.{number}" for number in itertools.count(1))


def _detect(family: str, port: int, suffix: str) -> float:
    """Each try has a host of its own, since a link remembers its protocol."""
    host = next(_HOSTS)
    with panelwire.Simulator(family, host=host, port=port):
        return timed(lambda: panelwire.connect(host + suffix).close())


def rows(families: Collection[str] = _MAKES) -> Iterator[Row]:
    for family in families:
        port, timeouts = _MAKES[family]
        tries = (partial(_detect, family, port, suffix) for suffix in ("", f":{port}"))
        bare, given = side_by_side(*tries, rounds=3)
        measured = f"{bare * 1e3:.0f} ms; with its port given, {given * 1e3:.0f} ms"
        target = "one timeout" if timeouts else "no timeout"
        yield f"Detecting {family}", measured, target, max(bare, given) < timeouts + 0.5
