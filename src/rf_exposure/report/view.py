"""Works out everything that the templates print. They are given it as `doc`."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure.evaluation.results import Results
from rf_exposure.model import SECTIONS
from rf_exposure.report.layout.numbering import Numbering
from rf_exposure.report.sections.conclusion.facts import ConclusionFacts, conclusion_facts
from rf_exposure.report.sections.front import Closing, Front, closing, front, number_prefix
from rf_exposure.report.sections.inputs.facts import InputFacts, inputs
from rf_exposure.report.sections.limits.facts import RuleLimits, limits
from rf_exposure.report.sections.limits.legal_basis import legal_basis
from rf_exposure.report.sections.method import MethodFacts, method
from rf_exposure.report.sections.results.cover_sheet import Declaration, declarations
from rf_exposure.report.sections.results.facts import AssessmentFacts, assessment_facts
from rf_exposure.report.sections.results.shown import has_one_result, shown_rows
from rf_exposure.report.sections.setup import Setup, setup
from rf_exposure.report.sections.simultaneous import Simultaneous, simultaneous
from rf_exposure.report.sections.summary import Summary, summary
from rf_exposure.wording.catalogue import Catalogue, Wording


@dataclass(frozen=True)
class Section:
    """A numbered section of the report. Its template is `key`.html."""

    key: str
    number: str
    heading: str


@dataclass(frozen=True)
class Document:
    """One report. `sections` are those that it has, in order. Each of the other parts says which template it is for."""

    prefix: str
    sections: Sequence[Section]
    front: Front
    summary: Summary
    limits: Sequence[RuleLimits]
    method: MethodFacts
    inputs: InputFacts
    setup: Setup
    results: Sequence[AssessmentFacts]
    simultaneous: Simultaneous
    conclusion: ConclusionFacts
    closing: Closing
    legal_basis: str = ""  # for limits.html
    declarations: Sequence[Declaration] = ()
    brief: bool = False  # it has one result only, and is set closer


def _sections(
    results: Results, last: Closing, assessments: Sequence[AssessmentFacts], numbering: Numbering, say: Catalogue
) -> list[Section]:
    """The sections that this report has, numbered in order."""
    case = results.case
    absent = {
        "details": not case.report.standalone,
        "simultaneous": len(case.transmitters) < 2,
        "setup": not (case.report.equipment or case.report.figures),
        "cover_sheet": not any(one.cover_sheet for one in assessments),
        "notes": not (case.report.notes or last.waived),
    }
    keys = [key for key in SECTIONS if not absent.get(key)]
    return [
        Section(key, numbering.of(index), case.report.headings.get(key, say(f"headings.{key}")))
        for index, key in enumerate(keys, 1)
    ]


def document_of(results: Results, date: datetime.date | None, wording: Wording) -> Document:
    """Works out every part of a report from the results."""
    say = wording.catalogue()
    numbering = Numbering(number_prefix(results.case))
    shown = [shown_rows(assessment, results.case.report.rows == "worst") for assessment in results.assessments]
    assessments = assessment_facts(results, shown, say)
    examples = [one.worked for one in assessments if one.worked is not None]
    how = method(results.assessments, examples, results.case.report.compact, numbering, say)
    last = closing(results, wording)
    return Document(
        prefix=numbering.prefix,
        sections=_sections(results, last, assessments, numbering, say),
        front=front(results, date, say),
        summary=summary(results, say),
        limits=limits(results, how.formulas, say),
        method=how,
        inputs=inputs(results, shown, say),
        setup=setup(results.case.report, say),
        results=assessments,
        simultaneous=simultaneous(results, say),
        conclusion=conclusion_facts(results, wording),
        closing=last,
        legal_basis=legal_basis(results, say),
        declarations=declarations(results, say),
        brief=has_one_result(results),
    )
