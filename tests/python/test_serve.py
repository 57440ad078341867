"""`panelwire serve`, as the real command, over HTTP."""

import asyncio
import hashlib
import http.client
import json
import os
import re
import socket
import struct
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager

import pytest

from conftest import COMMAND, ROOT, require
from panelwire import Display, Simulator, _core, aio
from panelwire._model.tables import SETTINGS, TABLES
from panelwire._serve.readings import Readings, slugs
from peers import until

SITE = """
[displays]
a = {{address = "{0}", id = 1, family = "hx", group = "hall; mixed"}}
"Café b" = {{address = "{0}", id = 2, group = "hall"}}
gone = {{address = "{1}", id = 9, family = "hx", group = "mixed", timeout = 0.1, retries = 0}}
[scenes.quiet.groups.hall]
volume = 3
[scenes.loud]
volume = 60
"""
A = "/api/displays/a"
VOLUME = _core.encode("hx", 1, [("volume", 1)])[0]


def environment(token=""):
    return os.environ | {"PANELWIRE_TOKEN": token}


class Service:
    def __init__(self, process):
        line = process.stdout.readline()
        assert " on http://127.0.0.1:" in line, process.stderr.read()
        self.process, self.port = process, int(line.rpartition(":")[2])

    def connect(self):
        return closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=30))

    def ask(self, method, path, body=None, **headers):
        with self.connect() as connection:
            body = json.dumps(body) if isinstance(body, dict) else body
            connection.request(method, path, body, headers)
            answer = connection.getresponse()
            is_json = answer.getheader("Content-Type") == "application/json"
            return answer.status, json.load(answer) if is_json else answer.read().decode()

    def get(self, path):
        status, body = self.ask("GET", path)
        assert status == 200, body
        return body

    def reaches(self, state, path=A):
        return until(lambda: (entry := self.get(path))["state"] == state and entry)

    @contextmanager
    def events(self):
        with self.connect() as connection:
            connection.request("GET", "/api/events")
            answer = connection.getresponse()
            assert answer.getheader("Content-Type").startswith("text/event-stream")
            yield connection, (json.loads(line[5:]) for line in answer if line.startswith(b"data:"))


@contextmanager
def serving(target, *more, token=""):
    words, pipe = [COMMAND, "serve", str(target), "--port", "0", *more], subprocess.PIPE
    with subprocess.Popen(words, stdout=pipe, stderr=pipe, text=True, env=environment(token)) as p:
        try:
            yield Service(p)
        finally:
            p.kill()
        # Its log goes there too, and each line of that starts with the time.
        assert [line for line in p.stderr if not re.match(r"\d{4}-\d\d-\d\dT", line)] == []


@pytest.fixture(scope="module")
def chain():
    with Simulator("hx", [1, 2]) as simulator:
        yield simulator


@pytest.fixture(scope="module")
def web(chain, tmp_path_factory):
    path = tmp_path_factory.mktemp("serve") / "site.toml"
    with Simulator("hx") as other:
        path.write_text(SITE.format(chain.address, other.address), "utf-8")
        with serving(path, "--every", "500ms") as service:
            service.reaches("on")
            service.reaches("on", "/api/displays/Cafe-b")
            yield service


def writes(chain):
    """The frames that set the volume of the first display, since it was last asked."""
    frames = (request.frame for request in chain.take_received())
    return [frame for frame in frames if frame[:-2] == VOLUME[:-2]]


def test_displays(web):
    until(lambda: "asked yet" not in web.get("/api/displays/gone")["errors"]["display"])
    a, b, gone = web.get("/api/displays")
    assert (b["name"], b["slug"], b["group"], b["family"]) == ("Café b", "Cafe-b", "hall", "hx")
    assert {"power", "source", "volume", "temperature"} <= {*a["values"]} and a["age"] >= 0
    assert (gone["state"], gone["age"], gone["values"]) == ("unreachable", None, {})


def test_a_slug_depends_on_no_order_and_passes_to_no_other_name():
    names = ["a b", "a-b", "Menu board", "Café", "大 1", "小 1", "Straße", "?"]
    found = slugs(names)
    assert [found[name] for name in names[1:4]] == ["a-b", "Menu-board", "Cafe"]
    assert found["大 1"] == "1-" + hashlib.sha256("大 1".encode()).hexdigest()[:8]
    assert len({*found.values()}) == len(names) and slugs(names[::-1]) == found
    assert slugs(names[5:]).items() <= found.items()


