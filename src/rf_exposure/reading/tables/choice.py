"""Which of a file's tables give its modes."""

from collections.abc import Sequence
from dataclasses import replace

from rf_exposure.case.document.problems import quoted, suggestion
from rf_exposure.findings import refusal
from rf_exposure.reading.basics import any_case, flattened
from rf_exposure.reading.exhibits.kinds import Kind
from rf_exposure.reading.ledger import HEADER_SEARCH_ROWS, Part
from rf_exposure.reading.options import Options
from rf_exposure.reading.tables.heads.headings import spellings_of
from rf_exposure.reading.tables.heads.roles import NAMES, POWER_COLUMNS, POWER_FIELDS
from rf_exposure.reading.tables.table import Entry, Table
from rf_exposure.reading.vocabulary import spelling

_OF_EMISSIONS = any_case(r"spurious|spectral|\bPSD\b|band.?edge|harmonic|emission|sensitivity|杂散")
_MOST_SUGGESTED = 30


def require_headings(tables: Sequence[Table], parts: Sequence[Part], options: Options) -> None:
    """Raises InputError for a heading that is mapped but not there, since its column would go unread."""
    if not options.named_headings:
        return
    cells = [column.heading for column in flattened(table.columns for table in tables)]
    for part in parts:
        for line in part.lines[:HEADER_SEARCH_ROWS]:
            cells += [item.text for item in line.items if item.text]
    known = set(flattened(spellings_of(cell) for cell in cells))
    for heading, place in options.named_headings:
        if known.isdisjoint(spellings_of(heading)):
            problem = f"The table has no column {quoted(heading)}."
            raise refusal("unknown-name", problem, place, suggestion(heading, cells[:_MOST_SUGGESTED]))


def _lacks_units(table: Table) -> bool:
    sources = [index for index, column in enumerate(table.columns) if column.is_a_source]
    return all(not table.columns[index].unit and table.has_only_bare_numbers(index) for index in sources)


def assume_dbm(table: Table) -> None:
    """Takes the powers that have no unit in dBm, to bound what a table that is not read may mean."""
    for index in table.having(*POWER_COLUMNS):
        table.columns[index] = replace(table.columns[index], unit=table.columns[index].unit or "dBm")


def _gives_output_powers(table: Table) -> bool:
    """Whether a test report's table is one of output powers, and not of emissions."""
    words = " ".join([table.title, *(column.heading for column in table.columns)])
    powers = table.columns_of(*POWER_COLUMNS)
    is_named = any(column.says(*POWER_FIELDS) for column in powers) or "power" in table.title.casefold()
    has_a_unit = any(column.kind == "power" for column in powers)
    return is_named and has_a_unit and not table.is_a_list and not _OF_EMISSIONS.search(words)


def _by_name(table: Table) -> dict[str, Entry]:
    """A table's rows by their names, or none unless each has a name of its own."""
    naming = table.having(*NAMES, "band")
    named = {spelling(" ".join(entry.text(index) for index in naming)): entry for entry in table.entries}
    if len(named) < len(table.entries) or "" in named:
        return {}
    return named


def _join_results(inputs: Table, with_results: list[Table]) -> None:
    """Gives a table of inputs the printed results of the first other whose rows have the same names, and uses it up."""
    entries = _by_name(inputs)
    for results in with_results:
        partners = _by_name(results)
        if partners and partners.keys() == entries.keys():
            taken = [index for index, column in enumerate(results.columns) if column.is_a_result]
            for name, entry in entries.items():
                entry.cells += [partners[name].cells[index] for index in taken]
            inputs.columns += [results.columns[index] for index in taken]
            inputs.header += [results.header[index] for index in taken]
            inputs.headings += results.headings
            with_results.remove(results)
            return


def _with_powers(found: Sequence[Table]) -> list[Table]:
    """The tables that give a power. Beside a proper one, a cover sheet's list or a sheet with no units is left over."""
    tables = [table for table in found if table.has_a_source]
    sheets = {table.part for table in tables if not table.is_a_list and not _lacks_units(table)}
    if not sheets:
        return tables
    return [one for one in tables if one.part in sheets or one.in_exhibit or (one.is_a_list and one.part.is_prose)]


def tables_of_modes(found: Sequence[Table], kind: Kind, options: Options) -> list[Table]:
    """Chooses the tables that give a power. If none does, it chooses those that the case's own power may be for."""
    if kind == Kind.TEST_REPORT:
        return [table for table in found if _gives_output_powers(table)]
    found = [table for table in found if not table.part.of_other_tests]
    chosen = _with_powers(found)
    others = [table for table in found if table not in chosen and table.has_results]
    for table in chosen:
        if not table.has_results:
            _join_results(table, others)
    if chosen:
        return chosen
    if options.inherits_a_power:
        return found
    return [table for table in others if table.having(*NAMES, "frequency", "band")]
