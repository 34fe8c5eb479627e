"""The results that a row prints, by the rule and the population that each is for."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from rf_exposure.case.document.nodes import Scalar
from rf_exposure.case.document.problems import Problems, Unreadable
from rf_exposure.case.mode_fields import CLAIMED
from rf_exposure.model import Population
from rf_exposure.reading.basics import any_case
from rf_exposure.reading.exhibits.citing import Citations
from rf_exposure.reading.exhibits.draft import DraftMode, Printed
from rf_exposure.reading.ledger import Part
from rf_exposure.reading.read import Reading
from rf_exposure.reading.searching.statements import Statement
from rf_exposure.reading.tables.heads.roles import MAXIMUM
from rf_exposure.reading.tables.table import Figure, Row
from rf_exposure.rules import registry

_WORKED_LIMIT = re.compile(r"= ?\d+(?:\.\d+)? ?/ ?\d+ ?= ?(\d*\.\d+)")
_OF_A_LIMIT = any_case(r"limit|density")
RESULT_NOT_READ = "result-not-read"


class _Under(NamedTuple):
    """What tells one rule's results in a row from another's: a market or else a unit, and a population."""

    market_or_unit: str
    population: str = ""


def _compared_power(row: Row, limit: Figure) -> Figure | None:
    """The power that stands against a threshold: the last before it, in its own unit if there is one."""
    before = [one for one in row.powers if one.index < limit.index and one.role != "tune_up" and "±" not in one.text]
    alike = [one for one in before if one.in_decibels == limit.in_decibels] or before
    if not alike:
        return None
    compared = alike[-1]
    if compared.role == "erp":  # the conducted power takes its place if that is the greater
        compared = max([compared, *(one for one in alike if one.role in ("power", MAXIMUM))], key=lambda one: one.dbm)
    return replace(compared, role="claimed.value")


def _markets_of(figure: Figure) -> list[str]:
    return [market.id for market in registry.markets_named(figure.column.heading)]


def _started_groups(limits: Sequence[Figure], results: Sequence[Figure]) -> dict[_Under, list[Figure]]:
    """Starts a group for each limit. With no limit, starts one for each market that is named, or else one for all."""
    groups: dict[_Under, list[Figure]] = {}
    for limit in limits:
        markets = _markets_of(limit) or [limit.column.unit]
        population = Population.OCCUPATIONAL if limit.column.says("occupational") else ""
        groups.setdefault(_Under(markets[0], population), [limit])
    if not limits:
        groups = {_Under(markets[0]): [] for markets in map(_markets_of, results) if markets}
    return groups or {_Under(""): []}


def _group_of(result: Figure, groups: dict[_Under, list[Figure]], by_unit: bool) -> _Under:
    """Chooses a result's group: that of its market, or of its unit, or the last that starts before it, or the first."""
    markets = _markets_of(result)
    firsts = {under: figures[0] for under, figures in groups.items() if figures}
    of_its_market = [under for under in groups if under.market_or_unit in markets]
    of_its_unit = [under for under, first in firsts.items() if by_unit and first.column.unit == result.column.unit]
    before_it = [under for under, first in firsts.items() if first.index < result.index]
    likeliest_first = [*of_its_market, *of_its_unit, *reversed(before_it), *groups]
    return likeliest_first[0]


def _groups(row: Row) -> dict[_Under, list[Figure]]:
    """Sorts a row's results and limits by the rule and the population that they are for."""
    limits = [one for one in row.claims if one.role == "claimed.limit"]
    results = [one for one in row.claims if one.role != "claimed.limit"]
    units = {one.column.unit for one in limits if one.column.kind == "density"}
    groups = _started_groups(limits, results)
    for result in results:
        groups[_group_of(result, groups, by_unit=len(units) > 1)].append(result)
    groups = {under: own for under, own in groups.items() if own}
    for own in groups.values():
        has_a_result = any(one.role in ("claimed.value", "claimed.power_density") for one in own)
        if own[0].column.kind == "power" and not has_a_result and (power := _compared_power(row, own[0])):
            own.append(power)
    return groups


def _readable(figures: Sequence[Figure], problems: Problems) -> dict[str, Scalar]:
    """The figures that a case can take, by key. Of several for one key, that in the limit's unit comes first."""
    found: dict[str, Scalar] = {}
    for figure in sorted(figures, key=lambda one: one.column.unit != figures[0].column.unit):
        key = figure.role.removeprefix("claimed.")
        try:
            CLAIMED[key].parse(figure.text)
            found.setdefault(key, figure.scalar)
        except Unreadable as error:
            problem = f"This printed figure is not read: {error.problem}"
            problems.note(RESULT_NOT_READ, problem, figure.place, severity="warning")
    return found


def printed_for(row: Row, citations: Citations, population: str | None, problems: Problems) -> list[Printed]:
    """What a row prints under each rule."""
    found = []
    for under, figures in _groups(row).items():
        rules = citations.possible_rules(figures)
        if not rules:
            problem = "No rule that fits these printed results is cited, so they are not read."
            problems.note(RESULT_NOT_READ, problem, row.table.place, "Give --rules.", "warning")
        elif readable := _readable(figures, problems):
            found.append(Printed(rules, under.population or population or Population.GENERAL, readable))
    if found and "claimed.eirp" in row.fields:
        found[0].figures.setdefault("eirp", row.fields["claimed.eirp"])
    return found


def _add_worked_limit(mode: DraftMode, after: Part | None) -> None:
    """Adds a limit such as `= 902/1500 = 0.60`, from the line under a table of one row."""
    table = mode.row.table
    densities = table.columns_of("claimed.power_density")
    if not densities or len(table.entries) != 1 or after is None or not after.is_prose or not after.lines:
        return
    item = after.lines[0].items[0]
    found = _WORKED_LIMIT.search(item.text)
    if found and _OF_A_LIMIT.search(item.text):
        mode.printed[0].figures.setdefault("limit", Scalar(f"{found[1]} {densities[0].unit}", item.place))


def _add_stated_results(mode: DraftMode, statements: Sequence[Statement]) -> None:
    """Gives a lone mode the one limit of power density, and the one highest allowed gain, that the file states."""
    figures = mode.printed[0].figures
    limits = [one for one in statements if one.field == "limit" and "/" in one.text]
    lacks_a_limit = mode.row.is_from_prose and len(mode.printed) == 1 and "power_density" in figures
    if lacks_a_limit and len({one.text for one in limits}) == 1 and not limits[-1].of_a_rule:
        figures.setdefault("limit", limits[-1].scalar)
    gains = [one for one in statements if one.field == "max_gain"]
    if len({one.value for one in gains}) == 1:
        figures.setdefault("max_gain", gains[0].scalar)


def add_results_in_words(modes: Sequence[DraftMode], reading: Reading) -> None:
    """Adds to the modes' printed results those that stand in the prose around them."""
    following = dict(pairwise(reading.ledger.parts))
    for mode in modes:
        if mode.printed:
            _add_worked_limit(mode, following.get(mode.row.table.part))
    if len(modes) == 1 and modes[0].printed:
        _add_stated_results(modes[0], reading.statements)
