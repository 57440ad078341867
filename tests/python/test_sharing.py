"""Links that other programs want too, and more displays than files."""

import json
import sys
from contextlib import ExitStack

import pytest

import panelwire as pw
from conftest import COMMAND
from panelwire import NEC, NeovoHX, Simulator
from peers import until
from programs import D, finished, limited, serving, started, write_site
from relay import Relay

MANY = 120
WITH_FEW_FILES = (*limited(96, 96), COMMAND)


def test_a_held_link_is_no_outage(tmp_path, serial):
    with ExitStack() as stack:
        sim = stack.enter_context(Simulator("lg", serial=serial))
        address = (sim if serial else stack.enter_context(Relay(sim, one_client=True))).address
        site = write_site(tmp_path, {"address": address, "family": "lg", "timeout": 0.3})
        web = stack.enter_context(serving(site))
        web.reaches("on")
        with pw.LG(address) as script:
            script.volume = 33
            entry = until(lambda: (entry := web.get(D))["summary"] and entry)
            assert (entry["state"], entry["errors"]) == ("on", {})
        entry = until(lambda: (entry := web.get(D))["values"].get("volume") == 33 and entry)
        assert entry["summary"] == "" and web.get("/api/log") == []


def test_a_port_that_refuses_one_poll_is_no_outage(tmp_path):
    with Simulator("hx") as first, ExitStack() as stack:
        site = write_site(tmp_path, {"address": first.address, "family": "hx"})
        web = stack.enter_context(serving(site))
        web.reaches("on")
        first.close()
        until(lambda: web.get(D)["age"] > 2.7)
        again = stack.enter_context(Simulator("hx", port=int(first.address.rpartition(":")[2])))
        again.set(volume=33)
        until(lambda: web.get(D)["values"].get("volume") == 33)
        assert web.get("/api/log") == []


@pytest.mark.unix
def test_a_scene_frees_a_chain_while_it_waits_for_a_dead_display(tmp_path):
    with Simulator("hx", [1, 2], serial=True) as chain, Simulator("hx") as dead:
        dead.inject("drop", times=None)
        (site := tmp_path / "site.toml").write_text(
            f"""
            [displays]
            a = {{address = "{chain.address}", id = 1, family = "hx"}}
            b = {{address = "{chain.address}", id = 2, family = "hx"}}
            dead = {{address = "{dead.address}", family = "hx", warm_up = 100}}
            [scenes.morning]
            power = "on"
            volume = 7
            """,
            "utf-8",
        )
        with started("scene", site, "morning") as scene:
            until(lambda: {r.id for r in chain.received if r.code == 0x44} == {1, 2})
            with NeovoHX(chain.address, 1) as a, NeovoHX(chain.address, 2) as b:
                assert (a.volume, b.volume) == (7, 7)
            assert scene.poll() is None


def test_a_script_gets_through_to_a_port_for_one_client_beside_the_service(tmp_path):
    def during_a_poll(call):
        """Calls on a new connection, until one has found the service in its way."""
        results, before = [], port.turned_away
        while port.turned_away == before:
            assert len(results) < 20, "the two never met"
            until(lambda: not port.is_taken)
            until(lambda: port.is_taken)
            with NEC(port.address) as script:
                results.append(call(script))
        return results

    with Simulator("nec") as sim, Relay(sim, one_client=True) as port:
        sim.inject("delay", times=None, seconds=0.03)
        site = write_site(tmp_path, {"address": port.address, "family": "nec"})
        with serving(site, "1s") as web:
            web.reaches("on")
            during_a_poll(lambda script: script.set(volume=12))
            assert set(during_a_poll(lambda script: script.volume)) == {12}
            presses = during_a_poll(lambda script: script.press("menu"))
            assert sum(b"C2100020" in request.frame for request in sim.received) == len(presses)
            until(lambda: web.get(D)["values"].get("volume") == 12)
            assert web.get("/api/log") == []


@pytest.fixture
def many():
    """Each is slow to give its first reply, so that all want a connection at once."""
    with ExitStack() as stack:
        sims = [stack.enter_context(Simulator("hx")) for _ in range(MANY)]
        for number, sim in enumerate(sims):
            sim.set(volume=number % 100)
            sim.inject("delay", seconds=0.3)
        yield sims


def site_of(folder, sims, family="hx"):
    rows = ({"name": f"d{n}", "address": s.address, "family": family} for n, s in enumerate(sims))
    return write_site(folder, *rows)


def assert_all_were_read(entries):
    found = {e["name"]: (e["family"], e["values"].get("volume"), e["errors"]) for e in entries}
    assert found == {f"d{n}": ("hx", n % 100, {}) for n in range(MANY)}


@pytest.mark.unix
@pytest.mark.parametrize("family", ["hx", ""], ids=["named", "detected"])
def test_get_with_more_displays_than_files(tmp_path, many, family):
    site = site_of(tmp_path, many, family)
    done = finished("get", site, "volume", "--json", program=WITH_FEW_FILES)
    assert (done.returncode, done.stderr) == (0, "")
    assert_all_were_read(json.loads(done.stdout))


@pytest.mark.unix
def test_watch_with_more_displays_than_files(tmp_path, many):
    words = "watch", site_of(tmp_path, many), "volume", "--json"
    with started(*words, program=WITH_FEW_FILES) as watch:
        assert_all_were_read(json.loads(watch.stdout.readline()) for _ in many)


@pytest.mark.unix
def test_serve_with_more_displays_than_files(tmp_path, many):
    with serving(site_of(tmp_path, many), "1h", WITH_FEW_FILES) as web:
        until(lambda: all(entry["asked"] for entry in web.get("/api/displays")))
        assert_all_were_read(web.get("/api/displays"))
        for sim in many:
            sim.inject("delay", seconds=0.3)
        written = web.post("/api/site/volume/100")["displays"]
        assert [entry["values"] for entry in written] == [{"volume": 100}] * MANY
        assert web.logged("outage") == []


@pytest.mark.unix
@pytest.mark.parametrize(
    ("work", "soft"),
    [
        ("from panelwire._cli import main; main()", 200),
        ("import panelwire as pw; pw.Fleet([pw.NeovoHX(sys.argv[2])]).get('volume')", 96),
    ],
    ids=["command", "library"],
)
def test_only_the_command_raises_its_limit_of_files(hx, work, soft):
    show = "atexit.register(lambda: print(resource.getrlimit(resource.RLIMIT_NOFILE)))"
    code = f"import atexit, resource, sys; {show}; {work}"
    done = finished(
        "-c", code, "get", hx.address, "volume", program=(*limited(96, 200), sys.executable)
    )
    assert hx.received and done.stdout.splitlines()[-1] == f"({soft}, 200)"
