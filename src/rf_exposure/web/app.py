"""The server's addresses. It keeps nothing between requests: the work is in the browser."""

import io
from collections.abc import Callable
from dataclasses import asdict
from typing import Any

import msgspec
from flask import Flask, Response, abort, request, send_file
from werkzeug.exceptions import HTTPException

from rf_exposure.case.document.problems import GAP, MAX_DOCUMENT_BYTES
from rf_exposure.findings import InputError, MachineError
from rf_exposure.model.case import DEFAULT_RULES
from rf_exposure.report.writers.fonts import font_files
from rf_exposure.rules import registry
from rf_exposure.version import __version__
from rf_exposure.web import dropped, tasks
from rf_exposure.web.form import form
from rf_exposure.web.guard import guard
from rf_exposure.web.pool import Pool, TooSlow
from rf_exposure.web.rendering import page
from rf_exposure.web.work import Dropped, Setup, Work

# The largest file that is read, in base 64, with room for its case.
MAX_REQUEST_BYTES = MAX_DOCUMENT_BYTES * 4 // 3 + 10_000_000


def _json(value: object, status: int = 200) -> Response:
    return Response(msgspec.json.encode(value), status, mimetype="application/json")


def _workbench(setup: Setup) -> str:
    fields = form()
    for_scripts = {
        "columns": [asdict(column) for column in fields["columns"]],
        "starters": fields["starters"],
        "defaultRules": DEFAULT_RULES,
        "aliases": registry.aliases(),
        "gap": GAP,
        "mostBytes": MAX_DOCUMENT_BYTES,
    }
    lab_name = setup.lab.name if setup.lab else ""
    return page("workbench.html", **fields, for_scripts=for_scripts, lab_name=lab_name, version=__version__)


def _add_error_answers(app: Flask) -> None:
    @app.errorhandler(InputError)
    def bad_input(error: InputError) -> Response:
        return _json({"error": " ".join(finding.message for finding in error.errors)}, 422)

    @app.errorhandler(MachineError)
    def machine_at_fault(error: MachineError) -> Response:
        return _json({"error": str(error)}, 500)

    @app.errorhandler(TooSlow)
    def too_slow(error: TooSlow) -> Response:
        return _json({"error": str(error)}, 503)

    @app.errorhandler(HTTPException)
    def bad_request(error: HTTPException) -> Response:
        return _json({"error": error.description}, error.code or 400)


def make_app(setup: Setup, quick: Pool, slow: Pool, token: str | None = None) -> Flask:
    """Verdicts have the `quick` workers to themselves, so that they never wait behind a report."""
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = MAX_REQUEST_BYTES
    guard(app, token)
    _add_error_answers(app)
    workbench = _workbench(setup)
    routes: dict[str, tuple[Pool, Callable[..., Any], type[Work | Dropped]]] = {
        "check": (quick, tasks.check, Work),
        "plot": (quick, tasks.plot, Work),
        "open": (quick, dropped.open_case, Dropped),
        "read": (slow, dropped.read, Dropped),
        "preview": (slow, tasks.preview, Work),
        "report": (slow, tasks.report, Work),
    }

    @app.get("/")
    def the_page() -> str:
        return workbench

    @app.get("/fonts/<any(text, 'text-bold'):name>.ttf")
    def font(name: str) -> Response:
        return send_file(font_files()[name], "font/ttf")

    @app.post(f"/<any({', '.join(routes)}):name>")
    def run(name: str) -> Response:
        pool, task, shape = routes[name]
        if not request.is_json:
            abort(415, "Send JSON.")
        try:
            sent = msgspec.json.decode(request.get_data(cache=False), type=shape)
        except (msgspec.MsgspecError, UnicodeError, RecursionError) as error:
            abort(400, f"The request cannot be read: {error}.")
        answer = pool.run(task, sent, setup)
        if isinstance(answer, tasks.Download):
            return send_file(io.BytesIO(answer.content), as_attachment=True, download_name=answer.name)
        return _json(answer)

    return app
