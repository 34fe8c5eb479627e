"""A rule and its cited tables, and the lowest level that a table sets in a range of frequencies."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from rf_exposure.rules.equations import Equation, Step, equation


@dataclass(frozen=True, eq=False)
class Span:
    """One row of a table: formulas in f (MHz) or f_GHz, by column."""

    low_mhz: float
    high_mhz: float
    formulas: Mapping[str, str]
    unconfirmed: tuple[str, ...] = ()
    plane_wave: bool = False

    def formula(self, column: str, symbol: str = "") -> Equation:
        return equation(symbol, self.formulas[column])

    def at(self, column: str, frequency_mhz: float) -> float:
        return self.formula(column).function({"f": frequency_mhz, "f_GHz": frequency_mhz / 1000})


@dataclass(frozen=True, slots=True)
class Value:
    label: str
    text: str
    unit: str


@dataclass(frozen=True, eq=False)
class Grid:
    distances_mm: tuple[float, ...]
    rows: Mapping[float, tuple[float, ...]]
    interpolate_distance: bool


@dataclass(frozen=True, eq=False)
class Table:
    id: str
    title: str
    cite: str
    confirmed: bool
    source: str
    low_mhz: float
    high_mhz: float
    notes: tuple[str, ...] = ()
    population: str | None = None
    basis: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    spans: tuple[Span, ...] = ()
    values: Mapping[str, Value] = field(default_factory=dict)
    grid: Grid | None = None
    measured_only: bool = False
    lower_edge_included: bool = False
    sum_adds_fields: bool = False

    def __getitem__(self, key: str) -> float:
        return float(self.values[key].text)

    @property
    def status(self) -> str:
        if not self.confirmed:
            return "unconfirmed"
        return "partly confirmed" if any(span.unconfirmed for span in self.spans) else "confirmed"

    def covers(self, low_mhz: float, high_mhz: float) -> bool:
        return self.low_mhz <= low_mhz and high_mhz <= self.high_mhz

    def spans_in(self, low_mhz: float, high_mhz: float) -> list[Span]:
        """A breakpoint belongs to both of its rows, unless the table says which owns it."""
        return [
            span
            for span in self.spans
            if span.low_mhz <= high_mhz
            and low_mhz <= span.high_mhz
            and not (self.lower_edge_included and low_mhz == span.high_mhz != self.high_mhz)
        ]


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
        return self.table.confirmed and self.column not in self.span.unconfirmed

    def steps(self, symbol: str, unit: str) -> tuple[Step, ...]:
        formula = self.span.formula(self.column, symbol)
        if not formula.names:
            return ()
        return (formula(unit, f=(self.frequency_mhz, ""), f_GHz=(self.frequency_mhz / 1000, "")),)


@lru_cache(maxsize=4096)
def lowest(table: Table, column: str, low_mhz: float, high_mhz: float, unless: str = "") -> Level | None:
    """The lowest level in a range, leaving out the rows that have the column `unless`.

    Every formula is a power of f, so the lowest value lies at an end of the range or on a breakpoint.
    """
    levels = (
        Level(table, span, column, frequency_mhz, span.at(column, frequency_mhz))
        for span in table.spans_in(low_mhz, high_mhz)
        if column in span.formulas and unless not in span.formulas
        for frequency_mhz in (max(low_mhz, span.low_mhz), min(high_mhz, span.high_mhz))
    )
    return min(levels, key=lambda level: (level.number, level.frequency_mhz), default=None)


def extent(tables: Iterable[Table]) -> tuple[float, float]:
    """The frequencies that adjoining tables cover together."""
    lows, highs = zip(*((table.low_mhz, table.high_mhz) for table in tables), strict=True)
    return min(lows), max(highs)


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    market: str
    authority: str
    kind: str  # mpe, exemption or exclusion
    procedure: str
    title: str
    edition: str
    sum_rule: str
    tables: Mapping[str, Table]
    populations: tuple[str, ...]
    density_unit: str
    sum_basis: str
    both_fields_up_to_mhz: float
    fallback: "Rule | None"

    @property
    def mpe(self) -> "Rule":
        """The market's reference levels: this rule, or the one that it falls back on."""
        return self.fallback or self

    @property
    def sar_table(self) -> Table | None:
        return self.mpe.tables.get(f"{self.market}-sar")

    def level_tables(self, population: str, measured: bool = False) -> list[Table]:
        return [
            table
            for table in self.tables.values()
            if table.basis and table.population in (population, None) and (measured or not table.measured_only)
        ]
