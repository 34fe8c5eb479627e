"""A table of a file, and a row of it once that is read as a mode."""

from contextlib import suppress
from dataclasses import dataclass, field

from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import Unreadable
from rf_exposure.case.values import quantities
from rf_exposure.findings import Finding, Place
from rf_exposure.reading.frequencies import Range
from rf_exposure.reading.ledger import Item, Part
from rf_exposure.reading.scanner import value_if_readable
from rf_exposure.reading.tables.cells import is_bare_number, is_blank
from rf_exposure.reading.tables.heads.headings import Column
from rf_exposure.reading.tables.heads.roles import POWER_FIELDS
from rf_exposure.rules.spectrum.bands import find_band
from rf_exposure.rules.spectrum.channels import channel_range_mhz
from rf_exposure.units import DIPOLE_GAIN_DB, to_db

# What an item may be used as, beside a field. The words of the first three are searched like any that are left over.
HEADING, TITLE, WORDS = "heading", "title", "name"
CLOSING_ROW = "closing row"
NO_GAIN_DBI = -99  # stands in for a missing gain where gains are compared


@dataclass(eq=False)
class Entry:
    """A row that may be a mode, with a cell for each column. `group` is the text that spans the table above it."""

    cells: list[Item]
    place: Place
    group: str = ""
    frequency: str = ""  # from a row of frequencies above it
    texts: dict[int, str] = field(default_factory=dict)  # in place of a cell's own, where it holds two figures

    def text(self, index: int) -> str:
        """The text in a column."""
        return self.texts.get(index, self.cells[index].text)


@dataclass(eq=False)
class Table:
    """A table as it stands in the file. `header` has the cell that heads each column.

    A list of labels and values is a table of one entry.
    """

    part: Part
    header: list[Item]
    columns: list[Column]
    title: str = ""
    entries: list[Entry] = field(default_factory=list)
    headings: list[Item] = field(default_factory=list)  # every cell of its headings and titles
    is_a_list: bool = False
    in_exhibit: bool = False
    antennas_add: bool = True  # unless the lab has answered that they never transmit together

    @property
    def place(self) -> Place:
        """Where its first row of headings stands."""
        return self.header[0].line.place()

    def having(self, *fields: str | None) -> list[int]:
        """The indexes of the columns that hold one of these fields."""
        return [index for index, column in enumerate(self.columns) if column.field in fields]

    def columns_of(self, *fields: str | None) -> list[Column]:
        """The columns that hold one of these fields."""
        return [column for column in self.columns if column.field in fields]

    def filled(self, index: int) -> list[str]:
        """The texts of a column, without its blanks."""
        return [entry.text(index) for entry in self.entries if not is_blank(entry.text(index))]

    def has_only_bare_numbers(self, index: int) -> bool:
        """Whether no cell of a column has a unit or a word."""
        return all(is_bare_number(text) for text in self.filled(index))

    @property
    def has_a_source(self) -> bool:
        """Whether a column gives a power or a measured exposure."""
        return any(column.is_a_source for column in self.columns)

    @property
    def has_results(self) -> bool:
        """Whether a column prints a result other than a limit."""
        return any(column.is_a_result and column.field != "claimed.limit" for column in self.columns)


@dataclass(frozen=True, slots=True)
class Figure:
    """A cell's text with its unit. `index` is its column's."""

    role: str
    text: str
    place: Place
    column: Column
    index: int

    @property
    def scalar(self) -> Scalar:
        """The figure as a value of a case."""
        return Scalar(self.text, self.place)

    @property
    def in_decibels(self) -> bool:
        """Whether its unit is dB, dBm, dBi or the like."""
        return "db" in self.text.casefold()

    @property
    def dbm(self) -> float:
        """The power, before any tolerance that its text holds."""
        return to_db(quantities.power(self.text).power_mw)

    @property
    def own_tolerance_db(self) -> float | None:
        """The tolerance in its text, as in `13 ± 1 dBm`, if it has one."""
        return quantities.power(self.text).tolerance_db

    @property
    def top_dbm(self) -> float:
        """The power, with any tolerance that its text holds."""
        return self.dbm + (self.own_tolerance_db or 0.0)


@dataclass(frozen=True)
class Doubt:
    """A worse reading of a row: what the `column` would change, and why it may."""

    column: Column
    why: str
    change: dict[str, str]


