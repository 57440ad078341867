"""The HTTP routes. Each is declared once, for the router and for the OpenAPI description."""

import asyncio
import json
import re
from collections.abc import AsyncIterator, Awaitable, Callable
from importlib.resources import files
from typing import Any

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response, StreamingResponse
from starlette.routing import Route
from starlette.types import ASGIApp

from .. import _internal
from .._errors import InvalidValueError, PanelwireError, UnknownModelError, UnsupportedError
from .._model.tables import TABLES
from . import metrics
from .access import Access
from .commands import Commands, Outcomes
from .openapi import describe
from .readings import Readings, UnknownNameError, Watched

Handler = Callable[[Request], Awaitable[Response]]
_PAGE = {
    "/": ("index.html", "text/html"),
    "/page.js": ("page.js", "text/javascript"),
    "/page.css": ("page.css", "text/css"),
}
_HEARTBEAT = 15.0
"""A listener that has vanished is noticed only when it is written to."""


def _json(data: object, status: int = 200) -> Response:
    return Response(json.dumps(data), status, media_type="application/json")


def _status(error: Exception) -> int:
    if isinstance(error, UnknownModelError):
        return 502
    is_read_only = isinstance(error, UnsupportedError) and _internal.error_part(error, "read_only")
    if isinstance(error, InvalidValueError) or is_read_only:
        return 422
    return 404 if isinstance(error, UnknownNameError | UnsupportedError) else 502


def _failure(_: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        return _json({"error": error.detail}, error.status_code)
    return _json({"error": str(error)}, _status(error))


def _answer(request: Request, outcomes: Outcomes) -> Response:
    """One display's new values or failure, or an outcome for each of many."""
    failed = [outcome for outcome in outcomes.values() if isinstance(outcome, PanelwireError)]
    listed = [
        {"name": one.display.name, "slug": one.slug}
        | (
            {"ok": False, "values": {}, "error": str(outcome)}
            if isinstance(outcome, PanelwireError)
            else {"ok": True, "values": outcome}
        )
        for one, outcome in outcomes.items()
    ]
    status = 200 if not failed else max(map(_status, failed)) if len(failed) == len(listed) else 502
    if "slug" in request.path_params:
        return _json(listed[0], status)
    answer: dict[str, Any] = {"ok": not failed, "displays": listed}
    if failed:
        first = next(one for one in listed if not one["ok"])
        answer["error"] = f"{len(failed)} of {len(listed)} displays failed. "
        answer["error"] += f"The first is {first['name']}: {first['error']}"
    return _json(answer, status)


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

    def _members(self, request: Request) -> list[Watched]:
        if "slug" in request.path_params:
            return [self._readings.display(request.path_params["slug"])]
        return self._readings.group(request.path_params["group"])

    async def displays(self, request: Request) -> Response:
        """Every display, with its latest readings and their age in seconds."""
        return _json([one.entry() for one in self._readings])

    async def display(self, request: Request) -> Response:
        """One display, with its latest readings and their age in seconds."""
        return _json(self._members(request)[0].entry())

    async def read(self, request: Request) -> Response:
        """A value as plain text, read now."""
        [one], name = self._members(request), request.path_params["setting"]
        return PlainTextResponse(await self._commands.read(one, name))

    async def order(self, request: Request) -> Response:
        """Writes a value and reads it back. It may also be toggle, or up or down."""
        members, path = self._members(request), request.path_params
        if not re.fullmatch(r"[0-9]{1,6}", by := request.query_params.get("by", "1")):
            raise InvalidValueError(f"by must be a whole number, such as 5, not {by!r}")
        outcomes = await self._commands.order(members, path["setting"], path["value"], int(by))
        return _answer(request, outcomes)

    async def write(self, request: Request) -> Response:
        """Writes the values of a JSON object and reads them back."""
        members = self._members(request)
        return _answer(request, await self._commands.write(members, await _body(request)))

    async def press(self, request: Request) -> Response:
        """Presses a key of the remote control."""
        members, key = self._members(request), request.path_params["key"]
        return _answer(request, await self._commands.press(members, key))

    async def identify(self, request: Request) -> Response:
        """Blinks the picture."""
        return _answer(request, await self._commands.identify(self._members(request)))

    async def scenes(self, request: Request) -> Response:
        """The names of the scenes."""
        return _json(self._readings.fleet.scenes)

    async def recall(self, request: Request) -> Response:
        """Recalls a scene."""
        return _answer(request, await self._commands.recall(request.path_params["name"]))

    async def families(self, request: Request) -> Response:
        """For each family, the sources and the range of the volume."""

        def offers(key: str) -> dict[str, object]:
            holds = {row["holds"]["name"]: row["holds"] for row in TABLES[key]["settings"]}
            volume = holds["volume"]["range"] if "volume" in holds else None
            return {"sources": holds["source"]["choices"], "volume": volume and volume[:2]}

        return _json({key: offers(key) for key in TABLES})

    async def events(self, request: Request) -> Response:
        """Server-sent events: each display, and then each one again when it changes."""

        async def stream() -> AsyncIterator[str]:
            with self._readings.listening() as listener:
                while not self._readings.closed:
                    try:
                        changed = await asyncio.wait_for(listener.changes(), _HEARTBEAT)
                    except TimeoutError:
                        changed = []
                    events = (f"data: {json.dumps(one.entry())}\n\n" for one in changed)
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
        whom = ("/api/displays/{slug}", "/api/groups/{group}")
        return [
            ("GET", "/api/displays", self.displays),
            ("GET", "/api/displays/{slug}", self.display),
            ("GET", "/api/displays/{slug}/{setting}", self.read),
            *((method, start + rest, work) for start in whom for method, rest, work in writes),
            ("GET", "/api/scenes", self.scenes),
            ("POST", "/api/scenes/{name:path}", self.recall),
            ("GET", "/api/families", self.families),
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
    return Access(Starlette(routes=routes, exception_handlers=handlers), token, _PAGE)
