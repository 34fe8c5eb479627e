"""The schema of the rule data. An unknown key, or a value outside a closed set, is refused as a mistake."""

from enum import StrEnum
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Literal, TypeVar

import msgspec
import yaml

from rf_exposure.findings import RuleDataError
from rf_exposure.model import Basis, BodyPart, Population

Id = Annotated[str, msgspec.Meta(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$")]
Text = Annotated[str, msgspec.Meta(min_length=1)]
# A number stays text, so that a table prints its digits as the regulation does.
Digits = Annotated[str, msgspec.Meta(pattern=r"^\d+(\.\d+)?$")]
Positive = Annotated[float, msgspec.Meta(gt=0, lt=1e12)]
Megahertz = Annotated[float, msgspec.Meta(ge=0, lt=1e12)]
# What differs between the editions of a standard is given for each, as {5: ..., 6: ...}.
TextByEdition = Text | dict[str, Text]
Column = Literal["e", "h", "b", "s", "minutes", "erp", "eirp", "power"]


class Kind(StrEnum):
    """What a rule does: it sets limits, exempts from evaluation, or excludes from SAR testing."""

    MPE = "mpe"
    EXEMPTION = "exemption"
    EXCLUSION = "exclusion"


class Circumstance(StrEnum):
    """A circumstance in which a limit that is not implemented would apply to a row."""

    FIELD_IN_AIR = "field-in-air"  # judged by a field or a power density, calculated or measured
    MEASURED_SAR = "measured-sar"
    PORTABLE = "portable"
    MOBILE = "mobile"
    CALCULATED = "calculated"  # nothing was measured
    NO_REFLECTION = "no-reflection"  # the case gives no factor for it
    BURSTS_OVER_LOCAL_LIMIT = "bursts-over-local-limit"
    AT_20_CM = "at-20-cm"  # exactly
    NOT_EXEMPT = "not-exempt"  # as a portable source
    LISTED_STATION = "listed-station"  # its band is of one of the rule's `listed_families`
    NO_BAND_NAMED = "no-band-named"


class Need(StrEnum):
    """A quantity without which a table or a method cannot be used."""

    CONDUCTED_POWER = "conducted-power"
    EIRP = "eirp"
    POWER_DENSITY = "power-density"  # where a row sets one, it must be met too: a field within its limit is not enough


class Strict(msgspec.Struct, forbid_unknown_fields=True):
    """The base of the rule data's mappings, which refuses any key that the class does not list."""


class NearFieldData(Strict):
    """A domain's bound inside λ/2π: it holds up to this frequency with both fields, and not at all above it."""

    both_fields_up_to_mhz: Positive


class DomainData(Strict):
    """Where a table or a method holds. No bound may be left out, so `any` has to be written."""

    distance: Text  # any; or from, beyond, up to or under, and then a figure in cm or the name of a value
    near_field: Literal["any", "never", "both-fields"] | NearFieldData
    body_part: Literal["any"] | Annotated[list[BodyPart], msgspec.Meta(min_length=1)]
    needs: list[Need]


class ProbeData(Strict):
    """The least distance at which a procedure puts the probe, with the procedure's citation."""

    nearest_cm: Positive
    cite: Text


class MethodData(Strict):
    """Where a method holds by itself. Its frequencies and population are those of the tables that it is used with."""

    mhz: Literal["any"]
    population: Literal["any"]
    domain: DomainData
    coil_probe: ProbeData | None = None  # for measured fields


class SpanData(Strict):
    """One row of a table. Each level is a number times a power of f (MHz) or fG (GHz), such as `87/f^0.5`."""

    mhz: tuple[Megahertz, Megahertz]
    e: Text | None = None
    h: Text | None = None
    b: Text | None = None
    s: Text | None = None
    minutes: Text | None = None
    erp: Text | None = None
    eirp: Text | None = None
    power: Text | None = None
    plane_wave: bool = False
    unconfirmed: list[Column] | dict[str, list[Column]] = []


class ValueData(msgspec.Struct, array_like=True, forbid_unknown_fields=True):
    """A single figure of a table, written as a list: label, digits, unit and, optionally, status."""

    label: Text
    digits: Digits
    unit: str
    status: Literal["confirmed", "unconfirmed"] = "confirmed"


class CellsData(Strict):
    """A block of a grid's cells: each of these frequencies at each of these distances."""

    mhz: list[Positive]
    mm: list[Positive]


class GridData(Strict):
    """A grid of thresholds in mW, with a row for each frequency and a column for each distance in `mm`."""

    interpolate_distance: bool
    mm: list[Positive]
    rows: dict[Digits, list[Positive]]
    confirmed_cells: CellsData | None = None


class TableData(Strict):
    """One cited table of a rule, as its file gives it."""

    id: Id
    title: Text
    cite: TextByEdition
    confirmed: bool | dict[str, bool]
    source: Text
    premise: Text | None = None  # what is unconfirmed, as a sentence, if that is not its figures but that it applies
    edition: str | None = None  # it is in this edition only
    figures_of: Id | None = None  # another market's table, whose figures it shares
    unconfirmed_values: list[str] = []  # which of the shared values are unconfirmed in this market
    basis: Literal["heating", "stimulation", "whole-body", "local"] | None = None
    # A table with figures of its own must give these three, or `bands` in place of `mhz`.
    population: Literal["general", "occupational", "any"] | None = None
    domain: DomainData | None = None
    mhz: tuple[Megahertz, Megahertz] | Literal["any"] | None = None
    occupational_up_to_mhz: Positive | None = None
    says: Text | None = None  # the rule in a sentence, with {{ name }} for each of its values
    notes: list[Text] = []
    first_row_note: Text | None = None  # printed only where the first of its bands is
    columns: dict[Column, tuple[Text, Text]] = {}  # heading and unit
    bands: list[SpanData] = []
    values: dict[str, ValueData] = {}
    grid: GridData | None = None
    measured_only: bool = False
    lower_edge_included: bool = False
    sum_adds_fields: bool = False


class UnimplementedData(Strict):
    """A limit that the tool does not apply. A row that meets all of the tests here gets a remark about it."""

    id: Id
    says: Text
    mhz: tuple[Megahertz, Megahertz]
    when: list[Circumstance] = []
    duty_cycle_below: Positive | None = None
    population: Population | None = None
    severity: Literal["warning", "note"] = "warning"


class RuleData(Strict, tag_field="kind"):
    """The keys that every rule's file has. Its `kind` chooses the subclass."""

    rule: Id
    title: Text
    edition: TextByEdition
    sum_rule: Text
    tables: list[TableData]
    cited_as: list[Text] = []  # as for the market
    in_short: TextByEdition | None = None  # what a device complies with, if that is shorter than `edition`
    in_short_for_workers: Text | None = None
    populations: Annotated[tuple[Population, ...], msgspec.Meta(min_length=1)] = tuple(Population)


class LimitsData(RuleData, tag=Kind.MPE.value, kw_only=True):
    """The file of a rule that sets exposure limits."""

    density_unit: Literal["W/m2", "mW/cm2"]
    edition_for: dict[Population, Text] = {}  # for the conclusion, if `edition` names a text for each
    sar_table: Id | None = None
    sar_up_to_mhz: Positive | None = None  # for a rule with no SAR table
    pulse_table: Id | None = None
    low_pulse_table: Id | None = None  # for the frequencies below that one's
    reflection_table: Id | None = None
    both_fields_up_to_mhz: Megahertz = 0
    close_in_table: Id | None = None  # for a density measured under 20 cm, in place of the other levels
    close_in_for_listed_only_up_to_mhz: Megahertz = 0
    listed_families: list[Text] = []  # of bands, whose stations are known to be listed
    not_implemented: list[UnimplementedData] = []
    not_implemented_as: Id | None = None  # another market's rule, whose list holds here too


class ExemptionData(RuleData, tag=Kind.EXEMPTION.value, kw_only=True):
    """The file of a rule that exempts from evaluation."""

    procedure: Text  # a module of the markets' folders, such as `xx.low_power`
    falls_back_on: Id
    never_with: list[Id] = []
    rounding_note: Text | None = None  # for the method, in place of "Nothing is rounded"
    sum_note: Text | None = None  # how an exempt source enters a sum


class ExclusionData(ExemptionData, tag=Kind.EXCLUSION.value, kw_only=True):
    """The file of a rule that excludes from SAR testing. It has the same keys as an exemption's."""


class EditionsData(Strict):
    """The editions of a market's standard, among which a case can choose."""

    key: Id  # under `editions` in a case
    current: str
    superseded: dict[str, Text]  # what to say of each


class LegalBasisData(Strict):
    """What calls for an evaluation, where that depends on how the device is used."""

    mobile: Text
    portable: Text
    fixed: Text


class MarketData(Strict):
    """A market's `market.yaml`."""

    market: Id
    authority: Text
    mobile_rule: Id
    portable_rule: Id | None = None
    # In place of `portable_rule`: exemptions for portable sources, whose rows are still shown under `mobile_rule`.
    exemption_rule: Id | None = None
    aliases: list[Id] = []
    cited_as: list[Text] = []  # regular expressions for what a document says of it, in any letter case
    uses_standards_of: str = ""  # a market whose standards its documents cite too
    languages: tuple[Id, ...] = ("en",)  # of the sentences for the user manual
    identifiers: dict[str, tuple[Text, Text]] = {}  # by key under `device`: its label, and what it is
    cover_sheet_identifiers: dict[str, tuple[Text, Text]] = {}  # the same, for those that the first page leaves out
    editions: EditionsData | None = None
    judgements: list[Id] = []
    checklist: Text | None = None  # modules of the markets' folders
    cover_sheet: Text | None = None
    legal_basis: Text | LegalBasisData | None = None
    has_grant: bool = False  # whose conditions stand under `grant` in its wording


class CapData(Strict):
    """One power cap, given in either `watts` or `dbm`."""

    kind: Literal["erp", "eirp", "conducted"]
    cite: Text
    watts: Positive | None = None
    dbm: float | None = None
    per_mhz: Positive | None = None
    mhz: tuple[Megahertz, Megahertz] | None = None
    advice: str = ""


class AllocationData(Strict):
    """The parts of a band in which its caps hold, if not in all. `cite` is the clause that closes `closed_mhz`."""

    capped_mhz: list[tuple[Megahertz, Megahertz]]
    closed_mhz: list[tuple[Megahertz, Megahertz]] = []
    cite: str = ""


class CapsData(Strict):
    """A market's `caps.yaml`: its power caps, and the bands that each is for."""

    note: Text  # where the caps are from, and what is unconfirmed
    caps: dict[Id, CapData]
    bands: dict[Digits, list[Id]]
    parts_of_bands: dict[Digits, list[Id]] = {}
    allocations: dict[Digits, AllocationData] = {}


class CellularData(Strict):
    """A cellular band: its transmit range, and the systems that use its number."""

    mhz: tuple[Megahertz, Megahertz]
    systems: tuple[Literal["LTE", "NR", "WCDMA"], ...] = ("LTE", "NR", "WCDMA")
    gsm: list[Text] = []
    only_by_name: bool = False


class UnlicensedData(Strict):
    """An unlicensed band: its names and its range."""

    names: list[Text]
    mhz: tuple[Megahertz, Megahertz]
    inductive: bool = False
    family: str = ""
    only_by_name: bool = False


class BandsData(Strict):
    """The named bands of `bands.yaml`."""

    cellular: dict[Digits, CellularData]
    unlicensed: list[UnlicensedData]


class ChannelRunData(Strict):
    """A run of evenly spaced channels. `mhz` is the centre of the `first`."""

    first: Annotated[int, msgspec.Meta(ge=0)]
    last: Annotated[int, msgspec.Meta(ge=0)]
    mhz: Positive
    mhz_per_number: Positive
    step: Annotated[int, msgspec.Meta(ge=1)] = 1


class ChannelPlanData(Strict):
    """One channel plan of `channels.yaml`: the channel numbers of a technology in a band."""

    name: Text
    band: Text
    runs: list[ChannelRunData]


def slip(path: Path, problem: str) -> RuleDataError:
    """Makes the error for a mistake in a file of the rule data."""
    where = f"{path.parent.name}/{path.name}"
    return RuleDataError(f"The rule data in {where} has a slip: {problem}. Mend it, or install rf-exposure again.")


def _as_texts(node: yaml.Node | None) -> Any:
    """Turns YAML's nodes into lists, dicts and texts, and does not let a repeated key win silently."""
    if node is None:
        return None
    if isinstance(node, yaml.ScalarNode):
        return node.value
    if isinstance(node, yaml.SequenceNode):
        return list(map(_as_texts, node.value))
    mapping = {}
    for key, value in node.value:
        name = str(key.value)
        if name in mapping:
            raise yaml.YAMLError(f"the key `{name}` is repeated near line {node.start_mark.line + 1}")
        mapping[name] = _as_texts(value)
    return mapping


@cache
def _parsed(content: bytes) -> Any:
    """Parses a file's content once, though several editions and markets may read it."""
    return _as_texts(yaml.compose(content, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


def read_texts(path: Path) -> Any:
    """Reads a YAML file that ships with the tool into lists, dicts and texts.

    The result is cached, and must not be changed.
    """
    try:
        return _parsed(path.read_bytes())
    except (yaml.YAMLError, OSError) as error:
        raise slip(path, " ".join(str(error).split())) from None


Shape = TypeVar("Shape")


def read_checked(path: Path, shape: type[Shape]) -> Shape:
    """Reads a file of the rule data into a shape.

    Raises RuleDataError, naming the key, for anything that does not fit.
    """
    try:
        return msgspec.convert(read_texts(path), shape, strict=False)
    except msgspec.ValidationError as error:
        raise slip(path, str(error)) from None


def read_rule(path: Path) -> LimitsData | ExemptionData:
    """Reads a rule's file into the class for its `kind`."""
    any_kind: Any = LimitsData | ExemptionData | ExclusionData
    found: LimitsData | ExemptionData = read_checked(path, any_kind)
    return found


def basis_of(table: TableData) -> Basis | None:
    """The basis of a table of reference levels, or None for any other table."""
    if table.basis is None:
        return None
    return Basis(table.basis)
