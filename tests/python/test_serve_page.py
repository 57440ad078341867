"""The service's page, in a real browser."""

import os
import re
import socket
import subprocess
from contextlib import contextmanager

import pytest

from conftest import COMMAND, require

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect

OFFLINE = [
    "--no-sandbox",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
MARKUP = "<i>menu</i>"


@pytest.fixture(scope="module")
def browser():
    path = require("chromium")
    expect.set_options(timeout=15_000)
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=path, args=OFFLINE)


@pytest.fixture
def page(browser):
    """It must raise nothing, and do nothing that the content security policy forbids."""
    page, problems = browser.new_page(viewport={"width": 860, "height": 760}), []
    page.on("pageerror", lambda error: problems.append(error))
    page.on("console", lambda line: "Security Policy" in line.text and problems.append(line.text))
    yield page
    page.close()
    assert not problems


@pytest.fixture
def site(tmp_path):
    """A wall of four, a display with markup for a name, and one that refuses connections."""
    with socket.socket() as dead:
        dead.bind(("127.0.0.1", 0))
        rows = [(f"wall-{n}", "sim://", "Lobby") for n in (4, 3, 2, 1)]
        rows += [(MARKUP, "sim://", "Bar"), ("door", f"127.0.0.1:{dead.getsockname()[1]}", "Bar")]
        text = "version = 1\n[scenes.quiet.groups.Lobby]\nvolume = 3\n"
        for name, address, group in rows:
            text += f'[displays."{name}"]\naddress = "{address}"\n'
            text += f'family = "hx"\ngroup = "{group}"\n'
        (path := tmp_path / "site.toml").write_text(text)
        yield path


@contextmanager
def serving(site, port=0, token=""):
    words = [COMMAND, "serve", str(site), "--port", str(port), "--every", "1s"]
    environment = os.environ | {"PANELWIRE_TOKEN": token}
    with subprocess.Popen(words, stdout=subprocess.PIPE, text=True, env=environment) as process:
        try:
            yield re.search(r"http://[\d.:]+", process.stdout.readline())[0]
        finally:
            process.kill()


def row(page, name):
    return page.locator(".display", has=page.get_by_text(name, exact=True))


def test_showing_and_controlling_a_site(page, site):
    with serving(site) as url:

        def write(path):
            assert page.request.post(f"{url}/api/displays/{path}").ok

        page.goto(url)
        expect(page.locator("#summary")).to_have_text("5 of 6 are on")
        expect(page.locator("#failures")).to_have_text("door cannot be reached")
        expect(page.locator(".group h2")).to_have_text(["Lobby", "Bar"])
        expect(page.locator(".name").last).to_have_text("door")
        expect(row(page, MARKUP)).to_contain_text("on")
        expect(page.locator("i")).to_have_count(0)

        for n in range(1, 5):
            write(f"wall-{n}/tiling/2x2:{n}")
        tiles = page.locator(".wall button")
        expect(tiles).to_contain_text([f"wall-{n}" for n in range(1, 5)])
        first, second, third, _ = (tile.bounding_box() for tile in tiles.all())
        assert first["y"] == second["y"] < third["y"] and first["x"] == third["x"]

        page.get_by_role("button", name="quiet").click()
        expect(row(page, "wall-2")).to_contain_text("volume 3")
        page.get_by_role("group", name="Lobby").get_by_label("Source").select_option("hdmi2")
        expect(row(page, "wall-3").locator(".readings")).to_contain_text("hdmi2")

        tiles.first.press("Enter")
        one = row(page, "wall-1")
        slider = one.get_by_role("slider", name="Volume")
        expect(slider).to_have_value("3")
        slider.press("ArrowRight")
        expect(one).to_contain_text("volume 4")
        expect(slider).to_be_focused()

        # A change from elsewhere leaves a held slider alone.
        slider.hover()
        page.mouse.down()
        held = slider.input_value()
        write("wall-1/volume/9")
        expect(one).to_contain_text("volume 9")
        assert slider.input_value() == held
        page.mouse.up()
        expect(one).to_contain_text(f"volume {held}")

        with page.expect_response("**/wall-1/identify?*") as blink:
            one.get_by_role("button", name="Identify").click()
        assert blink.value.ok
        one.get_by_role("button", name="Off").click()
        expect(tiles.first).to_contain_text("off")

        page.get_by_role("group", name="Bar").get_by_label("Light").press("ArrowLeft")
        expect(page.locator("#failed p")).to_have_text("door cannot be reached")
        page.get_by_role("button", name="Details").click()
        expect(page.locator("#list")).to_contain_text("cannot open 127.0.0.1")
        page.keyboard.press("Escape")

        page.set_viewport_size({"width": 340, "height": 700})
        assert page.evaluate("document.documentElement.scrollWidth") <= 340


def test_the_whole_site_the_search_the_folds_and_the_log(page, site):
    site.write_text(site.read_text() + 'tiling = "2x1:2"\n')
    with serving(site) as url:
        page.goto(url)
        expect(page.locator("#summary")).to_have_text("5 of 6 are on")
        expect(page.locator(".wall button")).to_have_text(["door\nno answer"])
        place = row(page, "door").bounding_box()
        for answer in ("Cancel", "Switch off"):
            assert page.request.get(f"{url}/api/displays/wall-1/power").text() == "on"
            page.get_by_role("button", name="All off").click()
            page.get_by_role("button", name=answer).click()
        expect(page.locator("#failed p")).to_have_text("5 of 6 are off")
        expect(page.locator("#summary")).to_have_text("0 of 6 are on")
        assert row(page, "door").bounding_box() == place

        page.get_by_role("heading", name="Lobby").click()
        page.reload()
        expect(row(page, "door")).to_be_visible()
        expect(row(page, "wall-2")).to_be_hidden()
        page.get_by_label("Find a display").fill("L-2")
        expect(page.locator(".name:visible")).to_have_text(["wall-2"])
        page.get_by_role("button", name="Log").click()
        expect(page.locator("#list")).to_contain_text("power=off for 6 displays: door")


def test_the_token_and_a_service_that_comes_back(page, site):
    urls = []
    page.on("request", lambda request: urls.append(request.url))
    with serving(site, token="open-sesame") as url:
        page.goto(url)
        for token, shown in [("wrong", "#refused"), ("open-sesame", "#groups")]:
            page.get_by_label("Token").fill(token)
            page.keyboard.press("Enter")
            expect(page.locator(shown)).to_be_visible()
        page.reload()
        expect(row(page, "wall-1")).to_be_visible()
        expect(page.locator("#login")).to_be_hidden()
    expect(page.locator("#lost")).to_be_visible()
    with serving(site, url.rpartition(":")[2], "open-sesame"):
        expect(page.locator("#lost")).to_be_hidden()
    assert all(one.startswith(url) and "sesame" not in one for one in urls)
