"""Which rows a passage is about. Where its words do not tell, it is about all of them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from rf_exposure.case.values import quantities
from rf_exposure.reading.basics import any_case, flattened, grouped
from rf_exposure.reading.frequencies import SIX_GIGAHERTZ_FROM_MHZ, Range, same_band
from rf_exposure.reading.ledger import Item, Part
from rf_exposure.reading.scanner import quantities_in
from rf_exposure.reading.searching.passages import Passage
from rf_exposure.reading.tables.table import Row, Table
from rf_exposure.reading.technologies import band_in, technologies_in
from rf_exposure.rules.spectrum.bands import find_band

_WIDENS = any_case(r"\b(?:all|both|every|except|other|unlike|apart|but|not|too|also|as well)\b|所有|全部|除")
_LOWEST_CARRIER_MHZ = 160  # a lower frequency beside a power is more likely a bandwidth
_OF_A_LOW_CARRIER = any_case(r"NFC|RFID|13\.56|VHF")
_FIVE_GIGAHERTZ = 5000  # in MHz. It is the name of a band, more than a frequency.


@dataclass(frozen=True)
class Named:
    """The technologies and the frequencies that some words name."""

    technologies: frozenset[str]
    ranges_mhz: tuple[Range, ...]

    def __bool__(self) -> bool:
        return bool(self.technologies or self.ranges_mhz)

    def fits(self, technology: str, range_mhz: Range | None) -> bool:
        """Whether a row may be meant. What is not known of the row does not speak against it."""
        if self.technologies and technology and technology not in self.technologies:
            return False
        if not self.ranges_mhz or range_mhz is None:
            return True
        row_low_mhz, row_high_mhz = range_mhz
        for low_mhz, high_mhz in self.ranges_mhz:
            overlaps = low_mhz <= row_high_mhz and row_low_mhz <= high_mhz
            names_its_band = low_mhz == _FIVE_GIGAHERTZ and low_mhz <= row_low_mhz < SIX_GIGAHERTZ_FROM_MHZ
            if overlaps or names_its_band or same_band(low_mhz, row_low_mhz) or same_band(high_mhz, row_high_mhz):
                return True
        return False


@lru_cache(maxsize=4096)
def named_in(text: str) -> Named:
    """Reads the technologies and frequencies of a text, or else the cellular band that it names."""
    ranges_mhz = [quantities.frequency_range(one.text) for one in quantities_in(text) if one.kind == "frequency"]
    if not _OF_A_LOW_CARRIER.search(text):
        ranges_mhz = [(low_mhz, high_mhz) for low_mhz, high_mhz in ranges_mhz if high_mhz > _LOWEST_CARRIER_MHZ]
    if not ranges_mhz:
        band = find_band(band_in(text))
        if band is not None and band.uplink:
            ranges_mhz = [(band.low_mhz, band.high_mhz)]
    return Named(technologies_in(text), tuple(ranges_mhz))


class Subjects:
    """Finds what a passage is about, among the rows that all the entries of a case read from one file."""

    def __init__(self, rows: Sequence[Row]) -> None:
        self.rows = list(rows)
        self.of_table = grouped(rows, lambda row: row.table)
        self.of_sheet = grouped(rows, lambda row: row.table.part.name)
        self.alike = grouped(rows, lambda row: (row.technology, row.range_mhz))
        self.row_at: dict[tuple[Part, int, int | None], Row] = {}
        for row in rows:
            for cell in row.entry.cells:
                self.row_at[cell.part, cell.line.number, cell.column] = row
        self.table_under: dict[Item, Table] = {}
        for table in self.of_table:
            self.table_under |= dict.fromkeys(table.headings, table)

    def row_of(self, item: Item) -> Row | None:
        """The row of a table that a cell or its comment belongs to."""
        row = self.row_at.get((item.part, item.line.number, item.column))
        if row is None or row.table.part.is_prose:
            return None
        return row

    def named(self, passage: Passage, clause: str) -> Named:
        """What a clause names, or else the rest of its row. In a row that was read, the clause must name something."""
        own = named_in(clause)
        if not own and self.row_of(passage.item) is not None:
            return own
        around = named_in(passage.context)
        return Named(own.technologies or around.technologies, own.ranges_mhz or around.ranges_mhz)

    def fitting(self, named: Named) -> list[Row]:
        """The rows that may be meant by some technologies and frequencies."""
        return flattened(rows for (technology, mhz), rows in self.alike.items() if named.fits(technology, mhz))

    def about(self, passage: Passage, clause: str) -> list[Row]:
        """The rows that a clause names or, if it names none, those of its own table or sheet, or else all."""
        named, item = self.named(passage, clause), passage.item
        if named and not _WIDENS.search(clause) and (fitting := self.fitting(named)):
            return fitting
        if _WIDENS.search(passage.text):
            return self.rows
        if own := self.row_of(item):
            return self.of_table[own.table]
        if item in self.table_under:
            return self.of_table[self.table_under[item]]
        if item.part.is_prose:
            return self.rows
        return self.of_sheet.get(item.part.name, self.rows)
