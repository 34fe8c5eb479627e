"""The laws and rule parts that call for the evaluation."""

from rf_exposure.evaluation.results import Results
from rf_exposure.rules import registry
from rf_exposure.rules.yardstick import is_mobile
from rf_exposure.wording.catalogue import Catalogue


def _uses_of(market_id: str, results: Results) -> list[str]:
    """The device's classes in a market: portable, mobile or fixed. It may be portable and one of the others."""
    modes = [row.mode for one in results.assessments if one.rule.market == market_id for row in one.rows]
    stated = results.case.device.device_class
    close = []
    for mode in modes:
        # A coil's fields are measured nearer than people come, so there the stated class decides.
        is_only_measured_close = mode.wireless_power and stated != "portable"
        if not is_mobile(mode) and not is_only_measured_close:
            close.append(mode)
    uses = []
    some_are_apart = len(close) < len(modes)
    if some_are_apart and stated == "fixed":
        uses.append("fixed")
    elif some_are_apart:
        uses.append("mobile")
    if close:
        uses.append("portable")
    return uses


def legal_basis(results: Results, say: Catalogue) -> str:
    """Cites the laws that call for the evaluation.

    They are the case's own `rule_parts`, and the usual basis of each market for which it names none.
    """
    report = results.case.report
    cited = {market_id for markets in report.markets_of_rule_parts.values() for market_id in markets}
    parts = list(report.rule_parts)
    for market_id in dict.fromkeys(assessment.rule.market for assessment in results.assessments):
        usual = registry.market(market_id).legal_basis
        if usual and market_id not in cited:
            parts += [say.text(usual[use]) for use in _uses_of(market_id, results)]
    return say("lists.semicolon.between").join(dict.fromkeys(parts))
