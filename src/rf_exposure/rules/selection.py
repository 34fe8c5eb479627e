"""Works out which assessments a case asks for, market by market, and what each mode is judged by in each."""

from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure.model import Case, Mode, Population
from rf_exposure.rules import registry
from rf_exposure.rules.data.market import Market, Rule
from rf_exposure.rules.yardstick import Yardstick, by_rule, is_mobile

Group = tuple[str, ...]  # transmitters that work at the same time


@dataclass(frozen=True, slots=True)
class Source:
    """A mode, with the yardstick that it is judged by."""

    mode: Mode
    yardstick: Yardstick


@dataclass(frozen=True, slots=True)
class Scope:
    """The plan of one assessment, before anything is judged: a rule, a population, and the modes that bear on it.

    `own` are the modes that get a row here. `guests` have their rows under another rule of the market, and enter the
    sums here too. `unjudged` are kept by `only` to another population, and so leave part of the device unassessed.
    """

    market: Market
    rule: Rule
    population: Population
    own: tuple[Source, ...]
    guests: tuple[Source, ...]
    unjudged: tuple[Mode, ...]
    groups: tuple[Group, ...]  # every combination in the market
    summed_here: tuple[Group, ...]  # those that this assessment shows
    kept_out: tuple[str, ...]  # transmitters, or some of their modes, that are kept to other markets
    for_others: tuple[Mode, ...]  # modes that are assessed for the other population only


@dataclass(frozen=True, slots=True)
class _Asked:
    rule: Rule
    by_market_name: bool


def is_in_market(mode: Mode, market: Market) -> bool:
    """Whether a mode's `only` lets it into a market. A rule id under `only` names its market too."""
    names = [name for name in mode.only if name not in tuple(Population)]
    return not names or any(name == market.id or name in market.rules for name in names)


def _is_for_population(mode: Mode, population: Population) -> bool:
    names = [name for name in mode.only if name in tuple(Population)]
    return not names or population in names


def _chosen_rules(mode: Mode, market: Market) -> list[Rule]:
    """The rules of this market that a mode's `only` chooses. With none, the mode takes those that the case asks for."""
    if market.id in mode.only:
        return []
    return [market.rules[name] for name in mode.only if name in market.rules]


def _rule_meant(name: str, market: Market, modes: Sequence[Mode]) -> _Asked:
    """The rule that a name under `rules` stands for. For a market's name, that depends on the modes' distances."""
    if name != market.id:
        return _Asked(market.rules[name], by_market_name=False)
    all_mobile = all(mode.solve_distance or is_mobile(mode) for mode in modes)
    if all_mobile or market.portable_rule is None:
        return _Asked(market.mobile_rule, by_market_name=True)
    return _Asked(market.portable_rule, by_market_name=True)


def _rules_asked(names: Sequence[str], market: Market, population: Population, modes: Sequence[Mode]) -> list[_Asked]:
    """The rules that some names ask for in a market, each once.

    A rule that is asked for both by its id and by the market's name counts as asked for by its id. One that does not
    cover the population drops out only if another does cover it.
    """
    asked: dict[Rule, _Asked] = {}
    for name in names:
        meant = _rule_meant(name, market, modes)
        if meant.rule not in asked or not meant.by_market_name:
            asked[meant.rule] = meant
    covering = [one for one in asked.values() if population in one.rule.populations]
    return covering or list(asked.values())


def _yardstick(asked: _Asked, all_asked: Sequence[_Asked], market: Market, population: Population) -> Yardstick:
    if not asked.by_market_name:
        return by_rule(asked.rule, population)
    exemptions = market.exemptions
    # Beside a rule that may not be mixed with the market's usual exemptions, that rule's are the ones that are open.
    for other in all_asked:
        if exemptions is not None and exemptions.id in other.rule.never_with:
            exemptions = other.rule
    return Yardstick(market.mobile_rule, exemptions, population, calculation_first=True, summed_under=asked.rule)


def _homes(mode: Mode, market: Market, rules: Sequence[Rule]) -> list[Rule]:
    """The rules whose assessments show a mode's row.

    If `only` chooses none that was asked for, it is the first rule.
    """
    chosen = _chosen_rules(mode, market)
    if not chosen:
        return list(rules)
    return [rule for rule in rules if rule in chosen] or [rules[0]]