def test_takes_the_words_that_suit_every_make(web):
    for path, value in [("30%25", 30), ("up?by=5", 35)]:
        assert web.ask("POST", f"{A}/panel_light/{path}")[1]["values"] == {"panel_light": value}
        assert web.get(f"{A}/backlight") == web.get(f"{A}/panel_light") == str(value)


def test_writes(web):
    for path, value in [("20", 20), ("up", 21), ("down?by=5", 16), ("up?by=999", 100)]:
        status, answer = web.ask("POST", f"{A}/volume/{path}")
        assert (status, answer["values"]) == (200, {"volume": value})
        assert web.get(f"{A}/volume") == str(value)
    assert web.ask("PATCH", A, {"volume": 30, "source": "hdmi2"})[0] == 200
    assert web.get(A)["values"].items() >= {"volume": 30, "source": "hdmi2"}.items()
    for on in (False, True):
        assert web.ask("POST", f"{A}/power/toggle")[1]["values"] == {"power": on}
    web.reaches("on")
    assert web.ask("POST", f"{A}/press/menu")[0] == web.ask("POST", f"{A}/identify")[0] == 200


@pytest.mark.parametrize(
    ("method", "path", "body", "status"),
    [
        ("GET", "/nothing", None, 404),
        ("GET", "/api/displays/nobody", None, 404),
        ("GET", f"{A}/volum", None, 404),
        ("POST", f"{A}/volum/1", None, 404),
        ("POST", f"{A}/mute/on", None, 404),
        ("POST", "/api/groups/nobody/volume/1", None, 404),
        ("POST", "/api/scenes/nothing", None, 404),
        ("PATCH", A, {"volum": 1}, 404),
        ("DELETE", A, None, 405),
        ("POST", f"{A}/volume/101", None, 422),
        ("POST", f"{A}/volume/toggle", None, 422),
        ("POST", f"{A}/volume/up?by=x", None, 422),
        ("POST", f"{A}/temperature/20", None, 422),
        ("POST", f"{A}/temperature/up", None, 422),
        ("POST", f"{A}/press/nothing", None, 422),
        ("POST", "/api/groups/hall/source/nothing", None, 422),
        *(("PATCH", A, body, 422) for body in ["", "{", "[1]", {}, {"volume": {}}, b"\xff"]),
        ("PATCH", A, {"source": "\ud800"}, 422),
        ("GET", "/api/displays/gone/volume", None, 502),
        ("POST", "/api/displays/gone/volume/1", None, 502),
    ],
)
def test_failure(web, method, path, body, status):
    got, answer = web.ask(method, path, body)
    assert got == status and answer["error"], answer


def test_groups(web):
    status, answer = web.ask("PATCH", "/api/groups/HALL", {"volume": 7})
    assert (status, [d["values"] for d in answer["displays"]]) == (200, [{"volume": 7}] * 2)
    assert web.ask("POST", "/api/groups/hall/press/menu")[0] == 200
    status, answer = web.ask("POST", "/api/groups/mixed/volume/8")
    assert (status, [d["ok"] for d in answer["displays"]]) == (502, [True, False])
    assert answer["error"].startswith("1 of 2") and web.get(f"{A}/volume") == "8"


def test_scenes(web):
    assert web.get("/api/scenes") == ["quiet", "loud"]
    status, answer = web.ask("POST", "/api/scenes/loud")
    assert (status, [d["ok"] for d in answer["displays"]]) == (502, [True, True, False])
    status, answer = web.ask("POST", "/api/scenes/quiet")
    assert (status, [d["values"] for d in answer["displays"]]) == (200, [{"volume": 3}] * 2)
    until(lambda: web.get(A)["values"]["volume"] == 3)


def test_descriptions(web):
    assert "post" in web.get("/openapi.json")["paths"]["/api/groups/{group}/{setting}/{value}"]
    assert "hdmi1" in web.get("/api/families")["hx"]["sources"]
    assert [web.ask("GET", path)[0] for path in ("/", "/page.js", "/page.css")] == [200] * 3


