"""Large and deep site files. Work is counted in function calls, which no busy machine changes."""

import cProfile
from contextlib import suppress

import pytest

from panelwire import Fleet, SiteFileError
from panelwire._site import scenes


def rooms(tmp_path, count, scene):
    """Rooms of two displays, each with the text `scene`."""
    text = "".join(
        f'[displays.d{n}]\naddress = "sim://hx"\nfamily = "hx"\ngroup = "g{n // 2}"\n'
        for n in range(count * 2)
    )
    (path := tmp_path / "site.toml").write_text(
        text + "".join(f"[scenes.{scene.format(n)}]\nvolume = 7\n" for n in range(count))
    )
    return path


def calls(work, *arguments):
    with cProfile.Profile() as profile:
        work(*arguments)
    return sum(entry.callcount for entry in profile.getstats())


@pytest.mark.parametrize("scene", ["s.groups.g{0}", "s{0}.groups.g{0}", "s.groups.x{0}"])
def test_scenes_load_with_linear_work(tmp_path, scene):
    def load(count):
        with suppress(SiteFileError):
            Fleet.load(rooms(tmp_path, count, scene))

    load(1)
    assert calls(load, 200) < 4.4 * calls(load, 50)


def test_one_room_costs_the_same_in_a_larger_site(tmp_path):
    def use(fleet):
        assert [d.name for d in fleet.select("d3", "d2", "d4", group="G1")] == ["d2", "d3"]
        assert fleet.recall("s1").ok

    def cost(count):
        with Fleet.load(rooms(tmp_path, count, "s{0}.groups.g{0}")) as fleet:
            use(fleet)
            return calls(use, fleet)

    assert cost(300) < 1.5 * cost(3)


def test_every_unknown_name_is_told_and_only_the_first_are_searched_for(tmp_path):
    with pytest.raises(SiteFileError) as caught:
        Fleet.load(rooms(tmp_path, 50, "s.displays.dd{0}"))
    hinted = ["Did you mean" in problem.cause for problem in caught.value.problems]
    assert len(hinted) == 50 and any(hinted) and not any(hinted[scenes._MOST_SUGGESTIONS :])


@pytest.mark.parametrize("depth", [100, 900, 100_000])
@pytest.mark.parametrize(
    "text",
    [
        "version{} = 1",
        "[scenes.s{}]",
        "[[other{}]]",
        "[defaults]\nnote = [{{a{} = 1}}]",
        "[scenes.s]\nvolume = [{{b = 1, a{} = 1}}]",
    ],
)
def test_deep_keys_are_a_site_file_error(tmp_path, text, depth):
    (path := tmp_path / "site.toml").write_text(text.format(".a" * depth))
    with pytest.raises(SiteFileError, match="nested more than 64 deep"):
        Fleet.load(path)
