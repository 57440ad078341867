"""The HTTP routes. Each is declared once, for the router and for the OpenAPI description."""

import asyncio
import json
import re
from collections.abc import AsyncIterator, Awaitable, Callable
from importlib.resources import files
from typing import Any
from urllib.parse import quote

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import PlainTextResponse, RedirectResponse, Response, StreamingResponse
from starlette.routing import Match, Route
from starlette.types import ASGIApp

from ..._errors import InvalidValueError, PanelwireError
from ..._model import checks
from ..._model.tables import TABLES
from .. import metrics
from ..commands import Command, Commands
from ..readings import Readings, Watched
from .access import Access
from .answers import StoppingError, answer, status_of
from .openapi import describe

Handler = Callable[[Request], Awaitable[Response]]
_PAGE = {
    "/": ("index.html", "text/html"),
    "/page.css": ("page.css", "text/css"),
    **{f"/{n}.js": (f"{n}.js", "text/javascript") for n in ("page", "controls", "service", "dom")},
}
_HEARTBEAT = 15.0
"""A listener that has vanished is noticed only when it is written to."""
_LAST_MOMENTS = 1.5
"""The seconds that a waiting request still gets, once the service is told to stop."""


def _json(data: object, status: int = 200) -> Response:
    return Response(json.dumps(data), status, media_type="application/json")


def _failure(request: Request, error: Exception) -> Response:
    if not isinstance(error, HTTPException):
        return _json({"error": str(error)}, status_of(error))
    path, response = request.scope["path"], _json({"error": error.detail}, error.status_code)
    bare = {**request.scope, "path": path.rstrip("/")}
    routes = [route for route in request.app.routes if route.matches(bare)[0] != Match.NONE]
    if error.status_code == 405:
        response.headers["Allow"] = ", ".join(sorted({m for r in routes for m in r.methods}))
    elif routes and path.endswith("/") and not path.endswith("//"):
        # A relative address keeps the path under which a proxy serves us.
        last, query = quote(path.split("/")[-2], safe=""), request.url.query
        return RedirectResponse(f"../{last}{'?' * bool(query)}{query}")
    return response


async def _hang_up(request: Request) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass


async def _body(request: Request) -> dict[str, Any]:
    try:
        values = json.loads(await request.body())
    except (ValueError, RecursionError):
        values = None
    if not values or not isinstance(values, dict):
        raise InvalidValueError('the body must be a JSON object, like {"volume": 20}')
    return values


