"""Generated files, the layers, and the packages."""

import ast
import os
import re
import subprocess
import sys
import tomllib
from collections import Counter
from importlib.util import resolve_name

import pytest

import generate
import panelwire
from conftest import ROOT, python, pythons

LAYERS = [
    "_cli",
    "_serve",
    "aio",
    "_fleet",
    "_site",
    "_sim",
    "_display",
    "_results",
    "_jobs",
    "_native",
    "_model",
    "_core",
    "_errors",
]
"""The parts of the package, from the top down."""
PACKAGE = ROOT / "python/panelwire"


def test_generated_files_are_fresh():
    stale = [
        path.name
        for path, text in generate.files().items()
        if path.read_text(encoding="utf-8") != text
    ]
    assert stale == [], "run `make generate`"


def imported(source, package):
    """The parts of panelwire that a module of `package` imports, wherever it does so."""
    names = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            names += [f"{module}.{alias.name}" for alias in node.names]
    paths = [name.split(".") for name in names]
    return {path[:2][-1] for path in paths if path[0] == "panelwire"}


@pytest.mark.parametrize(
    "source",
    [
        "from .._cli.output import show",
        "from .. import _cli",
        "from panelwire import _cli",
        "import os, panelwire._cli.output",
        "def f():\n from .._cli import main",
        "if TYPE_CHECKING:\n from .._cli import main",
    ],
)
def test_each_form_of_import_is_seen(source):
    assert imported(source, "panelwire._model") == {"_cli"}


def test_each_layer_imports_only_from_those_below():
    upward = []
    for path in [*PACKAGE.rglob("*.py"), *PACKAGE.rglob("*.pyi")]:
        parts = path.relative_to(PACKAGE).with_suffix("").parts
        if parts[0] in ("__init__", "__main__"):
            continue
        assert parts[0] in LAYERS, "give it a place in LAYERS"
        # Names from the package's top level are refused too, as they could come from any layer.
        allowed = {*LAYERS[LAYERS.index(parts[0]) :], "__version__"}
        found = imported(path.read_text(encoding="utf-8"), ".".join(["panelwire", *parts[:-1]]))
        upward += [f"{'/'.join(parts)} imports {name}" for name in sorted(found - allowed)]
    assert upward == []


def test_no_folder_has_more_than_twelve_modules():
    sizes = Counter(
        module.parent.relative_to(PACKAGE).as_posix()
        for module in {
            path.with_suffix("") for path in [*PACKAGE.rglob("*.py"), *PACKAGE.rglob("*.pyi")]
        }
        if module.name != "__init__"
    )
    assert {folder: size for folder, size in sizes.items() if size > 12} == {}


def native_uses(source, package):
    """Whether a module takes the native module, or an object of it, for itself."""
    tree = ast.parse(source)
    names = [node.attr for node in ast.walk(tree) if isinstance(node, ast.Attribute)]
    names += [node.value for node in ast.walk(tree) if isinstance(node, ast.Constant)]
    return "_core" in [*names, *imported(source, package)]


@pytest.mark.parametrize(
    "source",
    ["d._core.address", "from .. import _core", "from .._core import Job", "getattr(d, '_core')"],
)
def test_each_form_of_native_use_is_seen(source):
    assert native_uses(source, "panelwire._cli")


def test_the_command_and_the_service_reach_the_native_module_only_through_the_library():
    paths = [*PACKAGE.glob("_cli/**/*.py"), *PACKAGE.glob("_serve/**/*.py")]
    package = lambda path: ".".join(path.relative_to(PACKAGE.parent).parent.parts)  # noqa: E731
    found = [path for path in paths if native_uses(path.read_text("utf-8"), package(path))]
    assert found == [], "go through _jobs.py"


def test_type_checkers_see_the_names_that_exist():
    source = (PACKAGE / "__init__.py").read_text("utf-8")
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
    example = re.search(r"```python\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.S)[1]
    more = "import asyncio, panelwire; print(asyncio.run(panelwire.aio.NeovoHX('sim://').volume))"
    shown = python(example + more, executable=folder / "bin/python", cwd=folder)
    assert shown == "{'model': '75UH5F-HJ', 'volume': 20}\n50\n"
    assert b"on a pty" in subprocess.check_output([folder / "bin/panelwire", "demo"], cwd=folder)
    stubs = list(folder.glob("lib/*/site-packages/panelwire/**/*.pyi"))
    assert len(stubs) == len(list(PACKAGE.rglob("*.pyi")))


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
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"][
        "dependencies"
    ]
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
