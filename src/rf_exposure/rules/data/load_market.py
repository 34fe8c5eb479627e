"""Loads a market's folder into a Market, with the checks that span its tables and files."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType

from rf_exposure.model import Basis, Population
from rf_exposure.rules.data.load_tables import Reading, load_table
from rf_exposure.rules.data.market import Identifier, Market, Rule, Unimplemented
from rf_exposure.rules.data.schema import (
    ExclusionData,
    ExemptionData,
    Kind,
    LimitsData,
    MarketData,
    UnimplementedData,
    read_checked,
    read_rule,
)
from rf_exposure.rules.data.sharing import all_unimplemented, with_shared_figures
from rf_exposure.rules.data.tables import Table

MARKET_FILE = "market.yaml"
_PARTS = ("head_body", "extremity")
_PULSE_VALUES = ("density_factor", "field_factor")
_LOW_PULSE = ("first_factor", "last_factor")
_REFLECTION = ("below_mhz", "ground")
# Heating is summed as one, or for the whole body and locally apart. A mixture would split one sum in two.
_THERMAL_BASES = ({Basis.HEATING}, {Basis.WHOLE_BODY, Basis.LOCAL})


@cache
def market_module(name: str) -> ModuleType:
    """Imports a module of the markets' folders, which the rule data names as `folder.module`."""
    return import_module(f"rf_exposure.rules.markets.{name}")


def _require_module(name: str, key: str, reading: Reading) -> ModuleType:
    try:
        return market_module(name)
    except ModuleNotFoundError:
        raise reading.slip(f"`{key}` names {name}, and the markets' folders have no such module") from None


def _require_table(tables: Mapping[str, Table], name: str, values: Collection[str], reading: Reading) -> Table:
    """Returns the named table, after checking that it has exactly these values, so that no misspelling is missed."""
    if name not in tables:
        raise reading.slip(f"no table has the `id` {name}")
    if odd := sorted(set(values) ^ tables[name].values.keys()):
        raise reading.slip(f"`values` of {name} lacks, or should not have, `{'`, `'.join(odd)}`")
    return tables[name]


def _tables(data: LimitsData | ExemptionData, editions: Collection[str], reading: Reading) -> dict[str, Table]:
    tables = {}
    for entry in data.tables:
        if entry.edition is not None and entry.edition not in editions:
            raise reading.slip(f"`edition` of {entry.id} is not one of the market's editions")
        if entry.id in tables:
            raise reading.slip(f"two tables have the `id` {entry.id}")
        if entry.edition in (None, reading.edition):
            tables[entry.id] = load_table(with_shared_figures(entry, reading), reading)
    return tables


def _unimplemented(data: UnimplementedData, rule_id: str, reading: Reading) -> Unimplemented:
    says = reading.text(f"rules.{rule_id}.not_implemented.{data.id}", data.says)
    return Unimplemented(says, *data.mhz, tuple(data.when), data.duty_cycle_below, data.population, data.severity)


def _require_levels(rule: Rule, population: Population, reading: Reading) -> None:
    """Checks that a population has one table of reference levels for each basis, and that they cover heating."""
    tables = rule.level_tables(population, measured=True)
    thermal = {table.basis for table in tables} - {Basis.STIMULATION}
    if thermal not in _THERMAL_BASES:
        raise reading.slip(
            f"for the `population` {population}, the tables' `basis` must be heating, or whole-body and local"
        )
    calculated = [table.basis for table in rule.level_tables(population)]
    if len(set(calculated)) < len(calculated) or not thermal <= set(calculated):
        raise reading.slip(f"the `population` {population} must have one table for each `basis`")


def _sar_values(rule: Rule, name: str) -> list[str]:
    """The keys that a SAR table must have: each body part, for the rule's populations and any others that it names."""
    named: set[str] = set()
    if name in rule.tables:
        named = {key.partition(".")[0] for key in rule.tables[name].values}
    populations = [one for one in Population if one in rule.populations or one in named]
    return [f"{population}.{part}" for population in populations for part in _PARTS]


