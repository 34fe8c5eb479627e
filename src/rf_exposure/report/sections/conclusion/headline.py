"""The verdict on the first page, with what it depends on."""

from collections.abc import Iterator, Sequence

from rf_exposure import numerals
from rf_exposure.evaluation.conditions import Conditions, together
from rf_exposure.evaluation.findings.review import class_at_odds
from rf_exposure.evaluation.findings.verdicts import combination_remark
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.model import Population, Verdict
from rf_exposure.report.sections import names
from rf_exposure.report.sections.conclusion.points import judgements_of, reservations
from rf_exposure.report.sections.conclusion.statement import distance_sentence
from rf_exposure.report.sections.conclusion.uses import antennas_of, for_one_population, subject_words
from rf_exposure.rules.spectrum.caps import cap_words
from rf_exposure.wording.phrases import Phrase, Words, phrase, series

_GAINS_ON_THE_FIRST_PAGE = 3


def _broken_caps(assessment: Assessment) -> list[Words]:
    """Names each power cap that is exceeded, by its citation if it has one. Empty if anything else fails as well."""
    parts_over = [row for row in assessment.rows if row.exceeds_limit or row.has_remark("no-room")]
    if parts_over or any(combination.verdict == Verdict.FAIL for combination in assessment.combinations):
        return []
    broken = []
    for row in assessment.rows:
        for check in row.caps:
            if check.exceeded:
                broken.append(check.cap.cite or cap_words(check.cap))
    return list(dict.fromkeys(broken))


def _rules_with(verdict: Verdict, results: Results) -> list[Words]:
    """Names each standard that has this verdict, with its market.

    Its populations are named too, unless the general population is all that was asked for.
    """
    populations: dict[tuple[Words, Words], list[Words]] = {}
    for assessment in results.assessments:
        if assessment.verdict == verdict:
            standard = names.standard(assessment)
            caps = _broken_caps(assessment)
            if caps:
                standard = series(caps)
            market = names.short_rule(assessment, results.assessments)
            who = phrase(f"headline.populations.{assessment.population}")
            populations.setdefault((standard, market), []).append(who)
    found: list[Words] = []
    for (standard, market), those in populations.items():
        if results.case.populations == (Population.GENERAL,):
            found.append(phrase("headline.standard", standard=standard, market=market))
        else:
            found.append(phrase("headline.standard_for", standard=standard, market=market, populations=series(those)))
    return found


def _first_reason(results: Results) -> Iterator[Phrase]:
    """The first reason why the case does not pass.

    That is the worst mode's first error or warning or, if no mode has the case's verdict and a remark, the sum's.
    """
    assessment = next(one for one in results.assessments if one.verdict == results.verdict)
    row = assessment.worst_row
    remarks = [remark for remark in row.remarks if remark.severity != "note"]
    if row.verdict == results.verdict and remarks:
        errors = [remark for remark in remarks if remark.severity == "error"]
        yield phrase("conclusion.point", label=row.mode.label, text=(errors or remarks)[0].said)
        return
    for combination in assessment.combinations:
        remark = combination_remark(combination, assessment)
        if combination.verdict == results.verdict and remark is not None:
            yield phrase("conclusion.point", label=combination.name, text=remark.said)
            return


def _distances(assessments: Sequence[Assessment]) -> Iterator[Phrase]:
    """The sentence on the distance at which a pass holds.

    It gives a distance for each population if they differ or were solved, provided that each has one above 0 and that
    there is no gap further out. Otherwise it speaks of the device as a whole.
    """
    by_population: dict[Population, list[Conditions]] = {}
    for assessment in assessments:
        by_population.setdefault(assessment.population, []).append(assessment.conditions)
    each = {population: together(several).distance_cm for population, several in by_population.items()}
    whole = together(assessment.conditions for assessment in assessments)
    solved = any(need.mode.solve_distance for need in whole.needs)
    is_worth_listing = solved or len(set(each.values())) > 1
    can_be_listed = all(each.values()) and not whole.gaps
    if not (is_worth_listing and can_be_listed):
        yield distance_sentence(whole)
        return
    distances = []
    for population, distance_cm in each.items():
        if distance_cm is not None:
            distances.append(phrase(f"headline.distance_for.{population}", distance=numerals.length(distance_cm)))
    if solved:
        yield phrase("headline.least_distance", distances=series(distances))
    else:
        yield phrase("headline.apart", distances=series(distances))


def _conditions(results: Results) -> Iterator[Phrase]:
    """The chief conditions of a pass: the distance, restricted modes and solved gains, and where the rest are found."""
    assessments = results.assessments
    yield from _distances(assessments)
    whole = together(assessment.conditions for assessment in assessments)
    on_an_extremity = []
    for assessment in assessments:
        on_an_extremity += [subject_words(subject) for subject in assessment.conditions.extremity_only]
    if any(assessment.conditions.is_wholly_for_an_extremity for assessment in assessments):
        yield phrase("headline.extremity_only")
    elif on_an_extremity:
        yield phrase("conclusion.extremity_only", subjects=series(dict.fromkeys(on_an_extremity), "semicolon"))
    yield from for_one_population(whole, "conclusion")
    antennas: list[Words] = []
    if any(need.gain_set_by for need in whole.needs):
        antennas = antennas_of(whole)
    if len(antennas) > _GAINS_ON_THE_FIRST_PAGE:
        yield phrase("headline.see_gains")
        return
    if antennas:
        yield phrase("headline.gains", gains=series(antennas, "semicolon"))
    yield phrase("headline.see_conditions")


def _reservations(results: Results) -> Iterator[Phrase]:
    """The reservations on a pass, which a reader who stops at the first page must not miss."""
    assessments = results.assessments
    rows = [row for assessment in assessments for row in assessment.rows]
    assessed = {row.transmitter for row in rows}
    left_out = [transmitter.name for transmitter in results.case.transmitters if transmitter.name not in assessed]
    left_out += results.case.kept_elsewhere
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
    if any(judgements_of(assessment) for assessment in assessments):
        yield phrase("headline.judgements")
    if any(finding.code == "measured-above-tune-up" for finding in reservations(results)):
        yield phrase("headline.measured_above")
    if any(question.worst is None for question in results.questions):
        yield phrase("headline.unread")
    elif results.questions:
        yield phrase("headline.open_questions")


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
    yield from _first_reason(results)


def headline(results: Results) -> Words:
    """The sentences that state the verdict on the first page.

    A pass comes with its conditions and reservations. Any other verdict names the rules that stand in the way.
    """
    return series(_sentences(results), "space")
