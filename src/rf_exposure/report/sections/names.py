"""The names, titles and short texts that several sections share, so that all print them alike."""

import datetime
from collections.abc import Sequence

from rf_exposure import numerals
from rf_exposure.evaluation.findings.concerns import under
from rf_exposure.evaluation.results import Assessment
from rf_exposure.findings import Finding
from rf_exposure.model import Method, Verdict
from rf_exposure.rules import registry
from rf_exposure.rules.checks import QUOTIENT
from rf_exposure.rules.rows import Row
from rf_exposure.wording.catalogue import Catalogue
from rf_exposure.wording.phrases import Phrase, Words, phrase


def method(row: Row) -> Phrase:
    """The name of the method by which a row was judged. An exemption's route is named in its market's wording."""
    if row.method in tuple(Method):
        return phrase(f"methods.{row.method}")
    return phrase(f"{row.yardstick.limits.market}.methods.{row.method}")


def heading(assessment: Assessment) -> Words:
    """The heading of an assessment's rule. It does not name an exemption if every mode was evaluated instead."""
    rule = assessment.rule
    if rule.fallback is not None and all(row.evaluated for row in assessment.rows):
        return phrase("titles.evaluated", authority=rule.authority)
    return rule.heading


def title(assessment: Assessment) -> Phrase:
    """An assessment's full title: its rule and its population."""
    return phrase(f"titles.{assessment.population}", rule=heading(assessment))


def short_rule(assessment: Assessment, among: Sequence[Assessment]) -> Words:
    """A short name for an assessment's rule: the authority, with the kind of rule if its market has several here."""
    rule = assessment.rule
    same_market = {other.rule for other in among if other.rule.market == rule.market}
    if len(same_market) == 1:
        return rule.authority
    return phrase(f"titles.short.{rule.kind}", authority=rule.authority)


def short_title(assessment: Assessment, among: Sequence[Assessment]) -> Words:
    """A short title for an assessment, with just enough to tell it from the others `among` which it stands."""
    rule = short_rule(assessment, among)
    if len({other.population for other in among}) == 1:
        return rule
    return phrase(f"titles.short.{assessment.population}", rule=rule)


def standard(assessment: Assessment) -> Words:
    """The standard that a verdict is stated against: the exemption if that passes every mode, or else the limits."""
    rows = assessment.rows
    exemptions = rows[0].yardstick.exemptions
    if assessment.verdict == Verdict.PASS and exemptions is not None and not any(row.evaluated for row in rows):
        return exemptions.in_short[assessment.population]
    return assessment.rule.mpe.in_short[assessment.population]


def for_a_reader(finding: Finding, among: Sequence[Assessment]) -> Words:
    """Words a finding for a report, with the title of each rule and table in place of its id."""
    said = finding.phrase
    if said is None:
        return phrase("notes.about_a_file", problem=finding.problem)
    titles = {under(assessment): short_title(assessment, among) for assessment in among}
    values = dict(said.values)
    if "under" in values:
        values["under"] = titles[values["under"]]
    if "rule" in values:
        values["rule"] = registry.rule(str(values["rule"])).edition
    if "table" in values:
        values["table"] = registry.all_tables()[str(values["table"])].cite
    if said.key != "findings.about":
        return phrase(said.key, **values)
    if len(among) == 1:
        return phrase("conclusion.point", label=values["label"], text=values["problem"])
    return phrase("conclusion.point_under", label=values["label"], rule=values["under"], text=values["problem"])


def is_quotient(row: Row) -> bool:
    """Whether a row is decided by the quotient of a SAR test exclusion."""
    return row.check is not None and row.check.symbol == QUOTIENT


def value_and_limit(row: Row) -> tuple[str, str]:
    """A row's value and limit as printed. A quotient has the one decimal that its rule rounds to."""
    if is_quotient(row):
        return numerals.fixed(row.value, 1), numerals.fixed(row.limit, 1)
    return numerals.compared(row.value, row.limit)


def unit_of(row: Row) -> str:
    """The printed unit of a row's value and limit. Empty if the row compares nothing."""
    if row.check is None:
        return ""
    return numerals.unit(row.check.unit)


def long_date(date: datetime.date | None, say: Catalogue) -> str:
    """A date with its month written out, in the catalogue's language. Empty if there is no date."""
    if date is None:
        return ""
    return say("dates.long", day=str(date.day), month=phrase(f"dates.months.{date.month}"), year=str(date.year))
