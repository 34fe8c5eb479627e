"""Pairs the result of each row and each sum before a change with that after it."""

from collections.abc import Sequence

from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.evaluation.sums import Combination
from rf_exposure.model import Mode
from rf_exposure.records.diffing import words
from rf_exposure.records.diffing.changes import AssessmentChange, Outcome, ResultChange, Summary
from rf_exposure.records.diffing.pairing import Pair
from rf_exposure.report.sections import names
from rf_exposure.rules.checks import Term
from rf_exposure.rules.rows import IN_AIR, Row
from rf_exposure.units import to_db
from rf_exposure.wording.catalogue import built_in, in_english

Partners = tuple[Assessment | None, Assessment | None]  # the old and the new


def _exact_margin_db(outcome: Outcome) -> float | None:
    """Gives the margin without the rule's rounding, which can hide a change of 2 dB, or turn one of 0.3 dB into 3."""
    if outcome.unrounded_value and outcome.limit:
        return to_db(outcome.limit / outcome.unrounded_value)
    return outcome.margin_db


def _result(name: str, before: Outcome | None, after: Outcome | None) -> ResultChange:
    """Pairs two outcomes, and works out the change in dB between them.

    The change is taken between margins, so that a field counts in dB as a power does. A margin to an exemption's
    threshold is not set against one to a limit: that would read as a change of exposure.
    """
    if before is None or after is None or before.held_against != after.held_against:
        return ResultChange(name, before, after, None)
    change_db = None
    before_db, after_db = _exact_margin_db(before), _exact_margin_db(after)
    if before_db is not None and after_db is not None:
        change_db = round(before_db - after_db, 9) + 0.0  # adding 0.0 takes the sign off a zero
    return ResultChange(name, before, after, change_db)


def _held_against(row: Row, term: Term | None = None) -> str:
    """Tells what a row, or its term in a sum, is a share of. An exempt row may enter a sum by its calculation."""
    if row.method in IN_AIR or (term is not None and term.evaluated and not row.evaluated):
        return "limit"
    return str(row.method)


def _row_outcome(row: Row) -> Outcome:
    remark = ""
    if any(cap.exceeded for cap in row.caps):
        remark = "power cap exceeded"
    return Outcome(
        verdict=str(row.verdict),
        ratio=row.ratio,
        margin_db=row.margin_db,
        method=in_english(names.method(row)),
        held_against=(_held_against(row),),
        value=row.value,
        limit=row.limit,
        unit=names.unit_of(row),
        remark=remark,
        is_threshold=row.check is not None and not row.evaluated,
        unrounded_value=row.details.get("unrounded_value"),
    )


def _rows_by_number(assessment: Assessment | None) -> dict[int, Outcome]:
    if assessment is None:
        return {}
    return {row.mode.number: _row_outcome(row) for row in assessment.rows}


def _outcome_of(mode: Mode | None, outcomes: dict[int, Outcome]) -> Outcome | None:
    if mode is None:
        return None
    return outcomes.get(mode.number)


def _rows(old: Assessment | None, new: Assessment | None, pairs: Sequence[Pair]) -> tuple[ResultChange, ...]:
    old_rows, new_rows = _rows_by_number(old), _rows_by_number(new)
    found = []
    for pair in pairs:
        before, after = _outcome_of(pair.old, old_rows), _outcome_of(pair.new, new_rows)
        if before or after:
            found.append(_result(pair.label, before, after))
    return tuple(found)


def _sum_outcomes(combination: Combination | None) -> dict[str, Outcome]:
    """Gives a combination's sums by their basis. One that lacks a term is only a part, and so has no margin."""
    if combination is None:
        return {}
    verdict = str(combination.verdict)
    if not combination.sums:
        return {"": Outcome(verdict, None, None, remark="no sum can be formed")}
    found = {}
    for total in combination.sums:
        basis = built_in()(f"sums.bases.{total.basis}")
        parts = sorted(total.parts, key=lambda part: part[0].transmitter)
        held_against = tuple(_held_against(row, term) for row, term in parts)
        if combination.without_term:
            found[basis] = Outcome(verdict, total.ratio, None, basis, held_against, remark="a term is missing")
        else:
            found[basis] = Outcome(verdict, total.ratio, total.margin_db, basis, held_against)
    return found


