"""The server, and what keeps everyone but this computer's own browser out of it."""

from __future__ import annotations

import threading
from typing import Any

from flask import Flask, Response, abort, g, request
from waitress import server
from werkzeug.exceptions import HTTPException

from auditor.submission import limits
from auditor.submission.problems import InputError
from auditor.text import Language, Text
from auditor.web import pages
from auditor.web.store import Store

_LOOPBACK = "127.0.0.1"
_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; "
    "form-action 'self'; frame-ancestors 'none'"
)
_REFUSALS = {
    403: Text(
        "Bu sayfa yalnız bu bilgisayardan ve kendi adresinden kullanılır.",
        "This page serves only this computer, at its own address.",
    ),
    404: Text("Böyle bir sayfa ya da proje yok.", "There is no such page or project."),
    413: Text(
        "Dosyalar çok büyük; en çok {most} MB yüklenir.", "The files are too large; at most {most} MB can be uploaded."
    ).format(most=limits.FILE_BYTES // limits.MEGABYTE),
    500: Text(
        "İç hata: sorun programda. Kayıtlı hiçbir şey kaybolmadı; ayrıntısı programın penceresinde.",
        "Internal error: the fault is in the program. Nothing that was saved is lost; its window has the details.",
    ),
}
_BAD_REQUEST = Text("İstek anlaşılamadı.", "The request was not understood.")


def create_app(store: Store, language: Language) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.config |= {
        "STORE": store,
        "MAX_CONTENT_LENGTH": limits.FILE_BYTES,
        "MAX_FORM_MEMORY_SIZE": 20 * limits.MEGABYTE,
    }
    app.register_blueprint(pages.PAGES)
    # An audit works its parts out when they are first asked for, which only one request may do at a time.
    turn = threading.Lock()

    @app.before_request
    def admit() -> None:
        chosen = request.args.get("lang") or request.cookies.get("lang")
        g.language = chosen if chosen in ("tr", "en") else language
        port = request.environ["SERVER_PORT"]
        own = {name + suffix for name in (_LOOPBACK, "localhost") for suffix in (f":{port}", *[""] * (port == "80"))}
        if request.headers.get("Host") not in own:
            abort(403)
        is_foreign = request.headers.get("Origin", f"http://{request.host}") != f"http://{request.host}"
        is_sent_by_another = request.headers.get("Sec-Fetch-Site", "none") not in ("same-origin", "none")
        if is_foreign or (request.method == "POST" and is_sent_by_another):
            abort(403)
        g.has_turn = turn.acquire()

    @app.teardown_request
    def release(_: object) -> None:
        if g.pop("has_turn", False):
            turn.release()

    @app.after_request
    def guard(response: Response) -> Response:
        response.headers.update({"Content-Security-Policy": _POLICY, "X-Content-Type-Options": "nosniff"})
        response.headers.update({"Referrer-Policy": "same-origin", "Cache-Control": "no-store"})
        if request.args.get("lang") in ("tr", "en"):
            response.set_cookie("lang", g.language, max_age=365 * 86400, samesite="Strict")
        return response

    @app.errorhandler(HTTPException)
    def refuse(error: HTTPException) -> tuple[str, int]:
        status = error.code or 500
        return pages.rendered("refusal.html", notice=_REFUSALS.get(status, _BAD_REQUEST)[g.language]), status

    @app.errorhandler(InputError)
    def list_problems(error: InputError) -> tuple[str, int]:
        return pages.rendered("refusal.html", errors=error.problems), 422

    return app


def create_server(store: Store, language: Language, port: int) -> Any:
    # Twice the limit, so that an upload a little too large gets our own page, in the user's language.
    return server.create_server(
        create_app(store, language), host=_LOOPBACK, port=port, max_request_body_size=2 * limits.FILE_BYTES
    )
