"""From a market's folder to a Market, with the checks that span its tables and files."""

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
# Heating is summed as one, or for the whole body and locally apart. A mixture would split one sum in two.
_THERMAL_BASES = ({Basis.HEATING}, {Basis.WHOLE_BODY, Basis.LOCAL})


@cache
def market_module(name: str) -> ModuleType:
    """The code that a market's data names, as `folder.module`."""
    return import_module(f"rf_exposure.rules.markets.{name}")


def _require_module(name: str, key: str, reading: Reading) -> ModuleType:
    try:
        return market_module(name)
    except ModuleNotFoundError:
        raise reading.slip(f"`{key}` names {name}, and the markets' folders have no such module") from None


def _require_table(tables: Mapping[str, Table], name: str, values: Collection[str], reading: Reading) -> Table:
    """A value that is misspelt must not be passed over, so the table has these values and no others."""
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
    """For each population that the rule has levels for, and for any other that the table names."""
    named = {key.partition(".")[0] for key in rule.tables[name].values} if name in rule.tables else set()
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
        return "" if text is None else reading.text(f"rules.{rule.id}.{key}", text)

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
    """A title that starts with an abbreviation keeps its capitals."""
    first_word = title.partition(" ")[0]
    return f"{authority} {title if first_word.isupper() else title[0].lower() + title[1:]}"


def _rules(folder: Path, market: MarketData, authority: str, editions: Collection[str], at: Reading) -> dict[str, Rule]:
    """Each file that is named after the market holds one rule. Those with limits come first: others need them."""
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
        )
        if isinstance(data, LimitsData):
            rules[rule.id] = _with_limits(rule, data, reading)
        else:
            rules[rule.id] = _with_procedure(rule, data, rules, reading)
    return rules


def _require_names(data: MarketData, rules: Mapping[str, Rule], reading: Reading) -> None:
    if data.market != reading.path.parent.name:
        raise reading.slip("`market` must be the folder's name")
    if data.mobile_rule not in rules or rules[data.mobile_rule].kind != Kind.MPE:
        raise reading.slip(f"`mobile_rule` names {data.mobile_rule}, which is no mpe rule of this market")
    if data.portable_rule and (data.portable_rule not in rules or rules[data.portable_rule].kind == Kind.MPE):
        raise reading.slip(f"`portable_rule` names {data.portable_rule}, which is no exemption of this market")
    for rule in rules.values():
        if not set(rule.never_with) <= rules.keys():
            raise reading.slip(f"`never_with` of {rule.id} names a rule that this market does not have")
    for key, module in (("checklist", data.checklist), ("cover_sheet", data.cover_sheet)):
        if module:
            _require_module(module, key, reading)


def load_market(folder: Path, edition: str | None = None) -> Market:
    """In the given edition, or else the current one. Raises RuleDataError for any slip in the folder's data."""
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
        aliases=tuple(data.aliases),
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
    )
