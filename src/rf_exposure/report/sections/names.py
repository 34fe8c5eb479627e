"""What things are called on the page."""

from collections.abc import Sequence

from rf_exposure import figures
from rf_exposure.evaluation.results import Assessment
from rf_exposure.model import Method
from rf_exposure.rules.rows import Row
from rf_exposure.wording.catalogue import in_english
from rf_exposure.wording.phrases import phrase

POPULATIONS = {"general": "general population", "occupational": "occupational"}
BASES = {
    "heating": "exposure ratio",
    "stimulation": "nerve stimulation",
    "whole-body": "whole body",
    "local": "local exposure",
    "exemption": "exemption ratio",
    "sar": "SAR",
    "1-mw": "1 mW rule for several sources",
    "pulse": "in the pulse",
}


def method(row: Row) -> str:
    prefix = "" if row.method in tuple(Method) else f"{row.yardstick.limits.market}."
    return in_english(phrase(f"{prefix}methods.{row.method}"))


def rule_title(assessment: Assessment) -> str:
    title = assessment.rule.title
    return f"{assessment.rule.authority} {title[0].lower() + title[1:] if title[1].islower() else title}"


def title(assessment: Assessment) -> str:
    return f"{rule_title(assessment)}, {POPULATIONS[assessment.population]}"


def short_rule(assessment: Assessment, among: Sequence[Assessment]) -> str:
    rule, others = assessment.rule, [other for other in among if other.rule.market == assessment.rule.market]
    kind = {"mpe": " MPE"}.get(rule.kind, f" {rule.kind}") if len({other.rule for other in others}) > 1 else ""
    return rule.authority + kind


def short_title(assessment: Assessment, among: Sequence[Assessment]) -> str:
    """Just enough to tell it from the others."""
    return short_rule(assessment, among) + f", {assessment.population}" * (len({a.population for a in among}) > 1)


def value_and_limit(row: Row) -> tuple[str, str]:
    if row.method == "v06-a":
        return figures.fixed(row.value, 1), figures.fixed(row.limit, 1)
    return figures.compared(row.value, row.limit)


def unit_of(row: Row) -> str:
    return figures.unit(row.check.unit) if row.check else ""
