"""The addresses of issuing. A passphrase goes from the request to a worker, and is kept nowhere."""

from contextlib import nullcontext
from pathlib import PurePath

import msgspec
from flask import Flask, Response, abort

from rf_exposure.findings import Place, refusal
from rf_exposure.web.guard import is_private_connection
from rf_exposure.web.issuing.guesses import Guesses
from rf_exposure.web.issuing.issue import Order, issue, plan
from rf_exposure.web.issuing.issued import issued_file, keep_issue
from rf_exposure.web.jobs.names import checked_job
from rf_exposure.web.jobs.store import Jobs
from rf_exposure.web.jobs.texts import text_of
from rf_exposure.web.reports import one_download
from rf_exposure.web.routing import Server, answer_with, sent_as
from rf_exposure.web.work import Download, Setup, Work

_NOT_PRIVATE = (
    "A passphrase is not taken over this connection, which is not encrypted. Issue the job on the server's own "
    "machine, at localhost, or reach the server through HTTPS."
)


class IssuedFile(msgspec.Struct):
    """One file of one of a job's issues."""

    job: str
    serial: int
    name: str


def _as_it_is_saved(work: Work, setup: Setup) -> Work:
    """Gives a job as its file has it. Raises InputError unless that is what the page shows."""
    if setup.folder is None:
        return work
    if not work.job:
        raise refusal("cannot-sign", "Only a job that is saved can be issued.", Place())
    text = Jobs(setup.folder).text(work.job)
    if text != text_of(work.text.encode()):
        problem = (
            "The job in the folder is not what this page shows, so nothing is issued. Somebody else may have edited it."
        )
        raise refusal("cannot-sign", problem, Place(), "Close this, and look at the job again.")
    return Work(name=work.job, text=text, job=work.job)


def add_routes(app: Flask, server: Server) -> None:
    """Adds the addresses of issuing. With no folder, an issued report is only downloaded."""
    setup, guesses = server.setup, Guesses()

    @app.post("/issue/plan")
    def plan_issue() -> Response:
        found = server.quick.run(plan, _as_it_is_saved(sent_as(Work), setup), setup)
        if found["signers"] and not is_private_connection():
            found["obstacles"].append(_NOT_PRIVATE)
        return answer_with(found)

    @app.post("/issue")
    def issue_report() -> Response:
        order = sent_as(Order)
        if order.passphrases and not is_private_connection():
            abort(403, _NOT_PRIVATE)
        order.work = work = _as_it_is_saved(order.work, setup)
        with guesses.one_more() if order.passphrases else nullcontext():
            record, pdfs = server.slow.run(issue, order, setup)
        if setup.folder is not None:
            keep_issue(setup.folder, work.job, work.text, record, pdfs)
        return answer_with(one_download(pdfs, record.number or PurePath(work.name).stem, "pdf"))

    @app.post("/issue/file")
    def download_issued() -> Response:
        asked = sent_as(IssuedFile)
        if setup.folder is None:
            abort(404, "This server keeps no jobs.")
        content = issued_file(setup.folder, checked_job(setup.folder, asked.job), asked.serial, asked.name)
        return answer_with(Download(asked.name, content))
