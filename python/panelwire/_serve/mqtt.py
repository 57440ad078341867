"""Mirrors the readings to an MQTT broker, and takes commands from it.

paho keeps the connection on a thread of its own, and hands each event to the event loop.
"""

import asyncio
import json
import logging
import os
import re
import secrets
import sys
from collections.abc import Callable
from contextlib import suppress
from urllib.parse import urlsplit

from paho.mqtt.client import Client, MQTTMessage
from paho.mqtt.enums import CallbackAPIVersion
from paho.mqtt.reasoncodes import ReasonCode

from .._errors import InvalidValueError, PanelwireError
from . import home_assistant
from .commands import Command, Commands
from .readings import Readings, Watched

_log = logging.getLogger("panelwire.mqtt")
_PORTS = {"mqtt": 1883, "mqtts": 8883}
_LONGEST_COMMAND = 1024


def _broker(url: str) -> tuple[str, int, bool]:
    """The host, the port, and whether to use TLS. No error quotes the URL."""
    if "@" in url:
        raise InvalidValueError(
            "--mqtt takes no credentials: set PANELWIRE_MQTT_USERNAME and PANELWIRE_MQTT_PASSWORD"
        )
    with suppress(ValueError):
        parts = urlsplit(url)
        more = parts.path.strip("/") or parts.query or parts.fragment
        if parts.scheme in _PORTS and parts.hostname and parts.port != 0 and not more:
            host = parts.hostname.encode("idna").decode()
            return host, parts.port or _PORTS[parts.scheme], parts.scheme == "mqtts"
    raise InvalidValueError("--mqtt takes mqtt://HOST[:PORT] or mqtts://HOST[:PORT]")