def test_no_setting_resets_a_display_or_changes_its_id(web):
    for table in TABLES.values():
        for action in table["actions"]:
            if action["destructive"] or action["name"] == "set_monitor_id":
                assert action["name"] not in SETTINGS
    for name in ("factory_reset", "set_monitor_id", "monitor_id", "id", "address", "send"):
        assert web.ask("POST", f"{A}/{name}/2")[0] == web.ask("PATCH", A, {name: 2})[0] == 404


def test_only_the_newest_waiting_value_is_written(web, chain):
    web.ask("POST", f"{A}/volume/0")
    chain.take_received()
    chain.inject("delay", id=1, code=VOLUME[7], seconds=0.7)
    with ThreadPoolExecutor(20) as pool:
        answers = [*pool.map(lambda n: web.ask("POST", f"{A}/volume/{n}"), range(1, 21))]
    assert {status for status, _ in answers} == {200} and 0 < len(writes(chain)) < 10
    assert int(web.get(f"{A}/volume")) in {answer["values"]["volume"] for _, answer in answers}


def test_states_and_back_off():
    with (
        Simulator("hx", warm_up=1) as sim,
        serving(sim.address, "--every", "200ms", "--timeout", "100ms") as web,
    ):
        path = "/api/displays/" + web.get("/api/displays")[0]["slug"]
        web.reaches("on", path)
        web.ask("POST", f"{path}/power/off")
        until(lambda: "volume" not in web.reaches("standby", path)["values"])
        with web.events() as (_, events):
            assert web.ask("POST", f"{path}/power/on")[0] == 200
            assert all(any(e["state"] == state for e in events) for state in ("starting", "on"))
        until(lambda: "volume" in web.get(path)["values"])
        sim.inject("drop", times=None)
        web.reaches("unreachable", path)
        sim.take_received()
        time.sleep(2.5)
        # It rests for 0.2, 0.4, 0.8 and 1.6 s. Without that, it would be asked six times or more.
        assert len(sim.received) <= 4 and web.get(path)["age"] >= 2.5
        assert "temperature_celsius{" not in web.get("/metrics")
        sim.heal()
        assert web.reaches("on", path)["age"] < 2.5


@pytest.mark.unix
def test_the_link_is_let_go_between_rounds():
    with Simulator("hx", serial=True) as sim, serving(sim.address, "--every", "1h") as web:
        path = "/api/displays/" + web.get("/api/displays")[0]["slug"]
        web.reaches("on", path)
        for volume in (11, 12):
            assert web.ask("POST", f"{path}/volume/{volume}")[0] == 200
            with Display(sim.address, timeout=5) as display:
                assert display.volume == volume


def test_host_and_origin(web):
    for host, status in [("localhost:1", 200), ("[::1]", 200), ("a.example", 403), ("[", 403)]:
        assert web.ask("GET", A, Host=host)[0] == status
    own = f"http://127.0.0.1:{web.port}"
    for origin, status in [(own, 200), (own + "0", 403), ("null", 403), ("http://a.example", 403)]:
        assert web.ask("POST", f"{A}/volume/5", Origin=origin)[0] == status


def test_get_never_writes(web, chain):
    chain.take_received()
    for path in (f"{A}/volume/77", "/api/groups/hall/volume/77", "/api/scenes/loud"):
        assert web.ask("GET", path)[0] == 405
    assert web.ask("GET", f"{A}/identify")[0] == 404 and not writes(chain)


def test_large_bodies(web):
    body = b'{"volume": 9}'.ljust(64 * 1024)
    assert web.ask("PATCH", A, body)[0] == web.ask("PATCH", A, iter([body]))[0] == 200
    assert web.ask("PATCH", A, **{"Content-Length": str(len(body) + 1)})[0] == 413
    chunked = b"10001\r\n" + body + b" \r\n0\r\n\r\n"
    for method, path in [("PATCH", A), ("POST", f"{A}/volume/10")]:
        assert web.ask(method, path, chunked, **{"Transfer-Encoding": "chunked"})[0] == 413
    assert web.get(f"{A}/volume") == "9"


def test_token():
    with serving(ROOT / "examples/site.csv", token="secret") as web:
        for path in ("/api/displays", "/api/events", "/metrics", "/openapi.json", "/nothing"):
            assert web.ask("GET", path + "?token=secret")[0] == 401
        for wrong in ("Bearer", "Bearer secre", "Basic secret", "Bearer é"):
            assert web.ask("GET", "/metrics", Authorization=wrong)[0] == 401
        assert web.ask("GET", "/")[0] == 200
        path, given = "/api/groups/front/volume/5", {"Authorization": "Bearer secret"}
        assert web.ask("POST", path)[0] == 401
        assert web.ask("POST", path, Host="a.example", **given)[0] == 200
        assert web.ask("POST", path, Origin="http://a.example", **given)[0] == 403


