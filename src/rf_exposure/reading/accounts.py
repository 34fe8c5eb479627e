"""A ledger in a few lines: what was used, as what, and what was left over."""

from typing import NamedTuple

from rf_exposure.reading.basics import grouped, shortened, unique
from rf_exposure.reading.ledger import Item, Ledger
from rf_exposure.reading.tables.table import HEADING, TITLE

_TEXTS_SHOWN = 3
_LONGEST_TEXT = 70


class Account(NamedTuple):
    """One line of the summary: which cells, what they were read as, and the start of their text."""

    where: str
    use: str
    text: str


def _account(use: str, items: list[Item]) -> Account:
    where = items[0].place.cell
    if len(items) > 1:
        last_without_its_part = items[-1].place.cell.split("!")[-1].split(", ")[-1]
        where += f" to {last_without_its_part}"
    texts = unique(" ".join(item.text.split()) for item in items)
    if len(texts) > _TEXTS_SHOWN:
        texts = [*texts[:_TEXTS_SHOWN], "…"]
    return Account(where, use, shortened("; ".join(texts), _LONGEST_TEXT))


def _use_of(item: Item) -> str:
    return item.use.replace("_", " ") or f"left over {item.kind}".strip()


def _group_of(item: Item) -> tuple[object, ...]:
    """What the items of one account share. Headings and left-over cells go by row, and the rest by column."""
    is_a_left_over_cell = not item.use and not item.part.is_prose
    if item.use in (HEADING, TITLE) or is_a_left_over_cell:
        return _use_of(item), item.part, item.line.number
    return _use_of(item), item.part, item.column


def accounts_of(ledger: Ledger) -> list[Account]:
    """Gives a line for each column that was used, and for each row or run of prose that was left over."""
    return [_account(_use_of(items[0]), items) for items in grouped(ledger.items(), _group_of).values()]
