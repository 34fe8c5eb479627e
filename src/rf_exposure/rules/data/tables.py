"""A cited table, and the lowest level that it sets in a range of frequencies."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from rf_exposure.model import Basis, Population
from rf_exposure.rules.data.domain import Domain
from rf_exposure.rules.equations import Equation, Step, bare, equation


@dataclass(frozen=True, eq=False)
class Span:
    """One row of a table: formulas in f (MHz) or f_GHz, by column."""

    low_mhz: float
    high_mhz: float
    formulas: Mapping[str, str]
    unconfirmed: tuple[str, ...] = ()
    plane_wave: bool = False
    note: str = ""

    def formula(self, column: str, symbol: str = "") -> Equation:
        """The formula of one column, as an equation for `symbol`."""
        return equation(symbol, self.formulas[column])

    def at(self, column: str, frequency_mhz: float) -> float:
        """Evaluates one column's formula at a frequency."""
        return self.formula(column).function({"f": frequency_mhz, "f_GHz": frequency_mhz / 1000})


@dataclass(frozen=True, slots=True)
class Value:
    """A single figure of a rule. `text` has its digits as the rule prints them."""

    label: str
    text: str
    unit: str
    confirmed: bool


@dataclass(frozen=True, eq=False)
class Thresholds:
    """A grid of thresholds in mW, with a row for each frequency and a column for each distance."""

    distances_mm: tuple[float, ...]
    rows: Mapping[float, tuple[float, ...]]
    interpolate_distance: bool
    confirmed_cells: frozenset[tuple[float, float]]  # MHz and mm, in a table that is otherwise unconfirmed


@dataclass(frozen=True, eq=False)
class Table:
    """Figures that one clause sets. A table with a `basis` holds reference levels."""

    id: str
    title: str
    cite: str
    confirmed: bool
    source: str
    low_mhz: float
    high_mhz: float
    domain: Domain
    edition: str | None = None  # of its market's standard, if that has several
    premise: str = ""  # what is unconfirmed, if that is not its figures but that it applies
    says: str = ""
    notes: tuple[str, ...] = ()
    population: Population | None = None
    basis: Basis | None = None
    columns: Mapping[str, tuple[str, str]] = field(default_factory=dict)  # heading and unit
    spans: tuple[Span, ...] = ()
    values: Mapping[str, Value] = field(default_factory=dict)
    grid: Thresholds | None = None
    occupational_up_to_mhz: float | None = None
    measured_only: bool = False
    lower_edge_included: bool = False
    sum_adds_fields: bool = False

    def __getitem__(self, key: str) -> float:
        return float(self.values[key].text)

    @property
    def status(self) -> str:
        """Whether the table is "confirmed", "partly confirmed" or "unconfirmed"."""
        if not self.confirmed:
            if self.grid and self.grid.confirmed_cells:
                return "partly confirmed"
            return "unconfirmed"
        doubtful_spans = any(span.unconfirmed for span in self.spans)
        doubtful_values = any(not value.confirmed for value in self.values.values())
        if doubtful_spans or doubtful_values:
            return "partly confirmed"
        return "confirmed"

    @cached_property
    def digest(self) -> str:
        """A short hash of the table's figures and edition. Its wording and its status play no part."""
        spans = [(span.low_mhz, span.high_mhz, sorted(span.formulas.items())) for span in self.spans]
        values = sorted((key, float(value.text), value.unit) for key, value in self.values.items())
        grid = None
        if self.grid is not None:
            grid = (self.grid.distances_mm, list(self.grid.rows.items()))
        reach = (self.low_mhz, self.high_mhz, self.occupational_up_to_mhz)
        return hashlib.sha256(json.dumps([self.edition, reach, spans, values, grid]).encode()).hexdigest()[:16]

    def doubt(self, *keys: str) -> tuple[str, ...]:
        """The table's id, in a tuple, if it or any of these values is unconfirmed. Otherwise the tuple is empty."""
        if self.confirmed and all(self.values[key].confirmed for key in keys):
            return ()
        return (self.id,)

    def covers(self, low_mhz: float, high_mhz: float) -> bool:
        """Whether the table covers the whole of a range."""
        return self.low_mhz <= low_mhz and high_mhz <= self.high_mhz

    def spans_in(self, low_mhz: float, high_mhz: float) -> list[Span]:
        """The rows of the table that a range touches.

        A breakpoint belongs to both of its rows, unless the table says that the upper one owns it.
        """
        found = []
        for span in self.spans:
            overlaps = span.low_mhz <= high_mhz and low_mhz <= span.high_mhz
            only_at_its_top = low_mhz == span.high_mhz and span.high_mhz != self.high_mhz
            if overlaps and not (self.lower_edge_included and only_at_its_top):
                found.append(span)
        return found


@dataclass(frozen=True, slots=True)
class Level:
    """What one column of a table gives at one frequency."""

    table: Table
    span: Span
    column: str
    frequency_mhz: float
    number: float

    @property
    def confirmed(self) -> bool:
        """Whether both the table and this cell of it are confirmed."""
        return self.table.confirmed and self.column not in self.span.unconfirmed

    def steps(self, symbol: str, unit: str) -> tuple[Step, ...]:
        """The step that works out the level from its formula. A constant needs none."""
        formula = self.span.formula(self.column, symbol)
        if not formula.names:
            return ()
        return (formula(unit, f=bare(self.frequency_mhz), f_GHz=bare(self.frequency_mhz / 1000)),)


def levels_at_ends(
    table: Table, column: str, low_mhz: float, high_mhz: float, unless: tuple[str, ...] = ()
) -> list[Level]:
    """The levels at the ends of a range and on its breakpoints, leaving out rows that have a column of `unless`."""
    levels = []
    for span in table.spans_in(low_mhz, high_mhz):
        if column not in span.formulas or any(other in span.formulas for other in unless):
            continue
        for frequency_mhz in (max(low_mhz, span.low_mhz), min(high_mhz, span.high_mhz)):
            levels.append(Level(table, span, column, frequency_mhz, span.at(column, frequency_mhz)))
    return levels


@lru_cache(maxsize=4096)
def lowest(table: Table, column: str, low_mhz: float, high_mhz: float, unless: tuple[str, ...] = ()) -> Level | None:
    """Finds a column's lowest level in a range, or None if it sets none there.

    Every formula is a power of f, so the lowest lies at an end of the range or on a breakpoint.
    """
    levels = levels_at_ends(table, column, low_mhz, high_mhz, unless)
    return min(levels, key=lambda level: (level.number, level.frequency_mhz), default=None)


def extent(tables: Iterable[Table]) -> tuple[float, float]:
    """The frequencies that adjoining tables cover together."""
    listed = list(tables)
    return min(table.low_mhz for table in listed), max(table.high_mhz for table in listed)