class Bridge:
    def __init__(self, url: str, prefix: str, readings: Readings, commands: Commands) -> None:
        self._host, self._port, tls = _broker(url)
        if not re.fullmatch(r"[\w.-]+(/[\w.-]+)*", prefix) or len(prefix) > 200:
            raise InvalidValueError(
                "--mqtt-prefix takes up to 200 letters, digits, '_', '-' and '.', "
                "with '/' between levels"
            )
        if prefix.split("/")[0] == "homeassistant":
            raise InvalidValueError("--mqtt-prefix cannot be homeassistant, which discovery uses")
        self._prefix, self._status = prefix, f"{prefix}/status"
        self._readings, self._commands = readings, commands
        self._sent: dict[str, str] = {}
        commands.on_end.append(self._tell_failures)
        self._trouble = ""
        self._stopped = False
        self._client = Client(CallbackAPIVersion.VERSION2, f"panelwire{secrets.token_hex(7)}")
        self._client.will_set(self._status, "offline", qos=1, retain=True)
        self._client.reconnect_delay_set(1, 10)
        password = os.environ.get("PANELWIRE_MQTT_PASSWORD")
        if username := os.environ.get("PANELWIRE_MQTT_USERNAME"):
            self._client.username_pw_set(username, password)
        elif password:
            raise InvalidValueError("PANELWIRE_MQTT_PASSWORD needs PANELWIRE_MQTT_USERNAME")
        if tls:
            self._client.tls_set()

    async def run(self) -> None:
        client, loop = self._client, asyncio.get_running_loop()

        def on_loop(handler: Callable[..., object], *arguments: object) -> None:
            with suppress(RuntimeError):  # The loop has closed.
                loop.call_soon_threadsafe(lambda: self._stopped or handler(*arguments))

        client.on_connect = lambda _c, _u, _f, reason, _p: on_loop(self._on_connect, reason)
        client.on_connect_fail = lambda *_: on_loop(self._complain, str(sys.exception()))
        client.on_disconnect = lambda *_: on_loop(self._on_disconnect)
        client.on_message = lambda _c, _u, message: on_loop(self._on_message, message)
        client.connect_async(self._host, self._port, keepalive=30)
        client.loop_start()
        try:
            with self._readings.listening() as listener:
                edition = self._readings.edition
                while True:
                    for one in await listener.changes():
                        self._publish(one)
                    if edition != (edition := self._readings.edition):
                        self._renew()
        finally:
            self._stopped = True
            await asyncio.to_thread(self._disconnect)

    def _disconnect(self) -> None:
        """Does not wait for paho's thread, a daemon that may be stuck in connecting."""
        with suppress(RuntimeError):  # There is no connection.
            self._client.publish(self._status, "offline", qos=1, retain=True).wait_for_publish(2)
        self._client.disconnect()

    def _complain(self, trouble: str) -> None:
        if trouble != self._trouble:
            _log.warning("MQTT: %s, port %d: %s. Trying again", self._host, self._port, trouble)
        self._trouble = trouble

    def _on_disconnect(self) -> None:
        self._complain(self._trouble or "the connection was lost")

    def _on_connect(self, reason: ReasonCode) -> None:
        if reason.is_failure:
            self._complain(str(reason))
            return
        if self._trouble:
            _log.warning("MQTT: connected to %s, port %d", self._host, self._port)
        self._trouble = ""
        topics = [f"{self._prefix}/{rest}" for rest in ("+/set/+", "groups/+/set/+", "scene")]
        topics += [self._status, home_assistant.STATUS, home_assistant.CONFIGS]
        self._client.subscribe([(topic, 0) for topic in topics])
        self._publish_all()

    def _renew(self) -> None:
        """Subscribing again brings the retained devices, and so clears those that have left."""
        self._client.subscribe(home_assistant.CONFIGS)
        self._publish_all()

    def _retain(self, topic: str, payload: str) -> None:
        """At QoS 0, so that nothing piles up in an outage. All is sent again after one."""
        self._client.publish(topic, payload, retain=True)

    def _publish_all(self) -> None:
        self._sent.clear()
        for one in self._readings:
            self._publish(one)
        self._retain(self._status, "online")

    def _publish(self, one: Watched) -> None:
        # Before it has been asked, each start would look like an outage.
        if not one.was_asked or one.slug not in self._readings.by_slug:
            return
        prefix, slug = self._prefix, one.slug
        config = home_assistant.config(prefix, one)
        for topic, payload in {
            home_assistant.config_topic(prefix, slug): json.dumps(config),
            f"{prefix}/{slug}/state": json.dumps(home_assistant.state(one)),
            f"{prefix}/{slug}/availability": "offline" if one.state == "unreachable" else "online",
        }.items():
            if self._sent.get(topic) != payload:
                self._sent[topic] = payload
                self._retain(topic, payload)

    def _on_message(self, message: MQTTMessage) -> None:
        topic, payload = message.topic, message.payload
        if not payload:  # Somebody clears a retained message.
            return
        if topic.startswith("homeassistant/device/"):
            slug = home_assistant.slug_in(self._prefix, topic)
            if message.retain and slug and slug not in self._readings.by_slug:
                self._retain(topic, "")
                self._retain(f"{self._prefix}/{slug}/state", "")
                self._retain(f"{self._prefix}/{slug}/availability", "")
        elif message.retain:
            return
        elif topic == home_assistant.STATUS:
            if payload == b"online":
                self._publish_all()
        elif topic == self._status:
            if payload == b"offline":  # An earlier run's last-will message can come late.
                self._retain(topic, "online")
        else:
            try:
                self._start(topic, bytes(payload))
            except PanelwireError as error:
                _log.warning("MQTT: %r: %s", topic, error)
                self._tell({"command": topic, "error": str(error), "summary": error.summary})

    def _start(self, topic: str, payload: bytes) -> Command:
        if len(payload) > _LONGEST_COMMAND:
            raise InvalidValueError("the command is too long")
        word = payload.decode(errors="replace").strip()
        match topic.removeprefix(f"{self._prefix}/").split("/"):
            case ["groups", group, "set", name]:
                return self._commands.order(self._readings.group(group), name, word)
            case [slug, "set", name]:
                return self._commands.order([self._readings.display(slug)], name, word)
        return self._commands.recall(word)

    def _tell_failures(self, command: Command) -> None:
        for one, error in command.failures().items():
            if not command.is_replaced:
                about = {"command": command.words, "name": one.display.name, "slug": one.slug}
                self._tell(about | {"error": str(error), "summary": error.summary})

    def _tell(self, failure: dict[str, str]) -> None:
        self._client.publish(f"{self._prefix}/log", json.dumps(failure))
