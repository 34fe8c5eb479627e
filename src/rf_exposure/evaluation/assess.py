"""One rule for one population, from modes to verdicts."""

from collections.abc import Collection
from dataclasses import replace

from rf_exposure.evaluation import charger
from rf_exposure.evaluation.distance import passing_distance_cm, solve_distances
from rf_exposure.evaluation.gain import rooms, solve_gains, with_highest_gain
from rf_exposure.evaluation.remedies import remedies
from rf_exposure.evaluation.results import Assessment, Combination
from rf_exposure.evaluation.sums import Groups, combine_all
from rf_exposure.model import Mode
from rf_exposure.rules.caps import cap_remarks, check_caps
from rf_exposure.rules.procedures import judge
from rf_exposure.rules.rows import EVALUATE, FAIL, PASS, Remark, Row, unconfirmed_of, worst_verdict
from rf_exposure.rules.selection import Scope
from rf_exposure.units import within

# Besides the worst of each transmitter, this many of the worst rows are told what would pass.
_REMEDIED_ROWS = 10
_UNDERSTATED = Remark(
    "measured-above-tune-up",
    "warning",
    "It passes at the declared power, but not at the measured one.",
    "Declare a maximum that covers the measurement.",
    "measured_power",
)


def measured_excess(mode: Mode) -> float:
    """The factor by which the measured power is above the declared maximum, or 1."""
    excess = (mode.measured_power_mw or 0) / ((mode.declared_mw or float("inf")) * mode.tune_up_factor)
    return 1.0 if within(excess) else excess


def _capped(row: Row, scope: Scope) -> Row:
    if not (caps := check_caps(row.mode, scope.rule)):
        return row
    remarks = cap_remarks(row.mode, caps)
    verdicts = [{"error": FAIL, "warning": EVALUATE, "note": PASS}[remark.severity] for remark in remarks]
    return replace(row, caps=caps, remarks=(*row.remarks, *remarks), verdict=worst_verdict([row.verdict, *verdicts]))


def _at_measured_power(
    rows: list[Row], combinations: tuple[Combination, ...], groups: Groups, scope: Scope
) -> tuple[list[Row], tuple[Combination, ...]]:
    """A pass is withdrawn if it holds at the declared power only."""
    raised = [
        row
        if (excess := measured_excess(row.mode)) == 1 or row.check is None
        else _capped(
            judge(replace(row.mode, declared_mw=(row.mode.declared_mw or 0) * excess), scope.rule, scope.population),
            scope,
        )
        for row in rows
    ]
    kept_rows = [
        replace(row, verdict=EVALUATE, remarks=(*row.remarks, _UNDERSTATED))
        if row.verdict == PASS != other.verdict
        else row
        for row, other in zip(rows, raised, strict=True)
    ]
    kept_combinations = (
        replace(combination, verdict=EVALUATE) if combination.verdict == PASS != other.verdict else combination
        for combination, other in zip(combinations, combine_all(groups, raised, scope.rule), strict=True)
    )
    return kept_rows, tuple(kept_combinations)


def _unconfirmed(assessment: Assessment, confirmed: Collection[str]) -> tuple[str, ...]:
    in_rows = (name for row in assessment.rows for check in row.checks for name in check.unconfirmed)
    in_sums = (name for _, term in assessment.summed for name in unconfirmed_of(*term.tables))
    return tuple(name for name in dict.fromkeys([*in_rows, *in_sums]) if name not in confirmed)


def assess(scope: Scope, groups: Groups, confirmed: Collection[str]) -> Assessment:
    rule, by_distance = scope.rule, [mode for mode in scope.modes if mode.solve_distance]
    rows = [judge(mode, rule, scope.population) for mode in scope.modes if not (mode.solve_gain or mode.solve_distance)]
    rows += solve_gains(rows, [mode for mode in scope.modes if mode.solve_gain], by_distance, groups, scope)
    exposures = sorted(solve_distances(rows, by_distance, groups, scope), key=lambda row: row.mode.number)

    room_of = rooms(exposures, groups, {})
    rows = [_capped(with_highest_gain(row, room_of.get(row.transmitter, {}), scope), scope) for row in exposures]
    combinations = combine_all(groups, rows, rule)
    if any(measured_excess(mode) > 1 for mode in scope.modes):
        rows, combinations = _at_measured_power(rows, combinations, groups, scope)

    conditions = charger.conditions(rows, groups, rule)
    assessment = Assessment(rule, scope.population, tuple(rows), combinations, charger_conditions=conditions)
    assessment = replace(assessment, unconfirmed_tables=_unconfirmed(assessment, confirmed))
    if assessment.verdict == PASS:
        return assessment
    worst = [*sorted(rows, key=lambda row: row.rank, reverse=True)[:_REMEDIED_ROWS], *assessment.worst_rows]
    chosen = sorted({row.mode.number: row for row in worst}.values(), key=lambda row: row.mode.number)
    by_exposure = (
        Assessment(rule, scope.population, tuple(exposures), combine_all(groups, exposures, rule)).verdict != PASS
    )
    solvable = by_exposure and not any(row.mode.solve_gain for row in rows)
    distance_cm = passing_distance_cm(exposures, groups, scope) if solvable else None
    return replace(assessment, remedies=remedies(chosen, scope), passing_distance_cm=distance_cm)
