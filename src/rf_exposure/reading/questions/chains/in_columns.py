"""Chains that have a column each, of powers or of gains."""

from collections.abc import Sequence
from dataclasses import replace

from rf_exposure.reading.basics import any_case, grouped
from rf_exposure.reading.questions.asking import APART, Answers, Asked, Asking, headings_of
from rf_exposure.reading.questions.chains.answers import (
    CORRELATED,
    UNCORRELATED,
    answers_for,
    ask_what_is_open,
    correlated,
    has_directional_gain,
)
from rf_exposure.reading.tables.heads.roles import MAXIMUM, TARGET
from rf_exposure.reading.tables.powers import total_of
from rf_exposure.reading.tables.table import Figure, Row, Table
from rf_exposure.reading.technologies import technologies_in

_CH = any_case(r"^ch\W*")


def antennas_add(table: Table, asking: Asking) -> bool:
    """Whether the powers in a table's columns for antennas add up. They do, unless the lab has answered otherwise."""
    return APART not in (_answer_to("added", table, asking), _answer_to("gains", table, asking))


def _answer_to(topic: str, table: Table, asking: Asking) -> str | None:
    return asking.answer_to("chains", f"{topic} {headings_of(table)}")


def _question(topic: str, table: Table, text: str, rows: Sequence[Row], answers: Answers) -> Asked:
    return Asked("chains", f"{topic} {headings_of(table)}", table.place, text, rows, answers, layout=True)


def _has_a_gain_for_each_chain(row: Row) -> bool:
    return bool(row.chains) and all("gain" in chain for chain in row.chains)


def _ask_about_chains_with_gains(table: Table, rows: Sequence[Row], asking: Asking) -> None:
    """Takes chains that each have a power and a gain as correlated, until the lab says otherwise."""
    rows = [row for row in rows if _has_a_gain_for_each_chain(row)]
    are_correlated = _answer_to("gains", table, asking) != UNCORRELATED
    for row in rows:
        row.correlated = are_correlated
    text = "The table gives each chain a power and a gain. Are their signals correlated?"
    question = _question("gains", table, text, rows, {CORRELATED: [], UNCORRELATED: [], APART: []})
    asking.ask(replace(question, worst_is_assumed=True))


def _declares_one_power(row: Row) -> bool:
    """Whether a row's target or maximum stands in one column, whose heading names no antenna and no total."""
    figure = row.power_figure
    if figure is None or row.chains:
        return False
    return figure.role in (TARGET, MAXIMUM) and not figure.column.antenna and not figure.column.says("total")


def _ask_about_added(table: Table, rows: Sequence[Row], count: int, asking: Asking) -> None:
    """Asks about rows in which that many chains were added as uncorrelated."""
    if declared := [row for row in rows if _declares_one_power(row)]:
        text = f"{count} chains are measured beside one declared power. Is that their total, and are they correlated?"
        answers = answers_for([count], may_be_each=True, may_lack_gain=not has_directional_gain(declared[0]))
        asking.ask(_question(f"declared {count}", table, text, declared, answers))
    others = [row for row in rows if not _declares_one_power(row)]
    others = [row for row in others if not has_directional_gain(row) and not _has_a_gain_for_each_chain(row)]
    text = "The powers of several chains are added, with no gain for the array. Are their signals correlated?"
    answers = {UNCORRELATED: [], APART: [], CORRELATED: [correlated(count)]}
    if asking.options.draft or not any(column.antenna for column in table.columns):
        del answers[APART]  # that answer has the columns read again
    asking.ask(_question("added", table, text, others, answers))


def _ask_again_about_apart(table: Table, rows: Sequence[Row], asking: Asking) -> None:
    """Keeps the question whose answer stopped the antennas from being added, so that the answer can be changed."""
    topic = "added" if _answer_to("added", table, asking) == APART else "gains"
    text = "The table gives each antenna a power. Do they transmit together?"
    asking.ask(_question(topic, table, text, rows, {UNCORRELATED: [], APART: [], CORRELATED: []}))


def _one_for_each_radio(powers: Sequence[Figure]) -> list[Figure]:
    """The highest power under each technology that the headings name, as `LTE power` and `NR power` do."""
    by_technology = grouped(powers, lambda one: technologies_in(one.column.heading))
    return [max(own, key=lambda one: one.dbm) for named, own in by_technology.items() if named]


def _may_be_chains(row: Row) -> list[Figure]:
    """The powers of a row's one role that nothing shows to be alternatives, such as those under `Ch0` and `Ch1`."""
    power = row.power_figure
    if power is None:
        return []
    alike = [one for one in row.powers if one.role == power.role and one.in_decibels == power.in_decibels]
    alike = [one for one in alike if not one.column.antenna]
    if not alike or any(one.column.says("total") for one in alike):
        return []
    has_one_frequency = bool(row.table.having("frequency", "channel")) and "-" not in row.text("frequency")
    numbers = [_CH.sub("", one.column.alternative) for one in alike]
    if numbers == [str(number) for number in range(len(alike))]:
        return alike
    if numbers == [str(number + 1) for number in range(len(alike))]:
        return alike if has_one_frequency else []  # otherwise they are channels
    of_radios = _one_for_each_radio(alike)
    unknown = [one for one in alike if not one.column.is_known]
    same_heading = [one for one in alike if one.column == power.column and has_one_frequency]
    return max(unknown, same_heading, of_radios, key=len)


def _ask_about_alternatives(table: Table, rows: Sequence[Row], asking: Asking) -> None:
    """Asks about rows whose highest power was taken, where the columns may be chains."""
    in_doubt = []
    answers: Answers = {APART: [], UNCORRELATED: [], CORRELATED: []}
    for row in rows:
        figures = _may_be_chains(row)
        if len(figures) > 1:
            more_db = total_of(figures).dbm - max(one.dbm for one in figures)
            added = {"rows": [row], "more_power": f"{more_db:.3f} dB"}
            answers[UNCORRELATED].append(added)
            answers[CORRELATED].append(added | correlated(len(figures)))
            row.chain_count = 0
            in_doubt.append(row)
    what = "Several columns give a power for one mode, and the highest is taken."
    text = f"{what} Are they chains, or uncorrelated radios, that transmit together?"
    asking.ask(_question("columns", table, text, in_doubt, answers))


def _ask_about_gains(table: Table, rows: Sequence[Row], asking: Asking) -> None:
    """Asks about rows with one power beside the gains of several antennas."""
    count = len({column.antenna for column in table.columns_of("gain") if column.antenna})
    if count > 1 and table.antennas_add:
        text = f"The table gives {count} antennas a gain, and the highest is taken. Do they transmit together?"
        with_one_power = [row for row in rows if row.chain_count == 1]
        ask_what_is_open(_question("antennas", table, text, with_one_power, {}), [count], asking)


def ask_about_columns(rows: Sequence[Row], asking: Asking) -> None:
    """Asks about the rows of one table that have a power or a gain for each antenna."""
    table = rows[0].table
    _ask_about_chains_with_gains(table, rows, asking)
    added = grouped((row for row in rows if row.chain_count > 1 and not row.correlated), lambda row: row.chain_count)
    for count in sorted(added):
        _ask_about_added(table, added[count], count, asking)
    if not table.antennas_add:
        _ask_again_about_apart(table, rows, asking)
    _ask_about_alternatives(table, rows, asking)
    _ask_about_gains(table, rows, asking)