class _Api:
    """Each handler's docstring is its summary in the description."""

    def __init__(self, readings: Readings, commands: Commands) -> None:
        self._readings, self._commands = readings, commands
        self._answered_early: set[Command] = set()
        commands.on_end.append(self._tell_ending)

    def _tell_ending(self, command: Command) -> None:
        if command in self._answered_early:
            self._answered_early.remove(command)
            self._readings.tell_ending(
                {"job": command.number, "command": command.words, **answer(command)[0]}
            )

    async def _wait(self, request: Request, work: asyncio.Future[Any], limit: float | None) -> bool:
        """Waits for `work`, or for `limit` seconds. Says whether the caller is still there."""
        gone = asyncio.create_task(_hang_up(request))
        stop = asyncio.create_task(self._readings.stopping.wait())
        try:
            await asyncio.wait([work, gone, stop], timeout=limit, return_when="FIRST_COMPLETED")
            if stop.done() and not (await asyncio.wait([work], timeout=_LAST_MOMENTS))[0]:
                raise StoppingError("the service is stopping. What was asked may be done in part")
            return not gone.done()
        finally:
            gone.cancel()
            stop.cancel()

    async def _answer(self, request: Request, start: Callable[[], Command]) -> Response:
        """One display's new values or failure, or an outcome for each of many."""
        wait = request.query_params.get("wait")
        limit = None if wait is None else checks.duration("wait", wait)
        command = start()
        ended = asyncio.gather(*command.tasks.values(), return_exceptions=True)
        if not await self._wait(request, ended, limit) and not command.is_idempotent:
            command.cancel()
        body, status = answer(command)
        body = body["displays"][0] if "slug" in request.path_params else body
        if status == 202 and limit is not None:
            self._answered_early.add(command)
            body["job"] = command.number
        return _json(body, status)

    def _members(self, request: Request) -> list[Watched]:
        if "slug" in request.path_params:
            return [self._readings.display(request.path_params["slug"])]
        if "group" in request.path_params:
            return self._readings.group(request.path_params["group"])
        return list(self._readings)

    async def displays(self, request: Request) -> Response:
        """Every display, with its latest readings and their age in seconds."""
        return _json([one.entry() for one in self._readings])

    async def display(self, request: Request) -> Response:
        """One display, with its latest readings and their age in seconds."""
        return _json(self._members(request)[0].entry())

    async def read(self, request: Request) -> Response:
        """A value as plain text, read now."""
        [one], name = self._members(request), request.path_params["setting"]
        reading = asyncio.create_task(self._commands.read(one, name))
        try:
            is_wanted = await self._wait(request, reading, None)
            return PlainTextResponse(reading.result() if is_wanted else "")
        finally:
            reading.cancel()

    async def order(self, request: Request) -> Response:
        """Writes a value and reads it back. It may also be toggle, or up or down."""
        members, path = self._members(request), request.path_params
        if not re.fullmatch(r"[0-9]{1,6}", by := request.query_params.get("by", "1")):
            raise InvalidValueError(f"by must be a whole number, such as 5, not {by!r}")
        order = members, path["setting"], path["value"], int(by)
        return await self._answer(request, lambda: self._commands.order(*order))

    async def write(self, request: Request) -> Response:
        """Writes the values of a JSON object and reads them back."""
        members, values = self._members(request), await _body(request)
        return await self._answer(request, lambda: self._commands.write(members, values))

    async def press(self, request: Request) -> Response:
        """Presses a key of the remote control."""
        members, key = self._members(request), request.path_params["key"]
        return await self._answer(request, lambda: self._commands.press(members, key))

    async def identify(self, request: Request) -> Response:
        """Blinks the picture."""
        return await self._answer(request, lambda: self._commands.identify(self._members(request)))

    async def scenes(self, request: Request) -> Response:
        """The names of the scenes."""
        return _json(self._readings.fleet.scenes)

    async def recall(self, request: Request) -> Response:
        """Recalls a scene."""
        return await self._answer(
            request, lambda: self._commands.recall(request.path_params["name"])
        )

    async def families(self, request: Request) -> Response:
        """For each family, the sources, the range of the volume, and whether it can mute."""

        def offers(key: str) -> dict[str, object]:
            holds = {row["holds"]["name"]: row["holds"] for row in TABLES[key]["settings"]}
            volume = holds["volume"]["range"] if "volume" in holds else None
            sources = holds["source"]["choices"]
            return {"sources": sources, "volume": volume and volume[:2], "mute": "mute" in holds}

        return _json({key: offers(key) for key in TABLES})

    async def log(self, request: Request) -> Response:
        """The latest outages, recoveries and commands, oldest first."""
        return _json(list(self._readings.log.entries))

    async def events(self, request: Request) -> Response:
        """Server-sent events: each display, and then each one again when it changes."""

        async def stream() -> AsyncIterator[str]:
            readings, edition = self._readings, self._readings.edition
            with readings.listening() as listener:
                # After a reload the client connects again, and so hears of the whole new site.
                while readings.edition == edition and not readings.stopping.is_set():
                    try:
                        changed = await asyncio.wait_for(listener.changes(), _HEARTBEAT)
                    except TimeoutError:
                        changed = []
                    events = [f"data: {json.dumps(one.entry())}\n\n" for one in changed]
                    while listener.endings:
                        ending = json.dumps(listener.endings.popleft())
                        events.append(f"event: done\ndata: {ending}\n\n")
                    yield "".join(events) or ":\n\n"

        unbuffered = {"X-Accel-Buffering": "no"}
        return StreamingResponse(stream(), headers=unbuffered, media_type="text/event-stream")

    async def metrics(self, request: Request) -> Response:
        """The readings, for Prometheus."""
        return Response(metrics.text(self._readings), media_type=metrics.MEDIA_TYPE)

    def routes(self) -> list[tuple[str, str, Handler]]:
        writes: list[tuple[str, str, Handler]] = [
            ("PATCH", "", self.write),
            ("POST", "/identify", self.identify),
            ("POST", "/press/{key}", self.press),
            ("POST", "/{setting}/{value}", self.order),
        ]
        whom = ("/api/displays/{slug}", "/api/groups/{group}", "/api/site")
        return [
            ("GET", "/api/displays", self.displays),
            ("GET", "/api/displays/{slug}", self.display),
            ("GET", "/api/displays/{slug}/{setting}", self.read),
            *((method, start + rest, work) for start in whom for method, rest, work in writes),
            ("GET", "/api/scenes", self.scenes),
            ("POST", "/api/scenes/{name:path}", self.recall),
            ("GET", "/api/families", self.families),
            ("GET", "/api/log", self.log),
            ("GET", "/api/events", self.events),
            ("GET", "/metrics", self.metrics),
        ]


def application(readings: Readings, commands: Commands, token: str | None) -> ASGIApp:
    declared = _Api(readings, commands).routes()
    routes = [Route(path, work, methods=[method]) for method, path, work in declared]
    routes.append(Route("/openapi.json", _json(describe(declared)), methods=["GET"]))
    for path, (name, kind) in _PAGE.items():
        content = (files(__package__) / "page" / name).read_bytes()
        routes.append(Route(path, Response(content, media_type=kind), methods=["GET"]))
    handlers = dict.fromkeys([PanelwireError, HTTPException], _failure)
    app = Starlette(routes=routes, exception_handlers=handlers)
    app.router.redirect_slashes = False
    return Access(app, token, _PAGE)
