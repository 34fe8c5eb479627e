"""Which rules a case asks for, and which of its modes each one judges."""

from collections.abc import Iterator
from dataclasses import dataclass

from rf_exposure.model import Case, Mode
from rf_exposure.rules import registry
from rf_exposure.rules.rows import is_mobile
from rf_exposure.rules.tables import Rule


@dataclass(frozen=True, slots=True)
class Scope:
    rule: Rule
    population: str
    modes: tuple[Mode, ...]


def _kept(mode: Mode, population: str, *names: str) -> bool:
    populations = [name for name in mode.only if name in registry.POPULATIONS]
    rules = [name for name in mode.only if name not in populations]
    return (not populations or population in populations) and (not rules or any(name in rules for name in names))


def scopes(case: Case) -> Iterator[Scope]:
    """In the order of `rules`. A market stands for its MPE rule if all its sources are at 20 cm or more."""
    seen = set()
    for name in case.rules:
        for population in case.populations:
            rule_id = name
            if name in registry.aliases():
                sources = (m for m in case.modes if _kept(m, population, name, f"{name}-mpe", f"{name}-exemption"))
                rule_id += "-mpe" if all(m.solve_distance or is_mobile(m) for m in sources) else "-exemption"
            rule = registry.rule(rule_id, case.rss102_issue)
            if population in rule.populations and (rule_id, population) not in seen:
                seen.add((rule_id, population))
                yield Scope(
                    rule, population, tuple(m for m in case.modes if _kept(m, population, rule.market, rule_id))
                )
