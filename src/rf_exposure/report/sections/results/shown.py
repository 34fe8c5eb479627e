"""How much of an assessment a report shows."""

from collections.abc import Sequence

from rf_exposure.evaluation.ranking import by_transmitter, worst_first
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Verdict
from rf_exposure.rules.checks import Check
from rf_exposure.rules.rows import Row

_WORST_ROWS = 3


def shown_rows(assessment: Assessment, worst_only: bool) -> Sequence[Row]:
    """The rows that a report prints of an assessment.

    With `worst_only`, those are each transmitter's worst few, and any row that gives a term of a sum.
    """
    if not worst_only:
        return assessment.rows
    kept = {row.mode.number for row, _ in assessment.summed}
    for rows in by_transmitter(worst_first(assessment.rows)).values():
        kept.update(row.mode.number for row in rows[:_WORST_ROWS])
    return [row for row in assessment.rows if row.mode.number in kept]


def shows_every_route(row: Row, compact: bool) -> bool:
    """Whether a report shows all the routes to an exemption that were tried for a row.

    One route is enough to exempt. The others are shown to say why none does, or why none does at the row's own
    distance.
    """
    if row.verdict != Verdict.PASS or row.has_remark("exempt-nearer"):
        return True
    return row.evaluated and not compact


def shown_checks(row: Row, compact: bool) -> Sequence[Check]:
    """The comparisons of a row that a report shows: all of them, or all but those of the routes that are not shown."""
    if shows_every_route(row, compact) or row.check is None:
        return row.all_checks
    return (row.check, *row.checks)


def has_one_result(results: Results) -> bool:
    """Whether a report is of one mode under one rule."""
    return sum(len(assessment.rows) for assessment in results.assessments) == 1
