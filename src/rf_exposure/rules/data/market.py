"""A market and its rules, in one edition."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from rf_exposure.findings import Severity
from rf_exposure.model import Basis, Mode, Population
from rf_exposure.rules.data.schema import Circumstance, Kind
from rf_exposure.rules.data.tables import Table


@dataclass(frozen=True, slots=True)
class Unimplemented:
    """A limit that the tool does not apply, and the circumstances in which it would apply to a row."""

    says: str
    low_mhz: float
    high_mhz: float
    when: tuple[Circumstance, ...]
    duty_cycle_below: float | None
    population: Population | None
    severity: Severity


@dataclass(frozen=True, eq=False)
class Rule:
    """A rule that a case can name by its id: a set of limits, or an exemption.

    An exemption has a `procedure`, and a `fallback` that holds its market's limits.
    """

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
    low_pulse_table: Table | None = None
    reflection_table: Table | None = None
    close_in_for_listed_only_up_to_mhz: float = 0.0
    listed_families: tuple[str, ...] = ()
    in_short: Mapping[Population, str] = field(default_factory=dict)  # what a device complies with

    @property
    def mpe(self) -> "Rule":
        """The rule with the market's reference levels: this one, or the one that it falls back on."""
        if self.fallback is None:
            return self
        return self.fallback

    def edition_for(self, population: Population) -> str:
        """The edition of the standard to cite for a population."""
        return self.editions_by_population.get(population, self.edition)

    def lists(self, mode: Mode) -> bool:
        """Whether a mode's named band shows it to be of a kind of station that this rule lists."""
        return mode.band is not None and mode.band.family in self.listed_families

    def sar_top_mhz(self, population: Population) -> float:
        """The frequency up to which SAR decides for a portable source. Above it the power density does."""
        table = self.sar_table
        if table and table.occupational_up_to_mhz and population == Population.OCCUPATIONAL:
            return table.occupational_up_to_mhz
        return self.sar_up_to_mhz

    def level_tables(self, population: Population, measured: bool = False) -> list[Table]:
        """The tables of reference levels for a population, without the `close_in_table`.

        Those that hold for measured fields only are included if `measured`.
        """
        found = []
        for table in self.tables.values():
            if not table.basis or table is self.close_in_table:
                continue
            if table.population in (population, None) and (measured or not table.measured_only):
                found.append(table)
        return found

    def thermal_bases(self, population: Population) -> list[Basis]:
        """The bases on which heating is summed: a single one, or whole-body and local separately."""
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
    """A market with its rules, loaded from one folder of `markets/`.

    In a case, the market's name stands for `mobile_rule` or, with a source under 20 cm, for `portable_rule`.
    `exemptions` is the rule whose routes are then open: `portable_rule`, or one that has no assessment of its own.
    """

    id: str
    authority: str
    folder: Path
    rules: Mapping[str, Rule]
    mobile_rule: Rule
    portable_rule: Rule | None
    exemptions: Rule | None
    aliases: tuple[str, ...]
    cited_as: tuple[str, ...]
    uses_standards_of: str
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
    legal_basis: Mapping[str, str]  # by use: mobile, portable or fixed. It is empty for a mere guideline.
    has_grant: bool