@pytest.mark.parametrize(
    ("before", "more", "words"),
    [
        ("import socket; socket.create_server = None", ["--host", "0.0.0.0"], "PANELWIRE_TOKEN"),
        ("import sys; sys.modules['uvicorn'] = None", [], 'pip install "panelwire[serve]"'),
    ],
    ids=["open without a token", "without the extra"],
)
def test_refusal_to_start(before, more, words):
    code = f"{before}; from panelwire._cli import main; main()"
    command = [sys.executable, "-c", code, "serve", "sim://", "--port", "0", *more]
    done = subprocess.run(command, capture_output=True, text=True, env=environment(), timeout=60)
    assert done.returncode == 2 and words in done.stderr, done.stderr


def test_events_outlast_a_vanished_listener(web):
    with web.events() as (vanishing, _), web.events() as (_, events):
        assert [next(events)["slug"] for _ in range(3)] == ["a", "Cafe-b", "gone"]
        vanishing.sock.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
    with web.events() as (_, events):
        assert web.ask("POST", f"{A}/volume/42")[0] == 200
        assert any(event["values"].get("volume") == 42 for event in events)


def test_a_slow_listener_is_owed_each_display_once():
    readings = Readings(aio.Fleet([aio.Display("sim://")]))
    [one] = readings
    with readings.listening() as listener:
        for volume in range(100):
            readings.note(one, "on", {"volume": volume}, {})
        assert asyncio.run(listener.changes()) == [one]
    assert not readings._listeners


def test_a_listener_that_never_reads_holds_up_nothing(tmp_path):
    """The first events alone are more than the sockets can hold."""
    rows = "".join(f"d{number},sim://hx,{'g' * 30_000}\n" for number in range(300))
    (site := tmp_path / "site.csv").write_text(f"name,address,group\n{rows}")
    with serving(site, "--every", "1h") as web, socket.socket() as stalled:
        stalled.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1024)
        stalled.connect(("127.0.0.1", web.port))
        stalled.sendall(b"GET /api/events HTTP/1.1\r\nHost: localhost\r\n\r\n")
        assert stalled.recv(12) == b"HTTP/1.1 200"
        with web.events() as (_, events):
            for volume in (41, 42):
                assert web.ask("POST", f"/api/displays/d7/volume/{volume}")[0] == 200
            assert any(event["values"].get("volume") == 42 for event in events)
        if os.name != "nt":
            web.process.terminate()
            assert web.process.wait(30) == 0


def test_a_command_does_not_wait_for_the_poll_of_a_silent_display(hx, tmp_path):
    rows = "".join(f"d{id},{hx.address},{id},hx,10m\n" for id in (1, 7, 8, 9))
    (site := tmp_path / "site.csv").write_text(f"name,address,id,family,timeout\n{rows}")
    with serving(site) as web:
        until(lambda: any(request.id == 7 for request in hx.received))
        assert web.ask("POST", "/api/displays/d1/volume/5")[0] == 200


def test_a_group_with_a_slash_has_a_route(tmp_path):
    (site := tmp_path / "site.csv").write_text("name,address,group\na,sim://,Bar/Lounge\n")
    with serving(site) as web:
        assert web.ask("POST", "/api/groups/bar-lounge/volume/5")[1]["ok"]


@pytest.mark.unix
def test_sigterm_with_a_listener():
    with serving("sim://") as web, web.events() as (_, events):
        next(events)
        web.process.terminate()
        list(events)
        assert web.process.wait(30) == 0


def test_prometheus_accepts_the_metrics_and_alerts(web):
    promtool, text = require("promtool"), web.get("/metrics")
    assert 'display_up{name="a"} 1' in text and 'display_up{name="gone"} 0' in text
    assert 'celsius{name="a"}' in text and 'celsius{name="gone"}' not in text
    subprocess.run([promtool, "check", "metrics"], input=text.encode(), check=True)
    subprocess.run([promtool, "check", "rules", ROOT / "examples/alerts.yml"], check=True)
