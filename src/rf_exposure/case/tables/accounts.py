"""Accounting for a table's columns: those that are not used, and those whose heading has two meanings."""

from contextlib import suppress

from rf_exposure import numerals
from rf_exposure.case.document.problems import Problems, Unreadable, quoted
from rf_exposure.case.tables.cells import is_blank, is_numeric, with_unit
from rf_exposure.case.tables.headings import IGNORE, Column, Options
from rf_exposure.case.tables.layout import Table
from rf_exposure.case.tables.roles import HARMLESS
from rf_exposure.case.tables.sheets import column_letter
from rf_exposure.case.values import quantities

_CHAMBER_FROM_CM = 100.0
_SUGGESTED = {
    "power": "power",
    "gain": "gain",
    "frequency": "frequency",
    "length": "distance",
    "field": "measured.e_field",
    "magnetic": "measured.h_field",
    "density": "measured.power_density",
    "sar": "measured.sar",
    "dB": "tune_up",
    "%": "duty_cycle",
}


def _cells(table: Table, index: int) -> list[str]:
    return [entry.cell(index) for entry in table.entries if not is_blank(entry.cell(index))]


def _is_far(cell: str, unit: str) -> bool:
    with suppress(Unreadable):
        return quantities.LENGTH(with_unit(cell, unit)) >= _CHAMBER_FROM_CM
    return False


def two_meanings(table: Table, index: int, options: Options) -> str | None:
    """Both readings of a column, if the one that its heading suggests would ease the verdict."""
    column = table.columns[index]
    if column.asked:
        return None
    cells = _cells(table, index)
    if column.field == "cable_loss" and "path" in column.meanings and any(cell.strip("0., dB") for cell in cells):
        return "the loss in the device's own cable (cable_loss), or the bench's, which the power already allows for"
    is_bare = not column.unit and any("%" not in cell and "/" not in cell and cell != "1" for cell in cells)
    if column.field == "duty_cycle" and "factor" in column.meanings and is_bare:
        return "a fraction of the time (duty_cycle), or a correction in dB"
    if column.field != "distance" or not any(_is_far(cell, column.unit) for cell in cells):
        return None
    fields = {one.field for one in table.columns}
    could_be_a_range = "field_strength" in fields or (
        bool(fields & {"eirp", "erp"}) and "distance" in options.inherited
    )
    if "test" in column.meanings or (
        could_be_a_range and "measured_at" not in fields and column.meanings == {"distance"}
    ):
        return "how near people come (distance), or how far away the emission was measured (measured_at)"
    return None


def _cure(name: str, column: Column) -> str:
    """The field that it suggests fits the column's unit."""
    suggested = _SUGGESTED.get(column.kind, "name")
    return f"Say what it holds, as in columns: {{{name}: {suggested}}}, or write {{{name}: ignore}}."


def _report_unheaded(table: Table, index: int, problems: Problems) -> None:
    name = quoted(f"column {column_letter(index)}")
    first = next(entry for entry in table.entries if not is_blank(entry.cell(index)))
    to_the_left = [column for column in table.columns[:index] if column.heading]
    if not first.sheet.name and not any(column.heading for column in table.columns[index:]):
        cure = "If a decimal comma split a number, put the number in quotes or separate with semicolons."
        problems.error("table", "This row has more cells than there are headings.", first.place(index), cure)
    elif (
        to_the_left
        and to_the_left[-1].is_used
        and to_the_left[-1].weighty
        and any(map(is_numeric, _cells(table, index)))
    ):
        problem = f"The {name} has figures and no heading. They may belong under {quoted(to_the_left[-1].heading)}."
        problems.error("unknown-column", problem, first.place(index), "Give it a heading, or clear it.")
    else:
        problems.note(
            "column-ignored", f"The {name} has no heading, and is not used.", first.place(index), "", "warning"
        )


def report_unused(table: Table, problems: Problems) -> None:
    for index in range(max(len(entry.line[1]) for entry in table.entries)):
        column = table.columns[index] if index < len(table.columns) else Column("", None)
        cells = _cells(table, index)
        if column.is_used or column.field == IGNORE or not cells:
            continue
        if not column.heading:
            _report_unheaded(table, index, problems)
            continue
        name = quoted(column.heading)
        place = table.header.place(index)
        if column.field == HARMLESS:
            problems.note("column-ignored", f"The column {name} is not used.", place)
        elif column.weighty and any(any(letter.isdigit() for letter in cell) for cell in cells):
            problem = f"The column {name} looks like an input, but is not known."
            problems.error("unknown-column", problem, place, _cure(name, column))
        else:
            problem = f"The column {name} is not known, and not used."
            problems.note("column-ignored", problem, place, _cure(name, column), "warning")


def summary(table: Table) -> str:
    read = []
    for column in table.columns:
        if column.is_used:
            unit = f" in {column.unit}" if column.unit else ""
            read.append(f"{quoted(column.heading)} as {column.field}{unit}")
    first, last = table.entries[0], table.entries[-1]
    where = f"{quoted(first.sheet.name)}, " if first.sheet.name else ""
    rows = "a list" if first.places else f"rows {first.line[0]} to {last.line[0]}"
    text = f"Read {numerals.counted(len(table.entries), 'mode')} from {where}{rows}: {', '.join(read)}."
    ignored = [quoted(column.heading) for column in table.columns if column.field == IGNORE]
    if ignored:
        text += f" Ignored as asked: {', '.join(ignored)}."
    if any(column.antenna and column.field == "gain" for column in table.columns):
        text += " Of the antennas' gains the highest is taken, with nothing added for beamforming."
    return text
