"""The conclusion, written from the verdicts and their conditions, so that it cannot contradict the tables."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.evaluation.conditions import Conditions
from rf_exposure.evaluation.findings.review import class_at_odds
from rf_exposure.evaluation.findings.verdicts import combination_remark, gap_remark, remedy_words, shared_remarks
from rf_exposure.evaluation.results import Assessment
from rf_exposure.model import BodyPart, Case, Judgement, Method, Verdict
from rf_exposure.report.sections import names
from rf_exposure.report.sections.conclusion.uses import for_one_population, subject_words
from rf_exposure.rules import registry
from rf_exposure.rules.data.schema import Kind
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import is_mobile
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import Phrase, Words, phrase, series

_SAID_WITH_THE_INPUTS = ("distance-floor", "duty-not-applied")


@dataclass(frozen=True)
class Conclusion:
    """Of one assessment: what its verdict means, and the points that explain or qualify it."""

    title: str
    verdict: Verdict
    statement: str
    points: Sequence[str]


def distance_sentence(conditions: Conditions) -> Phrase:
    """Where a pass holds, for the device as a whole."""
    if all(need.condition.body_part == BodyPart.IMPLANT for need in conditions.needs):
        return phrase("holds.implanted")
    if conditions.distance_cm is None:
        return phrase("holds.distance_unknown")
    if conditions.distance_cm == 0:
        return phrase("holds.in_contact")
    return phrase("holds.apart", distance=numerals.length(conditions.distance_cm))


def _limits_cited(rows: Sequence[Row], assessment: Assessment) -> Words:
    """A measured SAR is held to the SAR limits, which the method for reference levels has no part in."""
    limits = assessment.rule.mpe
    levels = limits.edition_for(assessment.population)
    cited = [
        limits.sar_table.cite if row.method == Method.MEASURED_SAR and limits.sar_table else levels for row in rows
    ]
    return series(dict.fromkeys(cited or [levels]))


def _failure(assessment: Assessment) -> Phrase:
    in_a_sum = any(combination.verdict == Verdict.FAIL for combination in assessment.combinations)
    if in_a_sum or any(row.exceeds_limit or row.has_remark("no-room") for row in assessment.rows):
        over = [row for row in assessment.rows if row.evaluated and (in_a_sum or row.verdict == Verdict.FAIL)]
        return phrase("conclusion.exceeds_limit", edition=_limits_cited(over, assessment))
    return phrase("conclusion.exceeds_cap")


def _compliance(assessment: Assessment) -> Phrase:
    """Another assessment of the market may hold some of the device's transmitters, and then this speaks of its own."""
    scope = "some" if assessment.guests else "all"
    limits = _limits_cited([row for row in assessment.rows if row.evaluated], assessment)
    rules = [row.yardstick.exemptions for row in assessment.rows if not row.evaluated and row.yardstick.exemptions]
    if not rules:
        return phrase(f"conclusion.complies.{scope}", edition=limits)
    kind = Kind.EXCLUSION if rules[0].kind == Kind.EXCLUSION else Kind.EXEMPTION
    if any(row.evaluated for row in assessment.rows):
        return phrase(f"conclusion.{kind}_or_evaluated.{scope}", edition=rules[0].edition, limits=limits)
    return phrase(f"conclusion.{kind}.{scope}", edition=rules[0].edition)


def _about_sar(assessment: Assessment, case: Case) -> Iterator[Phrase]:
    """Nothing is claimed where fields decide close to the body, the class is at odds, or transmitters are elsewhere."""
    close_in = [row for row in assessment.rows if row.evaluated and not is_mobile(row.mode)]
    in_doubt = any(
        row.has_remark("measured-close") or row.has_remark("limit-not-implemented")
        for row in close_in
        if row.method != Method.MEASURED_SAR
    )
    if assessment.guests or in_doubt or class_at_odds(case, [assessment]) is not None:
        return
    if any(row.method == Method.MEASURED_SAR for row in assessment.rows):
        yield phrase("conclusion.sar_was_measured")
    else:
        yield phrase("conclusion.no_sar")


def _statement(assessment: Assessment, case: Case) -> Words:
    if assessment.verdict == Verdict.FAIL:
        return _failure(assessment)
    if assessment.verdict == Verdict.EVALUATE:
        return phrase("conclusion.not_shown", edition=assessment.rule.edition_for(assessment.population))
    sentences = [_compliance(assessment), distance_sentence(assessment.conditions), *_about_sar(assessment, case)]
    return series(sentences, "space")


def _point(label: Words, *sentences: Words | None) -> Phrase:
    said = series((sentence for sentence in sentences if sentence is not None), "space")
    return phrase("conclusion.point", label=label, text=said)


