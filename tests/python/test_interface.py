"""The public interface may grow, but a program that was written against it must keep working."""

import os
from types import ModuleType

import click
import pytest
from click import Argument, Choice, Option

import interface
import panelwire
from conftest import DATA
from panelwire._cli.group import cli

RESULTS = [
    "Action",
    "Change",
    "Decoded",
    "Found",
    "Plan",
    "Received",
    "Report",
    "SerialPort",
    "Setting",
    "Status",
]
"""Only the library makes these, so their constructors are not public."""


def listing():
    yield from interface.modules(panelwire, panelwire.aio, made_by_library=RESULTS)
    yield from interface.commands(cli, "$ panelwire")


def test_the_public_interface_is_as_listed():
    interface.check(DATA / "public_api.txt", listing(), os.environ.get("UPDATE_API") == "1")


PRELUDE = """
import collections.abc as _abc, dataclasses as _data, enum as _enum, types as _types, typing as _t
def _settings(**writable):
    return {key: _types.SimpleNamespace(writable=value) for key, value in writable.items()}
"""


def module(source):
    made = ModuleType("m")
    exec(PRELUDE + source, vars(made))
    return list(interface.modules(made))


def command(*parameters, names=("go",)):
    group = click.Group(commands=[click.Command(name, params=list(parameters)) for name in names])
    return list(interface.commands(group, "$ tool"))


def judge(old, new, why):
    """`why` is a part of the complaint, or None if there must be none."""
    found = "\n".join(interface.breaks(old, new))
    assert why in found if why else found == ""


@pytest.mark.parametrize(
    ("old", "new", "why"),
    [
        ("a, b", "a", "b has gone"),
        ("a, b=1", "a, **rest", "b has gone"),
        ("a, b", "a, c", "b has gone"),
        ("*, a=1", "*, b=1", "a has gone"),
        ("a, b, /", "a, /", "b has gone"),
        ("a, b", "b, a", "a has left its position"),
        ("a, b, /", "b, a, /", "a has left its position"),
        ("a, b=1", "a, c=1, b=1", "b has left its position"),
        ("a, b=1", "a, *, b=1", "b has left its position"),
        ("a", "a, /", "a can no longer be named"),
        ("*, a", "a, /", "a can no longer be named"),
        ("a", "a, b", "b is required"),
        ("a", "a, *, b", "b is required"),
        ("**rest", "a, **rest", "a is required"),
        ("a=1", "a=2", "a has lost its default"),
        ("a=1", "a", "a has lost its default"),
        ("*, a=None", "*, a=()", "a has lost its default"),
        ("a=1, /", "b=2, /", "a has lost its default"),
        ("a, *rest", "a", "*rest has gone"),
        ("a, **rest", "a, *rest", "**rest has gone"),
        ("a, *rest", "a, b=1, *rest", "takes the first of *rest"),
        ("*rest, a=1", "a=1, *rest", "takes the first of *rest"),
        ("a", "a, b=1", None),
        ("a", "a, *, b=1", None),
        ("a, *, b=1", "a, c=1, *, b=1", None),
        ("*rest", "*rest, a=1", None),
        ("a, **rest", "a, b=1, *, c=1, **rest", None),
        ("a", "a, *rest, **more", None),
        ("a", "a=1", None),
        ("*, a", "*, a=1", None),
        ("*, a, b", "*, b, a", None),
        ("a, *, b=1", "a, b=1", None),
        ("a, /", "a", None),
        ("a, /", "b, /", None),
        ("*a, **b", "*c, **d", None),
        ("a=60", "a=60.0", None),
        ("a: int", "a: int | str", None),
        ("a=object()", "a=object(), b=range(3)", None),
    ],
)
@pytest.mark.parametrize(
    "source",
    [
        "def f({}): ...",
        "async def f({}): ...",
        "class A:\n def f(self, {}): ...",
        "class A:\n def __init__(self, {}): ...",
    ],
    ids=["function", "async", "method", "constructor"],
)
def test_a_change_of_parameters(source, old, new, why):
    judge(module(source.format(old)), module(source.format(new)), why)


METHOD = "class A:\n def f(self, a): ...\n"
ENUM = "class E(_enum.StrEnum):\n "
SETTING = "class A:\n x = property(id, id)\n settings = _settings(x={})"
FIELDS = "@_data.dataclass\nclass A:\n a: int\n "
TUPLE = "class A(_t.NamedTuple):\n a: int\n "


