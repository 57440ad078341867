import subprocess
import sys
from pathlib import Path

import pytest

from panelwire import Simulator
from panelwire._tables import TABLES

ROOT = Path(__file__).parents[1]
COMMAND = str(Path(sys.executable).with_name("panelwire"))


@pytest.fixture(params=[False, True], ids=["tcp", "pty"])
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
    """The same, on TCP and on a pty."""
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
