"""Chains that have a row each, in one table or in several."""

import re
from collections.abc import Sequence
from dataclasses import replace

from rf_exposure.case.values import quantities
from rf_exposure.reading.basics import any_case, flattened, grouped
from rf_exposure.reading.questions.asking import APART, Asked, Asking, Change, quotation
from rf_exposure.reading.questions.chains.answers import (
    CORRELATED,
    MOST_CHAINS,
    UNCORRELATED,
    UNCOUNTED,
    has_directional_gain,
)
from rf_exposure.reading.questions.chains.in_words import speaks_of_chains
from rf_exposure.reading.tables.cells import is_blank
from rf_exposure.reading.tables.heads.headings import ANTENNA
from rf_exposure.reading.tables.heads.roles import CONDITION, IGNORE, POWER_FIELDS, WHICH_ANTENNA
from rf_exposure.reading.tables.powers import SISO, TOTAL_AGREES_DB, total_of
from rf_exposure.reading.tables.table import NO_GAIN_DBI, Figure, Row, Table
from rf_exposure.reading.vocabulary import spelling

_TOTAL = any_case(r"total|\bsum|combined|mimo|\+|&|合计|合計")
_NAMED_A_TOTAL = any_case(r"total|\bsum")
_TWO_NUMBERS_JOINED = re.compile(r"\d ?[+&] ?\d")  # as in `Ant 1+2`
_SETTINGS = ("transmitter", "bandwidth", "distance", "duty_cycle", "only", "body_part")
_MOST_SORTED = 99  # rows. Putting more back in the order of the file takes too long.


def _antenna_of(row: Row) -> str:
    """Which antenna a row is for: by a column of its own, or by its name or the titles over it."""
    for index in row.table.having(WHICH_ANTENNA):
        if not is_blank(row.entry.text(index)):
            return row.entry.text(index).casefold()
    for text in (row.text("antenna"), *row.names):
        if antennas := ANTENNA.findall(text):
            if _TWO_NUMBERS_JOINED.search(text):
                antennas.append("")  # the plus sign before it marks a total
            return "+".join(antennas).casefold()
    return ""


def _identity(row: Row) -> tuple[object, ...]:
    """What two rows share if they may be chains of one mode. Only what is known to make them alternatives differs."""
    name = spelling(_TOTAL.sub("", ANTENNA.sub("", row.label)))
    results = tuple(claim.column.heading for claim in row.claims)  # those of another market are no second chain
    kind_of_antenna = "" if ANTENNA.search(row.text("antenna")) else row.text("antenna")
    quantity = row.power_role, row.power_is_headed("peak"), row.power_is_headed("average")
    conditions = [row.entry.text(index) for index in row.table.having(CONDITION, IGNORE)]
    settings = [row.text(key) for key in _SETTINGS]
    return name, row.technology, results, row.range_mhz, kind_of_antenna, quantity, *conditions, *settings


def _dbm(row: Row) -> float:
    return row.power_figure.dbm if row.power_figure else 0.0


def _total_power(chains: Sequence[Row]) -> Figure:
    return total_of([row.power_figure for row in chains if row.power_figure])


def _with_highest_gain(rows: Sequence[Row]) -> Row:
    return max(rows, key=lambda row: NO_GAIN_DBI if row.gain_dbi is None else row.gain_dbi)


def _give_total(chains: Sequence[Row], into: Row) -> None:
    """Gives a row the total of some chains as its power. If it is one of them, it takes their highest gain too."""
    total = _total_power(chains)
    way = next((key for key in POWER_FIELDS if into.has(key)), "power")
    if way == "power" and total.own_tolerance_db is None and not has_directional_gain(into):
        into.chains = [{key: row.fields[key] for key in ("power", "gain") if row.has(key)} for row in chains]
    measured = [replace(total, text=row.text("measured_power")) for row in chains if row.has("measured_power")]
    if measured:
        into.fields["measured_power"] = total_of(measured).scalar
    gains = [row.fields["gain"] for row in chains if row.gain_dbi is not None]
    if gains and into in chains:
        into.fields["gain"] = _with_highest_gain(chains).fields.get("gain", gains[0])
    tolerances = [row.fields["tune_up"] for row in (*chains, into) if row.has("tune_up")]
    if tolerances and total.own_tolerance_db is None:
        into.fields["tune_up"] = max(tolerances, key=lambda tolerance: quantities.tune_up(tolerance.text))
    elif tolerances:  # some chains have theirs in the power, and some beside it
        greatest_db = max(total.own_tolerance_db or 0.0, *(quantities.tune_up(one.text) for one in tolerances))
        total = replace(total, text=f"{total.dbm:.3f} ± {greatest_db:g} dBm")
        into.fields.pop("tune_up", None)
    into.fields[way], into.power_figure, into.chain_count = total.scalar, total, len(chains)


