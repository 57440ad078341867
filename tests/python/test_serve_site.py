"""The service on a site that sleeps at night and has a dead display."""

import json
import signal
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest

from conftest import COMMAND
from panelwire import Simulator
from peers import until
from test_serve import serving

HEADER = "name,address,family,id,timeout\n"
A = "/api/displays/a"


@pytest.fixture
def site(tmp_path):
    def write(*rows):
        (path := tmp_path / "site.csv").write_text(HEADER + "\n".join(rows), "utf-8")
        return path

    return write


def writes(sim, code):
    return [request.data for request in sim.received if request.code == code]


@pytest.mark.parametrize("standby", ["silent", "refuses"])
def test_an_ordered_standby_is_no_outage(site, standby):
    with (
        Simulator("hx", standby=standby) as sim,
        serving(site(f"a,{sim.address},hx,1,200ms"), "--every", "200ms") as web,
    ):
        web.reaches("on")
        assert web.ask("POST", f"{A}/power/toggle")[0] == 200
        is_silent = standby == "silent"
        until(lambda: web.get(A)["assumed"] is is_silent and "volume" not in web.get(A)["values"])
        assert web.get(A)["state"] == "standby"
        assert f'standby_assumed{{name="a"}} {is_silent:d}.0' in web.get("/metrics")
        assert web.ask("POST", f"{A}/power/off")[0] == 200
        assert web.get(A)["assumed"] is is_silent
        assert web.ask("POST", f"{A}/power/toggle")[1]["values"] == {"power": True}
        assert [entry["kind"] for entry in web.get("/api/log")] == ["command"] * 3


def test_a_dead_member_holds_up_neither_the_answer_nor_a_later_off(site):
    with Simulator("hx") as sim:
        path = site(f"a,{sim.address},hx,1,200ms", f"dead,{sim.address},hx,2,200ms")
        with serving(path) as web, web.events() as (_, events):
            web.reaches("on")
            status, body = web.ask("POST", "/api/site/power/on?wait=2")
            assert status == 202 and [d.get("pending") for d in body["displays"]] == [None, True]
            status, body = web.ask("POST", "/api/site/power/off")
            assert status == 502 and [d["ok"] for d in body["displays"]] == [True, False]
            ending = next(event for event in events if "command" in event)
            assert ending["command"] == "power=on" and "power-off" in ending["error"]
            until(lambda: "dead does not answer" in [e["text"] for e in web.get("/api/log")])


@pytest.mark.unix
def test_the_command_gets_the_port_while_a_power_on_waits(site):
    with Simulator("hx", serial=True) as sim:
        rows = (f"{name},{sim.address},hx,{id},1s" for id, name in enumerate(["a", "dead"], 1))
        with serving(site(*rows)) as web:
            assert web.ask("POST", "/api/site/power/on?wait=0")[0] == 202
            for _ in range(4):
                words = COMMAND, "get", sim.address, "volume", "--family", "hx"
                done = subprocess.run(words, capture_output=True, text=True)
                assert done.returncode == 0, done.stderr


def test_a_step_whose_caller_has_gone_is_dropped(site):
    with Simulator("hx") as sim, serving(site(f"a,{sim.address},hx,1,5s")) as web:
        volume = web.reaches("on")["values"]["volume"]
        sim.inject("delay", code=0x30, seconds=1.5)
        assert web.ask("POST", f"{A}/backlight/7?wait=0")[0] == 202
        with socket.create_connection(("127.0.0.1", web.port)) as caller:
            caller.sendall(f"POST {A}/volume/up HTTP/1.1\r\nHost: localhost\r\n\r\n".encode())
            until(lambda: writes(sim, 0x30))
        assert web.ask("POST", f"{A}/volume/up?by=2")[1]["values"] == {"volume": volume + 2}


def test_a_full_queue_is_429(site):
    with Simulator("hx") as sim, serving(site(f"a,{sim.address},hx,2,5s")) as web:
        statuses = [web.ask("POST", f"{A}/press/menu?wait=0.01")[0] for _ in range(51)]
        assert statuses == [202] * 50 + [429]
        assert web.ask("POST", f"{A}/power/off?wait=0.01")[0] == 202


def test_a_row_with_a_new_family_keeps_no_old_readings(site):
    with Simulator("hx") as sim, serving(site(f"a,{sim.address},hx,1,200ms")) as web:
        assert web.reaches("on")["values"]["model"]
        site(f"a,{sim.address},samsung,1,200ms")
        entry = until(lambda: (entry := web.get(A))["family"] == "samsung" and entry)
        assert (entry["values"], entry["age"]) == ({}, None)


@pytest.mark.unix
def test_reloading(site):
    with Simulator("hx", [1, 2]) as sim:
        a, b = (f"{name},{sim.address},hx,{id},1s" for id, name in enumerate("ab", 1))
        with serving(site(a)) as web:
            web.reaches("on")
            site(a, b)
            until(lambda: len(web.get("/api/displays")) == 2)
            assert web.get(A)["state"] == "on" and web.reaches("on", "/api/displays/b")
            site(a, "c,,hx,999,1s")
            web.process.send_signal(signal.SIGHUP)
            fault = until(lambda: next((e for e in web.get("/api/log") if not e["ok"]), None))
            assert "line 3" in fault["detail"]
            assert web.ask("POST", "/api/displays/b/volume/5")[0] == 200


@pytest.mark.unix
def test_a_stop_answers_a_waiting_write(site):
    with Simulator("hx") as sim, serving(site(f"a,{sim.address},hx,2,200ms")) as web:
        answer = ThreadPoolExecutor(1).submit(web.ask, "POST", f"{A}/power/on")
        until(lambda: writes(sim, 0x18))
        web.process.terminate()
        status, body = answer.result()
        assert status == 503 and "stopping" in body["error"]


def test_wrong_methods_slashes_and_proxies(site):
    with Simulator("hx") as sim, serving(site(f"a,{sim.address},hx,1,1s")) as web:
        for method, path, header, value in [
            ("PUT", A, "Allow", "GET, HEAD, PATCH"),
            ("GET", f"{A}/power/on", "Allow", "POST"),
            ("GET", "/api/displays/?x=1", "Location", "../displays?x=1"),
        ]:
            with web.connect() as connection:
                connection.request(method, path)
                assert connection.getresponse().getheader(header) == value
        proxied = {"Origin": "https://displays.example.org"}
        status, body = web.ask("POST", f"{A}/volume/5", **proxied)
        assert status == 403 and "Host header" in json.dumps(body)
        proxied["Sec-Fetch-Site"] = "same-origin"
        assert web.ask("POST", f"{A}/volume/5", **proxied)[0] == 200
