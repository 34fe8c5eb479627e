"""What a market's own modules may add to a report: a checklist of conditions, and a cover sheet."""

from collections.abc import Sequence
from dataclasses import dataclass

from rf_exposure.model import Device, Population
from rf_exposure.rules.checks import Remark
from rf_exposure.rules.data.load_market import market_module
from rf_exposure.rules.data.market import Market, Rule
from rf_exposure.rules.data.tables import Table
from rf_exposure.rules.rows import Row
from rf_exposure.wording.catalogue import in_english
from rf_exposure.wording.phrases import Phrase, Words


@dataclass(frozen=True, slots=True)
class ChecklistItem:
    """One condition of a checklist, and what the device does. `met` is None if the case does not say."""

    asks: Words
    shows: Words
    met: bool | None

    @property
    def text(self) -> str:
        """The condition, in English."""
        return in_english(self.asks)

    @property
    def found(self) -> str:
        """What the device does, in English."""
        return in_english(self.shows)


@dataclass(frozen=True, slots=True)
class Checklist:
    """A market's list of conditions that decide no verdict.

    `outcome` is the sentence for the conclusion. There is a `remark` if some condition is not shown to be met.
    """

    table: Table
    items: tuple[ChecklistItem, ...]
    note: Phrase
    outcome: Phrase
    remark: Remark | None


def checklist_of(market: Market, rows: Sequence[Row], groups: Sequence[tuple[str, ...]]) -> Checklist | None:
    """Fills in a market's checklist, by calling `checklist` in the module that its data names.

    Returns None if it has none for these rows.
    """
    if market.checklist is None:
        return None
    found: Checklist | None = market_module(market.checklist).checklist(rows, groups, market.mobile_rule)
    return found


@dataclass(frozen=True, slots=True)
class Particulars:
    """The facts that a cover sheet is filled in from. The distance and duty cycles come from the conditions of use."""

    device: Device
    rule: Rule
    population: Population
    title: Words
    verdict: Words
    distance_cm: float | None
    duty_cycles: tuple[float, ...]
    worst: Row
    worst_value: str | None
    worst_method: Words
    worst_sum: Words | None = None  # the sum that decides, if transmitters work together


@dataclass(frozen=True, slots=True)
class CoverSheet:
    """A filled-in cover sheet: its caption, its entries as label and value, and its notes."""

    caption: Phrase
    entries: tuple[tuple[Words, Words], ...]
    notes: tuple[Phrase, ...]


def cover_sheet_of(market: Market, particulars: Particulars) -> CoverSheet | None:
    """Fills in a market's cover sheet, by calling `cover_sheet` in the module that its data names.

    Returns None if the market has none.
    """
    if market.cover_sheet is None:
        return None
    found: CoverSheet = market_module(market.cover_sheet).cover_sheet(particulars)
    return found
