"""The `serve` command, which starts the service."""

import os
from importlib.util import find_spec

import click

from ..._errors import InvalidValueError
from ..options import Duration, given, scenes_option, target_options
from ..output.terminal import say
from ..targets import goes_unanswered, is_site_file, open_as

_NEEDS = ("starlette", "uvicorn", "paho", "prometheus_client")


@click.command()
@target_options
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8090,
    show_default=True,
    help="0 takes a free one.",
)
@click.option(
    "--every", type=Duration(), default="10s", show_default=True, help="How often to poll."
)
@scenes_option
@click.option("--mqtt", metavar="URL", help="A broker, as mqtt://host or mqtts://host.")
@click.option(
    "--mqtt-prefix", default="panelwire", show_default=True, help="The first word of topics."
)
def serve(
    target: str,
    host: str,
    port: int,
    every: float,
    mqtt: str | None,
    mqtt_prefix: str,
) -> None:
    """Serve a web page, an HTTP API, metrics and MQTT.

    Any --host but loopback needs a secret in PANELWIRE_TOKEN.

    \b
    Example:
      panelwire serve site.csv --mqtt mqtt://localhost
    """
    if not all(map(find_spec, _NEEDS)):
        raise InvalidValueError('serve needs an extra: pip install "panelwire[serve]"')
    import asyncio

    from ... import aio
    from ..._serve import service

    context, token = click.get_current_context(), os.environ.get("PANELWIRE_TOKEN", "").strip()

    def load() -> aio.Fleet:
        with context.scope(cleanup=False):
            site = open_as(aio.Fleet, target)
        for display in filter(goes_unanswered, site):
            raise InvalidValueError(f"{display.name} is a broadcast, which cannot be polled")
        return site

    def announce(url: str, count: int) -> None:
        say(f"Serving {count} display{'s' * (count != 1)} on {url}")

    files = list(filter(None, [target, given("scenes")])) if is_site_file(target) else []
    asyncio.run(
        service.serve(load, files, host, port, every, token or None, mqtt, mqtt_prefix, announce)
    )