def _with_limits(rule: Rule, data: LimitsData, reading: Reading) -> Rule:
    sar_table = pulse_table = None
    if data.sar_table and not data.sar_up_to_mhz:
        sar_table = _require_table(rule.tables, data.sar_table, _sar_values(rule, data.sar_table), reading)
        sar_up_to_mhz = sar_table.high_mhz
    elif data.sar_up_to_mhz and not data.sar_table:
        sar_up_to_mhz = data.sar_up_to_mhz
    else:
        raise reading.slip("give one of `sar_table` and `sar_up_to_mhz`")
    if data.pulse_table:
        pulse_table = _require_table(rule.tables, data.pulse_table, _PULSE_VALUES, reading)
    if data.close_in_table:
        rule = replace(rule, close_in_table=_require_table(rule.tables, data.close_in_table, (), reading))
    if data.low_pulse_table:
        rule = replace(rule, low_pulse_table=_require_table(rule.tables, data.low_pulse_table, _LOW_PULSE, reading))
    if data.reflection_table:
        rule = replace(rule, reflection_table=_require_table(rule.tables, data.reflection_table, _REFLECTION, reading))
    for population in rule.populations:
        _require_levels(rule, population, reading)
    return replace(
        rule,
        density_unit=data.density_unit,
        editions_by_population={
            population: reading.text(f"rules.{rule.id}.edition_for.{population}", text)
            for population, text in data.edition_for.items()
        },
        sar_table=sar_table,
        sar_up_to_mhz=sar_up_to_mhz,
        pulse_table=pulse_table,
        both_fields_up_to_mhz=data.both_fields_up_to_mhz,
        close_in_for_listed_only_up_to_mhz=data.close_in_for_listed_only_up_to_mhz,
        listed_families=tuple(data.listed_families),
        unimplemented=tuple(_unimplemented(entry, rule.id, reading) for entry in all_unimplemented(data, reading)),
    )


def _with_procedure(rule: Rule, data: ExemptionData, earlier: Mapping[str, Rule], reading: Reading) -> Rule:
    fallback = earlier.get(data.falls_back_on)
    if fallback is None or fallback.kind != Kind.MPE:
        raise reading.slip(f"`falls_back_on` names {data.falls_back_on}, which is no mpe rule of this market")
    procedure = _require_module(data.procedure, "procedure", reading).PROCEDURE
    for name, values in procedure.values.items():
        _require_table(rule.tables, name.format(market=rule.market), values, reading)

    def note(key: str, text: str | None) -> str:
        """An optional note of the rule, or "" if it has none."""
        if text is None:
            return ""
        return reading.text(f"rules.{rule.id}.{key}", text)

    return replace(
        rule,
        kind=Kind.EXCLUSION if isinstance(data, ExclusionData) else Kind.EXEMPTION,
        density_unit=fallback.density_unit,
        sum_basis=procedure.sum_basis,
        procedure=data.procedure,
        fallback=fallback,
        never_with=tuple(data.never_with),
        rounding_note=note("rounding_note", data.rounding_note),
        sum_note=note("sum_note", data.sum_note),
    )


def _heading(authority: str, title: str) -> str:
    """Puts the authority before a title, whose first letter is lowered unless it starts with an abbreviation."""
    first_word = title.partition(" ")[0]
    if first_word.isupper():
        return f"{authority} {title}"
    return f"{authority} {title[0].lower()}{title[1:]}"


def _in_short(data: LimitsData | ExemptionData, reading: Reading) -> dict[Population, str]:
    """The short name of the standard that a device complies with, for each population."""
    text = reading.text(f"rules.{data.rule}.edition", data.edition)
    if data.in_short is not None:
        text = reading.text(f"rules.{data.rule}.in_short", data.in_short)
    found: dict[Population, str] = dict.fromkeys(Population, text)
    if data.in_short_for_workers is not None:
        key = f"rules.{data.rule}.in_short_for_workers"
        found[Population.OCCUPATIONAL] = reading.text(key, data.in_short_for_workers)
    return found


def _legal_basis(data: MarketData, reading: Reading) -> dict[str, str]:
    key, uses = f"{data.market}.legal_basis", ("mobile", "portable", "fixed")
    if data.legal_basis is None:
        return {}
    if isinstance(data.legal_basis, str):
        return dict.fromkeys(uses, reading.text(key, data.legal_basis))
    return {use: reading.text(f"{key}.{use}", getattr(data.legal_basis, use)) for use in uses}


