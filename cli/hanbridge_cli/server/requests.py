"""Reading a request's parameters, wherever its client has put them."""

import json
from typing import Any
from urllib.parse import parse_qsl

from starlette.requests import Request

MAX_BODY_BYTES = 1_000_000


class Refusal(Exception):
    """A request that is answered with an error."""

    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status


async def parameters(request: Request) -> dict[str, Any]:
    """The query string, and over it a JSON, form or multipart body."""
    found: dict[str, Any] = dict(request.query_params)
    body = await _body(request)
    kind = request.headers.get("content-type", "")
    try:
        if "json" in kind and body:
            found |= dict(json.loads(body).items())
        elif kind.startswith("multipart/"):

            async def replay() -> dict[str, Any]:
                return {"type": "http.request", "body": body}

            async with Request(request.scope, replay).form(max_files=0) as form:
                found |= dict(form)
        else:
            found |= dict(parse_qsl(body.decode(), keep_blank_values=True, errors="strict"))
        json.dumps(found, ensure_ascii=False).encode()  # a lone surrogate could not be sent back
    except Exception:
        raise Refusal(400, "the body is not a JSON object or a form in UTF-8") from None
    return found


async def _body(request: Request) -> bytes:
    too_large = Refusal(413, f"the body is over the limit of {MAX_BODY_BYTES} bytes")
    length = request.headers.get("content-length", "")
    if length.isdecimal() and int(length) > MAX_BODY_BYTES:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > MAX_BODY_BYTES:
            raise too_large
    return bytes(body)


def text(found: dict[str, Any], name: str, default: str | None = None) -> str:
    value = found.get(name, default)
    if not isinstance(value, str):
        raise Refusal(400, f"missing {name} parameter" if value is None else f"{name} must be text")
    return value
