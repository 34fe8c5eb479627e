"""Splits a case into one for each of its markets, which stands alone.

Each holds nothing of the other markets but the names of the transmitters that are kept to them.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import Any

from rf_exposure.case.document.nodes import as_list, key_of
from rf_exposure.model import Case, Inputs, Judgement, Mode, Population, ReportSettings, Transmitter
from rf_exposure.rules import registry
from rf_exposure.rules.data.market import Market
from rf_exposure.rules.selection import is_in_market

Typed = dict[str, Any]  # a part of a case as it was typed: texts, lists and dicts


def _others(market: Market) -> list[Market]:
    return [other for other in registry.markets().values() if other.id != market.id]


def _only_within(mode: Mode, market: Market) -> tuple[str, ...]:
    """The entries of a mode's `only` that still matter in a case for that one market."""
    if not is_in_market(mode, market):
        return mode.only
    populations = [name for name in mode.only if name in tuple(Population)]
    rules = []
    if market.id not in mode.only:
        rules = [name for name in mode.only if name in market.rules]
    return tuple(str(name) for name in (*rules, *populations))


def _transmitters(case: Case, market: Market) -> tuple[Transmitter, ...]:
    """The transmitters with their modes for one market.

    Other markets' modes stay too if a shared figure does not hold for one of this market's, since the figure may hold
    for one of them.
    """
    keep_all = any(mode.outgrown for mode in case.modes if is_in_market(mode, market))
    found = []
    for transmitter in case.transmitters:
        modes = [mode for mode in transmitter.modes if keep_all or is_in_market(mode, market)]
        if modes:
            found.append(replace(transmitter, modes=tuple(replace(m, only=_only_within(m, market)) for m in modes)))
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


def _with(typed: Mapping[str, Any], **entries: Any) -> Typed:
    """A copy of a typed mapping with these entries set. An entry that is empty removes its key."""
    merged = {**typed, **entries}
    for key, value in entries.items():
        if not value:
            del merged[key]
    return merged


def _kept(typed: Any, before: Sequence[object], after: Sequence[object]) -> list[Any]:
    """The typed items whose values, listed in `before`, are still in `after`."""
    return [item for item, value in zip(as_list(typed), before, strict=False) if value in after]


def _table_named(typed: str | Typed) -> str:
    """The id of the table in an entry of `confirmed_tables`, which is an id alone or a record."""
    name: str = typed if isinstance(typed, str) else typed["table"]
    return name.casefold()


def _typed_transmitters(whole: Case, part: Case) -> list[Typed]:
    """The part's transmitters as typed, with `only` written on each mode, since the level that gave it may be gone."""
    kept = {mode.entry: mode for mode in part.modes}
    entries = count(1)
    found = []
    for typed in as_list(whole.inputs.case["transmitters"]):
        pairs = zip(as_list(typed.get("modes", typed)), entries, strict=False)
        modes = [_with(own, only=list(kept[entry].only)) for own, entry in pairs if entry in kept]
        if modes:
            found.append(_with(typed, only=None, modes=modes) if "modes" in typed else modes[0])
    return found


def _typed_groups(part: Case) -> list[list[str]]:
    """The combinations by the names that were typed, without the radios that answers have added."""
    typed_name = {one.name: one.typed_name for one in part.transmitters if not one.added_as}
    groups = []
    for group in part.simultaneous or ():
        names = list(dict.fromkeys(typed_name[name] for name in group if name in typed_name))
        if names:
            groups.append(names)
    return groups


def _typed_tables(whole: Case, transmitters: Sequence[Typed]) -> tuple[tuple[str, tuple[Typed, ...]], ...]:
    def content(row: Mapping[str, Any]) -> str:
        """A row's fields as one text, without those that the split may have changed."""
        return repr(_with(row, only=None, transmitter=None))

    kept = {content(mode) for transmitter in transmitters for mode in transmitter.get("modes", ())}
    tables = []
    for name, rows in whole.inputs.tables:
        own_rows = tuple(_with(row, only=None) for row in rows if content(row) in kept)
        if own_rows:
            tables.append((name, own_rows))
    return tuple(tables)


def _inputs(whole: Case, part: Case, market: Market) -> Inputs:
    """The inputs of one market's part as they would have been typed, for its report to embed."""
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
        simultaneous=_typed_groups(part),
        confirmed_tables=list(part.confirmed_tables),
        judgements=_kept(case.get("judgements"), whole.judgements, part.judgements),
        waive=_kept(case.get("waive"), whole.waivers, part.waivers),
    )
    checked = as_list(lab.get("confirmed_tables", []))
    lab = _with(
        lab,
        split=None,
        confirmed_tables=[one for one in checked if _is_own_table(_table_named(one), market)],
        judgements=_kept(lab.get("judgements"), whole.lab.judgements, part.lab.judgements),
    )
    return Inputs(case, lab, _typed_tables(whole, transmitters))


def _for_market(case: Case, market: Market) -> Case:
    transmitters = _transmitters(case, market)
    names = [transmitter.typed_name for transmitter in transmitters]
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
        simultaneous=_groups(case, [transmitter.name for transmitter in transmitters]),
        report=_report(case, market, transmitters),
        lab=lab,
        confirmed_tables=_tables(case.confirmed_tables, market),
        waivers=tuple(waiver for waiver in case.waivers if waiver.transmitter in (None, *names)),
        judgements=_judgements(case.judgements, market, names),
        claimed_sums=(),
        kept_elsewhere=tuple(one.name for one in case.transmitters if one.typed_name not in names),
    )
    return replace(part, inputs=_inputs(case, part, market))


def with_waivers_for(part: Case, codes: Collection[str]) -> Case:
    """Keeps only the waivers with these codes, since the reasons of the others may speak of other markets."""
    kept = tuple(waiver for waiver in part.waivers if waiver.code in codes)
    typed = _with(part.inputs.case, waive=_kept(part.inputs.case.get("waive"), part.waivers, kept))
    return replace(part, waivers=kept, inputs=replace(part.inputs, case=typed))


def by_market(case: Case) -> dict[str, Case]:
    """Splits a case into one for each market, by the market's id, in the order of `rules`.

    Each is judged exactly as that market judges the whole.
    """
    market_ids = dict.fromkeys(registry.market_id_of(name) for name in case.rules)
    return {market_id: _for_market(case, registry.market(market_id)) for market_id in market_ids}
