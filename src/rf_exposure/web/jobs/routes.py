"""The addresses of the jobs. A server with no folder has only the download of a case."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

import msgspec
from flask import Flask, Response

from rf_exposure.output import PARTIAL
from rf_exposure.web.issuing.issued import issues_of
from rf_exposure.web.jobs import revisions, versions
from rf_exposure.web.jobs.bundle import bundle
from rf_exposure.web.jobs.folder import WRITING
from rf_exposure.web.jobs.history import history
from rf_exposure.web.jobs.listing import Listing
from rf_exposure.web.jobs.names import checked_job
from rf_exposure.web.jobs.store import Jobs
from rf_exposure.web.jobs.texts import text_of
from rf_exposure.web.routing import Server, add_task, answer_with, sent_as
from rf_exposure.web.work import Work


class Asked(msgspec.Struct):
    """A job, and for some requests one of its versions, or how many of them the page has."""

    job: str
    version: str = ""
    skipped: Annotated[int, msgspec.Meta(ge=0)] = 0


class Edit(msgspec.Struct):
    """A job's `text`, the text that it is an edit of, and any files that are added with it."""

    job: str
    base: str
    text: str
    step: Annotated[str, msgspec.Meta(pattern=r"^[a-z0-9]{0,24}\Z")] = ""
    files: dict[str, bytes] = {}


def _remove_leftovers(folder: Path) -> None:
    """Removes the half-written copies that a killed server left beside the cases."""
    for path in folder.glob(f".{'[0-9a-f]' * 16}{PARTIAL}"):
        with suppress(OSError):
            path.unlink()


def _add_saving(app: Flask, jobs: Jobs) -> None:
    def opened(job: str) -> Response:
        with WRITING:
            content = jobs.content(job)
        text = text_of(content)
        issues = [{**msgspec.structs.asdict(one), "is_current": one.is_of(text)} for one in issues_of(jobs.folder, job)]
        return answer_with({"job": job, "text": text, "issues": issues})

    @app.post("/jobs/open")
    def open_job() -> Response:
        return opened(sent_as(Asked).job)

    @app.post("/jobs/new")
    def new_job() -> Response:
        work = sent_as(Work)
        if work.job:
            return opened(jobs.copy(work.job, work.text, as_revision=False))
        return opened(jobs.create(work.name, work.text, work.files))

    @app.post("/jobs/revise")
    def revise_job() -> Response:
        job = sent_as(Asked).job
        return opened(jobs.copy(job, jobs.text(job), as_revision=True))

    @app.post("/jobs/save")
    def save_job() -> Response:
        edit = sent_as(Edit)
        return answer_with(jobs.save(edit.job, edit.base, edit.text, edit.step, edit.files))


def _add_looking_back(app: Flask, jobs: Jobs, server: Server) -> None:
    @app.post("/jobs/versions")
    def list_versions() -> Response:
        asked = sent_as(Asked)
        return answer_with(server.quick.run(history, jobs.folder, checked_job(jobs.folder, asked.job), asked.skipped))

    @app.post("/jobs/version")
    def one_version() -> Response:
        asked = sent_as(Asked)
        content = versions.content_of(jobs.folder, checked_job(jobs.folder, asked.job), asked.version)
        return answer_with({"text": text_of(content)})

    add_task(app, "/jobs/changes", server.slow, revisions.changes, Work, server.setup)
    add_task(app, "/jobs/change-record", server.slow, revisions.change_record, Work, server.setup)


def add_routes(app: Flask, server: Server) -> None:
    """Adds the addresses of the jobs."""
    add_task(app, "/case", server.quick, bundle, Work, server.setup)
    folder = server.setup.folder
    if folder is None:
        return
    with WRITING:
        _remove_leftovers(folder)
    jobs, listing = Jobs(folder, server.setup.lab), Listing(folder, server.setup, server.slow)
    _add_saving(app, jobs)
    _add_looking_back(app, jobs, server)

    @app.get("/jobs")
    def list_jobs() -> Response:
        return answer_with({"jobs": listing.lines()})
