"""Which rules an exhibit's results could be under, from what it cites and what it prints."""

import re
from collections.abc import Sequence

from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.values.numbers import unit_key
from rf_exposure.findings import Place
from rf_exposure.reading.basics import flattened, unique
from rf_exposure.reading.ledger import Ledger
from rf_exposure.reading.scanner import kind_of_figure
from rf_exposure.reading.tables.table import Figure
from rf_exposure.rules import registry
from rf_exposure.rules.data.market import Market, Rule
from rf_exposure.rules.data.schema import Kind

_MAY_CITE = re.compile(r"[A-Za-z]|\d\.\d{4}$")  # words, or a section such as 2.1091


def _kinds(figures: Sequence[Figure]) -> tuple[Kind, ...]:
    """The kinds of rule that could give some results: limits for a field, thresholds for a power or a quotient."""
    units = {kind_of_figure(one.text) for one in figures if one.role not in ("claimed.ratio", "claimed.eirp")}
    if "power" in units:
        return Kind.EXEMPTION, Kind.EXCLUSION
    if units == {""}:
        return (Kind.EXCLUSION,)
    if units - {"length"}:
        return (Kind.MPE,)
    return tuple(Kind)


def _markets_named(text: str) -> list[Market]:
    """The markets that a text cites. One that uses another's standards comes before that other."""
    named = registry.markets_named(text)
    lenders = {market.uses_standards_of for market in named}
    return sorted(named, key=lambda market: market.id in lenders)


class Citations:
    """What a file cites, and the rules that the user has `asked` for."""

    def __init__(self, ledger: Ledger, asked: Sequence[str]) -> None:
        self.file, self.asked = ledger.file, tuple(asked)
        self.text = "\n".join(unique(item.text for item in ledger.items() if _MAY_CITE.search(item.text)))
        self.cited = _markets_named(self.text)
        self.found: dict[object, list[str]] = {}

    def _is_asked_for(self, rule: Rule) -> bool:
        return rule.id in self.asked or rule.market in self.asked

    def possible_rules(self, figures: Sequence[Figure]) -> list[str]:
        """The rules that some results could be under, the likeliest first.

        The user's rules choose among those that are cited, or stand in if none is.
        """
        key = _kinds(figures), *(figure.column for figure in figures)
        if key not in self.found:
            self.found[key] = [rule.id for rule in self._possible_rules(figures)]
        return list(self.found[key])

    def _possible_rules(self, figures: Sequence[Figure]) -> list[Rule]:
        markets = _markets_named(" ".join(figure.column.heading for figure in figures)) or self.cited
        kinds = _kinds(figures)
        fitting = [rule for rule in flattened(market.rules.values() for market in markets) if rule.kind in kinds]
        if self.asked and not fitting:
            every = [registry.rule(rule_id) for rule_id in registry.rule_ids()]
            fitting = [rule for rule in every if rule.kind in kinds and self._is_asked_for(rule)]
        fitting = [rule for rule in fitting if self._is_asked_for(rule)] or fitting
        units = {unit_key(figure.column.unit) for figure in figures if figure.column.kind == "density"}
        order = [market.id for market in markets]

        def unlikelihood(rule: Rule) -> tuple[bool, int, bool]:
            has_another_unit = bool(units) and unit_key(rule.density_unit) not in units
            position = order.index(rule.market) if rule.market in order else 0
            return has_another_unit, position, not registry.mentions(rule.cited_as, self.text)

        return sorted(fitting, key=unlikelihood)

    def markets(self) -> tuple[str, ...]:
        """The rules to assess a mode under if it has no printed result.

        A market's name leaves the method to the distance.
        """
        cited = [market.id for market in self.cited]
        among_them = tuple(name for name in self.asked if registry.market_id_of(name) in cited)
        lenders = {market.uses_standards_of for market in self.cited}
        names = []
        for market in self.cited:
            if market.id not in lenders:
                excluding = [rule for rule in market.rules.values() if rule.kind == Kind.EXCLUSION]
                named = [rule.id for rule in excluding if registry.mentions(rule.cited_as, self.text) > 1]
                names += named or [market.id]
        return among_them or tuple(names) or self.asked

    def editions(self, rule_names: Sequence[str]) -> dict[str, Scalar]:
        """Finds each superseded edition that the file cites without ever citing the current one of that standard."""
        found = {}
        for market in [registry.market(name) for name in unique(map(registry.market_id_of, rule_names))]:
            if market.edition_key is None:
                continue
            standard = re.escape(market.edition_key).replace(r"\-", ".?")
            named = re.findall(rf"{standard}\W{{0,3}}(?:issue|edition)\W{{0,2}}(\d+)", self.text, re.IGNORECASE)
            superseded = [edition for edition in market.editions if edition in named]
            if superseded and market.edition not in named:
                found[market.edition_key] = Scalar(superseded[-1], Place(self.file, cell="as cited"))
        return found