def _join_into_first(chains: Sequence[Row]) -> None:
    """Makes the first chain stand for all. Its printed results no longer hold."""
    _give_total(chains, chains[0])
    chains[0].claims = []
    chains[0].fields.pop("claimed.eirp", None)


def _join_into_total(chains: Sequence[Row], total: Row) -> None:
    """Gives a row of totals the sum of its chains, unless its own figure is higher."""
    total.chain_count = len(chains)
    if _dbm(total) <= _total_power(chains).dbm + TOTAL_AGREES_DB:
        _give_total(chains, total)
    for row in chains:
        row.chain_count = 0  # each is one antenna of that total


def _added_up(chains: Sequence[Row], *, are_correlated: bool) -> Change:
    """Makes some rows the chains of one mode. It holds no figure, since the rows of a draft may yet be edited."""
    change: Change = {"rows": list(chains), "add_up": "true"}
    if are_correlated and not has_directional_gain(max(chains, key=_dbm)):
        change["correlated"] = "true"
    return change


def _ask_about_groups(groups: Sequence[Sequence[Row]], asking: Asking) -> None:
    """Asks once for a table whether its groups of rows, each with one mode's name, are chains."""
    rows = flattened(groups)
    words = " ".join(sorted({f"{row.label} {_antenna_of(row)}" for row in rows}))
    name = rows[0].label or rows[0].text("frequency")
    text = (
        f"{quotation(name)} is one of {len(groups[0])} powers at one frequency. Are they chains that transmit together?"
    )
    answers = {
        APART: [],
        UNCORRELATED: [_added_up(group, are_correlated=False) for group in groups],
        CORRELATED: [_added_up(group, are_correlated=True) for group in groups],
    }
    asking.ask(Asked("chains", f"rows {words}", rows[0].place, text, rows, answers))
    for row in rows:
        row.chain_count = 0 if _antenna_of(row) else 1


def _chains_and_totals(alike: list[Row]) -> tuple[list[Row], list[Row]]:
    """Of some rows of one mode, the strongest for each antenna, and those that are totals."""
    totals = [row for row in alike if _TOTAL.search(_antenna_of(row)) or _NAMED_A_TOTAL.search(row.label)]
    strongest = {_antenna_of(row) or row: row for row in sorted(alike, key=_dbm) if row not in totals}
    chains = list(strongest.values())
    if len(alike) <= _MOST_SORTED:
        chains.sort(key=alike.index)
    return chains, totals


def join_chains(rows: Sequence[Row], asking: Asking) -> list[Row]:
    """Gives the rows, with those that are chains of one mode as one. It asks about others that have one mode's name."""
    joined: dict[Row, Row] = {}  # each with the row that stands for it
    in_doubt: dict[Table, list[list[Row]]] = {}
    for alike in grouped((row for row in rows if row.power_figure and not row.faults), _identity).values():
        if len(alike) < 2:
            continue
        chains, totals = _chains_and_totals(alike)
        if len(chains) < 2 or SISO.search(" ".join(chains[0].names)):
            continue
        are_named = all(_antenna_of(row) for row in chains)
        may_be_joined = are_named and not asking.options.keeps_rows
        if may_be_joined and totals:
            _join_into_total(chains, totals[0])
        elif may_be_joined and all(speaks_of_chains(row.names_in_table) for row in chains):
            _join_into_first(chains)
            joined.update(dict.fromkeys(chains[1:], chains[0]))
        else:
            most = MOST_CHAINS if are_named else UNCOUNTED
            in_doubt.setdefault(alike[0].table, []).append(sorted(chains, key=_dbm)[-most:])
    for groups in in_doubt.values():
        _ask_about_groups(groups, asking)
    asking.redirect(joined)
    return [row for row in rows if row not in joined]
