"""The OpenAPI description of the routes."""

import re
from collections.abc import Iterable
from typing import Any

from ... import __version__

_TEXT = {"type": "string"}
_ERROR = {"type": "object", "properties": {"error": _TEXT}, "required": ["error"]}
_FAILURES = {
    "401": "A token is set, and was not given",
    "403": "The Host or the Origin is foreign",
    "404": "An unknown name",
    "422": "A wrong value",
    "429": "A display has too many commands under way",
    "502": "A display failed",
    "503": "The service is stopping",
}


def _operation(method: str, path: str, summary: str | None) -> dict[str, Any]:
    names = re.findall(r"{(\w+)}", path)
    parameters = [{"name": name, "in": "path", "required": True, "schema": _TEXT} for name in names]
    if "value" in names:
        step = {"type": "integer", "minimum": 0, "default": 1}
        parameters.append({"name": "by", "in": "query", "schema": step})
    done = {"200": {"description": "Done"}}
    if method != "GET":
        seconds = {"type": "number", "minimum": 0}
        parameters.append({"name": "wait", "in": "query", "schema": seconds})
        done["202"] = {"description": "Not done within the seconds of wait, and going on"}
    content = {"application/json": {"schema": _ERROR}}
    failures = {code: {"description": why, "content": content} for code, why in _FAILURES.items()}
    operation = {
        "summary": summary or path,
        "parameters": parameters,
        "responses": done | failures,
    }
    if method == "PATCH":
        values = {"schema": {"type": "object"}, "example": {"source": "hdmi1", "volume": 20}}
        operation["requestBody"] = {"required": True, "content": {"application/json": values}}
    return operation


def describe(routes: Iterable[tuple[str, str, object]]) -> dict[str, Any]:
    paths: dict[str, dict[str, Any]] = {}
    for method, pattern, handler in routes:
        path = pattern.replace(":path}", "}")
        paths.setdefault(path, {})[method.lower()] = _operation(method, path, handler.__doc__)
    return {
        "openapi": "3.1.0",
        "info": {"title": "panelwire", "version": __version__},
        "paths": paths,
        "components": {"securitySchemes": {"token": {"type": "http", "scheme": "bearer"}}},
        "security": [{"token": []}, {}],
    }
