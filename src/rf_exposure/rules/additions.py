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
    """A condition, and what the device does. `met` is None if the case does not say."""

    asks: Words
    shows: Words
    met: bool | None

    @property
    def text(self) -> str:
        return in_english(self.asks)

    @property
    def found(self) -> str:
        return in_english(self.shows)


@dataclass(frozen=True, slots=True)
class Checklist:
    """Conditions that decide no verdict. `outcome` is for the conclusion, and `remark` for one that is not met."""

    table: Table
    items: tuple[ChecklistItem, ...]
    note: Phrase
    outcome: Phrase
    remark: Remark | None


def checklist_of(market: Market, rows: Sequence[Row], groups: Sequence[tuple[str, ...]]) -> Checklist | None:
    """From the function `checklist` of the module that the market names, if it names one."""
    if market.checklist is None:
        return None
    found: Checklist | None = market_module(market.checklist).checklist(rows, groups, market.mobile_rule)
    return found


@dataclass(frozen=True, slots=True)
class Particulars:
    """What a cover sheet is filled in from. The distance and the duty cycles are those of the conditions."""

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


@dataclass(frozen=True, slots=True)
class CoverSheet:
    caption: Phrase
    entries: tuple[tuple[Words, Words], ...]
    notes: tuple[Phrase, ...]


def cover_sheet_of(market: Market, particulars: Particulars) -> CoverSheet | None:
    """From the function `cover_sheet` of the module that the market names, if it names one."""
    if market.cover_sheet is None:
        return None
    found: CoverSheet = market_module(market.cover_sheet).cover_sheet(particulars)
    return found
