"""A lab's own checks of the tables. Each holds for the figures that were checked, and lapses if those change."""

from collections.abc import Iterator
from enum import StrEnum

from rf_exposure.model import Case, Confirmation
from rf_exposure.rules import registry
from rf_exposure.rules.data.market import Market, Rule
from rf_exposure.rules.data.tables import Table


class Standing(StrEnum):
    HOLDS = "holds"
    LAPSED = "lapsed"


def tables_of(market: Market) -> Iterator[tuple[Rule, Table]]:
    for rule in market.rules.values():
        for table in rule.tables.values():
            yield rule, table


def standing_of(record: Confirmation) -> Standing:
    """It holds if its table has the same figures still, in any edition."""
    for market in registry.every_edition():
        for _, table in tables_of(market):
            if (table.id, table.digest) == (record.table, record.digest):
                return Standing.HOLDS
    return Standing.LAPSED


def confirmed_ids(case: Case) -> set[str]:
    """The tables that are listed by id alone, and those with a record for the very figures that the case uses."""
    recorded = {(record.table, record.digest) for record in case.lab.confirmations}
    confirmed = case.all_confirmed_tables
    for market_id in dict.fromkeys(map(registry.market_id_of, case.rules)):
        for _, table in tables_of(registry.market(market_id, case.editions)):
            if recorded and (table.id, table.digest) in recorded:
                confirmed.add(table.id)
    return confirmed
