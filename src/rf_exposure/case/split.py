"""One case as a case for each of its markets, which holds nothing of the others and stands alone."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any

from rf_exposure.case.document.nodes import key_of
from rf_exposure.model import Case, Inputs, Judgement, Mode, Population, ReportSettings, Transmitter
from rf_exposure.rules import registry
from rf_exposure.rules.data.market import Market
from rf_exposure.rules.selection import is_in_market

Typed = dict[str, Any]  # a part of a case as it was typed: texts, lists and dicts


def _others(market: Market) -> list[Market]:
    return [other for other in registry.markets().values() if other.id != market.id]


def _only_within(mode: Mode, market: Market) -> tuple[str, ...]:
    """What `only` still has to say in a case of that one market."""
    if not is_in_market(mode, market):
        return mode.only
    populations = [name for name in mode.only if name in tuple(Population)]
    rules = [] if market.id in mode.only else [name for name in mode.only if name in market.rules]
    return tuple(str(name) for name in (*rules, *populations))


def _transmitters(case: Case, market: Market) -> tuple[Transmitter, ...]:
    """Modes of other markets stay if a figure that they share holds for one of them and not for this market's."""
    keep_all = any(mode.outgrown for mode in case.modes if is_in_market(mode, market))
    found = []
    for transmitter in case.transmitters:
        modes = [mode for mode in transmitter.modes if keep_all or is_in_market(mode, market)]
        if modes:
            found.append(Transmitter(transmitter.name, tuple(replace(m, only=_only_within(m, market)) for m in modes)))
    return tuple(found)


def _groups(case: Case, names: Sequence[str]) -> tuple[tuple[str, ...], ...] | None:
    if case.simultaneous is None:
        return None
    groups = [tuple(name for name in group if name in names) for group in case.simultaneous]
    return tuple(dict.fromkeys(group for group in groups if group))


def _judgements(recorded: Sequence[Judgement], market: Market, names: Sequence[str]) -> tuple[Judgement, ...]:
    foreign = {code for other in _others(market) for code in other.judgements} - set(market.judgements)
    return tuple(one for one in recorded if one.code not in foreign and one.transmitter in (None, *names))


def _is_own_table(name: str, market: Market) -> bool:
    editions = [one for one in registry.every_edition() if one.id == market.id]
    return any(name in rule.tables for one in editions for rule in one.rules.values())


def _tables(confirmed: Sequence[str], market: Market) -> tuple[str, ...]:
    return tuple(name for name in confirmed if _is_own_table(name, market))


def _report(case: Case, market: Market, transmitters: Sequence[Transmitter]) -> ReportSettings:
    report = case.report
    markets_of = report.markets_of_rule_parts
    measured_here = any(mode.measured for transmitter in transmitters for mode in transmitter.modes)
    if not measured_here and any(mode.measured for mode in case.modes):
        report = replace(report, equipment=())
    return replace(
        report,
        split=False,
        number=report.numbers.get(market.id, "") if report.numbers else report.number,
        numbers={},
        rule_parts=tuple(part for part in report.rule_parts if market.id in markets_of.get(part, (market.id,))),
    )


def _listed(typed: Any) -> list[Any]:
    return typed if isinstance(typed, list) else [typed]


def _with(typed: Mapping[str, Any], **entries: Any) -> Typed:
    """An entry that is empty takes its key away."""
    return {key: value for key, value in {**typed, **entries}.items() if value or key not in entries}


def _kept(typed: Any, before: Sequence[object], after: Sequence[object]) -> list[Any]:
    """The typed items whose values are still there."""
    return [item for item, value in zip(_listed(typed or []), before, strict=False) if value in after]


def _table_named(typed: str | Typed) -> str:
    """By an id alone, or by a record."""
    name: str = typed if isinstance(typed, str) else typed["table"]
    return name.casefold()


def _typed_transmitters(whole: Case, part: Case) -> list[Typed]:
    """`only` is written out on each mode, since what it was inherited from may be gone."""
    kept = {mode.number: mode for mode in part.modes}
    found = []
    for typed, transmitter in zip(_listed(whole.inputs.case["transmitters"]), whole.transmitters, strict=False):
        pairs = zip(_listed(typed.get("modes", typed)), transmitter.modes, strict=False)
        modes = [_with(own, only=list(kept[mode.number].only)) for own, mode in pairs if mode.number in kept]
        if modes:
            found.append(_with(typed, only=None, modes=modes) if "modes" in typed else modes[0])
    return found


