"""What the page asks of a case. Each runs in a worker, and leaves nothing behind."""

import base64
import io
import zipfile
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

import msgspec

from rf_exposure.api import REPORT_FORMATS, evaluate, files_of_case
from rf_exposure.case.document.editing import edited
from rf_exposure.case.document.nodes import Node, Pairs, as_typed
from rf_exposure.evaluation.results import Results
from rf_exposure.findings import Finding, InputError, Place, refusal
from rf_exposure.report.documents import wording_of
from rf_exposure.report.sections.conclusion.conditions import conditions_grid
from rf_exposure.report.sections.conclusion.statement import conclusion
from rf_exposure.report.sections.conclusion.uses import uses
from rf_exposure.report.sections.summary import summary
from rf_exposure.report.writers.template_files import load_templates
from rf_exposure.web.rendering import page
from rf_exposure.web.work import SentFiles, Setup, Work, bare_name, case_of, nodes_of, path_of

_MOST_FINDINGS = 50
_MOST_PAGES_SHOWN = 30
_PREVIEW_SCALE = 1.6  # pixels for each point


@dataclass(frozen=True)
class Download:
    name: str
    content: bytes


def _cure(finding: Finding) -> str:
    """That of the command line, except where the page has a control for it."""
    if finding.waived or finding.code == "unsettled":
        return ""
    if finding.severity == "error" and finding.place.field == "rules" and not finding.cure.startswith("Did you mean"):
        return "Tick a market on the form."
    return finding.cure


def _told(findings: Sequence[Finding], work: Work) -> list[dict[str, Any]]:
    """For the page. A finding's `line` is one of the case's text, and `where` names any other place."""
    told = []
    alike: dict[tuple[str, str], list[dict[str, Any]]] = {}
    for finding in findings:
        place = finding.place
        in_the_case = place.file == bare_name(work.name)
        where = "" if in_the_case else " ".join(filter(None, (PurePath(place.file).name, place.cell)))
        one = {
            "severity": finding.severity,
            "problem": finding.problem,
            "code": finding.code,
            "cure": _cure(finding),
            "path": path_of(finding, work),
            "line": place.line if in_the_case else None,
            "where": where,
        }
        told.append(one)
        alike.setdefault((where, finding.problem), []).append(one)
    for group in alike.values():
        for one in group:
            one.update(times=len(group), is_the_first=one is group[0])
    return told


def _fits_the_form(tree: Any) -> bool:
    """The form has a place for each of these only in this shape."""

    def are_mappings(items: Any) -> bool:
        return isinstance(items, list) and all(isinstance(item, dict) for item in items)

    transmitters = tree.get("transmitters", [])
    if not are_mappings([tree.get("device", {}), tree.get("report", {})]) or not are_mappings(transmitters):
        return False
    return all(are_mappings(transmitter.get("modes", [])) for transmitter in transmitters)


def _tree_of(root: Node) -> Any:
    tree = as_typed(root)
    return tree if isinstance(root, Pairs) and _fits_the_form(tree) else None


def _verdict_page(results: Results, work: Work, setup: Setup) -> str:
    say = wording_of(results, load_templates(setup.templates)).catalogue()
    findings = _told(results.findings[:_MOST_FINDINGS], work)
    return page(
        "verdict.html",
        summary=summary(results, say),
        statements=[conclusion(assessment, results.case, say) for assessment in results.assessments],
        conditions=conditions_grid(uses(results), say),
        findings=findings,
        more=len(results.findings) - len(findings),
    )


def check(work: Work, setup: Setup) -> dict[str, Any]:
    """The case's text and values after an edit, with its verdict or else its errors."""
    layout_kept = True
    if work.tree is not None:
        text, layout_kept = edited(work.text, work.tree)
        work = msgspec.structs.replace(work, text=text)
    files = SentFiles(work.files)
    answer = {"text": work.text, "layout_kept": layout_kept, "tree": None, "verdict": None, "errors": []}
    try:
        root = nodes_of(work)
        answer["tree"] = _tree_of(root)
        results = evaluate(case_of(work, root, files, setup))
    except InputError as error:
        errors = _told(error.errors, work)
        html = page("errors.html", findings=errors)
        return {**answer, "errors": errors, "files_named": list(files.asked_as), "html": html}
    answer["files_named"] = list(files.asked_as)
    transmitters = [transmitter.name for transmitter in results.case.transmitters]
    html = _verdict_page(results, work, setup)
    return {**answer, "verdict": str(results.verdict), "transmitters": transmitters, "html": html}


def _results(work: Work, setup: Setup) -> Results:
    return evaluate(case_of(work, nodes_of(work), SentFiles(work.files), setup))


def _data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def plot(work: Work, setup: Setup) -> dict[str, str]:
    """The margin plot of the report's first page, or nothing if no result has a figure."""
    from rf_exposure.report.plots.choice import charts
    from rf_exposure.report.plots.drawing.images import draw

    results = _results(work, setup)
    wanted = charts(results, wording_of(results, load_templates(setup.templates)).catalogue(), only_summary=True)
    if not wanted:
        return {}
    drawn = draw(wanted, "html", results.case.lab.fonts)
    return {"url": _data_url("image/svg+xml", drawn["summary"]), "caption": wanted["summary"].caption}


def _reports(work: Work, setup: Setup) -> dict[str, bytes]:
    """By file name: one, or one for each market."""
    if work.format not in REPORT_FORMATS:
        raise refusal("unknown-name", "That is not a format of the report.", Place())
    made = files_of_case(_results(work, setup), [work.format], load_templates(setup.templates), split=False)
    stem = PurePath(bare_name(work.name)).stem
    return {f"{stem}.{extension}": content for extension, content in made.items() if extension != "json"}


def report(work: Work, setup: Setup) -> Download:
    reports = _reports(work, setup)
    if len(reports) == 1:
        return Download(*reports.popitem())
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, own in reports.items():
            archive.writestr(name, own)
    return Download(f"{PurePath(bare_name(work.name)).stem}.{work.format}.zip", content.getvalue())


def _picture_of(pdf_page: Any) -> str:
    content = io.BytesIO()
    pdf_page.render(scale=_PREVIEW_SCALE).to_pil().save(content, "PNG", compress_level=1)
    return _data_url("image/png", content.getvalue())


def preview(work: Work, setup: Setup) -> dict[str, str]:
    """The PDF's own pages as pictures, which every browser can show."""
    import pypdfium2

    documents = []
    for name, content in _reports(msgspec.structs.replace(work, format="pdf"), setup).items():
        with closing(pypdfium2.PdfDocument(content)) as pdf:
            pictures = [_picture_of(pdf[index]) for index in range(min(len(pdf), _MOST_PAGES_SHOWN))]
            documents.append({"name": name, "pictures": pictures, "count": len(pdf)})
    return {"html": page("preview.html", documents=documents)}
