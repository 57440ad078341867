"""Writes the files that come from the tables and the code: type stubs and reference pages.

`make generate` runs it, and a test fails when a committed file is stale.
"""

import subprocess
import sys
from collections.abc import Container
from pathlib import Path

from . import classes, commands, reference, stubs
from .notice import NOTICE

ROOT = Path(__file__).resolve().parents[2]
_PACKAGE = "python/panelwire"
_REFERENCE = "docs/reference"


def _formatted(path: str, source: str) -> str:
    for command in (["check", "--select=I,F401,RUF022", "--fix", "--quiet"], ["format"]):
        ruff = [sys.executable, "-m", "ruff", *command, "--stdin-filename", path]
        source = subprocess.run(
            ruff, input=source, stdout=subprocess.PIPE, encoding="utf-8", check=True, cwd=ROOT
        ).stdout
    return source


def files() -> dict[Path, str]:
    """Each generated file, and what it should hold."""
    sources = {f"{_PACKAGE}/{name}": source for name, source in stubs.files().items()}
    written = reference.files() | classes.files() | commands.files()
    pages = {f"{_REFERENCE}/{name}": page for name, page in written.items()}
    texts = {path: _formatted(path, source) for path, source in sources.items()} | pages
    return {ROOT / path: text for path, text in texts.items()}


def leftovers(wanted: Container[Path], root: Path = ROOT) -> list[Path]:
    """The generated files that are not `wanted`, such as those of a family that was renamed."""
    found = [*root.glob(f"{_PACKAGE}/**/*.pyi"), *root.glob(f"{_REFERENCE}/*.md")]
    return sorted(
        path
        for path in found
        if path not in wanted and NOTICE in path.read_text(encoding="utf-8").partition("\n")[0]
    )
