"""The generator of the stubs and the reference."""

import re

import pytest

import generate
from conftest import ROOT
from generate.notice import NOTICE
from panelwire import _core
from panelwire._model.tables import TABLES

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
