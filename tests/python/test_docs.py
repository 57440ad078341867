"""The manual: each snippet runs, and prints what is shown."""

import doctest
import io
import itertools
import os
import re
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, redirect_stdout, suppress
from pathlib import Path

import pytest

from conftest import COMMAND, ROOT, require
from panelwire import Simulator
from panelwire._model.tables import TABLES

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
BLOCK = re.compile(r"^```(\w*) ?(\S*)\n(.*?)^```", re.M | re.S)
LOOSELY = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
NETWORK = {20: "hx", 21: "samsung", 22: "nec", 23: "lg", 31: "lg", 32: "lg", 33: "lg", 34: "lg"}
"""What stands at each address of the manual's 192.168.1.0/24."""
FAILING = ("panelwire decode",)
"""The commands that are shown with a faulty input."""
_NUMBERS = itertools.count(1)


class Reader:
    """Follows a page as its reader would, with a loopback network in place of the page's."""

    def __init__(self, stack):
        self.stack, self.names = stack, {}
        network = f"127.{20 + os.getpid() % 100}.{next(_NUMBERS)}."
        for last, family in NETWORK.items():
            port = TABLES[family]["port"]
            stack.enter_context(Simulator(family, host=f"{network}{last}", port=port))
        chain = stack.enter_context(Simulator("pn", range(1, 10), serial=True))
        self.host = f"{network}1"
        self.stand_ins = {
            "127.0.0.1": self.host,
            "192.168.1.": network,
            "/dev/ttyUSB0": chain.address,
            "/srv/site": ".",
            "/opt/panelwire/bin/": "",
        }

    def follow(self, page):
        for language, name, text in BLOCK.findall(page):
            if language == "text":
                continue
            for shown, stand_in in self.stand_ins.items():
                text = text.replace(shown, stand_in)
            elsewhere = r"(?<![\d.])(?!127\.)\d+\.\d+\.\d+\.\d+|/dev/(?!pts)|COM\d"
            assert not re.search(elsewhere, re.sub("  # .*", "", text)), "this would leave loopback"
            if language in ("csv", "toml"):
                Path(name).write_text(text)
            else:
                getattr(self, language)(text)

    def python(self, text):
        """A `print` has what it prints in its comment."""
        with redirect_stdout(io.StringIO()) as printed:
            exec(text, self.names)
        assert printed.getvalue().splitlines() == re.findall(r"print\(.*\)  # (.*)", text)

    def pycon(self, text):
        report, test = [], doctest.DocTestParser().get_doctest(text, self.names, "page", None, 0)
        doctest.DocTestRunner(verbose=False, optionflags=LOOSELY).run(
            test, None, report.append, False
        )
        assert test.examples and not report, "".join(report)
        self.names = test.globs

    def cron(self, text):
        for line in text.splitlines():
            assert self.run(line.split(maxsplit=5)[5]) == ""

    def console(self, text):
        for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.M):
            if command.startswith("curl"):
                require("curl")
            got = self.start(command[:-1]) if command.endswith("&") else self.run(command)
            assert doctest.OutputChecker().check_output(shown, got, LOOSELY), f"{command}\n{got}"

    def shell(self, command):
        return subprocess.Popen(
            ["bash", "-c", command], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )

    def run(self, command):
        with self.shell(command) as process:
            output = process.communicate()[0]
        assert (process.returncode != 0) == command.startswith(FAILING), f"{command}\n{output}"
        return output

    def start(self, command):
        """Starts a server, and gives its first line unless that goes to a file."""
        process = self.stack.enter_context(self.shell(f"exec env {command} --host {self.host}"))
        self.stack.callback(process.terminate)
        words = command.split()
        port = TABLES[words[2]]["port"] if words[1] == "simulate" else 8090
        port = int(words[words.index("--port") + 1]) if "--port" in words else port
        while process.poll() is None:
            with suppress(OSError), socket.create_connection((self.host, port)):
                return "" if ">" in words else process.stdout.readline()
            time.sleep(0.05)
        pytest.fail(f"{command}\n{process.stdout.read()}")


@pytest.fixture
def reader(tmp_path, monkeypatch):
    if sys.platform != "linux":
        pytest.skip("needs all of 127.0.0.0/8")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(Path(COMMAND).parent), prepend=os.pathsep)
    monkeypatch.setenv("no_proxy", "*")
    with ExitStack() as stack:
        yield Reader(stack)


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if {b[0] for b in BLOCK.findall(page.read_text("utf-8"))} - {"text"}],
    ids=lambda page: page.name,
)
def test_snippets(page, reader):
    reader.follow(page.read_text("utf-8"))


@pytest.mark.parametrize(
    "block",
    [
        "console\n$ panelwire get sim:// volume\nvolume  51\n",
        "console\n$ panelwire get sim:// volume\n",
        "pycon\n>>> 1 + 1\n3\n",
        "python\nprint(1 + 1)  # 3\n",
        "sh\nmake\n",
    ],
)
def test_a_wrong_output_or_a_snippet_that_cannot_run_is_noticed(block, reader):
    with pytest.raises((AssertionError, AttributeError)):
        reader.follow(f"```{block}```")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for target, _, anchor in (
        link.partition("#") for link in re.findall(r"\]\((.*?)\)", page.read_text("utf-8"))
    ):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", path.read_text("utf-8"))
            slugs = [re.sub(r"[^\w -]", "", one.lower()).replace(" ", "-") for one in headings]
            assert anchor in slugs, f"{target}#{anchor}"


def test_the_table_of_makes_is_true():
    text = (ROOT / "docs/makes.md").read_text("utf-8")
    rows = re.findall(r"\[`(\w+)`\]\S+ \| `(\S+)` \| (\d+) \| \S+ \| (\d+) \|", text)
    assert sorted(rows) == sorted(
        (t["name"], key, str(t["port"]), str(t["broadcast"])) for key, t in TABLES.items()
    )
