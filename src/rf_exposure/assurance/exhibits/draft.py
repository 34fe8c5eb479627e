"""A case as far as a document gives it: each value with its place, and a gap for each that was not found."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import PurePath

from rf_exposure.case.document.files import Files
from rf_exposure.case.document.nodes import Items, Node, Pairs, Scalar
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.loader import StrPath, read_case
from rf_exposure.findings import Finding, Place
from rf_exposure.model import Case, Population


@dataclass(frozen=True)
class Given:
    """The user's word on what a document leaves out. `fields` are mode fields, and `columns` map a heading to one."""

    rules: tuple[str, ...] = ()
    population: str | None = None
    fields: Mapping[str, str] = field(default_factory=dict)
    columns: tuple[tuple[str, str], ...] = ()
    units: tuple[tuple[str, str], ...] = ()  # by heading


@dataclass(frozen=True)
class ColumnRead:
    """`field` is None if the column is not known. `cells` are its first few."""

    heading: str
    field: str | None
    unit: str
    cells: Sequence[str]
    place: Place  # of its heading


@dataclass(frozen=True)
class TableRead:
    where: str
    columns: Sequence[ColumnRead]


@dataclass
class Printed:
    """What an exhibit printed for one mode under one rule, by the key under `claimed`."""

    rule: str
    population: str
    figures: dict[str, Scalar]


@dataclass
class DraftMode:
    """`gaps` say why a field is missing. `implied` are values that stand nowhere, but give the printed results.

    It is `doubted` if its table has a column that looks like an input and was not understood.
    """

    transmitter: str
    name: str
    place: Place
    fields: dict[str, Scalar]
    printed: list[Printed] = field(default_factory=list)
    rules: tuple[str, ...] = ()
    gaps: dict[str, str] = field(default_factory=dict)
    implied: dict[str, Scalar] = field(default_factory=dict)
    doubted: bool = False

    @property
    def label(self) -> str:
        return self.name if self.name == self.transmitter else f"{self.transmitter}, {self.name}"

    @property
    def missing(self) -> list[str]:
        """The gaps that stand in the way of an audit."""
        return [key for key in self.gaps if key not in self.implied]


@dataclass(frozen=True)
class PrintedSum:
    members: tuple[DraftMode, ...]
    total: Scalar
    limit: Scalar | None
    rule: str
    population: str

    @property
    def transmitters(self) -> tuple[str, ...]:
        return tuple(mode.transmitter for mode in self.members)


@dataclass
class Draft:
    """`notes` say how the file was read. `not_understood` is what an audit cannot pass over.

    `unsettled` has that too, and all else that stands in the way of the drafted case's verdict.
    """

    file: str
    modes: list[DraftMode]
    sums: list[PrintedSum] = field(default_factory=list)
    editions: dict[str, Scalar] = field(default_factory=dict)
    population: str | None = None
    notes: list[Finding] = field(default_factory=list)
    not_understood: list[Finding] = field(default_factory=list)
    unsettled: list[Finding] = field(default_factory=list)
    tables: list[TableRead] = field(default_factory=list)
    is_a_document: bool = False  # and not a workbook or a text table
    names_transmitters: bool = False  # in a column, or in rows that span a table

    @property
    def has_results(self) -> bool:
        return any(mode.printed for mode in self.modes)

    @property
    def is_a_filed_exhibit(self) -> bool:
        return self.is_a_document and self.has_results

    @property
    def device_name(self) -> str:
        return PurePath(self.file).stem


def rules_of(modes: Sequence[DraftMode]) -> list[str]:
    return list(dict.fromkeys(rule for mode in modes for rule in mode.rules))


def population_of(draft: Draft) -> str:
    found = {printed.population for mode in draft.modes for printed in mode.printed}
    if draft.population is not None:
        found.add(draft.population)
    if len(found) > 1:
        return "both"
    return found.pop() if found else Population.GENERAL


def _node(value: object, place: Place) -> Node:
    """From texts, lists and dicts. A dotted key is a nested one."""
    if isinstance(value, Scalar | Pairs):
        return value
    if isinstance(value, list | tuple):
        return Items([_node(item, place) for item in value], place)
    if not isinstance(value, dict):
        return Scalar(str(value), place)
    pairs = Pairs(place)
    for key, item in nested(value).items():
        pairs.put(key, _node(item, place))
    return pairs


def nested(fields: Mapping[str, object]) -> dict[str, object]:
    found: dict[str, object] = {}
    records: dict[str, dict[str, object]] = {}
    for key, value in fields.items():
        outer, _, inner = key.partition(".")
        if inner:
            records.setdefault(outer, {})[inner] = value
        else:
            found[key] = value
    return found | records


def mode_entries(mode: DraftMode, all_rules: Sequence[str], population: str) -> dict[str, object]:
    """As a case has them, without its name and its gaps."""
    entries: dict[str, object] = dict(mode.fields)
    if mode.rules and set(mode.rules) != set(all_rules):
        entries["only"] = list(mode.rules)
    claims = []
    for printed in mode.printed:
        claim: dict[str, object] = dict(printed.figures)
        if len(all_rules) > 1:
            claim["rule"] = printed.rule
        if population == "both":
            claim["population"] = printed.population
        claims.append(claim)
    if claims:
        entries["claimed"] = claims[0] if len(claims) == 1 else claims
    return entries


def sum_entries(printed: PrintedSum) -> dict[str, object]:
    entries: dict[str, object] = {"sum": printed.total, "transmitters": [mode.label for mode in printed.members]}
    if printed.limit is not None:
        entries["limit"] = printed.limit
    return entries | {"rule": printed.rule, "population": printed.population}


def by_transmitter(modes: Sequence[DraftMode]) -> dict[str, list[DraftMode]]:
    """Under the spelling that comes first, since a case tells names apart in no letter case."""
    spellings: dict[str, str] = {}
    found: dict[str, list[DraftMode]] = {}
    for mode in modes:
        found.setdefault(spellings.setdefault(mode.transmitter.casefold(), mode.transmitter), []).append(mode)
    return found


def case_of(draft: Draft, modes: Sequence[DraftMode], lab: StrPath | None = None) -> Case:
    """Of some modes, with only those combinations that the exhibit summed. Raises InputError."""
    place = Place(draft.file)
    rules = rules_of(modes)
    population = population_of(draft)
    grouped = by_transmitter(modes)
    transmitters = [
        {
            "name": name,
            "modes": [
                _node({"name": mode.name, **mode_entries(mode, rules, population), **mode.implied}, mode.place)
                for mode in own
            ],
        }
        for name, own in grouped.items()
    ]
    sums = [printed for printed in draft.sums if all(member in modes for member in printed.members)]
    entries: dict[str, object] = {"device": {"name": draft.device_name}, "rules": rules, "population": population}
    entries["transmitters"] = transmitters
    groups = list(dict.fromkeys(printed.transmitters for printed in sums))
    entries["simultaneous"] = groups + [(name,) for name in grouped if not any(name in group for group in groups)]
    if sums:
        entries["claimed"] = {"sum": [sum_entries(printed) for printed in sums]}
    if draft.editions:
        entries["editions"] = {key.replace("-", "_"): edition for key, edition in draft.editions.items()}
    return read_case(_node(entries, place), draft.file, Files(), Problems(), lab, rows_inlined=True)
