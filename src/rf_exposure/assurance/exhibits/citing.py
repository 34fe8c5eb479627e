"""Which rules an exhibit's results could be under, from what it cites and what it prints."""

import re
from collections.abc import Sequence

from rf_exposure.assurance.exhibits.draft import Given
from rf_exposure.assurance.exhibits.prose import Sentence
from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.tables.headings import Column, kind_of
from rf_exposure.case.tables.powers import Figure
from rf_exposure.case.values.numbers import unit_key
from rf_exposure.rules import registry
from rf_exposure.rules.data.market import Rule
from rf_exposure.rules.data.schema import Kind
from rf_exposure.rules.registry import markets_named, mentions


def _kinds(figures: Sequence[Figure]) -> tuple[Kind, ...]:
    """Fields and densities are set against limits, a power against a threshold, and a bare quotient excludes."""
    compared = [figure for figure in figures if figure.role not in ("claimed.ratio", "claimed.eirp")]
    units = {kind_of(re.sub(r"^[^A-Za-zµ]*", "", figure.text)) for figure in compared}
    if "power" in units:
        return Kind.EXEMPTION, Kind.EXCLUSION
    if units == {""}:
        return (Kind.EXCLUSION,)
    return (Kind.MPE,) if units - {"length"} else tuple(Kind)


def _asked_for(rule: Rule, given: Given) -> bool:
    return rule.id in given.rules or rule.market in given.rules


def possible_rules(figures: Sequence[Figure], text: str, given: Given) -> list[Rule]:
    """The likeliest first. The user's rules choose among those that are cited, or stand in if none is."""
    markets = markets_named(" ".join(figure.column.heading for figure in figures)) or markets_named(text)
    fitting = [rule for market in markets for rule in market.rules.values() if rule.kind in _kinds(figures)]
    if given.rules and not fitting:
        every = [registry.rule(rule_id) for rule_id in registry.rule_ids()]
        fitting = [rule for rule in every if rule.kind in _kinds(figures) and _asked_for(rule, given)]
    fitting = [rule for rule in fitting if _asked_for(rule, given)] or fitting
    units = {unit_key(figure.column.unit) for figure in figures if figure.column.kind == "density"}

    def unlikelihood(rule: Rule) -> tuple[bool, bool]:
        return bool(units) and unit_key(rule.density_unit) not in units, not mentions(rule.cited_as, text)

    return sorted(fitting, key=unlikelihood)


def rules_for_result(result: Scalar, text: str, given: Given) -> list[Rule]:
    """For a result that stands in a sentence, under no heading."""
    unit = result.text.partition(" ")[2]
    figure = Figure("claimed.value", result.text, result.place, Column("", None, unit), 0)
    return possible_rules([figure], text, given)


def rules_without_results(text: str, given: Given) -> tuple[str, ...]:
    """Where nothing is printed to tell the method by, a market's name leaves that to the distance."""
    cited = [market.id for market in markets_named(text)]
    among_them = tuple(name for name in given.rules if registry.market_id_of(name) in cited)
    return among_them or tuple(cited) or given.rules


def editions_cited(prose: Sequence[Sentence], rule_names: Sequence[str]) -> dict[str, Scalar]:
    """A superseded edition, if the exhibit names that standard with that number and never with the current one."""
    found = {}
    for market_id in dict.fromkeys(map(registry.market_id_of, rule_names)):
        market = registry.market(market_id)
        if market.edition_key is None:
            continue
        standard = re.escape(market.edition_key).replace(r"\-", ".?")
        pattern = re.compile(rf"{standard}\W{{0,3}}(?:issue|edition)\W{{0,2}}(\d+)", re.IGNORECASE)
        named = {one[1]: sentence.place for sentence in prose for one in pattern.finditer(sentence.text)}
        superseded = [edition for edition in market.editions if edition in named]
        if superseded and market.edition not in named:
            found[market.edition_key] = Scalar(superseded[-1], named[superseded[-1]])
    return found
