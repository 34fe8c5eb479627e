"""A market and its rules, in one edition."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from rf_exposure.findings import Severity
from rf_exposure.model import Basis, Population
from rf_exposure.rules.data.schema import Circumstance, Kind
from rf_exposure.rules.data.tables import Table


@dataclass(frozen=True, slots=True)
class Unimplemented:
    """A limit that the tool does not apply, and what brings a row within its reach."""

    says: str
    low_mhz: float
    high_mhz: float
    when: tuple[Circumstance, ...]
    duty_cycle_below: float | None
    population: Population | None
    severity: Severity


@dataclass(frozen=True, eq=False)
class Rule:
    """One rule id. A rule that exempts has a `procedure`, and a `fallback` that holds its market's limits."""

    id: str
    market: str
    authority: str
    kind: Kind
    title: str
    heading: str  # the title with the authority
    edition: str
    sum_rule: str
    tables: Mapping[str, Table]
    populations: tuple[Population, ...]
    density_unit: str
    sum_basis: Basis = Basis.HEATING
    procedure: str = ""
    fallback: "Rule | None" = None
    never_with: tuple[str, ...] = ()
    rounding_note: str = ""
    cited_as: tuple[str, ...] = ()
    sum_note: str = ""
    editions_by_population: Mapping[Population, str] = field(default_factory=dict)
    sar_table: Table | None = None
    sar_up_to_mhz: float = 0.0
    pulse_table: Table | None = None
    close_in_table: Table | None = None
    both_fields_up_to_mhz: float = 0.0
    unimplemented: tuple[Unimplemented, ...] = ()

    @property
    def mpe(self) -> "Rule":
        """The market's reference levels: this rule, or the one that it falls back on."""
        return self if self.fallback is None else self.fallback

    def edition_for(self, population: Population) -> str:
        return self.editions_by_population.get(population, self.edition)

    def sar_top_mhz(self, population: Population) -> float:
        """Up to here SAR decides for a portable source, and above it the power density does."""
        table = self.sar_table
        if table and table.occupational_up_to_mhz and population == Population.OCCUPATIONAL:
            return table.occupational_up_to_mhz
        return self.sar_up_to_mhz

    def level_tables(self, population: Population, measured: bool = False) -> list[Table]:
        """Some tables hold for measured fields only."""
        return [
            table
            for table in self.tables.values()
            if table.basis and table.population in (population, None) and (measured or not table.measured_only)
            if table is not self.close_in_table
        ]

    def thermal_bases(self, population: Population) -> list[Basis]:
        """The sums in which heating is added up: one, or whole-body and local apart."""
        if self.fallback is not None:
            return [self.sum_basis]
        bases = [table.basis for table in self.level_tables(population) if table.basis]
        return [basis for basis in dict.fromkeys(bases) if basis != Basis.STIMULATION] or [self.sum_basis]


@dataclass(frozen=True, slots=True)
class Identifier:
    """A key under `device` that one market asks for."""

    key: str
    label: str
    description: str
    on_first_page: bool


@dataclass(frozen=True, eq=False)
class Market:
    """One folder of `markets/`. Its name stands for `mobile_rule` or, with a source under 20 cm, `portable_rule`."""

    id: str
    authority: str
    folder: Path
    rules: Mapping[str, Rule]
    mobile_rule: Rule
    portable_rule: Rule | None
    aliases: tuple[str, ...]
    cited_as: tuple[str, ...]
    languages: tuple[str, ...]
    identifiers: tuple[Identifier, ...]
    edition_key: str | None
    edition: str | None
    editions: tuple[str, ...]
    superseded: str | None  # what to say of this edition, if it is not the current one
    judgements: tuple[str, ...]
    checklist: str | None
    cover_sheet: str | None
    texts: Mapping[str, str]  # every text of its data that a report may print, by its key in the catalogue
