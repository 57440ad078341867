"""Who may ask. Every request passes here before it reaches a route."""

import hmac
import ipaddress
from collections.abc import Collection
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_LARGEST_BODY = 64 * 1024
_TOO_LARGE = 413, "a body may have 64 KB at most"
_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
}


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def _names_loopback(host_header: str) -> bool:
    try:
        return "@" not in host_header and is_loopback(urlsplit(f"//{host_header}").hostname or "")
    except ValueError:
        return False


def _is_own_origin(headers: Headers) -> bool:
    """Behind a proxy that rewrites Host, the browser's own word counts. No page can set that."""
    origin, host = headers.get("origin"), headers.get("host", "").lower()
    if origin is None or headers.get("sec-fetch-site") == "same-origin":
        return True
    return origin.lower() in (f"http://{host}", f"https://{host}")


class Access:
    def __init__(self, app: ASGIApp, token: str | None, open_paths: Collection[str]) -> None:
        self._app, self._token, self._open_paths = app, token, open_paths

    def _refusal(self, scope: Scope) -> tuple[int, str] | None:
        headers = Headers(scope=scope)
        host = headers.get("host", "")
        if scope["method"] not in ("GET", "HEAD") and not _is_own_origin(headers):
            return 403, (
                "a page from another origin may not write. A proxy has to pass the Host header "
                "on; in nginx: proxy_set_header Host $http_host"
            )
        if not self._token and not _names_loopback(host):
            # By DNS rebinding, a web page could reach a local service under a name of its own.
            return 403, "without PANELWIRE_TOKEN, the Host must be localhost or a loopback address"
        if self._token and scope["path"] not in self._open_paths:
            scheme, _, given = headers.get("authorization", "").partition(" ")
            matches = hmac.compare_digest(given.strip().encode("latin-1"), self._token.encode())
            if scheme.lower() != "bearer" or not matches:
                return 401, "give the token, as Authorization: Bearer TOKEN"
        length = headers.get("content-length", "")
        return _TOO_LARGE if length.isdecimal() and int(length) > _LARGEST_BODY else None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        async def replay_body() -> Message:
            return unread.pop() if unread else await receive()

        # A chunked body states no length, so it is read before any route acts.
        app, refusal, body, more = self._app, self._refusal(scope), b"", True
        while more and not refusal:
            message = await receive()
            if message["type"] == "http.disconnect":
                return
            body, more = body + message.get("body", b""), message.get("more_body", False)
            refusal = _TOO_LARGE if len(body) > _LARGEST_BODY else None
        unread: list[Message] = [{"type": "http.request", "body": body}]
        if refusal:
            asks = {"WWW-Authenticate": "Bearer"} if refusal[0] == 401 else None
            app = JSONResponse({"error": refusal[1]}, refusal[0], asks)
        await app(scope, replay_body, with_headers)
