"""The verdict on the first page, with what it depends on."""

from collections.abc import Iterator, Sequence

from rf_exposure import numerals
from rf_exposure.evaluation.conditions import Conditions, together
from rf_exposure.evaluation.findings.review import class_at_odds
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Population, Verdict
from rf_exposure.report.sections import names
from rf_exposure.report.sections.conclusion.statement import distance_sentence
from rf_exposure.report.sections.conclusion.uses import antennas_of, for_one_population, subject_words
from rf_exposure.rules.yardstick import MOBILE_CM
from rf_exposure.wording.phrases import Phrase, Words, phrase, series

_GAINS_ON_THE_FIRST_PAGE = 3


def _rules_with(verdict: Verdict, results: Results) -> list[Words]:
    """Each with its populations, unless the general one is all that was asked for."""
    populations: dict[Words, list[Words]] = {}
    for assessment in results.assessments:
        if assessment.verdict == verdict:
            rule = names.short_rule(assessment, results.assessments)
            populations.setdefault(rule, []).append(phrase(f"headline.populations.{assessment.population}"))
    if results.case.populations == (Population.GENERAL,):
        return list(populations)
    return [phrase("headline.rule_for", rule=rule, populations=series(who)) for rule, who in populations.items()]


def _distances(assessments: Sequence[Assessment]) -> Iterator[Phrase]:
    by_population: dict[Population, list[Conditions]] = {}
    for assessment in assessments:
        by_population.setdefault(assessment.population, []).append(assessment.conditions)
    each = {population: together(several).distance_cm for population, several in by_population.items()}
    whole = together(assessment.conditions for assessment in assessments)
    solved = any(need.mode.solve_distance for need in whole.needs)
    if not (solved or len(set(each.values())) > 1) or not all(each.values()):
        yield distance_sentence(whole)
        return
    distances = [
        phrase(f"headline.distance_for.{population}", distance=numerals.length(distance_cm))
        for population, distance_cm in each.items()
        if distance_cm is not None
    ]
    yield phrase("headline.least_distance" if solved else "headline.apart", distances=series(distances))


def _conditions(results: Results) -> Iterator[Phrase]:
    assessments = results.assessments
    yield from _distances(assessments)
    whole = together(assessment.conditions for assessment in assessments)
    on_an_extremity = [subject_words(subject) for one in assessments for subject in one.conditions.extremity_only]
    if on_an_extremity and whole.distance_cm is not None and whole.distance_cm >= MOBILE_CM:
        yield phrase("conclusion.extremity_only", subjects=series(dict.fromkeys(on_an_extremity), "semicolon"))
    elif on_an_extremity:
        yield phrase("headline.extremity_only")
    yield from for_one_population(whole, "conclusion")
    antennas = antennas_of(whole) if any(need.gain_set_by for need in whole.needs) else []
    if 0 < len(antennas) <= _GAINS_ON_THE_FIRST_PAGE:
        yield phrase("headline.gains", gains=series(antennas, "semicolon"))
    yield phrase("headline.see_gains" if len(antennas) > _GAINS_ON_THE_FIRST_PAGE else "headline.see_conditions")


def _reservations(results: Results) -> Iterator[Phrase]:
    """What a reader who stops at the first page must not miss."""
    assessments = results.assessments
    rows = [row for assessment in assessments for row in assessment.rows]
    assessed = {row.transmitter for row in rows}
    left_out = [transmitter.name for transmitter in results.case.transmitters if transmitter.name not in assessed]
    if left_out:
        yield phrase("headline.left_out", transmitters=series(left_out))
    if any(set(assessment.kept_out) - set(left_out) for assessment in assessments):
        yield phrase("headline.kept_out")
    at_odds = class_at_odds(results.case, assessments)
    if at_odds is not None:
        yield at_odds
    remarks = [remark for row in rows for remark in row.remarks]
    if any(remark.code == "aperture-region" for remark in remarks):
        yield phrase("headline.keep_out")
    if any(remark.code == "limit-not-implemented" and remark.severity == "warning" for remark in remarks):
        yield phrase("headline.limits_not_assessed")
    if any(finding.code == "calibration-expired" and not finding.waived for finding in results.findings):
        yield phrase("headline.calibration")
    if any(assessment.judgements for assessment in assessments):
        yield phrase("headline.judgements")


def _sentences(results: Results) -> Iterator[Phrase]:
    if results.verdict == Verdict.PASS:
        yield phrase("headline.complies", rules=series(_rules_with(Verdict.PASS, results)))
        yield from _conditions(results)
        yield from _reservations(results)
        return
    failing = _rules_with(Verdict.FAIL, results)
    if failing:
        yield phrase("headline.does_not_comply", rules=series(failing))
    unshown = _rules_with(Verdict.EVALUATE, results)
    if unshown:
        yield phrase("headline.not_shown", rules=series(unshown))


def headline(results: Results) -> Words:
    """A pass comes with its conditions and reservations. Anything else names the rules that stand in its way."""
    return series(_sentences(results), "space")
