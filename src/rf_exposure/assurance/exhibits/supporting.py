"""Tables of powers that only lead up to an exhibit's table of results."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from rf_exposure import numerals
from rf_exposure.assurance.exhibits.draft import DraftMode
from rf_exposure.case.document.problems import Problems, Unreadable
from rf_exposure.case.tables.asides import gains_dbi
from rf_exposure.case.tables.layout import Entry, Table
from rf_exposure.case.tables.vocabulary import spelling
from rf_exposure.case.values import quantities
from rf_exposure.units import from_db

_SAME_BAND = 1.15  # the ratio of two frequencies in one band, at most
_SAME_POWER_DB = 0.06


def _name_of(table: Table, entry: Entry) -> str:
    naming = [index for index, column in enumerate(table.columns) if column.field in ("transmitter", "name", "band")]
    return spelling(" ".join(entry.cell(index) for index in naming))


def _by_name(table: Table) -> dict[str, Entry]:
    """Empty unless each row has a name of its own."""
    named = {_name_of(table, entry): entry for entry in table.entries}
    return named if len(named) == len(table.entries) and "" not in named else {}


def _is_result(field: str | None) -> bool:
    return str(field).startswith("claimed")


def _side_by_side(inputs: Table, results: Table) -> Table:
    taken = [index for index, column in enumerate(results.columns) if _is_result(column.field)]
    own = range(len(inputs.columns))

    def joined(left: Entry, right: Entry) -> Entry:
        cells = [*(left.cell(index) for index in own), *(right.cell(index) for index in taken)]
        places = (*(left.place(index) for index in own), *(right.place(index) for index in taken))
        return replace(left, line=(left.line[0], cells), places=places)

    partners = _by_name(results)
    entries = [joined(entry, partners[name]) for name, entry in _by_name(inputs).items()]
    columns = [*inputs.columns, *(results.columns[index] for index in taken)]
    return Table(joined(inputs.header, results.header), columns, inputs.title, entries)


def with_results_joined(inputs: Sequence[Table], others: list[Table]) -> list[Table]:
    """A table of inputs takes the results of one whose rows have the same names, which then leaves `others`."""
    joined = []
    for table in inputs:
        names = _by_name(table).keys()
        partner = None
        if names and not any(_is_result(column.field) for column in table.columns):
            with_results = [one for one in others if any(_is_result(column.field) for column in one.columns)]
            partner = next((one for one in with_results if _by_name(one).keys() == names), None)
        if partner is None:
            joined.append(table)
        else:
            others.remove(partner)
            joined.append(_side_by_side(table, partner))
    return joined


def highest_mw(mode: DraftMode, way: str = "power") -> float | None:
    """With its tolerance. None if the mode does not give its power in that way."""
    with suppress(Unreadable, KeyError):
        typed = quantities.power(mode.fields[way].text)
        if typed.tolerance_db is not None:
            return typed.power_mw * from_db(typed.tolerance_db)
        if "tune_up" in mode.fields:
            return typed.power_mw * from_db(quantities.tune_up(mode.fields["tune_up"].text))
        return typed.power_mw
    return None


def _same_band(mode: DraftMode, other: DraftMode) -> bool:
    if "frequency" not in mode.fields or "frequency" not in other.fields:
        return spelling(mode.name) == spelling(other.name)
    low, high = quantities.frequency_range(mode.fields["frequency"].text)
    other_low, other_high = quantities.frequency_range(other.fields["frequency"].text)
    return low <= other_high * _SAME_BAND and other_low <= high * _SAME_BAND


def _has_more_gain(mode: DraftMode, other: DraftMode) -> bool:
    """A table of powers alone, with no gains, has none that is higher."""
    both_dbi = gains_dbi([one.fields["gain"].text for one in (mode, other) if "gain" in one.fields])
    return len(both_dbi) == 2 and both_dbi[0] > both_dbi[1] + _SAME_POWER_DB


def _is_covered(mode: DraftMode, assessed: Sequence[DraftMode]) -> bool:
    power_mw = highest_mw(mode)
    if power_mw is None:
        return False
    powers_mw = [highest_mw(other) for other in assessed if _same_band(mode, other) and not _has_more_gain(mode, other)]
    return any(one is not None and one * from_db(_SAME_POWER_DB) >= power_mw for one in powers_mw)


def without_supporting(by_table: Sequence[Sequence[DraftMode]], problems: Problems) -> list[DraftMode]:
    """A table with no results is left out only if each row's band was assessed at no less power and gain."""
    assessed = [mode for modes in by_table for mode in modes if mode.printed]
    kept: list[DraftMode] = []
    for modes in by_table:
        if modes and not any(mode.printed for mode in modes) and all(_is_covered(mode, assessed) for mode in modes):
            problem = f"This table's {numerals.counted(len(modes), 'row')} are left out of the modes: they have no "
            problem += "results, and a row of the same band is assessed at no less power."
            problems.note("table-read", problem, modes[0].place)
        else:
            kept += modes
    return kept
