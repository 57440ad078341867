import json
import os
import shutil
import signal
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

import pytest

import ports
from panelwire import Simulator
from panelwire._model.tables import TABLES

ROOT = Path(__file__).parents[2]
DATA = ROOT / "tests/data"
BESIDE_PYTHON = [str(Path(sys.executable).parent), sysconfig.get_path("scripts")]
COMMAND = shutil.which("panelwire", path=os.pathsep.join(BESIDE_PYTHON))
# A job in the background ignores Ctrl-C, and its children inherit that.
HEED_CTRL_C = None if os.name == "nt" else lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
CACHES = [
    "CHROME_CONFIG_HOME",
    "IPYTHONDIR",
    "JUPYTER_CONFIG_DIR",
    "JUPYTER_DATA_DIR",
    "JUPYTER_RUNTIME_DIR",
    "MPLCONFIGDIR",
    "MYPY_CACHE_DIR",
    "PIP_CACHE_DIR",
    "XDG_CACHE_HOME",
]
"""The variables that say where the tests' tools keep files between runs."""


def pytest_configure(config):
    ports.never_reuse()
    # Each worker starts with empty caches of its own, or it might read what another is writing.
    folder = tempfile.mkdtemp(prefix="panelwire-caches-")
    config.add_cleanup(lambda: shutil.rmtree(folder, ignore_errors=True))
    for name in CACHES:
        os.environ[name] = tempfile.mkdtemp(prefix=name, dir=folder)


def pytest_runtest_setup(item):
    if os.name == "nt" and item.get_closest_marker("unix"):
        pytest.skip("it needs Unix")


@pytest.fixture(params=[False, pytest.param(True, marks=pytest.mark.unix)], ids=["tcp", "pty"])
def serial(request):
    return request.param


@pytest.fixture(params=list(TABLES))
def family(request):
    return request.param


@pytest.fixture
def hx():
    """An HX with IDs 1 to 3, on TCP."""
    with Simulator("hx", [1, 2, 3]) as simulator:
        yield simulator


@pytest.fixture
def sim(serial):
    """An HX with IDs 1 to 3, once on TCP and once on a pty."""
    with Simulator("hx", [1, 2, 3], serial=serial) as simulator:
        yield simulator


def python(code, *arguments, executable=sys.executable, **options):
    """What a script prints. It must end well, with nothing on stderr."""
    done = subprocess.run(
        [executable, "-c", code, *map(str, arguments)],
        capture_output=True,
        text=True,
        timeout=100,
        **options,
    )
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def require(program):
    """The path of a system program. Without it a test is skipped, but in CI it fails."""
    search = os.pathsep.join([*os.get_exec_path(), "/usr/sbin", "/sbin"])
    if not (path := shutil.which(program, path=search)):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"it needs {program}")
    return path


def doctor(target, *more, code=1):
    """The finding and advice for the first display. Of other IDs, only 2 is tried."""
    words = [COMMAND, "doctor", str(target), "--ids", "2", "--json", *more]
    done = subprocess.run(words, capture_output=True, text=True, timeout=100)
    assert done.returncode == code and "Traceback" not in done.stderr, done.stdout + done.stderr
    return json.loads(done.stdout)[0]["values"]


def pythons():
    """Each Python from 3.11 on the PATH or in pyenv, by version."""
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    candidates = [
        *map(str, pyenv.glob("versions/3.1[1-9]*/bin/python")),
        *filter(None, (shutil.which(f"python3.{n}") for n in range(11, 20))),
    ]
    found = {sys.version_info[:2]: sys.executable}
    for path in candidates:
        probe = subprocess.run(
            [path, "-c", "import sys, ensurepip, pip; print(*sys.version_info[:2])"],
            capture_output=True,
        )
        if probe.returncode == 0:
            found.setdefault(tuple(map(int, probe.stdout.split())), path)
    return dict(sorted(found.items()))
