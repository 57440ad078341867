"""Pickles that a release wrote must always load. A file in tests/data/pickles is never rewritten.

Each file maps a name to a pickle, in base64, and to what its release saw in the object.
"""

import base64
import dataclasses
import enum
import json
import pickle
from collections.abc import Mapping

import pytest

import panelwire
from conftest import DATA

SAMPLES = {
    f"{path.stem}-{name}": sample
    for path in sorted((DATA / "pickles").glob("*.json"))
    for name, sample in json.loads(path.read_text("utf-8")).items()
}


def seen(thing):
    """What a caller can read from `thing`, as JSON. Every attribute must be readable."""
    name = type(thing).__name__
    if not type(thing).__module__.startswith("panelwire"):
        if isinstance(thing, dict):
            return [[key, seen(value)] for key, value in thing.items()]
        return list(map(seen, thing)) if isinstance(thing, list | tuple) else repr(thing)
    assert type(thing) is getattr(panelwire, name)
    if isinstance(thing, enum.Enum):
        return f"{name}.{thing.name} = {thing.value}"
    keys = {*dir(thing)} - {*dir(OSError), *dir(AttributeError)} if is_error(thing) else dir(thing)
    values = {key: getattr(thing, key) for key in sorted(keys) if not key.startswith("_")}
    found = {key: seen(value) for key, value in values.items() if not callable(value)}
    if is_error(thing):
        found["str()"] = str(thing)
    if isinstance(thing, Mapping):
        found["dict()"] = seen(dict(thing))
    return {"type()": name, **found}


def is_error(thing):
    return isinstance(thing, Exception)


def agrees(then, now):
    """Whether they are equal, but for attributes that have been added since."""
    if isinstance(then, dict) and isinstance(now, dict):
        return all(key in now and agrees(value, now[key]) for key, value in then.items())
    if isinstance(then, list) and isinstance(now, list):
        return len(then) == len(now) and all(map(agrees, then, now))
    return then == now


@pytest.mark.parametrize("name", SAMPLES)
def test_a_released_pickle_loads(name):
    thing = pickle.loads(base64.b64decode(SAMPLES[name]["pickle"]))
    assert agrees(SAMPLES[name]["seen"], seen(thing)), seen(thing)
    assert seen(pickle.loads(pickle.dumps(thing))) == seen(thing)
    if dataclasses.is_dataclass(thing):
        assert dataclasses.replace(thing) == thing


def test_the_samples_are_found():
    assert {"0.1.0-Report", "c3fb706-Report", "d9a6cf8-Report"} <= {*SAMPLES}
