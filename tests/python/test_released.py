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
from panelwire import Fleet, Simulator, Tiling
from peers import until
from test_cli import QUICK, as_json
from test_serve import serving
from test_serve_mqtt import rig  # noqa: F401

RELEASED = DATA / "released"
SCENES = RELEASED / "c3fb706/scenes.toml"
RECALLED = {
    "c3fb706": {"morning": {"volume": [40, 25, 10]}, "late night": {"volume": [3, 3, 3]}},
    "d9a6cf8": {
        "morning": {
            "volume": [10, 30, 25],
            "source": ["hdmi1", "hdmi2", "hdmi2"],
            "backlight": [70, 70, 70],
            "tiling": [None, Tiling(2, 1, 1), None],
        },
        "late night": {"volume": [3, 3, 3], "mute": [True, True, True]},
    },
}
"""What each scene of a release's scenes.toml leaves on its displays, in their order."""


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


@samples("scenes.toml")
def test_scenes_are_recalled(path):
    scenes = RECALLED[path.parent.name]
    with Fleet.load(path) as fleet:
        assert fleet.scenes == list(scenes)
        for scene, then in scenes.items():
            assert fleet.recall(scene).ok
            assert {name: [getattr(display, name) for display in fleet] for name in then} == then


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
    surfaces = {p: json.loads(p.read_text("utf-8")) for p in RELEASED.glob("*/surface.json")}
    assert any(part in surface for surface in surfaces.values())
    for path, surface in surfaces.items():
        for where, names in surface.get(part, {}).items():
            # A value that was null or empty may have gained content.
            stems = {
                name[: cut.start()] for name in found[where] for cut in re.finditer(r"[:.\[]", name)
            }
            assert not {*names.split()} - found[where] - stems, (path.parent.name, where)


def test_the_commands_json(tmp_path):
    site, found = tmp_path / "site.toml", {}
    with Simulator("hx", [1, 2]) as chain:
        rows = (f'[displays.d{n}]\naddress = "{chain.address}"\nid = {n}\n' for n in (1, 2))
        site.write_text("volume = 9\n".join(rows) + "[scenes.quiet]\nvolume = 3\n")
        places = {"SITE": site, "HOST": chain.address, "FILE": tmp_path / "backup.toml"}
        places["MIXED"] = mixed = tmp_path / "mixed.csv"
        mixed.write_text(
            "name,address,family,group,room,volume,treble\n"
            "a,sim://hx,hx,bar,Lobby,9,2\nb,sim://nec,nec,bar,Lobby,9,\n"
        )
        places["UNFIT"] = unfit = tmp_path / "unfit.csv"
        unfit.write_text(
            "address,family,volume,source\nsim://hx,hx,9,hdmi1\nsim://nec,nec,9,browser\n"
        )
        places["LOOKS"] = looks = tmp_path / "scenes.toml"
        looks.write_text("[scenes.bright]\nvolume = 3\ntreble = 1\n")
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
            "check SITE",
            "check MIXED --scenes LOOKS",
            "check UNFIT --skip-unsupported",
            "plan UNFIT --skip-unsupported",
            "apply UNFIT --skip-unsupported",
            "scene MIXED bright --scenes LOOKS",
            "get MIXED volume treble --skip-unsupported",
            "set MIXED panel_light=70% treble=1 --skip-unsupported",
            "status sim://samsung",
            "status sim://nec",
            "status sim://lg",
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
            ("PATCH", "/api/site"),
            ("POST", "/api/site/panel_light/70%25"),
            ("POST", f"{one}/mute/toggle"),
            ("POST", "/api/displays/lobby/press/menu"),
            ("GET", "/api/log"),
        ]:
            status, body = web.ask(method, path, {"volume": 5} if method == "PATCH" else None)
            found[f"{method} {path}"] = {str(status), *keys(body)}
    holds("http", found)


def test_the_services_failures_and_late_answers(hx, tmp_path):
    site, found = tmp_path / "site.toml", {}
    site.write_text(
        f'[displays.slow]\naddress = "{hx.address}"\nfamily = "hx"\ntimeout = 20\n'
        'tiling = "2x1:1"\n'
    )
    with Simulator("hx") as other:
        with site.open("a") as file:
            file.write(f'[displays.gone]\naddress = "{other.address}"\nfamily = "hx"\nid = 9\n')
            file.write("timeout = 0.1\nretries = 0\n")
        with serving(site) as web:
            until(lambda: all(entry["asked"] for entry in web.get("/api/displays")))
            with web.events() as (_, events):
                for method, path in [
                    ("GET", "/api/displays/slow"),
                    ("GET", "/api/displays/gone"),
                    ("POST", "/api/displays/gone/volume/20"),
                    ("POST", "/api/site/volume/20"),
                    ("POST", "/api/displays/slow/volume/30?wait=0.01"),
                    ("POST", "/api/site/volume/40?wait=0.01"),
                ]:
                    if "wait" in path:
                        hx.inject("delay", code=0x44, seconds=1)
                    status, body = web.ask(method, path)
                    found[f"{method} {path}"] = {str(status), *keys(body)}
                    if status == 202:
                        done = next(event for event in events if event.get("job") == body["job"])
                        found[f"done {path}"] = keys(done)
    holds("http failures", found)


@pytest.fixture
def philips():
    with Simulator("philips-sicp") as simulator:
        yield simulator


def test_the_services_topics_and_discovery(philips, rig):  # noqa: F811
    rig.broker()
    (site := rig.folder / "site.toml").write_text(
        f'[displays.lobby]\naddress = "{philips.address}"\ngroup = "bar"\n'
        "[scenes.quiet]\nvolume = 3\n"
    )
    rig.serve_file(site)
    for topic, payload, volume in [
        ("lobby/set/volume", "20", 20),
        ("groups/bar/set/volume", "up", 21),
        ("scene", "quiet", 3),
    ]:
        rig.shows(state="on")
        rig.client.publish(f"panelwire/{topic}", payload)
        rig.shows(volume=volume)
    until(lambda: rig.state()["model"] and rig.seen.get("panelwire/lobby/availability"))
    philips.inject("refuse", code=0x44, times=None)
    rig.client.publish("panelwire/lobby/set/volume", "50")
    failure = json.loads(until(lambda: rig.seen.get("panelwire/log")))
    [config] = rig.configs().values()
    # Home Assistant files a user's history and automations under these.
    ids = {
        *config["device"]["identifiers"],
        *(e["unique_id"] for e in config["components"].values()),
    }
    found = {"topics": {*rig.seen}, "state": keys(rig.state()), "config": keys(config), "ids": ids}
    holds("mqtt", found | {"log": keys(failure)})
