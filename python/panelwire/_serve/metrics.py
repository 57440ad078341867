"""The readings, for Prometheus."""

import time
from collections.abc import Iterator

from prometheus_client import generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector, CollectorRegistry

from .readings import Readings, Watched

MEDIA_TYPE = "text/plain; version=0.0.4; charset=utf-8"
_GAUGES = {
    "up": "Whether the display answers.",
    "power_on": "Whether it is on.",
    "signal_present": "Whether its input has a signal.",
    "temperature_celsius": "Its temperature.",
    "operating_seconds": "How long it has been in use.",
    "last_success_timestamp_seconds": "When it last answered.",
    "standby_assumed": "Whether it is silent since the service switched it off.",
}


def _numbers(one: Watched) -> list[object]:
    """In the order of the gauges. A display that is down has no readings."""
    if not one.was_asked:
        return [None] * len(_GAUGES)
    is_up, age = one.state != "unreachable", one.age
    values = one.values if is_up else {}
    hours = values.get("operating_hours")
    return [
        is_up and not one.assumed,
        *map(values.get, ["power", "has_signal", "temperature"]),
        hours * 3600 if isinstance(hours, int) else None,
        None if age is None else round(time.time() - age, 3),
        one.assumed,
    ]


class _Displays(Collector):
    def __init__(self, readings: Readings) -> None:
        self._readings = readings

    def collect(self) -> Iterator[GaugeMetricFamily]:
        gauges = [
            GaugeMetricFamily(f"panelwire_display_{name}", words, labels=["name"])
            for name, words in _GAUGES.items()
        ]
        labels = ["name", "address", "id", "family", "group", "model"]
        info = GaugeMetricFamily("panelwire_display_info", "What and where it is.", labels=labels)
        for one in self._readings:
            d = one.display
            for gauge, number in zip(gauges, _numbers(one), strict=True):
                if isinstance(number, int | float):
                    gauge.add_metric([d.name], float(number))
            model = str(one.values.get("model") or "")
            info.add_metric([d.name, d.address, str(d.id), d.family or "", one.group, model], 1)
        yield from (*gauges, info)


def text(readings: Readings) -> bytes:
    registry = CollectorRegistry()
    registry.register(_Displays(readings))
    return generate_latest(registry)
