"""The generator of the stubs and the reference."""

import re
from typing import get_args

import pytest

import generate
import panelwire
from conftest import ROOT
from generate.notice import NOTICE
from panelwire import _core
from panelwire._cli.group import cli
from panelwire._model.tables import TABLES
from panelwire._sim.simulator import Fault, Habit, Standby

REFERENCE = ROOT / "docs/reference"


def test_no_generated_file_is_left_over():
    assert generate.leftovers(generate.files()) == [], "run `make generate`"


def test_only_generated_files_that_are_not_wanted_are_left_over(tmp_path):
    texts = {
        "docs/reference/gone.md": f"<!-- {NOTICE} -->\n",
        "python/panelwire/aio/_stubs/gone.pyi": f"# {NOTICE}\n",
        "python/panelwire/aio/_stubs/hx.pyi": f"# {NOTICE}\n",
        "python/panelwire/_core.pyi": "VERSION: str\n",
    }
    for name, text in texts.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    page, stub, wanted, _ = (tmp_path / name for name in texts)
    assert generate.leftovers([wanted], tmp_path) == [page, stub]


@pytest.mark.parametrize("key", TABLES)
def test_each_setting_links_to_all_that_its_table_says(key):
    page = (REFERENCE / f"{key}.md").read_text(encoding="utf-8")
    index = (REFERENCE / "README.md").read_text(encoding="utf-8")
    opening, *rest = re.split(r"(?m)^##+ (.*)\n", page)
    anchors = [heading.lower().replace(" ", "-") for heading in rest[::2]]
    sections = dict(zip(anchors, rest[1::2], strict=True))
    assert len(sections) == len(anchors)
    for row in TABLES[key]["settings"]:
        holds = row["holds"]
        [anchor] = re.findall(rf"\[{holds['name']}\]\({key}\.md#(.*?)\)", opening)
        section = sections[anchor].replace(r"\|", "|")
        codes = _core.codes(key, holds["name"], None)
        for fact in (holds["summary"], holds["allowed"], codes, row["note"] or ""):
            assert fact in section
        access = "R" if row["write"] is None else "RW"
        assert re.search(rf"`{holds['name']}` .*\[{access}\]\({key}\.md#{anchor}\)", index)


def sections_of(name):
    _, *rest = re.split(r"(?m)^##+ (.*)\n", (REFERENCE / name).read_text(encoding="utf-8"))
    return dict(zip(rest[::2], rest[1::2], strict=True))


def test_the_python_page_has_every_public_name_and_member():
    sections = sections_of("python.md")
    families = {"AnyDisplay", *(table["name"] for table in TABLES.values())}
    for name in set(panelwire.__all__) - families:
        assert name in sections or f"`{name}`" in sections["Values"]
    for name in ("Display", "Fleet", "Simulator"):
        for member in dir(getattr(panelwire, name)):
            listed = f"{name}.{member}" in sections or f"- `{member}`" in sections[name]
            assert listed or member.startswith("_")
    for word in (*get_args(Fault), *get_args(Habit), *get_args(Standby)):
        assert f"- `{word}`: " in sections["Simulator"] + sections["Simulator.inject"]
    assert not re.search(r"\b_[a-zA-Z]|Unpack|Base[A-Z]|checks\.[A-Z]", "".join(sections.values()))


def test_the_commands_page_has_every_option():
    sections = sections_of("commands.md")
    for name, command in cli.commands.items():
        text = sections[name] + sections["Shared options"] * ("all the [shared" in sections[name])
        flags = {flag for p in command.params for flag in p.opts if flag.startswith("-")}
        assert flags <= set(re.findall(r"(?:`|, )(--?[a-z-]+)", text))