@dataclass(eq=False)
class Row:
    """One mode, by field. `faults` say why a field could not be read.

    `chains` has a power and perhaps a gain for each antenna, in place of the field `power`. `power_figure` is the cell
    that gave the power. `choices` has other texts that a field could be, for an audit to try. `radio` is its technology
    or else its band, with any title that tells it from another of that technology. `band` is a number that it shares
    with the rows at about its frequency.
    """

    table: Table
    entry: Entry
    fields: dict[str, Scalar] = field(default_factory=dict)
    faults: dict[str, Finding] = field(default_factory=dict)
    chains: list[dict[str, Scalar]] = field(default_factory=list)
    chain_count: int = 1  # how many chains its power is the total of; 0 if a question asks about it as one of them
    correlated: bool = False
    has_directional_gain: bool = False  # from the file's words
    claims: list[Figure] = field(default_factory=list)
    powers: list[Figure] = field(default_factory=list)
    power_figure: Figure | None = None
    doubts: list[Doubt] = field(default_factory=list)
    choices: dict[str, list[Scalar]] = field(default_factory=dict)
    borrowed: set[str] = field(default_factory=set)  # the fields that it took from another row
    technology: str = ""
    radio: str = ""
    band: int = 0
    number: int = 0

    @property
    def place(self) -> Place:
        """Where the row stands in the file."""
        return self.entry.place

    def text(self, key: str) -> str:
        """The text of a field, which is empty if the row lacks it."""
        if key not in self.fields:
            return ""
        return self.fields[key].text

    def value(self, key: str) -> float | None:
        """A field in dBm, dBi, dB or cm, or None if the row has none that can be read."""
        return value_if_readable(key, self.text(key))

    def has(self, *keys: str) -> bool:
        """Whether the row has any of these fields."""
        return any(key in self.fields for key in keys)

    def fills_in(self, key: str) -> bool:
        """Whether the row gives a field at all, readable or not."""
        return key in self.fields or key in self.faults

    @property
    def label(self) -> str:
        """What the row's own cells call it: its name and its band."""
        return f"{self.text('name')} {self.text('band')}".strip()

    @property
    def names(self) -> list[str]:
        """What the row is called, from its own cells outwards."""
        return [self.label, self.text("transmitter"), self.entry.group, self.table.title, self.table.part.name]

    @property
    def names_in_table(self) -> str:
        """Its names as one text, without that of its sheet."""
        return " ".join(self.names[:-1])

    @property
    def is_from_prose(self) -> bool:
        """Whether it was put together from a document's sentences, and so has no cells."""
        return not self.table.columns

    @property
    def has_a_power(self) -> bool:
        """Whether it has a power, a field strength or a measured exposure."""
        return self.has(*POWER_FIELDS, "field_strength") or any("measured." in key for key in self.fields)

    @property
    def power_role(self) -> str:
        """The field of the column that gave its power, or nothing."""
        if self.power_figure is None:
            return ""
        return self.power_figure.role

    def power_is_headed(self, *meanings: str) -> bool:
        """Whether the heading over its power has a word with one of these meanings."""
        return self.power_figure is not None and self.power_figure.column.says(*meanings)

    @property
    def gain_dbi(self) -> float | None:
        """The row's own gain, if it has one that can be read."""
        return self.value("gain")

    @property
    def top_dbm(self) -> float | None:
        """The conducted power, with the row's own tolerance."""
        power_dbm = self.value("power")
        if power_dbm is not None and "tune_up" in self.fields:
            with suppress(Unreadable):
                return power_dbm + quantities.tune_up(self.text("tune_up"))
        return power_dbm

    @property
    def eirp_dbm(self) -> float | None:
        """The radiated power that the row declares, if it declares one."""
        erp_dbm = self.value("erp")
        if erp_dbm is None:
            return self.value("eirp")
        return erp_dbm + DIPOLE_GAIN_DB

    @property
    def range_mhz(self) -> Range | None:
        """The row's frequencies: as it states them, or else those of its channel or its band."""
        if "frequency" in self.fields:
            with suppress(Unreadable):
                return quantities.frequency_range(self.text("frequency"))
        if "channel" in self.fields and (found := channel_range_mhz(self.text("channel"), *self.names)):
            return found
        if band := find_band(self.text("band")):
            return band.low_mhz, band.high_mhz
        return None

    @property
    def low_mhz(self) -> float:
        """Its lowest frequency, or 0 if it has none."""
        low_mhz, _ = self.range_mhz or (0.0, 0.0)
        return low_mhz
