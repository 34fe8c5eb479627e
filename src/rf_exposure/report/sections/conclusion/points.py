"""The points that explain or qualify a verdict. Everything that a pass rests on is stated among them, once."""

from collections.abc import Iterator, Mapping, Sequence

from rf_exposure import numerals
from rf_exposure.evaluation.conditions import Conditions
from rf_exposure.evaluation.findings.review import class_at_odds
from rf_exposure.evaluation.findings.verdicts import combination_remark, gap_remark, remedy_words, shared_remarks
from rf_exposure.evaluation.results import Assessment, Results
from rf_exposure.findings import Finding
from rf_exposure.model import BodyPart, Case, Verdict
from rf_exposure.report.sections import names
from rf_exposure.report.sections.conclusion.uses import for_one_population, subject_words
from rf_exposure.rules import registry
from rf_exposure.rules.physics.calculated import rests_on_its_justification
from rf_exposure.wording.phrases import Phrase, Words, phrase, series

_SAID_WITH_THE_INPUTS = ("distance-floor", "duty-not-applied")
# Findings about the case as a whole that qualify a pass.
_RESERVATIONS = ("measured-above-tune-up", "thin-margin", "sar-mass", "superseded-edition")

Accepted = Mapping[Words, str]  # the lab's reason for each problem that it has waived


def problem_of(finding: Finding) -> Words | None:
    """What a finding says, without the name of the mode and the rule that it is about."""
    if finding.phrase is not None and finding.phrase.key == "findings.about":
        return dict(finding.phrase.values)["problem"]
    return finding.phrase


def _accepted(results: Results) -> Accepted:
    waived = [finding for finding in results.findings if finding.waived]
    return {problem_of(finding) or finding.problem: str(finding.waived) for finding in waived}


def _with_reason(said: Words, accepted: Accepted, next_step: Words | None = None) -> Words:
    """A remark, followed by the step to take next and, if the lab has waived it, by the lab's reason."""
    sentences = [said]
    if next_step is not None:
        sentences.append(next_step)
    if said in accepted:
        sentences += [phrase("notes.accepted"), accepted[said]]
    return series(sentences, "space")


def _point(label: Words, text: Words) -> Phrase:
    return phrase("conclusion.point", label=label, text=text)


def reasons(assessment: Assessment) -> dict[tuple[Words, Words | None], list[Words]]:
    """Collects the remarks on an assessment's modes and sums.

    Each key is a remark with the step to take next, if any. Its value names the modes or sums that it is about.
    """
    said_of: dict[tuple[Words, Words | None], list[Words]] = {}
    for shared in shared_remarks(assessment):
        if shared.remark.code not in _SAID_WITH_THE_INPUTS:
            said_of.setdefault((shared.remark.said, shared.remark.next_step), []).append(shared.label)
    for combination in assessment.combinations:
        remark = combination_remark(combination, assessment)
        if remark is not None:
            said_of.setdefault((remark.said, None), []).append(combination.name)
    gap = assessment.gap
    if gap is not None:
        beyond = None
        if gap.rows_beyond is not None:
            beyond = phrase("conclusion.conditions_beyond_the_gap")
        said_of[gap_remark(gap).said, beyond] = [series(gap.transmitters)]
    return said_of


def _would_pass(conditions: Conditions) -> Iterator[Phrase]:
    """The sentence on the distance at which an assessment would pass.

    Only the nearer antennas were moved to find it, so where the distances differ each is named.
    """
    by_distance = conditions.by(lambda need: need.condition.distance_cm)
    if conditions.distance_cm is None:
        return
    if len({distance_cm for distance_cm, _ in by_distance}) == 1:
        yield phrase("conclusion.would_pass", distance=numerals.length(conditions.distance_cm))
        return
    each = []
    for distance_cm, subject in by_distance:
        if distance_cm is not None:
            distance = numerals.length(distance_cm)
            each.append(phrase("conclusion.at_least", subject=subject_words(subject), distance=distance))
    yield phrase("conclusion.would_pass_apart", distances=series(each, "semicolon"))


def _ways_to_pass(assessment: Assessment) -> Iterator[Phrase]:
    for remedy in assessment.remedies:
        yield _point(remedy.row.mode.label, remedy_words(remedy))
    if assessment.would_pass is not None and len(assessment.would_pass.needs) > 1:
        yield from _would_pass(assessment.would_pass)


