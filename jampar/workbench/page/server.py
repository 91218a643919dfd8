"""Serves the page on loopback. Any site in the same browser can send it requests, so it trusts none of them."""

import logging
import re
import socket
from pathlib import Path

from flask import Flask, Request, Response, abort, request
from werkzeug.exceptions import HTTPException
from werkzeug.serving import BaseWSGIServer, make_server

from jampar.charset.files import read_text
from jampar.documents import KINDS
from jampar.errors import JamparError
from jampar.formats.html import STYLE_SHEET
from jampar.formats.svg import WIDTH
from jampar.workbench.page.answers import MAX_MEGABYTES, TOO_LARGE, Bench, complaint, decoded
from jampar.workbench.page.corrections import Edit
from jampar.workbench.page.paths import TRANSLATIONS, Json, View

LOOPBACK = "127.0.0.1"
MAX_REQUEST_BYTES = 256 * 1024
MAX_PATHS = 50
_MAX_PIXELS = 100_000

# Any port will do, so that a tunnel works. A name that only resolves to loopback will not.
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?")
_SURROGATE = re.compile("[\ud800-\udfff]")
_HERE = Path(__file__).parent
_ASSETS = {
    "/": (_HERE / "index.html", "text/html"),
    **{f"/{path.name}": (path, "text/javascript") for path in _HERE.glob("*.js")},
    "/page.css": (_HERE / "page.css", "text/css"),
    "/japanese.tsv": (TRANSLATIONS, "text/tab-separated-values"),
    "/paths.css": (STYLE_SHEET, "text/css"),
}
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class _Request(Request):
    @property  # type: ignore[misc]
    def max_content_length(self) -> int:  # type: ignore[override]
        return MAX_MEGABYTES << 20 if self.path == "/decode" else MAX_REQUEST_BYTES


def create_app(bench: Bench) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.request_class = _Request
    assets = {route: (read_text(path), kind) for route, (path, kind) in _ASSETS.items()}

    def asset() -> Response:
        text, kind = assets[request.path]
        return Response(text, mimetype=kind)

    for route in assets:
        app.add_url_rule(route, view_func=asset)
    app.add_url_rule("/parse", "parse", lambda: bench.answer(**_parse_question()), methods=["POST"])
    app.add_url_rule("/find", "find", lambda: bench.find(**_texts("pattern", "corpus")), methods=["POST"])
    app.add_url_rule("/decode", "decode", _decode, methods=["POST"])
    app.add_url_rule("/glosses", "glosses", lambda: bench.glosses(**_texts()), methods=["POST"])
    app.before_request(_refuse_strangers)
    app.after_request(_with_headers)
    app.register_error_handler(JamparError, lambda error: (complaint(error), 422))
    app.register_error_handler(HTTPException, _refusal)
    return app


def listening(app: Flask, port: int) -> BaseWSGIServer:
    """A server that is bound but not yet running. Port 0 takes any that is free."""
    logging.getLogger("werkzeug").setLevel(logging.WARNING)
    try:  # werkzeug would exit the process if it could not bind
        bound = socket.create_server((LOOPBACK, port))
    except OSError as error:
        reason = str(error.strerror).partition(" (")[0]
        raise JamparError(f"cannot listen on port {port}: {reason}; choose another with --port") from None
    with bound:
        return make_server(LOOPBACK, bound.getsockname()[1], app, threaded=True, fd=bound.fileno())


def _refuse_strangers() -> None:
    host = request.headers.get("Host", "")
    if not _OWN_HOST.fullmatch(host):
        abort(403, f"this page answers only to {LOOPBACK} and localhost")
    if request.headers.get("Origin") not in (None, f"http://{host}"):
        abort(403, "this page answers no other site")


def _with_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response


def _refusal(error: HTTPException) -> tuple[Json, int]:
    boxes = f"the boxes come to over {MAX_REQUEST_BYTES // 1024} KB; give them as files, with -g and -u"
    too_large = TOO_LARGE if request.path == "/decode" else boxes
    return {"error": too_large if error.code == 413 else error.description}, error.code or 500


def _decode() -> Json:
    """The lines of the file in the request's body. Its name is only for messages."""
    if request.mimetype != "application/octet-stream":  # which no form can send
        abort(415, "a file must be sent as application/octet-stream")
    kind = request.args.get("kind") or None
    if kind not in (None, *KINDS):
        abort(400, f"kind must be one of {', '.join(KINDS)}")
    return decoded(request.get_data(), request.args.get("name", "the file"), kind)


def _body() -> Json:
    try:
        body = request.get_json()
    except RecursionError:
        body = None
    if not isinstance(body, dict):
        abort(400, "the request must be a JSON object")
    return body


def _texts(*names: str) -> Json:
    body = _body()
    texts = {name: body.get(name, "") for name in ("rules", "words", *names)}
    for name, value in texts.items():
        if not isinstance(value, str) or _SURROGATE.search(value):
            abort(400, f"{name} must be text")
    return texts


def _parse_question() -> Json:
    body = _body()
    view = View(_number(body, "width", WIDTH, _MAX_PIXELS), body.get("named") is True, body.get("language") == "ja")
    return {**_texts("text", "expect"), "n": _number(body, "n", 5, MAX_PATHS), "view": view, "edits": _edits(body)}


def _edits(body: Json) -> list[Edit]:
    try:
        edits = [Edit(**piece) for piece in body.get("pieces") or ()]
    except TypeError:
        edits = None
    if edits is None or any(list(map(type, edit)) != list(Edit.__annotations__.values()) for edit in edits):
        abort(400, f"pieces must be a list of objects with {', '.join(Edit._fields)}")
    return edits


def _number(body: Json, name: str, default: int, most: int) -> int:
    value = body.get(name, default)
    if type(value) is not int or not 1 <= value <= most:
        abort(400, f"{name} must be a whole number from 1 to {most:,}")
    return value
