"""Evaluates a whole case: its assessments, and its findings with the waivers applied."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from rf_exposure.evaluation.assess import assess
from rf_exposure.evaluation.findings.concerns import Concern, after_waivers
from rf_exposure.evaluation.findings.review import review
from rf_exposure.evaluation.findings.unused import unused_inputs
from rf_exposure.evaluation.findings.verdicts import verdict_findings
from rf_exposure.evaluation.numbering import numbered
from rf_exposure.evaluation.questions import ask, with_questions_asked
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.evaluation.settling import advice, settlement_of
from rf_exposure.model import Case
from rf_exposure.rules.confirmations import confirmed_ids
from rf_exposure.rules.selection import Scope, scopes

_WORST_FIRST = ("error", "warning", "note")


def _assessed(scope: Scope, confirmed: Collection[str]) -> Assessment:
    assessment = assess(scope, confirmed)
    return replace(assessment, settlement=settlement_of(scope, assessment))


def _verdict_concerns(case: Case, assessments: Sequence[Assessment]) -> list[Concern]:
    """The findings that explain the verdicts.

    Advice on what would settle them is added to the first of the most severe.
    """
    settled_first = sorted(assessments, key=lambda assessment: assessment.settlement is None)
    concerns: list[Concern] = []
    for assessment in settled_first:
        concerns += verdict_findings(case, assessment)
    what_would_settle = advice(case, assessments)
    if not what_would_settle or not concerns:
        return concerns
    first = min(concerns, key=lambda concern: _WORST_FIRST.index(concern.finding.severity))
    advised = replace(first.finding, cure=f"{first.finding.cure} {what_would_settle}".strip())
    concerns[concerns.index(first)] = replace(first, finding=advised)
    return concerns


def evaluate(case: Case) -> Results:
    """Judges a case under each of its rules, for each of its populations. It reads no file but the rule data.

    A device that fails is no error: see `Results.verdict`. Raises MachineError if the rule data has a slip.
    """
    case = numbered(case)
    confirmed = confirmed_ids(case)
    asked = ask(case, [_assessed(scope, confirmed) for scope in scopes(case)])
    assessments = asked.assessments

    concerns = _verdict_concerns(case, assessments)
    concerns += asked.concerns
    concerns += review(case, assessments)
    concerns += unused_inputs(case, assessments)
    concerns += [Concern(note) for note in case.reading_notes]
    findings = after_waivers(concerns, case.waivers)
    findings.sort(key=lambda finding: _WORST_FIRST.index(finding.severity))
    return Results(with_questions_asked(case, asked.questions), assessments, tuple(findings), asked.questions)
