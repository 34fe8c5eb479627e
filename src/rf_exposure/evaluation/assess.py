"""Assesses a case under one rule for one population, from its modes to its verdicts."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from rf_exposure.evaluation.conditions import conditions_of
from rf_exposure.evaluation.levelling import at_highest_powers, levelled
from rf_exposure.evaluation.pauses import taking_turns
from rf_exposure.evaluation.results import Assessment
from rf_exposure.evaluation.solving.distance import moved_to_pass, solve_distances
from rf_exposure.evaluation.solving.further_out import is_unknown_further_out
from rf_exposure.evaluation.solving.gain import solve_gains, with_highest_gain
from rf_exposure.evaluation.solving.gaps import find_gap
from rf_exposure.evaluation.solving.remedies import remedies
from rf_exposure.evaluation.solving.rooms import rooms
from rf_exposure.evaluation.sums import Combination, all_pass, combine_all
from rf_exposure.model import Mode, Verdict
from rf_exposure.rules.additions import checklist_of
from rf_exposure.rules.checks import Remark
from rf_exposure.rules.judge import judge, unjudged, withheld
from rf_exposure.rules.physics.measured_power import at_measured_power, measured_excess
from rf_exposure.rules.rows import Row
from rf_exposure.rules.selection import Scope
from rf_exposure.rules.spectrum.caps import with_caps
from rf_exposure.rules.unimplemented import unimplemented_remarks
from rf_exposure.rules.yardstick import by_rule
from rf_exposure.wording.phrases import phrase, series

_UNDERSTATED = Remark(
    "measured-above-tune-up",
    "warning",
    phrase("remarks.understated"),
    "Declare a maximum that covers the measurement.",
    "measured_power",
)
_UNKNOWN_FURTHER_OUT = Remark(
    "gain-missing", "note", phrase("remarks.unknown_further_out"), "Give the gain to have that checked.", "power"
)


def _unjudged_rows(scope: Scope) -> list[Row]:
    judged = {source.mode.transmitter for source in (*scope.own, *scope.guests)}
    cure = f"Ask for its population under population, or give it a mode for the {scope.population} population."
    rows = []
    for mode in scope.unjudged:
        if mode.transmitter in judged:
            said = phrase("remarks.mode_never_judged")
        else:
            said = phrase("remarks.no_mode_for_population")
        why = Remark("not-assessed", "warning", said, cure, "only")
        rows.append(unjudged(mode, by_rule(scope.rule, scope.population), why))
    return rows


def _told_of(understated: Sequence[Mode], solved: Row, scope: Scope) -> Row:
    """Adds a note to a solved row if its answer rests on a measured power in place of a declared one."""
    partners: set[str] = set()
    for group in scope.groups:
        if solved.transmitter in group:
            partners.update(group)
    partners.discard(solved.transmitter)
    labels = [mode.label for mode in understated if mode.number == solved.mode.number or mode.transmitter in partners]
    if not labels:
        return solved
    said = phrase("remarks.solved_at_measured_power", modes=series(labels, "semicolon"))
    return replace(solved, remarks=(*solved.remarks, Remark("measured-above-tune-up", "note", said, "", "power")))


def _exposures(scope: Scope) -> list[Row]:
    """Makes a row for every mode of a scope: it judges the stated ones, then solves gains, then solves distances.

    Solving uses up the margin, so it works with any measured power that is above its declared maximum.
    """
    sources = (*scope.own, *scope.guests)
    raised = [replace(source, mode=at_measured_power(source.mode)) for source in sources]
    for_gain = [source for source in raised if source.mode.solve_gain]
    for_distance = [source for source in raised if source.mode.solve_distance]
    stated = [source for source in sources if not (source.mode.solve_gain or source.mode.solve_distance)]

    rows = [judge(source.mode, source.yardstick) for source in stated]
    rows += _unjudged_rows(scope)
    if for_gain or for_distance:
        beside = _at_measured_powers(rows)
        solved = solve_gains(beside, for_gain, for_distance, scope.groups)
        solved += solve_distances([*beside, *solved], for_distance, scope.groups)
        understated = [source.mode for source in sources if measured_excess(source.mode) > 1]
        rows += [_told_of(understated, row, scope) for row in solved]
    return sorted(rows, key=lambda row: row.mode.number)


def _finished(exposures: Sequence[Row], scope: Scope) -> list[Row]:
    """Adds to each row its highest gain, its caps, and remarks on what it is not assessed for."""
    room_of = rooms(exposures, scope.groups, {}, lambda row: row.least_terms)
    rows = []
    for row in exposures:
        if not row.has_remark("not-assessed"):
            row = with_caps(with_highest_gain(row, room_of.get(row.transmitter, {})))
            told = unimplemented_remarks(row)
            if row.verdict == Verdict.PASS and is_unknown_further_out(row):
                told.append(_UNKNOWN_FURTHER_OUT)
            if told:
                row = replace(row, remarks=(*row.remarks, *told))
        rows.append(row)
    return rows


def _at_measured_powers(exposures: Sequence[Row]) -> list[Row]:
    """Judges a row again at its measured power wherever that is above the declared maximum."""
    rows = []
    for row in exposures:
        raised = at_measured_power(row.mode)
        if raised is not row.mode and row.check is not None:
            row = judge(raised, row.yardstick)
        rows.append(row)
    return rows


def _withdraw_understated(
    rows: Sequence[Row], combinations: Sequence[Combination], raised: Sequence[Row]
) -> tuple[list[Row], tuple[Combination, ...]]:
    """Withdraws the pass of any row or combination that passes at the declared power, but not at the measured one."""
    kept_rows = []
    for row, other in zip(rows, raised, strict=True):
        if row.verdict == Verdict.PASS and with_caps(other).verdict != Verdict.PASS:
            row = withheld(row, _UNDERSTATED)
        kept_rows.append(row)
    kept_combinations = []
    raised_combinations = combine_all([combination.transmitters for combination in combinations], raised)
    for combination, at_measured in zip(combinations, raised_combinations, strict=True):
        if combination.verdict == Verdict.PASS and at_measured.verdict != Verdict.PASS:
            combination = replace(combination, verdict=Verdict.EVALUATE)
        kept_combinations.append(combination)
    return kept_rows, tuple(kept_combinations)


def _unconfirmed(assessment: Assessment, confirmed: Collection[str]) -> tuple[str, ...]:
    """The unconfirmed tables that an assessment's rows and sums rest on, other than those that the lab has checked."""
    names: list[str] = []
    for row in assessment.rows:
        for check in row.checks:
            names += check.unconfirmed
    for _, term in assessment.summed:
        names += term.unconfirmed
    return tuple(name for name in dict.fromkeys(names) if name not in confirmed)