def _typed_tables(whole: Case, transmitters: Sequence[Typed]) -> tuple[tuple[str, tuple[Typed, ...]], ...]:
    def content(row: Mapping[str, Any]) -> str:
        return repr(_with(row, only=None, transmitter=None))

    kept = {content(mode) for transmitter in transmitters for mode in transmitter.get("modes", ())}
    tables = [
        (name, tuple(_with(row, only=None) for row in rows if content(row) in kept))
        for name, rows in whole.inputs.tables
    ]
    return tuple((name, rows) for name, rows in tables if rows)


def _inputs(whole: Case, part: Case, market: Market) -> Inputs:
    """The part as it would have been typed, for its report to embed."""
    case, lab = whole.inputs.case, whole.inputs.lab
    if not case:
        return whole.inputs
    foreign = {one.key for other in _others(market) for one in other.identifiers}
    foreign -= {one.key for one in market.identifiers}
    own_edition = key_of(market.edition_key or "")
    transmitters = _typed_transmitters(whole, part)
    report = case.get("report", {})
    report = _with(
        report,
        split=None,
        number=part.report.number,
        rule_parts=list(part.report.rule_parts),
        equipment=report.get("equipment") if part.report.equipment else None,
    )
    case = _with(
        case,
        report=report,
        device={key: text for key, text in case["device"].items() if key not in foreign},
        rules=list(part.rules),
        only=None,
        editions={key: edition for key, edition in case.get("editions", {}).items() if key == own_edition},
        transmitters=transmitters,
        simultaneous=[list(group) for group in part.simultaneous or ()],
        confirmed_tables=list(part.confirmed_tables),
        judgements=_kept(case.get("judgements"), whole.judgements, part.judgements),
        waive=_kept(case.get("waive"), whole.waivers, part.waivers),
    )
    checked = _listed(lab.get("confirmed_tables", []))
    lab = _with(
        lab,
        split=None,
        confirmed_tables=[one for one in checked if _is_own_table(_table_named(one), market)],
        judgements=_kept(lab.get("judgements"), whole.lab.judgements, part.lab.judgements),
    )
    return Inputs(case, lab, _typed_tables(whole, transmitters))


def _for_market(case: Case, market: Market) -> Case:
    transmitters = _transmitters(case, market)
    names = [transmitter.name for transmitter in transmitters]
    device = case.device
    for other in _others(market):
        for identifier in set(other.identifiers) - set(market.identifiers):
            device = device.with_identifier(identifier.key, "")
    lab = replace(
        case.lab,
        confirmed_tables=_tables(case.lab.confirmed_tables, market),
        confirmations=tuple(one for one in case.lab.confirmations if _is_own_table(one.table, market)),
        judgements=_judgements(case.lab.judgements, market, names),
    )
    part = replace(
        case,
        device=device,
        transmitters=transmitters,
        rules=tuple(name for name in case.rules if registry.market_id_of(name) == market.id),
        simultaneous=_groups(case, names),
        report=_report(case, market, transmitters),
        lab=lab,
        confirmed_tables=_tables(case.confirmed_tables, market),
        waivers=tuple(waiver for waiver in case.waivers if waiver.transmitter in (None, *names)),
        judgements=_judgements(case.judgements, market, names),
        claimed_sums=(),
    )
    return replace(part, inputs=_inputs(case, part, market))


def with_waivers_for(part: Case, codes: Collection[str]) -> Case:
    """Without the other waivers, whose reasons may speak of other markets."""
    kept = tuple(waiver for waiver in part.waivers if waiver.code in codes)
    typed = _with(part.inputs.case, waive=_kept(part.inputs.case.get("waive"), part.waivers, kept))
    return replace(part, waivers=kept, inputs=replace(part.inputs, case=typed))


def by_market(case: Case) -> dict[str, Case]:
    """By the market's id, in the order of `rules`. Each is judged exactly as that market judges the whole."""
    market_ids = dict.fromkeys(registry.market_id_of(name) for name in case.rules)
    return {market_id: _for_market(case, registry.market(market_id)) for market_id in market_ids}
