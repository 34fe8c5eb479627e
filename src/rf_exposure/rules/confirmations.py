"""A lab's own checks of the rule tables. Each holds for the figures that were checked, and lapses if those change."""

from collections.abc import Iterator
from enum import StrEnum

from rf_exposure.model import Case, Confirmation
from rf_exposure.rules import registry
from rf_exposure.rules.data.market import Market, Rule
from rf_exposure.rules.data.tables import Table


class Standing(StrEnum):
    """Whether a lab's record of a check still holds."""

    HOLDS = "holds"
    LAPSED = "lapsed"


def tables_of(market: Market) -> Iterator[tuple[Rule, Table]]:
    """Yields each table of a market, with the rule that it belongs to."""
    for rule in market.rules.values():
        for table in rule.tables.values():
            yield rule, table


def standing_of(record: Confirmation) -> Standing:
    """Tells whether a record still holds: it does if its table has the same figures in any edition."""
    for market in registry.every_edition():
        for _, table in tables_of(market):
            if (table.id, table.digest) == (record.table, record.digest):
                return Standing.HOLDS
    return Standing.LAPSED


def confirmed_ids(case: Case) -> set[str]:
    """The ids of the tables that count as checked for a case.

    They are those listed by id alone, and those with a record for exactly the figures that the case uses.
    """
    recorded = {(record.table, record.digest) for record in case.lab.confirmations}
    confirmed = case.all_confirmed_tables
    for market_id in dict.fromkeys(map(registry.market_id_of, case.rules)):
        for _, table in tables_of(registry.market(market_id, case.editions)):
            if recorded and (table.id, table.digest) in recorded:
                confirmed.add(table.id)
    return confirmed