def _with_gap(assessment: Assessment, raised: Sequence[Row], scope: Scope) -> Assessment:
    """Checks that a pass holds at greater distances too. If it does not, its conditions may have to lie further out."""
    gap = None
    if all_pass(raised, scope.groups):
        gap = find_gap(raised, scope.groups)
    conditions = assessment.conditions
    if gap is not None and gap.rows_beyond is not None:
        conditions = conditions_of(gap.rows_beyond, combine_all(scope.groups, gap.rows_beyond), scope)
    elif gap is not None:
        conditions = replace(conditions, gaps=((gap.start_cm, gap.end_cm),))
    conditions = levelled(conditions, scope.groups)
    conditions = replace(conditions, taking_turns=taking_turns(conditions, scope.groups))
    return replace(assessment, gap=gap, conditions=conditions)


def _with_ways_to_pass(assessment: Assessment, raised: Sequence[Row], scope: Scope) -> Assessment:
    """Adds, where an assessment does not pass, what would let each row pass, and the distances at which all would."""
    assessment = replace(
        assessment,
        remedies=remedies(assessment.rows, assessment.guests, scope.groups),
        conditions=at_highest_powers(assessment.conditions),
    )
    cannot_move = any(row.mode.solve_gain or row.has_remark("not-assessed") for row in raised)
    if cannot_move or all_pass(raised, scope.groups):
        return assessment
    found = moved_to_pass(raised, scope.groups, {row.transmitter for row in raised})
    if found is None:
        return assessment
    _, moved = found
    return replace(assessment, would_pass=conditions_of(moved, combine_all(scope.groups, moved), scope))


def judged(scope: Scope) -> tuple[list[Row], list[Row], tuple[Combination, ...]]:
    """Judges and sums a scope. Returns its exposures at the measured powers, its rows, and its combinations."""
    exposures = _exposures(scope)
    rows = _finished(exposures, scope)
    combinations = combine_all(scope.summed_here, rows)

    raised = _at_measured_powers(exposures)
    if any(one is not other for one, other in zip(raised, exposures, strict=True)):
        rows, combinations = _withdraw_understated(rows, combinations, raised)
    return raised, rows, combinations


def assess(scope: Scope, confirmed: Collection[str]) -> Assessment:
    """Judges every mode of a scope and sums its combinations. `confirmed` names tables that the lab has checked."""
    raised, rows, combinations = judged(scope)
    guests = {source.mode.number for source in scope.guests}
    own = tuple(row for row in rows if row.mode.number not in guests)
    assessment = Assessment(
        rule=scope.rule,
        population=scope.population,
        rows=own,
        combinations=combinations,
        conditions=conditions_of(rows, combinations, scope),
        checklist=checklist_of(scope.market, own, scope.groups),
        guests=tuple(row for row in rows if row.mode.number in guests),
        kept_out=scope.kept_out,
    )
    assessment = replace(assessment, unconfirmed_tables=_unconfirmed(assessment, confirmed))
    if assessment.verdict == Verdict.PASS:
        return _with_gap(assessment, raised, scope)
    return _with_ways_to_pass(assessment, raised, scope)
