"""The conclusion, written from the verdicts and their conditions, so that it cannot contradict the tables."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rf_exposure import numerals
from rf_exposure.evaluation.conditions import Conditions
from rf_exposure.evaluation.findings.review import class_at_odds
from rf_exposure.evaluation.results import Assessment
from rf_exposure.model import BodyPart, Case, Method, Verdict
from rf_exposure.report.sections import names
from rf_exposure.rules import registry
from rf_exposure.rules.data.schema import Kind
from rf_exposure.rules.rows import Row
from rf_exposure.rules.yardstick import is_mobile
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import Phrase, Words, phrase, series


@dataclass(frozen=True)
class Conclusion:
    """The conclusion on one assessment: what its verdict means, and the points that explain or qualify it."""

    title: str
    verdict: Verdict
    statement: str
    points: Sequence[str]


def distance_sentence(conditions: Conditions) -> Phrase:
    """The sentence that says at what distance a pass holds, for the device as a whole."""
    if all(need.condition.body_part == BodyPart.IMPLANT for need in conditions.needs):
        return phrase("holds.implanted")
    if conditions.distance_cm is None:
        return phrase("holds.distance_unknown")
    if conditions.distance_cm == 0:
        return phrase("holds.in_contact")
    if conditions.gaps:
        return phrase("holds.not_further_out", distance=numerals.length(conditions.distance_cm))
    return phrase("holds.apart", distance=numerals.length(conditions.distance_cm))


def _limits_cited(rows: Sequence[Row], assessment: Assessment) -> Words:
    """Cites the limits that these rows were compared with.

    A measured SAR cites the SAR limits, since the method for reference levels has no part in it.
    """
    limits = assessment.rule.mpe
    levels = limits.edition_for(assessment.population)
    cited = []
    for row in rows:
        if row.method == Method.MEASURED_SAR and limits.sar_table:
            cited.append(limits.sar_table.cite)
        elif row.check is not None and limits.close_in_table in row.check.tables:
            cited.append(row.check.tables[0].cite)
        else:
            cited.append(levels)
    return series(dict.fromkeys(cited or [levels]))


def _failure(assessment: Assessment) -> Phrase:
    """The sentence for an assessment that fails: it exceeds an exposure limit, or else only a power cap."""
    in_a_sum = any(combination.verdict == Verdict.FAIL for combination in assessment.combinations)
    if in_a_sum or any(row.exceeds_limit or row.has_remark("no-room") for row in assessment.rows):
        over = [row for row in assessment.rows if row.evaluated and (in_a_sum or row.verdict == Verdict.FAIL)]
        return phrase("conclusion.exceeds_limit", edition=_limits_cited(over, assessment))
    return phrase("conclusion.exceeds_cap")


def _compliance(assessment: Assessment) -> Phrase:
    """The sentence for an assessment that passes: by evaluation, by exemption, or partly by each.

    If another assessment of the market holds some of the device's transmitters, it speaks only of its own.
    """
    scope = "all"
    if assessment.guests:
        scope = "some"
    limits = _limits_cited([row for row in assessment.rows if row.evaluated], assessment)
    rules = [row.yardstick.exemptions for row in assessment.rows if not row.evaluated and row.yardstick.exemptions]
    if not rules:
        return phrase(f"conclusion.complies.{scope}", edition=limits)
    kind = Kind.EXEMPTION
    if rules[0].kind == Kind.EXCLUSION:
        kind = Kind.EXCLUSION
    if any(row.evaluated for row in assessment.rows):
        return phrase(f"conclusion.{kind}_or_evaluated.{scope}", edition=rules[0].edition, limits=limits)
    return phrase(f"conclusion.{kind}.{scope}", edition=rules[0].edition)


def _about_sar(assessment: Assessment, case: Case) -> Iterator[Phrase]:
    """The sentence that says that no evaluation of SAR is needed, or no further one if SAR was measured.

    Nothing is claimed where fields decide close to the body, where the device's class is at odds with its distances, or
    where some transmitters are under another rule.
    """
    in_doubt = False
    for row in assessment.rows:
        by_fields_close_in = row.evaluated and not is_mobile(row.mode) and row.method != Method.MEASURED_SAR
        if by_fields_close_in and (row.has_remark("measured-close") or row.has_remark("limit-not-implemented")):
            in_doubt = True
        # A market's limits on SAR may include 20 cm itself.
        if any((remark.code, remark.field) == ("limit-not-implemented", "distance") for remark in row.remarks):
            in_doubt = True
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


def _doubtful_figures(assessments: Sequence[Assessment]) -> Iterator[Phrase]:
    """The sentence that names the unconfirmed tables of figures that a verdict rests on, if there are any."""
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
    """The sentences that say that a verdict rests on something unconfirmed. Empty if none does.

    This is the one place where a report says so.
    """
    tables = [registry.all_tables()[name] for one in assessments for name in one.unconfirmed_tables]
    premises = dict.fromkeys(say.text(table.premise) for table in tables if table.premise)
    sentences = [say.text(sentence) for sentence in _doubtful_figures(assessments)]
    if premises:
        sentences.append(say("conclusion.unconfirmed_premise", premises=series(premises, "space")))
    return say.text(series(sentences, "space"))


def conclusion(assessment: Assessment, points: Sequence[Words], case: Case, say: Catalogue) -> Conclusion:
    """The statement on one assessment, with its own points."""
    title = say.text(names.title(assessment))
    statement = say.text(_statement(assessment, case))
    return Conclusion(title, assessment.verdict, statement, [say.text(point) for point in points])
