"""The addresses of the lab's page."""

from collections.abc import Callable

from flask import Flask, Response, abort

from rf_exposure.case.document.problems import MAX_FILE_BYTES
from rf_exposure.findings import InputError
from rf_exposure.web.guard import is_private_connection
from rf_exposure.web.lab import confirming, entries, letterhead, showing, uploads
from rf_exposure.web.lab.profile import location_of
from rf_exposure.web.lab.saving import Proposal, save
from rf_exposure.web.rendering import page
from rf_exposure.web.routing import Server, Shape, add_task, answer_with, sent_as

_NOT_PRIVATE = (
    "A signing key is not sent over this connection, since others on the network could read it. "
    "Open this page as localhost on the server's own machine, or through a proxy on it that uses HTTPS."
)


def add_change(app: Flask, address: str, server: Server, propose: Callable[..., Proposal], shape: type[Shape]) -> None:
    """Adds an address whose request changes the profile, as `propose(sent, setup)` has it."""

    def change() -> Response:
        return answer_with(save(server.slow, propose, sent_as(shape), server.setup))

    app.add_url_rule(address, address, change, methods=["POST"])


def add_routes(app: Flask, server: Server) -> None:
    """Adds the page, and the addresses that it asks."""
    setup = server.setup

    @app.get("/lab")
    def lab_page() -> str:
        why_not = None
        try:
            location_of(setup)
        except InputError as error:
            why_not = error.errors[0]
        return page("lab.html", why_not=why_not, for_scripts={"mostBytes": MAX_FILE_BYTES})

    @app.post("/lab/settings")
    def lab_settings() -> Response:
        return answer_with(server.quick.run(showing.settings, setup))

    @app.post("/lab/checklist")
    def lab_checklist() -> Response:
        return answer_with(server.slow.run(confirming.checklist_pdf, setup))

    @app.post("/lab/may-send-key")  # only a POST tells by its origin that the browser uses TLS
    def lab_may_send_key() -> Response:
        if not is_private_connection():
            abort(403, _NOT_PRIVATE)
        return answer_with({})

    @app.post("/lab/file")
    def lab_file() -> Response:
        sent = sent_as(uploads.Upload)
        if sent.use == uploads.KEY and sent.content is not None and not is_private_connection():
            abort(403, _NOT_PRIVATE)
        return answer_with(save(server.slow, uploads.change_file, sent, setup))

    add_task(app, "/lab/picture", server.slow, letterhead.picture, letterhead.Letterhead, setup)
    add_change(app, "/lab/letterhead", server, letterhead.change_letterhead, letterhead.Letterhead)
    add_change(app, "/lab/signatory", server, entries.change_signatory, entries.Signatory)
    add_change(app, "/lab/judgement", server, entries.change_judgement, entries.Judgement)
    add_change(app, "/lab/remove", server, entries.remove, entries.Removal)
    add_change(app, "/lab/confirm", server, confirming.confirm, confirming.Check)
