"""Puts the conclusion together from its statements, conditions, manual texts and grant conditions."""

from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure.evaluation.questions import question_words
from rf_exposure.evaluation.results import Results
from rf_exposure.model import Verdict
from rf_exposure.report.layout.grids import Grid
from rf_exposure.report.sections.conclusion.conditions import conditions_grid
from rf_exposure.report.sections.conclusion.grant import grants
from rf_exposure.report.sections.conclusion.manual import ManualText, manual_texts
from rf_exposure.report.sections.conclusion.points import points
from rf_exposure.report.sections.conclusion.statement import Conclusion, conclusion, doubts
from rf_exposure.report.sections.conclusion.uses import uses
from rf_exposure.wording.catalogue import Wording


@dataclass(frozen=True)
class ConclusionFacts:
    """The conclusion, for conclusion.html.

    The statements refer to the table of `conditions`, which is None only if nothing passes. `doubts` has a line for
    each point that is not one assessment's alone, for what is unconfirmed, and for each open question. `grants` has a
    heading and a paragraph for each market that prints conditions on its grant.
    """

    statements: Sequence[Conclusion]
    conditions: Grid | None
    manual: Sequence[ManualText]
    doubts: str
    grants: Sequence[tuple[str, str]] = ()


def conclusion_facts(results: Results, wording: Wording) -> ConclusionFacts:
    """Everything that the conclusion prints."""
    say = wording.catalogue()
    assessments = results.assessments
    found = uses(results)
    of_each, shared = points(results)
    lines = [" ".join(say.text(point).splitlines()) for point in shared]
    lines.append(doubts(assessments, say))
    lines += [say.text(question_words(question)) for question in results.questions]
    not_passing = {assessment.rule.market for assessment in assessments if assessment.verdict != Verdict.PASS}
    passing = dict.fromkeys(one.rule.market for one in assessments if one.rule.market not in not_passing)
    return ConclusionFacts(
        statements=[conclusion(one, own, results.case, say) for one, own in zip(assessments, of_each, strict=True)],
        conditions=conditions_grid(found, say),
        manual=manual_texts(found, results.case, wording),
        doubts="\n".join(line for line in lines if line),
        grants=grants(found, list(passing), say),
    )
