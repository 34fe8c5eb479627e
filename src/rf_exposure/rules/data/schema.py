"""Every key that a market's files may hold. Any other key, and any other value of a closed set, is a slip."""

from enum import StrEnum
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Literal, TypeVar

import msgspec
import yaml

from rf_exposure.findings import RuleDataError
from rf_exposure.model import Basis, Population

Id = Annotated[str, msgspec.Meta(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$")]
Text = Annotated[str, msgspec.Meta(min_length=1)]
# A number stays text, so that a table prints its digits as the regulation does.
Digits = Annotated[str, msgspec.Meta(pattern=r"^\d+(\.\d+)?$")]
Positive = Annotated[float, msgspec.Meta(gt=0, lt=1e12)]
Megahertz = Annotated[float, msgspec.Meta(ge=0, lt=1e12)]
# What differs between the editions of a standard is given for each, as {5: ..., 6: ...}.
TextByEdition = Text | dict[str, Text]
Column = Literal["e", "h", "b", "s", "minutes", "erp", "eirp"]


class Kind(StrEnum):
    """A rule sets limits, or exempts from evaluation, or excludes from SAR testing."""

    MPE = "mpe"
    EXEMPTION = "exemption"
    EXCLUSION = "exclusion"


class Circumstance(StrEnum):
    """What brings a row within reach of a limit that is not implemented."""

    FIELD_IN_AIR = "field-in-air"  # judged by a field or a power density, calculated or measured
    MEASURED_SAR = "measured-sar"
    PORTABLE = "portable"
    MOBILE = "mobile"
    CALCULATED = "calculated"  # nothing was measured
    NO_REFLECTION = "no-reflection"  # the case gives no factor for it
    BURSTS_OVER_LOCAL_LIMIT = "bursts-over-local-limit"


class Strict(msgspec.Struct, forbid_unknown_fields=True):
    """A mapping with no key but those that its class lists."""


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
    plane_wave: bool = False
    unconfirmed: list[Column] | dict[str, list[Column]] = []


class ValueData(msgspec.Struct, array_like=True, forbid_unknown_fields=True):
    label: Text
    digits: Digits
    unit: str
    status: Literal["confirmed", "unconfirmed"] = "confirmed"


class CellsData(Strict):
    """Each of these frequencies at each of these distances."""

    mhz: list[Positive]
    mm: list[Positive]


class GridData(Strict):
    interpolate_distance: bool
    mm: list[Positive]
    rows: dict[Digits, list[Positive]]
    confirmed_cells: CellsData | None = None


class TableData(Strict):
    id: Id
    title: Text
    cite: TextByEdition
    confirmed: bool | dict[str, bool]
    source: Text
    premise: Text | None = None  # what is unconfirmed, as a sentence, if that is not its figures but that it applies
    edition: str | None = None  # it is in this edition only
    figures_of: Id | None = None  # another market's table, whose figures it shares
    unconfirmed_values: list[str] = []  # of those
    population: Population | None = None
    basis: Literal["heating", "stimulation", "whole-body", "local"] | None = None
    mhz: tuple[Megahertz, Megahertz] | None = None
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
    """A limit that the tool does not apply. A row that meets all of the tests here is told so."""

    id: Id
    says: Text
    mhz: tuple[Megahertz, Megahertz]
    when: list[Circumstance] = []
    duty_cycle_below: Positive | None = None
    population: Population | None = None
    severity: Literal["warning", "note"] = "warning"


class RuleData(Strict, tag_field="kind"):
    rule: Id
    title: Text
    edition: TextByEdition
    sum_rule: Text
    tables: list[TableData]
    cited_as: list[Text] = []  # as for the market
    populations: Annotated[tuple[Population, ...], msgspec.Meta(min_length=1)] = tuple(Population)


class LimitsData(RuleData, tag=Kind.MPE.value, kw_only=True):
    density_unit: Literal["W/m2", "mW/cm2"]
    edition_for: dict[Population, Text] = {}  # for the conclusion, if `edition` names a text for each
    sar_table: Id | None = None
    sar_up_to_mhz: Positive | None = None  # for a rule with no SAR table
    pulse_table: Id | None = None
    both_fields_up_to_mhz: Megahertz = 0
    close_in_table: Id | None = None  # for a density measured under 20 cm, in place of the other levels
    not_implemented: list[UnimplementedData] = []
    not_implemented_as: Id | None = None  # another market's rule, whose list holds here too


class ExemptionData(RuleData, tag=Kind.EXEMPTION.value, kw_only=True):
    procedure: Text  # a module of the markets' folders, such as `xx.low_power`
    falls_back_on: Id
    never_with: list[Id] = []
    rounding_note: Text | None = None  # for the method, in place of "Nothing is rounded"
    sum_note: Text | None = None  # how an exempt source enters a sum


class ExclusionData(ExemptionData, tag=Kind.EXCLUSION.value, kw_only=True):
    pass


class EditionsData(Strict):
    key: Id  # under `editions` in a case
    current: str
    superseded: dict[str, Text]  # what to say of each


class MarketData(Strict):
    market: Id
    authority: Text
    mobile_rule: Id
    portable_rule: Id | None = None
    aliases: list[Id] = []
    cited_as: list[Text] = []  # regular expressions for what a document says of it, in any letter case
    languages: tuple[Id, ...] = ("en",)  # of the sentences for the user manual
    identifiers: dict[str, tuple[Text, Text]] = {}  # by key under `device`: its label, and what it is
    cover_sheet_identifiers: dict[str, tuple[Text, Text]] = {}  # the same, for those that the first page leaves out
    editions: EditionsData | None = None
    judgements: list[Id] = []
    checklist: Text | None = None  # modules of the markets' folders
    cover_sheet: Text | None = None


class CapData(Strict):
    kind: Literal["erp", "eirp", "conducted"]
    cite: Text
    watts: Positive | None = None
    dbm: float | None = None
    per_mhz: Positive | None = None
    mhz: tuple[Megahertz, Megahertz] | None = None
    advice: str = ""


class CapsData(Strict):
    note: Text  # where the caps are from, and what is unconfirmed
    caps: dict[Id, CapData]
    bands: dict[Digits, list[Id]]
    parts_of_bands: dict[Digits, list[Id]] = {}


class CellularData(Strict):
    mhz: tuple[Megahertz, Megahertz]
    systems: tuple[Literal["LTE", "NR", "WCDMA"], ...] = ("LTE", "NR", "WCDMA")
    gsm: list[Text] = []


class UnlicensedData(Strict):
    names: list[Text]
    mhz: tuple[Megahertz, Megahertz]
    inductive: bool = False


class BandsData(Strict):
    cellular: dict[Digits, CellularData]
    unlicensed: list[UnlicensedData]


class ChannelRunData(Strict):
    first: Annotated[int, msgspec.Meta(ge=0)]
    last: Annotated[int, msgspec.Meta(ge=0)]
    mhz: Positive
    mhz_per_number: Positive
    step: Annotated[int, msgspec.Meta(ge=1)] = 1


class ChannelPlanData(Strict):
    name: Text
    band: Text
    runs: list[ChannelRunData]


def slip(path: Path, problem: str) -> RuleDataError:
    where = f"{path.parent.name}/{path.name}"
    return RuleDataError(f"The rule data in {where} has a slip: {problem}. Mend it, or install rf-exposure again.")


class _TextLoader(getattr(yaml, "CBaseLoader", yaml.BaseLoader)):  # type: ignore[misc]
    """Keeps every scalar as text, and does not let a repeated key win silently."""

    def construct_mapping(self, node: Any, deep: bool = False) -> Any:
        keys = [key.value for key, _ in node.value]
        for key in keys:
            if keys.count(key) > 1:
                raise yaml.YAMLError(f"the key `{key}` is repeated near line {node.start_mark.line + 1}")
        return super().construct_mapping(node, deep)


@cache
def _parsed(content: bytes) -> Any:
    """Once for each file, though several editions and markets may read it."""
    return yaml.load(content, _TextLoader)


def read_texts(path: Path) -> Any:
    """A YAML file that ships with the tool, as lists, dicts and texts. It is shared, and must not be changed."""
    try:
        return _parsed(path.read_bytes())
    except (yaml.YAMLError, OSError) as error:
        raise slip(path, " ".join(str(error).split())) from None


Shape = TypeVar("Shape")


def read_checked(path: Path, shape: type[Shape]) -> Shape:
    """Raises RuleDataError, naming the key, for anything that does not fit the shape."""
    try:
        return msgspec.convert(read_texts(path), shape, strict=False)
    except msgspec.ValidationError as error:
        raise slip(path, str(error)) from None


def read_rule(path: Path) -> LimitsData | ExemptionData:
    any_kind: Any = LimitsData | ExemptionData | ExclusionData
    found: LimitsData | ExemptionData = read_checked(path, any_kind)
    return found


def basis_of(table: TableData) -> Basis | None:
    return None if table.basis is None else Basis(table.basis)
