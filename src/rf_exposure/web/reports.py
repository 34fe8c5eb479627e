"""The report of a case, as a download or as pictures of its pages. Each function runs in a worker."""

import io
from contextlib import closing
from pathlib import PurePath
from typing import Any

from flask import Flask

from rf_exposure.api import REPORT_FORMATS, evaluate, files_of_case
from rf_exposure.evaluation.results import Results
from rf_exposure.findings import Place, refusal
from rf_exposure.report.writers.template_files import load_templates
from rf_exposure.web.issuing.signatories import refuse_signatures_as_pictures
from rf_exposure.web.jobs.bundle import zipped
from rf_exposure.web.jobs.names import safe_name
from rf_exposure.web.rendering import data_url, page
from rf_exposure.web.routing import Server, add_task
from rf_exposure.web.work import Download, Setup, Work, bare_name, case_of, files_of, nodes_of

_MOST_PAGES_SHOWN = 30
_PREVIEW_SCALE = 1.6  # pixels for each point


def documents_of(results: Results, format_name: str, case_name: str, setup: Setup) -> dict[str, bytes]:
    """Makes the report, or one for each market, by file name. A report is named by its number if it has one."""
    if format_name not in REPORT_FORMATS:
        raise refusal("unknown-name", "That is not a format of the report.", Place())
    made = files_of_case(results, [format_name], load_templates(setup.templates), split=False)
    del made["json"]
    settings = results.case.report
    named = {}
    for ending, content in made.items():
        market_id = ending.partition(".")[0]
        number = settings.numbers.get(market_id, settings.number)
        named[f"{safe_name(number, PurePath(bare_name(case_name)).stem)}.{ending}"] = content
    return named


def one_download(documents: dict[str, bytes], stem: str, format_name: str) -> Download:
    """Gives a single document as it is, and several in a zip file."""
    if len(documents) == 1:
        return Download(*next(iter(documents.items())))
    return Download(f"{safe_name(stem, 'report')}.{format_name}.zip", zipped(documents))


def _not_issued(work: Work, setup: Setup) -> Results:
    """Evaluates a case for a report that is not issued, and so bears no signature."""
    case = case_of(work, nodes_of(work), files_of(work, setup), setup)
    refuse_signatures_as_pictures(case, setup)
    return evaluate(case.without_signatures())


def report(work: Work, setup: Setup) -> Download:
    """Gives the report in the format that is asked for, with its signatures blank."""
    results = _not_issued(work, setup)
    stem = results.case.report.number or PurePath(bare_name(work.name)).stem
    return one_download(documents_of(results, work.format, work.name, setup), stem, work.format)


def _picture_of(pdf_page: Any) -> str:
    content = io.BytesIO()
    pdf_page.render(scale=_PREVIEW_SCALE).to_pil().save(content, "PNG", compress_level=1)
    return data_url("image/png", content.getvalue())


def preview(work: Work, setup: Setup) -> dict[str, str]:
    """Gives the PDF's own pages as pictures, which every browser can show."""
    import pypdfium2

    documents = []
    for name, content in documents_of(_not_issued(work, setup), "pdf", work.name, setup).items():
        with closing(pypdfium2.PdfDocument(content)) as pdf:
            pictures = [_picture_of(pdf[index]) for index in range(min(len(pdf), _MOST_PAGES_SHOWN))]
            documents.append({"name": name, "pictures": pictures, "count": len(pdf)})
    return {"html": page("preview.html", documents=documents)}


def add_routes(app: Flask, server: Server) -> None:
    """Adds the addresses of these tasks."""
    add_task(app, "/preview", server.slow, preview, Work, server.setup)
    add_task(app, "/report", server.slow, report, Work, server.setup)
