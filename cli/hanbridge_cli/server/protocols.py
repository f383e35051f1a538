"""LibreTranslate, Apertium APy and XUnity, each with its own answers and errors."""

import logging
from collections.abc import Callable
from http import HTTPStatus
from typing import Any

from starlette.responses import JSONResponse, PlainTextResponse, Response

from hanbridge.documents.document import translate_document
from hanbridge.documents.job import Job
from hanbridge.languages import DEFAULT_TARGET, detect, language
from hanbridge.route import ROUTES
from hanbridge_cli.server.live import Live
from hanbridge_cli.server.requests import Refusal, text

Parameters = dict[str, Any]
Handler = Callable[[Live, Parameters], Response]
_log = logging.getLogger("hanbridge")
_APY_CODES = {"ja": "jpn", "ko": "kor", "zh": "zho"}


def _translate(live: Live, source: str, target: str, content: str, format: str = "text") -> str:
    target = language(target)
    if source.lower() == "auto":
        detected = detect(content)
        if detected in (None, target):
            return content
        source = str(detected)
    job = Job(live.route(language(source), target), "request", _log.warning)
    return translate_document(content, format, job)


def _detection(content: str) -> dict[str, Any]:
    detected = detect(content)
    return {"confidence": 90.0 if detected else 0.0, "language": detected or "en"}


def translate(live: Live, found: Parameters) -> Response:
    """The three share one path; the names of their parameters tell them apart."""
    return {"apy": _apy, "xunity": _xunity, "libre": _libre}[_protocol(found)](live, found)


def _protocol(found: Parameters) -> str:
    if "langpair" in found:
        return "apy"
    return "xunity" if "q" not in found and found.keys() & {"text", "from", "to"} else "libre"


def error(found: Parameters, status: int, message: str) -> Response:
    if _protocol(found) == "xunity":
        return PlainTextResponse(message, status)
    if _protocol(found) == "libre":
        return JSONResponse({"error": message}, status)
    phrase = HTTPStatus(status).phrase
    return JSONResponse(
        {"status": "error", "code": status, "message": phrase, "explanation": message}, status
    )


def _libre(live: Live, found: Parameters) -> Response:
    many = isinstance(found.get("q"), list)
    contents = [text({"q": q}, "q") for q in found["q"]] if many else [text(found, "q")]
    source, target = text(found, "source"), text(found, "target")
    format = found.get("format") or "text"
    if format not in ("text", "html"):
        raise Refusal(400, f"{format} format is not supported")
    alternatives = str(found.get("alternatives") or 0)
    if not alternatives.isdecimal():
        raise Refusal(400, "alternatives must be a whole number")
    answer: dict[str, list[Any]] = {
        "translatedText": [_translate(live, source, target, q, format) for q in contents]
    }
    if source.lower() == "auto":
        answer["detectedLanguage"] = [_detection(q) for q in contents]
    if alternatives.strip("0"):
        answer["alternatives"] = [[] for _ in contents]  # the tables give one translation
    return JSONResponse(answer if many else {key: value[0] for key, value in answer.items()})


def _apy(live: Live, found: Parameters) -> Response:
    source, bar, target = text(found, "langpair").partition("|")
    if not bar:
        raise Refusal(400, "langpair must be like ja|ko")
    return _envelope({"translatedText": _translate(live, source, target, text(found, "q"))})


def _envelope(data: Any) -> Response:
    return JSONResponse({"responseData": data, "responseDetails": None, "responseStatus": 200})


def _xunity(live: Live, found: Parameters) -> Response:
    content = text(found, "text")
    target = text(found, "to", DEFAULT_TARGET[detect(content) or "ja"])
    return PlainTextResponse(_translate(live, text(found, "from", "auto"), target, content))


def languages(live: Live, found: Parameters) -> Response:
    chinese = ["zh", "zh-Hans", "zh-Hant"]
    return JSONResponse(
        [
            {"code": "ja", "name": "Japanese", "targets": ["ko", *chinese]},
            {"code": "ko", "name": "Korean", "targets": chinese},
            {"code": "zh", "name": "Chinese", "targets": []},
            {"code": "zh-Hans", "name": "Chinese (simplified)", "targets": []},
            {"code": "zh-Hant", "name": "Chinese (traditional)", "targets": []},
        ]
    )


def list_pairs(live: Live, found: Parameters) -> Response:
    return _envelope(
        [{"sourceLanguage": _APY_CODES[a], "targetLanguage": _APY_CODES[b]} for a, b in ROUTES]
    )


def detect_language(live: Live, found: Parameters) -> Response:
    return JSONResponse([_detection(text(found, "q"))])


def health(live: Live, found: Parameters) -> Response:
    live.refresh()
    return JSONResponse({"status": "ok", "tables": "broken" if live.fault else "ok"})
