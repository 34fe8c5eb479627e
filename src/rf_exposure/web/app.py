"""The server's page, its answers to errors, and the parts that add their own addresses."""

import hashlib
import os
from dataclasses import asdict
from pathlib import Path

from flask import Flask, Response, send_file
from werkzeug.exceptions import HTTPException

from rf_exposure.case.document.problems import GAP, MAX_DOCUMENT_BYTES
from rf_exposure.findings import InputError, MachineError
from rf_exposure.model.case import DEFAULT_RULES
from rf_exposure.report.writers.fonts import font_files
from rf_exposure.rules import registry
from rf_exposure.version import __version__
from rf_exposure.web import reports
from rf_exposure.web.editor import checking
from rf_exposure.web.editor.form import form
from rf_exposure.web.guard import guard
from rf_exposure.web.issuing import routes as issuing
from rf_exposure.web.jobs import routes as jobs
from rf_exposure.web.lab import routes as lab_routes
from rf_exposure.web.reading import routes as reading_routes
from rf_exposure.web.rendering import page
from rf_exposure.web.routing import Server, answer_with
from rf_exposure.web.work import Setup
from rf_exposure.workers.pool import Pool, TooSlow

# The largest file that is read, in base 64, with room for its case.
MAX_REQUEST_BYTES = MAX_DOCUMENT_BYTES * 4 // 3 + 10_000_000


def _mark_of(folder: Path | None) -> str:
    """Tells one folder of jobs from another that is served at the same address, without giving its path away."""
    if folder is None:
        return ""
    return hashlib.sha256(os.fsencode(folder)).hexdigest()[:12]


def _workbench(setup: Setup) -> str:
    fields = form()
    for_scripts = {
        "columns": [asdict(column) for column in fields["columns"]],
        "starters": fields["starters"],
        "defaultRules": DEFAULT_RULES,
        "aliases": registry.aliases(),
        "gap": GAP,
        "mostBytes": MAX_DOCUMENT_BYTES,
        "folder": _mark_of(setup.folder),
    }
    lab_name = setup.lab.name if setup.lab else ""
    return page(
        "workbench.html", **fields, for_scripts=for_scripts, lab_name=lab_name, folder=setup.folder, version=__version__
    )


def _add_error_answers(app: Flask) -> None:
    @app.errorhandler(InputError)
    def bad_input(error: InputError) -> Response:
        return answer_with({"error": " ".join(finding.message for finding in error.errors)}, 422)

    @app.errorhandler(MachineError)
    def machine_at_fault(error: MachineError) -> Response:
        return answer_with({"error": str(error)}, 500)

    @app.errorhandler(TooSlow)
    def too_slow(error: TooSlow) -> Response:
        return answer_with({"error": str(error)}, 503)

    @app.errorhandler(HTTPException)
    def bad_request(error: HTTPException) -> Response:
        return answer_with({"error": error.description}, error.code or 400)


def make_app(setup: Setup, quick: Pool, slow: Pool, token: str | None = None) -> Flask:
    """Puts the server together. With a `token`, it answers only those who show it."""
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = MAX_REQUEST_BYTES
    guard(app, token)
    _add_error_answers(app)
    workbench = _workbench(setup)
    server = Server(setup, quick, slow)

    @app.get("/")
    def the_page() -> str:
        return workbench

    @app.get("/fonts/<any(text, 'text-bold'):name>.ttf")
    def font(name: str) -> Response:
        return send_file(font_files()[name], "font/ttf")

    checking.add_routes(app, server)
    lab_routes.add_routes(app, server)
    reading_routes.add_routes(app, server)
    reports.add_routes(app, server)
    jobs.add_routes(app, server)
    issuing.add_routes(app, server)
    return app