def _hosts(group: Group, modes: Sequence[Mode], homes: dict[int, list[Rule]], rules: Sequence[Rule]) -> list[Rule]:
    """The rules whose assessments show a combination: each that has all of its rows, or else a single one.

    That single one is an exemption if there is any, since its sum takes terms of every kind.
    """
    members = [mode for mode in modes if mode.transmitter in group]
    whole, in_part = [], []
    for rule in rules:
        shown_here = [rule in homes[mode.number] for mode in members]
        if all(shown_here):
            whole.append(rule)
        elif any(shown_here):
            in_part.append(rule)
    if whole:
        return whole
    exempting = [rule for rule in in_part if rule.fallback is not None]
    return (exempting or in_part)[:1]


def _groups_among(groups: Sequence[Group], modes: Sequence[Mode]) -> tuple[Group, ...]:
    """The combinations without the transmitters that are kept to other markets. A group of one is dropped."""
    present = {mode.transmitter for mode in modes}
    kept = []
    for group in groups:
        members = tuple(name for name in group if name in present)
        if len(members) > 1:
            kept.append(members)
    return tuple(dict.fromkeys(kept))


def _unjudged(case: Case, in_market: Sequence[Mode], population: Population) -> list[Mode]:
    """The modes of a transmitter that has none for this population, and any mode that is for no population asked."""
    judged = {mode.transmitter for mode in in_market if _is_for_population(mode, population)}
    found = []
    for mode in in_market:
        judged_for_some = any(_is_for_population(mode, asked) for asked in case.populations)
        if mode.transmitter not in judged or not judged_for_some:
            found.append(mode)
    return found


def _kept_out(case: Case, market: Market) -> tuple[str, ...]:
    """Names the modes that are kept to other markets, or just their transmitter if none of its modes is in this one."""
    found = list(case.kept_elsewhere)
    for transmitter in case.transmitters:
        labels = [mode.label for mode in transmitter.modes if not is_in_market(mode, market)]
        if len(labels) == len(transmitter.modes):
            found.append(transmitter.name)
        else:
            found += labels
    return tuple(dict.fromkeys(found))


def _market_scopes(case: Case, market: Market, names: Sequence[str], population: Population) -> list[Scope]:
    in_market = [mode for mode in case.modes if is_in_market(mode, market)]
    modes = [mode for mode in in_market if _is_for_population(mode, population)]
    all_asked = _rules_asked(names, market, population, modes)
    rules = [asked.rule for asked in all_asked]
    homes = {mode.number: _homes(mode, market, rules) for mode in modes}
    groups = _groups_among(case.combinations, in_market)
    hosts = {group: _hosts(group, modes, homes, rules) or rules[:1] for group in groups}
    unjudged = _unjudged(case, in_market, population)
    accounted_for = {mode.number for mode in (*modes, *unjudged)}
    for_others = [mode for mode in in_market if mode.number not in accounted_for]

    scopes = []
    for asked in all_asked:
        usual = _yardstick(asked, all_asked, market, population)
        own: list[Source] = []
        guests: list[Source] = []
        for mode in modes:
            chosen = _chosen_rules(mode, market)
            at_home = asked.rule in homes[mode.number]
            if not chosen:
                yardstick = usual
            elif asked.rule in chosen:
                yardstick = by_rule(asked.rule, population)
            else:
                asked_for = [rule for rule in homes[mode.number] if rule in chosen]
                yardstick = by_rule((asked_for or chosen)[0], population, summed_under=asked.rule)
            if at_home:
                own.append(Source(mode, yardstick))
            else:
                guests.append(Source(mode, yardstick))
        scopes.append(
            Scope(
                market=market,
                rule=asked.rule,
                population=population,
                own=tuple(own),
                guests=tuple(guests),
                unjudged=tuple(unjudged),
                groups=groups,
                summed_here=tuple(group for group in groups if asked.rule in hosts[group]),
                kept_out=_kept_out(case, market),
                for_others=tuple(for_others),
            )
        )
    return scopes


def scopes(case: Case) -> list[Scope]:
    """Plans every assessment of a case, in the order of `rules`, and within each in that of the populations."""
    names_by_market: dict[str, list[str]] = {}
    for name in case.rules:
        names_by_market.setdefault(registry.market_id_of(name), []).append(name)

    placed = []
    for market_id, names in names_by_market.items():
        market = registry.market(market_id, case.editions)
        for population in case.populations:
            for scope in _market_scopes(case, market, names, Population(population)):
                modes = [source.mode for source in (*scope.own, *scope.guests)]
                first = next(name for name in names if _rule_meant(name, market, modes).rule == scope.rule)
                placed.append((case.rules.index(first), scope))
    placed.sort(key=lambda pair: pair[0])
    return [scope for _, scope in placed]