@pytest.mark.parametrize(
    ("old", "new", "why"),
    [
        ("a = b = 1", "a = 1", "m.b: has gone"),
        ("def f(): ...", "def g(): ...", "m.f (): has gone"),
        ("def f(): ...", "async def f(): ...", "is now async"),
        ("async def f(): ...", "def f(): ...", "is no longer async"),
        (METHOD, "class A: ...", "m.A.f (self, a): has gone"),
        (METHOD, "class A:\n f = property()", "m.A.f (self, a): has gone"),
        ("class A:\n f = property()", METHOD, "m.A.f: has gone"),
        ("class A:\n @classmethod\n def f(cls, a): ...", METHOD, "a has left its position"),
        ("class A:\n def __len__(self): ...", "class A: ...", "__len__"),
        (METHOD + "class B(A): ...", METHOD + "class B(A):\n def f(self): ...", "m.B.f"),
        (METHOD + "class B(A): ...", METHOD + "class B:\n f = A.f", "m.B is a m.A"),
        ("class A(TimeoutError): ...", "class A(OSError): ...", "is a TimeoutError"),
        ("class A(_abc.Mapping): ...", "class A(_abc.Collection): ...", "is a Mapping"),
        (ENUM + "A = 'a'", ENUM + "A = 'b'", "m.E.A = 'a'"),
        (ENUM + "A = 'a'", ENUM + "B = 'a'", "m.E.A = 'a'"),
        (ENUM + "A = 'a'", "class E(_enum.Enum):\n A = 'a'", "is a str"),
        (SETTING.format(True), SETTING.format(False), "is writable"),
        ("class A:\n x = property(id, id)", "class A:\n x = property(id)", "is writable"),
        (FIELDS + "b: int", FIELDS, "m.A.b: has gone"),
        (TUPLE, TUPLE + "b: int = 0", "unpacks to a"),
        ("a = 1", "a = b = 1\nclass A: ...\ndef f(x): ...", None),
        ("_a = 1\nclass A:\n def _f(self): ...", "class A: ...", None),
        ("class A: ...", METHOD, None),
        ("class A: ...", "class A:\n def __init__(self, a=1): ...", None),
        ("class B:\n def f(self, a): ...", METHOD + "class B(A): ...", None),
        ("class _B: ...\nclass A(_B): ...", "class A: ...", None),
        ("class A(OSError): ...", "class A(TimeoutError): ...", None),
        ("class A:\n def __call__(s): ...", "class A:\n def __call__(self): ...", None),
        (ENUM + "A = 'a'", ENUM + "B = 'b'\n A = 'a'", None),
        (ENUM + "A = 'a'", ENUM + "B = A = 'a'", None),
        (SETTING.format(False), SETTING.format(True), None),
        (FIELDS, FIELDS + "b: int = 0", None),
    ],
)
def test_a_change_of_names(old, new, why):
    judge(module(old), module(new), why)


def x(*aliases, **options):
    return Option(["--x", *aliases], **options)


A, B = Argument(["a"]), Argument(["b"])
ANY, SOME = Argument(["a"], nargs=-1), Argument(["a"], nargs=-1, required=True)


@pytest.mark.parametrize(
    ("old", "new", "why"),
    [
        (command(), command(names=["run"]), "$ tool go (): has gone"),
        (command(x()), command(), "--x VALUE: has gone"),
        (command(x("-x")), command(x()), " -x VALUE: has gone"),
        (command(Option(["--x/--no-x"])), command(x(is_flag=True)), "--no-x: has gone"),
        (command(x(is_flag=True)), command(x()), "--x: has gone"),
        (command(x()), command(x(is_flag=True)), "--x VALUE: has gone"),
        (command(x()), command(x(nargs=2)), "--x VALUE: has gone"),
        (command(x(multiple=True)), command(x()), "repeats"),
        (command(x(default=1)), command(x(default=2)), "defaults to 1"),
        (command(), command(x(required=True)), "requires --x"),
        (command(x()), command(x(required=True)), "requires --x"),
        (command(x(type=Choice("ab"))), command(x(type=Choice("a"))), "accepts only a"),
        (command(x()), command(x(type=Choice("a"))), "accepts only a"),
        (command(A), command(A, B), "b is required"),
        (command(A, B), command(A), "b has gone"),
        (command(A, B), command(B, A), "a has left its position"),
        (command(ANY), command(SOME), "a is required"),
        (command(SOME), command(A), "*more has gone"),
        (command(), command(names=["go", "run"]), None),
        (command(names=[]), command(A, x(required=True)), None),
        (command(), command(x(type=Choice("a"))), None),
        (command(x()), command(x("-x", "renamed", help="Words.")), None),
        (command(x(required=True)), command(x("-x", required=True)), None),
        (command(x(required=True)), command(x(default=1)), None),
        (command(x(type=Choice("a"))), command(x(type=Choice("ab"))), None),
        (command(x(type=Choice("a"))), command(x()), None),
        (command(A), command(B), None),
        (command(A), command(Argument(["a"], required=False)), None),
        (command(A), command(A, Argument(["b"], required=False)), None),
        (command(A), command(SOME), None),
        (command(A), command(ANY), None),
        (command(SOME), command(ANY), None),
    ],
)
def test_a_change_of_commands(old, new, why):
    judge(old, new, why)


def test_an_addition_is_listed_on_request(tmp_path):
    path, grown = tmp_path / "api.txt", ["m.f (a, b=1)", "m.g ()"]
    path.write_text("m.f (a)\n")
    with pytest.raises(AssertionError, match="UPDATE_API=1"):
        interface.check(path, grown, update=False)
    interface.check(path, grown, update=True)
    interface.check(path, grown, update=False)


@pytest.mark.parametrize("update", [False, True])
@pytest.mark.parametrize("broken", [["m.g ()"], ["m.f (a, b)", "m.g ()"]])
def test_a_break_is_never_listed(tmp_path, broken, update):
    path = tmp_path / "api.txt"
    path.write_text("m.f (a)\n")
    with pytest.raises(AssertionError, match="break existing programs"):
        interface.check(path, broken, update)
    assert path.read_text("utf-8") == "m.f (a)\n"
