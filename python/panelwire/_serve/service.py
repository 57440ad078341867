"""Starts the parts of the service, and stops them on SIGTERM or Ctrl-C."""

import asyncio
import signal
import socket
from collections.abc import Callable, Sequence
from functools import partial
from types import FrameType

import uvicorn

from .._errors import InvalidValueError
from .._results.report import skipped_words
from ..aio import Fleet
from .commands import Command, Commands
from .log import Log
from .mqtt import Bridge
from .readings import Readings
from .refresh import Refresher
from .reloading import Reloader, stamps
from .web.access import is_loopback
from .web.routes import application

_GRACE = 3
"""Seconds that requests get to finish, once it is told to stop."""


def _listen(host: str, port: int, token: str | None) -> socket.socket:
    if not token and not is_loopback(host):
        raise InvalidValueError(
            f"--host {host!r} is open to other machines, so set a secret in PANELWIRE_TOKEN first"
        )
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        raise InvalidValueError(f"cannot listen on {host}, port {port}: {error.strerror}") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _log_command(log: Log, command: Command) -> None:
    if command.is_replaced:
        return
    results, failed = command.results(), command.failures()
    whom = next(iter(results)).display.name if len(results) == 1 else f"{len(results)} displays"
    dropped = None in results.values()
    notes = [f"{one.display.name} {error.summary}" for one, error in list(failed.items())[:3]]
    notes += [f"{len(failed) - 3} more failed"] if len(failed) > 3 else []
    notes = notes or ["given up" if dropped else "done"]
    if skipped := skipped_words(
        {one.display.name: done.skipped for one, done in results.items() if done}
    ):
        notes.append(skipped)
    text = f"{command.words} for {whom}: {'; '.join(notes)}"
    log.add("command", text, not (failed or dropped), str(next(iter(failed.values()), "")))


async def serve(
    load: Callable[[], Fleet],
    files: Sequence[str],
    host: str,
    port: int,
    every: float,
    token: str | None,
    mqtt: str | None,
    mqtt_prefix: str,
    announce: Callable[[str, int], None],
) -> None:
    """Serves the site that `load` gives, and loads it again when one of `files` changes."""
    loaded = stamps(files)
    readings, loop = Readings(load()), asyncio.get_running_loop()
    refresher = Refresher(readings, every)
    commands, reloader = (
        Commands(readings, refresher),
        Reloader(load, files, loaded, readings, refresher),
    )
    commands.on_end.append(partial(_log_command, readings.log))
    parts: list[Refresher | Reloader | Bridge] = [refresher, reloader]
    parts += [Bridge(mqtt, mqtt_prefix, readings, commands)] if mqtt else []

    class Server(uvicorn.Server):
        def handle_exit(self, sig: int, frame: FrameType | None) -> None:
            if self.should_exit:
                signal.signal(sig, signal.SIG_DFL)
                signal.raise_signal(sig)
            self.should_exit = True
            loop.call_soon_threadsafe(readings.close)
            loop.call_soon_threadsafe(loop.call_later, _GRACE / 3, self.drop_stalled)

        def drop_stalled(self) -> None:
            """A client that has stopped reading would never let its answer end."""
            for connection in list(self.server_state.connections):
                if connection.transport.get_write_buffer_size():
                    connection.transport.abort()

    config = uvicorn.Config(
        application(readings, commands, token),
        access_log=False,
        log_config=None,
        lifespan="off",
        ws="none",
        server_header=False,
        timeout_graceful_shutdown=_GRACE,
    )
    server = Server(config)
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, server.handle_exit)
    if hang_up := getattr(signal, "SIGHUP", None):
        signal.signal(hang_up, lambda *_: loop.call_soon_threadsafe(reloader.asked.set))
    with _listen(host, port, token) as listener:
        place = f"{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}"
        announce(f"http://{place}", len(readings.fleet))
        async with asyncio.TaskGroup() as group:
            tasks = [group.create_task(part.run()) for part in parts]
            await server.serve([listener])
            await commands.give_up()
            for task in tasks:
                task.cancel()
    await readings.fleet.close()
