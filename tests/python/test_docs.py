"""The examples, the notebooks, and the snippets in the manual."""

import re
import shlex
import subprocess

import nbclient
import nbformat
import pytest

from conftest import COMMAND, ROOT, python
from panelwire import Simulator

EXAMPLES = ROOT / "examples"
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
BLOCK = re.compile(r"^```(python|console|csv|toml) ?(\S*)\n(.*?)^```", re.M | re.S)
PRINTS = {
    "mixed_site.py": "3 of 3 ok",
    "morning.py": "9 of 9 displays are on and in place",
    "one_display.py": "'volume': 20",
    "replace_display.py": "restored 4 settings, with errors: {}",
    "with_asyncio.py": "[15, 15]",
    "temperatures.ipynb": "<Figure size",
    "video_wall.ipynb": "tiling is 3x3:4, not 3x3:6",
}


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.py")), ids=lambda path: path.name)
def test_script(path):
    assert PRINTS[path.name] in python(path.read_text("utf-8"))


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.ipynb")), ids=lambda path: path.name)
def test_notebook(path):
    book = nbclient.execute(nbformat.read(path, 4), cwd=str(EXAMPLES))
    shown = [
        text
        for cell in book.cells
        for out in cell.get("outputs", [])
        for text in out.get("data", {}).values()
    ]
    assert any(PRINTS[path.name] in text for text in shown) and any(
        "<table" in text for text in shown
    )


@pytest.mark.timeout(900)
def test_rust_example():
    shown = subprocess.check_output(
        ["cargo", "run", "-q", "--example", "video_wall"], cwd=ROOT, text=True
    )
    assert shown.splitlines() == [f"ID {n} shows 2x2:{n}" for n in range(1, 5)]


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if BLOCK.search(page.read_text("utf-8"))],
    ids=lambda page: page.name,
)
@pytest.mark.unix
def test_snippets(page, tmp_path):
    """Each address in the manual stands for a simulator. Output that is shown must match."""
    with Simulator("hx") as host, Simulator("pn", range(1, 10), serial=True) as chain:
        stand_ins = {
            "192.168.1.0/24": host.address.replace("127.0.0.1", "127.0.0.0/30"),
            "192.168.1.255": "127.0.0.1",
            "192.168.1.20": host.address,
            "/dev/ttyUSB0": chain.address,
        }
        script = ""
        for language, name, text in BLOCK.findall(page.read_text("utf-8")):
            for address, stand_in in stand_ins.items():
                text = text.replace(address, stand_in)
            elsewhere = r"(?<![\d.])(?!127\.)\d+\.\d+\.\d+\.\d+|/dev/(?!pts)|COM\d"
            assert not re.search(elsewhere, re.sub("  # .*", "", text)), "this would leave loopback"
            if language == "python":
                script += text
            elif name:
                (tmp_path / name).write_text(text)
            for command, shown in re.findall(r"^\$ panelwire (.*)\n((?:[^$].*\n)*)", text, re.M):
                done = subprocess.run(
                    [COMMAND, *shlex.split(command)], cwd=tmp_path, capture_output=True, text=True
                )
                assert done.stderr in ("", "Saved found.csv\n", "No serial ports were found.\n"), (
                    command
                )
                assert done.stdout == shown if shown else done.returncode == 0, command
        python(script, cwd=tmp_path)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for target, _, anchor in (
        link.partition("#") for link in re.findall(r"\]\((.*?)\)", page.read_text("utf-8"))
    ):
        path = page.parent / target
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", path.read_text("utf-8"))
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]
