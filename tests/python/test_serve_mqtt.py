"""`panelwire serve --mqtt`, against a real mosquitto on loopback."""

import getpass
import json
import os
import subprocess
from types import SimpleNamespace

import pytest
from paho.mqtt.client import Client, topic_matches_sub
from paho.mqtt.enums import CallbackAPIVersion

from conftest import COMMAND, require
from panelwire import InvalidValueError, Simulator
from panelwire._serve import home_assistant
from panelwire._serve.mqtt import Bridge
from peers import until
from ports import free_port


class Rig:
    """A broker, services, and a client that keeps the last message of each topic."""

    def __init__(self, folder):
        self.folder, self.port, self.log = folder, free_port(), folder / "log"
        self.processes, self.seen, self.client = [], {}, None

    def start(self, *words, **options):
        with self.log.open("a") as log:
            self.processes.append(subprocess.Popen(words, stdout=log, stderr=log, **options))
        return self.processes[-1]

    def broker(self, more=""):
        conf = self.folder / "mosquitto.conf"
        conf.write_text(
            f"user {getpass.getuser()}\nlog_dest none\nper_listener_settings true\n"
            f"listener {self.port} 127.0.0.1\nallow_anonymous true\n{more}"
        )
        broker = self.start(require("mosquitto"), "-c", conf)
        self.hang_up()
        self.seen = seen = {}
        self.client = client = Client(CallbackAPIVersion.VERSION2)
        client.on_connect = lambda *_: client.subscribe("#")
        client.on_message = lambda _c, _u, m: seen.update({m.topic: m.payload})
        client.connect_async("127.0.0.1", self.port)
        client.loop_start()
        until(client.is_connected)
        return broker

    def hang_up(self):
        if self.client:
            self.client.disconnect()
            self.client.loop_stop()

    def serve(self, names=("lobby",), prefix="panelwire", address="sim://hx", url=None, **env):
        site = self.folder / f"site{len(self.processes)}.toml"
        rows = (f'[displays.{name}]\naddress = "{address}"\n' for name in names)
        site.write_text("".join(rows) + "[scenes.quiet]\nvolume = 3\n")
        return self.serve_file(site, prefix, url, **env)

    def serve_file(self, site, prefix="panelwire", url=None, **env):
        mqtt = "--mqtt", url or f"mqtt://127.0.0.1:{self.port}", "--mqtt-prefix", prefix
        words = COMMAND, "serve", site, "--port", "0", "--every", "0.5s", *mqtt
        return self.start(*words, env=os.environ | env)

    def sees(self, topic, payload):
        until(lambda: self.seen.get(topic) == payload)

    def state(self, display="panelwire/lobby"):
        return json.loads(self.seen.get(f"{display}/state") or "{}")

    def shows(self, display="panelwire/lobby", **values):
        until(lambda: values.items() <= self.state(display).items())

    def logs(self, text):
        until(lambda: text in self.log.read_text())

    def configs(self):
        topics = [t for t in list(self.seen) if topic_matches_sub(home_assistant.CONFIGS, t)]
        return {topic: json.loads(self.seen[topic]) for topic in topics if self.seen[topic]}


@pytest.fixture
def rig(tmp_path):
    require("mosquitto")
    yield (rig := Rig(tmp_path))
    rig.hang_up()
    for process in rig.processes:
        process.kill()
        process.wait()
    assert "Traceback" not in rig.log.read_text()


def test_commands_good_bad_and_retained(rig):
    rig.broker()
    rig.client.publish("panelwire/lobby/set/volume", "77", 1, retain=True).wait_for_publish()
    service = rig.serve()
    rig.shows(state="on", power=True)
    rig.sees("panelwire/lobby/availability", b"online")
    for topic, payload, complaint in [
        ("lobby/set/volume", "loud", "loud"),
        ("lobby/set/source", b"\xff\0", "set/source"),
        ("lobby/set/volume", "1" * 2000, "too long"),
        ("lobby/set/volum", "1", "no setting"),
        ("loby/set/volume", "1", "no display"),
        ("scene", "party", "no scene"),
    ]:
        rig.client.publish(f"panelwire/{topic}", payload)
        rig.logs(complaint)
    assert rig.state()["volume"] != 77
    for topic, payload, values in [
        ("lobby/set/volume", "20", {"volume": 20}),
        ("lobby/set/volume", "up", {"volume": 21}),
        ("scene", "quiet", {"volume": 3}),
        ("lobby/set/power", "off", {"power": False, "state": "standby"}),
    ]:
        rig.client.publish(f"panelwire/{topic}", payload)
        rig.shows(**values)
    service.terminate()
    assert service.wait(20) == 0
    rig.sees("panelwire/status", b"offline")


def test_a_burst_of_values_ends_on_the_last(rig, hx):
    rig.broker()
    rig.serve(address=hx.address)
    rig.shows(state="on")
    # Values are dropped only while the display is slower than their sender.
    hx.inject("delay", code=0x44, seconds=0.2, times=None)
    for volume in [*range(1, 41)] * 10 + [77]:
        rig.client.publish("panelwire/lobby/set/volume", volume)
    rig.shows(volume=77)
    rig.logs("volume=77 for lobby: done")
    assert "panelwire/log" not in rig.seen
    assert rig.log.read_text().count("for lobby") < 100


