"""The routes."""

from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from hanbridge.errors import HanbridgeError
from hanbridge.languages import DEFAULT_TARGET, detect
from hanbridge.route import Route as TranslationRoute
from hanbridge.tables.glossary import Term
from hanbridge_cli.server import protocols
from hanbridge_cli.server.access import Access
from hanbridge_cli.server.editing import save_case, save_term
from hanbridge_cli.server.live import Live
from hanbridge_cli.server.protocols import Handler, Parameters
from hanbridge_cli.server.requests import Refusal, parameters, text

MAX_EXPLAINED = 20_000  # characters
_PAGE = {
    "/": ("index.html", "text/html"),
    "/page.js": ("page.js", "text/javascript"),
    "/page.css": ("page.css", "text/css"),
}
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src data:; frame-ancestors 'none'; form-action 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
}


def make_app(live: Live, access: Access) -> Starlette:
    def route(
        path: str,
        handler: Handler,
        methods: list[str],
        check: Callable[[Request], None] | None = None,
    ) -> Route:
        async def endpoint(request: Request) -> Response:
            found: Parameters = dict(request.query_params)
            try:
                if check:
                    check(request)
                found = await parameters(request)
                # In a thread, so that one long text does not hold up the other requests.
                response = await run_in_threadpool(handler, live, found)
            except (Refusal, HanbridgeError, ClientDisconnect) as error:
                status = error.status if isinstance(error, Refusal) else 400
                response = protocols.error({} if check else found, status, str(error))
            response.headers.update(_HEADERS)
            return response

        return Route(path, endpoint, methods=methods)

    def explain(live: Live, found: Parameters) -> Response:
        content = text(found, "text")
        if len(content) > MAX_EXPLAINED:
            raise Refusal(413, f"the page takes up to {MAX_EXPLAINED} characters")
        chosen = _route_for(live, found, content)
        return JSONResponse(
            {
                "source": chosen.settings.source,
                "target": chosen.settings.target,
                "translation": chosen.translate(content, lambda *_: None),
                "sentences": [asdict(sentence) for sentence in chosen.trace(content)],
                "fault": live.fault,
                "read_only": access.why_not_writable,
                "needs_token": bool(access.token),
            }
        )

    def add_term(live: Live, found: Parameters) -> Response:
        optional = (text(found, name, "") for name in ("pos", "class"))
        term = Term(text(found, "source"), text(found, "target"), *optional)
        tables = _route_for(live, found, term.source).stages[0].tables
        return JSONResponse({"saved": save_term(_folder(live), term, tables).name})

    def add_case(live: Live, found: Parameters) -> Response:
        path = save_case(_folder(live), text(found, "source"), text(found, "right"))
        return JSONResponse({"saved": path.name})

    both = ["GET", "POST"]
    return Starlette(
        routes=[
            *(route(path, _asset(*asset), ["GET"]) for path, asset in _PAGE.items()),
            route("/translate", protocols.translate, both),
            route("/languages", protocols.languages, both),
            route("/detect", protocols.detect_language, both),
            route("/listPairs", protocols.list_pairs, both),
            route("/health", protocols.health, ["GET"]),
            route("/page/explain", explain, ["POST"], access.check_page),
            route("/page/term", add_term, ["POST"], access.check_write),
            route("/page/case", add_case, ["POST"], access.check_write),
        ]
    )


def _asset(name: str, media_type: str) -> Handler:
    content = (Path(__file__).parent / "page" / name).read_bytes()
    return lambda live, found: Response(content, media_type=media_type)


def _route_for(live: Live, found: Parameters, content: str) -> TranslationRoute:
    source = text(found, "language", "") or detect(content) or "ja"
    return live.route(source, DEFAULT_TARGET.get(source, source))


def _folder(live: Live) -> Path:
    if live.folder is None:
        raise Refusal(403, "saving is off")
    return live.folder
