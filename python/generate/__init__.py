"""Writes the files that come from the tables: type stubs and reference pages.

`make generate` runs it, and a test fails when a committed file is stale.
"""

import subprocess
import sys
from pathlib import Path

from panelwire._model.tables import TABLES

from . import reference, stubs

ROOT = Path(__file__).resolve().parents[2]


def _formatted(path: str, source: str) -> str:
    for command in (["check", "--select=I,F401,RUF022", "--fix", "--quiet"], ["format"]):
        ruff = [sys.executable, "-m", "ruff", *command, "--stdin-filename", path]
        source = subprocess.run(
            ruff, input=source, stdout=subprocess.PIPE, encoding="utf-8", check=True, cwd=ROOT
        ).stdout
    return source


def files() -> dict[Path, str]:
    """Each generated file, and what it should hold."""
    sources = {
        "python/panelwire/_model/enums.pyi": stubs.enums(),
        "python/panelwire/_display/families.pyi": stubs.families(awaited=False),
        "python/panelwire/aio/_families.pyi": stubs.families(awaited=True),
    }
    pages = {f"docs/reference/{key}.md": reference.page(table) for key, table in TABLES.items()}
    pages["docs/reference/README.md"] = reference.index()
    texts = {path: _formatted(path, source) for path, source in sources.items()} | pages
    return {ROOT / path: text for path, text in texts.items()}