def _rules(folder: Path, market: MarketData, authority: str, editions: Collection[str], at: Reading) -> dict[str, Rule]:
    """Loads a market's rules, one from each file named after it.

    Rules with limits come first, as the others need them.
    """
    files = [(path, read_rule(path)) for path in sorted(folder.glob(f"{market.market}-*.yaml"))]
    files.sort(key=lambda file: isinstance(file[1], ExemptionData))
    rules: dict[str, Rule] = {}
    for path, data in files:
        reading = replace(at, path=path)
        if data.rule != path.stem:
            raise reading.slip("`rule` must be the file's name")
        rule = Rule(
            id=data.rule,
            market=market.market,
            authority=authority,
            kind=Kind.MPE,
            title=reading.text(f"rules.{data.rule}.title", data.title),
            heading=reading.text(f"rules.{data.rule}.heading", _heading(authority, data.title)),
            edition=reading.text(f"rules.{data.rule}.edition", data.edition),
            sum_rule=reading.text(f"rules.{data.rule}.sum_rule", data.sum_rule),
            tables=_tables(data, editions, reading),
            populations=tuple(data.populations),
            density_unit="",
            cited_as=tuple(data.cited_as),
            in_short=_in_short(data, reading),
        )
        if isinstance(data, LimitsData):
            rules[rule.id] = _with_limits(rule, data, reading)
        else:
            rules[rule.id] = _with_procedure(rule, data, rules, reading)
    return rules


def _require_names(data: MarketData, rules: Mapping[str, Rule], reading: Reading) -> None:
    """Checks that the market file has its folder's name, and that the rules and modules that are named exist."""
    if data.market != reading.path.parent.name:
        raise reading.slip("`market` must be the folder's name")
    if data.mobile_rule not in rules or rules[data.mobile_rule].kind != Kind.MPE:
        raise reading.slip(f"`mobile_rule` names {data.mobile_rule}, which is no mpe rule of this market")
    for key, name in (("portable_rule", data.portable_rule), ("exemption_rule", data.exemption_rule)):
        if name and (name not in rules or rules[name].kind == Kind.MPE):
            raise reading.slip(f"`{key}` names {name}, which is no exemption of this market")
    for rule in rules.values():
        if not set(rule.never_with) <= rules.keys():
            raise reading.slip(f"`never_with` of {rule.id} names a rule that this market does not have")
    for key, module in (("checklist", data.checklist), ("cover_sheet", data.cover_sheet)):
        if module:
            _require_module(module, key, reading)


def load_market(folder: Path, edition: str | None = None) -> Market:
    """Loads a market in the given edition, or else the current one. Raises RuleDataError for a mistake in its data."""
    data = read_checked(folder / MARKET_FILE, MarketData)
    editions: tuple[str, ...] = ()
    if data.editions:
        editions = (*data.editions.superseded, data.editions.current)
        edition = edition or data.editions.current
    reading = Reading(folder / MARKET_FILE, edition)
    authority = reading.text(f"{data.market}.authority", data.authority)
    rules = _rules(folder, data, authority, editions, reading)
    _require_names(data, rules, reading)

    superseded = None
    if data.editions and edition in data.editions.superseded:
        superseded = reading.text(f"{data.market}.superseded", data.editions.superseded)
    identifiers = [
        Identifier(key, reading.text(f"{data.market}.identifiers.{key}", label), description, key in data.identifiers)
        for key, (label, description) in (data.identifiers | data.cover_sheet_identifiers).items()
    ]
    return Market(
        id=data.market,
        authority=authority,
        folder=folder,
        rules=rules,
        mobile_rule=rules[data.mobile_rule],
        portable_rule=rules[data.portable_rule] if data.portable_rule else None,
        exemptions=rules.get(data.portable_rule or data.exemption_rule or ""),
        aliases=tuple(data.aliases),
        uses_standards_of=data.uses_standards_of,
        cited_as=tuple(data.cited_as),
        languages=tuple(data.languages),
        identifiers=tuple(identifiers),
        edition_key=data.editions.key if data.editions else None,
        edition=edition,
        editions=editions,
        superseded=superseded,
        judgements=tuple(data.judgements),
        checklist=data.checklist,
        cover_sheet=data.cover_sheet,
        texts=reading.texts,
        legal_basis=_legal_basis(data, reading),
        has_grant=data.has_grant,
    )