def _reasons(assessment: Assessment) -> Iterator[Phrase]:
    """What was remarked of each transmitter and each sum."""
    said_of: dict[tuple[Words, Words | None], list[Words]] = {}
    for shared in shared_remarks(assessment):
        if shared.remark.code not in _SAID_WITH_THE_INPUTS:
            said_of.setdefault((shared.remark.said, shared.remark.next_step), []).append(shared.label)
    for sentences, labels in said_of.items():
        yield _point(series(labels, "semicolon"), *sentences)
    for combination in assessment.combinations:
        remark = combination_remark(combination, assessment)
        if remark is not None:
            yield _point(combination.name, remark.said)
    if assessment.gap is not None:
        beyond = None if assessment.gap.rows_beyond is None else phrase("conclusion.conditions_beyond_the_gap")
        yield _point(series(assessment.gap.transmitters), gap_remark(assessment.gap).said, beyond)


def _would_pass(conditions: Conditions) -> Iterator[Phrase]:
    """Only the nearer antennas were moved, so where the distances differ each is named."""
    by_distance = conditions.by(lambda need: need.condition.distance_cm)
    if conditions.distance_cm is None:
        return
    if len({distance_cm for distance_cm, _ in by_distance}) == 1:
        yield phrase("conclusion.would_pass", distance=numerals.length(conditions.distance_cm))
        return
    each = [
        phrase("conclusion.at_least", subject=subject_words(subject), distance=numerals.length(distance_cm))
        for distance_cm, subject in by_distance
        if distance_cm is not None
    ]
    yield phrase("conclusion.would_pass_apart", distances=series(each, "semicolon"))


def _ways_to_pass(assessment: Assessment) -> Iterator[Phrase]:
    for remedy in assessment.remedies:
        yield _point(remedy.row.mode.label, remedy_words(remedy))
    if assessment.would_pass is not None and len(assessment.would_pass.needs) > 1:
        yield from _would_pass(assessment.would_pass)


def _limits_of_scope(assessment: Assessment, case: Case) -> Iterator[Phrase]:
    by_part = assessment.conditions.by(lambda need: need.condition.body_part)
    limbs = [subject_words(subject) for part, subject in by_part if part == BodyPart.EXTREMITY]
    if limbs:
        yield phrase("conclusion.extremity_only", subjects=series(limbs, "semicolon"))
    yield from for_one_population(assessment.conditions, "conclusion")
    at_odds = class_at_odds(case, [assessment])
    if at_odds is not None:
        yield at_odds
    if assessment.guests:
        elsewhere = series(dict.fromkeys(row.mode.label for row in assessment.guests), "semicolon")
        yield phrase("conclusion.under_another_rule", modes=elsewhere)
    if assessment.kept_out:
        yield phrase("conclusion.kept_out", transmitters=series(assessment.kept_out, "semicolon"))
    if assessment.checklist is not None:
        yield assessment.checklist.outcome


def _what_it_rests_on(assessment: Assessment) -> Iterator[Phrase]:
    market = registry.market(assessment.rule.market)
    by_judgement: dict[Judgement, list[str]] = {}
    for judgement, transmitter in assessment.judgements:
        by_judgement.setdefault(judgement, []).append(transmitter)
    for judgement, transmitters in by_judgement.items():
        owner = f"{market.id}." if judgement.code in market.judgements else ""
        allows = phrase(f"{owner}judgements.{judgement.code}")
        yield phrase("conclusion.judgement", transmitters=series(transmitters), allows=allows, reason=judgement.reason)


def _doubtful_figures(assessments: Sequence[Assessment]) -> Iterator[Phrase]:
    rules: list[Words] = []
    titles: list[str] = []
    for assessment in assessments:
        for name in assessment.unconfirmed_tables:
            table = registry.all_tables()[name]
            if not table.premise:
                rules.append(names.short_rule(assessment, assessments))
                titles.append(table.title)
    if titles:
        tables = series(dict.fromkeys(titles), "semicolon")
        yield phrase("conclusion.unconfirmed", rules=series(dict.fromkeys(rules)), tables=tables)


def doubts(assessments: Sequence[Assessment], say: Catalogue) -> str:
    """The one place where a report says that a verdict rests on something unconfirmed. Empty if none does."""
    tables = [registry.all_tables()[name] for one in assessments for name in one.unconfirmed_tables]
    premises = dict.fromkeys(say.text(table.premise) for table in tables if table.premise)
    sentences = [say.text(sentence) for sentence in _doubtful_figures(assessments)]
    if premises:
        sentences.append(say("conclusion.unconfirmed_premise", premises=series(premises, "space")))
    return say.text(series(sentences, "space"))


def conclusion(assessment: Assessment, case: Case, say: Catalogue) -> Conclusion:
    points = [
        *_reasons(assessment),
        *_ways_to_pass(assessment),
        *_limits_of_scope(assessment, case),
        *_what_it_rests_on(assessment),
    ]
    title = say.text(names.title(assessment))
    return Conclusion(
        title, assessment.verdict, say.text(_statement(assessment, case)), [say.text(point) for point in points]
    )
