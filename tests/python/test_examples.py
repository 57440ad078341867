"""The scripts, the notebooks and the Rust program in examples/.

With UPDATE_NOTEBOOKS=1, each notebook is first saved with the outputs of a fresh run.
"""

import os
import subprocess

import nbclient
import nbformat
import pytest

from conftest import ROOT, python

EXAMPLES = ROOT / "examples"
SHOWS = {
    "mixed_site.py": "5 of 5 ok",
    "morning.py": "9 of 9 displays are on and in place",
    "one_display.py": "'volume': 20",
    "replace_display.py": "restored 4 settings, with errors: {}",
    "with_asyncio.py": "[15, 15]",
    "mixed_site.ipynb": "5 of 6 ok",
    "temperatures.ipynb": "image/png",
    "video_wall.ipynb": "tiling is 3x3:4, not 3x3:6",
}


def each(pattern):
    return pytest.mark.parametrize("path", sorted(EXAMPLES.glob(pattern)), ids=lambda p: p.name)


def outputs(book):
    """What each cell shows. Of an image, whose bytes depend on the fonts, only its type."""
    return [
        (cell.id, kind, None if kind.startswith("image/") else content)
        for cell in book.cells
        for output in cell.get("outputs", [])
        for kind, content in sorted((output.get("data") or {output.name: output.text}).items())
    ]


@each("*.py")
def test_script(path):
    assert SHOWS[path.name] in python(path.read_text("utf-8"))


@each("*.ipynb")
def test_a_notebook_stores_what_a_fresh_run_shows(path):
    fresh = nbclient.execute(
        nbformat.read(path, 4), cwd=str(EXAMPLES), record_timing=False, coalesce_streams=True
    )
    if os.environ.get("UPDATE_NOTEBOOKS"):
        del fresh.metadata["language_info"]
        nbformat.write(fresh, path)
    stored = outputs(nbformat.read(path, 4))
    assert outputs(fresh) == stored, "if the change is meant, run this with UPDATE_NOTEBOOKS=1"
    assert SHOWS[path.name] in str(stored) and "<table" in str(stored)
    assert path.stat().st_size < 50_000


@pytest.mark.timeout(900)
def test_rust_example():
    shown = subprocess.check_output(
        ["cargo", "run", "-q", "--example", "video_wall"], cwd=ROOT, text=True
    )
    assert shown.splitlines() == [f"ID {n} shows 2x2:{n}" for n in range(1, 5)]
