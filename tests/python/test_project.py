"""Generated files, the public interface, and the packages."""

import dataclasses
import enum
import inspect
import os
import re
import subprocess
import sys
import tomllib

import pytest

import generate
import panelwire
from conftest import ROOT, python, pythons
from panelwire._cli import cli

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


def test_generated_files_are_fresh():
    stale = [
        path.name
        for path, text in generate.files().items()
        if path.read_text(encoding="utf-8") != text
    ]
    assert stale == [], "run `make generate`"


def signature(function):
    plain = inspect.signature(function)
    parameters = [p.replace(annotation=p.empty) for p in plain.parameters.values()]
    return "async" * inspect.iscoroutinefunction(function) + str(
        plain.replace(parameters=parameters, return_annotation=plain.empty)
    )


def members(name, cls):
    if issubclass(cls, enum.Enum):
        yield from (f"{name}.{member.name} = {member.value}" for member in cls)
        return
    public = [
        base for base in cls.__mro__[1:-1] if base.__module__ == "builtins" or is_public(base)
    ]
    yield from (f"{name} is a {base.__name__}" for base in public)
    own = [
        base
        for base in cls.__mro__
        if base.__module__.startswith("panelwire")
        and not any(issubclass(other, base) for other in public)
    ]
    keys = {key for base in own for key in vars(base)}
    keys |= (
        {field.name for field in dataclasses.fields(cls)}
        if dataclasses.is_dataclass(cls)
        else set()
    )
    for key in sorted(keys - {"__init__"} if cls.__name__ in RESULTS else keys):
        member = getattr(cls, key, None)
        if inspect.isfunction(member) or inspect.ismethod(member):
            if not key.startswith("_") or re.fullmatch(
                "__(init|a?enter|iter|len|getitem|bool)__", key
            ):
                yield f"{name}.{key} {signature(member)}"
        elif not key.startswith("_"):
            setting = getattr(cls, "settings", {}).get(key)
            yield f"{name}.{key}" + " (writable)" * bool(setting and setting.writable)


def is_public(cls):
    return any(getattr(module, cls.__name__, None) is cls for module in (panelwire, panelwire.aio))


def interface():
    for module in (panelwire, panelwire.aio):
        for key in (key for key in dir(module) if not key.startswith("_")):
            name, thing = f"{module.__name__}.{key}", getattr(module, key)
            yield f"{name} {signature(thing)}" if inspect.isfunction(thing) else name
            yield from members(name, thing) if inspect.isclass(thing) else ()
    for name, command in [("", cli), *cli.commands.items()]:
        for parameter in command.params:
            yield from (f"$ panelwire {name} {flag}".replace("  ", " ") for flag in parameter.opts)


def test_the_public_interface_is_as_listed():
    path, now = ROOT / "tests/data/public_api.txt", sorted(interface())
    assert set(path.read_text().splitlines()) - set(now) == set(), (
        "a released name has gone or changed"
    )
    if os.environ.get("UPDATE_API"):
        path.write_text("\n".join(now) + "\n")
    assert set(now) - set(path.read_text().splitlines()) == set(), "list these with UPDATE_API=1"


def test_type_checkers_see_the_names_that_exist():
    source = (ROOT / "python/panelwire/__init__.py").read_text()
    from_tables = [
        *panelwire._load("_display.families").__all__,
        *panelwire._load("_model.enums").__all__,
    ]
    assert (
        sorted([*re.findall(r"from \._[\w.]+ import \w+ as (\w+)", source), *from_tables])
        == panelwire.__all__
    )


def build(folder, *command):
    subprocess.run(
        [sys.executable, "-m", "maturin", *command, "--out", folder], cwd=ROOT, check=True
    )
    [built] = folder.iterdir()
    return built


def install_and_try(interpreter, package, folder):
    """Runs the README's first example and the command, in a new environment."""
    subprocess.run([interpreter, "-m", "venv", folder], check=True)
    environment = {key: value for key, value in os.environ.items() if key != "PYO3_PYTHON"}
    environment["CARGO_TARGET_DIR"] = str(ROOT / "target/install")
    # An sdist's files have a fixed, old date, so cargo would take an earlier build for fresh.
    subprocess.run(
        ["cargo", "clean", "-q", "--release", "-p", "panelwire"],
        cwd=ROOT,
        env=environment,
        check=True,
    )
    subprocess.run(
        [folder / "bin/pip", "install", "-q", "--no-cache-dir", package],
        env=environment,
        check=True,
    )
    example = re.search(r"```python\n(.*?)```", (ROOT / "README.md").read_text(), re.S)[1]
    more = "import asyncio, panelwire; print(asyncio.run(panelwire.aio.NeovoHX('sim://').volume))"
    shown = python(example + more, executable=folder / "bin/python", cwd=folder)
    assert shown == "{'model': 'HX-32E', 'volume': 20}\nTrue\n50\n"
    assert b"on a pty" in subprocess.check_output([folder / "bin/panelwire", "demo"], cwd=folder)
    assert len(list(folder.glob("lib/*/site-packages/panelwire/**/*.pyi"))) == 4


@pytest.mark.install
@pytest.mark.timeout(1800)
def test_one_wheel_serves_each_python(tmp_path):
    wheel = build(tmp_path / "dist", "build", "--release")
    assert "cp311-abi3" in wheel.name
    for version, interpreter in pythons().items():
        install_and_try(interpreter, wheel, tmp_path / f"3.{version[1]}")


@pytest.mark.install
@pytest.mark.timeout(1800)
@pytest.mark.parametrize("source", ["sdist", "git"])
def test_it_installs_from_source(tmp_path, source):
    package = build(tmp_path / "dist", "sdist") if source == "sdist" else f"git+{ROOT.as_uri()}"
    install_and_try(sys.executable, package, tmp_path / "venv")


@pytest.mark.install
@pytest.mark.timeout(1800)
def test_the_oldest_dependencies_that_are_declared_work(tmp_path):
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    oldest = [requirement.replace(">=", "==") for requirement in declared]
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--target", tmp_path, *oldest], check=True
    )
    subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "-n", "4", "-k", "test_cli or test_site"],
        cwd=ROOT,
        env={**os.environ, "PYTHONPATH": str(tmp_path)},
        check=True,
    )