def test_groups_failures_and_a_removed_row(rig):
    rig.broker()
    with Simulator("hx", [1, 2, 3]) as sim:
        rows = ["name,id,group,address,family,timeout"]
        for row in ("a,1,hall", "b,2,hall", "c,3,bar", "dead,4,hall"):
            rows.append(f"{row},{sim.address},hx,200ms")
        (site := rig.folder / "site.csv").write_text("\n".join(rows))
        rig.serve_file(site)
        rig.sees("panelwire/dead/availability", b"offline")
        rig.client.publish("panelwire/groups/hall/set/volume", 7)
        failure = json.loads(until(lambda: rig.seen.pop("panelwire/log", None)))
        assert (failure["command"], failure["slug"]) == ("volume=7", "dead")
        assert failure["summary"] == "does not answer"
        rig.shows("panelwire/a", volume=7)
        rig.shows("panelwire/b", volume=7)
        assert {request.id for request in sim.received if request.code == 0x44} == {1, 2}

        rig.client.publish("panelwire/groups/attic/set/volume", 7)
        assert "attic" in json.loads(until(lambda: rig.seen.get("panelwire/log")))["error"]

        site.write_text("\n".join(rows[:-1]))
        rig.sees("panelwire/dead/availability", b"")
        assert {config["device"]["name"] for config in rig.configs().values()} == set("abc")


def test_the_power_switch_needs_only_the_service(rig):
    rig.broker()
    with Simulator("hx", standby="silent") as sim:
        sim.set(power=False)
        site = rig.folder / "site.csv"
        site.write_text(f"name,address,family,timeout\nlobby,{sim.address},hx,200ms")
        rig.serve_file(site)
        rig.sees("panelwire/lobby/availability", b"offline")
        [config] = rig.configs().values()
        power = config["components"].pop("power")
        assert power["availability"] == [{"topic": "panelwire/status"}]
        assert {"topic": "panelwire/lobby/availability"} in config["availability"]
        assert not any("availability" in other for other in config["components"].values())
        rig.client.publish(power["command_topic"], power["payload_on"])
        rig.shows(state="on", power=True)
        rig.client.publish(power["command_topic"], power["payload_off"])
        rig.shows(state="standby", power=False, assumed=True)
        assert rig.seen["panelwire/lobby/availability"] == b"online"


def test_late_broker_restart_silent_display_and_will(rig, hx):
    service = rig.serve(address=hx.address)
    rig.logs("Trying again")
    for volume in (11, 12):
        broker = rig.broker()
        rig.sees("panelwire/status", b"online")
        rig.client.publish("panelwire/lobby/set/volume", volume)
        rig.shows(volume=volume)
        assert rig.configs()
        if volume == 11:
            broker.kill()
            broker.wait()
    hx.inject("hang_up", times=None)
    rig.sees("panelwire/lobby/availability", b"offline")
    service.kill()
    rig.sees("panelwire/status", b"offline")


def test_two_sites_and_discovery(rig):
    rig.broker()
    first, _ = rig.serve(["lobby", "bar"], "a"), rig.serve(["lobby", "bar"], "a/b.c")
    for display in ("a/lobby", "a/bar", "a/b.c/lobby", "a/b.c/bar"):
        rig.shows(display, state="on")
    configs = rig.configs()
    ids = [c["unique_id"] for config in configs.values() for c in config["components"].values()]
    assert len(configs) == 4 and len(set(ids)) == len(ids) > 4 and "." not in "".join(configs)
    rig.client.publish("a/lobby/set/volume", "9")
    rig.shows("a/lobby", volume=9)
    assert rig.state("a/b.c/lobby")["volume"] != 9

    rig.seen.clear()
    rig.client.publish("homeassistant/status", "online")
    until(lambda: rig.configs() == configs)

    first.terminate()
    first.wait(20)
    rig.serve(["lobby"], "a")
    rig.sees("a/bar/availability", b"")
    left = {config["state_topic"] for config in rig.configs().values()}
    assert left == {"a/lobby/state", "a/b.c/lobby/state", "a/b.c/bar/state"}


def test_tls_and_credentials(rig, tmp_path):
    key, cert, users, port = tmp_path / "key", tmp_path / "cert", tmp_path / "users", free_port()
    request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=broker"
    names = "-addext", "subjectAltName=IP:127.0.0.1"
    rig.start(require("openssl"), *request.split(), *names, "-keyout", key, "-out", cert).wait()
    rig.start(require("mosquitto_passwd"), "-c", "-b", users, "ann", "s3cret").wait()
    rig.broker(
        f"listener {port} 127.0.0.1\ncertfile {cert}\nkeyfile {key}\npassword_file {users}\n"
    )
    common = {"url": f"mqtts://127.0.0.1:{port}", "PANELWIRE_MQTT_USERNAME": "ann"}
    rig.serve(prefix="untrusted", PANELWIRE_MQTT_PASSWORD="s3cret", **common)
    common["SSL_CERT_FILE"] = str(cert)
    rig.serve(prefix="wrong", PANELWIRE_MQTT_PASSWORD="not-s3cret", **common)
    rig.serve(PANELWIRE_MQTT_PASSWORD="s3cret", **common)
    rig.sees("panelwire/status", b"online")
    rig.logs("certificate verify failed")
    rig.logs("Not authorized")
    assert "s3cret" not in rig.log.read_text()


def test_what_an_entity_would_refuse_is_null():
    values = {"source": "unknown_99", "volume": 255}
    one = SimpleNamespace(display=SimpleNamespace(family="hx"), state="on", values=values)
    one.assumed = False
    state = home_assistant.state(one)
    assert state["source"] is state["volume"] is state["temperature"] is None


@pytest.mark.parametrize(
    ("url", "prefix"),
    [
        (url, "a")
        for url in ("mqtt://u:s3cret@localhost", "mqtt://u:s3cret", "localhost", "mqtt://[")
    ]
    + [("mqtt://localhost", prefix) for prefix in ("", "a/#", "+", "a/", "homeassistant")],
)
def test_bad_url_or_prefix(url, prefix):
    with pytest.raises(InvalidValueError) as caught:
        Bridge(url, prefix, None, None)
    assert "s3cret" not in str(caught.value)