def _limits_of_scope(assessment: Assessment, case: Case, accepted: Accepted) -> Iterator[Words]:
    """The points that narrow what an assessment covers: restricted modes, the device's class, and what is left out."""
    by_part = assessment.conditions.by(lambda need: need.condition.body_part)
    limbs = [subject_words(subject) for part, subject in by_part if part == BodyPart.EXTREMITY]
    if limbs:
        yield phrase("conclusion.extremity_only", subjects=series(limbs, "semicolon"))
    yield from for_one_population(assessment.conditions, "conclusion")
    at_odds = class_at_odds(case, [assessment])
    if at_odds is not None:
        yield _with_reason(at_odds, accepted)
    if assessment.guests:
        elsewhere = series(dict.fromkeys(row.mode.label for row in assessment.guests), "semicolon")
        yield phrase("conclusion.under_another_rule", modes=elsewhere)
    if assessment.kept_out:
        yield phrase("conclusion.kept_out", transmitters=series(assessment.kept_out, "semicolon"))
    if assessment.checklist is not None:
        yield assessment.checklist.outcome


def judgements_of(assessment: Assessment) -> dict[tuple[str, str], list[str]]:
    """The transmitters that rest on each of the lab's judgements, by the judgement's code and reason.

    A `near_field_justification` counts as a judgement too.
    """
    used = [(judgement.code, judgement.reason, transmitter) for judgement, transmitter in assessment.judgements]
    for row in assessment.rows:
        if rests_on_its_justification(row):
            used.append((registry.NEAR_FIELD, row.mode.near_field_justification, row.transmitter))
    transmitters_of: dict[tuple[str, str], list[str]] = {}
    for code, reason, transmitter in dict.fromkeys(used):
        transmitters_of.setdefault((code, reason), []).append(transmitter)
    return transmitters_of


def _judgements(assessment: Assessment) -> Iterator[Phrase]:
    market = registry.market(assessment.rule.market)
    for (code, reason), transmitters in judgements_of(assessment).items():
        allows = phrase(f"judgements.{code}")
        if code in market.judgements:
            allows = phrase(f"{market.id}.judgements.{code}")
        yield phrase("conclusion.judgement", transmitters=series(transmitters), allows=allows, reason=reason)


def _of_an_assessment(assessment: Assessment, case: Case, accepted: Accepted) -> Iterator[Words]:
    for (said, next_step), labels in reasons(assessment).items():
        if assessment.verdict == Verdict.PASS and next_step == phrase("next_steps.keep_out"):
            continue  # the conditions of use name those regions
        yield _point(series(labels, "semicolon"), _with_reason(said, accepted, next_step))
    yield from _ways_to_pass(assessment)
    yield from _limits_of_scope(assessment, case, accepted)
    yield from _judgements(assessment)


def reservations(results: Results) -> list[Finding]:
    """The findings about the case as a whole that the conclusion states."""
    said_of_rows: set[Words] = set()
    for assessment in results.assessments:
        said_of_rows.update(said for said, _ in reasons(assessment))
    qualifying = [finding for finding in results.findings if finding.code in _RESERVATIONS]
    return [finding for finding in qualifying if problem_of(finding) not in said_of_rows]


def _of_the_case(results: Results, accepted: Accepted) -> Iterator[Words]:
    for finding in reservations(results):
        said = names.for_a_reader(finding, results.assessments)
        problem = problem_of(finding)
        if problem is not None and problem in accepted:
            said = series([said, phrase("notes.accepted"), accepted[problem]], "space")
        yield said


def points_of_each(results: Results) -> list[list[Words]]:
    """Lists the points of each assessment, including those that it shares with another."""
    accepted = _accepted(results)
    return [list(dict.fromkeys(_of_an_assessment(one, results.case, accepted))) for one in results.assessments]


def points(results: Results) -> tuple[list[list[Words]], list[Words]]:
    """Splits the points into those of each assessment alone, and the rest.

    The rest are the points that several assessments share, each with the rules that it is for unless that is all of
    them, and then those about the case as a whole.
    """
    assessments = results.assessments
    of_each = points_of_each(results)
    made_by: dict[Words, list[Assessment]] = {}
    for assessment, own in zip(assessments, of_each, strict=True):
        for point in own:
            made_by.setdefault(point, []).append(assessment)

    shared: list[Words] = []
    for point, makers in made_by.items():
        if len(makers) == len(assessments) > 1:
            shared.append(point)
        elif len(makers) > 1:
            shared.append(phrase("conclusion.for_some", rules=_titles(makers, assessments), text=point))
    shared += dict.fromkeys(_of_the_case(results, _accepted(results)))
    of_one_alone = []
    for own in of_each:
        of_one_alone.append([point for point in own if len(made_by[point]) == 1])
    return of_one_alone, shared


def _titles(some: Sequence[Assessment], among: Sequence[Assessment]) -> Words:
    return series(dict.fromkeys(names.short_title(assessment, among) for assessment in some))


def is_in_the_conclusion(finding: Finding, results: Results) -> bool:
    """Whether the conclusion states a finding, and so gives the lab's reason if that has waived it."""
    problem = problem_of(finding)
    if finding.code in _RESERVATIONS:
        return True
    for assessment in results.assessments:
        if any(said == problem for said, _ in reasons(assessment)):
            return True
        if problem is not None and problem == class_at_odds(results.case, [assessment]):
            return True
    return False
