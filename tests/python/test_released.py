"""What a release wrote must always open, and what it showed to other programs must stay.

Nothing in tests/data/released is ever rewritten. Each release has a folder of sample files, and a
surface.json that lists the names which other programs could rely on, by where they appear.
"""

import json
import re
import socket
import subprocess
import tomllib

import pytest
from prometheus_client.parser import text_string_to_metric_families

from conftest import COMMAND, DATA
from panelwire import Fleet, Simulator
from peers import until
from test_cli import QUICK, as_json
from test_serve import serving
from test_serve_mqtt import rig  # noqa: F401

RELEASED = DATA / "released"
SCENES = RELEASED / "c3fb706/scenes.toml"


def samples(pattern):
    paths = sorted(RELEASED.glob(f"*/{pattern}"))
    assert paths
    return pytest.mark.parametrize("path", paths, ids=lambda p: f"{p.parent.name}-{p.name}")


@samples("backup.*")
def test_a_backup_restores_every_value(path, tmp_path):
    then = tomllib.loads(path.with_suffix(".toml").read_text("utf-8"))["displays"]
    with Fleet.load(path) as fleet:
        for display in fleet:
            display.volume = 7
        assert fleet.apply().ok
        assert fleet.backup(tmp_path / "again.toml").ok
    now = tomllib.loads((tmp_path / "again.toml").read_text("utf-8"))["displays"]
    assert {name: {key: now[name].get(key) for key in then[name]} for name in now} == then


def test_scenes_are_recalled():
    with Fleet.load(SCENES) as fleet:
        assert fleet.scenes == ["morning", "late night"]
        for scene, volumes in [("morning", [40, 25, 10]), ("late night", [3, 3, 3])]:
            assert fleet.recall(scene).ok
            assert [display.volume for display in fleet] == volumes


@samples("dump-*.json")
def test_a_dump_is_played_back(path):
    then = json.loads(path.read_text("utf-8"))
    with Simulator(then["family"]) as simulator:
        simulator.load(path)
        now = as_json("dump", simulator.address, "--family", then["family"])
    assert then["replies"].items() <= now["replies"].items()


def keys(data, above=""):
    """The path to each value of a JSON document, with its type unless it is null."""
    if isinstance(data, dict) and data:
        return {path for key in data for path in keys(data[key], f"{above}.{key}")}
    if isinstance(data, list) and data:
        return {path for item in data for path in keys(item, f"{above}[]")}
    kind = "number" if type(data) in (int, float) else type(data).__name__
    return {above} if data in (None, [], {}) else {f"{above}:{kind}"}


def holds(part, found):
    """Fails if `found` lacks a name that any release had in that part of its surface."""
    for path in RELEASED.glob("*/surface.json"):
        for where, names in json.loads(path.read_text("utf-8"))[part].items():
            # A value that was null or empty may have gained content.
            stems = {
                name[: cut.start()] for name in found[where] for cut in re.finditer(r"[:.\[]", name)
            }
            assert not {*names.split()} - found[where] - stems, where


def test_the_commands_json(tmp_path):
    site, found = tmp_path / "site.toml", {}
    with Simulator("hx", [1, 2]) as chain:
        rows = (f'[displays.d{n}]\naddress = "{chain.address}"\nid = {n}\n' for n in (1, 2))
        site.write_text("volume = 9\n".join(rows) + "[scenes.quiet]\nvolume = 3\n")
        places = {"SITE": site, "HOST": chain.address, "FILE": tmp_path / "backup.toml"}
        for line in [
            "backup SITE FILE",
            "decode -f hx A6010000000401441EF8",
            "do HOST auto_adjust",
            "doctor HOST --ids 2",
            "encode -f hx volume=20",
            "get HOST volume tiling",
            "identify HOST",
            "plan SITE",
            "apply SITE",
            "press HOST menu",
            "raw HOST 45",
            "scan HOST --ids 1",
            "scene SITE",
            "scene SITE quiet",
            "set HOST volume=20",
            "settings -f hx",
            "status HOST",
            "wake HOST --mac 02:00:00:00:00:01 --wake-to WAKE",
            "wall SITE 2x1",
            "wall SITE 2x1 --check",
            "get SITE tiling",
            "watch HOST volume --count 1",
            "get 9@HOST volume -f hx " + " ".join(QUICK),
        ]:
            with socket.socket(type=socket.SOCK_DGRAM) as sink:
                sink.bind(("127.0.0.1", 0))
                places["WAKE"] = f"127.0.0.1:{sink.getsockname()[1]}"
                words = [
                    re.sub("|".join(places), lambda m: str(places[m[0]]), w) for w in line.split()
                ]
                done = subprocess.run([COMMAND, *words, "--json"], capture_output=True, timeout=60)
            assert done.stdout, (line, done.stderr)
            found[line] = keys(json.loads(done.stdout))
    holds("command", found)


def test_the_services_routes_and_metrics():
    found, one = {}, "/api/displays/left"
    with serving(SCENES) as web:
        until(lambda: all("volume" in entry["values"] for entry in web.get("/api/displays")))
        described = web.get("/openapi.json")["paths"]
        found["routes"] = {f"{method}:{path}" for path in described for method in described[path]}
        for metric in text_string_to_metric_families(web.get("/metrics")):
            found[metric.name] = {label for sample in metric.samples for label in sample.labels}
        with web.events() as (_, events):
            found["GET /api/events"] = keys(next(events))
        for method, path in [
            ("GET", "/api/displays"),
            ("GET", one),
            ("GET", f"{one}/volume"),
            ("GET", "/"),
            ("GET", "/api/displays/nobody"),
            ("GET", "/api/scenes"),
            ("GET", "/api/families"),
            ("PATCH", one),
            ("PATCH", "/api/groups/bar"),
            ("POST", f"{one}/volume/up?by=2"),
            ("POST", f"{one}/volume/999"),
            ("POST", "/api/groups/bar/volume/20"),
            ("POST", "/api/scenes/morning"),
        ]:
            status, body = web.ask(method, path, {"volume": 5} if method == "PATCH" else None)
            found[f"{method} {path}"] = {str(status), *keys(body)}
    holds("http", found)


def test_the_services_topics_and_discovery(rig):  # noqa: F811
    rig.broker()
    rig.serve(address="sim://philips-sicp")
    for topic, payload, volume in [("lobby/set/volume", "20", 20), ("scene", "quiet", 3)]:
        rig.shows(state="on")
        rig.client.publish(f"panelwire/{topic}", payload)
        rig.shows(volume=volume)
    until(lambda: rig.state()["model"] and rig.seen.get("panelwire/lobby/availability"))
    [config] = rig.configs().values()
    # Home Assistant files a user's history and automations under these.
    ids = {
        *config["device"]["identifiers"],
        *(e["unique_id"] for e in config["components"].values()),
    }
    holds(
        "mqtt",
        {"topics": {*rig.seen}, "state": keys(rig.state()), "config": keys(config), "ids": ids},
    )
