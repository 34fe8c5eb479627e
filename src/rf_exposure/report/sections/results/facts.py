"""The section on the results: which tables each assessment has, and which rows each table shows."""

from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Case
from rf_exposure.report.layout.grids import Grid
from rf_exposure.report.sections import names
from rf_exposure.report.sections.results.bounds import cap_grid, distance_grid, gain_grid
from rf_exposure.report.sections.results.cover_sheet import cover_sheet
from rf_exposure.report.sections.results.rows import rows_grid
from rf_exposure.report.sections.results.shown import shows_every_route
from rf_exposure.report.sections.results.tables import checklist_grid, comparisons_grid, regions_grid, routes_grid
from rf_exposure.report.sections.results.worked import Shown, Worked, worked
from rf_exposure.rules.rows import Row
from rf_exposure.wording.catalogue import Catalogue


@dataclass(frozen=True)
class AssessmentFacts:
    """The results under one rule for one population, for results.html and cover_sheet.html.

    `worked` is None if no row has figures to work out.
    """

    title: str
    grids: Sequence[Grid]
    worked: Worked | None
    cover_sheet: Grid | None


def _grids(assessment: Assessment, rows: Sequence[Row], case: Case, say: Catalogue) -> list[Grid]:
    """An assessment's tables: the main one, and each further one that some row calls for."""
    compact = case.report.compact
    worst = assessment.worst_rows
    grids = [rows_grid(assessment, rows, case, say)]
    # Every comparison is shown for a measured mode and, unless the report is compact, for one that decides something.
    deciding = set()
    if not compact:
        deciding = {row.mode.number for row in worst} | {row.mode.number for row, _ in assessment.summed}
    if own := [row for row in rows if len(row.checks) > 1 and (row.mode.number in deciding or row.mode.measured)]:
        grids.append(comparisons_grid(own, say))
    if own := [row for row in worst if len(row.routes) > 1 and shows_every_route(row, compact)]:
        grids.append(routes_grid(own, say))
    if own := [row for row in rows if row.mode.solve_gain]:
        grids.append(gain_grid(own, say))
    if own := [row for row in rows if row.caps]:
        grids.append(cap_grid(own, compact, say))
    if own := [row for row in rows if row.mode.solve_distance]:
        grids.append(distance_grid(own, say))
    grids += [regions_grid(row, say) for row in rows if row.regions]
    if assessment.checklist is not None:
        grids.append(checklist_grid(assessment.checklist, say))
    return grids


def assessment_facts(results: Results, shown: Sequence[Sequence[Row]], say: Catalogue) -> list[AssessmentFacts]:
    """Gathers the results of each assessment. `shown` has the rows that the report shows of each."""
    steps_shown: Shown = set()
    compact = results.case.report.compact
    return [
        AssessmentFacts(
            title=say.text(names.title(assessment)),
            grids=_grids(assessment, rows, results.case, say),
            worked=worked(assessment, steps_shown, compact, say),
            cover_sheet=cover_sheet(results, assessment, say),
        )
        for assessment, rows in zip(results.assessments, shown, strict=True)
    ]
