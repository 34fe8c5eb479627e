"""The tables of modes in a file, in the order in which they stand."""

from collections.abc import Sequence
from dataclasses import replace

from rf_exposure.case.document.problems import Problems, quoted
from rf_exposure.case.tables.cells import is_numeric
from rf_exposure.case.tables.headings import Options
from rf_exposure.case.tables.layout import Table, find_tables, fit, score
from rf_exposure.case.tables.lists import lists_down, lists_in
from rf_exposure.case.tables.sheets import Block, Prose, Sheet

_LONGEST_TITLE = 40


def _title_above(blocks: Sequence[Block], sheet: Sheet) -> str:
    """A short last line of the prose before it."""
    index = next(index for index, block in enumerate(blocks) if block is sheet)
    before = blocks[index - 1] if index else None
    if not isinstance(before, Prose) or not before.lines:
        return ""
    text = before.lines[-1][1].strip()
    return text.strip(":： ") if len(text) <= _LONGEST_TITLE and not text.endswith(".") and "=" not in text else ""


def report_passed_over(table: Table, problems: Problems, exhibit: bool) -> None:
    place = table.header.place()
    if table.is_of_limits:
        problems.note("row-skipped", "This table reprints limits, and is not one of modes.", place)
    elif any(is_numeric(cell) for entry in table.entries for cell in entry.line[1]):
        headings = quoted(", ".join(column.heading for column in table.columns if column.heading))
        problem = f"No power was found under the headings {headings}, so that table is not used."
        unknown = [index for index, column in enumerate(table.columns) if column.field is None and index]
        may_be_a_power = not exhibit and any(is_numeric(one.cell(index)) for one in table.entries for index in unknown)
        weighty = may_be_a_power or any(column.weighty for column in table.columns)
        cure = "If it holds modes, say which column is the power."
        if weighty and not exhibit:
            problems.error("table", problem, place, f"{cure} Otherwise move it to a sheet of its own.")
        else:
            problems.note("row-skipped", problem, place, cure, "warning" if weighty else "note")


def _refuse_headings_across(sheet: Sheet, options: Options, problems: Problems) -> None:
    for line in sheet.lines[1:]:
        if fit(line, options) > 1 and not any(map(is_numeric, line[1])):
            problem = "This sheet has headings down its side, and here it has headings across it."
            problems.error("table", problem, sheet.place(line), "Move one of the tables to a sheet of its own.")


def all_tables(blocks: Sequence[Block], options: Options, problems: Problems) -> list[Table]:
    """Those that have rows, whatever they hold."""
    found: list[Table] = []
    across = []
    for block in blocks:
        if isinstance(block, Prose):
            found += lists_in(block, options, problems)
            continue
        down = lists_down(block, options) if score(block.lines, options) < 3 else []
        found += down
        if not down:
            across.append(block)
        elif not options.exhibit:
            _refuse_headings_across(block, options, problems)
    for table in find_tables(across, options, problems):
        found.append(replace(table, title=table.title or _title_above(blocks, table.header.sheet)))
    return [table for table in found if table.entries]


def tables_of_modes(blocks: Sequence[Block], options: Options, problems: Problems) -> list[Table]:
    """Beside tables that give a power, one that gives none is reported and left out."""
    found = all_tables(blocks, options, problems)
    wanted = [table for table in found if table.has_a_source and not table.is_of_limits]
    if not wanted:
        wanted = [table for table in found if not table.is_of_limits]
    kept = {id(table) for table in wanted}
    for table in found:
        if id(table) not in kept:
            report_passed_over(table, problems, exhibit=False)
    return wanted