def _by_members(assessment: Assessment | None) -> dict[frozenset[str], Combination]:
    if assessment is None:
        return {}
    return {frozenset(combination.transmitters): combination for combination in assessment.combinations}


def _sums(old: Assessment | None, new: Assessment | None) -> tuple[ResultChange, ...]:
    """Pairs sums by their transmitters and their basis. Sums on different bases are not set against each other."""
    old_combinations, new_combinations = _by_members(old), _by_members(new)
    found = []
    for members, combination in {**old_combinations, **new_combinations}.items():
        before, after = _sum_outcomes(old_combinations.get(members)), _sum_outcomes(new_combinations.get(members))
        for basis in {**before, **after}:
            found.append(_result(combination.name, before.get(basis), after.get(basis)))
    return tuple(found)


def _partners(old: Results, new: Results) -> list[Partners]:
    """Pairs assessments by rule and population, and the rest by market: a nearer distance may bring another rule."""
    old_of: dict[int, Assessment] = {}
    left = list(old.assessments)
    for same in ("id", "market"):
        for index, assessment in enumerate(new.assessments):
            wanted = (getattr(assessment.rule, same), assessment.population)
            partner = next((one for one in left if (getattr(one.rule, same), one.population) == wanted), None)
            if partner is not None and index not in old_of:
                old_of[index] = partner
                left = [one for one in left if one is not partner]
    partners: list[Partners] = [(old_of.get(index), one) for index, one in enumerate(new.assessments)]
    return partners + [(one, None) for one in left]


def _rule_and_verdict(assessment: Assessment | None) -> tuple[str | None, str | None]:
    if assessment is None:
        return None, None
    return assessment.rule.id, str(assessment.verdict)


def _margin_to(outcome: Outcome) -> str:
    if outcome.limit is None:
        return "the limit of a sum"
    if outcome.unrounded_value is not None:
        return "a threshold, as the rule rounds"
    if outcome.is_threshold:
        return "an exemption threshold"
    return "a limit"


def _summary(assessment: Assessment | None, named: Sequence[tuple[str, Outcome | None]]) -> Summary | None:
    """Sums up one side from the outcomes of its rows and sums."""
    if assessment is None:
        return None
    title = in_english(names.title(assessment))
    cited = []
    for row in assessment.rows:
        if row.check is not None:
            cited += [in_english(table.cite) for table in row.check.tables]
    limits = tuple(dict.fromkeys(cited))
    candidates = []
    for name, outcome in named:
        if outcome is not None and outcome.margin_db is not None:
            candidates.append((outcome.margin_db, name, _margin_to(outcome)))
    if not candidates:
        return Summary(title, limits)
    margin_db, name, margin_to = min(candidates, key=lambda candidate: candidate[0])
    return Summary(title, limits, margin_db, name, margin_to)


def _shared_title(present: Sequence[Assessment]) -> str:
    """Gives the title that both sides have or, if the rule has changed, names the market."""
    titles = {in_english(names.title(assessment)) for assessment in present}
    if len(titles) == 1:
        return titles.pop()
    return f"{in_english(present[0].rule.authority)}, {words.POPULATIONS[present[0].population]}"


def _assessment_change(old: Assessment | None, new: Assessment | None, pairs: Sequence[Pair]) -> AssessmentChange:
    present = [assessment for assessment in (old, new) if assessment is not None]
    rule_before, verdict_before = _rule_and_verdict(old)
    rule_after, verdict_after = _rule_and_verdict(new)
    rows, sums = _rows(old, new, pairs), _sums(old, new)
    return AssessmentChange(
        title=_shared_title(present),
        population=str(present[0].population),
        rule_before=rule_before,
        rule_after=rule_after,
        verdict_before=verdict_before,
        verdict_after=verdict_after,
        rows=rows,
        sums=sums,
        before=_summary(old, [(result.name, result.before) for result in (*rows, *sums)]),
        after=_summary(new, [(result.name, result.after) for result in (*rows, *sums)]),
    )


def assessment_changes(old: Results, new: Results, pairs: Sequence[Pair]) -> tuple[AssessmentChange, ...]:
    """Gives every result of either side, whether it has changed or not."""
    return tuple(_assessment_change(before, after, pairs) for before, after in _partners(old, new))
