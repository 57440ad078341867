"""Describes a display to Home Assistant, as one device of its MQTT discovery."""

import hashlib
from typing import Any

from .._model.settings import Setting, settings_of
from .._model.tables import TABLES
from .readings import Watched
from .refresh import POLLED

STATUS = "homeassistant/status"
CONFIGS = "homeassistant/device/+/config"
_SWITCH = {"payload_on": "on", "payload_off": "off", "state_on": "True", "state_off": "False"}
_SIGNAL = {"name": "Signal", "payload_on": "True", "payload_off": "False"}
_SENSORS = {
    "temperature": ("temperature", "°C", "measurement"),
    "operating_hours": ("duration", "h", "total_increasing"),
}


def _device_id(prefix: str, slug: str) -> str:
    """The prefix is hashed, as IDs take few characters and no two sites may share one."""
    return f"panelwire_{hashlib.sha256(prefix.encode()).hexdigest()[:12]}_{slug}"


def config_topic(prefix: str, slug: str) -> str:
    return CONFIGS.replace("+", _device_id(prefix, slug))


def slug_in(prefix: str, topic: str) -> str | None:
    """The display that `topic` describes, if it is of this site."""
    start = config_topic(prefix, "").removesuffix("/config")
    return topic.removeprefix(start).removesuffix("/config") if topic.startswith(start) else None


def _settings(one: Watched) -> dict[str, Setting]:
    table = settings_of(one.display.family) if one.display.family else {}
    return {name: table[name] for name in POLLED if name in table and table[name].readable}


def state(one: Watched) -> dict[str, Any]:
    """Every key. A value that Home Assistant would refuse is null, or it would keep the old."""
    values = {name: one.values.get(name) for name in ("power", *POLLED)}
    settings = _settings(one)
    if "source" in settings and values["source"] not in settings["source"].choices:
        values["source"] = None
    if "volume" in settings and values["volume"] not in (settings["volume"].range or ()):
        values["volume"] = None
    if one.state == "unreachable":
        values["power"] = None
    return {"state": one.state, "assumed": one.assumed, **values}


def _entity(setting: Setting) -> dict[str, Any] | None:
    name = setting.name
    if name == "has_signal":
        return {"platform": "binary_sensor", **_SIGNAL}
    if name in _SENSORS:
        keys = "device_class", "unit_of_measurement", "state_class"
        return {"platform": "sensor", **dict(zip(keys, _SENSORS[name], strict=True))}
    if not setting.writable:
        return None
    if name == "mute":
        return {"platform": "switch", **_SWITCH}
    if name == "source":
        return {"platform": "select", "options": [str(choice) for choice in setting.choices]}
    if name == "volume" and (legal := setting.range):
        return {"platform": "number", "min": legal[0], "max": legal[-1], "step": legal.step}
    return None


def config(prefix: str, one: Watched) -> dict[str, Any]:
    """A display whose family is not known yet has only its power switch."""
    device, topic = _device_id(prefix, one.slug), f"{prefix}/{one.slug}"
    entities: dict[str, dict[str, Any]] = {"power": {"platform": "switch", **_SWITCH}}
    entities |= {name: e for name, setting in _settings(one).items() if (e := _entity(setting))}
    for name, entity in entities.items():
        entity.setdefault("name", name.replace("_", " ").capitalize())
        entity["unique_id"] = f"{device}_{name}"
        entity["value_template"] = f"{{{{ value_json.{name} }}}}"
        if "sensor" not in entity["platform"]:
            entity["command_topic"] = f"{topic}/set/{name}"
    # Power-on is what a silent display needs, so its switch needs only the service.
    entities["power"]["availability"] = [{"topic": f"{prefix}/status"}]
    about = {"identifiers": [device], "name": one.display.name}
    if family := one.display.family:
        about["model"] = one.values.get("model") or TABLES[family]["title"]
    return {
        "device": about,
        "origin": {"name": "panelwire"},
        "state_topic": f"{topic}/state",
        "availability": [{"topic": f"{prefix}/status"}, {"topic": f"{topic}/availability"}],
        "availability_mode": "all",
        "components": entities,
    }
