"""The conclusion's section as a whole."""

from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure.evaluation.results import Results
from rf_exposure.report.layout.grids import Grid
from rf_exposure.report.sections.conclusion.conditions import conditions_grid
from rf_exposure.report.sections.conclusion.manual import ManualText, manual_texts
from rf_exposure.report.sections.conclusion.statement import Conclusion, conclusion, doubts
from rf_exposure.report.sections.conclusion.uses import uses
from rf_exposure.wording.catalogue import Wording


@dataclass(frozen=True)
class ConclusionFacts:
    """For conclusion.html. The statements refer to the table of `conditions`, which is None only if nothing passes."""

    statements: Sequence[Conclusion]
    conditions: Grid | None
    manual: Sequence[ManualText]
    doubts: str


def conclusion_facts(results: Results, wording: Wording) -> ConclusionFacts:
    say = wording.catalogue()
    found = uses(results)
    return ConclusionFacts(
        statements=[conclusion(assessment, results.case, say) for assessment in results.assessments],
        conditions=conditions_grid(found, say),
        manual=manual_texts(found, wording),
        doubts=doubts(results.assessments, say),
    )
