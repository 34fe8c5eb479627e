"""What several sections call the same things."""

import datetime
from collections.abc import Sequence

from rf_exposure import numerals
from rf_exposure.evaluation.results import Assessment
from rf_exposure.model import Method
from rf_exposure.rules.checks import QUOTIENT
from rf_exposure.rules.rows import Row
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import Phrase, Words, phrase


def method(row: Row) -> Phrase:
    """A route to an exemption is named in its market's wording."""
    if row.method in tuple(Method):
        return phrase(f"methods.{row.method}")
    return phrase(f"{row.yardstick.limits.market}.methods.{row.method}")


def heading(assessment: Assessment) -> Words:
    """An exemption is not named where every mode was evaluated instead."""
    rule = assessment.rule
    if rule.fallback is not None and all(row.evaluated for row in assessment.rows):
        return phrase("titles.evaluated", authority=rule.authority)
    return rule.heading


def title(assessment: Assessment) -> Phrase:
    return phrase(f"titles.{assessment.population}", rule=heading(assessment))


def short_rule(assessment: Assessment, among: Sequence[Assessment]) -> Words:
    """The authority, and the kind of rule if the report has several of that market's."""
    rule = assessment.rule
    same_market = {other.rule for other in among if other.rule.market == rule.market}
    if len(same_market) == 1:
        return rule.authority
    return phrase(f"titles.short.{rule.kind}", authority=rule.authority)


def short_title(assessment: Assessment, among: Sequence[Assessment]) -> Words:
    """Just enough to tell it from the others."""
    rule = short_rule(assessment, among)
    if len({other.population for other in among}) == 1:
        return rule
    return phrase(f"titles.short.{assessment.population}", rule=rule)


def is_quotient(row: Row) -> bool:
    return row.check is not None and row.check.symbol == QUOTIENT


def value_and_limit(row: Row) -> tuple[str, str]:
    """A quotient prints with the one decimal that its rule rounds to."""
    if is_quotient(row):
        return numerals.fixed(row.value, 1), numerals.fixed(row.limit, 1)
    return numerals.compared(row.value, row.limit)


def unit_of(row: Row) -> str:
    return numerals.unit(row.check.unit) if row.check else ""


def long_date(date: datetime.date | None, say: Catalogue) -> str:
    if date is None:
        return ""
    return say("dates.long", day=str(date.day), month=phrase(f"dates.months.{date.month}"), year=str(date.year))
