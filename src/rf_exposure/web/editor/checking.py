"""What the page asks of a case. Each runs in a worker, and leaves nothing behind."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import Any

import msgspec
from flask import Flask

from rf_exposure.api import evaluate
from rf_exposure.case.document.editing import edited
from rf_exposure.case.document.files import Files
from rf_exposure.case.document.nodes import Node, Pairs, as_typed
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.loader import lab_node
from rf_exposure.case.tables.answering import Answering
from rf_exposure.evaluation.questions import OPEN_QUESTION
from rf_exposure.evaluation.results import Results
from rf_exposure.evaluation.settling import advice
from rf_exposure.findings import Finding, InputError, Place
from rf_exposure.report.documents import wording_of
from rf_exposure.report.sections.conclusion.conditions import conditions_grid
from rf_exposure.report.sections.conclusion.points import points_of_each
from rf_exposure.report.sections.conclusion.statement import conclusion
from rf_exposure.report.sections.conclusion.uses import uses
from rf_exposure.report.sections.summary import summary
from rf_exposure.report.writers.template_files import load_templates
from rf_exposure.web import examples
from rf_exposure.web.editor import judgements, words
from rf_exposure.web.editor.plot import as_svg
from rf_exposure.web.editor.rows import for_the_grid
from rf_exposure.web.editor.writing_in import written_in
from rf_exposure.web.rendering import data_url, page
from rf_exposure.web.routing import Server, add_task
from rf_exposure.web.work import Setup, Work, bare_name, case_of, files_of, nodes_of, path_of, results_of

_MOST_FINDINGS = 50


class Answered(msgspec.Struct):
    """A case, and the user's answer to one of its questions. With no answer, the question is open again."""

    work: Work
    question: str
    answer: str


def _told(findings: Sequence[Finding], work: Work) -> list[dict[str, Any]]:
    """Words findings for the page. A `line` is one of the case's text, and `where` names any other place."""
    told = []
    alike: dict[tuple[str, str], list[dict[str, Any]]] = {}
    for finding in findings:
        place = finding.place
        in_the_case = place.file == bare_name(work.name)
        where = "" if in_the_case else " ".join(filter(None, (PurePath(place.file).name, place.cell)))
        one = {
            "severity": finding.severity,
            "problem": words.problem_of(finding),
            "code": finding.code,
            "cure": words.cure_of(finding),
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
    """Whether the device, the report, the transmitters and their modes have the shapes that the form can show."""

    def are_mappings(items: Any) -> bool:
        return isinstance(items, list) and all(isinstance(item, dict) for item in items)

    transmitters = tree.get("transmitters", [])
    if not are_mappings([tree.get("device", {}), tree.get("report", {})]) or not are_mappings(transmitters):
        return False
    return all(are_mappings(transmitter.get("modes", [])) for transmitter in transmitters)


def _tree_of(root: Node) -> Any:
    tree = as_typed(root)
    return tree if isinstance(root, Pairs) and _fits_the_form(tree) else None


def _findings_to_list(results: Results) -> list[Finding]:
    """Leaves out the questions and the advice on what would settle a verdict, for which the page has controls."""
    lines_to_paste = advice(results.case, results.assessments)
    others = [finding for finding in results.findings if finding.code != OPEN_QUESTION]
    return [replace(finding, cure=finding.cure.removesuffix(lines_to_paste).strip()) for finding in others]


def _verdict_page(results: Results, example_count: int, work: Work, setup: Setup) -> str:
    say = wording_of(results, load_templates(setup.templates)).catalogue()
    others = _findings_to_list(results)
    findings = _told(others[:_MOST_FINDINGS], work)
    with_points = zip(results.assessments, points_of_each(results), strict=True)
    return page(
        "verdict.html",
        summary=summary(results, say),
        statements=[conclusion(assessment, points, results.case, say) for assessment, points in with_points],
        conditions=conditions_grid(uses(results), say),
        findings=findings,
        more=len(others) - len(findings),
        questions=results.questions,
        answered=[question for question in results.case.questions if question.answer is not None],
        offers=judgements.offers(results),
        missing_inputs=judgements.missing_inputs(results),
        example_count=example_count,
    )


def check(work: Work, setup: Setup) -> dict[str, Any]:
    """Applies an edit, and gives the case's text and values with its verdict, or else with its errors."""
    layout_kept = True
    if work.tree is not None:
        text, layout_kept = edited(work.text, work.tree)
        work = msgspec.structs.replace(work, text=text)
    files = files_of(work, setup)
    answer: dict[str, Any] = {
        "text": work.text,
        "layout_kept": layout_kept,
        "tree": None,
        "verdict": None,
        "errors": [],
    }
    example_count = 0
    try:
        root = nodes_of(work)
        answer["tree"] = _tree_of(root)
        example_count = len(examples.untouched(answer["tree"]))
        results = evaluate(case_of(work, root, files, setup))
    except InputError as error:
        errors = _told(error.errors, work)
        html = page("errors.html", findings=errors, example_count=example_count)
        return {**answer, "errors": errors, "files_named": list(files.asked_as), "html": html}
    answer["files_named"] = list(files.asked_as)
    transmitters = [transmitter.name for transmitter in results.case.transmitters]
    answer.update(for_the_grid(results, answer["tree"]))
    html = _verdict_page(results, example_count, work, setup)
    return {**answer, "verdict": str(results.verdict), "transmitters": transmitters, "html": html}


def answer(answered: Answered, setup: Setup) -> dict[str, Any]:
    """Gives the case's values with an answer recorded, and written into the rows if it is the last."""
    work, files = answered.work, files_of(answered.work, setup)
    root = nodes_of(work)
    questions = case_of(work, root, files, setup).questions
    lab = lab_node(root, setup.lab, Files() if setup.lab else files, Problems())
    answering = Answering.of(questions, root, lab, files)
    tree = as_typed(root)
    if not answered.answer:
        answering.reopen(tree, answered.question)
        return {"tree": tree}
    answering.record(tree, *answering.checked(answered.question, answered.answer, Place(bare_name(work.name))))

    def evaluated(values: dict[str, Any]) -> Results:
        return results_of(msgspec.structs.replace(work, text=edited(work.text, values)[0]), setup)

    return {"tree": written_in(tree, evaluated)}


def plot(work: Work, setup: Setup) -> dict[str, str]:
    """Draws the margins of the report's first page, or nothing if there is no figure to compare with another."""
    from rf_exposure.report.plots.margins import margins

    results = results_of(work, setup)
    chart = margins(results, wording_of(results, load_templates(setup.templates)).catalogue())
    if chart is None:
        return {}
    return {"url": data_url("image/svg+xml", as_svg(chart)), "caption": chart.caption}


def add_routes(app: Flask, server: Server) -> None:
    """Adds the addresses of these tasks."""
    add_task(app, "/check", server.quick, check, Work, server.setup)
    add_task(app, "/plot", server.quick, plot, Work, server.setup)
    add_task(app, "/answer", server.quick, answer, Answered, server.setup)
