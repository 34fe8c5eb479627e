"""The markets that ship with the tool: every folder of `markets/` that has a market file."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pathlib import Path

from rf_exposure import folders
from rf_exposure.rules.data.load_market import MARKET_FILE, load_market
from rf_exposure.rules.data.market import Market, Rule
from rf_exposure.rules.data.schema import slip
from rf_exposure.rules.data.tables import Table
from rf_exposure.wording.catalogue import built_in

# The judgements that hold in every market. Each market's file names its own.
NEAR_FIELD = "near-field"
DUTY_ON_MEASURED = "duty-on-measured"
RADIATED_AS_POWER = "radiated-as-power"
GENERAL_JUDGEMENTS = (NEAR_FIELD, DUTY_ON_MEASURED, RADIATED_AS_POWER)

# Other modules that cache rule data add a function here that clears their cache. `forget` calls them all.
clearers: list[Callable[[], None]] = []


@cache
def _loaded(folder: Path, edition: str | None) -> Market:
    return load_market(folder, edition)


@cache
def markets() -> dict[str, Market]:
    """Loads every market in its current edition, by id.

    All are read at once, so that a mistake anywhere stops every command.
    """
    found = sorted(path.parent for path in folders.MARKETS.glob(f"*/{MARKET_FILE}"))
    return {folder.name: _loaded(folder, None) for folder in found}


def forget() -> None:
    """Clears the caches, so that the rule data is read again after a change to its files."""
    for cached in (_loaded, markets, all_tables, built_in):
        cached.cache_clear()
    for clear in clearers:
        clear()


def market(market_id: str, editions: Mapping[str, str] | None = None) -> Market:
    """Looks up a market by its id, in the edition that a case's `editions` choose, or else the current one."""
    current = markets()[market_id]
    if editions is None or current.edition_key is None:
        return current
    edition = editions.get(current.edition_key, current.edition)
    if edition == current.edition:
        return current
    return _loaded(current.folder, edition)


def every_edition() -> list[Market]:
    """Each market in each of its editions, the current one last."""
    found = []
    for current in markets().values():
        found += [_loaded(current.folder, edition) for edition in current.editions if edition != current.edition]
        found.append(current)
    return found


def rule_ids() -> tuple[str, ...]:
    """The ids of all rules, sorted."""
    return tuple(sorted(rule_id for one in markets().values() for rule_id in one.rules))


def market_id_of(name: str) -> str:
    """The market that a rule id or a market's own name belongs to."""
    for one in markets().values():
        if name == one.id or name in one.rules:
            return one.id
    raise KeyError(name)


def rule(rule_id: str, editions: Mapping[str, str] | None = None) -> Rule:
    """Looks up a rule by its id, in the edition that a case's `editions` choose, or else the current one."""
    return market(market_id_of(rule_id), editions).rules[rule_id]


def aliases() -> dict[str, str]:
    """Other names for markets, each with the market's id."""
    return {alias: one.id for one in markets().values() for alias in one.aliases}


def mentions(patterns: Sequence[str], text: str) -> int:
    """Counts the matches of these regular expressions in a text, in any letter case."""
    return sum(len(re.findall(pattern, text, re.IGNORECASE)) for pattern in patterns)


def markets_named(text: str) -> list[Market]:
    """The markets that a text cites, the most often cited first."""
    counts = {one: mentions(one.cited_as, text) for one in markets().values()}
    return sorted((one for one, count in counts.items() if count), key=lambda one: -counts[one])


def judgement_codes() -> tuple[str, ...]:
    """The codes of all judgements that a lab can record: the general ones, and then each market's."""
    own = [code for one in markets().values() for code in one.judgements]
    return tuple(dict.fromkeys([*GENERAL_JUDGEMENTS, *own]))


@cache
def all_tables() -> dict[str, Table]:
    """Every table of every market, by id. A table that several editions have is given as the current one has it."""
    tables: dict[str, Table] = {}
    owners: dict[str, str] = {}
    for one in every_edition():
        for own_rule in one.rules.values():
            for table in own_rule.tables.values():
                if owners.setdefault(table.id, own_rule.id) != own_rule.id:
                    raise slip(one.folder / f"{own_rule.id}.yaml", f"another rule has a table with the `id` {table.id}")
                tables[table.id] = table
    return tables


def data_texts() -> dict[str, str]:
    """Every text of the rule data that a report may print, by the key under which a lab can reword it."""
    return {key: text for one in every_edition() for key, text in one.texts.items()}
